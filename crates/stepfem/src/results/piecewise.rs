//! A quantity along a member, as one polynomial after another. Sums and maxima of such curves are
//! of the same kind, so an envelope is exact at every point.

use serde::Serialize;

use crate::basics::Polynomial;
use crate::element::Extreme;
use crate::element::diagram::{SAME_PLACE, turning_points};

/// A stretch of a member on which the bound of a quantity is one polynomial.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct BoundPiece {
    /// Where it starts, as a distance from the member's start node.
    pub from: f64,
    /// Where it ends.
    pub to: f64,
    /// Of 1, t, t², …, where t is the distance from `from`.
    pub coefficients: Vec<f64>,
}

/// Its ranges follow each other, and each polynomial takes the distance from its own start.
#[derive(Clone)]
pub struct PiecewisePolynomial(pub Vec<([f64; 2], Polynomial)>);

impl PiecewisePolynomial {
    pub fn constant(value: f64, length: f64) -> Self {
        Self(vec![([0.0, length], Polynomial(vec![value]))])
    }

    pub fn length(&self) -> f64 {
        self.0.last().map_or(0.0, |([_, to], _)| *to)
    }

    pub fn times(mut self, factor: f64) -> Self {
        self.0.iter_mut().flat_map(|(_, own)| &mut own.0).for_each(|c| *c *= factor);
        self
    }

    /// The ranges on which neither of the two has a break, each with the positions of their pieces.
    fn common_ranges(&self, other: &Self) -> Vec<([f64; 2], [usize; 2])> {
        let (mut ranges, mut from, [mut i, mut j]) = (Vec::new(), 0.0, [0; 2]);
        while let (Some(([_, own_end], _)), Some(([_, other_end], _))) =
            (self.0.get(i), other.0.get(j))
        {
            let to = own_end.min(*other_end);
            ranges.push(([from, to], [i, j]));
            // Two jumps in one place must not leave a sliver on which only one of them counts.
            i += usize::from(own_end - to <= SAME_PLACE * self.length());
            j += usize::from(other_end - to <= SAME_PLACE * self.length());
            from = to;
        }
        ranges
    }

    /// The polynomial of a piece, in the distance from `start`.
    fn seen_from(&self, piece: usize, start: f64) -> Polynomial {
        let ([from, _], polynomial) = &self.0[piece];
        polynomial.shifted(start - from)
    }

    pub fn plus(&self, other: &Self) -> Self {
        let sum = |(range @ [from, _], [i, j]): ([f64; 2], [usize; 2])| {
            (range, self.seen_from(i, from).plus(&other.seen_from(j, from), 1.0))
        };
        Self(self.common_ranges(other).into_iter().map(sum).collect())
    }

    /// The greater of the two at every point. They change places where their difference is zero.
    pub fn max(&self, other: &Self) -> Self {
        let gap = SAME_PLACE * self.length();
        let mut pieces: Vec<([f64; 2], Polynomial)> = Vec::new();
        let mut last_winner = None;
        for ([from, to], [i, j]) in self.common_ranges(other) {
            let lead = self.seen_from(i, from).plus(&other.seen_from(j, from), -1.0);
            let crossings = lead.roots(to - from).into_iter().map(|t| from + t);
            let mut start = from;
            for end in crossings.chain([to]) {
                if end != to && (end - start <= gap || to - end <= gap) {
                    continue;
                }
                // The mean decides, since the two may touch at any one point.
                let area = lead.integral();
                let is_own = area.at(end - from) >= area.at(start - from);
                let (winner, piece) = if is_own { (self, i) } else { (other, j) };
                match pieces.last_mut().filter(|_| last_winner == Some((is_own, piece))) {
                    Some((range, _)) => range[1] = end,
                    None => pieces.push(([start, end], winner.seen_from(piece, start))),
                }
                (last_winner, start) = (Some((is_own, piece)), end);
            }
        }
        Self(pieces)
    }

    /// Joins them pair by pair, so that the cost grows little faster than their number.
    pub fn reduce(all: &[Self], join: fn(&Self, &Self) -> Self) -> Option<Self> {
        if all.len() < 2 {
            return all.first().cloned();
        }
        let (first, second) = all.split_at(all.len() / 2);
        Some(join(&Self::reduce(first, join)?, &Self::reduce(second, join)?))
    }

    pub fn turning_points(&self) -> Vec<Extreme> {
        self.0.iter().flat_map(|(range, own)| turning_points(*range, own)).collect()
    }

    pub fn into_pieces(self) -> Vec<BoundPiece> {
        let piece = |([from, to], own): ([f64; 2], Polynomial)| BoundPiece {
            from,
            to,
            coefficients: own.trimmed(),
        };
        self.0.into_iter().map(piece).collect()
    }
}
