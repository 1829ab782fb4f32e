//! Elements that do not act along the line on which they are drawn: a spring acts only along x, and a
//! beam only across it.

use std::collections::{BTreeMap, BTreeSet};

use crate::basics::Dof;
use crate::diagnostic::{Diagnostic, Slip};
use crate::mesh::{Mesh, MeshElement};
use crate::model::Model;
use crate::system::supports::Supports;

/// Among springs alone, a slant only keeps the drawing clear.
pub fn springs(mesh: &Mesh) -> impl Iterator<Item = Diagnostic> {
    let springs = mesh.elements.iter().enumerate().filter(|(_, own)| own.is_spring());
    springs.filter_map(|(index, own)| {
        let [start, end] = own.ends().map(|node| mesh.nodes[node].position);
        let span = (end - start).abs();
        let has_uy = own.nodes.iter().any(|&node| mesh.numbering.number(node, Dof::Uy).is_some());
        let is_upright = span.x <= mesh.tolerance() && span.max() > mesh.tolerance();
        (is_upright || (has_uy && span.y > mesh.tolerances.typed))
            .then(|| Slip::SpringAcrossX.at(mesh, [index]).at_nodes(mesh.node_ids(&own.nodes)))
    })
}

/// Runs of beams that seem to tie a node that moves along x to another part, or to a support.
pub fn beams(model: &Model, mesh: &Mesh, supports: &Supports) -> Option<Diagnostic> {
    let mut beams_at = bare_beams(mesh);
    let ux = |node: &usize| mesh.numbering.number(*node, Dof::Ux);
    let moves =
        |node: &usize| ux(node).is_some_and(|own| supports.restrained.binary_search(&own).is_err());
    let all = model.supports.iter().zip(&supports.nodes);
    let along_x = all.filter(|(own, _)| own.values.iter().any(|value| value.0 == Dof::Ux));
    let anchored: BTreeSet<usize> = along_x.flat_map(|(_, nodes)| nodes).copied().collect();

    let mut struts = BTreeSet::new();
    while let Some((&first, _)) = beams_at.first_key_value() {
        let (mut nodes, mut run, mut ahead) = (Vec::new(), Vec::new(), vec![first]);
        while let Some(node) = ahead.pop() {
            let Some(beams) = beams_at.remove(&node) else { continue };
            nodes.push(node);
            ahead.extend(beams.iter().flat_map(|&beam| mesh.elements[beam].ends()));
            run.extend(beams);
        }
        nodes.retain(|node| ux(node).is_some() || anchored.contains(node));
        if nodes.len() > 1 && nodes.iter().any(moves) {
            struts.extend(run);
        }
    }
    (!struts.is_empty()).then(|| Slip::BeamAsStrut.at(mesh, struts))
}

/// By node: the beams beside which no bar or wall carries the normal force.
fn bare_beams(mesh: &Mesh) -> BTreeMap<usize, Vec<usize>> {
    let has = |element: &MeshElement, dof| element.kind.dofs.contains(&dof);
    let pair = |[a, b]: [usize; 2]| [a.min(b), a.max(b)];
    let mut beams_at: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
    let is_beam = |own: &MeshElement| has(own, Dof::Uy) && !has(own, Dof::Ux);
    if !mesh.elements.iter().any(is_beam) {
        return beams_at;
    }
    let axial = mesh.elements.iter().filter(|own| has(own, Dof::Ux));
    let tied: BTreeSet<_> =
        axial.flat_map(|own| own.lines().chain([own.ends()])).map(pair).collect();
    for (index, own) in mesh.elements.iter().enumerate() {
        if is_beam(own) && !tied.contains(&pair(own.ends())) {
            own.ends().iter().for_each(|&node| beams_at.entry(node).or_default().push(index));
        }
    }
    beams_at
}
