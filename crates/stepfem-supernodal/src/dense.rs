//! The partial factorisation of a dense front.
//!
//! ```text
//!     ⎡F₁₁     ⎤        L₁₁·L₁₁ᵀ = F₁₁        L₂₁ = F₂₁·L₁₁⁻ᵀ        U = −L₂₁·L₂₁ᵀ
//!     ⎣F₂₁  F₂₂⎦
//! ```
//!
//! The `panel` holds F₁₁ above F₂₁, column by column, and L takes their place. The lower triangle of `update` becomes U.

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::linalg::cholesky::llt::factor::{cholesky_in_place, cholesky_in_place_scratch};
use faer::linalg::matmul::triangular::{BlockStructure, matmul};
use faer::linalg::triangular_solve::solve_lower_triangular_in_place;
use faer::reborrow::{Reborrow, ReborrowMut};
use faer::{Accum, MatMut, Par};

/// None unless every pivot is positive.
pub fn factorise(panel: &mut [f64], update: &mut [f64], width: usize) -> Option<()> {
    let height = panel.len() / width;
    let (mut top, mut bottom) =
        MatMut::from_column_major_slice_mut(panel, height, width).split_at_row_mut(width);
    let mut scratch =
        MemBuffer::new(cholesky_in_place_scratch::<f64>(width, Par::Seq, Default::default()));
    let (exactly, stack) = (Default::default(), MemStack::new(&mut scratch));
    cholesky_in_place(top.rb_mut(), exactly, Par::Seq, stack, Default::default()).ok()?;
    solve_lower_triangular_in_place(top.rb(), bottom.rb_mut().transpose_mut(), Par::Seq);
    let square = MatMut::from_column_major_slice_mut(update, height - width, height - width);
    let (lower, full, l) =
        (BlockStructure::TriangularLower, BlockStructure::Rectangular, bottom.rb());
    matmul(square, lower, Accum::Replace, l, full, l.transpose(), full, -1.0, Par::Seq);
    Some(())
}
