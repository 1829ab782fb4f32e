//! What the page draws and explains beyond the main matrices. Indices stand for ids throughout.

use std::collections::BTreeMap;

use serde::Serialize;

use super::bending::BendingDetails;
use super::courses::{self, Course};
use super::elimination::{self, EliminationStep};
use super::{dense, exact, rows};
use crate::analysis::{Analysis, Solution};
use crate::diagnosis::Counting;
use crate::diagnosis::mechanism::Structure;
use crate::dof::Dof;
use crate::element::ElementLoad;
use crate::mesh::MeshElement;
use crate::model::{Model, Units};
use crate::results::CaseResults;
use crate::system::assembly::expand;
use crate::system::loads::LoadCase;
use crate::system::sparse::{SymmetricMatrix, pick};
use crate::system::springs::Seat;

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
    pub nodes: Vec<usize>,
    /// If it has an area: its nodes in order around it.
    pub outline: Vec<usize>,
    pub figures: BTreeMap<&'static str, f64>,
    /// The entries of K at this element's DOFs, once it and all before it have been added.
    pub running_sums: Vec<Vec<f64>>,
    pub temperature_rise: f64,
    /// Between its two faces.
    pub temperature_difference: f64,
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

/// Matrices and vectors are in the supports' axes and include the springs.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct SupportDetails {
    pub held: Vec<usize>,
    /// The rotations of nodes where every member is hinged.
    pub idle: Vec<usize>,
    /// Each pair of DOFs that is turned, with the angle in degrees.
    pub turns: Vec<([usize; 2], f64)>,
    pub springs: Vec<SpringDetails>,
    /// K with the springs, before any axes are turned. Empty if none are.
    pub unturned_stiffness: Vec<Vec<f64>>,
    pub stiffness: Vec<Vec<f64>>,
    pub loads: Vec<f64>,
    pub prescribed: Vec<f64>,
    /// K_fh·u_h.
    pub holding_forces: Vec<f64>,
    pub displacements: Vec<f64>,
    pub reactions: Vec<f64>,
    /// The system that keeps its size: a held DOF's equation is 1·u = its prescribed value.
    pub stiffness_with_ones: Vec<Vec<f64>>,
    pub loads_with_ones: Vec<f64>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct SpringDetails {
    /// If it is one integration point of a line of springs. `node` is then that element's first.
    pub element: Option<usize>,
    pub node: usize,
    pub dof: Dof,
    pub degrees: f64,
    pub stiffness: f64,
    /// Row, column and value of what it adds to K.
    pub entries: Vec<(usize, usize, f64)>,
    pub extension: f64,
    pub force: f64,
}

impl Details {
    pub(super) fn new(
        model: &Model,
        analysis: &Analysis,
        case: &LoadCase,
        solution: &Solution,
        results: &CaseResults,
        has_matrices: bool,
    ) -> Self {
        let mesh = &analysis.mesh;
        let nodes = mesh.nodes.iter().map(|node| NodeDetails {
            id: node.id.to_string(),
            x: node.position.x,
            y: node.position.y,
        });
        let motions = analysis.rigid_motions.iter().zip(results.equilibrium.values());
        let rigid_motions = motions.map(|(motion, sums)| RigidMotionDetails {
            dof: motion.dof,
            displacements: motion.displacements.clone(),
            forces: analysis.stiffness.times(&motion.displacements),
            balance: [sums.loads, sums.reactions, sums.loads + sums.reactions],
        });
        let axes = mesh.elements.iter().filter_map(|element| element.mechanics.axis());
        let turned = analysis.supports.turns.iter().map(|turn| turn.degrees.to_radians().sin_cos());
        let directions = axes.map(|axis| (axis.sin, axis.cos)).chain(turned);
        Self {
            units: model.units.clone(),
            cases: analysis.cases.keys().cloned().collect(),
            nodes: nodes.collect(),
            dofs: mesh.numbering.dofs.clone(),
            elements: elements(analysis, solution, results),
            nodal_loads: case.nodal.clone(),
            equivalent_loads: case.equivalent.clone(),
            rigid_motions: rigid_motions.collect(),
            supports: supports(analysis, solution, has_matrices),
            elimination: if has_matrices {
                elimination::steps(analysis, solution)
            } else {
                Vec::new()
            },
            reactions: solution.reactions_global.clone(),
            moment_centre: analysis.moment_centre,
            is_loaded: results.force_scale > 0.0,
            moves_far: results.moves_far,
            counting: Structure {
                mesh,
                springs: &analysis.springs,
                reduction: &analysis.reduction,
            }
            .counting(),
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
    for (index, element) in analysis.mesh.elements.iter().enumerate() {
        let (mechanics, loads, dofs) = (&element.mechanics, solution.inside(index), &element.dofs);
        for (i, j, value) in expand(dofs, mechanics.stiffness()) {
            *sums.entry((i, j)).or_insert(0.0) += value;
        }
        let u = element.gather(&solution.u_global);
        let load_vectors = loads.iter().flat_map(|load| mechanics.load_vector(load));
        let (deformed, straining) = solution.straining(&analysis.mesh, index);
        let section_forces = mechanics.section_forces(&deformed, straining).as_slice().to_vec();
        let length = mechanics.axis().map_or(1.0, |axis| axis.length);
        let mut courses = courses::of_forces(&results.elements[index], length);
        let (bending, deflection) = BendingDetails::new(element, &u, loads).unzip();
        if let Some(deflection) = deflection {
            courses.insert("deflection", deflection);
        }
        details.push(ElementDetails {
            kind: element.kind.name,
            nodes: element.nodes.clone(),
            outline: (element.surface().iter().flat_map(|surface| surface.patch().cell.edges()))
                .flat_map(|edge| [edge.ends[0]].into_iter().chain(edge.middle))
                .map(|node| element.nodes[node])
                .collect(),
            figures: mechanics.figures().into_iter().collect(),
            running_sums: dofs
                .iter()
                .map(|&i| dofs.iter().map(|&j| sums[&(i, j)]).collect())
                .collect(),
            temperature_rise: ElementLoad::temperatures(loads).0,
            temperature_difference: ElementLoad::temperatures(loads).1,
            has_inner_forces: loads
                .iter()
                .any(|load| !load.is_thermal() && !matches!(load, ElementLoad::Spring { .. })),
            load_vector: load_vectors.fold(&u * 0.0, |sum, f| sum + f).as_slice().to_vec(),
            section_force_matrix: rows(&mechanics.section_force_matrix()),
            held_section_forces: mechanics.held_section_forces(loads).as_slice().to_vec(),
            section_force_keys: section_force_keys(element, section_forces.len()),
            section_forces,
            stress: results.elements[index].stress.clone(),
            courses,
            bending,
        });
    }
    details
}

fn section_force_keys(element: &MeshElement, count: usize) -> Vec<&'static str> {
    let keys: &[&str] = match (element.surface(), element.kind.name, count) {
        (Some(surface), ..) => surface.stress_names(),
        (_, "spring" | "truss", _) => &["N"],
        (_, "membrane-ring", _) => &["vx"],
        (_, "grillage", _) => &["T", "V", "M"],
        (_, name, _) if name.starts_with("bar") => &["stress"],
        (.., 4) => &["V", "M"],
        _ => &["N", "V", "M"],
    };
    keys.iter().copied().cycle().take(count).collect()
}

fn supports(analysis: &Analysis, solution: &Solution, has_matrices: bool) -> SupportDetails {
    let (held, reduction) = (&analysis.supports.held, &analysis.reduction);
    let springs = analysis.springs.iter().zip(&solution.spring_forces);
    let springs = springs.map(|(spring, &force)| SpringDetails {
        element: match spring.seat {
            Seat::Node(_) => None,
            Seat::Inside { element, .. } | Seat::OnSurface { element, .. } => Some(element),
        },
        node: match spring.seat {
            Seat::Node(node) => node,
            Seat::Inside { element, .. } | Seat::OnSurface { element, .. } => {
                analysis.mesh.elements[element].nodes[0]
            }
        },
        dof: spring.dof,
        degrees: spring.degrees,
        stiffness: spring.stiffness,
        entries: spring.entries(spring.stiffness).collect(),
        extension: spring.extension(&solution.u_global),
        force,
    });
    let free = &reduction.free;
    let kept = analysis.reduced.entries().map(|(i, j, value)| (free[i], free[j], value));
    let ones = held.iter().chain(&reduction.idle).map(|&dof| (dof, dof, 1.0));
    let added = analysis.springs.iter().flat_map(|spring| spring.entries(spring.stiffness));
    let has_turns = has_matrices && !analysis.supports.turns.is_empty();
    SupportDetails {
        unturned_stiffness: match has_turns {
            true => dense(&analysis.stiffness.plus(added), true),
            false => Vec::new(),
        },
        held: held.clone(),
        idle: reduction.idle.clone(),
        turns: analysis.supports.turns.iter().map(|turn| (turn.dofs, turn.degrees)).collect(),
        springs: springs.collect(),
        stiffness: dense(&analysis.supported, has_matrices),
        loads: solution.loads.clone(),
        prescribed: solution.prescribed.clone(),
        holding_forces: pick(&solution.holding_forces, free),
        displacements: solution.u.clone(),
        reactions: solution.support_reactions.clone(),
        stiffness_with_ones: dense(
            &SymmetricMatrix::from_entries(solution.u.len(), kept.chain(ones)),
            has_matrices,
        ),
        loads_with_ones: reduction.complete(solution.prescribed.clone(), &solution.reduced_loads),
    }
}
