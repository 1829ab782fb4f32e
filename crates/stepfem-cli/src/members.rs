//! The tables of internal forces.

use stepfem::teaching::RoundOff;
use stepfem::{Bound, CaseResults, ElementResults};

use crate::number::{rounded, written};
use crate::tables::{joined, row, table};

type Listed<'a> = [(&'a String, &'a ElementResults)];

pub fn tables(case: &CaseResults) -> Option<String> {
    let members: Vec<_> = case.elements.iter().filter(|(_, e)| e.normal_force.is_some()).collect();
    let (bent, axial): (Vec<_>, Vec<_>) = members.iter().partition(|(_, e)| e.moment.is_some());
    joined([
        (!bent.is_empty()).then(|| end_forces(&bent, &case.round_off)),
        (!axial.is_empty()).then(|| axial_forces(&axial, &case.round_off)),
        extremes(&members, &case.round_off),
    ])
}

fn axial_forces(elements: &Listed, round_off: &RoundOff) -> String {
    let rows = elements.iter().map(|(id, element)| {
        let forces = element.normal_force.unwrap_or_default();
        let [start, end] = forces.map(|force| written(round_off, "N", force));
        let stress =
            element.cleaned_stress(round_off).into_iter().map(|stress| rounded(stress, 0.0));
        row(id, [start, end, stress.collect::<Vec<_>>().join("  ")])
    });
    let heads = row("element", ["N start", "N end", "stress at the nodes"]);
    let note = "\nNote: the stress comes from the displacements alone. Where a bar tapers or a load acts \
                along it, that may differ from N/A. A truss bar has its mean stress.";
    let is_approximate = elements.iter().any(|(_, element)| element.has_approximate_stress());
    table("Internal forces", heads, rows) + if is_approximate { note } else { "" }
}

fn end_forces(elements: &Listed, round_off: &RoundOff) -> String {
    let rows = elements.iter().map(|(id, element)| {
        let pairs = element.end_forces();
        row(id, pairs.flat_map(|(key, ends)| ends.map(|force| written(round_off, key, force))))
    });
    let has_torsion = elements.iter().any(|(_, element)| element.torsion.is_some());
    let heads = ["N start", "N end", "V start", "V end", "M start", "M end", "T start", "T end"];
    let heads = &heads[..if has_torsion { 8 } else { 6 }];
    table("Section forces", row("element", heads), rows)
}

fn extremes(elements: &Listed, round_off: &RoundOff) -> Option<String> {
    let rows = elements.iter().flat_map(|(id, element)| {
        element.all_extremes().map(move |(key, of)| {
            let [max, min] = [of.max, of.min].map(|extreme| written(round_off, key, extreme.value));
            // A constant has no place of its own.
            let [at_max, at_min] = [of.max, of.min].map(|extreme| {
                if max == min { String::new() } else { written(round_off, "x", extreme.distance) }
            });
            row(id, [key.to_owned(), max, at_max, min, at_min])
        })
    });
    let mut rows = rows.peekable();
    rows.peek()?;
    Some(table("Extremes along the members", row("element", ["", "max", "at", "min", "at"]), rows))
}

/// One side of an envelope, between the ends too.
pub fn bounds(bound: &Bound, round_off: &RoundOff) -> Option<String> {
    let rows = bound.extremes.iter().flat_map(|(id, extremes)| {
        extremes.iter().map(move |(&key, extreme)| {
            let at = written(round_off, "x", extreme.distance);
            row(id, [key.to_owned(), written(round_off, key, extreme.value), at])
        })
    });
    let heads = row("element", ["", "value", "at"]);
    (!bound.extremes.is_empty()).then(|| table("Extremes along the members", heads, rows))
}
