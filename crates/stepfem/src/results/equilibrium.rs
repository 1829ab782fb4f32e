//! The check that ends every solve: loads and reactions must cancel.
//!
//! The work of all forces in a unit shift is their sum, and in a unit turn their moment.

use indexmap::IndexMap;
use serde::Serialize;

use crate::analysis::{Analysis, Solution};
use crate::system::loads::LoadCase;
use crate::system::rigid::RigidMotion;
use crate::system::sparse::dot;

/// The two sides of one condition of equilibrium. Moments are taken about the first of the nodes
/// with the most held DOFs.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Balance {
    /// The sum over the loads.
    pub loads: f64,
    /// The sum over the reactions, with the pressure of beddings.
    pub reactions: f64,
    #[serde(skip)]
    scale: f64,
}

impl Balance {
    /// What is left over, relative to the forces at work.
    pub(crate) fn error(&self) -> f64 {
        (self.loads + self.reactions).abs() / self.scale.max(f64::MIN_POSITIVE)
    }
}

pub fn check(
    analysis: &Analysis,
    case: &LoadCase,
    solution: &Solution,
    force_scale: f64,
) -> IndexMap<&'static str, Balance> {
    let loads = &case.applied;
    let on_soil = analysis.bedding.times(&solution.u_global);
    let balance = |motion: &RigidMotion| Balance {
        loads: dot(loads, &motion.displacements),
        reactions: dot(&solution.reactions_global, &motion.displacements)
            - dot(&on_soil, &motion.displacements),
        scale: force_scale * if motion.dof.is_shift() { 1.0 } else { analysis.mesh.size },
    };
    analysis.rigid_motions.iter().map(|motion| (motion.dof.force_name(), balance(motion))).collect()
}

#[cfg(all(test, feature = "all-elements"))]
mod tests;
