//! Releases, semi-rigid ends, haunches, constraints and point masses in the drawing of the structure.

use stepfem::teaching::{Dof, Joint};

use super::Sheet;
use super::canvas::{Canvas, Point, THIN, between, direction, towards, zigzag};

/// An open box for a release along the member, and two strokes across it for one of shear. A spring is
/// a coil if it turns, and otherwise a zigzag in its direction.
pub fn draw_joint(canvas: &mut Canvas, joint: &Joint, at: Point, inward: f64) {
    let point =
        |along: f64, across: f64| towards(towards(at, inward, along), inward + 90.0, across);
    if joint.stiffness > 0.0 && joint.dof.is_translation() {
        let [along, across] = if joint.dof == Dof::Ux { [7.0, 0.0] } else { [0.0, 9.0] };
        canvas.path(&zigzag(point(-along, -across), point(along, across)), THIN);
    } else if joint.stiffness > 0.0 {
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

/// A wedge below the member, as deep as its section at each end.
pub fn draw_haunch(canvas: &mut Canvas, [from, to]: [Point; 2], rigidities: [f64; 2]) {
    let side = direction(from, to) + if to[0] < from[0] { 90.0 } else { -90.0 };
    let most = rigidities[0].max(rigidities[1]);
    let [start, end] = rigidities.map(|own| 9.0 * (own / most).cbrt());
    canvas.path(&[from, towards(from, side, start), towards(to, side, end), to], THIN);
}

fn dashed(canvas: &mut Canvas, from: Point, to: Point) {
    let dashes = ((to[0] - from[0]).hypot(to[1] - from[1]) / 5.0).ceil();
    for dash in (0..dashes as u32).map(f64::from) {
        canvas.path(&[0.25, 0.75].map(|part| between(from, to, (dash + part) / dashes)), THIN);
    }
}

impl Sheet<'_> {
    /// A thick line through the nodes of a rigid body. Those of an equation get a square, and a dashed
    /// line that runs beside any member between them.
    pub(super) fn draw_constraints(&self, canvas: &mut Canvas, places: &[Point]) {
        for constraint in &self.steps.details.constraints {
            let points: Vec<Point> = constraint.nodes.iter().map(|&node| places[node]).collect();
            if constraint.is_rigid {
                canvas.path(&points, 3.5);
                continue;
            }
            for &at in &points {
                canvas.path(
                    &[45.0, 135.0, 225.0, 315.0, 45.0].map(|way| towards(at, way, 7.0)),
                    THIN,
                );
            }
            for pair in points.windows(2) {
                let side = direction(pair[0], pair[1]) - 90.0;
                dashed(canvas, towards(pair[0], side, 5.0), towards(pair[1], side, 5.0));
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
