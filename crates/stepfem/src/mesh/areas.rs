//! Finding the parts of surfaces that lie at a point or along a line.

use super::Mesh;
use crate::basics::geometry::PlanePoint;
use crate::basics::{Point, gauss};
use crate::element::Surface;
use crate::element::cell::Natural;
use crate::element::isoparametric::IsoparametricMap;
use crate::element::surface::LINE_POINTS;

/// A part of a segment that lies in one element.
pub struct Crossing {
    pub element: usize,
    /// As fractions of the segment's length.
    pub range: [f64; 2],
    /// 1, or ½ on an edge between two elements. A wall and a plate in one place each have their own.
    pub portion: f64,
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

    /// Those that may come within reach of a segment, at any height.
    pub fn surfaces_along(
        &self,
        line: &[Point; 2],
        reach: f64,
    ) -> impl Iterator<Item = (usize, &dyn Surface)> + use<'_> {
        let near = self.elements_along(line, reach).into_iter();
        near.filter_map(|index| Some((index, self.elements[index].surface()?)))
    }

    /// The z of an element, if all its nodes have the same.
    pub fn level_of(&self, element: usize) -> Option<f64> {
        let mut heights = self.positions(&self.elements[element]).map(|point| point.z);
        heights.next().filter(|first| heights.all(|z| (z - first).abs() <= self.tolerance()))
    }

    pub(super) fn find_levels(&self) -> Vec<f64> {
        let mut levels: Vec<f64> =
            self.surfaces().filter_map(|(index, _)| self.level_of(index)).collect();
        levels.dedup();
        levels.sort_unstable_by(f64::total_cmp);
        levels.dedup_by(|next, kept| *next - *kept <= self.tolerance());
        levels
    }

    /// Whether a point lies in the plane of a surface, inside it or not.
    pub fn is_in_plane(&self, element: usize, point: &Point) -> bool {
        let own = &self.elements[element];
        match own.surface().and_then(Surface::plane) {
            Some(plane) => plane.holds(point),
            None => (point.z - self.nodes[own.nodes[0]].position.z).abs() <= self.tolerance(),
        }
    }

    pub fn surfaces_at(&self, point: &Point) -> Vec<(usize, Natural)> {
        let locate = |(index, surface): (usize, &dyn Surface)| {
            let at = surface.locate(point, self.tolerance())?;
            self.is_in_plane(index, point).then_some((index, at))
        };
        self.surfaces_along(&[*point; 2], self.tolerance()).filter_map(locate).collect()
    }

    /// In order along the segment.
    pub fn crossings(&self, line: &[Point; 2]) -> Vec<Crossing> {
        let least = self.tolerance() / (line[1] - line[0]).norm();
        if least >= 1.0 {
            return Vec::new();
        }
        let mut inside = Vec::new();
        for (element, surface) in self.surfaces_along(line, self.tolerance()) {
            let flat = line.map(|point| surface.flatten(&point));
            if (flat[1] - flat[0]).norm() <= self.tolerance() {
                continue;
            }
            let is_level = |range: &[f64; 2]| {
                range
                    .iter()
                    .all(|&fraction| self.is_in_plane(element, &line[0].lerp(&line[1], fraction)))
            };
            let ranges = clipped(surface.geometry(), flat, self.tolerance()).filter(is_level);
            inside.extend(ranges.map(|range| (element, range)));
        }
        // Cut at every end, so that each piece knows how many elements share it.
        let mut ends: Vec<f64> = inside.iter().flat_map(|part| part.1).collect();
        ends.sort_unstable_by(f64::total_cmp);
        ends.dedup_by(|next, kept| *next - *kept <= least);
        let mut pieces = Vec::new();
        for (element, range) in inside {
            let [first, last] = range.map(|end| ends.partition_point(|&known| known <= end) - 1);
            pieces.extend((first..last).map(|piece| (piece, element)));
        }
        pieces.sort_unstable();
        let mut crossings = Vec::new();
        for group in pieces.chunk_by(|a, b| a.0 == b.0) {
            let range = [ends[group[0].0], ends[group[0].0 + 1]];
            for &(_, element) in group {
                let own = &self.elements[element];
                let alike =
                    group.iter().filter(|other| own.shares_a_translation(&self.elements[other.1]));
                crossings.push(Crossing { element, range, portion: 1.0 / alike.count() as f64 });
            }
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
                let (element, length) = (crossing.element, weight * length * crossing.portion);
                let at = self.place_on(line, crossing, along);
                points.extend(at.map(|at| LinePoint { element, at, length }));
            }
        }
        points
    }
}

/// The parts of a segment that lie in an element or on its edge.
fn clipped(
    geometry: &IsoparametricMap,
    [start, end]: [PlanePoint; 2],
    tolerance: f64,
) -> impl Iterator<Item = [f64; 2]> {
    let (length, direction) = ((end - start).norm(), (end - start).normalize());
    let [low, high] = geometry.bounds();
    let is_near = direction.perp(&((low + high) / 2.0 - start)).abs() <= (high - low).norm();
    let mut cuts = Vec::new();
    for edge in geometry.cell.edges().filter(|_| is_near) {
        let [a, b, c] = geometry.curve(edge);
        let offsets = [a - start, b, c].map(|part| direction.perp(&part));
        let touches =
            |s: &f64| (offsets[0] + s * offsets[1] + s * s * offsets[2]).abs() <= tolerance;
        let inner = roots(offsets).into_iter().filter(|s| s.abs() < 1.0);
        let runs_along = [-1.0, 0.0, 1.0].iter().all(touches);
        for s in [-1.0, 1.0].into_iter().filter(touches).chain(inner.filter(|_| !runs_along)) {
            cuts.push(((a + b * s + c * (s * s) - start).dot(&direction) / length).clamp(0.0, 1.0));
        }
    }
    cuts.sort_unstable_by(f64::total_cmp);
    (1..cuts.len()).map(move |i| [cuts[i - 1], cuts[i]]).filter(move |[from, to]| {
        (to - from) * length > tolerance
            && geometry.locate(&start.lerp(&end, (from + to) / 2.0), tolerance).is_some()
    })
}

/// Of a + b·s + c·s², in the form that stays accurate as c vanishes. A missing root is not finite.
pub fn roots([a, b, c]: [f64; 3]) -> [f64; 2] {
    let q = -(b + (b * b - 4.0 * a * c).sqrt().copysign(b)) / 2.0;
    [a / q, q / c]
}

/// The parts of a segment that no crossing covers, apart from round-off.
pub fn gaps(crossings: &[Crossing]) -> Vec<[f64; 2]> {
    let ends = std::iter::once(0.0).chain(crossings.iter().map(|crossing| crossing.range[1]));
    let starts = crossings.iter().map(|crossing| crossing.range[0]).chain([1.0]);
    ends.zip(starts).map(|(from, to)| [from, to]).filter(|[from, to]| to - from > 1e-6).collect()
}
