//! The solver as the page sees it. Each function converts its arguments, calls the core crate and
//! converts the answer.

#[cfg(feature = "members")]
mod bending;
#[cfg(feature = "whole")]
mod export;
#[cfg(feature = "surfaces")]
mod fields;
#[cfg(feature = "whole")]
mod files;
#[cfg(feature = "whole")]
mod member_parts;
#[cfg(any(feature = "members", feature = "surfaces"))]
mod plots;
#[cfg(feature = "whole")]
mod practice;
#[cfg(feature = "members")]
mod studies;
#[cfg(feature = "surfaces")]
mod surface_theory;
#[cfg(feature = "surfaces")]
mod vibration;

use serde::Serialize;
use stepfem::teaching::{self, DecimalMark, Mechanism};
use stepfem::{Diagnostic, Model, Walkthrough};
use stepfem_catalogue::Message;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const MESSAGE: &str = "
export interface Message { id: string; values: Record<string, MessageValue> }
export type MessageValue = string | number | { figure: string } | { path: string } | { message: Message };
";

/// A diagnostic, for the page to word in the language of the moment.
#[derive(Serialize, Tsify)]
struct Notice {
    code: &'static str,
    message: Message,
    nodes: Vec<String>,
    elements: Vec<String>,
    mechanism: Option<Box<Mechanism>>,
}

impl From<&Diagnostic> for Notice {
    fn from(diagnostic: &Diagnostic) -> Self {
        Self {
            code: diagnostic.code(),
            message: diagnostic.words(),
            nodes: diagnostic.nodes().iter().map(ToString::to_string).collect(),
            elements: diagnostic.elements().iter().map(ToString::to_string).collect(),
            mechanism: diagnostic.mechanism().cloned().map(Box::new),
        }
    }
}

#[derive(Serialize, Tsify)]
#[serde(tag = "status", rename_all = "lowercase")]
enum Outcome<T> {
    Solved { value: T, warnings: Vec<Notice> },
    Refused { notice: Notice },
}

type Answer = Result<JsValue, js_sys::Error>;

fn answer<T: Serialize>(
    result: Result<T, Diagnostic>,
    warnings: impl Fn(&T) -> &[Diagnostic],
) -> Answer {
    let outcome = match result {
        Ok(value) => {
            Outcome::Solved { warnings: warnings(&value).iter().map(Notice::from).collect(), value }
        }
        Err(diagnostic) => Outcome::Refused { notice: Notice::from(&diagnostic) },
    };
    to_js(&outcome)
}

/// For the lessons' own models, whose refusal would be a bug.
#[cfg(any(feature = "members", feature = "surfaces"))]
fn sent<T: Serialize>(result: Result<T, Diagnostic>) -> Answer {
    to_js(&result.map_err(refused)?)
}

#[cfg(any(feature = "members", feature = "surfaces"))]
fn study<T: Serialize>(model: &str, of: impl Fn(&Model) -> Result<T, Diagnostic>) -> Answer {
    sent(Model::from_json(model).and_then(|model| of(&model)))
}

fn to_js(value: &impl Serialize) -> Answer {
    let serializer = serde_wasm_bindgen::Serializer::new().serialize_maps_as_objects(true);
    value.serialize(&serializer).map_err(failure)
}

fn failure(error: impl ToString) -> js_sys::Error {
    js_sys::Error::new(&error.to_string())
}

/// For one of the course's own models. `Display` would bring every catalogue into the module.
#[cfg(any(feature = "members", feature = "surfaces"))]
fn refused(diagnostic: Diagnostic) -> js_sys::Error {
    let error = failure(format!("{}: {}", diagnostic.code(), diagnostic.words().id));
    error.set_cause(&to_js(&diagnostic.words()).unwrap_or_default());
    error
}

fn decimal_mark(is_comma: bool) -> DecimalMark {
    if is_comma { DecimalMark::Comma } else { DecimalMark::Point }
}

/// Runs as the page starts the module.
fn main() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
}

#[wasm_bindgen(unchecked_return_type = "Outcome<Walkthrough>")]
pub fn walkthrough(model: &str, load_case: Option<String>) -> Answer {
    let steps =
        Model::from_json(model).and_then(|m| stepfem::walkthrough(&m, load_case.as_deref()));
    answer(steps.map(Walkthrough::without_round_off), |steps: &Walkthrough| &steps.warnings)
}

#[cfg(any(feature = "members", feature = "surfaces"))]
#[wasm_bindgen(js_name = walkthroughZDown, unchecked_return_type = "Outcome<Walkthrough>")]
pub fn walkthrough_z_down(model: &str) -> Answer {
    let steps = Model::from_json(model).and_then(|model| stepfem::walkthrough(&model, None));
    let steps = steps.map(|steps| steps.without_round_off().with_z_down());
    answer(steps, |steps: &Walkthrough| &steps.warnings)
}

#[wasm_bindgen(unchecked_return_type = "Outcome<number>")]
pub fn evaluate(text: &str, has_decimal_comma: bool) -> Answer {
    answer(teaching::evaluate(text, decimal_mark(has_decimal_comma)), |_| &[])
}

#[wasm_bindgen(js_name = exactForm)]
pub fn exact_form(value: f64, radicands: &[u32]) -> Option<String> {
    teaching::exact_form(value, radicands)
}
