//! A document as LaTeX, with only the packages that every installation has.

use super::table::{GAP, PAGE, widths};
use super::tex::{escape, escape_within, formula};
use super::{Block, Document, Drawing, Line, Shape, Span, Tile, is_numeric};

/// In points: a digit of the tables' type.
const DIGIT: f64 = 4.65;
/// In digits. A row cannot break across pages, so a longer text in a cell is cut off.
const LONGEST_CELL: f64 = 300.0;

pub fn write(document: &Document) -> String {
    let mut tex = include_str!("preamble.tex").to_owned();
    tex += &format!("{{\\LARGE\\bfseries {}\\par}}\n", escape(&document.title));
    let mut follows_matrix = false;
    for block in &document.blocks {
        // Small matrices share a line.
        let is_matrix = matches!(block, Block::Tile(Tile { part: None, .. }));
        if !(is_matrix && follows_matrix) {
            tex.push('\n');
        }
        follows_matrix = is_matrix;
        tex += &match block {
            Block::Section(title) => format!("\\section{{{}}}", escape(title)),
            Block::Subsection(title) => format!("\\subsection*{{{}}}", escape(title)),
            Block::Paragraph(spans) => line(spans, f64::INFINITY),
            Block::Table { heads, rows } => table(heads, rows),
            Block::Tile(tile) => matrix(tile),
            Block::Drawing(drawing) => picture(drawing),
        };
        tex.push('\n');
    }
    tex + "\n\\end{document}\n"
}

fn line(spans: &[Span], room: f64) -> String {
    let written = |span: &Span| match span {
        Span::Text(text) => escape_within(text, room),
        _ => format!("${}$", in_math(span)),
    };
    spans.iter().map(written).collect()
}

fn in_math(span: &Span) -> String {
    match span {
        Span::Text(text) => format!("\\text{{{}}}", escape(text)),
        Span::Number(number) => number.tex(),
        Span::Math(symbols) => formula(symbols),
    }
}

fn joined<T>(items: &[T], write: impl Fn(&T) -> String, between: &str) -> String {
    items.iter().map(write).collect::<Vec<_>>().join(between)
}

fn table(heads: &[Line], rows: &[Vec<Line>]) -> String {
    let widths = widths(heads, rows);
    // The widest columns wrap, at the greatest width with which the table fits.
    let total = |limit: f64| widths.iter().map(|width| width.min(limit) + GAP).sum::<f64>();
    let limit = (1..PAGE as u32).rev().map(f64::from).find(|&limit| total(limit) <= PAGE);
    let limit = limit.unwrap_or(PAGE);
    // With every width given, one run of LaTeX is enough to line up the heads.
    let column = |j: usize| match (widths[j] > limit, is_numeric(rows, j)) {
        (true, _) => format!("P{{{:.0}pt}}", limit * DIGIT),
        (false, true) => format!("w{{r}}{{{:.0}pt}}", widths[j] * DIGIT),
        (false, false) => format!("w{{l}}{{{:.0}pt}}", widths[j] * DIGIT),
    };
    let columns: String = (0..heads.len()).map(column).collect();
    let row = |cells: &[Line]| joined(cells, |cell| line(cell, LONGEST_CELL), " & ") + " \\\\\n";
    format!(
        "{{\\small\\begin{{longtable}}{{{columns}}}\n\\hline\n{}\\hline\n\\endhead\n\\hline\n\\endfoot\n{}\\end{{longtable}}}}",
        row(heads),
        joined(rows, |cells| row(cells), ""),
    )
}

fn matrix(tile: &Tile) -> String {
    let columns = joined(&tile.widths, |width| format!("w{{r}}{{{:.0}pt}}", width * DIGIT), "");
    let rows = joined(&tile.rows, |row| joined(row, |entry| entry.tex(), " & "), " \\\\\n");
    let part = tile.part.iter().map(|part| format!("{{\\small {}}}\\\\*\n", escape(part)));
    format!(
        "{}\\headedmatrix{{{}}}{{{columns}}}\n{{{}}}\n{{{rows}}}\n{{{}}}",
        part.collect::<String>(),
        joined(&tile.prefix, in_math, " "),
        joined(&tile.column_heads, in_math, " & "),
        joined(&tile.row_heads, in_math, " \\\\ "),
    )
}

fn picture(drawing: &Drawing) -> String {
    let shape = |shape: &Shape| {
        let ([x, y], content) = match shape {
            Shape::Stroke { ends: [from, to], width } => {
                let (dx, dy) = (to[0] - from[0], to[1] - from[1]);
                let (angle, length) = (dy.atan2(dx).to_degrees(), dx.hypot(dy));
                (from, format!("\\stroke{{{angle:.2}}}{{{length:.2}}}{{{width}}}"))
            }
            Shape::Dot { at, is_hollow: true } => (at, "\\hinge".to_owned()),
            Shape::Dot { at, is_hollow: false } => (at, "\\circle*{4}".to_owned()),
            Shape::Label { at, text } => {
                (at, format!("\\makebox(0,0){{\\footnotesize ${}$}}", in_math(text)))
            }
        };
        format!("\\put({x:.1},{y:.1}){{{content}}}\n")
    };
    let [width, height] = drawing.size;
    format!(
        "\\parbox{{\\linewidth}}{{\\centering\\begin{{picture}}({width:.0},{height:.0})\n{}\\end{{picture}}\\\\\n{{\\small {}}}}}",
        joined(&drawing.shapes, shape, ""),
        escape(&drawing.caption),
    )
}
