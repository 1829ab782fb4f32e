//! Releases, semi-rigid ends, constraints and point masses in the drawing of the structure.

use stepfem::teaching::{Dof, Joint};

use super::Sheet;
use super::canvas::{Canvas, Point, THIN, between, towards};

/// An open box for a release along the member, two strokes across it for one of shear, and a coil for
/// a spring. The table says which DOF that has.
pub fn draw_joint(canvas: &mut Canvas, joint: &Joint, at: Point, inward: f64) {
    let point =
        |along: f64, across: f64| towards(towards(at, inward, along), inward + 90.0, across);
    if joint.stiffness > 0.0 {
        let coil = (0..=30).map(|i| towards(at, inward + 24.0 * f64::from(i), 0.17 * f64::from(i)));
        canvas.path(&coil.collect::<Vec<_>>(), THIN);
    } else if matches!(joint.dof, Dof::Uy | Dof::Uz) {
        [-1.5, 1.5]
            .into_iter()
            .for_each(|along| canvas.path(&[point(along, -6.0), point(along, 6.0)], 0.8));
    } else {
        canvas.path(&[point(4.0, 3.0), point(-4.0, 3.0), point(-4.0, -3.0), point(4.0, -3.0)], 0.8);
    }
}

impl Sheet<'_> {
    /// A thick line through the nodes of a rigid body, and a dashed one through those of an equation.
    pub(super) fn draw_constraints(&self, canvas: &mut Canvas, places: &[Point]) {
        for constraint in &self.steps.details.constraints {
            for pair in constraint.nodes.windows(2) {
                let (from, to) = (places[pair[0]], places[pair[1]]);
                if constraint.is_rigid {
                    canvas.path(&[from, to], 3.5);
                    continue;
                }
                let dashes = ((to[0] - from[0]).hypot(to[1] - from[1]) / 7.0).ceil();
                for dash in (0..dashes as u32).map(f64::from) {
                    canvas.path(
                        &[0.25, 0.75].map(|part| between(from, to, (dash + part) / dashes)),
                        THIN,
                    );
                }
            }
        }
    }

    /// A ring around the node.
    pub(super) fn draw_masses(&self, canvas: &mut Canvas, places: &[Point]) {
        for mass in &self.steps.details.masses {
            let ring = (0..=18).map(|i| towards(places[mass.node], 20.0 * f64::from(i), 5.5));
            canvas.path(&ring.collect::<Vec<_>>(), 1.6);
        }
    }
}
