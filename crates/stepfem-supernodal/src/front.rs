//! The elimination of one supernode, in a dense matrix over its columns and rows: its front.
//!
//! The front is assembled from the entries of K in those columns, and from the update of each child.
//! Eliminating the columns leaves the Schur complement on the rows, which is its own update.

use crate::dense;
use crate::symbolic::{SupernodalPattern, Supernode};

/// An update of no more entries leaves its memory to a later one. A larger one is packed while it waits.
const REUSED: usize = 1 << 12;

/// Row, column and value of an entry of K, on or below the diagonal.
pub type Entry = (u32, u32, f64);
/// Column by column. Of a square one, only the lower triangle means anything.
pub type Dense = Vec<f64>;

/// What one thread needs for any number of fronts.
pub struct Workspace {
    /// For each row of K in the present front, its place there.
    places: Vec<u32>,
    spare: Vec<Dense>,
}

impl Workspace {
    pub fn new(pattern: &SupernodalPattern) -> Self {
        Self { places: vec![0; pattern.positions.len()], spare: Vec::new() }
    }

    /// Gives the columns of L from the diagonal down, and the update. Each child comes with its rows. None unless every pivot is positive.
    pub fn eliminate(
        &mut self,
        supernode: &Supernode,
        entries: Vec<Entry>,
        children: Vec<(&[u32], Dense)>,
    ) -> Option<(Dense, Dense)> {
        let Supernode { columns, rows, .. } = supernode;
        let (width, rest) = (columns.len(), rows.len());
        let all_rows = columns.clone().chain(rows.iter().map(|&row| row as usize));
        all_rows.zip(0..).for_each(|(row, place)| self.places[row] = place);

        let mut panel = vec![0.0; (width + rest) * width];
        for (row, column, value) in entries {
            panel[(column as usize - columns.start) * (width + rest)
                + self.places[row as usize] as usize] += value;
        }
        let runs: Vec<_> = children.iter().map(|(rows, _)| self.runs(rows)).collect();
        for ((rows, update), runs) in children.iter().zip(&runs) {
            extend_add(&mut panel, 0..width, width + rest, update, rows.len(), runs);
        }

        let mut update =
            if rest * rest <= REUSED { self.spare.pop().unwrap_or_default() } else { Vec::new() };
        if update.len() < rest * rest {
            update = vec![0.0; rest * rest];
        }
        dense::factorise(&mut panel, &mut update[..rest * rest], width)?;
        for ((rows, own), runs) in children.into_iter().zip(&runs) {
            extend_add(&mut update, width..width + rest, rest, &own, rows.len(), runs);
            self.spare.extend((rows.len().pow(2) <= REUSED).then_some(own));
        }
        Some((
            packed(panel, width + rest),
            if rest * rest <= REUSED { update } else { packed(update, rest) },
        ))
    }

    /// A child's rows, as runs that follow each other in the front too.
    fn runs(&self, rows: &[u32]) -> Vec<Run> {
        let mut runs: Vec<Run> = Vec::with_capacity(8);
        for (from, to) in rows.iter().map(|&row| self.places[row as usize] as usize).enumerate() {
            match runs.last_mut().filter(|run| run.to + run.length == to) {
                Some(run) => run.length += 1,
                None => runs.push(Run { from, to, length: 1 }),
            }
        }
        runs
    }
}

#[derive(Clone, Copy)]
struct Run {
    /// Its first row in the child's update, and in the front.
    from: usize,
    to: usize,
    length: usize,
}

/// Adds a child's update of that `size` to the part of the front that has these `columns`. The part
/// starts on the diagonal.
fn extend_add(
    part: &mut [f64],
    columns: std::ops::Range<usize>,
    height: usize,
    update: &[f64],
    size: usize,
    runs: &[Run],
) {
    for (index, run) in runs.iter().enumerate() {
        for column in run.to.max(columns.start)..columns.end.min(run.to + run.length) {
            let skipped = column - run.to;
            let j = run.from + skipped;
            let left_out = if size * size <= REUSED { 0 } else { j * (j + 1) / 2 };
            let source = &update[j * size - left_out..][..size];
            let target = &mut part[(column - columns.start) * height..][..height];
            let own = Run { from: run.from + skipped, to: column, length: run.length - skipped };
            for Run { from, to, length } in
                std::iter::once(own).chain(runs[index + 1..].iter().copied())
            {
                let sums = &mut target[to - columns.start..][..length];
                sums.iter_mut()
                    .zip(&source[from..][..length])
                    .for_each(|(sum, value)| *sum += value);
            }
        }
    }
}

/// Leaves out what lies above the diagonal.
fn packed(mut panel: Dense, height: usize) -> Dense {
    let mut end = 0;
    for j in 0..panel.len() / height {
        panel.copy_within(j * height + j..(j + 1) * height, end);
        end += height - j;
    }
    panel.truncate(end);
    panel.shrink_to_fit();
    panel
}
