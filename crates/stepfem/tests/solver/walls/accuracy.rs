//! The patch test, rates of convergence, and the stresses that are reported.

use serde_json::{Value, json};
use stepfem::teaching;

use super::*;
use crate::{assert_close, default_case, example, read, solve, with};

/// Four regions that meet off centre, so that no element is a parallelogram.
fn distorted(kind: &str, divisions: usize) -> Value {
    let (centre, [s, e, n, w]) = ([1.6, 1.2], [[2.4, 0.0], [4.0, 0.8], [1.9, 2.0], [0.0, 0.9]]);
    let quarters = [
        [[0.0, 0.0], s, centre, w],
        [s, [4.0, 0.0], e, centre],
        [centre, n, [4.0, 2.0], e],
        [w, centre, n, [0.0, 2.0]],
    ];
    let regions = quarters.map(|corners| json!({ "type": kind, "section": "s", "corners": corners, "divisions": [divisions, divisions] }));
    with(pulled(kind, [1, 1]), "/regions", json!(regions))
}

#[test]
fn every_type_passes_the_patch_test_under_all_three_stresses() {
    let [sxx, syy, sxy] = [12.0, -5.0, 3.0];
    let edge =
        |on: [[i32; 2]; 2], qx: f64, qy: f64| json!({ "on": on, "qx": qx * T, "qy": qy * T });
    let loads = json!([
        edge([[4, 0], [4, 2]], sxx, sxy),
        edge([[0, 0], [0, 2]], -sxx, -sxy),
        edge([[0, 2], [4, 2]], sxy, syy),
        edge([[4, 0], [0, 0]], -sxy, -syy),
    ]);
    let supports = json!([{ "at": [0, 0], "ux": 0, "uy": 0 }, { "at": [4, 0], "uy": 0 }]);
    // The finer mesh is factorised in blocks.
    for (kind, divisions) in TYPES.into_iter().flat_map(|kind| [(kind, 1), (kind, 7)]) {
        let model = with(
            with(distorted(kind, divisions), "/loads", loads.clone()),
            "/supports",
            supports.clone(),
        );
        let shifts =
            [4.0 * (sxx - NU * syy) + 2.0 * 2.0 * (1.0 + NU) * sxy, 2.0 * (syy - NU * sxx)];
        assert_close(&state(&model), &[shifts[0], shifts[1], sxx, syy, sxy]);
        let case = default_case(&model);
        for table in case.elements.values().flat_map(|element| [&element.nodal, &element.gauss]) {
            for point in 0..table["sxx"].len() {
                assert_close(
                    &["sxx", "syy", "sxy"].map(|name| table[name][point]),
                    &[sxx, syy, sxy],
                );
            }
        }
        // Mohr's circle.
        let (radius, node) = (8.5_f64.hypot(3.0), &case.stresses["s"][2]);
        assert_close(
            &[node["s1"], node["s2"], node["angle"]],
            &[3.5 + radius, 3.5 - radius, (3.0_f64 / 8.5).atan().to_degrees() / 2.0],
        );
        assert!(case.estimate.unwrap().error < 1e-9, "{kind}");
    }
}

#[test]
fn reduced_integration_passes_it_too() {
    for kind in ["quad4", "quad8"] {
        let model = with(distorted(kind, 2), "/sections/s/integration", json!("reduced"));
        let held =
            json!([{ "on": [[0, 0], [0, 2]], "ux": 0 }, { "on": [[0, 0], [4, 0]], "uy": 0 }]);
        assert_close(&state(&with(model, "/supports", held)), &PULLED);
    }
}

#[test]
fn plane_strain_is_stiffer_by_the_textbook_factors() {
    for kind in TYPES {
        let model = with(pulled(kind, [2, 2]), "/sections/s/plane", json!("Strain"));
        assert_close(
            &state(&model),
            &[48.0 * (1.0 - NU * NU), -24.0 * NU * (1.0 + NU), 12.0, 0.0, 0.0],
        );
    }
}

/// A smooth solution that no element holds: u = (Re z⁴, −Im z⁴) has neither dilatation nor
/// rotation, so it needs no load. Gives the errors of the displacements and of the stresses.
fn errors_against_a_quartic(kind: &str, divisions: usize) -> [f64; 2] {
    let exact = |x: f64, y: f64| {
        let (u, v) = (x.powi(4) - 6.0 * x * x * y * y + y.powi(4), -4.0 * x * y * (x * x - y * y));
        let (normal, shear) = (4.0 * x * (x * x - 3.0 * y * y), -4.0 * y * (3.0 * x * x - y * y));
        [u, v, E / (1.0 + NU) * normal, E / (1.0 + NU) * shear]
    };
    let mut model = with(distorted(kind, divisions), "/loads", json!([]));
    let nodes = teaching::topology(&read(&model).unwrap()).unwrap().nodes;
    let on_edge = nodes.iter().filter(|(_, [x, y, _])| x.min(*y).min(4.0 - x).min(2.0 - y) < 1e-9);
    model["supports"] = on_edge
        .map(
            |(id, [x, y, _])| json!({ "node": id, "ux": exact(*x, *y)[0], "uy": exact(*x, *y)[1] }),
        )
        .collect();
    // Spread evenly, but not in step with any mesh.
    let places: Vec<[f64; 2]> = (1..=400)
        .map(f64::from)
        .map(|i| [4.0 * (0.754877666 * i).fract(), 2.0 * (0.569840291 * i).fract()])
        .collect();
    model["probes"] = places
        .iter()
        .zip(0..)
        .map(|(at, i): (_, u32)| json!({ "name": i.to_string(), "at": at }))
        .collect();
    let mut squares = [0.0; 2];
    for (probe, [x, y]) in default_case(&model).probes.values().zip(places) {
        for (i, name) in ["ux", "uy", "sxx", "sxy"].into_iter().enumerate() {
            squares[i / 2] += (probe[name] - exact(x, y)[i]).powi(2);
        }
    }
    squares.map(f64::sqrt)
}

#[test]
fn every_type_converges_at_its_theoretical_rate() {
    for kind in TYPES {
        let degree = if matches!(kind, "tri6" | "quad8") { 2.0 } else { 1.0 };
        let [coarse, fine] = [2, 8].map(|divisions| errors_against_a_quartic(kind, divisions));
        for (part, theory) in [degree + 1.0, degree].into_iter().enumerate() {
            let slope = (coarse[part] / fine[part]).log(4.0);
            assert!((slope - theory).abs() < 0.15, "{kind}: {slope} against {theory}");
        }
    }
}

/// A moment of 8·T on the right edge.
fn bent(kind: &str, divisions: [usize; 2]) -> Value {
    sheet(kind, divisions, json!([{ "on": [[4, 0], [4, 2]], "qx": [12.0 * T, -12.0 * T] }]))
}

#[test]
fn only_the_better_types_bend_exactly() {
    for kind in TYPES {
        let found = state(&bent(kind, [2, 1]));
        if matches!(kind, "tri3" | "quad4") {
            assert!(found[1] < 0.8 * 96.0, "{kind} locks");
        } else {
            assert_close(&found, &[-48.0, 96.0, 12.0 * 0.3, 0.0, 0.0]);
        }
    }
}

#[test]
fn the_estimate_is_close_to_the_true_error_and_halves_with_the_mesh() {
    for divisions in [8, 16] {
        let case = default_case(&bent("quad4", [2 * divisions, divisions]));
        // By Galerkin orthogonality, the energy of the error is the energy that is missing.
        let turn =
            (case.displacements[2 * divisions]["ux"] - case.probes["corner"]["ux"]) * E / 96.0;
        let ratio = case.estimate.unwrap().error / (1.0 - turn).sqrt();
        assert!((0.8..1.25).contains(&ratio), "{ratio}");
    }
}

#[test]
fn stresses_are_never_averaged_across_a_change_of_section() {
    let mut model = pulled("quad4", [1, 1]);
    model["sections"] =
        json!({ "s": { "E": E, "nu": 0, "t": T }, "thick": { "E": E, "nu": 0, "t": 3.0 * T } });
    model["regions"] = json!([
        region("quad4", [0.0, 0.0, 2.0, 2.0], [1, 1]),
        region("quad4", [2.0, 0.0, 4.0, 2.0], [1, 1])
    ]);
    model["regions"][1]["section"] = json!("thick");
    let case = default_case(&model);
    assert_close(
        &[case.stresses["s"]["2"]["sxx"], case.stresses["thick"]["2"]["sxx"]],
        &[12.0, 4.0],
    );
    assert!(case.estimate.unwrap().error < 1e-9);
}

#[test]
fn cuts_give_the_section_forces_of_statics() {
    let mut model = bent("quad8", [3, 2]);
    model["loads"].as_array_mut().unwrap().push(json!({ "on": [[4, 0], [4, 2]], "qx": 4.0 * T }));
    let cut = |name: &str, on: Value| json!({ "name": name, "on": on });
    model["cuts"] = json!([
        cut("up", json!([[1, 0], [1, 2]])),
        cut("overshooting on edges", json!([[4.0 / 3.0, -1], [4.0 / 3.0, 7]])),
        cut("down", json!([[1, 2], [1, 0]])),
        cut("skew", json!([[0.5, 0], [2, 2]])),
    ]);
    // The stress runs from 16 at the bottom to −8 at the top.
    let (n, m, tension) = (8.0 * T, 8.0 * T, 16.0 * (4.0 / 3.0) / 2.0 * T);
    let cuts = default_case(&model).cuts;
    let want = [
        [n, 0.0, m, tension],
        [n, 0.0, m, tension],
        [n, 0.0, -m, tension],
        [0.8 * n, -0.6 * n, m, 0.8 * tension],
    ];
    for (found, want) in cuts.values().zip(want) {
        assert_close(&found.values().copied().collect::<Vec<_>>(), &want);
    }
}

#[test]
fn v_of_a_cut_is_the_slope_of_m() {
    let mut model = sheet("quad8", [24, 12], json!([{ "on": [[4, 0], [4, 2]], "qy": -5 }]));
    model["supports"] = json!([{ "on": [[0, 0], [0, 2]], "ux": 0, "uy": 0 }]);
    model["cuts"] = json!([{ "name": "middle", "on": [[2.1, 0], [2.1, 2]] }]);
    let cut = &default_case(&model).cuts["middle"];
    assert!(
        (cut["V"] / 10.0 - 1.0).abs() < 0.005 && (cut["M"] / -19.0 - 1.0).abs() < 0.005,
        "{cut:?}"
    );
}

#[test]
fn cooks_membrane_converges_to_the_published_value() {
    let model = with(example("cook"), "/regions/0/type", json!("quad8"));
    let study = teaching::converge(&read(&model).unwrap(), None, Some(5)).unwrap();
    assert_eq!(
        study.levels.iter().map(|level| level.elements).collect::<Vec<_>>(),
        [4, 16, 64, 256, 1024]
    );
    assert!((study.levels[4].probes["tip"]["uy"] - 23.96).abs() < 0.01);
    assert!(study.levels.is_sorted_by(|a, b| a.estimate > b.estimate));
}

#[test]
fn a_very_slender_wall_is_solved_and_not_refused() {
    let model = json!({
        "sections": { "s": { "E": E, "nu": 0, "t": T } },
        "regions": [region("quad4-hybrid", [0.0, 0.0, 600.0, 1.0], [300, 1])],
        "supports": [{ "on": [[0, 0], [0, 1]], "ux": 0, "uy": 0 }],
        "loads": [{ "on": [[600, 0], [600, 1]], "qx": [6, -6] }],
        "probes": [{ "name": "tip", "at": [600, 0.5] }],
    });
    let tip = solve(&model).unwrap().cases[0].probes["tip"]["uy"];
    assert_close(&[tip], &[600.0 * 600.0 / (2.0 * E * T / 12.0)]);
}

#[test]
fn a_strip_vibrates_along_its_axis_like_a_bar() {
    let mut model = with(sheet("quad8", [8, 1], json!([])), "/sections/s/nu", json!(0));
    model["supports"] =
        json!([{ "on": [[0, 0], [0, 2]], "ux": 0 }, { "on": [[0, 0], [4, 0]], "uy": 0 }]);
    let exact = (E / 3.0).sqrt() / 16.0;
    for (is_lumped, tolerance) in [(false, 1e-5), (true, 1e-2)] {
        let mut options = stepfem::MassOptions::default();
        options.lumped = is_lumped;
        let lowest = stepfem::modes(&read(&model).unwrap(), 1, options).unwrap().frequencies[0];
        assert!((lowest / exact - 1.0).abs() < tolerance, "{lowest} against {exact}");
    }
}
