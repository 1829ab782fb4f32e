//! Linear constraints A·u = b, met exactly by elimination (the master-slave method).
//!
//! Each independent equation makes one DOF dependent. The forces that it takes to meet the equations
//! are Aᵀ·λ, with one Lagrange multiplier λ for each.

use std::collections::{BTreeMap, BTreeSet};

use super::equations::{Equation, equations, values};
use crate::diagnostic::{Cause, Diagnostic};
use crate::linalg::echelon::{Echelon, Row, Sum, add_to};
use crate::linalg::{Transformation, pseudo_random};
use crate::mesh::Mesh;
use crate::model::Model;
use crate::system::supports::Supports;

/// Vectors follow the skew axes.
#[derive(Default)]
pub struct LinearConstraints {
    /// The terms of each equation.
    terms: Vec<Vec<(usize, f64)>>,
    /// Of their terms in the DOFs that no support restrains.
    echelon: Echelon,
    /// By load case: the dependent DOFs that it moves while q is zero, with their displacements.
    prescribed: BTreeMap<String, Vec<(usize, f64)>>,
    /// For each of the model's constraints, how many equations it gives.
    pub equation_counts: Vec<usize>,
    /// A rigid body with more supports than it needs, which leaves their reactions open.
    pub overly_supported: Option<usize>,
}

impl LinearConstraints {
    /// With each dependent DOF as a sum of independent ones.
    pub(super) fn new(
        model: &Model,
        mesh: &Mesh,
        supports: &Supports,
        axes: &Transformation,
    ) -> Result<(Self, BTreeMap<usize, Row>), Diagnostic> {
        let (size, equations) = (mesh.numbering.count(), equations(model, mesh, axes)?);
        let unrestrained = |equation: &Equation| {
            let mut terms = equation.terms.clone();
            terms.retain(|dof, _| supports.restrained.binary_search(dof).is_err());
            terms
        };
        let followers: BTreeSet<usize> = equations.iter().filter_map(|own| own.follower).collect();
        let echelon = Echelon::new(
            equations.iter().map(unrestrained).collect(),
            &|dof| mesh.length_scale(dof),
            &|dof| followers.contains(&dof),
        )?;
        let dependences = echelon.dependences()?;
        let terms =
            |own: &Equation| own.terms.iter().map(|(&dof, term)| (dof, term.value)).collect();
        let mut linear =
            Self { terms: equations.iter().map(terms).collect(), echelon, ..Self::default() };
        linear.equation_counts = vec![0; model.constraints.len()];
        equations.iter().for_each(|own| linear.equation_counts[own.entry] += 1);

        let (values, names) = (values(model, &equations), model.case_names());
        for &case in &names {
            let mut u = supports.displacements(size, &[(case.to_owned(), 1.0)]);
            if let Err(row) = linear.solve(values.get(case).map_or(&[], Vec::as_slice), &mut u) {
                let case = (names.len() > 1).then(|| case.to_owned());
                return Err(linear.contradiction(row, &equations, mesh, supports, case));
            }
            let moved = dependences.keys().map(|&dof| (dof, u[dof])).filter(|own| own.1 != 0.0);
            linear.prescribed.insert(case.to_owned(), moved.collect());
        }

        // Try random settlements. If the equations then contradict each other, some supports are redundant.
        let mut settled = vec![0.0; size];
        supports
            .restrained
            .iter()
            .for_each(|&dof| settled[dof] = pseudo_random(dof) / mesh.length_scale(dof));
        if let Err(row) = linear.solve(&[], &mut settled) {
            let mut involved = linear.echelon.repetition(row).into_iter().zip(&equations);
            let body = involved.find(|(weight, own)| *weight != 0.0 && own.follower.is_some());
            linear.overly_supported = body.map(|(_, own)| own.entry);
        }
        Ok((linear, dependences))
    }

    /// Fills in the dependent DOFs of `u`, which is zero but for the restrained ones. Fails with an
    /// equation that cannot be met.
    fn solve(&self, values: &[(usize, f64)], u: &mut [f64]) -> Result<(), usize> {
        let mut b = vec![Sum::default(); self.terms.len()];
        values.iter().for_each(|&(row, value)| b[row] = value.into());
        for (sum, terms) in b.iter_mut().zip(&self.terms) {
            terms.iter().for_each(|&(dof, coefficient)| sum.add(u[dof].into(), -coefficient));
        }
        self.echelon.solve(b, u)
    }

    /// Names the constraints and the supports whose sum says that 0 is not 0.
    fn contradiction(
        &self,
        row: usize,
        equations: &[Equation],
        mesh: &Mesh,
        supports: &Supports,
        case: Option<String>,
    ) -> Diagnostic {
        let (mut entries, mut left) = (BTreeSet::new(), Row::new());
        for (equation, weight) in equations.iter().zip(self.echelon.repetition(row)) {
            if weight != 0.0 {
                entries.insert(equation.entry);
                add_to(&mut left, equation.terms.iter().map(|(&dof, &term)| (dof, term)), weight);
            }
        }
        left.retain(|dof, _| supports.restrained.binary_search(dof).is_ok());
        let supported: BTreeSet<usize> =
            left.keys().map(|&dof| mesh.numbering.dofs[dof].0).collect();
        let is_involved = |&position: &usize| {
            supports.nodes[position].iter().any(|node| supported.contains(node))
        };
        let of_supports = (0..supports.nodes.len()).filter(is_involved);
        let paths = entries.iter().map(|entry| format!("constraints[{entry}]"));
        let paths =
            paths.chain(of_supports.map(|position| format!("supports[{position}]"))).collect();
        let nodes: BTreeSet<usize> =
            entries.iter().flat_map(|&entry| &mesh.tied_nodes[entry]).copied().collect();
        Diagnostic::from(Cause::ContradictingConstraints { paths, case })
            .at_nodes(nodes.iter().map(|&node| &mesh.nodes[node].id))
    }

    /// The DOFs on which the equations act.
    pub fn dofs(&self) -> impl Iterator<Item = usize> {
        self.terms.iter().flatten().map(|term| term.0)
    }

    /// Adds the dependent DOFs' part of u₀, for a factored sum of load cases.
    pub(super) fn prescribe(&self, parts: &[(String, f64)], u: &mut [f64]) {
        for (part, factor) in parts {
            for (dof, value) in self.prescribed.get(part).into_iter().flatten() {
                u[*dof] += factor * value;
            }
        }
    }

    /// Aᵀ·λ, from K·u − F.
    pub(super) fn forces(&self, unbalanced: &[f64]) -> Vec<f64> {
        let mut forces = vec![0.0; unbalanced.len()];
        let multipliers = self.echelon.lagrange_multipliers(unbalanced.to_vec());
        for (terms, multiplier) in self.terms.iter().zip(multipliers) {
            terms.iter().for_each(|&(dof, coefficient)| forces[dof] += coefficient * multiplier);
        }
        forces
    }
}

/// R, with each dependent DOF replaced by what it follows.
pub(super) fn substitution(
    axes: &Transformation,
    dependences: &BTreeMap<usize, Row>,
) -> Transformation {
    let mut substitution = axes.clone();
    for dof in axes.changed().chain(dependences.keys().copied()) {
        let mut row = Row::new();
        for (column, factor) in axes.row(dof) {
            match dependences.get(&column) {
                Some(terms) => add_to(&mut row, terms.iter().map(|(&i, &own)| (i, own)), factor),
                None => add_to(&mut row, [(column, 1.0.into())], factor),
            }
        }
        substitution.set_row(dof, row.into_iter().map(|(i, sum)| (i, sum.value)).collect());
    }
    substitution
}
