//! Plates and grillages. Expected values come from plate theory, beam theory and statics.

mod accuracy;
mod curved_edges;
mod slabs;
mod supports;
mod triangles;

use serde_json::{Value, json};

const TYPES: [&str; 6] =
    ["plate-bfs", "plate-mindlin", "plate-mitc4", "plate-hybrid", "plate-argyris", "plate-bell"];
const E: f64 = 3e7;

fn rigidity(nu: f64, t: f64) -> f64 {
    E * t.powi(3) / (12.0 * (1.0 - nu * nu))
}

/// `edges` holds the support of each side, from corner 1 on. An empty name leaves it free.
fn plate(
    kind: &str,
    corners: [[f64; 2]; 4],
    divisions: [usize; 2],
    edges: [&str; 4],
    [nu, t]: [f64; 2],
) -> Value {
    let held = (0..4).filter(|&i| !edges[i].is_empty());
    let supports: Value = held
        .map(|i| json!({ "on": [corners[i], corners[(i + 1) % 4]], "edge": edges[i] }))
        .collect();
    let middle =
        |a: usize, b: usize| [0, 1].map(|axis| (corners[a][axis] + corners[b][axis]) / 2.0);
    json!({
        "sections": { "s": { "E": E, "nu": nu, "t": t, "alpha": 1e-5, "rho": 2.5 } },
        "regions": [{ "type": kind, "section": "s", "corners": corners, "divisions": divisions }],
        "supports": supports,
        "loads": [{ "pz": -10 }],
        "probes": [{ "name": "centre", "at": middle(0, 2) }, { "name": "edge", "at": middle(0, 3) }],
    })
}

const SQUARE: [[f64; 2]; 4] = [[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0]];

fn square(kind: &str, divisions: usize, edge: &str, t: f64) -> Value {
    plate(kind, SQUARE, [divisions; 2], [edge; 4], [0.3, t])
}

#[track_caller]
fn assert_within(got: f64, want: f64, share: f64) {
    assert!((got / want - 1.0).abs() < share, "{got} against {want}");
}
