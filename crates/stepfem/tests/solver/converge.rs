//! A study refines the structure that was given, and claims no false exact solution for it.

use std::f64::consts::TAU;

use approx::assert_relative_eq;
use serde_json::{Value, json};
use stepfem::MassOptions;
use stepfem::teaching::{self, Convergence, LineProblem, Navier};

use crate::{assert_close, clamp, example, line_of, read, with};

fn converge(model: &Value, levels: usize) -> Convergence {
    teaching::converge(&read(model).unwrap(), None, Some(levels)).unwrap()
}

#[track_caller]
fn assert_exact(model: &Value, u: impl Fn(f64) -> f64) {
    let exact = LineProblem::new(&read(model).unwrap()).unwrap().exact_solution().displacement;
    assert_close(&exact.y, &exact.x.iter().map(|&x| u(x)).collect::<Vec<_>>());
}

/// EA = 1000, under 10 per length.
fn loaded_bar(kind: &str, count: usize, supports: Value) -> Value {
    line_of(kind, 8.0, count, supports, json!([{ "on": [[0, 0], [8, 0]], "qx": 10 }]))
}

/// Of that bar, where it is held up to x = `start` and free at x = 8.
fn stretched(start: f64, x: f64) -> f64 {
    ((8.0 - start).powi(2) - (8.0 - x.max(start)).powi(2)) / 200.0
}

#[test]
fn a_support_along_a_bar_holds_its_whole_stretch() {
    for (support, start, settlement) in [
        (json!({ "on": [[0, 0], [3, 0]], "ux": 0 }), 3.0, 0.0),
        (json!({ "on": [[4, 0], [-2, 0]], "ux": 0.5 }), 4.0, 0.5),
        (json!({ "on": [[0, 0], [5, 0]], "edge": "clamped" }), 5.0, 0.0),
        (json!({ "on": [[0, 0], [1, 0]], "uy": 0, "angle": 90 }), 1.0, 0.0),
        // This one crosses the bar, and holds one point.
        (json!({ "on": [[-1, -1], [3, 3]], "ux": 0 }), 0.0, 0.0),
    ] {
        let idle = json!({ "on": [[0, 0], [8, 0]], "uy": 0 });
        let model = loaded_bar("bar2", 2, json!([support, idle]));
        assert_exact(&model, |x| settlement + stretched(start, x));
    }
    // The meshes are held up to 0, 2 and 3, and their nodal values are exact for that.
    let model = loaded_bar("bar2", 2, json!([{ "on": [[0, 0], [3, 0]], "ux": 0 }]));
    let tips = converge(&model, 3).levels.into_iter().map(|level| level.errors.unwrap().tip);
    let tips: Vec<f64> = tips.map(|tip| tip.unwrap_or(0.0)).collect();
    assert_close(&tips, &[64.0 / 25.0 - 1.0, 36.0 / 25.0 - 1.0, 0.0]);
}

#[test]
fn only_a_disc_that_rests_on_its_rim_has_an_exact_solution() {
    for (list, entry) in [
        ("supports", json!({ "on": [[2.5, 0], [3, 0]], "uz": 0 })),
        ("supports", json!({ "node": 3, "uz": 0 })),
        ("supports", json!({ "node": 1, "uz": 0 })),
        ("springs", json!({ "node": 2, "uz": 40 })),
        ("loads", json!({ "node": 1, "fz": -1 })),
    ] {
        let model = with(example("membrane"), "/springs", json!([]));
        let study = converge(&with(model, &format!("/{list}/-"), entry.clone()), 2);
        assert!(study.levels[1].errors.is_none(), "{entry}");
    }
    // A ring load at r = 1 gives w = F/(2πS)·ln(3/r) outside it.
    let ring = with(example("membrane"), "/loads", json!([{ "node": 2, "fz": 5 }]));
    assert_exact(&ring, |r| 5.0 / (TAU * 4.0) * (3.0 / r.max(1.0)).ln());
    // A load per radius makes a cone, which the rings reproduce up to its tip.
    let cone = with(example("membrane"), "/loads", json!([{ "on": [[0, 0], [3, 0]], "qz": 5 }]));
    assert_exact(&cone, |r| 5.0 / (TAU * 4.0) * (3.0 - r));
    assert_eq!(converge(&cone, 1).levels[0].errors.unwrap().stress, None);
}

/// Its first element ends at x = 2, so that node 2 lies at x = 1.
fn graded_bar(supports: Value, loads: Value) -> Value {
    let model = with(line_of("bar3", 8.0, 2, supports, loads), "/regions/0/grading", json!([9]));
    with(model, "/probes", json!([{ "name": "tip", "at": [8, 0] }]))
}

#[test]
fn what_acts_on_an_inner_node_of_a_graded_region_stays_in_its_place() {
    let (held, pulled) = (json!([{ "node": 1, "ux": 0 }]), json!([{ "at": [8, 0], "fx": 100 }]));
    let free = graded_bar(json!([]), pulled.clone());
    let mut tied = with(free.clone(), "/sections/s/k", json!(50));
    tied["nodes"] = json!([{ "id": "inner", "x": 1 }, { "id": "ground", "x": -1 }]);
    tied["elements"] =
        json!([{ "id": "tie", "type": "spring", "nodes": ["ground", "inner"], "section": "s" }]);
    tied["supports"] = json!([{ "node": "ground", "ux": 0 }]);
    let mut joined = with(free.clone(), "/supports", json!([{ "at": [-1.3, 0], "ux": 0 }]));
    let corners = json!([[-1.3, 0], [1, 0]]);
    let second = json!({ "type": "bar2", "section": "s", "corners": corners, "divisions": [1] });
    joined = with(joined, "/regions/-", second);
    for (model, tip) in [
        (graded_bar(held, json!([{ "node": 2, "fx": 100 }])), 0.1),
        (graded_bar(json!([{ "node": 2, "ux": 0 }]), pulled.clone()), 0.7),
        (graded_bar(json!([{ "at": [1, 0], "ux": 0 }]), pulled.clone()), 0.7),
        (graded_bar(json!([{ "on": [[1, -1], [1, 1]], "ux": 0 }]), pulled), 0.7),
        (with(free, "/springs", json!([{ "node": 2, "ux": 50 }])), 2.7),
        (tied, 2.7),
        (joined, 0.93),
    ] {
        let study = converge(&model, 3);
        assert_close(&[study.levels[2].probes["tip"]["ux"]], &[tip]);
        assert!(study.warnings.iter().all(|own| own.code() != "unconnected-node"), "{model}");
    }
}

#[test]
fn a_support_on_a_node_that_no_finer_mesh_has_is_refused() {
    // Node 5 halves the diagonal, while the next mesh has a corner at the cell's centre.
    let corners = json!([[0, 0], [4, 0], [3, 3], [0, 2]]);
    let model = json!({
        "sections": { "s": { "E": 1000, "nu": 0.2, "t": 1 } },
        "regions": [{ "type": "tri6", "section": "s", "corners": corners, "divisions": [1, 1] }],
        "supports": [{ "on": [[0, 0], [0, 2]], "ux": 0, "uy": 0 }, { "node": 5, "uy": 0 }],
    });
    let refusal = teaching::converge(&read(&model).unwrap(), None, Some(2)).unwrap_err();
    assert!(refusal.to_string().starts_with("Node 5 carries a support"), "{refusal}");
}

#[test]
fn a_line_of_springs_keeps_its_stiffness() {
    let loads = json!([{ "at": [8, 0], "fx": 100 }]);
    let mut model = line_of("bar2", 8.0, 1, json!([{ "at": [-2, 0], "ux": 0 }]), loads);
    let corners = json!([[-2, 0], [0, 0]]);
    let springs = json!({ "type": "spring", "section": "s", "corners": corners, "divisions": [2] });
    model = with(with(model, "/regions/-", springs), "/sections/s/k", json!(50));
    model["probes"] = json!([{ "name": "tip", "at": [8, 0] }]);
    assert_close(&[converge(&model, 3).levels[2].probes["tip"]["ux"]], &[4.0 + 0.8]);
}

fn square_plate(kind: &str, load: Value) -> Value {
    let corners = [[0, 0], [4, 0], [4, 4], [0, 4]];
    let edge = |i: usize| json!({ "on": [corners[i], corners[(i + 1) % 4]], "edge": "simple" });
    json!({
        "sections": { "s": { "E": 3e7, "nu": 0.2, "t": 0.3, "alpha": 1e-5, "rho": 2.5 } },
        "regions": [{ "type": kind, "section": "s", "corners": corners, "divisions": [2, 2] }],
        "supports": (0..4).map(edge).collect::<Value>(),
        "loads": [load],
        "probes": [{ "name": "centre", "at": [2, 2] }],
    })
}

#[test]
fn naviers_series_converges_all_around_a_point_load() {
    let force = json!({ "at": [2, 2], "fz": -1 });
    let series = Navier::new(&read(&square_plate("plate-bfs", force.clone())).unwrap(), None);
    let series = series.unwrap();
    // Close to the load, a circle around it carries it evenly.
    for (point, name) in [([1.9, 2.0], "vx"), ([2.0, 1.9], "vy")] {
        assert_relative_eq!(series.at(point)[name], 1.0 / (TAU * 0.1), max_relative = 1e-5);
    }
    let (along_x, along_y) = (series.at([0.7, 2.0]), series.at([2.0, 0.7]));
    assert_close(&[along_x["mxx"], along_x["myy"]], &[along_y["myy"], along_y["mxx"]]);
    assert_close(&[along_x["uz"], along_x["ry"]], &[along_y["uz"], -along_y["rx"]]);

    let has_deflection =
        |kind| converge(&square_plate(kind, force.clone()), 1).exact["centre"].contains_key("uz");
    assert!(has_deflection("plate-bfs") && !has_deflection("plate-mitc4"));
}

#[test]
fn naviers_series_is_claimed_only_for_the_keys_that_it_knows() {
    let plate = square_plate("plate-bfs", json!({ "pz": -10 }));
    let weight = json!({ "gravity": [0, 0, -10] });
    for (pointer, value) in [
        ("/loads/-", weight.clone()),
        ("/loads/-", json!({ "at": [1, 1], "mx": 3 })),
        ("/supports/0/uz", json!(-0.01)),
        ("/sections/s/bedding", json!(500)),
        ("/springs", json!([{ "at": [2, 2], "uz": 500 }])),
        ("/regions/0/type", json!("shell4")),
    ] {
        let model = read(&with(plate.clone(), pointer, value)).unwrap();
        assert!(Navier::new(&model, None).is_err(), "{pointer}");
    }
    let other_case = with(plate, "/loads/-", with(weight, "/case", json!("dead")));
    assert!(!converge(&other_case, 1).exact.is_empty());
}

#[test]
fn only_a_plain_cantilever_has_the_frequencies_of_one() {
    let cantilever = line_of("beam", 2.0, 2, json!([clamp(1)]), json!([]));
    let is_claimed = |model: &Value| {
        teaching::cantilever_series(&read(model).unwrap(), &[2], 1, MassOptions::default()).is_ok()
    };
    assert!(is_claimed(&cantilever));
    for (pointer, value) in [
        ("/supports/-", json!({ "at": [2, 0], "uy": 0 })),
        ("/supports/0", clamp(2)),
        ("/springs", json!([{ "at": [2, 0], "uy": 9 }])),
        ("/sections/s/GAs", json!(400)),
        ("/sections/s/bedding", json!(400)),
        ("/regions/0/type", json!("frame")),
    ] {
        assert!(!is_claimed(&with(cantilever.clone(), pointer, value)), "{pointer}");
    }
}
