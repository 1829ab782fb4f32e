//! Meshes of surfaces that can be solved, but not trusted.

use std::collections::BTreeSet;

use crate::diagnostic::{Cause, Diagnostic};
use crate::mesh::{Mesh, NEAR};

/// Well past the rules of thumb, which are a ratio of 2 and a skew of 45°.
const LONGEST_RATIO: f64 = 5.0;
const GREATEST_SKEW: f64 = 55.0;
const SHARPEST_TRIANGLE: f64 = 10.0;

pub fn poor_shapes(mesh: &Mesh) -> Option<Diagnostic> {
    let (mut poor, mut ratio, mut angle) = (Vec::new(), 1.0_f64, 90.0_f64);
    for (index, surface) in
        mesh.surfaces().filter(|&(index, _)| !mesh.elements[index].is_free_meshed)
    {
        let (own_ratio, [least, greatest]) = surface.geometry().proportions();
        let skewed = if 90.0 - least >= greatest - 90.0 { least } else { greatest };
        let is_poor = match surface.geometry().cell.is_triangle() {
            true => least < SHARPEST_TRIANGLE,
            false => own_ratio > LONGEST_RATIO + 1e-6 || (skewed - 90.0).abs() > GREATEST_SKEW,
        };
        if is_poor {
            poor.push(&mesh.elements[index].id);
            ratio = ratio.max(own_ratio);
            angle = if (skewed - 90.0).abs() > (angle - 90.0).abs() { skewed } else { angle };
        }
    }
    let cause = Cause::PoorShape { ratio: (10.0 * ratio).round() / 10.0, angle: angle.round() };
    (!poor.is_empty()).then(|| Diagnostic::from(cause).at_elements(poor))
}

/// Nodes that hang on an edge which does not follow them.
pub fn hanging_nodes(mesh: &Mesh) -> Option<Diagnostic> {
    let is_one_grid = || {
        mesh.elements.iter().all(|own| {
            own.region.is_some() && own.region == mesh.elements[0].region && !own.is_free_meshed
        })
    };
    if !mesh.has_surfaces() || is_one_grid() {
        return None;
    }
    let open = mesh.open_edges(false);
    let mut is_on_open_edge = vec![false; mesh.nodes.len()];
    open.iter()
        .flat_map(|edge| edge.ends.into_iter().chain(edge.middle))
        .for_each(|node| is_on_open_edge[node] = true);
    let is_open = |a: usize, b: usize| {
        open.binary_search_by_key(&[a.min(b), a.max(b)], |edge| edge.ends).is_ok()
    };

    let (mut nodes, mut elements, are_tied) = (Vec::new(), Vec::new(), mesh.are_tied());
    for edge in &open {
        let [start, end] = edge.ends.map(|node| mesh.nodes[node].position);
        let own = &mesh.elements[edge.element].nodes;
        // A node in the place of one of its own is a duplicate, which has its own warning.
        let is_apart = |node: usize| {
            own.iter().all(|&other| {
                (mesh.nodes[other].position - mesh.nodes[node].position).norm() > mesh.tolerance()
            })
        };
        // A corner that is typed onto a skew edge misses it by its rounding.
        let reach = mesh.tolerances.typed.min(NEAR * (end - start).norm()).max(mesh.tolerance());
        let mut hanging = mesh.joints_within(&[start, end], reach);
        hanging.retain(|&node| is_on_open_edge[node] && is_apart(node));
        // One curved edge against two straight ones shares all nodes, but not the curve.
        hanging.extend(
            edge.middle.filter(|&middle| edge.ends.iter().any(|&end| is_open(end, middle))),
        );
        hanging.retain(|&node| !are_tied[node]);
        elements.extend((!hanging.is_empty()).then_some(edge.element));
        nodes.extend(hanging);
    }
    nodes.sort_unstable();
    nodes.dedup();
    elements.sort_unstable();
    elements.dedup();
    let elements = elements.iter().map(|&index| &mesh.elements[index].id);
    let warning = Diagnostic::from(Cause::HangingNodes);
    (!nodes.is_empty()).then(|| warning.at_nodes(mesh.node_ids(&nodes)).at_elements(elements))
}

/// Nodes of members, and of the edges of shells, that lie on a surface between its own nodes.
pub fn unjoined_nodes(mesh: &Mesh) -> Option<Diagnostic> {
    if !mesh.has_surfaces() {
        return None;
    }
    let members = (0..mesh.elements.len()).filter(|&i| mesh.elements[i].mechanics.axis().is_some());
    let mut ends: Vec<(usize, usize)> =
        members.flat_map(|index| mesh.elements[index].ends().map(|node| (node, index))).collect();
    let rims = if mesh.is_spatial { mesh.open_edges(false) } else { Vec::new() };
    ends.extend(rims.iter().flat_map(|edge| edge.ends.map(|node| (node, edge.element))));

    let (mut nodes, mut elements) = (BTreeSet::new(), BTreeSet::new());
    let are_tied = mesh.are_tied();
    for (node, owner) in ends.into_iter().filter(|end| !are_tied[end.0]) {
        let (point, owner) = (mesh.nodes[node].position, &mesh.elements[owner]);
        for (index, _) in mesh.surfaces_at(&point) {
            let surface = &mesh.elements[index];
            let is_apart =
                mesh.positions(surface).all(|own| (own - point).norm() > mesh.tolerance());
            // Surfaces in one plane have the warnings about hanging nodes and overlaps.
            let is_coplanar = || {
                owner.surface().is_some()
                    && mesh.positions(owner).all(|own| mesh.is_in_plane(index, &own))
            };
            if is_apart && surface.shares_a_translation(owner) && !is_coplanar() {
                nodes.insert(node);
                elements.insert(index);
            }
        }
    }
    let warning = Diagnostic::from(Cause::NodeOnSurface)
        .at_nodes(nodes.iter().map(|&node| &mesh.nodes[node].id))
        .at_elements(elements.iter().map(|&index| &mesh.elements[index].id));
    (!nodes.is_empty()).then_some(warning)
}
