//! The kinds of load, told apart by their keys.

use super::fields::{Field, Object};
use super::read::components;
use super::{Action, Axes, DEFAULT_CASE, Load, MemberLoad, Point};
use crate::diagnosis::{Cause, Diagnostic};
use crate::dof::Dof;

type Read<T> = Result<T, Diagnostic>;

const PLACES: &[&str] = &["node", "at", "element", "on", "gravity"];
const FORCES: &[&str] = &["fx", "fy", "fz", "mx", "my", "mz"];
const PER_LENGTH: &[&str] = &["qx", "qy", "qz"];
const PER_AREA: &[&str] = &["px", "py", "pz"];
const ON_MEMBER: &[&str] = &["dT", "dT_diff", "distance", "from", "to", "axes"];
const WITHIN: &[&str] = &["within"];
const CASE: &[&str] = &["case"];

/// One entry can hold several loads on a member, such as a line load and a temperature.
pub fn load(field: &Field) -> Read<Load> {
    let object =
        field.object(&[PLACES, FORCES, PER_LENGTH, PER_AREA, ON_MEMBER, WITHIN, CASE].concat())?;
    let case = object.optional("case", Field::string)?.unwrap_or_else(|| DEFAULT_CASE.to_owned());
    Ok(Load { case, action: action(&object)? })
}

fn action(object: &Object) -> Read<Action> {
    if let Some(key) = object.first_of(PER_AREA) {
        object.allow_only(key, &[PER_AREA, WITHIN, CASE])?;
        let mut pressure = Point::zeros();
        for (axis, key) in PER_AREA.iter().enumerate() {
            pressure[axis] = object.optional(key, Field::number)?.unwrap_or(0.0);
        }
        return Ok(Action::Pressure {
            pressure,
            within: object.optional("within", Field::segment)?,
        });
    }
    let (place, field) = object.one_of(PLACES)?;
    let allow = |keys| object.allow_only(place, &[keys, CASE]);
    Ok(match place {
        "node" => Action::AtNode { node: field.id()?, forces: allow(FORCES).and(forces(object))? },
        "at" => {
            Action::AtPoint { point: field.point()?, forces: allow(FORCES).and(forces(object))? }
        }
        "on" => Action::OnLine {
            line: field.segment()?,
            values: allow(PER_LENGTH).and(per_length(object))?,
        },
        "gravity" => Action::Gravity(allow(&[]).and(field.point())?),
        _ => Action::OnMember {
            element: field.id()?,
            axes: axes(object)?,
            loads: on_member(object)?,
        },
    })
}

fn forces(object: &Object) -> Read<Vec<(Dof, f64)>> {
    components(object, Dof::force_name, |field| field.number())
}

/// The load at the start and at the end.
fn per_length(object: &Object) -> Read<[Point; 2]> {
    object.first_of(PER_LENGTH).ok_or_else(|| object.lacks(PER_LENGTH))?;
    let mut values = [Point::zeros(); 2];
    for (axis, key) in PER_LENGTH.iter().enumerate() {
        [values[0][axis], values[1][axis]] = object.optional(key, Field::run)?.unwrap_or_default();
    }
    Ok(values)
}

fn axes(object: &Object) -> Read<Axes> {
    let options =
        [("global", Axes::Global), ("local", Axes::Local), ("projected", Axes::Projected)];
    Ok(object.optional("axes", |field| field.choice(&options))?.unwrap_or(Axes::Global))
}

fn on_member(object: &Object) -> Read<Vec<MemberLoad>> {
    object.allow_only("element", &[FORCES, PER_LENGTH, ON_MEMBER, CASE])?;
    let has = |keys: &[&str]| object.first_of(keys).is_some();
    if has(&["from", "to"]) && has(&["dT", "dT_diff"]) && !has(PER_LENGTH) {
        return Err(Cause::PartlyHeated { path: object.path.clone() }.into());
    }
    let mut loads = Vec::new();
    if object.first_of(&[PER_LENGTH, &["from", "to"]].concat()).is_some() {
        let from = object.optional("from", Field::number)?;
        let to = object.optional("to", Field::number)?;
        loads.push(MemberLoad::Line { from, to, values: per_length(object)? });
    }
    if object.first_of(&[FORCES, &["distance"]].concat()).is_some() {
        let distance = object.required("distance")?.number()?;
        loads.push(MemberLoad::Point { distance, forces: forces(object)? });
    }
    loads
        .extend(object.optional("dT", Field::number)?.map(|rise| MemberLoad::Temperature { rise }));
    let difference = object.optional("dT_diff", Field::number)?;
    loads.extend(difference.map(|difference| MemberLoad::Gradient { difference }));
    if loads.is_empty() {
        return Err(object.lacks(&["qx", "qy", "distance", "dT", "dT_diff"]));
    }
    Ok(loads)
}
