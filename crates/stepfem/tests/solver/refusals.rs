use serde_json::{Value, json};
use stepfem::{Language, Model};

use crate::{example, ids, solve, with};

fn square(pointer: &str, value: Value) -> Value {
    with(example("braced-square"), pointer, value)
}

#[test]
fn invalid_input_is_named() {
    for (pointer, value, words) in [
        ("/suports", json!([]), "Did you mean \"supports\"?"),
        ("/loads/0/f_y", json!(1), "\"f_y\" in loads[0]. Did you mean \"fy\"?"),
        ("/version", json!(2), "format version 2"),
        ("/nodes/1/x", json!(null), "nodes[1] is incomplete. Add \"x\""),
        ("/nodes/1", json!(null), "null in nodes[1]"),
        ("/nodes/1", json!({ "id": 2 }), "nodes[1] is incomplete. Add \"x\""),
        ("/nodes/1/id", json!("1"), "more than one node 1"),
        ("/nodes/1/z", json!(1), "leaves the x-y plane"),
        ("/elements/1/id", json!(1), "more than one element 1"),
        ("/elements/0/type", json!("strut"), "\"truss\""),
        ("/elements/0/nodes", json!([1, 9]), "elements[0] names node \"9\""),
        ("/elements/0/nodes", json!([1, 2, 3]), "exactly 2"),
        ("/elements/0/nodes", json!([1, 1]), "node 1 twice"),
        ("/elements/0/section", json!("stel"), "Did you mean \"steel\"?"),
        ("/elements", json!([]), "no elements"),
        ("/sections/steel", json!({ "E": 1 }), "needs \"A\""),
        ("/sections/steel/E", json!(-2), "E = -2"),
        ("/sections/steel", json!({ "E": 1e300, "A": 1e300 }), "too large or too small"),
        ("/sections/steel", json!({ "E": 1e-300, "A": 1e-300 }), "too large or too small"),
        ("/loads/0/fx", json!(1.7e308), "too large or too small"),
        ("/supports/-", json!({ "node": 3, "uy": 0.1 }), "different values of uy"),
        ("/supports/-", json!({ "node": 3 }), "supports[2] is incomplete"),
        ("/supports/-", json!({ "at": [1, 1], "ux": 0 }), "(1, 1), where there is no node"),
        ("/supports/-", json!({ "node": 1, "at": [0, 3], "ux": 0 }), "does not go with"),
        ("/springs", json!([{ "node": 1, "ux": -5 }]), "not negative"),
        ("/loads/0/mz", json!(1), "Nothing can carry mz"),
        ("/loads/-", json!({ "element": 1, "dT": 5 }), "needs \"alpha\""),
        ("/combinations", json!({ "c": { "snow": 1 } }), "load case \"snow\""),
        ("/combinations", json!({ "default": {} }), "both a load case and a combination"),
    ] {
        let refusal = solve(&square(pointer, value)).unwrap_err();
        assert_eq!(refusal.code(), "invalid", "{pointer}: {refusal}");
        assert!(refusal.to_string().contains(words), "{pointer}: {refusal}");
        assert_ne!(refusal.message(Language::German), refusal.to_string());
    }
}

#[test]
fn a_repeated_key_is_not_dropped() {
    let refusal =
        Model::from_json(r#"{ "loads": [{ "node": 1, "fx": 1, "fx": 2 }] }"#).unwrap_err();
    assert!(refusal.to_string().starts_with("loads[0].fx is given twice"), "{refusal}");
}

#[test]
fn zero_length_names_the_bar_and_its_nodes() {
    let refusal = solve(&square("/nodes/1/x", json!(0))).unwrap_err();
    assert_eq!(refusal.code(), "invalid");
    assert_eq!((ids(refusal.elements()), ids(refusal.nodes())), (vec!["1"], vec!["1", "2"]));
}

#[test]
fn a_loose_node_is_refused_only_when_loaded() {
    let model = square("/nodes/-", json!({ "id": 5, "x": 9 }));
    let warnings = solve(&model).unwrap().warnings;
    assert_eq!((warnings[0].code(), ids(warnings[0].nodes())), ("unconnected-node", vec!["5"]));
    let refusal = solve(&with(model, "/loads/0/node", json!(5))).unwrap_err();
    assert_eq!((refusal.code(), ids(refusal.nodes())), ("unconnected-node", vec!["5"]));
}

#[test]
fn nodes_that_only_look_joined_get_a_warning() {
    let codes = |x: f64| {
        let model = square("/nodes/-", json!({ "id": 5, "x": x, "y": 0 }));
        let bar = json!({ "id": 7, "type": "truss", "nodes": [5, 2], "section": "steel" });
        let model = with(model, "/elements/-", bar);
        let model = with(model, "/supports/-", json!({ "node": 5, "ux": 0, "uy": 0 }));
        solve(&model).unwrap().warnings.iter().map(|warning| warning.code()).collect::<Vec<_>>()
    };
    assert_eq!(codes(1.0), ["node-on-member"]);
    assert_eq!(codes(0.0), ["duplicate-nodes"]);
    assert!(codes(5.0).is_empty());
}
