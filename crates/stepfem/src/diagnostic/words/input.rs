//! What cannot be read: files, fields, tables and links.

use stepfem_catalogue::{Message, Value, message};

use super::{alternatives, followed, place, suggesting};
use crate::diagnostic::{Cause, Diagnostic, Expected};

pub fn message(diagnostic: &Diagnostic) -> Option<Message> {
    Some(match &*diagnostic.cause {
        Cause::Syntax { line, column, detail } => message!("input.syntax", line, column, detail),
        Cause::SecondBlock { line } => message!("input.secondBlock", line),
        Cause::UnknownVersion { version } => {
            message!("input.unknownVersion", version = version.to_string())
        }
        Cause::UnknownKey { path, key, nearest, known } => {
            let fault = match path.is_empty() {
                true => message!("input.unknownKeyInModel", key),
                false => message!("input.unknownKey", key, path = place(path)),
            };
            followed(
                suggesting(fault, nearest),
                message!("input.knownKeys", known = known.join(", ")),
            )
        }
        Cause::RepeatedColumn { key, path } => {
            message!("input.repeatedColumn", key, path = place(path))
        }
        Cause::RepeatedKey { path } => message!("input.repeatedKey", path = place(path)),
        Cause::MissingKey { path, keys } => {
            let keys = quoted(keys);
            message!("input.missingKey", path = place(path), keys)
        }
        Cause::KeysClash { path, keys: [first, second] } => {
            message!("input.keysClash", path = place(path), second, first)
        }
        Cause::WrongValue { path, expected, found } => {
            let fault = match path.is_empty() {
                true => message!("input.foundInModel", found),
                false => message!("input.found", found, path = place(path)),
            };
            followed(fault, expectation(expected))
        }

        Cause::NoDimension { key } => message!("input.noDimension", key),
        Cause::PartlyHeated { path } => message!("input.partlyHeated", path = place(path)),

        Cause::NoTable => message!("input.noTable"),
        Cause::UnknownColumn { head, nearest, known } => followed(
            suggesting(message!("input.unknownColumn", head), nearest),
            message!("input.knownColumns", known = known.join(", ")),
        ),
        Cause::ColumnWithDirection { head } => message!("input.columnWithDirection", head),
        Cause::UnknownUnit { head } => message!("input.unknownUnit", head),
        Cause::UnknownModelUnit { head, unit } => message!("input.unknownModelUnit", head, unit),
        Cause::NoTemperatureUnit { head } => message!("input.noTemperatureUnit", head),
        Cause::AssumedUnit { head, unit } => message!("input.assumedUnit", head, unit),
        Cause::ColumnWithoutUnit { head, unit } => message!("input.columnWithoutUnit", head, unit),
        Cause::RowAboveHeads { line } => message!("input.rowAboveHeads", line),
        Cause::NoRotaryInertia => message!("input.noRotaryInertia"),
        Cause::OpenQuote { line } => message!("input.openQuote", line),
        Cause::CellWithoutHead { path } => message!("input.cellWithoutHead", path = place(path)),
        Cause::DamagedLink => message!("input.damagedLink"),
        Cause::NewerLink => message!("input.newerLink"),
        Cause::LinkTooLong => message!("input.linkTooLong"),
        _ => return None,
    })
}

fn expectation(expected: &Expected) -> Message {
    match expected {
        Expected::Number => message!("input.writeNumber"),
        Expected::NotNegative => message!("input.writeNotNegative"),
        Expected::Positive => message!("input.writePositive"),
        Expected::Count => message!("input.writeCount"),
        Expected::Run => message!("input.writeRun"),
        Expected::Single => message!("input.writeSingle"),
        Expected::Pair => message!("input.writePair"),
        Expected::Corners => message!("input.writeCorners"),
        Expected::Ring => message!("input.writeRing"),
        Expected::TwoNodes => message!("input.writeTwoNodes"),
        Expected::Terms => message!("input.writeTerms"),
        Expected::NotUpright => message!("input.writeNotUpright"),
        Expected::Text => message!("input.writeText"),
        Expected::Id => message!("input.writeId"),
        Expected::List => message!("input.writeList"),
        Expected::Object => message!("input.writeObject", braces = "{…}"),
        Expected::Point => message!("input.writePoint"),
        Expected::Segment => message!("input.writeSegment"),
        Expected::AtMost(limit) => message!("input.writeAtMost", limit),
        Expected::OneOf(names) => message!("input.writeOneOf", names = quoted(names)),
    }
}

fn quoted(names: &[&str]) -> Value {
    alternatives(names.iter().map(|name| format!("\"{name}\"").into()).collect())
}
