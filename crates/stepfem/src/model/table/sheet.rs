//! The layout of a table: its separator, its heads and units, and its decimal mark.

use super::Kind;
use super::heads::{self, REMARK};
use super::rows::{Row, is_blank, is_number, rows, without_decimals};
use crate::basics::DecimalMark;
use crate::basics::number::{Trusted, proves_decimal};
use crate::diagnostic::Cause;
use crate::model::fence::unfenced;

const SEPARATORS: [u8; 4] = [b'\t', b';', b',', b'|'];
/// Titles may stand above the heads.
const MOST_TITLE_LINES: usize = 10;

pub struct Sheet {
    pub kind: Kind,
    /// The rows above the heads.
    pub titles: Vec<Row>,
    pub heads: Vec<String>,
    /// The row below the heads, if it names units.
    pub units: Vec<String>,
    pub rows: Vec<Row>,
    pub trusted: Trusted,
}

impl Sheet {
    pub fn read(text: &str, usual_mark: DecimalMark) -> Result<Self, Cause> {
        let text = &table_text(text)?;
        let titled = SEPARATORS.into_iter().find_map(|separator| {
            let mut rows = rows(text, separator);
            let mut top = rows.iter().take(MOST_TITLE_LINES).enumerate();
            let (position, kind) = top.find_map(|(i, row)| Some((i, kind_of(&row.cells)?)))?;
            let titles: Vec<Row> = rows.drain(..position).collect();
            // A row with an open quote stays, to be refused.
            let heads = if rows[0].has_open_quote { Vec::new() } else { rows.remove(0).cells };
            Some((separator, kind, titles, heads, rows))
        });
        let Some((separator, kind, titles, heads, mut rows)) = titled else {
            check_quotes(&first_separator(text).map_or(Vec::new(), |own| rows(text, own)))?;
            return Err(Cause::NoTable);
        };
        check_quotes(&rows)?;

        let has_numbers = |head: &String| heads::key(kind, head).is_some_and(heads::is_number);
        let has_numbers: Vec<bool> = heads.iter().map(has_numbers).collect();
        if let Some(row) = titles.iter().find(|row| is_data(row, &has_numbers)) {
            return Err(Cause::RowAboveHeads { line: row.line });
        }
        // A row that stands alone is data, so that a word in it is refused by its cell.
        let has_units = rows.len() > 1 && names_units(&rows[0], &has_numbers);
        let units = if has_units { rows.remove(0).cells } else { Vec::new() };

        // A load case named 1.1 says nothing about the decimal mark. A node 7,00 does.
        let has_ids = |head: &String| heads::key(kind, head).is_some_and(heads::is_id);
        let has_ids: Vec<bool> = heads.iter().map(has_ids).collect();
        let ids = || rows.iter().flat_map(|row| cells_in(row, &has_ids));
        let formatted_ids = || ids().filter(|cell| without_decimals(cell).is_some());
        let cells = rows.iter().flat_map(|row| cells_in(row, &has_numbers)).chain(formatted_ids());
        let trusted = trusted_mark(cells, separator, usual_mark);
        Ok(Self { kind, titles, heads, units, rows, trusted })
    }
}

/// Out of its fence, and with line feeds alone.
pub fn table_text(text: &str) -> Result<String, Cause> {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    Ok(unfenced(&text, |block| first_separator(block).is_some())?.into_owned())
}

/// `usual_mark` is that of the spreadsheet, whose copied cells always come with tabs.
pub fn trusted_mark<'a>(
    cells: impl Iterator<Item = &'a String> + Clone,
    separator: u8,
    usual_mark: DecimalMark,
) -> Trusted {
    match ['.', ','].map(|mark| cells.clone().any(|cell| proves_decimal(cell, mark))) {
        [true, true] => Trusted::Neither,
        [false, true] => Trusted::Comma,
        [false, false] if separator == b';' => Trusted::Comma,
        [false, false] if separator != b',' && usual_mark == DecimalMark::Comma => Trusted::Comma,
        _ => Trusted::Point,
    }
}

pub fn first_separator(text: &str) -> Option<u8> {
    SEPARATORS.into_iter().find(|byte| text.as_bytes().contains(byte))
}

pub fn check_quotes(rows: &[Row]) -> Result<(), Cause> {
    let open = rows.iter().find(|row| row.has_open_quote);
    open.map_or(Ok(()), |row| Err(Cause::OpenQuote { line: row.line }))
}

fn cells_in<'a>(row: &'a Row, columns: &'a [bool]) -> impl Iterator<Item = &'a String> + Clone {
    row.cells.iter().zip(columns).filter(|(_, is_meant)| **is_meant).map(|(cell, _)| cell)
}

/// Sorting a sheet may move such a row above the heads. A title has words where numbers belong, or a
/// label before its one number.
fn is_data(row: &Row, has_numbers: &[bool]) -> bool {
    cells_in(row, has_numbers).all(|cell| is_number(cell) || is_blank(cell))
        && row.cells.iter().filter(|cell| is_number(cell)).count() > 1
}

/// A row of units has no number, and it has words where numbers belong, or only the likes of "[-]".
fn names_units(row: &Row, has_numbers: &[bool]) -> bool {
    // "5 kN" is a slip in a row of data.
    let has_figure =
        |cell: &String| cell.trim_start_matches(['-', '+']).starts_with(char::is_numeric);
    !row.cells.iter().any(|cell| is_number(cell))
        && !cells_in(row, has_numbers).any(has_figure)
        && (cells_in(row, has_numbers).any(|cell| !is_blank(cell))
            || row.cells.iter().all(|cell| heads::bare_unit(cell).is_empty()))
}

/// The kind that explains most of the cells, if they have what it cannot do without.
fn kind_of(cells: &[String]) -> Option<Kind> {
    let score = |kind: Kind| {
        let keys: Vec<_> = cells.iter().filter_map(|cell| heads::key(kind, cell)).collect();
        let has = |key| keys.contains(&key);
        let is_enough = match kind {
            Kind::Nodes => has("x"),
            Kind::Elements => (has("start") && has("end")) || (has("nodes") && has("id")),
            Kind::Loads => {
                let is_load = |key: &&str| {
                    ["f", "m", "q", "dT"].iter().any(|start| key.starts_with(start))
                        && *key != "from"
                };
                (has("node") || has("element")) && keys.iter().any(is_load)
            }
        };
        let count = keys.iter().filter(|&&key| key != REMARK).count();
        (is_enough && count >= 2).then_some((count, kind))
    };
    let scores = [Kind::Nodes, Kind::Elements, Kind::Loads].into_iter().filter_map(score);
    scores.max_by_key(|score| score.0).map(|score| score.1)
}
