//! A finite element solver that keeps every intermediate result.
//!
//! [`solve`] gives displacements, reactions and internal forces. [`walkthrough`] runs the same
//! code and also keeps the matrices on the way there.
//!
//! ```
//! let model = stepfem::Model::from_json(
//!     r#"{
//!       "sections": { "soft": { "k": 200 } },
//!       "nodes": [{ "id": 1, "x": 0 }, { "id": 2, "x": 1 }],
//!       "elements": [{ "id": 1, "type": "spring", "nodes": [1, 2], "section": "soft" }],
//!       "supports": [{ "node": 1, "ux": 0 }],
//!       "loads": [{ "node": 2, "fx": 50 }]
//!     }"#,
//! )?;
//! let results = stepfem::solve(&model)?;
//! assert_eq!(results.cases["default"].displacements["2"]["ux"], 0.25);
//! # Ok::<(), stepfem::Diagnostic>(())
//! ```

#![warn(missing_docs)]

mod analysis;
mod diagnosis;
mod dof;
mod element;
mod field;
mod language;
mod mesh;
mod model;
#[cfg(feature = "all-elements")]
mod practice;
mod results;
mod study;
mod system;
mod vibration;
mod walkthrough;

pub use diagnosis::Diagnostic;
pub use element::MassOptions;
pub use language::Language;
pub use model::{Id, Model, Units};
pub use results::{
    Balance, Bound, CaseResults, Components, DofCounts, ElementResults, Envelope, Estimate,
    Extreme, Extremes, Piece, Results, Totals,
};
pub use vibration::Modes;
pub use walkthrough::{ElementSteps, Walkthrough};

/// False in the page's small first build. The compiler leaves out what depends on it.
const IS_WHOLE: bool = cfg!(feature = "all-elements");

/// What the page and the command line need beyond the stable interface. It may change at any time.
#[doc(hidden)]
pub mod teaching {
    pub use crate::analysis::Phase;
    pub use crate::diagnosis::Mechanism;
    pub use crate::dof::Dof;
    pub use crate::field::{Field, FieldSummary, Picture, rough_size};
    pub use crate::mesh::explicit::explicit;
    pub use crate::mesh::topology::{Topology, topology};
    pub use crate::model::Axes;
    pub use crate::model::expression::evaluate;
    pub use crate::model::link::{from_link, to_link};
    pub use crate::model::listing::*;
    pub use crate::model::table::{Kind as TableKind, with_table};
    pub use crate::model::units::converted;
    #[cfg(feature = "all-elements")]
    pub use crate::practice::*;
    pub use crate::results::Parts;
    pub use crate::study::*;
    pub use crate::walkthrough::overview;

    /// The names of the registered element types, each with its number of nodes.
    pub fn element_types() -> impl Iterator<Item = (&'static str, usize)> {
        crate::element::ELEMENT_TYPES.iter().map(|kind| (kind.name, kind.node_count))
    }

    pub use crate::walkthrough::exact::exact_form;

    /// Like [`solve`](crate::solve), without the time and memory for what is not wanted.
    pub fn solve_parts(
        model: &crate::Model,
        parts: Parts,
    ) -> Result<crate::Results, crate::Diagnostic> {
        let analysis = crate::analysis::Analysis::of(model, crate::mesh::Mesh::new(model)?)?;
        crate::Results::new(&analysis, parts)
    }
}

/// Solves every load case and combination of a model.
pub fn solve(model: &Model) -> Result<Results, Diagnostic> {
    teaching::solve_parts(model, results::Parts::ALL)
}

/// Solves a model and keeps every step for one load case or combination: the named one, or else
/// the first.
pub fn walkthrough(model: &Model, case: Option<&str>) -> Result<Walkthrough, Diagnostic> {
    Walkthrough::new(model, case, true)
}

/// Finds the lowest natural frequencies and their modes: `count` of them, or all that there are.
pub fn modes(model: &Model, count: usize, options: MassOptions) -> Result<Modes, Diagnostic> {
    Ok(vibration::Vibration::new(model, count, options)?.modes())
}
