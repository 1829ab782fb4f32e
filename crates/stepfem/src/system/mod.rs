//! The system of equations K·u = F, with its constraints.

pub mod assembly;
pub mod constraints;
mod discretisation;
pub mod explicit;
pub mod loads;
pub mod masses;
pub mod rigid_motions;
mod slips;
pub mod springs;
pub mod supports;

pub use discretisation::{Discretisation, symbolic_factorisation};
