//! A corner that is typed onto a skew side misses it by its rounding. Left so, it would leave a gap or
//! a sliver. A side along an axis can be met exactly, so a gap beside it is meant.

use std::collections::BTreeMap;

use crate::basics::geometry::{BoxTree, PlanePoint, Segment, Zone, closest_on, distance_to};
use crate::basics::{Point, SortByNumber};
use crate::model::{Layout, Model, Polygon};

/// The polygons by their positions among the regions. Each outline passes through the corners of other
/// polygons that just miss it, and the corners of its openings that just miss it lie on it.
pub fn fitted_polygons(model: &Model, tolerance: f64) -> BTreeMap<usize, Polygon> {
    let mut polygons = BTreeMap::new();
    for (position, region) in model.regions.iter().enumerate() {
        if let Layout::Free(polygon) = &region.layout {
            polygons.insert(position, polygon.clone());
        }
    }
    let corners: Vec<(usize, Point)> = (polygons.iter())
        .flat_map(|(&position, own)| own.outline.iter().map(move |&corner| (position, corner)))
        .collect();
    let tree = BoxTree::new(corners.iter().map(|corner| [corner.1.xy(); 2]));
    for (&position, polygon) in &mut polygons {
        let (reach, level) = (polygon.reach(), polygon.outline[0].z);
        let is_skew = |[a, b]: &Segment| (b - a).amin() > tolerance;
        let mut outline = Vec::new();
        for (side, &start) in polygon.sides().zip(&polygon.outline) {
            let near = tree.find(Zone::along(side, reach)).map(|index| corners[index]);
            let others =
                near.filter(|own| own.0 != position && (own.1.z - level).abs() <= tolerance);
            let others = others.map(|own| own.1.xy()).filter(|_| is_skew(&side));
            outline.push(start);
            outline.extend(
                on_the_way(&side, others, reach, tolerance).iter().map(|own| own.push(level)),
            );
        }
        polygon.outline = outline;
        let sides: Vec<Segment> =
            polygon.sides().take(polygon.outline.len()).filter(is_skew).collect();
        for corner in polygon.openings.iter_mut().flatten() {
            let is_missed =
                |side: &&Segment| (tolerance..=reach).contains(&distance_to(side, &corner.xy()));
            if let Some(side) = sides.iter().find(is_missed) {
                *corner = closest_on(side, &corner.xy()).push(corner.z);
            }
        }
    }
    polygons
}

/// The corners between the ends of a side, in order. There are none if all of them lie on it already.
fn on_the_way(
    side: &Segment,
    corners: impl Iterator<Item = PlanePoint>,
    reach: f64,
    tolerance: f64,
) -> Vec<PlanePoint> {
    let is_between =
        |corner: &PlanePoint| side.iter().all(|end| (end - corner).norm() > 2.0 * reach);
    let mut near: Vec<PlanePoint> =
        corners.filter(|own| is_between(own) && distance_to(side, own) <= reach).collect();
    if near.iter().all(|corner| distance_to(side, corner) <= tolerance) {
        return Vec::new();
    }
    near.sort_by_number(|point| (point - side[0]).norm());
    near.dedup_by(|next, kept| (*next - *kept).norm() <= reach);
    near
}
