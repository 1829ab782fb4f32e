//! Loads and springs that do not follow the mesh.

use serde_json::{Value, json};

use super::*;
use crate::{assert_close, default_case, read, with};

/// fx, fy and the moment about the origin.
fn resultant(kind: &str, load: &Value) -> [f64; 3] {
    let mut model = sheet(kind, [3, 2], json!([load]));
    model["regions"][0]["corners"][2] = json!([4.5, 2.4]);
    let sums = default_case(&model).equilibrium;
    sums.values().for_each(|sum| assert_close(&[sum.reactions, 1.0], &[-sum.loads, 1.0]));
    ["fx", "fy", "mz"].map(|name| sums[name].loads)
}

#[test]
fn loads_keep_their_resultant_wherever_they_lie() {
    // The region is two triangles: one of area 4.8 at x = 8.5/3, and one of 4.5 at x = 1.5.
    let (area, area_moment) = (9.3, 4.8 * 8.5 / 3.0 + 4.5 * 1.5);
    for kind in TYPES {
        for (load, want) in [
            (json!({ "at": [1.7, 0.6], "fx": 2, "fy": -3 }), [2.0, -3.0, -3.0 * 1.7 - 2.0 * 0.6]),
            (json!({ "on": [[0.3, 0], [3.3, 0]], "qy": [0, -4] }), [0.0, -6.0, -6.0 * 2.3]),
            (json!({ "on": [[2.1, 1.7], [0.5, 0.5]], "qx": 3 }), [6.0, 0.0, -6.0 * 1.1]),
            // On the edges between the two rows of elements.
            (
                json!({ "on": [[0, 1], [4.25, 1.2]], "qy": 1 }),
                [0.0, 1.0, 2.125].map(|part| part * 4.25_f64.hypot(0.2)),
            ),
            (json!({ "py": -2, "within": [[3.1, 1.6], [0.6, -5]] }), [0.0, -8.0, -8.0 * 1.85]),
            (json!({ "py": -2 }), [0.0, -2.0 * area, -2.0 * area_moment]),
            (json!({ "gravity": [0, -10] }), [0.0, area, area_moment].map(|part| -30.0 * T * part)),
        ] {
            assert_close(&resultant(kind, &load), &want);
        }
    }
}

#[test]
fn an_area_load_splits_as_in_the_textbook() {
    let shares: [(&str, &[f64]); 2] =
        [("quad4", &[3.0; 4]), ("quad8", &[-1.0, 4.0, -1.0, 4.0, 4.0, -1.0, 4.0, -1.0])];
    for (kind, twelfths) in shares {
        let model = read(&sheet(kind, [1, 1], json!([{ "py": 1.5 }]))).unwrap();
        let loads = stepfem::walkthrough(&model, None).unwrap().loads;
        assert_close(&loads.into_iter().skip(1).step_by(2).collect::<Vec<_>>(), twelfths);
    }
}

#[test]
fn a_line_of_springs_under_an_even_pull_gives_way_evenly() {
    for kind in TYPES {
        let mut model = with(pulled(kind, [2, 3]), "/supports", json!([{ "at": [0, 0], "uy": 0 }]));
        model["springs"] = json!([{ "on": [[0, 2], [0, 0.5]], "ux": 200 }, { "on": [[0, 0], [0, 0.5]], "ux": 200 }]);
        let mut want = PULLED;
        want[0] += E * 12.0 * T / 200.0;
        assert_close(&state(&model), &want);
        let on_edge = if matches!(kind, "tri6" | "quad8") { 7 } else { 4 };
        assert_eq!(default_case(&model).reactions.len(), on_edge, "{kind}");
    }
}

#[test]
fn heating_expands_freely_or_else_presses() {
    for kind in TYPES {
        let count = if kind.starts_with("tri") { 2 } else { 1 };
        let heated =
            sheet(kind, [1, 1], (1..=count).map(|id| json!({ "element": id, "dT": 10 })).collect());
        assert_close(&state(&heated), &[40.0, 20.0, 0.0, 0.0, 0.0]);
        assert!(default_case(&heated).estimate.unwrap().error < 1e-6);
        let strain = with(heated.clone(), "/sections/s/plane", json!("strain"));
        assert_close(&state(&strain), &[50.0, 25.0, 0.0, 0.0, 0.0]);
        let held = with(heated, "/supports/-", json!({ "on": [[4, 0], [4, 2]], "ux": 0 }));
        assert_close(&state(&held), &[0.0, 25.0, -10.0, 0.0, 0.0]);
    }
}

#[test]
fn bars_in_a_wall_take_their_share() {
    let mut model = pulled("quad4", [4, 2]);
    model["sections"]["bar"] = json!({ "E": 10.0 * E, "A": 0.05 });
    for y in [0, 2] {
        let bars = json!({ "type": "truss", "section": "bar", "corners": [[0, y], [4, y]], "divisions": [4] });
        model = with(with(model, "/regions/-", bars), "/loads/-", json!({ "at": [4, y], "fx": 6 }));
    }
    assert_close(&state(&model), &PULLED);
    let case = default_case(&model);
    assert_close(&case.elements["9"].normal_force.unwrap(), &[6.0, 6.0]);
    assert_close(&[case.probes["corner"]["sxx"]], &[12.0]);
}

#[test]
fn a_line_load_runs_from_a_wall_onto_a_beam_that_is_hinged_there() {
    let mut model = sheet("quad4", [4, 2], json!([{ "on": [[1, 2], [7, 2]], "qy": -2 }]));
    model["sections"]["beam"] = json!({ "E": E, "A": 1, "I": 1 });
    let beam = json!({ "type": "frame", "section": "beam", "corners": [[4, 2], [7, 2]], "divisions": [1] });
    let case = default_case(&with(
        with(model, "/regions/-", beam),
        "/supports/-",
        json!({ "at": [7, 2], "uy": 0 }),
    ));
    assert_close(&[case.equilibrium["fy"].loads, case.reactions["16"]["fy"]], &[-12.0, 3.0]);
}
