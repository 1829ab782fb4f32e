//! Messages as data, and the catalogues that word them. This crate's interface may change at any time.
//!
//! A crate keeps its texts in a folder `texts`: `en.pot`, and a `CODE.po` for each further language.
//! Its build script turns those into a [`Catalogue`]. The page words a [`Message`] with its own copy
//! of one language, so its WebAssembly never refers to a `Catalogue`, and holds none.

mod catalogue;
pub mod compile;
mod message;
mod pattern;

pub use catalogue::{Catalogue, DecimalMark, ENGLISH};
pub use message::{Message, Value};
