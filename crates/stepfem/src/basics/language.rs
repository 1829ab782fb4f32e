//! The languages of the solver's messages, whose texts are in the crate's folder `texts`.

use stepfem_catalogue::{Catalogue, DecimalMark, ENGLISH, Message};

/// In every language that has a file there.
pub static CATALOGUE: Catalogue = include!(concat!(env!("OUT_DIR"), "/catalogue.rs"));

/// A language in which messages can be worded.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// English, with a decimal point.
    #[default]
    English,
    /// German, with a decimal comma.
    German,
}

impl Language {
    #[doc(hidden)]
    pub fn code(self) -> &'static str {
        match self {
            Self::English => ENGLISH,
            Self::German => "de",
        }
    }
}

/// In the language with this code, or in English where its catalogue has no text.
pub fn worded(message: &Message, language: &str) -> String {
    CATALOGUE.worded(message, language, decimal_mark(language))
}

/// A point, unless the language's catalogue asks for a comma.
pub fn decimal_mark(language: &str) -> DecimalMark {
    let mark = CATALOGUE.worded(&"number.decimalMark".into(), language, DecimalMark::Point);
    if mark == "," { DecimalMark::Comma } else { DecimalMark::Point }
}
