//! Sparse Cholesky factorisation in supernodes, by faer. A supernode is a run of columns
//! with one pattern, which is stored and computed as a dense block.
//!
//! Its kernels take minutes to compile. In a crate of their own they are compiled once, and
//! optimised even in a debug build.

use std::sync::Arc;

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::perm::PermRef;
use faer::sparse::linalg::SupernodalThreshold;
use faer::sparse::linalg::cholesky::{
    CholeskySymbolicParams, LltRef, SymbolicCholesky, SymmetricOrdering,
    factorize_symbolic_cholesky,
};
use faer::sparse::{SparseColMatRef, SymbolicSparseColMatRef};
use faer::{Conj, MatMut, Par, Side};

pub struct Supernodal {
    pattern: Arc<SupernodalPattern>,
    values: Vec<f64>,
}

/// Where the factor has entries, which is known before any of them is computed.
pub struct SupernodalPattern(SymbolicCholesky<u32>);

impl SupernodalPattern {
    /// For the given order of elimination, or else by approximate minimum degree. None if it cannot
    /// be stored.
    pub fn new(upper: SymbolicSparseColMatRef<'_, u32>, order: Option<&[u32]>) -> Option<Self> {
        let mut positions = vec![0; upper.ncols()];
        let ordering = order.map_or(SymmetricOrdering::Amd, |order| {
            (0..)
                .zip(order)
                .for_each(|(position, &unknown)| positions[unknown as usize] = position);
            SymmetricOrdering::Custom(PermRef::new_checked(order, &positions, order.len()))
        });
        let in_blocks = CholeskySymbolicParams {
            supernodal_flop_ratio_threshold: SupernodalThreshold::FORCE_SUPERNODAL,
            ..Default::default()
        };
        factorize_symbolic_cholesky(upper, Side::Upper, ordering, in_blocks).ok().map(Self)
    }

    pub fn entries(&self) -> usize {
        self.0.len_val()
    }

    /// Fails unless every pivot is positive.
    pub fn factorise(self: &Arc<Self>, upper: SparseColMatRef<'_, u32, f64>) -> Option<Supernodal> {
        let pattern = &self.0;
        let mut values = vec![0.0; pattern.len_val()];
        let mut memory = MemBuffer::new(
            pattern.factorize_numeric_llt_scratch::<f64>(Par::Seq, Default::default()),
        );
        let (exactly, stack) = (Default::default(), MemStack::new(&mut memory));
        pattern
            .factorize_numeric_llt(
                &mut values,
                upper,
                Side::Upper,
                exactly,
                Par::Seq,
                stack,
                Default::default(),
            )
            .ok()?;
        Some(Supernodal { pattern: self.clone(), values })
    }
}

impl Supernodal {
    pub fn solve(&self, rhs: &[f64]) -> Vec<f64> {
        let mut x = rhs.to_vec();
        let mut memory = MemBuffer::new(self.pattern.0.solve_in_place_scratch::<f64>(1, Par::Seq));
        let column = MatMut::from_column_major_slice_mut(&mut x, rhs.len(), 1);
        LltRef::new(&self.pattern.0, &self.values).solve_in_place_with_conj(
            Conj::No,
            column,
            Par::Seq,
            MemStack::new(&mut memory),
        );
        x
    }
}
