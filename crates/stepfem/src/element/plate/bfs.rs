//! The rectangle of Bogner, Fox and Schmit. Each of its 16 shape functions is a beam's Hermite
//! function along x times one along y, so deflection and slopes match across every edge.

use nalgebra::vector;

use super::{Plate, ShapeFunctions, ShapeValues};
use crate::basics::Dof;
use crate::diagnostic::Cause;
use crate::element::cell::{Cell, Natural};
use crate::element::isoparametric::IsoparametricMap;
use crate::element::{Element, ElementData, ElementType};

pub const TYPE: ElementType =
    ElementType { build, ..Plate::<Bicubic>::kind("plate-bfs", Cell::Quad4) };

struct Bicubic;

fn build(data: &ElementData) -> Result<Box<dyn Element>, Cause> {
    let plate = Plate::<Bicubic>::new(Cell::Quad4, data)?;
    let side = |i: usize| data.points[(i + 1) % 4].xy() - data.points[i].xy();
    if (0..4).any(|i| side(i).amin() > data.tolerance) {
        return Err(Cause::NotARectangle);
    }
    Ok(Box::new(plate))
}

/// The two Hermite functions of one end, for its value and its slope, each with three derivatives.
/// `span` leads to the other end, and `s` is the fraction of that way.
pub fn hermite(s: f64, span: f64) -> [[f64; 4]; 2] {
    let value = [1.0 - s * s * (3.0 - 2.0 * s), 6.0 * s * (s - 1.0), 12.0 * s - 6.0, 12.0];
    let slope = [s * (1.0 - s) * (1.0 - s), 1.0 + s * (3.0 * s - 4.0), 6.0 * s - 4.0, 6.0];
    let per = span.recip();
    let scales = [span, 1.0, per, per * per, per * per * per];
    [
        std::array::from_fn(|n| value[n] * scales[n + 1]),
        std::array::from_fn(|n| slope[n] * scales[n]),
    ]
}

impl ShapeFunctions for Bicubic {
    const DOFS: &'static [Dof] = &[Dof::Uz, Dof::Rx, Dof::Ry, Dof::Twist];
    const HAS_SHEAR_STRAIN: bool = false;
    const GAUSS_ORDER: usize = 4;

    fn new(_: &IsoparametricMap, _poisson: f64) -> Self {
        Self
    }

    fn at(&self, geometry: &IsoparametricMap, at: Natural) -> Vec<ShapeValues> {
        let points = &geometry.points;
        let is_xi_along_x = (points[1] - points[0]).iamax() == 0;
        let mut shapes = Vec::with_capacity(16);
        for (node, own) in Cell::Quad4.nodes().iter().enumerate() {
            let span = points[(node + 2) % 4] - points[node];
            let [along, across] = [0, 1].map(|axis| (1.0 - own[axis] * at[axis]) / 2.0);
            let (s, t) = if is_xi_along_x { (along, across) } else { (across, along) };
            let (of_x, of_y) = (hermite(s, span.x), hermite(t, span.y));
            // uz = w, rx = ∂w/∂y, ry = −∂w/∂x and the twist ∂²w/∂x∂y.
            for (i, j, sign) in [(0, 0, 1.0), (0, 1, 1.0), (1, 0, -1.0), (1, 1, 1.0)] {
                let w = |by_x: usize, by_y: usize| sign * of_x[i][by_x] * of_y[j][by_y];
                shapes.push(ShapeValues {
                    deflection: w(0, 0),
                    slopes: vector![w(1, 0), w(0, 1)],
                    curvatures: vector![w(2, 0), w(0, 2), 2.0 * w(1, 1)],
                    shear: vector![w(3, 0) + w(1, 2), w(2, 1) + w(0, 3)],
                });
            }
        }
        shapes
    }
}
