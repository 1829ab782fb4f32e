//! Any letter of Unicode for pdflatex, as far as LaTeX's own fonts can set it.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

const SIGNS: &str = "αβγδεζηθικλμνξπρστυφχψωςϑϕϵϱΓΔΘΛΞΠΣΥΦΨΩℓ≈≤≥→∞≠≡∼∝∂∇∑∏∫√∆∓⋅∙∘∗⊥∥∠∈∅⌀←↑↓↔⇒⇐⇔≪≫";
const SIGN_NAMES: &str = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi \
    pi rho sigma tau upsilon varphi chi psi omega varsigma vartheta phi epsilon varrho Gamma Delta \
    Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega ell approx leq geq to infty neq equiv sim propto \
    partial nabla Sigma Pi smallint surd Delta mp cdot bullet circ ast perp parallel angle in emptyset \
    oslash leftarrow uparrow downarrow leftrightarrow Rightarrow Leftarrow Leftrightarrow ll gg";
/// TeX has no commands for Greek letters that look like Latin ones.
const TWINS: [&str; 2] = ["ΑΒΕΖΗΙΚΜΝΟΡΤΧο‐‑‒⁄∕", "ABEZHIKMNOPTXo---//"];
/// Those above a letter come first, because TeX can put them only on a bare one.
const ACCENTS: &str = "\u{302}\u{306}\u{308}\u{30a}\u{304}\u{307}\u{30c}\u{30b}\u{303}\u{300}\u{301}\
    \u{323}\u{326}\u{327}\u{328}\u{331}";
const ACCENT_NAMES: &str = "^ u \" r = . v H ~ ` ' d textcommabelow c k b";
const MOST_ACCENTS: usize = 3;

/// The name of the command that sets a letter in math mode.
pub fn command(letter: char) -> Option<&'static str> {
    SIGN_NAMES.split(' ').nth(SIGNS.chars().position(|known| known == letter)?)
}

/// Each letter with the marks that belong to it, composed where Unicode can. What shows nothing is left out.
pub fn letters(text: impl Iterator<Item = char>) -> Vec<String> {
    let is_unseen = |letter: &char| matches!(letter, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2064}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}');
    let mut all: Vec<String> = Vec::new();
    for letter in text.filter(|letter| !is_unseen(letter)).nfc() {
        match all.last_mut() {
            Some(last) if is_combining_mark(letter) && last.chars().count() <= MOST_ACCENTS => {
                last.push(letter);
            }
            _ => all.push(letter.into()),
        }
    }
    all
}

/// One of `letters`, for text mode.
pub fn typeset(letter: &str) -> Option<String> {
    let mut parts = letter.chars();
    let alone = parts.next().filter(|_| parts.next().is_none());
    alone.and_then(|own| plain(own).or_else(|| spelled_out(own))).or_else(|| accented(letter))
}

/// Such as `[U+4E2D]`, for each part that cannot be set.
pub fn code_points(letter: &str) -> String {
    let part = |own: char| plain(own).unwrap_or_else(|| format!("{{[}}U+{:04X}{{]}}", own as u32));
    letter.chars().map(part).collect::<Vec<_>>().join("\\allowbreak{}")
}

/// What LaTeX's own UTF-8 input can set in the T1 encoding.
fn is_native(letter: char) -> bool {
    (matches!(letter, ' '..='~' | '¡'..='¬' | '®'..='ž') && !"ĦħĸĿŀŉŦŧ".contains(letter))
        || "–—‘’‚“”„…€‹›•‰†‡™ẞ".contains(letter)
}

fn plain(letter: char) -> Option<String> {
    Some(match letter {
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
        '′' => "\\ensuremath{{}'}".into(),
        '✓' => "\\ensuremath{\\surd}".into(),
        '✗' | '✕' => "\\ensuremath{\\times}".into(),
        '\u{a0}' | '\u{202f}' => "~".into(),
        _ if is_native(letter) => letter.into(),
        _ => match TWINS[0].chars().position(|twin| twin == letter) {
            Some(place) => plain(TWINS[1].chars().nth(place)?)?,
            None => format!("\\ensuremath{{\\{}}}", command(letter)?),
        },
    })
}

/// Raised and lowered letters, ligatures, wide forms and the like, from what they stand for.
fn spelled_out(letter: char) -> Option<String> {
    let inner: String = std::iter::once(letter).nfkc().map(plain).collect::<Option<_>>()?;
    Some(match letter {
        '⁰'..='ⁿ' | 'ʰ'..='ˤ' | 'ᴬ'..='ᵡ' => format!("\\textsuperscript{{{inner}}}"),
        '₀'..='ₜ' | 'ᵢ'..='ᵪ' | 'ⱼ' => format!("\\textsubscript{{{inner}}}"),
        _ => inner,
    })
}

fn accented(letter: &str) -> Option<String> {
    let mut parts = letter.nfd();
    let base = parts.next().filter(|base| base.is_alphabetic())?;
    let marks = parts.map(|mark| ACCENTS.chars().position(|known| known == mark));
    let mut marks: Vec<usize> = marks.collect::<Option<_>>()?;
    marks.sort_unstable();
    let mut names = marks.into_iter().filter_map(|mark| ACCENT_NAMES.split(' ').nth(mark));
    let Some(greek) = command(base) else {
        return Some(names.fold(plain(base)?, |inner, name| format!("\\{name}{{{inner}}}")));
    };
    let in_math =
        [("'", "acute"), ("\"", "ddot"), (".", "dot"), ("^", "hat"), ("=", "bar"), ("~", "tilde")];
    let formula = names.try_fold(format!("\\{greek}"), |inner, name| {
        Some(format!("\\{}{{{inner}}}", in_math.iter().find(|pair| pair.0 == name)?.1))
    })?;
    Some(format!("\\ensuremath{{{formula}}}"))
}
