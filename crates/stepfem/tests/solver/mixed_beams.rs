//! The mixed beam, whose system is indefinite. EI = 200 throughout.

use serde_json::{Value, json};

use crate::{assert_close, clamp, default_case, ids, line_of, pin, read, solve, with};

fn span(count: usize, supports: Value) -> Value {
    let model =
        line_of("beam-mixed", 4.0, count, supports, json!([{ "on": [[0, 0], [4, 0]], "qy": -3 }]));
    with(model, "/probes", json!([{ "name": "middle", "at": [2, 0] }]))
}

#[test]
fn nodal_moments_are_exact_and_the_deflection_converges_quadratically() {
    for count in [2, 4, 8, 400] {
        let results = solve(&span(count, json!([pin(1), pin(count + 1)]))).unwrap();
        assert_eq!(results.dofs.free, 2 * count + 2);
        let middle = &results.cases["default"].probes["middle"];
        // What the chords of the parabola M miss is on average q·h²/12, a constant moment.
        let missed = 3.0 * (4.0 / count as f64).powi(2) / 12.0 * 16.0 / 8.0;
        assert_close(&[middle["M"], 200.0 * middle["uy"]], &[6.0, -10.0 + missed]);
    }
}

#[test]
fn a_cantilever_with_end_loads_is_exact_in_either_direction() {
    for corners in [json!([[0, 0], [4, 0]]), json!([[4, 0], [0, 0]])] {
        let supports = json!([{ "at": [0, 0], "uy": 0, "rz": 0 }]);
        let model = with(
            with(span(3, supports), "/regions/0/corners", corners),
            "/loads",
            json!([{ "at": [4, 0], "fy": -3, "mz": 5 }]),
        );
        let case = default_case(&with(model, "/probes/0/at", json!([4, 0])));
        let (tip, root) = (&case.probes["middle"], &case.reactions[0]);
        assert_close(
            &[200.0 * tip["uy"], 200.0 * tip["rz"], tip["M"]],
            &[-64.0 + 40.0, -24.0 + 20.0, 5.0],
        );
        assert_close(&[root["fy"], root["mz"], case.equilibrium["mz"].reactions], &[3.0, 7.0, 7.0]);
    }
}

#[test]
fn an_element_reports_the_parabola_and_the_raw_line() {
    let first = &default_case(&span(2, json!([pin(1), pin(3)]))).elements["1"];
    assert_close(&first.shear_force.unwrap(), &[6.0, 0.0]);
    assert_close(&[first.moment.unwrap(), first.raw["V"]].concat(), &[0.0, 6.0, 3.0, 3.0]);
}

#[test]
fn heat_shear_springs_and_a_bedding_act_as_in_a_beam() {
    let heated = with(
        span(2, json!([clamp(1), clamp(3)])),
        "/loads",
        json!([1, 2].map(|id| json!({ "element": id, "dT_diff": 10 }))),
    );
    let heated = with(with(heated, "/sections/s/alpha", json!(1e-3)), "/sections/s/h", json!(0.5));
    assert_close(&[default_case(&heated).probes["middle"]["M"]], &[-200.0 * 0.02]);

    let tip_load = json!([{ "at": [4, 0], "fy": -3 }]);
    let mut soft =
        with(with(span(2, json!([pin(1)])), "/loads", tip_load), "/sections/s/GAs", json!(50));
    soft["springs"] = json!([{ "node": 1, "rz": 100 }]);
    assert_close(&[default_case(&soft).displacements["3"]["uy"]], &[-0.32 - 0.24 - 0.48]);

    let floating = with(span(3, json!([])), "/sections/s/bedding", json!(30));
    assert_close(&[default_case(&floating).probes["middle"]["uy"]], &[-0.1]);
}

#[test]
fn it_joins_an_ordinary_beam_at_its_end_only() {
    let beam =
        json!({ "type": "beam", "section": "s", "corners": [[4, 0], [6, 0]], "divisions": [1] });
    let model = with(
        with(span(2, json!([clamp(1)])), "/regions/-", beam),
        "/loads",
        json!([{ "at": [6, 0], "fy": -3 }]),
    );
    assert_close(&[default_case(&model).displacements["4"]["uy"]], &[-216.0 / 200.0]);

    for (list, entry) in [("/supports/-", clamp(2)), ("/loads/-", json!({ "node": 2, "mz": 1 }))] {
        let refusal = solve(&with(model.clone(), list, entry)).unwrap_err();
        assert_eq!((refusal.code(), ids(refusal.nodes())), ("invalid", vec!["2"]));
        assert!(refusal.to_string().contains("cannot jump"));
    }
}

#[test]
fn one_pin_is_a_mechanism() {
    for count in [1, 5, 200] {
        let refusal = solve(&span(count, json!([pin(1)]))).unwrap_err();
        assert_eq!((refusal.code(), refusal.nodes().len()), ("mechanism", count));
    }
}

#[test]
fn it_vibrates_like_a_beam() {
    let model = read(&span(40, json!([pin(1), pin(41)]))).unwrap();
    let lowest = stepfem::modes(&model, 2, Default::default()).unwrap().frequencies;
    let exact = std::f64::consts::PI / 32.0 * (200f64 / 3.0).sqrt();
    assert!(
        (lowest[0] / exact - 1.0).abs() < 1e-3 && (lowest[1] / exact - 4.0).abs() < 1e-2,
        "{lowest:?}"
    );
}
