//! The kinds of load, told apart by their keys.

use super::fields::{Field, Object};
use super::read::components;
use super::{Action, DEFAULT_CASE, Load};
use crate::diagnosis::Diagnostic;
use crate::dof::Dof;

const PLACES: &[&str] = &["node", "at", "element"];
const FORCES: &[&str] = &["fx", "fy", "fz", "mx", "my", "mz"];
const CASE: &[&str] = &["case"];

pub fn load(field: &Field) -> Result<Load, Diagnostic> {
    let object = field.object(&[PLACES, FORCES, &["dT"], CASE].concat())?;
    let case = object.optional("case", Field::string)?.unwrap_or_else(|| DEFAULT_CASE.to_owned());
    Ok(Load { case, action: action(&object)? })
}

fn action(object: &Object) -> Result<Action, Diagnostic> {
    let forces = |place| {
        object.allow_only(place, &[FORCES, CASE])?;
        components(object, Dof::force_name, |field| field.number())
    };
    Ok(match object.one_of(PLACES)? {
        ("node", node) => Action::AtNode { node: node.id()?, forces: forces("node")? },
        ("at", point) => Action::AtPoint { point: point.point()?, forces: forces("at")? },
        (_, element) => {
            object.allow_only("element", &[&["dT"], CASE])?;
            Action::Temperature { element: element.id()?, rise: object.required("dT")?.number()? }
        }
    })
}
