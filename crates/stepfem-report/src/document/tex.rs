//! Text and symbols in TeX, safe for pdflatex whatever they hold.

use super::{Symbol, visible};

/// TeX cannot set a table cell that is taller than some metres.
const MOST_LETTERS: usize = 1000;
/// A word may break after this many letters, so that it cannot run off the page.
const LONGEST_WORD: usize = 8;

const GREEK: &str = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩℓ≈≤≥→∞";
const GREEK_NAMES: &str = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi \
    pi rho sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega \
    ell approx leq geq to infty";

/// The name of the command that sets a letter in math mode.
pub fn command(letter: char) -> Option<&'static str> {
    GREEK_NAMES.split(' ').nth(GREEK.chars().position(|known| known == letter)?)
}

/// What LaTeX's own UTF-8 input can set in the T1 encoding.
fn is_typeset(letter: char) -> bool {
    matches!(letter, ' '..='~' | '¡'..='¬' | '®'..='ž' | '–' | '—' | '‘' | '’' | '‚' | '“' | '”' | '„' | '…' | '€')
        && !"ĦħĸĿŀŉŦŧ".contains(letter)
}

/// An estimate in digits.
pub fn width(text: &str) -> f64 {
    let of = |letter: char| match letter {
        'M' | 'W' | 'm' | 'w' | '@' | '%' | '—' | '…' => 2.0,
        ' ' | '.' | ',' | 'i' | 'l' | '(' | ')' => 0.7,
        'a'..='z' | '0'..='9' => 1.05,
        _ if is_typeset(letter) || command(letter).is_some() => 1.6,
        _ => 10.0,
    };
    visible(text).map(of).sum()
}

pub fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for word in visible(text).take(MOST_LETTERS).collect::<String>().split_inclusive(' ') {
        let is_long = width(word) > 18.0;
        for (count, letter) in word.chars().enumerate() {
            if is_long && count > 0 && (count % LONGEST_WORD == 0 || !is_typeset(letter)) {
                escaped += "\\allowbreak{}";
            }
            escaped += &escape_letter(letter);
        }
    }
    escaped + if text.chars().count() > MOST_LETTERS { "\\dots{}" } else { "" }
}

fn escape_letter(letter: char) -> String {
    match letter {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{letter}"),
        '\\' => "\\textbackslash{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '`' => "\\textasciigrave{}".into(),
        '\'' => "\\textquotesingle{}".into(),
        '"' => "\\textquotedbl{}".into(),
        '<' => "\\textless{}".into(),
        '>' => "\\textgreater{}".into(),
        '|' => "\\textbar{}".into(),
        // After the end of a row, LaTeX would take these for its options.
        '[' | ']' | '*' => format!("{{{letter}}}"),
        '-' => "-{}".into(),
        '−' => "\\ensuremath{-}".into(),
        '\u{a0}' | '\u{202f}' => "~".into(),
        _ if is_typeset(letter) => letter.into(),
        _ => match command(letter) {
            Some(name) => format!("\\ensuremath{{\\{name}}}"),
            None => format!("{{[}}U+{:04X}{{]}}", letter as u32),
        },
    }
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
