//! The shape of a polygon with openings.

use crate::basics::Point;
use crate::basics::geometry::{Bounds, BoxTree, PlanePoint, Segment, Zone, bounds};
use crate::mesh::tolerances::Tolerances;
use crate::model::Polygon;

fn sides(ring: &[Point]) -> impl Iterator<Item = Segment> {
    (0..ring.len()).map(|i| [ring[i].xy(), ring[(i + 1) % ring.len()].xy()])
}

fn area(ring: &[Point]) -> f64 {
    sides(ring).map(|[a, b]| (a - ring[0].xy()).perp(&(b - ring[0].xy()))).sum::<f64>().abs() / 2.0
}

/// Where two segments cross, away from the ends of both.
pub fn intersection(own: &Segment, other: &Segment, tolerance: f64) -> Option<PlanePoint> {
    let offsets = |[start, end]: &Segment, of: &Segment| {
        of.map(|point| (end - start).normalize().perp(&(point - start)))
    };
    let straddles = |[a, b]: [f64; 2]| a * b < 0.0 && a.abs().min(b.abs()) > tolerance;
    let [a, b] = offsets(other, own);
    (straddles([a, b]) && straddles(offsets(own, other))).then(|| own[0].lerp(&own[1], a / (a - b)))
}

impl Polygon {
    fn rings(&self) -> impl Iterator<Item = &Vec<Point>> {
        std::iter::once(&self.outline).chain(&self.openings)
    }

    /// Those of the outline, and then those of the openings.
    pub fn sides(&self) -> impl Iterator<Item = Segment> {
        self.rings().flat_map(|ring| sides(ring))
    }

    pub fn bounds(&self) -> Bounds {
        bounds(self.outline.iter().map(Point::xy))
    }

    /// The distance by which a typed place may miss a line or a point in it.
    pub fn reach(&self) -> f64 {
        Tolerances::of(self.outline.iter().copied()).map_or(0.0, |own| own.typed)
    }

    /// About as many squares as the mesh will have, counting two triangles as one.
    pub fn cell_estimate(&self) -> f64 {
        let perimeter: f64 = self.sides().map(|[a, b]| (b - a).norm()).sum();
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
            let tree = BoxTree::of_segments(&all);
            let is_crossed = |own: &Segment| {
                let mut near = tree.find(Zone::along(*own, tolerance));
                near.any(|other| intersection(own, &all[other], tolerance).is_some())
            };
            area(ring) > tolerance * (all[0][1] - all[0][0]).norm() && !all.iter().any(is_crossed)
        })
    }
}

/// Tells the inside of a polygon from its outside and its openings.
pub struct Interior {
    /// Each with the number of its ring. The outline's is 0.
    sides: Vec<(Segment, usize)>,
    tree: BoxTree,
}

impl Interior {
    pub fn of(polygon: &Polygon) -> Self {
        let rings = polygon.rings().zip(0..);
        let sides: Vec<_> =
            rings.flat_map(|(ring, number)| sides(ring).map(move |side| (side, number))).collect();
        Self { tree: BoxTree::of_segments(sides.iter().map(|side| &side.0)), sides }
    }

    /// A ring encloses a point if a ray from there crosses an odd number of its sides.
    pub fn contains(&self, point: &PlanePoint) -> bool {
        let is_crossed = |([a, b], _): &&(Segment, usize)| {
            (a.y > point.y) != (b.y > point.y)
                && point.x < a.x + (b.x - a.x) * (point.y - a.y) / (b.y - a.y)
        };
        let ray = Zone::around([*point, PlanePoint::new(f64::MAX, point.y)], 0.0);
        let crossed = self.tree.find(ray).map(|index| &self.sides[index]).filter(is_crossed);
        let mut rings: Vec<usize> = crossed.map(|side| side.1).collect();
        rings.sort_unstable();
        let enclosing = rings.chunk_by(|a, b| a == b).filter(|same| same.len() % 2 == 1);
        enclosing.map(|same| same[0]).eq([0])
    }

    /// Whether the point lies inside or on the boundary.
    pub fn touches(&self, point: &PlanePoint, tolerance: f64) -> bool {
        let around = (0..8).map(|i| (0.3 + 0.785 * f64::from(i)).sin_cos());
        around
            .into_iter()
            .any(|(y, x)| self.contains(&(point + PlanePoint::new(x, y) * (4.0 * tolerance))))
    }
}
