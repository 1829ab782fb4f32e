//! The supports of a plate's or a shell's edge, in terms of the DOFs that they hold.

use crate::basics::{Dof, Point};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Edge {
    Simple,
    Clamped,
    Symmetry,
}

impl Edge {
    pub const NAMED: [(&'static str, Self); 3] =
        [("simple", Self::Simple), ("clamped", Self::Clamped), ("symmetry", Self::Symmetry)];

    /// The degrees from x to a line, in plan.
    pub fn direction([start, end]: &[Point; 2]) -> f64 {
        (end.y - start.y).atan2(end.x - start.x).to_degrees()
    }

    /// For an edge in that direction: the DOFs, and the angle of the axes in which they are meant.
    /// It is below 90°, so that an edge along an axis needs no turned axes. A plate lacks those in
    /// its plane, and ignores them.
    pub fn restraints(self, degrees: f64) -> (Vec<Dof>, f64) {
        let quarters = (degrees / 90.0 + 1e-9).floor();
        let rest = degrees - 90.0 * quarters;
        let (across, about_edge, about_normal, bending) = if quarters % 2.0 == 0.0 {
            (Dof::Uy, Dof::Rx, Dof::Ry, Dof::Wxx)
        } else {
            (Dof::Ux, Dof::Ry, Dof::Rx, Dof::Wyy)
        };
        let dofs = match self {
            Self::Simple => vec![Dof::Uz, about_normal, bending],
            Self::Clamped => [&Dof::SPATIAL[..], &[Dof::Twist, bending, Dof::Slope]].concat(),
            Self::Symmetry => vec![across, about_edge, Dof::Rz, Dof::Twist, Dof::Slope],
        };
        (dofs, if rest < 1e-7 { 0.0 } else { rest })
    }
}
