//! Linear constraints.

mod rigid_bodies;

use nalgebra::{DMatrix, DVector};
use serde_json::{Value, json};
use stepfem::teaching;

use crate::{
    assert_close, assert_refused, clamp, concrete, default_case, frame, line_of, read, solve,
    warning_codes, with,
};

/// Four springs of k = 10 in a row, between the nodes 1 to 5. The first node is fixed.
fn springs(constraints: Value) -> Value {
    let model =
        line_of("spring", 4.0, 4, json!([{ "node": 1, "ux": 0 }]), json!([{ "node": 5, "fx": 3 }]));
    with(with(model, "/sections/s", json!({ "k": 10 })), "/constraints", constraints)
}

/// u_a − u_b = value.
fn gap(a: usize, b: usize, value: f64) -> Value {
    json!({ "terms": [{ "node": a, "ux": 1 }, { "node": b, "ux": -1 }], "value": value })
}

fn along_x(case: &stepfem::CaseResults) -> Vec<f64> {
    case.displacements.values().map(|own| own["ux"]).collect()
}

/// The oracle solves [K Aᵀ; A 0]·[u; −λ] = [F; b] as one dense system, with the supports among the rows of A.
#[test]
fn random_constraints_agree_with_lagrange_multipliers() {
    let points = [[0.0, 0.0], [0.0, 3.0], [2.0, 4.0], [5.0, 3.5], [5.0, 0.0], [8.0, 3.5]];
    let names = ["ux", "uy", "rz"];
    for seed in 0..200 {
        let mut dice = fastrand::Rng::with_seed(seed);
        let degrees = f64::from(dice.i32(-80..80));
        let (sin, cos) = degrees.to_radians().sin_cos();
        let supports = json!([clamp(1), { "node": 5, "uy": 0.01, "angle": degrees }]);
        let loads =
            json!([{ "node": 2, "fx": 4 }, { "element": 2, "qy": -3 }, { "node": 6, "mz": 2 }]);
        let model = frame(&points, &[[1, 2], [2, 3], [3, 4], [4, 5], [4, 6]], supports, loads);
        let plain = stepfem::walkthrough(&read(&model).unwrap(), None).unwrap();

        let unit = |dof: usize| DVector::from_fn(18, |i, _| f64::from(i == dof));
        let mut rows = vec![
            (unit(0), 0.0),
            (unit(1), 0.0),
            (unit(2), 0.0),
            (unit(13) * cos - unit(12) * sin, 0.01),
        ];
        let (mut constraints, mut own_dofs) = (Vec::new(), Vec::from_iter((3..12).chain(15..18)));
        dice.shuffle(&mut own_dofs);
        for &own in &own_dofs[..dice.usize(1..9)] {
            // A large coefficient of its own keeps each row independent.
            let mut terms = vec![(own, 7.0 + dice.f64())];
            terms
                .extend((0..dice.usize(0..4)).map(|_| (dice.usize(0..18), 4.0 * dice.f64() - 2.0)));
            let value = f64::from(dice.bool()) * (dice.f64() - 0.5) / 10.0;
            rows.push((terms.iter().map(|&(dof, a)| unit(dof) * a).sum(), value));
            let term = |&(dof, a): &(usize, f64)| json!({ "node": dof / 3 + 1, names[dof % 3]: a });
            constraints
                .push(json!({ "terms": Vec::from_iter(terms.iter().map(term)), "value": value }));
        }
        let size = 18 + rows.len();
        let bordered = DMatrix::from_fn(size, size, |i, j| match (i.min(j), i.max(j)) {
            (_, ..18) => plain.stiffness[i][j],
            (dof @ ..18, row) => rows[row - 18].0[dof],
            _ => 0.0,
        });
        let right = DVector::from_iterator(
            size,
            plain.loads.iter().copied().chain(rows.iter().map(|row| row.1)),
        );
        let solution = bordered.full_piv_lu().solve(&right).unwrap();
        let forces = |of: std::ops::Range<usize>| {
            of.map(|i| &rows[i].0 * -solution[18 + i]).sum::<DVector<f64>>()
        };

        let results = solve(&with(model, "/constraints", json!(constraints))).unwrap();
        let case = &results.cases["default"];
        let listed = |all: &indexmap::IndexMap<String, stepfem::Components>, keys: [&str; 3]| {
            let value =
                |dof: usize| all.get(&(dof / 3 + 1).to_string())?.get(keys[dof % 3]).copied();
            Vec::from_iter((0..18).map(|dof| value(dof).unwrap_or(0.0)))
        };
        assert_close(&listed(&case.displacements, names), &solution.as_slice()[..18]);
        assert_close(&listed(&case.reactions, ["fx", "fy", "mz"]), forces(0..4).as_slice());
        assert_close(
            &listed(&case.constraint_forces, ["fx", "fy", "mz"]),
            forces(4..rows.len()).as_slice(),
        );
        assert_eq!((results.dofs.free, results.warnings.len()), (18 - rows.len(), 0));
    }
}

#[test]
fn the_steps_show_c_and_the_reduced_system() {
    let steps =
        stepfem::walkthrough(&read(&springs(json!([gap(4, 2, 0.1)]))).unwrap(), None).unwrap();
    assert_eq!(steps.free, [1, 2, 4]);
    assert_eq!(
        steps.constraint_matrix,
        [[0.0; 3], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [1.0, 0.0, 0.0], [0.0, 0.0, 1.0]]
    );
    assert_eq!(steps.prescribed, [0.0, 0.0, 0.0, 0.1, 0.0]);
    assert_eq!(
        steps.reduced_stiffness,
        [[40.0, -20.0, -10.0], [-20.0, 20.0, 0.0], [-10.0, 0.0, 10.0]]
    );
    assert_eq!(steps.reduced_loads, [-2.0, 1.0, 4.0]);
}

#[test]
fn repeating_a_constraint_or_a_support_is_harmless() {
    let repeats = json!([
        gap(3, 2, 0.1), gap(4, 3, 0.2), gap(2, 3, -0.1), gap(4, 2, 0.3),
        { "terms": [{ "node": 1, "ux": 2 }] },
        { "terms": [{ "node": 3, "ux": 0.3 }, { "node": 2, "ux": -0.1 }, { "node": 2, "ux": -0.2 }], "value": 0.03 },
    ]);
    let case = default_case(&springs(repeats.clone()));
    assert_close(&along_x(&case), &[0.0, 0.3, 0.4, 0.6, 0.9]);
    assert_close(&[case.reactions["1"]["fx"]], &[-3.0]);
    assert_close(
        &["2", "3", "4"].map(|node| case.constraint_forces[node]["fx"]),
        &[2.0, -1.0, -1.0],
    );
    assert_eq!(warning_codes(&springs(repeats)), [""; 0]);
}

#[test]
fn a_contradiction_names_all_who_take_part_and_no_others() {
    let two = springs(json!([gap(3, 2, 0.1), gap(5, 4, 0.0), gap(2, 3, 0.1)]));
    assert_refused(&two, "constraints[0] and constraints[2] contradict each other:");
    let ring = springs(json!([gap(3, 2, 0.1), gap(5, 4, 0.0), gap(4, 3, 0.1), gap(4, 2, 0.3)]));
    assert_refused(&ring, "constraints[0], constraints[2] and constraints[3] contradict");
    let with_support = springs(
        json!([gap(3, 2, 0.0), { "terms": [{ "node": 1, "ux": 1 }], "value": 1, "case": "jack" }]),
    );
    assert_refused(
        &with_support,
        "constraints[1] and supports[0] contradict each other in load case \"jack\"",
    );
    assert_refused(&springs(json!([gap(3, 3, 0.1)])), "The terms of constraints[0] cancel");
}

#[test]
fn a_value_belongs_to_its_case_like_a_settlement() {
    let in_case = |value, case| with(gap(3, 2, value), "/case", json!(case));
    let model = with(
        springs(json!([in_case(0.1, "a"), in_case(0.5, "b")])),
        "/combinations",
        json!({ "all": { "default": 1, "a": 2, "b": -1 } }),
    );
    let results = solve(&model).unwrap();
    for (name, width) in [("default", 0.0), ("a", 0.1), ("b", 0.5), ("all", -0.3)] {
        let u = along_x(&results.cases[name]);
        assert!((u[2] - u[1] - width).abs() < 1e-14, "{name}");
    }
}

/// Eliminated in a careless order, each of these would cost n² and pass the limit on products.
#[test]
fn long_chains_and_stars_are_met_exactly() {
    const COUNT: usize = 20_000;
    let chain = Vec::from_iter((2..=COUNT).map(|node| gap(node + 1, node, 1e-3)));
    let star = Vec::from_iter((3..=COUNT + 1).map(|node| gap(node, 2, (node - 2) as f64 * 1e-3)));
    let mut shuffled = chain.clone();
    fastrand::Rng::with_seed(1).shuffle(&mut shuffled);
    for constraints in
        [chain.iter().rev().cloned().collect(), shuffled, star, [&chain[..], &chain].concat()]
    {
        let model = with(springs(json!(constraints)), "/regions/0/divisions", json!([COUNT]));
        let case = default_case(&model);
        assert!((case.displacements[COUNT]["ux"] - 0.3 - (COUNT - 1) as f64 * 1e-3).abs() < 1e-6);
        assert!((case.reactions["1"]["fx"] + 3.0).abs() < 1e-5);
    }
}

/// The patch test, on a mesh in which one element meets two.
#[test]
fn a_tied_hanging_node_carries_a_constant_stress() {
    let block = |x: f64, rows| json!({ "type": "quad4", "section": "s", "corners": [[x, 0], [x + 1.0, 0], [x + 1.0, 2], [x, 2]], "divisions": [1, rows] });
    let supports = json!([{ "on": [[0, 0], [0, 2]], "ux": 0 }, { "at": [0, 0], "uy": 0 }]);
    let mut model = concrete(
        json!([block(0.0, 1), block(1.0, 2)]),
        supports,
        json!([{ "on": [[2, 0], [2, 2]], "qx": 6 }]),
    );
    model["nodes"] = json!([{ "id": 1, "x": 1, "y": 0 }, { "id": 2, "x": 1, "y": 1 }, { "id": 3, "x": 1, "y": 2 }]);
    assert_eq!(warning_codes(&model), ["nonconforming-mesh"]);
    let halfway = |dof: &str| json!({ "terms": [{ "node": 1, dof: 1 }, { "node": 2, dof: -2 }, { "node": 3, dof: 1 }] });
    model["constraints"] = json!([halfway("ux"), halfway("uy")]);
    assert_eq!(warning_codes(&model), [""; 0]);
    default_case(&model)
        .elements
        .values()
        .for_each(|own| assert_close(&own.nodal["sxx"], &[30.0; 4]));
}

#[test]
fn refining_keeps_a_constraint_and_a_mass_on_their_generated_nodes() {
    let mut model =
        line_of("bar2", 4.0, 4, json!([{ "node": 1, "ux": 0 }]), json!([{ "gravity": [2, 0] }]));
    model["sections"]["s"] = json!({ "E": 10, "A": 1 });
    (model["constraints"], model["masses"]) =
        (json!([gap(4, 2, 0.0)]), json!([{ "node": 5, "m": 1.5 }]));
    model["probes"] = json!([{ "name": "tip", "at": [4, 0] }]);
    let study = json!(teaching::converge(&read(&model).unwrap(), None, Some(3)).unwrap());
    for level in study["levels"].as_array().unwrap() {
        assert_close(&[level["probes"]["tip"]["ux"].as_f64().unwrap()], &[0.6]);
        assert!(level.get("errors").is_none_or(Value::is_null));
    }
}

#[test]
fn a_constraint_that_cannot_act_is_refused() {
    assert_refused(
        &springs(json!([{ "terms": [{ "node": 2, "uy": 1 }] }])),
        "constraints[0] names uy of node 2",
    );
    assert_refused(&springs(json!([gap(2, 9, 0.0)])), "constraints[0] names node \"9\"");
    for terms in [json!([]), json!([{ "node": 2, "ux": 0 }])] {
        assert_refused(&springs(json!([{ "terms": terms }])), "a coefficient that is not zero");
    }
    assert_refused(&springs(json!([{ "rigid": [2, 2] }])), "two different nodes");
    assert_refused(&springs(json!([{ "rigid": [2, 3], "value": 1 }])), "value");
}
