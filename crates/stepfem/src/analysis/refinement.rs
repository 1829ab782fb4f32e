//! Solving to full accuracy where some parts are far stiffer than others.
//!
//! In K, the round-off of a very stiff or short element acts like a spring to the ground, and may
//! outweigh the soft parts. And its force is a huge k times a deformation that is lost in the last
//! digit of u. So here each element keeps its deformation as a number of its own, and its forces
//! come from that alone. This is iterative refinement, in which the factor of K only preconditions
//! conjugate gradients.

use nalgebra::DVector;

use super::deformation::NaturalDeformations;
use crate::element::ElementLoad;
use crate::linalg::{Factor, add_scaled, difference, dot};
use crate::system::Discretisation;
use crate::system::loads::{ElementLoads, LoadCase};
use crate::system::springs::GroundSpring;

const MOST_CORRECTIONS: usize = 8;
const MOST_ITERATIONS: usize = 300;
/// Of the displacements and of the forces.
const SETTLED: f64 = 1e-11;

pub struct Refiner<'a> {
    system: &'a Discretisation,
    factor: &'a Factor,
    deformations: Vec<NaturalDeformations>,
}

pub struct Refined {
    pub u: Vec<f64>,
    /// K·u − F.
    pub unbalanced: Vec<f64>,
    /// Each element's displacements, less a rigid motion and its free expansion.
    pub deformed: Vec<DVector<f64>>,
    /// The loads inside elements, less the temperatures that `deformed` accounts for.
    pub inside: ElementLoads,
    /// Zero for a spring that a support bypasses, and so is its part in `unbalanced`.
    pub spring_forces: Vec<f64>,
    /// The last correction, relative to u.
    pub change: f64,
    /// How far the forces could be off because the model's numbers have only 16 digits.
    pub doubt: f64,
}

/// The measures of each element's deformation, and each spring's extension.
struct Strains {
    elements: Vec<Vec<f64>>,
    springs: Vec<f64>,
}

impl<'a> Refiner<'a> {
    pub fn new(system: &'a Discretisation, factor: &'a Factor) -> Self {
        let deformations = system.mesh.elements.iter().map(NaturalDeformations::new).collect();
        Self { system, factor, deformations }
    }

    pub fn solve(&self, case: &LoadCase, prescribed: &[f64]) -> Refined {
        let (mut u, mut strains) = (prescribed.to_vec(), self.strains(prescribed));
        let (loads, inside) = self.expand_freely(case, &mut strains);
        let change = self.balance(&loads, &mut u, &mut strains);
        let mut unbalanced = self.forces(&strains).0;
        add_scaled(&mut unbalanced, &loads, -1.0);
        let deformed = self.deformations.iter().zip(&strains.elements);
        let springs = self.system.springs.iter().zip(&strains.springs);
        Refined {
            deformed: deformed
                .map(|(deformation, measures)| deformation.displacements(measures))
                .collect(),
            spring_forces: springs.map(|(spring, by)| -spring.stiffness * by).collect(),
            doubt: self.doubt(&u),
            u,
            unbalanced,
            inside,
            change,
        }
    }

    fn strains(&self, u: &[f64]) -> Strains {
        let elements = self.system.mesh.elements.iter().zip(&self.deformations);
        let extension = |spring: &GroundSpring| match spring.is_bypassed(&self.system.constraints) {
            true => 0.0,
            false => spring.extension(u),
        };
        Strains {
            elements: elements
                .map(|(own, deformation)| deformation.measure(&own.gather(u)))
                .collect(),
            springs: self.system.springs.iter().map(extension).collect(),
        }
    }

    /// K·u, and the largest force in any element.
    fn forces(&self, strains: &Strains) -> (Vec<f64>, f64) {
        let (mut forces, mut most) = (vec![0.0; self.system.mesh.numbering.count()], 0.0_f64);
        for ((element, deformation), measures) in
            self.system.mesh.elements.iter().zip(&self.deformations).zip(&strains.elements)
        {
            let own = &deformation.stiffness * deformation.displacements(measures);
            for (&dof, &force) in element.dofs.iter().zip(&own) {
                forces[dof] += force;
                most = most.max(self.system.mesh.as_force(dof, force));
            }
        }
        for (spring, extension) in self.system.springs.iter().zip(&strains.springs) {
            let force = spring.stiffness * extension;
            spring
                .stretch
                .iter()
                .for_each(|&(dof, coefficient)| forces[dof] += coefficient * force);
        }
        (forces, most)
    }

    /// Takes temperatures out of the loads, where they would be huge forces that cancel, and into
    /// the strains. Gives what is left of F and of the loads inside elements.
    fn expand_freely(&self, case: &LoadCase, strains: &mut Strains) -> (Vec<f64>, ElementLoads) {
        let (mut loads, mut inside) = (case.applied.clone(), ElementLoads::default());
        for (index, element) in self.system.mesh.elements.iter().enumerate() {
            let (heat, mut kept): (Vec<_>, Vec<_>) =
                case.inside.of(index).iter().copied().partition(ElementLoad::is_initial_strain);
            if let Some(measures) = self.deformations[index].free_expansion(element, &heat) {
                add_scaled(&mut strains.elements[index], &measures, -1.0);
            } else {
                for forces in heat.iter().flat_map(|load| element.mechanics.load_vector(load)) {
                    element.dofs.iter().zip(&forces).for_each(|(&dof, force)| loads[dof] += force);
                }
                kept.extend(heat);
            }
            kept.into_iter().for_each(|load| inside.add(index, load));
        }
        (loads, inside)
    }

    /// Corrects u and the strains until their forces meet the loads. Gives the last correction,
    /// relative to u.
    fn balance(&self, loads: &[f64], u: &mut [f64], strains: &mut Strains) -> f64 {
        let (mesh, mut change) = (&self.system.mesh, 1.0);

        for _ in 0..MOST_CORRECTIONS {
            let (forces, most) = self.forces(strains);
            let residual = self.system.constraints.reduce(&difference(loads, &forces));
            let imbalance = self.system.largest_free_force(&residual);
            if change <= SETTLED && imbalance <= SETTLED * most.max(mesh.largest_force(loads)) {
                break;
            }
            let step = self.step(&self.correction(residual));
            let more = self.strains(&step);
            add_scaled(u, &step, 1.0);
            add_scaled(&mut strains.springs, &more.springs, 1.0);
            strains
                .elements
                .iter_mut()
                .zip(&more.elements)
                .for_each(|(sum, own)| add_scaled(sum, own, 1.0));
            change = mesh.extent(&step) / mesh.extent(u).max(f64::MIN_POSITIVE);
        }
        change
    }

    /// The forces from a lack of fit in the last digit of u. They matter only where very stiff
    /// elements restrain each other.
    fn doubt(&self, u: &[f64]) -> f64 {
        let zeros = vec![0.0; u.len()];
        let mut strains = self.strains(&zeros);
        for (index, (element, deformation)) in
            self.system.mesh.elements.iter().zip(&self.deformations).enumerate()
        {
            strains.elements[index] = deformation.round_off(&element.gather(u), index);
        }
        let residual =
            self.system.constraints.reduce(&difference(&zeros, &self.forces(&strains).0));
        let eased = self.strains(&self.step(&self.correction(residual)));
        strains
            .elements
            .iter_mut()
            .zip(&eased.elements)
            .for_each(|(sum, own)| add_scaled(sum, own, 1.0));
        self.forces(&strains).1
    }

    /// C·q.
    fn step(&self, q: &[f64]) -> Vec<f64> {
        self.system.constraints.expand(q, &vec![0.0; self.system.stiffness.size()])
    }

    /// Solves Cᵀ K C·x = r by conjugate gradients, with the factor as the preconditioner P:
    ///
    /// ```text
    ///     α = rᵀz / pᵀKp      x ← x + α·p      r ← r − α·Kp      z = P⁻¹r      p ← z + β·p
    /// ```
    ///
    /// β is the new rᵀz over the old one.
    fn correction(&self, mut residual: Vec<f64>) -> Vec<f64> {
        let mut correction = vec![0.0; residual.len()];
        let mut direction = self.factor.substitute(&residual);
        let mut energy = dot(&residual, &direction);
        let enough = 1e-16 * energy;
        for _ in 0..MOST_ITERATIONS {
            if energy <= enough {
                break;
            }
            let strains = self.strains(&self.step(&direction));
            let pushed = self.system.constraints.reduce(&self.forces(&strains).0);
            let length = energy / dot(&direction, &pushed);
            if !length.is_finite() {
                break;
            }
            add_scaled(&mut correction, &direction, length);
            add_scaled(&mut residual, &pushed, -length);
            let mut next = self.factor.substitute(&residual);
            let next_energy = dot(&residual, &next);
            add_scaled(&mut next, &direction, next_energy / energy);
            (direction, energy) = (next, next_energy);
        }
        correction
    }
}
