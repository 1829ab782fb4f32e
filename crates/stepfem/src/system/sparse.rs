//! Sparse symmetric matrices.

use faer::sparse::{SparseColMat, SparseColMatRef, Triplet};

/// Row, column and value.
pub type Entry = (usize, usize, f64);

/// Stores only the diagonal and what lies above it.
#[derive(Clone)]
pub struct SymmetricMatrix(SparseColMat<usize, f64>);

impl SymmetricMatrix {
    /// Entries for the same cell add up. Those below the diagonal are mirror images and skipped.
    pub fn from_entries(size: usize, entries: impl IntoIterator<Item = Entry>) -> Self {
        let mut triplets: Vec<_> = (0..size).map(|i| Triplet::new(i, i, 0.0)).collect();
        let upper = entries.into_iter().filter(|(row, column, _)| row <= column);
        triplets.extend(upper.map(|(row, column, value)| Triplet::new(row, column, value)));
        let matrix = SparseColMat::try_new_from_triplets(size, size, &triplets);
        Self(matrix.expect("every entry lies inside the matrix"))
    }

    pub fn size(&self) -> usize {
        self.0.nrows()
    }

    pub fn upper(&self) -> SparseColMatRef<'_, usize, f64> {
        self.0.as_ref()
    }

    /// The stored entries of both triangles.
    pub fn entries(&self) -> impl Iterator<Item = Entry> {
        self.0.triplet_iter().flat_map(|Triplet { row, col, val: &value }| {
            std::iter::once((row, col, value)).chain((row != col).then_some((col, row, value)))
        })
    }

    pub fn diagonal(&self) -> Vec<f64> {
        // It is always stored, and ends its column.
        (0..self.size()).map(|j| self.0.val_of_col(j).last().copied().unwrap_or(0.0)).collect()
    }

    pub fn times(&self, vector: &[f64]) -> Vec<f64> {
        let mut product = vec![0.0; self.size()];
        for column in 0..self.size() {
            for (row, value) in self.0.row_idx_of_col(column).zip(self.0.val_of_col(column)) {
                product[row] += value * vector[column];
                if row != column {
                    product[column] += value * vector[row];
                }
            }
        }
        product
    }

    /// The rows and columns `kept`, in that order.
    pub fn select(&self, kept: &[usize]) -> Self {
        if kept.iter().copied().eq(0..self.size()) {
            return self.clone();
        }
        let mut positions = vec![None; self.size()];
        for (position, &index) in kept.iter().enumerate() {
            positions[index] = Some(position);
        }
        let moved =
            |(row, column, value): Entry| Some((positions[row]?, positions[column]?, value));
        Self::from_entries(kept.len(), self.entries().filter_map(moved))
    }

    pub fn plus(&self, entries: impl IntoIterator<Item = Entry>) -> Self {
        let mut entries = entries.into_iter().peekable();
        if entries.peek().is_none() {
            return self.clone();
        }
        Self::from_entries(self.size(), self.entries().chain(entries))
    }

    pub fn to_rows(&self) -> Vec<Vec<f64>> {
        let mut rows = vec![vec![0.0; self.size()]; self.size()];
        self.entries().for_each(|(row, column, value)| rows[row][column] += value);
        rows
    }
}

pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).fold(0.0, |sum, (a, b)| sum + a * b)
}

pub fn largest<'a>(values: impl IntoIterator<Item = &'a f64>) -> f64 {
    values.into_iter().fold(0.0, |largest, value| value.abs().max(largest))
}

/// The entries of a vector at `indices`.
pub fn pick(vector: &[f64], indices: &[usize]) -> Vec<f64> {
    indices.iter().map(|&index| vector[index]).collect()
}

/// Values that follow no pattern, so that a vector of them holds some of every motion.
pub fn scatter(index: usize) -> f64 {
    let mut bits = index as u64 + 1;
    for _ in 0..3 {
        bits = bits.wrapping_mul(0x9e37_79b9_7f4a_7c15);
        bits ^= bits >> 29;
    }
    let share = bits as f64 / u64::MAX as f64;
    if bits & 1 == 0 { 0.5 + share } else { -0.5 - share }
}
