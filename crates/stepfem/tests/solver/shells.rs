//! Folded plates. Expected values come from walls, plates and beam theory.

use nalgebra::{Rotation3, Vector3};
use serde_json::{Value, json};

use crate::{assert_close, default_case, ids, solve, turned, with};

const CORNERS: [[f64; 3]; 4] = [[0.0, 0.0, 0.0], [4.0, 0.5, 0.0], [3.5, 2.0, 0.0], [0.0, 2.5, 0.0]];

fn clamped(line: [[f64; 3]; 2]) -> Value {
    json!({ "on": line, "ux": 0, "uy": 0, "uz": 0, "rx": 0, "ry": 0, "rz": 0 })
}

/// Clamped along its fourth edge, turned in space, and loaded in its own axes.
fn sheet(kind: &str, turn: Rotation3<f64>, load: [f64; 3]) -> Value {
    let placed = |point: [f64; 3]| <[f64; 3]>::from(turn * Vector3::from(point));
    let (corners, [px, py, pz]) = (CORNERS.map(placed), placed(load));
    json!({
        "sections": { "s": { "E": 3e4, "nu": 0.2, "t": 0.2, "rho": 5 } },
        "regions": [{ "type": kind, "section": "s", "corners": corners, "divisions": [4, 3] }],
        "supports": [clamped([corners[3], corners[0]])],
        "loads": [{ "px": px, "py": py, "pz": pz }],
        "probes": [{ "name": "p", "at": placed([2.2, 1.1, 0.0]) }],
    })
}

fn probe(model: &Value, names: &[&str]) -> Vec<f64> {
    let probes = default_case(model).probes;
    names.iter().map(|&name| probes["p"][name]).collect()
}

#[test]
fn lying_flat_without_the_drilling_spring_it_is_a_wall_and_a_plate() {
    let flat = Rotation3::identity();
    let shell = with(sheet("shell4", flat, [1.0, 2.0, 3.0]), "/sections/s/drilling", json!(0));
    let (wall, plate) =
        (["ux", "uy", "sxx", "syy", "sxy"], ["uz", "rx", "ry", "mxx", "myy", "mxy", "vx"]);
    assert_close(
        &probe(&shell, &wall),
        &probe(&sheet("quad4-hybrid", flat, [1.0, 2.0, 0.0]), &wall),
    );
    assert_close(
        &probe(&shell, &plate),
        &probe(&sheet("plate-mitc4", flat, [0.0, 0.0, 3.0]), &plate),
    );

    let [sprung] = probe(&sheet("shell4", flat, [1.0, 2.0, 3.0]), &["uy"])[..] else { panic!() };
    assert!((sprung / probe(&shell, &["uy"])[0] - 1.0).abs() < 1e-3);
}

#[test]
fn turning_it_in_space_or_reversing_its_corners_changes_nothing() {
    let load = [1.0, 2.0, 3.0];
    let flat = sheet("shell4", Rotation3::identity(), load);
    for angles in [
        [0.4, -0.7, 2.0],
        [std::f64::consts::FRAC_PI_2, 0.0, 0.0],
        [0.0, std::f64::consts::FRAC_PI_2, 0.0],
    ] {
        let turn = Rotation3::from_euler_angles(angles[0], angles[1], angles[2]);
        let mut model = sheet("shell4", turn, load);
        let back = turn.inverse() * Vector3::from_vec(probe(&model, &["ux", "uy", "uz"]));
        assert_close(back.as_slice(), &probe(&flat, &["ux", "uy", "uz"]));

        let stresses = probe(&model, &["mxx", "mxy", "vy", "sxx", "sxy"]);
        model["regions"][0]["corners"].as_array_mut().unwrap().swap(1, 3);
        model["regions"][0]["divisions"] = json!([3, 4]);
        assert_close(&probe(&model, &["mxx", "mxy", "vy", "sxx", "sxy"]), &stresses);
    }
}

#[test]
fn a_sloping_face_without_the_drilling_spring_is_a_mechanism() {
    let model = sheet("shell4", Rotation3::from_euler_angles(0.5, 0.0, 0.0), [0.0, 0.0, 1.0]);
    let refusal = solve(&with(model, "/sections/s/drilling", json!(0))).unwrap_err();
    assert_eq!(refusal.code(), "mechanism");
    assert!(refusal.motion().values().flat_map(|own| own.keys()).all(|dof| dof.starts_with('r')));
}

#[test]
fn a_warped_element_is_refused_and_a_slight_warp_keeps_equilibrium() {
    let mut model =
        with(sheet("shell4", Rotation3::identity(), [1.0, 2.0, 3.0]), "/probes", json!([]));
    model["regions"][0]["corners"][2][2] = json!(0.1);
    let results = solve(&model).unwrap();
    assert!(results.warnings.is_empty());
    assert_eq!(results.cases[0].equilibrium.len(), 6);
    results.cases[0]
        .equilibrium
        .values()
        .for_each(|sums| assert_close(&[sums.reactions], &[-sums.loads]));

    model["regions"][0]["corners"][2][2] = json!(2);
    let refusal = solve(&model).unwrap_err();
    assert_eq!((refusal.code(), ids(refusal.elements())), ("element-shape", vec!["1"]));
    assert!(refusal.to_string().contains("warped"));
}

/// A cantilever of 20, with a flange of 1 × 0.05 at z = 0 and a web of 1 × 0.05 below it.
fn tee(loads: Value) -> Value {
    let face = |[y, z]: [f64; 2], count: usize| json!({ "type": "shell4", "section": "s", "corners": [[0, 0, 0], [20, 0, 0], [20, y, z], [0, y, z]], "divisions": [40, count] });
    json!({
        "sections": { "s": { "E": 1e8, "nu": 0, "t": 0.05, "rho": 2 } },
        "regions": [face([0.5, 0.0], 1), face([-0.5, 0.0], 1), face([0.0, -1.0], 2)],
        "supports": [clamped([[0.0, -0.5, 0.0], [0.0, 0.5, 0.0]]), clamped([[0.0; 3], [0.0, 0.0, -1.0]])],
        "loads": loads,
        "probes": [{ "name": "p", "at": [20, 0, -0.5] }],
        "cuts": [
            { "name": "flange", "on": [[10.25, -0.5, 0], [10.25, 0.5, 0]] },
            { "name": "web", "on": [[10.25, 0, -1], [10.25, 0, 0]] },
        ],
    })
}

#[test]
fn a_slender_t_beam_follows_beam_theory() {
    let case = default_case(&tee(json!([{ "on": [[20, 0, 0], [20, 0, -1]], "qz": -1 }])));
    let inertia = 0.05 / 12.0 + 0.1 * 0.25 * 0.25 + 0.05f64.powi(3) / 12.0;
    let within =
        |got: f64, want: f64| assert!((got / want - 1.0).abs() < 0.01, "{got} against {want}");
    within(case.probes["p"]["uz"], -8000.0 / (3e8 * inertia));
    within(case.cuts["flange"]["N"], 9.75 * 0.25 * 0.05 / inertia);
    within(case.cuts["web"]["N"], -9.75 * 0.25 * 0.05 / inertia);
    within(case.cuts["flange"]["width"], 1.0);
    assert!(case.singular.is_empty());
}

#[test]
fn loads_in_space_keep_their_resultant() {
    for (load, sums) in [
        (json!({ "gravity": [1, 2, -10] }), [4.0, 8.0, -40.0]),
        (json!({ "pz": -1, "within": [[0.2, -1], [3.2, 0.25]] }), [0.0, 0.0, -2.25]),
        (json!({ "py": 1, "within": [[0, -1, -0.2], [2, 1, -0.9]] }), [0.0, 1.4, 0.0]),
        (json!({ "on": [[1, 0, 0], [4, 0, 0]], "qz": -1 }), [0.0, 0.0, -3.0]),
        (json!({ "on": [[1, 0, -0.1], [1.4, 0, -0.4]], "qx": 2 }), [1.0, 0.0, 0.0]),
        (json!({ "at": [1.1, 0, -0.3], "fy": 5 }), [0.0, 5.0, 0.0]),
    ] {
        let model = with(with(tee(json!([load])), "/cuts", json!([])), "/probes", json!([]));
        let short = model.to_string().replace("[40,", "[8,");
        let balance = default_case(&serde_json::from_str(&short).unwrap()).equilibrium;
        assert_close(&["fx", "fy", "fz"].map(|force| balance[force].loads), &sums);
    }
    let beside = solve(&tee(json!([{ "at": [1.1, 0.3, -0.3], "fy": 5 }])));
    assert_eq!(beside.unwrap_err().code(), "invalid");
}

#[test]
fn no_mean_crosses_a_fold() {
    // The web, 1 deep, is stretched downwards. The flange above it is not.
    let mut model = tee(json!([{ "on": [[0, 0, -1], [20, 0, -1]], "qz": -1 }]));
    model["supports"] = json!([clamped([[0.0; 3], [20.0, 0.0, 0.0]])]);
    let case = default_case(&model);
    assert_close(
        &[case.stresses["s"]["5"]["syy"], case.estimate.unwrap().error, case.probes["p"]["syy"]],
        &[0.0, 0.0, 20.0],
    );
}

#[test]
fn a_clamped_edge_holds_everything_in_any_direction() {
    let right = std::f64::consts::FRAC_PI_2;
    for angles in [[0.0; 3], [0.4, -0.7, 2.0], [right, 0.0, 0.0]] {
        let turn = Rotation3::from_euler_angles(angles[0], angles[1], angles[2]);
        let mut model = sheet("shell4", turn, [1.0, 2.0, 3.0]);
        let names = ["ux", "uy", "uz", "mxx", "sxx"];
        let spelled_out = probe(&model, &names);
        model["supports"] = json!([{ "on": model["supports"][0]["on"], "edge": "clamped" }]);
        assert_close(&probe(&model, &names), &spelled_out);
    }
}

#[test]
fn half_a_roof_with_a_symmetry_edge_deflects_like_the_whole() {
    let placed = |x: f64, y: f64| {
        let [east, north] = turned([x, y], 30.0);
        [east, north, 1.0 - y.abs() / 2.0]
    };
    let face = |y: f64| {
        let corners = [placed(0.0, 0.0), placed(5.0, 0.0), placed(5.0, y), placed(0.0, y)];
        json!({ "type": "shell4", "section": "s", "corners": corners, "divisions": [4, 2] })
    };
    let gable = |y: f64| clamped([placed(0.0, 0.0), placed(0.0, y)]);
    let ridge = json!({ "on": [placed(0.0, 0.0), placed(5.0, 0.0)], "edge": "symmetry" });
    let roof = |regions: Value, supports: Value| {
        let model = json!({
            "sections": { "s": { "E": 3e4, "nu": 0.2, "t": 0.1 } },
            "regions": regions,
            "supports": supports,
            "loads": [{ "pz": -1 }],
            "probes": [{ "name": "p", "at": placed(5.0, 2.0) }],
        });
        probe(&model, &["ux", "uy", "uz"])
    };
    assert_close(
        &roof(json!([face(2.0)]), json!([gable(2.0), ridge])),
        &roof(json!([face(2.0), face(-2.0)]), json!([gable(2.0), gable(-2.0)])),
    );
}

#[test]
fn an_upright_edge_can_only_be_clamped() {
    for edge in ["simple", "symmetry"] {
        let support = json!([{ "on": [[0, 0, 0], [0, 0, -1]], "edge": edge }]);
        let refusal = solve(&with(tee(json!([])), "/supports", support)).unwrap_err();
        assert_eq!(refusal.code(), "invalid");
        assert!(refusal.to_string().contains("upright"), "{refusal}");
    }
}

#[test]
fn probes_around_a_round_tank_agree_where_the_axes_of_its_faces_flip() {
    const FACES: u32 = 32;
    let at = |i: u32, z: f64| {
        let angle = std::f64::consts::TAU * f64::from(i) / f64::from(FACES);
        [5.0 * angle.cos(), 5.0 * angle.sin(), z]
    };
    let each = |entry: &dyn Fn(u32) -> Value| (0..FACES).map(entry).collect::<Value>();
    let face = |i| {
        let corners = [at(i, 0.0), at(i + 1, 0.0), at(i + 1, 4.0), at(i, 4.0)];
        json!({ "type": "shell4", "section": "s", "corners": corners, "divisions": [1, 8] })
    };
    let probes = default_case(&json!({
        "sections": { "s": { "E": 3e7, "nu": 0.2, "t": 0.2 } },
        "regions": each(&face),
        "supports": each(&|i| clamped([at(i, 0.0), at(i + 1, 0.0)])),
        "loads": each(&|i| json!({ "at": at(i, 4.0), "fx": at(i, 0.0)[0], "fy": at(i, 0.0)[1] })),
        "probes": each(&|i| json!({ "name": i.to_string(), "at": at(i, 3.25) })),
    }))
    .probes;
    let sizes: Vec<f64> = probes.values().map(|values| values["myy"].abs()).collect();
    assert!(sizes[0] > 0.1, "{sizes:?}");
    assert_close(&sizes, &vec![sizes[8]; sizes.len()]);
}

#[test]
fn a_strip_under_even_stress_is_effective_over_its_whole_width() {
    let width = |load: Value| {
        let corners = json!([[0, 0], [4, 0], [4, 2], [0, 2]]);
        let case = default_case(&json!({
            "sections": { "s": { "E": 3e4, "nu": 0, "t": 0.2 } },
            "regions": [{ "type": "shell4", "section": "s", "corners": corners, "divisions": [4, 1] }],
            "supports": [clamped([[0.0; 3], [0.0, 2.0, 0.0]])],
            "loads": [load],
            "cuts": [{ "name": "between elements", "on": [[2, 0], [2, 2]] }],
        }));
        case.cuts["between elements"]["width"]
    };
    assert!((width(json!({ "px": 3 })) - 2.0).abs() < 1e-3);
    assert_eq!(width(json!({ "py": 3 })), 0.0);
}
