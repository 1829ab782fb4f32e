//! Nodes that look joined in a drawing but are not.

use std::collections::{BTreeSet, HashSet};

use super::surfaces;
use crate::basics::build::READS_REGIONS;
use crate::diagnostic::{Cause, Diagnostic, MOST_WARNINGS, Slip};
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

    of_members
        .chain(if READS_REGIONS { near_misses(mesh) } else { Vec::new() })
        .chain(surfaces::hanging_nodes(mesh).or_else(|| surfaces::unjoined_nodes(mesh)))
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
    let are_tied = mesh.are_tied();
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
        (others.len() > 1 && !others.iter().all(|&other| are_tied[other]))
            .then(|| Diagnostic::from(Cause::DuplicateNodes).at_nodes(mesh.node_ids(&others)))
    })
}

/// The ends of members that just miss another node, as when one is typed and the other generated.
fn near_misses(mesh: &Mesh) -> Vec<Diagnostic> {
    // Beside a short member, a small distance is meant.
    let mut reaches = vec![f64::INFINITY; mesh.nodes.len()];
    let mut links = HashSet::new();
    for element in mesh.elements.iter().filter(|element| element.surface().is_none()) {
        let [a, b] = element.ends();
        links.extend(element.is_spring().then_some([a.min(b), a.max(b)]));
        let reach = element.mechanics.axis().map_or(f64::INFINITY, |axis| ON_MEMBER * axis.length);
        element.nodes.iter().for_each(|&node| reaches[node] = reaches[node].min(reach));
    }
    let (mut pairs, are_tied) = (BTreeSet::new(), mesh.are_tied());
    for (node, &reach) in reaches.iter().enumerate().filter(|own| own.1.is_finite()) {
        let point = mesh.nodes[node].position;
        for other in mesh.joints_within(&[point; 2], reach) {
            let (pair, gap) =
                ([node.min(other), node.max(other)], (mesh.nodes[other].position - point).norm());
            let is_joined = links.contains(&pair) || pair.iter().all(|&own| are_tied[own]);
            if gap > mesh.tolerance() && gap <= reaches[other] && !is_joined {
                pairs.insert(pair);
            }
        }
    }
    let warning = |pair: [usize; 2]| {
        let gap = (mesh.nodes[pair[0]].position - mesh.nodes[pair[1]].position).norm();
        Diagnostic::from(Cause::Slip(Slip::NodesMiss { gap })).at_nodes(mesh.node_ids(&pair))
    };
    pairs.into_iter().take(MOST_WARNINGS).map(warning).collect()
}

fn nodes_on_members(mesh: &Mesh) -> impl Iterator<Item = Diagnostic> {
    let members = mesh.elements.iter().filter_map(|e| Some((e, e.mechanics.axis()?)));
    let are_tied = mesh.are_tied();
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
        inside.retain(|&node| !element.nodes.contains(&node) && !are_tied[node]);
        inside.into_iter().map(|node| {
            Cause::NodeOnMember.at_node(&mesh.nodes[node].id).at_elements([&element.id])
        })
    })
}
