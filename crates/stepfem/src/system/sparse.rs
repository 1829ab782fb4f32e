//! Sparse symmetric matrices.

use std::ops::Range;
use std::rc::Rc;

use faer::sparse::{SparseColMatRef, SymbolicSparseColMatRef};
use nalgebra::DMatrix;

/// Row, column and value.
pub type Entry = (usize, usize, f64);

/// Stores only the diagonal and what lies above it. Copies share their memory.
#[derive(Clone)]
pub struct SymmetricMatrix(Rc<Columns>);

/// Column after column, with ascending rows. The diagonal is always stored, and ends its column.
#[derive(Clone)]
struct Columns {
    starts: Vec<usize>,
    rows: Vec<usize>,
    values: Vec<f64>,
}

impl Columns {
    fn new() -> Self {
        Self { starts: vec![0], rows: Vec::new(), values: Vec::new() }
    }

    fn of(&self, column: usize) -> Range<usize> {
        self.starts[column]..self.starts[column + 1]
    }
}

/// Sorts items into numbered groups, and gives where each group starts.
fn grouped<T: Copy + Default>(
    count: usize,
    items: impl Iterator<Item = (usize, T)> + Clone,
) -> (Vec<usize>, Vec<T>) {
    let mut starts = vec![0; count + 1];
    items.clone().for_each(|(group, _)| starts[group + 1] += 1);
    (0..count).for_each(|group| starts[group + 1] += starts[group]);
    let (mut next, mut sorted) = (starts.clone(), vec![T::default(); starts[count]]);
    items.for_each(|(group, item)| {
        sorted[next[group]] = item;
        next[group] += 1;
    });
    (starts, sorted)
}

impl SymmetricMatrix {
    /// With a cell for each pair of DOFs that some row of the incidence table holds.
    pub fn zeros(size: usize, incidences: &[&[usize]]) -> Self {
        let uses = incidences
            .iter()
            .enumerate()
            .flat_map(|(i, dofs)| dofs.iter().map(move |&dof| (dof, i)));
        let (starts, users) = grouped(size, uses);
        let (mut matrix, mut last_seen) = (Columns::new(), vec![0; size]);
        for column in 0..size {
            for &user in &users[starts[column]..starts[column + 1]] {
                for &row in incidences[user] {
                    if row < column && std::mem::replace(&mut last_seen[row], column) != column {
                        matrix.rows.push(row);
                    }
                }
            }
            matrix.rows[matrix.starts[column]..].sort_unstable();
            matrix.rows.push(column);
            matrix.starts.push(matrix.rows.len());
        }
        matrix.values = vec![0.0; matrix.rows.len()];
        Self(Rc::new(matrix))
    }

    /// Adds an element matrix, whose cells must exist.
    pub fn add(&mut self, dofs: &[usize], block: &DMatrix<f64>) {
        let matrix = Rc::make_mut(&mut self.0);
        for (j, &column) in dofs.iter().enumerate() {
            let cells = matrix.of(column);
            let (rows, values) = (&matrix.rows[cells.clone()], &mut matrix.values[cells]);
            for (i, &row) in dofs.iter().enumerate().filter(|(_, row)| **row <= column) {
                values[rows.partition_point(|&known| known < row)] += block[(i, j)];
            }
        }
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
        let (mut matrix, mut sums) = (Columns::new(), vec![None; size]);
        for column in 0..size {
            for &(row, value) in &cells[starts[column]..starts[column + 1]] {
                if sums[row].is_none() {
                    matrix.rows.push(row);
                }
                *sums[row].get_or_insert(0.0) += value;
            }
            let rows = &mut matrix.rows[matrix.starts[column]..];
            rows.sort_unstable();
            matrix.values.extend(rows.iter().filter_map(|&row| sums[row].take()));
            matrix.starts.push(matrix.rows.len());
        }
        Self(Rc::new(matrix))
    }

    pub fn size(&self) -> usize {
        self.0.starts.len() - 1
    }

    pub fn upper(&self) -> SparseColMatRef<'_, usize, f64> {
        let (size, matrix) = (self.size(), &*self.0);
        let pattern =
            SymbolicSparseColMatRef::new_checked(size, size, &matrix.starts, None, &matrix.rows);
        SparseColMatRef::new(pattern, &matrix.values)
    }

    /// The rows and values on and above the diagonal.
    pub fn column(&self, column: usize) -> impl Iterator<Item = (usize, f64)> {
        let cells = self.0.of(column);
        self.0.rows[cells.clone()].iter().copied().zip(self.0.values[cells].iter().copied())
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
        self.0.starts[1..].iter().map(|&end| self.0.values[end - 1]).collect()
    }

    pub fn times(&self, vector: &[f64]) -> Vec<f64> {
        let mut product = vec![0.0; self.size()];
        for column in 0..self.size() {
            let mut sum = 0.0;
            for (row, value) in self.column(column) {
                product[row] += value * vector[column];
                sum += value * vector[row];
            }
            // Its own row starts here, so this replaces only the diagonal's term from above.
            product[column] = sum;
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
        if !kept.is_sorted() {
            let moved =
                |(row, column, value): Entry| Some((positions[row]?, positions[column]?, value));
            return Self::from_entries(kept.len(), self.entries().filter_map(moved));
        }
        let mut matrix = Columns::new();
        matrix.rows.reserve_exact(self.0.rows.len());
        matrix.values.reserve_exact(self.0.rows.len());
        for &column in kept {
            for (row, value) in
                self.column(column).filter_map(|(row, value)| Some((positions[row]?, value)))
            {
                matrix.rows.push(row);
                matrix.values.push(value);
            }
            matrix.starts.push(matrix.rows.len());
        }
        Self(Rc::new(matrix))
    }

    pub fn plus(&self, entries: impl IntoIterator<Item = Entry>) -> Self {
        let mut entries = entries.into_iter().peekable();
        if entries.peek().is_none() {
            return self.clone();
        }
        Self::from_entries(self.size(), self.upper_entries().chain(entries))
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
