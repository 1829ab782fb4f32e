//! A support or a force that just misses the side of a polygon is meant to lie on it.
//!
//! The mesh has a node at each such place. Left where it is typed, one outside would be lost, and
//! one inside would leave a sliver of an element between itself and the side.

use std::collections::BTreeMap;

use super::fitting::fitted_polygons;
use crate::basics::Point;
use crate::basics::geometry::{BoxTree, PlanePoint, Segment, Zone, closest_on, distance_to};
use crate::element::REGISTERED;
use crate::model::{Model, Polygon};

/// The sides of all polygons and their openings, in plan.
#[derive(Default)]
pub struct Outlines {
    /// By their positions among the regions, and fitted to each other.
    pub(super) polygons: BTreeMap<usize, Polygon>,
    /// Each with the distance by which it may be missed.
    sides: Vec<(Segment, f64)>,
    tree: Option<BoxTree>,
    longest_reach: f64,
    tolerance: f64,
}

impl Outlines {
    pub fn of(model: &Model, tolerance: f64) -> Self {
        if !REGISTERED.has_surfaces || !model.has_regions() {
            return Self::default();
        }
        let (polygons, mut sides) = (fitted_polygons(model, tolerance), Vec::new());
        for polygon in polygons.values() {
            let reach = polygon.reach();
            sides.extend(polygon.sides().map(|side| (side, reach)));
        }
        if sides.is_empty() {
            return Self::default();
        }
        // A place that names a listed node stays with it.
        sides.extend(model.nodes.iter().map(|node| ([node.position.xy(); 2], tolerance)));
        Self {
            tree: Some(BoxTree::of_segments(sides.iter().map(|side| &side.0))),
            longest_reach: sides.iter().map(|side| side.1).fold(0.0, f64::max),
            polygons,
            sides,
            tolerance,
        }
    }

    /// Onto the nearest side, or onto that side's corner.
    pub fn snapped(&self, point: &Point) -> Point {
        let spot = point.xy();
        let Some((side, reach)) = self.nearest([spot; 2], |side| distance_to(side, &spot)) else {
            return *point;
        };
        let corner = side.into_iter().find(|corner| (corner - spot).norm() <= reach);
        self.moved(point, corner.unwrap_or_else(|| closest_on(&side, &spot)))
    }

    /// A line that follows a side is first turned into it, since its ends may lie far past the side's.
    pub fn snapped_line(&self, line: &[Point; 2]) -> [Point; 2] {
        let plan = line.map(|end| end.xy());
        let foot = |[start, end]: &Segment, spot: &PlanePoint| {
            start.lerp(end, (spot - start).dot(&(end - start)) / (end - start).norm_squared())
        };
        let miss = |side: &Segment| {
            let [a, b] = plan.map(|spot| (foot(side, &spot) - spot).norm());
            if side[0] == side[1] { f64::INFINITY } else { a.max(b) }
        };
        let turned = match self.nearest(plan, miss) {
            Some((side, _)) => line.map(|end| self.moved(&end, foot(&side, &end.xy()))),
            None => *line,
        };
        let snapped = turned.map(|end| self.snapped(&end));
        if snapped[0] == snapped[1] { *line } else { snapped }
    }

    /// Of the sides near a segment, the one that it misses least, if that is within its reach.
    fn nearest(&self, segment: Segment, miss: impl Fn(&Segment) -> f64) -> Option<(Segment, f64)> {
        let tree = self.tree.as_ref().filter(|_| REGISTERED.has_surfaces)?;
        let near = tree.sorted(Zone::along(segment, self.longest_reach)).into_iter();
        let meant =
            near.map(|index| self.sides[index]).filter(|(side, reach)| miss(side) <= *reach);
        meant.min_by(|a, b| miss(&a.0).total_cmp(&miss(&b.0)))
    }

    /// A point that is there already keeps its digits.
    fn moved(&self, point: &Point, to: PlanePoint) -> Point {
        if (to - point.xy()).norm() <= self.tolerance { *point } else { to.push(point.z) }
    }
}
