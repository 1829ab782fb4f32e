//! Linear pressures, and temperatures of whole regions. Expected values are from statics and from
//! uniform states of stress.

use std::f64::consts::TAU;

use serde_json::{Value, json};
use stepfem::teaching;

use crate::{
    assert_close, assert_refused, clamp, concrete, default_case, frame, line_of, panel, read, with,
};

/// 4 by 2, and clamped along x = 0.
fn cantilever(kind: &str, is_polygon: bool, loads: Value) -> Value {
    let region = panel(kind, [0.0, 0.0, 4.0, 2.0], 0.0, is_polygon);
    let mut model =
        concrete(json!([region]), json!([{ "on": [[0, 0], [0, 2]], "edge": "clamped" }]), loads);
    model["cuts"] = json!([{ "name": "root", "on": [[0, 0], [0, 2]] }]);
    model["probes"] = json!([{ "name": "tip", "at": [4, 1] }, { "name": "half", "at": [2, 1] }]);
    model
}

#[test]
fn a_linear_pressure_acts_between_its_points_and_within_its_rectangle() {
    let ramp = json!({ "pz": [0, -6], "between": [[0.5, 7], [3.5, 7]] });
    let part = with(ramp.clone(), "/within", json!([[1.5, 0.3], [9, 1.3]]));
    // A triangle of 18 at x = 2.5. Its part is a trapezium of 8, with its centroid 7/6 past 1.5.
    for (load, force, lever) in [(ramp, 18.0, 2.5), (part, 8.0, 1.5 + 7.0 / 6.0)] {
        for (kind, is_polygon) in [("plate-bfs", false), ("plate-bell", true), ("shell4", false)] {
            let cut = &default_case(&cantilever(kind, is_polygon, json!([load]))).cuts["root"];
            let want = [force, -force * lever];
            assert!(
                (cut["V"] - want[0]).abs().max((cut["M"] - want[1]).abs()) < 1e-6,
                "{kind}: {cut:?}"
            );
        }
    }
}

#[test]
fn water_presses_on_an_upright_wall_below_its_level() {
    let corners = json!([[0, 0, 0], [2, 0, 0], [2, 0, 4], [0, 0, 4]]);
    let wall = json!({ "type": "shell4", "section": "s", "corners": corners, "divisions": [2, 3] });
    let foot = json!([{ "on": [[0, 0, 0], [2, 0, 0]], "edge": "clamped" }]);
    let water = json!([{ "py": [0, 30], "between": [[0, 0, 3], [0, 0, 0]] }]);
    let case = default_case(&concrete(json!([wall]), foot, water));
    assert_close(&["fy", "mx"].map(|key| case.equilibrium[key].loads), &[90.0, -90.0]);
}

#[test]
fn rings_take_a_linear_pressure() {
    let cone = json!([{ "pz": [3, 0], "between": [[0, 0], [2, 0]] }]);
    let disc = line_of("membrane-ring", 2.0, 1, json!([{ "at": [2, 0], "uz": 0 }]), cone);
    let case = default_case(&with(disc, "/sections/s/tension", json!(1)));
    // The centre takes ∫ (1 − r/2)·3(1 − r/2)·2πr dr = 2π, and k = π.
    assert_close(&[case.reactions["2"]["fz"], case.displacements["1"]["uz"]], &[-2.0 * TAU, 2.0]);
}

#[test]
fn two_pressures_need_their_two_points() {
    assert_refused(&cantilever("plate-bfs", false, json!([{ "pz": [0, -6] }])), "between");
    let beside = json!([{ "pz": [0, -6], "between": [[5, 0], [6, 0]] }]);
    assert_refused(&cantilever("plate-bfs", false, beside), "no element");
}

#[test]
fn heat_within_a_rectangle_curves_only_that_part() {
    let loads = json!([{ "dT_diff": 20, "within": [[0, 0], [2, 2]] }]);
    let mut model = cantilever("plate-bfs", false, loads);
    // Free of stress but for the curvature across, which ν = 0 keeps from the one along.
    model["sections"]["s"]["nu"] = json!(0);
    model["supports"] = json!([
        { "on": [[0, 0], [0, 2]], "edge": "clamped" },
        { "on": [[0, 0], [4, 0]], "edge": "symmetry" },
        { "on": [[0, 2], [4, 2]], "edge": "symmetry" },
    ]);
    let probes = default_case(&model).probes;
    let curvature = 1e-5 * 20.0 / 0.2;
    assert_close(&[probes["half"]["uz"], probes["tip"]["uz"]], &[2.0 * curvature, 6.0 * curvature]);
}

#[test]
fn heat_reaches_every_element_that_can_take_it() {
    let points = [[0.0, 0.0], [0.0, 3.0], [4.0, 3.0]];
    let mut model = frame(&points, &[[1, 2], [2, 3]], json!([clamp(1)]), json!([{ "dT": 20 }]));
    model["sections"]["s"]["alpha"] = json!(1e-3);
    let tip = |model: &Value| ["ux", "uy"].map(|dof| default_case(model).displacements["3"][dof]);
    assert_close(&tip(&model), &[0.08, 0.06]);
    let girder = with(model.clone(), "/loads/0/within", json!([[0, 2.9], [4, 3.1]]));
    assert_close(&tip(&girder), &[0.08, 0.0]);

    let listed = teaching::explicit(&read(&girder).unwrap()).unwrap().to_json();
    let listed: Value = serde_json::from_str(&listed).unwrap();
    assert_eq!(listed["loads"], json!([{ "element": 2, "dT": 20 }]));

    assert_refused(&with(model.clone(), "/loads/0", json!({ "dT_diff": 5 })), "\"h\"");
    assert_refused(&with(model, "/loads/0/within", json!([[8, 8], [9, 9]])), "heats nothing");
    assert_refused(&cantilever("plate-bfs", false, json!([{ "dT": 20 }])), "heats nothing");
}

#[test]
fn both_loads_keep_their_meaning_in_other_units() {
    let loads = json!([
        { "pz": [0, -6], "between": [[0, 0], [4, 0]] },
        { "dT_diff": 20, "within": [[0, 0], [2, 2]] },
    ]);
    let units = json!({ "length": "m", "force": "kN" });
    let model = with(cantilever("plate-bfs", false, loads), "/units", units);
    let in_millimetres = teaching::converted(&read(&model).unwrap(), "mm", "N").unwrap();
    let converted = default_case(&serde_json::from_str(&in_millimetres.to_json()).unwrap());
    assert_close(
        &[converted.probes["tip"]["uz"]],
        &[1e3 * default_case(&model).probes["tip"]["uz"]],
    );
}

#[test]
fn a_wall_and_a_plate_in_one_place_each_take_their_own_component() {
    let loads = [
        (json!({ "py": 1, "pz": 2 }), 8.0),
        (json!({ "py": 1, "pz": 2, "within": [[0.5, 0.5], [3.5, 1.5]] }), 3.0),
        (json!({ "on": [[1, 0], [1, 2]], "qy": 1, "qz": 2 }), 2.0),
        (json!({ "at": [1.3, 0.4], "fy": 1, "fz": 2 }), 1.0),
    ];
    for (load, size) in loads {
        let wall = panel("quad4", [0.0, 0.0, 4.0, 2.0], 0.0, false);
        let model = with(cantilever("plate-mitc4", false, json!([load])), "/regions/-", wall);
        let sums = default_case(&model).equilibrium;
        assert_close(&[sums["fy"].loads, sums["fz"].loads], &[size, 2.0 * size]);
    }
}
