//! Nested dissection, after George: cut the mesh in two, number both halves first and the cut last, and
//! repeat in each half. Elimination then fills in nothing between the halves.
//!
//! A cut is straight. It runs along an axis, or along an edge of the mesh, which a skew grid follows.

use nalgebra::Vector3;

use super::Pattern;
use super::pattern::grouped;
use crate::basics::Point;

/// A part of no more nodes than this keeps its order.
const LEAF: usize = 6;
/// In a smaller part, a skew cut gains less than it costs to find.
const WORTH_SKEW_CUTS: usize = 48;

/// Single precision is enough, and halves the memory that is gone through again and again.
type Place = Vector3<f32>;

#[derive(Clone, Copy)]
struct Site {
    node: u32,
    at: Place,
    /// The distance to its farthest neighbour.
    reach: f32,
}

/// The cut is made of the nodes on or past this plane that have a neighbour before it.
#[derive(Clone, Copy)]
struct Plane {
    normal: Place,
    offset: f32,
}

#[derive(Clone, Copy, PartialEq)]
enum Side {
    Before,
    Cut,
    Past,
}

struct Graph {
    places: Vec<Place>,
    /// Where the `neighbours` of each node start.
    starts: Vec<usize>,
    neighbours: Vec<u32>,
    /// Those along which the mesh extends.
    axes: Vec<usize>,
}

/// The nodes in the order of their elimination. The pattern joins neighbours.
pub fn nested_dissection(pattern: &Pattern, places: &[Point]) -> Vec<u32> {
    let offsets = || places.iter().map(|place| place - places[0]);
    let extent = offsets().fold(Point::zeros(), |most, own| most.sup(&own.abs()));
    let joined = (0..pattern.size())
        .flat_map(|j| pattern.rows[pattern.cells(j)].iter().map(move |&i| (i as usize, j)));
    let both_ways =
        joined.filter(|(i, j)| i != j).flat_map(|(i, j)| [(i, j as u32), (j, i as u32)]);
    let (starts, neighbours) = grouped(places.len(), both_ways);
    let graph = Graph {
        places: offsets().map(|offset| (offset / extent.max()).cast()).collect(),
        starts,
        neighbours,
        axes: (0..3).filter(|&axis| extent[axis] > 0.0).collect(),
    };
    let site = |(node, &at): (u32, &Place)| {
        let reach = graph.around(node).map(|other| (other - at).norm_squared()).fold(0.0, f32::max);
        Site { node, at, reach: 1.01 * reach.sqrt() }
    };
    let mut sites: Vec<Site> = (0..).zip(&graph.places).map(site).collect();
    graph.dissect(&mut sites, &mut Vec::new());
    sites.iter().map(|site| site.node).collect()
}

impl Graph {
    fn around(&self, node: u32) -> impl Iterator<Item = &Place> {
        let own = &self.neighbours[self.starts[node as usize]..self.starts[node as usize + 1]];
        own.iter().map(|&other| &self.places[other as usize])
    }

    fn side(&self, site: &Site, plane: Plane) -> Side {
        let depth = |at: &Place| plane.normal.dot(at) - plane.offset;
        match depth(&site.at) {
            ..0.0 => Side::Before,
            own if own <= site.reach && self.around(site.node).any(|at| depth(at) < 0.0) => {
                Side::Cut
            }
            _ => Side::Past,
        }
    }

    fn dissect(&self, sites: &mut [Site], coordinates: &mut Vec<f32>) {
        if sites.len() <= LEAF {
            return;
        }
        // A short cut between equal halves is best.
        let cost = |plane: Plane| {
            let mut counts = [0; 3];
            sites.iter().for_each(|site| counts[self.side(site, plane) as usize] += 1);
            let [before, cut, past] = counts.map(|count| count as f32);
            (8.0 * before.min(cut + past) >= sites.len() as f32)
                .then(|| (cut / (before * (cut + past)), plane))
        };
        let planes = self.planes(sites, coordinates).into_iter();
        let Some((_, plane)) = planes.filter_map(cost).min_by(|a, b| a.0.total_cmp(&b.0)) else {
            return;
        };
        let (before, rest) = split(sites, |site| self.side(site, plane) == Side::Before);
        let (past, _) = split(rest, |site| self.side(site, plane) == Side::Past);
        self.dissect(before, coordinates);
        self.dissect(past, coordinates);
    }

    /// Across each axis at the median, and in a flat mesh along the edges of the node nearest to the medians.
    fn planes(&self, sites: &[Site], coordinates: &mut Vec<f32>) -> Vec<Plane> {
        let (mut planes, mut middle) = (Vec::with_capacity(8), Place::zeros());
        for &axis in &self.axes {
            coordinates.clear();
            coordinates.extend(sites.iter().map(|site| site.at[axis]));
            middle[axis] = *coordinates.select_nth_unstable_by(sites.len() / 2, f32::total_cmp).1;
            planes.push(Plane { normal: Place::ith(axis, 1.0), offset: middle[axis] });
        }
        if self.axes != [0, 1] || sites.len() < WORTH_SKEW_CUTS {
            return planes;
        }
        let distance = |site: &&Site| (site.at - middle).norm_squared().to_bits();
        let centre = sites.iter().min_by_key(distance).unwrap_or(&sites[0]);
        for edge in self.around(centre.node).take(8).map(|other| other - centre.at) {
            let Some(normal) = Place::new(-edge.y, edge.x, 0.0).try_normalize(0.0) else {
                continue;
            };
            if planes.iter().all(|known| known.normal.cross(&normal).z.abs() > 1e-3) {
                // Just before the nodes on that line, whatever their round-off.
                planes.push(Plane { normal, offset: normal.dot(&centre.at) - 0.02 * edge.norm() });
            }
        }
        planes
    }
}

/// Moves the chosen sites to the front.
fn split(sites: &mut [Site], is_chosen: impl Fn(&Site) -> bool) -> (&mut [Site], &mut [Site]) {
    let mut count = 0;
    for index in 0..sites.len() {
        if is_chosen(&sites[index]) {
            sites.swap(count, index);
            count += 1;
        }
    }
    sites.split_at_mut(count)
}
