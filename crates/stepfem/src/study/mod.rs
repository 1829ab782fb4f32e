//! Approximation itself as the subject: exact solutions, errors and convergence.

#![allow(missing_docs)]

mod adaptive;
mod approximation;
mod beam;
mod convergence;
mod curve;
mod element;
mod errors;
mod exact;
mod line;
mod modes;
mod quadrature;
mod readings;
mod residual;
mod solved_line;

pub use approximation::Approximation;
pub use beam::{BeamElement, RawErrors, beam_element, raw_errors};
pub use convergence::{Convergence, Level, converge};
pub use curve::Curve;
pub use element::{ElementStudy, Interpolation, interpolate};
pub use errors::{Errors, Measure, Series};
pub use exact::ExactSolution;
pub use line::{LineProblem, MeshChoice};
pub use modes::{FrequencySeries, ModeStudy, cantilever_series, mode_study};
pub use quadrature::{Quadrature, exactness, integrate};
pub use readings::Readings;
pub use residual::Residual;
