//! What the editor needs to divide a member, or to give it a haunch.

use stepfem::teaching::theory::member_parts::{self, Haunched, Stretch};
use wasm_bindgen::prelude::*;

use crate::failure;

#[wasm_bindgen(js_name = loadedPart)]
pub fn loaded_part(
    from: f64,
    to: f64,
    start: f64,
    end: f64,
    member_length: f64,
) -> Option<Vec<f64>> {
    Stretch { start, end, member_length }.loaded([from, to]).map(Vec::from)
}

#[wasm_bindgen(js_name = lackOfFitPart)]
pub fn lack_of_fit_part(of_member: f64, start: f64, end: f64, member_length: f64) -> f64 {
    Stretch { start, end, member_length }.lack_of_fit(of_member)
}

#[wasm_bindgen(js_name = lineLoadAt)]
pub fn line_load_at(from: f64, to: f64, first: f64, last: f64, x: f64) -> f64 {
    member_parts::line_load_at([from, to], [first, last], x)
}

fn haunched(key: &str) -> Result<Haunched, js_sys::Error> {
    Haunched::new(key).ok_or_else(|| failure(format!("{key} cannot change along a member")))
}

#[wasm_bindgen]
pub fn deepened(key: &str, value: f64, factor: f64) -> Result<f64, js_sys::Error> {
    Ok(haunched(key)?.deepened(value, factor))
}

#[wasm_bindgen(js_name = haunchValue)]
pub fn haunch_value(key: &str, start: f64, end: f64, fraction: f64) -> Result<f64, js_sys::Error> {
    Ok(haunched(key)?.at([start, end], fraction))
}
