//! The straight line of a member.

use super::ElementData;
use crate::basics::{Dof, Point};
use crate::diagnostic::Cause;

#[derive(Clone, Debug)]
pub struct Axis {
    pub start: Point,
    pub length: f64,
    /// cos α and sin α, with α measured anticlockwise from the global x axis.
    pub cos: f64,
    pub sin: f64,
}

impl Axis {
    /// From the element's first node to its last.
    pub fn in_plane(data: &ElementData) -> Result<Self, Cause> {
        let start = data.points[0];
        let span = data.points[data.points.len() - 1] - start;
        let length = span.x.hypot(span.y);
        if span.z.abs() > data.tolerance {
            return Err(Cause::OutOfPlane);
        }
        if length <= data.tolerance {
            return Err(Cause::ZeroLength);
        }
        Ok(Self { start, length, cos: span.x / length, sin: span.y / length })
    }

    /// For elements whose only direction is x, to the right or to the left.
    pub fn along_x(data: &ElementData) -> Result<Self, Cause> {
        let axis = Self::in_plane(data)?;
        let is_off = |point: &Point| (point - axis.start).yz().amax() > data.tolerance;
        if data.points.iter().any(is_off) {
            return Err(Cause::NotAlongX);
        }
        Ok(Self { cos: axis.cos.signum(), sin: 0.0, ..axis })
    }

    /// α, from −180° to 180°.
    pub fn degrees(&self) -> f64 {
        self.sin.atan2(self.cos).to_degrees()
    }

    /// What a unit force or moment on a global DOF is along, across and about the member.
    pub fn local_parts(&self, dof: Dof) -> [f64; 3] {
        match dof {
            Dof::Ux => [self.cos, -self.sin, 0.0],
            Dof::Uy => [self.sin, self.cos, 0.0],
            _ => [0.0, 0.0, f64::from(dof == Dof::Rz)],
        }
    }

    /// Local x, y or z, in global axes.
    pub fn direction(&self, axis: usize) -> Point {
        [Point::new(self.cos, self.sin, 0.0), Point::new(-self.sin, self.cos, 0.0), Point::z()]
            [axis]
    }

    pub fn point_at(&self, distance: f64) -> Point {
        self.start + distance * Point::new(self.cos, self.sin, 0.0)
    }

    /// How far from the start a point lies, measured along the line.
    pub fn distance_along(&self, point: &Point) -> f64 {
        let offset = point - self.start;
        offset.x * self.cos + offset.y * self.sin
    }

    /// The same, if it is on the line or its extension.
    pub fn distance_to(&self, point: &Point, tolerance: f64) -> Option<f64> {
        let distance = self.distance_along(point);
        ((self.point_at(distance) - point).norm() <= tolerance).then_some(distance)
    }
}
