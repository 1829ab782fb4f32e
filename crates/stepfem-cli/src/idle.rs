//! Options that cannot do what they ask for say so, on standard error.

use std::num::NonZeroUsize;
use std::path::Path;

use clap::ValueEnum;
use stepfem::{CaseResults, Modes, Results};

use crate::Part;
use crate::files::report;

fn warn(text: &str) {
    report(&format!("warning (no-effect): {text}"));
}

pub fn parts(only: &[Part], results: &Results) {
    for part in only {
        let (needed, is_there): (_, fn(&CaseResults) -> bool) = match part {
            Part::Stresses => ("surfaces", |case| !case.stresses.is_empty()),
            Part::Estimate => ("surfaces", |case| case.estimate.is_some()),
            Part::Probes => ("\"probes\"", |case| !case.probes.is_empty()),
            Part::Cuts => ("\"cuts\"", |case| !case.cuts.is_empty()),
            _ => continue,
        };
        if let Some(name) =
            part.to_possible_value().filter(|_| !results.cases.values().any(is_there))
        {
            warn(&format!(
                "--only {} gives nothing, because the model has no {needed}.",
                name.get_name()
            ));
        }
    }
}

pub fn count(asked: Option<NonZeroUsize>, modes: &Modes) {
    let found = modes.frequencies.len();
    if let Some(asked) = asked.filter(|asked| asked.get() > found) {
        warn(&format!(
            "--count asks for {asked} modes, and this mesh has {found}. A finer one has more."
        ));
    }
}

pub fn loads_in_modes(table: &Path) {
    warn(&format!(
        "{} lists loads, which do not change natural frequencies. Mass comes from \"rho\".",
        table.display()
    ));
}

pub fn plot_format(path: &Path) {
    if path.extension().is_some_and(|end| !end.eq_ignore_ascii_case("svg")) {
        warn(&format!("--plot writes SVG, whatever the ending of {}.", path.display()));
    }
}
