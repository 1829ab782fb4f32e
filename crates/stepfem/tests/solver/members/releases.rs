//! Releases and semi-rigid ends.

use serde_json::{Value, json};
use stepfem::MassOptions;

use super::{cantilever, circular_frequencies};
use crate::{
    assert_close, assert_refused, clamp, default_case, frame, ids, read, solve, turned, with,
};

const NAMES: [&str; 3] = ["ux", "uy", "rz"];

/// A bit for each of u₁ v₁ φ₁ u₂ v₂ φ₂.
fn releases(bits: usize) -> Value {
    let at = |end: usize| {
        Vec::from_iter((0..3).filter(|i| bits >> (3 * end + i) & 1 == 1).map(|i| NAMES[i]))
    };
    json!({ "start": at(0), "end": at(1) })
}

fn can_move(bits: usize) -> bool {
    let count = |mask: usize| (bits & mask).count_ones();
    count(0b001_001) == 2 || count(0b010_010) == 2 || count(0b110_110) > 2
}

/// A member from node 2 to node 3, at a slope of 3 in 4 and between two others. Nodes 5 and 6 lie on its ends.
fn between_two_others(ends: [usize; 2]) -> Value {
    let points = [[0.0, -2.0], [0.0, 0.0], [4.0, 3.0], [7.0, 3.0], [0.0, 0.0], [4.0, 3.0]];
    let loads = json!([
        { "element": 2, "qx": [1, 2], "qy": [-3, -1], "from": 0.5, "to": 4 },
        { "element": 2, "distance": 3.5, "fy": -4, "mz": 2, "dT": 30, "dT_diff": 10, "dL": 0.01 },
        { "element": 2, "distance": 0, "fx": 0.7, "fy": 0.3, "mz": 0.5 },
        { "node": 3, "fx": 2 },
    ]);
    let mut model = frame(
        &points[..ends[1].max(4)],
        &[[1, 2], ends, [3, 4]],
        json!([clamp(1), clamp(4)]),
        loads,
    );
    model["sections"]["s"] =
        json!({ "E": 1000, "A": 1, "I": 0.2, "GAs": 900, "rho": 2, "alpha": 1e-4, "h": 0.5 });
    with(model, "/probes", json!([{ "name": "p", "at": [1.6, 1.2] }]))
}

/// The same member with nodes of its own, which constraints tie to the others where it is not released.
fn tied_by_constraints(bits: usize) -> Value {
    let directions = [[0.8, 0.6, 0.0], [-0.6, 0.8, 0.0], [0.0, 0.0, 1.0]];
    let tie = |i: usize| {
        let [x, y, z] = directions[i % 3];
        json!({ "terms": [
            { "node": 2 + i / 3, "ux": x, "uy": y, "rz": z },
            { "node": 5 + i / 3, "ux": -x, "uy": -y, "rz": -z },
        ] })
    };
    with(
        between_two_others([5, 6]),
        "/constraints",
        (0..6).filter(|i| bits >> i & 1 == 0).map(tie).collect(),
    )
}

#[test]
fn every_set_of_releases_agrees_with_a_member_that_constraints_tie() {
    for bits in (0..64).filter(|&bits| !can_move(bits)) {
        let model = with(between_two_others([2, 3]), "/elements/1/releases", releases(bits));
        let (got, want) = (default_case(&model), default_case(&tied_by_constraints(bits)));
        let values = |case: &stepfem::CaseResults| {
            let places = [&case.displacements["2"], &case.displacements["3"], &case.probes["p"]];
            Vec::from_iter(places.into_iter().flat_map(|own| NAMES.map(|name| own[name])))
        };
        assert_close(&values(&got), &values(&want));
        let at_end = |case: &stepfem::CaseResults| {
            Vec::from_iter(case.elements["2"].end_forces().map(|own| own.1[1]))
        };
        for (got, want) in at_end(&got).into_iter().zip(at_end(&want)) {
            assert!((got - want).abs() < 1e-10, "{bits:b}");
        }
        for rotary_inertia in [false, true] {
            let mut options = MassOptions::default();
            options.rotary_inertia = rotary_inertia;
            let [got, want] = [model.clone(), tied_by_constraints(bits)]
                .map(|own| circular_frequencies(&own, 4, options));
            assert_close(&got, &want);
        }
    }
}

#[test]
fn releases_that_let_a_member_move_are_a_mechanism_that_names_it() {
    for bits in (0..64).filter(|&bits| can_move(bits)) {
        let model = with(between_two_others([2, 3]), "/elements/1/releases", releases(bits));
        let refusal = solve(&model).unwrap_err();
        assert_eq!((refusal.code(), ids(refusal.elements())), ("mechanism", vec!["2"]), "{bits:b}");
        assert_eq!(json!(refusal)["motion"], json!({}));
    }
}

#[test]
fn a_release_that_frees_a_part_of_the_structure_is_named() {
    for (kind, dof) in [("frame", "ux"), ("frame", "uy"), ("beam", "uy"), ("grillage", "uz")] {
        let mut model =
            with(cantilever(2.0, json!([])), "/elements/0/releases", json!({ "start": [dof] }));
        model["elements"][0]["type"] = json!(kind);
        model["supports"] =
            json!([{ "node": 1, "ux": 0, "uy": 0, "uz": 0, "rx": 0, "ry": 0, "rz": 0 }]);
        let refusal = solve(&model).unwrap_err();
        assert_eq!((refusal.code(), ids(refusal.elements())), ("mechanism", vec!["1"]));
        assert!(
            refusal.to_string().contains(&format!("release of {dof} from element 1 at node 1")),
            "{refusal}"
        );
    }
}

#[test]
fn hinges_and_releases_add_up() {
    let model = between_two_others([2, 3]);
    let hinged = with(model.clone(), "/elements/1/hinges", json!(["start", "end"]));
    let mixed = with(
        with(model, "/elements/1/hinges", json!(["start"])),
        "/elements/1/releases",
        json!({ "start": ["rz"], "end": ["rz"] }),
    );
    assert_eq!(json!(default_case(&hinged)), json!(default_case(&mixed)));
}

/// Two cantilevers that pass on a moment but no shear act as beams with a sliding clamp: M = qℓ²/6 there.
#[test]
fn a_direction_that_every_member_releases_is_idle_at_any_angle() {
    for degrees in [0.0, 90.0, 30.0, -125.0] {
        let points = [0.0, 2.0, 4.0].map(|x| turned([x, 0.0], degrees));
        let loads = json!([1, 2].map(|id| json!({ "element": id, "qy": -3, "axes": "local" })));
        let mut model = frame(&points, &[[1, 2], [2, 3]], json!([clamp(1), clamp(3)]), loads);
        model["elements"][0]["releases"] = json!({ "end": ["uy"] });
        model["elements"][1]["releases"] = json!({ "start": ["uy"] });
        let results = solve(&model).unwrap();
        assert_eq!((results.dofs.free, results.warnings.len()), (2, 0));
        assert_close(&results.cases["default"].elements["1"].moment.unwrap(), &[-4.0, 2.0]);
        assert_eq!(results.cases["default"].displacements["2"].contains_key("uy"), degrees != 0.0);

        let [along, across] = [[5.0, 0.0], [0.0, 5.0]].map(|force| {
            let [fx, fy] =
                turned(force, degrees).map(|own| if own.abs() < 1e-12 { 0.0 } else { own });
            with(model.clone(), "/loads", json!([{ "node": 2, "fx": fx, "fy": fy }]))
        });
        assert_close(&default_case(&along).elements["1"].normal_force.unwrap(), &[2.5; 2]);
        assert_refused(&across, "every member there is released");
        let sprung = with(across, "/springs", json!([{ "node": 2, "uy": 10, "angle": degrees }]));
        let moved = &default_case(&sprung).displacements["2"];
        assert_close(&[moved["ux"], moved["uy"]], &turned([0.0, 0.5], degrees));
    }
}

#[test]
fn a_semi_rigid_end_adds_its_flexibility_however_stiff_or_soft() {
    let (l, loads) = (3.0, json!([{ "node": 2, "fx": 4, "fy": -5 }]));
    for stiffness in [1e-9, 0.1, 70.0, 1e9, 1e25] {
        let joints =
            json!({ "start": { "ux": 2.0 * stiffness, "uy": 3.0 * stiffness, "rz": stiffness } });
        let case = default_case(&with(cantilever(l, loads.clone()), "/elements/0/joints", joints));
        for (x, moved) in [(l, &case.displacements["2"]), (1.0, &case.probes["p"])] {
            let bent = x * x * (3.0 * l - x) / 1200.0 + 1.0 / (3.0 * stiffness) + l * x / stiffness;
            assert_close(&[moved["ux"]], &[4.0 * (x / 1000.0 + 0.5 / stiffness)]);
            assert_close(&[moved["uy"]], &[-5.0 * bent]);
        }
        assert_close(&[case.reactions["1"]["mz"]], &[15.0]);
    }
}

/// A mass on a light cantilever: ω² = 1/(m·δ), with the tip's flexibility δ.
#[test]
fn a_semi_rigid_end_vibrates_with_its_flexibility() {
    for stiffness in [40.0, 1e20] {
        let mut model = with(
            cantilever(3.0, json!([])),
            "/elements/0/joints",
            json!({ "start": { "rz": stiffness } }),
        );
        model["masses"] = json!([{ "node": 2, "m": 2 }]);
        let flexibility: f64 = 27.0 / 600.0 + 9.0 / stiffness;
        assert_close(
            &circular_frequencies(&model, 1, MassOptions::default()),
            &[(2.0 * flexibility).powf(-0.5)],
        );
    }
}

#[test]
fn a_grillage_releases_its_torsion_its_shear_and_its_moment() {
    let fixed = |node| json!({ "node": node, "uz": 0, "rx": 0, "ry": 0 });
    let loads = json!([{ "element": 1, "qz": -6 }, { "element": 1, "distance": 1, "mx": 5, "axes": "local" }]);
    let mut model = frame(&[[0.0, 0.0], [2.4, 3.2]], &[[1, 2]], json!([fixed(1), fixed(2)]), loads);
    (model["elements"][0]["type"], model["sections"]["s"]["GJ"]) = (json!("grillage"), json!(50));
    // qℓ² = 96, and a quarter of the torque goes to the far end.
    for (dof, torsion, moments) in [
        ("rx", [5.0, 0.0], [-8.0, -8.0]),
        ("uz", [3.75, -1.25], [-32.0, 16.0]),
        ("ry", [3.75, -1.25], [-12.0, 0.0]),
    ] {
        let case =
            default_case(&with(model.clone(), "/elements/0/releases", json!({ "end": [dof] })));
        assert_close(&case.elements["1"].torsion.unwrap(), &torsion);
        assert_close(&case.elements["1"].moment.unwrap(), &moments);
    }
    // The spring is as flexible as the three quarters of the member before it.
    let sprung = with(model.clone(), "/elements/0/joints", json!({ "end": { "rx": 50.0 / 3.0 } }));
    assert_close(&default_case(&sprung).elements["1"].torsion.unwrap(), &[30.0 / 7.0, -5.0 / 7.0]);
    let spinning = with(model, "/elements/0/releases", json!({ "start": ["rx"], "end": ["rx"] }));
    assert_eq!(solve(&spinning).unwrap_err().code(), "mechanism");
}

#[test]
fn a_joint_that_the_member_cannot_have_is_refused() {
    let changed = |kind: &str, key: &str, value: Value| {
        with(
            with(cantilever(2.0, json!([])), "/elements/0/type", json!(kind)),
            &format!("/elements/0/{key}"),
            value,
        )
    };
    assert_refused(&changed("truss", "releases", json!({ "end": ["ux"] })), "cannot be released");
    assert_refused(
        &changed("beam-mixed", "joints", json!({ "end": { "rz": 1 } })),
        "cannot be released",
    );
    assert_refused(&changed("beam", "releases", json!({ "end": ["ux"] })), "name uy or rz");
    assert_refused(
        &changed("grillage", "joints", json!({ "end": { "rz": 1 } })),
        "name rx, uz or ry",
    );
    assert_refused(
        &changed("frame", "joints", json!({ "end": { "rz": -1 } })),
        "elements[0].joints.end.rz",
    );
    assert_refused(&changed("frame", "releases", json!({ "middle": ["rz"] })), "middle");
    let both = with(
        changed("frame", "hinges", json!(["end"])),
        "/elements/0/joints",
        json!({ "end": { "rz": 1 } }),
    );
    assert_refused(&both, "At the end of element 1, rz has both");
    assert!(read(&changed("frame", "releases", json!({}))).is_ok());
}

#[test]
fn joints_too_soft_to_compute_with_are_refused() {
    let floating = |k: f64| {
        let joints = json!({ "start": { "ux": k }, "end": { "ux": k } });
        let model = cantilever(2.0, json!([{ "element": 1, "qx": 3 }]));
        with(with(model, "/elements/0/joints", joints), "/supports", json!([clamp(1), clamp(2)]))
    };
    assert_close(&[default_case(&floating(1.0)).reactions["1"]["fx"]], &[-3.0]);
    let refusal = solve(&floating(1e-12)).unwrap_err();
    assert_eq!(refusal.code(), "mechanism");
    assert!(refusal.to_string().contains("very soft joints of element 1"));
}

#[test]
fn a_hint_names_only_a_key_that_is_alike() {
    let refusal = |key: &str| {
        let releases = json!({ key: ["rz"] });
        read(&with(cantilever(2.0, json!([])), "/elements/0/releases", releases))
            .unwrap_err()
            .to_string()
    };
    assert!(refusal("strat").contains("Did you mean \"start\""));
    assert!(!refusal("begin").contains("Did you mean"));
}
