//! Flat corners of a plate's supported edge.
//!
//! A simple edge holds the slope along itself. Where two meet at an angle, their two slopes clamp the
//! node, however small the angle is. That is true of the polygon at the corner itself, but a mesh
//! spreads it over whole elements, and a round slab drawn as a polygon would be clamped all round. So
//! edges that meet nearly in line count as one curved edge, with one tangent at the node.
//!
//! Restraints along its straight sides, a finely meshed polygon would still not deflect as the circle does,
//! which is Babuška's paradox. So a node between two corners of a curve rests on the curve, a small
//! offset d away from it: w + d·∇w = 0.

use std::collections::BTreeMap;

use nalgebra::Vector1;

use crate::basics::Dof;
use crate::basics::geometry::{PlanePoint, bounds};
use crate::mesh::Mesh;
use crate::model::{Edge, Place, Support};

/// In degrees. Edges that change their direction by less than this meet in a flat corner.
const FLAT: f64 = 29.0;
/// The same where one of them bends at its other end too, as the sides of an octagon do.
const FLAT_IN_A_CURVE: f64 = 46.0;
/// With bends below this, a polygon stands for a smooth curve. It has twelve corners or more.
const ROUND: f64 = 31.0;
/// Less than this is the round-off of a straight line.
const STRAIGHT: f64 = 1e-5;
/// Lines that differ by less than this are one line typed twice, wherever they meet.
const SAME_LINE: f64 = 1.0;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// A simple or a clamped edge.
    Edge,
    /// A line of symmetry.
    Mirror,
    /// The slope along the line is held by naming a rotation.
    Slope,
}

/// A support's line, as seen from one of its nodes.
#[derive(Clone, Copy, PartialEq)]
struct Line {
    kind: Kind,
    /// At either end, it points away from the node.
    degrees: f64,
    /// From the first node that it holds to the last.
    length: f64,
    /// The node's distance from the first, over that length.
    fraction: f64,
    /// Whether it bends gently at two of its nodes.
    is_in_curve: bool,
}

/// The angle from one line to another, between −90° and 90°.
fn turn(from: f64, to: f64) -> f64 {
    (to - from + 90.0).rem_euclid(180.0) - 90.0
}

impl Line {
    /// One for each of its nodes. There are none if it holds both slopes, or neither.
    fn all(mesh: &Mesh, support: &Support, nodes: &[usize]) -> Vec<Self> {
        let line = |kind, degrees, length, fraction| Self {
            kind,
            degrees,
            length,
            fraction,
            is_in_curve: false,
        };
        let (Some(edge), Place::On(ends)) = (support.edge, &support.place) else {
            let holds = |dof| support.values.iter().any(|value| value.0 == dof);
            let degrees = support.angle + if holds(Dof::Rx) { 90.0 } else { 0.0 };
            let count = if holds(Dof::Rx) == holds(Dof::Ry) { 0 } else { nodes.len() };
            return vec![line(Kind::Slope, degrees, 0.0, 0.0); count];
        };
        let kind = if edge == Edge::Symmetry { Kind::Mirror } else { Kind::Edge };
        let direction = (ends[1] - ends[0]).normalize();
        let along = |&node: &usize| (mesh.nodes[node].position - ends[0]).dot(&direction);
        let [first, last] = bounds(nodes.iter().map(|node| Vector1::new(along(node))));
        let length = last.x - first.x;
        let at = |node| {
            let fraction = (along(node) - first.x) / length.max(f64::MIN_POSITIVE);
            let back = if fraction == 1.0 { 180.0 } else { 0.0 };
            line(kind, Edge::direction(ends) + back, length, fraction)
        };
        nodes.iter().map(at).collect()
    }

    fn ends_here(&self) -> bool {
        self.fraction == 0.0 || self.fraction == 1.0
    }

    /// The angle by which it bends if it goes on in the other line, or in its own mirror image. The
    /// two sides of a sharp corner do not go on in each other.
    fn bend(&self, other: &Self) -> Option<f64> {
        let angle = turn(self.degrees, other.degrees);
        let is_opposite = (other.degrees - self.degrees).to_radians().cos() < 0.0;
        let goes_on =
            angle.abs() < SAME_LINE || (self.ends_here() && other.ends_here() && is_opposite);
        match (self.kind, other.kind) {
            (Kind::Edge, Kind::Mirror) => Some(2.0 * turn(self.degrees, other.degrees + 90.0)),
            (Kind::Edge, Kind::Slope) => Some(2.0 * angle),
            (own, next) => (own == next && goes_on).then_some(angle),
        }
    }
}

pub struct Corners {
    /// By support, and then in the order of its nodes.
    of_supports: Vec<Vec<Line>>,
    at_nodes: BTreeMap<usize, Vec<Line>>,
}

/// What a support holds at one node, and the angle of its axes.
pub type Restraints = (Vec<(Dof, f64)>, f64);

impl Corners {
    /// `nodes` are those of each support.
    pub fn new(mesh: &Mesh, supports: &[Support], nodes: &[Vec<usize>]) -> Self {
        let lines = supports.iter().zip(nodes).map(|(own, nodes)| Line::all(mesh, own, nodes));
        let Self { mut of_supports, at_nodes } = Self::gathered(lines.collect(), nodes);
        for (lines, nodes) in of_supports.iter_mut().zip(nodes) {
            let is_gentle = |bend: f64| (STRAIGHT..FLAT_IN_A_CURVE).contains(&bend.abs());
            let is_bent = |(own, node): &(&Line, &usize)| {
                at_nodes[*node].iter().any(|other| own.bend(other).is_some_and(is_gentle))
            };
            let is_in_curve = lines.iter().zip(nodes).filter(is_bent).count() > 1;
            lines.iter_mut().for_each(|line| line.is_in_curve = is_in_curve);
        }
        Self::gathered(of_supports, nodes)
    }

    fn gathered(of_supports: Vec<Vec<Line>>, nodes: &[Vec<usize>]) -> Self {
        let mut at_nodes: BTreeMap<usize, Vec<Line>> = BTreeMap::new();
        for (line, &node) in of_supports.iter().zip(nodes).flat_map(|(a, b)| a.iter().zip(b)) {
            let known = at_nodes.entry(node).or_default();
            known.extend((!known.contains(line)).then_some(*line));
        }
        Self { of_supports, at_nodes }
    }

    /// The angle from a line to the tangent of the curve at one of its nodes.
    fn to_tangent(&self, own: &Line, node: usize) -> f64 {
        let mut bends = Vec::new();
        for other in &self.at_nodes[&node] {
            let limit = if own.is_in_curve || other.is_in_curve { FLAT_IN_A_CURVE } else { FLAT };
            match own.bend(other).filter(|bend| bend.abs() < limit) {
                Some(bend) if other.kind != own.kind => return bend / 2.0,
                bend => bends.extend(bend),
            }
        }
        bends.iter().sum::<f64>() / bends.len() as f64
    }

    /// The offsets from the inner nodes of curves to the curves. A node that another support holds has
    /// none, since the two together would clamp it.
    pub fn offsets(
        &self,
        supports: &[Support],
        nodes: &[Vec<usize>],
    ) -> BTreeMap<usize, PlanePoint> {
        let is_simple = |position: &usize| supports[*position].edge == Some(Edge::Simple);
        let mut offsets = BTreeMap::new();
        for position in (0..supports.len()).filter(is_simple) {
            let (lines, nodes) = (&self.of_supports[position], &nodes[position]);
            let Some([start, end]) = self.end_tangents(lines, nodes) else { continue };
            for (line, &node) in lines.iter().zip(nodes) {
                if !line.ends_here() && self.at_nodes[&node].len() == 1 {
                    // The cubic through both corners with those tangents.
                    let (s, (sin, cos)) = (line.fraction, line.degrees.to_radians().sin_cos());
                    let rise = line.length * s * (1.0 - s) * (start * (1.0 - s) - end * s);
                    offsets.insert(node, PlanePoint::new(-sin, cos) * rise);
                }
            }
        }
        // A line that holds only uz, as one of a settlement does, rests on the same curve.
        let is_alike = |position: &usize| {
            let Support { place, values, .. } = &supports[*position];
            is_simple(position) || matches!((place, &values[..]), (Place::On(_), [(Dof::Uz, _)]))
        };
        for position in (0..supports.len()).filter(|position| !is_alike(position)) {
            nodes[position].iter().for_each(|node| _ = offsets.remove(node));
        }
        offsets
    }

    /// In radians from the line, if it is one of at least four sides of like length with flat corners.
    fn end_tangents(&self, lines: &[Line], nodes: &[usize]) -> Option<[f64; 2]> {
        let mut is_long_curve = false;
        let [start, end] = [0.0, 1.0].map(|fraction| {
            let (own, &node) = lines.iter().zip(nodes).find(|own| own.0.fraction == fraction)?;
            let is_flat = |other: &&Line| {
                own.bend(other).is_some_and(|bend| (STRAIGHT..ROUND).contains(&bend.abs()))
            };
            let next = self.at_nodes[&node].iter().find(is_flat)?;
            let is_mirrored = next.kind != own.kind;
            is_long_curve |= next.is_in_curve;
            let is_alike = is_mirrored || (0.5..2.0).contains(&(next.length / own.length));
            is_alike.then(|| self.to_tangent(own, node).to_radians())
        });
        is_long_curve.then_some([start?, end?])
    }

    /// None unless the node is a flat corner. `positions` are those of the support among all, and of
    /// the node among the support's.
    pub fn restraints(
        &self,
        support: &Support,
        positions: [usize; 2],
        node: usize,
    ) -> Option<Restraints> {
        let edge = support.edge?;
        let own = &self.of_supports[positions[0]][positions[1]];
        let to_tangent = self.to_tangent(own, node);
        if to_tangent == 0.0 {
            return None;
        }
        let (mut dofs, angle) = edge.restraints(own.degrees + to_tangent);
        // Along a curved edge, the curvature is the slope across it over its radius, and not zero.
        if edge == Edge::Simple && to_tangent.abs() > STRAIGHT {
            dofs.retain(|dof| !dof.is_curvature());
        }
        let value = |dof| support.values.iter().find(|own| own.0 == dof).map_or(0.0, |own| own.1);
        Some((dofs.into_iter().map(|dof| (dof, value(dof))).collect(), angle))
    }
}
