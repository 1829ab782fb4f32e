//! Material and cross-section.

use std::sync::Arc;

use super::fields::Field;
use super::json::Json;
use super::write::{object, run};
use crate::diagnosis::{Cause, Diagnostic};
use crate::element::between;
use crate::limits::MAGNITUDES;

const NUMBER_KEYS: [&str; 14] = [
    "E", "A", "I", "k", "nu", "t", "tension", "GJ", "rho", "alpha", "h", "GAs", "bedding",
    "drilling",
];

/// The keys that choose between words. The first word is the default.
const WORD_KEYS: [(&str, [&str; 2]); 2] =
    [("plane", ["stress", "strain"]), ("integration", ["full", "reduced"])];

/// Named properties. Each element type takes the ones it needs and checks their range.
#[derive(Clone, Debug)]
pub struct Section {
    pub name: Arc<str>,
    numbers: Vec<(&'static str, f64)>,
    words: Vec<(&'static str, &'static str)>,
    /// Where `A` is [start, end] with two different values.
    end_area: Option<f64>,
}

impl Section {
    pub(super) fn read(name: &str, field: &Field) -> Result<Self, Diagnostic> {
        let object = field.object(&[&NUMBER_KEYS[..], &WORD_KEYS.map(|entry| entry.0)].concat())?;
        let mut words = Vec::new();
        for (key, options) in WORD_KEYS {
            let word =
                object.optional(key, |field| field.choice(&options.map(|word| (word, word))))?;
            words.extend(word.map(|word| (key, word)));
        }
        let mut numbers = Vec::new();
        for key in NUMBER_KEYS.into_iter().filter(|&key| key != "A") {
            numbers.extend(object.optional(key, Field::number)?.map(|value| (key, value)));
        }
        let areas = object.optional("A", Field::run)?;
        numbers.extend(areas.map(|[start, _]| ("A", start)));
        let end_area = areas.and_then(|[start, end]| (start != end).then_some(end));
        Ok(Self { name: name.into(), numbers, words, end_area })
    }

    pub(super) fn write(&self) -> Json {
        let numbers = NUMBER_KEYS.into_iter().filter_map(|key| {
            let value = self.optional(key)?;
            Some((key, run([value, self.end_area.filter(|_| key == "A").unwrap_or(value)])))
        });
        object(numbers.chain(self.words.iter().map(|&(key, word)| (key, Json::Text(word.into())))))
    }

    /// The section of a part of its run, if it tapers.
    pub fn tapered_part(&self, span: [f64; 2]) -> Option<Self> {
        let whole = [self.optional("A")?, self.end_area?];
        let [start, end] = span.map(|share| between(whole, share));
        let numbers =
            self.numbers.iter().map(|&(key, value)| (key, if key == "A" { start } else { value }));
        Some(Self { numbers: numbers.collect(), end_area: Some(end), ..self.clone() })
    }

    pub fn optional(&self, key: &str) -> Option<f64> {
        self.numbers.iter().find(|entry| entry.0 == key).map(|entry| entry.1)
    }

    pub fn word(&self, key: &str) -> Option<&'static str> {
        self.words.iter().find(|entry| entry.0 == key).map(|entry| entry.1)
    }

    /// A material that keeps its volume cannot be held along z as well.
    pub fn poisson(&self, is_confined: bool) -> Result<f64, Cause> {
        match self.required("nu")? {
            value if value > -1.0 && (value < 0.5 || value == 0.5 && !is_confined) => Ok(value),
            value => Err(Cause::PoissonOutOfRange { section: self.name.to_string(), value }),
        }
    }

    /// Every property, at the start and the end.
    pub(super) fn stated(&self) -> Vec<(&'static str, [f64; 2])> {
        let end = |key| self.end_area.filter(|_| key == "A");
        self.numbers.iter().map(|&(key, value)| (key, [value, end(key).unwrap_or(value)])).collect()
    }

    pub fn required(&self, key: &'static str) -> Result<f64, Cause> {
        self.optional(key)
            .ok_or_else(|| Cause::MissingProperty { section: self.name.to_string(), key })
    }

    pub fn positive(&self, key: &'static str) -> Result<f64, Cause> {
        if key == "A" && self.end_area.is_some() {
            return Err(Cause::CannotTaper { section: self.name.to_string() });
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
            return Err(Cause::NotPositive { section: self.name.to_string(), key, value });
        }
        if !MAGNITUDES.contains(&value) {
            return Err(Cause::PropertyOutOfRange { section: self.name.to_string(), key });
        }
        Ok(value)
    }
}
