//! Slabs of several panels, and envelopes.

use serde_json::{Value, json};
use stepfem::teaching::Field;

use super::*;
use crate::{assert_close, default_case, read, solve, with};

fn panel([x0, y0, x1, y1]: [f64; 4], size: f64) -> Value {
    json!({ "type": "plate-bfs", "section": "s", "outline": [[x0, y0], [x1, y0], [x1, y1], [x0, y1]], "size": size })
}

/// A strip of width 1 over two spans of 4, with a live load on each.
fn two_spans() -> Value {
    let live =
        |name: &str, x: f64| json!({ "case": name, "pz": -4, "within": [[x, 0], [x + 4.0, 1]] });
    json!({
        "sections": { "s": { "E": E, "nu": 0, "t": 0.2 } },
        "regions": [panel([0.0, 0.0, 4.0, 1.0], 0.5), panel([4.0, 0.0, 8.0, 1.0], 0.3)],
        "supports": ([0, 4, 8].map(|x| json!({ "on": [[x, 0], [x, 1]], "edge": "simple" }))),
        "loads": [{ "case": "dead", "pz": -6 }, live("left", 0.0), live("right", 4.0)],
        "envelopes": { "design": { "one_of": ["dead"], "any_of": { "left": 1.5, "right": 1.5 } } },
        "probes": [{ "name": "span", "at": [2, 0.5] }],
    })
}

/// The tables for two equal spans: one loaded span gives 7/16, 10/16 and −1/16 of its load.
#[test]
fn an_envelope_loads_the_spans_that_matter() {
    let results = solve(&two_spans()).unwrap();
    assert!(results.warnings.is_empty());
    let end = |bound: &stepfem::Bound| bound.probes["span"]["uz"] * rigidity(0.0, 0.2) / 256.0;
    let envelope = &results.envelopes["design"];
    // At midspan: 5/384 − 1/256 for its own span, and −1/256 for the other.
    let (own, other) = (5.0 / 384.0 - 1.0 / 256.0, -1.0 / 256.0);
    assert_close(
        &[end(&envelope.max), end(&envelope.min)],
        &[-6.0 * (own + other) - 6.0 * other, -6.0 * (own + other) - 6.0 * own],
    );
    assert!(!envelope.max.probes["span"].contains_key("m1"));

    let model = read(&two_spans()).unwrap();
    for (case, sixteenths) in
        [("design max", [6.0 + 7.0, 20.0 + 20.0]), ("design min", [6.0 - 1.0, 20.0])]
    {
        let (field, summary) = Field::solve(&model, Some(case), &|_| {}).unwrap();
        assert_close(
            &[0, 1].map(|i| summary.bearings[i].total["fz"]),
            &sixteenths.map(|part| 24.0 * part / 16.0),
        );
        let restored = Field::restored(&model, case, &field.state()).unwrap();
        assert_close(&[restored.at([2.0, 0.5], true)["uz"]], &[summary.probes["span"]["uz"]]);
        assert!(summary.is_envelope && !field.picture().smooth.contains_key("m1"));
    }
}

fn floor() -> Value {
    let mut first = panel([0.0, 0.0, 5.0, 4.0], 0.5);
    first["openings"] = json!([[[1.1, 1.3], [2.2, 1.3], [2.2, 2.9], [1.1, 2.9]]]);
    let beam = json!({ "type": "grillage", "section": "beam", "corners": [[5, 1.7], [8, 1.7]], "divisions": "mesh" });
    let probe = |name: &str, at: [f64; 2]| json!({ "name": name, "at": at });
    json!({
        "sections": { "s": { "E": E, "nu": 0.2, "t": 0.2 }, "beam": { "E": E, "I": 0.01 } },
        "regions": [beam, first, panel([5.0, 0.7, 8.0, 3.1], 0.4)],
        "supports": [{ "on": [[0, 0], [0, 4]], "edge": "clamped" }, { "on": [[4.4, 0], [4.4, 2.6]], "edge": "simple" }],
        "springs": [{ "at": [7.3, 1.7], "uz": 9e5 }],
        "loads": [{ "pz": -10 }],
        "probes": [probe("span", [3.3, 2.0]), probe("opening", [2.2, 2.9]), probe("column", [7.3, 1.7]), probe("stub", [4.4, 2.6]), probe("edge", [0.0, 2.0])],
    })
}

#[test]
fn panels_openings_walls_columns_and_beams_fit_one_grid() {
    let results = solve(&floor()).unwrap();
    let case = &results.cases[0];
    assert!(results.warnings.is_empty(), "{}", results.warnings[0]);
    let totals = case.totals.as_ref().unwrap();
    let carried: f64 = totals.supports.iter().chain(&totals.springs).map(|sum| sum["fz"]).sum();
    assert_close(&[carried], &[10.0 * (20.0 - 1.1 * 1.6 + 3.0 * 2.4)]);
    let flagged: Vec<_> =
        case.singular.iter().map(|(name, cause)| (name.as_str(), *cause)).collect();
    assert_eq!(
        flagged,
        [("opening", "corner"), ("column", "point-support"), ("stub", "end-of-support")]
    );
}

#[test]
fn a_skew_wall_needs_a_type_that_fits_and_then_gives_nearly_the_same() {
    let nudged = with(floor(), "/supports/1/on/1", json!([4.401, 2.6]));
    assert!(solve(&nudged).unwrap_err().to_string().contains("plate-mitc4"));
    let mut model = nudged;
    for region in [1, 2] {
        model["regions"][region]["type"] = json!("plate-mitc4");
        model["regions"][region]["size"] = json!(0.2);
    }
    let column = |model: &Value| default_case(model).totals.unwrap().springs[0]["fz"];
    assert_within(column(&model), column(&floor()), 0.03);
}
