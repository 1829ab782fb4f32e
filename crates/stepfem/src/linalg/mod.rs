//! Sparse linear algebra. It knows patterns, numbers and coordinates, but nothing of mechanics.

pub mod condition;
pub mod dissection;
pub mod echelon;
pub mod eigen;
mod factor;
pub mod ordering;
mod pattern;
pub mod simplicial;
mod sparse;
mod transformation;
mod vector;

pub use factor::{Factor, Symbolic};
pub use pattern::Pattern;
pub use sparse::{Entry, SymmetricMatrix};
pub use transformation::Transformation;
pub use vector::{add_scaled, difference, dot, pick, pseudo_random};
