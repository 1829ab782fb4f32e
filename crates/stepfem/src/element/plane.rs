//! The plane of a flat element in space, and its own axes.

use nalgebra::Matrix3;

use crate::basics::Point;
use crate::basics::geometry::PlanePoint;
use crate::diagnostic::Cause;

/// Of the mean diagonal: the greatest distance between the two diagonals.
const MOST_WARP: f64 = 0.01;
/// A cosine below this is zero, whatever the rounding of the coordinates.
const SQUARE: f64 = 1e-3;
/// The cosine of the sharpest bend that still counts as a smooth surface: 15°.
const SMOOTH: f64 = 0.9659;

pub struct Plane {
    origin: Point,
    /// Local x, y and z as rows. They do not depend on the order of the corners.
    pub axes: Matrix3<f64>,
    /// How far a point may lie off the plane and still belong to it.
    slack: f64,
}

impl Plane {
    /// Local x is the shadow of global x, or of y if the plane faces x. Local z points up, and in
    /// an upright plane local y does.
    pub fn through(corners: &[Point]) -> Result<Self, Cause> {
        let diagonals = [corners[2] - corners[0], corners[3] - corners[1]];
        let normal =
            diagonals[0].cross(&diagonals[1]).try_normalize(0.0).ok_or(Cause::FoldedElement)?;
        let size = (diagonals[0].norm() + diagonals[1].norm()) / 2.0;
        let warp = (corners[1] - corners[0]).dot(&normal).abs();
        if warp > MOST_WARP * size {
            return Err(Cause::WarpedElement { fraction: warp / size });
        }
        let lead = if normal.yz().norm() < SQUARE { Point::y() } else { Point::x() };
        let x = (lead - normal * normal.dot(&lead)).normalize();
        let upwards = if normal.z.abs() < SQUARE { normal.cross(&x).z } else { normal.z };
        let z = normal * upwards.signum();
        Ok(Self {
            origin: corners.iter().sum::<Point>() / 4.0,
            axes: Matrix3::from_columns(&[x, z.cross(&x), z]).transpose(),
            slack: warp + SQUARE * size,
        })
    }

    pub fn to_local(&self, point: &Point) -> Point {
        self.axes * (point - self.origin)
    }

    pub fn to_global(&self, spot: &PlanePoint) -> Point {
        self.origin + self.axes.tr_mul(&spot.push(0.0))
    }

    pub fn holds(&self, point: &Point) -> bool {
        self.to_local(point).z.abs() <= self.slack
    }

    /// Its z above or below a point. An upright plane has none.
    pub fn height(&self, point: &Point) -> Option<f64> {
        (self.axes.m33.abs() >= SQUARE).then(|| point.z - self.to_local(point).z / self.axes.m33)
    }

    /// Whether stresses in the axes of the two can be averaged.
    pub fn continues(&self, other: &Self) -> bool {
        are_alike(&self.axes, &other.axes)
    }
}

/// Whether two sets of axes differ by no more than those of a smooth surface.
pub fn are_alike(a: &Matrix3<f64>, b: &Matrix3<f64>) -> bool {
    (0..3).all(|axis| a.row(axis).dot(&b.row(axis)) > SMOOTH)
}

/// Greater for axes that lie flatter, and the same for those that differ by rounding.
pub fn flatness(axes: &Matrix3<f64>) -> i32 {
    (axes.m33 * 1e3).round() as i32
}
