//! Why a model is refused, or deserves a warning.

mod cause;
mod mechanism;
mod slip;
mod words;

use std::fmt;

use indexmap::IndexMap;
use serde::ser::{Serialize, SerializeStruct, Serializer};
use stepfem_catalogue::Message;

use crate::basics::Limit;
use crate::basics::build::IS_SLIM;
use crate::basics::language::worded;
use crate::basics::{Components, Id, Language};

pub use cause::{Cause, Expected, Item};
pub use mechanism::{Counting, Mechanism, NodalValue};
pub use slip::Slip;

/// Of each kind. More would bury the rest of the output.
pub const MOST_WARNINGS: usize = 20;

/// A refusal or a warning. It serialises as `{ code, message, nodes, elements }`, and a mechanism
/// adds its `motion`.
#[derive(Clone, Debug)]
pub struct Diagnostic {
    cause: Box<Cause>,
    nodes: Vec<Id>,
    elements: Vec<Id>,
}

impl Diagnostic {
    /// The kind of fault, such as `mechanism` or `invalid`.
    pub fn code(&self) -> &'static str {
        self.cause.code()
    }

    /// The cause and a remedy.
    pub fn message(&self, language: Language) -> String {
        worded(&self.words(), language.code())
    }

    /// The same before a language is chosen.
    #[doc(hidden)]
    pub fn words(&self) -> Message {
        words::message(self)
    }

    /// The nodes at fault.
    pub fn nodes(&self) -> &[Id] {
        &self.nodes
    }

    /// The elements at fault.
    pub fn elements(&self) -> &[Id] {
        &self.elements
    }

    /// How a mechanism moves, by node id, with the largest translation scaled to 1. What is left out is
    /// at rest. It is empty for every other fault.
    pub fn motion(&self) -> IndexMap<String, Components> {
        let mut nodes: IndexMap<String, Components> = IndexMap::new();
        for part in self.mechanism().iter().flat_map(|mechanism| &mechanism.motion) {
            nodes.entry(part.node.clone()).or_default().insert(part.dof.name(), part.value);
        }
        nodes
    }

    #[doc(hidden)]
    pub fn mechanism(&self) -> Option<&Mechanism> {
        if let Cause::Mechanism(mechanism, _) = &*self.cause { Some(mechanism) } else { None }
    }

    pub(crate) fn at_nodes<'a>(mut self, nodes: impl IntoIterator<Item = &'a Id>) -> Self {
        self.nodes.extend(nodes.into_iter().cloned());
        self
    }

    pub(crate) fn at_elements<'a>(mut self, elements: impl IntoIterator<Item = &'a Id>) -> Self {
        self.elements.extend(elements.into_iter().cloned());
        self
    }
}

impl From<Cause> for Diagnostic {
    fn from(cause: Cause) -> Self {
        Self { cause: Box::new(cause), nodes: Vec::new(), elements: Vec::new() }
    }
}

impl Cause {
    pub fn at_node(self, node: &Id) -> Diagnostic {
        Diagnostic::from(self).at_nodes([node])
    }

    pub fn at_element(self, element: &Id) -> Diagnostic {
        Diagnostic::from(self).at_elements([element])
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message(Language::English))
    }
}

impl std::error::Error for Diagnostic {}

impl Serialize for Diagnostic {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let has_motion = matches!(*self.cause, Cause::Mechanism(..) | Cause::MemberMovesByItself);
        let mut fields = serializer.serialize_struct("Diagnostic", 4 + usize::from(has_motion))?;
        fields.serialize_field("code", self.code())?;
        fields.serialize_field("message", &self.to_string())?;
        fields.serialize_field("nodes", &self.nodes)?;
        fields.serialize_field("elements", &self.elements)?;
        if has_motion {
            fields.serialize_field("motion", &self.motion())?;
        }
        fields.end()
    }
}

/// The known name that is closest to a mistyped one, unless the two have little in common.
pub(crate) fn nearest<'a>(typed: &str, known: impl Iterator<Item = &'a str>) -> Option<String> {
    if IS_SLIM {
        return None;
    }
    let typed: String = typed.chars().take(64).collect::<String>().to_ascii_lowercase();
    let rank = |name: &'a str| {
        let lower = name.to_ascii_lowercase();
        let distance = strsim::osa_distance(&typed, &lower);
        let is_like = 3 * distance <= 2 * typed.len().max(lower.len());
        let is_short_form = lower.starts_with(&typed) || typed.starts_with(&lower);
        (is_like || is_short_form).then_some((distance, name))
    };
    known.filter_map(rank).min_by_key(|own| own.0).map(|own| own.1.to_owned())
}

impl Limit {
    pub(crate) fn check(self, amount: f64) -> Result<(), Cause> {
        if amount <= self.most() { Ok(()) } else { Err(Cause::TooLarge(self)) }
    }
}
