//! What an approximation leaves of equilibrium, and Galerkin's condition on it.

use serde::Serialize;

use super::solved_line::Piece;
use super::{LineProblem, MeshChoice};
use crate::basics::{Curve, Polynomial, gauss};
use crate::diagnostic::Diagnostic;

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Residual {
    /// N_h = EA·u_h′, element by element.
    pub force: Vec<Curve>,
    /// N_h′ + n, element by element.
    pub distributed: Vec<Curve>,
    /// The force that is out of balance at each free end of an element.
    pub concentrated: Curve,
    /// One for each free node.
    pub weights: Vec<Weighted>,
}

/// The residual, weighted with one node's shape function. The two parts cancel.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Weighted {
    pub weight: Curve,
    /// Weight times distributed residual, and its integral.
    pub product: Vec<Curve>,
    pub integral: f64,
    pub concentrated: f64,
    pub sum: f64,
}

fn force(piece: &Piece, x: f64) -> f64 {
    piece.rigidity(x) * piece.slope(x)
}

/// N_h′ + n, by the distance from the element's start.
fn distributed(piece: &Piece) -> Polynomial {
    let forces: Vec<f64> = piece.nodes().map(|x| force(piece, x)).collect();
    let change = Polynomial::through(&piece.line_element.stations, &forces).derivative();
    change.plus(&piece.line_load(piece.range), 1.0)
}

impl LineProblem {
    /// For line loads that cover whole elements, and forces at their ends.
    pub fn residual(&self, mesh: &MeshChoice) -> Result<Residual, Diagnostic> {
        let line = self.solve(mesh)?;
        let pieces = line.pieces();
        let residuals: Vec<Polynomial> = pieces.iter().map(distributed).collect();
        let residual = |i: usize, x: f64| residuals[i].at(x - pieces[i].range[0]);
        let curves = |f: &dyn Fn(usize, f64) -> f64| -> Vec<Curve> {
            let intervals = (96 / pieces.len()).max(8);
            (0..pieces.len())
                .map(|i| Curve::sample(pieces[i].range, intervals, |x| f(i, x)))
                .collect()
        };

        let degree = pieces[0].line_element.degree();
        let (mut concentrated, mut weights) = (Vec::new(), Vec::new());
        for node in 0..=degree * pieces.len() {
            let own = (node / degree).min(pieces.len() - 1);
            let (piece, local) = (&pieces[own], node - own * degree);
            if piece.is_held[local] {
                continue;
            }
            let mut unbalanced = 0.0;
            if node % degree == 0 {
                let x = piece.range[local / degree];
                let side =
                    |i: Option<usize>| i.and_then(|i| pieces.get(i)).map_or(0.0, |p| force(p, x));
                let joint = node / degree;
                unbalanced =
                    piece.nodal_loads[local] + side(Some(joint)) - side(joint.checked_sub(1));
                concentrated.push((x, unbalanced));
            }
            let weight = |i: usize, x: f64| {
                let local = node.checked_sub(i * degree);
                local.and_then(|local| pieces[i].shapes(x).get(local).copied()).unwrap_or(0.0)
            };
            let product = |i, x| weight(i, x) * residual(i, x);
            let terms = pieces.iter().enumerate().flat_map(|(i, piece)| {
                gauss::rule_on(degree + 1, piece.range[0], piece.range[1])
                    .map(move |(x, w)| w * product(i, x))
            });
            let integral: f64 = terms.sum();
            weights.push(Weighted {
                weight: Curve::joined(curves(&weight).into_iter()),
                product: curves(&product),
                integral,
                concentrated: unbalanced,
                sum: integral + unbalanced,
            });
        }
        Ok(Residual {
            force: curves(&|i, x| force(&pieces[i], x)),
            distributed: curves(&residual),
            concentrated: concentrated.into_iter().collect(),
            weights,
        })
    }
}
