//! Which values are only round-off. Whatever is written for people shows those as 0.

use super::{Components, Dimension, largest};

/// Of the largest value of its kind: what any solve may leave.
pub const LEAST_FRACTION: f64 = 1e-10;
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
    pub length: f64,
}

#[doc(hidden)]
impl RoundOff {
    /// For values that come from several load cases.
    pub fn of_all(all: impl IntoIterator<Item = Self>) -> Self {
        all.into_iter().fold(Self::default(), |sum, own| Self {
            force: sum.force.max(own.force),
            stress: sum.stress.max(own.stress),
            displacement: sum.displacement.max(own.displacement),
            length: own.length,
        })
    }

    /// For a mode, whose size is arbitrary.
    pub fn of_shape<'a>(values: impl IntoIterator<Item = &'a f64>) -> Self {
        Self { displacement: OF_ARITHMETIC * largest(values), length: 1.0, ..Self::default() }
    }

    /// Up to this size, a value is round-off. `key` names the quantity, as in the results.
    pub fn limit(&self, key: &str) -> f64 {
        match Dimension::of(key) {
            Some(Dimension::Force(power)) => self.force * self.length.powi(power),
            Some(Dimension::MomentPerLength) => self.force,
            Some(Dimension::Stress) => self.stress,
            Some(Dimension::Displacement(order)) => self.displacement / self.length.powi(order),
            Some(Dimension::Place) => OF_ARITHMETIC * self.length,
            Some(Dimension::Degrees) => LEAST_FRACTION * 90.0,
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
