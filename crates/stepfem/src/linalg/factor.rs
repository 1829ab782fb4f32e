//! Solving K·u = F by Cholesky's method, in two steps.
//!
//! The symbolic factorisation finds where the factor has entries, from the pattern alone. The numeric
//! one computes them, and can be repeated for every matrix with that pattern.

use std::sync::Arc;

use stepfem_supernodal::{Supernodal, SupernodalPattern};

use super::dissection::nested_dissection;
use super::simplicial::{Simplicial, SimplicialPattern};
use super::{Pattern, SymmetricMatrix, add_scaled, difference};
use crate::basics::{Limit, Point};
use crate::diagnostic::Cause;

/// Rounds of iterative refinement for an indefinite system.
const CORRECTIONS: usize = 3;

pub struct Symbolic(Box<dyn Factoriser>);

trait Factoriser {
    fn factorise(&self, matrix: SymmetricMatrix) -> Option<Factor>;
}

pub struct Factor {
    solver: Box<dyn Solver>,
    /// The matrix itself, if it is indefinite.
    indefinite: Option<SymmetricMatrix>,
}

trait Solver {
    fn solve(&self, rhs: &[f64]) -> Vec<f64>;

    fn as_simplicial(&self) -> Option<&Simplicial> {
        None
    }
}

impl Symbolic {
    /// Column by column in the given order, as by hand. In a saddle-point system, `is_negative` marks the unknowns that
    /// have negative pivots. It is empty otherwise.
    pub fn simplicial(
        pattern: &Arc<Pattern>,
        order: Vec<usize>,
        is_negative: Vec<bool>,
    ) -> Result<Self, Cause> {
        let symbolic = SimplicialPattern::new(pattern, order, is_negative)
            .ok_or(Cause::TooLarge(Limit::Factor))?;
        Limit::Factor.check(symbolic.entries() as f64)?;
        Ok(Self(Box::new(Arc::new(symbolic))))
    }

    /// In dense blocks, which a meshed area fills in. `starts` holds the first unknown of each node, and then
    /// their number. With the `places` of the nodes, those are ordered by nested dissection, and otherwise
    /// by minimum degree.
    pub fn supernodal(
        pattern: &Pattern,
        starts: &[u32],
        places: Option<&[Point]>,
    ) -> Result<Self, Cause> {
        let graph = pattern.of_groups(starts);
        let order = places.map(|places| nested_dissection(&graph, places));
        let symbolic =
            SupernodalPattern::new(graph.as_faer(), starts, order.as_deref(), Limit::Factor.most());
        Ok(Self(Box::new(Arc::new(symbolic.ok_or(Cause::TooLarge(Limit::Factor))?))))
    }

    /// None if a pivot has the wrong sign, as when the matrix is singular.
    pub fn factorise(&self, matrix: SymmetricMatrix) -> Option<Factor> {
        self.0.factorise(matrix)
    }
}

impl Factoriser for Arc<SimplicialPattern> {
    fn factorise(&self, matrix: SymmetricMatrix) -> Option<Factor> {
        let solver = Box::new(SimplicialPattern::factorise(self, &matrix)?);
        Some(Factor { solver, indefinite: self.is_indefinite().then_some(matrix) })
    }
}

impl Factoriser for Arc<SupernodalPattern> {
    fn factorise(&self, matrix: SymmetricMatrix) -> Option<Factor> {
        let entries = self.sort(|| matrix.upper_entries());
        // The factor takes over its memory.
        drop(matrix);
        let threads = std::thread::available_parallelism().map_or(1, usize::from);
        let solver = Box::new(SupernodalPattern::factorise(self, entries, threads)?);
        Some(Factor { solver, indefinite: None })
    }
}

impl Solver for Simplicial {
    fn solve(&self, rhs: &[f64]) -> Vec<f64> {
        self.solve(rhs)
    }

    fn as_simplicial(&self) -> Option<&Simplicial> {
        Some(self)
    }
}

impl Solver for Supernodal {
    fn solve(&self, rhs: &[f64]) -> Vec<f64> {
        self.solve(rhs)
    }
}

impl Factor {
    /// Forward and back substitution.
    pub fn substitute(&self, rhs: &[f64]) -> Vec<f64> {
        self.solver.solve(rhs)
    }

    /// The same, with iterative refinement if the system is indefinite. Its residual keeps far more
    /// digits than its factor.
    pub fn solve(&self, rhs: &[f64]) -> Vec<f64> {
        let mut x = self.substitute(rhs);
        for matrix in std::iter::repeat_n(&self.indefinite, CORRECTIONS).flatten() {
            let correction = self.substitute(&difference(rhs, &matrix.times(&x)));
            add_scaled(&mut x, &correction, 1.0);
        }
        x
    }

    pub fn as_simplicial(&self) -> Option<&Simplicial> {
        self.solver.as_simplicial()
    }
}
