//! What must hold for every registered element type.

use nalgebra::DMatrix;
use serde_json::{Value, json};
use stepfem::Walkthrough;
use stepfem::teaching::{self, Theory};

use crate::{assert_close, read, turned, with};

const START: f64 = 1.0;
const LENGTH: f64 = 3.0;

/// What theory says of a type.
struct Facts {
    rigid_motions: usize,
    /// The axes along which it takes loads, and has mass if it is no membrane.
    axes: &'static str,
    /// The cosine and sine of the direction in which it is tested. A surface has none.
    direction: [f64; 2],
}

fn facts(kind: &str) -> Facts {
    let (rigid_motions, axes, direction) = match teaching::describe_type(kind).unwrap().0 {
        Theory::Spring => (1, "", [1.0, 0.0]),
        Theory::Bar => (1, "x", [1.0, 0.0]),
        Theory::Membrane => (1, "z", [1.0, 0.0]),
        Theory::Beam | Theory::MixedBeam => (2, "y", [-1.0, 0.0]),
        Theory::Truss | Theory::Frame => (3, "xy", [0.6, -0.8]),
        Theory::Grillage => (3, "z", [0.6, -0.8]),
        Theory::PlaneElasticity => (3, "xy", [0.0; 2]),
        Theory::KirchhoffPlate | Theory::MindlinPlate => (3, "z", [0.0; 2]),
        Theory::Shell => (6, "xyz", [0.0; 2]),
    };
    Facts { rigid_motions, axes, direction }
}

/// The corners of a surface, whose area is LENGTH. None for a member.
fn outline(kind: &str) -> Option<&'static [[f64; 2]]> {
    Some(match teaching::describe_type(kind).unwrap().1? {
        3 => &[[1.0, 0.0], [4.0, 1.0], [1.0, 2.0]],
        _ if kind == "plate-bfs" => &[[1.0, 0.0], [1.0, 1.5], [3.0, 1.5], [3.0, 0.0]],
        _ => &[[1.0, 0.0], [2.5, -1.0], [4.0, 0.0], [2.0, 1.0]],
    })
}

/// One element with all its nodes held.
fn specimen(kind: &str, node_count: usize) -> Value {
    let [c, s] = facts(kind).direction;
    let node = |i: usize| {
        if let Some(corners) = outline(kind) {
            let [a, b] = [i, i + i / corners.len()].map(|corner| corners[corner % corners.len()]);
            let [x, y] = [0, 1].map(|axis| (a[axis] + b[axis]) / 2.0);
            let [cos, sin] = if kind == "shell4" { [0.6, 0.8] } else { [1.0, 0.0] };
            return json!({ "id": i, "x": x, "y": cos * y, "z": sin * y });
        }
        let distance = LENGTH * i as f64 / (node_count - 1) as f64;
        json!({ "id": i, "x": START + c * distance, "y": s * distance })
    };
    let held =
        |i| json!({ "node": i, "ux": 0, "uy": 0, "uz": 0, "rx": 0, "ry": 0, "rz": 0, "twist": 0 });
    let mut model = json!({
        "sections": { "s": { "E": 70, "A": 2, "I": 0.3, "k": 5, "tension": 4, "rho": 1.5, "t": 2, "nu": 0.3, "GJ": 7 } },
        "nodes": (0..node_count).map(node).collect::<Vec<_>>(),
        "elements": [{ "id": 1, "type": kind, "nodes": Vec::from_iter(0..node_count), "section": "s" }],
        "supports": (0..node_count).map(held).collect::<Vec<_>>(),
    });
    teaching::own_section_keys().for_each(|key| model["sections"]["s"][key] = json!(0.1));
    model
}

/// Every type, and those that bend also with shear and hinges. Each with its number of hinges.
fn specimens() -> Vec<(&'static str, Value, usize)> {
    let mut all = Vec::new();
    for (kind, node_count) in teaching::element_types() {
        let model = specimen(kind, node_count);
        if matches!(kind, "beam" | "frame" | "grillage") {
            for hinges in [&[][..], &["start"], &["end"], &["start", "end"]] {
                let hinged = with(model.clone(), "/elements/0/hinges", json!(hinges));
                all.push((kind, with(hinged.clone(), "/sections/s/GAs", json!(9)), hinges.len()));
                all.push((kind, hinged, hinges.len()));
            }
        }
        all.push((kind, model, 0));
    }
    all
}

fn steps(model: &Value) -> Walkthrough {
    stepfem::walkthrough(&read(model).unwrap(), None).unwrap()
}

fn dense(rows: &[Vec<f64>]) -> DMatrix<f64> {
    DMatrix::from_fn(rows.len(), rows[0].len(), |i, j| rows[i][j])
}

/// k, after any forces among its unknowns are condensed out.
fn in_displacements(steps: &Walkthrough) -> DMatrix<f64> {
    let mut k = dense(&steps.elements[0].stiffness);
    for force in (0..steps.dofs.len()).rev().filter(|&dof| steps.dofs[dof].ends_with(".M")) {
        let condensed = &k - k.column(force) * k.row(force) / k[(force, force)];
        k = condensed.remove_row(force).remove_column(force);
    }
    k
}

/// The displacements of a unit shift along an axis.
fn shift(steps: &Walkthrough, axis: char) -> DMatrix<f64> {
    let is_along = |i: usize, _| f64::from(steps.dofs[i].ends_with(&format!(".u{axis}")));
    DMatrix::from_fn(steps.dofs.len(), 1, is_along)
}

#[test]
fn k_is_symmetric() {
    for (kind, model, _) in specimens() {
        let k = dense(&steps(&model).elements[0].stiffness);
        assert!((&k - k.transpose()).amax() <= 1e-14 * k.amax(), "{kind}");
    }
}

/// The displacements in a model that is rotated about z, from those in the unrotated one.
fn rotation(dofs: &[String], degrees: f64) -> DMatrix<f64> {
    let [c, s] = turned([1.0, 0.0], degrees);
    DMatrix::from_fn(dofs.len(), dofs.len(), |i, j| {
        let [(node, new), (other, old)] = [i, j].map(|dof| dofs[dof].rsplit_once('.').unwrap());
        match (new, old) {
            _ if node != other => 0.0,
            ("ux", "ux") | ("uy", "uy") | ("rx", "rx") | ("ry", "ry") => c,
            ("uy", "ux") | ("ry", "rx") => s,
            ("ux", "uy") | ("rx", "ry") => -s,
            ("wxx", "wxx") | ("wyy", "wyy") => c * c,
            ("wxx", "wyy") | ("wyy", "wxx") => s * s,
            ("wxx", "twist") => -2.0 * c * s,
            ("wyy", "twist") => 2.0 * c * s,
            ("twist", "wxx") => c * s,
            ("twist", "wyy") => -c * s,
            ("twist", "twist") => c * c - s * s,
            _ => f64::from(new == old),
        }
    })
}

/// The same deformation takes the same energy, wherever the element points.
#[test]
fn a_rotated_element_has_the_rotated_matrices() {
    for (kind, model, _) in specimens() {
        let degrees = match teaching::describe_type(kind).unwrap().0 {
            // A ring's x is its radius.
            Theory::Membrane => continue,
            Theory::Spring | Theory::Bar | Theory::Beam | Theory::MixedBeam => 180.0,
            _ if kind == "plate-bfs" => 90.0,
            // So little that each edge of a triangle keeps the sense of its slope.
            _ => -17.0,
        };
        let mut rotated = model.clone();
        for node in rotated["nodes"].as_array_mut().unwrap() {
            let [x, y] = turned(["x", "y"].map(|key| node[key].as_f64().unwrap()), degrees);
            (node["x"], node["y"]) = (json!(x), json!(y));
        }
        let (before, after) = (steps(&model), steps(&rotated));
        let mut r = rotation(&before.dofs, degrees);
        // A mixed beam's M is positive where it stretches the global −y face.
        (0..r.nrows()).filter(|&i| before.dofs[i].ends_with(".M")).for_each(|i| r[(i, i)] = -1.0);
        let [before, after] = [before, after].map(|own| own.elements[0].clone());
        for (old, new) in
            [(before.stiffness, after.stiffness)].into_iter().chain(before.mass.zip(after.mass))
        {
            let (old, new) = (dense(&old), dense(&new));
            assert!((r.transpose() * new * &r - &old).amax() <= 1e-11 * old.amax(), "{kind}");
        }
    }
}

#[test]
fn only_rigid_motions_and_hinges_cost_no_energy() {
    for (kind, model, hinges) in specimens() {
        let values = in_displacements(&steps(&model)).symmetric_eigenvalues();
        let noise = 1e-12 * values.amax();
        assert!(values.min() >= -noise, "{kind}");
        let zeros = values.iter().filter(|value| value.abs() <= noise).count();
        assert_eq!(zeros, facts(kind).rigid_motions + hinges, "{model}");
    }
}

#[test]
fn load_vectors_have_the_resultant_of_their_loads() {
    for (kind, model, _) in specimens() {
        let Facts { axes, direction: [c, s], .. } = facts(kind);
        for axis in axes.chars() {
            if outline(kind).is_some() {
                let steps =
                    steps(&with(model.clone(), "/loads", json!([{ format!("p{axis}"): 2 }])));
                assert_close(
                    &[steps.results.equilibrium[&*format!("f{axis}")].loads],
                    &[2.0 * LENGTH],
                );
                continue;
            }
            let (q, f) = (format!("q{axis}"), format!("f{axis}"));
            let loads = json!([
                { "element": 1, q: [2, 5], "from": 0.5, "to": 2.5 },
                { "element": 1, f: -3, "distance": 1.1 },
            ]);
            let steps = steps(&with(model.clone(), "/loads", loads));
            let sums = &steps.results.equilibrium;
            assert_close(&[sums[&*format!("f{axis}")].loads], &[7.0 - 3.0]);
            if facts(kind).rigid_motions > 1 {
                // About the start: a rectangle of 4 at 1.5, a triangle of 3 at 11/6, and the force.
                let (moment, lever) = match axis {
                    'x' => ("mz", -s),
                    'y' => ("mz", c),
                    _ => ("mx", s),
                };
                assert_close(&[sums[moment].loads], &[lever * (6.0 + 5.5 - 3.3)]);
            }
        }
    }
}

#[test]
fn a_shift_moves_the_whole_mass() {
    for (kind, model, _) in specimens() {
        let steps = steps(&model);
        let Some(mass) = steps.elements[0].mass.as_deref().map(dense) else {
            assert!(matches!(kind, "spring" | "membrane-ring"));
            continue;
        };
        assert!((&mass - mass.transpose()).amax() <= 1e-14 * mass.amax(), "{kind}");
        assert!(mass.symmetric_eigenvalues().min() >= -1e-14, "{kind}");
        for shift in facts(kind).axes.chars().map(|axis| shift(&steps, axis)) {
            assert_close(&[(shift.transpose() * &mass * &shift)[0]], &[1.5 * 2.0 * LENGTH]);
        }
    }
}
