//! One load case, solved: displacements, reactions, and how far they can be trusted.

use nalgebra::DVector;

use super::Analysis;
use super::refinement::{Refined, Refiner};
use crate::element::ElementLoad;
use crate::linalg::add_scaled;
use crate::mesh::Mesh;
use crate::system::Discretisation;
use crate::system::constraints::ConstraintForces;
use crate::system::loads::{ElementLoads, LoadCase};

/// From this condition number on, a plain solve leaves too few digits.
const REFINED_CONDITION: f64 = 1e9;
/// The same for the forces that restrain a settlement or a temperature, over those that remain.
const REFINED_RESTRAINT: f64 = 1e6;
/// Of the terms that an element's force is summed from: less than this is round-off.
const UNSTRAINED: f64 = 1e-11;
/// Refined forces are better than this, but what the model's own digits mean stays in doubt.
const DOUBT: f64 = 9e-6;

/// Vectors are in global axes.
pub struct Solution {
    pub u: Vec<f64>,
    /// Cᵀ (F − K·u₀).
    pub reduced_loads: Vec<f64>,
    pub constraint_forces: ConstraintForces,
    /// Of each spring to the ground, on the structure and along its own direction.
    pub spring_forces: Vec<f64>,
    /// Of supports and springs together.
    pub reactions: Vec<f64>,
    /// The largest force at work, with moments divided by the model's size. If a settlement or a
    /// temperature strains nothing, it is the force that would restrain it.
    pub force_scale: f64,
    /// The largest entry of F and of K·u₀, measured in the same way.
    pub restraint: f64,
    /// Relative. It is infinite if refinement fails.
    pub error: f64,
    /// The loads inside elements, with the forces of springs that sit there.
    inside: ElementLoads,
    /// After refinement: what strains each element, of its displacements and of those loads.
    pub elastic: Option<(Vec<DVector<f64>>, ElementLoads)>,
}

/// The same along the skew axes of the supports, as one writes it by hand.
pub struct LocalSolution {
    pub u: Vec<f64>,
    /// The settlements, with zeros at all other DOFs.
    pub prescribed: Vec<f64>,
    /// Of the supports alone, with zeros at all other DOFs.
    pub reactions: Vec<f64>,
}

impl Solution {
    pub(super) fn new(
        analysis: &Analysis,
        case: &LoadCase,
        u: Vec<f64>,
        constraint_forces: ConstraintForces,
        reduced_loads: Vec<f64>,
    ) -> Self {
        let mut solution = Self {
            spring_forces: analysis.system.springs.iter().map(|own| own.force(&u)).collect(),
            u,
            reduced_loads,
            constraint_forces,
            reactions: Vec::new(),
            force_scale: 0.0,
            restraint: 0.0,
            error: analysis.condition * f64::EPSILON,
            inside: ElementLoads::default(),
            elastic: None,
        };
        solution.add_springs(&analysis.system, case);
        solution
    }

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
            self.take(system, case, Refiner::new(system, &analysis.factor).solve(case, prescribed));
        } else if is_swamped {
            self.error = self.error.max(f64::EPSILON * self.restraint / self.force_scale);
        }
        self
    }

    pub fn in_local_axes(&self, system: &Discretisation, case: &LoadCase) -> LocalSolution {
        let (constraints, size) = (&system.constraints, self.u.len());
        let prescribed = system.supports.displacements(size, &case.parts);
        let forces = constraints.to_local_axes(&self.constraint_forces.of_supports);
        let (mut u, mut reactions) = (constraints.to_local_axes(&self.u), vec![0.0; size]);
        // Rotating there and back leaves round-off where the values are known exactly.
        for &dof in &constraints.restrained {
            (u[dof], reactions[dof]) = (prescribed[dof], forces[dof]);
        }
        LocalSolution { u, prescribed, reactions }
    }

    pub fn is_refined(&self) -> bool {
        self.elastic.is_some()
    }

    pub fn inside(&self, element: usize) -> &[ElementLoad] {
        self.inside.of(element)
    }

    pub fn all_inside(&self) -> &ElementLoads {
        &self.inside
    }

    /// The displacements and loads from which an element's forces follow with all their digits.
    /// They may lack a rigid motion and a free expansion, so they do not give its deflection.
    pub fn straining(&self, mesh: &Mesh, element: usize) -> (DVector<f64>, &[ElementLoad]) {
        match &self.elastic {
            Some((deformed, inside)) => (deformed[element].clone(), inside.of(element)),
            None => (mesh.elements[element].gather(&self.u), self.inside(element)),
        }
    }

    fn take(&mut self, system: &Discretisation, case: &LoadCase, refined: Refined) {
        let constraints = &system.constraints;
        let Refined { u, unbalanced, deformed, inside, spring_forces, change, doubt } = refined;
        (self.u, self.spring_forces, self.elastic) = (u, spring_forces, Some((deformed, inside)));
        self.constraint_forces = constraints.forces(&unbalanced);
        self.add_springs(system, case);
        self.force_scale = self.largest_force(system, case);
        self.add_bypassed_springs(system);
        let scale = self.force_scale.max(f64::MIN_POSITIVE);
        self.error = match change
            .max(system.largest_free_force(&constraints.reduce(&unbalanced)) / scale)
        {
            left if left <= 0.1 => left.max(self.error.min(DOUBT)).max((doubt / scale).min(1.0)),
            _ => f64::INFINITY,
        };
    }

    /// The springs are part of K, so their forces come on top of those of the supports.
    fn add_springs(&mut self, system: &Discretisation, case: &LoadCase) {
        self.reactions.clone_from(&self.constraint_forces.of_supports);
        self.inside = case.inside.clone();
        for (spring, &force) in system.springs.iter().zip(&self.spring_forces) {
            for (element, load) in spring.loads_inside(force) {
                self.inside.add(element, load);
                self.elastic.iter_mut().for_each(|(_, inside)| inside.add(element, load));
            }
            for &(dof, coefficient) in &spring.stretch {
                self.reactions[dof] += coefficient * force;
            }
        }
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
            let length = if spring.dof.is_translation() { 1.0 } else { mesh.size };
            let is_strained = force.abs() * length > UNSTRAINED * spring.stiffness * movement;
            if is_strained && !spring.is_bypassed(&system.constraints) {
                force.abs() / length
            } else {
                0.0
            }
        });
        let elements = (0..mesh.elements.len()).map(|own| self.true_force(mesh, own, movement));
        match elements.chain(springs).fold(applied, f64::max) {
            0.0 => restraint,
            force if self.is_refined() => force.max(reactions),
            force => force,
        }
    }

    /// The largest of an element's end forces that stands clear of round-off.
    fn true_force(&self, mesh: &Mesh, index: usize, movement: f64) -> f64 {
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
