//! Finding the nodes at a point or on a line.

use std::ops::RangeInclusive;

use super::{Mesh, MeshElement};
use crate::diagnosis::{Cause, Diagnostic};
use crate::model::{Node, Place, Point};

/// The nodes sorted along one direction, so that a search looks at few of them.
pub struct NodeFinder {
    sorted: Vec<(f64, usize, Point)>,
    tolerance: f64,
}

/// The direction is skew, because rows of nodes run along the axes.
fn sort_key(point: &Point) -> f64 {
    point.dot(&Point::new(0.7548776662, 0.5698402910, 0.3247179572))
}

impl NodeFinder {
    pub fn new(nodes: &[Node], tolerance: f64) -> Self {
        Self::among(nodes.iter().enumerate(), tolerance)
    }

    /// Only for the nodes in the box around some points.
    pub fn around(corners: &[Point], nodes: &[Node], tolerance: f64) -> Self {
        let low = corners.iter().fold(corners[0], |low, corner| low.inf(corner));
        let high = corners.iter().fold(corners[0], |high, corner| high.sup(corner));
        let is_inside = |(_, node): &(usize, &Node)| {
            (low - node.position).sup(&(node.position - high)).max() <= tolerance
        };
        Self::among(nodes.iter().enumerate().filter(is_inside), tolerance)
    }

    fn among<'a>(nodes: impl Iterator<Item = (usize, &'a Node)>, tolerance: f64) -> Self {
        let keyed =
            |(index, node): (usize, &Node)| (sort_key(&node.position), index, node.position);
        let mut sorted: Vec<_> = nodes.map(keyed).collect();
        sorted.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        Self { sorted, tolerance }
    }

    /// The nodes on a segment, in the model's order. Its two ends may be the same point.
    pub fn on_segment(&self, start: &Point, end: &Point) -> Vec<usize> {
        let span = end - start;
        let is_near = |point: &Point| {
            let share = (point - start).dot(&span) / span.norm_squared().max(f64::MIN_POSITIVE);
            (start + span * share.clamp(0.0, 1.0) - point).norm() <= self.tolerance
        };
        let (a, b) = (sort_key(start), sort_key(end));
        let candidates = self.within(a.min(b) - self.tolerance..=a.max(b) + self.tolerance);
        let mut nodes: Vec<usize> =
            candidates.iter().filter(|entry| is_near(&entry.2)).map(|entry| entry.1).collect();
        nodes.sort_unstable();
        nodes
    }

    fn within(&self, keys: RangeInclusive<f64>) -> &[(f64, usize, Point)] {
        let rest = &self.sorted[self.sorted.partition_point(|entry| entry.0 < *keys.start())..];
        &rest[..rest.partition_point(|entry| entry.0 <= *keys.end())]
    }
}

impl Mesh {
    pub fn nodes_at(&self, point: &Point) -> Vec<usize> {
        self.finder.on_segment(point, point)
    }

    /// The nodes on a segment that belong to an element.
    pub fn joints_on(&self, start: &Point, end: &Point) -> Vec<usize> {
        let mut nodes = self.finder.on_segment(start, end);
        nodes.retain(|&node| self.numbering.is_connected(node));
        nodes
    }

    /// The node of an element that lies at a point, if there is one. Several are a fault.
    pub fn joint_at(&self, point: &Point, path: &str) -> Result<Option<usize>, Diagnostic> {
        match self.joints_on(point, point)[..] {
            [] => Ok(None),
            [node] => Ok(Some(node)),
            ref nodes => Err(Diagnostic::from(Cause::SeveralNodesAt { path: path.to_owned() })
                .at_nodes(self.node_ids(nodes))),
        }
    }

    /// The nodes that a support acts on: at least one.
    pub fn nodes_of(&self, place: &Place, path: &str) -> Result<Vec<usize>, Diagnostic> {
        match place {
            Place::Node(id) => Ok(vec![self.node_index(id, path)?]),
            Place::At(point) => match self.joint_at(point, path)? {
                Some(node) => Ok(vec![node]),
                None => Err(Cause::NoNodeAt { path: path.to_owned(), point: *point }.into()),
            },
            Place::On([start, end]) => match self.joints_on(start, end) {
                nodes if nodes.is_empty() => {
                    Err(Cause::NothingOnLine { path: path.to_owned() }.into())
                }
                nodes => Ok(nodes),
            },
        }
    }

    /// The members that touch a point, each with the point's distance from its start node.
    pub fn members_at(&self, point: &Point) -> Vec<(usize, f64)> {
        let touching = |(index, element): (usize, &MeshElement)| {
            let axis = element.mechanics.axis()?;
            let distance = axis.distance_to(point, self.tolerance())?;
            let inside = distance.clamp(0.0, axis.length);
            ((distance - inside).abs() <= self.tolerance()).then_some((index, inside))
        };
        self.elements.iter().enumerate().filter_map(touching).collect()
    }

    /// The members that a segment runs along: each with the distances from its start node between
    /// which it is covered.
    pub fn members_on(&self, [start, end]: &[Point; 2]) -> Vec<(usize, [f64; 2])> {
        let covered = |element: &MeshElement| {
            let axis = element.mechanics.axis()?;
            // An error in the direction of a short member grows along a long segment.
            let tolerance = self.tolerance() * (1.0 + self.size / axis.length).min(1e3);
            let (a, b) = (axis.distance_to(start, tolerance)?, axis.distance_to(end, tolerance)?);
            let (from, to) = (a.min(b).max(0.0), a.max(b).min(axis.length));
            (to - from > self.tolerance()).then_some([from, to])
        };
        let elements = self.elements.iter().enumerate();
        elements.filter_map(|(index, element)| Some((index, covered(element)?))).collect()
    }
}
