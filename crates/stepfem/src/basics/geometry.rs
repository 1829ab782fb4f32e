//! Segments and boxes, and an R-tree that finds the few boxes near a place among many.

use nalgebra::{SVector, Vector2, Vector3};
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree, RTreeObject, SelectionFunction};

pub type Point = Vector3<f64>;
/// A point in plan.
pub type PlanePoint = Vector2<f64>;
pub type Segment = [PlanePoint; 2];
/// The lowest and the highest corner of a box in plan.
pub type Bounds = [PlanePoint; 2];

/// The tree multiplies coordinates, which must not overflow.
const FARTHEST: f64 = 1e100;

/// The point of a segment that is closest to another point. Its two ends may be the same.
pub fn closest_on<const N: usize>(
    [start, end]: &[SVector<f64, N>; 2],
    point: &SVector<f64, N>,
) -> SVector<f64, N> {
    let span = end - start;
    let fraction = (point - start).dot(&span) / span.norm_squared().max(f64::MIN_POSITIVE);
    start + span * fraction.clamp(0.0, 1.0)
}

pub fn distance_to<const N: usize>(segment: &[SVector<f64, N>; 2], point: &SVector<f64, N>) -> f64 {
    (closest_on(segment, point) - point).norm()
}

/// The lowest and the highest corner of the box around some points.
pub fn bounds<const N: usize>(
    points: impl IntoIterator<Item = SVector<f64, N>>,
) -> [SVector<f64, N>; 2] {
    let none = [SVector::repeat(f64::MAX), SVector::repeat(f64::MIN)];
    points.into_iter().fold(none, |[low, high], point| [low.inf(&point), high.sup(&point)])
}

/// Where to search: within some reach of a point, a segment or a box.
#[derive(Clone, Copy)]
pub struct Zone {
    bounds: Bounds,
    /// A point of the segment and its unit normal, which is zero for a point or a box.
    line: [PlanePoint; 2],
    reach: f64,
}

impl Zone {
    pub fn around(bounds: Bounds, reach: f64) -> Self {
        let bounds = [bounds[0].add_scalar(-reach), bounds[1].add_scalar(reach)];
        Self {
            bounds: bounds.map(|corner| tame(&corner).into()),
            line: [PlanePoint::zeros(); 2],
            reach,
        }
    }

    pub fn at(point: PlanePoint, reach: f64) -> Self {
        Self::around([point; 2], reach)
    }

    pub fn along([start, end]: Segment, reach: f64) -> Self {
        let normal = PlanePoint::new(start.y - end.y, end.x - start.x).try_normalize(0.0);
        let line = [start, normal.unwrap_or_default()];
        Self { line, ..Self::around(bounds([start, end]), reach) }
    }

    pub fn meets(&self, [low, high]: &Bounds) -> bool {
        let ([own_low, own_high], [start, normal]) = (&self.bounds, &self.line);
        let half = (high - low) / 2.0;
        let is_beside =
            || normal.dot(&(low - start + half)).abs() > normal.abs().dot(&half) + self.reach;
        (low - own_high).max() <= 0.0 && (own_low - high).max() <= 0.0 && !is_beside()
    }
}

/// A point as an R-tree can take it.
pub fn tame(point: &PlanePoint) -> [f64; 2] {
    // Unlike `clamp`, these two also replace what is not a number.
    point.map(|coordinate| f64::min(coordinate.max(-FARTHEST), FARTHEST)).into()
}

type Entry = GeomWithData<Rectangle<[f64; 2]>, usize>;

impl SelectionFunction<Entry> for Zone {
    fn should_unpack_parent(&self, envelope: &AABB<[f64; 2]>) -> bool {
        self.meets(&[envelope.lower().into(), envelope.upper().into()])
    }

    fn should_unpack_leaf(&self, entry: &Entry) -> bool {
        self.should_unpack_parent(&entry.envelope())
    }
}

/// Boxes, numbered in the order in which they are given.
#[derive(Default)]
pub struct BoxTree(RTree<Entry>);

impl BoxTree {
    pub fn new(boxes: impl IntoIterator<Item = Bounds>) -> Self {
        Self(RTree::bulk_load(boxes.into_iter().zip(0..).map(Self::entry).collect()))
    }

    pub fn of_points<'a>(points: impl IntoIterator<Item = &'a PlanePoint>) -> Self {
        Self::new(points.into_iter().map(|&point| [point; 2]))
    }

    pub fn of_segments<'a>(segments: impl IntoIterator<Item = &'a Segment>) -> Self {
        Self::new(segments.into_iter().map(|&segment| bounds(segment)))
    }

    pub fn push(&mut self, bounds: Bounds) {
        self.0.insert(Self::entry((bounds, self.0.size())));
    }

    /// The numbers of the boxes in a zone, in any order.
    pub fn find(&self, zone: Zone) -> impl Iterator<Item = usize> {
        self.0.locate_with_selection_function(zone).map(|entry| entry.data)
    }

    /// The same, ascending.
    pub fn sorted(&self, zone: Zone) -> Vec<usize> {
        let mut numbers: Vec<usize> = self.find(zone).collect();
        numbers.sort_unstable();
        numbers
    }

    fn entry((bounds, number): (Bounds, usize)) -> Entry {
        let [low, high] = bounds.each_ref().map(tame);
        Entry::new(Rectangle::from_corners(low, high), number)
    }
}
