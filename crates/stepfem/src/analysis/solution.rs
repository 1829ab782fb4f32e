//! One load case, solved: its displacements and reactions.

use nalgebra::DVector;

use super::Analysis;
use crate::element::ElementLoad;
use crate::mesh::Mesh;
use crate::system::Discretisation;
use crate::system::constraints::ConstraintForces;
use crate::system::loads::{ElementLoads, LoadCase};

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

    /// The springs are part of K, so their forces come on top of those of the supports.
    pub(super) fn add_springs(&mut self, system: &Discretisation, case: &LoadCase) {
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
}
