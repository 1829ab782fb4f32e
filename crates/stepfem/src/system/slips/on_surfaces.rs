//! Members that share nodes with a surface, and yet do not work with it as they seem to.

use std::collections::{BTreeMap, BTreeSet};

use crate::basics::{Dof, Point};
use crate::diagnostic::{Diagnostic, Slip};
use crate::mesh::{Mesh, MeshElement};

/// The cosine of the angle up to which two axes count as one.
const ALIGNED: f64 = 0.99;

pub fn members(mesh: &Mesh) -> impl Iterator<Item = Diagnostic> {
    let members = mesh.elements.iter().enumerate().filter(|own| own.1.mechanics.member().is_some());
    let mut surfaces_at: BTreeMap<usize, Vec<&MeshElement>> =
        members.clone().flat_map(|(_, own)| own.ends()).map(|node| (node, Vec::new())).collect();
    for surface in mesh.surfaces().map(|(index, _)| &mesh.elements[index]) {
        for node in &surface.nodes {
            surfaces_at.get_mut(node).into_iter().for_each(|all| all.push(surface));
        }
    }
    let (inside, outside): (Vec<_>, Vec<_>) =
        members.partition(|(_, own)| own.ends().iter().all(|node| !surfaces_at[node].is_empty()));

    let is_apart = |member: &MeshElement| {
        let mut surfaces = member.ends().into_iter().flat_map(|node| &surfaces_at[&node]);
        !surfaces.any(|own| own.shares_a_translation(member))
    };
    let apart = inside.iter().filter(|own| is_apart(own.1)).map(|own| own.0).collect();

    // Kirchhoff's plate ties the rotation to the slope, which leaves the member no shear strain.
    let cannot_shear = |member: &MeshElement| {
        let is_thin = |own: &&MeshElement| {
            own.shares_a_translation(member) && own.surface().is_some_and(|it| it.has_edge_forces())
        };
        member.mechanics.member().is_some_and(|own| own.deforms_in_shear())
            && member.ends().iter().all(|node| surfaces_at[node].iter().any(is_thin))
    };
    let unsheared = inside.iter().filter(|own| cannot_shear(own.1)).map(|own| own.0).collect();

    // A member that runs on into the shell passes its moment on as a pair of forces.
    let anchored: BTreeSet<usize> = inside.iter().flat_map(|own| own.1.ends()).collect();
    let drills = |member: &MeshElement| {
        let hinges = member.hinges();
        member.ends().into_iter().zip(hinges).any(|(node, is_hinged)| {
            let surfaces = &surfaces_at[&node];
            !(is_hinged || anchored.contains(&node) || surfaces.is_empty())
                && surfaces.iter().all(|surface| bends_about_normal(mesh, member, surface))
        })
    };
    let drilling = outside.iter().filter(|own| drills(own.1)).map(|own| own.0).collect();

    let found: [(Slip, Vec<usize>); 3] = [
        (Slip::MemberBesideSurface, apart),
        (Slip::ShearUnderThinPlate, unsheared),
        (Slip::MemberOnDrillingSpring, drilling),
    ];
    found.into_iter().filter(|own| !own.1.is_empty()).map(|(slip, all)| slip.at(mesh, all))
}

fn bends_about_normal(mesh: &Mesh, member: &MeshElement, surface: &MeshElement) -> bool {
    let Some(plane) = surface.surface().and_then(|own| own.plane()) else { return false };
    let [start, end] = member.ends().map(|node| mesh.nodes[node].position);
    let axis = match [Dof::Rz, Dof::Rx].map(|dof| member.kind.dofs.contains(&dof)) {
        [true, _] => Point::z(),
        [_, true] => Point::z().cross(&(end - start)).normalize(),
        _ => return false,
    };
    (plane.axes * axis).z.abs() > ALIGNED
}
