//! Degrees of freedom.

use serde::Serialize;

/// One way in which a node can move: a shift along an axis or a turn about it. A few element types
/// have other unknowns beside those.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[doc(hidden)]
pub enum Dof {
    Ux,
    Uy,
    Uz,
    Rx,
    Ry,
    Rz,
    /// ∂²uz/∂x∂y of a plate.
    Twist,
    /// ∂²uz/∂x².
    Wxx,
    /// ∂²uz/∂y².
    Wyy,
    /// The bending moment of a mixed beam: a force among the displacements.
    Moment,
    /// Of a plate, across an edge at its middle. It belongs to the edge.
    Slope,
}

#[doc(hidden)]
impl Dof {
    /// The shifts and the turns.
    pub const ALL: [Self; 6] = [Self::Ux, Self::Uy, Self::Uz, Self::Rx, Self::Ry, Self::Rz];

    pub const CURVATURES: [Self; 3] = [Self::Twist, Self::Wxx, Self::Wyy];

    /// All that a node can have, in the order of their numbers.
    pub const NODAL: [Self; 10] = [
        Self::Ux,
        Self::Uy,
        Self::Uz,
        Self::Rx,
        Self::Ry,
        Self::Rz,
        Self::Twist,
        Self::Wxx,
        Self::Wyy,
        Self::Moment,
    ];

    pub fn name(self) -> &'static str {
        ["ux", "uy", "uz", "rx", "ry", "rz", "twist", "wxx", "wyy", "M", "slope"][self as usize]
    }

    /// The name of what works on this DOF.
    pub fn force_name(self) -> &'static str {
        ["fx", "fy", "fz", "mx", "my", "mz", "bimoment", "bxx", "byy", "kink", "mn"][self as usize]
    }

    pub fn is_shift(self) -> bool {
        matches!(self, Self::Ux | Self::Uy | Self::Uz)
    }

    /// How often a displacement is differentiated to give it.
    pub fn order(self) -> usize {
        if self == Self::Slope { 1 } else { (self as usize / 3).min(2) }
    }

    /// 0, 1 or 2 for a shift along or a turn about x, y or z.
    pub fn axis(self) -> usize {
        self as usize % 3
    }

    /// The x and y DOFs of the same kind, which mix when the axes turn in the plane.
    pub fn plane_pair(self) -> Option<[Self; 2]> {
        match self {
            Self::Ux | Self::Uy => Some([Self::Ux, Self::Uy]),
            Self::Rx | Self::Ry => Some([Self::Rx, Self::Ry]),
            _ => None,
        }
    }
}
