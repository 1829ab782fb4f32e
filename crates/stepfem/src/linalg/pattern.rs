//! Which cells of a sparse symmetric matrix are stored: the diagonal and some of those above it.

use std::ops::Range;

use faer::sparse::SymbolicSparseColMatRef;

/// Compressed sparse columns, with ascending rows. The diagonal ends each column.
#[derive(Clone)]
pub struct Pattern {
    pub(super) starts: Vec<u32>,
    pub(super) rows: Vec<u32>,
}

/// A counting sort of items into numbered groups. Gives where each group starts, and the items.
pub(super) fn grouped<T: Copy + Default>(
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

impl Pattern {
    /// With a cell for each pair of DOFs that some row of the connectivity table holds.
    pub fn new(size: usize, connectivity: &[&[usize]]) -> Self {
        let numbered = connectivity.iter().zip(0_u32..);
        let (starts, users) =
            grouped(size, numbered.flat_map(|(dofs, i)| dofs.iter().map(move |&dof| (dof, i))));
        let (mut pattern, mut last_seen) = (Self::empty(), vec![0; size]);
        for column in 0..size {
            let first = pattern.rows.len();
            for &user in &users[starts[column]..starts[column + 1]] {
                for &row in connectivity[user as usize] {
                    if row < column && std::mem::replace(&mut last_seen[row], column) != column {
                        pattern.rows.push(row as u32);
                    }
                }
            }
            pattern.rows[first..].sort_unstable();
            pattern.rows.push(column as u32);
            pattern.end_column();
        }
        pattern.rows.shrink_to_fit();
        pattern
    }

    /// With one row and column for each run of this one's. `starts` holds where each begins, and then the size.
    pub fn of_groups(&self, starts: &[u32]) -> Self {
        let mut group_of = Vec::with_capacity(self.size());
        (0..)
            .zip(&starts[1..])
            .for_each(|(group, &end): (u32, _)| group_of.resize(end as usize, group));
        let (mut groups, mut last_seen) = (Self::empty(), vec![u32::MAX; starts.len()]);
        for (group, ends) in (0..).zip(starts.windows(2)) {
            let first = groups.rows.len();
            for &row in &self.rows
                [self.starts[ends[0] as usize] as usize..self.starts[ends[1] as usize] as usize]
            {
                let other = group_of[row as usize];
                if std::mem::replace(&mut last_seen[other as usize], group) != group {
                    groups.rows.push(other);
                }
            }
            groups.rows[first..].sort_unstable();
            groups.end_column();
        }
        groups
    }

    /// Without any column yet.
    pub(super) fn empty() -> Self {
        Self { starts: vec![0], rows: Vec::new() }
    }

    pub(super) fn end_column(&mut self) {
        self.starts.push(self.rows.len() as u32);
    }

    pub fn size(&self) -> usize {
        self.starts.len() - 1
    }

    /// The positions of a column's cells among all.
    pub(super) fn cells(&self, column: usize) -> Range<usize> {
        self.starts[column] as usize..self.starts[column + 1] as usize
    }

    pub fn rows_of(&self, column: usize) -> impl Iterator<Item = usize> {
        self.rows[self.cells(column)].iter().map(|&row| row as usize)
    }

    pub(super) fn position(&self, row: usize, column: usize) -> Option<usize> {
        let cells = self.cells(column);
        Some(cells.start + self.rows[cells].binary_search(&(row as u32)).ok()?)
    }

    pub(super) fn as_faer(&self) -> SymbolicSparseColMatRef<'_, u32> {
        let size = self.size();
        SymbolicSparseColMatRef::new_checked(size, size, &self.starts, None, &self.rows)
    }
}
