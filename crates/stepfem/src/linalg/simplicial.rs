//! Sparse Cholesky factorisation in its root-free form K = L·D·Lᵀ, column by column.
//!
//! This is Gaussian elimination: D holds the pivots and L the multiples of the pivot rows.

use std::sync::Arc;

use faer::dyn_stack::{MemBuffer, MemStack, StackReq};

use faer::sparse::linalg::cholesky::simplicial::{self, SymbolicSimplicialCholesky};

use super::{Pattern, SymmetricMatrix, pick};

/// Where L has entries.
pub struct SimplicialPattern {
    /// The equations in the order of their elimination.
    order: Vec<usize>,
    columns: SymbolicSimplicialCholesky<u32>,
    /// In a saddle-point system: which unknowns must have a negative pivot. Otherwise empty.
    is_negative: Vec<bool>,
}

pub struct Simplicial {
    symbolic: Arc<SimplicialPattern>,
    /// Column by column: the pivot, then the multipliers below it.
    values: Vec<f64>,
}

impl SimplicialPattern {
    /// None if it cannot be stored.
    pub(super) fn new(
        pattern: &Arc<Pattern>,
        order: Vec<usize>,
        is_negative: Vec<bool>,
    ) -> Option<Self> {
        let reordered = SymmetricMatrix::zeros(pattern.clone()).select(&order);
        let (size, upper) = (order.len(), reordered.pattern().as_faer());
        let mut memory = MemBuffer::new(StackReq::any_of(&[
            simplicial::prefactorize_symbolic_cholesky_scratch::<u32>(size, upper.compute_nnz()),
            simplicial::factorize_simplicial_symbolic_cholesky_scratch::<u32>(size),
        ]));
        let stack = MemStack::new(&mut memory);
        let (mut parents, mut counts) = (vec![0; size], vec![0; size]);
        let tree =
            simplicial::prefactorize_symbolic_cholesky(&mut parents, &mut counts, upper, stack);
        let columns =
            simplicial::factorize_simplicial_symbolic_cholesky(upper, tree, &counts, stack).ok()?;
        Some(Self { order, columns, is_negative })
    }

    pub(super) fn entries(&self) -> usize {
        self.columns.len_val()
    }

    /// None unless every pivot has its sign.
    pub(super) fn factorise(self: &Arc<Self>, matrix: &SymmetricMatrix) -> Option<Simplicial> {
        let (size, reordered) = (matrix.size(), matrix.select(&self.order));
        let mut memory =
            MemBuffer::new(simplicial::factorize_simplicial_numeric_ldlt_scratch::<u32, f64>(size));
        let (mut values, exactly) = (vec![0.0; self.entries()], Default::default());
        let (upper, stack) = (reordered.as_faer(), MemStack::new(&mut memory));
        simplicial::factorize_simplicial_numeric_ldlt(
            &mut values,
            upper,
            exactly,
            &self.columns,
            stack,
        )
        .ok()?;
        let factor = Simplicial { symbolic: self.clone(), values };
        let has_its_sign = |(k, &unknown): (usize, &usize)| match self.is_negative.get(unknown) {
            Some(true) => factor.pivot(k) < 0.0,
            _ => factor.pivot(k) > 0.0,
        };
        self.order.iter().enumerate().all(has_its_sign).then_some(factor)
    }

    pub(super) fn is_indefinite(&self) -> bool {
        !self.is_negative.is_empty()
    }
}

impl Simplicial {
    pub fn keeps_order(&self) -> bool {
        self.symbolic.order.is_sorted()
    }

    pub fn pivot(&self, k: usize) -> f64 {
        self.values[self.symbolic.columns.col_ptr()[k] as usize]
    }

    /// The rows below pivot `k`, each with the multiple of the pivot row that is taken from it.
    pub fn multipliers(&self, k: usize) -> impl Iterator<Item = (usize, f64)> {
        let (starts, rows) = (self.symbolic.columns.col_ptr(), self.symbolic.columns.row_idx());
        let below = starts[k] as usize + 1..starts[k + 1] as usize;
        below.map(|entry| (rows[entry] as usize, self.values[entry]))
    }

    /// Does to the right-hand side what the elimination of unknown `k` did to the matrix.
    pub fn eliminate(&self, k: usize, rhs: &mut [f64]) {
        for (row, multiplier) in self.multipliers(k) {
            rhs[row] -= multiplier * rhs[k];
        }
    }

    pub fn solve(&self, rhs: &[f64]) -> Vec<f64> {
        let mut x = pick(rhs, &self.symbolic.order);
        for k in 0..x.len() {
            self.eliminate(k, &mut x);
        }
        // Back substitution, from the last row up.
        for k in (0..x.len()).rev() {
            let known: f64 = self.multipliers(k).map(|(j, multiplier)| multiplier * x[j]).sum();
            x[k] = x[k] / self.pivot(k) - known;
        }
        let mut solution = vec![0.0; x.len()];
        for (&unknown, value) in self.symbolic.order.iter().zip(x) {
            solution[unknown] = value;
        }
        solution
    }
}
