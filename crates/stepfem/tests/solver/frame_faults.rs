//! Frames that must be refused, and awkward ones that must not.

use approx::assert_relative_eq;
use serde_json::{Value, json};

use crate::{
    assert_close, clamp, default_case, frame, ids, line_of, pin, read, solve, turned, with,
};

const PORTAL: [[f64; 2]; 4] = [[0.0, 0.0], [0.0, 3.0], [4.0, 3.0], [4.0, 0.0]];

fn portal(points: &[[f64; 2]], supports: Value) -> Value {
    frame(points, &[[1, 2], [2, 3], [3, 4]], supports, json!([{ "node": 2, "fx": 6 }]))
}

fn with_hinges(model: Value, element: usize, ends: &[&str]) -> Value {
    with(model, &format!("/elements/{element}/hinges"), json!(ends))
}

#[test]
fn a_portal_with_four_hinges_sways_in_any_units_and_direction() {
    for (degrees, size, modulus) in [(0.0, 1.0, 1e3), (17.3, 1e3, 1e12), (-71.0, 1e-3, 1e-6)] {
        let points = PORTAL.map(|point| turned(point, degrees).map(|value| value * size));
        let model = with_hinges(portal(&points, json!([pin(1), pin(4)])), 1, &["start", "end"]);
        let model = with(with(model, "/sections/s/E", json!(modulus)), "/loads", json!([]));
        let refusal = solve(&model).unwrap_err();
        assert_eq!((refusal.code(), ids(refusal.nodes())), ("mechanism", vec!["2", "3"]));
        let shift = |name| refusal.motion()["2"].get(name).copied().unwrap_or(0.0);
        assert_relative_eq!(shift("uy") / shift("ux"), degrees.to_radians().tan(), epsilon = 1e-8);
    }
}

#[test]
fn a_mechanism_names_its_pivot_its_count_and_a_remedy() {
    let model = with_hinges(portal(&PORTAL, json!([pin(1), pin(4)])), 1, &["start", "end"]);
    let refusal = solve(&model).unwrap_err();
    assert_close(&[refusal.motion()["3"]["ux"], refusal.motion()["1"]["rz"]], &[1.0, -1.0 / 3.0]);
    let remedy = "ux at node 2, or remove the hinge of element 2 at node 2.";
    assert!(refusal.to_string().ends_with(remedy), "{refusal}");

    let mechanism = refusal.mechanism().unwrap();
    assert_eq!(mechanism.counting.unwrap().degree, -1);
    let (first, last) = (&mechanism.pivots[0], &mechanism.pivots[7]);
    assert_close(&[first.value], &[4.0 * 200.0 / 3.0]);
    assert_eq!((last.node.as_str(), last.dof.name(), last.value), ("4", "rz", 0.0));

    for repaired in [
        with(model.clone(), "/supports/-", json!({ "node": 2, "ux": 0 })),
        with_hinges(model, 1, &["end"]),
    ] {
        let steps = stepfem::walkthrough(&read(&repaired).unwrap(), None).unwrap();
        assert_eq!(steps.details.counting.unwrap().degree, 0);
    }
}

#[test]
fn enough_supports_in_the_wrong_places_are_a_mechanism() {
    let rollers = [1, 3, 4].map(|node| json!({ "node": node, "uy": 0 }));
    let refusal = solve(&portal(&PORTAL, json!(rollers))).unwrap_err();
    let mechanism = refusal.mechanism().unwrap();
    assert!(mechanism.is_rigid && mechanism.counting.unwrap().degree == 0, "{mechanism:?}");

    let arch = [[0.0, 0.0], [2.0, 1.0], [6.0, 3.0]];
    let flat = frame(&arch, &[[1, 2], [2, 3]], json!([pin(1), pin(3)]), json!([]));
    assert_eq!(ids(solve(&with_hinges(flat, 0, &["end"])).unwrap_err().nodes()), ["2"]);
}

#[test]
fn a_beam_between_two_hinges_holds_nothing() {
    let model = frame(&[[0.0, 0.0], [4.0, 0.0]], &[[1, 2]], json!([clamp(1)]), json!([]));
    let model = with_hinges(with(model, "/elements/0/type", json!("beam")), 0, &["start", "end"]);
    assert_eq!(ids(solve(&model).unwrap_err().nodes()), ["2"]);
}

#[test]
fn a_fine_mesh_neither_hides_nor_fakes_a_mechanism() {
    let load = json!([{ "at": [2, 0], "fy": -3 }]);
    let cantilever = default_case(&line_of("frame", 2.0, 6000, json!([clamp(1)]), load.clone()));
    assert_relative_eq!(cantilever.displacements["6001"]["uy"], -0.04, max_relative = 1e-9);
    for count in [1, 100, 20_000] {
        let pendulum = line_of("frame", 2.0, count, json!([pin(1)]), load.clone());
        assert_eq!(solve(&pendulum).unwrap_err().code(), "mechanism", "{count}");
    }
}

#[test]
fn a_girder_that_is_1e8_times_stiffer_is_as_good_as_rigid() {
    let mut model = portal(&PORTAL, json!([clamp(1), clamp(4)]));
    model["sections"]["rigid"] = json!({ "E": 1e11, "A": 1, "I": 0.2 });
    model["elements"][1]["section"] = json!("rigid");
    // Equal columns share the load.
    assert_relative_eq!(default_case(&model).reactions["4"]["fx"], -3.0, max_relative = 1e-6);
}

#[test]
fn an_all_but_infinite_area_costs_a_straight_beam_no_digits() {
    let model = line_of("frame", 2.0, 100, json!([clamp(1)]), json!([{ "at": [2, 0], "fy": -3 }]));
    let results = solve(&with(model, "/sections/s/A", json!(1e14))).unwrap();
    let tip = results.cases["default"].displacements["101"]["uy"];
    assert_relative_eq!(tip, -0.04, max_relative = 1e-7);
    assert!(results.warnings.is_empty());
}

#[test]
fn a_node_where_every_member_is_hinged_has_no_rotation() {
    let points = [[0.0, 0.0], [4.0, 3.0], [8.0, 0.0]];
    let loads = json!([{ "node": 2, "fy": -6 }]);
    let model = frame(&points, &[[1, 2], [2, 3]], json!([pin(1), pin(3)]), loads);
    let model = with_hinges(with_hinges(model, 0, &["end"]), 1, &["start"]);
    let results = default_case(&model);
    assert_close(&results.elements["1"].normal_force.unwrap(), &[-5.0; 2]);
    assert!(!results.displacements["2"].contains_key("rz"));

    let twisted = with(model, "/loads/0/mz", json!(2));
    let refusal = solve(&twisted).unwrap_err();
    assert_eq!((refusal.code(), ids(refusal.nodes())), ("invalid", vec!["2"]));
    let sprung = with(twisted, "/springs", json!([{ "node": 2, "rz": 8 }]));
    assert_close(&[default_case(&sprung).displacements["2"]["rz"]], &[0.25]);
}

#[test]
fn no_input_is_dropped_silently() {
    let model = frame(&[[0.0, 0.0], [4.0, 0.0]], &[[1, 2]], json!([clamp(1), pin(2)]), json!([]));
    let model = with(model, "/sections/s/alpha", json!(1e-5));
    for (kind, pointer, value, words) in [
        ("truss", "/elements/0/hinges", json!(["end"]), "Remove \"hinges\""),
        ("frame", "/elements/0/hinges", json!(["middle"]), "\"start\" or \"end\""),
        ("truss", "/loads/-", json!({ "element": 1, "dT_diff": 5 }), "does not bend"),
        ("frame", "/loads/-", json!({ "element": 1, "dT_diff": 5 }), "needs \"h\""),
        ("beam", "/loads/-", json!({ "element": 1, "dT": 5 }), "has no ux"),
        ("beam", "/loads/-", json!({ "element": 1, "qx": 5 }), "no ux"),
        ("frame", "/loads/-", json!({ "element": 1, "qz": 5 }), "no uz"),
        ("frame", "/loads/-", json!({ "element": 1, "distance": 4.1, "mz": 1 }), "from 0 to 4"),
        ("frame", "/loads/-", json!({ "gravity": [0, -10] }), "\"rho\""),
        ("frame", "/sections/s/GAs", json!(0), "GAs = 0"),
        ("frame", "/sections/s/bedding", json!(-1), "bedding = "),
        ("beam", "/nodes/1/y", json!(1), "must lie along x"),
    ] {
        let faulty = with(with(model.clone(), "/elements/0/type", json!(kind)), pointer, value);
        let refusal = solve(&faulty).unwrap_err();
        assert!(refusal.code() == "invalid" && refusal.to_string().contains(words), "{refusal}");
    }
}

#[test]
fn a_rigid_half_on_a_fine_mesh_keeps_all_its_forces() {
    let mut model =
        line_of("frame", 1.0, 50, json!([clamp(1)]), json!([{ "at": [2, 0], "fy": -3 }]));
    model["sections"]["rigid"] = json!({ "E": 1e11, "A": 1, "I": 0.2 });
    let half = json!({ "type": "frame", "section": "rigid", "corners": [[1, 0], [2, 0]], "divisions": [50] });
    let results = default_case(&with(model, "/regions/-", half));
    assert_close(&[results.reactions["1"]["fy"], results.reactions["1"]["mz"]], &[3.0, 6.0]);
    assert_close(&results.elements["76"].moment.unwrap(), &[-1.5, -1.44]);
    assert_close(&results.elements["76"].shear_force.unwrap(), &[3.0; 2]);
    // F·(L³ − (L/2)³)/3EI from the soft half, and F·(L/2)³/3EI from the other.
    let tip = -(7.0 + 1e-8) / 200.0;
    assert_close(&[results.displacements["101"]["uy"]], &[tip]);
    assert_close(&[results.elements["100"].extremes["deflection"].min.value], &[tip]);
}

#[test]
fn a_very_short_member_costs_no_balance() {
    let points =
        [[0.0, 0.0], [5.0, 0.0], [5.00001, 0.0], [10.0, 0.0]].map(|point| turned(point, 30.0));
    let supports = json!([pin(1), { "node": 4, "uy": 0, "angle": 30 }]);
    let loads = json!([{ "element": 1, "distance": 5, "fy": -10, "axes": "local" }]);
    let results = default_case(&frame(&points, &[[1, 2], [2, 3], [3, 4]], supports, loads));
    // Its shear force is the difference of two moments of 25 over its length.
    let shear = results.elements["2"].shear_force.unwrap()[0];
    assert_relative_eq!(shear, -5.0, epsilon = 4.0 * f64::EPSILON * 25.0 / 1e-5);
    assert_close(&results.elements["1"].moment.unwrap(), &[0.0, 25.0]);
}

#[test]
fn a_mechanism_points_to_an_open_joint_and_counts_what_is_missing() {
    let points = [[0.0, 3.0], [8.0, 3.0], [4.0, 0.0], [4.0, 3.0]];
    let tee = frame(&points, &[[1, 2], [3, 4]], json!([pin(1), pin(2), pin(3)]), json!([]));
    let refusal = solve(&tee).unwrap_err().to_string();
    assert!(refusal.contains("Node 4 lies on element 1 without joining it"), "{refusal}");
    let adrift = solve(&portal(&PORTAL, json!([]))).unwrap_err().to_string();
    assert!(adrift.contains("At least 3 restraints are missing"), "{adrift}");
}
