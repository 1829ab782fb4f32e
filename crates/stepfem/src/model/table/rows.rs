//! From text to rows of cells.

use crate::basics::number::{Trusted, decimal};

pub struct Row {
    pub line: u64,
    /// Up to the last that is not empty.
    pub cells: Vec<String>,
    /// With the empty cells at its end.
    pub width: usize,
    /// Whether a stray quote has joined cells or rows.
    pub has_open_quote: bool,
}

/// What stands in a cell for no value: nothing, or dashes.
pub fn is_blank(cell: &str) -> bool {
    cell.chars().all(|letter| matches!(letter, '-' | '–' | '—' | ':'))
}

pub fn is_number(cell: &str) -> bool {
    decimal(cell, Trusted::Comma).is_ok() || decimal(cell, Trusted::Point).is_ok()
}

/// A spreadsheet may format 7 as 7.0, 7,00 or 7E+00. With three zeros, the mark could group thousands.
pub fn without_decimals(cell: &str) -> Option<i64> {
    if cell.contains("E+") {
        let is_whole = |number: &f64| number.fract() == 0.0 && number.abs() < 1e15;
        return decimal(cell, Trusted::Neither).ok().filter(is_whole).map(|number| number as i64);
    }
    [".0", ".00", ",0", ",00"].iter().find_map(|zeros| cell.strip_suffix(zeros))?.parse().ok()
}

/// Without the blank ones. Lines must end in a line feed.
pub fn rows(text: &str, separator: u8) -> Vec<Row> {
    let mut builder = csv::ReaderBuilder::new();
    let mut reader =
        builder.delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let (mut record, mut rows) = (csv::StringRecord::new(), Vec::new());
    let (mut start, mut line) = (0, 1);
    while reader.read_record(&mut record).unwrap_or(false) {
        let end = reader.position().byte() as usize;
        let source = text.get(start..end).unwrap_or_default();
        let own = source.trim_start_matches('\n');
        let mut cells: Vec<String> = record.iter().map(tidy).collect();
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
        if !cells.iter().all(|cell| is_blank(cell)) {
            let has_open_quote = has_open_quote(own, &record, separator.into());
            rows.push(Row {
                line: line + (source.len() - own.len()) as u64,
                cells,
                width: record.len(),
                has_open_quote,
            });
        }
        (start, line) = (end, line + source.matches('\n').count() as u64);
    }
    rows
}

/// The reader leaves the quotes on a cell that starts with a space.
fn tidy(cell: &str) -> String {
    let unquoted = || cell.strip_prefix(' ')?.trim().strip_prefix('"')?.strip_suffix('"');
    match crate::model::names::trimmed(unquoted().unwrap_or(cell)) {
        "null" | "NULL" => String::new(),
        text => text.to_owned(),
    }
}

/// The reader takes any quote that opens a cell, and runs on to the next quote or the end.
fn has_open_quote(source: &str, record: &csv::StringRecord, separator: char) -> bool {
    let is_unpaired = source.matches('"').count() % 2 == 1;
    let mut rest = source;
    record.iter().map(str::trim_end).filter(|cell| cell.contains([separator, '\n'])).any(|cell| {
        let quoted = format!("\"{}", cell.replace('"', "\"\""));
        let after = rest.split_once(&quoted).map(|(_, after)| after.trim_start());
        rest = after.and_then(|after| after.strip_prefix('"')).unwrap_or_default();
        let is_closed = after.is_some_and(|after| after.starts_with('"'));
        // Two ditto marks close each other, and hold as much as a row between them.
        let holds_a_row = cell.matches(separator).count() >= (record.len() - 1).max(1)
            && cell.split([separator, '\n']).any(is_number);
        if cell.contains('\n') { !is_closed || holds_a_row } else { !is_closed && is_unpaired }
    })
}
