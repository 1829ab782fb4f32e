//! The system of equations K·u = F. Nothing here knows an element type.

pub mod assembly;
pub mod cholesky;
mod corners;
pub mod dissection;
pub mod eigen;
pub mod factor;
mod gauge;
pub mod loads;
pub mod placing;
mod placing_areas;
mod placing_curves;
pub mod placing_heat;
pub mod reduced;
pub mod refinement;
pub mod rigid;
pub mod sparse;
pub mod springs;
pub mod supports;
mod triples;
