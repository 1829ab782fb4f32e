//! The check that ends every solve: loads and reactions must cancel.
//!
//! The work of all forces in a unit translation is their sum, and in a unit rotation their moment.

use indexmap::IndexMap;
use serde::Serialize;

use crate::analysis::{Analysis, Solution};
use crate::linalg::{add_scaled, dot};
use crate::system::loads::LoadCase;
use crate::system::rigid_motions::{RigidMotion, rigid_motions};

/// The two sides of one condition of equilibrium. Moments are taken about the first of the nodes
/// with the most restrained DOFs.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Balance {
    /// The sum over the loads.
    pub loads: f64,
    /// The sum over the reactions, with the pressure of beddings and the forces of constraints.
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
    let system = &analysis.system;
    let mut reactions = solution.reactions.clone();
    add_scaled(&mut reactions, &solution.constraint_forces.of_equations, 1.0);
    system
        .bedding
        .iter()
        .for_each(|bedding| add_scaled(&mut reactions, &bedding.times(&solution.u), -1.0));
    let balance = |motion: &RigidMotion| Balance {
        loads: dot(loads, &motion.displacements),
        reactions: dot(&reactions, &motion.displacements),
        scale: force_scale
            * if motion.dof.is_translation() { 1.0 } else { analysis.system.mesh.size },
    };
    rigid_motions(&system.mesh, &system.supports.restrained)
        .map(|motion| (motion.dof.force_name(), balance(&motion)))
        .collect()
}

#[cfg(all(test, feature = "all-elements"))]
mod tests;
