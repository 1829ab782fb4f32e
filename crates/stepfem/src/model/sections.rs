//! Sections in a model file.

use super::fields::Field;
use super::json::Json;
use super::write::{object, run};
use crate::basics::build::READS_MASS_AND_BEDDING;
use crate::diagnostic::{Diagnostic, Expected};
use crate::element::Section;
use crate::element::section::{Property, WORD_KEYS};

pub fn read(name: &str, field: &Field) -> Result<Section, Diagnostic> {
    let keys = Property::all().map(|own| own.key).chain(WORD_KEYS.map(|entry| entry.0));
    let object = field.object(&keys.collect::<Vec<_>>())?;
    let mut words = Vec::new();
    for (key, options) in WORD_KEYS {
        let word = object.optional(key, |field| field.choice(&options.map(|word| (word, word))))?;
        words.extend(word.map(|word| (key, word)));
    }
    let mut numbers = Vec::new();
    for property in Property::all() {
        let ends = |field: &Field| match property.taper {
            _ if !READS_MASS_AND_BEDDING && matches!(property.key, "rho" | "bedding") => {
                field.refuse(Expected::AtMost(0))
            }
            Some(_) => field.run(),
            None => Ok([field.number()?; 2]),
        };
        numbers.extend(object.optional(property.key, ends)?.map(|ends| (property, ends)));
    }
    Ok(Section { name: name.into(), numbers, words })
}

pub fn write(section: &Section) -> Json {
    let numbers = section.numbers.iter().map(|&(property, ends)| (property.key, run(ends)));
    object(numbers.chain(section.words.iter().map(|&(key, word)| (key, Json::Text(word.into())))))
}
