//! The tables of internal forces.

use stepfem::{CaseResults, ElementResults};

use crate::number::{largest, rounded};
use crate::tables::{row, table};

type Listed<'a> = [(&'a String, &'a ElementResults)];

pub fn tables(case: &CaseResults) -> Option<String> {
    let members = case.elements.iter().filter(|(_, element)| element.normal_force.is_some());
    let (bent, axial): (Vec<_>, Vec<_>) = members.partition(|(_, e)| e.moment.is_some());
    let mut blocks = Vec::new();
    if !bent.is_empty() {
        blocks.extend([end_forces(&bent, case.force_scale), extremes(&bent, case.force_scale)]);
    }
    if !axial.is_empty() {
        blocks.push(axial_forces(&axial, case.force_scale));
    }
    (!blocks.is_empty()).then(|| blocks.join("\n\n"))
}

fn axial_forces(elements: &Listed, scale: f64) -> String {
    let stress_scale = largest(elements.iter().flat_map(|(_, element)| &element.stress));
    let mut forces = elements.iter().flat_map(|(_, e)| e.normal_force.iter().flatten());
    let is_unstrained = forces.all(|force| rounded(*force, scale) == "0");
    let rows = elements.iter().map(|(id, element)| {
        let [start, end] = element.normal_force.unwrap_or_default().map(|n| rounded(n, scale));
        let stress = element.stress.iter().map(|&stress| if is_unstrained { 0.0 } else { stress });
        let stress: Vec<_> = stress.map(|stress| rounded(stress, stress_scale)).collect();
        row(id, [start, end, stress.join("  ")])
    });
    table("Internal forces", row("element", ["N start", "N end", "stress at the nodes"]), rows)
}

fn end_forces(elements: &Listed, scale: f64) -> String {
    let rows = elements.iter().map(|(id, element)| {
        row(id, element.end_forces().flat_map(|force| force.1).map(|force| rounded(force, scale)))
    });
    let has_torsion = elements.iter().any(|(_, element)| element.torsion.is_some());
    let heads = ["N start", "N end", "V start", "V end", "M start", "M end", "T start", "T end"];
    let heads = &heads[..if has_torsion { 8 } else { 6 }];
    table("Section forces", row("element", heads), rows)
}

fn extremes(elements: &Listed, force_scale: f64) -> String {
    let deflections = elements.iter().map(|(_, element)| &element.extremes["deflection"]);
    let deflection_scale = largest(deflections.flat_map(|of| [&of.max.value, &of.min.value]));
    let rows = elements.iter().flat_map(|(id, element)| {
        element.extremes.iter().map(move |(&name, of)| {
            let scale = if name == "deflection" { deflection_scale } else { force_scale };
            let [max, min] = [of.max, of.min].map(|extreme| rounded(extreme.value, scale));
            // A constant has no place of its own.
            let [at_max, at_min] = [of.max, of.min].map(|extreme| {
                if max == min { String::new() } else { rounded(extreme.distance, 0.0) }
            });
            row(id, [name.to_owned(), max, at_max, min, at_min])
        })
    });
    table("Extremes along the members", row("element", ["", "max", "at", "min", "at"]), rows)
}
