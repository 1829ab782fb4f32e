//! Reissner-Mindlin plates: the deflection and the two slopes β are bilinear, each for itself.
//!
//! ```text
//!     κ = (βx,x  βy,y  βx,y + βy,x)        γ = ∇w − β
//! ```
//!
//! Such a field cannot bend without shear strain, so a thin plate locks. MITC4, after Bathe and
//! Dvorkin, takes γ only from its tying points, the middles of the edges, where it is right:
//!
//! ```text
//!     γ_ξ = (1 − η)/2 · γ_ξ(0, −1) + (1 + η)/2 · γ_ξ(0, 1)        γ = J⁻¹·(γ_ξ  γ_η)
//!     γ_η = (1 − ξ)/2 · γ_η(−1, 0) + (1 + ξ)/2 · γ_η(1, 0)
//! ```

use nalgebra::{Vector2, vector};

use super::{Plate, ShapeFunctions, ShapeValues};
use crate::basics::Dof;
use crate::element::ElementType;
use crate::element::cell::{Cell, Natural};
use crate::element::isoparametric::IsoparametricMap;

pub const FULL: ElementType = Plate::<Bilinear<false>>::kind("plate-mindlin", Cell::Quad4);
pub const MITC4: ElementType = Plate::<Bilinear<true>>::kind("plate-mitc4", Cell::Quad4);

pub struct Bilinear<const IS_TIED: bool>;

/// w and β for a unit uz, rx and ry.
const NODAL: [(f64, Vector2<f64>); 3] =
    [(1.0, vector![0.0, 0.0]), (0.0, vector![0.0, 1.0]), (0.0, vector![-1.0, 0.0])];

/// The shear strains along ξ and η that a node's w and β cause on its two edges, blended across.
fn tied_strains(
    geometry: &IsoparametricMap,
    node: usize,
    (w, slopes): (f64, Vector2<f64>),
    at: Natural,
) -> Vector2<f64> {
    let own = Cell::Quad4.nodes()[node];
    let neighbours = [node ^ 1, 3 - node];
    Vector2::from_fn(|axis, _| {
        let outward = geometry.points[node] - geometry.points[neighbours[axis]];
        let on_edge = own[axis] * (w - slopes.dot(&outward) / 2.0) / 2.0;
        on_edge * (1.0 + own[1 - axis] * at[1 - axis]) / 2.0
    })
}

impl<const IS_TIED: bool> ShapeFunctions for Bilinear<IS_TIED> {
    const DOFS: &'static [Dof] = &[Dof::Uz, Dof::Rx, Dof::Ry];
    const HAS_SHEAR_STRAIN: bool = true;
    const GAUSS_ORDER: usize = 2;

    fn new(_: &IsoparametricMap, _poisson: f64) -> Self {
        Self
    }

    fn at(&self, geometry: &IsoparametricMap, at: Natural) -> Vec<ShapeValues> {
        let map = geometry.at(at);
        let to_global = map.jacobian.try_inverse().unwrap_or_default();
        let mut shapes = Vec::with_capacity(12);
        for (node, &[n, d_x, d_y]) in map.shapes[..4].iter().enumerate() {
            shapes.extend(NODAL.map(|(w, slopes)| ShapeValues {
                deflection: n * w,
                slopes: n * slopes,
                curvatures: vector![
                    d_x * slopes.x,
                    d_y * slopes.y,
                    d_y * slopes.x + d_x * slopes.y
                ],
                shear: match IS_TIED {
                    true => to_global * tied_strains(geometry, node, (w, slopes), at),
                    false => vector![d_x, d_y] * w - n * slopes,
                },
            }));
        }
        shapes
    }
}
