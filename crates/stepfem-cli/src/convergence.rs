//! The tables of `stepfem converge`.

use stepfem::teaching::{Convergence, Errors, Level, Measure};

use crate::number::{largest, rounded};
use crate::surfaces;
use crate::tables::{diagnostic, plain, row, table};

pub fn tables(study: &Convergence) -> String {
    let mut blocks = vec![format!("== Load case {} ==", plain(&study.case)), probes(study)];
    if study.levels[0].errors.is_some() {
        blocks.push(errors(study));
    } else if study.levels[0].readings().next().is_none() {
        blocks.push("Add \"probes\" to the model to see values converge.".to_owned());
    }
    blocks.extend(surfaces::singular(&study.singular));
    blocks.extend(study.warnings.iter().map(|warning| diagnostic("warning", warning)));
    blocks.join("\n\n")
}

fn sized(level: &Level, cells: impl Iterator<Item = String>) -> Vec<String> {
    row(&level.elements.to_string(), std::iter::once(level.unknowns.to_string()).chain(cells))
}

fn header(names: impl Iterator<Item = String>) -> Vec<String> {
    row("elements", std::iter::once("unknowns".to_owned()).chain(names))
}

fn probes(study: &Convergence) -> String {
    let names = study.levels[0].readings().map(|(name, key, _)| format!("{name} {key}"));
    let estimate = study.levels[0].estimate.map(|_| "estimated error".to_owned());
    let rows = study.levels.iter().map(|level| {
        // Beside others of its kind, such as the other stresses, a value may be round-off.
        let scale = |key: &str| {
            let alike = level.readings().filter(|reading| reading.1[..1] == key[..1]);
            alike.fold(0.0, |most: f64, reading| most.max(reading.2.abs()))
        };
        let values = level.readings().map(|(_, key, value)| rounded(value, scale(key)));
        sized(level, values.chain(level.estimate.map(|error| format!("{:.2} %", 100.0 * error))))
    });
    let exact = study.levels[0].readings().map(|(name, key, _)| {
        let own = study.exact.get(name)?;
        let alike = study.exact.values().flatten().filter(|other| other.0[..1] == key[..1]);
        Some(rounded(*own.get(key)?, largest(alike.map(|other| other.1))))
    });
    let exact = row("exact", std::iter::once(None).chain(exact).map(Option::unwrap_or_default));
    table(
        "Probes",
        header(names.chain(estimate)),
        rows.chain((!study.exact.is_empty()).then_some(exact)),
    )
}

fn errors(study: &Convergence) -> String {
    let slope = |measure: Measure, slopes: Option<Errors>| {
        slopes
            .and_then(|slopes| measure.of(&slopes))
            .map_or(String::new(), |slope| format!("{slope:.2}"))
    };
    let rows = study.levels.iter().map(|level| {
        let cells = Measure::ALL.into_iter().flat_map(|measure| {
            let error = level.errors.and_then(|errors| measure.of(&errors));
            [
                error.map_or("-".to_owned(), |error| format!("{error:.4e}")),
                slope(measure, level.slopes),
            ]
        });
        sized(level, cells)
    });
    let theory =
        Measure::ALL.into_iter().flat_map(|measure| [String::new(), slope(measure, study.theory)]);
    let theory = study.theory.map(|_| row("theory", std::iter::once(String::new()).chain(theory)));
    let names =
        Measure::ALL.into_iter().flat_map(|measure| [measure.name().into(), "slope".into()]);
    let title = "Errors against the exact solution (L2 is absolute; - is round-off)";
    table(title, header(names), rows.chain(theory))
}
