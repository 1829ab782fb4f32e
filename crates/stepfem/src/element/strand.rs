//! What bars and membrane rings share: one unknown u along x, with (R·u′)′ + q = 0.
//!
//! The rigidity R is EA for a bar and 2πr·S for a ring. It runs linearly along the element.

use nalgebra::{DMatrix, DVector, dvector};

use super::polynomial::Polynomial;
use super::{Axis, Blueprint, between, gauss};
use crate::diagnosis::Cause;
use crate::model::Point;

pub struct Strand {
    pub axis: Axis,
    /// At the start and the end.
    pub rigidity: [f64; 2],
    /// Each node's distance from the start.
    pub stations: Vec<f64>,
    shapes: Shapes,
}

enum Shapes {
    /// Nᵢ(r) and dNᵢ/dr, with r = 2x/ℓ − 1.
    Lagrange(Vec<Polynomial>, Vec<Polynomial>),
    /// The exact solution without a line load: u grows with ln R(x).
    Logarithmic,
}

impl Strand {
    /// With polynomials through the element's nodes.
    pub fn polynomial(blueprint: &Blueprint, rigidity: [f64; 2]) -> Result<Self, Cause> {
        let mut strand = Self::logarithmic(blueprint, rigidity)?;
        let places: Vec<f64> = strand.stations.iter().map(|&x| strand.natural(x)).collect();
        let shapes = Polynomial::lagrange(&places);
        let slopes = shapes.iter().map(Polynomial::derivative).collect();
        strand.shapes = Shapes::Lagrange(shapes, slopes);
        Ok(strand)
    }

    pub fn logarithmic(blueprint: &Blueprint, rigidity: [f64; 2]) -> Result<Self, Cause> {
        let axis = Axis::along_x(blueprint)?;
        let distance = |point: &Point| (point.x - axis.start.x) * axis.cos;
        let stations: Vec<f64> = blueprint.points.iter().map(distance).collect();
        if stations.windows(2).any(|pair| pair[1] - pair[0] <= blueprint.tolerance) {
            return Err(Cause::NodesOutOfOrder);
        }
        Ok(Self { axis, rigidity, stations, shapes: Shapes::Logarithmic })
    }

    pub fn degree(&self) -> usize {
        self.stations.len() - 1
    }

    fn natural(&self, x: f64) -> f64 {
        2.0 * x / self.axis.length - 1.0
    }

    /// α = (R_end − R_start)/R_start.
    pub fn taper(&self) -> f64 {
        (self.rigidity[1] - self.rigidity[0]) / self.rigidity[0]
    }

    pub fn rigidity_at(&self, x: f64) -> f64 {
        between(self.rigidity, x / self.axis.length)
    }

    /// ∫ R_start/R dx from the start to x. Written so that it stays accurate as the taper vanishes.
    fn stretch(&self, x: f64) -> f64 {
        let change = self.taper() * x / self.axis.length;
        let ratio = self.rigidity_at(x) / self.rigidity[0];
        let logarithm = if change < -0.5 { ratio.ln() } else { change.ln_1p() };
        if change == 0.0 { x } else { x * logarithm / change }
    }

    /// N, with u(x) = N·u.
    pub fn shapes(&self, x: f64) -> DVector<f64> {
        match &self.shapes {
            Shapes::Lagrange(shapes, _) => values(shapes, self.natural(x)),
            Shapes::Logarithmic => {
                let share = self.stretch(x) / self.stretch(self.axis.length);
                dvector![1.0 - share, share]
            }
        }
    }

    /// B, with u′(x) = B·u.
    pub fn slopes(&self, x: f64) -> DVector<f64> {
        match &self.shapes {
            Shapes::Lagrange(_, slopes) => values(slopes, self.natural(x)) * 2.0 / self.axis.length,
            Shapes::Logarithmic => {
                let slope = self.rigidity[0] / self.rigidity_at(x) / self.stretch(self.axis.length);
                dvector![-slope, slope]
            }
        }
    }

    /// Bᵀ R B: the integrand of the stiffness matrix.
    pub fn integrand(&self, x: f64) -> DMatrix<f64> {
        let b = self.slopes(x);
        DMatrix::from_fn(b.len(), b.len(), |i, j| b[i] * b[j] * self.rigidity_at(x))
    }

    /// k = ∫ Bᵀ R B dx. The integrand has degree 2p − 1, so p points are exact.
    pub fn stiffness(&self) -> DMatrix<f64> {
        match self.shapes {
            Shapes::Lagrange(..) => self.stiffness_by_gauss(self.degree()),
            Shapes::Logarithmic => {
                let k = self.rigidity[0] / self.stretch(self.axis.length);
                DMatrix::from_row_slice(2, 2, &[k, -k, -k, k])
            }
        }
    }

    pub fn stiffness_by_gauss(&self, points: usize) -> DMatrix<f64> {
        gauss::rule_on(points, 0.0, self.axis.length).map(|(x, w)| self.integrand(x) * w).sum()
    }

    pub fn integration_points(&self, from: f64, to: f64) -> Vec<(f64, f64)> {
        if let Shapes::Lagrange(..) = self.shapes {
            return gauss::rule_on(self.degree() + 1, from, to).collect();
        }
        let ends = gentle_parts([from, to], [self.rigidity_at(from), self.rigidity_at(to)]);
        ends.windows(2).flat_map(|part| gauss::rule_on(GENTLE_POINTS, part[0], part[1])).collect()
    }
}

fn values(polynomials: &[Polynomial], r: f64) -> DVector<f64> {
    DVector::from_iterator(polynomials.len(), polynomials.iter().map(|shape| shape.at(r)))
}

/// With this many Gauss points, 1/R and ln R are integrated to round-off on a gentle part.
pub const GENTLE_POINTS: usize = 7;

/// Cuts a range into parts over which a linear R changes by at most a quarter. Gives their ends.
pub fn gentle_parts(range: [f64; 2], rigidity: [f64; 2]) -> Vec<f64> {
    // A ring's rigidity is zero at the centre, where no number of parts would do.
    let least = 1e-12 * rigidity[0].max(rigidity[1]);
    let ratio = rigidity[1].max(least) / rigidity[0].max(least);
    let count = (ratio.ln().abs() / 1.25f64.ln()).ceil().max(1.0);
    (0..=count as usize).map(|i| between(range, geometric(i as f64 / count, ratio))).collect()
}

/// Maps [0, 1] to itself so that even steps grow by the factor `ratio` from start to end.
pub fn geometric(share: f64, ratio: f64) -> f64 {
    if ratio == 1.0 { share } else { (share * ratio.ln()).exp_m1() / ratio.ln().exp_m1() }
}
