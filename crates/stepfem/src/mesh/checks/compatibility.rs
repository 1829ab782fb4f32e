//! Element types whose unknowns cannot be joined.

use foldhash::{HashMap, HashMapExt};

use crate::basics::Dof;
use crate::diagnostic::{Cause, Diagnostic};

use crate::element::REGISTERED;
use crate::mesh::{Mesh, MeshElement};

fn misfit(cause: impl Fn([&'static str; 2]) -> Cause, pair: [&MeshElement; 2]) -> Diagnostic {
    Diagnostic::from(cause(pair.map(|element| element.kind.name)))
        .at_elements(pair.map(|element| &element.id))
}

pub fn check(mesh: &Mesh) -> Result<(), Diagnostic> {
    let first = mesh.elements[0].kind;
    if !REGISTERED.has_surfaces
        || mesh.elements.iter().all(|element| element.kind.name == first.name)
    {
        return Ok(());
    }
    rings(mesh)?;
    plate_edges(mesh)
}

/// A ring's node stands for a whole circle, and that of any other element for a point.
fn rings(mesh: &Mesh) -> Result<(), Diagnostic> {
    let is_ring = |element: &MeshElement| {
        element.mechanics.member().is_some_and(|member| member.loaded_width().is_some())
    };
    let mut owners = HashMap::new();
    for element in mesh.elements.iter().filter(|element| element.kind.dofs.contains(&Dof::Uz)) {
        for &node in &element.nodes {
            let other: &MeshElement = owners.entry(node).or_insert(element);
            if is_ring(other) != is_ring(element) {
                return Err(
                    misfit(Cause::RingJoined, [other, element]).at_nodes(mesh.node_ids(&[node]))
                );
            }
        }
    }
    Ok(())
}

/// Curvatures and edge slopes shape an edge, so both neighbours need the same ones.
fn plate_edges(mesh: &Mesh) -> Result<(), Diagnostic> {
    let higher = |element: &MeshElement| {
        (element.kind.dofs.iter().filter(|dof| dof.is_curvature()).count(), element.kind.edge_dofs)
    };
    let mut owners = HashMap::new();
    for element in mesh.elements.iter().filter(|element| element.kind.dofs.contains(&Dof::Uz)) {
        for [a, b] in element.edges() {
            let ends = [a.min(b), a.max(b)];
            let other: &MeshElement = owners.entry(ends).or_insert(element);
            if higher(other) != higher(element) {
                return Err(
                    misfit(Cause::EdgesDiffer, [other, element]).at_nodes(mesh.node_ids(&ends))
                );
            }
        }
    }
    Ok(())
}
