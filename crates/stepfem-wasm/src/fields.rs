//! Models with surfaces. The large arrays cross the boundary as typed arrays.

use js_sys::{Float32Array, Float64Array, Function, Object, Reflect, Uint32Array};
use stepfem::Model;
use stepfem::teaching::{self, Field, FieldSummary, Parts, Picture, RoundOff};
use wasm_bindgen::prelude::*;

use crate::{Answer, answer, failure, refused, sent, to_js};

#[wasm_bindgen(typescript_custom_section)]
const PICTURE: &str = "
export interface Picture {
  points: Float64Array;
  triangles: Uint32Array;
  edges: Uint32Array;
  outline: Uint32Array;
  nodes: [string, number][];
  raw: Record<string, Float32Array>;
  smooth: Record<string, Float32Array>;
}";

fn object(entries: impl IntoIterator<Item = (&'static str, JsValue)>) -> JsValue {
    let object = Object::new();
    for (key, value) in entries {
        Reflect::set(&object, &key.into(), &value).expect("a plain object takes any key");
    }
    object.into()
}

/// Answers questions about one solved load case, with round-off as 0.
#[wasm_bindgen]
#[derive(Default)]
pub struct FieldSolver {
    field: Option<Field>,
    round_off: RoundOff,
}

#[wasm_bindgen]
impl FieldSolver {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// `announce` gets the number of each phase as it begins.
    #[wasm_bindgen(unchecked_return_type = "Outcome<FieldSummary>")]
    pub fn solve(
        &mut self,
        model: &str,
        load_case: Option<String>,
        announce: Option<Function>,
    ) -> Answer {
        let announce = |phase| {
            _ = announce.as_ref().map(|call| call.call1(&JsValue::NULL, &(phase as u8).into()));
        };
        let solved = Model::from_json(model)
            .and_then(|model| Field::solve(&model, load_case.as_deref(), &announce));
        let summary = solved.map(|(field, summary)| {
            *self = Self { field: Some(field), round_off: summary.round_off };
            summary.without_round_off()
        });
        answer(summary, |summary: &FieldSummary| &summary.warnings)
    }

    /// For a model that is refused but has a mesh: that mesh, moving if it is a mechanism.
    #[wasm_bindgen(unchecked_return_type = "FieldSummary | undefined")]
    pub fn sketch(&mut self, model: &str) -> Answer {
        let sketched = Model::from_json(model)
            .ok()
            .and_then(|model| Field::refused(&model, &Field::solve(&model, None, &|_| {}).err()?));
        let (field, summary) = sketched.unzip();
        *self = Self { field, ..Self::default() };
        to_js(&summary)
    }

    fn field(&self) -> Result<&Field, js_sys::Error> {
        self.field.as_ref().ok_or_else(|| failure("nothing is solved"))
    }

    pub fn state(&self) -> Result<Vec<f64>, js_sys::Error> {
        let RoundOff { force, stress, displacement, length } = self.round_off;
        Ok([vec![force, stress, displacement, length], self.field()?.state()].concat())
    }

    /// Takes over what another thread has solved.
    pub fn restore(
        &mut self,
        model: &str,
        load_case: &str,
        state: &[f64],
    ) -> Result<(), js_sys::Error> {
        let (&[force, stress, displacement, length], state) =
            state.split_first_chunk().ok_or_else(|| failure("the state is too short"))?;
        self.round_off = RoundOff { force, stress, displacement, length };
        self.field = Field::restored(&Model::from_json(model).map_err(refused)?, load_case, state);
        self.field().map(|_| ())
    }

    #[wasm_bindgen(unchecked_return_type = "Picture")]
    pub fn picture(&self) -> Answer {
        let Picture { points, triangles, edges, outline, nodes, raw, smooth } =
            self.field()?.picture();
        let [raw, smooth] = [raw, smooth].map(|named| {
            object(named.into_iter().map(|(name, mut values)| {
                let limit = self.round_off.limit(name) as f32;
                values.iter_mut().filter(|value| value.abs() <= limit).for_each(|own| *own = 0.0);
                (name, Float32Array::from(&values[..]).into())
            }))
        });
        let [triangles, edges, outline] =
            [triangles, edges, outline].map(|indices| Uint32Array::from(&indices[..]).into());
        Ok(object([
            ("points", Float64Array::from(&points[..]).into()),
            ("triangles", triangles),
            ("edges", edges),
            ("outline", outline),
            ("nodes", to_js(&nodes)?),
            ("raw", raw),
            ("smooth", smooth),
        ]))
    }

    #[wasm_bindgen(unchecked_return_type = "Record<string, number>")]
    pub fn at(&self, x: f64, y: f64, is_smooth: bool) -> Answer {
        let mut values = self.field()?.at([x, y], is_smooth);
        self.round_off.clean(&mut values);
        to_js(&values)
    }

    #[wasm_bindgen(unchecked_return_type = "CutCourse")]
    pub fn cut(&self, x1: f64, y1: f64, x2: f64, y2: f64, is_smooth: bool) -> Answer {
        let course = self.field()?.cut([[x1, y1], [x2, y2]], is_smooth);
        to_js(&course.without_round_off(&self.round_off))
    }

    #[wasm_bindgen(unchecked_return_type = "Trajectory[]")]
    pub fn trajectories(&self) -> Answer {
        to_js(&self.field()?.trajectories())
    }
}

/// About how many unknowns a model has, or 0 if it cannot be read.
#[wasm_bindgen(js_name = roughSize)]
pub fn rough_size(model: &str) -> f64 {
    Model::from_json(model).map_or(0.0, |model| teaching::rough_size(&model).unknowns)
}

/// From the model to its displacements, and no further: what the benchmark times.
#[wasm_bindgen(js_name = solveProbes, unchecked_return_type = "Record<string, Record<string, number>>")]
pub fn solve_probes(model: &str) -> Answer {
    let results =
        Model::from_json(model).and_then(|model| teaching::solve_parts(&model, Parts::default()));
    sent(results.map(|results| results.cases[0].probes.clone()))
}

#[wasm_bindgen(js_name = mappedElement, unchecked_return_type = "MappedElement")]
pub fn mapped_element(model: &str, xi: f64, eta: f64) -> Answer {
    sent(Model::from_json(model).and_then(|model| teaching::mapped_element(&model, [xi, eta])))
}

#[wasm_bindgen(js_name = elementTests, unchecked_return_type = "Outcome<ElementTests>")]
pub fn element_tests(model: &str) -> Answer {
    answer(Model::from_json(model).and_then(|model| teaching::element_tests(&model)), |_| &[])
}

#[wasm_bindgen(unchecked_return_type = "Renumbering")]
pub fn renumbering(model: &str) -> Answer {
    sent(Model::from_json(model).and_then(|model| teaching::renumbering(&model)))
}

#[wasm_bindgen(unchecked_return_type = "Approach")]
pub fn approach(divisions: &[f64], values: &[f64], limit: f64) -> Answer {
    to_js(&teaching::approach(divisions, values, limit))
}

/// Navier's series at each pair of x and y, for a model that it solves.
#[wasm_bindgen(unchecked_return_type = "Record<string, number>[]")]
pub fn navier(model: &str, points: &[f64]) -> Answer {
    let series = Model::from_json(model).and_then(|model| teaching::Navier::new(&model, None));
    sent(series.map(|series| {
        points.as_chunks().0.iter().map(|&point| series.at(point)).collect::<Vec<_>>()
    }))
}

#[wasm_bindgen(js_name = plateTerms, unchecked_return_type = "PlateTerms")]
pub fn plate_terms(model: &str) -> Answer {
    sent(Model::from_json(model).and_then(|model| teaching::plate_terms(&model)))
}

#[wasm_bindgen(unchecked_return_type = "Seam")]
pub fn seam(model: &str) -> Answer {
    sent(Model::from_json(model).and_then(|model| teaching::seam(&model)))
}

#[wasm_bindgen(unchecked_return_type = "number[][][]")]
pub fn condensation(model: &str) -> Answer {
    sent(Model::from_json(model).and_then(|model| teaching::condensation(&model)))
}
