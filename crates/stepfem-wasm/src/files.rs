//! Reading and restating a user's model. Models cross the boundary as the text of a clean file.

use stepfem::teaching::{self, Omitted};
use stepfem::{Diagnostic, Model, Walkthrough};
use wasm_bindgen::prelude::*;

use crate::{Answer, Notice, Outcome, answer, decimal_mark, to_js};

fn file(model: Result<Model, Diagnostic>) -> Answer {
    answer(model.map(|model| model.to_json()), |_| &[])
}

#[wasm_bindgen(js_name = readModel, unchecked_return_type = "Outcome<string>")]
pub fn read_model(bytes: &[u8]) -> Answer {
    file(Model::from_bytes(bytes))
}

#[wasm_bindgen(js_name = withTable, unchecked_return_type = "Outcome<string>")]
pub fn with_table(model: &str, table: &[u8], has_decimal_comma: bool) -> Answer {
    let merged =
        |model| teaching::merged(&model, table, Omitted::Kept, decimal_mark(has_decimal_comma));
    match Model::from_json(model).and_then(merged) {
        Ok(merged) => to_js(&Outcome::Solved {
            value: merged.model.to_json(),
            warnings: merged.warnings.iter().map(Notice::from).collect(),
        }),
        Err(refusal) => file(Err(refusal)),
    }
}

#[wasm_bindgen(
    js_name = bareCells,
    unchecked_return_type = "Outcome<{ text: string, number?: number }[][]>"
)]
pub fn bare_cells(text: &str, has_decimal_comma: bool) -> Answer {
    answer(teaching::bare_cells(text, decimal_mark(has_decimal_comma)), |_| &[])
}

#[wasm_bindgen(unchecked_return_type = "Outcome<string>")]
pub fn converted(model: &str, length: &str, force: &str) -> Answer {
    file(Model::from_json(model).and_then(|model| teaching::converted(&model, length, force)))
}

#[wasm_bindgen(unchecked_return_type = "Outcome<string>")]
pub fn explicit(model: &str) -> Answer {
    file(Model::from_json(model).and_then(|model| teaching::explicit(&model)))
}

#[wasm_bindgen(js_name = toLink, unchecked_return_type = "Outcome<string>")]
pub fn to_link(model: &str) -> Answer {
    answer(Model::from_json(model).and_then(|model| teaching::to_link(&model)), |_| &[])
}

#[wasm_bindgen(js_name = fromLink, unchecked_return_type = "Outcome<string>")]
pub fn from_link(code: &str) -> Answer {
    file(teaching::from_link(code))
}

#[wasm_bindgen(unchecked_return_type = "Outcome<Walkthrough>")]
pub fn overview(model: &str, load_case: Option<String>) -> Answer {
    let results =
        Model::from_json(model).and_then(|m| teaching::overview(&m, load_case.as_deref()));
    answer(results.map(Walkthrough::without_round_off), |results: &Walkthrough| &results.warnings)
}
