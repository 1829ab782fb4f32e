//! Solving an ill-conditioned system to full accuracy.
//!
//! In K, the round-off of a very stiff or short element acts like a spring to the ground, and may
//! outweigh the soft parts. So here each element's forces come from its deformation alone, which a
//! rigid motion cannot disturb. The factor of K only guides conjugate gradients to that solution.

use nalgebra::{DMatrix, DVector};

use super::factor::Factor;
use super::reduced::Reduction;
use super::sparse::{dot, largest, pick};
use super::springs::GroundSpring;
use crate::mesh::{Mesh, MeshElement};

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
    /// Both in the supports' axes.
    pub u: Vec<f64>,
    pub nodal_forces: Vec<f64>,
    /// Each element's displacements less a rigid motion, which would swamp their last digits.
    pub deformed: Vec<DVector<f64>>,
    /// Relative.
    pub error: f64,
}

/// Takes the rigid motion out of an element's displacements.
struct Gauge {
    /// Independent measures of deformation, each with the displacements that make it 1 and the
    /// others 0.
    measures: Vec<(DVector<f64>, DVector<f64>)>,
    stiffness: DMatrix<f64>,
}

impl Gauge {
    fn new(element: &MeshElement) -> Self {
        let extent = element.surface().map_or(1.0, |surface| surface.patch().extent());
        let length = element.mechanics.axis().map_or(extent, |axis| axis.length);
        let mut measures: Vec<(DVector<f64>, DVector<f64>)> = Vec::new();
        let mut bases: Vec<DVector<f64>> = Vec::new();
        for row in element.mechanics.deformations(length) {
            // What the earlier measures leave of it must be more than round-off.
            let rest =
                bases.iter().fold(row.clone(), |rest, basis| &rest - basis * basis.dot(&rest));
            if rest.norm() > 1e-9 * row.norm() {
                let unit = &rest / row.dot(&rest);
                measures.iter_mut().for_each(|(_, own)| *own -= &unit * row.dot(own));
                measures.push((row, unit));
                bases.push(rest.normalize());
            }
        }
        Self { measures, stiffness: element.mechanics.stiffness() }
    }

    fn deformed(&self, u: &DVector<f64>) -> DVector<f64> {
        self.measures.iter().fold(u * 0.0, |sum, (row, unit)| sum + unit * exact_dot(row, u))
    }
}

/// Carries the round-off of each product and sum along, as if with twice the digits.
fn exact_dot(a: &DVector<f64>, b: &DVector<f64>) -> f64 {
    let (mut sum, mut lost) = (0.0, 0.0);
    for (a, b) in a.iter().zip(b) {
        let product = a * b;
        let next: f64 = sum + product;
        let added = next - sum;
        lost += a.mul_add(*b, -product) + (sum - (next - added)) + (product - added);
        sum = next;
    }
    sum + lost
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
        Self {
            mesh,
            springs,
            reduction,
            factor,
            gauges: mesh.elements.iter().map(Gauge::new).collect(),
        }
    }

    /// K·u, and each element's share of u.
    fn forces(&self, u: &[f64]) -> (Vec<f64>, Vec<DVector<f64>>) {
        let u = self.reduction.to_global_axes(u);
        let mut forces = vec![0.0; u.len()];
        let mut deformed = Vec::new();
        for (element, gauge) in self.mesh.elements.iter().zip(&self.gauges) {
            let own = gauge.deformed(&element.gather(&u));
            element
                .dofs
                .iter()
                .zip(&(&gauge.stiffness * &own))
                .for_each(|(&dof, f)| forces[dof] += f);
            deformed.push(own);
        }
        for spring in self.springs {
            let force = spring.force(&u);
            spring.stretch.iter().for_each(|&(dof, share)| forces[dof] -= share * force);
        }
        (self.reduction.to_support_axes(&forces), deformed)
    }

    /// The corrections add up in the forces, so none is lost in the last digit of u.
    pub fn solve(&self, loads: &[f64], prescribed: &[f64]) -> Refined {
        let (nodal_forces, deformed) = self.forces(prescribed);
        let scale = largest(loads.iter().chain(&nodal_forces)).max(f64::MIN_POSITIVE);
        let mut state = Refined { u: prescribed.to_vec(), nodal_forces, deformed, error: 1.0 };
        for _ in 0..MOST_CORRECTIONS {
            let residual = self.reduction.right_hand_side(loads, &state.nodal_forces);
            let imbalance = largest(&residual) / scale;
            let step = self.reduction.complete(vec![0.0; loads.len()], &self.correction(residual));
            let (forces, deformed) = self.forces(&step);
            add(&mut state.u, &step, 1.0);
            add(&mut state.nodal_forces, &forces, 1.0);
            state.deformed.iter_mut().zip(deformed).for_each(|(sum, part)| *sum += part);
            let change =
                self.mesh.extent(&step) / self.mesh.extent(&state.u).max(f64::MIN_POSITIVE);
            state.error = change.max(imbalance);
            if state.error <= SETTLED {
                break;
            }
        }
        state
    }

    fn correction(&self, mut residual: Vec<f64>) -> Vec<f64> {
        let zeros = || vec![0.0; self.mesh.numbering.count()];
        let mut correction = vec![0.0; residual.len()];
        let mut direction = self.factor.solve(&residual);
        let mut energy = dot(&residual, &direction);
        let enough = 1e-16 * energy;
        for _ in 0..MOST_ITERATIONS {
            let pushed = pick(
                &self.forces(&self.reduction.complete(zeros(), &direction)).0,
                &self.reduction.free,
            );
            let length = energy / dot(&direction, &pushed);
            if energy <= enough || !length.is_finite() {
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
