//! Argyris' and Bell's triangles, and what sets the plate types apart.

use serde_json::{Value, json};
use stepfem::teaching;

use super::*;
use crate::{assert_close, default_case, read, solve, turned, with};

/// Of height 3, with simple edges. Woinowsky-Krieger's solution is a polynomial of degree five.
fn equilateral(kind: &str, degrees: f64) -> Value {
    let corners = [0.0, 120.0, 240.0].map(|angle| turned([2.0, 0.0], angle + degrees));
    let mut model = square(kind, 1, "simple", 0.2);
    model["regions"] = json!([{ "type": kind, "section": "s", "outline": corners, "size": 0.5 }]);
    model["supports"] = (0..3)
        .map(|i| json!({ "on": [corners[i], corners[(i + 1) % 3]], "edge": "simple" }))
        .collect();
    with(model, "/probes", json!([{ "name": "centre", "at": [0, 0] }]))
}

#[test]
fn argyris_solves_the_equilateral_triangle_exactly_and_bell_nearly() {
    let want = [-810.0 / 972.0, 1.3 * 90.0 / 54.0, 1.3 * 90.0 / 54.0];
    for degrees in [0.0, 17.0, 90.0] {
        let [argyris, bell] = ["plate-argyris", "plate-bell"].map(|kind| {
            let centre = &default_case(&equilateral(kind, degrees)).probes["centre"];
            [centre["uz"] * rigidity(0.3, 0.2), centre["mxx"], centre["myy"]]
        });
        assert_close(&argyris, &want);
        (0..3).for_each(|i| assert_within(bell[i], want[i], 0.01));
    }
}

#[test]
fn an_edge_s_own_moment_is_part_of_the_reported_reactions() {
    let corners =
        [[0.0, 0.0], [4.0, 0.0], [4.0, 1.0], [0.0, 1.0]].map(|corner| turned(corner, 30.0));
    let case =
        default_case(&plate("plate-argyris", corners, [2, 2], ["", "", "", "clamped"], [0.3, 0.2]));
    // A cantilever under 40, with its centre of gravity at a distance of 2. Moments are about node 1.
    let [x, y] = turned([2.0, 0.5], 30.0);
    let nodes = [("1", 0.0), ("4", 0.5), ("7", 1.0)]
        .map(|(id, y)| (&case.reactions[id], turned([0.0, y], 30.0)));
    let about_x: f64 = nodes.iter().map(|(own, at)| own["mx"] + at[1] * own["fz"]).sum();
    let about_y: f64 = nodes.iter().map(|(own, at)| own["my"] - at[0] * own["fz"]).sum();
    assert_close(
        &[about_x, about_y, case.equilibrium["mx"].reactions],
        &[40.0 * y, -40.0 * x, 40.0 * y],
    );
    let total = &case.totals.unwrap().supports[0];
    assert_close(&[total["mx"]], &[nodes.iter().map(|node| node.0["mx"]).sum()]);
}

#[test]
fn each_type_reproduces_its_part_of_pascal_s_triangle() {
    let complete = |degree: i32| {
        (0..=degree).flat_map(|row| (0..=row).map(move |j| [row - j, j])).collect::<Vec<_>>()
    };
    let terms =
        |kind| teaching::plate_terms(&read(&square(kind, 1, "", 0.2)).unwrap()).unwrap().exact;
    assert_eq!(terms("plate-argyris"), complete(5));
    assert_eq!(terms("plate-bell")[..15], complete(4));
    assert_eq!(
        terms("plate-bfs"),
        Vec::from_iter(complete(6).into_iter().filter(|[i, j]| *i < 4 && *j < 4))
    );
    assert_eq!(terms("plate-mitc4"), [[0, 0], [1, 0], [0, 1], [1, 1]]);
    assert_eq!(terms("plate-hybrid"), [complete(3), vec![[3, 1], [1, 3]]].concat());
}

#[test]
fn slopes_match_across_an_edge_only_in_the_conforming_types() {
    for kind in TYPES {
        let mut model = plate(kind, SQUARE, [2, 1], ["", "", "", "clamped"], [0.3, 0.2]);
        model["loads"] = json!([{ "at": [4, 4], "fz": -1 }]);
        model["cuts"] = json!([{ "name": "seam", "on": [[2, 0], [2, 4]] }]);
        let sides = teaching::seam(&read(&model).unwrap()).unwrap().sides;
        assert_close(&sides[0].section, &sides[1].section);
        let kink = sides[0]
            .surface
            .iter()
            .zip(&sides[1].surface)
            .map(|(a, b)| (a - b).abs())
            .fold(0.0, f64::max);
        let is_smooth = matches!(kind, "plate-bfs" | "plate-argyris" | "plate-bell");
        assert_eq!(kink < 1e-7 * sides[0].surface[24].abs(), is_smooth, "{kind}");
    }
}

/// Razzaque's rhombus of 60°, with two simple and two free edges, by finite differences.
#[test]
fn the_types_agree_on_a_skew_plate() {
    let height = 12f64.sqrt();
    for kind in ["plate-argyris", "plate-bell", "plate-hybrid", "plate-mitc4"] {
        let corners = [[0.0, 0.0], [4.0, 0.0], [6.0, height], [2.0, height]];
        let divisions = if matches!(kind, "plate-argyris" | "plate-bell") { 8 } else { 24 };
        let model =
            plate(kind, corners, [divisions; 2], ["simple", "", "simple", ""], [0.31, 0.004]);
        let centre = &default_case(&model).probes["centre"];
        assert_within(centre["uz"], -0.007945 * 2560.0 / rigidity(0.31, 0.004), 0.02);
        assert_within(centre["myy"], 0.09589 * 160.0, 0.02);
    }
}

#[test]
fn types_whose_edges_differ_are_refused() {
    for (left, right, fits) in [
        ("plate-argyris", "plate-bell", false),
        ("plate-bfs", "plate-mitc4", false),
        ("plate-bell", "shell4", false),
        ("plate-hybrid", "plate-mitc4", true),
    ] {
        let beside = json!({ "type": right, "section": "s", "corners": [[4, 0], [8, 0], [8, 4], [4, 4]], "divisions": [1, 1] });
        let outcome = solve(&with(square(left, 1, "simple", 0.2), "/regions/-", beside.clone()));
        if fits {
            let held = json!({ "on": [[8, 0], [8, 4]], "edge": "simple" });
            solve(&with(
                with(square(left, 1, "simple", 0.2), "/regions/-", beside),
                "/supports/-",
                held,
            ))
            .unwrap();
        } else {
            let refusal = outcome.unwrap_err();
            assert_eq!((refusal.code(), crate::ids(refusal.nodes())), ("invalid", vec!["2", "4"]));
            assert!(
                refusal
                    .to_string()
                    .contains(&format!("\"{left}\" and a \"{right}\" cannot share an edge"))
            );
        }
    }
    let ring = json!({ "type": "membrane-ring", "section": "s", "corners": [[4, 0], [6, 0]], "divisions": [1] });
    let model = with(
        with(square("plate-bfs", 1, "simple", 0.2), "/regions/-", ring),
        "/sections/s/tension",
        json!(1),
    );
    assert!(solve(&model).unwrap_err().to_string().contains("a whole circle"));
}

#[test]
fn curvatures_that_contradict_an_edge_are_refused() {
    let bent = json!({ "at": [2, 0], "wxx": 0.01 });
    let refusal =
        solve(&with(square("plate-bell", 2, "simple", 0.2), "/supports/-", bent)).unwrap_err();
    assert!(refusal.to_string().contains("wxx"), "{refusal}");
}

#[test]
fn a_plate_on_one_edge_tips_whatever_its_type() {
    for kind in TYPES {
        let corners =
            if kind == "plate-bfs" { SQUARE } else { SQUARE.map(|corner| turned(corner, 20.0)) };
        let model = plate(kind, corners, [3, 3], ["simple", "", "", ""], [0.3, 0.2]);
        let refusal = solve(&model).unwrap_err();
        assert_eq!((refusal.code(), refusal.nodes().len()), ("mechanism", 12), "{kind}");
    }
}

/// Morley's rhombus of 30° with simple edges sinks by 0.000408·p·a⁴/D.
#[test]
fn small_elements_at_obtuse_corners_help_more_than_a_high_degree() {
    let far = 12f64.sqrt();
    let corners = [[0.0, 0.0], [4.0, 0.0], [4.0 + far, 2.0], [far, 2.0]];
    let solved = |model: &Value| {
        let results = solve(model).unwrap();
        let exact = -0.000408 * 2560.0 / rigidity(0.3, 0.004);
        (results.dofs.free, (results.cases[0].probes["centre"]["uz"] / exact - 1.0).abs())
    };
    let even = plate("plate-argyris", corners, [12, 12], ["simple"; 4], [0.3, 0.004]);
    let refine = [1, 3].map(|corner| json!({ "at": corners[corner], "size": 0.02 }));
    let region = json!({ "type": "plate-bell", "section": "s", "outline": corners, "size": 1, "refine": refine });
    let (graded, even) = (solved(&with(even.clone(), "/regions/0", region)), solved(&even));
    assert!(graded.0 < even.0 && graded.1 < even.1 / 2.0, "{graded:?} against {even:?}");
}
