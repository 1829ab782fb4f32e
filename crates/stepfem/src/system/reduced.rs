//! From K to the reduced system: turn to the supports' axes, then strike the held DOFs.

use nalgebra::Vector2;

use super::sparse::{SymmetricMatrix, pick};
use super::supports::{Supports, turned_axes};

pub struct Reduction {
    pub free: Vec<usize>,
    /// The rotations of nodes where every member is hinged. They are no unknowns. Ascending.
    pub idle: Vec<usize>,
    /// The rows of R in u = R·ū, where ū is measured along the supports' axes. R is the identity
    /// except at turned supports, so a row has at most two entries.
    rotation: Vec<[Option<(usize, f64)>; 2]>,
}

impl Reduction {
    pub fn new(size: usize, supports: &Supports, mut idle: Vec<usize>) -> Self {
        let mut rotation: Vec<_> = (0..size).map(|dof| [Some((dof, 1.0)), None]).collect();
        for turn in &supports.turns {
            let axes = turned_axes(turn.degrees);
            for (i, &dof) in turn.dofs.iter().enumerate() {
                let row: Vector2<f64> = axes.row(i).transpose();
                rotation[dof] = [0, 1].map(|j| Some((turn.dofs[j], row[j])));
            }
        }
        let is_loose = |dof: &usize| supports.held.binary_search(dof).is_err();
        idle.retain(is_loose);
        let free = (0..size).filter(|dof| is_loose(dof) && idle.binary_search(dof).is_err());
        Self { free: free.collect(), idle, rotation }
    }

    pub fn is_idle(&self, dof: usize) -> bool {
        self.idle.binary_search(&dof).is_ok()
    }

    pub fn is_turned(&self, dof: usize) -> bool {
        self.rotation[dof][1].is_some()
    }

    fn row(&self, dof: usize) -> impl Iterator<Item = (usize, f64)> {
        self.rotation[dof].into_iter().flatten()
    }

    /// Rᵀ K R.
    pub fn turn_matrix(&self, matrix: &SymmetricMatrix) -> SymmetricMatrix {
        if self.rotation.iter().all(|row| row[1].is_none()) {
            return matrix.clone();
        }
        let turned = matrix.entries().flat_map(|(row, column, value)| {
            self.row(row)
                .flat_map(move |(i, a)| self.row(column).map(move |(j, b)| (i, j, a * value * b)))
        });
        SymmetricMatrix::from_entries(matrix.size(), turned)
    }

    /// Rᵀ F.
    pub fn to_support_axes(&self, vector: &[f64]) -> Vec<f64> {
        let mut turned = vec![0.0; vector.len()];
        for (dof, value) in vector.iter().enumerate() {
            self.row(dof).for_each(|(i, share)| turned[i] += share * value);
        }
        turned
    }

    /// R ū.
    pub fn to_global_axes(&self, vector: &[f64]) -> Vec<f64> {
        let entry = |dof| self.row(dof).fold(0.0, |sum, (i, share)| sum + share * vector[i]);
        (0..vector.len()).map(entry).collect()
    }

    /// F_f − K_fh·u_h, from F and K·u_h.
    pub fn right_hand_side(&self, loads: &[f64], holding_forces: &[f64]) -> Vec<f64> {
        let difference: Vec<f64> = loads.iter().zip(holding_forces).map(|(f, h)| f - h).collect();
        pick(&difference, &self.free)
    }

    /// The full vector: `held` with the free DOFs' values filled in.
    pub fn complete(&self, mut held: Vec<f64>, free_values: &[f64]) -> Vec<f64> {
        for (&dof, &value) in self.free.iter().zip(free_values) {
            held[dof] = value;
        }
        held
    }
}
