use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use stepfem_catalogue::compile::{Needs, read};
use stepfem_catalogue::{Catalogue, DecimalMark, Message, Value, message};

const CATALOGUE: Catalogue = Catalogue(&[
    (
        "en",
        &[
            ("bars", "{count, plural, =0 {No bar} one {# bar} other {# bars}}"),
            ("end", "{side, select, left {At the left} other {Elsewhere}} #{n}"),
            ("formula", "So $K_{n}'$ isn't '{'{n}'}' or ''{n}''"),
            ("pair", "{first} and {second}"),
            ("untranslated", "{count, plural, one {# node} other {# nodes}}"),
        ],
    ),
    ("fr-CA", &[("bars", "{count, plural, one {# barre} other {# barres}}")]),
    (
        "pl",
        &[
            ("bars", "{count, plural, one {# pręt} few {# pręty} other {# prętów}}"),
            ("pair", "{first} i {second}"),
        ],
    ),
]);

fn worded(message: Message, language: &str) -> String {
    CATALOGUE.worded(&message, language, DecimalMark::Comma)
}

/// The forms are those of Unicode's chart of plural rules.
#[test]
fn plurals_follow_the_language_of_the_text() {
    let bars = |language| [0u32, 1, 5, 22].map(|count| worded(message!("bars", count), language));
    assert_eq!(bars("en"), ["No bar", "1 bar", "5 bars", "22 bars"]);
    assert_eq!(bars("pl"), ["0 prętów", "1 pręt", "5 prętów", "22 pręty"]);
    assert_eq!(bars("fr-CA"), ["0 barre", "1 barre", "5 barres", "22 barres"]);
    assert_eq!(worded(message!("untranslated", count = 0u32), "fr-CA"), "0 nodes");
}

#[test]
fn choices_formulas_and_apostrophes_are_read() {
    assert_eq!(worded(message!("end", side = "left", n = 2u32), "en"), "At the left #2");
    assert_eq!(worded(message!("end", side = "top", n = 2u32), "en"), "Elsewhere #2");
    assert_eq!(worded(message!("formula", n = 2u32), "en"), "So $K_{n}'$ isn't {2} or '2'");
}

#[test]
fn a_value_is_not_searched_and_only_a_figure_takes_the_decimal_mark() {
    let inner = message!("pair", first = "2.5 {second} $", second = Value::Figure("2.5".into()));
    let outer = message!("pair", first = inner, second = Value::Path("loads[1].fx".into()));
    assert_eq!(worded(outer, "pl"), "2.5 {second} $ i 2,5 i loads[1].fx");
}

#[test]
fn a_translation_that_cannot_be_trusted_is_left_out() {
    const SOURCE: &str = "{n, plural, one {Node} other {Nodes}} {ids} of $K$";
    let head = "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n\n";
    let entry = |flags, source, text| {
        format!("{head}{flags}msgctxt \"a.b\"\nmsgid \"{source}\"\nmsgstr \"{text}\"\n")
    };
    for (flags, source, text, is_kept, is_fault) in [
        ("", SOURCE, "Knoten {ids} von $K$", true, false),
        ("", SOURCE, "{n, plural, one {Ein} other {#}} Knoten \"\n\"{ids}", true, false),
        ("", SOURCE, "", false, false),
        ("#, fuzzy\n", SOURCE, "Knoten {ids}", false, false),
        ("", "Node {ids}", "Knoten {ids}", false, false),
        ("", SOURCE, "Knoten", false, true),
        ("", SOURCE, "Knoten {ids} {id}", false, true),
        ("", SOURCE, "Knoten {ids} von $M$", false, true),
        ("", SOURCE, "Knoten {ids} von $K", false, true),
        ("", SOURCE, "Knoten {ids", false, true),
        ("", SOURCE, "Knoten {ids}}", false, true),
        ("", SOURCE, "l'{ids}", false, true),
        ("", SOURCE, "{n, plural, one {Knoten}} {ids}", false, true),
        ("", SOURCE, "{n, number} {ids}", false, true),
    ] {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("en.pot"), entry("", SOURCE, "")).unwrap();
        fs::write(folder.path().join("de.po"), entry(flags, source, text)).unwrap();
        let texts = read(folder.path()).unwrap();
        assert_eq!(texts.languages["de"].contains_key("a.b"), is_kept, "{flags}{text}");
        assert_eq!(texts.faults.len(), usize::from(is_fault), "{flags}{text}");
    }
}

fn source_in(path: &Path) -> String {
    match path.read_dir() {
        Ok(files) => files.map(|file| source_in(&file.unwrap().path())).collect(),
        Err(_) if path.extension().is_some_and(|end| end == "rs") => {
            let text = fs::read_to_string(path).unwrap();
            text.split("#[cfg(test)]\nmod tests {").next().unwrap().to_owned()
        }
        Err(_) => String::new(),
    }
}

/// Each literal such as `"parts.noMass"`, with the names that `message!` gives values to.
fn asked_for(source: &str) -> Vec<(&str, BTreeSet<&str>)> {
    let is_word = |word: &str| {
        word.starts_with(|letter: char| letter.is_ascii_lowercase())
            && word.chars().all(|letter| letter.is_ascii_alphanumeric())
    };
    let asked = |(quote, _): (usize, &str)| {
        let (id, after) = source[quote + 1..].split_once('"')?;
        let before = source[..quote].trim_end();
        let is_numpy = id.starts_with("np.");
        let is_id = id.contains('.') && id.split('.').all(is_word) && !is_numpy;
        let names = if before.ends_with("message!(") { arguments(after) } else { BTreeSet::new() };
        (is_id && !before.ends_with("include_str!(")).then_some((id, names))
    };
    source.match_indices('"').filter_map(asked).collect()
}

/// The first word after each comma, as far as the call's closing bracket.
fn arguments(call: &str) -> BTreeSet<&str> {
    let (mut names, mut depth) = (BTreeSet::new(), 0);
    for (position, letter) in call.char_indices() {
        match letter {
            '(' | '[' | '{' => depth += 1,
            ')' if depth == 0 => break,
            ')' | ']' | '}' => depth -= 1,
            ',' if depth == 0 => {
                let rest = call[position + 1..].trim_start();
                names.extend(rest.split(|letter: char| !letter.is_alphanumeric()).next());
            }
            _ => {}
        }
    }
    names.remove("");
    names
}

#[test]
fn the_code_asks_for_just_the_entries_and_placeholders_that_there_are() {
    for name in ["stepfem", "stepfem-report"] {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(name);
        let texts = read(&folder.join("texts")).unwrap();
        assert_eq!(texts.faults, [""; 0]);
        let (english, source) = (&texts.languages["en"], source_in(&folder.join("src")));
        let asked = asked_for(&source);
        for (id, names) in &asked {
            let text = english.get(*id).unwrap_or_else(|| panic!("{name} has no entry {id}"));
            assert_eq!(*names, Needs::of(text).unwrap().names, "{name}, {id}");
        }
        for id in english.keys() {
            assert!(asked.iter().any(|own| own.0 == id), "{name} does not use {id}");
        }
    }
}
