//! The edges of surfaces that no neighbour shares.

use super::Mesh;

#[derive(Clone, Copy)]
pub struct OpenEdge {
    pub element: usize,
    /// Its position among the element's edges.
    pub side: usize,
    /// Nodes of the mesh, the lower number first.
    pub ends: [usize; 2],
    pub middle: Option<usize>,
}

impl Mesh {
    /// Sorted by their ends. With `by_section`, a change of section counts as an open edge.
    pub fn open_edges(&self, by_section: bool) -> Vec<OpenEdge> {
        // Each edge waits at its lower node until its twin arrives.
        let mut waiting: Vec<Vec<OpenEdge>> = vec![Vec::new(); self.nodes.len()];
        for (element, surface) in self.surfaces() {
            let own = &self.elements[element];
            for (side, edge) in surface.patch().cell.edges().enumerate() {
                let [a, b] = edge.ends.map(|node| own.nodes[node]);
                let (ends, middle) =
                    ([a.min(b), a.max(b)], edge.middle.map(|node| own.nodes[node]));
                let is_twin = |other: &OpenEdge| {
                    (other.ends, other.middle) == (ends, middle)
                        && (!by_section || self.elements[other.element].section == own.section)
                };
                let others = &mut waiting[ends[0]];
                match others.iter().position(is_twin) {
                    Some(_) if others.len() == 1 => *others = Vec::new(),
                    Some(twin) => _ = others.swap_remove(twin),
                    None => others.push(OpenEdge { element, side, ends, middle }),
                }
            }
        }
        let mut open = waiting.concat();
        open.sort_by_key(|edge| edge.ends);
        open
    }
}
