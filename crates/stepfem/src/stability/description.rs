//! Describing a mechanism: what moves, where elimination breaks down, and what would stop it.

use std::collections::HashSet;

use nalgebra::Matrix3;

use crate::basics::{Dof, Id, Point};
use crate::diagnostic::{Cause, Counting, Diagnostic, Mechanism, NodalValue};
use crate::element::REGISTERED;
use crate::mesh::MeshElement;
use crate::mesh::Release;
use crate::mesh::checks::connectivity;
use crate::system::Discretisation;

/// A node that makes less than this fraction of the largest movement is at rest.
const AT_REST: f64 = 1e-6;
/// A joint whose sides part by less than this fraction of it stays closed.
const GAPING: f64 = 2e-3;
/// Of a larger system, only the zero pivot is named.
const MOST_PIVOTS: usize = 40;

/// None if a bedding or a line of springs gives countless reactions, or a surface countless forces.
pub fn counting(system: &Discretisation) -> Option<Counting> {
    let elements = &system.mesh.elements;
    if system.mesh.has_surfaces()
        || system.mesh.has_force_unknowns()
        || system.springs.iter().any(|spring| spring.is_spread())
        || elements.iter().any(|element| element.mechanics.bedding_stiffness().is_some())
    {
        return None;
    }
    let equations = system.mesh.numbering.count() - system.constraints.idle.len();
    let reactions = equations - system.constraints.free.len() - system.constraints.dependent.len()
        + system.springs.len();
    let constraints = system.constraints.dependent.len();
    let forces = elements.iter().map(|element| element.mechanics.force_count()).sum();
    let degree = (reactions + constraints + forces) as i32 - equations as i32;
    Some(Counting { reactions, constraints, forces, equations, degree })
}

/// `motion` is in global axes.
pub fn mechanism(system: &Discretisation, motion: &[f64]) -> Diagnostic {
    let (mesh, dofs) = (&system.mesh, &system.mesh.numbering.dofs);
    let least = AT_REST * mesh.extent(motion);
    let moves = |values: &[f64], dof: usize| (values[dof] * mesh.length_scale(dof)).abs() > least;
    let moving: Vec<usize> =
        (0..mesh.numbering.nodal_count()).filter(|&dof| moves(motion, dof)).collect();
    let translations = moving.iter().any(|&dof| dofs[dof].1.is_translation());
    let telling =
        || moving.iter().copied().filter(|&dof| dofs[dof].1.is_translation() == translations);
    // Of values that are equal but for round-off, the first counts.
    let most = telling()
        .reduce(|a, b| if motion[b].abs() > motion[a].abs() * (1.0 + AT_REST) { b } else { a })
        .unwrap_or_default();
    let scaled = |dof: usize| nodal(system, dof, motion[dof] / motion[most]);

    // The equations up to the last DOF that moves already allow the whole motion.
    let local = system.constraints.to_local_axes(motion);
    let last = system.constraints.free.iter().rposition(|&dof| moves(&local, dof));
    // Hinges are everywhere in a frame, so another release is the likelier cause.
    let mut open = open_releases(system, motion, least);
    if open.iter().any(|own| !own.2.is_hinge) {
        open.retain(|own| !own.2.is_hinge);
    }
    let widest = open.iter().reduce(|a, b| if b.3 > a.3 * (1.0 + AT_REST) { b } else { a });
    let mechanism = Mechanism {
        motion: moving.iter().map(|&dof| scaled(dof)).collect(),
        is_rigid: translations
            && widest.is_none_or(|own| own.2.is_hinge)
            && is_rigid(system, motion, least),
        pivots: pivots(system, last.unwrap_or_default()),
        counting: counting(system),
        hold: scaled(most),
        hinge: widest.map(|own| [own.0.id.to_string(), mesh.nodes[own.1].id.to_string()]),
        release: widest.filter(|own| !own.2.is_hinge).map(|own| own.2.dof),
    };
    let mut nodes: Vec<usize> = telling().map(|dof| dofs[dof].0).collect();
    nodes.dedup();
    let involved: HashSet<&str> = mechanism.motion.iter().map(|part| part.node.as_str()).collect();
    let is_involved = |id: &Id| involved.contains(id.as_str());
    let suspect = connectivity::open_joints(mesh).find(|joint| {
        joint.nodes().iter().any(is_involved)
            && gapes(system, joint, motion).unwrap_or(!mechanism.is_rigid)
    });
    let mut released: Vec<&Id> =
        open.iter().filter(|own| !own.2.is_hinge).map(|own| &own.0.id).collect();
    released.dedup();
    Diagnostic::from(Cause::Mechanism(Box::new(mechanism), suspect))
        .at_nodes(mesh.node_ids(&nodes))
        .at_elements(released)
}

/// Whether the motion parts the two sides of an open joint. Only then would closing it help.
/// None for a joint on a surface.
fn gapes(system: &Discretisation, joint: &Diagnostic, motion: &[f64]) -> Option<bool> {
    let mesh = &system.mesh;
    // A node that just misses its place also moves a little differently.
    let least = GAPING * mesh.extent(motion);
    let index = |id: &Id| mesh.node_index(id, "").ok();
    let (first, others) = joint.nodes().split_first()?;
    let node = index(first)?;
    // The other side is a fraction of the way between two nodes.
    let parts_from = |ends: [usize; 2], fraction: f64| {
        let gap = |own: usize| {
            let value = |end| Some(motion[mesh.numbering.number(end, mesh.numbering.dofs[own].1)?]);
            let other = (1.0 - fraction) * value(ends[0])? + fraction * value(ends[1])?;
            Some((motion[own] - other).abs() * mesh.length_scale(own))
        };
        mesh.numbering.at_node(node).filter_map(gap).any(|gap| gap > least)
    };
    let Some(element) = joint.elements().first() else {
        // A support on a node that nothing joins holds nothing.
        let is_loose = |node: usize| !mesh.numbering.is_connected(node);
        let mut others = others.iter().filter_map(index);
        return Some(
            is_loose(node) || others.any(|own| is_loose(own) || parts_from([own; 2], 0.0)),
        );
    };
    let element = &mesh.elements[mesh.element_index(element, "").ok()?];
    let (length, ends) = (element.mechanics.axis()?.length, element.ends());
    let distance = (mesh.nodes[node].position - mesh.nodes[ends[0]].position).norm();
    Some(parts_from(ends, distance / length))
}

fn nodal(system: &Discretisation, number: usize, value: f64) -> NodalValue {
    let (node, dof) = system.mesh.numbering.dofs[number];
    NodalValue { node: system.mesh.nodes[node].id.to_string(), dof, value }
}

/// Up to the first that vanishes, which is at `last` or before it.
fn pivots(system: &Discretisation, last: usize) -> Vec<NodalValue> {
    let free = &system.constraints.free;
    let mut pivots = Vec::new();
    let mut zero = last;
    if last < MOST_PIVOTS && !system.mesh.has_force_unknowns() {
        let reduced = system.reduced_stiffness();
        let mut rows = reduced.select(&(0..last).collect::<Vec<_>>()).to_rows();
        for (k, diagonal) in reduced.diagonal().into_iter().enumerate().take(last) {
            let pivot_row = rows[k].clone();
            if pivot_row[k] <= 1e-13 * diagonal {
                zero = k;
                break;
            }
            for row in &mut rows[k + 1..] {
                let multiple = row[k] / pivot_row[k];
                row.iter_mut().zip(&pivot_row).for_each(|(own, of)| *own -= multiple * of);
            }
            pivots.push(nodal(system, free[k], pivot_row[k]));
        }
    }
    pivots.push(nodal(system, free[zero], 0.0));
    pivots
}

/// The releases that the motion opens, each with its element, its node and the width of its gap.
fn open_releases<'a>(
    system: &'a Discretisation,
    motion: &[f64],
    least: f64,
) -> Vec<(&'a MeshElement, usize, Release, f64)> {
    let (mesh, mut open) = (&system.mesh, Vec::new());
    for element in &mesh.elements {
        let Some(member) = element.mechanics.member().filter(|_| REGISTERED.has_bending) else {
            continue;
        };
        for (node, release) in element.releases() {
            let distance = release.end as f64 * member.line().length;
            let alike = Dof::SPATIAL.into_iter().filter(|dof| dof.kind() == release.dof.kind());
            let (mut gap, mut is_idle) = (0.0, false);
            for dof in alike.filter(|dof| release.direction[dof.axis()] != 0.0) {
                let Some((own, number)) =
                    member.shape(distance, dof).zip(mesh.numbering.number(node, dof))
                else {
                    continue;
                };
                gap += (own.dot(&element.gather(motion)) - motion[number])
                    * release.direction[dof.axis()]
                    * mesh.length_scale(number);
                is_idle |= system.constraints.has_idle_part(number);
            }
            // Where all members have that release, closing one joins it to nothing.
            open.extend((gap.abs() > least && !is_idle).then_some((
                element,
                node,
                release,
                gap.abs(),
            )));
        }
    }
    open
}

fn is_rigid(system: &Discretisation, motion: &[f64], least: f64) -> bool {
    let mesh = &system.mesh;
    let mut translations = vec![Point::zeros(); mesh.nodes.len()];
    for (&(node, dof), &value) in mesh.numbering.dofs.iter().zip(motion) {
        if dof.is_translation() {
            translations[node][dof.axis()] = value;
        }
    }
    let joints: Vec<usize> =
        (0..mesh.nodes.len()).filter(|&node| mesh.numbering.is_connected(node)).collect();
    let arm = |node: usize| mesh.nodes[node].position - mesh.nodes[joints[0]].position;
    let relative = |node: usize| translations[node] - translations[joints[0]];
    let moment: Point = joints.iter().map(|&node| arm(node).cross(&relative(node))).sum();
    let spread: Matrix3<f64> = joints.iter().map(|&node| arm(node) * arm(node).transpose()).sum();
    // The little extra settles the rotation about a line on which all nodes lie.
    let inertia =
        Matrix3::identity() * (1.0 + 1e-10) - spread / spread.trace().max(f64::MIN_POSITIVE);
    let rotation =
        inertia.try_inverse().unwrap_or_default() * moment / spread.trace().max(f64::MIN_POSITIVE);
    joints.iter().all(|&node| (rotation.cross(&arm(node)) - relative(node)).amax() <= least)
}
