//! From K to the reduced system: turn to the supports' axes, then strike the held DOFs.

use super::sparse::{SymmetricMatrix, pick};
use super::supports::{Supports, turned_axes};

#[derive(Clone)]
pub struct Reduction {
    pub free: Vec<usize>,
    /// The rotations of nodes where every member is hinged. They are no unknowns. Ascending.
    pub idle: Vec<usize>,
    /// DOFs that are held only to keep an unsupported structure in its place.
    pub anchors: Vec<usize>,
    /// R in u = R·ū, where ū is measured along the supports' axes. It is the identity except at
    /// turned supports, so only their rows are kept, ascending, each with its entries.
    rotation: Vec<(usize, Vec<(usize, f64)>)>,
}

impl Reduction {
    pub fn new(size: usize, supports: &Supports, mut idle: Vec<usize>) -> Self {
        let mut rotation = Vec::new();
        for turn in &supports.turns {
            let axes = turned_axes(turn.degrees);
            let row = |i: usize| (0..2).map(|j| (turn.dofs[j], axes[(i, j)])).collect();
            rotation.extend((0..2).map(|i| (turn.dofs[i], row(i))));
        }
        if crate::IS_WHOLE {
            for (first, axes) in &supports.mixes {
                let row = |i: usize| (0..3).map(|j| (first + j, axes[(i, j)])).collect();
                rotation.extend((0..3).map(|i| (first + i, row(i))));
            }
            rotation.sort_by_key(|row| row.0);
        }
        let is_loose = |dof: &usize| supports.held.binary_search(dof).is_err();
        idle.retain(is_loose);
        let free = (0..size).filter(|dof| is_loose(dof) && idle.binary_search(dof).is_err());
        Self { free: free.collect(), idle, anchors: Vec::new(), rotation }
    }

    pub fn is_idle(&self, dof: usize) -> bool {
        self.idle.binary_search(&dof).is_ok()
    }

    /// The same, with some idle rotations as unknowns.
    pub fn freeing(&self, is_freed: impl Fn(usize) -> bool) -> Self {
        let mut other = self.clone();
        other.free.extend(other.idle.extract_if(.., |&mut dof| is_freed(dof)));
        other.free.sort_unstable();
        other
    }

    pub fn is_turned(&self, dof: usize) -> bool {
        self.turned_row(dof).is_some()
    }

    fn turned_row(&self, dof: usize) -> Option<&[(usize, f64)]> {
        Some(&self.rotation[self.rotation.binary_search_by_key(&dof, |row| row.0).ok()?].1)
    }

    fn row(&self, dof: usize) -> impl Iterator<Item = (usize, f64)> {
        let turned = self.turned_row(dof);
        turned.unwrap_or_default().iter().copied().chain(turned.is_none().then_some((dof, 1.0)))
    }

    /// Whether the supports alone decide this sum of displacements in global axes.
    pub fn prescribes(&self, sum: &[(usize, f64)]) -> bool {
        let terms = || sum.iter().flat_map(|&(dof, a)| self.row(dof).map(move |(i, b)| (i, a * b)));
        let share = |dof| terms().filter(|term| term.0 == dof).map(|term| term.1).sum::<f64>();
        terms().all(|(dof, _)| self.free.binary_search(&dof).is_err() || share(dof).abs() < 1e-14)
    }

    /// Rᵀ K R.
    pub fn turn_matrix(&self, matrix: &SymmetricMatrix) -> SymmetricMatrix {
        if self.rotation.is_empty() {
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
