//! How much round-off a solved load case has.

use crate::analysis::{Analysis, Solution};
use crate::basics::RoundOff;
use crate::basics::round_off::LEAST_FRACTION;
use crate::mesh::MeshElement;

/// Of the largest force: the most that is ever put down to round-off.
const MOST_FRACTION: f64 = 1e-7;

pub fn of(analysis: &Analysis, solution: &Solution) -> RoundOff {
    let (mesh, force_scale) = (&analysis.system.mesh, solution.force_scale);
    // A force is a sum of products K·u, each of which is uncertain in its last bits.
    let error = if solution.is_refined() {
        solution.error * force_scale
    } else {
        let terms = analysis.system.stiffness.sizes_of_terms(&solution.u).into_iter().enumerate();
        f64::EPSILON * terms.map(|(dof, own)| mesh.as_force(dof, own)).sum::<f64>()
    };
    let force = error.max(LEAST_FRACTION * force_scale).min(MOST_FRACTION * force_scale);

    let diagonal = analysis.system.stiffness.diagonal().into_iter().enumerate();
    let stiffnesses = diagonal.map(|(dof, k)| mesh.as_force(dof, mesh.as_force(dof, k)));
    let stiffest = stiffnesses.fold(0.0, f64::max);
    // Where loads cancel, even the farthest node may move by round-off alone.
    let least = if stiffest > 0.0 { force / stiffest } else { 0.0 };

    let areas = mesh.elements.iter().filter_map(|element| cross_section(element, mesh.size));
    RoundOff {
        force,
        stress: force / areas.reduce(f64::max).unwrap_or(mesh.size * mesh.size),
        displacement: (LEAST_FRACTION * mesh.extent(&solution.u)).max(least),
        length: mesh.size,
    }
}

/// The area over which a force spreads to give a stress. A surface is cut across the whole model.
fn cross_section(element: &MeshElement, size: f64) -> Option<f64> {
    match element.surface() {
        Some(surface) => Some(surface.thickness() * size),
        None => element.mechanics.properties().iter().find(|own| own.0 == "A").map(|own| own.1),
    }
}
