//! Solving to full accuracy where some parts are far stiffer than others.
//!
//! In K, the round-off of a very stiff or short element acts like a spring to the ground, and may
//! outweigh the soft parts. And its force is a huge k times a deformation that is lost in the last
//! digit of u. So here each element keeps its deformation as a number of its own, and its forces
//! come from that alone. The factor of K only guides conjugate gradients to that solution.

use nalgebra::DVector;

use super::factor::Factor;
use super::gauge::Gauge;
use super::loads::{LoadCase, Loaded};
use super::reduced::Reduction;
use super::sparse::{dot, pick};
use super::springs::GroundSpring;
use crate::element::ElementLoad;
use crate::mesh::Mesh;

const MOST_CORRECTIONS: usize = 8;
const MOST_ITERATIONS: usize = 300;
/// Of the displacements and of the forces.
const SETTLED: f64 = 1e-11;

pub struct Refiner<'a> {
    mesh: &'a Mesh,
    springs: &'a [GroundSpring],
    reduction: &'a Reduction,
    factor: &'a Factor,
    gauges: Vec<Gauge>,
}

pub struct Refined {
    /// In the supports' axes.
    pub u: Vec<f64>,
    /// K·u − F, in the same axes.
    pub unbalanced: Vec<f64>,
    /// Each element's displacements, less a rigid motion and its free expansion.
    pub deformed: Vec<DVector<f64>>,
    /// The loads inside elements, less the temperatures that `deformed` accounts for.
    pub inside: Loaded,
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

fn add(sum: &mut [f64], other: &[f64], factor: f64) {
    sum.iter_mut().zip(other).for_each(|(sum, value)| *sum += factor * value);
}

impl<'a> Refiner<'a> {
    pub fn new(
        mesh: &'a Mesh,
        springs: &'a [GroundSpring],
        reduction: &'a Reduction,
        factor: &'a Factor,
    ) -> Self {
        let gauges = mesh.elements.iter().map(Gauge::new).collect();
        Self { mesh, springs, reduction, factor, gauges }
    }

    pub fn solve(&self, case: &LoadCase, prescribed: &[f64]) -> Refined {
        let (mut u, mut strains) = (prescribed.to_vec(), self.strains(prescribed));
        let (loads, inside) = self.expand_freely(case, &mut strains);
        let change = self.balance(&loads, &mut u, &mut strains);
        let mut unbalanced = self.forces(&strains).0;
        add(&mut unbalanced, &loads, -1.0);
        let deformed = self.gauges.iter().zip(&strains.elements);
        let springs = self.springs.iter().zip(&strains.springs);
        Refined {
            deformed: deformed.map(|(gauge, measures)| gauge.displacements(measures)).collect(),
            spring_forces: springs.map(|(spring, by)| -spring.stiffness * by).collect(),
            doubt: self.doubt(&u),
            u,
            unbalanced,
            inside,
            change,
        }
    }

    fn strains(&self, u: &[f64]) -> Strains {
        let u = self.reduction.to_global_axes(u);
        let elements = self.mesh.elements.iter().zip(&self.gauges);
        let extension = |spring: &GroundSpring| match spring.is_bypassed(self.reduction) {
            true => 0.0,
            false => spring.extension(&u),
        };
        Strains {
            elements: elements.map(|(own, gauge)| gauge.measure(&own.gather(&u))).collect(),
            springs: self.springs.iter().map(extension).collect(),
        }
    }

    /// K·u, and the largest force in any element.
    fn forces(&self, strains: &Strains) -> (Vec<f64>, f64) {
        let (mut forces, mut most) = (vec![0.0; self.mesh.numbering.count()], 0.0_f64);
        for ((element, gauge), measures) in
            self.mesh.elements.iter().zip(&self.gauges).zip(&strains.elements)
        {
            let own = &gauge.stiffness * gauge.displacements(measures);
            for (&dof, &force) in element.dofs.iter().zip(&own) {
                forces[dof] += force;
                most = most.max(self.mesh.as_force(dof, force));
            }
        }
        for (spring, extension) in self.springs.iter().zip(&strains.springs) {
            let force = spring.stiffness * extension;
            spring.stretch.iter().for_each(|&(dof, share)| forces[dof] += share * force);
        }
        (self.reduction.to_support_axes(&forces), most)
    }

    /// Takes temperatures out of the loads, where they would be huge forces that cancel, and into
    /// the strains. Gives what is left of F and of the loads inside elements.
    fn expand_freely(&self, case: &LoadCase, strains: &mut Strains) -> (Vec<f64>, Loaded) {
        let (mut loads, mut inside) = (case.applied.clone(), Loaded::default());
        for (index, element) in self.mesh.elements.iter().enumerate() {
            let (heat, mut kept): (Vec<_>, Vec<_>) =
                case.inside.of(index).iter().copied().partition(ElementLoad::is_thermal);
            if let Some(measures) = self.gauges[index].free_expansion(element, &heat) {
                add(&mut strains.elements[index], &measures, -1.0);
            } else {
                for forces in heat.iter().flat_map(|load| element.mechanics.load_vector(load)) {
                    element.dofs.iter().zip(&forces).for_each(|(&dof, force)| loads[dof] += force);
                }
                kept.extend(heat);
            }
            kept.into_iter().for_each(|load| inside.add(index, load));
        }
        (self.reduction.to_support_axes(&loads), inside)
    }

    /// Corrects u and the strains until their forces meet the loads. Gives the last correction,
    /// relative to u.
    fn balance(&self, loads: &[f64], u: &mut [f64], strains: &mut Strains) -> f64 {
        let (mesh, mut change) = (self.mesh, 1.0);
        let as_step = |free: &[f64]| self.reduction.complete(vec![0.0; loads.len()], free);
        for _ in 0..MOST_CORRECTIONS {
            let (forces, most) = self.forces(strains);
            let residual = self.reduction.right_hand_side(loads, &forces);
            let imbalance = mesh.largest_force(&as_step(&residual));
            if change <= SETTLED && imbalance <= SETTLED * most.max(mesh.largest_force(loads)) {
                break;
            }
            let step = as_step(&self.correction(residual));
            let more = self.strains(&step);
            add(u, &step, 1.0);
            add(&mut strains.springs, &more.springs, 1.0);
            strains
                .elements
                .iter_mut()
                .zip(&more.elements)
                .for_each(|(sum, own)| add(sum, own, 1.0));
            change = mesh.extent(&step) / mesh.extent(u).max(f64::MIN_POSITIVE);
        }
        change
    }

    /// The forces from a lack of fit in the last digit of u. They matter only where very stiff
    /// elements restrain each other.
    fn doubt(&self, u: &[f64]) -> f64 {
        let (zeros, u) = (vec![0.0; u.len()], self.reduction.to_global_axes(u));
        let mut strains = self.strains(&zeros);
        for (index, (element, gauge)) in self.mesh.elements.iter().zip(&self.gauges).enumerate() {
            strains.elements[index] = gauge.round_off(&element.gather(&u), index);
        }
        let residual = self.reduction.right_hand_side(&zeros, &self.forces(&strains).0);
        let eased = self.strains(&self.reduction.complete(zeros, &self.correction(residual)));
        strains.elements.iter_mut().zip(&eased.elements).for_each(|(sum, own)| add(sum, own, 1.0));
        self.forces(&strains).1
    }

    fn correction(&self, mut residual: Vec<f64>) -> Vec<f64> {
        let zeros = || vec![0.0; self.mesh.numbering.count()];
        let mut correction = vec![0.0; residual.len()];
        let mut direction = self.factor.solve(&residual);
        let mut energy = dot(&residual, &direction);
        let enough = 1e-16 * energy;
        for _ in 0..MOST_ITERATIONS {
            if energy <= enough {
                break;
            }
            let strains = self.strains(&self.reduction.complete(zeros(), &direction));
            let pushed = pick(&self.forces(&strains).0, &self.reduction.free);
            let length = energy / dot(&direction, &pushed);
            if !length.is_finite() {
                break;
            }
            add(&mut correction, &direction, length);
            add(&mut residual, &pushed, -length);
            let mut next = self.factor.solve(&residual);
            let next_energy = dot(&residual, &next);
            add(&mut next, &direction, next_energy / energy);
            (direction, energy) = (next, next_energy);
        }
        correction
    }
}
