//! Material and cross-section.

use super::fields::Field;
use crate::diagnosis::{Cause, Diagnostic};

const NUMBER_KEYS: [&str; 13] =
    ["E", "A", "I", "k", "nu", "t", "tension", "GJ", "rho", "alpha", "h", "GAs", "bedding"];

/// Named properties. Each element type takes the ones it needs and checks their range.
#[derive(Clone, Debug)]
pub struct Section {
    name: String,
    numbers: Vec<(&'static str, f64)>,
}

impl Section {
    pub(super) fn read(name: &str, field: &Field) -> Result<Self, Diagnostic> {
        let object = field.object(&NUMBER_KEYS)?;
        let mut numbers = Vec::new();
        for key in NUMBER_KEYS {
            numbers.extend(object.optional(key, Field::number)?.map(|value| (key, value)));
        }
        Ok(Self { name: name.to_owned(), numbers })
    }

    pub fn optional(&self, key: &str) -> Option<f64> {
        self.numbers.iter().find(|entry| entry.0 == key).map(|entry| entry.1)
    }

    pub fn required(&self, key: &'static str) -> Result<f64, Cause> {
        self.optional(key).ok_or_else(|| Cause::MissingProperty { section: self.name.clone(), key })
    }

    pub fn positive(&self, key: &'static str) -> Result<f64, Cause> {
        let value = self.required(key)?;
        if value <= 0.0 {
            return Err(Cause::NotPositive { section: self.name.clone(), key, value });
        }
        Ok(value)
    }
}
