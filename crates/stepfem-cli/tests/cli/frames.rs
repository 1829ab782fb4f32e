//! The output for beams, frames and modes.

use serde_json::json;

use crate::{stepfem, stepfem_on};

fn has_row(text: &str, cells: &str) -> bool {
    text.lines().any(|line| line.split_whitespace().eq(cells.split(' ')))
}

#[test]
fn tables_give_end_forces_and_extremes() {
    let text = stepfem(&["solve", "examples/continuous-beam.json"]).stdout;
    // The support moment is −qL²/16 − 3FL/32 + 3EIδ/L², and the span's peak V²/2q.
    assert!(has_row(&text, "1 0 0 25.5 -34.5 0 -22.5"), "{text}");
    assert!(has_row(&text, "1 M 27.0938 2.125 -22.5 5"), "{text}");
}

#[test]
fn an_envelope_has_its_extremes_between_the_ends() {
    let model = json!({
        "sections": { "s": { "E": 1e4, "I": 1 } },
        "regions": [{ "type": "beam", "section": "s", "corners": [[0, 0], [4, 0]], "divisions": [1] }],
        "supports": [{ "node": 1, "uy": 0 }, { "node": 2, "uy": 0 }],
        "loads": [{ "element": 1, "qy": -3 }],
        "envelopes": { "e": { "any_of": { "default": 1.5 } } },
    });
    // 1.5 · qL²/8
    let text = stepfem_on(model.to_string(), &["solve"]).stdout;
    assert!(has_row(&text, "1 M 9 2"), "{text}");
    let max = &stepfem_on(model.to_string(), &["solve", "--json"]).json()["envelopes"]["e"]["max"];
    assert!((max["extremes"]["1"]["M"]["value"].as_f64().unwrap() - 9.0).abs() < 1e-12);
    assert!((max["pieces"]["1"]["M"][0]["coefficients"][2].as_f64().unwrap() + 2.25).abs() < 1e-12);
}

#[test]
fn modes_take_their_options() {
    let first = |options: &[&str]| {
        let call = [&["modes", "examples/cantilever.json", "--json"], options].concat();
        stepfem(&call).json()["frequencies"].as_array().unwrap().clone()
    };
    let [consistent, lumped, rotary] = [&[][..], &["--lumped"], &["--rotary-inertia"]].map(first);
    assert_eq!([consistent.len(), lumped.len(), first(&["--count", "3"]).len()], [4, 2, 3]);
    assert!(rotary[0].as_f64() < consistent[0].as_f64() && lumped[0].as_f64() < rotary[0].as_f64());
    assert!(stepfem(&["modes", "examples/cantilever.json", "--shapes"]).stdout.contains("Mode 4"));
    assert_eq!(stepfem(&["modes", "examples/cantilever.json", "--count", "0"]).status, 2);
}

#[test]
fn a_mechanism_comes_with_its_motion() {
    let model = json!({
        "sections": { "s": { "E": 1, "I": 1 } },
        "regions": [{ "type": "beam", "section": "s", "corners": [[0, 0], [4, 0]], "divisions": [1] }],
        "supports": [{ "node": 1, "uy": 0 }],
    });
    let motion = &stepfem_on(model.to_string(), &["solve", "--json"]).json()["error"]["motion"];
    assert_eq!(motion["2"]["uy"], 1.0);
    assert!((motion["1"]["rz"].as_f64().unwrap() - 0.25).abs() < 1e-12);
}

#[test]
fn the_stress_of_a_tapered_bar_comes_with_a_note() {
    let has_note = |area: serde_json::Value| {
        let model = json!({
            "sections": { "s": { "E": 2e8, "A": area, "alpha": 1e-5 } },
            "regions": [{ "type": "bar-exact", "section": "s", "corners": [[0, 0], [4, 0]], "divisions": [1] }],
            "supports": [{ "node": 1, "ux": 0 }, { "node": 2, "ux": 0 }],
            "loads": [{ "element": 1, "dT": 10 }],
        });
        stepfem_on(model.to_string(), &["solve"]).stdout.contains("may differ from N/A")
    };
    assert!(has_note(json!([0.001, 0.003])) && !has_note(json!(0.002)));
}
