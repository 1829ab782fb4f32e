//! The solution at named points.

use indexmap::IndexMap;

use super::Components;
use crate::analysis::Solution;
use crate::diagnosis::{Cause, Diagnostic};
use crate::dof::Dof;
use crate::mesh::Mesh;
use crate::model::Probe;

pub fn read_all(
    probes: &[Probe],
    mesh: &Mesh,
    solution: &Solution,
) -> Result<IndexMap<String, Components>, Diagnostic> {
    let mut readings = IndexMap::new();
    for (position, probe) in probes.iter().enumerate() {
        let path = format!("probes[{position}]");
        let reading = read(probe, mesh, solution);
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
fn read(probe: &Probe, mesh: &Mesh, solution: &Solution) -> Components {
    let mut values: IndexMap<&'static str, Vec<f64>> = IndexMap::new();
    let mut note = |name, value| values.entry(name).or_default().push(value);
    let joints = mesh.joints_on(&probe.point, &probe.point);
    for number in joints.iter().flat_map(|&node| mesh.numbering.at_node(node)) {
        note(mesh.numbering.dofs[number].1.name(), solution.u_global[number]);
    }
    for (index, distance) in mesh.members_at(&probe.point) {
        let element = &mesh.elements[index];
        let Some(member) = element.mechanics.member() else { continue };
        let u = element.gather(&solution.u_global);
        for dof in Dof::ALL.into_iter().filter(|_| joints.is_empty()) {
            member
                .shape(distance, dof)
                .into_iter()
                .for_each(|shape| note(dof.name(), shape.dot(&u)));
        }
        for (name, value) in member.stresses(distance, &u, solution.inside(index)) {
            note(name, value);
        }
    }
    let mean = |values: Vec<f64>| values.iter().sum::<f64>() / values.len() as f64 + 0.0;
    values.into_iter().map(|(name, values)| (name, mean(values))).collect()
}
