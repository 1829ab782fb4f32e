//! A Gauss rule at work on a polynomial.

use serde::Serialize;

use crate::basics::gauss::{self, MOST_POINTS};
use crate::basics::{Curve, Polynomial};

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Quadrature {
    pub curve: Curve,
    pub terms: Vec<GaussTerm>,
    pub sum: f64,
    pub exact: f64,
    /// The sum less the integral, or nothing if that is round-off.
    pub error: Option<f64>,
}

/// One point's contribution: a rectangle as wide as its mapped weight.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct GaussTerm {
    /// On [−1, 1].
    pub r: f64,
    pub weight: f64,
    pub x: f64,
    pub value: f64,
    pub area: f64,
    pub strip: [f64; 2],
}

/// `coefficients` are those of 1, x, x², …
pub fn integrate(coefficients: &[f64], points: usize, [from, to]: [f64; 2]) -> Quadrature {
    let points = points.clamp(1, MOST_POINTS);
    let f = Polynomial(coefficients.to_vec());
    let mut edge = from;
    let term = |(&(r, weight), (x, width)): (&(f64, f64), (f64, f64))| {
        edge += width;
        GaussTerm {
            r,
            weight,
            x,
            value: f.at(x),
            area: width * f.at(x),
            strip: [edge - width, edge],
        }
    };
    let terms: Vec<_> =
        gauss::rule(points).iter().zip(gauss::rule_on(points, from, to)).map(term).collect();
    let sum: f64 = terms.iter().map(|term| term.area).sum();
    let exact = f.integral().at(to) - f.integral().at(from);

    let sizes = Polynomial(coefficients.iter().map(|c| c.abs()).collect());
    let round_off = 32.0 * f64::EPSILON * sizes.integral().at(from.abs().max(to.abs()));
    Quadrature {
        curve: Curve::sample([from, to], 120, |x| f.at(x)),
        error: Some(sum - exact).filter(|error| error.abs() > round_off),
        terms,
        sum,
        exact,
    }
}

/// For 1 to `points` points and the polynomial cut off after each degree: whether the rule is exact.
pub fn exactness(coefficients: &[f64], points: usize, range: [f64; 2]) -> Vec<Vec<bool>> {
    let is_exact = |n, degree: usize| integrate(&coefficients[..=degree], n, range).error.is_none();
    (1..=points)
        .map(|n| (0..coefficients.len()).map(|degree| is_exact(n, degree)).collect())
        .collect()
}
