//! Telling a mechanism from a structure that is only soft.
//!
//! A small pivot proves nothing: round-off hides true zeros, and a soft member gives small pivots
//! too. So when K is suspect, every element is given the same stiffness, which leaves geometry
//! alone to decide. If the softest motion of that structure strains no element, it is a mechanism.

mod description;
mod kinematics;

use crate::basics::DofKind;
use crate::diagnostic::{Cause, Diagnostic};
use crate::linalg::{Factor, SymmetricMatrix, condition};
use crate::mesh::Mesh;
use crate::system::Discretisation;
use crate::system::constraints::Constraints;
pub use description::counting;
pub use kinematics::{anchor, near_mechanism};

/// A condition number below this rules a mechanism out.
const SUSPECT_CONDITION: f64 = 1e10;
/// Past this, the round-off of a plain solve is as large as its result.
pub const HOPELESS_CONDITION: f64 = 1e15;

/// Refuses a mechanism. Otherwise it gives the factor of Cᵀ K C with its condition number. If round-off
/// has left a sound structure without a factor, a slightly stiffer one stands in, to guide refinement.
pub fn verify(
    system: &Discretisation,
    factor: Option<Factor>,
) -> Result<(Factor, f64), Diagnostic> {
    let weights = node_stiffnesses(&system.mesh, &system.constraints, &system.stiffness);
    let estimate = |weights: &[f64]| {
        factor.as_ref().map_or(f64::INFINITY, |factor| condition::estimate(factor, weights))
    };
    let mut condition = estimate(&weights);
    if !(..SUSPECT_CONDITION).contains(&condition) {
        if let Some(motion) = kinematics::free_motion(system)? {
            return Err(description::mechanism(system, &motion));
        }
        if !system.mesh.has_force_unknowns() {
            condition = estimate(&sharpened(system, weights));
        }
    }
    match factor.filter(|_| condition < HOPELESS_CONDITION) {
        Some(factor) => Ok((factor, condition)),
        // Refinement needs a definite system.
        None if system.mesh.has_force_unknowns() => Err(Cause::NoDigitsLeft.into()),
        None => {
            let reduced = system.reduced_stiffness();
            let factor = stiffened(&reduced, &reduced.diagonal(), &|own| system.factorise(own))?;
            Ok((factor, HOPELESS_CONDITION))
        }
    }
}

/// For each free DOF, the sum of the diagonal over its node's DOFs of the same kind.
fn node_stiffnesses(mesh: &Mesh, constraints: &Constraints, matrix: &SymmetricMatrix) -> Vec<f64> {
    let mut diagonal = matrix.diagonal();
    if mesh.has_force_unknowns() {
        // A displacement gets its stiffness when the forces beside it are eliminated.
        let given = diagonal.clone();
        for (i, j, value) in
            matrix.entries().filter(|&(i, j, _)| given[j] < 0.0 && !mesh.is_force(i))
        {
            diagonal[i] -= value * value / given[j];
        }
    }
    let weights = constraints.reduce_weights(&mesh.nodal_sums(&diagonal));
    let weight = |(&dof, sum): (&usize, f64)| match mesh.numbering.dofs[dof].1.kind() {
        DofKind::Force => 0.0,
        _ if sum > 0.0 => sum,
        // Between two hinges, a beam leaves its nodes without any stiffness.
        _ => 1.0,
    };
    constraints.free.iter().zip(weights).map(weight).collect()
}

/// A member that is all but rigid along its axis costs no digits across it, if the two are different
/// DOFs. Only weights that are the diagonal itself see that.
fn sharpened(system: &Discretisation, mut weights: Vec<f64>) -> Vec<f64> {
    let (diagonal, constraints) = (system.stiffness.diagonal(), &system.constraints);
    for ((weight, &dof), moves_several) in
        weights.iter_mut().zip(&constraints.free).zip(constraints.moves_several())
    {
        *weight = if moves_several { *weight } else { diagonal[dof] };
    }
    weights
}

type Factorise<'a> = &'a dyn Fn(SymmetricMatrix) -> Result<Option<Factor>, Cause>;

/// The factor of a singular matrix, with the weakest springs that let it have one.
fn stiffened(
    matrix: &SymmetricMatrix,
    weights: &[f64],
    factorise: Factorise,
) -> Result<Factor, Cause> {
    for fraction in [1e-14, 1e-12, 1e-9] {
        let springs = weights.iter().enumerate().map(|(i, weight)| (i, i, fraction * weight));
        if let Some(factor) = factorise(matrix.clone().plus(springs))? {
            return Ok(factor);
        }
    }
    Err(Cause::NoDigitsLeft)
}
