//! What the page asks about walls.

use serde_json::{Value, json};
use stepfem::Model;
use stepfem::teaching::{self, Field};

use super::*;
use crate::{assert_close, read, with};

fn single(kind: &str, points: &[[f64; 2]], integration: &str) -> Model {
    let nodes: Vec<Value> = points
        .iter()
        .zip(0..)
        .map(|([x, y], id): (_, u32)| json!({ "id": id, "x": x, "y": y }))
        .collect();
    let element =
        json!({ "id": 1, "type": kind, "nodes": Vec::from_iter(0..points.len()), "section": "s" });
    let section = with(section(), "/integration", json!(integration));
    read(&json!({ "sections": { "s": section }, "nodes": nodes, "elements": [element] })).unwrap()
}

const SQUARE: [[f64; 2]; 8] = [
    [0.0, 0.0],
    [2.0, 0.0],
    [2.0, 2.0],
    [0.0, 2.0],
    [1.0, 0.0],
    [2.0, 1.0],
    [1.0, 2.0],
    [0.0, 1.0],
];

#[test]
fn a_square_has_the_textbook_eigenvalues() {
    let tests = teaching::element_tests(&single("quad4", &SQUARE[..4], "full")).unwrap();
    let values: Vec<f64> = tests.modes.iter().map(|mode| mode.eigenvalue / (E * T)).collect();
    let (bending, shear) = ((3.0 - NU) / (6.0 * (1.0 - NU * NU)), 1.0 / (1.0 + NU));
    assert_close(&values, &[0.0, 0.0, 0.0, bending, bending, shear, shear, 1.0 / (1.0 - NU)]);
}

#[test]
fn reduced_integration_leaves_hourglass_modes() {
    for (kind, count, hourglasses) in [("quad4", 4, 2), ("quad8", 8, 1)] {
        let modes =
            teaching::element_tests(&single(kind, &SQUARE[..count], "reduced")).unwrap().modes;
        let found: Vec<_> = modes.iter().filter(|mode| mode.kind == "hourglass").collect();
        assert_eq!(found.len(), hourglasses);
        assert!(found.iter().all(|mode| mode.gauss_strain == 0.0 && mode.nodal_strain > 0.1));
    }
}

#[test]
fn distortion_takes_terms_out_of_pascals_triangle() {
    let held = |model: &Model| {
        let monomials = teaching::element_tests(model).unwrap().monomials;
        monomials
            .iter()
            .filter(|term| term.error == 0.0)
            .map(|term| term.powers)
            .collect::<Vec<_>>()
    };
    assert_eq!(held(&single("quad4", &SQUARE[..4], "full")), [[0, 0], [1, 0], [0, 1], [1, 1]]);
    assert_eq!(
        held(&single("quad8", &SQUARE, "full"))[3..],
        [[2, 0], [1, 1], [0, 2], [2, 1], [1, 2]]
    );
    assert_eq!(
        held(&single("quad4", &[[0.0, 0.0], [2.0, 0.3], [2.5, 2.0], [0.2, 1.5]], "full")).len(),
        3
    );
}

#[test]
fn the_map_of_a_rectangle_is_a_scaling_and_a_dent_folds_it() {
    let mapped = |third: [f64; 2]| {
        teaching::mapped_element(
            &single("quad4", &[[0.0, 0.0], [4.0, 0.0], third, [0.0, 2.0]], "full"),
            [0.5, 0.0],
        )
        .unwrap()
    };
    let rectangle = mapped([4.0, 2.0]);
    assert_close(&rectangle.station.jacobian.concat(), &[2.0, 0.0, 0.0, 1.0]);
    assert_close(
        &[rectangle.area, rectangle.station.point[0], rectangle.integration_errors[1]],
        &[8.0, 3.0, 0.0],
    );
    assert!(rectangle.is_valid && mapped([2.1, 1.0]).is_valid && !mapped([1.9, 1.0]).is_valid);
}

#[test]
fn numbering_across_the_short_side_gives_the_narrow_band() {
    let study = teaching::renumbering(&read(&pulled("quad4", [8, 2])).unwrap()).unwrap();
    assert_eq!([study.rows.bandwidth, study.columns.bandwidth], [2 * (9 + 2), 2 * (3 + 2)]);
    // In each of the 8 columns of elements, the next bottom node gets joined to both top nodes.
    assert_eq!(study.columns.fill.len(), 2 * 8);
    assert!(study.reversed.fill.len() <= study.cuthill_mckee.fill.len());
    assert_eq!(
        (study.full.entries, study.reversed.bandwidth),
        (54 * 55 / 2, study.cuthill_mckee.bandwidth)
    );
}

#[test]
fn a_field_answers_the_same_after_passing_between_threads() {
    let model = read(&pulled("tri6", [3, 2])).unwrap();
    let (field, summary) = Field::solve(&model, None, &|_| {}).unwrap();
    assert_close(
        &[summary.bearings[0].total["fx"], summary.bearings[1].total["fy"]],
        &[-24.0 * T, 0.0],
    );
    let restored = Field::restored(&model, "default", &field.state()).unwrap();
    let reading = restored.at([1.0, 1.5], true);
    assert_close(
        &[
            reading["sxx"],
            E * reading["ux"],
            restored.cut([[3.0, -1.0], [3.0, 3.0]], true).integrals["N"],
        ],
        &[12.0, 12.0, 24.0 * T],
    );
    assert!(restored.at([5.0, 1.0], false).is_empty());
    assert!(field.picture().smooth["s1"].iter().all(|stress| (stress - 12.0).abs() < 1e-5));
    // Under a pull along x, the curves that carry it run along x.
    let curves = field.trajectories();
    let tense: Vec<_> = curves.iter().filter(|curve| curve.points[0][2] > 1.0).collect();
    assert!(
        tense.len() > 5
            && tense.iter().all(|curve| curve
                .points
                .iter()
                .all(|point| (point[1] - curve.points[0][1]).abs() < 1e-9))
    );
}

#[test]
fn condensing_the_stress_parameters_leaves_the_hybrid_element_s_k() {
    let nodes = [[0, 0], [4, 1], [3, 3], [0, 2]]
        .iter()
        .zip(1..)
        .map(|([x, y], id)| json!({ "id": id, "x": x, "y": y }));
    let model = read(&json!({
        "sections": { "s": { "E": 100, "nu": 0.25, "t": 0.5 } },
        "nodes": nodes.collect::<Vec<_>>(),
        "elements": [{ "id": 1, "type": "quad4-hybrid", "nodes": [1, 2, 3, 4], "section": "s" }],
        "supports": [crate::pin(1), crate::pin(2)],
    }))
    .unwrap();
    let states = teaching::condensation(&model).unwrap();
    // −t·A/E, with A = 7.5.
    assert_close(&[states[0][0][0]], &[-0.0375]);
    let condensed: Vec<f64> = states[5][5..].iter().flat_map(|row| row[5..].to_vec()).collect();
    assert_close(&condensed, &stepfem::walkthrough(&model, None).unwrap().stiffness.concat());
}
