//! Pasted cells without heads. What they mean follows from where they are pasted.

use serde::Serialize;

use super::rows::{Row, is_blank, is_number, rows};
use super::sheet::{Sheet, check_quotes, first_separator, table_text, trusted_mark};
use crate::basics::number::{Trusted, Unreadable, decimal};
use crate::basics::{DecimalMark, Limit};
use crate::diagnostic::{Cause, Diagnostic};

/// A cell as it was pasted.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct BareCell {
    /// Empty for a dash.
    pub text: String,
    /// Its value, if it is a plain number.
    pub number: Option<f64>,
}

/// Rows of equal length, or none if the text has heads. A blank row between others stays, as an
/// empty one, so that those below it keep their places.
pub fn bare_cells(text: &str, usual_mark: DecimalMark) -> Result<Vec<Vec<BareCell>>, Diagnostic> {
    Limit::Bytes.check(text.len() as f64)?;
    if !matches!(Sheet::read(text, usual_mark), Err(Cause::NoTable)) {
        return Ok(Vec::new());
    }
    let text = table_text(text)?;
    let separator = separator(&text, usual_mark);
    let mut rows = rows(&text, separator);
    check_quotes(&rows)?;
    if separator == b' ' {
        rows.iter_mut().for_each(|row| row.cells.retain(|cell| !cell.is_empty()));
    }
    let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let is_title = |row: &&Row| width > 1 && matches!(&row.cells[..], [only] if !is_number(only));
    rows.drain(..rows.iter().take_while(is_title).count());
    // A spreadsheet copies a block with its empty cells, and those clear what they land on.
    let copied = rows.iter().map(|row| row.width).min().filter(|_| separator == b'\t');
    let width = width.max(copied.unwrap_or(0));
    Limit::Bytes.check(width as f64 * rows.len() as f64)?;

    let trusted = trusted_mark(rows.iter().flat_map(|row| &row.cells), separator, usual_mark);
    let cell = |text: &String| BareCell {
        text: if is_blank(text) { String::new() } else { text.clone() },
        number: decimal(text, trusted).ok(),
    };
    let mut table = Vec::new();
    for row in &rows {
        table.resize((row.line - rows[0].line) as usize, Vec::new());
        let mut cells: Vec<BareCell> = row.cells.iter().map(cell).collect();
        cells.resize(width, BareCell::default());
        table.push(cells);
    }
    Ok(table)
}

/// A single column has none, and a tab stands in for it. Only the usual mark tells whether "4,5" is
/// one number or two.
fn separator(text: &str, usual_mark: DecimalMark) -> u8 {
    let lines = || text.lines().filter(|line| !is_blank(line.trim()));
    let is_column = lines().all(is_number);
    let is_spaced = !is_column && lines().all(|line| line.split_whitespace().all(is_number));
    let has_decimal_commas = usual_mark == DecimalMark::Comma && (is_column || is_spaced);
    // "12,500" is no pair, but the cell of a spreadsheet that groups thousands.
    let is_grouped = |line| decimal(line, Trusted::Point) == Err(Unreadable::Ambiguous);
    let has_groups = is_column && lines().filter(|line| line.contains(',')).all(is_grouped);
    match first_separator(text) {
        Some(separator) if separator != b',' || !(has_decimal_commas || has_groups) => separator,
        _ if is_spaced => b' ',
        _ => b'\t',
    }
}
