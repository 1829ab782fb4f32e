//! Point masses and constraints, by the places of their nodes.

use serde::Serialize;

use crate::basics::Dof;
use crate::mesh::Mesh;
use crate::model::{Constraint, Model};
use crate::system::masses::point_masses;

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct AttachmentMark {
    #[cfg_attr(feature = "typescript", tsify(type = r#""mass" | "rigid" | "equation""#))]
    pub kind: &'static str,
    /// Zero for a constraint.
    pub mass: f64,
    /// Of its nodes, and their displacements.
    pub points: Vec<[f64; 3]>,
    pub shifts: Vec<[f64; 3]>,
}

/// The masses are left out if one of them has no place.
pub fn marks(model: &Model, mesh: &Mesh, u: &[f64]) -> Vec<AttachmentMark> {
    let shift = |&node: &usize| {
        [Dof::Ux, Dof::Uy, Dof::Uz]
            .map(|dof| mesh.numbering.number(node, dof).map_or(0.0, |i| u[i]))
    };
    let mark = |kind, mass, nodes: &[usize]| AttachmentMark {
        kind,
        mass,
        points: nodes.iter().map(|&node| mesh.nodes[node].position.into()).collect(),
        shifts: nodes.iter().map(shift).collect(),
    };
    let constraints = model.constraints.iter().zip(&mesh.tied_nodes).map(|(own, nodes)| {
        mark(if matches!(own, Constraint::Rigid(_)) { "rigid" } else { "equation" }, 0.0, nodes)
    });
    let masses = point_masses(model, mesh).into_iter().flatten();
    masses.map(|own| mark("mass", own.mass, &[own.node])).chain(constraints).collect()
}
