//! Cutting a table into parts that fit a page.

use std::ops::Range;

use super::{Block, Line, Span};

/// In digits of the tables' type: the width of the page, and the space between two columns.
pub const PAGE: f64 = 103.0;
pub const GAP: f64 = 2.6;
/// A wider column wraps, down to this width. Every number is narrower.
const WRAPPED: f64 = 17.0;

/// Of each column, in digits.
pub fn widths(heads: &[Line], rows: &[Vec<Line>]) -> Vec<f64> {
    let width = |cell: &Line| cell.iter().map(Span::width).sum::<f64>();
    (0..heads.len())
        .map(|j| rows.iter().map(|row| width(&row[j])).fold(width(&heads[j]), f64::max))
        .collect()
}

/// A table that is too wide goes on below itself, and each part repeats the first column.
pub fn tables(heads: &[Line], rows: &[Vec<Line>]) -> Vec<Block> {
    let least: Vec<f64> = widths(heads, rows).iter().map(|width| width.min(WRAPPED)).collect();
    let runs = runs(&least[1..], GAP, PAGE - least[0] - GAP);
    if runs.len() <= 1 {
        return vec![Block::Table { heads: heads.to_vec(), rows: rows.to_vec() }];
    }
    let part = |run: Range<usize>| {
        let own = |cells: &[Line]| [&cells[..1], &cells[1..][run.clone()]].concat();
        let is_filled = |row: &Vec<Line>| row[1..].iter().any(|cell| !cell.is_empty());
        let rows = rows.iter().map(|row| own(row)).filter(is_filled).collect();
        Block::Table { heads: own(heads), rows }
    };
    runs.into_iter().map(part).collect()
}

/// Runs of columns of about equal length, each within the room.
pub fn runs(widths: &[f64], gap: f64, room: f64) -> Vec<Range<usize>> {
    let fits = |run: &[f64]| run.iter().map(|width| width + gap).sum::<f64>() <= room;
    let longest = (1..=widths.len()).rev().find(|&n| widths.chunks(n).all(fits)).unwrap_or(1);
    let even = widths.len().div_ceil(widths.len().div_ceil(longest).max(1)).max(1);
    let length = if widths.chunks(even).all(fits) { even } else { longest };
    (0..widths.len()).step_by(length).map(|left| left..widths.len().min(left + length)).collect()
}
