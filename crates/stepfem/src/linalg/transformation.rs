//! A square matrix T that is the identity but for a few rows.

use super::SymmetricMatrix;

/// The columns of a row's entries, each with its value.
type Row = [(usize, f64)];

#[derive(Clone, Default)]
pub struct Transformation {
    /// Up to the last row that differs. None stands for a row of the identity.
    rows: Vec<Option<Box<Row>>>,
}

impl Transformation {
    pub fn set_row(&mut self, index: usize, row: Vec<(usize, f64)>) {
        self.rows.resize(self.rows.len().max(index + 1), None);
        self.rows[index] = Some(row.into());
    }

    fn changed_row(&self, index: usize) -> Option<&Row> {
        self.rows.get(index)?.as_deref()
    }

    pub fn keeps(&self, index: usize) -> bool {
        self.changed_row(index).is_none()
    }

    /// The rows that are not those of the identity, ascending.
    pub fn changed(&self) -> impl Iterator<Item = usize> {
        (0..self.rows.len()).filter(|&index| !self.keeps(index))
    }

    pub fn row(&self, index: usize) -> impl Iterator<Item = (usize, f64)> {
        let changed = self.changed_row(index);
        changed.unwrap_or_default().iter().copied().chain(changed.is_none().then_some((index, 1.0)))
    }

    /// T·x.
    pub fn times(&self, x: &[f64]) -> Vec<f64> {
        let entry = |i| self.row(i).fold(0.0, |sum, (j, t)| sum + t * x[j]);
        (0..x.len()).map(entry).collect()
    }

    /// Tᵀ·x.
    pub fn transposed_times(&self, x: &[f64]) -> Vec<f64> {
        let mut product = vec![0.0; x.len()];
        for (i, value) in x.iter().enumerate() {
            self.row(i).for_each(|(j, t)| product[j] += t * value);
        }
        product
    }

    /// The rows and columns `kept` of Tᵀ·A·T. Only the entries that T changes are multiplied.
    pub fn congruent(&self, matrix: &SymmetricMatrix, kept: &[usize]) -> SymmetricMatrix {
        let unchanged = matrix.select_where(kept, |index| self.keeps(index));
        if self.rows.is_empty() {
            return unchanged;
        }
        let mut positions = vec![None; matrix.size()];
        kept.iter().enumerate().for_each(|(position, &index)| positions[index] = Some(position));
        let row = |index| self.row(index).filter_map(|(j, t)| Some((positions[j]?, t)));
        let changed = matrix.entries().filter(|&(i, j, _)| !(self.keeps(i) && self.keeps(j)));
        unchanged.plus(changed.flat_map(|(i, j, value)| {
            row(i).flat_map(move |(k, a)| row(j).map(move |(l, b)| (k, l, a * value * b)))
        }))
    }

    /// How many products that takes, at most.
    pub fn congruence_cost(&self, matrix: &SymmetricMatrix) -> f64 {
        let length = |index| self.changed_row(index).map_or(1, <[_]>::len) as f64;
        let changed = matrix.upper_entries().filter(|&(i, j, _)| !(self.keeps(i) && self.keeps(j)));
        changed.map(|(i, j, _)| length(i) * length(j)).sum()
    }
}
