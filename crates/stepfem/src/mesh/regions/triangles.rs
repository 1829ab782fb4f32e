//! Delaunay refinement: a triangle that is too large gets a node at the centre of its circumcircle.

use spade::handles::FixedVertexHandle;
use spade::{ConstrainedDelaunayTriangulation, Point2, Triangulation};

use super::outline::{Segment, Skeleton};
use crate::element::patch::Spot;
use crate::model::Polygon;

type Delaunay = ConstrainedDelaunayTriangulation<Point2<f64>>;

/// Of the wanted size: the largest circumradius. Sides then come out near that size on average.
const LARGEST_RADIUS: f64 = 0.72;
/// How fast elements grow away from a short side of the outline.
const OUTLINE_GROWTH: f64 = 0.5;
const SMOOTHING_ROUNDS: usize = 4;

pub struct Triangles {
    pub points: Vec<Spot>,
    /// Anticlockwise.
    pub corners: Vec<[usize; 3]>,
}

/// The element size that is wanted at each point.
pub struct Sizing {
    pub largest: f64,
    /// A point, the size there, and its growth per distance.
    pub sources: Vec<(Spot, f64, f64)>,
}

impl Sizing {
    fn at(&self, point: &Spot) -> f64 {
        let sizes =
            self.sources.iter().map(|(at, size, growth)| size + growth * (at - point).norm());
        sizes.fold(self.largest, f64::min)
    }

    /// Points along a segment, with both ends, at the wanted distances.
    pub fn divide(&self, [start, end]: Segment) -> Vec<Spot> {
        const SUBSTEPS: f64 = 8.0;
        let length = (end - start).norm();
        let mut shares = vec![0.0];
        let mut count = 0.0;
        while let Some(&share) = shares.last().filter(|&&share| share < 1.0) {
            let step = self.at(&start.lerp(&end, share)) / (SUBSTEPS * length);
            count += ((1.0 - share) / step).min(1.0);
            shares.push(share + step);
        }
        let pieces = (count / SUBSTEPS).round().max(1.0);
        let inner = (1..pieces as usize).map(|i| {
            let place = i as f64 * count / pieces;
            let [before, after] = [0, 1].map(|next| shares[place as usize + next]);
            start.lerp(&end, before + (after - before) * place.fract())
        });
        [start].into_iter().chain(inner).chain([end]).collect()
    }
}

fn spot(point: Point2<f64>) -> Spot {
    Spot::new(point.x, point.y)
}

fn insert(delaunay: &mut Delaunay, point: &Spot) -> Option<FixedVertexHandle> {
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
    let refined = polygon
        .refinements
        .iter()
        .map(|(at, size)| (at.xy(), (scale * size).max(least), scale * polygon.growth));
    let mut sizing = Sizing { largest: scale * polygon.size, sources: refined.collect() };
    for ([start, end], _) in &skeleton.segments {
        let (middle, length) = (start.lerp(end, 0.5), (end - start).norm());
        if length < 0.5 * sizing.at(&middle) {
            sizing.sources.push((middle, length.max(least), OUTLINE_GROWTH));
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
    while refine(&mut delaunay, polygon, skeleton, &sizing) {}

    let mut mesh = Triangles {
        points: delaunay.vertices().map(|vertex| spot(vertex.position())).collect(),
        corners: Vec::new(),
    };
    for face in delaunay.inner_faces() {
        let [a, b, c] = face.positions().map(spot);
        // Round-off leaves slivers along a divided side.
        let has_height = (b - a).perp(&(c - a)) > tolerance * ((b - a).norm() + (c - a).norm());
        if has_height && polygon.contains(&spot(face.center())) {
            mesh.corners.push(face.vertices().map(|vertex| vertex.index()));
        }
    }
    mesh.smooth(fixed);
    (!mesh.corners.is_empty()).then_some(mesh)
}

/// One pass over the triangles. Says whether it added a node.
fn refine(
    delaunay: &mut Delaunay,
    polygon: &Polygon,
    skeleton: &Skeleton,
    sizing: &Sizing,
) -> bool {
    let before = delaunay.num_vertices();
    for handle in delaunay.fixed_inner_faces().collect::<Vec<_>>() {
        let face = delaunay.face(handle);
        let (centre, radius) = (spot(face.circumcenter()), face.circumcircle().1.sqrt());
        let size = sizing.at(&centre);
        let is_clear = |(segment, _): &(Segment, bool)| {
            super::outline::distance_to(segment, &centre) > 0.5 * size
        };
        if radius > LARGEST_RADIUS * size
            && polygon.contains(&centre)
            && polygon.contains(&spot(face.center()))
            && skeleton.segments.iter().all(is_clear)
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
            let worst = |at: Spot| {
                let quality = |[a, b]: Segment| {
                    (a - at).perp(&(b - at))
                        / [a - at, b - at, b - a].iter().map(Spot::norm_squared).sum::<f64>()
                };
                rim().map(quality).fold(f64::MAX, f64::min)
            };
            let mean = rim().map(|[a, _]| a).sum::<Spot>() / fans[node].len() as f64;
            if worst(mean) > worst(self.points[node]) {
                self.points[node] = mean;
            }
        }
    }
}
