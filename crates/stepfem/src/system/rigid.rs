//! The motions of the unsupported structure that strain nothing.
//!
//! They follow from the DOFs and the geometry alone. Asking K would hide a wrong element from the
//! check of equilibrium, since such an element resists a rigid motion.

use crate::dof::Dof;
use crate::mesh::{Mesh, MeshElement};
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

impl RigidMotion {
    /// The displacement below which a node stays in its place.
    fn tolerance(&self, mesh: &Mesh) -> f64 {
        if self.dof.is_shift() { 0.0 } else { mesh.tolerance() }
    }

    fn moves_anything(&self, mesh: &Mesh) -> bool {
        mesh.extent(&self.displacements) > self.tolerance(mesh)
    }

    /// With one DOF per node, an element cannot turn: its nodes must all move alike. A turn thus
    /// strains a ring, or a spring whose nodes are offset.
    fn strains(&self, element: &MeshElement, mesh: &Mesh) -> bool {
        let moved = |dof: usize| self.displacements[dof];
        let lags =
            |&dof: &usize| (moved(dof) - moved(element.dofs[0])).abs() > self.tolerance(mesh);
        element.kind.dofs.len() == 1 && element.dofs.iter().any(lags)
    }
}

/// Those of the six rigid motions that the model's DOFs can make. With `centre` on a node, a turn
/// that would only repeat a shift moves nothing and drops out. Beddings and springs to the ground
/// count as supports, and so remove none.
pub fn rigid_motions(mesh: &Mesh, centre: &Point) -> Vec<RigidMotion> {
    let is_possible = |motion: &RigidMotion| {
        motion.moves_anything(mesh)
            && !mesh.elements.iter().any(|element| motion.strains(element, mesh))
    };
    Dof::ALL.into_iter().map(|dof| rigid_motion(mesh, dof, centre)).filter(is_possible).collect()
}
