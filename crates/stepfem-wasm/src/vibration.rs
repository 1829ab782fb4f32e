//! The studies of vibration.

use stepfem::{MassOptions, teaching};
use wasm_bindgen::prelude::*;

use crate::{Answer, study};

fn mass(is_lumped: bool, is_rotary: bool) -> MassOptions {
    let mut options = MassOptions::default();
    (options.lumped, options.rotary_inertia) = (is_lumped, is_rotary);
    options
}

#[wasm_bindgen(js_name = modeStudy, unchecked_return_type = "ModeStudy")]
pub fn mode_study(model: &str, count: usize, is_lumped: bool, is_rotary: bool) -> Answer {
    study(model, |model| teaching::mode_study(model, count, mass(is_lumped, is_rotary)))
}

#[wasm_bindgen(js_name = cantileverSeries, unchecked_return_type = "FrequencySeries")]
pub fn cantilever_series(model: &str, meshes: &[usize], modes: usize, is_lumped: bool) -> Answer {
    study(model, |model| teaching::cantilever_series(model, meshes, modes, mass(is_lumped, false)))
}
