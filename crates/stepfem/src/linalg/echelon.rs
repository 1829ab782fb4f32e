//! Gaussian elimination of sparse equations A·x = b that have more unknowns than rows.
//!
//! Each pivot makes one unknown depend on the others. A row without a pivot repeats earlier rows.
//! Pivots follow Markowitz's rule: the unknown in the fewest rows goes first, unless its coefficient
//! is small. So a chain of equations is unravelled from its ends, at a cost in proportion to its length.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap};

use crate::basics::Limit;
use crate::diagnostic::Cause;

/// Of the terms that a value is summed from: less than this is what cancellation leaves.
const CANCELLED: f64 = 1e-11;
/// Of the largest coefficient in its row: a smaller pivot would magnify round-off.
const LEAST_PIVOT: f64 = 0.1;

/// A sum, with the size of its largest term.
#[derive(Clone, Copy, Default)]
pub struct Sum {
    pub value: f64,
    size: f64,
}

impl From<f64> for Sum {
    fn from(value: f64) -> Self {
        Self { value, size: value.abs() }
    }
}

impl Sum {
    pub fn add(&mut self, other: Self, factor: f64) {
        self.value += factor * other.value;
        self.size = self.size.max(factor.abs() * other.size);
    }

    pub fn is_zero(self) -> bool {
        self.value.abs() <= CANCELLED * self.size
    }
}

/// Coefficients by unknown.
pub type Row = BTreeMap<usize, Sum>;

/// Adds a multiple of some terms to a row, and drops what cancels.
pub fn add_to(row: &mut Row, terms: impl IntoIterator<Item = (usize, Sum)>, factor: f64) {
    for (unknown, term) in terms {
        let sum = row.entry(unknown).or_default();
        sum.add(term, factor);
        if sum.is_zero() {
            row.remove(&unknown);
        }
    }
}

struct Pivot {
    row: usize,
    unknown: usize,
    coefficient: f64,
    /// The rest of its row. These unknowns are independent, or have later pivots.
    others: Vec<(usize, f64)>,
    /// The rows from which its row was taken, each with the multiple.
    multipliers: Vec<(usize, f64)>,
}

#[derive(Default)]
pub struct Echelon {
    pivots: Vec<Pivot>,
    /// The rows without a pivot.
    repeated: Vec<usize>,
}

/// The rows that have no pivot yet.
struct Remainder<'a> {
    rows: Vec<Row>,
    /// By unknown: the rows that hold it.
    holders: BTreeMap<usize, BTreeSet<usize>>,
    /// The largest scaled coefficient that each row has had.
    largest: Vec<f64>,
    scale: &'a dyn Fn(usize) -> f64,
}

impl Remainder<'_> {
    fn scaled(&self, row: usize, unknown: usize) -> f64 {
        self.rows[row][&unknown].value.abs() / (self.scale)(unknown)
    }

    fn hold(&mut self, row: usize, unknown: usize) {
        let holders = self.holders.entry(unknown).or_default();
        if self.rows[row].contains_key(&unknown) {
            holders.insert(row);
            self.largest[row] = self.largest[row].max(self.scaled(row, unknown));
        } else {
            holders.remove(&row);
        }
    }

    /// The shortest row in which the unknown is large enough to be the pivot.
    fn pivot_row(&self, unknown: usize) -> Option<usize> {
        let is_large = |&row: &usize| self.scaled(row, unknown) >= LEAST_PIVOT * self.largest[row];
        let rows = self.holders[&unknown].iter().copied();
        rows.filter(is_large).min_by_key(|&row| self.rows[row].len())
    }

    /// Removes the unknown from all other rows.
    fn eliminate(&mut self, row: usize, unknown: usize) -> Pivot {
        let mut terms = std::mem::take(&mut self.rows[row]);
        terms.keys().for_each(|&own| self.hold(row, own));
        let coefficient = terms.remove(&unknown).unwrap_or_default().value;
        let mut multipliers = Vec::new();
        for other in self.holders.insert(unknown, BTreeSet::new()).unwrap_or_default() {
            let multiple =
                self.rows[other].remove(&unknown).unwrap_or_default().value / coefficient;
            add_to(&mut self.rows[other], terms.iter().map(|(&i, &term)| (i, term)), -multiple);
            terms.keys().for_each(|&own| self.hold(other, own));
            multipliers.push((other, multiple));
        }
        let others = terms.into_iter().map(|(own, term)| (own, term.value)).collect();
        Pivot { row, unknown, coefficient, others, multipliers }
    }
}

impl Echelon {
    /// An unknown times its `scale` can be compared with any other. Where the choice is open, one that
    /// `is_preferred` becomes dependent, or else the last.
    pub fn new(
        rows: Vec<Row>,
        scale: &dyn Fn(usize) -> f64,
        is_preferred: &dyn Fn(usize) -> bool,
    ) -> Result<Self, Cause> {
        let count = rows.len();
        let mut rest =
            Remainder { rows, holders: BTreeMap::new(), largest: vec![0.0; count], scale };
        for row in 0..count {
            Vec::from_iter(rest.rows[row].keys().copied())
                .into_iter()
                .for_each(|own| rest.hold(row, own));
        }
        let at_first: BTreeMap<_, _> =
            rest.holders.iter().map(|(&i, rows)| (i, rows.len())).collect();
        let rank = |rest: &Remainder, i: usize| {
            (Reverse(rest.holders[&i].len()), is_preferred(i), Reverse(at_first[&i]), i)
        };
        let mut candidates: BinaryHeap<_> = at_first.keys().map(|&i| rank(&rest, i)).collect();
        let (mut pivots, mut work, mut unfinished) = (Vec::<Pivot>::new(), 0.0, 0..count);
        loop {
            let (row, unknown) = match candidates.pop() {
                Some(best @ (.., unknown)) if best == rank(&rest, unknown) => {
                    let Some(row) = rest.pivot_row(unknown) else { continue };
                    (row, unknown)
                }
                Some(_outdated) => continue,
                // What is left has lost its large coefficients.
                None => {
                    let Some(row) = unfinished.find(|&row| !rest.rows[row].is_empty()) else {
                        break;
                    };
                    let by_size = |a: &usize, b: &usize| {
                        rest.scaled(row, *a).total_cmp(&rest.scaled(row, *b))
                    };
                    (row, rest.rows[row].keys().copied().max_by(by_size).unwrap_or_default())
                }
            };
            work += (rest.rows[row].len() * rest.holders[&unknown].len()) as f64;
            Limit::Coupling.check(work)?;
            let pivot = rest.eliminate(row, unknown);
            candidates.extend(pivot.others.iter().map(|&(other, _)| rank(&rest, other)));
            pivots.push(pivot);
        }
        let mut has_pivot = vec![false; count];
        pivots.iter().for_each(|pivot| has_pivot[pivot.row] = true);
        Ok(Self { pivots, repeated: (0..count).filter(|&row| !has_pivot[row]).collect() })
    }

    /// For b = 0: each dependent unknown as a sum of independent ones.
    pub fn dependences(&self) -> Result<BTreeMap<usize, Row>, Cause> {
        let (mut all, mut work) = (BTreeMap::<usize, Row>::new(), 0.0);
        for pivot in self.pivots.iter().rev() {
            let mut row = Row::new();
            for &(other, coefficient) in &pivot.others {
                let factor = -coefficient / pivot.coefficient;
                match all.get(&other) {
                    Some(terms) => {
                        add_to(&mut row, terms.iter().map(|(&i, &own)| (i, own)), factor);
                    }
                    None => add_to(&mut row, [(other, 1.0.into())], factor),
                }
                work += all.get(&other).map_or(1, Row::len) as f64;
                Limit::Coupling.check(work)?;
            }
            all.insert(pivot.unknown, row);
        }
        Ok(all)
    }

    /// Fills in the dependent unknowns of x, which solves A·x = b then. Fails with a row that repeats
    /// others, but with another right-hand side.
    pub fn solve(&self, mut b: Vec<Sum>, x: &mut [f64]) -> Result<(), usize> {
        for pivot in &self.pivots {
            let own = b[pivot.row];
            pivot.multipliers.iter().for_each(|&(row, multiple)| b[row].add(own, -multiple));
        }
        for pivot in self.pivots.iter().rev() {
            let known: f64 = pivot.others.iter().map(|&(i, coefficient)| coefficient * x[i]).sum();
            x[pivot.unknown] = (b[pivot.row].value - known) / pivot.coefficient;
        }
        self.repeated.iter().find(|&&row| !b[row].is_zero()).map_or(Ok(()), |&row| Err(row))
    }

    /// The λ with Aᵀ·λ = r at the dependent unknowns. A repeated row has none.
    pub fn lagrange_multipliers(&self, mut r: Vec<f64>) -> Vec<f64> {
        let mut weights = vec![0.0; self.pivots.len() + self.repeated.len()];
        for pivot in &self.pivots {
            weights[pivot.row] = r[pivot.unknown] / pivot.coefficient;
            pivot.others.iter().for_each(|&(i, own)| r[i] -= own * weights[pivot.row]);
        }
        self.in_given_rows(weights)
    }

    /// The multiples of the rows that cancel with a repeated one.
    pub fn repetition(&self, row: usize) -> Vec<f64> {
        let rows = 0..self.pivots.len() + self.repeated.len();
        self.in_given_rows(rows.map(|own| f64::from(own == row)).collect())
    }

    /// A weighted sum of the eliminated rows, as one of the rows that were given.
    fn in_given_rows(&self, mut weights: Vec<f64>) -> Vec<f64> {
        for pivot in self.pivots.iter().rev() {
            let mut sum = Sum::from(weights[pivot.row]);
            pivot.multipliers.iter().for_each(|&(row, own)| sum.add(weights[row].into(), -own));
            weights[pivot.row] = if sum.is_zero() { 0.0 } else { sum.value };
        }
        weights
    }
}
