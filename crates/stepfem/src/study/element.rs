//! Inside one element that spans the whole line.

use nalgebra::DMatrix;
use serde::Serialize;

use super::{LineProblem, MeshChoice};
use crate::basics::{Curve, Polynomial, gauss, largest};
use crate::diagnostic::Diagnostic;
use crate::element::LineElement;
use crate::walkthrough::rows;

const SAMPLES: usize = 60;

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct ElementStudy {
    /// Nᵢ and Bᵢ = Nᵢ′ over x.
    pub shapes: Vec<Curve>,
    pub slopes: Vec<Curve>,
    /// Bᵢ·R·Bⱼ, whose area is kᵢⱼ.
    pub integrands: Vec<Vec<Curve>>,
    pub stiffness: Vec<Vec<f64>>,
    /// k = R₁/ℓ·(constant + α·linear), with the taper α.
    pub constant: Vec<Vec<f64>>,
    pub linear: Vec<Vec<f64>>,
    pub taper: f64,
    pub factor: f64,
    /// With 1, 2, … Gauss points, up to one more than is needed.
    pub by_gauss: Vec<Sampled>,
}

/// The matrix that a Gauss rule gives.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Sampled {
    pub places: Vec<f64>,
    /// The integrand at each place.
    pub values: Vec<Vec<Vec<f64>>>,
    pub stiffness: Vec<Vec<f64>>,
    /// How many independent motions need no force. One is the rigid shift.
    pub zero_energy_modes: usize,
    /// Another such motion with both ends at rest, and its strain, each with a peak of 1.
    pub spurious_mode: Option<[Curve; 2]>,
}

impl LineProblem {
    pub fn element(&self, degree: usize) -> Result<ElementStudy, Diagnostic> {
        let line = self.solve(&MeshChoice { degree, cuts: Vec::new() })?;
        let line_element = line.pieces()[0].line_element;
        let (length, nodes) = (line_element.axis.length, 0..line_element.stations.len());
        let curve = |f: &dyn Fn(f64) -> f64| Curve::sample([0.0, length], SAMPLES, f);
        let integrands =
            |i| nodes.clone().map(|j| curve(&|x| line_element.integrand(x)[(i, j)])).collect();
        // R(x) = R₁·(1 + α·x/ℓ), so k splits into a part with 1 and a part with x/ℓ.
        let part = |power: i32| {
            let term = |(x, weight): (f64, f64)| {
                line_element.integrand(x) / line_element.rigidity_at(x)
                    * (x / length).powi(power)
                    * weight
                    * length
            };
            rows(&gauss::rule_on(line_element.degree(), 0.0, length).map(term).sum())
        };
        Ok(ElementStudy {
            shapes: nodes.clone().map(|i| curve(&|x| line_element.shapes(x)[i])).collect(),
            slopes: nodes.clone().map(|i| curve(&|x| line_element.slopes(x)[i])).collect(),
            integrands: nodes.clone().map(integrands).collect(),
            stiffness: rows(&line_element.stiffness()),
            constant: part(0),
            linear: part(1),
            taper: line_element.taper(),
            factor: line_element.rigidity[0] / length,
            by_gauss: (1..=line_element.degree() + 1)
                .map(|points| sampled(line_element, points))
                .collect(),
        })
    }
}

fn sampled(line_element: &LineElement, points: usize) -> Sampled {
    let (length, size) = (line_element.axis.length, line_element.stations.len());
    let stiffness: DMatrix<f64> = line_element.stiffness_by_gauss(points);
    let places: Vec<f64> = gauss::rule_on(points, 0.0, length).map(|(x, _)| x).collect();
    // A strain that is zero at every Gauss point goes unnoticed, if the element can make it.
    let strain =
        places.iter().fold(Polynomial(vec![1.0]), |p, x| p.times(&Polynomial(vec![*x, -1.0])));
    let with_peak_one = |polynomial: &Polynomial| {
        let curve = Curve::sample([0.0, length], SAMPLES, |x| polynomial.at(x));
        let peak = largest(&curve.y);
        Curve { y: curve.y.iter().map(|y| y / peak).collect(), x: curve.x }
    };
    Sampled {
        // Each point senses one strain.
        zero_energy_modes: size - points.min(size - 1),
        spurious_mode: (points < size - 1)
            .then(|| [&strain.integral(), &strain].map(with_peak_one)),
        stiffness: rows(&stiffness),
        values: places.iter().map(|&x| rows(&line_element.integrand(x))).collect(),
        places,
    }
}

/// Shape functions times nodal values, over r from −1 to 1.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Interpolation {
    pub nodes: Curve,
    pub parts: Vec<Curve>,
    pub sum: Curve,
}

/// With evenly spaced nodes: at least two.
pub fn interpolate(values: &[f64]) -> Interpolation {
    let places = Curve::sample([-1.0, 1.0], values.len().saturating_sub(1).max(1), |r| r).x;
    let curve =
        |p: &Polynomial, factor: f64| Curve::sample([-1.0, 1.0], SAMPLES, |r| factor * p.at(r));
    Interpolation {
        parts: Polynomial::lagrange(&places)
            .iter()
            .zip(values)
            .map(|(n, &u)| curve(n, u))
            .collect(),
        sum: curve(&Polynomial::through(&places, values), 1.0),
        nodes: Curve { x: places, y: values.to_vec() },
    }
}
