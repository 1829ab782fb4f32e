//! Cutting a matrix into tiles that fit a page.

use std::ops::Range;

use stepfem_catalogue::message;

use super::table::runs;
use super::{Block, Line, Span, text};
use crate::number::{Number, largest};
use crate::wording::Wording;

/// In digits of the matrices' type: the width of the page, and the space between two columns.
const PAGE_WIDTH: f64 = 100.0;
const GAP: f64 = 1.8;
const MOST_ROWS: usize = 40;

pub struct Matrix {
    pub name: Span,
    /// Either list of heads may be empty.
    pub row_heads: Vec<Span>,
    pub column_heads: Vec<Span>,
    pub rows: Vec<Vec<f64>>,
}

pub struct Tile {
    /// What stands before the bracket: the name and the common factor.
    pub prefix: Line,
    /// Which part of the matrix this is, unless it is the whole.
    pub part: Option<String>,
    pub row_heads: Vec<Span>,
    pub column_heads: Vec<Span>,
    /// Of each column, in digits.
    pub widths: Vec<f64>,
    pub rows: Vec<Vec<Number>>,
}

impl Matrix {
    pub fn tiles(&self, wording: &Wording) -> Vec<Block> {
        let exponent = common_exponent(largest(self.rows.iter().flatten()));
        let entry = |value: &f64| Number::new(value / 10f64.powi(exponent), wording.decimal_mark);
        let mut prefix = vec![self.name.clone(), super::math("=")];
        prefix
            .extend((exponent != 0).then(|| Span::Number(Number { digits: "1".into(), exponent })));

        let widths: Vec<f64> = (0..self.rows.first().map_or(0, Vec::len))
            .map(|j| {
                let filled = self.rows.iter().filter(|row| row[j] != 0.0);
                let entries = filled.map(|row| Span::Number(entry(&row[j])).width());
                entries.chain(self.column_heads.get(j).map(Span::width)).fold(2.0, f64::max)
            })
            .collect();
        let margins = prefix.iter().map(Span::width).sum::<f64>()
            + self.row_heads.iter().map(Span::width).fold(0.0, f64::max);
        let column_runs = runs(&widths, GAP, PAGE_WIDTH - margins - 8.0);
        let is_whole = column_runs.len() == 1 && self.rows.len() <= MOST_ROWS;

        let mut blocks = Vec::new();
        let mut has_gaps = false;
        for top in (0..self.rows.len()).step_by(MOST_ROWS) {
            let rows = top..self.rows.len().min(top + MOST_ROWS);
            for columns in &column_runs {
                let values = self.rows[rows.clone()].iter().map(|row| &row[columns.clone()]);
                let is_first = top + columns.start == 0;
                if !is_first && values.clone().flatten().all(|&value| value == 0.0) {
                    has_gaps = true;
                    continue;
                }
                blocks.push(Block::Tile(Tile {
                    prefix: prefix.clone(),
                    part: (!is_whole).then(|| part(&rows, columns, wording)),
                    row_heads: self.row_heads.get(rows.clone()).unwrap_or_default().to_vec(),
                    column_heads: self
                        .column_heads
                        .get(columns.clone())
                        .unwrap_or_default()
                        .to_vec(),
                    widths: widths[columns.clone()].to_vec(),
                    rows: values.map(|row| row.iter().map(entry).collect()).collect(),
                }));
            }
        }
        let note = || Block::Paragraph(vec![text(wording.plain("system.otherEntriesZero"))]);
        blocks.extend(has_gaps.then(note));
        blocks
    }
}

/// A multiple of three, or none where the entries are short without it.
fn common_exponent(largest: f64) -> i32 {
    if !largest.is_normal() || (0.1..1e5).contains(&largest) {
        return 0;
    }
    (3 * (largest.log10() / 3.0).floor() as i32).max(-300)
}

fn part(rows: &Range<usize>, columns: &Range<usize>, wording: &Wording) -> String {
    let [rows, columns] = [rows, columns].map(|run| format!("{}–{}", run.start + 1, run.end));
    wording.plain(message!("system.partOfMatrix", rows, columns))
}
