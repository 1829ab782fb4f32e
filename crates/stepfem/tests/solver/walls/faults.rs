//! What is refused in a wall, and what gets a warning.

use serde_json::{Value, json};

use super::*;
use crate::{ids, solve, with};

fn codes(model: &Value) -> Vec<&'static str> {
    solve(model).unwrap().warnings.iter().map(|warning| warning.code()).collect()
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let polygon = |outline: Value, size: f64| json!({ "type": "tri3", "section": "s", "outline": outline, "size": size });
    for (pointer, value, code, words) in [
        ("/regions/0/corners/2", json!([1, 0.5]), "element-shape", "det J"),
        ("/regions/0/corners/2", json!([2, 1]), "element-shape", "det J"),
        ("/regions/0/corners/2", json!([4, 0]), "element-shape", "det J"),
        ("/regions/0/corners/2", json!([4, 2, 1]), "invalid", "x-y plane"),
        ("/regions/0/corners/-", json!([4, 3]), "invalid", "two or four points"),
        ("/regions/0/divisions", json!([2]), "invalid", "two numbers"),
        ("/regions/0/divisions", json!([1e10, 1e10]), "too-large", "fewer divisions"),
        ("/regions/0/type", json!("truss"), "invalid", "lies along a line"),
        ("/regions/0/size", json!(1), "invalid", "\"size\""),
        (
            "/regions/0",
            polygon(json!([[0, 0], [4, 2], [4, 0], [0, 3]]), 1.0),
            "invalid",
            "crosses itself",
        ),
        ("/regions/0", polygon(json!([[0, 0], [1, 1], [2, 2]]), 1.0), "invalid", "no area"),
        ("/regions/0", polygon(json!([[0, 0], [4, 0], [4, 2]]), 1e-9), "too-large", "unknowns"),
        ("/sections/s/nu", json!(0.6), "invalid", "nu = 0.6"),
        ("/sections/s/plane", json!("flat"), "invalid", "\"strain\""),
        ("/sections/s/t", json!(0), "invalid", "t = 0"),
        ("/sections/s/integration", json!("reduced"), "mechanism", "mechanism"),
        ("/supports/1", json!({ "at": [4, 0], "ux": 0 }), "mechanism", "rigid body"),
        ("/loads/0", json!({ "at": [1, 1], "mz": 1 }), "invalid", "no rz"),
        ("/loads/0", json!({ "pz": 1 }), "invalid", "no uz"),
        ("/loads/0", json!({ "on": [[1, 2], [5, 2]], "qy": 1 }), "invalid", "leaves the structure"),
        ("/loads/0", json!({ "py": 1, "within": [[5, 0], [6, 2]] }), "invalid", "within"),
        ("/cuts", json!([{ "name": "c", "on": [[5, 0], [5, 2]] }]), "invalid", "cuts[0]"),
    ] {
        let refusal = solve(&with(pulled("quad4", [1, 1]), pointer, value.clone()))
            .map(|_| ())
            .expect_err(pointer);
        assert_eq!(refusal.code(), code, "{value}");
        assert!(refusal.to_string().contains(words), "{refusal}");
    }
}

#[test]
fn a_large_wall_without_enough_supports_is_a_mechanism() {
    let model =
        with(pulled("quad4", [30, 15]), "/supports", json!([{ "at": [0, 0], "ux": 0, "uy": 0 }]));
    let refusal = solve(&model).unwrap_err();
    assert_eq!((refusal.code(), refusal.nodes().len()), ("mechanism", 31 * 16 - 1));
}

#[test]
fn two_walls_that_share_one_node_are_hinged() {
    let model =
        with(pulled("quad4", [2, 2]), "/regions/-", region("quad4", [4.0, 2.0, 5.0, 3.0], [1, 1]));
    assert_eq!(ids(solve(&model).unwrap_err().nodes()), ["10", "11", "12"]);
}

#[test]
fn poor_shapes_are_solved_with_a_warning() {
    for kind in TYPES {
        assert!(codes(&pulled(kind, [2, 2])).is_empty(), "{kind}");
        assert_eq!(codes(&pulled(kind, [1, 8])), ["element-shape"], "{kind}");
    }
    let skew = json!([[0, 0], [4, 0], [8, 2], [4, 2]]);
    let model =
        with(with(pulled("quad4", [1, 1]), "/regions/0/corners", skew), "/probes", json!([]));
    let held = json!([{ "on": [[0, 0], [4, 0]], "ux": 0, "uy": 0 }]);
    assert_eq!(
        codes(&with(with(model, "/supports", held), "/loads", json!([]))),
        ["element-shape"]
    );
}

#[test]
fn meshes_that_do_not_match_get_a_warning() {
    let joined = |left: &str, rows: usize, right: &str, other_rows: usize| {
        let regions = json!([
            region(left, [0.0, 0.0, 2.0, 2.0], [2, rows]),
            region(right, [2.0, 0.0, 4.0, 2.0], [2, other_rows])
        ]);
        codes(&with(pulled(left, [1, 1]), "/regions", regions))
    };
    for (left, rows, right, other_rows) in [
        ("quad4", 2, "quad4", 4),
        ("quad4", 2, "tri3", 3),
        ("quad4", 2, "quad8", 2),
        ("quad8", 1, "quad4", 2),
    ] {
        assert_eq!(joined(left, rows, right, other_rows), ["nonconforming-mesh"], "{left} {right}");
    }
    assert!(
        joined("quad8", 2, "tri6", 2).is_empty() && joined("quad4-hybrid", 2, "tri3", 2).is_empty()
    );
}
