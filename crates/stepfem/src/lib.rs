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

// The floors, from the ground up. Each uses only those before it, which a test checks.
mod basics;

mod diagnostic;

mod linalg;

mod element;

mod model;

mod mesh;

mod system;

mod stability;

mod analysis;

mod results;

mod walkthrough;

// These three stand side by side.
mod field;
#[cfg(feature = "all-elements")]
mod practice;
mod study;

pub use basics::{Components, Id, Language, Units};
pub use diagnostic::Diagnostic;
pub use element::{ElementResults, Extreme, Extremes, MassOptions, Piece};
pub use model::Model;
pub use results::{
    Balance, Bound, BoundPiece, CaseResults, DofCounts, Envelope, Estimate, Modes, Results, Totals,
};
pub use walkthrough::{ElementSteps, Walkthrough};

/// What the page and the command line need beyond the stable interface. It may change at any time.
#[doc(hidden)]
pub mod teaching {

    pub use crate::basics::Dof;
    pub use crate::basics::Limit;
    pub use crate::basics::language::{CATALOGUE, decimal_mark, worded};
    pub use crate::basics::{Curve, DecimalMark, Dimension, Quantity, RoundOff};
    pub use crate::diagnostic::Mechanism;
    pub use crate::element::{Joint, Theory};
    pub use crate::field::{Field, FieldSummary, Phase, Picture};
    pub use crate::mesh::rough_size;
    pub use crate::mesh::topology::{Topology, topology};
    pub use crate::model::Axes;
    pub use crate::model::expression::evaluate;
    pub use crate::model::link::{from_link, to_link};
    pub use crate::model::listing::*;
    pub use crate::model::table::{
        BareCell, Kind as TableKind, Merged, Omitted, bare_cells, merged, with_table,
    };
    pub use crate::model::units::converted;
    #[cfg(feature = "all-elements")]
    pub use crate::practice::*;
    pub use crate::results::Parts;
    pub use crate::study::*;
    pub use crate::system::explicit::explicit;
    pub use crate::walkthrough::overview;

    /// The names of the registered element types, each with its number of nodes.
    pub fn element_types() -> impl Iterator<Item = (&'static str, usize)> {
        crate::element::ELEMENT_TYPES.iter().map(|kind| (kind.name, kind.node_count))
    }

    pub use crate::walkthrough::exact::exact_form;

    /// The theory of a registered type, and the number of its corners if it has an area.
    pub fn describe_type(name: &str) -> Option<(Theory, Option<usize>)> {
        let kind = crate::element::ELEMENT_TYPES.iter().find(|kind| kind.name == name)?;
        Some((kind.theory, kind.cell.map(|cell| cell.corner_count())))
    }

    /// The keys of a section that only single types read.
    pub fn own_section_keys() -> impl Iterator<Item = &'static str> {
        crate::element::ELEMENT_TYPES
            .iter()
            .flat_map(|kind| kind.own_section_keys)
            .map(|own| own.key)
    }

    /// Like [`solve`](crate::solve), without the time and memory for what is not wanted.
    pub fn solve_parts(
        model: &crate::Model,
        parts: Parts,
    ) -> Result<crate::Results, crate::Diagnostic> {
        let analysis = crate::analysis::Analysis::new(model)?;
        crate::Results::new(&analysis, parts)
    }
}

/// Solves every load case and combination of a model. A refusal names its cause and its culprits:
///
/// ```
/// let swinging = stepfem::Model::from_json(
///     r#"{
///       "sections": { "s": { "E": 1, "A": 1 } },
///       "nodes": [{ "id": "hook", "x": 0 }, { "id": "end", "x": 1 }],
///       "elements": [{ "id": 1, "type": "truss", "nodes": ["hook", "end"], "section": "s" }],
///       "supports": [{ "node": "hook", "ux": 0, "uy": 0 }]
///     }"#,
/// )?;
/// let refusal = stepfem::solve(&swinging).unwrap_err();
/// assert_eq!((refusal.code(), refusal.nodes()[0].as_str()), ("mechanism", "end"));
/// println!("{}", refusal.message(stepfem::Language::German));
/// # Ok::<(), stepfem::Diagnostic>(())
/// ```
pub fn solve(model: &Model) -> Result<Results, Diagnostic> {
    teaching::solve_parts(model, results::Parts::ALL)
}

/// Solves a model and keeps every step for one load case or combination: the named one, or else
/// the first.
///
/// ```
/// let model = stepfem::Model::from_json(
///     r#"{
///       "sections": { "s": { "k": 200 } },
///       "regions": [{ "type": "spring", "section": "s", "corners": [[0, 0], [2, 0]], "divisions": [2] }],
///       "supports": [{ "node": 1, "ux": 0 }]
///     }"#,
/// )?;
/// let steps = stepfem::walkthrough(&model, None)?;
/// assert_eq!(steps.dofs, ["1.ux", "2.ux", "3.ux"]);
/// assert_eq!(steps.reduced_stiffness, [[400.0, -200.0], [-200.0, 200.0]]);
/// # Ok::<(), stepfem::Diagnostic>(())
/// ```
pub fn walkthrough(model: &Model, case: Option<&str>) -> Result<Walkthrough, Diagnostic> {
    Walkthrough::new(model, case, true)
}

/// Finds the lowest natural frequencies and their modes: `count` of them, or all that there are.
///
/// ```
/// let beam = stepfem::Model::from_json(
///     r#"{
///       "sections": { "s": { "E": 1, "I": 1, "A": 1, "rho": 1 } },
///       "regions": [{ "type": "beam", "section": "s", "corners": [[0, 0], [1, 0]], "divisions": [8] }],
///       "supports": [{ "at": [0, 0], "uy": 0 }, { "at": [1, 0], "uy": 0 }]
///     }"#,
/// )?;
/// let modes = stepfem::modes(&beam, 1, stepfem::MassOptions::default())?;
/// assert!((modes.frequencies[0] - std::f64::consts::FRAC_PI_2).abs() < 1e-4);
/// # Ok::<(), stepfem::Diagnostic>(())
/// ```
pub fn modes(model: &Model, count: usize, options: MassOptions) -> Result<Modes, Diagnostic> {
    analysis::vibration::Vibration::new(model, count, options).map(Modes::new)
}

/// Like [`modes`], for a structure that may lack supports. Each motion that strains nothing is a mode
/// with the frequency 0, and those come first.
///
/// ```
/// let beam = stepfem::Model::from_json(
///     r#"{
///       "sections": { "s": { "E": 1, "I": 1, "A": 1, "rho": 1 } },
///       "regions": [{ "type": "beam", "section": "s", "corners": [[0, 0], [1, 0]], "divisions": [8] }]
///     }"#,
/// )?;
/// let modes = stepfem::free_modes(&beam, 3, stepfem::MassOptions::default())?;
/// assert_eq!(modes.frequencies[..2], [0.0, 0.0]);
/// assert!((modes.frequencies[2] - 22.373 / std::f64::consts::TAU).abs() < 1e-3);
/// # Ok::<(), stepfem::Diagnostic>(())
/// ```
pub fn free_modes(model: &Model, count: usize, options: MassOptions) -> Result<Modes, Diagnostic> {
    analysis::vibration::Vibration::free(model, count, options).map(Modes::new)
}
