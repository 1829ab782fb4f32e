//! One wall element under the magnifying glass: its map, and the Gauss sum that builds k.

use nalgebra::DMatrix;
use serde::Serialize;

use crate::basics::Id;
use crate::diagnostic::{Cause, Diagnostic};
use crate::element::cell::{Cell, Natural};
use crate::element::isoparametric::IsoparametricMap;
use crate::element::wall::{self, Wall};
use crate::element::{Element, Surface};
use crate::model::Model;
use crate::walkthrough::rows;

const STEPS: usize = 24;
/// Every so many rows and columns of the lattice, there is a grid line.
const LINE_STEP: usize = 4;

/// Sampled on a lattice over the parent element, so that it can be drawn even where it folds.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct MappedElement {
    /// Whether the solver would accept it.
    pub is_valid: bool,
    /// The least and the greatest det J, as the solver checks them.
    pub determinant_range: [f64; 2],
    pub natural_nodes: Vec<[f64; 2]>,
    pub lattice: ParentLattice,
    /// At each place of the lattice.
    pub points: Vec<[f64; 2]>,
    pub determinants: Vec<f64>,
    /// For each node, at each place of the lattice.
    pub shapes: Vec<Vec<f64>>,
    /// At the place that was asked for.
    pub station: Station,
    /// C.
    pub material: Vec<Vec<f64>>,
    pub gauss: Vec<GaussShare>,
    /// Σ det J · weight.
    pub area: f64,
    /// With 1, 2, 3 and 4 points in each direction: the relative distance of k from the integral.
    pub integration_errors: Vec<f64>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct ParentLattice {
    pub places: Vec<[f64; 2]>,
    /// These hold positions in `places`.
    pub triangles: Vec<[usize; 3]>,
    pub lines: Vec<Vec<usize>>,
    pub outline: Vec<usize>,
}

/// The map at one place. What divides by det J is not finite where that is zero.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Station {
    pub natural: [f64; 2],
    pub point: [f64; 2],
    pub shapes: Vec<f64>,
    /// Two rows: ∂N/∂ξ and ∂N/∂η.
    pub natural_slopes: Vec<Vec<f64>>,
    pub jacobian: Vec<Vec<f64>>,
    pub determinant: f64,
    /// Two rows: ∂N/∂x and ∂N/∂y.
    pub slopes: Vec<Vec<f64>>,
    /// B.
    pub strains: Vec<Vec<f64>>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct GaussShare {
    pub station: Station,
    pub weight: f64,
    /// Bᵀ C B t · |det J| · weight, and the sum of those so far. The last sum is k.
    pub share: Vec<Vec<f64>>,
    pub sum: Vec<Vec<f64>>,
}

/// The model's first listed element, whatever its shape. Its type must be one that builds a `Wall`.
pub(super) fn first_wall(model: &Model) -> Result<Wall, Diagnostic> {
    let element = model.elements.first().ok_or(Cause::NoElements)?;
    let is_studied = wall::TYPES.iter().any(|own| own.name == element.kind.name);
    let cell = element.kind.cell.filter(|_| is_studied).ok_or(Cause::NoElements)?;
    let place =
        |id: &Id| model.nodes.iter().find(|node| node.id == *id).map(|node| node.position.xy());
    let points: Vec<_> = element.nodes.iter().filter_map(place).collect();
    if points.len() != cell.node_count() {
        return Err(Cause::NodeCount {
            kind: element.kind.name,
            needed: cell.node_count(),
            given: points.len(),
        }
        .into());
    }
    let section = model.sections.get(&element.section).ok_or(Cause::NoElements)?;
    Ok(Wall::new(IsoparametricMap { cell, points }, section, element.kind.is_hybrid)?)
}

impl ParentLattice {
    pub(super) fn new(cell: Cell) -> Self {
        let width = |row: usize| if cell.is_triangle() { STEPS - row } else { STEPS };
        let index =
            |i: usize, row: usize| (0..row).map(|below| width(below) + 1).sum::<usize>() + i;
        let row = |j: usize| (0..=width(j)).map(|i| index(i, j)).collect::<Vec<_>>();
        let column = |i: usize| (0..=width(i)).map(|j| index(i, j)).collect::<Vec<_>>();
        let mut outline = row(0);
        outline.extend((1..=STEPS).map(|j| index(width(j), j)));
        outline.extend(
            row(STEPS).into_iter().rev().skip(1).chain(column(0).into_iter().rev().skip(1)),
        );
        let inner = (LINE_STEP..STEPS).step_by(LINE_STEP);
        Self {
            places: cell.lattice(STEPS),
            triangles: cell.lattice_triangles(STEPS),
            lines: inner.flat_map(|at| [row(at), column(at)]).collect(),
            outline,
        }
    }
}

fn station(wall: &Wall, at: Natural) -> Station {
    let (geometry, count) = (&wall.geometry, wall.geometry.points.len());
    let (natural, map) = (geometry.cell.shapes(at), geometry.at(at));
    Station {
        natural: at,
        point: geometry.point(at).into(),
        shapes: natural[..count].iter().map(|shape| shape[0]).collect(),
        natural_slopes: rows(&DMatrix::from_fn(2, count, |axis, node| natural[node][axis + 1])),
        jacobian: rows(&DMatrix::from_fn(2, 2, |i, j| map.jacobian[(i, j)])),
        determinant: map.jacobian.determinant(),
        slopes: rows(&DMatrix::from_fn(2, count, |axis, node| map.shapes[node][axis + 1])),
        strains: rows(&wall.strain_matrix(at)),
    }
}

pub fn mapped_element(model: &Model, at: [f64; 2]) -> Result<MappedElement, Diagnostic> {
    let wall = first_wall(model)?;
    let (geometry, cell) = (&wall.geometry, wall.geometry.cell);
    let zeros = wall.transformation() * 0.0;
    let summed = |points: &[(Natural, f64)]| {
        let mut k = zeros.clone();
        points.iter().for_each(|&(at, weight)| wall.add_contribution(&mut k, at, weight));
        k
    };
    let points = cell.gauss_points(wall.gauss_order());
    let gauss = points.iter().enumerate().map(|(i, &(at, weight))| GaussShare {
        station: station(&wall, at),
        weight,
        share: rows(&summed(&points[i..=i])),
        sum: rows(&summed(&points[..=i])),
    });
    let integral = summed(&cell.gauss_points(8));
    let lattice = ParentLattice::new(cell);
    let places = || lattice.places.iter().copied();
    Ok(MappedElement {
        is_valid: geometry.is_valid(),
        determinant_range: geometry.determinants(),
        natural_nodes: cell.nodes().to_vec(),
        points: places().map(|at| geometry.point(at).into()).collect(),
        determinants: places().map(|at| geometry.jacobian(at).determinant()).collect(),
        shapes: (0..cell.node_count())
            .map(|node| places().map(|at| cell.shapes(at)[node][0]).collect())
            .collect(),
        station: station(&wall, at),
        material: rows(&DMatrix::from_fn(3, 3, |i, j| wall.material.matrix()[(i, j)])),
        area: points.iter().map(|&(at, weight)| geometry.jacobian(at).determinant() * weight).sum(),
        gauss: gauss.collect(),
        integration_errors: (1..=4)
            .map(|order| (summed(&cell.gauss_points(order)) - &integral).norm() / integral.norm())
            .collect(),
        lattice,
    })
}
