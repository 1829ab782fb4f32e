//! The solution at named points.

use indexmap::IndexMap;

use super::Components;
use super::stresses::{Averaged, Stressed, named};
use crate::analysis::{Analysis, Solution};
use crate::diagnosis::{Cause, Diagnostic};
use crate::dof::Dof;
use crate::model::{Point, Probe};

pub fn read_all(
    analysis: &Analysis,
    solution: &Solution,
) -> Result<IndexMap<String, Components>, Diagnostic> {
    let mut readings = IndexMap::new();
    for (position, probe) in analysis.stated.probes.iter().enumerate() {
        let path = format!("probes[{position}]");
        let reading = read(probe, analysis, solution);
        if reading.is_empty() {
            return Err(Cause::NothingAt { path, point: probe.point }.into());
        }
        if readings.insert(probe.name.clone(), reading).is_some() {
            return Err(Cause::RepeatedKey { path: format!("{path} \"{}\"", probe.name) }.into());
        }
    }
    Ok(readings)
}

/// Where several elements meet, each value is the mean of theirs.
fn read(probe: &Probe, analysis: &Analysis, solution: &Solution) -> Components {
    let mesh = &analysis.mesh;
    let mut values: IndexMap<&'static str, Vec<f64>> = IndexMap::new();
    let mut note = |name, value| values.entry(name).or_default().push(value);
    let joints = mesh.joints_on(&probe.point, &probe.point);
    let numbers = joints.iter().flat_map(|&node| mesh.numbering.at_node(node));
    for number in numbers.filter(|&number| !analysis.reduction.is_idle(number)) {
        note(mesh.numbering.dofs[number].1.name(), solution.u_global[number]);
    }
    let on_surfaces = if mesh.has_surfaces() {
        in_surfaces(solution.stressed(mesh), None, &probe.point)
    } else {
        Components::new()
    };
    for (index, distance) in mesh.members_at(&probe.point) {
        let element = &mesh.elements[index];
        let Some(member) = element.mechanics.member() else { continue };
        let u = element.gather(&solution.u_global);
        for dof in Dof::ALL.into_iter().filter(|_| joints.is_empty()) {
            let value = member.displacement(distance, dof, &u, solution.inside(index));
            value.into_iter().for_each(|value| note(dof.name(), value));
        }
        let (deformed, loads) = solution.straining(mesh, index);
        for (name, value) in member.stresses(distance, &deformed, loads) {
            note(name, value);
        }
    }
    let mut reading = means(values);
    // A surface's values take the place of those of a member inside it.
    for (name, value) in on_surfaces {
        if joints.is_empty() || Dof::ALL.iter().all(|dof| dof.name() != name) {
            reading.insert(name, value);
        }
    }
    reading
}

/// The DOFs and the stresses, from the `averaged` ones if they are given. Empty outside all surfaces.
pub fn in_surfaces(stressed: Stressed, averaged: Option<&Averaged>, point: &Point) -> Components {
    let mut found: IndexMap<&'static str, Vec<f64>> = IndexMap::new();
    let mut tensors = Vec::new();
    for (index, at) in stressed.mesh.surfaces_at(point) {
        let element = &stressed.mesh.elements[index];
        let Some(surface) = element.surface() else { continue };
        let u = element.gather(stressed.u);
        let dofs = Dof::ALL
            .into_iter()
            .filter_map(|dof| Some((dof.name(), surface.shape(at, dof)?.dot(&u))));
        let stresses = averaged.map_or_else(
            || stressed.own(index, surface, &[at]),
            |all| all.at(index, surface, &[at]),
        );
        for (name, value) in
            dofs.chain(surface.stress_names().iter().copied().zip(stresses.iter().copied()))
        {
            found.entry(name).or_default().push(value);
        }
        tensors.push(&surface.stress_names()[..3]);
    }
    let mut reading = means(found);
    for names in tensors {
        let tensor: Vec<f64> = names.iter().map(|name| reading[name]).collect();
        reading.extend(named(names, &tensor));
    }
    reading
}

fn means(values: IndexMap<&'static str, Vec<f64>>) -> Components {
    let mean = |values: Vec<f64>| values.iter().sum::<f64>() / values.len() as f64 + 0.0;
    values.into_iter().map(|(name, values)| (name, mean(values))).collect()
}
