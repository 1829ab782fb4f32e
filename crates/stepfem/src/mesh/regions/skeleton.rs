//! The lines and points that a free mesh must contain: its outline and openings, the places of
//! supports and loads, and the edges of elements that are there already.

use super::polygon::{Interior, intersection};
use crate::diagnosis::Cause;
use crate::geometry::{BoxTree, Segment, Spot, Zone, distance_to};
use crate::limits::Limit;
use crate::model::Polygon;

/// No two of its segments cross or overlap, and no point lies inside one.
pub struct Skeleton {
    pub interior: Interior,
    pub points: Vec<Spot>,
    /// Each says whether it is the edge of an element, and so must stay undivided.
    pub segments: Vec<(Segment, bool)>,
}

impl Skeleton {
    /// From the points and lines that the model names, and the `edges` of earlier elements.
    pub fn new(
        polygon: &Polygon,
        (mut points, mut lines): (Vec<Spot>, Vec<Segment>),
        mut edges: Vec<Segment>,
        tolerance: f64,
    ) -> Result<Self, Cause> {
        let interior = Interior::of(polygon);
        points.retain(|point| interior.touches(point, tolerance));
        edges.retain(|[a, b]| interior.touches(&a.lerp(b, 0.5), tolerance));
        lines.extend(polygon.sides().chain(edges.iter().copied()));
        add_junctions(&mut points, &lines, tolerance)?;

        let edge_tree = BoxTree::of_segments(&edges);
        let edges_at = |point: Spot| {
            let near = edge_tree.find(Zone::at(point, tolerance)).map(|index| &edges[index]);
            near.filter(move |edge| distance_to(edge, &point) <= tolerance)
        };
        points.retain(|&point| {
            !edges_at(point).any(|edge| edge.iter().all(|end| (end - point).norm() > tolerance))
        });
        let mut points = distinct(points, tolerance);

        let segments = pieces(&lines, &points, tolerance).into_iter().filter_map(|segment| {
            let middle = segment[0].lerp(&segment[1], 0.5);
            let is_edge = edges_at(middle).next().is_some();
            interior.touches(&middle, tolerance).then_some((segment, is_edge))
        });
        let segments = segments.collect();
        points.retain(|point| interior.contains(point));
        Ok(Self { interior, points, segments })
    }
}

/// The ends of the lines, and where they cross.
fn add_junctions(points: &mut Vec<Spot>, lines: &[Segment], tolerance: f64) -> Result<(), Cause> {
    points.extend(lines.iter().flatten());
    let tree = BoxTree::of_segments(lines);
    for (i, own) in lines.iter().enumerate() {
        Limit::Junctions.check(points.len() as f64)?;
        let earlier = tree.sorted(Zone::along(*own, tolerance)).into_iter().take_while(|&j| j < i);
        points.extend(earlier.filter_map(|other| intersection(own, &lines[other], tolerance)));
    }
    Ok(())
}

/// Of points that count as one, the first.
fn distinct(points: Vec<Spot>, tolerance: f64) -> Vec<Spot> {
    let (tree, mut is_repeated) = (BoxTree::of_points(&points), vec![false; points.len()]);
    let mut kept = Vec::new();
    for (index, &point) in points.iter().enumerate() {
        if !is_repeated[index] {
            kept.push(point);
            for other in tree.find(Zone::at(point, tolerance)) {
                is_repeated[other] |= (points[other] - point).norm() <= tolerance;
            }
        }
    }
    kept
}

/// The lines, divided at the points on them. Each piece comes once.
fn pieces(lines: &[Segment], points: &[Spot], tolerance: f64) -> Vec<Segment> {
    let (tree, mut pairs) = (BoxTree::of_points(points), Vec::new());
    for line in lines {
        let mut on = tree.sorted(Zone::along(*line, 2.0 * tolerance));
        on.retain(|&i| distance_to(line, &points[i]) <= tolerance);
        on.sort_by(|&a, &b| (points[a] - line[0]).norm().total_cmp(&(points[b] - line[0]).norm()));
        pairs.extend(on.windows(2).map(|pair| [pair[0].min(pair[1]), pair[0].max(pair[1])]));
    }
    pairs.sort_unstable();
    pairs.dedup();
    pairs.into_iter().map(|pair| pair.map(|i| points[i])).collect()
}
