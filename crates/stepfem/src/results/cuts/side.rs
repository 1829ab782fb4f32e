//! The elements that a cut divides.
//!
//! Nodes, loads and supports may lie right on the cut. So it is moved a hair's breadth to its left,
//! and again to its right, and each time everything lies clearly on one side.

use nalgebra::{Matrix3, SVector};

use super::section::axes_of;
use crate::basics::{Point, SortByNumber};
use crate::element::cell::Edge;
use crate::mesh::Mesh;
use crate::mesh::areas::{Crossing, roots};

/// Of the element at its end: a cut that stops this far short of an edge is meant to reach it.
const SHORTFALL: f64 = 0.02;
/// Of the distance by which a cut is moved: the most that this alone adds to its length.
const GRAZE: f64 = 1e3;

/// The curve a + b·s + c·s², with s from −1 to 1.
pub type Curve = [Point; 3];

pub fn point_on<const N: usize>([a, b, c]: &[SVector<f64, N>; 3], s: f64) -> SVector<f64, N> {
    a + b * s + c * (s * s)
}

/// From the cut's first point: x to its right, y along it, and z as that of the surface.
pub struct Axes {
    origin: Point,
    /// As rows.
    pub directions: Matrix3<f64>,
    pub length: f64,
}

impl Axes {
    pub fn new(mesh: &Mesh, line: &[Point; 2], crossings: &[Crossing]) -> Option<Self> {
        let surfaces = crossings.iter().filter_map(|own| mesh.elements[own.element].surface());
        let normal: Point = surfaces.map(|own| axes_of(own).row(2).transpose()).sum();
        let [origin, end] = crossings.first().and(Some(*line))?;
        let y = (end - origin).normalize();
        let x = y.cross(&normal).normalize();
        let directions = Matrix3::from_columns(&[x, y, x.cross(&y)]).transpose();
        Some(Self { origin, directions, length: (end - origin).norm() })
    }

    pub fn direction(&self) -> Point {
        self.directions.row(1).transpose()
    }

    pub fn place(&self, point: &Point) -> Point {
        self.directions * (point - self.origin)
    }
}

/// The cut, moved to one side, and what lies beyond it there.
pub struct Side {
    /// −1 on the left, 1 on the right.
    pub sign: f64,
    /// How far the cut is moved.
    pub shift: f64,
    /// A place on the cut for each element that it divides.
    pub divided: Vec<Passage>,
    /// Where it enters and leaves the surface.
    pub on_outline: Vec<Passage>,
    pub is_edge_to_edge: bool,
    /// Of what is cut.
    length: f64,
}

/// A place where the cut passes an element's edge.
#[derive(Clone, Copy)]
pub struct Passage {
    pub element: usize,
    pub edge: Edge,
    /// Along the edge, from −1 to 1.
    pub s: f64,
    /// Along the cut.
    pub y: f64,
    /// −1 where the cut enters the element, 1 where it leaves.
    pub sign: f64,
}

impl Side {
    pub fn both(
        mesh: &Mesh,
        axes: &Axes,
        crossings: &[Crossing],
        is_on_face: impl Fn(usize) -> bool,
    ) -> [Self; 2] {
        // An element that touches the cut with a corner has no crossing, but is a neighbour of one.
        let mut is_near = vec![false; mesh.nodes.len()];
        for crossing in crossings {
            mesh.elements[crossing.element].nodes.iter().for_each(|&node| is_near[node] = true);
        }
        let is_neighbour = |&index: &usize| {
            mesh.elements[index].nodes.iter().any(|&node| is_near[node]) && is_on_face(index)
        };
        let neighbours: Vec<usize> = (0..mesh.elements.len()).filter(is_neighbour).collect();
        let shortfalls = [crossings.first(), crossings.last()].map(|crossing| {
            let surface = crossing.and_then(|own| mesh.elements[own.element].surface());
            surface.map_or(0.0, |surface| SHORTFALL * surface.geometry().extent())
        });
        [-1.0, 1.0].map(|sign| Self::new(mesh, axes, &neighbours, shortfalls, sign))
    }

    fn new(mesh: &Mesh, axes: &Axes, elements: &[usize], shortfalls: [f64; 2], sign: f64) -> Self {
        let mut side = Self {
            sign,
            shift: mesh.tolerance(),
            divided: Vec::new(),
            on_outline: Vec::new(),
            is_edge_to_edge: true,
            length: 0.0,
        };
        let reach = -shortfalls[0]..=axes.length + shortfalls[1];
        let mut all = Vec::new();
        for &element in elements {
            let passages = side.passages(mesh, axes, element);
            let [first, .., last] = passages[..] else { continue };
            if last.y < *reach.start() || first.y > *reach.end() {
                continue;
            }
            side.is_edge_to_edge &= reach.contains(&first.y) && reach.contains(&last.y);
            side.length += last.y - first.y;
            side.divided.push(first);
            all.extend(passages.into_iter().filter(|passage| reach.contains(&passage.y)));
        }
        let nodes = |own: &Passage| {
            let [a, b] = own.edge.ends.map(|end| mesh.elements[own.element].nodes[end]);
            [a.min(b), a.max(b)]
        };
        all.sort_by_key(nodes);
        let unshared = all.chunk_by(|a, b| nodes(a) == nodes(b)).filter(|own| own.len() == 1);
        side.on_outline = unshared.flatten().copied().collect();
        side
    }

    /// In order along the cut. There are none in a face that bends away from it.
    fn passages(&self, mesh: &Mesh, axes: &Axes, element: usize) -> Vec<Passage> {
        let (own, mut passages) = (&mesh.elements[element], Vec::new());
        let place = |node: usize| axes.place(&mesh.nodes[own.nodes[node]].position);
        for edge in own.kind.cell.into_iter().flat_map(|cell| cell.edges()) {
            let [start, end] = edge.ends.map(place);
            let halfway = (start + end) / 2.0;
            let middle = edge.middle.map_or(halfway, place);
            let curve = [middle, (end - start) / 2.0, halfway - middle];
            for s in self.roots(&curve, self.shift) {
                passages.push(Passage { element, edge, s, y: point_on(&curve, s).y, sign: 0.0 });
            }
        }
        passages.sort_by_number(|passage| passage.y);
        passages.iter_mut().enumerate().for_each(|(i, own)| own.sign = [-1.0, 1.0][i % 2]);
        let plane = own.surface().and_then(|surface| surface.plane());
        let is_in_plane = |passage: &Passage| {
            plane.is_none_or(|plane| plane.holds(&(axes.origin + axes.direction() * passage.y)))
        };
        if passages.iter().all(is_in_plane) { passages } else { Vec::new() }
    }

    fn roots(&self, [a, b, c]: &Curve, shift: f64) -> impl Iterator<Item = f64> + use<> {
        roots([a.x - self.sign * shift, b.x, c.x]).into_iter().filter(|s| s.abs() <= 1.0)
    }

    pub fn holds(&self, place: &Point) -> bool {
        self.sign * place.x > self.shift
    }

    /// The ranges of s in which a curve lies more than `shift` beyond the cut.
    pub fn parts(&self, curve: &Curve, shift: f64) -> Vec<[f64; 2]> {
        let mut ends: Vec<f64> = self.roots(curve, shift).chain([-1.0, 1.0]).collect();
        ends.sort_unstable_by(f64::total_cmp);
        let is_beyond =
            |[from, to]: &[f64; 2]| self.sign * point_on(curve, (from + to) / 2.0).x > shift;
        ends.windows(2).map(|ends| [ends[0], ends[1]]).filter(is_beyond).collect()
    }

    pub fn has_length(&self) -> bool {
        self.length > GRAZE * self.shift
    }

    pub fn is_longer_than(&self, other: &Self) -> bool {
        self.length > other.length + GRAZE * self.shift
    }
}
