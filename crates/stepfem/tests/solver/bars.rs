//! Bars, rings, regions, and loads inside members.

use std::f64::consts::PI;

use serde_json::{Value, json};

use crate::{assert_close, default_case, example, read, solve, truss, with};

pub fn tapered(kind: &str, count: usize) -> Value {
    let model = with(example("tapered-bar"), "/regions/0/type", json!(kind));
    with(model, "/regions/0/divisions", json!([count]))
}

fn loaded(kind: &str, count: usize, loads: Value) -> Value {
    with(tapered(kind, count), "/loads", loads)
}

fn tip(model: &Value) -> f64 {
    default_case(model).probes["tip"]["ux"]
}

/// Agreement with figures that are printed to the given last place.
#[track_caller]
pub fn assert_rounds_to(got: &[f64], want: &[f64], last_place: f64) {
    let agrees = |(got, want): (&f64, &f64)| (got - want).abs() <= last_place / 2.0;
    assert!(got.len() == want.len() && got.iter().zip(want).all(agrees), "{got:?} != {want:?}");
}

#[test]
fn the_coarsest_meshes_match_the_hand_calculation() {
    let check = |kind, count, stiffness: &[f64], u: &[f64], stress: &[f64]| {
        let steps = stepfem::walkthrough(&read(&tapered(kind, count)).unwrap(), None).unwrap();
        let k = &steps.reduced_stiffness;
        let entries =
            if k.len() > 2 { (0..k.len()).map(|i| k[i][i]).collect() } else { k.concat() };
        assert_rounds_to(&entries, stiffness, 0.1);
        assert_rounds_to(&steps.displacements[1..], u, 1e-6);
        let stresses: Vec<f64> =
            steps.results.elements.values().flat_map(|e| e.stress.clone()).collect();
        assert_rounds_to(&stresses, stress, 1e-4);
    };
    check("bar2", 1, &[600.0], &[0.166667], &[0.3333, 0.3333]);
    check("bar2", 2, &[2400.0, -800.0, -800.0, 800.0], &[0.0625, 0.1875], &[0.25, 0.25, 0.5, 0.5]);
    check(
        "bar3",
        1,
        &[3200.0, -1066.7, -1066.7, 866.7],
        &[0.065217, 0.195652],
        &[0.1304, 0.3913, 0.6522],
    );
    check(
        "bar3",
        2,
        &[8533.3, 5600.0, 4266.7, 1333.3],
        &[0.027926, 0.063830, 0.114966, 0.200193],
        &[0.1915, 0.2553, 0.3191, 0.2727, 0.5455, 0.8182],
    );
}

#[test]
fn the_exact_element_is_exact_for_any_taper() {
    for end in [1e-6, 100.0, 499.0, 5e6] {
        let model = with(tapered("bar-exact", 1), "/sections/bar/A", json!([500, end]));
        assert_close(&[tip(&model)], &[50.0 * f64::ln(end / 500.0) / (end - 500.0)]);
    }
    // u = Fℓ/EA₁·(1 − α/2 + α²/3 − …)
    for taper in [0.0, 1e-15, -1e-12, 1e-8] {
        let model =
            with(tapered("bar-exact", 3), "/sections/bar/A", json!([500.0, 500.0 * (1.0 + taper)]));
        approx::assert_relative_eq!(tip(&model), 0.1 * (1.0 - taper / 2.0), max_relative = 1e-14);
    }
}

#[test]
fn the_exact_element_has_exact_nodes_under_a_line_load() {
    // ∫ n(ℓ − x)/(E·A(x)) dx
    let exact = 0.2 / 1000.0 * (625.0 - 156.25 * 5f64.ln());
    assert_close(&[tip(&loaded("bar-exact", 1, json!([{ "element": 1, "qx": 0.2 }])))], &[exact]);
}

#[test]
fn self_weight_follows_the_taper() {
    let model = loaded("bar3", 2, json!([{ "gravity": [10, 0] }]));
    let case = default_case(&with(model, "/sections/bar/rho", json!(1e-4)));
    assert_close(&[case.reactions["1"]["fx"]], &[-1e-3 * 300.0 * 500.0]);
    assert_close(&case.elements["2"].normal_force.unwrap(), &[1e-3 * 200.0 * 250.0, 0.0]);
}

#[test]
fn a_free_bar_expands_without_stress() {
    for kind in ["bar2", "bar5", "bar-exact"] {
        let model = loaded(kind, 1, json!([{ "element": 1, "dT": 10 }]));
        let case = default_case(&with(model, "/sections/bar/alpha", json!(1e-5)));
        assert_close(&[case.probes["tip"]["ux"]], &[0.05]);
        assert!(case.elements["1"].normal_force.unwrap()[0].abs() < 1e-10, "{kind}");
        assert!(kind == "bar-exact" || case.probes["tip"]["sxx"].abs() < 1e-12, "{kind}");
    }
}

#[test]
fn a_region_may_run_to_the_left() {
    let loads = json!([{ "on": [[400, 0], [100, 0]], "qx": [1, 2] }, { "at": [333, 0], "fx": 7 }]);
    let forwards = loaded("bar4", 3, loads);
    let backwards = with(forwards.clone(), "/regions/0/corners", json!([[500, 0], [0, 0]]));
    let backwards = with(backwards, "/sections/bar/A", json!([100, 500]));
    let [a, b] = [forwards, backwards].map(|model| default_case(&model));
    assert_close(
        &[b.probes["tip"]["ux"], b.probes["tip"]["sxx"]],
        &[a.probes["tip"]["ux"], a.probes["tip"]["sxx"]],
    );
    assert_close(&[b.elements["3"].normal_force.unwrap()[1]], &[457.0]);
}

#[test]
fn member_loads_may_be_partial_and_in_either_order() {
    let reaction =
        |load: Value| default_case(&loaded("bar3", 1, json!([load]))).reactions["1"]["fx"];
    assert_close(
        &[reaction(json!({ "element": 1, "qx": [0, 3], "from": 400, "to": 100 }))],
        &[-450.0],
    );
    let at_the_end = loaded("bar2", 1, json!([{ "element": 1, "distance": 500.000001, "fx": 4 }]));
    assert_close(&default_case(&at_the_end).elements["1"].normal_force.unwrap(), &[4.0, 4.0]);
}

#[test]
fn loads_on_a_truss_bar_take_three_kinds_of_axes() {
    let pins = json!([{ "on": [[0, 0], [3, 4]], "ux": 0, "uy": 0 }]);
    for (axes, force) in [("global", [0.0, 5.0]), ("projected", [0.0, 3.0]), ("local", [-4.0, 3.0])]
    {
        let loads = json!([{ "element": 1, "qy": -2, "axes": axes }]);
        let end = &default_case(&truss(&[[0.0, 0.0], [3.0, 4.0]], &[[1, 2]], pins.clone(), loads))
            .reactions["2"];
        assert_close(&[end["fx"], end["fy"]], &force);
    }
}

#[test]
fn a_bar_on_springs_tends_to_the_hyperbolic_solution() {
    let model = with(tapered("bar5", 16), "/sections/bar/A", json!(500));
    let case =
        default_case(&with(model, "/springs", json!([{ "on": [[0, 0], [500, 0]], "ux": 8 }])));
    // λ = √(k/EA) = 0.004
    assert_close(&[case.probes["tip"]["ux"]], &[100.0 * 2f64.tanh() / (5e5 * 0.004)]);
    assert_close(&[case.elements["1"].normal_force.unwrap()[0]], &[100.0 / 2f64.cosh()]);
}

#[test]
fn regions_number_on_and_share_nodes() {
    let second = json!({ "type": "bar3", "section": "bar", "corners": [[500, 0], [600, 0]], "divisions": [1] });
    let model = with(
        with(tapered("bar2", 2), "/regions/-", second),
        "/nodes",
        json!([{ "id": 7, "x": 250 }]),
    );
    let results = solve(&model).unwrap();
    assert!(results.cases["default"].displacements.keys().eq(["7", "8", "9", "10", "11"]));
    assert!(results.warnings.is_empty());
}

#[test]
fn grading_to_equal_area_ratios_lowers_the_error() {
    let model = read(&with(tapered("bar2", 4), "/regions/0/grading", json!([0.2]))).unwrap();
    let steps = stepfem::walkthrough(&model, None).unwrap();
    let places: Vec<f64> = steps.details.nodes.iter().map(|node| node.x).collect();
    assert_rounds_to(&places, &[0.0, 207.04, 345.49, 438.08, 500.0], 0.01);
    assert_rounds_to(&[1.0 - steps.displacements[4] / (0.125 * 5f64.ln())], &[1.3276e-2], 1e-6);
}

#[test]
fn a_ring_has_the_textbook_matrix_and_load_vector() {
    let steps = stepfem::walkthrough(&read(&example("membrane")).unwrap(), None).unwrap();
    let (r1, r2) = (1.0, 2.0);
    let k = 2.0 * PI * 4.0 * (r1 + r2) / 2.0;
    assert_close(&steps.elements[1].stiffness.concat(), &[k, -k, -k, k]);
    let f = [2.0 * r1 + r2, r1 + 2.0 * r2].map(|r| 2.0 * PI * -0.5 * r / 6.0);
    assert_close(&steps.details.elements[1].load_vector, &f);
    let patch = with(example("membrane"), "/loads/0/within", json!([[0, -1], [1.5, 1]]));
    assert_close(&[default_case(&patch).reactions["4"]["fz"]], &[0.5 * PI * 1.5 * 1.5]);
}

#[test]
fn bad_bars_are_named() {
    let bar = json!({ "id": 1, "type": "bar3", "nodes": [2, 4, 3], "section": "bar" });
    for (pointer, value, code, words) in [
        ("/sections/bar/A", json!([500, 0]), "invalid", "A = 0"),
        ("/sections/bar/A", json!([-1, 100]), "invalid", "A = -1"),
        ("/regions/0/divisions", json!([0]), "invalid", "at least 1"),
        ("/regions/0/divisions", json!([2.5]), "invalid", "whole number"),
        ("/regions/0/divisions", json!([1e30]), "too-large", "fewer divisions"),
        ("/regions/0/corners/1", json!([500, 1]), "invalid", "along x"),
        ("/regions/0/type", json!("truss"), "invalid", "constant area"),
        ("/elements", json!([bar]), "invalid", "do not follow"),
        ("/probes/0/at", json!([501, 0]), "invalid", "not on the structure"),
        ("/loads/0", json!({ "at": [10, 0], "fy": 1 }), "invalid", "Nothing can carry fy"),
        (
            "/loads/0",
            json!({ "on": [[0, 0], [600, 0]], "qx": 1 }),
            "invalid",
            "leaves the structure",
        ),
        ("/loads/0", json!({ "element": 1, "distance": 126, "fx": 1 }), "invalid", "from 0 to 125"),
        ("/loads/0", json!({ "element": 1, "fx": 1 }), "invalid", "Add \"distance\""),
        ("/loads/0", json!({ "gravity": [1, 0] }), "invalid", "\"rho\""),
        ("/loads/0", json!({ "pz": 1 }), "invalid", "load per area"),
        ("/supports", json!([]), "mechanism", "rigid body"),
    ] {
        let refusal = solve(&with(tapered("bar2", 4), pointer, value)).unwrap_err();
        assert!(
            refusal.code() == code && refusal.to_string().contains(words),
            "{pointer}: {refusal}"
        );
    }
}
