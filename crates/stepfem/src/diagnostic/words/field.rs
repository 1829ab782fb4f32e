//! Numbers that cannot be read, as they are typed into a field.

use stepfem_catalogue::{Message, message};

use super::place;
use crate::diagnostic::{Cause, Diagnostic};

pub fn message(diagnostic: &Diagnostic) -> Option<Message> {
    Some(match &*diagnostic.cause {
        Cause::NoValue { text } => message!("field.noValue", text),
        Cause::NeedsBrackets { text } => message!("field.needsBrackets", text),
        Cause::MixedAngles { text } => message!("field.mixedAngles", text),
        Cause::AmbiguousNumber { path, text } => {
            let text = text.trim();
            let [whole, fraction] = [text.replace(['.', ','], ""), text.replace(',', ".") + "0"];
            match path.is_empty() {
                true => message!("field.ambiguousNumber", text, whole, fraction),
                false => {
                    message!("field.ambiguousNumberIn", text, path = place(path), whole, fraction)
                }
            }
        }
        _ => return None,
    })
}
