//! The supports, springs and constraints of a walkthrough.

use serde::Serialize;

use super::dense;
use crate::analysis::Solution;
use crate::basics::{Dof, RoundOff};
use crate::linalg::SymmetricMatrix;
use crate::model::{Constraint, Model};
use crate::system::Discretisation;
use crate::system::loads::LoadCase;
use crate::system::springs::Attachment;

/// Matrices and vectors are in the supports' axes and include the springs.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct SupportDetails {
    pub held: Vec<usize>,
    /// Those that every member at their node releases, such as the rotation between hinges.
    pub idle: Vec<usize>,
    /// Those that follow the free ones, through constraints.
    pub dependent: Vec<usize>,
    /// Each pair of DOFs that is turned, with the angle in degrees.
    pub turns: Vec<([usize; 2], f64)>,
    pub springs: Vec<SpringDetails>,
    /// K with the springs, before any axes are turned. Empty if none are.
    pub unturned_stiffness: Vec<Vec<f64>>,
    pub stiffness: Vec<Vec<f64>>,
    pub loads: Vec<f64>,
    pub prescribed: Vec<f64>,
    /// K_fh·u_h, or Cᵀ K u₀.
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

/// One of the model's constraints.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct ConstraintDetails {
    pub is_rigid: bool,
    pub nodes: Vec<usize>,
    /// Unless it is a rigid body: each DOF in global axes with its coefficient, and their sum in this case.
    pub terms: Vec<(usize, f64)>,
    pub value: f64,
}

impl SupportDetails {
    pub(super) fn new(
        system: &Discretisation,
        case: &LoadCase,
        solution: &Solution,
        has_matrices: bool,
    ) -> Self {
        let constraints = &system.constraints;
        let springs = system.springs.iter().zip(&solution.spring_forces);
        let springs = springs.map(|(spring, &force)| SpringDetails {
            element: match spring.attachment {
                Attachment::Node(_) => None,
                Attachment::Inside { element, .. } | Attachment::OnSurface { element, .. } => {
                    Some(element)
                }
            },
            node: match spring.attachment {
                Attachment::Node(node) => node,
                Attachment::Inside { element, .. } | Attachment::OnSurface { element, .. } => {
                    system.mesh.elements[element].nodes[0]
                }
            },
            dof: spring.dof,
            degrees: spring.degrees,
            stiffness: spring.stiffness,
            entries: spring.entries(spring.stiffness).collect(),
            extension: spring.extension(&solution.u),
            force,
        });
        let (free, local) = (&constraints.free, solution.in_local_axes(system, case));
        let reduced = system.reduced_stiffness();
        let kept = reduced.entries().map(|(i, j, value)| (free[i], free[j], value));
        let bound =
            constraints.restrained.iter().chain(&constraints.idle).chain(&constraints.dependent);
        let with_ones = SymmetricMatrix::from_entries(
            solution.u.len(),
            kept.chain(bound.map(|&dof| (dof, dof, 1.0))),
        );
        let mut loads_with_ones = local.prescribed.clone();
        free.iter()
            .zip(&solution.reduced_loads)
            .for_each(|(&dof, &load)| loads_with_ones[dof] = load);
        let prescribed = constraints.prescribed(&system.supports, case);
        Self {
            held: constraints.restrained.clone(),
            idle: constraints.idle.clone(),
            dependent: constraints.dependent.clone(),
            turns: constraints.skew_axes.iter().map(|own| (own.dofs, own.degrees)).collect(),
            springs: springs.collect(),
            unturned_stiffness: dense(
                &system.stiffness,
                has_matrices && !constraints.skew_axes.is_empty(),
            ),
            stiffness: dense(&constraints.matrix_in_local_axes(&system.stiffness), has_matrices),
            loads: constraints.to_local_axes(&case.vector()),
            holding_forces: constraints.reduce(&system.stiffness.times(&prescribed)),
            prescribed: local.prescribed,
            displacements: local.u,
            reactions: local.reactions,
            stiffness_with_ones: dense(&with_ones, has_matrices),
            loads_with_ones,
        }
    }
}

/// C, column by column from the unit vectors q.
pub(super) fn constraint_matrix(system: &Discretisation) -> Vec<Vec<f64>> {
    let (size, count) = (system.stiffness.size(), system.constraints.free.len());
    let (zeros, mut rows) = (vec![0.0; size], vec![Vec::with_capacity(count); size]);
    for column in 0..count {
        let q: Vec<f64> = (0..count).map(|own| f64::from(own == column)).collect();
        rows.iter_mut()
            .zip(system.constraints.expand(&q, &zeros))
            .for_each(|(row, value)| row.push(value));
    }
    rows
}

pub(super) fn constraints(
    model: &Model,
    system: &Discretisation,
    case: &LoadCase,
) -> Vec<ConstraintDetails> {
    if !model.has_constraints() {
        return Vec::new();
    }
    let (mesh, prescribed) = (&system.mesh, system.constraints.prescribed(&system.supports, case));
    let details = |(constraint, nodes): (&Constraint, &Vec<usize>)| {
        let stated =
            if let Constraint::Linear { terms, .. } = constraint { &terms[..] } else { &[] };
        let mut terms = Vec::new();
        for (term, &node) in stated.iter().zip(nodes) {
            let acting = term.coefficients.iter().filter(|own| own.1 != 0.0);
            terms.extend(
                acting.filter_map(|&(dof, own)| Some((mesh.numbering.number(node, dof)?, own))),
            );
        }
        let products = || terms.iter().map(|&(dof, coefficient)| coefficient * prescribed[dof]);
        let value = RoundOff::cleaned_sum(products().sum(), products().map(f64::abs).sum());
        ConstraintDetails { is_rigid: stated.is_empty(), nodes: nodes.clone(), terms, value }
    };
    model.constraints.iter().zip(&mesh.tied_nodes).map(details).collect()
}
