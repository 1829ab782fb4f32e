//! How a value approaches its limit as a mesh of surfaces is refined.

use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Approach {
    /// Each value over the limit, and its relative distance from it.
    pub shares: Vec<f64>,
    pub errors: Vec<f64>,
    /// From each mesh to the next: what the value gains, its ratio, and the power of the element
    /// size with which the error falls.
    pub gains: Vec<f64>,
    pub ratios: Vec<f64>,
    pub slopes: Vec<f64>,
}

/// `divisions` may be anything that is inversely proportional to the element size.
pub fn approach(divisions: &[f64], values: &[f64], limit: f64) -> Approach {
    let shares: Vec<f64> = values.iter().map(|value| value / limit).collect();
    let errors: Vec<f64> = shares.iter().map(|fraction| (fraction - 1.0).abs()).collect();
    let slope =
        |(own, counts): (&[f64], &[f64])| (own[0] / own[1]).ln() / (counts[1] / counts[0]).ln();
    Approach {
        gains: values.windows(2).map(|pair| pair[1] - pair[0]).collect(),
        ratios: values.windows(2).map(|pair| pair[1] / pair[0]).collect(),
        slopes: errors.windows(2).zip(divisions.windows(2)).map(slope).collect(),
        shares,
        errors,
    }
}
