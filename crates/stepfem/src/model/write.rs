//! From a model back to the tree of a clean file.

use super::json::Json;
use super::{
    Action, Axes, DEFAULT_CASE, Edge, Envelope, Layout, ListedElement, Load, MemberLoad, Model,
    Place, Polygon, Region, Spacing, Support,
};
use super::{Constraint, Mass};
use crate::basics::build::READS_ANY_MODEL;
use crate::basics::{Dof, Id, Point};

type Entries = Vec<(&'static str, Json)>;

pub fn object<Key: ToString>(entries: impl IntoIterator<Item = (Key, Json)>) -> Json {
    Json::Object(entries.into_iter().map(|(key, value)| (key.to_string(), value)).collect())
}

pub fn list<T>(items: &[T], write: impl Fn(&T) -> Json) -> Json {
    Json::List(items.iter().map(write).collect())
}

/// For a list that some builds do not read, and so need not write.
#[inline(always)]
fn list_if<T>(is_read: bool, items: &[T], write: impl Fn(&T) -> Json) -> Json {
    if is_read { list(items, write) } else { Json::List(Vec::new()) }
}

pub fn text(text: &str) -> Json {
    Json::Text(text.to_owned())
}

pub fn id(id: &Id) -> Json {
    id.as_integer().map_or_else(|| text(id.as_str()), Json::Integer)
}

fn point(point: &Point) -> Json {
    list(&point.as_slice()[..if point.z == 0.0 { 2 } else { 3 }], |&value| Json::Number(value))
}

/// A number, or [start, end].
pub fn run([start, end]: [f64; 2]) -> Json {
    if start == end { Json::Number(start) } else { list(&[start, end], |&v| Json::Number(v)) }
}

pub fn model(model: &Model) -> Json {
    let units = &model.units;
    let names = [&units.length, &units.force, &units.mass, &units.time, &units.temperature];
    let units = ["length", "force", "mass", "time", "temperature"].into_iter().zip(names);
    let factors =
        |parts: &[(String, f64)]| object(parts.iter().map(|(case, f)| (case, Json::Number(*f))));
    let envelope = |Envelope { one_of, any_of }: &Envelope| {
        object([("one_of", list(one_of, |case| text(case))), ("any_of", factors(any_of))])
    };
    let node = |node: &super::Node| {
        let at = node.position;
        let place =
            [("x", at.x), ("y", at.y)].into_iter().chain((at.z != 0.0).then_some(("z", at.z)));
        object(
            [("id", id(&node.id))].into_iter().chain(place.map(|(key, v)| (key, Json::Number(v)))),
        )
    };
    let mut entries = vec![("version", Json::Integer(1))];
    entries.extend(model.title.as_deref().map(|title| ("title", text(title))));
    entries.extend([
        ("units", object(units.filter_map(|(key, name)| Some((key, text(name.as_deref()?)))))),
        (
            "sections",
            object(
                model
                    .sections
                    .iter()
                    .map(|(name, section)| (name, super::sections::write(section))),
            ),
        ),
        ("nodes", list(&model.nodes, node)),
        ("elements", list(&model.elements, element)),
        ("regions", list(&model.regions, region)),
        ("supports", list(&model.supports, support)),
        ("springs", list(&model.springs, support)),
        ("masses", list_if(READS_ANY_MODEL, &model.masses, mass)),
        ("constraints", list_if(READS_ANY_MODEL, &model.constraints, Constraint::write)),
        ("loads", list(&model.loads, load)),
        ("combinations", object(model.combinations.iter().map(|(name, of)| (name, factors(of))))),
        ("envelopes", object(model.envelopes.iter().map(|(name, of)| (name, envelope(of))))),
        (
            "probes",
            list(&model.probes, |p| object([("name", text(&p.name)), ("at", point(&p.point))])),
        ),
        (
            "cuts",
            list(&model.cuts, |c| object([("name", text(&c.name)), ("on", list(&c.line, point))])),
        ),
    ]);
    entries.retain(|(key, value)| match value {
        Json::List(items) => !items.is_empty(),
        Json::Object(inner) => !inner.is_empty() || *key == "sections",
        _ => true,
    });
    object(entries)
}

fn element(element: &ListedElement) -> Json {
    let mut entries = vec![
        ("id", id(&element.id)),
        ("type", text(element.kind.name)),
        ("nodes", list(&element.nodes, id)),
        ("section", text(&element.section)),
    ];
    entries.extend(element.ends.write());
    object(entries)
}

fn region(region: &Region) -> Json {
    let mut entries = vec![("type", text(region.kind.name)), ("section", text(&region.section))];
    let corners = list(region.layout.corners(), point);
    entries.extend(match &region.layout {
        Layout::Line { spacing, .. } => mapped(corners, std::slice::from_ref(spacing)),
        Layout::Grid { spacings, .. } => mapped(corners, spacings),
        Layout::Following(_) => vec![("corners", corners), ("divisions", text("mesh"))],
        Layout::Free(polygon) => free(corners, polygon),
    });
    object(entries)
}

fn mapped(corners: Json, spacings: &[Spacing]) -> Entries {
    let ratio =
        |spacing: &Spacing| if let Spacing::Graded { ratio, .. } = *spacing { ratio } else { 1.0 };
    let counts = list(spacings, |spacing| Json::Number(spacing.count() as f64));
    let mut entries = vec![("corners", corners), ("divisions", counts)];
    if spacings.iter().any(|spacing| ratio(spacing) != 1.0) {
        entries.push(("grading", list(spacings, |spacing| Json::Number(ratio(spacing)))));
    }
    entries
}

fn free(outline: Json, polygon: &Polygon) -> Entries {
    let refinement =
        |(at, size): &(Point, f64)| object([("at", point(at)), ("size", Json::Number(*size))]);
    let mut entries = vec![
        ("outline", outline),
        ("openings", list(&polygon.openings, |ring| list(ring, point))),
        ("size", Json::Number(polygon.size)),
        ("refine", list(&polygon.refinements, refinement)),
    ];
    entries.retain(|(_, value)| !matches!(value, Json::List(items) if items.is_empty()));
    entries
}

fn place(place: &Place) -> (&'static str, Json) {
    match place {
        Place::Node(node) => ("node", id(node)),
        Place::At(at) => ("at", point(at)),
        Place::On(line) => ("on", list(line, point)),
    }
}

fn mass(mass: &Mass) -> Json {
    let rotary = ["Jx", "Jy", "Jz"].into_iter().zip(mass.rotary_inertia).filter(|own| own.1 != 0.0);
    let values =
        [("m", mass.mass)].into_iter().chain(rotary).map(|(key, value)| (key, Json::Number(value)));
    object([place(&mass.place)].into_iter().chain(values))
}

fn support(support: &Support) -> Json {
    let mut entries = vec![place(&support.place)];
    if let Some((name, _)) = Edge::NAMED.into_iter().find(|named| Some(named.1) == support.edge) {
        let settlement: Vec<_> =
            support.values.iter().copied().filter(|value| value.1 != 0.0).collect();
        entries.extend([vec![("edge", text(name))], components(&settlement, Dof::name)].concat());
    } else {
        entries.extend(components(&support.values, Dof::name));
        entries.extend((support.angle != 0.0).then_some(("angle", Json::Number(support.angle))));
    }
    entries.extend(support.case.as_deref().map(|case| ("case", text(case))));
    object(entries)
}

pub fn components(values: &[(Dof, f64)], name: fn(Dof) -> &'static str) -> Entries {
    values.iter().map(|&(dof, value)| (name(dof), Json::Number(value))).collect()
}

/// Without the components that are zero, but never without all.
fn spread(keys: [&'static str; 3], [start, end]: [Point; 2], fallback: usize) -> Entries {
    let is_given = |axis: usize| start[axis] != 0.0 || end[axis] != 0.0;
    let kept = (0..3).filter(|&axis| is_given(axis) || (axis == fallback && !(0..3).any(is_given)));
    kept.map(|axis| (keys[axis], run([start[axis], end[axis]]))).collect()
}

fn load(load: &Load) -> Json {
    let placed = |place, rest: Entries| [vec![place], rest].concat();
    let limited = |within: &Option<[Point; 2]>| within.map(|own| ("within", list(&own, point)));
    let mut entries = match &load.action {
        Action::AtNode { node, forces } => {
            placed(("node", id(node)), components(forces, Dof::force_name))
        }
        Action::AtPoint { point: at, forces } => {
            placed(("at", point(at)), components(forces, Dof::force_name))
        }
        Action::OnLine { line, values } => {
            placed(("on", list(line, point)), spread(["qx", "qy", "qz"], *values, 1))
        }
        Action::Gravity(acceleration) => vec![("gravity", point(acceleration))],
        Action::Pressure { pressure, within } => {
            let mut entries = spread(["px", "py", "pz"], pressure.values(), 2);
            entries.extend(pressure.between().map(|ends| ("between", list(ends, point))));
            entries.into_iter().chain(limited(within)).collect()
        }
        Action::Heat { loads, within } => {
            loads.iter().flat_map(on_member).chain(limited(within)).collect()
        }
        Action::OnMember { element, axes, loads } => {
            let mut entries =
                placed(("element", id(element)), loads.iter().flat_map(on_member).collect());
            match axes {
                Axes::Global => {}
                Axes::Local => entries.push(("axes", text("local"))),
                Axes::Projected => entries.push(("axes", text("projected"))),
            }
            entries
        }
    };
    entries.extend((load.case != DEFAULT_CASE).then(|| ("case", text(&load.case))));
    object(entries)
}

fn on_member(load: &MemberLoad) -> Entries {
    match *load {
        MemberLoad::Line { from, to, values } => {
            let ends = [("from", from), ("to", to)].into_iter();
            let ends = ends.filter_map(|(key, place)| Some((key, Json::Number(place?))));
            spread(["qx", "qy", "qz"], values, 1).into_iter().chain(ends).collect()
        }
        MemberLoad::Point { distance, ref forces } => {
            [vec![("distance", Json::Number(distance))], components(forces, Dof::force_name)]
                .concat()
        }
        MemberLoad::Temperature { rise } => vec![("dT", Json::Number(rise))],
        MemberLoad::Misfit { excess } => vec![("dL", Json::Number(excess))],
        MemberLoad::Gradient { difference } => vec![("dT_diff", Json::Number(difference))],
    }
}
