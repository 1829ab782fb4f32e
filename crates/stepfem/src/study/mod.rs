//! Approximation itself as the subject: exact solutions, errors and convergence.

#![allow(missing_docs)]

mod adaptive;
mod approach;
mod approximation;
mod beam;
mod condensation;
mod convergence;

mod element;
mod element_tests;
mod errors;
mod exact;
mod levels;
mod line;
mod mapping;
mod modes;
mod navier;
mod plate_tests;
mod quadrature;
mod readings;
mod renumbering;
mod residual;
mod scope;
mod solved_line;
pub mod theory;

pub use approach::approach;
pub use approximation::Approximation;
pub use beam::{BeamElement, RawErrors, beam_element, raw_errors};
pub use condensation::condensation;
pub use convergence::{Convergence, Level, converge};

pub use element::{ElementStudy, Interpolation, interpolate};
pub use element_tests::element_tests;
pub use errors::{Errors, Measure, Series};
pub use exact::ExactSolution;
pub use line::{LineProblem, MeshChoice};
pub use mapping::mapped_element;
pub use modes::{FrequencySeries, ModeStudy, cantilever_series, mode_study};
pub use navier::Navier;
pub use plate_tests::{plate_terms, seam};
pub use quadrature::{Quadrature, exactness, integrate};
pub use readings::Readings;
pub use renumbering::renumbering;
pub use residual::Residual;
