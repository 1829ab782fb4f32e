//! The output for other programs: documents and spreadsheets.

use clap::ValueEnum;
use clap::builder::PossibleValuesParser;
use stepfem::{Model, Walkthrough};
use stepfem_report::{DocumentFormat, Wording, languages, results_csv, worked_solution};

use crate::files::report;
use crate::{Part, tables};

#[derive(Clone, Copy, ValueEnum)]
pub enum Document {
    Latex,
    Markdown,
    Html,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Results {
    Csv,
}

/// Accepts the code of each language that has a catalogue.
pub fn language_parser() -> PossibleValuesParser {
    PossibleValuesParser::new(languages())
}

pub fn steps(model: &Model, steps: &Walkthrough, format: Document, language: &str) -> String {
    let format = match format {
        Document::Latex => DocumentFormat::Latex,
        Document::Markdown => DocumentFormat::Markdown,
        Document::Html => DocumentFormat::Html,
    };
    worked_solution(model, steps, format, Wording::built_in(language)).trim_end().to_owned()
}

pub fn results(
    model: &Model,
    results: &stepfem::Results,
    parts: &[Part],
    language: &str,
) -> String {
    // A table of numbers has no place for these, and they must not get lost.
    for warning in &results.warnings {
        report(&tables::diagnostic_in("warning", warning, language));
    }
    let names: Vec<_> = parts.iter().filter_map(Part::to_possible_value).collect();
    let is_wanted = |part: &str| names.iter().any(|name| name.get_name() == part);
    results_csv(model, results, is_wanted, Wording::built_in(language)).trim_end().to_owned()
}
