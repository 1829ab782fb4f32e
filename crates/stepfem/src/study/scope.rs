//! Which models an exact solution may be claimed for.
//!
//! Each solution lists the keys of the format that it accounts for. A model with any other key has
//! no exact solution, so a key that is added to the format cannot make one false.

use crate::element::Theory;
use crate::model::{Json, Model};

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

/// Whether it is an object, and each of its entries passes.
fn each_entry(object: &Json, passes: impl Fn(&str, &Json) -> bool) -> bool {
    matches!(object, Json::Object(entries) if entries.iter().all(|(key, value)| passes(key, value)))
}

fn has_only(keys: &str, entry: &Json) -> bool {
    each_entry(entry, |key, value| lists(keys, key) && !matches!(value, Json::Object(_)))
}

impl Scope {
    /// Whether the model is one mapped region of these theories, and uses no other keys.
    pub fn covers(&self, model: &Model) -> bool {
        let [region] = &model.regions[..] else { return false };
        let is_covered = |key: &str, value: &Json| {
            let all = |keys| matches!(value, Json::List(items) if items.iter().all(|own| has_only(keys, own)));
            match key {
                "sections" => {
                    model.sections.contains_key(&region.section)
                        && each_entry(value, |name, own| {
                            name != region.section || has_only(self.section, own)
                        })
                }
                "nodes" => all("id x y z"),
                "regions" => all("type section corners divisions grading"),
                "supports" => all(self.supports),
                "springs" => all(self.springs),
                "loads" => all(self.loads),
                _ => lists(PASSIVE, key),
            }
        };
        self.theories.contains(&region.kind.theory) && each_entry(&model.to_tree(), is_covered)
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
