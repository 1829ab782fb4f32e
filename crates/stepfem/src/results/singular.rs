//! The points of a surface where the exact stresses are infinite. What a mesh gives there grows
//! with every refinement.

use std::f64::consts::PI;

use indexmap::IndexMap;
use serde::Serialize;

use crate::analysis::{Analysis, Solution};
use crate::basics::geometry::{BoxTree, PlanePoint, Zone};
use crate::basics::{Dof, Point};
use crate::linalg::pseudo_random;
use crate::mesh::Mesh;
use crate::model::{Place, Support};
use crate::system::loads::LoadCase;

/// In radians: less than this from a right or a straight angle is as good as that angle.
const SLIGHT: f64 = 0.3;

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Singularity {
    #[cfg_attr(
        feature = "typescript",
        tsify(type = r#""point-load" | "point-support" | "end-of-support" | "corner""#)
    )]
    pub cause: &'static str,
    pub at: [f64; 2],
    /// In a model in space.
    pub z: Option<f64>,
    /// How far the elements that touch it carry its influence.
    pub reach: f64,
    #[serde(skip)]
    height: f64,
}

impl Singularity {
    pub fn affects(&self, point: &Point) -> bool {
        (point - Point::new(self.at[0], self.at[1], self.height)).norm() < self.reach
    }
}

/// For each node: the angle that the surfaces fill around it, and the size of the largest.
fn surroundings(mesh: &Mesh) -> Vec<(f64, f64)> {
    // Each corner of an element: its node, its two neighbours anticlockwise, and the sides to them.
    let corners = || {
        mesh.surfaces().flat_map(|(index, surface)| {
            let (geometry, nodes) = (surface.geometry(), &mesh.elements[index].nodes);
            let count = geometry.cell.corner_count();
            (0..count).map(move |i| {
                let others = [(i + 1) % count, (i + count - 1) % count];
                let [a, b] = others.map(|other| geometry.points[other] - geometry.points[i]);
                let [next, last] = others.map(|other| nodes[other]);
                (nodes[i], if a.perp(&b) > 0.0 { [next, last] } else { [last, next] }, [a, b])
            })
        })
    };
    // Inside a mesh, each neighbour starts one corner and ends another, so the sum cancels. The angle is
    // a full one there, which spares nearly all arctangents.
    let (mut sums, mark) = (vec![0_u64; mesh.nodes.len()], |node| pseudo_random(node).to_bits());
    corners().for_each(|(node, [next, last], _)| {
        sums[node] = sums[node].wrapping_add(mark(next)).wrapping_sub(mark(last));
    });
    let mut all = vec![(0.0, 0.0_f64); mesh.nodes.len()];
    corners().for_each(|(node, _, [a, b])| match sums[node] {
        0 => all[node].0 = 2.0 * PI,
        _ => all[node].0 += a.perp(&b).abs().atan2(a.dot(&b)),
    });
    for (index, surface) in mesh.surfaces() {
        let (count, extent) = (surface.geometry().cell.corner_count(), surface.geometry().extent());
        for (i, &node) in mesh.elements[index].nodes.iter().enumerate() {
            all[node] = (all[node].0 + if i < count { 0.0 } else { PI }, all[node].1.max(extent));
        }
    }
    all
}

pub fn singularities(
    analysis: &Analysis,
    case: &LoadCase,
    solution: &Solution,
) -> Vec<Singularity> {
    let (mesh, model) = (&analysis.system.mesh, &analysis.system.stated);
    let around = surroundings(mesh);
    let (mut found, least) = (Vec::new(), 1e-6 * solution.force_scale);
    let mut note = |cause, at: &Point, extent: f64| {
        found.extend((extent > 0.0).then_some(Singularity {
            cause,
            at: [at.x, at.y],
            z: mesh.needs_depth().then_some(at.z),
            height: at.z,
            reach: 0.75 * extent,
        }));
    };
    let is_plate = |node: usize| mesh.numbering.number(node, Dof::Uz).is_some();
    // The corner of a plate carries a single force by twisting, with finite moments.
    let is_spared = |node: usize| is_plate(node) && around[node].0 < PI / 2.0 + SLIGHT;
    let is_felt = |node: usize, forces: &[f64]| {
        mesh.numbering.at_node(node).any(|dof| mesh.as_force(dof, forces[dof]) > least)
            && !is_spared(node)
    };

    for node in (0..mesh.nodes.len()).filter(|&node| is_felt(node, &case.nodal)) {
        note("point-load", &mesh.nodes[node].position, around[node].1);
    }
    for point in case.parts.iter().filter_map(|part| model.point_loads.get(&part.0)).flatten() {
        if mesh.joints_on(point, point).is_empty() {
            let surfaces = mesh
                .surfaces_at(point)
                .into_iter()
                .filter_map(|(index, _)| mesh.elements[index].surface());
            note(
                "point-load",
                point,
                surfaces.map(|surface| surface.geometry().extent()).fold(0.0, f64::max),
            );
        }
    }

    let line_of =
        |support: &Support| if let Place::On(line) = support.place { Some(line) } else { None };
    let supports = model.supports.iter().zip(&analysis.system.supports.nodes);
    let lines: Vec<_> =
        supports.filter_map(|(support, nodes)| Some((support, line_of(support)?, nodes))).collect();
    let mut line_counts = vec![0; mesh.nodes.len()];
    lines.iter().flat_map(|line| line.2).for_each(|&node| line_counts[node] += 1);
    for support in
        model.supports.iter().chain(&model.springs).filter(|support| line_of(support).is_none())
    {
        let nodes = mesh.nodes_of(&support.place, "").unwrap_or_default();
        let holds_alone = |node: usize| {
            let numbers =
                support.values.iter().filter_map(|value| mesh.numbering.number(node, value.0));
            !is_spared(node)
                && numbers
                    .into_iter()
                    .any(|dof| mesh.as_force(dof, solution.reactions[dof]) > least)
        };
        for node in nodes.into_iter().filter(|&node| holds_alone(node)) {
            note("point-support", &mesh.nodes[node].position, around[node].1);
        }
    }
    // An element that has curvatures at its nodes feels that a curved edge is held only there.
    let has_curvatures = |node: &usize| mesh.numbering.number(*node, Dof::Wxx).is_some();
    for node in analysis.system.supports.on_curves.keys().copied().filter(has_curvatures) {
        note("point-support", &mesh.nodes[node].position, around[node].1);
    }
    // Where faces meet in a fold, the angles around a node say nothing of an outline.
    if mesh.is_spatial {
        return found;
    }
    for (support, typed, _) in &lines {
        let ends = mesh.support_line(typed, "").unwrap_or(*typed);
        for node in ends.iter().flat_map(|&end| mesh.joints_near(&[end; 2])) {
            let holds = |dof| {
                support.values.iter().any(|value| value.0 == dof)
                    && mesh.numbering.number(node, dof).is_some()
            };
            let (angle, is_alone) = (around[node].0, line_counts[node] == 1);
            let is_clamped_corner = is_alone && holds(Dof::Ux) && holds(Dof::Uy);
            let is_obtuse = is_plate(node) && angle < PI - SLIGHT && holds(Dof::Uz);
            if is_clamped_corner || (angle > PI / 2.0 + SLIGHT && (is_alone || is_obtuse)) {
                note("end-of-support", &mesh.nodes[node].position, around[node].1);
            }
        }
    }
    for (node, &(angle, extent)) in around.iter().enumerate() {
        if angle > PI + 2.0 * SLIGHT && angle < 2.0 * PI - 1e-6 {
            note("corner", &mesh.nodes[node].position, extent);
        }
    }
    found
}

/// The names of the probes that lie at such a point, each with the cause.
pub fn of_probes(
    analysis: &Analysis,
    case: &LoadCase,
    solution: &Solution,
) -> IndexMap<String, &'static str> {
    let probes = &analysis.system.stated.probes;
    let all = if probes.is_empty() { Vec::new() } else { singularities(analysis, case, solution) };
    let reach = |own: &Singularity| {
        [-own.reach, own.reach].map(|by| PlanePoint::from(own.at).add_scalar(by))
    };
    let tree = BoxTree::new(all.iter().map(reach));
    let cause = |point: &Point| {
        let near = tree.find(Zone::at(point.xy(), 0.0));
        near.filter(|&index| all[index].affects(point)).min().map(|index| all[index].cause)
    };
    let points = probes.iter().zip(&analysis.system.stated.probe_points);
    points.filter_map(|(probe, point)| Some((probe.name.clone(), cause(point)?))).collect()
}
