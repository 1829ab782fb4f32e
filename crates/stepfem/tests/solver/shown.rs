//! What the page is given to show: forces along members, round-off, signs of cuts and typed numbers.

use std::f64::consts::{FRAC_1_SQRT_2, SQRT_2};

use serde_json::{Value, json};
use stepfem::teaching::DecimalMark;
use stepfem::teaching::{Exercise, Field, Task, evaluate};
use stepfem::{Language, Walkthrough};

use crate::{
    assert_close, clamp, concrete, default_case, frame, line_of, panel, pin, read, truss, with,
};

fn shown(model: &Value) -> Walkthrough {
    stepfem::walkthrough(&read(model).unwrap(), None).unwrap().without_round_off()
}

/// The greatest and the least N of an element, and their places.
fn axial_extremes(steps: &Walkthrough, element: usize) -> [f64; 4] {
    let of = steps.details.elements[element].courses["N"].extremes;
    [of.max.value, of.max.distance, of.min.value, of.min.distance]
}

#[test]
fn a_held_bar_under_a_line_load_runs_from_tension_to_compression() {
    let supports = json!([{ "at": [0, 0], "ux": 0, "uy": 0 }, { "at": [4, 0], "ux": 0, "uy": 0 }]);
    for kind in ["truss", "frame", "bar2", "bar3", "bar5", "bar-exact"] {
        let model = line_of(kind, 4.0, 1, supports.clone(), json!([{ "element": 1, "qx": 5 }]));
        assert_close(&axial_extremes(&shown(&model), 0), &[10.0, 0.0, -10.0, 4.0]);
    }
}

#[test]
fn a_force_inside_a_bar_makes_n_jump() {
    // Only the start is held. At x = 2, the quadratic bar has a node.
    for kind in ["bar2", "bar3"] {
        let loads = json!([{ "at": [2, 0], "fx": 7 }, { "at": [4, 0], "fx": -3 }]);
        let model = line_of(kind, 4.0, 1, json!([{ "at": [0, 0], "ux": 0 }]), loads);
        assert_close(&axial_extremes(&shown(&model), 0), &[4.0, 0.0, -3.0, 2.0]);
    }
}

/// A bar of stiffness 1000 in series with one that is as good as rigid, whose end is moved by 0.01.
fn moved_stiff_bar() -> Value {
    let supports = json!([{ "node": 1, "ux": 0.01, "uy": 0 }, { "node": 2, "uy": 0 }, pin(3)]);
    let model =
        truss(&[[0.0, 0.0], [1.0, 0.0], [2.0, 0.0]], &[[1, 2], [2, 3]], supports, json!([]));
    let model = with(model, "/sections/rigid", json!({ "E": 1e20, "A": 1 }));
    with(model, "/elements/0/section", json!("rigid"))
}

#[test]
fn a_stiff_bar_that_is_moved_keeps_its_force() {
    let steps = shown(&moved_stiff_bar());
    assert_close(&steps.details.reactions, &[10.0, 0.0, 0.0, 0.0, -10.0, 0.0]);
    for element in &steps.details.elements {
        assert_close(&element.section_forces, &[-10.0]);
        assert_close(&element.stress, &[-10.0; 2]);
        assert_close(&element.courses["N"].exact.y, &[-10.0; 2]);
    }
    // The soft bar's entries stay beside the stiff one's.
    assert_close(&[steps.stiffness[2][4], steps.stiffness[4][4]], &[-1000.0, 1000.0]);
}

#[test]
fn an_exercise_asks_for_no_force_that_its_products_lose() {
    let exercise = Exercise::new(&read(&moved_stiff_bar()).unwrap(), None).unwrap();
    let tasks = exercise.tasks();
    let forces =
        tasks.iter().filter(|own| matches!(own.task, Task::Force { .. } | Task::Reaction { .. }));
    assert_close(&forces.map(|own| own.values[0]).collect::<Vec<_>>(), &[-10.0; 2]);
}

#[test]
fn round_off_is_the_same_in_any_unit_of_length() {
    // A slanting cantilever, pulled along its axis and pushed across it by a millionth of that.
    for size in [1e-6, 1.0, 1e6] {
        for across in [0.0, 5e-6] {
            let load = json!([{ "node": 2, "fx": 3.0 - 0.8 * across, "fy": 4.0 + 0.6 * across }]);
            let points = [[0.0, 0.0], [3.0 * size, 4.0 * size]];
            let model = frame(&points, &[[1, 2]], json!([clamp(1)]), load);
            let section = json!({ "E": 1000, "A": size * size, "I": size.powi(4) });
            let steps = shown(&with(model, "/sections/s", section));
            let (moment, exact) = (steps.details.reactions[2], -5.0 * size * across);
            assert!((moment - exact).abs() <= 1e-6 * exact.abs(), "{moment} for {exact}");
            assert_eq!(steps.displacements[5] == 0.0, across == 0.0, "the rotation at {size}");
        }
    }
}

#[test]
fn the_shear_along_a_cut_is_that_of_the_field() {
    let corners = json!([[0, 0], [4, 0], [4, 3], [0, 3]]);
    let cuts = [[[1.0, 0.0], [1.0, 3.0]], [[0.0, 1.0], [4.0, 1.0]]];
    for (kind, keys, load) in [("quad4", ["sxy"; 2], "fy"), ("plate-mitc4", ["vx", "vy"], "fz")] {
        let model = json!({
            "sections": { "s": { "E": 3e7, "nu": 0.2, "t": 0.2 } },
            "regions": [{ "type": kind, "section": "s", "corners": corners, "divisions": [2, 2] }],
            "supports": [{ "on": [[0, 0], [0, 3]], "ux": 0, "uy": 0, "uz": 0, "rx": 0, "ry": 0 }],
            "loads": [{ "at": [4, 3], load: -10 }],
        });
        let (field, _) = Field::solve(&read(&model).unwrap(), None, &|_| {}).unwrap();
        for ([a, b], key) in cuts.into_iter().zip(keys) {
            for [from, to] in [[a, b], [b, a]] {
                let piece = &field.cut([from, to], false).pieces[0];
                let place = [0, 1].map(|i| from[i] + piece.along[3] * (to[i] - from[i]));
                assert_close(&[piece.shear[3]], &[field.at(place, false)[key]]);
            }
        }
    }
}

#[test]
fn an_expression_is_read_as_a_student_means_it_or_refused() {
    for (text, value) in [
        ("cos(pi/4)", FRAC_1_SQRT_2),
        ("cos(45)", FRAC_1_SQRT_2),
        ("sin(3π/4)", FRAC_1_SQRT_2),
        ("cos(45*pi/180)", FRAC_1_SQRT_2),
        ("cos(pi/4*180/pi)", FRAC_1_SQRT_2),
        ("cos pi", -1.0),
        ("1/(2√2)", SQRT_2 / 4.0),
        ("(1/2)√2", FRAC_1_SQRT_2),
        ("1/2*√2", FRAC_1_SQRT_2),
        ("√2/2", FRAC_1_SQRT_2),
    ] {
        assert_close(&[evaluate(text, DecimalMark::Point).unwrap()], &[value]);
    }
    for text in ["1/2√2", "1/2pi", "6/2(1+2)", "1/2 sin 30", "cos pi/4", "√2π"] {
        let message = evaluate(text, DecimalMark::Point).unwrap_err().message(Language::English);
        assert!(message.contains("two ways"), "{text}: {message}");
    }
    assert!(evaluate("21,000", DecimalMark::Point).is_err());
    assert!(evaluate("21.000", DecimalMark::Comma).is_err());
    for text in ["1,622·10^5", "2.5 * 1,622 + 0.5"] {
        let message = evaluate(text, DecimalMark::Point).unwrap_err().message(Language::English);
        assert!(message.ends_with("Write 1622, or 1.6220."), "{text}: {message}");
    }
}

#[test]
fn a_wall_and_a_plate_in_one_place_keep_their_own_values() {
    for kinds in [["quad4", "plate-mitc4"], ["plate-mitc4", "quad4"]] {
        let regions = json!(kinds.map(|kind| panel(kind, [0.0, 0.0, 4.0, 2.0], 0.0, false)));
        let supports = json!([{ "on": [[0, 0], [0, 2]], "edge": "clamped" }]);
        let model = concrete(regions, supports, json!([{ "py": -5, "pz": -2 }]));
        let model = with(model, "/probes", json!([{ "name": "p", "at": [1.5, 0.5] }]));
        let case = default_case(&model);
        for values in [&case.probes["p"], &case.stresses["s"]["7"]] {
            let angle = 0.5 * (2.0 * values["sxy"]).atan2(values["sxx"] - values["syy"]);
            assert_close(&[values["angle"]], &[angle.to_degrees()]);
            assert!(values["m2"] < 0.0);
        }
        let (field, _) = Field::solve(&read(&model).unwrap(), None, &|_| {}).unwrap();
        let raw = field.picture().raw;
        assert!(raw["sxx"].iter().zip(&raw["mxx"]).all(|(a, b)| a.is_nan() != b.is_nan()));
    }
}

#[test]
fn a_pile_on_a_line_of_springs_has_no_force_at_its_free_tip() {
    for (kind, area) in ["bar2", "bar3", "bar4", "bar5", "bar-exact"]
        .into_iter()
        .flat_map(|kind| [(kind, json!(1)), (kind, json!([3, 1]))])
    {
        let line = json!([[0, 0], [10, 0]]);
        let loads = json!([{ "at": [0, 0], "fx": 100 }, { "on": line, "qx": 2 }]);
        let pile = with(line_of(kind, 10.0, 1, json!([]), loads), "/sections/s/A", area);
        let steps = shown(&with(pile, "/springs", json!([{ "on": line, "ux": 3 }])));
        // The soil pushes back by more than the line load everywhere, so N only rises.
        assert_close(&axial_extremes(&steps, 0), &[0.0, 10.0, -100.0, 0.0]);
    }
}

#[test]
fn an_angle_in_both_degrees_and_radians_is_refused() {
    for text in ["cos(pi-30°)", "sin(30°+π/6)"] {
        let refusal = stepfem::teaching::evaluate(text, DecimalMark::Point).unwrap_err();
        assert!(refusal.to_string().contains("mixes degrees and π"), "{refusal}");
    }
}
