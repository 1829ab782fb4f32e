//! The reactions of lines of supports and springs, as forces per length.
//!
//! The solution has them as single forces, at nodes or Gauss points. Left so, they would make the
//! forces in a cut across the line jump from node to node, even under a constant stress.
//!
//! On the edge of a Kirchhoff plate, a force per length has nodal moments too, as q·ℓ²/12 on a beam.
//! Those belong to that force, and only the rest of a nodal moment is spread as a couple.

use std::collections::BTreeMap;

use super::free_body::{NodalForces, Resultant, by_node, straight, unit};
use crate::basics::geometry::PlanePoint;
use crate::basics::{Dof, gauss};
use crate::element::ElementLoad;
use crate::element::cell::Natural;
use crate::element::surface::LINE_POINTS;
use crate::mesh::Mesh;
use crate::model::{Place, Support};
use crate::system::springs::{Attachment, GroundSpring, direction};

#[derive(Default)]
pub struct LineReactions {
    by_element: BTreeMap<usize, Vec<LineReaction>>,
    /// For each node on a line of supports.
    around: BTreeMap<usize, Around>,
}

#[derive(Default)]
struct Around {
    surfaces: Vec<usize>,
    edges: Vec<HeldEdge>,
}

/// One direction in which an edge at a node is held.
#[derive(Clone, Copy)]
struct HeldEdge {
    length: f64,
    direction: Resultant,
    /// In that direction: the nodal moment of a unit force per length along z on this edge.
    moment: f64,
}

/// A single force on an element, which stands for forces along a line there.
pub struct LineReaction {
    /// In global axes.
    pub direction: Resultant,
    pub at: Natural,
    /// a + b·s + c·s², from the element's first node.
    pub curve: [PlanePoint; 3],
    /// Its own place on that curve.
    s: f64,
    /// How many such forces the curve has.
    count: usize,
    source: Source,
}

enum Source {
    Support {
        node: usize,
        edge_length: f64,
    },
    /// The nodal moment that goes with the force per length on one edge.
    Consistent {
        node: usize,
        moment: f64,
    },
    Spring(GroundSpring),
}

impl LineReaction {
    /// Per unit of s: the polynomial Σ (n + ½)·Pₙ(own s)·Pₙ(s), after Legendre. It does the same work
    /// as the unit force on every polynomial of its degree, so it has the same resultant.
    pub fn density(&self, s: f64) -> f64 {
        let term = |n| (n as f64 + 0.5) * gauss::legendre(n, self.s).0 * gauss::legendre(n, s).0;
        (0..self.count).map(term).sum()
    }
}

/// Of a turned DOF, as far as the element has it.
fn direction_on(dofs: &[Dof], dof: Dof, degrees: f64) -> Resultant {
    let parts = direction(dof, degrees).into_iter().filter(|part| dofs.contains(&part.0));
    parts.map(|(dof, fraction)| unit(dof) * fraction).sum()
}

impl LineReactions {
    pub fn new(mesh: &Mesh, supports: &[Support], springs: &[GroundSpring]) -> Self {
        let mut all = Self::default();
        all.add_supports(mesh, supports);
        for spring in springs {
            let Attachment::OnSurface { element, at, piece } = spring.attachment else { continue };
            let own = &mesh.elements[element];
            let Some(surface) = own.surface() else { continue };
            let geometry = surface.geometry();
            let [start, end] = piece.map(|point| surface.flatten(&point) - geometry.points[0]);
            let curve @ [middle, half, _] = straight(start, end);
            all.by_element.entry(element).or_default().push(LineReaction {
                direction: direction_on(own.kind.dofs, spring.dof, spring.degrees),
                at,
                curve,
                s: (geometry.about_first_node().point(at) - middle).dot(&half)
                    / half.norm_squared(),
                count: LINE_POINTS,
                source: Source::Spring(spring.clone()),
            });
        }
        all
    }

    fn add_supports(&mut self, mesh: &Mesh, supports: &[Support]) {
        let mut holders = vec![Vec::new(); mesh.nodes.len()];
        for (position, support) in supports.iter().enumerate() {
            if let Place::On(_) = support.place {
                let nodes = mesh.nodes_of(&support.place, "").unwrap_or_default();
                nodes.into_iter().for_each(|node| holders[node].push(position));
            }
        }
        for (element, surface) in mesh.surfaces() {
            let (own, cell) = (&mesh.elements[element], surface.geometry().cell);
            for &node in own.nodes.iter().filter(|&&node| !holders[node].is_empty()) {
                self.around.entry(node).or_default().surfaces.push(element);
            }
            for edge in cell.edges() {
                let places =
                    [(Some(edge.ends[0]), -1.0), (edge.middle, 0.0), (Some(edge.ends[1]), 1.0)];
                let places = || places.iter().filter_map(|&(i, s)| Some((i?, s)));
                let holds_all = |position: &&usize| {
                    places().all(|(i, _)| holders[own.nodes[i]].contains(position))
                };
                let held = holders[own.nodes[edge.ends[0]]].iter().filter(holds_all);
                let directions = held.map(|&position| &supports[position]).flat_map(|support| {
                    support
                        .values
                        .iter()
                        .map(|held| direction_on(own.kind.dofs, held.0, support.angle))
                });
                for direction in directions.filter_map(|own| own.try_normalize(1e-9)) {
                    let curve = surface.geometry().about_first_node().curve(edge);
                    let edge_length = 2.0 * curve[1].norm();
                    let unit_load = surface.has_edge_forces().then(|| {
                        let ends = [curve[0] - curve[1], curve[0] + curve[1]];
                        let load = ElementLoad::Strip { dof: Dof::Uz, ends, values: [1.0; 2] };
                        Some(by_node(mesh, element, &own.mechanics.load_vector(&load).ok()?))
                    });
                    let turning = direction - unit(Dof::Uz) * direction[Dof::Uz as usize];
                    for (i, s) in places() {
                        let node = own.nodes[i];
                        let moment =
                            unit_load.iter().flatten().map(|all| all[i].1.dot(&turning)).sum();
                        let held = HeldEdge { length: edge_length, direction, moment };
                        self.around.entry(node).or_default().edges.push(held);
                        let mut add = |count, source| {
                            let reaction = LineReaction {
                                direction,
                                at: cell.nodes()[i],
                                curve,
                                s,
                                count,
                                source,
                            };
                            self.by_element.entry(element).or_default().push(reaction);
                        };
                        add(cell.degree() + 1, Source::Support { node, edge_length });
                        if moment != 0.0 {
                            // Spread evenly, those of the two ends cancel.
                            add(1, Source::Consistent { node, moment });
                        }
                    }
                }
            }
        }
    }

    pub fn of(&self, element: usize) -> &[LineReaction] {
        self.by_element.get(&element).map_or(&[], Vec::as_slice)
    }

    /// The edges at a node share its reaction by their lengths. What members and loads bring straight
    /// to the node does not pass through the surface, and is left out.
    pub fn force(&self, reaction: &LineReaction, nodal: &mut NodalForces) -> f64 {
        let (node, edge_length) = match &reaction.source {
            Source::Spring(spring) => return spring.force(nodal.stressed.u),
            Source::Consistent { node, moment } => return moment * self.per_length(*node, nodal),
            Source::Support { node, edge_length } => (*node, edge_length),
        };
        let (force, length) = self.reaction(node, &reaction.direction, nodal);
        let edges = self.around[&node].edges.iter();
        let consistent: f64 =
            edges.map(|own| own.moment * own.direction.dot(&reaction.direction)).sum();
        (force - consistent * self.per_length(node, nodal)) * edge_length / length
    }

    /// The reaction along z at a node, per length. Half of each edge belongs to the node.
    fn per_length(&self, node: usize, nodal: &mut NodalForces) -> f64 {
        let (force, length) = self.reaction(node, &unit(Dof::Uz), nodal);
        if length > 0.0 { 2.0 * force / length } else { 0.0 }
    }

    /// In one direction: the reaction on the surfaces at a node, and the length of its held edges.
    fn reaction(&self, node: usize, direction: &Resultant, nodal: &mut NodalForces) -> (f64, f64) {
        let (around, mut force) = (&self.around[&node], 0.0);
        for &element in &around.surfaces {
            let forces = nodal.on(element).iter().filter(|own| own.0 == node);
            force += forces.map(|own| own.1.dot(direction)).sum::<f64>();
        }
        let lengths =
            around.edges.iter().map(|own| own.length * own.direction.dot(direction).powi(2));
        (force, lengths.sum())
    }
}
