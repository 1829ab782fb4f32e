//! Worked solutions, results and matrices as text for other programs.

use std::cell::OnceCell;

use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::from_value;
use stepfem::{Diagnostic, Model, Walkthrough};
use stepfem_catalogue::Message;
use stepfem_report::{self as report, Vibration, Wording};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::{Answer, answer, decimal_mark, failure, to_js};

#[wasm_bindgen(typescript_custom_section)]
const WORDS: &str = "
export interface Words {
    language: string;
    hasDecimalComma: boolean;
    report(message: Message): string;
    solver(message: Message): string;
}
";

#[wasm_bindgen]
extern "C" {
    /// The page's language. Its two methods word a message from the catalogue of their crate.
    #[wasm_bindgen(typescript_type = "Words")]
    pub type Words;
    #[wasm_bindgen(method, getter)]
    fn language(this: &Words) -> String;
    #[wasm_bindgen(method, getter, js_name = hasDecimalComma)]
    fn has_decimal_comma(this: &Words) -> bool;
    #[wasm_bindgen(method, catch)]
    fn report(this: &Words, message: JsValue) -> Result<String, js_sys::Error>;
    #[wasm_bindgen(method, catch)]
    fn solver(this: &Words, message: JsValue) -> Result<String, js_sys::Error>;
}

/// Keeps the first exception of the page, which must not unwind the solver's stack.
struct Page<'a> {
    words: &'a Words,
    fault: OnceCell<js_sys::Error>,
}

impl<'a> Page<'a> {
    fn new(words: &'a Words) -> Self {
        Self { words, fault: OnceCell::new() }
    }

    fn wording(&self) -> Wording<'_> {
        let translator = |ask: fn(&Words, JsValue) -> Result<String, js_sys::Error>| {
            Box::new(move |message: &Message| {
                let text = to_js(message).and_then(|message| ask(self.words, message));
                text.map_err(|fault| self.fault.set(fault)).unwrap_or_default()
            })
        };
        Wording {
            language: self.words.language(),
            decimal_mark: decimal_mark(self.words.has_decimal_comma()),
            report: translator(Words::report),
            solver: translator(Words::solver),
        }
    }

    fn checked<T>(self, written: T) -> Result<T, js_sys::Error> {
        self.fault.into_inner().map_or(Ok(written), Err)
    }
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
    words: &Words,
    of_loads: impl Fn(&Model, &Scope, Wording) -> Result<T, Diagnostic>,
    of_modes: impl Fn(&Model, &Vibration, &Wording) -> T,
) -> Answer {
    let scope: Scope = from_value(scope).map_err(failure)?;
    let page = Page::new(words);
    let written = Model::from_json(model).and_then(|model| match &scope.modes {
        None => of_loads(&model, &scope, page.wording()).map(Some),
        Some(modes) => Ok(Vibration::new(&model, modes.count, modes.is_lumped)?
            .map(|own| of_modes(&model, &own, &page.wording()))),
    });
    let written = written.transpose().ok_or_else(|| failure("M has other DOFs than K"))?;
    answer(page.checked(written)?, |_| &[])
}

#[wasm_bindgen(js_name = workedSolution, unchecked_return_type = "Outcome<string>")]
pub fn worked_solution(
    model: &str,
    #[wasm_bindgen(unchecked_param_type = "Scope")] scope: JsValue,
    #[wasm_bindgen(unchecked_param_type = "DocumentFormat")] format: JsValue,
    words: &Words,
) -> Answer {
    let format = from_value(format).map_err(failure)?;
    exported(
        model,
        scope,
        words,
        |model, scope, wording| {
            Ok(report::worked_solution(model, &scope.steps(model)?, format, wording))
        },
        |model, vibration, wording| report::worked_vibration(model, vibration, format, wording),
    )
}

#[wasm_bindgen(js_name = resultsCsv, unchecked_return_type = "Outcome<string>")]
pub fn results_csv(
    model: &str,
    #[wasm_bindgen(unchecked_param_type = "Scope")] scope: JsValue,
    words: &Words,
) -> Answer {
    exported(
        model,
        scope,
        words,
        |model, _, wording| {
            Ok(report::results_csv(model, &stepfem::solve(model)?, |_| true, wording))
        },
        |_, vibration, wording| vibration.csv(wording),
    )
}

#[wasm_bindgen(js_name = solverMatrices, unchecked_return_type = "Outcome<NamedMatrix[]>")]
pub fn solver_matrices(
    model: &str,
    #[wasm_bindgen(unchecked_param_type = "Scope")] scope: JsValue,
    words: &Words,
) -> Answer {
    exported(
        model,
        scope,
        words,
        |model, scope, wording| Ok(report::solver_matrices(&scope.steps(model)?, wording)),
        |_, vibration, wording| vibration.matrices(wording),
    )
}

#[wasm_bindgen(js_name = tableText)]
pub fn table_text(
    #[wasm_bindgen(unchecked_param_type = "Table")] table: JsValue,
    #[wasm_bindgen(unchecked_param_type = "TableFormat")] format: JsValue,
    has_decimal_comma: bool,
) -> Result<String, js_sys::Error> {
    let (table, format) =
        (from_value(table).map_err(failure)?, from_value(format).map_err(failure)?);
    Ok(report::table_text(&table, format, decimal_mark(has_decimal_comma)))
}

#[wasm_bindgen(js_name = matrixText)]
pub fn matrix_text(
    #[wasm_bindgen(unchecked_param_type = "NamedMatrix")] matrix: JsValue,
    #[wasm_bindgen(unchecked_param_type = "MatrixFormat")] format: JsValue,
    words: &Words,
) -> Result<String, js_sys::Error> {
    let (matrix, format) =
        (from_value(matrix).map_err(failure)?, from_value(format).map_err(failure)?);
    let page = Page::new(words);
    let text = report::matrix_text(&matrix, format, page.wording());
    page.checked(text)
}
