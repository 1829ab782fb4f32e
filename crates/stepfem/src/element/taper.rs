//! A property of a section that changes along a member.
//!
//! The depth of a haunch runs linearly. With a constant width, A then runs linearly too, and I as the
//! cube of a linear function.

use super::ElementData;
use crate::basics::build::READS_ANY_MODEL;
use crate::basics::{Polynomial, between, gauss, geometric};
use crate::diagnostic::Cause;

/// The most by which the depth grows or shrinks on one part of the member.
const GENTLE: f64 = 1.1;
/// On such a part, so many Gauss points integrate 1/EI to round-off, and so many terms give its series.
pub const TAPER_POINTS: usize = 7;
const SERIES_TERMS: u32 = 20;
/// Of the values at the two ends. Beyond it, distances near the thin end have too few digits.
const GREATEST_RATIO: f64 = 1e12;

/// Of the member. Beyond them, the high powers in that series would leave the range of numbers.
const LENGTHS: std::ops::RangeInclusive<f64> = 1e-8..=1e12;

#[derive(Clone, Copy)]
pub struct Taper {
    /// At the start and the end.
    pub ends: [f64; 2],
    /// It is this power of a linear function.
    power: i32,
    length: f64,
}

impl Taper {
    pub fn constant(value: f64, length: f64) -> Self {
        Self { ends: [value; 2], power: 1, length }
    }

    pub fn of(data: &ElementData, key: &'static str, length: f64) -> Result<Self, Cause> {
        let ends = data.section.along(key, data.span)?;
        if !READS_ANY_MODEL && ends[0] != ends[1] {
            return Err(Cause::CannotTaper { section: data.section.name.to_string(), key });
        }
        if ends[0].max(ends[1]) > GREATEST_RATIO * ends[0].min(ends[1]) {
            return Err(Cause::TaperTooSteep { section: data.section.name.to_string(), key });
        }
        let taper = Self { ends, power: data.section.taper_of(key), length };
        if !taper.is_constant() && !LENGTHS.contains(&length) {
            return Err(Cause::OutOfRange);
        }
        Ok(taper)
    }

    pub fn times(self, factor: f64) -> Self {
        Self { ends: self.ends.map(|end| factor * end), ..self }
    }

    #[inline(always)]
    pub fn is_constant(&self) -> bool {
        !READS_ANY_MODEL || self.ends[0] == self.ends[1]
    }

    /// The linear function, which is 1 at the start.
    fn depth(&self, x: f64) -> f64 {
        let last = (self.ends[1] / self.ends[0]).powf(f64::from(self.power).recip());
        between([1.0, last], x / self.length)
    }

    pub fn at(&self, x: f64) -> f64 {
        if self.is_constant() {
            self.ends[0]
        } else {
            self.ends[0] * self.depth(x).powi(self.power)
        }
    }

    /// Cuts a range into parts on which it changes gently. Gives their ends.
    pub fn parts(&self, range: [f64; 2]) -> Vec<f64> {
        let ratio =
            if self.is_constant() { 1.0 } else { self.depth(range[1]) / self.depth(range[0]) };
        let count = (ratio.ln().abs() / GENTLE.ln()).ceil().max(1.0);
        (0..=count as usize).map(|i| between(range, geometric(i as f64 / count, ratio))).collect()
    }

    /// ∫ f(ξ)/value(ξ) dξ from the start to x.
    pub fn integral_over(&self, x: f64, f: impl Fn(f64) -> f64) -> f64 {
        let parts = self.parts([0.0, x]);
        let points =
            parts.windows(2).flat_map(|part| gauss::rule_on(TAPER_POINTS, part[0], part[1]));
        points.map(|(xi, weight)| weight * f(xi) / self.at(xi)).sum()
    }

    /// 1/value on the gentle part that starts at x, by the binomial series in the distance t from there:
    ///
    /// ```text
    ///     (1 + a·t)⁻ⁿ = 1 − n·a·t + n(n + 1)/2·a²t² − …
    /// ```
    pub fn reciprocal_from(&self, x: f64) -> Polynomial {
        let mut terms = vec![self.at(x).recip()];
        if !self.is_constant() {
            let a = (self.depth(self.length) - 1.0) / self.length / self.depth(x);
            for k in (1..SERIES_TERMS).map(f64::from) {
                terms.push(-terms[terms.len() - 1] * a * (f64::from(self.power) + k - 1.0) / k);
            }
        }
        Polynomial(terms)
    }
}

/// The ends of the parts of a range on which all of them change gently.
pub fn common_parts<'a>(tapers: impl IntoIterator<Item = &'a Taper>, range: [f64; 2]) -> Vec<f64> {
    let varying = tapers.into_iter().filter(|taper| !taper.is_constant());
    let mut ends: Vec<f64> = varying.flat_map(|taper| taper.parts(range)).collect();
    let gap = 1e-9 * (range[1] - range[0]);
    ends.retain(|&x| x > range[0] + gap && x < range[1] - gap);
    ends.sort_unstable_by(f64::total_cmp);
    ends.dedup_by(|next, kept| *next - *kept <= gap);
    [&range[..1], &ends, &range[1..]].concat()
}
