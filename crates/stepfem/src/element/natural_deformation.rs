//! The natural deformations of a member, after Argyris: what its end displacements hold beyond a rigid
//! motion. Each is d = bᵀ·u, and has one force d/f. If those forces do not couple, then k = Σ b·bᵀ/f.

#[derive(Clone, Copy)]
pub struct NaturalDeformation<Row> {
    /// b. Times the force, it also gives the end forces.
    pub row: Row,
    /// f, the deformation under a unit force.
    pub flexibility: f64,
}
