//! The solver through its public interface. Expected values are worked out by hand.

mod area_loads;
mod bars;
mod beams;
mod compatibility;
mod constraints;
mod converge;
mod cuts;
mod envelopes;
mod every_element;
mod files;
mod frame_faults;
mod keys;
mod limits;
mod mechanisms;
mod members;
mod mixed_beams;
mod modes;
mod places;
mod plates;
mod practice;
mod random_frames;
mod random_trusses;
mod refusals;
mod shells;
mod shown;
mod slips;
mod stiff_parts;
mod studies;
mod supports;
mod tables;
mod vibration;
mod walkthrough;
mod walls;

use serde_json::{Value, json};
use stepfem::{CaseResults, Diagnostic, Model, Results};

fn read(model: &Value) -> Result<Model, Diagnostic> {
    Model::from_json(&model.to_string())
}

fn solve(model: &Value) -> Result<Results, Diagnostic> {
    stepfem::solve(&read(model)?)
}

fn default_case(model: &Value) -> CaseResults {
    solve(model).unwrap().cases["default"].clone()
}

fn example(name: &str) -> Value {
    let path = format!("{}/../../examples/{name}.json", env!("CARGO_MANIFEST_DIR"));
    serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap()
}

/// Bars with EA = 1000 between nodes that count from 1.
fn truss(points: &[[f64; 2]], bars: &[[usize; 2]], supports: Value, loads: Value) -> Value {
    let nodes = points.iter().zip(1..).map(|([x, y], id)| json!({ "id": id, "x": x, "y": y }));
    let bar = |(nodes, id)| json!({ "id": id, "type": "truss", "nodes": nodes, "section": "s" });
    json!({
        "sections": { "s": { "E": 1000, "A": 1 } },
        "nodes": nodes.collect::<Vec<_>>(),
        "elements": bars.iter().zip(1..).map(bar).collect::<Vec<_>>(),
        "supports": supports,
        "loads": loads,
    })
}

/// Members with EA = 1000 and EI = 200 between nodes that count from 1.
fn frame(points: &[[f64; 2]], members: &[[usize; 2]], supports: Value, loads: Value) -> Value {
    let mut model = truss(points, members, supports, loads);
    model["sections"]["s"]["I"] = json!(0.2);
    (0..members.len()).for_each(|i| model["elements"][i]["type"] = json!("frame"));
    model
}

/// One region of the type along x, of the same section.
fn line_of(kind: &str, length: f64, count: usize, supports: Value, loads: Value) -> Value {
    let corners = json!([[0, 0], [length, 0]]);
    json!({
        "sections": { "s": { "E": 1000, "A": 1, "I": 0.2, "rho": 3 } },
        "regions": [{ "type": kind, "section": "s", "corners": corners, "divisions": [count] }],
        "supports": supports,
        "loads": loads,
    })
}

/// A region of the section `s` over a rectangle at some height, by its corners or by its outline.
fn panel(kind: &str, [x0, y0, x1, y1]: [f64; 4], z: f64, is_polygon: bool) -> Value {
    let corners = json!([[x0, y0, z], [x1, y0, z], [x1, y1, z], [x0, y1, z]]);
    match is_polygon {
        true => json!({ "type": kind, "section": "s", "outline": corners, "size": 1.3 }),
        false => json!({ "type": kind, "section": "s", "corners": corners, "divisions": [4, 2] }),
    }
}

fn concrete(regions: Value, supports: Value, loads: Value) -> Value {
    let section = json!({ "E": 3e7, "nu": 0.2, "t": 0.2, "alpha": 1e-5, "A": 0.1, "I": 0.002 });
    json!({ "sections": { "s": section }, "regions": regions, "supports": supports, "loads": loads })
}

fn warning_codes(model: &Value) -> Vec<&'static str> {
    solve(model).unwrap().warnings.iter().map(Diagnostic::code).collect()
}

#[track_caller]
fn assert_refused(model: &Value, words: &str) {
    let refusal = solve(model).unwrap_err();
    assert!(refusal.code() == "invalid" && refusal.to_string().contains(words), "{refusal}");
}

fn clamp(node: usize) -> Value {
    json!({ "node": node, "ux": 0, "uy": 0, "rz": 0 })
}

fn pin(node: usize) -> Value {
    json!({ "node": node, "ux": 0, "uy": 0 })
}

fn with(mut model: Value, pointer: &str, value: Value) -> Value {
    let (parent, key) = pointer.rsplit_once('/').unwrap();
    match model.pointer_mut(parent).unwrap() {
        Value::Array(items) if key == "-" => items.push(value),
        Value::Array(items) => items[key.parse::<usize>().unwrap()] = value,
        object => object[key] = value,
    }
    model
}

fn ids(ids: &[stepfem::Id]) -> Vec<&str> {
    ids.iter().map(stepfem::Id::as_str).collect()
}

fn turned([x, y]: [f64; 2], degrees: f64) -> [f64; 2] {
    let (sin, cos) = degrees.to_radians().sin_cos();
    [cos * x - sin * y, sin * x + cos * y]
}

#[track_caller]
fn assert_close(got: &[f64], want: &[f64]) {
    let scale = want.iter().fold(0.0, |largest: f64, value| largest.max(value.abs()));
    let is_close = |(got, want): (&f64, &f64)| (got - want).abs() <= 1e-10 * scale;
    assert!(got.len() == want.len() && got.iter().zip(want).all(is_close), "{got:?} != {want:?}");
}
