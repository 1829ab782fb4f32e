//! Masses that sit on nodes.

use crate::basics::Dof;
use crate::basics::build::READS_ANY_MODEL;
use crate::diagnostic::{Cause, Diagnostic};
use crate::linalg::Entry;
use crate::mesh::Mesh;
use crate::model::Model;

pub struct PointMass {
    pub node: usize,
    pub mass: f64,
    /// About x, y and z.
    pub rotary_inertia: [f64; 3],
}

/// In the model's order.
pub fn point_masses(model: &Model, mesh: &Mesh) -> Result<Vec<PointMass>, Diagnostic> {
    let mut masses = Vec::new();
    for (position, stated) in model.masses.iter().enumerate().filter(|_| READS_ANY_MODEL) {
        let path = format!("masses[{position}]");
        for node in mesh.nodes_of(&stated.place, &path)? {
            if !mesh.numbering.is_connected(node) {
                return Err(Cause::OnLooseNode { path }.at_node(&mesh.nodes[node].id));
            }
            masses.push(PointMass {
                node,
                mass: stated.mass,
                rotary_inertia: stated.rotary_inertia,
            });
        }
    }
    Ok(masses)
}

impl PointMass {
    /// What it adds to the diagonal of M, at the DOFs that its node has.
    pub fn entries(&self, mesh: &Mesh) -> impl Iterator<Item = Entry> {
        Dof::SPATIAL.into_iter().filter_map(|dof| {
            let number = mesh.numbering.number(self.node, dof)?;
            let inertia =
                if dof.is_translation() { self.mass } else { self.rotary_inertia[dof.axis()] };
            Some((number, number, inertia))
        })
    }
}
