//! Mass matrices, from the same shape functions as the stiffness.

use nalgebra::{DMatrix, DVector};

use super::{Member, between};
use crate::diagnosis::Cause;
use crate::dof::Dof;

/// How the members' mass is counted. The default is consistent mass without rotary inertia.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct MassOptions {
    /// Puts the mass on the nodes, which makes M diagonal.
    pub lumped: bool,
    /// Lets the cross-sections resist being turned, with ρI per length.
    pub rotary_inertia: bool,
}

/// m = ∫ Nᵀ ρA N dx, in global axes. `dofs` are those of one node. None without a density.
pub fn mass_matrix(
    member: &dyn Member,
    dofs: &[Dof],
    options: MassOptions,
) -> Result<Option<DMatrix<f64>>, Cause> {
    let Some(masses) = member.mass_per_length()? else { return Ok(None) };
    let length = member.line().length;
    let rotary = if options.rotary_inertia { member.rotary_inertia() } else { 0.0 };
    let size = member.shape(0.0, dofs[0]).map_or(0, |shape| shape.len());
    let mut mass = DMatrix::zeros(size, size);
    for (position, &dof) in dofs.iter().enumerate() {
        let is_own = DVector::from_fn(size, |i, _| f64::from(i % dofs.len() == position));
        for (x, weight) in member.integration_points(0.0, length) {
            let Some(shape) = member.shape(x, dof) else { continue };
            let share = weight * if dof.is_shift() { between(masses, x / length) } else { rotary };
            if !options.lumped {
                mass += &shape * shape.transpose() * share;
            } else if dof.is_shift() {
                // Each node takes what it would take of a load in this direction.
                mass += DMatrix::from_diagonal(&shape.component_mul(&is_own)) * share;
            } else {
                mass += DMatrix::from_diagonal(&is_own) * (share / is_own.sum());
            }
        }
    }
    Ok(Some(mass))
}
