//! The studies of beams and of vibration.

use stepfem::{Diagnostic, MassOptions, Model, Walkthrough, teaching};
use wasm_bindgen::prelude::*;

use crate::answer;
use crate::studies::{Answer, sent};

fn study<T: serde::Serialize>(model: &str, of: impl Fn(&Model) -> Result<T, Diagnostic>) -> Answer {
    sent(Model::from_json(model).and_then(|model| of(&model)))
}

fn mass(is_lumped: bool, is_rotary: bool) -> MassOptions {
    let mut options = MassOptions::default();
    (options.lumped, options.rotary_inertia) = (is_lumped, is_rotary);
    options
}

#[wasm_bindgen(js_name = walkthroughZDown, unchecked_return_type = "Outcome<Walkthrough>")]
pub fn walkthrough_z_down(model: &str) -> Answer {
    let steps = Model::from_json(model).and_then(|model| stepfem::walkthrough(&model, None));
    let steps = steps.map(|steps| steps.without_round_off().with_z_down());
    answer(steps, |steps: &Walkthrough| &steps.warnings)
}

#[wasm_bindgen(js_name = beamElement, unchecked_return_type = "BeamElement")]
pub fn beam_element(model: &str, end_values: &[f64], is_z_down: bool) -> Answer {
    let end_values = end_values.try_into().map_err(crate::failure)?;
    study(model, |model| teaching::beam_element(model, end_values, is_z_down))
}

#[wasm_bindgen(js_name = rawErrors, unchecked_return_type = "RawErrors")]
pub fn raw_errors(model: &str) -> Answer {
    study(model, teaching::raw_errors)
}

#[wasm_bindgen(js_name = modeStudy, unchecked_return_type = "ModeStudy")]
pub fn mode_study(model: &str, count: usize, is_lumped: bool, is_rotary: bool) -> Answer {
    study(model, |model| teaching::mode_study(model, count, mass(is_lumped, is_rotary)))
}

#[wasm_bindgen(js_name = cantileverSeries, unchecked_return_type = "FrequencySeries")]
pub fn cantilever_series(model: &str, meshes: &[usize], modes: usize, is_lumped: bool) -> Answer {
    study(model, |model| teaching::cantilever_series(model, meshes, modes, mass(is_lumped, false)))
}
