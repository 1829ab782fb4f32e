//! Triangles whose deflection is a polynomial of degree five, which has 21 terms.
//!
//! Each corner fixes six: w, two slopes and three curvatures. Along an edge w is then settled, but
//! the slope across it is of degree four and needs one value more. Argyris makes that slope at the
//! middle of each edge an unknown. Bell demands that it be cubic, and keeps only 18 unknowns.

use nalgebra::{SMatrix, SVector, vector};

use super::{Plate, ShapeFunctions, ShapeValues};
use crate::basics::Dof;
use crate::basics::geometry::PlanePoint;
use crate::element::ElementType;
use crate::element::cell::{Cell, Natural};
use crate::element::isoparametric::{IsoparametricMap, edge_normal};

pub const ARGYRIS: ElementType = Plate::<Quintic<21>>::kind("plate-argyris", Cell::Tri3);
pub const BELL: ElementType = Plate::<Quintic<18>>::kind("plate-bell", Cell::Tri3);

type Terms = SVector<f64, 21>;

struct Quintic<const SIZE: usize> {
    frame: Frame,
    /// A column for each DOF: the coefficients of its shape function.
    coefficients: SMatrix<f64, 21, SIZE>,
}

/// x and y count from the centre in units of the element's size, which keeps all terms near 1.
struct Frame {
    centre: PlanePoint,
    size: f64,
}

impl Frame {
    /// Pascal's triangle row by row, differentiated so often by x and by y.
    fn terms(&self, point: PlanePoint, [by_x, by_y]: [usize; 2]) -> Terms {
        let own = (point - self.centre) / self.size;
        let [of_x, of_y] = [(own.x, by_x), (own.y, by_y)].map(|(value, times)| {
            let mut powers = [0.0; 6];
            powers[times] = (1..=times).map(|n| n as f64 / self.size).product();
            (times + 1..6)
                .for_each(|n| powers[n] = powers[n - 1] * value * n as f64 / (n - times) as f64);
            powers
        });
        Terms::from_iterator((0..6).flat_map(|row| (0..=row).map(move |j| of_x[row - j] * of_y[j])))
    }
}

impl<const SIZE: usize> ShapeFunctions for Quintic<SIZE> {
    const DOFS: &'static [Dof] = &[Dof::Uz, Dof::Rx, Dof::Ry, Dof::Twist, Dof::Wxx, Dof::Wyy];
    const EDGE_DOFS: &'static [Dof] = if SIZE == 21 { &[Dof::Slope] } else { &[] };
    const HAS_SHEAR_STRAIN: bool = false;
    const GAUSS_ORDER: usize = 4;
    const PRODUCT_ORDER: usize = 6;

    fn new(geometry: &IsoparametricMap, _poisson: f64) -> Self {
        let frame =
            Frame { centre: geometry.point(geometry.cell.centre()), size: geometry.extent() };
        // Each row says what one DOF is in terms of the coefficients.
        let mut rows = Vec::with_capacity(21);
        for &corner in &geometry.points {
            let w = |by| frame.terms(corner, by);
            rows.extend([w([0, 0]), w([0, 1]), -w([1, 0]), w([1, 1]), w([2, 0]), w([0, 2])]);
        }
        for [start, end] in
            geometry.cell.edges().map(|edge| edge.ends.map(|node| geometry.points[node]))
        {
            let normal = edge_normal(start, end);
            let slope = |fraction: f64| {
                let w = |by| frame.terms(start.lerp(&end, fraction), by);
                w([1, 0]) * normal.x + w([0, 1]) * normal.y
            };
            // The fourth difference of a cubic is zero.
            let difference = || {
                slope(0.0) - 4.0 * slope(0.25) + 6.0 * slope(0.5) - 4.0 * slope(0.75) + slope(1.0)
            };
            rows.push(if SIZE == 21 { slope(0.5) } else { difference() });
        }
        // Rows of one size keep the pivots independent of the shapes.
        let scales = Terms::from_fn(|i, _| rows[i].amax());
        let values = SMatrix::<f64, 21, 21>::from_fn(|i, j| rows[i][j] / scales[i]);
        // A triangle with an area always has an inverse.
        let inverse = values.try_inverse().unwrap_or(values * f64::NAN);
        Self {
            frame,
            coefficients: SMatrix::from_fn(|term, dof| inverse[(term, dof)] / scales[dof]),
        }
    }

    fn at(&self, geometry: &IsoparametricMap, at: Natural) -> Vec<ShapeValues> {
        let point = geometry.point(at);
        let orders =
            [[0, 0], [1, 0], [0, 1], [2, 0], [0, 2], [1, 1], [3, 0], [1, 2], [2, 1], [0, 3]];
        let [w, x, y, xx, yy, xy, xxx, xyy, xxy, yyy] =
            orders.map(|by| self.coefficients.tr_mul(&self.frame.terms(point, by)));
        let shape = |i: usize| ShapeValues {
            deflection: w[i],
            slopes: vector![x[i], y[i]],
            curvatures: vector![xx[i], yy[i], 2.0 * xy[i]],
            shear: vector![xxx[i] + xyy[i], xxy[i] + yyy[i]],
        };
        (0..SIZE).map(shape).collect()
    }
}
