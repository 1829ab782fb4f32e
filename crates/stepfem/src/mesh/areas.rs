//! Finding the parts of surfaces that lie at a point, along a line or within a rectangle.

use super::Mesh;
use crate::element::Surface;
use crate::element::cell::Natural;
use crate::element::gauss;
use crate::element::patch::{Patch, Spot};
use crate::element::plane::Plane;
use crate::element::surface::LINE_POINTS;
use crate::model::Point;

/// A part of a segment that lies in one element.
pub struct Crossing {
    pub element: usize,
    /// As shares of the segment's length.
    pub range: [f64; 2],
    /// 1, or ½ on an edge between two elements.
    pub share: f64,
}

/// An integration point along a segment.
pub struct LinePoint {
    pub element: usize,
    pub at: Natural,
    pub length: f64,
}

impl Mesh {
    pub fn surfaces(&self) -> impl Iterator<Item = (usize, &dyn Surface)> {
        let elements = self.elements.iter().enumerate();
        elements.filter_map(|(index, element)| Some((index, element.surface()?)))
    }

    pub fn surfaces_at(&self, point: &Point) -> Vec<(usize, Natural)> {
        let locate = |(index, surface): (usize, &dyn Surface)| {
            Some((index, surface.locate(point, self.tolerance())?))
        };
        self.surfaces().filter_map(locate).collect()
    }

    /// The lowest and the highest corner of what two points span. A level rectangle takes the elements
    /// that lie in its level, and if there are none, all above and below it.
    pub fn loaded_box(&self, corners: &[Point; 2]) -> [Point; 2] {
        let (mut low, mut high) = (corners[0].inf(&corners[1]), corners[0].sup(&corners[1]));
        let is_level =
            |&node: &usize| (self.nodes[node].position.z - low.z).abs() <= self.tolerance();
        if low.z == high.z
            && !self.surfaces().any(|(index, _)| self.elements[index].nodes.iter().all(is_level))
        {
            (low.z, high.z) = (f64::MIN, f64::MAX);
        }
        [low, high]
    }

    /// In order along the segment.
    pub fn crossings(&self, line: &[Point; 2]) -> Vec<Crossing> {
        let least = self.tolerance() / (line[1] - line[0]).norm();
        if least >= 1.0 {
            return Vec::new();
        }
        let mut inside = Vec::new();
        for (element, surface) in self.surfaces() {
            let flat = line.map(|point| surface.flatten(&point));
            if (flat[1] - flat[0]).norm() <= self.tolerance() {
                continue;
            }
            let is_level = |range: &[f64; 2]| {
                let holds = |plane: &Plane| {
                    range.iter().all(|&share| plane.holds(&line[0].lerp(&line[1], share)))
                };
                surface.plane().is_none_or(holds)
            };
            let ranges = clipped(surface.patch(), flat, self.tolerance()).filter(is_level);
            inside.extend(ranges.map(|range| (element, range)));
        }
        // Cut at every end, so that each piece knows how many elements share it.
        let mut ends: Vec<f64> = inside.iter().flat_map(|part| part.1).collect();
        ends.sort_by(f64::total_cmp);
        ends.dedup_by(|next, kept| *next - *kept <= least);
        let mut pieces = Vec::new();
        for (element, range) in inside {
            let [first, last] = range.map(|end| ends.partition_point(|&known| known <= end) - 1);
            pieces.extend((first..last).map(|piece| (piece, element)));
        }
        pieces.sort_unstable();
        let mut crossings = Vec::new();
        for group in pieces.chunk_by(|a, b| a.0 == b.0) {
            let (range, share) =
                ([ends[group[0].0], ends[group[0].0 + 1]], 1.0 / group.len() as f64);
            crossings.extend(group.iter().map(|&(_, element)| Crossing { element, range, share }));
        }
        crossings
    }

    /// The natural coordinates of a place on a crossing.
    pub fn place_on(&self, line: &[Point; 2], crossing: &Crossing, along: f64) -> Option<Natural> {
        self.elements[crossing.element]
            .surface()?
            .locate(&line[0].lerp(&line[1], along), 4.0 * self.tolerance())
    }

    pub fn line_points(&self, line: &[Point; 2], crossings: &[Crossing]) -> Vec<LinePoint> {
        let length = (line[1] - line[0]).norm();
        let mut points = Vec::new();
        for crossing in crossings {
            for (along, weight) in gauss::rule_on(LINE_POINTS, crossing.range[0], crossing.range[1])
            {
                let (element, length) = (crossing.element, weight * length * crossing.share);
                let at = self.place_on(line, crossing, along);
                points.extend(at.map(|at| LinePoint { element, at, length }));
            }
        }
        points
    }
}

/// The parts of a segment that lie in an element or on its edge.
fn clipped(
    patch: &Patch,
    [start, end]: [Spot; 2],
    tolerance: f64,
) -> impl Iterator<Item = [f64; 2]> {
    let (length, direction) = ((end - start).norm(), (end - start).normalize());
    let [low, high] = patch.bounds();
    let is_near = direction.perp(&((low + high) / 2.0 - start)).abs() <= (high - low).norm();
    let mut cuts = Vec::new();
    for edge in patch.cell.edges().filter(|_| is_near) {
        let [a, b, c] = patch.curve(edge);
        let offsets = [a - start, b, c].map(|part| direction.perp(&part));
        let touches =
            |s: &f64| (offsets[0] + s * offsets[1] + s * s * offsets[2]).abs() <= tolerance;
        let inner = roots(offsets).into_iter().filter(|s| s.abs() < 1.0);
        let runs_along = [-1.0, 0.0, 1.0].iter().all(touches);
        for s in [-1.0, 1.0].into_iter().filter(touches).chain(inner.filter(|_| !runs_along)) {
            cuts.push(((a + b * s + c * (s * s) - start).dot(&direction) / length).clamp(0.0, 1.0));
        }
    }
    cuts.sort_by(f64::total_cmp);
    (1..cuts.len()).map(move |i| [cuts[i - 1], cuts[i]]).filter(move |[from, to]| {
        (to - from) * length > tolerance
            && patch.locate(&start.lerp(&end, (from + to) / 2.0), tolerance).is_some()
    })
}

/// Of a + b·s + c·s², in the form that stays accurate as c vanishes. A missing root is not finite.
pub fn roots([a, b, c]: [f64; 3]) -> [f64; 2] {
    let q = -(b + (b * b - 4.0 * a * c).sqrt().copysign(b)) / 2.0;
    [a / q, q / c]
}

/// How much of an element a box covers.
pub enum Cover {
    Whole,
    /// Triangles in the axes of its patch, of which a clockwise one takes its area away. There are
    /// none if the two do not overlap.
    Part(Vec<[Spot; 3]>),
}

pub fn cover(surface: &dyn Surface, [low, high]: [Point; 2], tolerance: f64) -> Cover {
    let patch = surface.patch();
    let [own_low, own_high] = match surface.plane() {
        Some(_) => {
            let corners = patch.points.iter().map(|spot| surface.lift(spot));
            corners.fold([Point::repeat(f64::MAX), Point::repeat(f64::MIN)], |[a, b], own| {
                [a.inf(&own), b.sup(&own)]
            })
        }
        None => patch.bounds().map(|corner| corner.push(0.0)),
    };
    // The axes along which it reaches out of the box.
    let axes: Vec<usize> = (0..2 + usize::from(surface.plane().is_some()))
        .filter(|&axis| {
            low[axis] - own_low[axis] > tolerance || own_high[axis] - high[axis] > tolerance
        })
        .collect();
    if axes.is_empty() {
        return Cover::Whole;
    }
    if axes
        .iter()
        .any(|&axis| (low[axis] - own_high[axis]).max(own_low[axis] - high[axis]) >= -tolerance)
    {
        return Cover::Part(Vec::new());
    }
    let steps = if patch.is_straight() { 1 } else { 16 };
    let sample = |[a, b, c]: [Spot; 3]| {
        (0..steps)
            .map(move |i| 2.0 * f64::from(i) / f64::from(steps) - 1.0)
            .map(move |s| a + b * s + c * (s * s))
    };
    let mut outline: Vec<Spot> =
        patch.cell.edges().flat_map(|edge| sample(patch.curve(edge))).collect();
    for axis in axes {
        outline = trimmed(&outline, |spot| surface.lift(spot)[axis] - low[axis]);
        outline = trimmed(&outline, |spot| high[axis] - surface.lift(spot)[axis]);
    }
    if patch.jacobian(patch.cell.centre()).determinant() < 0.0 {
        outline.reverse();
    }
    Cover::Part(outline.windows(2).skip(1).map(|fan| [outline[0], fan[0], fan[1]]).collect())
}

/// The part of a polygon where a linear function is not negative.
fn trimmed(outline: &[Spot], height: impl Fn(&Spot) -> f64) -> Vec<Spot> {
    let mut kept = Vec::new();
    for (point, next) in outline.iter().zip(outline.iter().cycle().skip(1)) {
        let (own, other) = (height(point), height(next));
        if own >= 0.0 {
            kept.push(*point);
        }
        if own * other < 0.0 {
            kept.push(point.lerp(next, own / (own - other)));
        }
    }
    kept
}

/// The parts of a segment that no crossing covers, apart from round-off.
pub fn gaps(crossings: &[Crossing]) -> Vec<[f64; 2]> {
    let ends = std::iter::once(0.0).chain(crossings.iter().map(|crossing| crossing.range[1]));
    let starts = crossings.iter().map(|crossing| crossing.range[0]).chain([1.0]);
    ends.zip(starts).map(|(from, to)| [from, to]).filter(|[from, to]| to - from > 1e-6).collect()
}
