//! What people type into a field: `2,5`, `2.1e8`, `2,1·10^8`, `3*sqrt(2)` or `10 sin 30°`.

use std::f64::consts::PI;

use super::number::{Trusted, Unreadable, decimal};
use crate::diagnosis::{Cause, Diagnostic};
use crate::language::Language;

/// This also bounds the depth of the recursion.
const LONGEST: usize = 200;

type Value = Result<f64, Unreadable>;
type Function = fn(f64) -> f64;

/// Angles are in degrees.
const FUNCTIONS: [(&str, Function); 6] = [
    ("sqrt", f64::sqrt),
    ("wurzel", f64::sqrt),
    ("√", f64::sqrt),
    ("sin", |angle| rounded(angle.to_radians().sin())),
    ("cos", |angle| rounded(angle.to_radians().cos())),
    ("tan", |angle| rounded(angle.to_radians().sin()) / rounded(angle.to_radians().cos())),
];

/// So that cos 90° is 0 and sin 30° is ½.
fn rounded(ratio: f64) -> f64 {
    let half_steps = (2.0 * ratio).round() / 2.0;
    if (ratio - half_steps).abs() < 1e-15 { half_steps } else { ratio }
}

/// The language says which mark is the decimal one where both readings are possible.
pub fn evaluate(text: &str, language: Language) -> Result<f64, Diagnostic> {
    let shown = || text.trim().chars().take(40).collect();
    let plain = plain(text);
    let trusted = if language == Language::German { Trusted::Comma } else { Trusted::Point };
    let mut parser = Parser { rest: &plain, trusted };
    let value = if plain.len() > LONGEST { Err(Unreadable::NoNumber) } else { parser.sum() };
    match value {
        Ok(value) if parser.rest.trim().is_empty() && value.is_finite() => Ok(value + 0.0),
        Err(Unreadable::Ambiguous) => {
            Err(Cause::AmbiguousNumber { path: String::new(), text: shown() }.into())
        }
        _ => Err(Cause::NoValue { text: shown() }.into()),
    }
}

/// With one spelling for each operator.
fn plain(text: &str) -> String {
    let mut plain = String::new();
    let mut was_raised = false;
    for letter in text.to_lowercase().replace("**", "^").chars() {
        let raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().zip("0123456789-".chars()).find(|pair| pair.0 == letter);
        plain.extend((raised.is_some() && !was_raised).then_some('^'));
        was_raised = raised.is_some();
        plain.push(match raised.map_or(letter, |pair| pair.1) {
            '·' | '⋅' | '×' => '*',
            '÷' => '/',
            '−' | '–' => '-',
            other => other,
        });
    }
    plain.trim().trim_start_matches('=').replace('°', " ")
}

struct Parser<'a> {
    rest: &'a str,
    trusted: Trusted,
}

impl Parser<'_> {
    fn take(&mut self, token: &str) -> bool {
        self.rest.trim_start().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn sum(&mut self) -> Value {
        let mut sum = self.product()?;
        loop {
            if self.take("+") {
                sum += self.product()?;
            } else if self.take("-") {
                sum -= self.product()?;
            } else {
                return Ok(sum);
            }
        }
    }

    fn product(&mut self) -> Value {
        let mut product = self.signed()?;
        loop {
            // The sign may be left out before a bracket or a name, as in 3√2.
            let is_implied = |next: char| next.is_alphabetic() || matches!(next, '(' | '√');
            if self.take("/") {
                product /= self.signed()?;
            } else if self.take("*") || self.rest.trim_start().starts_with(is_implied) {
                product *= self.signed()?;
            } else {
                return Ok(product);
            }
        }
    }

    fn signed(&mut self) -> Value {
        if self.take("-") {
            return Ok(-self.signed()?);
        }
        self.take("+");
        let base = self.atom()?;
        Ok(if self.take("^") { base.powf(self.signed()?) } else { base })
    }

    fn atom(&mut self) -> Value {
        if self.take("(") {
            let inside = self.sum()?;
            return if self.take(")") { Ok(inside) } else { Err(Unreadable::NoNumber) };
        }
        if self.take("pi") || self.take("π") {
            return Ok(PI);
        }
        if let Some((_, function)) = FUNCTIONS.iter().find(|(name, _)| self.take(name)) {
            return Ok(function(self.atom()?));
        }
        let rest = self.rest.trim_start();
        let mut before = ' ';
        let mut is_part = |letter: char| {
            let is_sign = before == 'e' && matches!(letter, '+' | '-');
            before = letter;
            is_sign || letter.is_ascii_digit() || ".,e \u{a0}\u{202f}".contains(letter)
        };
        let number;
        (number, self.rest) = rest.split_at(rest.find(|c| !is_part(c)).unwrap_or(rest.len()));
        decimal(number, self.trusted)
    }
}
