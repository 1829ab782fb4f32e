//! An expression in LaTeX and in the languages of programs.

use stepfem::teaching::DecimalMark;

use super::expression::Expression::{self, Binary, Call, Name, Negative, Number, Text};
use super::names::Names;
use crate::document::{letters, tex};
use crate::number::{self, in_full};

pub struct Dialect {
    power: &'static str,
    /// What stands before the names of functions.
    library: &'static str,
    unknown: &'static str,
}

pub const NUMPY: Dialect = Dialect { power: "**", library: "np.", unknown: "np.nan" };
pub const MATLAB: Dialect = Dialect { power: "^", library: "", unknown: "NaN" };

impl Expression {
    /// In brackets if it binds less tightly than `rank`. No text reaches the code as it is.
    pub fn code(&self, dialect: &Dialect, names: &Names, rank: u8) -> String {
        let code = match self {
            Number(value) => in_full(*value),
            Name(letter, index) => match names.get(*letter, index) {
                Some(name) => name.to_owned(),
                None => format!("{}pi", dialect.library),
            },
            Negative(inner) => format!("-{}", inner.code(dialect, names, 2)),
            Call(name, inner) => {
                let name = if *name == "ln" { "log" } else { name };
                format!("{}{name}({})", dialect.library, inner.code(dialect, names, 0))
            }
            Binary(left, '^', right) => {
                [left, right].map(|part| part.code(dialect, names, 4)).join(dialect.power)
            }
            Binary(left, operator, right) => {
                let rank = self.rank();
                format!(
                    "{}{operator}{}",
                    left.code(dialect, names, rank),
                    right.code(dialect, names, (rank + 1).max(2))
                )
            }
            Text(_) => dialect.unknown.to_owned(),
        };
        if self.rank() < rank { format!("({code})") } else { code }
    }

    pub fn latex(&self, mark: DecimalMark, rank: u8) -> String {
        let part = |part: &Self, rank| part.latex(mark, rank);
        let latex = match self {
            Number(value) => {
                let text = mark.written(&in_full(*value));
                let (digits, exponent) = text.split_once('e').unwrap_or((&text, "0"));
                number::Number { digits: digits.into(), exponent: exponent.parse().unwrap_or(0) }
                    .tex()
            }
            Name(letter, index) => {
                let as_text = |text: &str| format!("\\text{{{}}}", tex::escape(text));
                let letter = match letters::command(*letter) {
                    Some(name) => format!("\\{name}"),
                    None if letter.is_ascii() => letter.to_string(),
                    None => as_text(&letter.to_string()),
                };
                let (prime, index) =
                    index.strip_prefix('′').map_or(("", &index[..]), |rest| ("'", rest));
                letter
                    + prime
                    + &if index.is_empty() {
                        String::new()
                    } else {
                        format!("_{{{}}}", as_text(index))
                    }
            }
            Negative(inner) => format!("-{}", part(inner, 2)),
            Call("sqrt", inner) => format!("\\sqrt{{{}}}", part(inner, 0)),
            Call(name, inner) => format!("\\{name} {}", part(inner, 4)),
            Binary(left, '^', right) => format!("{}^{{{}}}", part(left, 4), part(right, 0)),
            Binary(left, '/', right) => {
                format!("\\frac{{{}}}{{{}}}", part(left, 0), part(right, 0))
            }
            Binary(left, '*', right) => {
                let right = part(right, 2);
                let times =
                    if right.starts_with(|c: char| c.is_ascii_digit()) { " \\cdot " } else { " " };
                part(left, 2) + times + &right
            }
            Binary(left, sign, right) => format!("{} {sign} {}", part(left, 0), part(right, 2)),
            Text(text) => format!("\\text{{{}}}", tex::escape(text)),
        };
        if self.rank() < rank { format!("\\left({latex}\\right)") } else { latex }
    }
}
