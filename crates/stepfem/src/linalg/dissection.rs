//! Nested dissection: cut the mesh in two, number both halves first and the cut last, and repeat in
//! each half. Elimination then fills in nothing between the halves.

use super::Pattern;
use crate::basics::Point;

/// A part of no more nodes than this keeps its order.
const LEAF: usize = 6;

/// The equations of one node.
#[derive(Clone, Copy)]
struct Site {
    first: u32,
    count: u32,
    at: [f32; 3],
    /// The least coordinates among its neighbours.
    reach: [f32; 3],
}

/// The equations in the order of their elimination. `places` holds the node of each equation.
pub fn nested_dissection(pattern: &Pattern, places: &[Point]) -> Vec<u32> {
    let extent = places
        .iter()
        .map(|place| (place - places[0]).abs())
        .fold(Point::zeros(), |most, own| most.sup(&own));
    let mut sites: Vec<Site> = Vec::new();
    let mut site_of = Vec::with_capacity(places.len());
    for group in places.chunk_by(|a, b| a == b) {
        let at = ((group[0] - places[0]) / extent.max()).map(|fraction| fraction as f32).into();
        sites.push(Site { first: site_of.len() as u32, count: group.len() as u32, at, reach: at });
        site_of.extend(std::iter::repeat_n(sites.len() - 1, group.len()));
    }
    for own in 0..sites.len() {
        let Site { first, count, at, .. } = sites[own];
        // A node's last equation has every neighbour that its others have.
        for row in pattern.rows_of((first + count - 1) as usize) {
            let other = site_of[row];
            for (axis, coordinate) in at.into_iter().enumerate() {
                sites[own].reach[axis] = sites[own].reach[axis].min(sites[other].at[axis]);
                sites[other].reach[axis] = sites[other].reach[axis].min(coordinate);
            }
        }
    }
    let axes: Vec<usize> = (0..3).filter(|&axis| extent[axis] > 0.0).collect();
    dissect(&mut sites, &axes);
    sites.iter().flat_map(|site| site.first..site.first + site.count).collect()
}

fn dissect(sites: &mut [Site], axes: &[usize]) {
    if sites.len() <= LEAF {
        return;
    }
    // The cut is made of the nodes past the median that have a neighbour before it.
    let is_cut = |site: &Site, axis: usize, median: f32| {
        site.at[axis] >= median && site.reach[axis] < median
    };
    let mut coordinates = Vec::with_capacity(sites.len());
    let cuts = axes.iter().filter_map(|&axis| {
        coordinates.clear();
        coordinates.extend(sites.iter().map(|site| site.at[axis]));
        let (before, &mut median, _) =
            coordinates.select_nth_unstable_by(sites.len() / 2, f32::total_cmp);
        let is_even = 8 * before.iter().filter(|&&own| own < median).count() >= sites.len();
        is_even
            .then(|| (sites.iter().filter(|site| is_cut(site, axis, median)).count(), axis, median))
    });
    let Some((_, axis, median)) = cuts.min_by_key(|cut| cut.0) else { return };
    let (low, rest) = split(sites, |site| site.at[axis] < median);
    let (high, _) = split(rest, |site| !is_cut(site, axis, median));
    dissect(low, axes);
    dissect(high, axes);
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
