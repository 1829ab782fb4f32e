//! The lines and points that a free mesh must contain: its outline and openings, the places of
//! supports and loads, and the edges of elements that are there already.
//!
//! The model's own lines and points have rounded coordinates. So such a line bends through the points
//! that it just misses, and such a point gives way to one that it just misses.

use super::given::Site;
use super::polygon::{Interior, intersection};
use crate::basics::Limit;
use crate::basics::geometry::{BoxTree, PlanePoint, Segment, Zone, distance_to};
use crate::diagnostic::Cause;
use crate::model::Polygon;

/// No two of its segments cross or overlap, and no point lies inside one.
pub struct Skeleton {
    pub interior: Interior,
    pub points: Vec<PlanePoint>,
    /// Each says whether it is the edge of an element, and so must stay undivided.
    pub segments: Vec<(Segment, bool)>,
}

impl Skeleton {
    /// From the points and lines that the model names, and the `edges` of earlier elements.
    pub fn new(
        polygon: &Polygon,
        (mut points, given): (Vec<Site>, Vec<Segment>),
        mut edges: Vec<Segment>,
        tolerance: f64,
    ) -> Result<Self, Cause> {
        let (interior, reach) = (Interior::of(polygon), polygon.reach().max(tolerance));
        points.retain(|point| interior.touches(&point.at, tolerance));
        edges.retain(|[a, b]| interior.touches(&a.lerp(b, 0.5), tolerance));
        let loose = given.into_iter().map(|ends| Line { ends, reach, is_fixed: false });
        let fixed = polygon.sides().chain(edges.iter().copied());
        let fixed = fixed.map(|ends| Line { ends, reach: tolerance, is_fixed: true });
        let lines: Vec<Line> = loose.chain(fixed).collect();
        add_junctions(&mut points, &lines, tolerance)?;

        let edge_tree = BoxTree::of_segments(&edges);
        let edges_at = |point: PlanePoint| {
            let near = edge_tree.find(Zone::at(point, tolerance)).map(|index| &edges[index]);
            near.filter(move |edge| distance_to(edge, &point) <= tolerance)
        };
        points.retain(|&Site { at: point, .. }| {
            !edges_at(point).any(|edge| edge.iter().all(|end| (end - point).norm() > tolerance))
        });
        let mut points = distinct(&points, reach, tolerance);

        let segments = pieces(&lines, &points).into_iter().filter_map(|segment| {
            let middle = segment[0].lerp(&segment[1], 0.5);
            let is_edge = edges_at(middle).next().is_some();
            interior.touches(&middle, tolerance).then_some((segment, is_edge))
        });
        let segments = segments.collect();
        points.retain(|point| interior.contains(point));
        Ok(Self { interior, points, segments })
    }
}

struct Line {
    ends: Segment,
    /// The distance within which a point counts as lying on it.
    reach: f64,
    /// Whether it is a side or an edge, and not a line that the model names.
    is_fixed: bool,
}

impl Line {
    /// The positions of the points on it, ascending.
    fn passes(&self, tree: &BoxTree, point: impl Fn(usize) -> PlanePoint) -> Vec<usize> {
        let mut on = tree.sorted(Zone::along(self.ends, 2.0 * self.reach));
        on.retain(|&index| distance_to(&self.ends, &point(index)) <= self.reach);
        on
    }
}

/// Adds the ends of the lines, and where they cross, unless they share a point there already.
fn add_junctions(points: &mut Vec<Site>, lines: &[Line], tolerance: f64) -> Result<(), Cause> {
    points.extend(
        lines.iter().flat_map(|own| own.ends.map(|at| Site { at, is_fixed: own.is_fixed })),
    );
    Limit::Junctions.check(points.len() as f64)?;
    let point_tree = BoxTree::of_points(points.iter().map(|own| &own.at));
    let passed: Vec<Vec<usize>> =
        lines.iter().map(|line| line.passes(&point_tree, |index| points[index].at)).collect();
    for (_, on) in lines.iter().zip(&passed).filter(|(line, _)| line.is_fixed) {
        on.iter().for_each(|&index| points[index].is_fixed = true);
    }
    let line_tree = BoxTree::of_segments(lines.iter().map(|line| &line.ends));
    for (i, own) in lines.iter().enumerate() {
        let near = line_tree.sorted(Zone::along(own.ends, tolerance));
        for j in near.into_iter().take_while(|&j| j < i) {
            let Some(at) = intersection(&own.ends, &lines[j].ends, tolerance) else { continue };
            if passed[i].iter().all(|index| passed[j].binary_search(index).is_err()) {
                points.push(Site { at, is_fixed: own.is_fixed || lines[j].is_fixed });
            }
        }
        Limit::Junctions.check(points.len() as f64)?;
    }
    Ok(())
}

/// Of points that count as one, the first. A loose one also gives way to any within its reach.
fn distinct(points: &[Site], reach: f64, tolerance: f64) -> Vec<PlanePoint> {
    let tree = BoxTree::of_points(points.iter().map(|own| &own.at));
    let (mut is_dropped, mut kept) = (vec![false; points.len()], Vec::new());
    for (index, point) in points.iter().enumerate() {
        let distance = |other: usize| (points[other].at - point.at).norm();
        let near =
            || tree.find(Zone::at(point.at, reach)).filter(|&other| distance(other) <= reach);
        let is_fixed =
            || near().any(|other| points[other].is_fixed && distance(other) <= tolerance);
        if is_dropped[index] || (!is_fixed() && near().any(|other| points[other].is_fixed)) {
            continue;
        }
        kept.push(point.at);
        for other in near() {
            is_dropped[other] |= !points[other].is_fixed || distance(other) <= tolerance;
        }
    }
    kept
}

/// The lines, divided at the points on them. Each piece comes once.
fn pieces(lines: &[Line], points: &[PlanePoint]) -> Vec<Segment> {
    let (tree, mut pairs) = (BoxTree::of_points(points), Vec::new());
    for line @ Line { ends: [start, _], .. } in lines {
        let mut on = line.passes(&tree, |index| points[index]);
        on.sort_by(|&a, &b| (points[a] - start).norm().total_cmp(&(points[b] - start).norm()));
        pairs.extend(on.windows(2).map(|pair| [pair[0].min(pair[1]), pair[0].max(pair[1])]));
    }
    pairs.sort_unstable();
    pairs.dedup();
    pairs.into_iter().map(|pair| pair.map(|i| points[i])).collect()
}
