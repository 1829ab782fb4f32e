//! The meshes of a study of convergence. Each must describe the same structure as the first.

use crate::basics::{Id, Point};
use crate::diagnostic::{Cause, Diagnostic};
use crate::element::Theory;
use crate::mesh::Mesh;
use crate::model::Constraint;
use crate::model::{Action, Layout, Model, Place, Region, Spacing};

/// Dividing a line of springs would add springs, and so make it softer.
fn is_refinable(region: &Region) -> bool {
    region.kind.theory != Theory::Spring
}

fn has_inner_nodes(region: &Region) -> bool {
    region.kind.cell.map_or(region.kind.node_count > 2, |cell| cell.degree() > 1)
}

/// Halves the elements of every region.
pub fn halve(model: &mut Model) {
    for region in model.regions.iter_mut().filter(|region| is_refinable(region)) {
        for spacing in region.layout.spacings() {
            match spacing {
                Spacing::Graded { count, .. } => *count = count.saturating_mul(2),
                Spacing::Cuts(_) => {
                    let ends = spacing.boundaries();
                    let halves = ends.windows(2).flat_map(|of| [of[0], (of[0] + of[1]) / 2.0]);
                    *spacing = Spacing::Cuts(halves.skip(1).collect());
                }
            }
        }
        if let Layout::Free(polygon) = &mut region.layout {
            let sizes = polygon.refinements.iter_mut().map(|(_, size)| size);
            sizes.chain([&mut polygon.size, &mut polygon.growth]).for_each(|size| *size /= 2.0);
        }
    }
}

/// Refining renumbers what is generated. So a generated node that the model names is listed
/// instead, which keeps its id and its place.
pub fn independent_of_numbering(model: &Model) -> Result<Model, Diagnostic> {
    if !model.regions.iter().any(is_refinable) {
        return Err(Cause::NothingToRefine.into());
    }
    let mesh = Mesh::new(model)?;
    for (position, load) in model.loads.iter().enumerate() {
        let path = format!("loads[{position}]");
        if let Action::OnMember { element, .. } = &load.action
            && mesh.element_index(element, &path)? >= model.elements.len()
        {
            return Err(Cause::NamesGeneratedElement { path }.at_element(element));
        }
    }
    let mut named: Vec<&Id> = model.elements.iter().flat_map(|element| &element.nodes).collect();
    named.extend(model.constraints.iter().flat_map(Constraint::nodes));
    let places = model.supports.iter().chain(&model.springs).map(|own| &own.place);
    for place in places.chain(model.masses.iter().map(|own| &own.place)) {
        if let Place::Node(id) = place {
            named.push(id);
        }
    }
    for load in &model.loads {
        if let Action::AtNode { node, .. } = &load.action {
            named.push(node);
        }
    }
    let generated = &mesh.nodes[model.nodes.len()..];
    let mut pinned = model.clone();
    pinned.nodes.extend(generated.iter().filter(|node| named.contains(&&node.id)).cloned());
    Ok(pinned)
}

/// A graded element is not divided at its middle, so the next mesh lacks its inner nodes. A load on
/// one then acts between nodes. For a support or a joint on one, all elements are halved evenly.
pub fn keep_inner_nodes(model: &mut Model) -> Result<(), Diagnostic> {
    if !model.regions.iter().any(has_inner_nodes) {
        return Ok(());
    }
    let mesh = Mesh::new(model)?;
    let mut is_lost = lost_nodes(model, &mesh)?;
    if needed_node(model, &mesh, &is_lost).is_some() {
        for spacing in model.regions.iter_mut().flat_map(|region| region.layout.spacings()) {
            *spacing = Spacing::Cuts(spacing.boundaries()[1..spacing.count()].to_vec());
        }
        is_lost = lost_nodes(model, &mesh)?;
    }
    if let Some(node) = needed_node(model, &mesh, &is_lost) {
        return Err(Cause::NodeLostInRefining.at_node(&mesh.nodes[node].id));
    }
    for load in &mut model.loads {
        if let Action::AtNode { node, forces } = &load.action
            && let Some(node) = mesh.node_index(node, "").ok().filter(|&node| is_lost[node])
        {
            load.action =
                Action::AtPoint { point: mesh.nodes[node].position, forces: forces.clone() };
        }
    }
    // The listed nodes are the first of the mesh's.
    let mut is_lost = is_lost.into_iter();
    model.nodes.retain(|_| is_lost.next() == Some(false));
    Ok(())
}

/// For each node, whether fewer elements meet in its place in the next mesh. Free meshes adapt to
/// the others, and do not count.
fn lost_nodes(model: &Model, mesh: &Mesh) -> Result<Vec<bool>, Diagnostic> {
    let element_counts = |mesh: &Mesh| {
        let mut counts = vec![0; mesh.nodes.len()];
        let mapped = mesh.elements.iter().filter(|element| !element.is_free_meshed);
        mapped.flat_map(|element| &element.nodes).for_each(|&node| counts[node] += 1);
        counts
    };
    let mut finer = model.clone();
    halve(&mut finer);
    let finer = Mesh::new(&finer)?;
    let (before, after) = (element_counts(mesh), element_counts(&finer));
    let count_at = |point: &Point| finer.nodes_at(point).iter().map(|&node| after[node]).sum();
    Ok(mesh
        .nodes
        .iter()
        .zip(before)
        .map(|(node, count)| count > count_at(&node.position))
        .collect())
}

/// A lost node that carries a support, a spring, a mass or a constraint, or joins a listed element or another region.
fn needed_node(model: &Model, mesh: &Mesh, is_lost: &[bool]) -> Option<usize> {
    let springs = model.springs.iter().filter(|spring| !matches!(spring.place, Place::On(_)));
    let places = model.supports.iter().chain(springs).map(|own| &own.place);
    let held = places.chain(model.masses.iter().map(|own| &own.place)).filter_map(|place| {
        let nodes = mesh.nodes_of(place, "").ok()?;
        nodes.iter().all(|&node| is_lost[node]).then(|| nodes[0])
    });
    let listed = mesh.elements[..model.elements.len()].iter().flat_map(|element| &element.nodes);
    let corners = model.regions.iter().flat_map(|region| region.layout.corners());
    let joined = listed.copied().chain(corners.flat_map(|corner| mesh.nodes_at(corner)));
    held.chain(joined).chain(mesh.tied_nodes.iter().flatten().copied()).find(|&node| is_lost[node])
}
