//! The language of an export. The command takes its words from the catalogues that are built in,
//! and the page hands over its own.

use stepfem::{Language, teaching};
use stepfem_catalogue::{Catalogue, DecimalMark, Message, Value};

use crate::document::{Line, prose};

static CATALOGUE: Catalogue = include!(concat!(env!("OUT_DIR"), "/catalogue.rs"));

/// Of private use in Unicode. It encloses a placeholder's name until the formulas have been found.
const SLOT: char = '\u{e000}';

/// Words a message. Formulas keep their dollar signs.
pub type Translator<'a> = Box<dyn Fn(&Message) -> String + 'a>;

pub struct Wording<'a> {
    /// Such as `de`.
    pub language: String,
    pub decimal_mark: DecimalMark,
    /// For this crate's catalogue.
    pub report: Translator<'a>,
    /// For that of `stepfem`.
    pub solver: Translator<'a>,
}

/// The codes of all languages that have a catalogue, here or in the solver.
pub fn languages() -> Vec<&'static str> {
    let mut all: Vec<_> = CATALOGUE.languages().chain(teaching::CATALOGUE.languages()).collect();
    all.sort_unstable();
    all.dedup();
    all
}

impl<'a> Wording<'a> {
    pub fn built_in(language: &'a str) -> Self {
        let decimal_mark = teaching::decimal_mark(language);
        Self {
            language: language.to_owned(),
            decimal_mark,
            report: Box::new(move |message| CATALOGUE.worded(message, language, decimal_mark)),
            solver: Box::new(move |message| teaching::worded(message, language)),
        }
    }

    /// Without formulas.
    pub(crate) fn plain(&self, message: impl Into<Message>) -> String {
        (self.report)(&message.into())
    }

    /// With formulas. The values go in afterwards, so a dollar sign in one starts none.
    pub(crate) fn line(&self, message: Message<Line>) -> Line {
        let slot = |&(name, _): &(_, _)| (name, Value::Text(format!("{SLOT}{name}{SLOT}")));
        let slots = Message { id: message.id, values: message.values.iter().map(slot).collect() };
        let part = |(i, part)| match message.value(part) {
            Some(value) if i % 2 == 1 => value.clone(),
            _ => prose(part),
        };
        self.plain(slots).split(SLOT).enumerate().flat_map(part).collect()
    }
}

impl From<Language> for Wording<'_> {
    fn from(language: Language) -> Self {
        Self::built_in(language.code())
    }
}
