//! The isoparametric map x(ξ, η) = Σ Nᵢ·xᵢ from a parent element to its place in the x-y plane.

use nalgebra::{Matrix2, Vector2};

use super::ElementData;
use super::cell::{Cell, Edge, Natural, Shapes};
use crate::basics::geometry::PlanePoint;
use crate::basics::geometry::bounds;
use crate::diagnostic::Cause;

/// Of the element's extent squared: a det J below this is zero.
const FLAT: f64 = 1e-12;

#[derive(Clone, Debug)]
pub struct IsoparametricMap {
    pub cell: Cell,
    pub points: Vec<PlanePoint>,
}

/// The map at one place.
pub struct Mapped {
    /// N, ∂N/∂x and ∂N/∂y of each node.
    pub shapes: Shapes,
    /// [∂x/∂ξ ∂y/∂ξ; ∂x/∂η ∂y/∂η]
    pub jacobian: Matrix2<f64>,
    /// |det J|, with dA = |det J| dξ dη. Corners may thus run either way round.
    pub area: f64,
}

impl IsoparametricMap {
    pub fn new(cell: Cell, data: &ElementData) -> Result<Self, Cause> {
        let level = data.points[0].z;
        if data.points.iter().any(|point| (point.z - level).abs() > data.tolerance) {
            return Err(Cause::OutOfPlane);
        }
        let geometry = Self { cell, points: data.points.iter().map(|point| point.xy()).collect() };
        if geometry.is_valid() { Ok(geometry) } else { Err(Cause::FoldedElement) }
    }

    /// The same shape with its first node at the origin, where a distant origin costs no digits.
    pub fn about_first_node(&self) -> Self {
        let points = self.points.iter().map(|point| point - self.points[0]).collect();
        Self { cell: self.cell, points }
    }

    pub fn point(&self, at: Natural) -> PlanePoint {
        self.points.iter().zip(self.cell.shapes(at)).map(|(point, shape)| point * shape[0]).sum()
    }

    pub fn jacobian(&self, at: Natural) -> Matrix2<f64> {
        self.jacobian_of(&self.cell.shapes(at))
    }

    fn jacobian_of(&self, shapes: &Shapes) -> Matrix2<f64> {
        // From the first node, so that a distant origin costs no digits.
        let term = |(point, shape): (&PlanePoint, &[f64; 3])| {
            Vector2::new(shape[1], shape[2]) * (point - self.points[0]).transpose()
        };
        self.points.iter().zip(shapes).map(term).sum()
    }

    pub fn at(&self, at: Natural) -> Mapped {
        let mut shapes = self.cell.shapes(at);
        let j = self.jacobian_of(&shapes);
        let determinant = j.determinant();
        for [_, a, b] in &mut shapes[..self.points.len()] {
            (*a, *b) =
                ((j.m22 * *a - j.m12 * *b) / determinant, (j.m11 * *b - j.m21 * *a) / determinant);
        }
        Mapped { shapes, jacobian: j, area: determinant.abs() }
    }

    /// Places, each with the area that it stands for.
    pub fn integration_points(&self, order: usize) -> Vec<(Natural, f64)> {
        let mut points = self.cell.gauss_points(order);
        points
            .iter_mut()
            .for_each(|(at, weight)| *weight *= self.jacobian(*at).determinant().abs());
        points
    }

    /// The least and the greatest det J. With straight edges, they lie at corners.
    pub fn determinants(&self) -> [f64; 2] {
        let places = if self.is_straight() { self.cell.nodes() } else { &self.cell.lattice(12) };
        let values = places.iter().map(|&at| self.jacobian(at).determinant());
        values.fold([f64::MAX, f64::MIN], |[low, high], value| [low.min(value), high.max(value)])
    }

    /// Whether det J keeps its sign and stays clear of zero.
    pub fn is_valid(&self) -> bool {
        let ([least, greatest], zero) = (self.determinants(), FLAT * self.extent().powi(2));
        least > zero || greatest < -zero
    }

    /// An edge is the curve a + b·s + c·s², with s from −1 to 1.
    pub fn curve(&self, edge: Edge) -> [PlanePoint; 3] {
        let [start, end] = edge.ends.map(|node| self.points[node]);
        let halfway = (start + end) / 2.0;
        let middle = edge.middle.map_or(halfway, |node| self.points[node]);
        [middle, (end - start) / 2.0, halfway - middle]
    }

    /// Whether every mid-side node lies halfway between its corners.
    pub fn is_straight(&self) -> bool {
        let is_even = |[_, half, bow]: [PlanePoint; 3]| bow.amax() <= 1e-9 * half.amax();
        self.cell.degree() == 1 || self.cell.edges().map(|edge| self.curve(edge)).all(is_even)
    }

    /// The corners of a box that holds it, curved edges too.
    pub fn bounds(&self) -> [PlanePoint; 2] {
        let bows =
            self.cell.edges().filter(|edge| edge.middle.is_some()).map(|edge| self.curve(edge));
        bounds(self.points.iter().copied().chain(bows.map(|[middle, _, bow]| middle - bow)))
    }

    pub fn extent(&self) -> f64 {
        let [low, high] = self.bounds();
        (high - low).max()
    }

    /// The natural coordinates of a point, by Newton's method. None if it lies outside.
    pub fn locate(&self, point: &PlanePoint, tolerance: f64) -> Option<Natural> {
        let [low, high] = self.bounds();
        if (low - point).max() > tolerance || (point - high).max() > tolerance {
            return None;
        }
        let margin = (4.0 * tolerance / (high - low).min()).min(1e-3);
        let found = |start| self.cell.snapped(self.inverse(point, start, 1e-3 * margin)?, margin);
        // A curved element may map a second place, outside it, to the same point.
        let other_starts = if self.is_straight() { &[] } else { self.cell.nodes() };
        found(self.cell.centre()).or_else(|| other_starts.iter().copied().find_map(found))
    }

    /// The natural coordinates of a point that lies in it, or just outside.
    pub fn natural(&self, point: &PlanePoint) -> Natural {
        let centre = self.cell.centre();
        let inside = self.locate(point, 1e-10 * self.extent());
        inside.or_else(|| self.inverse(point, centre, 1e-9)).unwrap_or(centre)
    }

    fn inverse(&self, point: &PlanePoint, start: Natural, last_step: f64) -> Option<Natural> {
        let (mut at, first) = (Vector2::from(start), self.points[0]);
        for _ in 0..20 {
            let inverse = self.jacobian(at.into()).transpose().try_inverse()?;
            // From the first node, so that a distant origin costs no digits.
            let nodes = self.points.iter().zip(self.cell.shapes(at.into()));
            let reached: PlanePoint = nodes.map(|(node, shape)| (node - first) * shape[0]).sum();
            let step = inverse * (point - first - reached);
            at += step;
            if step.amax() <= last_step {
                return Some(at.into());
            }
        }
        None
    }

    /// The longest side over the shortest, and the least and the greatest angle in degrees.
    pub fn proportions(&self) -> (f64, [f64; 2]) {
        let count = self.cell.corner_count();
        let side = |i: usize| self.points[(i + 1) % count] - self.points[i % count];
        let (mut lengths, mut cosines) = ([f64::MAX, 0.0], [1.0_f64, -1.0]);
        for (own, next) in (0..count).map(|i| (side(i), side(i + 1))) {
            let cosine = -own.dot(&next) / (own.norm() * next.norm());
            lengths = [own.norm().min(lengths[0]), own.norm().max(lengths[1])];
            cosines = [cosines[0].min(cosine), cosines[1].max(cosine)];
        }
        (lengths[1] / lengths[0], [cosines[1], cosines[0]].map(|cosine| cosine.acos().to_degrees()))
    }
}

/// Of length 1, across an edge. It is the same from either end, so that neighbours agree on it.
pub fn edge_normal(start: PlanePoint, end: PlanePoint) -> PlanePoint {
    let along = if (start.x, start.y) < (end.x, end.y) { end - start } else { start - end };
    PlanePoint::new(-along.y, along.x).normalize()
}
