//! A mechanism, as it is reported.

use serde::Serialize;

use crate::basics::Dof;

/// A motion that strains nothing.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Mechanism {
    /// Scaled so that the largest translation is 1, or the largest rotation if there is none.
    pub motion: Vec<NodalValue>,
    /// Whether all nodes move as one body.
    pub is_rigid: bool,
    /// Of Gaussian elimination in the order of the DOFs. The last is the one that vanishes.
    pub pivots: Vec<NodalValue>,
    /// None where the reactions cannot be counted.
    pub counting: Option<Counting>,
    /// The DOF that moves most. A support there would stop this motion.
    pub hold: NodalValue,
    /// The element and node of the hinge that opens most. Closing it would do the same.
    pub hinge: Option<[String; 2]>,
    /// If that is no hinge but another release: its DOF in the member's axes.
    pub release: Option<Dof>,
}

/// A value at one DOF of a node.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct NodalValue {
    pub node: String,
    pub dof: Dof,
    pub value: f64,
}

/// Unknown forces against conditions of equilibrium.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Counting {
    pub reactions: usize,
    /// The independent equations of the constraints. Each has one unknown force.
    pub constraints: usize,
    pub forces: usize,
    pub equations: usize,
    /// The degree of static indeterminacy.
    pub degree: i32,
}
