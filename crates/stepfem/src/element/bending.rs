//! Bending of a straight member, in its own axes. Beams and frames share it.
//!
//! ```text
//!       v₁                  v₂
//!       ↑                   ↑
//!    φ₁ ↺ 1 ─────────────── 2 ↺ φ₂        v(x) = N(x)·[v₁ φ₁ v₂ φ₂]
//! ```
//!
//! Shear enters through Φ = 12EI/(GA_s·ℓ²). With Φ = 0 all formulas are Bernoulli's, and N holds
//! the four Hermite functions.

use nalgebra::{Matrix4, RowVector4, Vector4, matrix, vector};

use super::polynomial::Polynomial;
use super::{Blueprint, gauss};
use crate::diagnosis::Cause;

/// The places of φ₁ and φ₂ among the four DOFs.
const ROTATIONS: [usize; 2] = [1, 3];

pub struct Bending {
    pub length: f64,
    /// EI.
    pub rigidity: f64,
    /// 1/GA_s, or zero if the member is rigid in shear.
    pub shear_flexibility: f64,
    /// The Winkler modulus, or zero.
    pub bedding: f64,
    pub hinges: [bool; 2],
    /// C. It gives the member's own end displacements from those of its nodes.
    release: Matrix4<f64>,
}

impl Bending {
    pub fn new(blueprint: &Blueprint, length: f64) -> Result<Self, Cause> {
        let section = blueprint.section;
        let shear_stiffness = section.optional("GAs").map(|_| section.positive("GAs"));
        let mut bending = Self {
            length,
            rigidity: section.positive("E")? * section.positive("I")?,
            shear_flexibility: shear_stiffness.transpose()?.map_or(0.0, f64::recip),
            bedding: section.not_negative("bedding")?.unwrap_or(0.0),
            hinges: blueprint.hinges,
            release: Matrix4::identity(),
        };
        bending.release_hinges();
        Ok(bending)
    }

    /// Φ.
    fn shear_ratio(&self) -> f64 {
        12.0 * self.rigidity * self.shear_flexibility / self.length.powi(2)
    }

    /// k without hinges.
    fn clamped_stiffness(&self) -> Matrix4<f64> {
        let (l, phi) = (self.length, self.shear_ratio());
        self.rigidity / (l.powi(3) * (1.0 + phi))
            * matrix![
                 12.0,     6.0 * l,             -12.0,     6.0 * l;
                 6.0 * l,  (4.0 + phi) * l * l, -6.0 * l,  (2.0 - phi) * l * l;
                -12.0,    -6.0 * l,              12.0,    -6.0 * l;
                 6.0 * l,  (2.0 - phi) * l * l, -6.0 * l,  (4.0 + phi) * l * l
            ]
    }

    /// A hinged end does not follow its node. It turns until its moment is zero.
    fn release_hinges(&mut self) {
        let k = self.clamped_stiffness();
        for end in (0..2).filter(|&end| self.hinges[end]) {
            let own = ROTATIONS[end];
            let mut turn = match self.hinges {
                [true, true] => RowVector4::new(-1.0, 0.0, 1.0, 0.0) / self.length,
                _ => -k.row(own) / k[(own, own)],
            };
            turn[own] = 0.0;
            self.release.set_row(own, &turn);
        }
    }

    /// Leaves the rotations of both ends as DOFs, and gives the ends that were hinged.
    pub fn restore_hinged_rotations(&mut self) -> Vec<usize> {
        self.release = Matrix4::identity();
        let hinges = std::mem::take(&mut self.hinges);
        (0..2).filter(|&end| hinges[end]).collect()
    }

    /// Cᵀ k C. Between two hinges nothing is left, and round-off must not suggest otherwise.
    pub fn stiffness(&self) -> Matrix4<f64> {
        match self.hinges {
            [true, true] => Matrix4::zeros(),
            _ => self.release.transpose() * self.clamped_stiffness() * self.release,
        }
    }

    /// ∫ Nᵀ c N dx.
    pub fn bedding_stiffness(&self) -> Matrix4<f64> {
        let term = |(x, weight)| self.deflections(x) * self.deflections(x).transpose() * weight;
        gauss::rule_on(4, 0.0, self.length).map(term).sum::<Matrix4<f64>>() * self.bedding
    }

    /// N, with v(x) = N·u.
    pub fn deflections(&self, x: f64) -> Vector4<f64> {
        let (l, phi, s) = (self.length, self.shear_ratio(), x / self.length);
        let shapes = vector![
            1.0 - 3.0 * s * s + 2.0 * s * s * s + phi * (1.0 - s),
            l * (s - 2.0 * s * s + s * s * s + phi / 2.0 * (s - s * s)),
            3.0 * s * s - 2.0 * s * s * s + phi * s,
            l * (s * s * s - s * s - phi / 2.0 * (s - s * s))
        ];
        self.release.transpose() * shapes / (1.0 + phi)
    }

    /// The same for the rotation of the section. Without shear, it is the slope N′.
    pub fn rotations(&self, x: f64) -> Vector4<f64> {
        let (l, phi, s) = (self.length, self.shear_ratio(), x / self.length);
        let shapes = vector![
            6.0 * (s * s - s) / l,
            1.0 - 4.0 * s + 3.0 * s * s + phi * (1.0 - s),
            6.0 * (s - s * s) / l,
            3.0 * s * s - 2.0 * s + phi * s
        ];
        self.release.transpose() * shapes / (1.0 + phi)
    }

    /// N·u as a cubic in x.
    pub fn deflection(&self, u: &Vector4<f64>) -> Polynomial {
        let places = [0.0, 1.0, 2.0, 3.0].map(|third| third * self.length / 3.0);
        Polynomial::through(&places, &places.map(|x| self.deflections(x).dot(u)))
    }

    /// The forces on held nodes from a member that wants to take the curvature κ.
    pub fn curving_forces(&self, curvature: f64) -> Vector4<f64> {
        self.release.transpose() * vector![0.0, -1.0, 0.0, 1.0] * self.rigidity * curvature
    }

    /// One row for each way to deform. Turns count with the lever `size`, not with the member's own
    /// length, so that a chain of many short members does not look slack.
    pub fn deformations(&self, size: f64) -> Vec<Vector4<f64>> {
        let l = self.length;
        match self.hinges {
            [false, false] => {
                vec![vector![1.0, l / 2.0, -1.0, l / 2.0], vector![0.0, -size, 0.0, size]]
            }
            [false, true] => vec![vector![1.0, l, -1.0, 0.0]],
            [true, false] => vec![vector![1.0, 0.0, -1.0, l]],
            [true, true] => Vec::new(),
        }
    }
}
