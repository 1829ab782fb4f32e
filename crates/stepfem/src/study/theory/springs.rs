//! The stiffness of what a slab rests on: columns, walls and soil.

/// A support of the height h that shortens by Hooke's law is an elastic foundation with k = E/h.
pub fn support_bedding(modulus: f64, height: f64) -> f64 {
    modulus / height
}

/// Per length of the wall, k = E·t/h.
pub fn wall_spring(modulus: f64, thickness: f64, height: f64) -> f64 {
    modulus * thickness / height
}

/// Of a square column, k = E·A/h.
pub fn column_spring(modulus: f64, side: f64, height: f64) -> f64 {
    modulus * side.powi(2) / height
}

/// u = F/k.
pub fn shortening(force: f64, stiffness: f64) -> f64 {
    force / stiffness
}

/// The subgrade modulus k = Eₛ/H of a layer of soil on a rigid base. Soil that cannot spread sideways
/// has the constrained (oedometric) modulus
///
/// ```text
///     Eₛ = E·(1 − ν) / ((1 + ν)·(1 − 2ν))
/// ```
pub fn layer_bedding(modulus: f64, poisson: f64, depth: f64) -> f64 {
    let constrained = modulus * (1.0 - poisson) / ((1.0 + poisson) * (1.0 - 2.0 * poisson));
    support_bedding(constrained, depth)
}
