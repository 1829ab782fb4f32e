//! The meshes that regions generate.

use serde_json::{Value, json};
use stepfem::teaching::{self, Topology};

use super::*;
use crate::{assert_close, default_case, example, read, solve, with};

fn mesh(model: &Value) -> Topology {
    teaching::topology(&read(model).unwrap()).unwrap()
}

fn incidences(model: &Value) -> Vec<Vec<usize>> {
    mesh(model)
        .elements
        .iter()
        .map(|element| element.nodes.iter().map(|node| node + 1).collect())
        .collect()
}

#[test]
fn grids_are_numbered_row_by_row() {
    assert_eq!(incidences(&pulled("quad4", [2, 1])), [[1, 2, 5, 4], [2, 3, 6, 5]]);
    assert_eq!(incidences(&pulled("tri3", [1, 1])), [[1, 2, 4], [1, 4, 3]]);
    assert_eq!(incidences(&pulled("quad8", [1, 1])), [[1, 3, 8, 6, 2, 5, 7, 4]]);
    assert_eq!(incidences(&pulled("tri6", [1, 1])), [[1, 3, 9, 2, 6, 5], [1, 9, 7, 5, 8, 4]]);
}

#[test]
fn grading_keeps_mid_side_nodes_halfway() {
    let model = with(pulled("quad8", [2, 1]), "/regions/0/grading", json!([9, 1]));
    let xs: Vec<f64> = mesh(&model).nodes[..5].iter().map(|node| node.1[0]).collect();
    assert_close(&xs, &[0.0, 0.5, 1.0, 2.5, 4.0]);
    assert_close(&state(&model), &PULLED);
}

fn polygon(kind: &str, outline: Value, size: f64) -> Value {
    json!({ "type": kind, "section": "s", "outline": outline, "size": size })
}

#[test]
fn a_polygon_joins_a_grid_and_another_polygon_without_a_seam() {
    for kind in TYPES {
        let mut right = polygon(kind, json!([[2.5, 0], [4, 0], [4, 2], [3, 2]]), 0.5);
        right["refine"] = json!([{ "at": [4, 1], "size": 0.1 }]);
        let middle = polygon(kind, json!([[1, 0], [1, 2], [3, 2], [2.5, 0], [1, 0]]), 0.3);
        let regions = json!([right, region(kind, [0.0, 0.0, 1.0, 2.0], [2, 4]), middle]);
        let model = with(pulled(kind, [1, 1]), "/regions", regions);
        assert_close(&state(&model), &PULLED);
        assert!(solve(&model).unwrap().warnings.is_empty(), "{kind}");
    }
}

#[test]
fn a_free_mesh_covers_all_but_the_openings_with_good_triangles() {
    let model = with(example("wall-with-openings"), "/loads", json!([{ "py": 1 }]));
    assert_close(&[default_case(&model).equilibrium["fy"].loads], &[32.0 - 1.2 * 2.2 - 2.0 * 1.4]);
    let Topology { nodes, elements } = mesh(&model);
    for element in elements {
        let corner = |i: usize| nodes[element.nodes[i % 3]].1;
        let [a, b, c] = [0, 1, 2]
            .map(|i| (corner(i)[0] - corner(i + 1)[0]).hypot(corner(i)[1] - corner(i + 1)[1]));
        for (a, b, c) in [(a, b, c), (b, c, a), (c, a, b)] {
            assert!(((a * a + b * b - c * c) / (2.0 * a * b)).acos().to_degrees() > 20.0);
        }
        let is_refined = (0..3).any(|i| corner(i)[..2] == [4.5, 2.4]);
        assert!(a.max(b).max(c) < 1.8 * if is_refined { 0.08 } else { 0.4 });
    }
}

/// Kirsch: the stress beside a small hole is three times that far from it.
#[test]
fn a_round_hole_triples_the_stress() {
    let circle = (0..160).map(|i| (f64::from(i) * std::f64::consts::TAU / 160.0).sin_cos());
    let mut region = polygon("tri6", json!([[0, 0], [4, 0], [4, 2], [0, 2]]), 0.3);
    region["openings"] =
        json!([circle.map(|(y, x)| [2.0 + 0.04 * x, 1.0 + 0.04 * y]).collect::<Vec<_>>()]);
    let mut model = with(pulled("tri6", [1, 1]), "/regions/0", region);
    let at = 1.1_f64;
    model["probes"] = json!([{ "name": "beside", "at": [2.0, 1.0 + 0.04 * at] }]);
    let kirsch = 12.0 * (1.0 + 0.5 / at.powi(2) + 1.5 / at.powi(4));
    let found = default_case(&model).probes["beside"]["sxx"];
    assert!((found / kirsch - 1.0).abs() < 0.01, "{found} against {kirsch}");
}

#[test]
fn a_free_mesh_has_nodes_where_supports_and_loads_need_them() {
    let mut model = with(
        pulled("tri3", [1, 1]),
        "/regions/0",
        polygon("tri3", json!([[0, 0], [4, 0], [4, 2], [0, 2]]), 0.7),
    );
    model["supports"] =
        json!([{ "at": [0.123, 0], "ux": 0, "uy": 0 }, { "at": [3.21, 0.77], "uy": 0 }]);
    model["loads"] = json!([{ "at": [1.667, 2], "fy": -8 }]);
    let mut reactions: Vec<f64> =
        default_case(&model).reactions.values().map(|forces| forces["fy"]).collect();
    reactions.sort_by(f64::total_cmp);
    assert_close(&reactions, &[8.0 * 1.543 / 3.087, 8.0 * 1.544 / 3.087]);
}

#[test]
fn converge_refines_a_polygon_and_a_file_keeps_it() {
    let model =
        read(&with(example("wall-with-openings"), "/regions/0/type", json!("tri3"))).unwrap();
    assert_eq!(stepfem::Model::from_json(&model.to_json()).unwrap().to_json(), model.to_json());
    let levels = teaching::converge(&model, None, Some(2)).unwrap().levels;
    let growth = levels[1].elements as f64 / levels[0].elements as f64;
    assert!((3.3..4.7).contains(&growth), "{growth}");
}

#[test]
fn other_units_give_the_same_wall() {
    let model = read(&example("wall-with-openings")).unwrap();
    let converted: Value =
        serde_json::from_str(&teaching::converted(&model, "mm", "N").unwrap().to_json()).unwrap();
    let region = &converted["regions"][0];
    let lengths = [
        &region["size"],
        &region["refine"][0]["size"],
        &region["openings"][0][0][0],
        &region["outline"][1][0],
        &converted["cuts"][0]["on"][0][1],
    ];
    assert_close(
        &lengths.map(|length| length.as_f64().unwrap()),
        &[400.0, 80.0, 1500.0, 8000.0, 2400.0],
    );
}

#[test]
fn elements_that_differ_slightly_keep_their_own_matrices() {
    let mut model = pulled("quad4", [1, 1]);
    let middle = 2.0 + 1e-8;
    model["regions"] = json!([
        region("quad4", [0.0, 0.0, middle, 2.0], [1, 1]),
        region("quad4", [middle, 0.0, 4.0, 2.0], [1, 1]),
    ]);
    assert!((state(&model)[0] / PULLED[0] - 1.0).abs() < 1e-13);
}
