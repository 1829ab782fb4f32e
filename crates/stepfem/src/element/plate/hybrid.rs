//! A hybrid quadrilateral after Pian. Inside it assumes quadratic moments m = P·β that are in
//! equilibrium. On each edge it assumes a cubic deflection and a linear slope across the edge.
//!
//! ```text
//!     H = ∫ Pᵀ D⁻¹ P dA        G = ∮ ((m·n)·∇w − (v·n)·w) ds        β = H⁻¹ G·u        k = Gᵀ H⁻¹ G
//! ```
//!
//! The curvatures D⁻¹ P β give exactly that k. Loads and pictures also need a deflection inside, which
//! the theory leaves open. It is blended from the four edges.

use nalgebra::{Matrix2x3, Matrix3, SMatrix, Vector2, matrix};

use super::bfs::hermite;
use super::{Plate, ShapeFunctions, ShapeValues};
use crate::basics::geometry::PlanePoint;
use crate::basics::{Dof, gauss};
use crate::element::ElementType;
use crate::element::cell::{Cell, Natural};
use crate::element::elasticity::Elasticity;
use crate::element::isoparametric::IsoparametricMap;

pub const TYPE: ElementType =
    ElementType { is_hybrid: true, ..Plate::<AssumedMoments>::kind("plate-hybrid", Cell::Quad4) };

/// Six terms for each of three moments, less the one that equilibrium fixes.
const PARAMETERS: usize = 17;

/// w, ∂w/∂x and ∂w/∂y for each of the 12 DOFs.
type Motion = SMatrix<f64, 3, 12>;

struct AssumedMoments {
    /// D⁻¹, for a plate whose rigidity is 1.
    compliance: Matrix3<f64>,
    /// H⁻¹ G.
    parameters: SMatrix<f64, PARAMETERS, 12>,
}

/// P, and the shear forces that belong to it.
fn modes(
    geometry: &IsoparametricMap,
    at: Natural,
) -> (SMatrix<f64, 3, PARAMETERS>, SMatrix<f64, 2, PARAMETERS>) {
    let size = (geometry.points[2] - geometry.points[0]).norm();
    let [x, y] = ((geometry.point(at) - geometry.point([0.0; 2])) / size).into();
    // The terms 1, x, y, x², y² and xy, with their slopes along x and y.
    let terms = matrix![
        1.0, x,   y,   x * x,   y * y,   x * y;
        0.0, 1.0, 0.0, 2.0 * x, 0.0,     y;
        0.0, 0.0, 1.0, 0.0,     2.0 * y, x
    ];
    let [moments, by_x, by_y] = [0, 1, 2].map(|row| {
        let mut p = SMatrix::<f64, 3, PARAMETERS>::zeros();
        (0..PARAMETERS).for_each(|i| p[(i / 6, i)] = terms[(row, i % 6)]);
        // m_xx,xx + 2·m_xy,xy + m_yy,yy = 0 ties the xy of m_xy to the x² of m_xx and the y² of m_yy.
        [p[(2, 3)], p[(2, 10)]] = [-terms[(row, 5)]; 2];
        p
    });
    let shear = SMatrix::from_rows(&[by_x.row(0) + by_y.row(2), by_x.row(2) + by_y.row(1)]);
    (moments, shear / size)
}

/// At a fraction of the way from one corner to a neighbouring one.
fn on_edge(geometry: &IsoparametricMap, ends: [usize; 2], fraction: f64) -> Motion {
    let mut motion = Motion::zeros();
    for (own, other, s) in [(ends[0], ends[1], fraction), (ends[1], ends[0], 1.0 - fraction)] {
        let span = geometry.points[other] - geometry.points[own];
        let ([value, slope], along) = (hermite(s, span.norm()), span.normalize());
        // A unit uz, rx and ry.
        for (i, (w, slopes)) in
            [(1.0, PlanePoint::zeros()), (0.0, PlanePoint::y()), (0.0, -PlanePoint::x())]
                .into_iter()
                .enumerate()
        {
            let rise = slopes.dot(&along);
            let cubic = |by: usize| w * value[by] + rise * slope[by];
            let gradient = along * cubic(1) + (slopes - along * rise) * (1.0 - s);
            motion.set_column(3 * own + i, &[cubic(0), gradient.x, gradient.y].into());
        }
    }
    motion
}

impl ShapeFunctions for AssumedMoments {
    const DOFS: &'static [Dof] = &[Dof::Uz, Dof::Rx, Dof::Ry];
    const HAS_SHEAR_STRAIN: bool = false;
    const GAUSS_ORDER: usize = 3;
    const PRODUCT_ORDER: usize = 4;

    fn new(geometry: &IsoparametricMap, poisson: f64) -> Self {
        let compliance = Elasticity { modulus: 1.0 - poisson * poisson, poisson }.compliance();
        let mut h = SMatrix::<f64, PARAMETERS, PARAMETERS>::zeros();
        for (at, area) in geometry.integration_points(Self::GAUSS_ORDER) {
            let (p, _) = modes(geometry, at);
            h += p.tr_mul(&(compliance * p * area));
        }
        let turn = geometry.jacobian([0.0; 2]).determinant().signum();
        let mut g = SMatrix::<f64, PARAMETERS, 12>::zeros();
        for ends in geometry.cell.edges().map(|edge| edge.ends) {
            let span = geometry.points[ends[1]] - geometry.points[ends[0]];
            // Outwards, and as long as the edge.
            let n = PlanePoint::new(span.y, -span.x) * turn;
            let [from, to] = ends.map(|node| Vector2::from(geometry.cell.nodes()[node]));
            for (fraction, weight) in gauss::rule_on(3, 0.0, 1.0) {
                let (p, shear) = modes(geometry, from.lerp(&to, fraction).into());
                let moments = Matrix2x3::new(n.x, 0.0, n.y, 0.0, n.y, n.x) * p;
                let tractions = SMatrix::from_rows(&[
                    -n.tr_mul(&shear),
                    moments.row(0).into(),
                    moments.row(1).into(),
                ]);
                g += tractions.tr_mul(&on_edge(geometry, ends, fraction)) * weight;
            }
        }
        // H is positive definite unless round-off swamps a sliver, which the analysis then refuses.
        let parameters = h.cholesky().map_or(g * f64::NAN, |factor| factor.solve(&g));
        Self { compliance, parameters }
    }

    fn at(&self, geometry: &IsoparametricMap, at: Natural) -> Vec<ShapeValues> {
        let (p, shear) = modes(geometry, at);
        let (curvatures, shear) = (self.compliance * p * self.parameters, shear * self.parameters);
        let [s, t] = at.map(|natural| (1.0 + natural) / 2.0);
        let across =
            |t: f64| on_edge(geometry, [0, 3], t) * (1.0 - s) + on_edge(geometry, [1, 2], t) * s;
        // Coons' patch: straight across between two edges, plus what that misses on the other two.
        let motion = across(t)
            + (on_edge(geometry, [0, 1], s) - across(0.0)) * (1.0 - t)
            + (on_edge(geometry, [3, 2], s) - across(1.0)) * t;
        let shape = |i: usize| ShapeValues {
            deflection: motion[(0, i)],
            slopes: PlanePoint::new(motion[(1, i)], motion[(2, i)]),
            curvatures: curvatures.column(i).into(),
            shear: shear.column(i).into(),
        };
        (0..12).map(shape).collect()
    }
}
