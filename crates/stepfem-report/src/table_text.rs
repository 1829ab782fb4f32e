//! A table on screen as CSV or LaTeX text.

use serde::Deserialize;
use stepfem::teaching::DecimalMark;

use crate::document::tex::escape;
use crate::number::{Number, RAISED};
use crate::spreadsheet::{Cell, csv};

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum TableFormat {
    Csv,
    Latex,
}

/// Texts are as the page writes them, with `_{…}` around an index and `^(…)` around a power.
#[derive(Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Table {
    pub heads: Vec<String>,
    pub rows: Vec<Vec<Cell>>,
}

pub fn table_text(table: &Table, format: TableFormat, mark: DecimalMark) -> String {
    match format {
        TableFormat::Csv => spreadsheet(table, mark),
        TableFormat::Latex => tabular(table, mark),
    }
}

/// A unit that all numbers of a column share moves into its head, so that they are numbers.
fn spreadsheet(table: &Table, mark: DecimalMark) -> String {
    let flat = |text: &str| Cell::Text(marked(text, str::to_owned, [["_", ""], ["^", ""]]));
    let unit = |j: usize| {
        let column = table.rows.iter().filter_map(|row| row.get(j));
        // The unit in the head would also seem to hold for a ratio such as 1 : 2.
        let is_other = |cell: &Cell| {
            matches!(cell, Cell::Text(text) if text.contains(|c: char| c.is_ascii_digit()))
                && quantity(cell, mark).is_none()
        };
        if column.clone().any(is_other) {
            return "";
        }
        let cells = column.filter_map(|cell| quantity(cell, mark));
        let mut units = cells.filter(|&(value, unit)| value != 0.0 || !unit.is_empty());
        let first = units.next().map_or("", |own| own.1);
        if units.all(|own| own.1 == first) { first } else { "" }
    };
    let units: Vec<&str> = (0..table.heads.len()).map(unit).collect();
    let heads = table.heads.iter().zip(&units).map(|(head, unit)| match *unit {
        "" => flat(head),
        _ => flat(&format!("{head} [{unit}]")),
    });
    let cell = |(cell, shared): (&Cell, &&str)| match (cell, quantity(cell, mark)) {
        (_, Some((value, unit))) if unit.is_empty() || unit == *shared => Cell::Number(value),
        (Cell::Text(text), _) => flat(text),
        (Cell::Number(value), _) => Cell::Number(*value),
    };
    let rows = table.rows.iter().map(|row| row.iter().zip(&units).map(cell).collect());
    csv(std::iter::once(heads.collect()).chain(rows), mark)
}

/// The number and the unit of a cell such as `−2,8·10⁵ kN`, if it holds nothing else.
fn quantity(cell: &Cell, mark: DecimalMark) -> Option<(f64, &str)> {
    let text = match cell {
        Cell::Number(value) => return Some((*value, "")),
        Cell::Text(text) => text.trim(),
    };
    let is_numeral =
        |c: char| c.is_ascii_digit() || RAISED.contains(&c) || "+−.,·⁻\u{202f}".contains(c);
    let (number, unit) = text.split_at(text.find(|c| !is_numeral(c)).unwrap_or(text.len()));
    let is_apart = unit.is_empty()
        || number.ends_with('\u{202f}')
        || unit.starts_with([' ', '\u{a0}', '%', '°']);
    let unit = unit.trim();
    if !is_apart || unit.contains(|c: char| c.is_ascii_digit() || c.is_whitespace()) {
        return None;
    }
    let lower = |c: char| match c {
        '−' | '⁻' => '-',
        _ => RAISED.iter().position(|&digit| digit == c).map_or(c, |i| char::from(b'0' + i as u8)),
    };
    let power = number.find(|c| c == '⁻' || RAISED.contains(&c)).unwrap_or(number.len());
    let (digits, power) = number.split_at(power);
    let digits = match digits.strip_suffix("10") {
        _ if power.is_empty() => format!("{digits}e0"),
        Some(sign @ ("" | "+" | "−")) => format!("{sign}1e"),
        factor => format!("{}e", factor?.strip_suffix('·')?),
    };
    let plain: String =
        digits.chars().chain(power.chars()).filter(|&c| c != '\u{202f}').map(lower).collect();
    let is_foreign = plain.contains(if mark == DecimalMark::Comma { '.' } else { ',' });
    let value: f64 = plain.replace(',', ".").parse().ok().filter(|_| !is_foreign)?;
    value.is_finite().then_some((value, unit))
}

fn tabular(table: &Table, mark: DecimalMark) -> String {
    let words =
        |text: &str| marked(text, escape, [["\\textsubscript{", "}"], ["\\textsuperscript{", "}"]]);
    let cell = |cell: &Cell| match cell {
        Cell::Text(text) => words(text),
        Cell::Number(value) => format!("${}$", Number::new(*value, mark).tex()),
    };
    let line = |cells: Vec<String>| format!("  {} \\\\\n", cells.join(" & "));
    let rows = table.rows.iter().map(|row| line(row.iter().map(cell).collect()));
    format!(
        "\\begin{{tabular}}{{l{}}}\n  \\hline\n{}  \\hline\n{}  \\hline\n\\end{{tabular}}\n",
        "r".repeat(table.heads.len().saturating_sub(1)),
        line(table.heads.iter().map(|head| words(head)).collect()),
        rows.collect::<String>(),
    )
}

/// Writes all text with `write`, and puts each index and each power between its pair of marks.
fn marked(mut text: &str, write: fn(&str) -> String, marks: [[&str; 2]; 2]) -> String {
    let mut written = String::new();
    loop {
        let found =
            [("_{", '}'), ("^(", ')')].into_iter().zip(marks).filter_map(|(signs, marks)| {
                let (before, rest) = text.split_once(signs.0)?;
                Some((before, rest.split_once(signs.1)?, marks))
            });
        let Some((before, (inner, rest), [open, close])) = found.min_by_key(|own| own.0.len())
        else {
            return written + &write(text);
        };
        written += &format!("{}{open}{}{close}", write(before), write(inner));
        text = rest;
    }
}
