//! DOFs are numbered node by node, as one numbers them by hand.

use super::MeshElement;
use crate::dof::Dof;

#[derive(Default)]
pub struct Numbering {
    /// The node and the kind of each numbered DOF.
    pub dofs: Vec<(usize, Dof)>,
    /// Each node's first number, and the total at the end.
    starts: Vec<usize>,
}

impl Numbering {
    /// A node gets the DOFs that its elements need.
    pub fn new(node_count: usize, elements: &[MeshElement]) -> Self {
        let mut needed = vec![[false; Dof::WITH_CURVATURES.len()]; node_count];
        for (node, dof) in elements.iter().flat_map(dofs_of) {
            needed[node][dof as usize] = true;
        }
        let mut numbering = Self { dofs: Vec::new(), starts: vec![0] };
        for (node, needs) in needed.iter().enumerate() {
            let kinds = Dof::WITH_CURVATURES.into_iter().filter(|&dof| needs[dof as usize]);
            numbering.dofs.extend(kinds.map(|dof| (node, dof)));
            numbering.starts.push(numbering.dofs.len());
        }
        numbering
    }

    pub fn count(&self) -> usize {
        self.dofs.len()
    }

    /// Without the rotations of hinged ends, which belong to no node.
    pub fn nodal_count(&self) -> usize {
        self.starts[self.starts.len() - 1]
    }

    pub fn at_node(&self, node: usize) -> std::ops::Range<usize> {
        self.starts[node]..self.starts[node + 1]
    }

    pub fn is_connected(&self, node: usize) -> bool {
        !self.at_node(node).is_empty()
    }

    pub fn number(&self, node: usize, dof: Dof) -> Option<usize> {
        self.at_node(node).find(|&number| self.dofs[number].1 == dof)
    }

    pub fn incidence(&self, element: &MeshElement) -> Vec<usize> {
        let mut numbers = Vec::with_capacity(element.nodes.len() * element.kind.dofs.len());
        numbers.extend(dofs_of(element).filter_map(|(node, dof)| self.number(node, dof)));
        numbers
    }
}

fn dofs_of(element: &MeshElement) -> impl Iterator<Item = (usize, Dof)> {
    element.nodes.iter().flat_map(|&node| element.kind.dofs.iter().map(move |&dof| (node, dof)))
}
