//! The displacement method from start to end, in the order of the lecture.

use indexmap::IndexMap;

use crate::diagnosis::{Cause, Diagnostic, joints, mechanism, slips};
use crate::dof::Dof;
use crate::mesh::Mesh;
use crate::model::Model;
use crate::results::Stated;
pub use crate::solution::Solution;
use crate::system::assembly::assemble;
use crate::system::factor::Factor;
use crate::system::loads::{LoadCase, load_cases};
use crate::system::reduced::Reduction;
use crate::system::rigid::{RigidMotion, rigid_motions};
use crate::system::sparse::SymmetricMatrix;
use crate::system::springs::{GroundSpring, ground_springs};
use crate::system::supports::Supports;

/// What takes the time in a large model, in order.
#[derive(Clone, Copy)]
#[doc(hidden)]
pub enum Phase {
    Meshing,
    Assembling,
    Factorising,
    Evaluating,
}

/// Everything that the load cases share.
pub struct Analysis {
    pub mesh: Mesh,
    pub cases: IndexMap<String, LoadCase>,
    pub stated: Stated,
    pub supports: Supports,
    pub springs: Vec<GroundSpring>,
    pub reduction: Reduction,
    /// K: the elements alone, in global axes.
    pub stiffness: SymmetricMatrix,
    /// The part of K that comes from beddings.
    pub bedding: SymmetricMatrix,
    /// K with the springs, in the supports' axes.
    pub supported: SymmetricMatrix,
    /// K_ff.
    pub reduced: SymmetricMatrix,
    pub factor: Factor,
    /// An estimate of the condition number of K_ff.
    pub condition: f64,
    /// The node about which moments are summed.
    pub moment_centre: usize,
    pub rigid_motions: Vec<RigidMotion>,
    /// Warnings about input that is seldom meant.
    pub slips: Vec<Diagnostic>,
}

impl Analysis {
    pub fn of(model: &Model, mesh: Mesh) -> Result<Self, Diagnostic> {
        Self::watched(model, mesh, &|_| {})
    }

    /// `announce` is called as each of the long phases begins.
    pub fn watched(
        model: &Model,
        mesh: Mesh,
        announce: &dyn Fn(Phase),
    ) -> Result<Self, Diagnostic> {
        Self::new(model, mesh, false, announce)
    }

    /// A structure that `may_move` freely is anchored, where another is refused as a mechanism.
    pub fn new(
        model: &Model,
        mesh: Mesh,
        may_move: bool,
        announce: &dyn Fn(Phase),
    ) -> Result<Self, Diagnostic> {
        announce(Phase::Assembling);
        let size = mesh.numbering.count();
        let supports = Supports::new(model, &mesh)?;
        let cases = load_cases(model, &mesh, &supports)?;
        let springs = ground_springs(model, &mesh)?;
        let stated = Stated::of(model, &mesh)?;

        let stiffness = assemble(size, mesh.incidences(), mesh.stiffnesses());

        let beds = mesh
            .elements
            .iter()
            .filter_map(|e| Some((&e.dofs[..], e.mechanics.bedding_stiffness()?)));
        let (incidences, beds): (Vec<_>, Vec<_>) = beds.unzip();
        let bedding = assemble(size, incidences.into_iter(), beds.into_iter());

        let with_springs = stiffness.plus(springs.iter().flat_map(|s| s.entries(s.stiffness)));
        let idle = idle_rotations(&mesh, &with_springs, &supports, &cases)?;
        let mut reduction = Reduction::new(size, &supports, idle);
        for &dof in &reduction.idle {
            if cases.values().any(|case| case.nodal[dof] != 0.0) {
                return Err(
                    Cause::MomentOnHinge.at_node(&mesh.nodes[mesh.numbering.dofs[dof].0].id)
                );
            }
        }
        let supported = reduction.turn_matrix(&with_springs);
        if !supported.upper_entries().all(|(_, _, value)| value.is_finite()) {
            return Err(Cause::OutOfRange.into());
        }
        if crate::IS_WHOLE && may_move {
            mechanism::anchor(&mesh, &springs, &mut reduction)?;
        }
        let reduced = supported.select(&reduction.free);

        announce(Phase::Factorising);
        let structure =
            mechanism::Structure { mesh: &mesh, springs: &springs, reduction: &reduction };
        let (factor, condition) = structure.factorise(&supported, &reduced)?;
        let mut slips = Vec::new();
        if crate::IS_WHOLE {
            slips.extend(structure.near_mechanism(condition));
            slips.extend(slips::warnings(model, &mesh, &supports, &springs, &stated.probe_points));
        }

        let moment_centre = most_held_node(&mesh, &supports);
        let centre = mesh.nodes[moment_centre].position;
        Ok(Self {
            rigid_motions: rigid_motions(&mesh, &centre),
            moment_centre,
            slips,
            mesh,
            cases,
            stated,
            supports,
            springs,
            reduction,
            stiffness,
            bedding,
            supported,
            reduced,
            factor,
            condition,
        })
    }

    /// The DOFs of the nodes, but for rotations that have no value.
    pub fn reported_dofs(&self) -> Vec<usize> {
        (0..self.mesh.numbering.nodal_count()).filter(|&dof| !self.reduction.is_idle(dof)).collect()
    }

    /// u_f from K_ff·u_f = `loads`.
    pub fn solve_reduced(&self, loads: &[f64]) -> Vec<f64> {
        let mut u = self.factor.solve(loads);
        // A mixed system's residual keeps far more digits than its factor, so correcting pays.
        for _ in 0..if self.mesh.is_mixed() { 3 } else { 0 } {
            let residual: Vec<f64> =
                loads.iter().zip(self.reduced.times(&u)).map(|(f, ku)| f - ku).collect();
            u.iter_mut().zip(self.factor.solve(&residual)).for_each(|(u, step)| *u += step);
        }
        u
    }

    pub fn solve(&self, case: &LoadCase) -> Solution {
        Solution::new(self, case)
    }
}

/// The rotations that no equation holds, ascending.
fn idle_rotations(
    mesh: &Mesh,
    stiffness: &SymmetricMatrix,
    supports: &Supports,
    cases: &IndexMap<String, LoadCase>,
) -> Result<Vec<usize>, Diagnostic> {
    let (diagonal, dofs) = (stiffness.diagonal(), &mesh.numbering.dofs);
    let mut idle: Vec<usize> =
        (0..dofs.len()).filter(|&dof| !dofs[dof].1.is_shift() && diagonal[dof] == 0.0).collect();
    if mesh.is_mixed() {
        let is_used = |dof: usize| {
            diagonal[dof] != 0.0
                || supports.held.binary_search(&dof).is_ok()
                || cases.values().any(|case| case.nodal[dof] != 0.0)
        };
        let inner = joints::inner_rotations(mesh, stiffness, is_used)?;
        // At the end of a mixed beam, the rotation has no diagonal but still an equation.
        let is_mixed = |dof: usize| {
            dofs[dof].1 == Dof::Rz && mesh.numbering.number(dofs[dof].0, Dof::Moment).is_some()
        };
        idle.retain(|&dof| !is_mixed(dof) || inner.binary_search(&dof).is_ok());
    }
    Ok(idle)
}

/// By hand one takes moments about the support with the most unknown reactions.
fn most_held_node(mesh: &Mesh, supports: &Supports) -> usize {
    let nodes: Vec<usize> = supports.held.iter().map(|&dof| mesh.numbering.dofs[dof].0).collect();
    let most_held = nodes.chunk_by(|a, b| a == b).rev().max_by_key(|dofs| dofs.len());
    most_held.map_or(mesh.numbering.dofs[0].0, |dofs| dofs[0])
}
