//! The forces in cuts. Expected values are those of statics, or of a state that the elements hold
//! exactly.

mod random;

use serde_json::{Value, json};
use stepfem::teaching::Field;

use crate::{default_case, read, with};

const WALLS: [&str; 5] = ["tri3", "tri6", "quad4", "quad4-hybrid", "quad8"];
const PLATES: [&str; 6] =
    ["plate-bfs", "plate-mindlin", "plate-mitc4", "plate-hybrid", "plate-argyris", "plate-bell"];
const SECTION: &str = r#"{ "E": 3e7, "nu": 0.2, "t": 0.25, "rho": 2.5, "alpha": 1e-5 }"#;

/// 6 long and 4 wide.
fn sheet(kind: &str, divisions: [usize; 2], supports: Value, loads: Value) -> Value {
    let corners = json!([[0, 0], [6, 0], [6, 4], [0, 4]]);
    json!({
        "sections": { "s": serde_json::from_str::<Value>(SECTION).unwrap() },
        "regions": [{ "type": kind, "section": "s", "corners": corners, "divisions": divisions }],
        "supports": supports,
        "loads": loads,
    })
}

fn one_way_slab(kind: &str, divisions: [usize; 2]) -> Value {
    let walls = [0, 6].map(|x| json!({ "on": [[x, 0], [x, 4]], "edge": "simple" }));
    sheet(kind, divisions, json!(walls), json!([{ "pz": -10 }]))
}

fn forces_in<const N: usize>(model: &Value, on: Value, names: [&str; N]) -> [f64; N] {
    let case = default_case(&with(model.clone(), "/cuts", json!([{ "name": "c", "on": on }])));
    names.map(|name| case.cuts["c"][name])
}

#[track_caller]
fn assert_near<const N: usize>(got: [f64; N], want: [f64; N], tolerance: f64) {
    let is_near = got.iter().zip(want).all(|(got, want)| (got - want).abs() <= tolerance);
    assert!(is_near, "{got:?} != {want:?}");
}

#[test]
fn a_one_way_slab_carries_the_forces_of_a_beam_right_up_to_its_support() {
    for kind in PLATES {
        for x in [0.0, 1.2, 2.0, 6.0] {
            let found = forces_in(&one_way_slab(kind, [3, 2]), json!([[x, 0], [x, 4]]), ["V", "M"]);
            assert_near(found, [40.0 * (3.0 - x), 20.0 * x * (6.0 - x)], 1e-6);
        }
    }
}

#[test]
fn a_cut_that_stops_a_millimetre_short_of_the_edge_reaches_it() {
    let on = json!([[1.2, 0.001], [1.2, 3.999]]);
    assert_near(forces_in(&one_way_slab("plate-bfs", [6, 4]), on, ["V"]), [72.0], 1e-6);
}

#[test]
fn a_cut_that_ends_inside_a_slab_takes_the_shear_force_along_the_edge() {
    // By symmetry, each half carries half. The stresses alone miss a tenth of that.
    let halves = [[-1, 2], [2, 4]]
        .map(|ends| json!({ "name": ends[0].to_string(), "on": ends.map(|y| json!([1.5, y])) }));
    let case = default_case(&with(one_way_slab("plate-argyris", [6, 4]), "/cuts", json!(halves)));
    for half in case.cuts.values() {
        assert_near([half["V"], half["M"]], [30.0, 67.5], 0.5);
    }
}

#[test]
fn a_twisted_strip_carries_half_its_torque_by_twisting_moments() {
    // Corner forces P give the twisting moment P/2 everywhere.
    let corners = [[0, 0], [0, 4], [6, 0]].map(|at| json!({ "at": at, "uz": 0 }));
    let model = sheet("plate-bfs", [3, 2], json!(corners), json!([{ "at": [6, 4], "fz": 10 }]));
    assert_near(
        forces_in(&model, json!([[2.5, 0], [2.5, 4]]), ["T", "torque"]),
        [20.0, 40.0],
        1e-6,
    );
}

#[test]
fn a_cut_across_a_line_of_supports_or_springs_keeps_a_constant_stress() {
    let (base, pin) = (json!([[0, 0], [6, 0]]), json!({ "at": [0, 0], "ux": 0 }));
    let top = json!({ "on": [[0, 4], [6, 4]], "qy": -100 });
    for kind in WALLS {
        // The single force goes straight into the support.
        let loads = json!([top, { "at": [2, 0], "fy": -70 }]);
        let rigid = sheet(kind, [3, 2], json!([pin, { "on": base, "uy": 0 }]), loads);
        let soft = sheet(kind, [3, 2], json!([pin]), json!([top]));
        for model in [rigid, with(soft, "/springs", json!([{ "on": base, "uy": 1e5 }]))] {
            for x in [0.3, 2.0, 2.7] {
                assert_near(
                    forces_in(&model, json!([[x, 0], [x, 4]]), ["N", "V", "M"]),
                    [0.0; 3],
                    1e-5,
                );
            }
            // 300 kN stand on the skew cut, whose direction is (0.6, 0.8).
            let skew = forces_in(&model, json!([[0.5, 0], [3.5, 4]]), ["N", "V", "M"]);
            assert_near(skew, [-180.0, -240.0, 0.0], 1e-5);
        }
    }
}

#[test]
fn a_bedding_balances_an_even_pressure_on_both_sides_of_any_cut() {
    for kind in PLATES.into_iter().chain(["shell4"]) {
        let pins = json!([{ "at": [0, 0], "ux": 0, "uy": 0 }, { "at": [6, 0], "uy": 0 }]);
        let model = with(
            sheet(kind, [3, 2], pins, json!([{ "pz": -10 }])),
            "/sections/s/bedding",
            json!(2e4),
        );
        let found = forces_in(&model, json!([[0.7, 0], [4.4, 4]]), ["V", "M", "torque"]);
        assert_near(found, [0.0; 3], 1e-6);
    }
}

#[test]
fn a_stiff_footing_carries_the_forces_of_a_linear_soil_pressure() {
    // 120 kN along the edge x = 6 meet the soil's 4·(−10 + 5·x) per length.
    for kind in ["plate-bfs", "plate-mitc4", "plate-argyris"] {
        let model = sheet(kind, [3, 2], json!([]), json!([{ "on": [[6, 0], [6, 4]], "qz": -30 }]));
        let model =
            with(with(model, "/sections/s/bedding", json!(1e3)), "/sections/s/E", json!(1e14));
        assert_near(forces_in(&model, json!([[3, 0], [3, 4]]), ["V", "M"]), [-30.0, -90.0], 1e-4);
    }
}

#[test]
fn a_cut_through_curved_elements_takes_their_true_area() {
    // The upper edge is the parabola y = 2 + x·(2 − x)/2, and the load beyond x = ½ is 3 9/16.
    let points = [
        [0.0, 0.0],
        [2.0, 0.0],
        [2.0, 2.0],
        [0.0, 2.0],
        [1.0, 0.0],
        [2.0, 1.0],
        [1.0, 2.5],
        [0.0, 1.0],
    ];
    let nodes = points.iter().zip(1..).map(|([x, y], id)| json!({ "id": id, "x": x, "y": y }));
    let model = json!({
        "sections": { "s": { "E": 100, "nu": 0.2, "t": 1 } },
        "nodes": nodes.collect::<Vec<_>>(),
        "elements": [{ "id": 1, "type": "quad8", "section": "s", "nodes": [1, 2, 3, 4, 5, 6, 7, 8] }],
        "supports": [{ "on": [[0, 0], [0, 2]], "ux": 0, "uy": 0 }],
        "loads": [{ "py": -1 }],
    });
    assert_near(forces_in(&model, json!([[0.5, 0], [0.5, 3]]), ["N", "V"]), [0.0, 3.5625], 1e-8);
}

#[test]
fn a_cut_leaves_out_the_members_that_cross_it() {
    let clamp = json!([{ "on": [[0, 0], [0, 4]], "ux": 0, "uy": 0 }]);
    let mut model = sheet("quad4", [3, 2], clamp, json!([{ "at": [6, 4], "fx": 50 }]));
    model["sections"]["bar"] = json!({ "E": 2e8, "A": 0.05 });
    let bars =
        json!({ "type": "truss", "section": "bar", "corners": [[0, 4], [6, 4]], "divisions": [3] });
    let model = with(model, "/regions/-", bars);
    let bar = default_case(&model).elements["8"].normal_force.unwrap()[0];
    assert!(bar > 10.0);
    let found = forces_in(&model, json!([[2.7, 0], [2.7, 4]]), ["N", "M"]);
    assert_near(found, [50.0 - bar, -2.0 * (50.0 - bar)], 1e-6);
}

#[test]
fn the_faces_of_a_t_beam_together_carry_its_forces() {
    let face = |corners: Value| json!({ "type": "shell4", "section": "s", "corners": corners, "divisions": [4, 2] });
    let supports = json!([{ "on": [[0, -1], [0, 1]], "edge": "clamped" }, { "on": [[0, 0, -2], [0, 0, 0]], "edge": "clamped" }]);
    let mut model =
        sheet("shell4", [1, 1], supports, json!([{ "pz": -10, "within": [[0, -1], [6, 1]] }]));
    model["regions"] = json!([
        face(json!([[0, -1], [6, -1], [6, 1], [0, 1]])),
        face(json!([[0, 0, -2], [6, 0, -2], [6, 0, 0], [0, 0, 0]])),
    ]);
    for x in [2.0, 3.0] {
        let flange = forces_in(&model, json!([[x, -1], [x, 1]]), ["N", "V", "M"]);
        let web = forces_in(&model, json!([[x, 0, -2], [x, 0, 0]]), ["N", "V_wall", "M_wall"]);
        // About the web's centroid, which lies 1 below the flange.
        let sums = [flange[0] + web[0], flange[1] + web[1], flange[2] + web[2] - flange[0]];
        assert_near(sums, [0.0, 20.0 * (6.0 - x), -10.0 * (6.0 - x) * (6.0 - x)], 1e-6);
    }
}

#[test]
fn a_lintel_is_cut_free_at_the_face_of_its_pier() {
    let clamp = json!([{ "on": [[0, 0], [2, 0]], "ux": 0, "uy": 0 }]);
    let mut model = sheet("tri3", [1, 1], clamp, json!([{ "on": [[0, 4], [6, 4]], "qy": -10 }]));
    let outline = json!([[0, 0], [2, 0], [2, 3], [6, 3], [6, 4], [0, 4]]);
    model["regions"] = json!([{ "type": "tri3", "section": "s", "outline": outline, "size": 0.7 }]);
    for start in [3.0, 1.5, 0.0] {
        let found = forces_in(&model, json!([[2, start], [2, 4]]), ["N", "V", "M"]);
        assert_near(found, [0.0, 40.0, -80.0], 1e-5);
    }
}

#[test]
fn a_field_keeps_the_forces_in_a_stiff_wall_that_is_heated_and_moved() {
    // It pushes 2 mm + α·ΔT·6 m = 3.2 mm into springs of 1000 kN/m² along its 4 m.
    let supports = json!([{ "on": [[0, 0], [0, 4]], "ux": 0.002 }, { "at": [0, 0], "uy": 0 }]);
    let heat: Vec<_> = (1..=6).map(|id| json!({ "element": id, "dT": 20 })).collect();
    let model = with(sheet("quad4", [3, 2], supports, json!(heat)), "/sections/s/E", json!(1e16));
    let model =
        read(&with(model, "/springs", json!([{ "on": [[6, 0], [6, 4]], "ux": 1000 }]))).unwrap();
    let solved = Field::solve(&model, None, &|_| {}).unwrap().0;
    for field in [&Field::restored(&model, "default", &solved.state()).unwrap(), &solved] {
        let cut = field.cut([[2.5, 0.0], [2.5, 4.0]], false);
        assert!(cut.is_from_statics);
        let found = [cut.integrals["N"], cut.of_stresses["N"], field.at([1.0, 1.0], false)["sxx"]];
        assert_near(found, [-12.8; 3], 1e-3);
        assert!(!field.cut([[2.5, 0.0], [2.5, 3.0]], false).is_from_statics);
    }
}

/// Without Poisson's ratio, a one-way slab bends as a beam, and has no moment across its span.
#[test]
fn a_cut_across_two_walls_finds_no_moment_across_the_span() {
    for (kind, edge) in
        [("plate-bfs", "simple"), ("plate-argyris", "simple"), ("plate-bfs", "clamped")]
    {
        let mut model = with(one_way_slab(kind, [3, 4]), "/sections/s/nu", json!(0));
        (0..2).for_each(|wall| model["supports"][wall]["edge"] = json!(edge));
        for y in [0.4, 1.0, 2.5] {
            assert_near(forces_in(&model, json!([[0, y], [6, y]]), ["V", "M"]), [0.0; 2], 1e-6);
        }
    }
}
