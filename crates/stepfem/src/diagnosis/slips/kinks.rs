//! Members in one line leave their common node a free motion: across a truss, or the twist of a
//! grillage without torsional stiffness. Rounded coordinates hide that mechanism behind a slight kink.

use nalgebra::{Matrix2, Vector2};

use super::Slip;
use crate::diagnosis::Diagnostic;
use crate::dof::Dof;
use crate::mesh::Mesh;
use crate::system::springs::GroundSpring;
use crate::system::supports::Supports;

/// In radians: the kink that a millimetre makes between members of half a metre.
const SLIGHT: f64 = 4e-3;

pub fn near_mechanisms(
    mesh: &Mesh,
    supports: &Supports,
    springs: &[GroundSpring],
) -> impl Iterator<Item = Diagnostic> {
    let mut is_held = vec![false; mesh.numbering.count()];
    let sprung = springs.iter().flat_map(|spring| &spring.stretch).map(|part| &part.0);
    supports.held.iter().chain(sprung).for_each(|&dof| is_held[dof] = true);
    kinks(mesh).into_iter().filter_map(move |(node, members)| {
        let is_free = |pair: [Dof; 2]| {
            let [x, y] = pair.map(|dof| mesh.numbering.number(node, dof).filter(|&i| !is_held[i]));
            x.zip(y).is_some_and(|(x, y)| resists_one_direction(mesh, &members, [x, y]))
        };
        let is_twist = is_free([Dof::Rx, Dof::Ry]);
        (is_twist || is_free([Dof::Ux, Dof::Uy]))
            .then(|| Slip::Kink { is_twist }.at(mesh, members).at_nodes([&mesh.nodes[node].id]))
    })
}

/// The nodes at which only members meet, all nearly in one line, with those members.
fn kinks(mesh: &Mesh) -> Vec<(usize, Vec<usize>)> {
    let axis = |index: usize| mesh.elements[index].mechanics.axis();
    let members = (0..mesh.elements.len()).filter(|&index| axis(index).is_some());
    let mut ends: Vec<_> =
        members.flat_map(|i| mesh.elements[i].ends().map(|node| (node, i))).collect();
    ends.sort_unstable();
    let mut has_others = vec![false; mesh.nodes.len()];
    let others = mesh.elements.iter().filter(|element| element.mechanics.axis().is_none());
    others.flat_map(|element| &element.nodes).for_each(|&node| has_others[node] = true);

    let is_kink = |joint: &&[(usize, usize)]| {
        let sine = |own: &(usize, usize)| {
            let (a, b) = axis(joint[0].1).zip(axis(own.1))?;
            Some((a.cos * b.sin - a.sin * b.cos).abs())
        };
        let largest = joint.iter().filter_map(sine).fold(0.0, f64::max);
        !has_others[joint[0].0] && largest > 0.0 && largest < SLIGHT
    };
    let joints = ends.chunk_by(|a, b| a.0 == b.0).filter(is_kink);
    joints.map(|joint| (joint[0].0, joint.iter().map(|own| own.1).collect())).collect()
}

/// Whether all that strains the members pulls on these two DOFs in nearly the same direction.
fn resists_one_direction(mesh: &Mesh, members: &[usize], dofs: [usize; 2]) -> bool {
    let mut sum = Matrix2::<f64>::zeros();
    for element in members.iter().map(|&index| &mesh.elements[index]) {
        let places = dofs.map(|dof| element.dofs.iter().position(|&own| own == dof));
        for row in element.mechanics.deformations(mesh.size) {
            let part = Vector2::from(places.map(|place| place.map_or(0.0, |place| row[place])));
            let direction = part.try_normalize(1e-9 * row.amax()).unwrap_or_default();
            sum += direction * direction.transpose();
        }
    }
    sum.determinant() < (SLIGHT * sum.trace()).powi(2)
}
