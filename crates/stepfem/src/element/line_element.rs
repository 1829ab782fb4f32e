//! What bars and membrane rings share: one unknown u along x, with (R·u′)′ + q = 0.
//!
//! The rigidity R is EA for a bar and 2πr·S for a ring. It runs linearly along the element.

use std::borrow::Cow;
use std::sync::LazyLock;

use nalgebra::{DMatrix, DVector, dvector};

use super::{Axis, ElementData};
use crate::basics::geometric;
use crate::basics::{Point, Polynomial, between, gauss};
use crate::diagnostic::Cause;

pub struct LineElement {
    pub axis: Axis,
    /// At the start and the end.
    pub rigidity: [f64; 2],
    /// Each node's distance from the start.
    pub stations: Vec<f64>,
    shapes: Shapes,
}

enum Shapes {
    Lagrange(Cow<'static, Basis>),
    /// The exact solution without a line load: u grows with ln R(x).
    Logarithmic,
}

/// Nᵢ(r) and dNᵢ/dr, with r = 2x/ℓ − 1.
#[derive(Clone)]
struct Basis {
    places: Vec<f64>,
    shapes: Vec<Polynomial>,
    slopes: Vec<Polynomial>,
}

impl Basis {
    fn new(places: Vec<f64>) -> Self {
        let shapes = Polynomial::lagrange(&places);
        Self { places, slopes: shapes.iter().map(Polynomial::derivative).collect(), shapes }
    }
}

/// Almost all elements have evenly spaced nodes, and share one of these.
static EVEN_BASES: LazyLock<[Basis; 4]> = LazyLock::new(|| {
    [1, 2, 3, 4].map(|p| Basis::new((0..=p).map(|i| f64::from(2 * i - p) / f64::from(p)).collect()))
});

impl LineElement {
    /// With polynomials through the element's nodes.
    pub fn polynomial(data: &ElementData, rigidity: [f64; 2]) -> Result<Self, Cause> {
        let mut line_element = Self::logarithmic(data, rigidity)?;
        let places = || line_element.stations.iter().map(|&x| line_element.natural(x));
        let even = &EVEN_BASES[line_element.degree() - 1];
        let is_even = places().zip(&even.places).all(|(r, even)| (r - even).abs() < 1e-12);
        let basis =
            if is_even { Cow::Borrowed(even) } else { Cow::Owned(Basis::new(places().collect())) };
        line_element.shapes = Shapes::Lagrange(basis);
        Ok(line_element)
    }

    pub fn logarithmic(data: &ElementData, rigidity: [f64; 2]) -> Result<Self, Cause> {
        let axis = Axis::along_x(data)?;
        let distance = |point: &Point| (point.x - axis.start.x) * axis.cos;
        let stations: Vec<f64> = data.points.iter().map(distance).collect();
        if stations.windows(2).any(|pair| pair[1] - pair[0] <= data.tolerance) {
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
            Shapes::Lagrange(basis) => values(&basis.shapes, self.natural(x)),
            Shapes::Logarithmic => {
                let fraction = self.stretch(x) / self.stretch(self.axis.length);
                dvector![1.0 - fraction, fraction]
            }
        }
    }

    /// B, with u′(x) = B·u.
    pub fn slopes(&self, x: f64) -> DVector<f64> {
        match &self.shapes {
            Shapes::Lagrange(basis) => {
                values(&basis.slopes, self.natural(x)) * (2.0 / self.axis.length)
            }
            Shapes::Logarithmic => {
                let slope = self.rigidity[0] / self.rigidity_at(x) / self.stretch(self.axis.length);
                dvector![-slope, slope]
            }
        }
    }

    /// N·u, without building N.
    pub fn value(&self, x: f64, u: &DVector<f64>) -> f64 {
        let Shapes::Lagrange(basis) = &self.shapes else { return self.shapes(x).dot(u) };
        weighted(&basis.shapes, self.natural(x), u)
    }

    /// B·u, without building B.
    pub fn slope(&self, x: f64, u: &DVector<f64>) -> f64 {
        let Shapes::Lagrange(basis) = &self.shapes else { return self.slopes(x).dot(u) };
        weighted(&basis.slopes, self.natural(x), u) * 2.0 / self.axis.length
    }

    /// Bᵀ R B: the integrand of the stiffness matrix.
    pub fn integrand(&self, x: f64) -> DMatrix<f64> {
        let (b, rigidity) = (self.slopes(x), self.rigidity_at(x));
        DMatrix::from_fn(b.len(), b.len(), |i, j| b[i] * b[j] * rigidity)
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
        let size = self.stations.len();
        let mut k = vec![0.0; size * size];
        for (x, weight) in gauss::rule_on(points, 0.0, self.axis.length) {
            k.iter_mut()
                .zip(self.integrand(x).as_slice())
                .for_each(|(k, term)| *k += weight * term);
        }
        DMatrix::from_vec(size, size, k)
    }

    pub fn integration_parts(&self, from: f64, to: f64) -> Vec<([f64; 2], usize)> {
        if let Shapes::Lagrange(..) = self.shapes {
            return vec![([from, to], self.degree() + 1)];
        }
        let ends = gentle_parts([from, to], [self.rigidity_at(from), self.rigidity_at(to)]);
        ends.windows(2).map(|part| ([part[0], part[1]], GENTLE_POINTS)).collect()
    }
}

fn values(polynomials: &[Polynomial], r: f64) -> DVector<f64> {
    DVector::from_iterator(polynomials.len(), polynomials.iter().map(|shape| shape.at(r)))
}

fn weighted(polynomials: &[Polynomial], r: f64, u: &DVector<f64>) -> f64 {
    polynomials.iter().zip(u.as_slice()).map(|(shape, u)| shape.at(r) * u).sum()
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
