//! The system of equations K·u = F. Nothing here knows an element type.

pub mod assembly;
pub mod cholesky;
pub mod eigen;
pub mod loads;
pub mod placing;
pub mod reduced;
pub mod refinement;
pub mod rigid;
pub mod sparse;
pub mod springs;
pub mod supports;
