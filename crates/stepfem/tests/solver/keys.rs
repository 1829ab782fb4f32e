//! Each key of a model has a dimension, and each key of the results says whether it superposes.

use serde_json::{Value, json};
use stepfem::teaching::{self, Dimension, Quantity};

use crate::{read, with};

/// The reference models that are small and can be solved, in m and kN.
fn models() -> Vec<Value> {
    let root = format!("{}/../../tests/reference", env!("CARGO_MANIFEST_DIR"));
    let files = std::fs::read_dir(root)
        .unwrap()
        .filter_map(|folder| folder.unwrap().path().read_dir().ok())
        .flatten();
    let cases = files.filter_map(|file| {
        serde_json::from_slice::<Value>(&std::fs::read(file.unwrap().path()).ok()?).ok()
    });
    let models = cases
        .filter(|case| case["model"].is_object())
        .map(|case| with(case["model"].clone(), "/units", json!({ "length": "m", "force": "kN" })));
    let is_fit = |model: stepfem::Model| {
        teaching::rough_size(&model).unknowns < 400.0 && stepfem::solve(&model).is_ok()
    };
    models.filter(|model| read(model).is_ok_and(is_fit)).collect()
}

/// The values by name at nodes, probes and cuts, each with its key.
fn readings(case: &stepfem::CaseResults) -> Vec<(&'static str, f64)> {
    let parts =
        [&case.displacements, &case.reactions, &case.constraint_forces, &case.probes, &case.cuts];
    let places = parts.into_iter().chain(case.stresses.values()).flat_map(|part| part.values());
    places.flatten().map(|(&key, &value)| (key, value)).collect()
}

#[test]
fn a_model_in_other_units_has_the_same_results() {
    // A free mesh may differ in its last digits, and so in its triangles.
    for model in models().iter().filter(|model| !model.to_string().contains("outline")) {
        let model = read(model).unwrap();
        let [before, after] = [&model, &teaching::converted(&model, "cm", "N").unwrap()]
            .map(|own| stepfem::solve(own).unwrap());
        for (before, after) in before.cases.values().zip(after.cases.values()) {
            for ((key, old), (_, new)) in readings(before).into_iter().zip(readings(after)) {
                let factor = match Quantity::of(key)
                    .unwrap_or_else(|| panic!("{key} is no quantity"))
                    .dimension
                {
                    Dimension::Force(power) => 1e3 * 100_f64.powi(power),
                    Dimension::MomentPerLength => 1e3,
                    Dimension::Stress => 0.1,
                    Dimension::Displacement(order) => 100_f64.powi(1 - order),
                    Dimension::Place | Dimension::Degrees => continue,
                };
                let allowed = 1e-6 * old.abs() + 1e3 * before.round_off.limit(key);
                assert!(
                    (new / factor - old).abs() <= allowed,
                    "{key}: {old} and {new} in {}",
                    model.to_json()
                );
            }
        }
    }
}

/// Whatever superposes changes its sign with the loads. Each of the others fails to in some model.
#[test]
fn exactly_the_quantities_that_say_so_superpose() {
    let mut are_linear = std::collections::BTreeMap::new();
    for model in models() {
        let first = stepfem::solve(&read(&model).unwrap()).unwrap().cases.keys()[0].clone();
        let results = crate::solve(&with(
            with(model, "/envelopes", json!({})),
            "/combinations",
            json!({ "reversed": { &first: -1 } }),
        ))
        .unwrap();
        let (case, reversed) = (&results.cases[&first], &results.cases["reversed"]);
        for ((key, value), (_, opposite)) in readings(case).into_iter().zip(readings(reversed)) {
            *are_linear.entry(key).or_insert(true) &=
                (value + opposite).abs() <= 1e-6 * value.abs() + 1e3 * case.round_off.limit(key);
        }
    }
    assert!(are_linear.contains_key("s1") && are_linear.contains_key("mxx"));
    for (key, is_linear) in are_linear {
        assert_eq!(Quantity::of(key).map(|own| own.superposes), Some(is_linear), "{key}");
    }
}

#[test]
fn a_model_is_written_as_it_was_read() {
    for model in models() {
        let written = read(&model).unwrap().to_json();
        let [before, after] = [model.to_string(), written]
            .map(|text| stepfem::solve(&stepfem::Model::from_json(&text).unwrap()).unwrap());
        assert_eq!(json!(before), json!(after));
    }
}
