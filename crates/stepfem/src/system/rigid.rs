//! The motions of the unsupported structure that strain nothing.

use super::sparse::{Entry, SymmetricMatrix};
use crate::dof::Dof;
use crate::mesh::Mesh;
use crate::model::Point;

/// A unit shift along an axis, or a unit turn about an axis through `centre`.
pub struct RigidMotion {
    pub dof: Dof,
    pub displacements: Vec<f64>,
}

fn rigid_motion(mesh: &Mesh, motion: Dof, centre: &Point) -> RigidMotion {
    let axis = Point::ith(motion.axis(), 1.0);
    let displacement = |(number, &(node, dof)): (usize, &(usize, Dof))| {
        if let Some(across) = mesh.slope_direction(number).filter(|_| !motion.is_shift()) {
            axis.xy().perp(&across)
        } else if dof.is_shift() && !motion.is_shift() {
            axis.cross(&(mesh.nodes[node].position - centre))[dof.axis()] + 0.0
        } else {
            f64::from(dof == motion)
        }
    };
    RigidMotion {
        dof: motion,
        displacements: mesh.numbering.dofs.iter().enumerate().map(displacement).collect(),
    }
}

/// Those of the six rigid motions that the model's DOFs can make without force. With `centre` on
/// a node, a turn that would only repeat a shift moves nothing and drops out. A bedding counts as a
/// support.
pub fn rigid_motions(
    mesh: &Mesh,
    stiffness: &SymmetricMatrix,
    bedding: &SymmetricMatrix,
    centre: &Point,
) -> Vec<RigidMotion> {
    // Turns are taken as lengths and moments as forces, so that the units do not matter.
    let scaled = |(i, j, value): Entry| value.abs() / (mesh.lever(i) * mesh.lever(j));
    let entries =
        stiffness.upper_entries().filter(|&(i, j, _)| !mesh.is_force(i) && !mesh.is_force(j));
    let stiffest = entries.map(scaled).fold(0.0, f64::max);
    let is_free = |motion: &RigidMotion| {
        let size = mesh.extent(&motion.displacements);
        if size == 0.0 {
            return false;
        }
        let [all, soil] = [stiffness, bedding].map(|matrix| matrix.times(&motion.displacements));
        let force = |dof: usize| (all[dof] - soil[dof]).abs() / mesh.lever(dof);
        (0..all.len()).all(|dof| mesh.is_force(dof) || force(dof) <= 1e-13 * stiffest * size)
    };
    Dof::ALL.into_iter().map(|dof| rigid_motion(mesh, dof, centre)).filter(is_free).collect()
}
