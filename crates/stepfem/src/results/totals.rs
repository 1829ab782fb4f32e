//! The reactions, summed for each of the model's supports and springs.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::analysis::{Analysis, Solution};
use crate::basics::{Components, Dof};
use crate::mesh::Mesh;
use crate::model::Support;

/// Forces by the number of their DOF.
pub type Forces = BTreeMap<usize, f64>;

/// The plain sums of the nodal forces and moments, in the order of the model's lists.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Totals {
    /// Supports that hold the same DOF share its reaction evenly.
    pub supports: Vec<Components>,
    /// Of each spring, or line of springs.
    pub springs: Vec<Components>,
}

impl Totals {
    pub(super) fn new(analysis: &Analysis, solution: &Solution) -> Self {
        let sums = |all: Vec<Forces>| {
            all.iter().map(|forces| total(&analysis.system.mesh, forces)).collect()
        };
        Self {
            supports: sums(of_supports(analysis, solution)),
            springs: sums(of_springs(analysis, solution)),
        }
    }
}

pub fn total(mesh: &Mesh, forces: &Forces) -> Components {
    let mut total = Components::new();
    for (&number, &force) in forces {
        *total.entry(mesh.numbering.dofs[number].1.force_name()).or_default() += force;
    }
    total
}

pub fn of_supports(analysis: &Analysis, solution: &Solution) -> Vec<Forces> {
    let mesh = &analysis.system.mesh;
    let held_by = |(support, nodes): (&Support, &Vec<usize>)| {
        let mixed = |dof: Dof| match dof.plane_pair() {
            _ if dof == Dof::Slope && support.edge.is_none() => vec![Dof::Rx, Dof::Ry],
            _ if support.angle == 0.0 => vec![dof],
            _ if dof.is_curvature() => Dof::CURVATURES.into(),
            pair => pair.map_or(vec![dof], Vec::from),
        };
        let dofs: Vec<Dof> = support.values.iter().flat_map(|value| mixed(value.0)).collect();
        let numbers = nodes.iter().flat_map(|&node| mesh.numbering.at_node(node));
        numbers.filter(|&number| dofs.contains(&mesh.numbering.dofs[number].1)).collect::<Vec<_>>()
    };
    let held: Vec<_> = analysis
        .system
        .stated
        .supports
        .iter()
        .zip(&analysis.system.supports.nodes)
        .map(held_by)
        .collect();
    let mut holders = vec![0.0; mesh.numbering.count()];
    held.iter().flatten().for_each(|&number| holders[number] += 1.0);
    let reactions = mesh.forces_on_nodes(&solution.constraint_forces.of_supports);
    let shared =
        |numbers: &Vec<usize>| numbers.iter().map(|&i| (i, reactions[i] / holders[i])).collect();
    held.iter().map(shared).collect()
}

pub fn of_springs(analysis: &Analysis, solution: &Solution) -> Vec<Forces> {
    let mut all = vec![BTreeMap::new(); analysis.system.stated.springs.len()];
    for (spring, force) in analysis.system.springs.iter().zip(&solution.spring_forces) {
        let parts = spring.stretch.iter().map(|&(number, coefficient)| {
            analysis.system.mesh.on_nodes(number, coefficient * force)
        });
        for (number, part) in parts.flatten() {
            *all[spring.entry].entry(number).or_default() += part;
        }
    }
    all
}

/// The sum of the pressures under all bedded elements, along each axis in which they act.
pub fn of_beddings(analysis: &Analysis, solution: &Solution) -> Components {
    let mut sums = Components::new();
    for (row, column, stiffness) in
        analysis.system.bedding.iter().flat_map(|bedding| bedding.entries())
    {
        let dof = analysis.system.mesh.numbering.dofs[row].1;
        if dof.is_translation() && stiffness != 0.0 {
            *sums.entry(dof.force_name()).or_default() -= stiffness * solution.u[column];
        }
    }
    sums
}
