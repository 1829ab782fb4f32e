//! What every floor needs, and what needs nothing else.

pub mod build;
mod curve;
mod dimension;
mod dof;
pub mod gauss;
pub mod geometry;
mod id;
mod interpolation;
pub mod language;
pub mod limits;
pub mod number;
mod polynomial;
mod quantity;
pub mod round_off;
mod sorting;
mod units;

pub use curve::Curve;
pub use dimension::Dimension;
pub use dof::{Dof, DofKind};
pub use geometry::Point;
pub use id::Id;
pub use interpolation::{between, geometric};
pub use language::Language;
pub use limits::Limit;
pub use polynomial::Polynomial;
pub use quantity::Quantity;
pub use round_off::RoundOff;
pub use sorting::{SortByNumber, sort_pairs};
pub use stepfem_catalogue::DecimalMark;
pub use units::Units;

/// Values by the name of their component, such as `ux` or `fy`.
pub type Components = indexmap::IndexMap<&'static str, f64>;

/// The largest magnitude, or 0 if there are no values.
pub fn largest<'a>(values: impl IntoIterator<Item = &'a f64>) -> f64 {
    values.into_iter().fold(0.0, |largest, value| value.abs().max(largest))
}
