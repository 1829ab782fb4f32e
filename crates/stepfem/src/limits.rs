//! How much one model may ask for. Amounts are floats, so that no product of counts can overflow.

use std::ops::RangeInclusive;

use crate::diagnosis::Cause;
use crate::mesh::rough_size;
use crate::model::{Action, Load, Model};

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
            Self::Factor => [1e9, 2.4e8],
        };
        if IS_IN_BROWSER { in_browser } else { natively }
    }

    pub(crate) fn check(self, amount: f64) -> Result<(), Cause> {
        if amount <= self.most() { Ok(()) } else { Err(Cause::TooLarge(self)) }
    }
}

/// Refuses a model before memory is taken for its mesh.
pub fn check(model: &Model) -> Result<(), Cause> {
    let size = rough_size(model);
    Limit::Unknowns.check(size.unknowns)?;
    Limit::Elements.check(size.elements)?;
    let cases = model.case_names().len() + model.combinations.len() + 2 * model.envelopes.len();
    Limit::Results.check((size.unknowns + model.probes.len() as f64) * cases as f64)?;
    Limit::Searches.check(size.elements * model.cuts.len() as f64 * cases as f64)?;

    let is_everywhere = |load: &&Load| {
        use Action::{Gravity, Heat, Pressure};
        matches!(
            load.action,
            Gravity(_) | Pressure { within: None, .. } | Heat { within: None, .. }
        )
    };
    Limit::Pieces.check(size.elements * model.loads.iter().filter(is_everywhere).count() as f64)
}
