//! Lack of fit and point masses.

use serde_json::json;
use stepfem::MassOptions;

use super::{cantilever, circular_frequencies};
use crate::{
    assert_close, assert_refused, clamp, default_case, frame, read, solve, warning_codes, with,
};

/// Forced between two fixed nodes, it carries N = −k·Δℓ. With one end free, it carries nothing.
#[test]
fn a_lack_of_fit_is_pressed_out_or_moves_the_free_end() {
    for (kind, nodes) in [
        ("spring", [1, 2]),
        ("spring", [2, 1]),
        ("truss", [2, 1]),
        ("bar2", [2, 1]),
        ("bar-exact", [1, 2]),
        ("frame", [1, 2]),
    ] {
        let mut model = frame(
            &[[0.0, 0.0], [2.0, 0.0]],
            &[nodes],
            json!([clamp(1), clamp(2)]),
            json!([{ "element": 1, "dL": 0.01 }]),
        );
        model["elements"][0]["type"] = json!(kind);
        model["sections"]["s"] = json!({ "E": 250, "A": 4, "I": 1, "k": 500 });
        let fixed = default_case(&model);
        assert_close(&fixed.elements["1"].normal_force.unwrap(), &[-5.0; 2]);
        assert_close(&[fixed.reactions["2"]["fx"]], &[-5.0]);
        fixed.elements["1"].stress.iter().for_each(|&stress| assert_close(&[stress], &[-1.25]));

        let free = default_case(&with(model, "/supports/1", json!({ "node": 2, "uy": 0 })));
        assert_close(&[free.displacements["2"]["ux"]], &[0.01]);
        assert!(free.elements["1"].normal_force.unwrap()[0].abs() < 1e-12, "{kind}");
    }
}

#[test]
fn a_lack_of_fit_needs_a_whole_member_with_an_axial_force() {
    let model = cantilever(2.0, json!([{ "element": 1, "dL": 0.01 }]));
    assert_refused(
        &with(model.clone(), "/elements/0/type", json!("beam")),
        "\"dL\" would do nothing",
    );
    assert_refused(&with(model.clone(), "/loads/0/from", json!(1)), "from");
    assert_refused(&with(model, "/loads/0", json!({ "node": 2, "dL": 0.01 })), "dL");
}

#[test]
fn a_point_mass_weighs_and_vibrates_without_any_density() {
    let mut model = cantilever(2.0, json!([{ "gravity": [1, -10] }]));
    model["masses"] = json!([{ "at": [2, 0], "m": 1 }, { "node": 2, "m": 2 }]);
    let held = &default_case(&model).reactions["1"];
    assert_close(&[held["fx"], held["fy"], held["mz"]], &[-3.0, 30.0, 60.0]);
    // 3EI/ℓ³ = 75 and EA/ℓ = 500.
    assert_close(
        &circular_frequencies(&model, 5, MassOptions::default()),
        &[5.0, (500.0_f64 / 3.0).sqrt()],
    );
}

#[test]
fn rotary_inertia_acts_without_being_asked_for() {
    let model = with(cantilever(2.0, json!([])), "/masses", json!([{ "node": 2, "Jz": 4 }]));
    // EI/ℓ = 100.
    assert_close(&circular_frequencies(&model, 3, MassOptions::default()), &[5.0]);
}

#[test]
fn a_mass_that_cannot_act_is_reported() {
    let massed = |mass| with(cantilever(2.0, json!([])), "/masses", json!([mass]));
    assert_eq!(warning_codes(&massed(json!({ "node": 2, "m": 1, "Jx": 1 }))), ["no-effect"]);
    assert_refused(&massed(json!({ "node": 2, "m": -1 })), "masses[0].m");
    assert_refused(&massed(json!({ "node": 2 })), "masses[0]");
    assert_refused(&massed(json!({ "at": [0.7, 0], "m": 1 })), "no node");
    let loose = with(massed(json!({ "node": 3, "m": 1 })), "/nodes/-", json!({ "id": 3, "x": 9 }));
    assert_eq!(solve(&loose).unwrap_err().code(), "unconnected-node");
    let hinged =
        with(massed(json!({ "node": 2, "m": 1, "Jz": 1 })), "/elements/0/hinges", json!(["end"]));
    let refusal = stepfem::modes(&read(&hinged).unwrap(), 1, MassOptions::default()).unwrap_err();
    assert!(refusal.to_string().contains("Nothing holds the mass on node 2"), "{refusal}");
}
