use serde_json::{Value, json};

use crate::{assert_close, default_case, example, solve, truss, with};

fn bar(supports: Value, loads: Value) -> Value {
    let model = truss(&[[0.0, 0.0], [2.0, 0.0]], &[[1, 2]], supports, loads);
    with(model, "/supports/-", json!({ "node": 1, "ux": 0, "uy": 0 }))
}

#[test]
fn an_inclined_roller_pushes_at_right_angles_to_its_slope() {
    // Moments about the pin give 20 kN upwards, and the slope adds 20·tan 30° to the left.
    let roller = &default_case(&example("inclined-roller")).reactions["2"];
    assert_close(&[roller["fx"], roller["fy"]], &[-20.0 / 3f64.sqrt(), 20.0]);
}

#[test]
fn two_rollers_in_different_directions_fix_a_node() {
    let rollers = json!([{ "node": 2, "ux": 0.01 }, { "node": 2, "uy": 0, "angle": 45 }]);
    let node = &default_case(&bar(rollers, json!([]))).displacements["2"];
    assert_close(&[node["ux"], node["uy"]], &[0.01, 0.01]);
}

#[test]
fn one_roller_may_be_stated_in_two_ways() {
    let rollers = json!([{ "node": 2, "uy": 0.5 }, { "at": [2, 0], "ux": 0.5, "angle": 90 }]);
    let results = solve(&bar(rollers, json!([]))).unwrap();
    assert_eq!(results.dofs.free, 1);
    assert_close(&[results.cases["default"].displacements["2"]["uy"]], &[0.5]);
}

#[test]
fn a_settlement_belongs_to_its_own_case() {
    let supports =
        json!([{ "node": 2, "ux": 0, "uy": 0 }, { "node": 2, "ux": 0.1, "case": "pull" }]);
    let model = bar(supports, json!([{ "node": 2, "fx": 7 }]));
    let model = with(model, "/combinations", json!({ "both": { "default": 2, "pull": 3 } }));
    let cases = solve(&model).unwrap().cases;
    let reactions = ["default", "pull", "both"].map(|case| cases[case].reactions["2"]["fx"]);
    assert_close(&reactions, &[-7.0, 50.0, 136.0]);
}

#[test]
fn a_turned_spring_acts_along_its_axis() {
    // Only the spring at 45° can carry the vertical load, so it pushes sideways just as hard.
    let model = bar(json!([]), json!([{ "node": 2, "fy": -10 }]));
    let model = with(model, "/springs", json!([{ "node": 2, "ux": 100, "angle": 45 }]));
    let spring = &default_case(&model).reactions["2"];
    assert_close(&[spring["fx"], spring["fy"]], &[10.0, 10.0]);
}

#[test]
fn supports_and_springs_on_a_line() {
    let line = json!([[4, 0], [0, 0]]);
    let loads = json!([{ "at": [2, 0], "fy": -12 }]);
    let points = [[0.0, 0.0], [2.0, 0.0], [4.0, 0.0]];
    let model = truss(&points, &[[1, 2], [2, 3]], json!([{ "on": line, "ux": 0 }]), loads);
    let model = with(model, "/springs", json!([{ "on": line, "uy": 3 }]));
    // Each bar adds kℓ/6·[2 1; 1 2], which makes [2 1 0; 1 4 1; 0 1 2]·v = [0 −12 0].
    let shifts = default_case(&model).displacements;
    assert_close(&[shifts["1"]["uy"], shifts["2"]["uy"]], &[2.0, -4.0]);
}

#[test]
fn a_spring_is_in_tension_whichever_way_it_is_drawn() {
    for (x, nodes) in [(1, [1, 2]), (1, [2, 1]), (0, [1, 2])] {
        let model = json!({
            "sections": { "s": { "k": 4 } },
            "nodes": [{ "id": 1, "x": 0 }, { "id": 2, "x": x }],
            "elements": [{ "id": 1, "type": "spring", "nodes": nodes, "section": "s" }],
            "supports": [{ "node": 1, "ux": 0, "uy": 0, "rz": 0 }],
            "loads": [{ "node": 2, "fx": 8 }],
        });
        let results = solve(&model).unwrap();
        assert!(results.warnings.is_empty());
        assert_close(&results.cases["default"].elements["1"].normal_force.unwrap(), &[8.0, 8.0]);
    }
}

#[test]
fn a_fully_held_heated_bar_is_compressed() {
    let model = bar(json!([{ "node": 2, "ux": 0, "uy": 0 }]), json!([{ "element": 1, "dT": 20 }]));
    let case = default_case(&with(model, "/sections/s/alpha", json!(1e-3)));
    assert_close(&case.elements["1"].normal_force.unwrap(), &[-20.0, -20.0]);
    assert_close(&[case.reactions["1"]["fx"]], &[20.0]);
}
