//! Input that is surely meant to act, and does not.

use std::collections::BTreeSet;

use crate::basics::Dof;
use crate::diagnostic::{Cause, Diagnostic, Slip};
use crate::element::ElementLoad;
use crate::mesh::Mesh;
use crate::model::{Action, Axes, MemberLoad, Model, Place, Support};
use crate::system::loads::heat::Heating;
use crate::system::springs::{Attachment, GroundSpring};
use crate::system::supports::{Supports, direction_at, slopes_along};

pub fn all(
    model: &Model,
    mesh: &Mesh,
    supports: &Supports,
    springs: &[GroundSpring],
) -> impl Iterator<Item = Diagnostic> {
    let loads = model.loads.iter().enumerate();
    let idle_loads = loads.flat_map(|(position, load)| {
        let heat = temperatures(mesh, &load.action, position);
        heat.into_iter().chain(without_projection(mesh, &load.action, position))
    });
    idle_supports(model, mesh, supports)
        .chain(ground_springs(model, mesh, springs))
        .chain(bypassed_springs(model, mesh, supports, springs))
        .chain(idle_loads)
}

/// The DOFs that it gives a value other than zero.
fn acting(support: &Support) -> impl Iterator<Item = Dof> {
    support.values.iter().filter(|value| value.1 != 0.0).map(|value| value.0)
}

fn at_place(mesh: &Mesh, slip: Slip, place: &Place) -> Diagnostic {
    let nodes = mesh.nodes_of(place, "").unwrap_or_default();
    slip.at(mesh, []).at_nodes(mesh.node_ids(&nodes))
}

/// Settlements that move nothing, and supports that leave their place free. Holding a beam along x
/// is a harmless habit.
fn idle_supports(
    model: &Model,
    mesh: &Mesh,
    supports: &Supports,
) -> impl Iterator<Item = Diagnostic> {
    let is_held = |node: &usize| {
        mesh.numbering.at_node(*node).any(|own| supports.restrained.binary_search(&own).is_ok())
    };
    let all = model.supports.iter().zip(&supports.nodes).enumerate();
    all.filter_map(move |(position, (support, nodes))| {
        let path = || format!("supports[{position}]");
        let exists = |dof| match dof {
            Dof::Slope => !slopes_along(mesh, &support.place, nodes.clone()).is_empty(),
            _ => nodes.iter().any(|&node| direction_at(mesh, node, dof, support.angle).is_some()),
        };
        let named = || support.values.iter().map(|value| value.0);
        let is_loose = |node: &usize| mesh.numbering.is_connected(*node) && !is_held(node);
        let slip = match acting(support).next() {
            Some(dof) if !acting(support).any(exists) => {
                Slip::SettlementOnMissingDof { path: path(), dof }
            }
            None if !named().any(exists) && nodes.iter().any(is_loose) => {
                let dof = named().find(|&dof| dof != Dof::Ux)?;
                Slip::SupportOnMissingDof { path: path(), dof }
            }
            _ => return None,
        };
        Some(at_place(mesh, slip, &support.place))
    })
}

fn ground_springs(
    model: &Model,
    mesh: &Mesh,
    springs: &[GroundSpring],
) -> impl Iterator<Item = Diagnostic> {
    let effective: BTreeSet<usize> = springs.iter().map(|spring| spring.entry).collect();
    model.springs.iter().enumerate().filter_map(move |(position, spring)| {
        let dof = acting(spring).next().filter(|_| !effective.contains(&position))?;
        let slip = Slip::SpringOnMissingDof { path: format!("springs[{position}]"), dof };
        Some(at_place(mesh, slip, &spring.place))
    })
}

/// A support that prescribes a displacement leaves a spring at the same place nothing to do.
fn bypassed_springs(
    model: &Model,
    mesh: &Mesh,
    supports: &Supports,
    springs: &[GroundSpring],
) -> impl Iterator<Item = Diagnostic> {
    let mut settled = BTreeSet::new();
    for (support, nodes) in model.supports.iter().zip(&supports.nodes) {
        let angle = support.angle.to_bits();
        acting(support)
            .for_each(|dof| settled.extend(nodes.iter().map(|&node| (node, dof, angle))));
    }
    springs.iter().filter_map(move |&GroundSpring { entry, attachment, dof, degrees, .. }| {
        let Attachment::Node(node) = attachment else { return None };
        settled.contains(&(node, dof, degrees.to_bits())).then(|| {
            let slip = Slip::SpringOnSettlement { path: format!("springs[{entry}]"), dof };
            slip.at(mesh, []).at_nodes(mesh.node_ids(&[node]))
        })
    })
}

/// Such as snow on a column.
fn without_projection(mesh: &Mesh, action: &Action, position: usize) -> Option<Diagnostic> {
    let Action::OnMember { element, axes: Axes::Projected, loads } = action else { return None };
    let index = mesh.element_index(element, "").ok()?;
    let axis = mesh.elements[index].mechanics.member()?.line();
    let is_lost = |q: f64, shadow: f64| q != 0.0 && shadow.abs() < 1e-9;
    let is_idle = |load: &MemberLoad| {
        matches!(load, MemberLoad::Line { values, .. }
            if values.iter().any(|q| is_lost(q.x, axis.sin) || is_lost(q.y, axis.cos)))
    };
    let slip = || Slip::NoProjection { path: format!("loads[{position}]") };
    loads.iter().any(is_idle).then(|| slip().at(mesh, [index]))
}

fn temperatures(mesh: &Mesh, action: &Action, position: usize) -> Vec<Diagnostic> {
    let path = || format!("loads[{position}]");
    let whole = |members: Vec<usize>| {
        (!members.is_empty()).then(|| Slip::HeatsWholeMember { path: path() }.at(mesh, members))
    };
    match action {
        Action::OnMember { element, loads, .. }
            if loads.iter().any(|own| {
                own.initial_strain().is_some_and(|load| !matches!(load, ElementLoad::Misfit { .. }))
            }) =>
        {
            let is_limited = |load: &MemberLoad| matches!(load, MemberLoad::Line { from, to, .. } if from.or(*to).is_some());
            let member =
                mesh.element_index(element, "").ok().filter(|_| loads.iter().any(is_limited));
            whole(member.into_iter().collect()).into_iter().collect()
        }
        Action::Heat { loads, within } => {
            let heating = |load| Heating::new(mesh, load, within.as_ref(), "").ok();
            let (mut protruding, mut warnings) = (BTreeSet::new(), Vec::new());
            for own in loads.iter().filter_map(MemberLoad::initial_strain).filter_map(heating) {
                protruding.extend(own.protruding);
                if let Some((_, Cause::MissingProperty { section, key })) = own.lacking.first() {
                    let slip = Slip::NotHeated { path: path(), section: section.clone(), key };
                    warnings.push(slip.at(mesh, own.lacking.iter().map(|own| own.0)));
                }
            }
            warnings.extend(whole(protruding.into_iter().collect()));
            warnings
        }
        _ => Vec::new(),
    }
}
