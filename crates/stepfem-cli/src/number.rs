//! Numbers in tables.

use stepfem::teaching::RoundOff;

const DIGITS: usize = 6;

/// A result, by the key of its quantity.
pub fn written(round_off: &RoundOff, key: &str, value: f64) -> String {
    rounded(round_off.cleaned(key, value), 0.0)
}

/// Six significant digits. What is round-off beside `scale` is printed as 0.
pub fn rounded(value: f64, scale: f64) -> String {
    if RoundOff::cleaned_sum(value, scale) == 0.0 {
        return "0".to_owned();
    }
    // Round-off must not decide which way a half goes.
    let short: f64 = format!("{:.*e}", DIGITS - 1, value * (1.0 + 1e-13)).parse().unwrap_or(value);
    if (1e-3..1e7).contains(&short.abs()) { short.to_string() } else { format!("{short:e}") }
}

pub fn largest<'a>(values: impl IntoIterator<Item = &'a f64>) -> f64 {
    values.into_iter().fold(0.0, |largest, value| value.abs().max(largest))
}
