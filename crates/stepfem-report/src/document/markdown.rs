//! A document as Markdown, with pipe tables and formulas between dollar signs.

use super::tex::formula;
use super::{Block, Document, Line, Span, Symbol, Tile, is_numeric, visible};

pub fn write(document: &Document) -> String {
    let mut parts = vec![format!("# {}", escape(&document.title))];
    let mut sections = 0;
    for block in &document.blocks {
        parts.push(match block {
            Block::Section(title) => {
                sections += 1;
                format!("## {sections} {}", escape(title))
            }
            Block::Subsection(title) => format!("### {}", escape(title)),
            Block::Paragraph(spans) => paragraph(&line(spans)),
            Block::Table { heads, rows } => table(heads, rows),
            Block::Tile(tile) => matrix(tile),
            // Markdown has no pictures of its own.
            Block::Drawing(_) => continue,
        });
    }
    parts.join("\n\n") + "\n"
}

/// Defuses what would start a list, a rule or a block of code.
fn paragraph(escaped: &str) -> String {
    let escaped = escaped.trim_start();
    let (number, rest) = escaped.split_at(escaped.bytes().take_while(u8::is_ascii_digit).count());
    let marks = if number.is_empty() { ['-', '+'] } else { ['.', ')'] };
    if rest.starts_with(marks) { format!("{number}\\{rest}") } else { escaped.to_owned() }
}

/// The marks that work within a line.
fn escape(text: &str) -> String {
    let letters: Vec<char> = visible(text).collect();
    let mut escaped = String::new();
    for (i, &letter) in letters.iter().enumerate() {
        // Bare addresses and emoji codes are markup too.
        let is_inside_word = letters.get(i + 1).is_some_and(|next| !next.is_whitespace());
        match letter {
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '&' => escaped += "&amp;",
            '.' if letters[..i].ends_with(&['w'; 3]) => escaped += "\\.",
            ':' if is_inside_word => escaped += "\\:",
            _ if "\\`*_{}[]#|$~^!@".contains(letter) => escaped.extend(['\\', letter]),
            _ => escaped.push(letter),
        }
    }
    escaped
}

fn line(spans: &[Span]) -> String {
    spans.iter().map(span).collect()
}

fn span(span: &Span) -> String {
    let is_harmless = |symbol: &Symbol| symbol.index.chars().all(|c| c.is_ascii_alphanumeric());
    match span {
        Span::Text(text) => escape(text),
        Span::Number(number) => number.unicode(),
        Span::Math(symbols) => match &symbols[..] {
            // Renderers differ in what they escape within a formula, so such an id stands beside it.
            [symbol] if !is_harmless(symbol) => {
                let bare = Symbol { index: String::new(), ..symbol.clone() };
                format!("${}$ ({})", formula(&[bare]), escape(&symbol.index))
            }
            _ => format!("${}$", formula(symbols)),
        },
    }
}

fn row(cells: impl Iterator<Item = String>) -> String {
    format!("| {} |", cells.collect::<Vec<_>>().join(" | "))
}

fn table(heads: &[Line], rows: &[Vec<Line>]) -> String {
    let rule = (0..heads.len()).map(|j| if is_numeric(rows, j) { "--:" } else { ":--" }.to_owned());
    let cells = |cells: &[Line]| row(cells.iter().map(|cell| line(cell)));
    let lines = [cells(heads), row(rule)].into_iter().chain(rows.iter().map(|row| cells(row)));
    lines.collect::<Vec<_>>().join("\n")
}

fn matrix(tile: &Tile) -> String {
    let head = |heads: &[Span], i: usize| heads.get(i).cloned().into_iter().collect::<Line>();
    let columns = (0..tile.widths.len()).map(|j| head(&tile.column_heads, j));
    let heads: Vec<Line> = std::iter::once(Vec::new()).chain(columns).collect();
    let rows = tile.rows.iter().enumerate().map(|(i, entries)| {
        let entries = entries.iter().map(|entry| vec![Span::Number(entry.clone())]);
        std::iter::once(head(&tile.row_heads, i)).chain(entries).collect()
    });
    let prefix = tile.prefix.iter().map(span).collect::<Vec<_>>().join(" ");
    let times = if matches!(tile.prefix.last(), Some(Span::Number(_))) { " ×" } else { "" };
    let part =
        tile.part.iter().map(|part| paragraph(&format!("{}: ", escape(part)))).collect::<String>();
    format!("{part}{prefix}{times}\n\n{}", table(&heads, &rows.collect::<Vec<_>>()))
}
