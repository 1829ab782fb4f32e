//! The names of units.

use serde::Serialize;

/// The names of a model's units. They label its numbers, and convert none of them.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Units {
    /// Such as `m`.
    pub length: Option<String>,
    /// Such as `kN`.
    pub force: Option<String>,
    /// Such as `t`.
    pub mass: Option<String>,
    /// Such as `s`.
    pub time: Option<String>,
    /// Such as `K`.
    pub temperature: Option<String>,
}
