//! Sparse Cholesky factorisation K = L·Lᵀ by the multifrontal method, on faer's dense kernels.
//!
//! A supernode is a run of columns of L with one pattern, which is stored as a dense panel. The
//! supernodes form a tree, in which each needs only its children. So its branches can run side by side.
//!
//! The kernels take minutes to compile. In a crate of their own they are compiled once, and optimised
//! even in a debug build.

mod dense;
mod front;
mod numeric;
mod symbolic;

pub use numeric::Supernodal;
pub use symbolic::SupernodalPattern;
