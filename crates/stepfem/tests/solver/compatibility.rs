//! What users stored with a release opens, whole, in every later one. The fixtures never change.

use serde_json::Value;
use stepfem::{Model, teaching};

use crate::assert_close;

/// Each model with a load case, and the sum of its loads by hand.
const VERSION_1: [(&str, &str, &str, f64); 3] = [
    ("members", "all", "fy", -1.5 * (2.0 + 4.0 + 5.0 + 8.0 + 1.0) - 0.4 * 11.0),
    ("wall", "default", "fy", -8.0 - 2.0 - 5.0),
    ("slab", "live", "fz", -24.0),
];

fn fixture(name: &str) -> String {
    let path = format!("{}/../../tests/compatibility/v1/{name}.json", env!("CARGO_MANIFEST_DIR"));
    std::fs::read_to_string(path).unwrap()
}

fn json(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

#[test]
fn files_and_links_of_version_1_keep_every_key_and_their_meaning() {
    let links = json(&fixture("links"));
    for (name, case, force, sum) in VERSION_1 {
        let file = fixture(name);
        for model in [Model::from_json(&file), teaching::from_link(links[name].as_str().unwrap())] {
            let model = model.unwrap();
            assert_eq!(json(&model.to_json()), json(&file));
            let balance = &stepfem::solve(&model).unwrap().cases[case].equilibrium[force];
            assert_close(&[balance.loads, balance.reactions], &[sum, -sum]);
        }
    }
}
