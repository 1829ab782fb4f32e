//! Lines of supports that the mesh does not follow. Such a line holds only the nodes that it meets.

use std::collections::BTreeSet;

use crate::basics::Point;
use crate::basics::geometry::{closest_on, distance_to};
use crate::diagnostic::{Diagnostic, Slip};
use crate::mesh::{Mesh, MeshElement, NEAR};
use crate::model::{Model, Place, Support};
use crate::system::springs::direction;
use crate::system::supports::Supports;

/// Of a line's length: the mesh may leave this much at either end unheld.
const LOST_AT_AN_END: f64 = 0.1;

pub fn off_mesh(
    model: &Model,
    mesh: &Mesh,
    supports: &Supports,
) -> impl Iterator<Item = Diagnostic> {
    let supported: BTreeSet<usize> = supports.nodes.iter().flatten().copied().collect();
    let all = model.supports.iter().zip(&supports.nodes).enumerate();
    all.filter_map(move |(position, (support, held))| {
        let Place::On(typed) = &support.place else { return None };
        let path = format!("supports[{position}]");
        let line = mesh.support_line(typed, &path).ok()?;
        let warning = |slip: Slip, mut elements: Vec<usize>| {
            elements.retain(|&element| acts_on(support, &mesh.elements[element]));
            elements.sort_unstable();
            elements.dedup();
            (!elements.is_empty()).then(|| slip.at(mesh, elements))
        };
        let mut crossed = through_surfaces(mesh, &line);
        crossed.extend(through_members(mesh, &line, held));
        crossed.extend(drifting_away(mesh, &line, held));
        warning(Slip::SupportOffMesh { path: path.clone() }, crossed).or_else(|| {
            warning(Slip::SupportEndsEarly { path }, under_ends(mesh, &line, held, &supported))
        })
    })
}

fn acts_on(support: &Support, element: &MeshElement) -> bool {
    let mut held = support.values.iter().flat_map(|value| direction(value.0, support.angle));
    held.any(|(dof, _)| element.kind.dofs.contains(&dof))
}

/// The surfaces in which the line runs along no edge.
fn through_surfaces(mesh: &Mesh, line: &[Point; 2]) -> Vec<usize> {
    let crossings = mesh.crossings(line).into_iter().filter(|crossing| {
        let ends = crossing.range.map(|fraction| line[0].lerp(&line[1], fraction));
        let follows = |edge: [Point; 2]| {
            let reach = mesh.tolerances.typed.min(NEAR * (edge[1] - edge[0]).norm());
            ends.iter().all(|end| distance_to(&edge, end) <= reach.max(4.0 * mesh.tolerance()))
        };
        !mesh.lines_of(&mesh.elements[crossing.element]).any(follows)
    });
    crossings.map(|crossing| crossing.element).collect()
}

/// The members that the line crosses between their nodes.
fn through_members(mesh: &Mesh, line: &[Point; 2], held: &[usize]) -> Vec<usize> {
    let along = (line[1] - line[0]).xy();
    let mut near = mesh.elements_along(line, mesh.tolerance());
    near.retain(|&index| {
        let element = &mesh.elements[index];
        let [start, end] = element.ends().map(|node| mesh.nodes[node].position);
        let [a, b] = [start, end].map(|point| along.perp(&(point - line[0]).xy()));
        element.mechanics.member().is_some()
            && element.nodes.iter().all(|node| held.binary_search(node).is_err())
            && a * b < 0.0
            && distance_to(line, &start.lerp(&end, a / (a - b))) <= mesh.tolerance()
    });
    near
}

/// The elements with a side that the line leaves at a slight angle, so that it holds only one end.
fn drifting_away(mesh: &Mesh, line: &[Point; 2], held: &[usize]) -> Vec<usize> {
    let is_held = |node: usize| held.binary_search(&node).is_ok();
    let is_missed = |[a, b]: [usize; 2]| {
        let [from, to] =
            if is_held(a) { [a, b] } else { [b, a] }.map(|node| mesh.nodes[node].position);
        let foot = closest_on(line, &to);
        let is_beside = line.iter().all(|end| (end - foot).norm() > mesh.tolerance())
            || (to - foot).dot(&(line[1] - line[0]).normalize()).abs() <= mesh.tolerances.typed;
        is_held(a) != is_held(b) && is_beside && (to - foot).norm() < NEAR * (to - from).norm()
    };
    let mut near = mesh.elements_along(line, mesh.tolerances.typed);
    near.retain(|&index| mesh.elements[index].lines().any(is_missed));
    near
}

/// The elements on whose sides the line ends, well past its last node. Another support may go on there.
fn under_ends(
    mesh: &Mesh,
    line: &[Point; 2],
    held: &[usize],
    supported: &BTreeSet<usize>,
) -> Vec<usize> {
    let position = |node: usize| mesh.nodes[node].position;
    let reach = (LOST_AT_AN_END * (line[1] - line[0]).norm()).max(mesh.tolerances.typed);
    let unheld =
        line.iter().filter(|&end| held.iter().all(|&node| (position(node) - end).norm() > reach));
    let under = |end: &Point| {
        let is_open = |side: [usize; 2]| {
            distance_to(&side.map(position), end) <= mesh.tolerances.typed
                && !side.iter().all(|node| supported.contains(node))
        };
        let mut near = mesh.elements_along(&[*end; 2], mesh.tolerances.typed);
        near.retain(|&index| mesh.elements[index].lines().any(is_open));
        near
    };
    unheld.flat_map(under).collect()
}
