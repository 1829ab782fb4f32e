//! The names of variables, no two of which are alike.

use indexmap::IndexMap;
use unicode_normalization::UnicodeNormalization;

use super::expression::Expression::{self, Binary, Call, Name, Negative};
use crate::document::letters;

/// MATLAB ignores what follows the 63rd letter.
const MOST_LETTERS: usize = 50;

/// By letter and index, in the order in which they occur.
#[derive(Default)]
pub struct Names(IndexMap<(char, String), String>);

impl Names {
    pub fn of<'a>(expressions: impl IntoIterator<Item = &'a Expression>) -> Self {
        let mut names = Self::default();
        expressions.into_iter().for_each(|expression| names.gather(expression));
        names
    }

    fn gather(&mut self, expression: &Expression) {
        match expression {
            Name('π', index) if index.is_empty() => {}
            Name(letter, index) if self.get(*letter, index).is_none() => {
                let name = self.unused(identifier(*letter, index));
                self.0.insert((*letter, index.clone()), name);
            }
            Negative(inner) | Call(_, inner) => self.gather(inner),
            Binary(left, _, right) => [left, right].into_iter().for_each(|part| self.gather(part)),
            _ => {}
        }
    }

    /// None for π, which every program knows.
    pub fn get(&self, letter: char, index: &str) -> Option<&str> {
        self.0.get(&(letter, index.to_owned())).map(String::as_str)
    }

    pub fn all(&self) -> Vec<&str> {
        self.0.values().map(String::as_str).collect()
    }

    /// For the matrix itself, which must not overwrite a variable of its entries.
    pub fn of_matrix(&self, symbol: &Expression) -> String {
        let Name(letter, index) = symbol else { return "matrix".to_owned() };
        let own = identifier(*letter, index);
        self.unused(if self.is_taken(&own) { own + "_matrix" } else { own })
    }

    fn is_taken(&self, name: &str) -> bool {
        self.0.values().any(|taken| taken == name)
    }

    fn unused(&self, wanted: String) -> String {
        let mut name = wanted.clone();
        for count in 2.. {
            if !self.is_taken(&name) {
                break;
            }
            name = format!("{wanted}_{count}");
        }
        name
    }
}

/// Of ASCII letters, digits and underscores only.
fn identifier(letter: char, index: &str) -> String {
    let stem = match letters::command(letter) {
        Some("ell") => "L",
        Some("lambda") => "lam",
        Some(name) => name.trim_start_matches("var"),
        None if letter.is_ascii() => &letter.to_string(),
        None => "x",
    };
    let spelled = |own: char| match (own, letters::command(own)) {
        ('′', _) => "prime_".to_owned(),
        ('\u{300}'..='\u{36f}', _) => String::new(),
        (_, Some(name)) => name.trim_start_matches("var").to_owned(),
        _ => if own.is_ascii_alphanumeric() { own } else { '_' }.to_string(),
    };
    let index: String = index.nfd().map(spelled).collect();
    let index = if index == "prime_" { "prime" } else { &index[..index.len().min(MOST_LETTERS)] };
    if index.is_empty() { stem.to_owned() } else { format!("{stem}_{index}") }
}
