//! The nodes and elements that are there before a region is meshed, and which of them lie near it.

use std::ops::Range;

use super::RegionMesh;
use crate::basics::geometry::{Bounds, BoxTree, Segment, Zone, bounds};
use crate::element::{ElementType, REGISTERED};
use crate::mesh::NodeFinder;
use crate::mesh::ids::Ids;
use crate::model::{Model, Node};

pub struct Existing<'a> {
    pub nodes: Vec<Node>,
    pub regions: Vec<RegionMesh>,
    model: &'a Model,
    node_ids: &'a Ids,
    /// What each box in the tree holds.
    groups: Vec<Group>,
    tree: BoxTree,
    tolerance: f64,
}

enum Group {
    ListedNode(usize),
    ListedElement(usize),
    /// Its position among `regions`, and the nodes that it added.
    Region(usize, Range<usize>),
}

impl<'a> Existing<'a> {
    pub fn listed(model: &'a Model, node_ids: &'a Ids, tolerance: f64) -> Self {
        let nodes = model.nodes.clone();
        let of_elements = model.elements.iter().map(|element| {
            let known = element.nodes.iter().filter_map(|id| node_ids.position(id, nodes.len()));
            bounds(known.map(|node| nodes[node].position.xy()))
        });
        let boxes = nodes.iter().map(|node| [node.position.xy(); 2]).chain(of_elements);
        let tree = if REGISTERED.has_surfaces { BoxTree::new(boxes) } else { BoxTree::default() };
        let groups = (0..nodes.len()).map(Group::ListedNode);
        let groups = groups.chain((0..model.elements.len()).map(Group::ListedElement)).collect();
        Self { nodes, regions: Vec::new(), model, node_ids, groups, tree, tolerance }
    }

    /// It lies within these bounds, and has added the nodes from `first_node` on.
    pub fn add_region(&mut self, region: RegionMesh, first_node: usize, bounds: Bounds) {
        self.groups.push(Group::Region(self.regions.len(), first_node..self.nodes.len()));
        self.regions.push(region);
        if REGISTERED.has_surfaces {
            self.tree.push(bounds);
        }
    }

    pub fn nodes_in(&self, zone: Zone) -> NodeFinder {
        if !REGISTERED.has_surfaces {
            return NodeFinder::new(&self.nodes);
        }
        let near = self.tree.find(zone).flat_map(|group| match &self.groups[group] {
            Group::ListedNode(node) => *node..node + 1,
            Group::ListedElement(_) => 0..0,
            Group::Region(_, nodes) => nodes.clone(),
        });
        let nodes = near.map(|index| (index, &self.nodes[index]));
        let is_inside = |(_, node): &(usize, &Node)| zone.meets(&[node.position.xy(); 2]);
        NodeFinder::among(nodes.filter(is_inside))
    }

    /// The members and the edges of surfaces that lie at one level.
    pub fn edges_in(&self, zone: Zone, level: f64) -> Vec<Segment> {
        let mut edges = Vec::new();
        let mut add = |kind: &ElementType, node: &dyn Fn(usize) -> Option<usize>| {
            let place = |own: usize| {
                let position = self.nodes[node(own)?].position;
                ((position.z - level).abs() <= self.tolerance).then(|| position.xy())
            };
            let sides = kind.cell.into_iter().flat_map(|cell| cell.edges()).map(|edge| edge.ends);
            let pairs = sides.chain(kind.cell.is_none().then_some([0, kind.node_count - 1]));
            edges.extend(pairs.filter_map(|[a, b]| Some([place(a)?, place(b)?])));
        };
        for group in self.tree.sorted(zone) {
            match self.groups[group] {
                Group::ListedNode(_) => {}
                Group::ListedElement(index) => {
                    let element = &self.model.elements[index];
                    if element.nodes.len() == element.kind.node_count {
                        add(element.kind, &|own| {
                            self.node_ids.position(&element.nodes[own], self.nodes.len())
                        });
                    }
                }
                Group::Region(index, _) => {
                    let RegionMesh { region, nodes, .. } = &self.regions[index];
                    let kind = self.model.regions[*region].kind;
                    nodes
                        .chunks(kind.node_count)
                        .for_each(|nodes| add(kind, &|own| Some(nodes[own])));
                }
            }
        }
        edges.retain(|&[a, b]| a != b && zone.meets(&bounds([a, b])));
        edges
    }
}
