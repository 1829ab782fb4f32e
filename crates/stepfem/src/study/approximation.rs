//! One mesh beside the exact solution.

use serde::Serialize;

use super::solved_line::Piece;
use super::{Curve, Errors, LineProblem, MeshChoice, adaptive};
use crate::diagnosis::Diagnostic;
use crate::element::gauss;

/// About this many points draw a curve smoothly.
const SAMPLES: usize = 128;

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Approximation {
    pub unknowns: usize,
    pub tip: f64,
    pub tip_stress: f64,
    pub errors: Errors,
    /// The ends of the elements.
    pub boundaries: Vec<f64>,
    pub nodes: Curve,
    pub displacement: Curve,
    /// u_h − u.
    pub error: Curve,
    /// Element by element, from its own strain.
    pub stress: Vec<Curve>,
    /// Through the mean of the element stresses at each node.
    pub averaged_stress: Curve,
    /// At p Gauss points per element, where the stress is best.
    pub gauss_points: Vec<Reading>,
    /// One for each boundary.
    pub joints: Vec<Joint>,
    /// Each element's share of the error that the jumps suggest. The shares add up to 1.
    pub estimates: Vec<f64>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Reading {
    pub x: f64,
    pub stress: f64,
    pub exact: f64,
    /// Relative to the exact stress, unless that is zero.
    pub error: Option<f64>,
}

/// The stresses of the elements on either side of a node.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Joint {
    pub before: Option<Reading>,
    pub after: Option<Reading>,
    pub mean: Reading,
    pub jump: Option<f64>,
}

impl LineProblem {
    pub fn approximate(&self, mesh: &MeshChoice) -> Result<Approximation, Diagnostic> {
        let line = self.solve(mesh)?;
        let pieces = line.pieces();
        let last = &pieces[pieces.len() - 1];
        let errors = Errors::between(&line, &self.exact);
        let stress = |piece: &Piece, x| self.modulus * piece.slope(x);
        // `degree` is that of the curve: a straight one needs only its ends.
        let curves = |degree: usize, f: &dyn Fn(usize, f64) -> f64| -> Vec<Curve> {
            let intervals = if degree <= 1 { 1 } else { (SAMPLES / pieces.len()).max(degree) };
            let curve =
                |(i, piece): (usize, &Piece)| Curve::sample(piece.range, intervals, |x| f(i, x));
            pieces.iter().enumerate().map(curve).collect()
        };
        let whole =
            |degree, f: &dyn Fn(usize, f64) -> f64| Curve::joined(curves(degree, f).into_iter());

        let boundaries: Vec<f64> =
            pieces.iter().map(|p| p.range[0]).chain([last.range[1]]).collect();
        let joint = |(i, &x): (usize, &f64)| {
            let sides = [i.checked_sub(1), Some(i)].map(|side| Some(stress(pieces.get(side?)?, x)));
            let mean = sides.iter().flatten().sum::<f64>() / sides.iter().flatten().count() as f64;
            let [before, after] = sides.map(|side| side.map(|value| self.reading(x, value)));
            let jump = sides[0].zip(sides[1]).map(|(before, after)| after - before);
            Joint { before, after, mean: self.reading(x, mean), jump }
        };
        let joints: Vec<Joint> = boundaries.iter().enumerate().map(joint).collect();
        let averaged = |i: usize, x: f64| {
            let (piece, shapes) = (&pieces[i], pieces[i].shapes(x));
            let correction =
                |end: usize| joints[i + end].mean.stress - stress(piece, piece.range[end]);
            stress(piece, x) + shapes[0] * correction(0) + shapes[shapes.len() - 1] * correction(1)
        };

        let degree = last.strand.degree();
        let tip = self.exact.tip();
        let tip_piece = if tip == 0.0 { &pieces[0] } else { last };
        let nodes = pieces
            .iter()
            .enumerate()
            .flat_map(|(i, piece)| piece.nodes().zip(piece.u.iter().copied()).skip(i.min(1)));
        let gauss_points = pieces.iter().flat_map(|piece| {
            let points = gauss::rule_on(degree, piece.range[0], piece.range[1]);
            points.map(|(x, _)| self.reading(x, stress(piece, x)))
        });
        let indicators = adaptive::indicators(&pieces);
        let total = errors
            .energy
            .map_or(f64::INFINITY, |_| indicators.iter().sum::<f64>() + f64::MIN_POSITIVE);
        Ok(Approximation {
            unknowns: line.analysis.reduction.free.len(),
            tip: tip_piece.value(tip),
            tip_stress: stress(tip_piece, tip),
            nodes: nodes.collect(),
            displacement: whole(degree, &|i, x| pieces[i].value(x)),
            error: whole(degree + 1, &|i, x| {
                errors.l2.map_or(0.0, |_| pieces[i].value(x) - self.exact.value(x))
            }),
            stress: curves(degree - 1, &|i, x| stress(&pieces[i], x)),
            averaged_stress: whole(degree, &averaged),
            gauss_points: gauss_points.collect(),
            estimates: indicators.iter().map(|indicator| indicator / total).collect(),
            errors,
            joints,
            boundaries,
        })
    }

    fn reading(&self, x: f64, stress: f64) -> Reading {
        let exact = self.modulus * self.exact.slope(x);
        let largest = self.exact.panels.iter().map(|panel| panel.slope(panel.range[0]).abs());
        let is_zero = exact.abs() <= 1e-10 * self.modulus * largest.fold(0.0, f64::max);
        Reading { x, stress, exact, error: (!is_zero).then(|| stress / exact - 1.0) }
    }
}
