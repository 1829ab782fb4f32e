//! The solution at named points.

use std::collections::BTreeMap;

use indexmap::IndexMap;

use super::stresses::{Averaged, StressField, add_named};
use crate::analysis::{Analysis, Solution};
use crate::basics::{Components, Dof, Point};
use crate::diagnostic::{Cause, Diagnostic};
use crate::element::plane::flatness;
use crate::mesh::{Mesh, Stated};

/// By name, the values of all that meets at one point.
type Readings = IndexMap<&'static str, Vec<f64>>;

/// Where several elements meet, each value is the mean of theirs.
pub fn read_all(
    analysis: &Analysis,
    solution: &Solution,
) -> Result<IndexMap<String, Components>, Diagnostic> {
    let (mesh, Stated { probes, probe_points, .. }) =
        (&analysis.system.mesh, &analysis.system.stated);
    let mut found: Vec<Readings> =
        probe_points.iter().map(|point| at_nodes(analysis, solution, point)).collect();
    let is_on_node: Vec<bool> = found.iter().map(|own| !own.is_empty()).collect();
    add_members(mesh, solution, probe_points, &is_on_node, &mut found);

    let mut all = IndexMap::new();
    for (position, (probe, found)) in probes.iter().zip(found).enumerate() {
        let (path, mut reading) = (format!("probes[{position}]"), means(found));
        if mesh.has_surfaces() {
            // A surface's values take the place of those of a member inside it.
            let own = in_surfaces(StressField::new(mesh, solution), None, &probe_points[position]);
            let is_nodal =
                |name| is_on_node[position] && Dof::SPATIAL.map(Dof::name).contains(&name);
            reading.extend(own.into_iter().filter(|value| !is_nodal(value.0)));
        }
        if reading.is_empty() {
            return Err(Cause::NothingAt { path, point: probe.point }.into());
        }
        if all.insert(probe.name.clone(), reading).is_some() {
            return Err(Cause::RepeatedKey { path: format!("{path} \"{}\"", probe.name) }.into());
        }
    }
    Ok(all)
}

fn at_nodes(analysis: &Analysis, solution: &Solution, point: &Point) -> Readings {
    let (numbering, mut found) = (&analysis.system.mesh.numbering, Readings::new());
    let joints = analysis.system.mesh.joints_on(point, point);
    let numbers = joints.into_iter().flat_map(|node| numbering.at_node(node));
    for number in numbers.filter(|&number| !analysis.system.constraints.is_idle(number)) {
        found.entry(numbering.dofs[number].1.name()).or_default().push(solution.u[number]);
    }
    found
}

/// Each member follows its loads once, for all the points on it.
fn add_members(
    mesh: &Mesh,
    solution: &Solution,
    points: &[Point],
    is_on_node: &[bool],
    found: &mut [Readings],
) {
    let mut by_member: BTreeMap<usize, (Vec<usize>, Vec<f64>)> = BTreeMap::new();
    for (probe, point) in points.iter().enumerate() {
        for (index, distance) in mesh.members_at(point) {
            by_member.entry(index).or_default().extend([(probe, distance)]);
        }
    }
    for (index, (probes, places)) in by_member {
        let element = &mesh.elements[index];
        let Some(member) = element.mechanics.member() else { continue };
        let mut note =
            |probe: usize, name, value| found[probe].entry(name).or_default().push(value);
        let u = element.gather(&solution.u);
        let moved = probes.iter().zip(member.displacements(&places, &u, solution.inside(index)));
        for (&probe, values) in moved.filter(|own| !is_on_node[*own.0]) {
            for (dof, value) in Dof::SPATIAL.into_iter().zip(values) {
                value.into_iter().for_each(|value| note(probe, dof.name(), value));
            }
        }
        let (deformed, loads) = solution.straining(mesh, index);
        if let Some((name, values)) = member.stresses(&places, &deformed, loads) {
            probes.iter().zip(values).for_each(|(&probe, value)| note(probe, name, value));
        }
    }
}

/// The DOFs and the stresses, from the `averaged` ones if they are given. Empty outside all surfaces.
pub fn in_surfaces(
    stressed: StressField,
    averaged: Option<&Averaged>,
    point: &Point,
) -> Components {
    let mut found = Readings::new();
    let mut tensors = Vec::new();
    let touching = stressed.mesh.surfaces_at(point);
    let plane_of = |index: usize| stressed.mesh.elements[index].surface()?.plane();
    // Stresses in different axes have no mean, so on a fold those of the flattest face count.
    let planes = touching.iter().rev().filter_map(|own| plane_of(own.0));
    let face = planes.max_by_key(|plane| flatness(&plane.axes));
    for &(index, at) in &touching {
        let element = &stressed.mesh.elements[index];
        let Some(surface) = element.surface() else { continue };
        let u = element.gather(stressed.u);
        let dofs = Dof::SPATIAL
            .into_iter()
            .filter_map(|dof| Some((dof.name(), surface.shape(at, dof)?.dot(&u))));
        let stresses = averaged.map_or_else(
            || stressed.own(index, surface, &[at]),
            |all| all.at(index, surface, &[at]),
        );
        let is_on_face = plane_of(index).zip(face).is_none_or(|(own, face)| own.continues(face));
        let named = surface.stress_names().iter().copied().zip(stresses.iter().copied());
        for (name, value) in dofs.chain(named.filter(|_| is_on_face)) {
            found.entry(name).or_default().push(value);
        }
        tensors.push(surface);
    }
    let mut reading = means(found);
    tensors.dedup_by_key(|surface| surface.principal_names());
    for surface in tensors {
        let tensor: Vec<f64> =
            surface.stress_names()[..3].iter().map(|name| reading[name]).collect();
        add_named(&mut reading, surface, &tensor);
    }
    reading
}

fn means(values: Readings) -> Components {
    let mean = |values: Vec<f64>| values.iter().sum::<f64>() / values.len() as f64 + 0.0;
    values.into_iter().map(|(name, values)| (name, mean(values))).collect()
}
