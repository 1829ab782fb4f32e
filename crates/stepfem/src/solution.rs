//! One load case, solved: displacements, reactions, and how far they can be trusted.

use nalgebra::DVector;

use crate::analysis::Analysis;
use crate::element::ElementLoad;
use crate::mesh::Mesh;
use crate::results::stresses::Stressed;
use crate::system::loads::{LoadCase, Loaded};
use crate::system::refinement::{Refined, Refiner};

/// From this condition number on, a plain solve leaves too few digits.
const REFINED_CONDITION: f64 = 1e9;
/// The same for the forces that restrain a settlement or a temperature, over those that remain.
const REFINED_RESTRAINT: f64 = 1e6;
/// Of the terms that an element's force is summed from: less than this is round-off.
const UNSTRAINED: f64 = 1e-11;
/// Refined forces are better than this, but what the model's own digits mean stays in doubt.
const DOUBT: f64 = 9e-6;

/// Vectors are in the supports' axes unless they say otherwise.
pub struct Solution {
    /// F.
    pub loads: Vec<f64>,
    /// u_h, with zeros at the free DOFs.
    pub prescribed: Vec<f64>,
    /// K·u_h: the forces that move the supports while all other DOFs are held.
    pub holding_forces: Vec<f64>,
    /// F_f − K_fh·u_h.
    pub reduced_loads: Vec<f64>,
    pub u: Vec<f64>,
    pub u_global: Vec<f64>,
    /// At the held DOFs; zero elsewhere.
    pub support_reactions: Vec<f64>,
    /// Of each spring to the ground, on the structure and along its own direction.
    pub spring_forces: Vec<f64>,
    /// Of supports and springs together.
    pub reactions_global: Vec<f64>,
    /// The largest force at work, with moments divided by the model's size. If a settlement or a
    /// temperature strains nothing, it is the force that would restrain it.
    pub force_scale: f64,
    /// Relative. It is infinite if refinement fails.
    pub error: f64,
    /// The loads inside elements, with the forces of springs that sit there.
    inside: Loaded,
    /// After refinement: what strains each element, of its displacements and of those loads.
    elastic: Option<(Vec<DVector<f64>>, Loaded)>,
}

impl Solution {
    pub fn new(analysis: &Analysis, case: &LoadCase) -> Self {
        let Analysis { mesh, reduction, .. } = analysis;
        let mut solution = Self::plain(analysis, case);
        let restraint = solution.restraint(mesh);
        let is_swamped = restraint > REFINED_RESTRAINT * solution.force_scale;
        // Refinement needs a definite system.
        if (analysis.condition >= REFINED_CONDITION || is_swamped) && !mesh.is_mixed() {
            let refiner = Refiner::new(mesh, &analysis.springs, reduction, &analysis.factor);
            solution.refine(analysis, case, refiner.solve(case, &solution.prescribed));
        } else if is_swamped {
            solution.error = solution.error.max(f64::EPSILON * restraint / solution.force_scale);
        }
        solution
    }

    pub fn is_refined(&self) -> bool {
        self.elastic.is_some()
    }

    pub fn inside(&self, element: usize) -> &[ElementLoad] {
        self.inside.of(element)
    }

    pub fn all_inside(&self) -> &Loaded {
        &self.inside
    }

    /// The displacements and loads from which an element's forces follow with all their digits.
    /// They may lack a rigid motion and a free expansion, so they do not give its deflection.
    pub fn straining(&self, mesh: &Mesh, element: usize) -> (DVector<f64>, &[ElementLoad]) {
        match &self.elastic {
            Some((deformed, inside)) => (deformed[element].clone(), inside.of(element)),
            None => (mesh.elements[element].gather(&self.u_global), self.inside(element)),
        }
    }

    pub fn stressed<'a>(&'a self, mesh: &'a Mesh) -> Stressed<'a> {
        let deformed = self.elastic.as_ref().map(|(deformed, _)| &deformed[..]);
        let inside = self.elastic.as_ref().map_or(&self.inside, |(_, inside)| inside);
        Stressed { mesh, u: &self.u_global, deformed, inside }
    }

    fn plain(analysis: &Analysis, case: &LoadCase) -> Self {
        let reduction = &analysis.reduction;
        let loads = reduction.to_support_axes(&case.vector());
        let prescribed = analysis.supports.displacements(loads.len(), &case.parts);
        let holding_forces = analysis.supported.times(&prescribed);
        let reduced_loads = reduction.right_hand_side(&loads, &holding_forces);
        let u = reduction.complete(prescribed.clone(), &analysis.solve_reduced(&reduced_loads));
        let u_global = reduction.to_global_axes(&u);

        let nodal_forces = analysis.supported.times(&u);
        let unbalanced: Vec<f64> = nodal_forces.iter().zip(&loads).map(|(ku, f)| ku - f).collect();
        let mut solution = Self {
            spring_forces: analysis.springs.iter().map(|own| own.force(&u_global)).collect(),
            loads,
            prescribed,
            holding_forces,
            reduced_loads,
            u,
            u_global,
            support_reactions: Vec::new(),
            reactions_global: Vec::new(),
            force_scale: 0.0,
            error: analysis.condition * f64::EPSILON,
            inside: Loaded::default(),
            elastic: None,
        };
        solution.react(analysis, case, &unbalanced);
        solution
    }

    fn refine(&mut self, analysis: &Analysis, case: &LoadCase, refined: Refined) {
        let Analysis { mesh, reduction, .. } = analysis;
        let Refined { u, mut unbalanced, deformed, inside, spring_forces, change, doubt } = refined;
        self.u_global = reduction.to_global_axes(&u);
        (self.u, self.spring_forces, self.elastic) = (u, spring_forces, Some((deformed, inside)));
        self.react(analysis, case, &unbalanced);
        self.add_bypassed_springs(analysis);

        analysis.supports.held.iter().for_each(|&dof| unbalanced[dof] = 0.0);
        let scale = self.force_scale.max(f64::MIN_POSITIVE);
        self.error = match change.max(mesh.largest_force(&unbalanced) / scale) {
            left if left <= 0.1 => left.max(self.error.min(DOUBT)).max((doubt / scale).min(1.0)),
            _ => f64::INFINITY,
        };
    }

    /// Each cancels with its support, and would leave only round-off in the sum of the two.
    fn add_bypassed_springs(&mut self, analysis: &Analysis) {
        let mut pull = vec![0.0; self.u.len()];
        for (spring, force) in analysis.springs.iter().zip(&mut self.spring_forces) {
            if spring.is_bypassed(&analysis.reduction) {
                *force = spring.force(&self.u_global);
                spring.stretch.iter().for_each(|&(dof, share)| pull[dof] += share * *force);
            }
        }
        let pull = analysis.reduction.to_support_axes(&pull);
        analysis.supports.held.iter().for_each(|&dof| self.support_reactions[dof] -= pull[dof]);
    }

    /// The struck rows: K·u = F + reactions. `unbalanced` is K·u − F.
    fn react(&mut self, analysis: &Analysis, case: &LoadCase, unbalanced: &[f64]) {
        self.support_reactions = vec![0.0; unbalanced.len()];
        for &dof in &analysis.supports.held {
            self.support_reactions[dof] = unbalanced[dof];
        }
        self.reactions_global = analysis.reduction.to_global_axes(&self.support_reactions);
        self.inside = case.inside.clone();
        for (spring, &force) in analysis.springs.iter().zip(&self.spring_forces) {
            for (element, load) in spring.loads_inside(force) {
                self.inside.add(element, load);
                self.elastic.iter_mut().for_each(|(_, inside)| inside.add(element, load));
            }
            for &(dof, share) in &spring.stretch {
                self.reactions_global[dof] += share * force;
            }
        }
        self.force_scale = self.largest_force(analysis, case);
    }

    fn restraint(&self, mesh: &Mesh) -> f64 {
        mesh.largest_force(&self.loads).max(mesh.largest_force(&self.holding_forces))
    }

    fn largest_force(&self, analysis: &Analysis, case: &LoadCase) -> f64 {
        let mesh = &analysis.mesh;
        let (applied, restraint) = (mesh.largest_force(&case.applied), self.restraint(mesh));
        let reactions = mesh.largest_force(&self.reactions_global);
        if restraint <= REFINED_RESTRAINT * applied {
            return applied.max(reactions);
        }
        // The reactions of a stiff part may be mere round-off, so ask the parts that truly strain.
        let movement = mesh.extent(&self.u_global);
        let springs = analysis.springs.iter().zip(&self.spring_forces).map(|(spring, force)| {
            let lever = if spring.dof.is_shift() { 1.0 } else { mesh.size };
            let is_strained = force.abs() * lever > UNSTRAINED * spring.stiffness * movement;
            if is_strained && !spring.is_bypassed(&analysis.reduction) {
                force.abs() / lever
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
            let lever = mesh.lever(element.dofs[i]);
            if lever > 0.0 { movement / lever } else { u[i].abs() }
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
