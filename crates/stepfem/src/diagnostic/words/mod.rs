//! Each fault as a message: first the cause, then a remedy. The words are in `texts`, under ids
//! that start with the name of the file here.

mod areas;
mod field;
mod input;
mod limits;
mod members;
mod parts;
mod slips;
mod whole;

use stepfem_catalogue::{Message, Value, message};

use super::Diagnostic;
use crate::basics::number::rounded;
use crate::basics::{Dof, Id};

pub fn message(diagnostic: &Diagnostic) -> Message {
    // The page's smaller downloads have words only for what their lessons can run into.
    let subjects: &[fn(&Diagnostic) -> Option<Message>] = match cfg!(feature = "all-elements") {
        true => &[
            field::message,
            input::message,
            parts::message,
            areas::message,
            members::message,
            whole::message,
            slips::message,
            limits::message,
        ],
        false if cfg!(feature = "surface-elements") => {
            &[field::message, parts::message, areas::message, whole::message, limits::message]
        }
        false => &[field::message, parts::message, whole::message],
    };
    let words = subjects.iter().find_map(|message| message(diagnostic));
    words.unwrap_or_else(|| message!("common.onlyCode", code = diagnostic.code()))
}

impl From<Dof> for Value {
    fn from(dof: Dof) -> Self {
        dof.name().into()
    }
}

fn place(path: &str) -> Value {
    Value::Path(path.to_owned())
}

/// To at most six significant digits.
fn figure(value: f64) -> Value {
    let rounded = rounded(value, 6);
    let is_plain = rounded == 0.0 || (1e-4..1e7).contains(&rounded.abs());
    Value::Figure(if is_plain { format!("{}", rounded + 0.0) } else { format!("{rounded:e}") })
}

fn followed(first: Message, second: Message) -> Message {
    message!("common.sentences", first, second)
}

fn suggesting(fault: Message, nearest: &Option<String>) -> Message {
    match nearest {
        Some(name) => followed(fault, message!("common.didYouMean", name)),
        None => fault,
    }
}

fn listed(ids: &[Id]) -> Value {
    enumeration(&mut ids.iter().map(|id| id.as_str().into()))
}

fn places(paths: &[String]) -> Value {
    enumeration(&mut paths.iter().map(|path| place(path)))
}

/// "1, 2 and 3". A long list is cut short; the diagnostic still holds all of it.
fn enumeration(all: &mut dyn ExactSizeIterator<Item = Value>) -> Value {
    const SHOWN: usize = 8;
    let shown = all.take(SHOWN).collect();
    match all.len() {
        0 => series(shown, |others, last| message!("common.and", others, last)),
        count => message!("common.andMore", others = series(shown, next), count).into(),
    }
}

fn alternatives(items: Vec<Value>) -> Value {
    series(items, |others, last| message!("common.or", others, last))
}

fn next(others: Value, next: Value) -> Message {
    message!("common.next", others, next)
}

fn series(mut items: Vec<Value>, ending: fn(Value, Value) -> Message) -> Value {
    let last = items.pop().unwrap_or_else(|| "".into());
    match items.into_iter().reduce(|others, item| next(others, item).into()) {
        Some(others) => ending(others, last).into(),
        None => last,
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_cause_has_words() {
        let words = [
            include_str!("areas.rs"),
            include_str!("field.rs"),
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
