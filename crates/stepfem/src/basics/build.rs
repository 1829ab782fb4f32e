//! What this build of the solver reads. It reads everything, except in the parts that the lessons download.
//!
//! Those refuse the keys that they do not read, and the compiler leaves out the code behind them.
//! `element::REGISTERED` does the same for the types of element.

/// Lessons write their own models. They have no constraints, point masses, haunches or free meshes, and
/// need nothing that forgives a spelling or warns of a slip.
pub const READS_ANY_MODEL: bool = cfg!(feature = "all-elements");

/// Otherwise there are only listed nodes and elements.
pub const READS_REGIONS: bool = cfg!(feature = "member-elements");

/// The page's two smallest parts read only plain JSON, and suggest no name for a wrong one.
pub const IS_SLIM: bool = cfg!(feature = "slim") && !cfg!(feature = "surface-elements");

/// Densities, self-weight, beddings and springs along a line.
pub const READS_MASS_AND_BEDDING: bool = !IS_SLIM;

/// Otherwise there are no probes, and supports and forces act only on nodes that they name.
pub const READS_PLACES: bool = READS_REGIONS || !IS_SLIM;
