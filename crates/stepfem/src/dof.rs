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
}

#[doc(hidden)]
impl Dof {
    pub const ALL: [Self; 6] = [Self::Ux, Self::Uy, Self::Uz, Self::Rx, Self::Ry, Self::Rz];

    pub fn name(self) -> &'static str {
        ["ux", "uy", "uz", "rx", "ry", "rz"][self as usize]
    }

    /// The name of the force or moment that works on this DOF.
    pub fn force_name(self) -> &'static str {
        ["fx", "fy", "fz", "mx", "my", "mz"][self as usize]
    }

    pub fn is_shift(self) -> bool {
        matches!(self, Self::Ux | Self::Uy | Self::Uz)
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
            Self::Uz | Self::Rz => None,
        }
    }
}
