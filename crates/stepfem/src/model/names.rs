//! Names that look the same are the same. Nobody sees a space at the end, a space that does not break,
//! or whether an ü is one letter or a u with dots.

use std::borrow::Cow;
use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;

use super::Model;
use super::json::Json;
use crate::basics::build::READS_ANY_MODEL;

/// Copying from a web page also brings spaces without width.
pub fn trimmed(text: &str) -> &str {
    text.trim_matches(|letter: char| {
        letter.is_whitespace() || matches!(letter, '\u{200b}' | '\u{feff}')
    })
}

/// What all spellings of a name have in common.
fn look(name: &str) -> Cow<'_, str> {
    match trimmed(name) {
        plain if plain.is_ascii() => plain.into(),
        other => other.nfd().map(|own| if own.is_whitespace() { ' ' } else { own }).collect(),
    }
}

/// For each look, the spelling that stands for the others. A name with only one stays as it is typed.
#[derive(Default)]
pub struct Spellings<'a>(HashMap<Cow<'a, str>, &'a str>);

impl<'a> Spellings<'a> {
    /// Empty for a file that tells two nodes, sections or the like apart by their spelling alone.
    pub fn in_file(file: &'a Json) -> Self {
        let mut spellings = Self::default();
        each_text(file, &mut |text| {
            if look(text) != text {
                // An id in quotes may stand for a number.
                let is_number = trimmed(text).parse::<i64>().is_ok();
                spellings.add(if is_number { trimmed(text) } else { text });
            }
        });
        if spellings.0.is_empty() || defines_twins(file) {
            return Self::default();
        }
        each_text(file, &mut |text| {
            if spellings.0.contains_key(&look(text)) {
                spellings.add(text);
            }
        });
        spellings
    }

    /// Of what a table can name. The model's own spellings go before those of the table's `cells`.
    pub fn in_table(model: &'a Model, cells: impl Iterator<Item = &'a String>) -> Self {
        let ids = model.nodes.iter().map(|node| &node.id);
        let ids = ids.chain(model.elements.iter().map(|element| &element.id));
        let cases = model.loads.iter().map(|load| &load.case);
        let cases = cases.chain(model.supports.iter().flat_map(|support| &support.case));
        let cases = cases.chain(model.combinations.values().flatten().map(|part| &part.0));
        let names = model.sections.keys().chain(cases).map(String::as_str);
        let mut spellings = Self::default();
        names.chain(ids.map(|id| id.as_str())).for_each(|name| spellings.add(name));
        for cell in cells.filter(|cell| !cell.is_ascii()) {
            spellings.0.entry(look(cell)).or_insert(cell);
        }
        spellings
    }

    /// The shortest spelling is the tidiest.
    fn add(&mut self, name: &'a str) {
        let known = self.0.entry(look(name)).or_insert(name);
        if name.len() < known.len() {
            *known = name;
        }
    }

    pub fn usual(&self, typed: &'a str) -> &'a str {
        if !READS_ANY_MODEL || self.0.is_empty() {
            return typed;
        }
        self.0.get(&look(typed)).copied().filter(|name| !name.is_empty()).unwrap_or(typed)
    }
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

fn defines_twins(file: &Json) -> bool {
    let Json::Object(parts) = file else { return false };
    parts.iter().any(|(_, part)| {
        let names: Vec<String> = match part {
            Json::Object(entries) => entries.iter().map(|entry| entry.0.clone()).collect(),
            Json::List(items) => items.iter().filter_map(name_of).collect(),
            _ => Vec::new(),
        };
        let mut seen = HashMap::new();
        names.iter().any(|name| seen.insert(look(name), name).is_some_and(|other| other != name))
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
