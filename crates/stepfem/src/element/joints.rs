//! Releases and semi-rigid ends, by static condensation.
//!
//! A joint is a spring S between one DOF of a member's end and its node. A release, such as a hinge, is
//! a joint without stiffness. The end then moves until it is in equilibrium:
//!
//! ```text
//!     (k_jj + S)·u_j = S·u_node − k_jr·u_r            so that  u_member = C·u_node
//! ```
//!
//! where j are the DOFs with a joint and r the rest. The shape functions become N·C, and the matrix
//! keeps its size. That is exact for loads but not for inertia, so vibration keeps each u_j as a DOF.

use nalgebra::{Cholesky, Matrix3, Matrix6, U6, Vector3, Vector6};
use serde::Serialize;

use super::haunch::NaturalMode;
use crate::basics::Dof;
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
    /// C.
    pub following: Matrix6<f64>,
    /// k, with the joints.
    pub stiffness: Matrix6<f64>,
    /// The rows of the natural modes that the releases leave.
    pub rows: Vec<Vector6<f64>>,
}

/// A sum of the member's natural modes.
#[derive(Clone, Copy)]
struct Combination {
    row: Vector6<f64>,
    factors: Vector3<f64>,
}

impl Condensation {
    /// `k` and `modes` are those of the member without joints.
    pub fn new(
        k: &Matrix6<f64>,
        modes: &[NaturalMode<Vector6<f64>>],
        mut springs: Vec<(usize, f64)>,
    ) -> Result<Self, Cause> {
        springs.sort_by(|a, b| (a.1 / k[(a.0, a.0)]).total_cmp(&(b.1 / k[(b.0, b.0)])));
        let left = modes_left(modes, &springs)?;

        // Flexibilities in series add up. Unlike k − k·k⁻¹·k, this leaves no round-off where k is zero.
        let flexibility = Matrix3::from_fn(|a, b| {
            let (Some(a), Some(b)) = (left.get(a), left.get(b)) else { return f64::from(a == b) };
            let own = modes
                .iter()
                .enumerate()
                .map(|(i, mode)| a.factors[i] * b.factors[i] * mode.flexibility);
            let semi_rigid = springs.iter().filter(|spring| spring.1 > 0.0);
            own.chain(semi_rigid.map(|&(i, stiffness)| a.row[i] * b.row[i] / stiffness)).sum()
        });
        let inverse = flexibility.cholesky().ok_or(Cause::OutOfRange)?.inverse();
        let pairs = (0..left.len()).flat_map(|a| (0..left.len()).map(move |b| (a, b)));
        let stiffness =
            pairs.map(|(a, b)| left[a].row * left[b].row.transpose() * inverse[(a, b)]).sum();

        let following = following(k, &springs)?;
        Ok(Self { springs, following, stiffness, rows: left.iter().map(|mode| mode.row).collect() })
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

/// Each joint, the softest first, is left to a single mode. A release then takes that mode away. If
/// there is none to take, the member can move without its nodes.
fn modes_left(
    modes: &[NaturalMode<Vector6<f64>>],
    springs: &[(usize, f64)],
) -> Result<Vec<Combination>, Cause> {
    let single = |(i, mode): (usize, &NaturalMode<_>)| Combination {
        row: mode.row,
        factors: Vector3::ith(i, 1.0),
    };
    let (mut open, mut sprung): (Vec<_>, Vec<_>) =
        (modes.iter().enumerate().map(single).collect(), Vec::new());
    for &(i, stiffness) in springs {
        let Some(pivot) = open.iter().rposition(|mode| mode.row[i] != 0.0) else {
            if stiffness > 0.0 {
                continue;
            }
            return Err(Cause::MemberMovesByItself);
        };
        let pivot = open.remove(pivot);
        for mode in &mut open {
            let multiple = mode.row[i] / pivot.row[i];
            (mode.row, mode.factors) =
                (mode.row - pivot.row * multiple, mode.factors - pivot.factors * multiple);
            mode.row[i] = 0.0;
        }
        sprung.extend((stiffness > 0.0).then_some(pivot));
    }
    Ok([open, sprung].concat())
}

/// C. Its rows for the other DOFs are those of the identity.
fn following(k: &Matrix6<f64>, springs: &[(usize, f64)]) -> Result<Matrix6<f64>, Cause> {
    let spring = |i: usize| springs.iter().find(|own| own.0 == i).map(|own| own.1);
    let left = Matrix6::from_fn(|i, j| match (spring(i), spring(j)) {
        (Some(stiffness), Some(_)) => k[(i, j)] + f64::from(i == j) * stiffness,
        _ => f64::from(i == j),
    });
    let right = Matrix6::from_fn(|i, j| match (spring(i), spring(j)) {
        (Some(stiffness), Some(_)) => f64::from(i == j) * stiffness,
        (Some(_), None) => -k[(i, j)],
        (None, _) => f64::from(i == j),
    });
    let is_held = |factor: &Cholesky<f64, U6>| {
        (0..6).all(|i| factor.l_dirty()[(i, i)].powi(2) > LOOSE * left[(i, i)])
    };
    Ok(left.cholesky().filter(is_held).ok_or(Cause::MemberMovesByItself)?.solve(&right))
}
