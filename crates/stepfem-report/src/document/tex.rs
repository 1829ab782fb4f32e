//! Text and symbols in TeX, safe for pdflatex whatever they hold.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::letters::{code_points, command, letters, typeset};
use super::{Symbol, visible};

/// Far more would exhaust TeX's memory.
const MOST_LETTERS: usize = 1000;
/// In digits. A wider word may break after each run of letters, so that it cannot leave its column.
const WIDEST_WORD: f64 = 17.0;
const LONGEST_RUN: f64 = 9.0;

/// An estimate in digits.
pub fn width(text: &str) -> f64 {
    letters(visible(text)).iter().map(|letter| letter_width(letter)).sum()
}

fn letter_width(letter: &str) -> f64 {
    match letter.as_bytes() {
        [b'M' | b'W' | b'm' | b'w' | b'@' | b'%'] => 2.0,
        [b' ' | b'.' | b',' | b'i' | b'l' | b'(' | b')'] => 0.7,
        [b'a'..=b'z' | b'0'..=b'9'] => 1.05,
        [_] => 1.6,
        _ if typeset(letter).is_none() => 10.0 * letter.chars().count() as f64,
        _ if "—…‰™ÆŒ→←↔⇒⇐⇔∞≪≫".contains(letter) => 2.2,
        _ => 1.6 * letter.nfkc().filter(|&part| !is_combining_mark(part)).count().max(1) as f64,
    }
}

pub fn escape(text: &str) -> String {
    escape_within(text, f64::INFINITY)
}

/// Cut off at a width in digits.
pub fn escape_within(text: &str, mut room: f64) -> String {
    let all = letters(visible(text));
    let fits = |letter: &&String| {
        room -= letter_width(letter);
        room >= 0.0
    };
    let count = all.iter().take(MOST_LETTERS).take_while(fits).count();
    let mut escaped = String::new();
    for word in all[..count].split_inclusive(|letter| letter == " ") {
        let is_long = word.iter().map(|letter| letter_width(letter)).sum::<f64>() > WIDEST_WORD;
        let mut run = 0.0;
        for letter in word {
            if is_long && run > 0.0 && run + letter_width(letter) > LONGEST_RUN {
                escaped += "\\allowbreak{}";
                run = 0.0;
            }
            // Two commas would join to a quotation mark.
            if letter == "," && escaped.ends_with(',') {
                escaped += "{}";
            }
            run += letter_width(letter);
            escaped += &typeset(letter).unwrap_or_else(|| code_points(letter));
        }
    }
    escaped + if all.len() > count { "\\dots{}" } else { "" }
}

/// For math mode.
pub fn formula(symbols: &[Symbol]) -> String {
    symbols.iter().map(symbol).collect::<Vec<_>>().join(" ")
}

fn symbol(symbol: &Symbol) -> String {
    let letter = |letter: char| match letter {
        '−' => "-".to_owned(),
        _ => command(letter).map_or(letter.into(), |name| format!("\\{name} ")),
    };
    let mut tex = symbol.letter.chars().map(letter).collect::<String>().trim_end().to_owned();
    if symbol.is_bold {
        tex = format!("\\mathbf{{{tex}}}");
    }
    if !symbol.index.is_empty() {
        tex += &format!("_{{\\text{{{}}}}}", escape(&symbol.index));
    }
    if symbol.is_primed {
        tex += "^{\\prime}";
    } else if !symbol.power.is_empty() {
        tex += &format!("^{{\\mathrm{{{}}}}}", symbol.power);
    }
    tex
}
