//! Plots and exports for the page and the command line. This crate's interface may change at any time.

mod convergence;
mod document;
mod matrix_text;
mod number;
mod plot;
mod solution;
mod spreadsheet;
mod table_text;
mod vibration;
mod vtk;
mod wording;

pub use convergence::convergence_plot;
pub use document::DocumentFormat;
pub use matrix_text::{MatrixFormat, MatrixRows, NamedMatrix, matrix_text, solver_matrices};
pub use plot::{Drawn, Plot};
pub use solution::{worked_solution, worked_vibration};
pub use spreadsheet::{Cell, results_csv};
pub use table_text::{Table, TableFormat, table_text};
pub use vibration::Vibration;
pub use vtk::vtk;
pub use wording::{Translator, Wording, languages};
