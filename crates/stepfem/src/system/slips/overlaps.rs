//! Elements in the same place, whose stiffnesses, weights and pressures add up.

use std::collections::{BTreeMap, BTreeSet};

use crate::basics::geometry::{PlanePoint, Zone};
use crate::diagnostic::{Diagnostic, Slip};
use crate::element::Surface;
use crate::mesh::Mesh;

/// Of the tolerance for points: surfaces that overlap by less only touch.
const TOUCHING: f64 = 10.0;

/// Members of one type and section between the same nodes. Springs in parallel are usual.
pub fn of_members(mesh: &Mesh) -> impl Iterator<Item = Diagnostic> {
    let mut groups: BTreeMap<_, Vec<usize>> = BTreeMap::new();
    for (index, element) in mesh.elements.iter().enumerate() {
        if element.mechanics.member().is_some() {
            let [a, b] = element.ends();
            let key = ([a.min(b), a.max(b)], element.kind.name, element.section);
            groups.entry(key).or_default().push(index);
        }
    }
    groups.into_iter().filter(|(_, same)| same.len() > 1).map(|((ends, ..), same)| {
        Slip::DoubledMembers.at(mesh, same).at_nodes(mesh.node_ids(&ends))
    })
}

/// Surfaces that share a translation. A wall and a plate may lie in one place.
pub fn of_surfaces(mesh: &Mesh) -> Option<Diagnostic> {
    let regions = || mesh.surfaces().map(|(index, _)| mesh.elements[index].region);
    let first = regions().next()?;
    if first.is_some() && regions().all(|region| region == first) {
        return None;
    }
    // No region overlaps itself, so the largest need not be searched from.
    let mut counts = BTreeMap::new();
    regions().flatten().for_each(|region| *counts.entry(region).or_insert(0) += 1);
    let largest = counts.into_iter().max_by_key(|count| count.1).map(|count| count.0);

    let mut overlapping = BTreeSet::new();
    for (index, surface) in mesh.surfaces() {
        let own = &mesh.elements[index];
        if own.region.is_some() && own.region == largest {
            continue;
        }
        for other in mesh.elements_in(Zone::around(mesh.element_boxes()[index], 0.0)) {
            let is_apart = other != index
                && (own.region.is_none() || own.region != mesh.elements[other].region);
            let is_known = overlapping.contains(&index) && overlapping.contains(&other);
            if is_apart && !is_known && covers(mesh, (index, surface), other) {
                overlapping.extend([index, other]);
            }
        }
    }
    (!overlapping.is_empty()).then(|| Slip::OverlappingSurfaces.at(mesh, overlapping))
}

fn covers(mesh: &Mesh, (index, surface): (usize, &dyn Surface), other: usize) -> bool {
    let (own, other) = (&mesh.elements[index], &mesh.elements[other]);
    let Some(cell) = other.kind.cell else { return false };
    let corners = || mesh.positions(other).take(cell.corner_count());
    let geometry = surface.geometry();
    let own_corners = &geometry.points[..geometry.cell.corner_count()];
    own.shares_a_translation(other) && corners().all(|corner| mesh.is_in_plane(index, &corner)) && {
        let others: Vec<PlanePoint> = corners().map(|corner| surface.flatten(&corner)).collect();
        let margin = TOUCHING * mesh.tolerance();
        !separates(own_corners, &others, margin) && !separates(&others, own_corners, margin)
    }
}

/// Two convex polygons are apart if a side of one has the other wholly outside it.
fn separates(polygon: &[PlanePoint], other: &[PlanePoint], margin: f64) -> bool {
    let corner = |i: usize| polygon[i % polygon.len()];
    (0..polygon.len()).any(|i| {
        let direction = (corner(i + 1) - corner(i)).normalize();
        let offset = |point: &PlanePoint| direction.perp(&(point - corner(i)));
        let inwards = offset(&corner(i + 2)).signum();
        other.iter().all(|point| inwards * offset(point) <= margin)
    })
}
