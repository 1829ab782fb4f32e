//! Which models an exact solution may be claimed for.
//!
//! Each solution lists the keys of the format that it accounts for. A model with any other key has
//! no exact solution, so a key that is added to the format cannot make one false.

use serde_json::{Map, Value};

use crate::element::Theory;
use crate::model::Model;

/// These change nothing in the solution of a load case, beyond choosing its loads.
const PASSIVE: &str = "version title units combinations envelopes probes cuts";

/// Each text holds keys, separated by spaces.
pub struct Scope {
    pub theories: &'static [Theory],
    /// Also those that the element types ignore.
    pub section: &'static str,
    pub supports: &'static str,
    pub springs: &'static str,
    pub loads: &'static str,
}

fn lists(names: &str, name: &str) -> bool {
    names.split_whitespace().any(|own| own == name)
}

fn has_only(keys: &str, entry: &Value) -> bool {
    let is_known = |(key, value): (&String, &Value)| lists(keys, key) && !value.is_object();
    entry.as_object().is_some_and(|entry| entry.iter().all(is_known))
}

impl Scope {
    /// Whether the model is one mapped region of these theories, and uses no other keys.
    pub fn covers(&self, model: &Model) -> bool {
        let [region] = &model.regions[..] else { return false };
        let is_covered = |(key, value): (&String, &Value)| {
            let all = |keys| value.as_array().into_iter().flatten().all(|own| has_only(keys, own));
            match key.as_str() {
                "sections" => has_only(self.section, &value[&region.section]),
                "nodes" => all("id x y z"),
                "regions" => all("type section corners divisions grading"),
                "supports" => all(self.supports),
                "springs" => all(self.springs),
                "loads" => all(self.loads),
                _ => lists(PASSIVE, key),
            }
        };
        let file = serde_json::from_str::<Map<String, Value>>(&model.to_json());
        self.theories.contains(&region.kind.theory)
            && file.is_ok_and(|file| file.iter().all(is_covered))
    }

    /// The same, but the loads of other cases do not count.
    pub fn covers_case(&self, model: &Model, case: &str) -> bool {
        let mut part = model.clone();
        part.loads.retain(|load| factor_in(model, case, &load.case).is_some());
        self.covers(&part)
    }
}

/// The factor of the plain case `part` in a case or combination, if it belongs to it.
pub fn factor_in(model: &Model, case: &str, part: &str) -> Option<f64> {
    match model.combinations.get(case) {
        Some(parts) => parts.iter().find(|own| own.0 == part).map(|own| own.1),
        None => (case == part).then_some(1.0),
    }
}
