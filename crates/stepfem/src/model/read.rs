//! From the JSON tree to a model.

use indexmap::IndexMap;

use super::Ends;
use super::fields::{Field, Object};
use super::json::Json;
use super::names::trimmed;
use super::{Constraint, Mass};
use super::{
    Edge, Envelope, ListedElement, Model, NamedCut, Node, Place, Probe, Support, read_loads,
    read_regions,
};
use crate::basics::build::{READS_ANY_MODEL, READS_MASS_AND_BEDDING, READS_PLACES, READS_REGIONS};
use crate::basics::{Dof, Point, Units};
use crate::diagnostic::{Cause, Diagnostic, Expected};
use crate::element::{ELEMENT_TYPES, ElementType, REGISTERED};

type Read<T> = Result<T, Diagnostic>;

const PLACE_KEYS: [&str; 3] = ["node", "at", "on"];

pub fn model(json: &Json) -> Read<Model> {
    let root = Field::named(json, String::new());
    check_version(&root)?;
    let file = root.object(&[
        "version",
        "title",
        "units",
        "sections",
        "nodes",
        "elements",
        "regions",
        "supports",
        "springs",
        "masses",
        "constraints",
        "loads",
        "combinations",
        "envelopes",
        "probes",
        "cuts",
        "$schema",
    ])?;
    Ok(Model {
        title: file.optional("title", Field::string)?,
        units: file.optional("units", units)?.unwrap_or_default(),
        sections: named(&file, "sections", |name, field| {
            Ok(super::sections::read(name, field)?.into())
        })?,
        nodes: file.list("nodes", node)?,
        elements: file.list("elements", element)?,
        regions: list_if(READS_REGIONS, &file, "regions", read_regions::region)?,
        probes: list_if(READS_PLACES, &file, "probes", probe)?,
        cuts: list_if(REGISTERED.has_surfaces, &file, "cuts", cut)?,
        supports: file.list("supports", support)?,
        springs: file.list("springs", spring)?,
        masses: list_if(READS_ANY_MODEL, &file, "masses", mass)?,
        constraints: list_if(READS_ANY_MODEL, &file, "constraints", Constraint::read)?,
        loads: file.list("loads", read_loads::load)?,
        combinations: named(&file, "combinations", |_, field| factors(field))?,
        envelopes: if REGISTERED.has_surfaces {
            named(&file, "envelopes", |_, field| envelope(field))?
        } else {
            none(&file, "envelopes")?
        },
    })
}

/// A list that the page's smaller downloads do not read.
#[inline(always)]
fn list_if<T>(
    is_read: bool,
    file: &Object,
    key: &str,
    read: impl Fn(&Field) -> Read<T>,
) -> Read<Vec<T>> {
    if is_read { file.list(key, read) } else { none(file, key) }
}

/// Refuses a key that this build cannot read, for the results would be wrong without it.
fn none<T: Default>(object: &Object, key: &str) -> Read<T> {
    object.get(key).map_or(Ok(T::default()), |field| field.refuse(Expected::AtMost(0)))
}

/// Comes before the keys are checked, since a newer file may well have unknown ones.
fn check_version(root: &Field) -> Read<()> {
    match root.entries()?.iter().find(|(key, _)| trimmed(key).eq_ignore_ascii_case("version")) {
        Some((_, field)) if field.number()? != 1.0 => {
            Err(Cause::UnknownVersion { version: field.number()? }.into())
        }
        _ => Ok(()),
    }
}

fn named<T>(
    file: &Object,
    key: &str,
    read: impl Fn(&str, &Field) -> Read<T>,
) -> Read<IndexMap<String, T>> {
    let entries = file.optional(key, Field::entries)?.unwrap_or_default();
    entries.iter().map(|(name, field)| Ok(((*name).to_owned(), read(name, field)?))).collect()
}

fn units(field: &Field) -> Read<Units> {
    let object = field.object(&["length", "force", "mass", "time", "temperature"])?;
    Ok(Units {
        length: object.optional("length", Field::string)?,
        force: object.optional("force", Field::string)?,
        mass: object.optional("mass", Field::string)?,
        time: object.optional("time", Field::string)?,
        temperature: object.optional("temperature", Field::string)?,
    })
}

pub fn node(field: &Field) -> Read<Node> {
    let object = field.object(&["id", "x", "y", "z"])?;
    let id = object.required("id")?.id()?;
    let position = Point::new(
        object.required("x")?.number()?,
        object.optional("y", Field::number)?.unwrap_or(0.0),
        object.optional("z", Field::number)?.unwrap_or(0.0),
    );
    Ok(Node { id, position })
}

pub fn element(field: &Field) -> Read<ListedElement> {
    let object =
        field.object(&["id", "type", "nodes", "section", "hinges", "releases", "joints"])?;
    let ends = Ends::read(&object)?;
    Ok(ListedElement {
        id: object.required("id")?.id()?,
        kind: element_type(object.required("type")?)?,
        nodes: object.required("nodes")?.list(Field::id)?,
        section: object.required("section")?.string()?,
        ends,
    })
}

fn cut(field: &Field) -> Read<NamedCut> {
    let object = field.object(&["name", "on"])?;
    Ok(NamedCut {
        name: object.required("name")?.string()?,
        line: object.required("on")?.segment()?,
    })
}

fn probe(field: &Field) -> Read<Probe> {
    let object = field.object(&["name", "at"])?;
    Ok(Probe { name: object.required("name")?.string()?, point: object.required("at")?.point()? })
}

pub fn element_type(field: &Field) -> Read<&'static ElementType> {
    field.choice(&ELEMENT_TYPES.iter().map(|&kind| (kind.name, kind)).collect::<Vec<_>>())
}

fn support(field: &Field) -> Read<Support> {
    held_or_sprung(field, &["twist", "wxx", "wyy", "slope", "edge", "angle", "case"], |field| {
        field.number()
    })
}

fn spring(field: &Field) -> Read<Support> {
    let spring = held_or_sprung(field, &["angle"], |field| field.not_negative())?;
    if !READS_MASS_AND_BEDDING && matches!(spring.place, Place::On(_)) {
        return field.refuse(Expected::AtMost(0));
    }
    Ok(spring)
}

fn mass(field: &Field) -> Read<Mass> {
    const VALUES: [&str; 4] = ["m", "Jx", "Jy", "Jz"];
    let object = field.object(&[&PLACE_KEYS[..2], &VALUES].concat())?;
    let place = place(&object, &PLACE_KEYS[..2])?;
    object.first_of(&VALUES).ok_or_else(|| object.lacks(&VALUES))?;
    let value = |key| object.optional(key, Field::not_negative).map(Option::unwrap_or_default);
    Ok(Mass {
        place,
        mass: value("m")?,
        rotary_inertia: [value("Jx")?, value("Jy")?, value("Jz")?],
    })
}

fn place(object: &Object, keys: &[&'static str]) -> Read<Place> {
    Ok(match object.one_of(keys)? {
        ("node", field) => Place::Node(field.id()?),
        (_, field) if !READS_PLACES => return field.refuse(Expected::AtMost(0)),
        ("at", field) => Place::At(field.point()?),
        (_, field) => Place::On(field.segment()?),
    })
}

fn held_or_sprung(
    field: &Field,
    options: &[&'static str],
    read_value: fn(&Field) -> Read<f64>,
) -> Read<Support> {
    let object =
        field.object(&[&PLACE_KEYS, &Dof::SPATIAL.map(Dof::name)[..], options].concat())?;
    let place = place(&object, &PLACE_KEYS)?;
    let edge = object.optional("edge", |field| field.choice(&Edge::NAMED))?;
    if !REGISTERED.has_surfaces {
        none::<()>(&object, "edge")?;
    }
    let (values, angle) = match edge.filter(|_| REGISTERED.has_surfaces) {
        Some(edge) => along_edge(&object, edge)?,
        None => {
            let mut higher = Vec::new();
            for dof in [Dof::Twist, Dof::Wxx, Dof::Wyy, Dof::Slope] {
                higher.extend(object.optional(dof.name(), read_value)?.map(|value| (dof, value)));
            }
            if object.get("slope").is_some() {
                object.required("on")?;
            }
            let mut values = match object.first_of(&Dof::SPATIAL.map(Dof::name)) {
                None if !higher.is_empty() => Vec::new(),
                _ => components(&object, Dof::name, read_value)?,
            };
            values.extend(higher);
            (values, object.optional("angle", Field::number)?.unwrap_or(0.0))
        }
    };
    Ok(Support { place, values, angle, case: object.optional("case", Field::string)?, edge })
}

/// An edge that holds uz may settle.
fn along_edge(object: &Object, edge: Edge) -> Read<(Vec<(Dof, f64)>, f64)> {
    let settling: &[&str] = if edge == Edge::Symmetry { &[] } else { &["uz"] };
    object.allow_only("edge", &[&["on", "case"], settling])?;
    let on = object.required("on")?;
    let [start, end] = on.segment()?;
    // The wall below the edge, or the mirror, is the upright plane through it.
    if edge != Edge::Clamped && (end - start).xy().norm() < 1e-6 * (end - start).norm() {
        return on.refuse(Expected::NotUpright);
    }
    let (dofs, angle) = edge.restraints(Edge::direction(&[start, end]));
    let settlement = object.optional("uz", Field::number)?.unwrap_or(0.0);
    Ok((
        dofs.into_iter().map(|dof| (dof, if dof == Dof::Uz { settlement } else { 0.0 })).collect(),
        angle,
    ))
}

/// The values that an object gives per DOF: at least one.
pub fn components(
    object: &Object,
    key: fn(Dof) -> &'static str,
    read_value: fn(&Field) -> Read<f64>,
) -> Read<Vec<(Dof, f64)>> {
    let mut values = Vec::new();
    for dof in Dof::SPATIAL {
        values.extend(object.optional(key(dof), read_value)?.map(|value| (dof, value)));
    }
    if values.is_empty() {
        return Err(object.lacks(&Dof::SPATIAL.map(key)));
    }
    Ok(values)
}

fn envelope(field: &Field) -> Read<Envelope> {
    let object = field.object(&["one_of", "any_of"])?;
    let one_of = object.list("one_of", Field::string)?;
    let any_of = object.optional("any_of", factors)?.unwrap_or_default();
    if one_of.is_empty() && any_of.is_empty() {
        return Err(object.lacks(&["one_of", "any_of"]));
    }
    Ok(Envelope { one_of, any_of })
}

fn factors(field: &Field) -> Read<Vec<(String, f64)>> {
    field
        .entries()?
        .iter()
        .map(|(case, factor)| Ok(((*case).to_owned(), factor.number()?)))
        .collect()
}
