//! One mesh beside the exact solution.

use serde::Serialize;

use super::readings::mean_slope;
use super::solved_line::Piece;
use super::{Errors, LineProblem, MeshChoice};
use crate::basics::Curve;
use crate::diagnostic::Diagnostic;

/// About this many points draw a curve smoothly.
const SAMPLES: usize = 128;

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Approximation {
    pub unknowns: usize,
    /// The mean length of an element.
    pub size: f64,
    pub tip: f64,
    pub tip_stress: f64,
    pub errors: Errors,

    pub nodes: Curve,
    pub displacement: Curve,
    /// u_h − u.
    pub error: Curve,
    /// Element by element, from its own strain.
    pub stress: Vec<Curve>,
    /// Through the mean of the element stresses at each node.
    pub averaged_stress: Curve,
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

        let averaged = |i: usize, x: f64| {
            let (piece, shapes) = (&pieces[i], pieces[i].shapes(x));
            let correction = |end: usize| {
                self.modulus * mean_slope(&pieces, i + end) - stress(piece, piece.range[end])
            };
            stress(piece, x) + shapes[0] * correction(0) + shapes[shapes.len() - 1] * correction(1)
        };

        let degree = last.line_element.degree();
        let tip = self.exact.tip();
        let tip_piece = if tip == 0.0 { &pieces[0] } else { last };
        let nodes = pieces
            .iter()
            .enumerate()
            .flat_map(|(i, piece)| piece.nodes().zip(piece.u.iter().copied()).skip(i.min(1)));
        Ok(Approximation {
            unknowns: line.analysis.system.constraints.free.len(),
            size: self.exact.length() / pieces.len() as f64,
            tip: tip_piece.value(tip),
            tip_stress: stress(tip_piece, tip),
            nodes: nodes.collect(),
            displacement: whole(degree, &|i, x| pieces[i].value(x)),
            error: whole(degree + 1, &|i, x| {
                errors.l2.map_or(0.0, |_| pieces[i].value(x) - self.exact.value(x))
            }),
            stress: curves(degree - 1, &|i, x| stress(&pieces[i], x)),
            averaged_stress: whole(degree, &averaged),
            errors,
        })
    }
}
