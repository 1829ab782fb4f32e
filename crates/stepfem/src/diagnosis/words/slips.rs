//! Input that is easily typed and seldom meant.

use crate::diagnosis::{Cause, Diagnostic};
use crate::language::Language;

pub fn message(diagnostic: &Diagnostic, _language: Language) -> Option<String> {
    let Cause::Slip(slip) = &*diagnostic.cause else { return None };
    match *slip {}
}
