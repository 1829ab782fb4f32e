//! Numbers as on a blackboard.

use stepfem::teaching::{DecimalMark, RoundOff};

const DIGITS: usize = 5;

/// Rounded digits such as `-2.8`, and a power of ten that is 0 where none is written.
#[derive(Clone, PartialEq)]
pub struct Number {
    pub digits: String,
    pub exponent: i32,
}

impl Number {
    pub fn new(value: f64, mark: DecimalMark) -> Self {
        // Round-off must not decide which way 1.03125 goes.
        let text = format!("{:.*e}", DIGITS - 1, value * (1.0 + 1e-13) + 0.0);
        let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
        let exponent: i32 = exponent.parse().unwrap_or(0);
        let (digits, exponent) =
            if (-3..6).contains(&exponent) { (&text[..], 0) } else { (mantissa, exponent) };
        let digits = digits.parse().unwrap_or(value).to_string();
        Self { digits: mark.written(&digits), exponent }
    }

    /// Survey coordinates differ only in their last digits, so those stay.
    pub fn coordinate(value: f64, mark: DecimalMark) -> Self {
        if !(1e3..1e12).contains(&value.abs()) {
            return Self::new(value, mark);
        }
        let digits = ((value * 1e3).round() / 1e3).to_string();
        Self { digits: mark.written(&digits), exponent: 0 }
    }

    /// For LaTeX's math mode.
    pub fn tex(&self) -> String {
        let digits = self.digits.replace(',', "{,}");
        match (self.exponent, &digits[..]) {
            (0, _) => digits,
            (exponent, "1") => format!("10^{{{exponent}}}"),
            (exponent, _) => format!("{digits}{{\\cdot}}10^{{{exponent}}}"),
        }
    }

    /// With a true minus sign and raised digits.
    pub fn unicode(&self) -> String {
        let digits = self.digits.replace('-', "−");
        let raise = |c: char| c.to_digit(10).map_or('⁻', |digit| RAISED[digit as usize]);
        let power: String = self.exponent.to_string().chars().map(raise).collect();
        match (self.exponent, &digits[..]) {
            (0, _) => digits,
            (_, "1") => format!("10{power}"),
            _ => format!("{digits}·10{power}"),
        }
    }
}

pub const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// The shortest text that reads back as the same number.
pub fn in_full(value: f64) -> String {
    let is_plain = value == 0.0 || (1e-4..1e15).contains(&value.abs());
    if is_plain { (value + 0.0).to_string() } else { format!("{value:e}") }
}

/// With round-off as 0. A square matrix has its diagonal to tell what that is.
pub fn cleaned_matrix(rows: &[Vec<f64>]) -> Vec<Vec<f64>> {
    let is_square = rows.iter().all(|row| row.len() == rows.len());
    let size = largest(rows.iter().flatten());
    let cleaned = |i: usize, j: usize| match is_square {
        true => RoundOff::cleaned_entry(rows[i][j], [rows[i][i], rows[j][j]]),
        false => RoundOff::cleaned_sum(rows[i][j], size),
    };
    (0..rows.len()).map(|i| (0..rows[i].len()).map(|j| cleaned(i, j)).collect()).collect()
}

pub fn largest<'a>(values: impl IntoIterator<Item = &'a f64>) -> f64 {
    values.into_iter().fold(0.0, |largest, value| value.abs().max(largest))
}
