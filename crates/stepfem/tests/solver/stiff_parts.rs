//! A member that stands for a rigid one keeps its force when it settles or is heated.

use approx::assert_relative_eq;
use serde_json::{Value, json};

use crate::{clamp, default_case, frame, pin, solve, truss, turned, with};

const STIFFNESSES: [f64; 5] = [1e12, 1e15, 1e18, 1e20, 1e24];

fn stiffened(model: Value, element: usize, section: Value) -> Value {
    let model = with(model, "/sections/stiff", section);
    with(model, &format!("/elements/{element}/section"), json!("stiff"))
}

/// N at the start of each element, as the command reports it.
fn normal_forces(model: &Value) -> Vec<f64> {
    let elements = serde_json::to_value(default_case(model).elements).unwrap();
    elements.as_object().unwrap().values().map(|own| own["N"][0].as_f64().unwrap()).collect()
}

#[test]
fn a_stiff_spring_passes_a_settlement_on_to_a_soft_one() {
    for k in STIFFNESSES {
        let model = json!({
            "sections": { "stiff": { "k": k }, "soft": { "k": 1000 } },
            "nodes": [{ "id": 1, "x": 0 }, { "id": 2, "x": 1 }, { "id": 3, "x": 2 }],
            "elements": [
                { "id": 1, "type": "spring", "nodes": [1, 2], "section": "stiff" },
                { "id": 2, "type": "spring", "nodes": [2, 3], "section": "soft" },
            ],
            "supports": [{ "node": 1, "ux": 0.01 }, { "node": 3, "ux": 0 }],
        });
        let force = 0.01 / (1.0 / k + 1e-3);
        let case = default_case(&model);
        assert_relative_eq!(case.reactions["1"]["fx"], force, max_relative = 1e-9);
        for normal_force in normal_forces(&model) {
            assert_relative_eq!(normal_force, -force, max_relative = 1e-9);
        }
        assert!(case.force_scale < 1e5 * force, "{k}: {}", case.force_scale);
    }
}

#[test]
fn a_heated_stiff_bar_pushes_a_soft_one_by_its_free_expansion() {
    for modulus in STIFFNESSES {
        let supports = json!([pin(1), { "node": 2, "uy": 0 }, pin(3)]);
        let loads = json!([{ "element": 1, "dT": 30 }]);
        let bars = truss(&[[0.0, 0.0], [2.0, 0.0], [6.0, 0.0]], &[[1, 2], [2, 3]], supports, loads);
        let model = stiffened(bars, 0, json!({ "E": modulus, "A": 1, "alpha": 1e-5 }));
        // α·ΔT·ℓ over the sum of the two flexibilities.
        let force = 6e-4 / (2.0 / modulus + 4.0 / 1000.0);
        for normal_force in normal_forces(&model) {
            assert_relative_eq!(normal_force, -force, max_relative = 1e-9);
        }
        assert_relative_eq!(default_case(&model).reactions["1"]["fx"], force, max_relative = 1e-9);
    }
}

#[test]
fn a_rigid_prop_that_settles_or_is_heated_bends_a_cantilever() {
    for (degrees, is_heated) in [(0.0, false), (0.0, true), (30.0, false), (30.0, true)] {
        let points = [[0.0, 0.0], [2.0, 0.0], [2.0, -4.0]].map(|point| turned(point, degrees));
        let lift = if is_heated { 0.0 } else { 0.002 };
        let supports = json!([clamp(1), { "node": 3, "ux": 0, "uy": lift, "angle": degrees }]);
        let loads = if is_heated { json!([{ "element": 2, "dT": 50 }]) } else { json!([]) };
        let model = frame(&points, &[[1, 2], [3, 2]], supports, loads);
        let model = with(model, "/elements/1/type", json!("truss"));
        let model = stiffened(model, 1, json!({ "E": 1e15, "A": 1, "alpha": 1e-5 }));
        // 3·EI·δ/ℓ³, with δ = 0.002 either way.
        assert_relative_eq!(normal_forces(&model)[1], -0.15, max_relative = 1e-8);
        assert_relative_eq!(default_case(&model).reactions["1"]["mz"], -0.3, max_relative = 1e-8);
    }
}

#[test]
fn a_stiff_spring_on_a_support_that_settles_hides_no_force() {
    for (stiffness, degrees) in [(1e3, 0.0), (1e13, 0.0), (1e20, 0.0), (1e13, 30.0)] {
        let points = [[0.0, 0.0], [2.0, 0.0]].map(|point| turned(point, degrees));
        let supports = json!([clamp(1), { "node": 2, "uy": 0.002, "angle": degrees }]);
        let springs = json!([{ "node": 2, "uy": stiffness, "angle": degrees }]);
        let case = default_case(&with(
            frame(&points, &[[1, 2]], supports, json!([])),
            "/springs",
            springs,
        ));
        // 3·EI·δ/ℓ³ across the member.
        let [_, fy] = turned([0.0, 0.15], degrees);
        assert_relative_eq!(case.reactions["2"]["fy"], fy, epsilon = 1e-9);
        assert!(case.round_off.force < 1e-6, "{stiffness}");
    }
}

#[test]
fn a_determinate_truss_follows_settlement_and_heat_without_force_or_warning() {
    let settled = (json!([pin(1), { "node": 2, "uy": -0.01 }]), json!([]));
    let heated = (json!([pin(1), { "node": 2, "uy": 0 }]), json!([{ "element": 2, "dT": 40 }]));
    for (supports, loads) in [settled, heated] {
        let points = [[0.0, 0.0], [4.0, 0.0], [1.3, 2.9]];
        let model = truss(&points, &[[1, 2], [2, 3], [3, 1]], supports, loads);
        let model = with(model, "/sections/s/alpha", json!(1e-5));
        assert!(solve(&model).unwrap().warnings.is_empty());
        let round_off = default_case(&model).round_off.force;
        assert!(normal_forces(&model).iter().all(|force| force.abs() <= round_off));
    }
}
