//! What all elements with an area share.

use nalgebra::{DMatrix, DVector};

use super::cell::{Cell, Natural};
use super::elasticity::Elasticity;
use super::isoparametric::IsoparametricMap;
use super::mass::rotary_mass;
use super::plane::Plane;
use super::{ElementLoad, MassOptions};
use crate::basics::geometry::PlanePoint;
use crate::basics::{Dof, Point, between, gauss};

/// Enough for the product of two shape functions along any line.
pub const LINE_POINTS: usize = 7;
const AREA_ORDER: usize = 5;

pub const PRINCIPAL_STRESSES: [&str; 2] = ["s1", "s2"];
pub const PRINCIPAL_MOMENTS: [&str; 2] = ["m1", "m2"];

/// An element with an area. Places on it are natural coordinates.
pub trait Surface {
    fn geometry(&self) -> &IsoparametricMap;

    /// If it lies anywhere in space. Its patch and its stresses are then in the axes of that plane.
    fn plane(&self) -> Option<&Plane> {
        None
    }

    /// A point in the coordinates of its geometry.
    fn flatten(&self, point: &Point) -> PlanePoint {
        self.plane().map_or(*point, |plane| plane.to_local(point)).xy()
    }

    fn lift(&self, spot: &PlanePoint) -> Point {
        self.plane().map_or(spot.push(0.0), |plane| plane.to_global(spot))
    }

    fn position(&self, at: Natural) -> Point {
        self.lift(&self.geometry().point(at))
    }

    /// None if the point lies outside.
    fn locate(&self, point: &Point, tolerance: f64) -> Option<Natural> {
        let is_level = self.plane().is_none_or(|plane| plane.holds(point));
        is_level.then(|| self.geometry().locate(&self.flatten(point), tolerance))?
    }

    fn thickness(&self) -> f64;

    /// N: times u_global, it gives that DOF's value at the place. None if it lacks the DOF.
    fn shape(&self, at: Natural, dof: Dof) -> Option<DVector<f64>>;

    /// If the section has a density.
    fn mass_per_area(&self) -> Option<f64>;

    /// The first three are the xx, yy and xy parts of a tensor.
    fn stress_names(&self) -> &'static [&'static str];

    /// Of the greater and the lesser principal value of that tensor.
    fn principal_names(&self) -> [&'static str; 2];

    /// One column for each place, with a row for each name.
    fn stresses(&self, places: &[Natural], u: &DVector<f64>, loads: &[ElementLoad])
    -> DMatrix<f64>;

    /// Whether its twisting moments end in shear forces along its edges, as in Kirchhoff's theory.
    fn has_edge_forces(&self) -> bool {
        false
    }

    /// Twice the energy per area that belongs to these stresses.
    fn energy(&self, stresses: &[f64]) -> f64;

    /// The number of points in each direction with which k is integrated.
    fn gauss_order(&self) -> usize;

    /// The same for the product of two shape functions.
    fn product_order(&self) -> usize {
        self.geometry().cell.degree() + 2
    }
}

pub fn central_stresses(
    surface: &dyn Surface,
    u: &DVector<f64>,
    loads: &[ElementLoad],
) -> DVector<f64> {
    surface.stresses(&[surface.geometry().cell.centre()], u, loads).column(0).into()
}

/// Times the `size` displacements, it gives the stresses at the centre.
pub fn central_stress_matrix(surface: &dyn Surface, size: usize) -> DMatrix<f64> {
    let column = |dof: usize| {
        central_stresses(surface, &DVector::from_fn(size, |i, _| f64::from(i == dof)), &[])
    };
    DMatrix::from_columns(&(0..size).map(column).collect::<Vec<_>>())
}

pub fn properties(surface: &dyn Surface, material: Elasticity) -> [(&'static str, f64); 6] {
    let [low, high] = surface.geometry().bounds();
    [
        ("E", material.modulus),
        ("nu", material.poisson),
        ("t", surface.thickness()),
        ("width", high.x - low.x),
        ("height", high.y - low.y),
        ("area", surface.geometry().integration_points(3).iter().map(|point| point.1).sum()),
    ]
}

/// f = ∫ Nᵀ p dA, or Nᵀ F for a single force.
pub fn work_equivalent(surface: &dyn Surface, load: &ElementLoad) -> Option<DVector<f64>> {
    let (geometry, dof) = (surface.geometry().about_first_node(), load.dof()?);
    let forces: Vec<(Natural, f64)> = match *load {
        ElementLoad::PointOnSurface { at, force, .. } => vec![(at, force)],
        ElementLoad::Strip { ends: [start, end], values, .. } => {
            let force = |(fraction, weight)| {
                let length = weight * (end - start).norm();
                (geometry.natural(&start.lerp(&end, fraction)), between(values, fraction) * length)
            };
            gauss::rule_on(LINE_POINTS, 0.0, 1.0).map(force).collect()
        }
        ElementLoad::Triangle { corners: [first, second, third], values: [p, q, r], .. } => {
            let (a, b) = (second - first, third - first);
            let force = |([xi, eta], weight): (Natural, f64)| {
                let value = p + (q - p) * xi + (r - p) * eta;
                (geometry.natural(&(first + a * xi + b * eta)), value * weight * a.perp(&b))
            };
            Cell::Tri3.gauss_points(AREA_ORDER).into_iter().map(force).collect()
        }
        ElementLoad::Area { value, gradient, .. } => {
            let points = geometry.integration_points(surface.gauss_order().max(3)).into_iter();
            points
                .map(|(at, area)| (at, (value + gradient.dot(&geometry.point(at))) * area))
                .collect()
        }
        _ => return None,
    };
    let terms = forces.into_iter().map(|(at, force)| Some(surface.shape(at, dof)? * force));
    terms.reduce(|sum, term| Some(sum? + term?))?
}

/// m = ∫ Nᵀ ρt N dA. `dofs` are those of one node. None without a density.
pub fn mass_matrix(
    surface: &dyn Surface,
    dofs: &[Dof],
    options: MassOptions,
) -> Option<DMatrix<f64>> {
    let per_area = surface.mass_per_area()?;
    let points = surface.geometry().integration_points(surface.product_order());
    let of_direction = |(position, &dof): (usize, &Dof)| {
        let term = |&(at, area): &(Natural, f64)| {
            surface.shape(at, dof).map(|shape| &shape * shape.transpose() * (per_area * area))
        };
        let mass = points.iter().filter_map(term).reduce(|sum, term| sum + term)?;
        if !options.lumped {
            return Some(mass);
        }
        // HRZ lumping, after Hinton, Rock and Zienkiewicz: mᵢ = mᵢᵢ · ∫ ρt dA / Σ mⱼⱼ. Row sums would be
        // negative at a quad8's corners.
        let own = DVector::from_fn(mass.nrows(), |i, _| {
            mass[(i, i)]
                * f64::from(
                    i % dofs.len() == position && i / dofs.len() < surface.geometry().points.len(),
                )
        });
        let whole: f64 = points.iter().map(|(_, area)| per_area * area).sum();
        Some(DMatrix::from_diagonal(&own) * (whole / own.sum().max(f64::MIN_POSITIVE)))
    };
    let shifts = dofs.iter().enumerate().filter(|(_, dof)| dof.is_translation());
    let mass = shifts.filter_map(of_direction).reduce(|sum, part| sum + part)?;
    let rotary = options.rotary_inertia.then(|| rotary_mass(surface, dofs, &mass, options.lumped));
    Some(rotary.flatten().into_iter().fold(mass, |sum, part| sum + part))
}

/// The greater and the lesser principal value of a tensor, and the angle in degrees from x to the
/// greater.
pub fn principal(xx: f64, yy: f64, xy: f64) -> [f64; 3] {
    let (centre, half) = ((xx + yy) / 2.0, (xx - yy) / 2.0);
    let radius = half.hypot(xy);
    [centre + radius, centre - radius, xy.atan2(half).to_degrees() / 2.0]
}

/// The stresses by name, or their first three, followed by the principal values and their angle.
pub fn named(
    names: &'static [&'static str],
    principal_names: [&'static str; 2],
    values: &[f64],
) -> impl Iterator<Item = (&'static str, f64)> {
    let derived = principal_names.into_iter().chain(["angle"]);
    let derived = derived.zip(principal(values[0], values[1], values[2]));
    let own = names.iter().copied().zip(values.iter().copied());
    own.chain(derived).map(|(name, value)| (name, value + 0.0))
}
