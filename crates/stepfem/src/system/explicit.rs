//! The same structure with every node and element listed, and everything placed by their ids.

use super::loads::placing::{Placed, place};
use crate::basics::Point;
use crate::diagnostic::Diagnostic;
use crate::element::ElementLoad;
use crate::mesh::Mesh;
use crate::model::{Action, Axes, Load, MemberLoad, Model, Place, Support};

/// A line of springs stays as it is, since no element can hold it. So does a model with surfaces,
/// whose regions are worth more than their thousands of elements.
pub fn explicit(model: &Model) -> Result<Model, Diagnostic> {
    let mesh = Mesh::new(model)?;
    let mut plain = model.clone();
    if mesh.has_surfaces() {
        return Ok(plain);
    }
    (plain.nodes, plain.elements, plain.regions) = (mesh.nodes.clone(), Vec::new(), Vec::new());
    for (mut element, span) in mesh.listed_elements(model)? {
        if let Some(part) =
            span.and_then(|span| model.sections[&element.section].tapered_part(span))
        {
            element.section = format!("{} {}", element.section, element.id);
            while plain.sections.contains_key(&element.section) {
                element.section.push('′');
            }
            plain.sections.insert(element.section.clone(), part.into());
        }
        plain.elements.push(element);
    }
    plain.supports = at_nodes(&mesh, &model.supports, "supports")?;
    plain.springs = at_nodes(&mesh, &model.springs, "springs")?;
    for (position, mass) in plain.masses.iter_mut().enumerate() {
        let nodes = mesh.nodes_of(&mass.place, &format!("masses[{position}]"))?;
        mass.place = Place::Node(mesh.nodes[nodes[0]].id.clone());
    }
    plain.loads.clear();
    for (position, load) in model.loads.iter().enumerate() {
        let placed = match load.action {
            Action::AtPoint { .. } | Action::OnLine { .. } | Action::Heat { .. } => {
                place(&mesh, &[], &load.action, &format!("loads[{position}]"))?
            }
            _ => Vec::new(),
        };
        let actions: Vec<_> =
            placed.into_iter().filter_map(|placed| action(&mesh, placed)).collect();
        let actions = if actions.is_empty() { vec![load.action.clone()] } else { actions };
        plain
            .loads
            .extend(actions.into_iter().map(|action| Load { case: load.case.clone(), action }));
    }
    Ok(plain)
}

fn at_nodes(mesh: &Mesh, supports: &[Support], list: &str) -> Result<Vec<Support>, Diagnostic> {
    let mut plain = Vec::new();
    for (position, support) in supports.iter().enumerate() {
        if list == "springs" && matches!(support.place, Place::On(_)) {
            plain.push(support.clone());
            continue;
        }
        let nodes = mesh.nodes_of(&support.place, &format!("{list}[{position}]"))?;
        plain.extend(mesh.node_ids(&nodes).map(|id| Support {
            place: Place::Node(id.clone()),
            edge: None,
            ..support.clone()
        }));
    }
    Ok(plain)
}

fn action(mesh: &Mesh, placed: Placed) -> Option<Action> {
    let (element, load) = match placed {
        Placed::OnDof(number, force) => {
            let (node, dof) = mesh.numbering.dofs[number];
            return Some(Action::AtNode {
                node: mesh.nodes[node].id.clone(),
                forces: vec![(dof, force)],
            });
        }
        Placed::Inside(element, load) => (&mesh.elements[element], load),
    };
    let load = match load {
        ElementLoad::Point { dof, distance, force } => {
            MemberLoad::Point { distance, forces: vec![(dof, force)] }
        }
        ElementLoad::Line { dof, range: [from, to], values } => {
            let length = element.mechanics.axis()?.length;
            MemberLoad::Line {
                from: (from > mesh.tolerance()).then_some(from),
                to: (to < length - mesh.tolerance()).then_some(to),
                values: values.map(|value| Point::ith(dof.axis(), value)),
            }
        }
        ElementLoad::Temperature { rise } => MemberLoad::Temperature { rise },
        ElementLoad::Gradient { difference } => MemberLoad::Gradient { difference },
        ElementLoad::Misfit { excess } => MemberLoad::Misfit { excess },
        _ => return None,
    };
    Some(Action::OnMember { element: element.id.clone(), axes: Axes::Global, loads: vec![load] })
}
