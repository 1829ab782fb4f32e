//! Places without a height, at a height, and with rounded coordinates. Expected values are from statics.

use serde_json::{Value, json};
use stepfem::teaching::Field;

use crate::{
    assert_close, assert_refused, clamp, concrete, default_case, frame, panel, read, solve, turned,
    warning_codes, with,
};

/// Cantilever slabs of 4 by 2, each clamped along x = 0.
fn storeys(kind: &str, heights: &[f64], is_polygon: bool, loads: Value) -> Value {
    let regions = heights.iter().map(|&z| panel(kind, [0.0, 0.0, 4.0, 2.0], z, is_polygon));
    let clamps = heights.iter().map(|z| json!({ "on": [[0, 0, z], [0, 2, z]], "edge": "clamped" }));
    concrete(regions.collect(), clamps.collect(), loads)
}

/// Each of 10 in all.
fn loads_at(z: f64) -> [Value; 4] {
    [
        json!({ "at": [3.3, 0.7, z], "fz": -10 }),
        json!({ "at": [4, 2, z], "fz": -10 }),
        json!({ "on": [[2.5, 0, z], [2.5, 2, z]], "qz": -5 }),
        json!({ "within": [[1.2, 0.5, z], [3.2, 1.5, z]], "pz": -5 }),
    ]
}

fn carried(model: &Value, force: &str) -> Vec<f64> {
    default_case(model).totals.unwrap().supports.iter().map(|own| own[force]).collect()
}

#[track_caller]
fn assert_near(got: f64, want: f64, tolerance: f64) {
    assert!((got - want).abs() <= tolerance, "{got} against {want}");
}

#[test]
fn z_chooses_among_storeys() {
    for (kind, is_polygon) in [("plate-mitc4", false), ("plate-bell", true), ("shell4", false)] {
        for (z, want) in [(0.0, [10.0, 0.0, 0.0]), (3.0, [0.0, 10.0, 0.0])] {
            for load in loads_at(z) {
                let model = storeys(kind, &[0.0, 3.0, 6.0], is_polygon, json!([load]));
                assert_close(&carried(&model, "fz"), &want);
                assert!(warning_codes(&model).is_empty(), "{model}");
            }
        }
    }
}

#[test]
fn probes_cuts_and_springs_keep_to_their_storey() {
    let mut model = storeys("plate-mitc4", &[0.0, 3.0], false, json!([loads_at(3.0)[0]]));
    let probe = |z: u8| json!({ "name": z.to_string(), "at": [3.3, 0.7, z] });
    let cut = |z: u8| json!({ "name": z.to_string(), "on": [[1.5, -1, z], [1.5, 3, z]] });
    (model["probes"], model["cuts"]) = (json!([probe(0), probe(3)]), json!([cut(0), cut(3)]));
    model["springs"] = json!([{ "on": [[3.5, 0], [3.5, 2]], "uz": 1e5 }]);
    let case = default_case(&model);
    assert_close(&[case.cuts["0"]["M"], case.cuts["3"]["M"]], &[0.0, -18.0]);
    assert!(case.probes["0"]["uz"] == 0.0 && case.probes["3"]["uz"] < 0.0);
    assert_eq!(Vec::from_iter(case.singular.keys()), ["3"]);
    assert!(Field::solve(&read(&model).unwrap(), None, &|_| {}).unwrap().1.is_spatial);
}

#[test]
fn a_place_without_z_finds_the_only_surface_over_it() {
    for kind in ["plate-mitc4", "shell4"] {
        for load in loads_at(0.0) {
            let mut model = storeys(kind, &[3.0], false, json!([load]));
            model["supports"] = json!([{ "on": [[0, 0], [0, 2]], "edge": "clamped" }]);
            model["springs"] = json!([{ "at": [0, 1], "uz": 5 }]);
            model["cuts"] = json!([{ "name": "root", "on": [[0.5, 0], [0.5, 2]] }]);
            model["probes"] = json!([{ "name": "tip", "at": [3.9, 1.1] }]);
            let case = default_case(&model);
            assert_close(&[case.cuts["root"]["V"], carried(&model, "fz")[0]], &[10.0; 2]);
            let (field, _) = Field::solve(&read(&model).unwrap(), None, &|_| {}).unwrap();
            assert_close(&[field.at([3.9, 1.1], false)["uz"]], &[case.probes["tip"]["uz"]]);
        }
    }
}

#[test]
fn a_place_in_the_air_or_between_two_storeys_is_refused() {
    let slabs = |heights: &[f64], load| storeys("plate-mitc4", heights, false, json!([load]));
    for load in loads_at(1.5) {
        assert_refused(&slabs(&[0.0], load.clone()), "loads[0]");
        assert_refused(&slabs(&[0.0, 3.0], load), "loads[0]");
    }
    for load in loads_at(0.0) {
        assert_refused(&slabs(&[3.0, 6.0], load), "z = 3 and at z = 6");
    }
    let model = slabs(&[0.0], json!({ "pz": -1 }));
    let probes = json!([{ "name": "p", "at": [1, 1, 2] }]);
    assert_refused(&with(model.clone(), "/probes", probes), "(1, 1, 2)");
    let cuts = json!([{ "name": "c", "on": [[1, 0, 2], [1, 2, 2]] }]);
    assert_refused(&with(model, "/cuts", cuts), "cuts[0]");
}

#[test]
fn polygons_above_each_other_are_meshed_apart() {
    let mut model = storeys("plate-bell", &[0.0, 3.0], true, json!([{ "pz": -1 }]));
    model["regions"][1]["outline"] = json!([[0, 0, 3], [3.1, 0.4, 3], [0, 2, 3]]);
    assert_close(&carried(&model, "fz"), &[8.0, 3.1]);
}

/// Its upper side passes through (4, 13/3).
const TRAPEZIUM: [[f64; 2]; 4] = [[0.0, 0.0], [6.0, 0.0], [6.0, 4.0], [0.0, 5.0]];

#[test]
fn what_is_typed_to_the_millimetre_acts_as_if_it_were_exact() {
    let regions = [
        json!({ "type": "plate-bell", "section": "s", "outline": TRAPEZIUM, "size": 2 }),
        json!({ "type": "plate-mitc4", "section": "s", "corners": TRAPEZIUM, "divisions": [3, 3] }),
    ];
    for region in regions {
        let deflections = |y: f64| {
            let (end, line) = (json!([4, y]), json!([[0, 5], [4, y]]));
            let clamped = json!([{ "on": [[0, 0], [6, 0]], "edge": "clamped" }]);
            let mut model = concrete(json!([region]), clamped, json!([{ "pz": -10 }]));
            model["probes"] =
                json!([{ "name": "p", "at": [2, 3] }, { "name": "on it", "at": end }]);
            model["springs"] = json!([]);
            let additions = [
                ("/supports/-", json!({ "on": line, "edge": "simple" })),
                ("/supports/-", json!({ "at": end, "uz": 0 })),
                ("/springs/-", json!({ "on": line, "uz": 1e5 })),
                ("/loads/-", json!({ "on": line, "qz": -100 })),
                ("/loads/-", json!({ "at": end, "fz": -100 })),
            ];
            additions.map(|(list, entry)| {
                let model = with(model.clone(), list, entry);
                assert!(warning_codes(&model).is_empty(), "{model}");
                default_case(&model).probes["p"]["uz"]
            })
        };
        let exact = deflections(13.0 / 3.0);
        for y in [4.333, 4.334] {
            for (got, want) in deflections(y).into_iter().zip(exact) {
                assert_near(got, want, 1e-3 * want.abs());
            }
        }
    }
}

#[test]
fn a_support_that_is_clearly_off_the_edge_stays_where_it_is() {
    let region = json!({ "type": "plate-bell", "section": "s", "outline": TRAPEZIUM, "size": 2 });
    let supports =
        json!([{ "on": [[0, 0], [6, 0]], "edge": "clamped" }, { "at": [4, 4.35], "uz": 0 }]);
    assert_refused(&concrete(json!([region]), supports, json!([])), "no node");
}

#[test]
fn a_rafter_with_rounded_nodes_takes_loads_by_place() {
    let points = [[0.0, 0.0], [1.0, 0.667], [2.0, 1.333], [3.0, 2.0]];
    let loads = json!([{ "on": [[0, 0], [3, 2]], "qy": -1 }, { "at": [2.5, 1.667], "fy": -2 }]);
    let model = frame(&points, &[[1, 2], [2, 3], [3, 4]], json!([clamp(1)]), loads);
    let (reaction, length) = (&default_case(&model).reactions["1"], 13f64.sqrt());
    assert_near(reaction["fy"], length + 2.0, 1e-5);
    assert_near(reaction["mz"], 1.5 * length + 5.0, 1e-3);
}

#[test]
fn a_joint_that_just_misses_a_skew_member_or_edge_gets_a_warning() {
    let points = [[0.0, 0.0], [3.0, 2.0], [1.0, 0.0], [1.0, 0.667]];
    let model = frame(&points, &[[1, 2], [3, 4]], json!([clamp(1), clamp(3)]), json!([]));
    assert_eq!(warning_codes(&model), ["node-on-member"]);

    let above = json!([[2, 4.667], [4, 4.334], [4, 7], [2, 7]]);
    let regions = [json!(TRAPEZIUM), above]
        .map(|corners| json!({ "type": "quad4", "section": "s", "corners": corners, "divisions": [3, 3] }));
    let held = [0, 7].map(|y| json!({ "on": [[0, y], [6, y]], "ux": 0, "uy": 0 }));
    let model = concrete(json!(regions), json!(held), json!([]));
    assert_eq!(warning_codes(&model), ["nonconforming-mesh"]);
}

/// Two spans of 4 by 3, turned, with one of the details that meet on a line. `place` gives the points.
fn two_spans(detail: &str, place: impl Fn(f64, f64) -> [f64; 2]) -> Value {
    let rectangle = |x0, y0, x1, y1| [place(x0, y0), place(x1, y0), place(x1, y1), place(x0, y1)];
    let slab =
        |outline| json!({ "type": "plate-bell", "section": "s", "outline": outline, "size": 1.3 });
    let wall = |x0, y0, x1, y1| json!({ "on": [place(x0, y0), place(x1, y1)], "edge": "simple" });
    let walls = [0.0, 8.0, 4.0].map(|x| wall(x, 0.0, x, 3.0));
    let mut model = concrete(
        json!([slab(rectangle(0.0, 0.0, 8.0, 3.0))]),
        json!(walls),
        json!([{ "pz": -10 }]),
    );
    model["probes"] = json!([{ "name": "span", "at": place(2.0, 1.5) }]);
    let column = |y| json!({ "at": place(4.0, y), "uz": 0 });
    let opened = |model, corners| with(model, "/regions/0/openings", json!([corners]));
    match detail {
        "branching wall" => with(model, "/supports/-", wall(4.0, 1.1, 7.0, 1.1)),
        "overlapping walls" => with(
            with(model, "/supports/2", wall(4.0, 0.0, 4.0, 2.0)),
            "/supports/-",
            wall(4.0, 1.0, 4.0, 3.0),
        ),
        "load on a wall" => with(model, "/loads/-", json!({ "at": place(4.0, 1.1), "fz": -10 })),
        "beam on columns" => {
            let ends = [place(4.0, 0.0), place(4.0, 3.0)];
            let beam =
                json!({ "type": "grillage", "section": "s", "corners": ends, "divisions": "mesh" });
            let model = with(with(model, "/supports/2", column(0.7)), "/supports/-", column(2.3));
            with(model, "/regions/-", beam)
        }
        "opening at a wall" => opened(model, rectangle(4.0, 0.8, 5.0, 1.9)),
        "notch" => opened(model, rectangle(5.0, 0.0, 6.0, 1.1)),
        _ => {
            let panels = [[0.0, 0.0, 4.0, 3.0], [4.0, 0.0, 8.0, 1.1], [4.0, 1.1, 8.0, 3.0]];
            with(
                model,
                "/regions",
                panels.map(|[a, b, c, d]| slab(rectangle(a, b, c, d))).into_iter().collect(),
            )
        }
    }
}

#[test]
fn what_meets_on_a_skew_line_inside_a_polygon_may_be_rounded_too() {
    let details = [
        "branching wall",
        "overlapping walls",
        "load on a wall",
        "beam on columns",
        "opening at a wall",
        "notch",
        "three panels",
    ];
    for (detail, degrees) in details.into_iter().flat_map(|own| [(own, 20.0), (own, 33.0)]) {
        let exact = |x, y| turned([x, y], degrees);
        let typed = two_spans(detail, |x, y| exact(x, y).map(|own| (own * 1e3).round() / 1e3));
        let [got, want] = [typed, two_spans(detail, exact)].map(|model| solve(&model).unwrap());
        assert!(got.warnings.is_empty(), "{detail}: {:?}", got.warnings);
        // A sliver would bring a cloud of tiny elements.
        assert!(got.dofs.total < want.dofs.total * 5 / 4, "{detail}");
        let [got, want] = [got, want].map(|results| results.cases[0].probes["span"]["uz"]);
        assert!((got / want - 1.0).abs() < 0.02, "{detail}: {got} against {want}");
    }
}

#[test]
fn a_slit_and_a_joint_of_a_millimetre_stay_open() {
    let halves =
        [[0.0, 0.0, 4.0, 2.0], [4.001, 0.5, 8.0, 1.5]].map(|own| panel("tri3", own, 0.0, true));
    let held = [0, 8].map(|x| json!({ "on": [[x, 0], [x, 2]], "ux": 0, "uy": 0 }));
    let mut model = concrete(json!(halves), json!(held), json!([{ "at": [2, 2], "fy": -1 }]));
    assert_close(&carried(&model, "fy"), &[1.0, 0.0]);

    model["regions"] = json!([panel("tri3", [0.0, 0.0, 8.0, 2.0], 0.0, true)]);
    model["regions"][0]["openings"] = json!([[[4, -1], [4.001, -1], [4.001, 3], [4, 3]]]);
    assert_close(&carried(&model, "fy"), &[1.0, 0.0]);
}

#[test]
fn a_gently_sloping_beam_may_be_rounded_too() {
    let points = [[0.0, 0.0], [2.0, 0.035], [4.0, 0.07], [6.0, 0.104]];
    let loads = json!([{ "on": [[0, 0], [6, 0.104]], "qy": -1 }]);
    let model = frame(&points, &[[1, 2], [2, 3], [3, 4]], json!([clamp(1)]), loads);
    assert_near(default_case(&model).reactions["1"]["fy"], 6f64.hypot(0.104), 1e-5);
}

/// By symmetry, the mean of the shear forces on the two sides of the middle wall is zero.
#[test]
fn a_cut_that_is_typed_like_a_skew_wall_lies_on_it() {
    let typed = |x, y| turned([x, y], 33.0).map(|own| (own * 1e3).round() / 1e3);
    let polygon = with(two_spans("load on a wall", typed), "/loads", json!([{ "pz": -10 }]));
    let corners = &polygon["regions"][0]["outline"];
    let grid =
        json!({ "type": "plate-mitc4", "section": "s", "corners": corners, "divisions": [4, 2] });
    for model in [with(polygon.clone(), "/regions/0", grid), polygon] {
        let cut = json!([{ "name": "wall", "on": model["supports"][2]["on"] }]);
        assert_near(default_case(&with(model, "/cuts", cut)).cuts["wall"]["V"], 0.0, 0.5);
    }
}

#[test]
fn a_load_may_run_to_the_nominal_end_of_a_skew_member() {
    let loads = json!([{ "element": 1, "qy": -1, "from": 4, "to": 6 }]);
    let model = frame(&[[0.0, 0.0], [4.596, 3.857]], &[[1, 2]], json!([clamp(1)]), loads);
    assert_near(default_case(&model).reactions["1"]["fy"], 4.596f64.hypot(3.857) - 4.0, 1e-9);
}

/// So slender a strip needs its solution refined. Beam theory gives P·ℓ³/3EI.
#[test]
fn a_slender_strip_of_quadratic_elements_solves_at_survey_coordinates() {
    let place = |x, y| {
        let [east, north] = turned([x, y], 33.0);
        [4512345.0 + east, 5334567.0 + north]
    };
    let corners = [place(0.0, 0.0), place(8.0, 0.0), place(8.0, 0.1), place(0.0, 0.1)];
    let region =
        json!({ "type": "quad8", "section": "s", "corners": corners, "divisions": [40, 2] });
    let held = json!([{ "on": [corners[0], corners[3]], "ux": 0, "uy": 0 }]);
    let [fx, fy] = turned([0.0, 1.0], 33.0);
    let mut model =
        concrete(json!([region]), held, json!([{ "at": corners[2], "fx": fx, "fy": fy }]));
    model["probes"] = json!([{ "name": "tip", "at": corners[2] }]);
    let tip = &default_case(&model).probes["tip"];
    assert_near(tip["ux"].hypot(tip["uy"]), 512.0 / (3.0 * 3e7 * 0.2e-3 / 12.0), 1e-3);
}
