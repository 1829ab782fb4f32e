//! Plane stress: a wall taken for a beam, two singularities, and a benchmark.

use std::f64::consts::PI;

use super::beams::SimpleBeam;
use super::sections::Rectangle;

/// The published deflection of Cook's membrane at the middle of its loaded edge, for E = 1, ν = 1/3,
/// t = 1 and a force of 1.
pub const COOK_DEFLECTION: f64 = 23.97;

/// What beam theory makes of a vertical cut through a simply supported wall.
pub struct BeamCut {
    pub axial_force: f64,
    pub shear_force: f64,
    pub moment: f64,
    /// The resultant of the tensile stresses.
    pub tensile_force: f64,
    /// At the bottom.
    pub edge_stress: f64,
}

impl BeamCut {
    /// The wall carries `top_load` per length, and its own `weight` per area of its face.
    pub fn new(section: Rectangle, span: f64, top_load: f64, weight: f64, x: f64) -> Self {
        let beam = SimpleBeam { load: top_load + weight * section.depth, span };
        let moment = beam.moment(x);
        Self {
            // No load acts along the beam.
            axial_force: 0.0,
            shear_force: beam.shear_force(x),
            moment,
            tensile_force: section.tensile_force(moment),
            edge_stress: section.bending_stress(moment),
        }
    }
}

/// Flamant's solution for a force on the edge of a half-plane. At the depth r on the force's line, the
/// compressive stress is 2F/(π·t·r).
pub fn flamant_stress(force: f64, thickness: f64, depth: f64) -> f64 {
    2.0 * force / (PI * thickness * depth)
}

/// Williams' solution for a re-entrant corner between two free edges. At the distance r from it, the
/// stresses are proportional to r^(λ − 1).
#[derive(Clone, Copy)]
pub struct CornerSingularity {
    /// λ − 1.
    pub power: f64,
}

impl CornerSingularity {
    /// The material spans the angle α, which must be more than π and at most 2π. Then λ is the one root
    /// between 1/2 and 1 of
    ///
    /// ```text
    ///     sin(λ·α) + λ·sin α = 0
    /// ```
    pub fn new(angle: f64) -> Option<Self> {
        if !(angle > PI && angle <= 2.0 * PI) {
            return None;
        }
        // Bisection, with one step for each bit.
        let (mut low, mut high) = (0.5, 1.0);
        for _ in 0..f64::MANTISSA_DIGITS {
            let lambda = (low + high) / 2.0;
            if (lambda * angle).sin() + lambda * angle.sin() > 0.0 {
                low = lambda;
            } else {
                high = lambda;
            }
        }
        Some(Self { power: low - 1.0 })
    }

    /// The factor by which the peak stress grows when the elements are halved so many times.
    pub fn growth(self, halvings: f64) -> f64 {
        (-self.power * halvings).exp2()
    }
}
