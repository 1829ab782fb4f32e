//! Nodes that look joined in a drawing but are not.

use std::collections::HashSet;

use super::{Cause, Diagnostic, MOST_WARNINGS, surfaces};
use crate::mesh::Mesh;

/// Of a member's length: a node that misses it by less is drawn on it.
const ON_MEMBER: f64 = 1e-3;

pub fn warnings(mesh: &Mesh) -> Vec<Diagnostic> {
    loose_nodes(mesh)
        .into_iter()
        .chain(open_joints(mesh))
        .chain(surfaces::poor_shapes(mesh))
        .collect()
}

pub fn open_joints(mesh: &Mesh) -> impl Iterator<Item = Diagnostic> {
    let of_members =
        duplicate_nodes(mesh).take(MOST_WARNINGS).chain(nodes_on_members(mesh).take(MOST_WARNINGS));
    of_members.chain(surfaces::hanging_nodes(mesh).or_else(|| surfaces::unjoined_nodes(mesh)))
}

fn loose_nodes(mesh: &Mesh) -> Option<Diagnostic> {
    let loose: Vec<usize> =
        (0..mesh.nodes.len()).filter(|&node| !mesh.numbering.is_connected(node)).collect();
    (!loose.is_empty()).then(|| Diagnostic::from(Cause::LooseNodes).at_nodes(mesh.node_ids(&loose)))
}

fn duplicate_nodes(mesh: &Mesh) -> impl Iterator<Item = Diagnostic> {
    let springs = mesh.elements.iter().filter(|element| element.is_spring());
    let links: HashSet<[usize; 2]> =
        springs.flat_map(|e| [[e.nodes[0], e.nodes[1]], [e.nodes[1], e.nodes[0]]]).collect();
    let mut is_seen = vec![false; mesh.nodes.len()];
    // A generated node that falls on another is that node.
    (0..mesh.listed_nodes).filter_map(move |node| {
        if is_seen[node] {
            return None;
        }
        let mut others = mesh.nodes_at(&mesh.nodes[node].position);
        others.iter().for_each(|&other| is_seen[other] = true);
        // Take away all that a chain of springs joins to this node.
        others.retain(|&other| other != node);
        let mut reached = vec![node];
        while let Some(from) = reached.pop() {
            reached.extend(others.extract_if(.., |to| links.contains(&[from, *to])));
        }
        others.insert(0, node);
        (others.len() > 1)
            .then(|| Diagnostic::from(Cause::DuplicateNodes).at_nodes(mesh.node_ids(&others)))
    })
}

fn nodes_on_members(mesh: &Mesh) -> impl Iterator<Item = Diagnostic> {
    let members = mesh.elements.iter().filter_map(|e| Some((e, e.mechanics.axis()?)));
    members.flat_map(move |(element, axis)| {
        // Nodes at the very ends are duplicates, which have their own warning.
        let within = |reach: f64| {
            let ends = [3.0 * reach, axis.length - 3.0 * reach].map(|x| axis.point_at(x));
            mesh.joints_within(&ends, reach)
        };
        let mut inside = within(mesh.tolerance());
        let rounding = mesh.tolerances.typed.min(ON_MEMBER * axis.length);
        inside
            .extend((rounding > mesh.tolerance()).then(|| within(rounding)).into_iter().flatten());
        inside.sort_unstable();
        inside.dedup();
        let strangers = inside.into_iter().filter(|node| !element.nodes.contains(node));
        strangers.map(|node| {
            Cause::NodeOnMember.at_node(&mesh.nodes[node].id).at_elements([&element.id])
        })
    })
}
