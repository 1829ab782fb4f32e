use std::fmt;
use std::hash::{Hash, Hasher};

use serde::{Serialize, Serializer};
use smol_str::{SmolStr, ToSmolStr};

/// The name of a node or an element: an integer or a string. `7` and `"7"` are the same id,
/// because results use ids as JSON keys.
#[derive(Clone, Debug, Eq)]
pub struct Id {
    text: SmolStr,
    is_integer: bool,
}

impl Id {
    /// The id as text.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    pub(crate) fn as_integer(&self) -> Option<i64> {
        self.text.parse().ok().filter(|_| self.is_integer)
    }

    pub(crate) fn integer(value: i64) -> Self {
        Self { text: value.to_smolstr(), is_integer: true }
    }

    pub(crate) fn text(text: &str) -> Self {
        Self { text: text.into(), is_integer: false }
    }
}

impl PartialEq for Id {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl Hash for Id {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.text.hash(state);
    }
}

impl fmt::Display for Id {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.text)
    }
}

impl Serialize for Id {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.as_integer() {
            Some(value) => serializer.serialize_i64(value),
            None => serializer.serialize_str(&self.text),
        }
    }
}
