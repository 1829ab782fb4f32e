//! Sparse Cholesky factorisation in its root-free form K = L·D·Lᵀ, column by column.
//!
//! This is Gaussian elimination: D holds the pivots and L the multiples of the pivot rows.

use std::sync::Arc;

use faer::dyn_stack::{MemBuffer, MemStack, StackReq};
use faer::sparse::linalg::amd;
use faer::sparse::linalg::cholesky::simplicial::{self, SymbolicSimplicialCholesky};

use super::{Pattern, SymmetricMatrix, pick};

/// Systems up to this size keep the order of a hand calculation. Larger ones are reordered, so
/// that fewer zeros fill in.
pub const NATURAL_ORDER_LIMIT: usize = 300;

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
    pub(super) fn new(pattern: &Arc<Pattern>, is_negative: Vec<bool>) -> Option<Self> {
        let mut order = fill_reducing_order(pattern)?;
        if !is_negative.is_empty() {
            negative_pivots_first(pattern, &is_negative, &mut order);
        }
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

/// Approximate minimum degree, after Amestoy, Davis and Duff.
fn fill_reducing_order(pattern: &Pattern) -> Option<Vec<usize>> {
    let size = pattern.size();
    if size <= NATURAL_ORDER_LIMIT {
        return Some((0..size).collect());
    }
    let (upper, mut order) = (pattern.as_faer(), vec![0; size]);
    let mut memory = MemBuffer::new(amd::order_scratch::<u32>(size, upper.compute_nnz()));
    let stack = MemStack::new(&mut memory);
    amd::order(&mut order, &mut vec![0; size], upper, Default::default(), stack).ok()?;
    Some(order.into_iter().map(|unknown| unknown as usize).collect())
}

/// An unknown may have no diagonal entry in a saddle-point system. So it waits for the negative ones
/// in its row, whose elimination gives it a pivot. That spares a search for pivots.
fn negative_pivots_first(pattern: &Pattern, is_negative: &[bool], order: &mut [usize]) {
    let mut ranks = vec![0; order.len()];
    order.iter().enumerate().for_each(|(rank, &unknown)| ranks[unknown] = rank);
    for j in 0..pattern.size() {
        for i in pattern.rows_of(j).filter(|&i| is_negative[i] != is_negative[j]) {
            let [waiting, negative] = if is_negative[j] { [i, j] } else { [j, i] };
            ranks[waiting] = ranks[waiting].max(ranks[negative]);
        }
    }
    order.sort_by_key(|&unknown| (ranks[unknown], !is_negative[unknown]));
}
