//! Releases, semi-rigid ends, haunches, lack of fit and point masses.

mod haunches;
mod loads_and_masses;
mod releases;

use serde_json::{Value, json};
use stepfem::MassOptions;

use crate::{clamp, frame, read, with};

/// Along x, with EA = 1000 and EI = 200, and with a probe at x = 1.
fn cantilever(length: f64, loads: Value) -> Value {
    let model = frame(&[[0.0, 0.0], [length, 0.0]], &[[1, 2]], json!([clamp(1)]), loads);
    with(model, "/probes", json!([{ "name": "p", "at": [1, 0] }]))
}

/// ω, ascending.
pub fn circular_frequencies(model: &Value, count: usize, options: MassOptions) -> Vec<f64> {
    let modes = stepfem::modes(&read(model).unwrap(), count, options).unwrap();
    modes.frequencies.iter().map(|own| own * std::f64::consts::TAU).collect()
}
