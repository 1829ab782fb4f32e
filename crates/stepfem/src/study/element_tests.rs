//! What one wall element can and cannot do: the eigenvectors of its k, and the polynomials that it
//! reproduces.

use nalgebra::{DMatrix, DVector};
use serde::Serialize;

use super::mapping::{ParentLattice, first_wall};
use crate::basics::SortByNumber;
use crate::basics::geometry::PlanePoint;
use crate::diagnostic::{Cause, Diagnostic};
use crate::element::cell::Natural;
use crate::element::wall::Wall;
use crate::element::{Element, Surface};
use crate::model::Model;

const HIGHEST_DEGREE: i32 = 4;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct ElementTests {
    pub lattice: ParentLattice,
    /// At each place of the lattice.
    pub points: Vec<[f64; 2]>,
    pub gauss_points: Vec<[f64; 2]>,
    /// The rigid motions, and then the others by ascending eigenvalue.
    pub modes: Vec<ElementMode>,
    /// Pascal's triangle, row by row.
    pub monomials: Vec<Monomial>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct ElementMode {
    #[cfg_attr(feature = "typescript", tsify(type = r#""rigid" | "hourglass" | "strain""#))]
    pub kind: &'static str,
    /// Round-off is given as 0.
    pub eigenvalue: f64,
    /// The eigenvector, of length 1, by node and at each place of the lattice and each Gauss point.
    pub nodal: Vec<[f64; 2]>,
    pub shifts: Vec<[f64; 2]>,
    pub gauss_shifts: Vec<[f64; 2]>,
    /// The largest strain at the Gauss points, and at the nodes.
    pub gauss_strain: f64,
    pub nodal_strain: f64,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Monomial {
    /// Of x and y, which count from the element's centre in halves of its size.
    pub powers: [i32; 2],
    /// At each place of the lattice: itself, and what the shape functions make of its nodal values.
    pub exact: Vec<f64>,
    pub interpolated: Vec<f64>,
    /// The largest difference over the largest value. Round-off is given as 0.
    pub error: f64,
}

fn cleaned(value: f64, scale: f64) -> f64 {
    if value.abs() < 1e-10 * scale { 0.0 } else { value }
}

pub fn element_tests(model: &Model) -> Result<ElementTests, Diagnostic> {
    let wall = first_wall(model)?;
    if !wall.geometry.is_valid() {
        return Err(Cause::FoldedElement.at_element(&model.elements[0].id));
    }
    let lattice = ParentLattice::new(wall.geometry.cell);
    let gauss: Vec<Natural> =
        wall.geometry.cell.gauss_points(wall.gauss_order()).iter().map(|point| point.0).collect();
    let placed =
        |places: &[Natural]| places.iter().map(|&at| wall.geometry.point(at).into()).collect();
    let powers = (0..=HIGHEST_DEGREE).flat_map(|degree| (0..=degree).map(move |y| [degree - y, y]));
    Ok(ElementTests {
        points: placed(&lattice.places),
        gauss_points: placed(&gauss),
        modes: modes(&wall, &lattice.places, &gauss),
        monomials: powers.map(|powers| monomial(&wall, &lattice.places, powers)).collect(),
        lattice,
    })
}

/// Equal eigenvalues leave their vectors open. This picks the ones that a textbook draws.
fn eigenvectors(wall: &Wall, k: &DMatrix<f64>) -> Vec<DVector<f64>> {
    let (points, size) = (&wall.geometry.points, k.nrows());
    let centre = points.iter().sum::<PlanePoint>() / points.len() as f64;
    let motions: [&dyn Fn(PlanePoint) -> PlanePoint; 3] =
        [&|_| PlanePoint::x(), &|_| PlanePoint::y(), &|arm| PlanePoint::new(-arm.y, arm.x)];
    let rigid = motions.map(|motion| {
        DVector::from_fn(size, |i, _| motion(points[i / 2] - centre)[i % 2]).normalize()
    });

    let mut nudged = k / k.norm();
    rigid.iter().for_each(|motion| nudged += motion * motion.transpose() * 2.0);
    for (at, _) in wall.geometry.cell.gauss_points(3) {
        let stretch = wall.strain_matrix(at).row(0).normalize();
        nudged += stretch.tr_mul(&stretch) * 1e-12;
    }
    let eigen = nudged.symmetric_eigen();
    let mut order: Vec<usize> = (0..size).collect();
    order.sort_by_number(|&mode| eigen.eigenvalues[mode]);
    let upright = |vector: DVector<f64>| {
        let first = vector.iter().copied().find(|value| value.abs() > 0.5 * vector.amax());
        vector * first.unwrap_or(1.0).signum()
    };
    let others = order[..size - 3].iter().map(|&i| upright(eigen.eigenvectors.column(i).into()));
    rigid.into_iter().chain(others).collect()
}

fn modes(wall: &Wall, lattice: &[Natural], gauss: &[Natural]) -> Vec<ElementMode> {
    let (k, cell) = (wall.stiffness(), wall.geometry.cell);
    let mode = |(position, u): (usize, DVector<f64>)| {
        let shift = |&at: &Natural| {
            let nodal = u.as_slice().chunks(2).zip(cell.shapes(at));
            nodal
                .map(|(own, shape)| PlanePoint::from_column_slice(own) * shape[0])
                .sum::<PlanePoint>()
                .into()
        };
        let strain = |places: &[Natural]| {
            let largest =
                places.iter().map(|&at| (wall.strain_matrix(at) * &u).amax()).fold(0.0, f64::max);
            cleaned(largest, 10.0 / wall.geometry.extent())
        };
        let eigenvalue = cleaned(u.dot(&(&k * &u)), k.norm());
        ElementMode {
            kind: match position {
                0..3 => "rigid",
                _ if eigenvalue == 0.0 => "hourglass",
                _ => "strain",
            },
            eigenvalue,
            nodal: cell.nodes().iter().map(shift).collect(),
            shifts: lattice.iter().map(shift).collect(),
            gauss_shifts: gauss.iter().map(shift).collect(),
            gauss_strain: strain(gauss),
            nodal_strain: strain(cell.nodes()),
        }
    };
    eigenvectors(wall, &k).into_iter().enumerate().map(mode).collect()
}

fn monomial(wall: &Wall, lattice: &[Natural], powers: [i32; 2]) -> Monomial {
    let patch = &wall.geometry;
    let (centre, half) = (patch.point(patch.cell.centre()), patch.extent() / 2.0);
    let value = |point: &PlanePoint| {
        ((point.x - centre.x) / half).powi(powers[0])
            * ((point.y - centre.y) / half).powi(powers[1])
    };
    let interpolate = |&at: &Natural| {
        patch
            .points
            .iter()
            .zip(patch.cell.shapes(at))
            .map(|(node, shape)| value(node) * shape[0])
            .sum()
    };
    let exact =
        DVector::from_iterator(lattice.len(), lattice.iter().map(|&at| value(&patch.point(at))));
    let interpolated = DVector::from_iterator(lattice.len(), lattice.iter().map(interpolate));
    Monomial {
        powers,
        error: cleaned((&interpolated - &exact).amax() / exact.amax(), 1.0),
        exact: exact.as_slice().to_vec(),
        interpolated: interpolated.as_slice().to_vec(),
    }
}
