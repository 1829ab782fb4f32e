//! Material and cross-section.

use std::sync::Arc;

use super::ELEMENT_TYPES;
use crate::basics::between;
use crate::basics::limits::MAGNITUDES;
use crate::diagnostic::Cause;

/// A key of a section that holds a number.
#[derive(Clone, Copy, Debug)]
pub struct Property {
    pub key: &'static str,
    /// The powers of length and force. Time keeps its unit, so a mass is a force per acceleration.
    pub dimension: (i32, i32),
    /// If it may be given as [start, end]: which root of it runs linearly along a member.
    pub taper: Option<i32>,
}

impl Property {
    pub const fn new(key: &'static str, lengths: i32, forces: i32) -> Self {
        Self { key, dimension: (lengths, forces), taper: None }
    }

    const fn tapering(self, root: i32) -> Self {
        Self { taper: Some(root), ..self }
    }

    /// The usual ones, and then those of single element types.
    pub fn all() -> impl Iterator<Item = &'static Self> {
        PROPERTIES.iter().chain(ELEMENT_TYPES.iter().flat_map(|kind| kind.own_section_keys))
    }
}

const PROPERTIES: &[Property] = &[
    Property::new("E", -2, 1),
    Property::new("A", 2, 0).tapering(1),
    Property::new("I", 4, 0).tapering(3),
    Property::new("k", -1, 1),
    Property::new("nu", 0, 0),
    Property::new("t", 1, 0),
    Property::new("tension", -1, 1),
    Property::new("GJ", 2, 1),
    Property::new("rho", -4, 1),
    Property::new("alpha", 0, 0),
    Property::new("h", 1, 0).tapering(1),
    Property::new("GAs", 0, 1),
    // Under a member. `model/units.rs` knows that of a plate, which has one length more.
    Property::new("bedding", -2, 1),
];

/// The keys that choose between words. The first word is the default.
pub const WORD_KEYS: [(&str, [&str; 2]); 2] =
    [("plane", ["stress", "strain"]), ("integration", ["full", "reduced"])];

/// Named properties. Each element type takes the ones it needs and checks their range.
#[derive(Clone, Debug)]
pub struct Section {
    pub name: Arc<str>,
    /// At the start and the end, which are the same unless it tapers.
    pub numbers: Vec<(&'static Property, [f64; 2])>,
    pub words: Vec<(&'static str, &'static str)>,
}

impl Section {
    /// The section of a part of its run, if it tapers.
    pub fn tapered_part(&self, span: [f64; 2]) -> Option<Self> {
        self.numbers.iter().any(|(_, [start, end])| start != end).then(|| {
            let numbers = self.numbers.iter().map(|&(own, ends)| (own, part(own, ends, span)));
            Self { numbers: numbers.collect(), ..self.clone() }
        })
    }

    fn find(&self, key: &str) -> Option<&(&'static Property, [f64; 2])> {
        self.numbers.iter().find(|entry| entry.0.key == key)
    }

    pub fn optional(&self, key: &str) -> Option<f64> {
        self.find(key).map(|(_, [start, _])| *start)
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

    pub fn required(&self, key: &'static str) -> Result<f64, Cause> {
        match self.find(key).ok_or_else(|| self.lacks(key))? {
            (_, [start, end]) if start == end => Ok(*start),
            _ => Err(Cause::CannotTaper { section: self.name.to_string(), key }),
        }
    }

    pub fn positive(&self, key: &'static str) -> Result<f64, Cause> {
        self.checked(key, self.required(key)?)
    }

    /// An optional property, for which zero is as good as none.
    pub fn not_negative(&self, key: &'static str) -> Result<Option<f64>, Cause> {
        let checked = |value| if value == 0.0 { Ok(value) } else { self.checked(key, value) };
        self.optional(key).map(checked).transpose()
    }

    /// A positive property that may taper, at both ends of a part of the section's run.
    pub fn along(&self, key: &'static str, span: [f64; 2]) -> Result<[f64; 2], Cause> {
        let &(property, [start, end]) = self.find(key).ok_or_else(|| self.lacks(key))?;
        Ok(part(property, [self.checked(key, start)?, self.checked(key, end)?], span))
    }

    pub fn tapers_in(&self, key: &str) -> bool {
        self.find(key).is_some_and(|(_, [start, end])| start != end)
    }

    /// Which root of a property runs linearly.
    pub fn taper_of(&self, key: &str) -> i32 {
        self.find(key).and_then(|entry| entry.0.taper).unwrap_or(1)
    }

    fn lacks(&self, key: &'static str) -> Cause {
        Cause::MissingProperty { section: self.name.to_string(), key }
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

/// The values of a tapering property at two fractions of its run.
pub fn part(property: &Property, ends: [f64; 2], span: [f64; 2]) -> [f64; 2] {
    if ends[0] == ends[1] || span == [0.0, 1.0] {
        return ends;
    }
    let root = property.taper.unwrap_or(1);
    let roots = if root == 1 { ends } else { ends.map(|end| end.powf(f64::from(root).recip())) };
    span.map(|fraction| between(roots, fraction).powi(root))
}
