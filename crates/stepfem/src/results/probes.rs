//! The solution at named points.

use indexmap::IndexMap;

use super::Components;
use crate::analysis::{Analysis, Solution};
use crate::diagnosis::{Cause, Diagnostic};
use crate::dof::Dof;
use crate::model::Probe;

pub fn read_all(
    analysis: &Analysis,
    solution: &Solution,
) -> Result<IndexMap<String, Components>, Diagnostic> {
    let mut readings = IndexMap::new();
    for (position, probe) in analysis.probes.iter().enumerate() {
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
    for (index, distance) in mesh.members_at(&probe.point) {
        let element = &mesh.elements[index];
        let Some(member) = element.mechanics.member() else { continue };
        let u = element.gather(&solution.u_global);
        for dof in Dof::ALL.into_iter().filter(|_| joints.is_empty()) {
            let value = member.displacement(distance, dof, &u, solution.inside(index));
            value.into_iter().for_each(|value| note(dof.name(), value));
        }
        for (name, value) in member.stresses(distance, &u, solution.inside(index)) {
            note(name, value);
        }
    }
    let mean = |values: Vec<f64>| values.iter().sum::<f64>() / values.len() as f64 + 0.0;
    values.into_iter().map(|(name, values)| (name, mean(values))).collect()
}
