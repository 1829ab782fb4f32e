//! Rigid bodies and point masses that do less than they seem to.

use std::collections::BTreeSet;

use crate::basics::Dof;
use crate::diagnostic::{Diagnostic, Slip};
use crate::model::Model;
use crate::system::Discretisation;

pub fn all(model: &Model, system: &Discretisation) -> impl Iterator<Item = Diagnostic> {
    let (mesh, linear) = (&system.mesh, system.constraints.linear());
    let at = move |slip: Slip, nodes: &[usize]| slip.at(mesh, []).at_nodes(mesh.node_ids(nodes));
    let at_body = move |slip: fn(String) -> Slip, entry: usize| {
        at(slip(format!("constraints[{entry}]")), &mesh.tied_nodes[entry])
    };
    let counts = linear.map_or(&[][..], |own| &own.equation_counts);
    let slack = (0..counts.len()).filter(|&entry| counts[entry] == 0);
    let slack = slack.map(move |entry| at_body(|path| Slip::RigidBodyTiesNothing { path }, entry));
    let open = linear
        .and_then(|own| own.overly_supported)
        .map(|entry| at_body(|path| Slip::ReactionsLeftOpen { path }, entry));

    let lacks = move |node: usize, dof: Dof| mesh.numbering.number(node, dof).is_none();
    let inertias = system.masses.iter().enumerate().filter_map(move |(position, mass)| {
        let is_idle = |&dof: &Dof| mass.rotary_inertia[dof.axis()] > 0.0 && lacks(mass.node, dof);
        let dof = [Dof::Rx, Dof::Ry, Dof::Rz].into_iter().find(is_idle)?;
        Some(at(
            Slip::InertiaOnMissingDof { path: format!("masses[{position}]"), dof },
            &[mass.node],
        ))
    });

    // A body of truss nodes can rotate, but a support cannot hold a rotation that its node lacks.
    let in_bodies: BTreeSet<usize> = mesh.rigid_bodies(model).flatten().copied().collect();
    let supports = model.supports.iter().zip(&system.supports.nodes).enumerate();
    let clamps = supports.filter_map(move |(position, (support, nodes))| {
        let &[node] = &nodes[..] else { return None };
        let is_idle = support.values.iter().any(|own| own.0 == Dof::Rz) && lacks(node, Dof::Rz);
        (is_idle && in_bodies.contains(&node) && !lacks(node, Dof::Uy))
            .then(|| at(Slip::RigidBodyNotClamped { path: format!("supports[{position}]") }, nodes))
    });
    slack.chain(open).chain(inertias).chain(clamps)
}
