//! Hooke's law in a plane: σ = C·ε, with ε = (εxx, εyy, γxy).

use nalgebra::{Matrix3, Vector3, matrix};

use super::Section;
use crate::diagnostic::Cause;

/// Plane strain is plane stress with other constants, and these are those.
#[derive(Clone, Copy)]
pub struct Elasticity {
    pub modulus: f64,
    pub poisson: f64,
}

impl Elasticity {
    pub fn plane_stress(section: &Section) -> Result<Self, Cause> {
        Ok(Self { modulus: section.positive("E")?, poisson: section.poisson(false)? })
    }

    pub fn plane_strain(section: &Section) -> Result<Self, Cause> {
        let (e, nu) = (section.positive("E")?, section.poisson(true)?);
        Ok(Self { modulus: e / (1.0 - nu * nu), poisson: nu / (1.0 - nu) })
    }

    /// C.
    pub fn matrix(self) -> Matrix3<f64> {
        let nu = self.poisson;
        matrix![1.0, nu, 0.0; nu, 1.0, 0.0; 0.0, 0.0, (1.0 - nu) / 2.0]
            * (self.modulus / (1.0 - nu * nu))
    }

    /// C⁻¹.
    pub fn compliance(self) -> Matrix3<f64> {
        let nu = self.poisson;
        matrix![1.0, -nu, 0.0; -nu, 1.0, 0.0; 0.0, 0.0, 2.0 * (1.0 + nu)] / self.modulus
    }

    /// σᵀ C⁻¹ σ.
    pub fn energy(self, stresses: &[f64]) -> f64 {
        let stresses = Vector3::from_column_slice(&stresses[..3]);
        stresses.dot(&(self.compliance() * stresses))
    }
}
