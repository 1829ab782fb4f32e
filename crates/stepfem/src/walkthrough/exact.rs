//! Recognising a computed number as one that a hand calculation would give, such as 1 + √2/4.
//!
//! The search is small and the tolerance tight, so that a chance match is very unlikely.

/// Relative. Round-off in a small, well-conditioned model stays below it.
const TOLERANCE: f64 = 5e-14;
const LARGEST_DENOMINATOR: i64 = 999;
const LARGEST_ROOT_DENOMINATOR: i64 = 64;
const LARGEST_ROOT_MULTIPLE: i64 = 120;
const LARGEST_NUMERATOR: f64 = 1e5;

/// The value as `p/q` or `p/q + r√n/s` with `n` from `radicands`, if it equals one.
pub fn exact_form(value: f64, radicands: &[u32]) -> Option<String> {
    if let Some((numerator, denominator)) = as_fraction(value) {
        return Some(fraction(numerator, "", denominator));
    }
    radicands.iter().find_map(|&radicand| with_root(value, radicand))
}

/// The square-free numbers whose roots the given sines and cosines are multiples of.
pub fn radicands(values: impl Iterator<Item = f64>) -> Vec<u32> {
    let radicand = |value: f64| {
        let (numerator, denominator) = as_fraction(value * value)?;
        let mut rest = numerator * denominator;
        for factor in 2..100 {
            while rest > 0 && rest % (factor * factor) == 0 {
                rest /= factor * factor;
            }
        }
        (2..100).contains(&rest).then_some(rest as u32)
    };
    let mut found: Vec<u32> = values.filter_map(radicand).collect();
    found.sort_unstable();
    found.dedup();
    found.truncate(3);
    found
}

/// By the continued fraction, whose convergents are the best approximations.
fn as_fraction(value: f64) -> Option<(i64, i64)> {
    let (mut previous, mut current) = ((0.0, 1.0), (1.0, 0.0));
    let mut rest = value;
    loop {
        let whole = rest.floor();
        let (p, q) = (whole * current.0 + previous.0, whole * current.1 + previous.1);
        if !(q <= LARGEST_DENOMINATOR as f64 && p.abs() * q <= 100.0 * LARGEST_NUMERATOR) {
            return None;
        }
        if (p / q - value).abs() <= TOLERANCE * value.abs() {
            return Some((p as i64, q as i64));
        }
        (previous, current) = (current, (p, q));
        rest = 1.0 / (rest - whole);
    }
}

/// Looks for value = (a + b√n)/d.
fn with_root(value: f64, radicand: u32) -> Option<String> {
    let root = f64::from(radicand).sqrt();
    let multiples = || (1..=LARGEST_ROOT_MULTIPLE).flat_map(|b| [b, -b]);
    let mut candidates =
        (1..=LARGEST_ROOT_DENOMINATOR).flat_map(|d| multiples().map(move |b| (b, d)));
    let (a, b, d) = candidates.find_map(|(b, d)| {
        let scaled = value * d as f64;
        let a = scaled - b as f64 * root;
        let is_whole = (a - a.round()).abs() <= TOLERANCE * scaled.abs().max(1.0);
        (is_whole && a.abs() <= 1000.0).then_some((a.round() as i64, b, d))
    })?;
    let root = format!("√{radicand}");
    Some(match (a, b < 0) {
        (0, _) => fraction(b, &root, d),
        (_, true) => format!("{} − {}", fraction(a, "", d), fraction(-b, &root, d)),
        (_, false) => format!("{} + {}", fraction(a, "", d), fraction(b, &root, d)),
    })
}

fn fraction(numerator: i64, root: &str, denominator: i64) -> String {
    let (mut common, mut rest) = (denominator, numerator.abs());
    while rest != 0 {
        (common, rest) = (rest, common % rest);
    }
    let (top, bottom) = (numerator.abs() / common, denominator / common);
    let sign = if numerator < 0 { "−" } else { "" };
    let top = if top == 1 && !root.is_empty() { String::new() } else { top.to_string() };
    let bottom = if bottom == 1 { String::new() } else { format!("/{bottom}") };
    format!("{sign}{top}{root}{bottom}")
}

#[cfg(test)]
mod tests {
    use std::f64::consts::{PI, SQRT_2};

    use super::*;

    #[test]
    fn recognises_blackboard_values() {
        for (value, text) in [
            (0.0, "0"),
            (-1.0, "−1"),
            (7.0 / 3.0, "7/3"),
            (-64.0 / 125.0, "−64/125"),
            (1.0 + SQRT_2 / 4.0, "1 + √2/4"),
            (-SQRT_2 / 4.0, "−√2/4"),
            (15.0 + 10.0 * SQRT_2, "15 + 10√2"),
            (0.5 - 3.0 * 3f64.sqrt() / 8.0, "1/2 − 3√3/8"),
        ] {
            assert_eq!(exact_form(value, &[2, 3]).as_deref(), Some(text));
        }
    }

    #[test]
    fn gives_nothing_for_values_that_are_only_close() {
        for value in [PI, 1.353_553_39, 1.0 / 3.0 + 1e-11, 1e-17, 1e300, f64::NAN, f64::INFINITY] {
            assert_eq!(exact_form(value, &[2]), None, "{value}");
        }
        for i in 1..2000 {
            assert_eq!(exact_form(f64::from(i).ln() + 0.1 * PI, &[2, 5]), None);
        }
    }

    #[test]
    fn finds_the_roots_in_a_geometry() {
        let sines = [0.0, 0.6, SQRT_2 / 2.0, 2.0 / 13f64.sqrt(), 0.3f64.sin()];
        assert_eq!(radicands(sines.into_iter()), [2, 13]);
    }
}
