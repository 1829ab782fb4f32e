//! Delaunay refinement: a triangle that is too large gets a node at the centre of its circumcircle.

use spade::handles::FixedVertexHandle;
use spade::{ConstrainedDelaunayTriangulation, Point2, Triangulation};

use super::polygon::Interior;
use super::sizing::Sizing;
use super::skeleton::Skeleton;
use crate::basics::geometry::{BoxTree, PlanePoint, Segment, Zone, distance_to};
use crate::model::Polygon;

type Delaunay = ConstrainedDelaunayTriangulation<Point2<f64>>;

/// Of the wanted size: the largest circumradius. Sides then come out near that size on average.
const LARGEST_RADIUS: f64 = 0.72;
/// How fast elements grow away from a short side of the outline.
const OUTLINE_GROWTH: f64 = 0.5;
const SMOOTHING_ROUNDS: usize = 4;

pub struct Triangles {
    pub points: Vec<PlanePoint>,
    /// Anticlockwise.
    pub corners: Vec<[usize; 3]>,
}

fn spot(point: Point2<f64>) -> PlanePoint {
    PlanePoint::new(point.x, point.y)
}

fn insert(delaunay: &mut Delaunay, point: &PlanePoint) -> Option<FixedVertexHandle> {
    delaunay.insert(spade::mitigate_underflow(Point2::new(point.x, point.y))).ok()
}

/// `scale` multiplies every size. None if the lines cannot all be kept.
pub fn triangulate(
    polygon: &Polygon,
    skeleton: &Skeleton,
    scale: f64,
    tolerance: f64,
) -> Option<Triangles> {
    // Below this, nodes would count as one.
    let least = 1e3 * tolerance;
    let mut sizing = Sizing::new(scale * polygon.size);
    for (at, size) in &polygon.refinements {
        sizing.add(at.xy(), (scale * size).max(least), scale * polygon.growth);
    }
    for ([start, end], _) in &skeleton.segments {
        let (middle, length) = (start.lerp(end, 0.5), (end - start).norm());
        if length < 0.5 * sizing.at(&middle) {
            sizing.add(middle, length.max(least), OUTLINE_GROWTH);
        }
    }

    let mut delaunay = Delaunay::new();
    let chains = skeleton
        .segments
        .iter()
        .map(|&(segment, is_edge)| if is_edge { segment.into() } else { sizing.divide(segment) });
    for chain in chains {
        let handles: Vec<_> =
            chain.iter().map(|point| insert(&mut delaunay, point)).collect::<Option<_>>()?;
        for pair in handles.windows(2) {
            if !delaunay.can_add_constraint(pair[0], pair[1]) {
                return None;
            }
            delaunay.add_constraint(pair[0], pair[1]);
        }
    }
    for point in &skeleton.points {
        insert(&mut delaunay, point)?;
    }
    let fixed = delaunay.num_vertices();
    let tree = BoxTree::of_segments(skeleton.segments.iter().map(|segment| &segment.0));
    let is_clear = |point: PlanePoint, distance: f64| {
        let mut near = tree.find(Zone::at(point, distance));
        near.all(|index| distance_to(&skeleton.segments[index].0, &point) > distance)
    };
    while refine(&mut delaunay, &skeleton.interior, &sizing, is_clear) {}

    let mut mesh = Triangles {
        points: delaunay.vertices().map(|vertex| spot(vertex.position())).collect(),
        corners: Vec::new(),
    };
    for face in delaunay.inner_faces() {
        let [a, b, c] = face.positions().map(spot);
        // Round-off leaves slivers along a divided side.
        let has_height = (b - a).perp(&(c - a)) > tolerance * ((b - a).norm() + (c - a).norm());
        if has_height && skeleton.interior.contains(&spot(face.center())) {
            mesh.corners.push(face.vertices().map(|vertex| vertex.index()));
        }
    }
    mesh.smooth(fixed);
    (!mesh.corners.is_empty()).then_some(mesh)
}

/// One pass over the triangles. Says whether it added a node. A point `is_clear` if none of the
/// lines to keep comes within a distance of it.
fn refine(
    delaunay: &mut Delaunay,
    interior: &Interior,
    sizing: &Sizing,
    is_clear: impl Fn(PlanePoint, f64) -> bool,
) -> bool {
    let before = delaunay.num_vertices();
    for handle in delaunay.fixed_inner_faces().collect::<Vec<_>>() {
        let face = delaunay.face(handle);
        let (centre, radius) = (spot(face.circumcenter()), face.circumcircle().1.sqrt());
        let size = sizing.at(&centre);
        if radius > LARGEST_RADIUS * size
            && interior.contains(&centre)
            && interior.contains(&spot(face.center()))
            && is_clear(centre, 0.5 * size)
        {
            // Across a line that must be kept, the circle need not be empty.
            let home = match delaunay.locate(Point2::new(centre.x, centre.y)) {
                spade::PositionInTriangulation::OnFace(home) => {
                    delaunay.face(home).positions().to_vec()
                }
                spade::PositionInTriangulation::OnEdge(edge) => {
                    delaunay.directed_edge(edge).positions().to_vec()
                }
                _ => continue,
            };
            if home.into_iter().all(|corner| (spot(corner) - centre).norm() > 0.5 * size) {
                insert(delaunay, &centre);
            }
        }
    }
    delaunay.num_vertices() > before
}

impl Triangles {
    /// Moves each node from `fixed` on to the mean of its neighbours, if that improves its worst
    /// triangle.
    fn smooth(&mut self, fixed: usize) {
        let mut fans = vec![Vec::new(); self.points.len()];
        for corners in &self.corners {
            (0..3)
                .for_each(|i| fans[corners[i]].push([corners[(i + 1) % 3], corners[(i + 2) % 3]]));
        }
        for node in (0..SMOOTHING_ROUNDS).flat_map(|_| fixed..fans.len()) {
            let rim = || fans[node].iter().map(|side| side.map(|other| self.points[other]));
            let worst = |at: PlanePoint| {
                let quality = |[a, b]: Segment| {
                    (a - at).perp(&(b - at))
                        / [a - at, b - at, b - a].iter().map(PlanePoint::norm_squared).sum::<f64>()
                };
                rim().map(quality).fold(f64::MAX, f64::min)
            };
            let mean = rim().map(|[a, _]| a).sum::<PlanePoint>() / fans[node].len() as f64;
            if worst(mean) > worst(self.points[node]) {
                self.points[node] = mean;
            }
        }
    }
}
