//! A probe gives the mean of what meets at its place, which is no node's displacement if there are two.

use crate::basics::Point;
use crate::diagnostic::{Cause, Diagnostic, Slip};
use crate::mesh::Mesh;

pub fn on_several_nodes(mesh: &Mesh, points: &[Point]) -> impl Iterator<Item = Diagnostic> {
    points.iter().enumerate().filter_map(|(position, point)| {
        let nodes = mesh.joints_on(point, point);
        (nodes.len() > 1).then(|| {
            let slip = Slip::ProbeOnSeveralNodes { path: format!("probes[{position}]") };
            Diagnostic::from(Cause::Slip(slip)).at_nodes(mesh.node_ids(&nodes))
        })
    })
}
