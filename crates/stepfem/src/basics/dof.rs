//! Degrees of freedom.

use serde::Serialize;
use strum::VariantArray;

use super::Dimension;

/// One way in which a node can move: a translation along an axis or a rotation about it. A few
/// element types have other unknowns beside those.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, VariantArray)]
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

/// What the value of a DOF is. Values of one kind have one unit, and can be compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
#[doc(hidden)]
pub enum DofKind {
    Translation,
    Rotation,
    Curvature,
    /// An internal force that a mixed element takes as an unknown.
    Force,
}

impl DofKind {
    pub(crate) const COUNT: usize = Self::VARIANTS.len();
}

struct Description {
    name: &'static str,
    /// Of what does work on it.
    force_name: &'static str,
    kind: DofKind,
    /// 0, 1 or 2, if it goes along or about x, y or z.
    axis: Option<usize>,
}

#[doc(hidden)]
impl Dof {
    /// The translations and the rotations.
    pub const SPATIAL: [Self; 6] = [Self::Ux, Self::Uy, Self::Uz, Self::Rx, Self::Ry, Self::Rz];

    pub const CURVATURES: [Self; 3] = [Self::Twist, Self::Wxx, Self::Wyy];

    /// In the order of their numbers at a node.
    pub const ALL: &[Self] = Self::VARIANTS;

    const fn description(self) -> Description {
        use DofKind::{Curvature, Force, Rotation, Translation};
        let (name, force_name, kind, axis) = match self {
            Self::Ux => ("ux", "fx", Translation, Some(0)),
            Self::Uy => ("uy", "fy", Translation, Some(1)),
            Self::Uz => ("uz", "fz", Translation, Some(2)),
            Self::Rx => ("rx", "mx", Rotation, Some(0)),
            Self::Ry => ("ry", "my", Rotation, Some(1)),
            Self::Rz => ("rz", "mz", Rotation, Some(2)),
            Self::Twist => ("twist", "bimoment", Curvature, None),
            Self::Wxx => ("wxx", "bxx", Curvature, None),
            Self::Wyy => ("wyy", "byy", Curvature, None),
            Self::Moment => ("M", "kink", Force, None),
            Self::Slope => ("slope", "mn", Rotation, None),
        };
        Description { name, force_name, kind, axis }
    }

    pub fn name(self) -> &'static str {
        self.description().name
    }

    /// The name of what does work on this DOF.
    pub fn force_name(self) -> &'static str {
        self.description().force_name
    }

    pub const fn kind(self) -> DofKind {
        self.description().kind
    }

    pub fn is_translation(self) -> bool {
        self.kind() == DofKind::Translation
    }

    pub fn is_rotation(self) -> bool {
        self.kind() == DofKind::Rotation
    }

    pub fn is_curvature(self) -> bool {
        self.kind() == DofKind::Curvature
    }

    /// 0, 1 or 2 for x, y or z. Only those of [`Dof::SPATIAL`] have one.
    pub fn axis(self) -> usize {
        self.description().axis.expect("a translation or a rotation")
    }

    /// Of its value, and of what does work on it.
    pub fn dimensions(self) -> [Dimension; 2] {
        match self.kind() {
            DofKind::Translation => [Dimension::Displacement(0), Dimension::Force(0)],
            DofKind::Rotation => [Dimension::Displacement(1), Dimension::Force(1)],
            DofKind::Curvature => [Dimension::Displacement(2), Dimension::Force(2)],
            DofKind::Force => [Dimension::Force(1), Dimension::Displacement(1)],
        }
    }

    /// The x and y DOFs of the same kind, which mix when the axes rotate in the plane.
    pub fn plane_pair(self) -> Option<[Self; 2]> {
        match self {
            Self::Ux | Self::Uy => Some([Self::Ux, Self::Uy]),
            Self::Rx | Self::Ry => Some([Self::Rx, Self::Ry]),
            _ => None,
        }
    }
}
