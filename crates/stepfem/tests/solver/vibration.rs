//! Every type that bends vibrates alike: skew, hinged, with rotary inertia and as a free body.

use std::f64::consts::{PI, TAU};

use approx::assert_relative_eq;
use serde_json::{Value, json};
use stepfem::{MassOptions, Modes};

use crate::modes::{bending_frequency, frequencies, modes, options};
use crate::{assert_close, clamp, frame, line_of, pin, read, truss, turned, with};

/// The roots of cos x · cosh x = 1, for a free beam, and the first of tan x = tanh x, for a pinned one.
const FREE: [f64; 2] = [4.73004074, 7.85320462];
const PINNED_FREE: f64 = 3.92660231;

fn free(model: &Value, count: usize, options: MassOptions) -> Modes {
    stepfem::free_modes(&read(model).unwrap(), count, options).unwrap()
}

fn all_options() -> [MassOptions; 4] {
    [(false, false), (true, false), (false, true), (true, true)].map(|(a, b)| options(a, b))
}

/// Three members in a row, with EI = 200 and ρA = 3, and the first end fixed.
fn row_of(kind: &str, degrees: f64) -> Value {
    let points = [0.0, 2.0, 3.0, 5.0].map(|x| turned([x, 0.0], degrees));
    let fixed =
        if kind == "beam" { clamp(1) } else { json!({ "node": 1, "uz": 0, "rx": 0, "ry": 0 }) };
    let mut model = frame(&points, &[[1, 2], [2, 3], [3, 4]], json!([fixed]), json!([]));
    (0..3).for_each(|i| model["elements"][i]["type"] = json!(kind));
    with(with(model, "/sections/s/rho", json!(3)), "/sections/s/GJ", json!(70))
}

#[test]
fn a_skew_grillage_has_all_the_modes_of_a_beam_and_no_others() {
    for options in all_options() {
        let beam = modes(&row_of("beam", 0.0), 20, options).frequencies;
        for degrees in [0.0, 1e-4, 37.0, 90.0, 225.0] {
            assert_close(&modes(&row_of("grillage", degrees), 20, options).frequencies, &beam);
        }
    }
}

#[test]
fn it_does_not_matter_which_grillage_member_has_the_hinge() {
    let hinged = |kind, degrees, (member, end): (usize, &str)| {
        let prop = json!({ "node": 4, (if kind == "beam" { "uy" } else { "uz" }): 0 });
        let model = with(row_of(kind, degrees), "/supports/-", prop);
        with(model, &format!("/elements/{member}/hinges"), json!([end]))
    };
    for options in all_options() {
        let beam = modes(&hinged("beam", 0.0, (0, "end")), 20, options).frequencies;
        for (degrees, hinge) in
            [(0.0, (0, "end")), (0.0, (1, "start")), (37.0, (0, "end")), (37.0, (1, "start"))]
        {
            assert_close(
                &modes(&hinged("grillage", degrees, hinge), 20, options).frequencies,
                &beam,
            );
        }
    }
}

/// The lesser ω² of (a − mω²)(b − jω²) = c², as a frequency.
fn lesser_root([a, b, c]: [f64; 3], [m, j]: [f64; 2]) -> f64 {
    let half = (a / m + b / j) / 2.0;
    (half - (half * half - (a * b - c * c) / (m * j)).sqrt()).sqrt() / TAU
}

#[test]
fn rotary_inertia_gives_timoshenkos_beam_in_every_type() {
    let (shear, rigidity) = (400.0, 200.0);
    let exact = [PI / 2.0, PI]
        .map(|k| lesser_root([shear * k * k, rigidity * k * k + shear, shear * k], [3.0, 0.6]));
    for kind in ["beam", "beam-mixed", "grillage"] {
        let ends = [1, 101].map(|node| json!({ "node": node, "uy": 0, "uz": 0 }));
        let model =
            with(line_of(kind, 2.0, 100, json!(ends), json!([])), "/sections/s/GAs", json!(shear));
        let reversed = with(model.clone(), "/regions/0/corners", json!([[2, 0], [0, 0]]));
        for (model, is_lumped) in [(&model, false), (&model, true), (&reversed, false)] {
            let found = modes(model, 3, options(is_lumped, true)).frequencies;
            assert_relative_eq!(found[0], exact[0], max_relative = 2e-4);
            // The mode in which only the sections turn may come between.
            assert!(found.iter().any(|f| (f / exact[1] - 1.0).abs() < 5e-4), "{kind}: {found:?}");
        }
    }
    let rigid_in_shear = line_of("beam-mixed", 2.0, 100, json!([pin(1), pin(101)]), json!([]));
    let rayleigh = bending_frequency(PI / 2.0) / (1.0 + 0.2 * PI * PI / 4.0).sqrt();
    let found = modes(&rigid_in_shear, 1, options(false, true)).frequencies[0];
    assert_relative_eq!(found, rayleigh, max_relative = 2e-4);
}

/// A unit square with t = 0.2, ν = 0.3, D = 1 and ρt = 1.
fn plate(kind: &str, count: usize, edge: Option<&str>) -> Value {
    let corners = [[0, 0], [1, 0], [1, 1], [0, 1]];
    let side = |i: usize| Some(json!({ "on": [corners[i], corners[(i + 1) % 4]], "edge": edge? }));
    json!({
        "sections": { "s": { "E": 12.0 * 0.91 / 0.008, "nu": 0.3, "t": 0.2, "rho": 5 } },
        "regions": [{ "type": kind, "section": "s", "corners": corners, "divisions": [count, count] }],
        "supports": (0..4).filter_map(side).collect::<Vec<_>>(),
    })
}

#[test]
fn rotary_inertia_lowers_a_plates_frequency_as_theory_says() {
    let (k, inertia, shear) = (PI * 2f64.sqrt(), 0.04 / 12.0, 5.0 / 6.0 * 0.2 * 1365.0 / 2.6);
    let kirchhoff = (1.0 + inertia * k * k).sqrt().recip();
    let without = k * k / (1.0 + k * k / shear).sqrt() / TAU;
    let mindlin = lesser_root([shear * k * k, k * k + shear, shear * k], [1.0, inertia]) / without;
    for (kind, exact) in [
        ("plate-bfs", kirchhoff),
        ("plate-hybrid", kirchhoff),
        ("plate-argyris", kirchhoff),
        ("plate-bell", kirchhoff),
        ("plate-mitc4", mindlin),
        ("plate-mindlin", mindlin),
        ("shell4", mindlin),
    ] {
        let mut model = plate(kind, if exact == mindlin { 10 } else { 5 }, Some("simple"));
        if kind == "shell4" {
            let held = |at| json!({ "on": at, "ux": 0, "uy": 0 });
            model = with(model, "/supports/-", held([[0, 0], [1, 0]]));
            model = with(model, "/supports/-", held([[0, 1], [1, 1]]));
        }
        for is_lumped in [false, true] {
            let [with, without] =
                [true, false].map(|is_on| modes(&model, 1, options(is_lumped, is_on)));
            let drop = 1.0 - with.frequencies[0] / without.frequencies[0];
            assert!((drop / (1.0 - exact) - 1.0).abs() < 0.1, "{kind} {is_lumped}: {drop} {exact}");
            assert!(with.warnings.is_empty());
        }
    }
}

#[test]
fn rotary_inertia_without_anything_that_bends_is_warned_of() {
    let bar = line_of("bar2", 2.0, 3, json!([pin(1)]), json!([]));
    let warnings = modes(&bar, 1, options(false, true)).warnings;
    assert_eq!(warnings.iter().map(|warning| warning.code()).collect::<Vec<_>>(), ["no-effect"]);
}

#[test]
fn a_free_beam_has_its_rigid_modes_first() {
    for (kind, rigid, tolerance) in
        [("beam", 2, 1e-6), ("grillage", 2, 1e-6), ("beam-mixed", 2, 3e-3)]
    {
        let mut model =
            with(line_of(kind, 2.0, 64, json!([]), json!([])), "/sections/s/GJ", json!(9));
        if kind == "grillage" {
            model["regions"][0]["corners"][1] = json!([1.2, 1.6]);
        }
        let found = free(&model, rigid + 2, MassOptions::default());
        assert_eq!(found.frequencies[..rigid], [0.0; 2], "{kind}");
        for (&frequency, root) in found.frequencies[rigid..].iter().zip(FREE) {
            assert_relative_eq!(frequency, bending_frequency(root / 2.0), max_relative = tolerance);
        }
        assert!(found.warnings.is_empty());
    }
}

#[test]
fn rigid_modes_are_a_translation_and_a_rotation_about_the_centre_of_mass() {
    let found = free(&line_of("beam", 2.0, 2, json!([]), json!([])), 2, MassOptions::default());
    let ordinates = |mode: usize| ["1", "2", "3"].map(|node| found.shapes[mode][node]["uy"]);
    // The mass is 6, and its moment of inertia mℓ²/12 = 2.
    assert_close(&ordinates(0), &[6f64.sqrt().recip(); 3]);
    assert_close(&ordinates(1), &[-1.0, 0.0, 1.0].map(|arm| arm / 2f64.sqrt()));
    assert_eq!(found.frequencies, [0.0, 0.0]);
}

#[test]
fn supports_take_rigid_modes_away() {
    let held = |support| line_of("beam", 2.0, 32, json!([support]), json!([]));
    let pinned = free(&held(pin(1)), 2, MassOptions::default()).frequencies;
    assert_eq!(pinned[0], 0.0);
    assert_relative_eq!(pinned[1], bending_frequency(PINNED_FREE / 2.0), max_relative = 1e-6);
    let fixed = held(clamp(1));
    assert_eq!(free(&fixed, 3, MassOptions::default()).frequencies, frequencies(&fixed, 3));

    // However soft, a spring gives a frequency: that of the mass 6 on it.
    let sprung = with(
        held(json!({ "node": 17, "rz": 0 })),
        "/springs",
        json!([{ "node": 17, "uy": 0.006 }]),
    );
    let found = free(&sprung, 1, MassOptions::default()).frequencies[0];
    assert_relative_eq!(found, 1e-3f64.sqrt() / TAU, max_relative = 1e-4);
}

#[test]
fn each_loose_part_has_rigid_modes_of_its_own() {
    let points = [[0.0, 0.0], [1.2, 1.6], [5.0, 0.0], [7.0, 0.0]];
    let model =
        with(truss(&points, &[[1, 2], [3, 4]], json!([]), json!([])), "/sections/s/rho", json!(3));
    // Two halves of the mass 6 on a spring of 500.
    let axial = (2.0 * 500.0f64 / 3.0).sqrt() / TAU;
    let found = free(&model, 99, options(true, false)).frequencies;
    assert_close(&found, &[0.0, 0.0, 0.0, 0.0, 0.0, 0.0, axial, axial]);
}

#[test]
fn a_free_plate_has_the_known_frequencies() {
    // ωa²√(ρt/D) of a free square with ν = 0.3, from free_plate.py.
    for (kind, count) in [("plate-bfs", 6), ("plate-argyris", 3)] {
        let found = free(&plate(kind, count, None), 6, MassOptions::default()).frequencies;
        assert_eq!(found[..3], [0.0; 3]);
        for (frequency, exact) in found[3..].iter().zip([13.468, 19.596, 24.270]) {
            assert_relative_eq!(frequency * TAU, exact, max_relative = 5e-4);
        }
    }
}

#[test]
fn a_free_shell_vibrates_alike_however_it_lies() {
    let flat = plate("shell4", 3, None);
    let tilted = json!([[0, 0, 0], [0.6, 0, 0.8], [0.6, 1, 0.8], [0, 1, 0]]);
    let tilted = with(flat.clone(), "/regions/0/corners", tilted);
    for options in all_options() {
        let [flat, tilted] = [&flat, &tilted].map(|model| free(model, 10, options).frequencies);
        assert!(flat[..6] == [0.0; 6] && flat[6] > 1.0, "{flat:?}");
        assert_close(&tilted, &flat);
    }
}

#[test]
fn a_free_skew_beam_with_rounded_nodes_has_no_spin_among_its_modes() {
    let place =
        |i: u8| crate::turned([f64::from(i), 0.0], 25.0).map(|own| (own * 1e3).round() / 1e3);
    let members: Vec<_> = (1..=6).map(|i| [i, i + 1]).collect();
    let mut model =
        crate::frame(&Vec::from_iter((0..=6).map(place)), &members, json!([]), json!([]));
    (0..6).for_each(|i| model["elements"][i]["type"] = json!("grillage"));
    model["sections"]["s"] = json!({ "E": 1, "I": 1, "A": 1, "rho": 1, "GJ": 1 });
    let modes = stepfem::free_modes(&crate::read(&model).unwrap(), 3, Default::default()).unwrap();
    assert_eq!(modes.frequencies[..2], [0.0; 2]);
    // The free-free beam has ω = 22.373·√(EI/ρA)/ℓ².
    assert!((modes.frequencies[2] * std::f64::consts::TAU * 36.0 / 22.373 - 1.0).abs() < 2e-3);
}
