//! The part of a structure that a load over an area covers.

use super::Mesh;
use crate::basics::Point;
use crate::basics::geometry::{PlanePoint, Zone, bounds};
use crate::diagnostic::Cause;

/// A curved edge is followed by this many straight pieces.
const CURVE_STEPS: u32 = 16;

/// The side of a plane to which its normal points.
#[derive(Clone, Copy)]
pub struct HalfSpace {
    pub origin: Point,
    /// Of length 1.
    pub normal: Point,
}

impl HalfSpace {
    /// The two that bound the space between two points, at right angles to their line.
    pub fn between([start, end]: &[Point; 2]) -> [Self; 2] {
        let normal = (end - start).normalize();
        [Self { origin: *start, normal }, Self { origin: *end, normal: -normal }]
    }

    /// Negative outside.
    pub fn depth(&self, point: &Point) -> f64 {
        self.normal.dot(&(point - self.origin))
    }
}

/// The elements that a load may act on, and the bounds of the space in which it acts.
pub struct Scope {
    pub elements: Vec<usize>,
    pub bounds: Vec<HalfSpace>,
}

/// How much of a surface element lies in a scope.
pub enum Cover {
    Whole,
    /// Triangles, as offsets from its first node in the axes of its geometry. A clockwise one takes its
    /// area away. There are none if the two do not overlap.
    Part(Vec<[PlanePoint; 3]>),
}

impl Mesh {
    /// The whole structure, or what lies in the box that two corners span.
    pub fn scope(&self, within: Option<&[Point; 2]>, path: &str) -> Result<Scope, Cause> {
        let Some(corners) = within else {
            return Ok(Scope { elements: (0..self.elements.len()).collect(), bounds: Vec::new() });
        };
        let [low, high] = bounds(*corners);
        let elements = self.elements_in(Zone::around([low.xy(), high.xy()], self.tolerance()));
        let sides = |axis: usize| {
            let normal = Point::ith(axis, 1.0);
            [HalfSpace { origin: low, normal }, HalfSpace { origin: high, normal: -normal }]
        };
        let is_box = high.z - low.z > self.tolerance();
        let mut scope =
            Scope { elements, bounds: (0..2 + usize::from(is_box)).flat_map(sides).collect() };
        if !is_box && let Some(level) = self.level_meant(&scope, low.z, path)? {
            scope.elements.retain(|&element| self.lies_at(element, level));
        }
        Ok(scope)
    }

    fn lies_at(&self, element: usize, level: f64) -> bool {
        self.level_of(element).is_some_and(|own| (own - level).abs() <= self.tolerance())
    }

    /// The level of a rectangle with this z. None if it holds for every height, as on a folded roof.
    fn level_meant(&self, scope: &Scope, z: f64, path: &str) -> Result<Option<f64>, Cause> {
        if z != 0.0 {
            return Ok(Some(z));
        }
        if self.is_spatial {
            return Ok(self.levels.iter().copied().find(|level| level.abs() <= self.tolerance()));
        }
        let is_covered = |&&element: &&usize| !matches!(self.cover(element, &scope.bounds), Cover::Part(parts) if parts.is_empty());
        let covered = || scope.elements.iter().filter(is_covered);
        if self.levels.is_empty() || covered().any(|&element| self.lies_at(element, 0.0)) {
            return Ok((!self.levels.is_empty()).then_some(0.0));
        }
        self.only_one(covered().filter_map(|&element| self.level_of(element)), Some, path)
    }

    /// A point of a surface, from its offset to the first node in the axes of its geometry.
    pub fn point_of(&self, element: usize, offset: &PlanePoint) -> Point {
        let own = &self.elements[element];
        match own.surface().filter(|surface| surface.plane().is_some()) {
            Some(shell) => shell.lift(&(shell.geometry().points[0] + offset)),
            None => self.nodes[own.nodes[0]].position + offset.push(0.0),
        }
    }

    /// Of an element without an area, nothing is covered.
    pub fn cover(&self, element: usize, bounds: &[HalfSpace]) -> Cover {
        let Some(surface) = self.elements[element].surface() else {
            return Cover::Part(Vec::new());
        };
        if bounds.is_empty() {
            return Cover::Whole;
        }
        let geometry = surface.geometry().about_first_node();
        let steps = if geometry.is_straight() { 1 } else { CURVE_STEPS };
        let sample = |[a, b, c]: [PlanePoint; 3]| {
            (0..steps)
                .map(move |i| 2.0 * f64::from(i) / f64::from(steps) - 1.0)
                .map(move |s| a + b * s + c * (s * s))
        };
        let mut outline: Vec<PlanePoint> =
            geometry.cell.edges().flat_map(|edge| sample(geometry.curve(edge))).collect();
        let mut is_whole = true;
        for bound in bounds {
            let depth = |offset: &PlanePoint| bound.depth(&self.point_of(element, offset));
            if outline.iter().all(|offset| depth(offset) >= -self.tolerance()) {
                continue;
            }
            if outline.iter().all(|offset| depth(offset) <= self.tolerance()) {
                return Cover::Part(Vec::new());
            }
            (outline, is_whole) = (trimmed(&outline, depth), false);
        }
        if is_whole {
            return Cover::Whole;
        }
        if geometry.jacobian(geometry.cell.centre()).determinant() < 0.0 {
            outline.reverse();
        }
        Cover::Part(outline.windows(2).skip(1).map(|fan| [outline[0], fan[0], fan[1]]).collect())
    }
}

/// The part of a polygon where a linear function is not negative.
fn trimmed(outline: &[PlanePoint], height: impl Fn(&PlanePoint) -> f64) -> Vec<PlanePoint> {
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
