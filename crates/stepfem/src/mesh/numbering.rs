//! DOFs are numbered node by node, as one numbers them by hand.

use super::MeshElement;
use crate::basics::Dof;
use crate::basics::DofKind;
use crate::element::REGISTERED;

#[derive(Default)]
pub struct Numbering {
    /// The node and the kind of each numbered DOF.
    pub dofs: Vec<(usize, Dof)>,
    /// Whether any unknown is a force.
    pub has_forces: bool,
    /// Each node's first number, and the total at the end.
    starts: Vec<usize>,
    /// The edges that have a slope, ascending. Their DOFs follow those of all nodes.
    edges: Vec<[usize; 2]>,
}

/// In the order of [`Dof::ALL`].
pub type DofSet = [bool; Dof::ALL.len()];

/// A node gets the DOFs that its elements need.
pub fn needed_dofs(node_count: usize, elements: &[MeshElement]) -> Vec<DofSet> {
    let mut needed = vec![DofSet::default(); node_count];
    for (node, dof) in elements.iter().flat_map(dofs_of) {
        needed[node][dof as usize] = true;
    }
    needed
}

impl Numbering {
    pub fn new(needed: &[DofSet], elements: &[MeshElement]) -> Self {
        let mut numbering = Self { starts: vec![0], ..Self::default() };
        for (node, needs) in needed.iter().enumerate() {
            let kinds = Dof::ALL.iter().copied().filter(|&dof| needs[dof as usize]);
            numbering.dofs.extend(kinds.map(|dof| (node, dof)));
            numbering.starts.push(numbering.dofs.len());
        }
        numbering.dofs.shrink_to_fit();
        numbering.starts.shrink_to_fit();
        numbering.has_forces = numbering.dofs.iter().any(|(_, dof)| dof.kind() == DofKind::Force);
        if REGISTERED.has_surfaces {
            numbering.edges = elements.iter().flat_map(sloped_edges).collect();
            numbering.edges.sort_unstable();
            numbering.edges.dedup();
            numbering.dofs.extend(numbering.edges.iter().map(|ends| (ends[0], Dof::Slope)));
        }
        numbering
    }

    /// The two nodes, if the DOF belongs to an edge.
    #[inline]
    pub fn edge_of(&self, number: usize) -> Option<[usize; 2]> {
        let position =
            number.checked_sub(self.nodal_count()).filter(|_| REGISTERED.has_surfaces)?;
        self.edges.get(position).copied()
    }

    pub fn on_edge(&self, [a, b]: [usize; 2]) -> Option<usize> {
        Some(self.nodal_count() + self.edges.binary_search(&[a.min(b), a.max(b)]).ok()?)
    }

    pub fn count(&self) -> usize {
        self.dofs.len()
    }

    /// Without the slopes of edges and the inner DOFs of elements, which belong to no node.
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

    pub fn code_numbers(&self, element: &MeshElement) -> Vec<usize> {
        let mut numbers = Vec::with_capacity(element.nodes.len() * element.kind.dofs.len());
        numbers.extend(dofs_of(element).filter_map(|(node, dof)| self.number(node, dof)));
        numbers.extend(sloped_edges(element).filter_map(|ends| self.on_edge(ends)));
        numbers
    }
}

fn dofs_of(element: &MeshElement) -> impl Iterator<Item = (usize, Dof)> {
    element.nodes.iter().flat_map(|&node| element.kind.dofs.iter().map(move |&dof| (node, dof)))
}

fn sloped_edges(element: &MeshElement) -> impl Iterator<Item = [usize; 2]> {
    let edges = (!element.kind.edge_dofs.is_empty()).then(|| element.edges());
    edges.into_iter().flatten().map(|[a, b]| [a.min(b), a.max(b)])
}
