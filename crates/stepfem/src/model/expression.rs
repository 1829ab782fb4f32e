//! What people type into a field: `2,5`, `2.1e8`, `2,1·10^8`, `3*sqrt(2)` or `10 sin 30°`.

use std::f64::consts::PI;

use crate::basics::DecimalMark;
use crate::basics::number::{Trusted, Unreadable, decimal};
use crate::diagnostic::{Cause, Diagnostic};

/// This also bounds the depth of the recursion.
const LONGEST: usize = 200;

type Value = Result<f64, Fault>;
type Function = fn(f64) -> f64;

enum Fault {
    NoNumber,
    /// The number alone, since the advice rewrites it.
    Ambiguous(String),
    /// People read the text in two ways, as they do 1/2√2.
    NeedsBrackets,
    /// As in cos(π − 30°).
    MixedAngles,
}

const ROOTS: [&str; 3] = ["sqrt", "wurzel", "√"];

/// Of an angle in radians.
const RATIOS: [(&str, Function); 3] = [
    ("sin", |angle| rounded(angle.sin())),
    ("cos", |angle| rounded(angle.cos())),
    ("tan", |angle| rounded(angle.sin()) / rounded(angle.cos())),
];

/// So that cos 90° is 0 and sin 30° is ½.
fn rounded(ratio: f64) -> f64 {
    let half_steps = (2.0 * ratio).round() / 2.0;
    if (ratio - half_steps).abs() < 1e-15 { half_steps } else { ratio }
}

/// `usual_mark` is taken as the decimal one where both readings are possible.
pub fn evaluate(text: &str, usual_mark: DecimalMark) -> Result<f64, Diagnostic> {
    let shown = || text.trim().chars().take(40).collect();
    let plain = plain(text);
    let trusted = if usual_mark == DecimalMark::Comma { Trusted::Comma } else { Trusted::Point };
    let mut parser = Parser { rest: &plain, trusted };
    let value = if plain.len() > LONGEST { Err(Fault::NoNumber) } else { parser.sum() };
    match value {
        Ok(value) if parser.rest.trim().is_empty() && value.is_finite() => Ok(value + 0.0),
        Err(Fault::NeedsBrackets) => Err(Cause::NeedsBrackets { text: shown() }.into()),
        Err(Fault::MixedAngles) => Err(Cause::MixedAngles { text: shown() }.into()),
        Err(Fault::Ambiguous(text)) => {
            Err(Cause::AmbiguousNumber { path: String::new(), text }.into())
        }
        _ => Err(Cause::NoValue { text: shown() }.into()),
    }
}

/// With one spelling for each operator.
fn plain(text: &str) -> String {
    let mut plain = String::new();
    let mut was_raised = false;
    for letter in text.to_ascii_lowercase().replace("**", "^").chars() {
        let raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().zip("0123456789-".chars()).find(|pair| pair.0 == letter);
        plain.extend((raised.is_some() && !was_raised).then_some('^'));
        was_raised = raised.is_some();
        plain.push(match raised.map_or(letter, |pair| pair.1) {
            '·' | '⋅' | '×' => '*',
            '÷' => '/',
            'Π' => 'π',
            '−' | '–' => '-',
            other => other,
        });
    }
    plain.trim().trim_start_matches('=').replace("pi", "π")
}

struct Parser<'a> {
    rest: &'a str,
    trusted: Trusted,
}

impl Parser<'_> {
    fn take(&mut self, token: &str) -> bool {
        self.rest.trim_start().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn sees(&self, letters: &[char]) -> bool {
        self.rest.trim_start().starts_with(letters)
    }

    /// The sign of a product may be left out before a bracket or a name, as in 3√2.
    fn sees_factor(&self) -> bool {
        self.sees(&['(', '√', 'π', 's', 'c', 't', 'w'])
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
            if self.take("/") {
                product /= self.signed()?;
                if self.sees_factor() {
                    return Err(Fault::NeedsBrackets);
                }
            } else if self.take("*") || self.sees_factor() {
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
        self.take("°");
        Ok(if self.take("^") { base.powf(self.signed()?) } else { base })
    }

    /// Of a function, with its text.
    fn argument(&mut self) -> Result<(f64, &str), Fault> {
        let start = self.rest;
        let value = self.atom()?;
        let text = start[..start.len() - self.rest.len()].trim();
        // Without brackets, it is unclear where the argument ends in √2π and in cos π/4.
        let goes_on = self.sees(&['π']) || (text == "π" && self.sees(&['/', '*']));
        if goes_on && !text.ends_with(')') { Err(Fault::NeedsBrackets) } else { Ok((value, text)) }
    }

    /// In radians. It is typed in degrees, unless it is a multiple of π.
    fn angle(&mut self) -> Value {
        let (value, text) = self.argument()?;
        // Dividing by π turns radians into degrees.
        let is_in_radians = text.contains('π') && !text.replace(' ', "").contains("/π");
        match (is_in_radians, text.contains('°')) {
            (true, true) => Err(Fault::MixedAngles),
            (true, false) => Ok(value),
            (false, _) => Ok(value.to_radians()),
        }
    }

    fn atom(&mut self) -> Value {
        if self.take("(") {
            let inside = self.sum()?;
            return if self.take(")") { Ok(inside) } else { Err(Fault::NoNumber) };
        }
        if self.take("π") {
            return Ok(PI);
        }
        if ROOTS.iter().any(|name| self.take(name)) {
            return Ok(self.argument()?.0.sqrt());
        }
        if let Some((_, ratio)) = RATIOS.iter().find(|(name, _)| self.take(name)) {
            return self.angle().map(ratio);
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
        decimal(number, self.trusted).map_err(|fault| match fault {
            Unreadable::Ambiguous => Fault::Ambiguous(number.trim().to_owned()),
            Unreadable::NoNumber => Fault::NoNumber,
        })
    }
}
