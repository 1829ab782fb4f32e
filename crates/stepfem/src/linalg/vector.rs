//! Dense vectors, as plain slices.

pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).fold(0.0, |sum, (a, b)| sum + a * b)
}

/// The entries of a vector at `indices`.
pub fn pick(vector: &[f64], indices: &[usize]) -> Vec<f64> {
    indices.iter().map(|&index| vector[index]).collect()
}

/// Values that follow no pattern, so that a vector of them holds some of every motion.
pub fn pseudo_random(index: usize) -> f64 {
    let mut bits = index as u64 + 1;
    for _ in 0..3 {
        bits = bits.wrapping_mul(0x9e37_79b9_7f4a_7c15);
        bits ^= bits >> 29;
    }
    let fraction = bits as f64 / u64::MAX as f64;
    if bits & 1 == 0 { 0.5 + fraction } else { -0.5 - fraction }
}

pub fn difference(a: &[f64], b: &[f64]) -> Vec<f64> {
    a.iter().zip(b).map(|(a, b)| a - b).collect()
}

/// Adds a multiple of the other vector.
pub fn add_scaled(sum: &mut [f64], other: &[f64], factor: f64) {
    sum.iter_mut().zip(other).for_each(|(sum, value)| *sum += factor * value);
}
