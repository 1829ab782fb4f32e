//! A rigid body as linear constraints.
//!
//! With the translation t and the rotation θ of the body, a node at the arm r has
//!
//! ```text
//!     u = t + θ × r        φ = θ
//! ```
//!
//! So each DOF is a known row times (t, θ). At most six of those rows are independent. Their DOFs are
//! the masters, and every other DOF follows them. The body thus rotates even if its nodes cannot.

use nalgebra::Vector6;

use crate::basics::{Dof, Point};
use crate::mesh::Mesh;

/// Of the body's size: a shorter arm is round-off.
const NO_ARM: f64 = 1e-10;

/// One DOF of the body, as a length.
struct Motion {
    number: usize,
    /// What makes it a length.
    scale: f64,
    /// What the masters so far leave open of its row.
    rest: Vector6<f64>,
    /// Its multiples of those masters.
    multiples: Vector6<f64>,
}

/// For each DOF that follows: its number, and the masters with their coefficients.
pub fn dependences(mesh: &Mesh, nodes: &[usize]) -> Vec<(usize, Vec<(usize, f64)>)> {
    let dofs_at = |node: usize| {
        Dof::SPATIAL
            .into_iter()
            .filter_map(move |dof| Some((dof, mesh.numbering.number(node, dof)?)))
    };
    // The first node with the most DOFs is the master node of the textbooks.
    let Some(&origin) = nodes.iter().rev().max_by_key(|&&node| dofs_at(node).count()) else {
        return Vec::new();
    };
    let arm = |node: usize| {
        let arm = mesh.nodes[node].position - mesh.nodes[origin].position;
        arm.map(|part| if part.abs() <= mesh.tolerance() { 0.0 } else { part })
    };
    // Dividing by a power of two loses no digit.
    let reach = nodes.iter().map(|&node| arm(node).amax()).fold(mesh.tolerance(), f64::max);
    let size = reach.log2().ceil().exp2();

    let others = nodes.iter().copied().filter(|&node| node != origin);
    let mut motions = Vec::new();
    for node in std::iter::once(origin).chain(others) {
        for (dof, number) in dofs_at(node) {
            let (mut rest, axis) = (Vector6::ith(dof as usize, 1.0), Point::ith(dof.axis(), 1.0));
            if dof.is_translation() {
                rest.fixed_rows_mut::<3>(3).copy_from(&(arm(node) / size).cross(&axis));
            }
            let scale = if dof.is_translation() { 1.0 } else { size };
            motions.push(Motion { number, scale, rest, multiples: Vector6::zeros() });
        }
    }

    // Gram-Schmidt: first the master node, and then whichever DOF adds most.
    let mut masters: Vec<Motion> = Vec::new();
    while masters.len() < 6 {
        let by_rest =
            |a: &usize, b: &usize| motions[*a].rest.norm().total_cmp(&motions[*b].rest.norm());
        let is_at_origin = masters.len() < dofs_at(origin).count();
        let best = if is_at_origin { Some(0) } else { (0..motions.len()).rev().max_by(by_rest) };
        let Some(best) = best.filter(|&best| motions[best].rest.norm() > NO_ARM) else { break };
        let master = motions.remove(best);
        let added = Vector6::ith(masters.len(), 1.0) - master.multiples;
        for motion in &mut motions {
            let multiple = motion.rest.dot(&master.rest) / master.rest.norm_squared();
            motion.rest -= master.rest * multiple;
            motion.multiples += added * multiple;
        }
        masters.push(master);
    }

    let dependence = |motion: Motion| {
        let terms = masters.iter().zip(&motion.multiples).filter(|term| term.1.abs() > NO_ARM);
        let terms =
            terms.map(|(master, multiple)| (master.number, multiple * master.scale / motion.scale));
        (motion.number, terms.collect())
    };
    motions.into_iter().map(dependence).collect()
}
