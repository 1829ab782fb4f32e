//! Walls. Expected values come from the theory of elasticity and from statics.

mod accuracy;
mod faults;
mod loads;
mod meshes;
mod studies;

use serde_json::{Value, json};

const TYPES: [&str; 5] = ["tri3", "tri6", "quad4", "quad4-hybrid", "quad8"];
const E: f64 = 1000.0;
const NU: f64 = 0.25;
const T: f64 = 0.5;

fn section() -> Value {
    json!({ "E": E, "nu": NU, "t": T, "rho": 3, "alpha": 1e-3 })
}

fn region(kind: &str, [x0, y0, x1, y1]: [f64; 4], divisions: [usize; 2]) -> Value {
    let corners = json!([[x0, y0], [x1, y0], [x1, y1], [x0, y1]]);
    json!({ "type": kind, "section": "s", "corners": corners, "divisions": divisions })
}

/// 4 wide and 2 high, and free to contract: its left edge is held along x, and one corner along y.
fn sheet(kind: &str, divisions: [usize; 2], loads: Value) -> Value {
    json!({
        "sections": { "s": section() },
        "regions": [region(kind, [0.0, 0.0, 4.0, 2.0], divisions)],
        "supports": [{ "on": [[0, 0], [0, 2]], "ux": 0 }, { "at": [0, 0], "uy": 0 }],
        "loads": loads,
        "probes": [{ "name": "corner", "at": [4, 2] }, { "name": "inside", "at": [1.3, 0.7] }],
    })
}

/// A stress of 12 along x.
fn pulled(kind: &str, divisions: [usize; 2]) -> Value {
    sheet(kind, divisions, json!([{ "on": [[4, 0], [4, 2]], "qx": 12.0 * T }]))
}

/// The corner's displacements, and the stresses inside.
fn state(model: &Value) -> [f64; 5] {
    let probes = crate::default_case(model).probes;
    let [corner, inside] = [&probes["corner"], &probes["inside"]];
    [E * corner["ux"], E * corner["uy"], inside["sxx"], inside["syy"], inside["sxy"]]
}

const PULLED: [f64; 5] = [12.0 * 4.0, -NU * 12.0 * 2.0, 12.0, 0.0, 0.0];
