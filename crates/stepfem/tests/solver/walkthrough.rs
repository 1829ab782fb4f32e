use std::f64::consts::SQRT_2;

use serde_json::json;
use stepfem::Walkthrough;

use crate::{assert_close, example, read, truss};

const EXAMPLES: [&str; 6] =
    ["braced-square", "settlement", "inclined-roller", "spring-support", "heated-brace", "bridge"];

fn steps(name: &str) -> Walkthrough {
    stepfem::walkthrough(&read(&example(name)).unwrap(), None).unwrap()
}

fn times(matrix: &[Vec<f64>], vector: &[f64]) -> Vec<f64> {
    matrix.iter().map(|row| row.iter().zip(vector).map(|(a, b)| a * b).sum()).collect()
}

#[test]
fn the_braced_square_matches_the_hand_calculation() {
    let steps = steps("braced-square");
    let d = SQRT_2 / 4.0;
    assert_close(
        &steps.stiffness[0],
        &[1.0 + d, -d, -1.0, 0.0, -d, d, 0.0, 0.0].map(|k| k * 2.8e5),
    );
    let u = [10.0 + 10.0 * SQRT_2, 5.0, 15.0 + 10.0 * SQRT_2, -15.0, 5.0, 0.0, 0.0, 0.0];
    assert_close(&steps.displacements, &u.map(|u| u / 2.8e5));
    assert_close(&steps.details.reactions, &[0.0, 0.0, 0.0, 0.0, 0.0, 20.0, -10.0, -10.0]);
    let forces: Vec<_> = steps.details.elements.iter().map(|e| e.section_forces[0]).collect();
    assert_close(&forces, &[5.0, -15.0, 5.0, 5.0, 5.0 * SQRT_2, -5.0 * SQRT_2]);
    assert_eq!(steps.details.rigid_motions.len(), 3);
    assert_eq!(steps.details.radicands, [2]);
}

#[test]
fn the_running_sums_end_in_k() {
    for steps in EXAMPLES.map(steps) {
        let mut sums = vec![vec![0.0; steps.dofs.len()]; steps.dofs.len()];
        for (element, details) in steps.elements.iter().zip(&steps.details.elements) {
            for (&row, values) in element.dofs.iter().zip(&details.running_sums) {
                element.dofs.iter().zip(values).for_each(|(&column, &sum)| sums[row][column] = sum);
            }
        }
        assert_close(&sums.concat(), &steps.stiffness.concat());
    }
}

#[test]
fn elimination_leaves_a_triangular_system_with_the_same_solution() {
    for steps in EXAMPLES.map(steps) {
        let (mut matrix, mut loads) = (steps.reduced_stiffness, steps.reduced_loads);
        let u: Vec<_> =
            steps.free.iter().map(|&dof| steps.details.supports.displacements[dof]).collect();
        for step in &steps.details.elimination {
            step.entries.iter().for_each(|&(row, column, value)| matrix[row][column] = value);
            step.loads.iter().for_each(|&(row, value)| loads[row] = value);
            assert_close(&times(&matrix, &u), &loads);
        }
        for (row, values) in matrix.iter().enumerate() {
            assert!(values[..row].iter().all(|value| value.abs() <= 1e-12 * values[row]));
        }
    }
}

#[test]
fn ones_on_the_diagonal_give_the_same_solution() {
    for supports in EXAMPLES.map(|name| steps(name).details.supports) {
        let forces = times(&supports.stiffness_with_ones, &supports.displacements);
        assert_close(&forces, &supports.loads_with_ones);
    }
}

#[test]
fn a_large_model_is_refused_before_k_is_written_out() {
    let points: Vec<_> = (0..600).map(|i| [f64::from(i), 0.0]).collect();
    let bars: Vec<_> = (1..600).map(|i| [i, i + 1]).collect();
    let model = read(&truss(&points, &bars, json!([]), json!([]))).unwrap();
    assert_eq!(stepfem::walkthrough(&model, None).unwrap_err().code(), "too-large");
}
