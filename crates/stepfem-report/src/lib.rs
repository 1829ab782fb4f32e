//! Plots and exports for the page and the command line. This crate's interface may change at any time.

mod convergence;
mod document;
mod matrix_text;
mod number;
mod plot;
mod solution;
mod spreadsheet;
mod vtk;

pub use convergence::convergence_plot;
pub use document::DocumentFormat;
pub use matrix_text::{MatrixFormat, MatrixRows, NamedMatrix, matrix_text, solver_matrices};
pub use plot::{Drawn, Plot};
pub use solution::worked_solution;
pub use spreadsheet::results_csv;
pub use vtk::vtk;
