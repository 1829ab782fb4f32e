//! Edges, springs, bedding, grillage members, and what is refused.

use serde_json::json;
use stepfem::teaching::{self, Field};

use super::*;
use crate::{assert_close, default_case, read, solve, turned, with};

#[test]
fn skew_edges_hold_what_straight_ones_do() {
    let solved = |kind, degrees: f64| {
        let corners =
            [[0.0, 0.0], [5.0, 0.0], [5.0, 3.0], [0.0, 3.0]].map(|corner| turned(corner, degrees));
        let probes = default_case(&plate(
            kind,
            corners,
            [5, 4],
            ["simple", "clamped", "symmetry", "simple"],
            [0.3, 0.3],
        ))
        .probes;
        [
            1e5 * probes["centre"]["uz"],
            probes["centre"]["m1"],
            probes["centre"]["m2"],
            probes["edge"]["m1"],
        ]
    };
    for degrees in [30.0, 90.0, 137.0, -100.0] {
        for kind in &TYPES[1..] {
            assert_close(&solved(kind, degrees), &solved(kind, 0.0));
        }
    }
}

#[test]
fn a_quarter_with_symmetry_edges_equals_the_whole() {
    // A mesh of triangles is not symmetric.
    for kind in &TYPES[..4] {
        let whole = &default_case(&square(kind, 4, "clamped", 0.2)).probes["centre"];
        let quarter = plate(
            kind,
            [[2.0, 2.0], [2.0, 0.0], [0.0, 0.0], [0.0, 2.0]],
            [2, 2],
            ["symmetry", "clamped", "clamped", "symmetry"],
            [0.3, 0.2],
        );
        let own = &default_case(&with(quarter, "/probes/0/at", json!([2, 2]))).probes["centre"];
        assert_close(&[1e5 * own["uz"], own["mxx"]], &[1e5 * whole["uz"], whole["mxx"]]);
    }
}

#[test]
fn a_bedded_plate_under_an_even_load_sinks_without_bending() {
    for kind in TYPES {
        let case =
            default_case(&with(square(kind, 3, "", 0.3), "/sections/s/bedding", json!(20000)));
        let centre = &case.probes["centre"];
        assert_close(
            &[
                2e4 * centre["uz"],
                centre["pressure"],
                centre["mxx"],
                case.equilibrium["fz"].reactions,
            ],
            &[-10.0, 10.0, 0.0, 160.0],
        );
    }
}

/// Hertz: a force on a wide bedded plate sinks by P/(8·√(cD)).
#[test]
fn a_force_on_a_wide_raft_sinks_as_hertz_found() {
    let mut model = plate(
        "plate-bfs",
        SQUARE.map(|corner| corner.map(|x| 3.0 * x)),
        [24, 24],
        [""; 4],
        [0.2, 0.2],
    );
    model["sections"]["s"]["bedding"] = json!(20000);
    model["loads"] = json!([{ "at": [6, 6], "fz": -100 }]);
    let case = default_case(&model);
    assert_within(
        case.probes["centre"]["uz"],
        -100.0 / (8.0 * (2e4 * rigidity(0.2, 0.2)).sqrt()),
        0.006,
    );
    assert_eq!(
        case.singular.into_iter().collect::<Vec<_>>(),
        [("centre".to_owned(), "point-load")]
    );
}

#[test]
fn springs_along_the_edges_carry_a_strip_like_a_beam() {
    let mut model = plate("plate-bfs", SQUARE, [4, 2], [""; 4], [0.0, 0.2]);
    // With this rotational stiffness, the ends take half of the fixed-end moment.
    let rotation = 2.0 * rigidity(0.0, 0.2) / 4.0;
    model["springs"] =
        json!([0, 4].map(|x| json!({ "on": [[x, 0], [x, 4]], "uz": 5000, "ry": rotation })));
    let case = default_case(&model);
    let left = &case.totals.unwrap().springs[0];
    assert_close(
        &[left["fz"], left["my"], 5000.0 * case.probes["edge"]["uz"]],
        &[80.0, -4.0 * 160.0 / 24.0, -20.0],
    );
}

#[test]
fn a_skew_grillage_member_has_the_forces_of_a_beam_and_a_shaft() {
    let model = json!({
        "sections": { "s": { "E": 1000, "I": 2, "GJ": 500 } },
        "regions": [{ "type": "grillage", "section": "s", "corners": [[0, 0], [3, 4]], "divisions": [1] }],
        "supports": [{ "node": 1, "uz": 0, "rx": 0, "ry": 0 }],
        "loads": [{ "element": 1, "qz": -2 }, { "element": 1, "distance": 4, "mx": 7, "axes": "local" }],
        "probes": [{ "name": "middle", "at": [1.5, 2] }],
    });
    let case = default_case(&model);
    let (member, tip) = (&case.elements["1"], &case.displacements["2"]);
    let forces = [member.shear_force, member.moment, member.torsion].map(Option::unwrap).concat();
    assert_close(&forces, &[10.0, 0.0, -25.0, 0.0, 7.0, 0.0]);
    let twist = 0.6 * tip["rx"] + 0.8 * tip["ry"];
    assert_close(
        &[tip["uz"], twist, case.probes["middle"]["uz"]],
        &[-1250.0 / 16000.0, 28.0 / 500.0, -17.0 * 1250.0 / 384.0 / 2000.0],
    );
    assert_eq!(member.extremes.keys().copied().collect::<Vec<_>>(), ["T", "V", "M", "deflection"]);
}

#[test]
fn beams_under_a_strip_share_its_moment_by_stiffness() {
    let mut model = plate("plate-bfs", SQUARE, [4, 1], ["", "simple", "", "simple"], [0.0, 0.2]);
    // Each edge beam is as stiff as half the slab, and is loaded like it.
    model["sections"]["beam"] = json!({ "E": E, "I": 2.0 * 0.008 / 12.0 });
    for y in [0, 4] {
        let beam = json!({ "type": "grillage", "section": "beam", "corners": [[0, y], [4, y]], "divisions": "mesh" });
        model =
            with(with(model, "/regions/-", beam), "/loads/-", json!({ "at": [2, y], "fz": -6 }));
    }
    model["loads"][0] = json!({ "on": [[2, 0], [2, 4]], "qz": -3 });
    let case = default_case(&model);
    assert_close(
        &[case.elements["6"].moment.unwrap()[1], case.probes["centre"]["mxx"]],
        &[6.0, 3.0],
    );
}

#[test]
fn a_slab_that_can_tip_is_refused_with_its_motion() {
    for kind in TYPES {
        for divisions in [2, 12] {
            let model = plate(kind, SQUARE, [divisions; 2], ["simple", "", "", ""], [0.3, 0.2]);
            let refusal = solve(&model).unwrap_err();
            assert!(
                refusal.code() == "mechanism" && refusal.to_string().contains("rigid body"),
                "{refusal}"
            );
            let (field, _) = Field::refused(&read(&model).unwrap(), &refusal).unwrap();
            assert_within(field.at([1.0, 3.0], false)["uz"], 0.75, 1e-6);
        }
    }
}

#[test]
fn bad_plates_are_refused_with_their_cause() {
    for (pointer, value, code, words) in [
        ("/regions/0/corners/2", json!([5, 4]), "element-shape", "plate-mitc4"),
        ("/supports/0/edge", json!("hinged"), "invalid", "\"simple\""),
        ("/supports/0/rx", json!(0), "invalid", "\"edge\""),
        ("/supports/0", json!({ "at": [0, 0], "edge": "simple" }), "invalid", "\"edge\""),
        ("/loads/0", json!({ "px": 1 }), "invalid", "no ux"),
        ("/envelopes", json!({ "e": { "one_of": ["defualt"] } }), "invalid", "\"default\""),
        ("/envelopes", json!({ "e": {} }), "invalid", "one_of"),
    ] {
        let refusal = solve(&with(square("plate-bfs", 2, "simple", 0.2), pointer, value))
            .map(|_| ())
            .expect_err(pointer);
        assert!(refusal.code() == code && refusal.to_string().contains(words), "{refusal}");
    }
}

#[test]
fn a_file_and_other_units_keep_edges_and_bedding() {
    let mut model =
        with(square("plate-bfs", 2, "simple", 0.2), "/sections/s/bedding", json!(20000));
    model["units"] = json!({ "length": "m", "force": "kN" });
    model["supports"]
        .as_array_mut()
        .unwrap()
        .iter_mut()
        .for_each(|support| support["uz"] = json!(-0.001));
    let converted = teaching::converted(&read(&model).unwrap(), "mm", "N").unwrap();
    assert!(converted.to_json().contains(r#""edge":"simple","uz":-1"#));
    let [own, other] = [default_case(&model), stepfem::solve(&converted).unwrap().cases[0].clone()]
        .map(|case| case.probes);
    assert_close(
        &[other["centre"]["uz"], other["centre"]["mxx"] / 1e3],
        &[1e3 * own["centre"]["uz"], own["centre"]["mxx"]],
    );
}

#[test]
fn a_quarter_in_triangles_has_the_tabulated_values() {
    for kind in &TYPES[4..] {
        let corners =
            [[2.0, 2.0], [2.0, 0.0], [0.0, 0.0], [0.0, 2.0]].map(|corner| turned(corner, 25.0));
        let quarter = plate(
            kind,
            corners,
            [6, 6],
            ["symmetry", "clamped", "clamped", "symmetry"],
            [0.3, 0.2],
        );
        let centre =
            &default_case(&with(quarter, "/probes/0/at", json!(corners[0]))).probes["centre"];
        assert_within(centre["uz"], -0.00126532 * 2560.0 / rigidity(0.3, 0.2), 1e-4);
        assert_within(centre["mxx"], 0.022905 * 160.0, 1e-3);
    }
}
