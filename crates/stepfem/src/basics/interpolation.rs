//! Values between two others.

/// The value that lies a fraction of the way from the first to the second.
pub fn between([start, end]: [f64; 2], fraction: f64) -> f64 {
    if fraction == 1.0 { end } else { start + (end - start) * fraction }
}

/// Maps [0, 1] to itself so that even steps grow by the factor `ratio` from start to end.
pub fn geometric(fraction: f64, ratio: f64) -> f64 {
    if ratio == 1.0 { fraction } else { (fraction * ratio.ln()).exp_m1() / ratio.ln().exp_m1() }
}
