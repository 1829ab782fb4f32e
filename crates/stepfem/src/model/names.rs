//! Spaces around words and names, which nobody sees and nobody means.

use std::collections::HashMap;

use super::json::Json;

/// Copying from a web page also brings spaces without width.
pub fn trimmed(text: &str) -> &str {
    text.trim_matches(|letter: char| {
        letter.is_whitespace() || matches!(letter, '\u{200b}' | '\u{feff}')
    })
}

/// Whether a model file writes a name both with and without such spaces, and means the same by both.
/// Where it does not, names stay as they are typed.
pub fn has_stray_spaces(model: &Json) -> bool {
    let mut padded = HashMap::new();
    each_text(model, &mut |text| {
        if trimmed(text) != text {
            padded.insert(trimmed(text), text);
        }
    });
    // An id in quotes may stand for a number.
    let mut is_mixed = padded.keys().any(|name| name.parse::<i64>().is_ok());
    if !padded.is_empty() {
        each_text(model, &mut |text| {
            is_mixed |= padded.get(trimmed(text)).is_some_and(|other| *other != text);
        });
    }
    is_mixed && !defines_twins(model)
}

fn each_text<'a>(value: &'a Json, visit: &mut impl FnMut(&'a str)) {
    match value {
        Json::Text(text) => visit(text),
        Json::List(items) => items.iter().for_each(|item| each_text(item, visit)),
        Json::Object(entries) => entries.iter().for_each(|(key, value)| {
            visit(key);
            each_text(value, visit);
        }),
        _ => {}
    }
}

/// Whether two nodes, sections or the like are told apart by spaces alone.
fn defines_twins(model: &Json) -> bool {
    let Json::Object(parts) = model else { return false };
    parts.iter().any(|(_, part)| {
        let names: Vec<String> = match part {
            Json::Object(entries) => entries.iter().map(|entry| entry.0.clone()).collect(),
            Json::List(items) => items.iter().filter_map(name_of).collect(),
            _ => Vec::new(),
        };
        let mut seen = HashMap::new();
        names.iter().any(|name| seen.insert(trimmed(name), name).is_some_and(|other| other != name))
    })
}

fn name_of(item: &Json) -> Option<String> {
    let Json::Object(entries) = item else { return None };
    let is_name = |key: &str| ["id", "name"].iter().any(|own| own.eq_ignore_ascii_case(key));
    match &entries.iter().find(|entry| is_name(&entry.0))?.1 {
        Json::Text(name) => Some(name.clone()),
        Json::Integer(number) => Some(number.to_string()),
        _ => None,
    }
}
