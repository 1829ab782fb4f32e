//! A line of members that takes the nodes of the surfaces under it.

use super::{Generated, point_between};
use crate::basics::geometry::distance_to;
use crate::basics::{Point, SortByNumber};
use crate::mesh::tolerances::Tolerances;
use crate::mesh::{NEAR, NodeFinder};
use crate::model::Node;

/// A point where two members meet, with its distance from the start as a fraction of the length.
type Stop = (f64, Point);

/// The line may miss a node by its rounding, but not by much of the way to the next one.
pub fn stops(
    line @ [start, end]: &[Point; 2],
    finder: &NodeFinder,
    nodes: &[Node],
    tolerances: Tolerances,
) -> Vec<Stop> {
    let fraction =
        |point: &Point| (point - start).dot(&(end - start)) / (end - start).norm_squared();
    let places =
        finder.near(nodes, line, tolerances.typed).into_iter().map(|node| nodes[node].position);
    let mut near: Vec<Stop> = places.map(|point| (fraction(&point), point)).collect();
    near.sort_by_number(|own| own.0);
    near.dedup_by(|next, kept| (next.1 - kept.1).norm() <= tolerances.same);

    // How far from the node at this position a point may lie, and still mean it.
    let reach = |index: usize| {
        let neighbours = [index.wrapping_sub(1), index + 1].into_iter().filter_map(|i| near.get(i));
        let gaps = neighbours.map(|other| NEAR * (other.1 - near[index].1).norm());
        gaps.fold(tolerances.typed, f64::min).max(tolerances.same)
    };
    let met: Vec<usize> = (0..near.len())
        .filter(|&index| distance_to(line, &near[index].1) <= reach(index))
        .collect();
    let unless_met = |node: Option<&usize>, stop: Stop| {
        node.is_none_or(|&index| (near[index].1 - stop.1).norm() > reach(index)).then_some(stop)
    };
    let (first, last) =
        (unless_met(met.first(), (0.0, *start)), unless_met(met.last(), (1.0, *end)));
    let inner = met.iter().map(|&index| (near[index].0.clamp(0.0, 1.0), near[index].1));
    let stops: Vec<Stop> = first.into_iter().chain(inner).chain(last).collect();
    if stops.len() < 2 { vec![(0.0, *start), (1.0, *end)] } else { stops }
}

/// Each member has `intervals` between its own nodes.
pub(super) fn mesh(stops: &[Stop], intervals: usize) -> Generated {
    let mut generated = Generated { points: vec![stops[0].1], nodes: Vec::new() };
    for (element, ends) in stops.windows(2).enumerate() {
        let fractions = (1..=intervals).map(|i| i as f64 / intervals as f64);
        generated
            .points
            .extend(fractions.map(|fraction| point_between(&ends[0].1, &ends[1].1, fraction)));
        generated.nodes.extend(element * intervals..=(element + 1) * intervals);
    }
    generated
}
