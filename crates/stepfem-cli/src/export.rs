//! The output for other programs: documents and spreadsheets.

use clap::ValueEnum;
use stepfem::{Language, Model, Walkthrough};
use stepfem_report::{DocumentFormat, results_csv, worked_solution};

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

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum Lang {
    #[default]
    En,
    De,
}

impl From<Lang> for Language {
    fn from(lang: Lang) -> Self {
        match lang {
            Lang::En => Self::English,
            Lang::De => Self::German,
        }
    }
}

pub fn steps(model: &Model, steps: &Walkthrough, format: Document, lang: Lang) -> String {
    let format = match format {
        Document::Latex => DocumentFormat::Latex,
        Document::Markdown => DocumentFormat::Markdown,
        Document::Html => DocumentFormat::Html,
    };
    worked_solution(model, steps, format, lang.into()).trim_end().to_owned()
}

pub fn results(model: &Model, results: &stepfem::Results, parts: &[Part], lang: Lang) -> String {
    // A table of numbers has no place for these, and they must not get lost.
    for warning in &results.warnings {
        report(&tables::diagnostic_in("warning", warning, lang.into()));
    }
    let names: Vec<_> = parts.iter().filter_map(Part::to_possible_value).collect();
    let is_wanted = |part: &str| names.iter().any(|name| name.get_name() == part);
    results_csv(model, results, is_wanted, lang.into()).trim_end().to_owned()
}
