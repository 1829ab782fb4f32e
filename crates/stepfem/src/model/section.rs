//! Material and cross-section.

use super::fields::Field;
use super::json::Json;
use super::write::{object, run};
use crate::diagnosis::{Cause, Diagnostic};
use crate::element::between;

const NUMBER_KEYS: [&str; 13] =
    ["E", "A", "I", "k", "nu", "t", "tension", "GJ", "rho", "alpha", "h", "GAs", "bedding"];

/// Named properties. Each element type takes the ones it needs and checks their range.
#[derive(Clone, Debug)]
pub struct Section {
    name: String,
    numbers: Vec<(&'static str, f64)>,
    /// Where `A` is [start, end] with two different values.
    end_area: Option<f64>,
}

impl Section {
    pub(super) fn read(name: &str, field: &Field) -> Result<Self, Diagnostic> {
        let object = field.object(&NUMBER_KEYS)?;
        let mut numbers = Vec::new();
        for key in NUMBER_KEYS.into_iter().filter(|&key| key != "A") {
            numbers.extend(object.optional(key, Field::number)?.map(|value| (key, value)));
        }
        let areas = object.optional("A", Field::run)?;
        numbers.extend(areas.map(|[start, _]| ("A", start)));
        let end_area = areas.and_then(|[start, end]| (start != end).then_some(end));
        Ok(Self { name: name.to_owned(), numbers, end_area })
    }

    pub(super) fn write(&self) -> Json {
        object(NUMBER_KEYS.into_iter().filter_map(|key| {
            let value = self.optional(key)?;
            Some((key, run([value, self.end_area.filter(|_| key == "A").unwrap_or(value)])))
        }))
    }

    /// The section of a part of its run, if it tapers.
    pub fn tapered_part(&self, span: [f64; 2]) -> Option<Self> {
        let whole = [self.optional("A")?, self.end_area?];
        let [start, end] = span.map(|share| between(whole, share));
        let numbers =
            self.numbers.iter().map(|&(key, value)| (key, if key == "A" { start } else { value }));
        Some(Self { name: self.name.clone(), numbers: numbers.collect(), end_area: Some(end) })
    }

    pub fn optional(&self, key: &str) -> Option<f64> {
        self.numbers.iter().find(|entry| entry.0 == key).map(|entry| entry.1)
    }

    /// Every property, at the start and the end.
    pub(super) fn stated(&self) -> Vec<(&'static str, [f64; 2])> {
        let end = |key| self.end_area.filter(|_| key == "A");
        self.numbers.iter().map(|&(key, value)| (key, [value, end(key).unwrap_or(value)])).collect()
    }

    pub fn required(&self, key: &'static str) -> Result<f64, Cause> {
        self.optional(key).ok_or_else(|| Cause::MissingProperty { section: self.name.clone(), key })
    }

    pub fn positive(&self, key: &'static str) -> Result<f64, Cause> {
        if key == "A" && self.end_area.is_some() {
            return Err(Cause::CannotTaper { section: self.name.clone() });
        }
        self.checked(key, self.required(key)?)
    }

    /// An optional property, for which zero is as good as none.
    pub fn not_negative(&self, key: &'static str) -> Result<Option<f64>, Cause> {
        let checked = |value| if value == 0.0 { Ok(value) } else { self.checked(key, value) };
        self.optional(key).map(checked).transpose()
    }

    /// At the start and the end.
    pub fn areas(&self) -> Result<[f64; 2], Cause> {
        let start = self.checked("A", self.required("A")?)?;
        Ok([start, self.checked("A", self.end_area.unwrap_or(start))?])
    }

    fn checked(&self, key: &'static str, value: f64) -> Result<f64, Cause> {
        if value <= 0.0 {
            return Err(Cause::NotPositive { section: self.name.clone(), key, value });
        }
        Ok(value)
    }
}
