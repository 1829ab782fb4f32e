//! Refining where the stress jumps most. The exact solution plays no part.

use super::solved_line::Piece;
use super::{LineProblem, MeshChoice};
use crate::basics::SortByNumber;
use crate::diagnostic::Diagnostic;

/// Each element's estimated share of the squared energy error: ℓ/R times the squares of its jumps
/// in N. At the line's ends, the jump is to the force that acts there.
pub fn indicators(pieces: &[Piece]) -> Vec<f64> {
    // N from the element's strain, less N from its equilibrium. Between two elements the latter
    // differs only by the load on the node, which is a true jump and no error.
    let excess = |piece: &Piece| {
        let balanced = piece.end_forces();
        [0, 1].map(|end| {
            piece.rigidity(piece.range[end]) * piece.slope(piece.range[end]) - balanced[end]
        })
    };
    let excesses: Vec<[f64; 2]> = pieces.iter().map(excess).collect();
    let indicator = |(i, piece): (usize, &Piece)| {
        let [start, end] = excesses[i];
        // Two neighbours share a jump equally.
        let before = i.checked_sub(1).map_or(start, |i| (start - excesses[i][1]) / 2.0);
        let after = excesses.get(i + 1).map_or(end, |next| (end - next[0]) / 2.0);
        let rigidity = piece.rigidity((piece.range[0] + piece.range[1]) / 2.0);
        (before * before + after * after) * piece.length() / rigidity
    };
    pieces.iter().enumerate().map(indicator).collect()
}

impl LineProblem {
    /// The cuts of an adaptive mesh in the order in which they are made, so that the first n − 1
    /// give the mesh of n elements. Each round solves, and halves the worst third of the elements.
    pub fn adaptive_cuts(&self, degree: usize, count: usize) -> Result<Vec<f64>, Diagnostic> {
        let mut cuts: Vec<f64> = Vec::new();
        while cuts.len() + 1 < count {
            let mut sorted = cuts.clone();
            sorted.sort_unstable_by(f64::total_cmp);
            let line = self.solve(&MeshChoice { degree, cuts: sorted })?;
            let pieces = line.pieces();
            // Where the jumps are round-off, the longest element goes first.
            let scale = pieces
                .iter()
                .map(|piece| piece.slope(piece.range[1]).powi(2) * piece.rigidity(piece.range[1]));
            let noise = 1e-24 * scale.fold(f64::MIN_POSITIVE.sqrt(), f64::max);
            let mut ranked: Vec<_> = indicators(&pieces).into_iter().zip(&pieces).collect();
            let urgency =
                |(indicator, piece): &(f64, &Piece)| indicator.max(noise * piece.length());
            ranked.sort_by_number(|own| -urgency(own));
            let middles = ranked.iter().map(|(_, piece)| (piece.range[0] + piece.range[1]) / 2.0);
            cuts.extend(middles.map(|x| x / self.exact.length()).take((pieces.len() / 3).max(1)));
        }
        cuts.truncate(count.saturating_sub(1));
        Ok(cuts)
    }
}
