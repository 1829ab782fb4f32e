//! The part of ICU MessageFormat that the catalogues use: `{name}`, `plural` and `select`.
//! A formula between dollar signs is opaque, which no library for ICU allows.

#[derive(Debug, PartialEq)]
pub enum Part<'a> {
    Text(&'a str),
    /// With its dollar signs.
    Formula(&'a str),
    Placeholder(&'a str),
    /// One of the cases is `other`.
    Choice {
        name: &'a str,
        is_plural: bool,
        cases: Vec<(&'a str, Vec<Part<'a>>)>,
    },
}

type Parsed<T> = Result<T, &'static str>;

pub fn parse(mut pattern: &str) -> Parsed<Vec<Part<'_>>> {
    let parts = parts(&mut pattern, None)?;
    if pattern.is_empty() { Ok(parts) } else { Err("a closing brace has no opening one") }
}

/// As far as the next closing brace. Inside a plural, `#` stands for `count`.
fn parts<'a>(rest: &mut &'a str, count: Option<&'a str>) -> Parsed<Vec<Part<'a>>> {
    let is_syntax = |letter| matches!(letter, '{' | '}') || (letter == '#' && count.is_some());
    let mut parts = Vec::new();
    loop {
        let plain = rest.find(|letter| is_syntax(letter) || matches!(letter, '$' | '\''));
        parts.push(Part::Text(take(rest, plain.unwrap_or(rest.len()))));
        match (rest.chars().next(), count) {
            (Some('$'), _) => {
                let length = rest[1..].find('$').ok_or("a formula is not closed")?;
                parts.push(Part::Formula(take(rest, length + 2)));
            }
            (Some('\''), _) if rest.starts_with("''") => {
                parts.push(Part::Text(&take(rest, 2)[1..]));
            }
            (Some('\''), _) if rest[1..].starts_with(is_syntax) => {
                let length =
                    rest[1..].find('\'').ok_or("an apostrophe before a brace is not doubled")?;
                parts.push(Part::Text(&take(rest, length + 2)[1..=length]));
            }
            (Some('\''), _) => parts.push(Part::Text(take(rest, 1))),
            (Some('#'), Some(name)) => {
                take(rest, 1);
                parts.push(Part::Placeholder(name));
            }
            (Some('{'), _) => parts.push(argument(rest)?),
            _ => return Ok(parts),
        }
    }
}

fn argument<'a>(rest: &mut &'a str) -> Parsed<Part<'a>> {
    expect(rest, '{')?;
    let name = word(rest)?;
    if expect(rest, '}').is_ok() {
        return Ok(Part::Placeholder(name));
    }
    expect(rest, ',')?;
    let is_plural = match word(rest)? {
        "plural" => true,
        "select" => false,
        _ => return Err("a choice is neither plural nor select"),
    };
    expect(rest, ',')?;
    let mut cases = Vec::new();
    while expect(rest, '}').is_err() {
        let key = word(rest)?;
        expect(rest, '{')?;
        cases.push((key, parts(rest, is_plural.then_some(name))?));
        expect(rest, '}')?;
    }
    match cases.iter().any(|case| case.0 == "other") {
        true => Ok(Part::Choice { name, is_plural, cases }),
        false => Err("a choice lacks the case \"other\""),
    }
}

fn take<'a>(rest: &mut &'a str, length: usize) -> &'a str {
    let taken;
    (taken, *rest) = rest.split_at(length);
    taken
}

fn word<'a>(rest: &mut &'a str) -> Parsed<&'a str> {
    *rest = rest.trim_start();
    match rest.find(|letter: char| !letter.is_ascii_alphanumeric() && letter != '=') {
        Some(length @ 1..) => Ok(take(rest, length)),
        _ => Err("a name is missing, or a brace is not closed"),
    }
}

fn expect(rest: &mut &str, sign: char) -> Parsed<()> {
    *rest = rest.trim_start().strip_prefix(sign).ok_or("a brace or a comma is missing")?;
    Ok(())
}
