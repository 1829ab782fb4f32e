//! The edges of surfaces: those that no neighbour shares, and those with a DOF of their own.

use super::Mesh;
use crate::basics::geometry::PlanePoint;
use crate::basics::{Dof, Point};
use crate::element::isoparametric::edge_normal;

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
    /// Its node, or the middle of its edge.
    pub fn place_of(&self, number: usize) -> Point {
        let [a, b] = self.numbering.edge_of(number).unwrap_or([self.numbering.dofs[number].0; 2]);
        self.nodes[a].position.lerp(&self.nodes[b].position, 0.5)
    }

    /// If the DOF is the slope of an edge: the direction in which it rises.
    pub fn slope_direction(&self, number: usize) -> Option<PlanePoint> {
        let [a, b] = self.numbering.edge_of(number)?.map(|node| self.nodes[node].position.xy());
        Some(edge_normal(a, b))
    }

    /// A force on a DOF, as it is reported. The moment on an edge goes in halves to its two nodes.
    pub fn on_nodes(&self, number: usize, force: f64) -> Vec<(usize, f64)> {
        let (Some(ends), Some(across)) =
            (self.numbering.edge_of(number), self.slope_direction(number))
        else {
            return vec![(number, force)];
        };
        let parts = ends
            .into_iter()
            .flat_map(|node| [(node, Dof::Rx, across.y), (node, Dof::Ry, -across.x)]);
        let half = |(node, dof, coefficient): (usize, Dof, f64)| {
            Some((self.numbering.number(node, dof)?, force * coefficient / 2.0))
        };
        parts.filter(|part| part.2 != 0.0).filter_map(half).collect()
    }

    /// The same for a whole vector.
    pub fn forces_on_nodes(&self, forces: &[f64]) -> Vec<f64> {
        let mut nodal = forces.to_vec();
        for number in (0..forces.len()).filter(|&number| self.numbering.edge_of(number).is_some()) {
            let force = std::mem::take(&mut nodal[number]);
            self.on_nodes(number, force).into_iter().for_each(|(dof, part)| nodal[dof] += part);
        }
        nodal
    }

    /// Sorted by their ends. With `by_section`, a change of section or a fold counts as an open edge.
    pub fn open_edges(&self, by_section: bool) -> Vec<OpenEdge> {
        // Each edge waits at its lower node until its twin arrives.
        let mut waiting: Vec<Vec<OpenEdge>> = vec![Vec::new(); self.nodes.len()];
        for (element, surface) in self.surfaces() {
            let own = &self.elements[element];
            let is_border = |other: usize| {
                let planes = self.elements[other]
                    .surface()
                    .and_then(|other| other.plane())
                    .zip(surface.plane());
                self.elements[other].section != own.section
                    || planes.is_some_and(|(a, b)| !a.continues(b))
            };
            for (side, edge) in surface.geometry().cell.edges().enumerate() {
                let [a, b] = edge.ends.map(|node| own.nodes[node]);
                let (ends, middle) =
                    ([a.min(b), a.max(b)], edge.middle.map(|node| own.nodes[node]));
                let is_twin = |other: &OpenEdge| {
                    (other.ends, other.middle) == (ends, middle)
                        && !(by_section && is_border(other.element))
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
