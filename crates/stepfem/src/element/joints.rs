//! Releases and semi-rigid ends, by static condensation.
//!
//! A joint is a spring s between one DOF of a member's end and its node. A release, such as a hinge, is
//! a joint without stiffness. The end then moves until it is in equilibrium:
//!
//! ```text
//!     (k_jj + s)·u_j = s·u_node − k_jr·u_r            so that  u_member = G·u_node
//! ```
//!
//! where j are the DOFs with a joint and r the rest. The shape functions become N·G, and the matrix
//! keeps its size. That is exact for loads but not for inertia, so vibration keeps each u_j as a DOF.
//!
//! For a release, the stiffness becomes k_rr − k_rj·k_jj⁻¹·k_jr. That difference would leave round-off
//! where it should be zero, so the same matrix is found by the force method:
//!
//! ```text
//!     k = Bᵀ·F⁻¹·B            F = F_member + Σ bⱼ·bⱼᵀ/sⱼ
//! ```
//!
//! The rows of B are the natural deformations that the releases leave, and bⱼ is its column for a spring.

use nalgebra::{Cholesky, Matrix3, Matrix6, U6, Vector3, Vector6};
use serde::Serialize;

use super::natural_deformation::NaturalDeformation;
use crate::basics::{Dof, SortByNumber};
use crate::diagnostic::Cause;

/// Of the member's own stiffness: joints that hold it by less than this leave too few digits.
const LOOSE: f64 = 1e-11;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[doc(hidden)]
pub struct Joint {
    /// 0 for the start and 1 for the end.
    pub end: usize,
    /// In the member's own axes.
    pub dof: Dof,
    /// Zero for a release.
    pub stiffness: f64,
}

/// Vectors run over u₁ v₁ φ₁ u₂ v₂ φ₂, in the member's axes.
pub struct Condensation {
    /// The place of each joint among those, with its stiffness.
    pub springs: Vec<(usize, f64)>,
    /// G.
    pub matrix: Matrix6<f64>,
    /// k, with the joints.
    pub stiffness: Matrix6<f64>,
    /// The rows of the natural deformations that the releases leave.
    pub rows: Vec<Vector6<f64>>,
}

/// A sum of the member's natural deformations.
#[derive(Clone, Copy)]
struct DeformationSum {
    row: Vector6<f64>,
    factors: Vector3<f64>,
}

impl Condensation {
    /// `k` and `deformations` are those of the member without joints.
    pub fn new(
        k: &Matrix6<f64>,
        deformations: &[NaturalDeformation<Vector6<f64>>],
        mut springs: Vec<(usize, f64)>,
    ) -> Result<Self, Cause> {
        // The softest first, so that its huge flexibility stays in one entry of F.
        springs.sort_by_number(|spring| spring.1 / k[(spring.0, spring.0)]);
        let remaining = remaining_deformations(deformations, &springs)?;

        // Flexibilities in series add up. With fewer than three rows, the identity fills F.
        let flexibility = Matrix3::from_fn(|a, b| {
            let (Some(a), Some(b)) = (remaining.get(a), remaining.get(b)) else {
                return f64::from(a == b);
            };
            let own = deformations
                .iter()
                .enumerate()
                .map(|(i, deformation)| a.factors[i] * b.factors[i] * deformation.flexibility);
            let semi_rigid = springs.iter().filter(|spring| spring.1 > 0.0);
            own.chain(semi_rigid.map(|&(i, stiffness)| a.row[i] * b.row[i] / stiffness)).sum()
        });
        let inverse = flexibility.cholesky().ok_or(Cause::OutOfRange)?.inverse();
        let pairs = (0..remaining.len()).flat_map(|a| (0..remaining.len()).map(move |b| (a, b)));
        let stiffness = pairs
            .map(|(a, b)| remaining[a].row * remaining[b].row.transpose() * inverse[(a, b)])
            .sum();

        let matrix = condensation_matrix(k, &springs)?;
        Ok(Self {
            springs,
            matrix,
            stiffness,
            rows: remaining.iter().map(|deformation| deformation.row).collect(),
        })
    }

    /// The displacements of the member's ends, as far as the joints decide them: a spring yields to
    /// its force, and a release leaves the end open.
    pub fn known_ends(&self, nodal: &Vector6<f64>, end_forces: &Vector6<f64>) -> [Option<f64>; 6] {
        let mut ends: [_; 6] = std::array::from_fn(|i| Some(nodal[i]));
        for &(i, stiffness) in &self.springs {
            ends[i] = (stiffness > 0.0).then(|| nodal[i] - end_forces[i] / stiffness);
        }
        ends
    }
}

/// Gaussian elimination on the rows, so that a joint's DOF appears in only one of those still open. A release
/// then takes that row away. If there is none to take, the member can move without its nodes.
fn remaining_deformations(
    deformations: &[NaturalDeformation<Vector6<f64>>],
    springs: &[(usize, f64)],
) -> Result<Vec<DeformationSum>, Cause> {
    let single = |(i, deformation): (usize, &NaturalDeformation<_>)| DeformationSum {
        row: deformation.row,
        factors: Vector3::ith(i, 1.0),
    };
    let (mut open, mut sprung): (Vec<_>, Vec<_>) =
        (deformations.iter().enumerate().map(single).collect(), Vec::new());
    for &(i, stiffness) in springs {
        let Some(pivot) = open.iter().rposition(|deformation| deformation.row[i] != 0.0) else {
            if stiffness > 0.0 {
                continue;
            }
            return Err(Cause::MemberMovesByItself);
        };
        let pivot = open.remove(pivot);
        for deformation in &mut open {
            let multiple = deformation.row[i] / pivot.row[i];
            (deformation.row, deformation.factors) = (
                deformation.row - pivot.row * multiple,
                deformation.factors - pivot.factors * multiple,
            );
            deformation.row[i] = 0.0;
        }
        sprung.extend((stiffness > 0.0).then_some(pivot));
    }
    Ok([open, sprung].concat())
}

/// G. Its rows for the other DOFs are those of the identity.
fn condensation_matrix(k: &Matrix6<f64>, springs: &[(usize, f64)]) -> Result<Matrix6<f64>, Cause> {
    let spring = |i: usize| springs.iter().find(|own| own.0 == i).map(|own| own.1);
    let lhs = Matrix6::from_fn(|i, j| match (spring(i), spring(j)) {
        (Some(stiffness), Some(_)) => k[(i, j)] + f64::from(i == j) * stiffness,
        _ => f64::from(i == j),
    });
    let rhs = Matrix6::from_fn(|i, j| match (spring(i), spring(j)) {
        (Some(stiffness), Some(_)) => f64::from(i == j) * stiffness,
        (Some(_), None) => -k[(i, j)],
        (None, _) => f64::from(i == j),
    });
    let is_held = |factor: &Cholesky<f64, U6>| {
        (0..6).all(|i| factor.l_dirty()[(i, i)].powi(2) > LOOSE * lhs[(i, i)])
    };
    Ok(lhs.cholesky().filter(is_held).ok_or(Cause::MemberMovesByItself)?.solve(&rhs))
}
