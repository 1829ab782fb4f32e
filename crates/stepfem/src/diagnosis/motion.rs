//! Describing a mechanism: what moves, where elimination breaks down, and what would stop it.

use std::collections::HashSet;

use nalgebra::Matrix3;
use serde::Serialize;

use super::mechanism::Structure;
use super::{Cause, Diagnostic, connectivity};
use crate::dof::Dof;
use crate::mesh::MeshElement;
use crate::model::{Id, Point};
use crate::system::sparse::SymmetricMatrix;

/// A node that makes less than this share of the largest movement is at rest.
const AT_REST: f64 = 1e-6;
/// A joint whose sides part by less than this share of it stays closed.
const GAPING: f64 = 2e-3;
/// Of a larger system, only the zero pivot is named.
const MOST_PIVOTS: usize = 40;

/// A motion that strains nothing.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Mechanism {
    /// Scaled so that the largest shift is 1, or the largest turn if nothing shifts.
    pub motion: Vec<NodalValue>,
    /// Whether all nodes move as one body.
    pub is_rigid: bool,
    /// Of Gaussian elimination in the order of the DOFs. The last is the one that vanishes.
    pub pivots: Vec<NodalValue>,
    /// None where the reactions cannot be counted.
    pub counting: Option<Counting>,
    /// The DOF that moves most. A support there would stop this motion.
    pub hold: NodalValue,
    /// The element and node of the hinge that opens most. Closing it would do the same.
    pub hinge: Option<[String; 2]>,
}

/// A value at one DOF of a node.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct NodalValue {
    pub node: String,
    pub dof: Dof,
    pub value: f64,
}

/// Unknown forces against conditions of equilibrium.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Counting {
    pub reactions: usize,
    pub forces: usize,
    pub equations: usize,
    /// The degree of static indeterminacy.
    pub degree: i32,
}

impl Structure<'_> {
    /// None if a bedding or a line of springs gives countless reactions, or a surface countless forces.
    pub fn counting(&self) -> Option<Counting> {
        let elements = &self.mesh.elements;
        if self.mesh.has_surfaces()
            || self.mesh.is_mixed()
            || self.springs.iter().any(|spring| spring.is_spread())
            || elements.iter().any(|element| element.mechanics.bedding_stiffness().is_some())
        {
            return None;
        }
        let equations = self.mesh.numbering.count() - self.reduction.idle.len();
        let reactions = equations - self.reduction.free.len() + self.springs.len();
        let forces = elements.iter().map(|element| element.mechanics.force_count()).sum();
        let degree = (reactions + forces) as i32 - equations as i32;
        Some(Counting { reactions, forces, equations, degree })
    }

    /// `motion` is in global axes.
    pub(super) fn describe(&self, motion: &[f64], reduced: &SymmetricMatrix) -> Diagnostic {
        let (mesh, dofs) = (self.mesh, &self.mesh.numbering.dofs);
        let least = AT_REST * mesh.extent(motion);
        let moves = |values: &[f64], dof: usize| (values[dof] * mesh.lever(dof)).abs() > least;
        let moving: Vec<usize> =
            (0..mesh.numbering.nodal_count()).filter(|&dof| moves(motion, dof)).collect();
        let shifts = moving.iter().any(|&dof| dofs[dof].1.is_shift());
        let telling = || moving.iter().copied().filter(|&dof| dofs[dof].1.is_shift() == shifts);
        // Of values that are equal but for round-off, the first counts.
        let most = telling()
            .reduce(|a, b| if motion[b].abs() > motion[a].abs() * (1.0 + AT_REST) { b } else { a })
            .unwrap_or_default();
        let scaled = |dof: usize| self.nodal(dof, motion[dof] / motion[most]);

        // The equations up to the last DOF that moves already allow the whole motion.
        let turned = self.reduction.to_support_axes(motion);
        let last = self.reduction.free.iter().rposition(|&dof| moves(&turned, dof));
        let mechanism = Mechanism {
            motion: moving.iter().map(|&dof| scaled(dof)).collect(),
            is_rigid: shifts && self.is_rigid(motion, least),
            pivots: self.pivots(reduced, last.unwrap_or_default()),
            counting: self.counting(),
            hold: scaled(most),
            hinge: self.widest_hinge(motion, least / mesh.size),
        };
        let mut nodes: Vec<usize> = telling().map(|dof| dofs[dof].0).collect();
        nodes.dedup();
        let involved: HashSet<&str> =
            mechanism.motion.iter().map(|part| part.node.as_str()).collect();
        let is_involved = |id: &Id| involved.contains(id.as_str());
        let suspect = connectivity::open_joints(mesh).find(|joint| {
            joint.nodes().iter().any(is_involved)
                && self.gapes(joint, motion).unwrap_or(!mechanism.is_rigid)
        });
        Diagnostic::from(Cause::Mechanism(Box::new(mechanism), suspect))
            .at_nodes(mesh.node_ids(&nodes))
    }

    /// Whether the motion parts the two sides of an open joint. Only then would closing it help.
    /// None for a joint on a surface.
    fn gapes(&self, joint: &Diagnostic, motion: &[f64]) -> Option<bool> {
        let mesh = self.mesh;
        // A node that just misses its place also moves a little differently.
        let least = GAPING * mesh.extent(motion);
        let index = |id: &Id| mesh.node_index(id, "").ok();
        let (first, others) = joint.nodes().split_first()?;
        let node = index(first)?;
        // The other side is a share of the way between two nodes.
        let parts_from = |ends: [usize; 2], share: f64| {
            let gap = |own: usize| {
                let value =
                    |end| Some(motion[mesh.numbering.number(end, mesh.numbering.dofs[own].1)?]);
                let other = (1.0 - share) * value(ends[0])? + share * value(ends[1])?;
                Some((motion[own] - other).abs() * mesh.lever(own))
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

    fn nodal(&self, number: usize, value: f64) -> NodalValue {
        let (node, dof) = self.mesh.numbering.dofs[number];
        NodalValue { node: self.mesh.nodes[node].id.to_string(), dof, value }
    }

    /// Up to the first that vanishes, which is at `last` or before it.
    fn pivots(&self, reduced: &SymmetricMatrix, last: usize) -> Vec<NodalValue> {
        let free = &self.reduction.free;
        let mut pivots = Vec::new();
        let mut zero = last;
        if last < MOST_PIVOTS && !self.mesh.is_mixed() {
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
                pivots.push(self.nodal(free[k], pivot_row[k]));
            }
        }
        pivots.push(self.nodal(free[zero], 0.0));
        pivots
    }

    fn widest_hinge(&self, motion: &[f64], least: f64) -> Option<[String; 2]> {
        let mut widest: (f64, Option<(&MeshElement, usize)>) = (least, None);
        for element in &self.mesh.elements {
            let Some(member) = element.mechanics.member() else { continue };
            for end in (0..2).filter(|&end| member.hinges()[end]) {
                let node = element.nodes[end];
                let own = member.shape(0.0, Dof::Rz)?.dot(&element.gather(motion));
                let number = self.mesh.numbering.number(node, Dof::Rz)?;
                let opening = (own - motion[number]).abs();
                // Where all members are hinged, closing one hinge joins it to nothing.
                if opening > widest.0 * (1.0 + AT_REST) && !self.reduction.is_idle(number) {
                    widest = (opening, Some((element, node)));
                }
            }
        }
        let (element, node) = widest.1?;
        Some([element.id.to_string(), self.mesh.nodes[node].id.to_string()])
    }

    fn is_rigid(&self, motion: &[f64], least: f64) -> bool {
        let mesh = self.mesh;
        let mut shifts = vec![Point::zeros(); mesh.nodes.len()];
        for (&(node, dof), &value) in mesh.numbering.dofs.iter().zip(motion) {
            if dof.is_shift() {
                shifts[node][dof.axis()] = value;
            }
        }
        let joints: Vec<usize> =
            (0..mesh.nodes.len()).filter(|&node| mesh.numbering.is_connected(node)).collect();
        let arm = |node: usize| mesh.nodes[node].position - mesh.nodes[joints[0]].position;
        let relative = |node: usize| shifts[node] - shifts[joints[0]];
        let moment: Point = joints.iter().map(|&node| arm(node).cross(&relative(node))).sum();
        let spread: Matrix3<f64> =
            joints.iter().map(|&node| arm(node) * arm(node).transpose()).sum();
        // The little extra settles the turn about a line on which all nodes lie.
        let inertia =
            Matrix3::identity() * (1.0 + 1e-10) - spread / spread.trace().max(f64::MIN_POSITIVE);
        let turn = inertia.try_inverse().unwrap_or_default() * moment
            / spread.trace().max(f64::MIN_POSITIVE);
        joints.iter().all(|&node| (turn.cross(&arm(node)) - relative(node)).amax() <= least)
    }
}
