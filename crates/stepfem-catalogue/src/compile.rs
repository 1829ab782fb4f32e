//! From a folder of PO files to the source of a [`Catalogue`](crate::Catalogue).

use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::path::Path;
use std::{env, fs};

use crate::ENGLISH;
use crate::pattern::{Part, parse};

type Fallible<T> = Result<T, Box<dyn Error>>;
/// By id.
pub type Entries = BTreeMap<String, String>;

pub struct Texts {
    /// By code, with only the entries that can be used.
    pub languages: BTreeMap<String, Entries>,
    /// Why a translation is left out, unless it is only missing or out of date.
    pub faults: Vec<String>,
}

/// For a build script: writes the crate's `texts` to `catalogue.rs` in `OUT_DIR`.
pub fn build() -> Fallible<()> {
    println!("cargo::rerun-if-changed=texts");
    let Texts { languages, faults } = read(Path::new("texts"))?;
    for fault in faults {
        println!("cargo::warning={fault}");
    }
    let language = |(code, entries): (&String, &Entries)| {
        format!("({code:?}, &{:?}),", entries.iter().collect::<Vec<_>>())
    };
    let source = format!("Catalogue(&[{}])", languages.iter().map(language).collect::<String>());
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("catalogue.rs"), source)?)
}

pub fn read(folder: &Path) -> Fallible<Texts> {
    let open = |file: &Path| {
        polib::po_file::parse(file).map_err(|error| format!("{}: {error}", file.display()))
    };
    let mut english = Entries::new();
    for entry in open(&folder.join("en.pot"))?.messages() {
        let id = entry.msgctxt().unwrap_or_default();
        Needs::of(entry.msgid()).map_err(|fault| format!("en.pot, {id}: {fault}"))?;
        if english.insert(id.to_owned(), entry.msgid().to_owned()).is_some() {
            return Err(format!("en.pot has {id} twice").into());
        }
    }

    let (mut languages, mut faults) = (BTreeMap::new(), Vec::new());
    for file in fs::read_dir(folder)? {
        let name = file?.file_name().to_string_lossy().into_owned();
        let Some(code) = name.strip_suffix(".po") else { continue };
        let mut entries = Entries::new();
        for entry in open(&folder.join(&name))?.messages() {
            let id = entry.msgctxt().unwrap_or_default();
            let is_current = english.get(id).is_some_and(|source| source == entry.msgid());
            let text = entry.msgstr().unwrap_or_default();
            if is_current && !text.is_empty() && !entry.is_fuzzy() {
                match fits(text, entry.msgid()) {
                    Ok(()) => drop(entries.insert(id.to_owned(), text.to_owned())),
                    Err(fault) => faults.push(format!("{name}, {id} stays English: {fault}")),
                }
            }
        }
        languages.insert(code.to_owned(), entries);
    }
    languages.insert(ENGLISH.to_owned(), english);
    Ok(Texts { languages, faults })
}

/// A language may do without a choice that English makes, or make one by any placeholder.
fn fits(translation: &str, english: &str) -> Result<(), &'static str> {
    let (own, source) = (Needs::of(translation)?, Needs::of(english)?);
    if !own.names.is_subset(&source.names) || !own.shown.is_superset(&source.shown) {
        return Err("its placeholders are not those of the English text");
    }
    if !own.formulas.is_subset(&source.formulas) {
        return Err("it has a formula that the English text lacks");
    }
    Ok(())
}

/// What a text refers to.
#[derive(Default)]
pub struct Needs<'a> {
    /// Of all placeholders.
    pub names: BTreeSet<&'a str>,
    /// Those that are written out, and do not only choose a case.
    shown: BTreeSet<&'a str>,
    formulas: BTreeSet<&'a str>,
}

impl<'a> Needs<'a> {
    pub fn of(text: &'a str) -> Result<Self, &'static str> {
        let (mut needs, mut parts) = (Self::default(), parse(text)?);
        while let Some(part) = parts.pop() {
            match part {
                Part::Text(_) => {}
                Part::Formula(formula) => needs.formulas.extend([formula]),
                Part::Placeholder(name) => needs.shown.extend([name]),
                Part::Choice { name, cases, .. } => {
                    needs.names.insert(name);
                    parts.extend(cases.into_iter().flat_map(|case| case.1));
                }
            }
        }
        needs.names.extend(&needs.shown);
        Ok(needs)
    }
}
