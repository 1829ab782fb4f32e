//! The closed forms and hand checks that the lessons set beside the finite element results.
//!
//! Loads, pressures and deflections count downwards, and a sagging moment is positive. Any consistent
//! units will do.

pub mod beams;
pub mod member_parts;
pub mod plates;
pub mod sections;
pub mod springs;
pub mod tributary;
pub mod walls;

#[cfg(all(test, feature = "all-elements"))]
mod tests;
