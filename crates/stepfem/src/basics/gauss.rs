//! Gauss-Legendre quadrature: n points integrate polynomials up to degree 2n − 1 exactly.

use std::f64::consts::PI;
use std::sync::LazyLock;

pub const MOST_POINTS: usize = 8;

static RULES: LazyLock<Vec<Vec<(f64, f64)>>> =
    LazyLock::new(|| (0..=MOST_POINTS).map(|n| (0..n).map(|i| point(n, i)).collect()).collect());

/// The points on [−1, 1], ascending, each with its weight.
pub fn rule(count: usize) -> &'static [(f64, f64)] {
    &RULES[count]
}

/// The same rule, mapped to [from, to].
pub fn rule_on(count: usize, from: f64, to: f64) -> impl Iterator<Item = (f64, f64)> {
    let (middle, half) = ((from + to) / 2.0, (to - from) / 2.0);
    rule(count).iter().map(move |(r, weight)| (middle + half * r, half * weight))
}

/// The points are the roots of the Legendre polynomial, which Newton's method finds.
fn point(count: usize, index: usize) -> (f64, f64) {
    let mut r = (PI * (2.0 * index as f64 + 1.0 - count as f64) / (2.0 * count as f64 + 1.0)).sin();
    for _ in 0..8 {
        let (value, slope) = legendre(count, r);
        r -= value / slope;
    }
    (r, 2.0 / ((1.0 - r * r) * legendre(count, r).1.powi(2)))
}

/// Pₙ(r) and its slope, by the three-term recurrence.
pub fn legendre(degree: usize, r: f64) -> (f64, f64) {
    let (mut lower, mut value) = (0.0, 1.0);
    for n in (0..degree).map(|n| n as f64) {
        (lower, value) = (value, ((2.0 * n + 1.0) * r * value - n * lower) / (n + 1.0));
    }
    (value, degree as f64 * (r * value - lower) / (r * r - 1.0))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn exactness_ends_after_degree_2n_minus_1() {
        for count in 1..=MOST_POINTS {
            for degree in 0..=2 * count as i32 {
                let sum: f64 = rule_on(count, -1.0, 2.0).map(|(x, w)| w * x.powi(degree)).sum();
                let exact = (2f64.powi(degree + 1) + (-1f64).powi(degree)) / f64::from(degree + 1);
                let is_exact = (sum / exact - 1.0).abs() < 1e-14;
                assert_eq!(is_exact, degree < 2 * count as i32, "{count} points, degree {degree}");
            }
        }
    }
}
