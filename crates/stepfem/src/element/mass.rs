//! Mass matrices, from the same shape functions as the stiffness.

use nalgebra::{DMatrix, DVector, Matrix3};

use super::{ElementType, Member, Surface};
use crate::basics::{Dof, between};
use crate::diagnostic::Cause;

/// How mass is counted. The default is consistent mass without rotary inertia.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct MassOptions {
    /// Puts the mass on the nodes, which makes M diagonal.
    pub lumped: bool,
    /// Lets the cross-sections resist being turned, with ρI per length or ρt³/12 per area.
    pub rotary_inertia: bool,
}

/// m = ∫ Nᵀ ρA N dx, in global axes. None without a density.
pub fn mass_matrix(
    member: &dyn Member,
    kind: &ElementType,
    options: MassOptions,
) -> Result<Option<DMatrix<f64>>, Cause> {
    let Some(masses) = member.mass_per_length()? else { return Ok(None) };
    let (length, dofs) = (member.line().length, kind.dofs);
    let size = member.shape(0.0, dofs[0]).map_or(0, |shape| shape.len());
    let rotary = options.rotary_inertia.then(|| member.rotary_mass(options.lumped)).flatten();
    let mut mass = rotary.unwrap_or_else(|| DMatrix::zeros(size, size));
    let points = member.integration_points(0.0, length).into_iter();
    let spread = points.map(|(x, weight)| (x, weight * between(masses, x / length))).collect();
    let at_ends = member.end_masses(masses).filter(|_| options.lumped);
    for (position, &dof) in dofs.iter().enumerate().filter(|(_, dof)| dof.is_translation()) {
        let is_own = |i: usize| i % dofs.len() == position && i / dofs.len() < kind.node_count;
        let is_own = DVector::from_fn(size, |i, _| f64::from(is_own(i)));
        for &(x, own_mass) in at_ends.as_ref().unwrap_or(&spread) {
            let Some(shape) = member.shape(x, dof) else { continue };
            if options.lumped && at_ends.is_none() {
                // Row sums: each node takes what it would take of a load in this direction.
                mass += DMatrix::from_diagonal(&shape.component_mul(&is_own)) * own_mass;
            } else {
                mass += &shape * shape.transpose() * own_mass;
            }
        }
    }
    Ok(Some(mass))
}

/// ∫ N_φᵀ ρt³/12 N_φ dA, for the rotations about the two axes in its plane. `mass` is that of its
/// translations. None for a surface that does not bend.
pub fn rotary_mass(
    surface: &dyn Surface,
    dofs: &[Dof],
    mass: &DMatrix<f64>,
    is_lumped: bool,
) -> Option<DMatrix<f64>> {
    let first = dofs.iter().position(|&dof| dof == Dof::Rx)?;
    let turns = || dofs.iter().enumerate().skip(first).filter(|(_, dof)| dof.is_rotation());
    let (size, radius_squared) = (mass.nrows(), surface.thickness().powi(2) / 12.0);
    let axes = surface.plane().map_or(Matrix3::identity(), |plane| plane.axes);
    let mut rotary = DMatrix::zeros(size, size);
    for axis in axes.row_iter().take(2) {
        if is_lumped {
            for node in (0..surface.geometry().points.len()).map(|node| node * dofs.len()) {
                let mut rotation = DVector::zeros(size);
                turns().for_each(|(position, dof)| rotation[node + position] = axis[dof.axis()]);
                rotary.ger(mass[(node, node)] * radius_squared, &rotation, &rotation, 1.0);
            }
        } else {
            for (at, area) in surface.geometry().integration_points(surface.product_order()) {
                let parts = turns()
                    .filter_map(|(_, &dof)| Some(surface.shape(at, dof)? * axis[dof.axis()]));
                let rotation = parts.reduce(|sum, part| sum + part)?;
                let inertia = surface.mass_per_area()? * area * radius_squared;
                rotary.ger(inertia, &rotation, &rotation, 1.0);
            }
        }
    }
    Some(rotary)
}
