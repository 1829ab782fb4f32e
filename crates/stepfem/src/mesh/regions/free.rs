//! A polygon with openings, meshed freely.

use std::collections::HashMap;

use super::Generated;
use super::skeleton::Skeleton;
use super::triangles::{Triangles, triangulate};
use crate::basics::Point;
use crate::basics::geometry::{PlanePoint, Segment};
use crate::element::cell::Cell;
use crate::model::Polygon;

/// Quadrilaterals come from cutting each triangle in three, so the triangles must be larger.
const QUAD_SCALE: f64 = 2.4;

struct Nodes {
    points: Vec<PlanePoint>,
    middles: HashMap<[usize; 2], usize>,
}

impl Nodes {
    fn add(&mut self, point: PlanePoint) -> usize {
        self.points.push(point);
        self.points.len() - 1
    }

    /// The one node halfway between two others.
    fn middle(&mut self, a: usize, b: usize) -> usize {
        let key = [a.min(b), a.max(b)];
        let known = self.middles.get(&key).copied();
        let middle = known.unwrap_or_else(|| self.add((self.points[a] + self.points[b]) / 2.0));
        *self.middles.entry(key).or_insert(middle)
    }
}

/// None if the outline encloses nothing that can be meshed.
pub fn mesh(
    polygon: &Polygon,
    cell: Cell,
    mut skeleton: Skeleton,
    tolerance: f64,
) -> Option<Generated> {
    let scale = if cell.is_triangle() { 1.0 } else { QUAD_SCALE };
    if !cell.is_triangle() {
        join_in_pairs(&mut skeleton, tolerance);
    }
    let Triangles { points, corners } = triangulate(polygon, &skeleton, scale, tolerance)?;
    let mut nodes = Nodes { points, middles: HashMap::new() };
    let mut elements: Vec<Vec<usize>> = Vec::new();
    for triangle in corners {
        if cell.is_triangle() {
            elements.push(triangle.into());
            continue;
        }
        let centre =
            nodes.add(triangle.iter().map(|&node| nodes.points[node]).sum::<PlanePoint>() / 3.0);
        for [own, next, last] in [0, 1, 2].map(|i| [0, 1, 2].map(|j| triangle[(i + j) % 3])) {
            elements.push(vec![own, nodes.middle(own, next), centre, nodes.middle(last, own)]);
        }
    }
    Some(completed(nodes.points, elements, cell, polygon.outline[0].z))
}

/// Adds the mid-side nodes to elements that have their corners.
pub fn completed(
    points: Vec<PlanePoint>,
    mut elements: Vec<Vec<usize>>,
    cell: Cell,
    level: f64,
) -> Generated {
    let mut nodes = Nodes { points, middles: HashMap::new() };
    for element in &mut elements {
        for edge in cell.edges().filter(|edge| edge.middle.is_some()) {
            element.push(nodes.middle(element[edge.ends[0]], element[edge.ends[1]]));
        }
    }
    in_rows(&nodes.points, elements, level)
}

/// Every side of a triangle will be halved, so it must span two equal edges of a neighbour.
fn join_in_pairs(skeleton: &mut Skeleton, tolerance: f64) {
    let order = |point: &PlanePoint| point.x * 0.75 + point.y * 0.57;
    let rising = |[a, b]: Segment| if order(&a) < order(&b) { [a, b] } else { [b, a] };
    let (edges, mut kept): (Vec<_>, Vec<_>) = skeleton.segments.iter().partition(|part| part.1);
    let mut edges: Vec<Segment> = edges.into_iter().map(|(edge, _)| rising(edge)).collect();
    edges.sort_by(|a, b| order(&b[0]).total_cmp(&order(&a[0])));
    while let Some([start, end]) = edges.pop() {
        let continues =
            |[from, to]: &Segment| *from == end && (to - end - (end - start)).norm() <= tolerance;
        match edges.iter().position(continues) {
            Some(next) => {
                kept.push(([start, edges.remove(next)[1]], true));
                skeleton.points.retain(|point| *point != end);
            }
            None => kept.push(([start, end], true)),
        }
    }
    skeleton.segments = kept;
}

/// Numbers the nodes that are in use from the bottom up.
fn in_rows(points: &[PlanePoint], mut elements: Vec<Vec<usize>>, level: f64) -> Generated {
    let mut used: Vec<usize> = elements.concat();
    used.sort_unstable();
    used.dedup();
    used.sort_by(|&a, &b| {
        points[a].y.total_cmp(&points[b].y).then(points[a].x.total_cmp(&points[b].x))
    });
    let mut numbers = vec![0; points.len()];
    used.iter().enumerate().for_each(|(number, &node)| numbers[node] = number);
    elements.iter_mut().flatten().for_each(|node| *node = numbers[*node]);
    elements.sort_by_key(|nodes| nodes.iter().min().copied());
    let place = |&node: &usize| Point::new(points[node].x, points[node].y, level);
    Generated { points: used.iter().map(place).collect(), nodes: elements.concat() }
}
