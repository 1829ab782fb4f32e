//! The studies and the plots.

use serde::Serialize;

use stepfem::teaching::{self, Curve, LineProblem, MeshChoice};
use stepfem::{Diagnostic, Model};
use stepfem_report::Plot;
use wasm_bindgen::prelude::*;

use crate::{failure, refused, to_js};

pub type Answer = Result<JsValue, js_sys::Error>;

pub fn sent<T: Serialize>(result: Result<T, Diagnostic>) -> Answer {
    to_js(&result.map_err(refused)?)
}

/// A line of bars or rings with its exact solution. The lessons only make models that are sound.
#[wasm_bindgen]
pub struct Problem(LineProblem);

#[wasm_bindgen]
impl Problem {
    #[wasm_bindgen(constructor)]
    pub fn new(model: &str) -> Result<Problem, js_sys::Error> {
        Model::from_json(model)
            .and_then(|model| LineProblem::new(&model))
            .map(Self)
            .map_err(refused)
    }

    #[wasm_bindgen(unchecked_return_type = "ExactSolution")]
    pub fn exact(&self) -> Answer {
        to_js(&self.0.exact_solution())
    }

    pub fn cuts(&self, count: usize, is_graded: bool) -> Vec<f64> {
        self.0.cuts(count, is_graded)
    }

    #[wasm_bindgen(js_name = adaptiveCuts)]
    pub fn adaptive_cuts(&self, degree: usize, count: usize) -> Result<Vec<f64>, js_sys::Error> {
        self.0.adaptive_cuts(degree, count).map_err(refused)
    }

    #[wasm_bindgen(unchecked_return_type = "Approximation")]
    pub fn approximate(&self, degree: usize, cuts: Vec<f64>) -> Answer {
        sent(self.0.approximate(&MeshChoice { degree, cuts }))
    }

    /// As the text of a file.
    pub fn model(&self, degree: usize, cuts: Vec<f64>) -> Result<String, js_sys::Error> {
        self.0.model(&MeshChoice { degree, cuts }).map(|model| model.to_json()).map_err(refused)
    }

    #[wasm_bindgen(unchecked_return_type = "Readings")]
    pub fn readings(&self, degree: usize, cuts: Vec<f64>) -> Answer {
        sent(self.0.readings(&MeshChoice { degree, cuts }))
    }

    #[wasm_bindgen(unchecked_return_type = "Residual")]
    pub fn residual(&self, degree: usize, cuts: Vec<f64>) -> Answer {
        sent(self.0.residual(&MeshChoice { degree, cuts }))
    }

    #[wasm_bindgen(unchecked_return_type = "Series")]
    pub fn series(
        &self,
        #[wasm_bindgen(unchecked_param_type = "MeshChoice[]")] meshes: JsValue,
    ) -> Answer {
        sent(
            self.0.series(
                &serde_wasm_bindgen::from_value::<Vec<MeshChoice>>(meshes).map_err(failure)?,
            ),
        )
    }

    #[wasm_bindgen(unchecked_return_type = "ElementStudy")]
    pub fn element(&self, degree: usize) -> Answer {
        sent(self.0.element(degree))
    }
}

#[wasm_bindgen(unchecked_return_type = "Interpolation")]
pub fn interpolate(values: &[f64]) -> Answer {
    to_js(&teaching::interpolate(values))
}

#[wasm_bindgen(unchecked_return_type = "Quadrature")]
pub fn integrate(coefficients: &[f64], points: usize, from: f64, to: f64) -> Answer {
    to_js(&teaching::integrate(coefficients, points, [from, to]))
}

#[wasm_bindgen(unchecked_return_type = "boolean[][]")]
pub fn exactness(coefficients: &[f64], points: usize, from: f64, to: f64) -> Answer {
    to_js(&teaching::exactness(coefficients, points, [from, to]))
}

/// `plot` is JSON without curves. These come packed into one array, which crosses the boundary far
/// faster: per layer the number of curves, and per curve its length, its x and its y.
#[wasm_bindgen(js_name = drawPlot, unchecked_return_type = "Drawn")]
pub fn draw_plot(plot: &str, packed_curves: &[f64]) -> Answer {
    let mut plot: Plot = serde_json::from_str(plot).map_err(failure)?;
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
