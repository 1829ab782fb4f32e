//! The lowest solutions of K·φ = λ·M·φ, by subspace iteration.
//!
//! ```text
//!     inverse iteration:   (K − σM)·Y = M·X        with Xᵀ M X = I
//!     Rayleigh-Ritz:       (Xᵀ M Y)·Q = Q·Θ        X ← Y·Q        λ = σ + 1/θ
//! ```
//!
//! The first step strengthens the low modes in a block of vectors X. The second is a small dense
//! eigenproblem, which picks their best combinations. A block also finds repeated eigenvalues, and M
//! may be singular, as lumped mass makes it.
//!
//! A free body's K is singular. But the inertia forces of a vector that is M-orthogonal to its rigid
//! motions are in equilibrium, so anchors take no force, and K may be solved with them in place.

use nalgebra::{DMatrix, DVector, SymmetricEigen};

use super::{Factor, SymmetricMatrix, pseudo_random};
use crate::basics::SortByNumber;

/// The relative residual at which a mode is done. Its eigenvalue is far more accurate.
const SETTLED: f64 = 1e-7;
const MOST_ROUNDS: usize = 200;
/// The most numbers in a block that may still be widened.
const WIDE_BLOCK: usize = 4_000_000;
/// Of the mass that a vector's DOFs would have each alone. Less is round-off.
pub const NO_MASS: f64 = 1e-13;

pub struct Problem<'a> {
    /// K, without the anchors.
    pub stiffness: &'a SymmetricMatrix,
    /// M, with the anchors as its last DOFs.
    pub mass: &'a SymmetricMatrix,
    /// For each DOF, the size of the entries of M at its node.
    pub weights: &'a [f64],
    /// The motions that strain nothing, M-orthonormal.
    pub rigid: &'a DMatrix<f64>,
}

pub struct Eigenpairs {
    /// Ascending, each with its vector, for which φᵀMφ = 1.
    pub pairs: Vec<(f64, Vec<f64>)>,
    /// A bound on the eigenvalues' relative error, if the iteration had to stop early.
    pub doubt: f64,
}

impl Problem<'_> {
    /// How many modes there are beside the rigid ones, up to `most`. The diagonal of M does not tell:
    /// a skew grillage member has mass in both rx and ry, and yet none in its twist.
    fn mode_count(&self, most: usize) -> usize {
        let (size, rigid) = (self.mass.size(), self.rigid.ncols());
        let mut block = widened(DMatrix::zeros(size, 0), most.saturating_add(rigid).min(size));
        for (mut row, &weight) in block.row_iter_mut().zip(self.weights) {
            row *= if weight > 0.0 { weight.sqrt().recip() } else { 0.0 };
        }
        orthonormal(block, self.mass, self.weights).0.ncols().saturating_sub(rigid)
    }

    /// Takes the rigid motions out of each vector.
    fn elastic(&self, block: DMatrix<f64>) -> DMatrix<f64> {
        if self.rigid.is_empty() {
            return block;
        }
        let coefficients = by_column(self.rigid, |column| self.mass.times(column)).tr_mul(&block);
        block - self.rigid * coefficients
    }
}

/// Without the rigid motions, and fewer than `count` if the mass gives no more. None if the numbers
/// leave the machine's range. `unshifted` is the factor of K, and `factorise` gives that of K − σM.
pub fn lowest(
    problem: &Problem,
    count: usize,
    unshifted: &Factor,
    factorise: impl Fn(SymmetricMatrix) -> Option<Factor>,
) -> Option<Eigenpairs> {
    let Problem { stiffness, mass, .. } = *problem;
    let (size, unanchored) = (mass.size(), stiffness.size());
    let count = count.min(size);
    let width = problem.mode_count((2 * count).max(count + 8));
    let count = count.min(width);
    if count == 0 {
        return Some(Eigenpairs { pairs: Vec::new(), doubt: 0.0 });
    }
    let (mut shift, mut factor) = (0.0, None);
    let mut block = widened(DMatrix::zeros(size, 0), width);
    let mut previous = DVector::<f64>::zeros(count);

    for round in 1.. {
        let (x, weighted) = orthonormal(problem.elastic(block), mass, &[]);
        if x.ncols() < count {
            return None;
        }
        let y = problem.elastic(by_column(&weighted, |forces| {
            let mut motion = factor.as_ref().unwrap_or(unshifted).substitute(&forces[..unanchored]);
            motion.resize(size, 0.0);
            motion
        }));
        // Its diagonal estimates 1/(λ − shift) for each vector.
        let projected = weighted.tr_mul(&y);
        let inverses = projected.diagonal();
        let values = inverses.map(|inverse| shift + inverse.recip());
        if !values.iter().all(|value| value.is_finite()) {
            return None;
        }

        let outside = y.columns(0, count) - &x * projected.columns(0, count);
        let pushed = by_column(&outside, |column| mass.times(column));
        let residual =
            |i: usize| outside.column(i).dot(&pushed.column(i)).abs().sqrt() / inverses[i];
        let change = |i: usize| (1.0 - previous[i] / values[i]).abs();
        let error = (0..count).map(|i| residual(i).max(100.0 * change(i))).fold(0.0, f64::max);
        if error <= SETTLED || round == MOST_ROUNDS {
            let pair = |i: usize| (values[i], x.column(i).as_slice().to_vec());
            let mut pairs: Vec<_> = (0..count).map(pair).collect();
            pairs.sort_by_number(|pair| pair.0);
            return Some(Eigenpairs { pairs, doubt: if error > SETTLED { error } else { 0.0 } });
        }
        previous = values.rows(0, count).into();
        block = y * descending_eigenvectors(projected)?;

        // Many equal spans give crowded eigenvalues, which separate slowly. Two things help: a
        // shift to just below the lowest one, and a wider block. Anchors would take a shift's forces.
        if round % 4 == 0 && unanchored == size {
            let (least, spread) = (values.min(), values.max() - values.min());
            let nearer = (least - spread / 2.0).min(shift + 0.95 * (least - shift));
            let shifted =
                || stiffness.clone().plus(mass.entries().map(|(i, j, m)| (i, j, -nearer * m)));
            if let Some(closer) = (nearer > shift).then(|| factorise(shifted())).flatten() {
                (shift, factor) = (nearer, Some(closer));
            }
        }
        if round % 40 == 0 && block.len() < WIDE_BLOCK {
            let width = problem.mode_count(2 * block.ncols()).max(block.ncols());
            block = widened(block, width);
        }
    }
    None
}

fn widened(block: DMatrix<f64>, width: usize) -> DMatrix<f64> {
    let size = block.nrows();
    DMatrix::from_fn(size, width, |i, j| {
        block.get((i, j)).copied().unwrap_or(pseudo_random(j * size + i))
    })
}

fn by_column(block: &DMatrix<f64>, map: impl Fn(&[f64]) -> Vec<f64>) -> DMatrix<f64> {
    let columns = block.as_slice().chunks(block.nrows()).flat_map(map).collect();
    DMatrix::from_vec(block.nrows(), block.ncols(), columns)
}

/// Gram-Schmidt with M as the weight. Gives X and M·X. A vector is left out if it adds no motion that
/// has mass, as judged by any `weights`.
pub fn orthonormal(
    mut block: DMatrix<f64>,
    mass: &SymmetricMatrix,
    weights: &[f64],
) -> (DMatrix<f64>, DMatrix<f64>) {
    let round_off = |vector: &DVector<f64>| {
        NO_MASS * vector.iter().zip(weights).map(|(v, weight)| weight * v * v).sum::<f64>()
    };
    let (mut weighted, mut kept) = (block.clone(), 0);
    for j in 0..block.ncols() {
        let mut vector = block.column(j) / block.column(j).amax();
        let least = round_off(&vector);
        // The second pass removes what round-off left of the first.
        for _ in 0..2 {
            vector -= block.columns(0, kept) * weighted.columns(0, kept).tr_mul(&vector);
        }
        let pushed = DVector::from_vec(mass.times(vector.as_slice()));
        let square = vector.dot(&pushed);
        if square > least.max(round_off(&vector)) {
            block.set_column(kept, &(vector / square.sqrt()));
            weighted.set_column(kept, &(pushed / square.sqrt()));
            kept += 1;
        }
    }
    (block.resize_horizontally(kept, 0.0), weighted.resize_horizontally(kept, 0.0))
}

fn descending_eigenvectors(matrix: DMatrix<f64>) -> Option<DMatrix<f64>> {
    let size = matrix.nrows();
    let eigen = SymmetricEigen::try_new(matrix, f64::EPSILON, 100 * size)?;
    let mut order: Vec<usize> = (0..size).collect();
    order.sort_by_number(|&mode| -eigen.eigenvalues[mode]);
    Some(eigen.eigenvectors.select_columns(&order))
}
