//! The motions that geometry allows, whatever the stiffnesses are.

use nalgebra::{DMatrix, DVector};

use super::{node_stiffnesses, stiffened};
use crate::basics::Dof;
use crate::diagnostic::{Cause, Diagnostic, Slip};
use crate::linalg::condition::softest_motion;
use crate::mesh::MeshElement;
use crate::system::assembly::assemble;
use crate::system::springs::GroundSpring;
use crate::system::{Discretisation, symbolic_factorisation};

/// A motion of size 1 that stretches no element by more than this is free.
const NO_STRAIN: f64 = 1e-7;
/// One that stretches all elements together by less is held only by the rounding of coordinates.
const HARDLY_ANY_STRAIN: f64 = 2e-3;
/// Such a motion brings at least this condition number.
const WEAK_CONDITION: f64 = 1e5;
/// Looking for one costs a second factorisation, so larger models go without.
const MOST_SEARCHED: usize = 3000;
/// Each free motion costs a factorisation. With more, the structure is refused as a mechanism.
const MOST_ANCHORS: usize = 100;

/// A motion that strains nothing. It mixes all such motions.
pub fn free_motion(system: &Discretisation) -> Result<Option<Vec<f64>>, Diagnostic> {
    let (motion, strains) = least_straining(system)?;
    let limit = NO_STRAIN * system.mesh.extent(&motion);
    Ok(strains.iter().all(|&strain| strain <= limit).then_some(motion))
}

/// Holds one DOF for each motion that strains nothing, as statically determinate supports would.
pub fn anchor(system: &mut Discretisation) -> Result<(), Diagnostic> {
    while system.constraints.anchors.len() < MOST_ANCHORS {
        let Some(motion) = free_motion(system)? else { break };
        let (mesh, motion) = (&system.mesh, system.constraints.to_local_axes(&motion));
        // The largest translation holds best. A rotation is for a motion that has none.
        let grip = |dof: usize| {
            let is_translation = mesh.numbering.dofs[dof].1.is_translation();
            motion[dof].abs() * if is_translation { 1.0 } else { 1e-3 * mesh.length_scale(dof) }
        };
        let free = system.constraints.free.iter().map(|&dof| grip(dof)).enumerate();
        let Some((best, _)) = free.max_by(|a, b| a.1.total_cmp(&b.1)) else { break };
        system.anchor(best);
    }
    Ok(())
}

/// A warning if members would be a mechanism but for a slight kink, as three hinges are whose skew
/// line is typed to the millimetre.
pub fn near_mechanism(system: &Discretisation, condition: f64) -> Option<Diagnostic> {
    let mesh = &system.mesh;
    if condition < WEAK_CONDITION
        || mesh.has_surfaces()
        || system.constraints.free.len() > MOST_SEARCHED
    {
        return None;
    }
    let (motion, strains) = least_straining(system).ok()?;
    let extent = mesh.extent(&motion);
    let moving =
        (0..motion.len()).filter(|&dof| motion[dof].abs() * mesh.length_scale(dof) > 0.1 * extent);
    let (mut nodes, kinds): (Vec<usize>, Vec<Dof>) =
        moving.map(|dof| mesh.numbering.dofs[dof]).unzip();
    nodes.dedup();
    let is_twist = kinds.iter().all(|dof| matches!(dof, Dof::Rx | Dof::Ry));
    let warning = Diagnostic::from(Cause::Slip(Slip::NearMechanism { is_twist }));
    (strains.iter().sum::<f64>() < HARDLY_ANY_STRAIN * extent)
        .then(|| warning.at_nodes(mesh.node_ids(&nodes)))
}

/// The softest motion if all elements were equally stiff, and how far it strains each element and
/// each spring.
fn least_straining(system: &Discretisation) -> Result<(Vec<f64>, Vec<f64>), Diagnostic> {
    let Discretisation { mesh, springs, .. } = system;
    let measures = mesh.elements.iter().map(|element| deformations(element, mesh.size));
    let measures: Vec<_> = measures.collect::<Result<_, _>>()?;
    let length = |spring: &GroundSpring| if spring.dof.is_translation() { 1.0 } else { mesh.size };
    let matrices = mesh.elements.iter().zip(&measures).map(|(element, rows)| {
        let zeros = DMatrix::zeros(element.dofs.len(), element.dofs.len());
        (&element.dofs[..], rows.iter().fold(zeros, |sum, row| sum + row * row.transpose()))
    });
    let of_springs = springs.iter().flat_map(|spring| spring.entries(length(spring).powi(2)));
    let mut even = assemble(system.stiffness.pattern(), matrices).plus(of_springs);

    // Mixed beams are judged as ordinary ones: with a rotation at every node, and no forces.
    let (size, diagonal) = (even.size(), even.diagonal());
    let is_mixed = mesh.has_force_unknowns();
    let constraints = system
        .constraints
        .freeing(|dof| is_mixed && diagonal[dof] > 0.0 && system.constraints.is_idle(dof));
    even = even.plus((0..size).filter(|&dof| mesh.is_force(dof)).map(|dof| (dof, dof, 1.0)));

    let (weights, reduced) =
        (node_stiffnesses(mesh, &constraints, &even), constraints.reduce_matrix(&even));
    let symbolic = symbolic_factorisation(mesh, &constraints.free, &reduced)?;
    let factor = stiffened(&reduced, &weights, &|own| Ok(symbolic.factorise(own)))?;
    let motion = constraints.expand(&softest_motion(&factor, &weights, 12).0, &vec![0.0; size]);

    let of_element = |(element, rows): (&MeshElement, &Vec<DVector<f64>>)| {
        let u = element.gather(&motion);
        rows.iter().map(|row| row.dot(&u).abs()).max_by(f64::total_cmp).unwrap_or(0.0)
    };
    let of_spring = |spring: &GroundSpring| spring.extension(&motion).abs() * length(spring);
    let of_elements = mesh.elements.iter().zip(&measures).map(of_element);
    let strains = of_elements.chain(springs.iter().map(of_spring)).collect();
    Ok((motion, strains))
}

fn deformations(element: &MeshElement, size: f64) -> Result<Vec<DVector<f64>>, Diagnostic> {
    let rows = element.mechanics.deformations(size);
    if !rows.iter().flatten().all(|value| value.is_finite()) {
        return Err(Cause::OutOfRange.at_element(&element.id));
    }
    Ok(rows)
}
