//! What the page draws and explains beyond the main matrices. Indices stand for ids throughout.

use std::collections::BTreeMap;

use serde::Serialize;

use super::bending::BendingDetails;
use super::courses::{self, Course};
use super::elimination::{self, EliminationStep};
use super::supports::{self, ConstraintDetails, SupportDetails};
use super::{exact, rows};
use crate::analysis::{Analysis, Solution};
use crate::basics::Components;
use crate::basics::{Dof, Units};
use crate::diagnostic::Counting;
use crate::element::ElementLoad;
use crate::element::Joint;
use crate::element::Theory;
use crate::linalg::SymmetricMatrix;
use crate::model::Model;
use crate::results::CaseResults;
use crate::stability;
use crate::system::assembly::expand;
use crate::system::loads::LoadCase;
use crate::system::rigid_motions::{moment_centre, rigid_motions};

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Details {
    pub units: Units,
    pub cases: Vec<String>,
    pub nodes: Vec<NodeDetails>,
    /// The node and the kind of each DOF.
    pub dofs: Vec<(usize, Dof)>,
    pub elements: Vec<ElementDetails>,
    /// The two parts of F: loads on nodes, and what stands for loads inside elements.
    pub nodal_loads: Vec<f64>,
    pub equivalent_loads: Vec<f64>,
    pub rigid_motions: Vec<RigidMotionDetails>,
    pub supports: SupportDetails,
    pub constraints: Vec<ConstraintDetails>,
    /// Of all constraints together, in global axes. Empty if there are none.
    pub constraint_forces: Vec<f64>,
    pub masses: Vec<MassDetails>,
    pub elimination: Vec<EliminationStep>,
    /// Of supports and springs together, in global axes.
    pub reactions: Vec<f64>,
    pub moment_centre: usize,
    pub is_loaded: bool,
    pub moves_far: bool,
    pub counting: Option<Counting>,
    /// Whether deflections count downwards.
    pub is_z_down: bool,
    /// The numbers whose square roots may occur in exact values.
    pub radicands: Vec<u32>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct NodeDetails {
    pub id: String,
    pub x: f64,
    pub y: f64,
}

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(hashmap_as_object))]
pub struct ElementDetails {
    pub kind: &'static str,
    pub theory: Theory,
    #[serde(skip)]
    pub title: Option<&'static str>,
    /// The keys of the `figures` that describe it in a table.
    #[serde(skip)]
    pub listed_figures: &'static [&'static str],
    pub nodes: Vec<usize>,
    /// If it has an area: its nodes in order around it.
    pub outline: Vec<usize>,
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, number>"))]
    pub figures: Components,
    /// The entries of K at this element's DOFs, once it and all before it have been added.
    pub running_sums: Vec<Vec<f64>>,
    pub temperature_rise: f64,
    /// Between its two faces.
    pub temperature_difference: f64,
    /// Its lack of fit.
    pub misfit: f64,
    /// At the start and the end.
    pub hinges: [bool; 2],
    /// Its other releases, and its semi-rigid ends.
    pub joints: Vec<Joint>,
    /// Whether forces act between its nodes.
    pub has_inner_forces: bool,
    /// The nodal forces that stand for the loads inside it.
    pub load_vector: Vec<f64>,
    /// The section forces are S·u + S₀.
    pub section_force_matrix: Vec<Vec<f64>>,
    pub held_section_forces: Vec<f64>,
    pub section_forces: Vec<f64>,
    /// What each of them is, by its key in the results. A bar's are stresses.
    #[serde(skip)]
    pub section_force_keys: Vec<&'static str>,
    pub stress: Vec<f64>,
    /// By `N`, `V`, `M`, `T` and `deflection`, as far as it has them.
    pub courses: BTreeMap<&'static str, Course>,
    pub bending: Option<BendingDetails>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct RigidMotionDetails {
    pub dof: Dof,
    pub displacements: Vec<f64>,
    /// K times the displacements: zero but for round-off.
    pub forces: Vec<f64>,
    /// The condition of equilibrium that belongs to this motion: loads, reactions and their sum.
    pub balance: [f64; 3],
}

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct MassDetails {
    pub node: usize,
    pub mass: f64,
    /// About x, y and z.
    pub rotary_inertia: [f64; 3],
}

impl Details {
    pub(super) fn new(
        model: &Model,
        analysis: &Analysis,
        stiffness: &SymmetricMatrix,
        case: &LoadCase,
        solution: &Solution,
        results: &CaseResults,
        has_matrices: bool,
    ) -> Self {
        let (system, mesh) = (&analysis.system, &analysis.system.mesh);
        let nodes = mesh.nodes.iter().map(|node| NodeDetails {
            id: node.id.to_string(),
            x: node.position.x,
            y: node.position.y,
        });
        let motions =
            rigid_motions(mesh, &system.supports.restrained).zip(results.equilibrium.values());
        let rigid_motions = motions.map(|(motion, sums)| RigidMotionDetails {
            dof: motion.dof,
            forces: stiffness.times(&motion.displacements),
            displacements: motion.displacements,
            balance: [sums.loads, sums.reactions, sums.loads + sums.reactions],
        });
        let axes = mesh.elements.iter().filter_map(|element| element.mechanics.axis());
        let turned = analysis
            .system
            .supports
            .skew_axes
            .iter()
            .map(|turn| turn.degrees.to_radians().sin_cos());
        let directions = axes.map(|axis| (axis.sin, axis.cos)).chain(turned);
        Self {
            units: model.units.clone(),
            cases: analysis.system.cases.keys().cloned().collect(),
            nodes: nodes.collect(),
            dofs: mesh.numbering.dofs.clone(),
            elements: elements(analysis, solution, results),
            nodal_loads: case.nodal.clone(),
            equivalent_loads: case.equivalent.clone(),
            rigid_motions: rigid_motions.collect(),
            supports: SupportDetails::new(system, case, solution, has_matrices),
            constraints: supports::constraints(model, system, case),
            constraint_forces: solution.constraint_forces.of_equations.clone(),
            masses: system
                .masses
                .iter()
                .map(|own| MassDetails {
                    node: own.node,
                    mass: own.mass,
                    rotary_inertia: own.rotary_inertia,
                })
                .collect(),
            elimination: if has_matrices {
                elimination::steps(analysis, solution)
            } else {
                Vec::new()
            },
            reactions: solution.reactions.clone(),
            moment_centre: moment_centre(mesh, &system.supports.restrained),
            is_loaded: results.force_scale > 0.0,
            moves_far: results.moves_far,
            counting: stability::counting(system),
            is_z_down: false,
            radicands: exact::radicands(directions.flat_map(|(sin, cos)| [sin, cos])),
        }
    }
}

fn elements(
    analysis: &Analysis,
    solution: &Solution,
    results: &CaseResults,
) -> Vec<ElementDetails> {
    let mut sums = BTreeMap::new();
    let mut details = Vec::new();
    for (index, element) in analysis.system.mesh.elements.iter().enumerate() {
        let (mechanics, loads, dofs) = (&element.mechanics, solution.inside(index), &element.dofs);
        for (i, j, value) in expand(dofs, mechanics.stiffness()) {
            *sums.entry((i, j)).or_insert(0.0) += value;
        }
        let u = element.gather(&solution.u);
        let load_vectors = loads.iter().flat_map(|load| mechanics.load_vector(load));
        let (deformed, straining) = solution.straining(&analysis.system.mesh, index);
        let section_forces = mechanics.section_forces(&deformed, straining).as_slice().to_vec();
        let names = mechanics.section_force_names().iter().copied().cycle();
        let length = mechanics.axis().map_or(1.0, |axis| axis.length);
        let mut courses = courses::of_forces(&results.elements[index], length);
        let (bending, deflection) = BendingDetails::new(element, &u, loads).unzip();
        if let Some(deflection) = deflection {
            courses.insert("deflection", deflection);
        }
        details.push(ElementDetails {
            kind: element.kind.name,
            theory: element.kind.theory,
            title: element.kind.title,
            listed_figures: element.kind.listed_properties,
            nodes: element.nodes.clone(),
            outline: (element.surface().iter().flat_map(|surface| surface.geometry().cell.edges()))
                .flat_map(|edge| [edge.ends[0]].into_iter().chain(edge.middle))
                .map(|node| element.nodes[node])
                .collect(),
            figures: mechanics.properties().into_iter().collect(),
            running_sums: dofs
                .iter()
                .map(|&i| dofs.iter().map(|&j| sums[&(i, j)]).collect())
                .collect(),
            temperature_rise: ElementLoad::temperatures(loads).0,
            temperature_difference: ElementLoad::temperatures(loads).1,
            misfit: ElementLoad::misfit(loads),
            hinges: element.hinges(),
            joints: element.joints().iter().filter(|own| !element.is_hinge(own)).copied().collect(),
            has_inner_forces: loads.iter().any(|load| {
                !load.is_initial_strain() && !matches!(load, ElementLoad::Spring { .. })
            }),
            load_vector: load_vectors.fold(&u * 0.0, |sum, f| sum + f).as_slice().to_vec(),
            section_force_matrix: rows(&mechanics.section_force_matrix()),
            held_section_forces: mechanics.fixed_end_forces(loads).as_slice().to_vec(),
            section_force_keys: names.take(section_forces.len()).collect(),
            section_forces,
            stress: results.elements[index].stress.clone(),
            courses,
            bending,
        });
    }
    details
}
