//! Constraints in a model file.

use super::fields::Field;
use super::json::Json;
use super::write::{components, id, list, object, text};
use super::{DEFAULT_CASE, read};
use crate::basics::{Dof, Id};
use crate::diagnostic::{Diagnostic, Expected};

#[derive(Clone, Debug)]
pub enum Constraint {
    /// Σ coefficient · u = value.
    Linear { terms: Vec<Term>, value: f64, case: Option<String> },
    /// Nodes that move as one rigid body.
    Rigid(Vec<Id>),
}

#[derive(Clone, Debug)]
pub struct Term {
    pub node: Id,
    pub coefficients: Vec<(Dof, f64)>,
}

impl Constraint {
    /// Those of the body, or one for each term.
    pub fn nodes(&self) -> impl Iterator<Item = &Id> {
        let (terms, nodes) = match self {
            Self::Linear { terms, .. } => (&terms[..], &[][..]),
            Self::Rigid(nodes) => (&[][..], &nodes[..]),
        };
        terms.iter().map(|term| &term.node).chain(nodes)
    }

    /// Its load case and its value there. None if it says the same in every case.
    pub fn stated_value(&self) -> Option<(&str, f64)> {
        let Self::Linear { value, case, .. } = self else { return None };
        Some((case.as_deref().or((*value != 0.0).then_some(DEFAULT_CASE))?, *value))
    }

    pub(super) fn read(field: &Field) -> Result<Self, Diagnostic> {
        let object = field.object(&["terms", "rigid", "value", "case"])?;
        let (key, entries) = object.one_of(&["terms", "rigid"])?;
        if key == "rigid" {
            object.allow_only(key, &[])?;
            let nodes = entries.list(Field::id)?;
            let has_two = nodes.iter().any(|node| *node != nodes[0]);
            return if has_two {
                Ok(Self::Rigid(nodes))
            } else {
                entries.refuse(Expected::TwoNodes)
            };
        }
        let terms = entries.list(|field| {
            let term = field.object(&[&["node"], &Dof::SPATIAL.map(Dof::name)[..]].concat())?;
            let coefficients = read::components(&term, Dof::name, |field| field.number())?;
            Ok(Term { node: term.required("node")?.id()?, coefficients })
        })?;
        if terms.iter().flat_map(|term| &term.coefficients).all(|own| own.1 == 0.0) {
            return entries.refuse(Expected::Terms);
        }
        let value = object.optional("value", Field::number)?.unwrap_or(0.0);
        Ok(Self::Linear { terms, value, case: object.optional("case", Field::string)? })
    }

    pub(super) fn write(&self) -> Json {
        match self {
            Self::Rigid(nodes) => object([("rigid", list(nodes, id))]),
            Self::Linear { terms, value, case } => {
                let term = |term: &Term| {
                    object(
                        [vec![("node", id(&term.node))], components(&term.coefficients, Dof::name)]
                            .concat(),
                    )
                };
                let mut entries = vec![("terms", list(terms, term))];
                entries.extend((*value != 0.0).then_some(("value", Json::Number(*value))));
                entries.extend(case.as_deref().map(|case| ("case", text(case))));
                object(entries)
            }
        }
    }
}
