//! Finding the nodes at a point or on a line.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::Mesh;
use crate::basics::build::READS_PLACES;
use crate::basics::geometry::distance_to;
use crate::basics::{Point, sort_pairs};
use crate::diagnostic::{Cause, Diagnostic};
use crate::element::REGISTERED;
use crate::model::{Node, Place};

/// Of an element's shortest side: the most by which a typed place may miss one of its nodes.
pub const NEAR: f64 = 0.05;

/// The nodes sorted along one direction, so that a search looks at few of them.
pub struct NodeFinder {
    sorted: Vec<(f64, usize)>,
}

/// The direction is skew, because rows of nodes run along the axes.
fn sort_key(point: &Point) -> f64 {
    point.dot(&Point::new(0.7548776662, 0.5698402910, 0.3247179572))
}

impl NodeFinder {
    pub fn new(nodes: &[Node]) -> Self {
        Self::among(nodes.iter().enumerate())
    }

    /// Each node comes with its position in the model.
    pub fn among<'a>(nodes: impl Iterator<Item = (usize, &'a Node)>) -> Self {
        let keyed = |(index, node): (usize, &Node)| (sort_key(&node.position), index);
        let mut sorted: Vec<_> = nodes.map(keyed).collect();
        sort_pairs(&mut sorted);
        Self { sorted }
    }

    /// The nodes within reach of a segment, in the model's order. Its two ends may be the same point.
    pub fn near(&self, nodes: &[Node], line: &[Point; 2], reach: f64) -> Vec<usize> {
        let is_near = |&node: &usize| distance_to(line, &nodes[node].position) <= reach;
        let [a, b] = line.each_ref().map(sort_key);
        let candidates = self.within(a.min(b) - reach..=a.max(b) + reach);
        let mut near: Vec<usize> = candidates.iter().map(|entry| entry.1).filter(is_near).collect();
        near.sort_unstable();
        near
    }

    fn within(&self, keys: RangeInclusive<f64>) -> &[(f64, usize)] {
        let rest = &self.sorted[self.sorted.partition_point(|entry| entry.0 < *keys.start())..];
        &rest[..rest.partition_point(|entry| entry.0 <= *keys.end())]
    }
}

impl Mesh {
    pub fn nodes_at(&self, point: &Point) -> Vec<usize> {
        self.finder.near(&self.nodes, &[*point; 2], self.tolerance())
    }

    /// The nodes on a segment that belong to an element.
    pub fn joints_on(&self, start: &Point, end: &Point) -> Vec<usize> {
        self.joints_within(&[*start, *end], self.tolerance())
    }

    pub fn joints_within(&self, line: &[Point; 2], reach: f64) -> Vec<usize> {
        let mut nodes = self.finder.near(&self.nodes, line, reach);
        nodes.retain(|&node| self.numbering.is_connected(node));
        nodes
    }

    /// The nodes that a typed segment means, ascending. It may miss them by the rounding of its
    /// coordinates, but never by much of an element.
    pub fn joints_near(&self, line: &[Point; 2]) -> Vec<usize> {
        if !REGISTERED.has_surfaces {
            return self.joints_on(&line[0], &line[1]);
        }
        let mut is_meant = BTreeMap::new();
        for index in self.elements_along(line, self.tolerances.typed) {
            let element = &self.elements[index];
            let sides = self.lines_of(element).map(|[start, end]| NEAR * (end - start).norm());
            let reach = sides.fold(self.tolerances.typed, f64::min).max(self.tolerance());
            for &node in &element.nodes {
                *is_meant.entry(node).or_insert(true) &=
                    distance_to(line, &self.nodes[node].position) <= reach;
            }
        }
        let is_rigid_only = |node: &usize| self.rigid_only.binary_search(node).is_ok();
        if !self.rigid_only.is_empty() {
            let near = self.finder.near(&self.nodes, line, self.tolerances.typed).into_iter();
            is_meant.extend(near.filter(is_rigid_only).map(|node| (node, true)));
        }
        is_meant.into_iter().filter_map(|(node, is_meant)| is_meant.then_some(node)).collect()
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
            _ if !READS_PLACES => unreachable!("the reader refuses it"),
            Place::At(typed) => {
                let point = self.node_point_meant(typed, path)?;
                if let Some(node) = self.joint_at(&point, path)? {
                    return Ok(vec![node]);
                }
                match self.joints_near(&[point; 2])[..] {
                    [node] => Ok(vec![node]),
                    _ => Err(Cause::NoNodeAt { path: path.to_owned(), point: *typed }.into()),
                }
            }
            Place::On(typed) => match self.joints_near(&self.support_line(typed, path)?) {
                nodes if nodes.is_empty() => {
                    Err(Cause::NoNodeOnLine { path: path.to_owned() }.into())
                }
                nodes => Ok(nodes),
            },
        }
    }

    /// Where a typed line of supports or springs runs.
    pub fn support_line(&self, typed: &[Point; 2], path: &str) -> Result<[Point; 2], Cause> {
        let line = self.outlines.snapped_line(typed);
        if !line.iter().flatten().all(|coordinate| coordinate.is_finite()) {
            return Err(Cause::OutOfRange);
        }
        self.line_at_height(&line, path)
    }

    /// The members that touch a point, each with the point's distance from its start node.
    pub fn members_at(&self, point: &Point) -> Vec<(usize, f64)> {
        let touching = |index: usize| {
            let axis = self.elements[index].mechanics.axis()?;
            let distance = axis.distance_to(point, self.tolerance())?;
            let inside = distance.clamp(0.0, axis.length);
            ((distance - inside).abs() <= self.tolerance()).then_some((index, inside))
        };
        let near = self.elements_along(&[*point; 2], 2.0 * self.tolerance());
        near.into_iter().filter_map(touching).collect()
    }

    /// The members that a segment runs along: each with the distances from its start node between
    /// which it is covered. Their nodes may lie off it by their rounding, unless others fit exactly.
    pub fn members_on(&self, line: &[Point; 2]) -> Vec<(usize, [f64; 2])> {
        let covered = |index: usize| {
            let axis = self.elements[index].mechanics.axis()?;
            let [a, b] = line.each_ref().map(|end| axis.distance_along(end));
            let range = [a.min(b).max(0.0), a.max(b).min(axis.length)];
            let [first, last] = range.map(|distance| distance_to(line, &axis.point_at(distance)));
            let (miss, length) = (first.max(last), range[1] - range[0]);
            let reach = self.tolerances.typed.min(NEAR * length).max(self.tolerance());
            (length > self.tolerance() && miss <= reach).then_some((index, range, miss))
        };
        let near = self.elements_along(line, self.tolerances.typed);
        let mut members: Vec<_> = near.into_iter().filter_map(covered).collect();
        let is_exact = |member: &(usize, [f64; 2], f64)| member.2 <= self.tolerance();
        let exact = members.iter().filter(|own| is_exact(own)).map(|own| own.1[1] - own.1[0]);
        if exact.sum::<f64>() >= (line[1] - line[0]).norm() - self.tolerances.typed {
            members.retain(is_exact);
        }
        members.into_iter().map(|(index, range, _)| (index, range)).collect()
    }
}
