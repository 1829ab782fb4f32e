//! Worked solutions, results and matrices as text for other programs.

use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::from_value;
use stepfem::{Diagnostic, Language, Model, Walkthrough};
use stepfem_report::{self as report, Vibration};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::studies::Answer;
use crate::{answer, failure};

fn language(is_german: bool) -> Language {
    if is_german { Language::German } else { Language::English }
}

/// Which solution of a model a screen shows.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Scope {
    #[tsify(optional)]
    load_case: Option<String>,
    #[tsify(optional)]
    is_z_down: Option<bool>,
    /// In place of the static solution.
    #[tsify(optional)]
    modes: Option<ModeScope>,
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct ModeScope {
    count: usize,
    is_lumped: bool,
}

impl Scope {
    fn steps(&self, model: &Model) -> Result<Walkthrough, Diagnostic> {
        let steps = stepfem::walkthrough(model, self.load_case.as_deref())?;
        Ok(if self.is_z_down == Some(true) { steps.with_z_down() } else { steps })
    }
}

fn exported<T: Serialize>(
    model: &str,
    scope: JsValue,
    of_loads: impl Fn(&Model, &Scope) -> Result<T, Diagnostic>,
    of_modes: impl Fn(&Model, &Vibration) -> T,
) -> Answer {
    let scope: Scope = from_value(scope).map_err(failure)?;
    let written =
        Model::from_json(model).and_then(|model| match &scope.modes {
            None => of_loads(&model, &scope).map(Some),
            Some(modes) => Ok(Vibration::new(&model, modes.count, modes.is_lumped)?
                .map(|own| of_modes(&model, &own))),
        });
    let written = written.transpose().ok_or_else(|| failure("M has other DOFs than K"))?;
    answer(written, |_| &[])
}

#[wasm_bindgen(js_name = workedSolution, unchecked_return_type = "Outcome<string>")]
pub fn worked_solution(
    model: &str,
    #[wasm_bindgen(unchecked_param_type = "Scope")] scope: JsValue,
    #[wasm_bindgen(unchecked_param_type = "DocumentFormat")] format: JsValue,
    is_german: bool,
) -> Answer {
    let (format, language) = (from_value(format).map_err(failure)?, language(is_german));
    exported(
        model,
        scope,
        |model, scope| Ok(report::worked_solution(model, &scope.steps(model)?, format, language)),
        |model, vibration| report::worked_vibration(model, vibration, format, language),
    )
}

#[wasm_bindgen(js_name = resultsCsv, unchecked_return_type = "Outcome<string>")]
pub fn results_csv(
    model: &str,
    #[wasm_bindgen(unchecked_param_type = "Scope")] scope: JsValue,
    is_german: bool,
) -> Answer {
    let language = language(is_german);
    exported(
        model,
        scope,
        |model, _| Ok(report::results_csv(model, &stepfem::solve(model)?, |_| true, language)),
        |_, vibration| vibration.csv(language),
    )
}

#[wasm_bindgen(js_name = solverMatrices, unchecked_return_type = "Outcome<NamedMatrix[]>")]
pub fn solver_matrices(
    model: &str,
    #[wasm_bindgen(unchecked_param_type = "Scope")] scope: JsValue,
    is_german: bool,
) -> Answer {
    let language = language(is_german);
    exported(
        model,
        scope,
        |model, scope| Ok(report::solver_matrices(&scope.steps(model)?, language)),
        |_, vibration| vibration.matrices(language),
    )
}

#[wasm_bindgen(js_name = tableText)]
pub fn table_text(
    #[wasm_bindgen(unchecked_param_type = "Table")] table: JsValue,
    #[wasm_bindgen(unchecked_param_type = "TableFormat")] format: JsValue,
    is_german: bool,
) -> Result<String, js_sys::Error> {
    let (table, format) =
        (from_value(table).map_err(failure)?, from_value(format).map_err(failure)?);
    Ok(report::table_text(&table, format, language(is_german)))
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
