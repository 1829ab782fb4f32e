//! The motions of the unsupported structure that strain nothing.
//!
//! They follow from the DOFs and the geometry alone. Asking K would hide a wrong element from the
//! check of equilibrium, since such an element resists a rigid motion.

use crate::basics::{Dof, Point};
use crate::mesh::{Mesh, MeshElement};

/// A unit translation along an axis, or a unit rotation about an axis through `centre`.
pub struct RigidMotion {
    pub dof: Dof,
    pub displacements: Vec<f64>,
}

fn rigid_motion(mesh: &Mesh, motion: Dof, centre: &Point) -> RigidMotion {
    let axis = Point::ith(motion.axis(), 1.0);
    let displacement = |(number, &(node, dof)): (usize, &(usize, Dof))| {
        if let Some(across) = mesh.slope_direction(number).filter(|_| !motion.is_translation()) {
            axis.xy().perp(&across)
        } else if dof.is_translation() && !motion.is_translation() {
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
        if self.dof.is_translation() { 0.0 } else { mesh.tolerance() }
    }

    fn moves_anything(&self, mesh: &Mesh) -> bool {
        mesh.extent(&self.displacements) > self.tolerance(mesh)
    }

    /// With one DOF per node, an element cannot turn: its nodes must all move alike. A rotation thus
    /// strains a ring, or a spring whose nodes are offset.
    fn strains(&self, element: &MeshElement, mesh: &Mesh) -> bool {
        let moved = |dof: usize| self.displacements[dof];
        let lags =
            |&dof: &usize| (moved(dof) - moved(element.dofs[0])).abs() > self.tolerance(mesh);
        element.kind.dofs.len() == 1 && element.dofs.iter().any(lags)
    }
}

/// Those of the six rigid motions that the model's DOFs can make. With their centre on a node, a rotation
/// that would only repeat a translation moves nothing and drops out. Beddings and springs to the ground
/// count as supports, and so remove none.
pub fn rigid_motions(mesh: &Mesh, restrained: &[usize]) -> impl Iterator<Item = RigidMotion> {
    let centre = mesh.nodes[moment_centre(mesh, restrained)].position;
    let is_possible = |motion: &RigidMotion| {
        motion.moves_anything(mesh)
            && !mesh.elements.iter().any(|element| motion.strains(element, mesh))
    };
    Dof::SPATIAL.into_iter().map(move |dof| rigid_motion(mesh, dof, &centre)).filter(is_possible)
}

/// The node about which moments are summed. By hand one takes the support with the most reactions.
pub fn moment_centre(mesh: &Mesh, restrained: &[usize]) -> usize {
    let nodes: Vec<usize> = restrained.iter().map(|&dof| mesh.numbering.dofs[dof].0).collect();
    let most_restrained = nodes.chunk_by(|a, b| a == b).rev().max_by_key(|dofs| dofs.len());
    most_restrained.map_or(mesh.numbering.dofs[0].0, |dofs| dofs[0])
}
