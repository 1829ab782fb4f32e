//! A document that knows nothing of its format. All its text is plain: only a writer adds markup,
//! and each escapes every piece of text, whoever wrote it.

mod html;
mod latex;
pub mod letters;
mod markdown;
mod matrix;
mod table;
pub mod tex;

use serde::Deserialize;

use crate::number::Number;
pub use matrix::Matrix;
use matrix::Tile;
pub use table::tables;

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum DocumentFormat {
    Latex,
    Markdown,
    Html,
}

pub struct Document {
    pub title: String,
    /// Its code, such as `de`.
    pub language: String,
    pub blocks: Vec<Block>,
}

pub enum Block {
    Section(String),
    Subsection(String),
    Paragraph(Line),
    Table { heads: Vec<Line>, rows: Vec<Vec<Line>> },
    Tile(Tile),
    Drawing(Drawing),
}

pub type Line = Vec<Span>;

#[derive(Clone, PartialEq)]
pub enum Span {
    Text(String),
    Number(Number),
    Math(Vec<Symbol>),
}

/// A letter or an operator. Its index may be a user's id.
#[derive(Clone, Default, PartialEq)]
pub struct Symbol {
    pub letter: String,
    pub index: String,
    pub power: String,
    pub is_bold: bool,
    pub is_primed: bool,
}

impl Symbol {
    pub fn new(letter: &str, index: &str) -> Self {
        Self { letter: letter.to_owned(), index: index.to_owned(), ..Self::default() }
    }
}

/// In points, with y upwards from the lower left corner.
pub struct Drawing {
    pub caption: String,
    pub size: [f64; 2],
    pub shapes: Vec<Shape>,
}

pub enum Shape {
    Stroke { ends: [[f64; 2]; 2], width: f64 },
    Dot { at: [f64; 2], is_hollow: bool },
    Label { at: [f64; 2], text: Span },
}

impl Document {
    pub fn write(&self, format: DocumentFormat) -> String {
        match format {
            DocumentFormat::Latex => latex::write(self),
            DocumentFormat::Markdown => markdown::write(self),
            DocumentFormat::Html => html::write(self),
        }
    }
}

pub fn text(text: impl Into<String>) -> Span {
    Span::Text(text.into())
}

/// Symbols between spaces, such as `*T^T *k_e'`: `*` is bold, `_` lowers, `^` raises, `'` primes.
pub fn math(formula: &str) -> Span {
    let symbol = |word: &str| {
        let bare = word.trim_start_matches('*').trim_end_matches('\'');
        let (bare, power) = bare.split_once('^').unwrap_or((bare, ""));
        let (letter, index) = bare.split_once('_').unwrap_or((bare, ""));
        let (is_bold, is_primed) = (word.starts_with('*'), word.ends_with('\''));
        Symbol { power: power.to_owned(), is_bold, is_primed, ..Symbol::new(letter, index) }
    };
    let symbols: Vec<Symbol> = formula.split(' ').map(symbol).collect();
    // The writers do not escape letters and powers, and a formula may come from a translation.
    let is_sign = |sign: char| sign.is_alphanumeric() || "=+−/()".contains(sign);
    let is_sound = |own: &Symbol| {
        !own.letter.is_empty() && own.letter.chars().chain(own.power.chars()).all(is_sign)
    };
    if symbols.iter().all(is_sound) { Span::Math(symbols) } else { text(formula) }
}

/// Text with formulas between dollar signs. It never holds anything that a user wrote.
pub fn prose(sentence: &str) -> Line {
    let span = |(i, part)| if i % 2 == 0 { text(part) } else { math(part) };
    sentence.split('$').enumerate().filter(|(_, part)| !part.is_empty()).map(span).collect()
}

/// Line breaks and other invisible controls, which could steer a format or a terminal, become spaces.
pub fn visible(text: &str) -> impl Iterator<Item = char> {
    let steers =
        |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.chars().map(move |letter| if steers(letter) { ' ' } else { letter })
}

/// Whether a column holds numbers, which stand flush right.
fn is_numeric(rows: &[Vec<Line>], column: usize) -> bool {
    rows.iter().all(|row| matches!(row[column][..], [] | [Span::Number(_)]))
}

impl Span {
    /// A generous estimate of the printed width, in digits.
    pub fn width(&self) -> f64 {
        match self {
            Self::Text(text) => tex::width(text),
            Self::Number(number) => {
                let minus = if number.digits.starts_with('-') { 0.6 } else { 0.0 };
                number.unicode().chars().count() as f64 + minus
            }
            Self::Math(symbols) => {
                let width =
                    |s: &Symbol| 1.7 * s.letter.chars().count() as f64 + 0.8 * tex::width(&s.index);
                symbols.iter().map(width).sum()
            }
        }
    }
}
