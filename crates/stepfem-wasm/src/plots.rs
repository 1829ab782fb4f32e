//! Plots as SVG.

use stepfem::teaching::Curve;
use stepfem_report::Plot;
use wasm_bindgen::prelude::*;

use crate::{Answer, failure, to_js};

/// `plot` is JSON without curves. These come packed into one array, which crosses the boundary far
/// faster: per layer the number of curves, and per curve its length, its x and its y.
#[wasm_bindgen(js_name = drawPlot, unchecked_return_type = "Drawn")]
pub fn draw_plot(plot: &str, packed_curves: &[f64]) -> Answer {
    let mut plot: Plot = serde_json::from_slice(plot.as_bytes()).map_err(failure)?;
    let mut rest = packed_curves;
    let mut take =
        |count: f64| rest.split_off(..count as usize).ok_or_else(|| failure("curves are missing"));
    for layer in &mut plot.layers {
        for _ in 0..take(1.0)?[0] as usize {
            let length = take(1.0)?[0];
            layer.curves.push(Curve { x: take(length)?.to_vec(), y: take(length)?.to_vec() });
        }
    }
    to_js(&plot.draw().map_err(failure)?)
}
