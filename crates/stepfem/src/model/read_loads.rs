//! The kinds of load, told apart by their keys.

use super::fields::{Field, Object};
use super::read::components;
use super::{Action, Axes, DEFAULT_CASE, Load, MemberLoad, Pressure};
use crate::basics::build::READS_PLACES;
use crate::basics::{Dof, Point};
use crate::diagnostic::{Cause, Diagnostic};

type Read<T> = Result<T, Diagnostic>;

const PLACES: &[&str] = &["node", "at", "element", "on", "gravity"];
const FORCES: &[&str] = &["fx", "fy", "fz", "mx", "my", "mz"];
const PER_LENGTH: &[&str] = &["qx", "qy", "qz"];
const PER_AREA: &[&str] = &["px", "py", "pz"];
const HEAT: &[&str] = &["dT", "dT_diff"];
const ON_MEMBER: &[&str] = &["distance", "from", "to", "axes", "dL"];
const WITHIN: &[&str] = &["within"];
const BETWEEN: &[&str] = &["between"];
const CASE: &[&str] = &["case"];

/// One entry can hold several loads on a member, such as a line load and a temperature.
pub fn load(field: &Field) -> Read<Load> {
    let keys = [PLACES, FORCES, PER_LENGTH, PER_AREA, HEAT, ON_MEMBER, WITHIN, BETWEEN, CASE];
    let object = field.object(&keys.concat())?;
    let case = object.optional("case", Field::string)?.unwrap_or_else(|| DEFAULT_CASE.to_owned());
    Ok(Load { case, action: action(&object)? })
}

fn action(object: &Object) -> Read<Action> {
    if !READS_PLACES {
        let (place, field) = object.one_of(&["node", "element"])?;
        object.allow_only(place, &[if place == "node" { FORCES } else { HEAT }, CASE])?;
        return Ok(match place {
            "node" => Action::AtNode { node: field.id()?, forces: forces(object)? },
            _ => Action::OnMember {
                element: field.id()?,
                axes: Axes::Global,
                loads: temperatures(object)?,
            },
        });
    }
    let within = || object.optional("within", Field::segment);
    if let Some(key) = object.first_of(PER_AREA) {
        object.allow_only(key, &[PER_AREA, WITHIN, BETWEEN, CASE])?;
        return Ok(Action::Pressure { pressure: pressure(object)?, within: within()? });
    }
    if let Some(key) = object.first_of(HEAT).filter(|_| object.first_of(PLACES).is_none()) {
        object.allow_only(key, &[HEAT, WITHIN, CASE])?;
        return Ok(Action::Heat { loads: temperatures(object)?, within: within()? });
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

fn per_length(object: &Object) -> Read<[Point; 2]> {
    object.first_of(PER_LENGTH).ok_or_else(|| object.lacks(PER_LENGTH))?;
    runs(object, PER_LENGTH)
}

/// The load at the start and at the end, from a key for each axis.
fn runs(object: &Object, keys: &[&str]) -> Read<[Point; 2]> {
    let mut values = [Point::zeros(); 2];
    for (axis, key) in keys.iter().enumerate() {
        [values[0][axis], values[1][axis]] = object.optional(key, Field::run)?.unwrap_or_default();
    }
    Ok(values)
}

fn pressure(object: &Object) -> Read<Pressure> {
    let values = runs(object, PER_AREA)?;
    match object.optional("between", Field::segment)? {
        Some(between) => Ok(Pressure::Linear { values, between }),
        None if values[0] == values[1] => Ok(Pressure::Constant(values[0])),
        None => Err(object.lacks(BETWEEN)),
    }
}

fn temperatures(object: &Object) -> Read<Vec<MemberLoad>> {
    let rise = object.optional("dT", Field::number)?.map(|rise| MemberLoad::Temperature { rise });
    let difference = object.optional("dT_diff", Field::number)?;
    let gradient = difference.map(|difference| MemberLoad::Gradient { difference });
    Ok(rise.into_iter().chain(gradient).collect())
}

fn axes(object: &Object) -> Read<Axes> {
    let options =
        [("global", Axes::Global), ("local", Axes::Local), ("projected", Axes::Projected)];
    Ok(object.optional("axes", |field| field.choice(&options))?.unwrap_or(Axes::Global))
}

fn on_member(object: &Object) -> Read<Vec<MemberLoad>> {
    object.allow_only("element", &[FORCES, PER_LENGTH, HEAT, ON_MEMBER, CASE])?;
    let has = |keys: &[&str]| object.first_of(keys).is_some();
    if has(&["from", "to"]) && has(HEAT) && !has(PER_LENGTH) {
        return Err(Cause::PartlyHeated { path: object.path.clone() }.into());
    }
    if has(&["from", "to"]) && !has(PER_LENGTH) && has(&["dL"]) {
        object.allow_only("dL", &[&["element", "distance", "axes"], FORCES, CASE])?;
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
    loads.extend(temperatures(object)?);
    loads.extend(object.optional("dL", Field::number)?.map(|excess| MemberLoad::Misfit { excess }));
    if loads.is_empty() {
        return Err(object.lacks(&["qx", "qy", "distance", "dT", "dT_diff", "dL"]));
    }
    Ok(loads)
}
