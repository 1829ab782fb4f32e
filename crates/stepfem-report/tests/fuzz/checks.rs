//! Everything that the page or the command can do with a model.

use std::fmt::Debug;

use stepfem::teaching::{self, Exercise, Field};
use stepfem::{Diagnostic, Language, MassOptions, Model};
use stepfem_report::{DocumentFormat, convergence_plot, results_csv, vtk, worked_solution};

/// Larger models only take longer, unless they are so large that they must be refused.
const QUICK_UNKNOWNS: f64 = 700.0;

pub fn file(bytes: &[u8]) {
    outcome(Model::from_bytes(bytes));
}

pub fn outcome(read: Result<Model, Diagnostic>) {
    let Some(model) = finite(&read) else { return };
    let written = model.to_json();
    assert_eq!(Model::from_json(&written).unwrap().to_json(), written);
    finite(&teaching::converted(model, "mm", "N"));

    let unknowns = teaching::rough_size(model).unknowns;
    if unknowns > teaching::Limit::Unknowns.most() {
        assert_eq!(stepfem::solve(model).unwrap_err().code(), "too-large");
    } else if unknowns <= QUICK_UNKNOWNS {
        solve(model);
        draw(model);
        if unknowns <= QUICK_UNKNOWNS / 10.0 {
            study(model);
        }
    }
}

fn solve(model: &Model) {
    if let Some(results) = finite(&stepfem::solve(model)) {
        has_no_infinity(&results_csv(model, results, |_| true, Language::German));
        has_no_infinity(&vtk(&teaching::topology(model).unwrap(), results, false));
    }
    finite(&stepfem::modes(model, 2, MassOptions::default()));
}

fn draw(model: &Model) {
    let (field, summary) = match Field::solve(model, None, &|_| {}) {
        Ok(solved) => solved,
        Err(refusal) => match Field::refused(model, &refusal) {
            Some(sketch) => sketch,
            None => return,
        },
    };
    has_no_infinity(&format!("{summary:?} {:?}", field.at([1.0, 1.0], true)));
    let picture = field.picture();
    assert!(picture.points.iter().all(|place| place.is_finite()));
    for values in picture.raw.values().chain(picture.smooth.values()) {
        // An element has a value throughout, or lacks it.
        let is_whole = |corners: &[u32]| {
            let [a, b, c] = [0, 1, 2].map(|i| values[corners[i] as usize]);
            [a, b, c].iter().all(|own| own.is_finite()) || [a, b, c].iter().all(|own| own.is_nan())
        };
        assert!(picture.triangles.chunks(3).all(is_whole));
        assert!(values.iter().any(|value| value.is_finite()));
    }
    field.cut([[0.5, -1.0], [1.5, 9.0]], false);
}

fn study(model: &Model) {
    if let Some(steps) = finite(&stepfem::walkthrough(model, None)) {
        has_no_infinity(&worked_solution(model, steps, DocumentFormat::Html, Language::English));
    }
    if let Some(levels) = finite(&teaching::converge(model, None, Some(2))) {
        convergence_plot(levels).draw().into_iter().for_each(|plot| has_no_infinity(&plot.svg));
    }
    finite(&teaching::explicit(model));
    _ = Exercise::new(model, None).map(|exercise| exercise.tasks());
}

/// The value, which must hold only finite numbers. A refusal must have words in both languages.
#[track_caller]
pub fn finite<T: Debug>(result: &Result<T, Diagnostic>) -> Option<&T> {
    match result {
        Ok(value) => has_no_infinity(&format!("{value:?}")),
        Err(refusal) => {
            for language in [Language::English, Language::German] {
                assert!(refusal.message(language).contains(' '), "{refusal:?}");
            }
            has_no_infinity(&format!("{:?}", refusal.motion()));
        }
    }
    result.as_ref().ok()
}

#[track_caller]
fn has_no_infinity(text: &str) {
    for (start, word) in text.match_indices("NaN").chain(text.match_indices("inf")) {
        let is_part_of_word = text[start + word.len()..].starts_with(char::is_alphabetic);
        let before: Vec<char> = text[..start].chars().rev().take(80).collect();
        assert!(is_part_of_word, "{}{word}", before.iter().rev().collect::<String>());
    }
}
