//! The tables of stresses in surfaces.

use indexmap::IndexSet;
use stepfem::CaseResults;

use crate::number::{largest, rounded};
use crate::tables::{components, plain, row, table};

pub fn at_gauss_points(case: &CaseResults) -> Option<String> {
    let surfaces = || case.elements.iter().filter(|(_, element)| !element.gauss.is_empty());
    let names: IndexSet<&str> =
        surfaces().flat_map(|(_, element)| element.gauss.keys().copied()).collect();
    let scale_of = |keys: [&str; 2]| {
        largest(surfaces().flat_map(|(_, e)| keys.map(|key| e.gauss.get(key))).flatten().flatten())
    };
    let (size, stress) = (scale_of(["x", "y"]), scale_of(["s1", "s2"]));
    let scale = |name: &str| match name {
        "x" | "y" => size,
        "angle" => 90.0,
        _ => stress,
    };
    let mut rows = Vec::new();
    for (id, element) in surfaces() {
        for point in 0..element.gauss["x"].len() {
            let cell = |name: &&str| {
                element
                    .gauss
                    .get(name)
                    .map_or(String::new(), |values| rounded(values[point], scale(name)))
            };
            rows.push(row(id, names.iter().map(cell)));
        }
    }
    (!rows.is_empty())
        .then(|| table("Stresses at the Gauss points", row("element", &names), rows.into_iter()))
}

pub fn averaged(case: &CaseResults) -> Option<String> {
    let tables = case.stresses.iter().filter_map(|(section, nodes)| {
        let title = format!("Averaged stresses in section {}", plain(section));
        components(&title, "node", nodes, 0.0)
    });
    tables.reduce(|all, next| format!("{all}\n\n{next}"))
}

pub fn estimate(case: &CaseResults) -> Option<String> {
    let percent = 100.0 * case.estimate.as_ref()?.error;
    Some(format!(
        "The jumps of the stresses suggest an error of {percent:.1} % in the energy norm."
    ))
}
