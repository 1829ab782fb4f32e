//! From the bytes of a file to text.

use std::borrow::Cow;

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// A byte-order mark decides. Without one, the first character does, which in JSON is ASCII.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let likely = match bytes {
        [0, _, ..] => UTF_16BE,
        [_, 0, ..] => UTF_16LE,
        _ if std::str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    };
    likely.decode(bytes).0
}
