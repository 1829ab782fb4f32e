//! Degrees of freedom.

use serde::Serialize;

/// One way in which a node can move: a shift along an axis or a turn about it.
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
}

#[doc(hidden)]
impl Dof {
    /// The shifts and the turns.
    pub const ALL: [Self; 6] = [Self::Ux, Self::Uy, Self::Uz, Self::Rx, Self::Ry, Self::Rz];

    pub const WITH_CURVATURES: [Self; 7] =
        [Self::Ux, Self::Uy, Self::Uz, Self::Rx, Self::Ry, Self::Rz, Self::Twist];

    pub fn name(self) -> &'static str {
        ["ux", "uy", "uz", "rx", "ry", "rz", "twist"][self as usize]
    }

    /// The name of the force or moment that works on this DOF.
    pub fn force_name(self) -> &'static str {
        ["fx", "fy", "fz", "mx", "my", "mz", "bimoment"][self as usize]
    }

    pub fn is_shift(self) -> bool {
        matches!(self, Self::Ux | Self::Uy | Self::Uz)
    }

    /// How often a displacement is differentiated to give it.
    pub fn order(self) -> usize {
        self as usize / 3
    }

    /// 0, 1 or 2 for x, y or z.
    pub fn axis(self) -> usize {
        self as usize % 3
    }

    /// The x and y DOFs of the same kind, which mix when the axes turn in the plane.
    pub fn plane_pair(self) -> Option<[Self; 2]> {
        match self {
            Self::Ux | Self::Uy => Some([Self::Ux, Self::Uy]),
            Self::Rx | Self::Ry => Some([Self::Rx, Self::Ry]),
            Self::Uz | Self::Rz | Self::Twist => None,
        }
    }
}
