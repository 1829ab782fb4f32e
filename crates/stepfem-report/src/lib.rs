//! Plots for the page and the command line. This crate's interface may change at any time.

mod convergence;
mod plot;

pub use convergence::convergence_plot;
pub use plot::{Drawn, Plot};
