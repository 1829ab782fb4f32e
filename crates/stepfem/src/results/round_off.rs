//! Which values are only round-off. Whatever is written for people shows those as 0.

use super::{Components, Dimension};
use crate::analysis::{Analysis, Solution};
use crate::mesh::MeshElement;
use crate::system::sparse::largest;

/// Of the largest value of its kind: what any solve may leave, and the most that is ever put down
/// to round-off.
const LEAST_SHARE: f64 = 1e-10;
const MOST_SHARE: f64 = 1e-7;
/// Of the terms: what a few sums and products leave, without a solve.
const OF_ARITHMETIC: f64 = 1e-12;

/// The sizes up to which the values of one load case are round-off. Each has its own dimension,
/// so the choice of units does not matter. The default takes nothing for round-off.
#[derive(Clone, Copy, Debug, Default)]
#[doc(hidden)]
pub struct RoundOff {
    pub force: f64,
    pub stress: f64,
    pub displacement: f64,
    /// The model's size. It makes a moment of a force, and a rotation of a displacement.
    pub lever: f64,
}

#[doc(hidden)]
impl RoundOff {
    pub(super) fn new(analysis: &Analysis, solution: &Solution) -> Self {
        let (mesh, force_scale) = (&analysis.mesh, solution.force_scale);
        // A force is a sum of products K·u, each of which is uncertain in its last bits.
        let error = if solution.is_refined() {
            solution.error * force_scale
        } else {
            let entries = analysis.supported.entries();
            f64::EPSILON * entries.map(|(i, j, k)| mesh.as_force(i, k * solution.u[j])).sum::<f64>()
        };
        let force = error.max(LEAST_SHARE * force_scale).min(MOST_SHARE * force_scale);

        let diagonal = analysis.supported.diagonal().into_iter().enumerate();
        let stiffnesses = diagonal.map(|(dof, k)| mesh.as_force(dof, mesh.as_force(dof, k)));
        let stiffest = stiffnesses.fold(0.0, f64::max);
        // Where loads cancel, even the farthest node may move by round-off alone.
        let least = if stiffest > 0.0 { force / stiffest } else { 0.0 };

        let areas = mesh.elements.iter().filter_map(|element| cross_section(element, mesh.size));
        Self {
            force,
            stress: force / areas.reduce(f64::max).unwrap_or(mesh.size * mesh.size),
            displacement: (LEAST_SHARE * mesh.extent(&solution.u)).max(least),
            lever: mesh.size,
        }
    }

    /// For values that come from several load cases.
    pub fn of_all(all: impl IntoIterator<Item = Self>) -> Self {
        all.into_iter().fold(Self::default(), |sum, own| Self {
            force: sum.force.max(own.force),
            stress: sum.stress.max(own.stress),
            displacement: sum.displacement.max(own.displacement),
            lever: own.lever,
        })
    }

    /// For a mode, whose size is arbitrary.
    pub fn of_shape<'a>(values: impl IntoIterator<Item = &'a f64>) -> Self {
        Self { displacement: OF_ARITHMETIC * largest(values), lever: 1.0, ..Self::default() }
    }

    /// Up to this size, a value is round-off. `key` names the quantity, as in the results.
    pub fn limit(&self, key: &str) -> f64 {
        match Dimension::of(key) {
            Some(Dimension::Force(power)) => self.force * self.lever.powi(power),
            Some(Dimension::MomentPerLength) => self.force,
            Some(Dimension::Stress) => self.stress,
            Some(Dimension::Displacement(order)) => self.displacement / self.lever.powi(order),
            Some(Dimension::Place) => OF_ARITHMETIC * self.lever,
            Some(Dimension::Degrees) => LEAST_SHARE * 90.0,
            None => 0.0,
        }
    }

    pub fn cleaned(&self, key: &str, value: f64) -> f64 {
        if value.abs() <= self.limit(key) { 0.0 } else { value }
    }

    pub fn clean(&self, values: &mut Components) {
        values.iter_mut().for_each(|(key, value)| *value = self.cleaned(key, *value));
    }

    /// An entry of a stiffness or mass matrix is measured against the two on the diagonal in its
    /// row and column, whose mean has its unit. So a soft element keeps its entries beside a stiff one.
    pub fn cleaned_entry(value: f64, [first, second]: [f64; 2]) -> f64 {
        let mean = first.abs().sqrt() * second.abs().sqrt();
        if value.abs() <= OF_ARITHMETIC * mean { 0.0 } else { value }
    }

    /// A sum, beside the size of its terms.
    pub fn cleaned_sum(value: f64, terms: f64) -> f64 {
        if value.abs() <= OF_ARITHMETIC * terms { 0.0 } else { value }
    }
}

/// The area over which a force spreads to give a stress. A surface is cut across the whole model.
fn cross_section(element: &MeshElement, size: f64) -> Option<f64> {
    match element.surface() {
        Some(surface) => Some(surface.thickness() * size),
        None => element.mechanics.figures().iter().find(|own| own.0 == "A").map(|own| own.1),
    }
}
