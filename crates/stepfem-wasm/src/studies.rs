//! The studies of bars and rings.

use stepfem::Model;
use stepfem::teaching::{self, LineProblem, MeshChoice};
use wasm_bindgen::prelude::*;

use crate::{Answer, failure, refused, sent, to_js};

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
