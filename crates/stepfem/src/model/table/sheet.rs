//! From text to rows of cells: the separator, the line of heads and the decimal mark.

use super::Kind;
use super::heads::{self, REMARK};
use crate::diagnosis::Cause;
use crate::model::number::{Trusted, decimal, proves_decimal};

const SEPARATORS: [u8; 3] = [b'\t', b';', b','];
/// Titles may stand above the heads.
const MOST_TITLE_LINES: usize = 10;

pub struct Row {
    pub line: u64,
    pub cells: Vec<String>,
}

pub struct Sheet {
    pub kind: Kind,
    pub heads: Vec<String>,
    pub rows: Vec<Row>,
    pub trusted: Trusted,
}

impl Sheet {
    /// A table without heads needs to be told its kind.
    pub fn read(text: &str, expected: Option<Kind>) -> Result<Self, Cause> {
        let titled = SEPARATORS.into_iter().find_map(|separator| {
            let mut rows = rows(text, separator);
            let mut top = rows.iter().take(MOST_TITLE_LINES).enumerate();
            let (position, kind) = top.find_map(|(i, row)| Some((i, kind_of(&row.cells)?)))?;
            let heads = rows.drain(..=position).next_back()?.cells;
            Some((separator, kind, heads, rows))
        });
        let bare = || {
            let separator = SEPARATORS.into_iter().find(|byte| text.as_bytes().contains(byte))?;
            let mut rows = rows(text, separator);
            let is_title =
                |row: &&Row| row.cells.iter().filter(|cell| !cell.is_empty()).count() < 2;
            rows.drain(..rows.iter().take_while(is_title).count());
            let is_number = |cell: &String| {
                decimal(cell, Trusted::Comma).is_ok() || decimal(cell, Trusted::Point).is_ok()
            };
            let first = rows.first().filter(|row| row.cells.iter().any(is_number))?;
            let heads = usual_heads(expected?, first.cells.len()).split(' ').map(str::to_owned);
            Some((separator, expected?, heads.collect(), rows))
        };
        let (separator, kind, heads, rows) = titled.or_else(bare).ok_or(Cause::NoTable)?;

        let cells = || rows.iter().flat_map(|row| &row.cells);
        let trusted = match ['.', ','].map(|mark| cells().any(|cell| proves_decimal(cell, mark))) {
            [true, true] => Trusted::Neither,
            [false, true] => Trusted::Comma,
            [false, false] if separator == b';' => Trusted::Comma,
            _ => Trusted::Point,
        };
        Ok(Self { kind, heads, rows, trusted })
    }
}

/// Without the empty ones.
fn rows(text: &str, separator: u8) -> Vec<Row> {
    let mut builder = csv::ReaderBuilder::new();
    builder.delimiter(separator).has_headers(false).flexible(true).trim(csv::Trim::All);
    // The reader's own count of lines leaves out the blank ones before a record.
    let mut counted = (0, 1);
    let mut line_at = |byte: usize| {
        let start = text.len() - text[byte..].trim_start_matches(['\r', '\n']).len();
        counted = (start, counted.1 + text[counted.0..start].matches('\n').count() as u64);
        counted.1
    };
    let records = builder.from_reader(text.as_bytes()).into_records().flatten();
    let rows = records.map(|record| {
        let mut cells: Vec<String> = record.iter().map(str::to_owned).collect();
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
        Row { line: line_at(record.position().map_or(0, |at| at.byte() as usize)), cells }
    });
    rows.filter(|row| !row.cells.is_empty()).collect()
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

fn usual_heads(kind: Kind, count: usize) -> &'static str {
    match (kind, count) {
        (Kind::Nodes, 2) => "x y",
        (Kind::Nodes, _) => "id x y",
        (Kind::Elements, 2) => "start end",
        (Kind::Elements, _) => "id start end type section hinges",
        (Kind::Loads, _) => "node fx fy mz case",
    }
}
