//! The loads on a member, sorted into the intervals between the places where one starts, ends or acts.

use super::diagram::SAME_PLACE;
use super::{Axis, ElementLoad};
use crate::basics::Polynomial;

/// The ends of the intervals, ascending.
pub fn breaks(length: f64, loads: &[ElementLoad]) -> Vec<f64> {
    let gap = SAME_PLACE * length;
    let mut places: Vec<f64> = loads.iter().filter_map(ElementLoad::range).flatten().collect();
    places.retain(|&x| x > gap && x < length - gap);
    places.extend([0.0, length]);
    places.sort_unstable_by(f64::total_cmp);
    places.dedup_by(|next, kept| *next - *kept <= gap);
    places
}

/// What single forces and couples add to N, V and M at each break.
pub fn jumps(axis: &Axis, places: &[f64], loads: &[ElementLoad]) -> Vec<[f64; 3]> {
    let mut jumps = vec![[0.0; 3]; places.len()];
    for load in loads {
        let ElementLoad::Point { dof, distance, force } = *load else { continue };
        let place = places.partition_point(|x| *x < distance - SAME_PLACE * axis.length);
        let [fx, fy, mz] = axis.local_parts(dof).map(|coefficient| coefficient * force);
        let jump = &mut jumps[place.min(places.len() - 1)];
        *jump = [jump[0] - fx, jump[1] + fy, jump[2] - mz];
    }
    jumps
}

/// q_x, q_y and the couples per length on each interval.
pub fn line_loads(axis: &Axis, places: &[f64], loads: &[ElementLoad]) -> Vec<[Polynomial; 3]> {
    let spread: Vec<_> = loads.iter().filter_map(|load| Some((load, load.range()?))).collect();
    let mut intervals = Vec::with_capacity(places.len() - 1);
    sum_by_halves(axis, places, spread, Default::default(), &mut intervals);
    intervals
}

/// A load that covers all these intervals is added once, and the others are passed on to the two
/// halves. So n overlapping loads cost n·log n, and not n². `sums` are those from further up.
fn sum_by_halves(
    axis: &Axis,
    places: &[f64],
    loads: Vec<(&ElementLoad, [f64; 2])>,
    mut sums: [Polynomial; 3],
    intervals: &mut Vec<[Polynomial; 3]>,
) {
    let [first, last] = [0, places.len() - 2].map(|i| (places[i] + places[i + 1]) / 2.0);
    let mut partial = Vec::new();
    for (load, [start, end]) in loads {
        if start > first || end <= last {
            partial.extend(
                (start < end && start <= last && end > first).then_some((load, [start, end])),
            );
        } else if let Some((dof, per_length)) = load.per_length(places[0]) {
            for (sum, coefficient) in
                sums.iter_mut().zip(axis.local_parts(dof)).filter(|own| own.1 != 0.0)
            {
                *sum = std::mem::take(sum).plus(&per_length, coefficient);
            }
        }
    }
    if places.len() == 2 {
        return intervals.push(sums);
    }
    let middle = places.len() / 2;
    let later = sums.each_ref().map(|sum| sum.shifted(places[middle] - places[0]));
    sum_by_halves(axis, &places[..=middle], partial.clone(), sums, intervals);
    sum_by_halves(axis, &places[middle..], partial, later, intervals);
}
