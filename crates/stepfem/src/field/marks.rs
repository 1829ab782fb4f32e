//! What is drawn around the surfaces: supports with their forces, loads, and members.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::analysis::{Analysis, Solution};
use crate::dof::Dof;
use crate::element::{ElementLoad, between};
use crate::mesh::Mesh;
use crate::model::{Action, Model, Place, Point, Support};
use crate::results::{Components, Piece};
use crate::system::loads::LoadCase;
use crate::system::placing::{Placed, place};

type Ends = [[f64; 2]; 2];

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Bearing {
    pub is_spring: bool,
    /// The same twice for a point.
    pub ends: [[f64; 2]; 2],
    pub dofs: Vec<Dof>,
    pub degrees: f64,
    /// The sum of its forces on the structure.
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, number>"))]
    pub total: Components,
    pub nodes: Vec<NodalReaction>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct NodalReaction {
    pub at: [f64; 2],
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, number>"))]
    pub forces: Components,
}

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct LoadMark {
    #[cfg_attr(
        feature = "typescript",
        tsify(type = r#""force" | "moment" | "line" | "area" | "weight""#)
    )]
    pub kind: &'static str,
    /// The same twice for a point, and two corners for an area. None if it acts everywhere.
    pub ends: Option<[[f64; 2]; 2]>,
    /// Along x, y and z, at each end.
    pub values: [[f64; 3]; 2],
}

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct MemberLine {
    pub id: String,
    pub kind: &'static str,
    pub points: Vec<[f64; 2]>,
    pub shifts: Vec<[f64; 3]>,
    /// `N`, `V` and `M` at the points, as far as it has them.
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, number[]>"))]
    pub forces: BTreeMap<&'static str, Vec<f64>>,
}

fn flat(point: Point) -> [f64; 2] {
    [point.x, point.y]
}

pub fn bearings(model: &Model, analysis: &Analysis, solution: &Solution) -> Vec<Bearing> {
    let mesh = &analysis.mesh;
    let bearing = |support: &Support, is_spring: bool, forces: &BTreeMap<usize, f64>| {
        let ends = match &support.place {
            Place::On(line) => line.map(flat),
            Place::At(point) => [flat(*point); 2],
            Place::Node(id) => {
                [mesh.node_index(id, "").map_or([0.0; 2], |node| flat(mesh.nodes[node].position));
                    2]
            }
        };
        let (mut total, mut nodes) = (Components::new(), BTreeMap::<usize, Components>::new());
        for (&number, &force) in forces {
            let (node, dof) = mesh.numbering.dofs[number];
            *total.entry(dof.force_name()).or_default() += force;
            nodes.entry(node).or_default().insert(dof.force_name(), force);
        }
        let nodes = nodes
            .into_iter()
            .map(|(node, forces)| NodalReaction { at: flat(mesh.nodes[node].position), forces });
        let dofs = support.values.iter().map(|value| value.0).collect();
        Bearing { is_spring, ends, dofs, degrees: support.angle, total, nodes: nodes.collect() }
    };
    let held = model.supports.iter().zip(support_forces(model, analysis, solution));
    let sprung = model.springs.iter().zip(spring_forces(model, analysis, solution));
    let all = held.map(|part| (false, part)).chain(sprung.map(|part| (true, part)));
    all.map(|(is_spring, (support, forces))| bearing(support, is_spring, &forces)).collect()
}

/// For each support, by DOF. Supports that hold the same DOF share its reaction evenly.
fn support_forces(
    model: &Model,
    analysis: &Analysis,
    solution: &Solution,
) -> Vec<BTreeMap<usize, f64>> {
    let mesh = &analysis.mesh;
    let held_by = |support: &Support| {
        let pair = |dof: Dof| dof.plane_pair().filter(|_| support.angle != 0.0).unwrap_or([dof; 2]);
        let dofs: Vec<Dof> = support.values.iter().flat_map(|value| pair(value.0)).collect();
        let nodes = mesh.nodes_of(&support.place, "").unwrap_or_default();
        let numbers = nodes.into_iter().flat_map(|node| mesh.numbering.at_node(node));
        numbers.filter(|&number| dofs.contains(&mesh.numbering.dofs[number].1)).collect::<Vec<_>>()
    };
    let held: Vec<_> = model.supports.iter().map(held_by).collect();
    let mut holders = vec![0.0; mesh.numbering.count()];
    held.iter().flatten().for_each(|&number| holders[number] += 1.0);
    let reactions = analysis.reduction.to_global_axes(&solution.support_reactions);
    let shared =
        |numbers: &Vec<usize>| numbers.iter().map(|&i| (i, reactions[i] / holders[i])).collect();
    held.iter().map(shared).collect()
}

fn spring_forces(
    model: &Model,
    analysis: &Analysis,
    solution: &Solution,
) -> Vec<BTreeMap<usize, f64>> {
    let mut all = vec![BTreeMap::new(); model.springs.len()];
    for spring in &analysis.springs {
        let force = spring.force(&solution.u_global);
        for &(number, share) in &spring.stretch {
            *all[spring.entry].entry(number).or_default() += share * force;
        }
    }
    all
}

/// The loads of one case or combination, as the model states them.
pub fn loads(model: &Model, mesh: &Mesh, case: &LoadCase) -> Vec<LoadMark> {
    let mut marks = Vec::new();
    for load in &model.loads {
        let Some(&(_, factor)) = case.parts.iter().find(|part| part.0 == load.case) else {
            continue;
        };
        let mut mark = |kind, ends: Option<Ends>, values: [Point; 2]| {
            if values != [Point::zeros(); 2] {
                marks.push(LoadMark {
                    kind,
                    ends,
                    values: values.map(|value| (value * factor).into()),
                });
            }
        };
        let mut at_point = |point: Point, forces: &[(Dof, f64)]| {
            for (kind, is_shift) in [("force", true), ("moment", false)] {
                let own = forces.iter().filter(|part| part.0.is_shift() == is_shift);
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
                mark("area", within.map(|corners| corners.map(flat)), [*pressure; 2]);
            }
            Action::Gravity(acceleration) => mark("weight", None, [*acceleration; 2]),
            Action::OnMember { .. } => {
                let placed = place(mesh, &load.action, "").unwrap_or_default();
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
    let single = |dof: Dof| if dof.is_shift() { "force" } else { "moment" };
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

pub fn members(mesh: &Mesh, solution: &Solution) -> Vec<MemberLine> {
    const INTERVALS: usize = 8;
    let mut lines = Vec::new();
    for (index, element) in mesh.elements.iter().enumerate() {
        let Some(member) = element.mechanics.member() else { continue };
        let (axis, u, loads) =
            (member.line(), element.gather(&solution.u_global), solution.inside(index));
        let places = || (0..=INTERVALS).map(|i| axis.length * i as f64 / INTERVALS as f64);
        let shift = |x| {
            [Dof::Ux, Dof::Uy, Dof::Uz]
                .map(|dof| member.displacement(x, dof, &u, loads).unwrap_or(0.0))
        };
        let results = element.mechanics.results(&u, loads);
        let course = |coefficients: fn(&Piece) -> &[f64]| {
            let at = |x: f64| {
                let piece = results.pieces.iter().rfind(|piece| piece.from <= x)?;
                Some(
                    coefficients(piece).iter().rev().fold(0.0, |sum, c| sum * (x - piece.from) + c),
                )
            };
            places().map(at).collect::<Option<Vec<f64>>>()
        };
        let straight = |ends: [f64; 2]| places().map(|x| between(ends, x / axis.length)).collect();
        let forces = [
            ("N", course(|piece| &piece.normal_force).or(results.normal_force.map(straight))),
            ("V", course(|piece| &piece.shear_force)),
            ("M", course(|piece| &piece.moment)),
        ];
        lines.push(MemberLine {
            id: element.id.to_string(),
            kind: element.kind.name,
            points: places().map(|x| flat(axis.point_at(x))).collect(),
            shifts: places().map(shift).collect(),
            forces: forces.into_iter().filter_map(|(name, values)| Some((name, values?))).collect(),
        });
    }
    lines
}
