//! Bending of a straight member, in its own axes. Beams and frames share it.
//!
//! ```text
//!       v₁                  v₂
//!       ↑                   ↑
//!    φ₁ ↺ 1 ─────────────── 2 ↺ φ₂        v(x) = N(x)·[v₁ φ₁ v₂ φ₂]
//! ```
//!
//! Shear enters through Φ = 12EI/(GA_s·ℓ²). With Φ = 0 all formulas are Bernoulli's, and N holds
//! the four Hermite functions. A [haunch](super::haunch) has other functions.

use nalgebra::{Matrix4, Vector4, matrix, vector};

use super::ElementData;
use super::haunch::Flexibility;
use super::taper::{TAPER_POINTS, Taper};
use crate::basics::build::{READS_ANY_MODEL, READS_MASS_AND_BEDDING};
use crate::basics::{Polynomial, gauss};
use crate::diagnostic::Cause;

pub struct Bending {
    pub length: f64,
    /// EI.
    pub rigidity: Taper,
    /// 1/GA_s, or zero if the member is rigid in shear.
    pub shear_flexibility: f64,
    /// The Winkler modulus, or zero.
    pub bedding: f64,
    haunch: Option<Box<Flexibility>>,
}

impl Bending {
    pub fn new(data: &ElementData, length: f64) -> Result<Self, Cause> {
        let section = data.section;
        let shear_stiffness = section.optional("GAs").map(|_| section.positive("GAs"));
        let modulus = section.positive("E")?;
        let mut bending = Self {
            length,
            rigidity: Taper::of(data, "I", length)?.times(modulus),
            shear_flexibility: shear_stiffness.transpose()?.map_or(0.0, f64::recip),
            bedding: section.not_negative("bedding")?.unwrap_or(0.0),
            haunch: None,
        };
        bending.haunch = (!bending.rigidity.is_constant()).then(|| bending.flexibility().into());
        Ok(bending)
    }

    #[inline(always)]
    pub fn is_bedded(&self) -> bool {
        READS_MASS_AND_BEDDING && self.bedding > 0.0
    }

    #[inline(always)]
    fn haunch(&self) -> Option<&Flexibility> {
        self.haunch.as_deref().filter(|_| READS_ANY_MODEL)
    }

    pub fn flexibility(&self) -> Flexibility {
        Flexibility::new(self.rigidity, self.shear_flexibility, self.length)
    }

    /// Φ.
    fn shear_ratio(&self) -> f64 {
        12.0 * self.rigidity.ends[0] * self.shear_flexibility / self.length.powi(2)
    }

    /// k.
    pub fn stiffness(&self) -> Matrix4<f64> {
        if let Some(haunch) = self.haunch() {
            return haunch
                .modes
                .iter()
                .map(|mode| mode.row * mode.row.transpose() / mode.flexibility)
                .sum();
        }
        let (l, phi) = (self.length, self.shear_ratio());
        self.rigidity.ends[0] / (l.powi(3) * (1.0 + phi))
            * matrix![
                 12.0,     6.0 * l,             -12.0,     6.0 * l;
                 6.0 * l,  (4.0 + phi) * l * l, -6.0 * l,  (2.0 - phi) * l * l;
                -12.0,    -6.0 * l,              12.0,    -6.0 * l;
                 6.0 * l,  (2.0 - phi) * l * l, -6.0 * l,  (4.0 + phi) * l * l
            ]
    }

    /// Places and weights that integrate the product of two deflections.
    fn integration_points(&self) -> Vec<(f64, f64)> {
        let (parts, count) = (
            self.rigidity.parts([0.0, self.length]),
            if self.haunch().is_some() { TAPER_POINTS } else { 4 },
        );
        parts.windows(2).flat_map(|part| gauss::rule_on(count, part[0], part[1])).collect()
    }

    /// ∫ Nᵀ c N dx.
    pub fn bedding_stiffness(&self) -> Matrix4<f64> {
        if !self.is_bedded() {
            return Matrix4::zeros();
        }
        let term = |(x, weight)| self.deflections(x) * self.deflections(x).transpose() * weight;
        self.integration_points().into_iter().map(term).sum::<Matrix4<f64>>() * self.bedding
    }

    /// N, with v(x) = N·u.
    pub fn deflections(&self, x: f64) -> Vector4<f64> {
        if let Some(haunch) = self.haunch() {
            return haunch.deflections(x);
        }
        let (l, phi, s) = (self.length, self.shear_ratio(), x / self.length);
        let shapes = vector![
            1.0 - 3.0 * s * s + 2.0 * s * s * s + phi * (1.0 - s),
            l * (s - 2.0 * s * s + s * s * s + phi / 2.0 * (s - s * s)),
            3.0 * s * s - 2.0 * s * s * s + phi * s,
            l * (s * s * s - s * s - phi / 2.0 * (s - s * s))
        ];

        shapes / (1.0 + phi)
    }

    /// The same for the rotation of the section. Without shear, it is the slope N′.
    pub fn rotations(&self, x: f64) -> Vector4<f64> {
        if let Some(haunch) = self.haunch() {
            return haunch.rotations(x);
        }
        let (l, phi, s) = (self.length, self.shear_ratio(), x / self.length);
        let shapes = vector![
            6.0 * (s * s - s) / l,
            1.0 - 4.0 * s + 3.0 * s * s + phi * (1.0 - s),
            6.0 * (s - s * s) / l,
            3.0 * s * s - 2.0 * s + phi * s
        ];

        shapes / (1.0 + phi)
    }

    /// N·u as a cubic in x. For a haunch it is the nearest cubic, which has the same resultant and moment.
    pub fn deflection(&self, u: &Vector4<f64>) -> Polynomial {
        if self.haunch().is_none() {
            let places = [0.0, 1.0, 2.0, 3.0].map(|third| third * self.length / 3.0);
            return Polynomial::through(&places, &places.map(|x| self.deflections(x).dot(u)));
        }
        // Lagrange's polynomials through the Gauss points are orthogonal.
        let (places, norms): (Vec<f64>, Vec<f64>) = gauss::rule_on(4, 0.0, self.length).unzip();
        let points = self.integration_points();
        Polynomial::lagrange(&places).iter().zip(norms).fold(
            Polynomial::default(),
            |sum, (basis, norm)| {
                let terms = points
                    .iter()
                    .map(|&(x, weight)| weight * basis.at(x) * self.deflections(x).dot(u));
                sum.plus(basis, terms.sum::<f64>() / norm)
            },
        )
    }

    /// The forces on fixed nodes from a member that wants to take the curvature 1/h(x).
    pub fn curving_forces(&self, depth: &Taper) -> Vector4<f64> {
        match self.haunch().is_none() && depth.is_constant() {
            true => vector![0.0, -1.0, 0.0, 1.0] * self.rigidity.ends[0] / depth.ends[0],
            false => self.flexibility().curving_forces(depth, self.length),
        }
    }
}
