//! A load on a [curved edge](super::corners) stands on the curve, as its support does. On the straight
//! side between two corners it would have a lever, and bend the plate.

use super::placing::Placed;
use crate::basics::Dof;
use crate::basics::geometry::{PlanePoint, distance_to};
use crate::element::ElementLoad;
use crate::mesh::Mesh;
use crate::system::supports::Supports;

/// Any other load comes back as it is.
pub fn onto_curves(mesh: &Mesh, supports: &Supports, placed: Placed) -> Vec<Placed> {
    let Some(forces) = nodal_forces(mesh, supports, &placed) else { return vec![placed] };
    let beside_node = |(node, force): (usize, f64)| {
        let offset = supports.on_curves[&node];
        let parts = [(Dof::Uz, 1.0), (Dof::Rx, offset.y), (Dof::Ry, -offset.x)].into_iter();
        parts.filter_map(move |(dof, lever)| {
            Some(Placed::OnDof(mesh.numbering.number(node, dof)?, force * lever))
        })
    };
    forces.into_iter().flat_map(beside_node).collect()
}

/// If the load presses on a curved edge: its forces on the nodes, by the lever rule.
fn nodal_forces(mesh: &Mesh, supports: &Supports, placed: &Placed) -> Option<Vec<(usize, f64)>> {
    let is_on_curve = |node: &usize| supports.on_curves.contains_key(node);
    let (element, load) = match *placed {
        Placed::Inside(element, load) => (element, load),
        Placed::OnDof(number, force) => {
            let (node, dof) = mesh.numbering.dofs[number];
            return (dof == Dof::Uz && is_on_curve(&node)).then(|| vec![(node, force)]);
        }
    };
    let surface = mesh.elements[element].surface()?;
    let forces: Vec<(PlanePoint, f64)> = match load {
        ElementLoad::PointOnSurface { dof: Dof::Uz, at, force } => {
            vec![(surface.geometry().about_first_node().point(at), force)]
        }
        // A trapezium is two triangles.
        ElementLoad::Strip { dof: Dof::Uz, ends: [start, end], values } => {
            let half = (end - start).norm() / 2.0;
            vec![
                (start.lerp(&end, 1.0 / 3.0), values[0] * half),
                (end.lerp(&start, 1.0 / 3.0), values[1] * half),
            ]
        }
        _ => return None,
    };
    let forces = forces.iter().map(|(offset, force)| (mesh.point_of(element, offset), force));
    mesh.elements[element].edges().filter(|ends| ends.iter().all(is_on_curve)).find_map(|ends| {
        let edge = ends.map(|node| mesh.nodes[node].position);
        let mut nodal = Vec::new();
        for (point, force) in forces.clone() {
            (distance_to(&edge, &point) <= mesh.tolerances.typed).then_some(())?;
            let fraction = (point - edge[0]).norm() / (edge[1] - edge[0]).norm();
            nodal.extend([(ends[0], force * (1.0 - fraction)), (ends[1], force * fraction)]);
        }
        Some(nodal)
    })
}
