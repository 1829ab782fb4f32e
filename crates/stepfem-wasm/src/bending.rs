//! The studies of beams.

use stepfem::teaching;
use wasm_bindgen::prelude::*;

use crate::{Answer, study};

#[wasm_bindgen(js_name = beamElement, unchecked_return_type = "BeamElement")]
pub fn beam_element(model: &str, end_values: &[f64], is_z_down: bool) -> Answer {
    let end_values = end_values.try_into().map_err(crate::failure)?;
    study(model, |model| teaching::beam_element(model, end_values, is_z_down))
}

#[wasm_bindgen(js_name = rawErrors, unchecked_return_type = "RawErrors")]
pub fn raw_errors(model: &str) -> Answer {
    study(model, teaching::raw_errors)
}
