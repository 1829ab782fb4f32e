//! Telling a mechanism from a structure that is only soft.
//!
//! A small pivot proves nothing: round-off hides true zeros, and a soft member gives small pivots
//! too. So when K is suspect, every element is given the same stiffness, which leaves geometry
//! alone to decide. If the softest motion of that structure strains no element, it is a mechanism.

use nalgebra::DMatrix;
use serde::Serialize;

use super::{Cause, Diagnostic};
use crate::mesh::{Mesh, MeshElement};
use crate::model::{Id, Node, Point};
use crate::system::assembly::assemble;
use crate::system::cholesky::Cholesky;
use crate::system::reduced::Reduction;
use crate::system::sparse::{SymmetricMatrix, dot, largest};
use crate::system::springs::GroundSpring;

/// A condition number below this rules a mechanism out.
const SUSPECT_CONDITION: f64 = 1e10;
/// Past this, round-off is as large as the result.
const HOPELESS_CONDITION: f64 = 1e15;
/// A motion of size 1 that stretches no element by more than this is free.
const NO_STRAIN: f64 = 1e-7;
/// A node that makes less than this share of the largest movement is at rest.
const AT_REST: f64 = 1e-6;

/// How far one node moves in a mechanism. The largest component of all is 1.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Shift {
    /// Its id.
    pub node: String,
    /// Along x, y and z.
    pub by: [f64; 3],
}

pub struct Structure<'a> {
    pub mesh: &'a Mesh,
    pub springs: &'a [GroundSpring],
    pub reduction: &'a Reduction,
}

impl Structure<'_> {
    /// The factor of the reduced matrix and its condition number, unless this is a mechanism.
    pub fn factorise(
        &self,
        supported: &SymmetricMatrix,
        reduced: &SymmetricMatrix,
    ) -> Result<(Cholesky, f64), Diagnostic> {
        let weights = self.node_stiffnesses(supported);
        let outcome = Cholesky::new(reduced).map(|factor| {
            let (_, condition) = softest_motion(&factor, &weights, 3);
            (factor, condition)
        });
        if !outcome.as_ref().is_some_and(|(_, condition)| *condition < SUSPECT_CONDITION)
            && let Some(motion) = self.free_motion()?
        {
            return Err(self.describe(&motion));
        }
        let usable = outcome.filter(|(_, condition)| *condition < HOPELESS_CONDITION);
        usable.ok_or_else(|| Cause::NoDigitsLeft.into())
    }

    /// For each free DOF, the sum of the diagonal over its node's DOFs of the same kind. Unlike a
    /// single entry, this does not depend on how the model is turned.
    fn node_stiffnesses(&self, matrix: &SymmetricMatrix) -> Vec<f64> {
        let dofs = &self.mesh.numbering.dofs;
        let slot = |dof: usize| 2 * dofs[dof].0 + usize::from(dofs[dof].1.is_shift());
        let mut sums = vec![0.0; 2 * self.mesh.nodes.len()];
        for (dof, _, value) in matrix.entries().filter(|(row, column, _)| row == column) {
            sums[slot(dof)] += value;
        }
        self.reduction.free.iter().map(|&dof| sums[slot(dof)]).collect()
    }

    /// A motion that strains nothing, in global axes. It mixes all such motions.
    fn free_motion(&self) -> Result<Option<Vec<f64>>, Diagnostic> {
        let (elements, size) = (&self.mesh.elements, self.mesh.numbering.count());
        let matrices: Vec<_> = elements.iter().map(unit_stiffness).collect::<Result<_, _>>()?;
        let even = assemble(size, elements.iter().map(|e| &e.dofs[..]).zip(matrices.clone()));
        let even = even.plus(self.springs.iter().flat_map(|spring| spring.entries(1.0)));
        let even = self.reduction.turn_matrix(&even);
        let weights = self.node_stiffnesses(&even);
        let reduced = even.select(&self.reduction.free);

        // The weakest springs that let a singular matrix be factorised.
        let factor = [1e-14, 1e-12, 1e-9].into_iter().find_map(|softness| {
            let springs = weights.iter().enumerate().map(|(i, weight)| (i, i, softness * weight));
            Cholesky::new(&reduced.plus(springs))
        });
        let (free_values, _) = softest_motion(&factor.ok_or(Cause::NoDigitsLeft)?, &weights, 12);
        let motion = self.reduction.complete(vec![0.0; size], &free_values);
        let motion = self.reduction.to_global_axes(&motion);

        let strains = elements.iter().zip(&matrices).map(|(e, k)| (k * e.gather(&motion)).amax());
        let extensions = self.springs.iter().map(|spring| spring.extension(&motion).abs());
        let limit = NO_STRAIN * largest(&motion);
        Ok(strains.chain(extensions).all(|strain| strain <= limit).then_some(motion))
    }

    fn describe(&self, motion: &[f64]) -> Diagnostic {
        let mesh = self.mesh;
        let scale = largest(motion);
        let mut shifts = vec![Point::zeros(); mesh.nodes.len()];
        for (&(node, dof), value) in mesh.numbering.dofs.iter().zip(motion) {
            shifts[node][dof.axis()] = value / scale;
        }
        let moving = || mesh.nodes.iter().zip(&shifts).filter(|(_, by)| by.amax() > AT_REST);
        let ids: Vec<&Id> = moving().map(|(node, _)| &node.id).collect();
        let shift =
            |(node, by): (&Node, &Point)| Shift { node: node.id.to_string(), by: (*by).into() };
        let cause = Cause::Mechanism {
            motion: moving().map(shift).collect(),
            is_rigid: self.is_rigid(&shifts),
        };
        Diagnostic::from(cause).at_nodes(ids)
    }

    /// Whether all nodes move as one body in the plane.
    fn is_rigid(&self, shifts: &[Point]) -> bool {
        let mesh = self.mesh;
        let joints: Vec<usize> =
            (0..mesh.nodes.len()).filter(|&node| mesh.numbering.is_connected(node)).collect();
        let arm = |node: usize| mesh.nodes[node].position - mesh.nodes[joints[0]].position;
        let relative = |node: usize| shifts[node] - shifts[joints[0]];
        let moment: Point = joints.iter().map(|&node| arm(node).cross(&relative(node))).sum();
        let inertia: f64 = joints.iter().map(|&node| arm(node).norm_squared()).sum();
        let turn = moment / inertia.max(f64::MIN_POSITIVE);
        joints.iter().all(|&node| (turn.cross(&arm(node)) - relative(node)).amax() <= AT_REST)
    }
}

fn unit_stiffness(element: &MeshElement) -> Result<DMatrix<f64>, Diagnostic> {
    let stiffness = element.mechanics.stiffness();
    let trace = stiffness.trace();
    if !trace.is_normal() {
        return Err(Cause::OutOfRange.at_element(&element.id));
    }
    Ok(stiffness / trace)
}

/// Inverse iteration for K·v = λ·W·v with the diagonal W of `weights`. Gives v and 1/λ.
fn softest_motion(factor: &Cholesky, weights: &[f64], rounds: usize) -> (Vec<f64>, f64) {
    // The start follows no pattern, so that it holds some of every motion.
    let scatter = |i: usize| ((i + 1) as f64).powi(2).sin() + 1.5 * ((i + 1) as f64).cos();
    let roots: Vec<f64> = weights.iter().map(|weight| weight.sqrt()).collect();
    let weigh =
        |x: &[f64]| -> Vec<f64> { x.iter().zip(&roots).map(|(x, root)| x * root).collect() };
    let mut weighted: Vec<f64> = (0..weights.len()).map(scatter).collect();
    let (mut motion, mut growth) = (Vec::new(), 1.0);
    for _ in 0..rounds {
        let length = dot(&weighted, &weighted).sqrt();
        weighted.iter_mut().for_each(|value| *value /= length);
        motion = factor.solve(&weigh(&weighted));
        weighted = weigh(&motion);
        growth = dot(&weighted, &weighted).sqrt();
    }
    (motion, growth)
}
