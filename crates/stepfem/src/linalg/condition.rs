//! The softest motion of a system and its condition number, by inverse iteration.

use super::{Factor, dot, pseudo_random};

/// Far below every condition number that changes what is done.
const HARMLESS: f64 = 1e7;

/// An estimate for K, scaled by the diagonal matrix of `weights`, whose size is that of K's diagonal.
pub fn estimate(factor: &Factor, weights: &[f64]) -> f64 {
    if factor.as_simplicial().is_none() {
        // One round finds about 1/√n of it, which mostly settles the matter for a large system.
        let rough = softest_motion(factor, weights, 1).1 * (weights.len() as f64).sqrt();
        if rough < HARMLESS {
            return rough;
        }
    }
    softest_motion(factor, weights, 3).1
}

/// Inverse iteration for K·v = λ·W·v with the diagonal W of `weights`. Gives v and 1/λ.
pub fn softest_motion(factor: &Factor, weights: &[f64], rounds: usize) -> (Vec<f64>, f64) {
    let roots: Vec<f64> = weights.iter().map(|weight| weight.sqrt()).collect();
    let weigh =
        |x: &[f64]| -> Vec<f64> { x.iter().zip(&roots).map(|(x, root)| x * root).collect() };
    let mut weighted: Vec<f64> = (0..weights.len()).map(pseudo_random).collect();
    let (mut motion, mut growth) = (Vec::new(), 1.0);
    for _ in 0..rounds {
        let length = dot(&weighted, &weighted).sqrt().max(f64::MIN_POSITIVE);
        weighted.iter_mut().for_each(|value| *value /= length);
        motion = factor.substitute(&weigh(&weighted));
        weighted = weigh(&motion);
        growth = dot(&weighted, &weighted).sqrt();
    }
    (motion, growth)
}
