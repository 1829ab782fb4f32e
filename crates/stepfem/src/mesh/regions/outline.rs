//! The lines and points that a free mesh must contain: its outline and openings, the places of
//! supports and loads, and the edges of elements that are there already.

use std::collections::HashMap;

use crate::diagnosis::Cause;
use crate::element::patch::Spot;
use crate::limits::Limit;
use crate::model::{Action, Layout, ListedElement, Model, Node, Place, Point, Polygon};

pub type Segment = [Spot; 2];

pub struct Neighbours<'a> {
    pub model: &'a Model,
    pub nodes: &'a [Node],
    pub elements: &'a [ListedElement],
}

/// No two of its segments cross or overlap, and no point lies inside one.
pub struct Skeleton {
    pub points: Vec<Spot>,
    /// Each says whether it is the edge of an element, and so must stay undivided.
    pub segments: Vec<(Segment, bool)>,
}

pub fn distance_to([start, end]: &Segment, point: &Spot) -> f64 {
    let span = end - start;
    let share = (point - start).dot(&span) / span.norm_squared().max(f64::MIN_POSITIVE);
    (start + span * share.clamp(0.0, 1.0) - point).norm()
}

fn sides(ring: &[Point]) -> impl Iterator<Item = Segment> {
    (0..ring.len()).map(|i| [ring[i].xy(), ring[(i + 1) % ring.len()].xy()])
}

/// By the number of sides that a ray from the point crosses.
fn encloses(ring: &[Point], point: &Spot) -> bool {
    let is_crossed = |[a, b]: &Segment| {
        (a.y > point.y) != (b.y > point.y)
            && point.x < a.x + (b.x - a.x) * (point.y - a.y) / (b.y - a.y)
    };
    sides(ring).filter(is_crossed).count() % 2 == 1
}

/// Where two segments cross, away from the ends of both.
fn intersection(own: &Segment, other: &Segment, tolerance: f64) -> Option<Spot> {
    let offsets = |[start, end]: &Segment, of: &Segment| {
        of.map(|point| (end - start).normalize().perp(&(point - start)))
    };
    let straddles = |[a, b]: [f64; 2]| a * b < 0.0 && a.abs().min(b.abs()) > tolerance;
    let [a, b] = offsets(other, own);
    (straddles([a, b]) && straddles(offsets(own, other))).then(|| own[0].lerp(&own[1], a / (a - b)))
}

fn area(ring: &[Point]) -> f64 {
    sides(ring).map(|[a, b]| (a - ring[0].xy()).perp(&(b - ring[0].xy()))).sum::<f64>().abs() / 2.0
}

impl Polygon {
    pub fn rings(&self) -> impl Iterator<Item = &Vec<Point>> {
        std::iter::once(&self.outline).chain(&self.openings)
    }

    pub fn contains(&self, point: &Spot) -> bool {
        encloses(&self.outline, point) && !self.openings.iter().any(|ring| encloses(ring, point))
    }

    fn touches(&self, point: &Spot, tolerance: f64) -> bool {
        let around = (0..8).map(|i| (0.3 + 0.785 * f64::from(i)).sin_cos());
        around
            .into_iter()
            .any(|(y, x)| self.contains(&(point + Spot::new(x, y) * (4.0 * tolerance))))
    }

    /// About as many squares as the mesh will have, counting two triangles as one.
    pub fn cell_estimate(&self) -> f64 {
        let perimeter: f64 =
            self.rings().flat_map(|ring| sides(ring)).map(|[a, b]| (b - a).norm()).sum();
        // Around a point of refinement, each doubling of the size adds a ring of like elements.
        let doublings: f64 =
            self.refinements.iter().map(|(_, size)| (self.size / size).ln().max(0.0)).sum();
        1.3 * area(&self.outline) / self.size.powi(2)
            + perimeter / self.size
            + 8.0 * doublings / self.growth.powi(2)
    }

    /// Whether each ring has an area and does not cross itself.
    pub fn is_simple(&self, tolerance: f64) -> bool {
        self.rings().all(|ring| {
            let all: Vec<Segment> = sides(ring).collect();
            let is_crossed =
                |own| all.iter().any(|other| intersection(own, other, tolerance).is_some());
            area(ring) > tolerance * (all[0][1] - all[0][0]).norm() && !all.iter().any(is_crossed)
        })
    }

    pub fn skeleton(&self, neighbours: &Neighbours, tolerance: f64) -> Result<Skeleton, Cause> {
        let (mut points, mut lines) = neighbours.places();
        points.retain(|point| self.touches(point, tolerance));
        lines.extend(self.rings().flat_map(|ring| sides(ring)));
        let mut edges = neighbours.edges();
        edges.retain(|[a, b]| self.touches(&a.lerp(b, 0.5), tolerance));
        lines.extend(&edges);

        points.extend(lines.iter().flatten());
        for (i, own) in lines.iter().enumerate() {
            points
                .extend(lines[..i].iter().filter_map(|other| intersection(own, other, tolerance)));
            Limit::Junctions.check(points.len() as f64)?;
        }
        let is_inside_an_edge = |point: &Spot| {
            let holds = |edge: &Segment| {
                edge.iter().all(|end| (end - point).norm() > tolerance)
                    && distance_to(edge, point) <= tolerance
            };
            edges.iter().any(holds)
        };
        let mut distinct: Vec<Spot> = Vec::new();
        for point in points {
            if distinct.iter().all(|known| (known - point).norm() > tolerance)
                && !is_inside_an_edge(&point)
            {
                distinct.push(point);
            }
        }

        let mut pairs = Vec::new();
        for line in &lines {
            let mut on: Vec<usize> = (0..distinct.len())
                .filter(|&i| distance_to(line, &distinct[i]) <= tolerance)
                .collect();
            on.sort_by(|&a, &b| {
                (distinct[a] - line[0]).norm().total_cmp(&(distinct[b] - line[0]).norm())
            });
            pairs.extend(on.windows(2).map(|pair| [pair[0].min(pair[1]), pair[0].max(pair[1])]));
        }
        pairs.sort_unstable();
        pairs.dedup();
        let segments = pairs.into_iter().filter_map(|pair| {
            let segment = pair.map(|i| distinct[i]);
            let middle = segment[0].lerp(&segment[1], 0.5);
            let is_edge = edges.iter().any(|edge| distance_to(edge, &middle) <= tolerance);
            self.touches(&middle, tolerance).then_some((segment, is_edge))
        });
        let segments = segments.collect();
        distinct.retain(|point| self.contains(point));
        Ok(Skeleton { points: distinct, segments })
    }
}

impl Neighbours<'_> {
    /// What the model names, and the corners of other regions, which may meet this one.
    fn places(&self) -> (Vec<Spot>, Vec<Segment>) {
        let model = self.model;
        let mut points: Vec<Spot> = model.nodes.iter().map(|node| node.position.xy()).collect();
        let mut lines = Vec::new();
        for support in model.supports.iter().chain(&model.springs) {
            match &support.place {
                Place::At(point) => points.push(point.xy()),
                Place::On(line) => lines.push(line.map(|point| point.xy())),
                Place::Node(_) => {}
            }
        }
        for load in &model.loads {
            if let Action::AtPoint { point, .. } = load.action {
                points.push(point.xy());
            }
        }
        for region in &model.regions {
            match &region.layout {
                Layout::Free(polygon) => points.extend(polygon.outline.iter().map(Point::xy)),
                Layout::Line { ends, .. } => points.extend(ends.iter().map(Point::xy)),
                Layout::Following(ends) => lines.push(ends.map(|end| end.xy())),
                Layout::Grid { .. } => {}
            }
        }
        (points, lines)
    }

    /// The members, and the edges of surfaces.
    fn edges(&self) -> Vec<Segment> {
        let places: HashMap<_, _> =
            self.nodes.iter().map(|node| (&node.id, node.position.xy())).collect();
        let mut edges = Vec::new();
        for element in
            self.elements.iter().filter(|element| element.nodes.len() == element.kind.node_count)
        {
            let pairs: Vec<[usize; 2]> = match element.kind.cell {
                Some(cell) => cell.edges().map(|edge| edge.ends).collect(),
                None => vec![[0, element.nodes.len() - 1]],
            };
            let place = |node: usize| places.get(&element.nodes[node]).copied();
            edges.extend(pairs.into_iter().filter_map(|[a, b]| Some([place(a)?, place(b)?])));
        }
        edges.retain(|[a, b]| a != b);
        edges
    }
}
