//! The nodes and elements that are there before a region is meshed, and which of them lie near it.

use std::ops::Range;

use foldhash::{HashMap, HashMapExt};

use crate::basics::geometry::{Bounds, BoxTree, Segment, Zone, bounds};
use crate::basics::{Id, Point};
use crate::mesh::NodeFinder;
use crate::model::{ListedElement, Model, Node};

pub struct Existing {
    pub nodes: Vec<Node>,
    pub elements: Vec<ListedElement>,
    /// The nodes and the elements of each box in the tree: a region, or one listed node or element.
    groups: Vec<[Range<usize>; 2]>,
    tree: BoxTree,
    /// Of the nodes, as far as they have been needed.
    positions: HashMap<Id, Point>,
    known_positions: usize,
    tolerance: f64,
}

impl Existing {
    pub fn listed(model: &Model, tolerance: f64) -> Self {
        let mut all = Self {
            nodes: model.nodes.clone(),
            elements: model.elements.clone(),
            groups: Vec::new(),
            tree: BoxTree::default(),
            positions: HashMap::new(),
            known_positions: 0,
            tolerance,
        };
        all.note_positions();
        let mut boxes = Vec::new();
        for (index, node) in all.nodes.iter().enumerate() {
            all.groups.push([index..index + 1, 0..0]);
            boxes.push([node.position.xy(); 2]);
        }
        for (index, element) in all.elements.iter().enumerate() {
            let places = element.nodes.iter().filter_map(|id| all.positions.get(id));
            all.groups.push([0..0, index..index + 1]);
            boxes.push(bounds(places.map(Point::xy)));
        }
        all.tree = BoxTree::new(boxes);
        all
    }

    /// All that was added since the `counts` of nodes and elements lies within these bounds.
    pub fn close_region(&mut self, counts: [usize; 2], bounds: Bounds) {
        self.groups.push([counts[0]..self.nodes.len(), counts[1]..self.elements.len()]);
        self.tree.push(bounds);
    }

    pub fn nodes_in(&self, zone: Zone) -> NodeFinder {
        let near = self.tree.find(zone).flat_map(|group| self.groups[group][0].clone());
        let nodes = near.map(|index| (index, &self.nodes[index]));
        let is_inside = |(_, node): &(usize, &Node)| zone.meets(&[node.position.xy(); 2]);
        NodeFinder::among(nodes.filter(is_inside), self.tolerance)
    }

    /// The members and the edges of surfaces that lie at one level.
    pub fn edges_in(&mut self, zone: Zone, level: f64) -> Vec<Segment> {
        self.note_positions();
        let near =
            self.tree.sorted(zone).into_iter().flat_map(|group| self.groups[group][1].clone());
        let mut edges = Vec::new();
        for element in near.map(|index| &self.elements[index]) {
            let pairs: Vec<[usize; 2]> = match element.kind.cell {
                _ if element.nodes.len() != element.kind.node_count => continue,
                Some(cell) => cell.edges().map(|edge| edge.ends).collect(),
                None => vec![[0, element.nodes.len() - 1]],
            };
            let place = |node: usize| {
                let position = self.positions.get(&element.nodes[node])?;
                ((position.z - level).abs() <= self.tolerance).then(|| position.xy())
            };
            edges.extend(pairs.into_iter().filter_map(|[a, b]| Some([place(a)?, place(b)?])));
        }
        edges.retain(|&[a, b]| a != b && zone.meets(&bounds([a, b])));
        edges
    }

    fn note_positions(&mut self) {
        let new = &self.nodes[self.known_positions..];
        self.positions.extend(new.iter().map(|node| (node.id.clone(), node.position)));
        self.known_positions = self.nodes.len();
    }
}
