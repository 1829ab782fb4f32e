//! Sparse symmetric matrices.

use std::sync::Arc;

use faer::sparse::SparseColMatRef;
use nalgebra::DMatrix;

use super::Pattern;
use super::pattern::grouped;

/// Row, column and value.
pub type Entry = (usize, usize, f64);

/// Stores only the diagonal and what lies above it. Matrices with one pattern share it.
#[derive(Clone)]
pub struct SymmetricMatrix {
    pattern: Arc<Pattern>,
    values: Vec<f64>,
}

impl SymmetricMatrix {
    pub fn zeros(pattern: Arc<Pattern>) -> Self {
        Self { values: vec![0.0; pattern.rows.len()], pattern }
    }

    /// Entries for the same cell add up. Those below the diagonal are mirror images and skipped.
    pub fn from_entries(size: usize, entries: impl IntoIterator<Item = Entry>) -> Self {
        let mut upper: Vec<Entry> = (0..size).map(|i| (i, i, 0.0)).collect();
        upper.extend(entries.into_iter().filter(|(row, column, _)| row <= column));
        Self::from_upper(size, upper)
    }

    fn from_upper(size: usize, upper: Vec<Entry>) -> Self {
        let (starts, cells) =
            grouped(size, upper.iter().map(|&(row, column, value)| (column, (row, value))));
        drop(upper);
        let (mut pattern, mut values, mut sums) = (Pattern::empty(), Vec::new(), vec![None; size]);
        for column in 0..size {
            for &(row, value) in &cells[starts[column]..starts[column + 1]] {
                if sums[row].is_none() {
                    pattern.rows.push(row as u32);
                }
                *sums[row].get_or_insert(0.0) += value;
            }
            let rows = &mut pattern.rows[values.len()..];
            rows.sort_unstable();
            values.extend(rows.iter().filter_map(|&row| sums[row as usize].take()));
            pattern.end_column();
        }
        Self { pattern: pattern.into(), values }
    }

    pub fn size(&self) -> usize {
        self.pattern.size()
    }

    pub fn pattern(&self) -> &Arc<Pattern> {
        &self.pattern
    }

    pub(super) fn as_faer(&self) -> SparseColMatRef<'_, u32, f64> {
        SparseColMatRef::new(self.pattern.as_faer(), &self.values)
    }

    /// Adds an element matrix, whose cells must exist.
    pub fn add(&mut self, dofs: &[usize], block: &DMatrix<f64>) {
        for (&column, added) in dofs.iter().zip(block.as_slice().chunks(dofs.len())) {
            let cells = self.pattern.cells(column);
            let (rows, values) = (&self.pattern.rows[cells.clone()], &mut self.values[cells]);
            for (&row, value) in dofs.iter().zip(added).filter(|(row, _)| **row <= column) {
                values[rows.partition_point(|&known| (known as usize) < row)] += value;
            }
        }
    }

    /// The pattern grows only if an entry lies outside it.
    pub fn plus(mut self, entries: impl IntoIterator<Item = Entry>) -> Self {
        let mut outside = Vec::new();
        for (row, column, value) in entries.into_iter().filter(|(row, column, _)| row <= column) {
            match self.pattern.position(row, column) {
                Some(position) => self.values[position] += value,
                None => outside.push((row, column, value)),
            }
        }
        if outside.is_empty() { self } else { self.merged(&Self::from_upper(self.size(), outside)) }
    }

    /// The cells of two matrices that have none in common.
    fn merged(&self, other: &Self) -> Self {
        Self::from_columns(self.size(), self.values.len() + other.values.len(), |column| {
            let (mut own, mut others) =
                (self.column(column).peekable(), other.column(column).peekable());
            std::iter::from_fn(move || match (own.peek(), others.peek()) {
                (Some(first), Some(second)) if second.0 < first.0 => others.next(),
                _ => own.next().or_else(|| others.next()),
            })
        })
    }

    /// Each column gives its rows in ascending order, with their values.
    fn from_columns<Column: Iterator<Item = (usize, f64)>>(
        size: usize,
        most_cells: usize,
        column: impl Fn(usize) -> Column,
    ) -> Self {
        let (mut pattern, mut values) = (Pattern::empty(), Vec::with_capacity(most_cells));
        pattern.rows.reserve_exact(most_cells);
        for own in (0..size).map(column) {
            for (row, value) in own {
                pattern.rows.push(row as u32);
                values.push(value);
            }
            pattern.end_column();
        }
        Self { pattern: pattern.into(), values }
    }

    /// The rows and values on and above the diagonal.
    pub fn column(&self, column: usize) -> impl Iterator<Item = (usize, f64)> {
        self.pattern.rows_of(column).zip(self.values[self.pattern.cells(column)].iter().copied())
    }

    /// The stored entries.
    pub fn upper_entries(&self) -> impl Iterator<Item = Entry> {
        (0..self.size())
            .flat_map(|column| self.column(column).map(move |(row, value)| (row, column, value)))
    }

    /// Those of both triangles.
    pub fn entries(&self) -> impl Iterator<Item = Entry> {
        self.upper_entries().flat_map(|(row, column, value)| {
            std::iter::once((row, column, value))
                .chain((row != column).then_some((column, row, value)))
        })
    }

    pub fn diagonal(&self) -> Vec<f64> {
        self.pattern.starts[1..].iter().map(|&end| self.values[end as usize - 1]).collect()
    }

    pub fn is_finite(&self) -> bool {
        self.values.iter().all(|value| value.is_finite())
    }

    pub fn times(&self, vector: &[f64]) -> Vec<f64> {
        self.sums(vector, |product| product)
    }

    /// Σ |aᵢⱼ·xⱼ| for each row.
    pub fn sizes_of_terms(&self, vector: &[f64]) -> Vec<f64> {
        self.sums(vector, f64::abs)
    }

    fn sums(&self, vector: &[f64], term: impl Fn(f64) -> f64) -> Vec<f64> {
        let mut sums = vec![0.0; self.size()];
        for column in 0..self.size() {
            let mut sum = 0.0;
            for (row, value) in self.column(column) {
                sums[row] += term(value * vector[column]);
                sum += term(value * vector[row]);
            }
            // Its own row starts here, so this replaces only the diagonal's term from above.
            sums[column] = sum;
        }
        sums
    }

    /// The rows and columns `kept`, in that order.
    pub fn select(&self, kept: &[usize]) -> Self {
        self.select_where(kept, |_| true)
    }

    /// The same, with zeros in the rows and columns that do not count.
    pub(super) fn select_where(&self, kept: &[usize], counts: impl Fn(usize) -> bool) -> Self {
        let mut positions = vec![None; self.size()];
        for (position, &index) in (0_u32..).zip(kept).filter(|own| counts(*own.1)) {
            positions[index] = Some(position);
        }
        let position = |index: usize| positions[index].map(|position| position as usize);
        if !kept.is_sorted() {
            let moved =
                |(row, column, value): Entry| Some((position(row)?, position(column)?, value));
            return Self::from_entries(kept.len(), self.entries().filter_map(moved));
        }
        Self::from_columns(kept.len(), self.values.len(), |new| {
            let counts = position(kept[new]).is_some();
            let cells = self.column(kept[new]).take(if counts { usize::MAX } else { 0 });
            let cells = cells.filter_map(|(row, value)| Some((position(row)?, value)));
            cells.chain((!counts).then_some((new, 0.0)))
        })
    }

    pub fn to_rows(&self) -> Vec<Vec<f64>> {
        let mut rows = vec![vec![0.0; self.size()]; self.size()];
        self.entries().for_each(|(row, column, value)| rows[row][column] += value);
        rows
    }
}
