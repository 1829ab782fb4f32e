//! Wording a message in one language.

use intl_pluralrules::{PluralCategory, PluralRuleType, PluralRules};
use unic_langid::LanguageIdentifier;

use crate::pattern::{Part, parse};
use crate::{Message, Value};

pub const ENGLISH: &str = "en";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DecimalMark {
    Point,
    Comma,
}

impl DecimalMark {
    /// Of a number that is written with a point.
    pub fn written(self, number: &str) -> String {
        number.replace('.', if self == Self::Comma { "," } else { "." })
    }
}

/// By a language's code, its ids in ascending order, each with its text.
pub struct Catalogue(pub &'static [(&'static str, &'static [(&'static str, &'static str)])]);

impl Catalogue {
    pub fn languages(&self) -> impl Iterator<Item = &'static str> {
        self.0.iter().map(|own| own.0)
    }

    /// In English where the language has no text for it. Formulas keep their dollar signs.
    pub fn worded(&self, message: &Message, language: &str, mark: DecimalMark) -> String {
        let found = [language, ENGLISH].into_iter().find_map(|language| {
            let entries = self.0.iter().find(|own| own.0 == language)?.1;
            let position = entries.binary_search_by_key(&message.id, |entry| entry.0).ok()?;
            Some((language, parse(entries[position].1).ok()?))
        });
        let Some((own_language, parts)) = found else { return message.id.to_owned() };
        let value = |value: &Value| match value {
            Value::Text(text) | Value::Path(text) => text.clone(),
            Value::Count(count) => count.to_string(),
            Value::Figure(number) => mark.written(number),
            Value::Message(inner) => self.worded(inner, language, mark),
        };
        filled(&parts, message, own_language, &value)
    }
}

fn filled(
    parts: &[Part],
    message: &Message,
    language: &str,
    write: &dyn Fn(&Value) -> String,
) -> String {
    let part = |part: &Part| match part {
        Part::Text(text) | Part::Formula(text) => (*text).to_owned(),
        Part::Placeholder(name) => message.value(name).map_or_else(|| format!("{{{name}}}"), write),
        Part::Choice { name, is_plural, cases } => {
            let case = |key: &str| cases.iter().find(|case| case.0 == key);
            let chosen = match (message.value(name), is_plural) {
                (Some(&Value::Count(count)), true) => {
                    case(&format!("={count}")).or_else(|| case(plural_form(count, language)?))
                }
                (Some(Value::Text(key)), false) => case(key),
                _ => None,
            };
            let parts = chosen.or_else(|| case("other")).map_or(&[][..], |case| &case.1);
            filled(parts, message, language, write)
        }
    };
    parts.iter().map(part).collect()
}

/// By Unicode's rules. A region such as that of `pt-BR` counts only if it has rules of its own.
fn plural_form(count: u64, language: &str) -> Option<&'static str> {
    let rules = [language, language.split(['-', '_']).next()?].into_iter().find_map(|code| {
        PluralRules::create(code.parse::<LanguageIdentifier>().ok()?, PluralRuleType::CARDINAL).ok()
    })?;
    Some(match rules.select(count).ok()? {
        PluralCategory::ZERO => "zero",
        PluralCategory::ONE => "one",
        PluralCategory::TWO => "two",
        PluralCategory::FEW => "few",
        PluralCategory::MANY => "many",
        PluralCategory::OTHER => "other",
    })
}
