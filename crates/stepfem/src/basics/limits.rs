//! How much one model may ask for. Amounts are floats, so that no product of counts can overflow.

use std::ops::RangeInclusive;

/// A browser gives WebAssembly at most 4 GB.
const IS_IN_BROWSER: bool = cfg!(target_family = "wasm");

/// Of a model's size and its sections' values. The longest product of them still fits a float.
pub const MAGNITUDES: RangeInclusive<f64> = 1e-40..=1e40;
/// Of a force or a displacement, whose square must still fit.
pub const LARGEST_RESULT: f64 = 1e90;

#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub enum Limit {
    /// Of a file or a table.
    Bytes,
    /// The depth of brackets, which the JSON parser enforces.
    Nesting,
    /// Before the supports.
    Unknowns,
    Elements,
    /// Unknowns and probes times load cases, combinations and envelopes.
    Results,
    /// Elements times the cuts of all cases, since each cut looks through them all.
    Searches,
    /// The loads and springs inside elements, over all cases.
    Pieces,
    /// The points that one free mesh must pass through, once for each line that ends there.
    Junctions,
    /// The products that it takes to eliminate the constraints.
    Coupling,
    /// The entries of K's factor.
    Factor,
}

#[doc(hidden)]
impl Limit {
    pub const fn most(self) -> f64 {
        let [natively, in_browser] = match self {
            Self::Bytes => [256e6; 2],
            Self::Nesting => [127.0; 2],
            Self::Unknowns | Self::Elements => [4e6, 7e5],
            Self::Results => [2e7, 4e6],
            Self::Searches => [4e9, 1e9],
            Self::Pieces => [4e7, 4e6],
            Self::Junctions => [4e4; 2],
            Self::Coupling => [2e7, 5e6],
            Self::Factor => [1e9, 2.4e8],
        };
        if IS_IN_BROWSER { in_browser } else { natively }
    }
}
