//! The model's `constraints` as equations Σ aᵢ·uᵢ = value between numbered DOFs.

use std::collections::BTreeMap;

use super::rigid_body;
use crate::diagnostic::{Cause, Diagnostic};
use crate::linalg::Transformation;
use crate::linalg::echelon::{Row, add_to};
use crate::mesh::Mesh;
use crate::model::{Constraint, Model};

pub struct Equation {
    /// The position of its constraint in the model. A rigid body gives several equations.
    pub entry: usize,
    /// Along the skew axes.
    pub terms: Row,
    /// The DOF of a rigid body that it ties to the masters.
    pub follower: Option<usize>,
}

pub fn equations(
    model: &Model,
    mesh: &Mesh,
    axes: &Transformation,
) -> Result<Vec<Equation>, Diagnostic> {
    let mut equations = Vec::new();
    for (entry, (constraint, nodes)) in model.constraints.iter().zip(&mesh.tied_nodes).enumerate() {
        let mut push = |global: Vec<(usize, f64)>, follower| {
            let mut terms = Row::new();
            for (dof, coefficient) in global {
                add_to(&mut terms, axes.row(dof).map(|(i, own)| (i, own.into())), coefficient);
            }
            equations.push(Equation { entry, terms, follower });
        };
        let Constraint::Linear { terms, .. } = constraint else {
            for (follower, mut masters) in rigid_body::dependences(mesh, nodes) {
                masters.push((follower, -1.0));
                push(masters, Some(follower));
            }
            continue;
        };
        let mut numbered = Vec::new();
        for (term, &node) in terms.iter().zip(nodes) {
            for &(dof, coefficient) in term.coefficients.iter().filter(|own| own.1 != 0.0) {
                let Some(number) = mesh.numbering.number(node, dof) else {
                    let path = format!("constraints[{entry}]");
                    let cause = match mesh.numbering.is_connected(node) {
                        true => Cause::ConstraintOnMissingDof { path, dof },
                        false => Cause::OnLooseNode { path },
                    };
                    return Err(cause.at_node(&term.node));
                };
                numbered.push((number, coefficient));
            }
        }
        push(numbered, None);
    }
    Ok(equations)
}

/// An equation as one load case states it.
struct Statement<'a> {
    case: &'a str,
    equation: usize,
    value: f64,
    /// Its first coefficient.
    scale: f64,
}

/// By load case: the equations whose value is not zero, each with that value.
///
/// One equation may be stated for several cases, as a settlement may. In each of them, its other
/// statements then take that case's value.
pub fn values<'a>(
    model: &'a Model,
    equations: &[Equation],
) -> BTreeMap<&'a str, Vec<(usize, f64)>> {
    let mut statements: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for (index, equation) in equations.iter().enumerate() {
        let Some((case, value)) = model.constraints[equation.entry].stated_value() else {
            continue;
        };
        let scale = equation.terms.values().next().map_or(1.0, |term| term.value);
        // Equations that are multiples of each other, to the seven digits of an f32, count as one.
        let ratio = |coefficient: f64| ((coefficient / scale) as f32).to_bits();
        let key: Vec<_> =
            equation.terms.iter().map(|(&dof, term)| (dof, ratio(term.value))).collect();
        statements.entry(key).or_default().push(Statement { case, equation: index, value, scale });
    }
    let mut values: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for alike in statements.values() {
        let by_case: BTreeMap<_, _> =
            alike.iter().map(|own| (own.case, own.value / own.scale)).collect();
        for (case, scaled) in by_case {
            let value = |own: &Statement| {
                (own.equation, if own.case == case { own.value } else { scaled * own.scale })
            };
            values.entry(case).or_default().extend(alike.iter().map(value));
        }
    }
    values
}
