//! What a part of a member keeps of its section and its loads, when a new node divides it.

use crate::basics::between;
use crate::element::section::{Property, part};

/// A part of a member of the given length, by its distances from the member's start.
#[derive(Clone, Copy)]
pub struct Stretch {
    pub start: f64,
    pub end: f64,
    pub member_length: f64,
}

impl Stretch {
    /// Where on it a line load acts that covers this range of the member. Round-off is no overlap.
    pub fn loaded(self, range: [f64; 2]) -> Option<[f64; 2]> {
        let [from, to] = range.map(|x| x.min(self.end).max(self.start));
        ((to - from).abs() > 1e-9 * self.member_length).then_some([from, to])
    }

    /// A lack of fit Δℓ is a uniform strain Δℓ/ℓ, so each part takes it in proportion to its length.
    pub fn lack_of_fit(self, of_member: f64) -> f64 {
        of_member * (self.end - self.start) / self.member_length
    }
}

/// The intensity at x of a load that runs linearly between two values over a range.
pub fn line_load_at([from, to]: [f64; 2], values: [f64; 2], x: f64) -> f64 {
    between(values, (x - from) / (to - from))
}

/// A property of a haunch, whose depth h runs linearly: A is proportional to h, and I to h³.
#[derive(Clone, Copy)]
pub struct Haunched {
    property: &'static Property,
    power: i32,
}

impl Haunched {
    /// Gives `None` for a key of a section that cannot change along a member.
    pub fn new(key: &str) -> Option<Self> {
        let property = Property::all().find(|property| property.key == key)?;
        Some(Self { property, power: property.taper? })
    }

    /// Its value where the section is `factor` times as deep.
    pub fn deepened(self, value: f64, factor: f64) -> f64 {
        value * factor.powi(self.power)
    }

    /// Its value at a fraction of the member's length.
    pub fn at(self, ends: [f64; 2], fraction: f64) -> f64 {
        part(self.property, ends, [fraction; 2])[0]
    }
}
