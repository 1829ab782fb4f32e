//! Orders of elimination that need only the pattern. Each lists the unknowns, the first to go first.

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::sparse::linalg::amd;

use super::Pattern;

/// Systems up to this size keep the order of a hand calculation. Larger ones are reordered, so
/// that fewer zeros fill in.
pub const NATURAL_ORDER_LIMIT: usize = 300;

/// Approximate minimum degree, after Amestoy, Davis and Duff.
pub fn minimum_degree(pattern: &Pattern) -> Vec<usize> {
    let size = pattern.size();
    let (upper, mut order) = (pattern.as_faer(), vec![0; size]);
    let mut memory = MemBuffer::new(amd::order_scratch::<u32>(size, upper.compute_nnz()));
    let stack = MemStack::new(&mut memory);
    match amd::order(&mut order, &mut vec![0; size], upper, Default::default(), stack) {
        Ok(_) => order.into_iter().map(|unknown| unknown as usize).collect(),
        // Its only fault is a pattern too large for its indices, whose factor is then refused.
        Err(_) => (0..size).collect(),
    }
}

/// An unknown may have no diagonal entry in a saddle-point system. So it waits for the negative ones
/// in its row, whose elimination gives it a pivot. That spares a search for pivots.
pub fn negative_pivots_first(pattern: &Pattern, is_negative: &[bool], order: &mut [usize]) {
    let mut ranks = vec![0; order.len()];
    order.iter().enumerate().for_each(|(rank, &unknown)| ranks[unknown] = rank);
    for j in 0..pattern.size() {
        for i in pattern.rows_of(j).filter(|&i| is_negative[i] != is_negative[j]) {
            let [waiting, negative] = if is_negative[j] { [i, j] } else { [j, i] };
            ranks[waiting] = ranks[waiting].max(ranks[negative]);
        }
    }
    order.sort_by_key(|&unknown| (ranks[unknown], !is_negative[unknown]));
}
