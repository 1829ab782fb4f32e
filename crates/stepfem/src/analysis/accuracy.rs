//! How far a solution can be trusted, and whether it is refined.

use nalgebra::DVector;

use super::refinement::{Refined, Refiner};
use super::{Analysis, Solution};
use crate::linalg::add_scaled;
use crate::mesh::Mesh;
use crate::system::Discretisation;
use crate::system::loads::LoadCase;

/// From this condition number on, a plain solve leaves too few digits.
const REFINED_CONDITION: f64 = 1e9;
/// The same for the forces that restrain a settlement or a temperature, over those that remain.
const REFINED_RESTRAINT: f64 = 1e6;
/// Of the terms that an element's force is summed from: less than this is round-off.
const UNSTRAINED: f64 = 1e-11;
/// Refined forces are better than this, but what the model's own digits mean stays in doubt.
const REFINED_ERROR: f64 = 9e-6;

impl Solution {
    /// Estimates the error, and refines the solution if that is large. `loads` is F, and `prescribed` is u₀.
    pub(super) fn refined(
        mut self,
        analysis: &Analysis,
        case: &LoadCase,
        loads: &[f64],
        prescribed: &[f64],
    ) -> Self {
        let (system, mesh) = (&analysis.system, &analysis.system.mesh);
        self.restraint = mesh.largest_force(loads);
        if prescribed.iter().any(|&value| value != 0.0) {
            self.restraint =
                self.restraint.max(mesh.largest_force(&system.stiffness.times(prescribed)));
        }
        self.force_scale = self.largest_force(system, case);
        let is_swamped = self.restraint > REFINED_RESTRAINT * self.force_scale;
        // Refinement needs a definite system.
        if (analysis.condition >= REFINED_CONDITION || is_swamped) && !mesh.has_force_unknowns() {
            self.adopt(
                system,
                case,
                Refiner::new(system, &analysis.factor).solve(case, prescribed),
            );
        } else if is_swamped {
            self.error = self.error.max(f64::EPSILON * self.restraint / self.force_scale);
        }
        self
    }

    fn adopt(&mut self, system: &Discretisation, case: &LoadCase, refined: Refined) {
        let constraints = &system.constraints;
        let Refined { u, unbalanced, deformed, inside, spring_forces, change, doubt } = refined;
        (self.u, self.spring_forces, self.elastic) = (u, spring_forces, Some((deformed, inside)));
        self.constraint_forces = constraints.forces(&unbalanced);
        self.add_springs(system, case);
        self.force_scale = self.largest_force(system, case);
        self.add_bypassed_springs(system);
        let scale = self.force_scale.max(f64::MIN_POSITIVE);
        self.error =
            match change.max(system.largest_free_force(&constraints.reduce(&unbalanced)) / scale) {
                left if left <= 0.1 => {
                    left.max(self.error.min(REFINED_ERROR)).max((doubt / scale).min(1.0))
                }
                _ => f64::INFINITY,
            };
    }

    /// Each cancels with its support, and would leave only round-off in the sum of the two.
    fn add_bypassed_springs(&mut self, system: &Discretisation) {
        let mut pull = vec![0.0; self.u.len()];
        for (spring, force) in system.springs.iter().zip(&mut self.spring_forces) {
            if spring.is_bypassed(&system.constraints) {
                *force = spring.force(&self.u);
                spring
                    .stretch
                    .iter()
                    .for_each(|&(dof, coefficient)| pull[dof] += coefficient * *force);
            }
        }
        add_scaled(&mut self.constraint_forces.of_supports, &pull, -1.0);
    }

    fn largest_force(&self, system: &Discretisation, case: &LoadCase) -> f64 {
        let mesh = &system.mesh;
        let (applied, restraint) = (mesh.largest_force(&case.applied), self.restraint);
        let reactions = mesh
            .largest_force(&self.reactions)
            .max(mesh.largest_force(&self.constraint_forces.of_equations));
        if restraint <= REFINED_RESTRAINT * applied {
            return applied.max(reactions);
        }
        // The reactions of a stiff part may be mere round-off, so ask the parts that truly strain.
        let movement = mesh.extent(&self.u);
        let springs = system.springs.iter().zip(&self.spring_forces).map(|(spring, force)| {
            let length = mesh.length_scale_of(spring.dof);
            let is_strained = force.abs() * length > UNSTRAINED * spring.stiffness * movement;
            if is_strained && !spring.is_bypassed(&system.constraints) {
                force.abs() / length
            } else {
                0.0
            }
        });
        let elements =
            (0..mesh.elements.len()).map(|own| self.significant_force(mesh, own, movement));
        match elements.chain(springs).fold(applied, f64::max) {
            0.0 => restraint,
            force if self.is_refined() => force.max(reactions),
            force => force,
        }
    }

    /// The largest of an element's end forces that stands clear of round-off.
    fn significant_force(&self, mesh: &Mesh, index: usize, movement: f64) -> f64 {
        let (element, (u, loads)) = (&mesh.elements[index], self.straining(mesh, index));
        let (t, k) = (element.mechanics.transformation(), element.mechanics.local_stiffness());
        let reach = |i: usize, _| {
            let length = mesh.length_scale(element.dofs[i]);
            if length > 0.0 { movement / length } else { u[i].abs() }
        };
        let terms = k.abs() * (t.abs() * DVector::from_fn(u.len(), reach));
        let mut forces = element.mechanics.end_forces(&u, loads);
        for (force, terms) in forces.iter_mut().zip(&terms) {
            *force *= f64::from(force.abs() > UNSTRAINED * terms);
        }
        let forces = t.tr_mul(&forces);
        element
            .dofs
            .iter()
            .zip(&forces)
            .fold(0.0, |most, (&dof, &f)| mesh.as_force(dof, f).max(most))
    }
}
