//! The nodes that constraints tie together.

use std::collections::{BTreeMap, BTreeSet};

use super::Mesh;
use super::numbering::DofSet;
use crate::basics::Dof;
use crate::diagnostic::{Cause, Diagnostic};
use crate::model::{Constraint, Model};

impl Mesh {
    /// Finds the nodes. One that is only in rigid bodies gets every DOF that the others have.
    pub(super) fn tie(&mut self, model: &Model, needed: &mut [DofSet]) -> Result<(), Diagnostic> {
        for (entry, constraint) in model.constraints.iter().enumerate() {
            let path = format!("constraints[{entry}]");
            let nodes = constraint.nodes().map(|id| self.node_index(id, &path));
            let mut nodes: Vec<usize> = nodes.collect::<Result<_, _>>()?;
            if let Constraint::Rigid(_) = constraint {
                let mut seen = BTreeSet::new();
                nodes.retain(|&node| seen.insert(node));
            }
            self.tied_nodes.push(nodes);
        }

        let bodies: Vec<&[usize]> = self.rigid_bodies(model).collect();
        let mut bodies_at: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        for (body, nodes) in bodies.iter().enumerate() {
            for &node in nodes.iter().filter(|&&node| needed[node] == DofSet::default()) {
                bodies_at.entry(node).or_default().push(body);
            }
        }
        // Such a node passes its DOFs on to its other bodies.
        let (mut waiting, mut is_waiting) =
            (Vec::from_iter(0..bodies.len()), vec![true; bodies.len()]);
        while let Some(body) = waiting.pop() {
            for dof in Dof::SPATIAL.map(|dof| dof as usize) {
                let is_needed = bodies[body].iter().any(|&node| needed[node][dof]);
                for node in
                    bodies[body].iter().filter(|node| is_needed && bodies_at.contains_key(node))
                {
                    if !std::mem::replace(&mut needed[*node][dof], true) {
                        let others = bodies_at[node].iter();
                        waiting.extend(
                            others.filter(|&&own| !std::mem::replace(&mut is_waiting[own], true)),
                        );
                    }
                }
            }
            is_waiting[body] = false;
        }

        let is_loose = |nodes: &[usize]| needed[nodes[0]] == DofSet::default();
        for (entry, (constraint, nodes)) in
            model.constraints.iter().zip(&self.tied_nodes).enumerate()
        {
            if matches!(constraint, Constraint::Rigid(_)) && is_loose(nodes) {
                let cause = Cause::LooseRigidBody { path: format!("constraints[{entry}]") };
                return Err(Diagnostic::from(cause).at_nodes(self.node_ids(nodes)));
            }
        }
        self.rigid_only = bodies_at.into_keys().collect();
        Ok(())
    }

    /// The nodes of each.
    pub fn rigid_bodies<'a>(&'a self, model: &'a Model) -> impl Iterator<Item = &'a [usize]> {
        let all = model.constraints.iter().zip(&self.tied_nodes);
        all.filter(|own| matches!(own.0, Constraint::Rigid(_))).map(|own| &own.1[..])
    }

    /// For each node, whether a constraint names it. It is then meant to be joined in that way.
    pub fn are_tied(&self) -> Vec<bool> {
        let mut are_tied = vec![false; self.nodes.len()];
        self.tied_nodes.iter().flatten().for_each(|&node| are_tied[node] = true);
        are_tied
    }
}
