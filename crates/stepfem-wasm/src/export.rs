//! Worked solutions, results and matrices as text for other programs.

use serde_wasm_bindgen::from_value;
use stepfem::{Diagnostic, Language, Model, Walkthrough};
use stepfem_report as report;
use wasm_bindgen::prelude::*;

use crate::studies::Answer;
use crate::{answer, failure};

fn language(is_german: bool) -> Language {
    if is_german { Language::German } else { Language::English }
}

fn from_steps<T: serde::Serialize>(
    model: &str,
    load_case: Option<String>,
    write: impl Fn(&Model, &Walkthrough) -> T,
) -> Answer {
    let written = || -> Result<T, Diagnostic> {
        let model = Model::from_json(model)?;
        Ok(write(&model, &stepfem::walkthrough(&model, load_case.as_deref())?))
    };
    answer(written(), |_| &[])
}

#[wasm_bindgen(js_name = workedSolution, unchecked_return_type = "Outcome<string>")]
pub fn worked_solution(
    model: &str,
    #[wasm_bindgen(unchecked_param_type = "DocumentFormat")] format: JsValue,
    is_german: bool,
    load_case: Option<String>,
) -> Answer {
    let format = from_value(format).map_err(failure)?;
    from_steps(model, load_case, |model, steps| {
        report::worked_solution(model, steps, format, language(is_german))
    })
}

#[wasm_bindgen(js_name = resultsCsv, unchecked_return_type = "Outcome<string>")]
pub fn results_csv(model: &str, is_german: bool) -> Answer {
    let table = Model::from_json(model).and_then(|model| {
        Ok(report::results_csv(&model, &stepfem::solve(&model)?, |_| true, language(is_german)))
    });
    answer(table, |_| &[])
}

#[wasm_bindgen(js_name = solverMatrices, unchecked_return_type = "Outcome<NamedMatrix[]>")]
pub fn solver_matrices(model: &str, is_german: bool, load_case: Option<String>) -> Answer {
    from_steps(model, load_case, |_, steps| report::solver_matrices(steps, language(is_german)))
}

#[wasm_bindgen(js_name = matrixText)]
pub fn matrix_text(
    #[wasm_bindgen(unchecked_param_type = "NamedMatrix")] matrix: JsValue,
    #[wasm_bindgen(unchecked_param_type = "MatrixFormat")] format: JsValue,
    is_german: bool,
) -> Result<String, js_sys::Error> {
    let (matrix, format) =
        (from_value(matrix).map_err(failure)?, from_value(format).map_err(failure)?);
    Ok(report::matrix_text(&matrix, format, language(is_german)))
}
