//! Stresses at single places, beside the exact ones.

use serde::Serialize;

use super::solved_line::Piece;
use super::{Errors, LineProblem, MeshChoice, adaptive};
use crate::basics::gauss;
use crate::diagnostic::Diagnostic;

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Readings {
    /// At p Gauss points per element, where the stress is best.
    pub gauss_points: Vec<Reading>,
    /// One for each end of an element.
    pub joints: Vec<NodeReading>,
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
pub struct NodeReading {
    pub before: Option<Reading>,
    pub after: Option<Reading>,
    pub mean: Reading,
    pub jump: Option<f64>,
}

/// u′ in the elements before and after the joint of that number, where there are any.
fn slopes_at(pieces: &[Piece], joint: usize) -> [Option<f64>; 2] {
    let at_end = |piece: &Piece, end: usize| piece.slope(piece.range[end]);
    [joint.checked_sub(1).map(|i| at_end(&pieces[i], 1)), pieces.get(joint).map(|p| at_end(p, 0))]
}

pub(super) fn mean_slope(pieces: &[Piece], joint: usize) -> f64 {
    let sides = slopes_at(pieces, joint);
    sides.iter().flatten().sum::<f64>() / sides.iter().flatten().count() as f64
}

impl LineProblem {
    pub fn readings(&self, mesh: &MeshChoice) -> Result<Readings, Diagnostic> {
        let line = self.solve(mesh)?;
        let pieces = line.pieces();
        let joint = |(i, x): (usize, f64)| {
            let sides = slopes_at(&pieces, i);
            let [before, after] = sides.map(|side| side.map(|slope| self.reading(x, slope)));
            let jump =
                sides[0].zip(sides[1]).map(|(before, after)| self.modulus * (after - before));
            NodeReading { before, after, mean: self.reading(x, mean_slope(&pieces, i)), jump }
        };
        let ends = std::iter::once(0.0).chain(pieces.iter().map(|piece| piece.range[1]));
        let gauss_points = pieces.iter().flat_map(|piece| {
            let points =
                gauss::rule_on(piece.line_element.degree(), piece.range[0], piece.range[1]);
            points.map(|(x, _)| self.reading(x, piece.slope(x)))
        });
        let indicators = adaptive::indicators(&pieces);
        let total = indicators.iter().sum::<f64>() + f64::MIN_POSITIVE;
        // Round-off is shared out to nobody.
        let has_error = Errors::between(&line, &self.exact).energy.is_some();
        Ok(Readings {
            gauss_points: gauss_points.collect(),
            joints: ends.enumerate().map(joint).collect(),
            estimates: indicators.iter().map(|part| f64::from(has_error) * part / total).collect(),
        })
    }

    fn reading(&self, x: f64, slope: f64) -> Reading {
        let (stress, exact) = (self.modulus * slope, self.modulus * self.exact.slope(x));
        let is_zero = exact.abs() <= 1e-10 * self.modulus * self.exact.steepest;
        Reading { x, stress, exact, error: (!is_zero).then(|| stress / exact - 1.0) }
    }
}
