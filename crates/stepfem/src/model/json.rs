//! A JSON tree that keeps the order of keys and repeated keys, so that none is lost silently.

use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};
use serde::ser::{Serialize, Serializer};

use super::fence::unfenced;
use super::names::trimmed;
use crate::basics::Limit;
use crate::basics::build::{IS_SLIM, READS_ANY_MODEL};
use crate::basics::number::proves_decimal;
use crate::diagnostic::{Cause, Diagnostic};

#[derive(Clone, Debug)]
pub enum Json {
    Null,
    Bool,
    Number(f64),
    Integer(i64),
    Text(String),
    List(Vec<Json>),
    Object(Vec<(String, Json)>),
}

pub fn parse(text: &str) -> Result<Json, Diagnostic> {
    let text = text.trim_start_matches('\u{feff}');
    let could_be_json = |text: &str| text.trim_start().starts_with(['{', '/']);
    // A comment would run on past a lone carriage return.
    let has_lone_returns = text.contains('\r') && !text.contains('\n');
    match READS_ANY_MODEL && (has_lone_returns || !could_be_json(text)) {
        true if has_lone_returns => parse(&text.replace('\r', "\n")),
        true => parse_bare(&unfenced(text, could_be_json)?),
        false => parse_bare(text),
    }
}

fn parse_bare(text: &str) -> Result<Json, Diagnostic> {
    if IS_SLIM {
        return serde_json::from_slice(text.as_bytes()).map_err(|error| {
            Cause::Syntax { line: error.line(), column: error.column(), detail: String::new() }
                .into()
        });
    }
    // Comments and trailing commas become spaces. Where that fails, the parser names the place.
    let mut plain = [text.as_bytes(), b"\n"].concat();
    let is_stripped = json_strip_comments::strip_slice(&mut plain).is_ok();
    plain.pop();
    text.match_indices('\n').for_each(|(position, _)| plain[position] = b'\n');
    if !is_stripped
        && let Some(last) = text.rfind('/').filter(|&last| plain[last..].trim_ascii().is_empty())
    {
        plain[last] = b'/';
    }
    serde_json::from_slice(&plain).map_err(|error| {
        let message = error.to_string();
        let detail = message.split(" at line ").next().unwrap_or_default().to_owned();
        if detail.starts_with("recursion limit") {
            return Cause::TooLarge(Limit::Nesting).into();
        }
        // The parser counts bytes, and editors count characters.
        let line = text.lines().nth(error.line().saturating_sub(1)).unwrap_or_default();
        let column = line.char_indices().take_while(|&(byte, _)| byte < error.column()).count();
        Cause::Syntax { line: error.line(), column: column.max(1), detail }.into()
    })
}

impl Json {
    /// Whether it is a list or an object without entries.
    pub fn is_empty(&self) -> bool {
        matches!(self, Self::List(items) if items.is_empty())
            || matches!(self, Self::Object(entries) if entries.is_empty())
    }

    /// In a number. A load case named "1,1" is none.
    pub fn has_decimal_comma(&self) -> bool {
        const NAMES: &str = "title id node element section case name one_of";
        let holds_numbers = |key: &str, value: &Self| match value {
            Self::Object(_) => true,
            Self::List(items) if key.eq_ignore_ascii_case("nodes") => {
                matches!(items.first(), Some(Self::Object(_)))
            }
            _ => !NAMES.split(' ').any(|name| name.eq_ignore_ascii_case(key)),
        };
        match self {
            Self::Text(text) => proves_decimal(text, ','),
            Self::List(items) => items.iter().any(Self::has_decimal_comma),
            Self::Object(entries) => entries.iter().any(|(key, value)| {
                value.has_decimal_comma() && holds_numbers(trimmed(key), value)
            }),
            _ => false,
        }
    }

    pub fn entries_mut(&mut self) -> impl Iterator<Item = (&str, &mut Self)> {
        let entries = if let Self::Object(entries) = self { &mut entries[..] } else { &mut [] };
        entries.iter_mut().map(|(key, value)| (key.as_str(), value))
    }

    pub fn children_mut(&mut self) -> Box<dyn Iterator<Item = &mut Self> + '_> {
        match self {
            Self::List(items) => Box::new(items.iter_mut()),
            _ => Box::new(self.entries_mut().map(|(_, value)| value)),
        }
    }
}

impl Serialize for Json {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Null | Self::Bool => serializer.serialize_unit(),
            Self::Number(value) if value.fract() == 0.0 && value.abs() < 1e15 => {
                serializer.serialize_i64(*value as i64)
            }
            Self::Number(value) => serializer.serialize_f64(*value),
            Self::Integer(value) => serializer.serialize_i64(*value),
            Self::Text(text) => serializer.serialize_str(text),
            Self::List(items) => serializer.collect_seq(items),
            Self::Object(entries) => {
                serializer.collect_map(entries.iter().map(|(key, value)| (key, value)))
            }
        }
    }
}

impl<'de> Deserialize<'de> for Json {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(TreeBuilder)
    }
}

struct TreeBuilder;

impl<'de> Visitor<'de> for TreeBuilder {
    type Value = Json;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("any JSON value")
    }

    fn visit_unit<E>(self) -> Result<Json, E> {
        Ok(Json::Null)
    }

    fn visit_bool<E>(self, _: bool) -> Result<Json, E> {
        Ok(Json::Bool)
    }

    fn visit_i64<E>(self, value: i64) -> Result<Json, E> {
        Ok(Json::Integer(value))
    }

    fn visit_u64<E>(self, value: u64) -> Result<Json, E> {
        Ok(i64::try_from(value).map_or(Json::Number(value as f64), Json::Integer))
    }

    fn visit_f64<E>(self, value: f64) -> Result<Json, E> {
        Ok(Json::Number(value))
    }

    fn visit_str<E>(self, value: &str) -> Result<Json, E> {
        Ok(Json::Text(value.to_owned()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut source: A) -> Result<Json, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = source.next_element()? {
            items.push(item);
        }
        Ok(Json::List(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut source: A) -> Result<Json, A::Error> {
        let mut entries = Vec::new();
        while let Some(entry) = source.next_entry()? {
            entries.push(entry);
        }
        Ok(Json::Object(entries))
    }
}
