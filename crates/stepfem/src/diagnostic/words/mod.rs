//! Each fault in English and German: first the cause, then a remedy.

/// Defines `say!(english, german)`, which formats the one of the given language.
macro_rules! speaking {
    ($language:ident) => {
        macro_rules! say {
            ($english:literal, $german:literal,) => {
                say!($english, $german)
            };
            ($english:literal, $german:literal) => {
                match $language {
                    Language::English => format!($english),
                    Language::German => format!($german),
                }
            };
        }
    };
}

mod areas;
mod input;
mod limits;
mod members;
mod parts;
mod slips;
mod whole;

use super::Diagnostic;
use crate::basics::Language;

pub fn message(diagnostic: &Diagnostic, language: Language) -> String {
    // The page's first download has words only for what its lesson can run into.
    let subjects: &[fn(&Diagnostic, Language) -> Option<String>] =
        match cfg!(feature = "all-elements") {
            true => &[
                input::message,
                parts::message,
                areas::message,
                members::message,
                whole::message,
                slips::message,
                limits::message,
            ],
            false => &[parts::message, whole::message],
        };
    let words = subjects.iter().find_map(|message| message(diagnostic, language));
    words.unwrap_or_else(|| diagnostic.code().to_owned())
}

fn suggest(nearest: &Option<String>, language: Language) -> String {
    speaking!(language);
    nearest
        .iter()
        .map(|name| say!(" Did you mean \"{name}\"?", " Ist \"{name}\" gemeint?"))
        .collect()
}

/// "1, 2 and 3". A long list is cut short; the diagnostic still holds all of it.
fn listed(ids: &[impl ToString], language: Language) -> String {
    const SHOWN: usize = 8;
    let mut names: Vec<String> = ids.iter().take(SHOWN).map(ToString::to_string).collect();
    if ids.len() > SHOWN {
        names.push(format!("{} {}", ids.len() - SHOWN, language.pick("more", "weitere")));
    }
    series(&names, language.pick("and", "und"))
}

fn series(items: &[String], conjunction: &str) -> String {
    match items {
        [] => String::new(),
        [only] => only.clone(),
        [others @ .., last] => format!("{} {conjunction} {last}", others.join(", ")),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_cause_has_words() {
        let words = [
            include_str!("areas.rs"),
            include_str!("input.rs"),
            include_str!("limits.rs"),
            include_str!("members.rs"),
            include_str!("parts.rs"),
            include_str!("slips.rs"),
            include_str!("whole.rs"),
        ];
        let lines =
            include_str!("../cause.rs").lines().skip_while(|line| !line.contains("enum Cause"));
        for line in lines.skip(1).take_while(|line| *line != "}") {
            let name = line.trim().split([' ', '(', ',']).next().unwrap();
            let is_cause = name.starts_with(char::is_uppercase);
            assert!(!is_cause || words.concat().contains(&format!("Cause::{name}")), "{name}");
        }
    }
}
