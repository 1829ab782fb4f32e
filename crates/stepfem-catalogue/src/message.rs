//! What is to be said, before a language is chosen.

use serde::{Serialize, Serializer};

/// The id of a catalogue's entry, and what stands for each of its placeholders.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(bound = "V: Serialize")]
pub struct Message<V = Value> {
    pub id: &'static str,
    #[serde(serialize_with = "as_map")]
    pub values: Vec<(&'static str, V)>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Value {
    /// A number written with a point, for which a language puts its own decimal mark.
    Figure(String),
    /// A place in the model file, such as `loads[1]`. The page has other names for those.
    Path(String),
    Message(Message),
    /// It may choose a plural form.
    #[serde(untagged)]
    Count(u64),
    /// It stays as it is in every language, and may choose a case of a `select`.
    #[serde(untagged)]
    Text(String),
}

/// `message!("parts.nodeCount", kind, given = nodes.len())` gives values to `{kind}` and `{given}`.
#[macro_export]
macro_rules! message {
    ($id:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::Message::from($id)$(.with(stringify!($name), $crate::message!(@ $name $($value)?)))*
    };
    (@ $name:ident) => { $name };
    (@ $name:ident $value:expr) => { $value };
}

impl<V> Message<V> {
    pub fn with(mut self, name: &'static str, value: impl Into<V>) -> Self {
        self.values.push((name, value.into()));
        self
    }

    pub fn value(&self, name: &str) -> Option<&V> {
        self.values.iter().find(|own| own.0 == name).map(|own| &own.1)
    }
}

/// A message without placeholders.
impl<V> From<&'static str> for Message<V> {
    fn from(id: &'static str) -> Self {
        Self { id, values: Vec::new() }
    }
}

fn as_map<V: Serialize, S: Serializer>(pairs: &[(&str, V)], to: S) -> Result<S::Ok, S::Error> {
    to.collect_map(pairs.iter().map(|(name, value)| (name, value)))
}

impl From<Message> for Value {
    fn from(message: Message) -> Self {
        Self::Message(message)
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<u64> for Value {
    fn from(count: u64) -> Self {
        Self::Count(count)
    }
}

impl From<u32> for Value {
    fn from(count: u32) -> Self {
        Self::Count(count.into())
    }
}

impl From<usize> for Value {
    fn from(count: usize) -> Self {
        Self::Count(count as u64)
    }
}

impl<T: Clone + Into<Value>> From<&T> for Value {
    fn from(value: &T) -> Self {
        value.clone().into()
    }
}
