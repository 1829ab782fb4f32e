//! What a plate element can do: the polynomials that it reproduces, and how it meets a neighbour.

use nalgebra::{DVector, Vector2};
use serde::Serialize;

use crate::analysis::Analysis;
use crate::basics::{Dof, Point};
use crate::diagnostic::{Cause, Diagnostic};
use crate::element::Surface;
use crate::element::cell::Natural;
use crate::mesh::{Mesh, MeshElement};
use crate::model::Model;

const HIGHEST_DEGREE: i32 = 6;
const INTERVALS: usize = 24;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct PlateTerms {
    pub corner_dofs: Vec<Dof>,
    pub edge_dofs: Vec<Dof>,
    pub count: usize,
    /// The powers of x and y of each term that its deflection takes on exactly.
    pub exact: Vec<[i32; 2]>,
}

/// Of the model's first element.
pub fn plate_terms(model: &Model) -> Result<PlateTerms, Diagnostic> {
    let mesh = Mesh::new(model)?;
    let element = &mesh.elements[0];
    let surface = element.surface().ok_or(Cause::NoExactSolution)?;
    let is_exact = |&powers: &[i32; 2]| {
        let value = |&number: &usize| {
            let w = |by| term(powers, by, mesh.place_of(number));
            match mesh.numbering.dofs[number].1 {
                Dof::Rx => w([0, 1]),
                Dof::Ry => -w([1, 0]),
                Dof::Twist => w([1, 1]),
                Dof::Wxx => w([2, 0]),
                Dof::Wyy => w([0, 2]),
                Dof::Slope => {
                    mesh.slope_direction(number).map_or(0.0, |n| n.x * w([1, 0]) + n.y * w([0, 1]))
                }
                _ => w([0, 0]),
            }
        };
        let u = DVector::from_iterator(element.dofs.len(), element.dofs.iter().map(value));
        let error = |at| deflection(surface, &u, at) - term(powers, [0, 0], surface.position(at));
        surface.geometry().cell.lattice(7).into_iter().all(|at| error(at).abs() <= 1e-9 * u.amax())
    };
    let terms = (0..=HIGHEST_DEGREE).flat_map(|row| (0..=row).map(move |j| [row - j, j]));
    Ok(PlateTerms {
        corner_dofs: element.kind.dofs.into(),
        edge_dofs: element.kind.edge_dofs.into(),
        count: element.dofs.len(),
        exact: terms.filter(is_exact).collect(),
    })
}

/// A product of powers of x and y, differentiated so often by each.
fn term(powers: [i32; 2], by: [i32; 2], at: Point) -> f64 {
    let part = |axis: usize| {
        let factor: i32 = (0..by[axis]).map(|n| powers[axis] - n).product();
        f64::from(factor) * at[axis].powi((powers[axis] - by[axis]).max(0))
    };
    part(0) * part(1)
}

fn deflection(surface: &dyn Surface, u: &DVector<f64>, at: Natural) -> f64 {
    surface.shape(at, Dof::Uz).map_or(0.0, |shape| shape.dot(u))
}

/// One element's side of a shared edge, at evenly spaced places along it.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct SeamSide {
    /// The slope of the deflected surface across the edge.
    pub surface: Vec<f64>,
    /// The slope that the element assumes for its cross-sections.
    pub section: Vec<f64>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Seam {
    /// As fractions of the edge's length.
    pub along: Vec<f64>,
    pub sides: Vec<SeamSide>,
}

/// Across the model's first cut, which must be the edge between two elements. Slopes are to its right.
pub fn seam(model: &Model) -> Result<Seam, Diagnostic> {
    let analysis = Analysis::new(model)?;
    let (mesh, solution) = (&analysis.system.mesh, analysis.solve(&analysis.system.cases[0]));
    let [start, end] = model.cuts.first().ok_or(Cause::NoExactSolution)?.line;
    let across = Vector2::new(end.y - start.y, start.x - end.x).normalize();
    let along: Vec<f64> = (0..=INTERVALS).map(|i| i as f64 / INTERVALS as f64).collect();
    let side = |element: &MeshElement| {
        let (surface, u) = (element.surface()?, element.gather(&solution.u));
        let slopes = |&fraction: &f64| {
            let at = surface.locate(&start.lerp(&end, fraction), mesh.tolerance())?;
            // A central difference, which carries the element's polynomial a little past its edge.
            let step = 1e-6 * surface.geometry().extent();
            let natural =
                surface.geometry().jacobian(at).transpose().try_inverse()? * across * step;
            let [ahead, behind] = [natural, -natural]
                .map(|by| deflection(surface, &u, (Vector2::from(at) + by).into()));
            let turn = |dof| Some(surface.shape(at, dof)?.dot(&u));
            Some((
                (ahead - behind) / (2.0 * step),
                across.y * turn(Dof::Rx)? - across.x * turn(Dof::Ry)?,
            ))
        };
        let (surface, section) = along.iter().map(slopes).collect::<Option<_>>()?;
        Some(SeamSide { surface, section })
    };
    Ok(Seam { sides: mesh.elements.iter().filter_map(side).collect(), along })
}
