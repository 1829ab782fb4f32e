//! Sparse Cholesky factorisation in its root-free form K = L·D·Lᵀ.
//!
//! This is Gaussian elimination: D holds the pivots and L the multiples of the pivot rows.

use faer::dyn_stack::{MemBuffer, MemStack, StackReq};
use faer::sparse::linalg::amd;
use faer::sparse::linalg::cholesky::simplicial::{self, SymbolicSimplicialCholesky};

use super::sparse::{SymmetricMatrix, pick};

/// Systems up to this size keep the order of a hand calculation. Larger ones are reordered, so
/// that fewer zeros fill in.
pub const NATURAL_ORDER_LIMIT: usize = 300;

pub struct Cholesky {
    /// The equations in the order of their elimination.
    order: Vec<usize>,
    pattern: SymbolicSimplicialCholesky<usize>,
    /// Column by column: the pivot, then the multipliers below it.
    values: Vec<f64>,
}

impl Cholesky {
    /// Fails unless every pivot is positive.
    pub fn new(matrix: &SymmetricMatrix) -> Option<Self> {
        let factor = Self::in_order(matrix, elimination_order(matrix)?)?;
        (0..matrix.size()).all(|k| factor.pivot(k) > 0.0).then_some(factor)
    }

    /// For a mixed system, in which forces have a negative diagonal and displacements may have none.
    /// Each displacement waits for the forces in its row, whose elimination gives it a pivot. Fails
    /// unless exactly the forces have negative pivots.
    pub fn indefinite(matrix: &SymmetricMatrix, is_force: &[bool]) -> Option<Self> {
        let mut order = elimination_order(matrix)?;
        let mut turns = vec![0; order.len()];
        order.iter().enumerate().for_each(|(turn, &unknown)| turns[unknown] = turn);
        for (row, column, _) in matrix.entries().filter(|&(i, j, _)| !is_force[i] && is_force[j]) {
            turns[row] = turns[row].max(turns[column]);
        }
        order.sort_by_key(|&unknown| (turns[unknown], !is_force[unknown]));
        let factor = Self::in_order(matrix, order)?;
        let has_its_sign = |(k, &unknown): (usize, &usize)| {
            if is_force[unknown] { factor.pivot(k) < 0.0 } else { factor.pivot(k) > 0.0 }
        };
        factor.order.iter().enumerate().all(has_its_sign).then_some(factor)
    }

    pub fn keeps_order(&self) -> bool {
        self.order.is_sorted()
    }

    fn in_order(matrix: &SymmetricMatrix, order: Vec<usize>) -> Option<Self> {
        let size = matrix.size();
        let reordered = matrix.select(&order);
        let upper = reordered.upper();

        let mut memory = MemBuffer::new(StackReq::any_of(&[
            simplicial::prefactorize_symbolic_cholesky_scratch::<usize>(size, upper.compute_nnz()),
            simplicial::factorize_simplicial_symbolic_cholesky_scratch::<usize>(size),
            simplicial::factorize_simplicial_numeric_ldlt_scratch::<usize, f64>(size),
        ]));
        let stack = MemStack::new(&mut memory);
        let (mut parents, mut counts) = (vec![0; size], vec![0; size]);
        let shape = upper.symbolic();
        let tree =
            simplicial::prefactorize_symbolic_cholesky(&mut parents, &mut counts, shape, stack);
        let pattern =
            simplicial::factorize_simplicial_symbolic_cholesky(shape, tree, &counts, stack).ok()?;
        let mut values = vec![0.0; pattern.len_val()];
        let exactly = Default::default();
        simplicial::factorize_simplicial_numeric_ldlt(&mut values, upper, exactly, &pattern, stack)
            .ok()?;

        Some(Self { order, pattern, values })
    }

    pub fn pivot(&self, k: usize) -> f64 {
        self.values[self.pattern.col_ptr()[k]]
    }

    /// The rows below pivot `k`, each with the multiple of the pivot row that is taken from it.
    pub fn multipliers(&self, k: usize) -> impl Iterator<Item = (usize, f64)> {
        let below = self.pattern.col_ptr()[k] + 1..self.pattern.col_ptr()[k + 1];
        below.map(|entry| (self.pattern.row_idx()[entry], self.values[entry]))
    }

    /// Does to the right-hand side what the elimination of unknown `k` did to the matrix.
    pub fn eliminate(&self, k: usize, rhs: &mut [f64]) {
        for (row, multiplier) in self.multipliers(k) {
            rhs[row] -= multiplier * rhs[k];
        }
    }

    pub fn solve(&self, rhs: &[f64]) -> Vec<f64> {
        let mut x = pick(rhs, &self.order);
        for k in 0..x.len() {
            self.eliminate(k, &mut x);
        }
        // Back substitution, from the last row up.
        for k in (0..x.len()).rev() {
            let known: f64 = self.multipliers(k).map(|(j, multiplier)| multiplier * x[j]).sum();
            x[k] = x[k] / self.pivot(k) - known;
        }
        let mut solution = vec![0.0; x.len()];
        for (&unknown, value) in self.order.iter().zip(x) {
            solution[unknown] = value;
        }
        solution
    }
}

fn elimination_order(matrix: &SymmetricMatrix) -> Option<Vec<usize>> {
    let size = matrix.size();
    let mut order: Vec<usize> = (0..size).collect();
    if crate::IS_WHOLE && size > NATURAL_ORDER_LIMIT {
        let upper = matrix.upper();
        let mut memory = MemBuffer::new(amd::order_scratch::<usize>(size, upper.compute_nnz()));
        let stack = MemStack::new(&mut memory);
        amd::order(&mut order, &mut vec![0; size], upper.symbolic(), Default::default(), stack)
            .ok()?;
    }
    Some(order)
}
