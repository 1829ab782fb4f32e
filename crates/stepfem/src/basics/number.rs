//! Numbers as people write them: with a point or a comma, and perhaps in groups of three.

/// The marks that are taken as decimal in a number such as 1,250, which could also be 1250.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Trusted {
    Point,
    Comma,
    Neither,
}

#[derive(Debug, PartialEq)]
pub enum Unreadable {
    Ambiguous,
    NoNumber,
}

pub fn decimal(text: &str, trusted: Trusted) -> Result<f64, Unreadable> {
    let text = text.trim().replace('−', "-").replace(['\u{a0}', '\u{202f}', '\'', '’'], " ");
    let digits = text.strip_prefix(['+', '-']).unwrap_or(&text);
    let sign = if text.starts_with('-') { "-" } else { "" };
    let (mantissa, exponent) = digits.split_at(digits.find(['e', 'E']).unwrap_or(digits.len()));

    let last_mark = mantissa.chars().rfind(|letter| matches!(letter, '.' | ','));
    let decimal_mark = last_mark.filter(|&mark| mantissa.matches(mark).count() == 1);
    if let Some(mark) = decimal_mark
        && exponent.is_empty()
        && is_grouped(mantissa, mark)
        && trusted != (if mark == '.' { Trusted::Point } else { Trusted::Comma })
    {
        return Err(Unreadable::Ambiguous);
    }
    let (whole, fraction) =
        decimal_mark.and_then(|mark| mantissa.split_once(mark)).unwrap_or((mantissa, ""));
    let is_whole = is_digits(whole) || ['.', ',', ' '].iter().any(|&mark| is_grouped(whole, mark));
    if !is_whole || !is_digits(fraction) || whole.len() + fraction.len() == 0 {
        return Err(Unreadable::NoNumber);
    }
    let whole = whole.replace(['.', ',', ' '], "");
    let whole = Some(whole.trim_start_matches('0')).filter(|own| !own.is_empty()).unwrap_or("0");
    parsed(&format!("{sign}{whole}.{fraction}0{exponent}")).ok_or(Unreadable::NoNumber)
}

/// A number in JSON's notation. `str::parse` would add its own 14 kB of tables to the first download.
fn parsed(text: &str) -> Option<f64> {
    text.parse::<serde_json::Number>().ok()?.as_f64()
}

/// To this many significant digits.
pub fn rounded(value: f64, digits: usize) -> f64 {
    parsed(&format!("{value:.*e}", digits - 1)).unwrap_or(value)
}

/// Whether the text is a number which shows that this mark is the decimal one: it has the mark
/// where it can be nothing else, or it has several groups of the other mark.
pub fn proves_decimal(text: &str, mark: char) -> bool {
    let last = text.chars().rfind(|letter| matches!(letter, '.' | ','));
    last.is_some_and(|last| (last == mark) == (text.matches(last).count() == 1))
        && decimal(text, Trusted::Neither).is_ok()
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_grouped(text: &str, mark: char) -> bool {
    let mut groups = text.split(mark);
    let first = groups.next().unwrap_or_default();
    (1..=3).contains(&first.len())
        && is_digits(first)
        && !first.starts_with('0')
        && groups.all(|group| group.len() == 3 && is_digits(group))
}
