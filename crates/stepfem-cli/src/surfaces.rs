//! The tables of stresses in surfaces.

use indexmap::{IndexMap, IndexSet};
use stepfem::teaching::RoundOff;
use stepfem::{CaseResults, Components};

use crate::number::written;
use crate::tables::{components, joined, plain, row, table};

pub fn at_gauss_points(case: &CaseResults) -> Option<String> {
    let surfaces = || case.elements.iter().filter(|(_, element)| !element.gauss.is_empty());
    let names: IndexSet<&str> =
        surfaces().flat_map(|(_, element)| element.gauss.keys().copied()).collect();
    let mut rows = Vec::new();
    for (id, element) in surfaces() {
        for point in 0..element.gauss["x"].len() {
            let cell = |name: &&str| {
                element
                    .gauss
                    .get(name)
                    .map_or(String::new(), |values| written(&case.round_off, name, values[point]))
            };
            rows.push(row(id, names.iter().map(cell)));
        }
    }
    (!rows.is_empty())
        .then(|| table("Stresses at the Gauss points", row("element", &names), rows.into_iter()))
}

pub fn averaged(
    stresses: &IndexMap<String, IndexMap<String, Components>>,
    round_off: &RoundOff,
) -> Option<String> {
    joined(stresses.iter().map(|(section, nodes)| {
        components(
            &format!("Averaged stresses in section {}", plain(section)),
            "node",
            nodes,
            round_off,
        )
    }))
}

pub fn totals(case: &CaseResults) -> Option<String> {
    let totals = case.totals.as_ref()?;
    let lists = [("supports", &totals.supports), ("springs", &totals.springs)].into_iter();
    let named = lists.flat_map(|(list, sums)| {
        sums.iter().enumerate().map(move |(i, sum)| (format!("{list}[{i}]"), sum.clone()))
    });
    components("Sums of the reactions", "", &named.collect(), &case.round_off)
}

pub fn singular(probes: &IndexMap<String, &str>) -> Option<String> {
    joined(probes.iter().map(|(name, cause)| {
        Some(format!(
            "Note: probe {} lies at a singular point ({cause}). Its stresses depend on the mesh, and grow without limit as that is refined.",
            plain(name)
        ))
    }))
}

pub fn estimate(case: &CaseResults) -> Option<String> {
    let percent = 100.0 * case.estimate.as_ref()?.error;
    // A single element has no jumps, however wrong it is.
    Some(if percent < 1e-4 {
        "The stresses do not jump between elements, so they give no estimate of the error."
            .to_owned()
    } else {
        format!("The jumps of the stresses suggest an error of {percent:.1} % in the energy norm.")
    })
}
