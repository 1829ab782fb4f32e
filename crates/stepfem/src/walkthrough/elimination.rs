//! Gaussian elimination row by row, read from the solver's own factorisation.

use serde::Serialize;

use crate::analysis::{Analysis, Solution};
use crate::linalg::Entry;
use crate::linalg::ordering::NATURAL_ORDER_LIMIT;

/// More changed entries than this are not kept.
const ENTRY_LIMIT: usize = 100_000;

/// One unknown is removed from all rows below its own. Indices count the free DOFs.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct EliminationStep {
    /// The rows that change, each with the multiple of the pivot row that is taken from it.
    pub multipliers: Vec<(usize, f64)>,
    /// Row, column and new value of each changed entry.
    #[cfg_attr(feature = "typescript", tsify(type = "[number, number, number][]"))]
    pub entries: Vec<Entry>,
    /// Row and new value of each changed entry of the right-hand side.
    pub loads: Vec<(usize, f64)>,
}

/// One step per unknown; none if the solver reordered the equations or the record is too long.
pub fn steps(analysis: &Analysis, solution: &Solution) -> Vec<EliminationStep> {
    let Some(factor) = analysis.factor.as_simplicial() else { return Vec::new() };
    let size = solution.reduced_loads.len();
    let entry_count = |k| factor.multipliers(k).count().pow(2);
    if size > NATURAL_ORDER_LIMIT
        || !factor.keeps_order()
        || (0..size).map(entry_count).sum::<usize>() > ENTRY_LIMIT
    {
        return Vec::new();
    }

    let mut matrix = analysis.system.reduced_stiffness().to_rows();
    let mut rhs = solution.reduced_loads.clone();
    let step = |k: usize| {
        let multipliers: Vec<_> = factor.multipliers(k).filter(|(_, l)| l.abs() > 1e-14).collect();
        let mut entries = Vec::new();
        for &(i, l_ik) in &multipliers {
            entries.push((i, k, 0.0));
            for &(j, l_jk) in &multipliers {
                matrix[i][j] -= l_ik * factor.pivot(k) * l_jk;
                entries.push((i, j, matrix[i][j]));
            }
        }
        factor.eliminate(k, &mut rhs);
        let loads = multipliers.iter().map(|&(i, _)| (i, rhs[i])).collect();
        EliminationStep { multipliers, entries, loads }
    };
    (0..size).map(step).collect()
}
