//! Bending of a member whose EI changes along it, by the force method.
//!
//! Between its ends the moment is linear, M(x) = V·(x − c) + M_c. About the elastic centre c, the two
//! forces do not couple, and each has its own flexibility:
//!
//! ```text
//!     c = ∫ x/EI dx / ∫ 1/EI dx        f_V = ∫ (x − c)²/EI dx + ℓ/GA_s        f_M = ∫ 1/EI dx
//! ```
//!
//! Vectors run over v₁ φ₁ v₂ φ₂. V does work on the gap v₁ + c·φ₁ − v₂ + (ℓ − c)·φ₂, and M_c on the kink
//! φ₂ − φ₁. With those two rows b, the stiffness is k = Σ b·bᵀ/f.
//!
//! Integrating M/EI gives shape functions that solve the member exactly. So one element is enough.

use nalgebra::{Vector4, vector};

use super::natural_deformation::NaturalDeformation;
use super::taper::Taper;

pub struct Flexibility {
    rigidity: Taper,
    shear_flexibility: f64,
    /// c.
    centre: f64,
    /// For V and for M_c.
    pub modes: [NaturalDeformation<Vector4<f64>>; 2],
}

impl Flexibility {
    pub fn new(rigidity: Taper, shear_flexibility: f64, l: f64) -> Self {
        let (centre, of_shear, of_moment) = if rigidity.is_constant() {
            (l / 2.0, l.powi(3) / (12.0 * rigidity.ends[0]), l / rigidity.ends[0])
        } else {
            let of_moment = rigidity.integral_over(l, |_| 1.0);
            let centre = rigidity.integral_over(l, |x| x) / of_moment;
            (centre, rigidity.integral_over(l, |x| (x - centre).powi(2)), of_moment)
        };
        let modes = [
            NaturalDeformation {
                row: vector![1.0, centre, -1.0, l - centre],
                flexibility: of_shear + l * shear_flexibility,
            },
            NaturalDeformation { row: vector![0.0, -1.0, 0.0, 1.0], flexibility: of_moment },
        ];
        Self { rigidity, shear_flexibility, centre, modes }
    }

    /// Σ row·value/flexibility. For deformations as values, these are the end forces.
    fn weighted(&self, values: [f64; 2]) -> Vector4<f64> {
        self.modes
            .iter()
            .zip(values)
            .map(|(mode, value)| mode.row * (value / mode.flexibility))
            .sum()
    }

    /// φ(x) = φ₁ + ∫ M/EI dξ.
    pub fn rotations(&self, x: f64) -> Vector4<f64> {
        let integral = |f: &dyn Fn(f64) -> f64| self.rigidity.integral_over(x, f);
        vector![0.0, 1.0, 0.0, 0.0]
            + self.weighted([integral(&|xi| xi - self.centre), integral(&|_| 1.0)])
    }

    /// v(x) = v₁ + φ₁·x + ∫ (x − ξ)·M/EI dξ − V·x/GA_s.
    pub fn deflections(&self, x: f64) -> Vector4<f64> {
        let integral =
            |f: &dyn Fn(f64) -> f64| self.rigidity.integral_over(x, |xi| (x - xi) * f(xi));
        let by_shear = integral(&|xi| xi - self.centre) - x * self.shear_flexibility;
        vector![1.0, x, 0.0, 0.0] + self.weighted([by_shear, integral(&|_| 1.0)])
    }

    /// The forces on fixed nodes from a member that wants to take the curvature α_T·ΔT/h(x), per unit α_T·ΔT.
    pub fn curving_forces(&self, depth: &Taper, length: f64) -> Vector4<f64> {
        let of_shear = depth.integral_over(length, |x| x - self.centre);
        self.weighted([of_shear, depth.integral_over(length, |_| 1.0)])
    }
}
