//! What is drawn around the surfaces: supports with their forces, loads, and members.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::basics::{Components, Dof, Point, between};
use crate::element::ElementLoad;
use crate::mesh::Mesh;
use crate::model::{Action, MemberLoad, Model, Place, Support};
use crate::results::stresses::StressField;
use crate::results::totals::{Forces, total};
use crate::system::loads::ElementLoads;
use crate::system::loads::placing::{Placed, place};

type Ends = [[f64; 2]; 2];

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Bearing {
    pub is_spring: bool,
    /// The same twice for a point.
    pub ends: [[f64; 2]; 2],
    pub heights: [f64; 2],
    pub dofs: Vec<Dof>,
    pub degrees: f64,
    /// The sum of its forces on the structure.
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, number>"))]
    pub total: Components,
    pub nodes: Vec<NodalReaction>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct NodalReaction {
    pub at: [f64; 2],
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, number>"))]
    pub forces: Components,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct LoadMark {
    #[cfg_attr(
        feature = "typescript",
        tsify(type = r#""force" | "moment" | "line" | "area" | "weight" | "heat""#)
    )]
    pub kind: &'static str,
    /// The same twice for a point, and two corners for an area. None if it acts everywhere.
    pub ends: Option<[[f64; 2]; 2]>,
    /// Along x, y and z, at each end. Heat has its `dT` and its `dT_diff` in place of x and y.
    pub values: [[f64; 3]; 2],
    /// The points at which a linear pressure has those two values.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub between: Option<[[f64; 2]; 2]>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct MemberLine {
    pub id: String,
    pub kind: &'static str,
    pub points: Vec<[f64; 2]>,
    pub height: f64,
    pub shifts: Vec<[f64; 3]>,
    /// `N`, `V`, `M` and `T` at the points, as far as it has them.
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, number[]>"))]
    pub forces: BTreeMap<&'static str, Vec<f64>>,
    /// The least and the greatest of each, which may lie between the points.
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, [number, number]>"))]
    pub limits: BTreeMap<&'static str, [f64; 2]>,
}

fn flat(point: Point) -> [f64; 2] {
    [point.x, point.y]
}

/// The model's supports and then its springs, each with the forces that it has in `all`.
pub fn bearings(model: &Model, mesh: &Mesh, all: &[Forces]) -> Vec<Bearing> {
    let bearing = |(position, support): (usize, &Support)| {
        let ends = match &support.place {
            Place::On(line) => mesh.support_line(line, "").unwrap_or(*line),
            Place::At(point) => [mesh.node_point_meant(point, "").unwrap_or(*point); 2],
            Place::Node(id) => {
                [mesh.node_index(id, "").map_or(Point::zeros(), |node| mesh.nodes[node].position);
                    2]
            }
        };
        let forces = all.get(position).cloned().unwrap_or_default();
        let mut nodes = BTreeMap::<usize, Components>::new();
        for (&number, &force) in &forces {
            let (node, dof) = mesh.numbering.dofs[number];
            nodes.entry(node).or_default().insert(dof.force_name(), force);
        }
        let nodes = nodes
            .into_iter()
            .map(|(node, forces)| NodalReaction { at: flat(mesh.nodes[node].position), forces });
        Bearing {
            is_spring: position >= model.supports.len(),
            ends: ends.map(flat),
            heights: ends.map(|end| end.z),
            dofs: support.values.iter().map(|value| value.0).collect(),
            degrees: support.angle,
            total: total(mesh, &forces),
            nodes: nodes.collect(),
        }
    };
    model.supports.iter().chain(&model.springs).enumerate().map(bearing).collect()
}

/// The loads of some cases with their factors, as the model states them.
pub fn loads(model: &Model, mesh: &Mesh, parts: &[(String, f64)]) -> Vec<LoadMark> {
    let mut marks = Vec::new();
    for load in &model.loads {
        let Some(&(_, factor)) = parts.iter().find(|part| part.0 == load.case) else {
            continue;
        };
        let between = match &load.action {
            Action::Pressure { pressure, .. } => pressure.between().map(|ends| ends.map(flat)),
            _ => None,
        };
        let mut mark = |kind, ends: Option<Ends>, values: [Point; 2]| {
            if values != [Point::zeros(); 2] {
                marks.push(LoadMark {
                    kind,
                    ends,
                    values: values.map(|value| (value * factor).into()),
                    between,
                });
            }
        };
        let mut at_point = |point: Point, forces: &[(Dof, f64)]| {
            for (kind, is_translation) in [("force", true), ("moment", false)] {
                let own = forces.iter().filter(|part| part.0.is_translation() == is_translation);
                mark(
                    kind,
                    Some([flat(point); 2]),
                    [own.map(|&(dof, value)| Point::ith(dof.axis(), value)).sum(); 2],
                );
            }
        };
        match &load.action {
            Action::AtNode { node, forces } => {
                mesh.node_index(node, "")
                    .into_iter()
                    .for_each(|node| at_point(mesh.nodes[node].position, forces));
            }
            Action::AtPoint { point, forces } => at_point(*point, forces),
            Action::OnLine { line, values } => mark("line", Some(line.map(flat)), *values),
            Action::Pressure { pressure, within } => {
                mark("area", within.map(|corners| corners.map(flat)), pressure.values());
            }
            Action::Heat { loads, within } => {
                let thermal: Vec<_> = loads.iter().filter_map(MemberLoad::initial_strain).collect();
                let (rise, difference) = ElementLoad::temperatures(&thermal);
                let values = [Point::new(rise, difference, 0.0); 2];
                mark("heat", within.map(|corners| corners.map(flat)), values);
            }
            Action::Gravity(acceleration) => mark("weight", None, [*acceleration; 2]),
            Action::OnMember { .. } => {
                let placed = place(mesh, &[], &load.action, "").unwrap_or_default();
                placed
                    .iter()
                    .filter_map(|placed| on_member(mesh, placed))
                    .for_each(|(kind, ends, values)| mark(kind, Some(ends), values));
            }
        }
    }
    marks
}

fn on_member(mesh: &Mesh, placed: &Placed) -> Option<(&'static str, Ends, [Point; 2])> {
    let single = |dof: Dof| if dof.is_translation() { "force" } else { "moment" };
    let (kind, dof, ends, values) = match *placed {
        Placed::OnDof(number, force) => {
            let (node, dof) = mesh.numbering.dofs[number];
            (single(dof), dof, [mesh.nodes[node].position; 2], [force; 2])
        }
        Placed::Inside(element, load) => {
            let axis = mesh.elements[element].mechanics.axis()?;
            let ends = load.range()?.map(|distance| axis.point_at(distance));
            match load {
                ElementLoad::Line { dof, values, .. } => ("line", dof, ends, values),
                ElementLoad::Point { dof, force, .. } => (single(dof), dof, ends, [force; 2]),
                _ => return None,
            }
        }
    };
    Some((kind, ends.map(flat), values.map(|value| Point::ith(dof.axis(), value))))
}

/// `inside` are all loads on the elements, and `stressed` has those that strain them.
pub fn members(stressed: StressField, inside: &ElementLoads) -> Vec<MemberLine> {
    let StressField { mesh, u, deformed, .. } = stressed;
    const INTERVALS: usize = 8;
    let mut lines = Vec::new();
    for (index, element) in mesh.elements.iter().enumerate() {
        let Some(member) = element.mechanics.member() else { continue };
        let (axis, u, loads) = (member.line(), element.gather(u), inside.of(index));
        let places = || (0..=INTERVALS).map(|i| axis.length * i as f64 / INTERVALS as f64);
        let moved = member.displacements(&places().collect::<Vec<_>>(), &u, loads);
        let shifts = moved.iter().map(|own| [0, 1, 2].map(|axis| own[axis].unwrap_or(0.0)));
        let straining = deformed.map_or(&u, |all| &all[index]);
        let results = element.mechanics.results(straining, stressed.inside.of(index));
        let forces = results.end_forces().map(|(key, ends)| {
            let at = |x: f64| results.at(key, x).unwrap_or_else(|| between(ends, x / axis.length));
            (key, places().map(at).collect())
        });
        let limits = results.end_forces().map(|(key, [start, end])| {
            let inside = results.extremes_of(key).map(|own| [own.min.value, own.max.value]);
            (key, inside.unwrap_or([start.min(end), start.max(end)]))
        });
        lines.push(MemberLine {
            id: element.id.to_string(),
            kind: element.kind.name,
            points: places().map(|x| flat(axis.point_at(x))).collect(),
            height: axis.start.z,
            shifts: shifts.collect(),
            forces: forces.collect(),
            limits: limits.collect(),
        });
    }
    lines
}
