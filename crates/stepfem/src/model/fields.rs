//! Typed access to the JSON tree. Every refusal names the place in the file.

use std::collections::HashSet;
use std::rc::Rc;

use super::json::Json;
use super::names::{Spellings, trimmed};
use crate::basics::build::READS_ANY_MODEL;
use crate::basics::number::{Trusted, Unreadable, decimal};
use crate::basics::{Id, Point};
use crate::diagnostic::{Cause, Diagnostic, Expected, nearest};

type Read<T> = Result<T, Diagnostic>;

/// A value together with its place, such as `nodes[2].x`.
pub struct Field<'a> {
    value: &'a Json,
    pub path: String,
    trusted: Trusted,
    spellings: Rc<Spellings<'a>>,
}

impl<'a> Field<'a> {
    /// Beside a decimal comma, a point may well group thousands.
    pub fn named(value: &'a Json, path: String) -> Self {
        let trusted = if value.has_decimal_comma() { Trusted::Neither } else { Trusted::Point };
        let spellings =
            if READS_ANY_MODEL { Spellings::in_file(value) } else { Spellings::default() };
        Self { value, path, trusted, spellings: spellings.into() }
    }

    fn inner(&self, value: &'a Json, path: String) -> Self {
        Self { value, path, trusted: self.trusted, spellings: self.spellings.clone() }
    }

    pub fn refuse<T>(&self, expected: Expected) -> Read<T> {
        let found = match self.value {
            Json::Null => "null".to_owned(),
            Json::Bool => "true/false".to_owned(),
            Json::Number(value) => format!("{value:?}"),
            Json::Integer(value) => value.to_string(),
            Json::Text(text) => format!("\"{}\"", text.chars().take(40).collect::<String>()),
            Json::List(items) => format!("[{}]", vec!["…"; items.len().min(5)].join(", ")),
            Json::Object(_) => "{…}".to_owned(),
        };
        Err(Cause::WrongValue { path: self.path.clone(), expected, found }.into())
    }

    pub fn number(&self) -> Read<f64> {
        match *self.value {
            // Converting can overflow. Written out, that would be a null, and so no value at all.
            Json::Number(value) if !value.is_finite() => Err(Cause::OutOfRange.into()),
            Json::Number(value) => Ok(value),
            Json::Integer(value) => Ok(value as f64),
            Json::Text(ref text) => match decimal(text, self.trusted) {
                Ok(value) => Ok(value),
                Err(Unreadable::Ambiguous) => {
                    Err(Cause::AmbiguousNumber { path: self.path.clone(), text: text.clone() }
                        .into())
                }
                Err(Unreadable::NoNumber) => self.refuse(Expected::Number),
            },
            _ => self.refuse(Expected::Number),
        }
    }

    pub fn positive(&self) -> Read<f64> {
        match self.number()? {
            value if value > 0.0 => Ok(value),
            _ => self.refuse(Expected::Positive),
        }
    }

    pub fn not_negative(&self) -> Read<f64> {
        match self.number()? {
            value if value < 0.0 => self.refuse(Expected::NotNegative),
            value => Ok(value),
        }
    }

    /// A count too large for the machine is as good as the largest: a limit will refuse it.
    pub fn count(&self) -> Read<usize> {
        match self.number()? {
            value if value >= 1.0 && value.fract() == 0.0 => Ok(value as usize),
            _ => self.refuse(Expected::Count),
        }
    }

    /// The numbers of a list. None if this is no list.
    fn numbers(&self) -> Read<Option<Vec<f64>>> {
        matches!(self.value, Json::List(_)).then(|| self.list(Field::number)).transpose()
    }

    /// A number, or [start, end].
    pub fn run(&self) -> Read<[f64; 2]> {
        match self.numbers()?.as_deref() {
            None => Ok([self.number()?; 2]),
            Some(&[start, end]) => Ok([start, end]),
            _ => self.refuse(Expected::Run),
        }
    }

    /// A list with one or two items.
    pub fn several<T: Copy, const N: usize>(
        &self,
        read_item: impl Fn(&Field<'a>) -> Read<T>,
    ) -> Read<[T; N]> {
        match self.value {
            Json::List(items) if items.len() == N => {
                self.list(read_item).map(|items| std::array::from_fn(|i| items[i]))
            }
            _ => self.refuse(if N == 1 { Expected::Single } else { Expected::Pair }),
        }
    }

    fn integer(&self) -> Option<i64> {
        match *self.value {
            Json::Integer(value) => Some(value),
            Json::Number(value) if value.fract() == 0.0 && value.abs() < 1e15 => Some(value as i64),
            _ => None,
        }
    }

    pub fn text(&self) -> Read<&'a str> {
        match self.value {
            Json::Text(text) => Ok(self.spellings.usual(text)),
            _ => self.refuse(Expected::Text),
        }
    }

    pub fn string(&self) -> Read<String> {
        self.text().map(str::to_owned)
    }

    /// The option whose name this field holds.
    pub fn choice<T: Copy>(&self, options: &[(&'static str, T)]) -> Read<T> {
        let text = trimmed(self.text()?);
        match options.iter().find(|(name, _)| name.eq_ignore_ascii_case(text)) {
            Some(&(_, option)) => Ok(option),
            None => self.refuse(Expected::OneOf(options.iter().map(|option| option.0).collect())),
        }
    }

    pub fn id(&self) -> Read<Id> {
        match (self.value, self.integer()) {
            (_, Some(value)) => Ok(Id::integer(value)),
            (Json::Text(text), _) if !text.is_empty() => Ok(Id::text(self.spellings.usual(text))),
            _ => self.refuse(Expected::Id),
        }
    }

    pub fn list<T>(&self, read_item: impl Fn(&Field<'a>) -> Read<T>) -> Read<Vec<T>> {
        let Json::List(items) = self.value else { return self.refuse(Expected::List) };
        let field = |(index, value)| self.inner(value, format!("{}[{index}]", self.path));
        items.iter().enumerate().map(|item| read_item(&field(item))).collect()
    }

    pub fn point(&self) -> Read<Point> {
        match self.numbers()?.as_deref() {
            Some(&[x]) => Ok(Point::new(x, 0.0, 0.0)),
            Some(&[x, y]) => Ok(Point::new(x, y, 0.0)),
            Some(&[x, y, z]) => Ok(Point::new(x, y, z)),
            _ => self.refuse(Expected::Point),
        }
    }

    /// Empty unless this is a list of lists.
    pub fn points(&self) -> Read<Vec<Point>> {
        let is_list = |item: &Json| matches!(item, Json::List(_));
        let is_nested = matches!(self.value, Json::List(items) if items.iter().all(is_list));
        if is_nested { self.list(Field::point) } else { Ok(Vec::new()) }
    }

    pub fn segment(&self) -> Read<[Point; 2]> {
        match self.points()?[..] {
            [start, end] if start != end => Ok([start, end]),
            _ => self.refuse(Expected::Segment),
        }
    }

    fn is_null(&self) -> bool {
        matches!(self.value, Json::Null)
    }

    /// The entries of an object whose keys the user chooses. A null is as good as no entry.
    pub fn entries(&self) -> Read<Vec<(&'a str, Field<'a>)>> {
        let mut entries = self.entries_and_nulls()?;
        entries.retain(|(_, field)| !field.is_null());
        Ok(entries)
    }

    fn entries_and_nulls(&self) -> Read<Vec<(&'a str, Field<'a>)>> {
        let Json::Object(entries) = self.value else { return self.refuse(Expected::Object) };
        let mut seen = HashSet::new();
        let separator = if self.path.is_empty() { "" } else { "." };
        let entry = |(key, value): &'a (String, Json)| {
            let key = self.spellings.usual(key);
            let path = format!("{}{separator}{key}", self.path);
            if !seen.insert(key) {
                return Err(Cause::RepeatedKey { path }.into());
            }
            Ok((key, self.inner(value, path)))
        };
        entries.iter().map(entry).collect()
    }

    /// An object that may have only the given keys, in any letter case.
    pub fn object(&self, keys: &[&'static str]) -> Read<Object<'a>> {
        let mut entries: Vec<(&str, Field)> = Vec::new();
        for (typed, field) in self.entries_and_nulls()? {
            let Some(key) = keys.iter().find(|key| key.eq_ignore_ascii_case(trimmed(typed))) else {
                return Err(Cause::UnknownKey {
                    path: self.path.clone(),
                    key: typed.to_owned(),
                    nearest: nearest(typed, keys.iter().copied()),
                    known: keys.to_vec(),
                }
                .into());
            };
            if entries.iter().any(|entry| entry.0 == *key) {
                return Err(Cause::RepeatedKey { path: field.path }.into());
            }
            entries.push((key, field));
        }
        entries.retain(|(_, field)| !field.is_null());
        Ok(Object { entries, path: self.path.clone() })
    }
}

pub struct Object<'a> {
    entries: Vec<(&'a str, Field<'a>)>,
    pub path: String,
}

impl<'a> Object<'a> {
    pub fn get(&self, key: &str) -> Option<&Field<'a>> {
        self.entries.iter().find(|entry| entry.0 == key).map(|entry| &entry.1)
    }

    pub fn required(&self, key: &'static str) -> Read<&Field<'a>> {
        self.get(key).ok_or_else(|| self.lacks(&[key]))
    }

    pub fn optional<T>(&self, key: &str, read: impl Fn(&Field<'a>) -> Read<T>) -> Read<Option<T>> {
        self.get(key).map(read).transpose()
    }

    /// A list that may be left out.
    pub fn list<T>(&self, key: &str, read_item: impl Fn(&Field<'a>) -> Read<T>) -> Read<Vec<T>> {
        self.get(key).map_or(Ok(Vec::new()), |field| field.list(read_item))
    }

    pub fn first_of<'k>(&self, keys: &[&'k str]) -> Option<&'k str> {
        keys.iter().copied().find(|key| self.get(key).is_some())
    }

    /// The one key of `keys` that is present.
    pub fn one_of(&self, keys: &[&'static str]) -> Read<(&'static str, &Field<'a>)> {
        let mut present = keys.iter().filter_map(|&key| Some((key, self.get(key)?)));
        match (present.next(), present.next()) {
            (Some(only), None) => Ok(only),
            (Some((first, _)), Some((second, _))) => Err(self.clash(first, second)),
            (None, _) => Err(self.lacks(keys)),
        }
    }

    /// Refuses every key that does not go with `leading`, since it would have no effect.
    pub fn allow_only(&self, leading: &str, others: &[&[&str]]) -> Read<()> {
        let fits = |key: &str| key == leading || others.iter().any(|group| group.contains(&key));
        match self.entries.iter().find(|(key, _)| !fits(key)) {
            Some((key, _)) => Err(self.clash(leading, key)),
            None => Ok(()),
        }
    }

    /// The refusal of an object that has none of `keys`.
    pub fn lacks(&self, keys: &[&'static str]) -> Diagnostic {
        Cause::MissingKey { path: self.path.clone(), keys: keys.to_vec() }.into()
    }

    fn clash(&self, first: &str, second: &str) -> Diagnostic {
        Cause::KeysClash { path: self.path.clone(), keys: [first.into(), second.into()] }.into()
    }
}
