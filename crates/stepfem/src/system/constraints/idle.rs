//! Idle DOFs: nothing resists them, and yet the structure is no mechanism. The usual one is the
//! rotation of a node where every member is hinged.

use std::collections::BTreeMap;

use indexmap::IndexMap;

use super::Constraints;
use crate::basics::{Dof, Point};
use crate::diagnostic::{Cause, Diagnostic};

use crate::linalg::echelon::Row;
use crate::linalg::{SymmetricMatrix, Transformation};
use crate::mesh::{Mesh, MeshElement};
use crate::system::loads::LoadCase;
use crate::system::springs::GroundSpring;
use crate::system::supports::{SkewAxes, Supports};

/// Of a direction or a force: a smaller part of it is round-off.
const NEGLIGIBLE: f64 = 1e-9;

/// The rotations whose whole row of K is zero.
pub fn unresisted_rotations(mesh: &Mesh, stiffness: &SymmetricMatrix) -> Vec<usize> {
    let (dofs, diagonal) = (&mesh.numbering.dofs, stiffness.diagonal());
    let mut is_idle: Vec<bool> =
        dofs.iter().zip(diagonal).map(|((_, dof), own)| dof.is_rotation() && own == 0.0).collect();
    // Only an indefinite matrix has entries beside a zero on its diagonal.
    if mesh.has_force_unknowns() {
        stiffness
            .entries()
            .filter(|entry| entry.2 != 0.0)
            .for_each(|(row, ..)| is_idle[row] = false);
    }
    (0..dofs.len()).filter(|&dof| is_idle[dof]).collect()
}

/// The directions that every element at a node releases, and that no spring holds. A skew one gives
/// its node skew axes, unless it has a support.
pub fn align_released(
    mesh: &Mesh,
    supports: &Supports,
    springs: &[GroundSpring],
    axes: &mut Transformation,
    skew_axes: &mut Vec<SkewAxes>,
) -> Vec<usize> {
    let mut idle = Vec::new();

    for (node, meeting) in meetings(mesh, springs) {
        let number = |dof| mesh.numbering.number(node, dof);
        for dofs in [[Dof::Ux, Dof::Uy, Dof::Uz], [Dof::Rx, Dof::Ry, Dof::Rz]] {
            let is_released = |direction: &Point| meeting.releases(mesh, dofs, direction);
            if let (Some(x), Some(y)) = (number(dofs[0]), number(dofs[1]))
                && [x, y].iter().all(|dof| supports.restrained.binary_search(dof).is_err())
                && ![Point::x(), Point::y()].iter().any(is_released)
                && let Some(skew) =
                    meeting.directions(dofs).find(|own| own.z == 0.0 && is_released(own))
            {
                let own = SkewAxes { dofs: [x, y], degrees: (skew.y / skew.x).atan().to_degrees() };
                own.write_to(axes);
                skew_axes.push(own);
            }
            for column in dofs.into_iter().filter_map(number) {
                let entry = |row: usize| axes.row(row).find(|own| own.0 == column).map(|own| own.1);
                let direction = dofs.map(|dof| number(dof).and_then(entry).unwrap_or(0.0));
                idle.extend(is_released(&direction.into()).then_some(column));
            }
        }
    }
    idle
}

/// What acts at one node.
struct Meeting<'a> {
    node: usize,
    elements: Vec<&'a MeshElement>,
    springs: Vec<&'a GroundSpring>,
}

/// At each node where a member has a release.
fn meetings<'a>(mesh: &'a Mesh, springs: &'a [GroundSpring]) -> BTreeMap<usize, Meeting<'a>> {
    let nodes = mesh.elements.iter().flat_map(|own| own.releases().map(|(node, _)| node));
    let mut meetings: BTreeMap<_, _> = nodes
        .map(|node| (node, Meeting { node, elements: Vec::new(), springs: Vec::new() }))
        .collect();
    if meetings.is_empty() {
        return meetings;
    }
    for element in &mesh.elements {
        for node in &element.nodes {
            meetings.get_mut(node).into_iter().for_each(|own| own.elements.push(element));
        }
    }
    for spring in springs {
        for &(dof, _) in &spring.stretch {
            let meeting = meetings.get_mut(&mesh.numbering.dofs[dof].0);
            meeting.into_iter().for_each(|own| own.springs.push(spring));
        }
    }
    meetings
}

/// `dofs` are the three translations, or the three rotations.
impl Meeting<'_> {
    fn released_by(&self, element: &MeshElement, dofs: [Dof; 3]) -> impl Iterator<Item = Point> {
        let here = element
            .releases()
            .filter(move |(node, own)| *node == self.node && dofs.contains(&own.dof));
        here.map(|(_, release)| release.direction)
    }

    fn directions(&self, dofs: [Dof; 3]) -> impl Iterator<Item = Point> {
        self.elements.iter().flat_map(move |element| self.released_by(element, dofs))
    }

    /// Whether the node can move that way without any element or spring feeling it.
    fn releases(&self, mesh: &Mesh, dofs: [Dof; 3], direction: &Point) -> bool {
        let passes_nothing = |element: &&MeshElement| {
            let felt = Point::from_fn(|i, _| {
                direction[i] * f64::from(element.kind.dofs.contains(&dofs[i]))
            });
            let released: Point =
                self.released_by(element, dofs).map(|own| own * own.dot(&felt)).sum();
            (felt - released).amax() <= NEGLIGIBLE
        };
        let stays_slack = |spring: &&GroundSpring| {
            let parts = spring.stretch.iter().filter_map(|&(number, coefficient)| {
                let dof = mesh.numbering.dofs[number].1;
                (mesh.numbering.number(self.node, dof) == Some(number) && dofs.contains(&dof))
                    .then(|| coefficient * direction[dof.axis()])
            });
            parts.sum::<f64>().abs() <= NEGLIGIBLE
        };
        self.directions(dofs).any(|own| own.dot(direction).abs() > NEGLIGIBLE)
            && self.elements.iter().all(passes_nothing)
            && self.springs.iter().all(stays_slack)
    }
}

/// An idle DOF gets a value if it follows others, or if one follows it that is not idle.
pub fn remove_tied(idle: &mut Vec<usize>, dependences: &BTreeMap<usize, Row>) {
    let resisted = dependences.iter().filter(|(dof, _)| idle.binary_search(dof).is_err());
    let mut tied: Vec<usize> =
        resisted.flat_map(|(_, row)| row.keys()).chain(dependences.keys()).copied().collect();
    tied.sort_unstable();
    idle.retain(|dof| tied.binary_search(dof).is_err());
}

/// Between two mixed beams the end moments cancel, so the rotation has no equation, and nothing may act on it.
pub fn check_mixed_beams(
    mesh: &Mesh,
    constraints: &Constraints,
    stiffness: &SymmetricMatrix,
    cases: &IndexMap<String, LoadCase>,
) -> Result<(), Diagnostic> {
    let forces = (0..stiffness.size()).filter(|&dof| mesh.is_force(dof));
    for force in forces {
        let node = mesh.numbering.dofs[force].0;
        let Some(rotation) = mesh.numbering.number(node, Dof::Rz) else { continue };
        let is_used = || {
            constraints.idle.binary_search(&rotation).is_err()
                || cases.values().any(|case| case.nodal[rotation] != 0.0)
        };
        if stiffness.column(force).all(|(row, value)| row != rotation || value == 0.0) && is_used()
        {
            return Err(Cause::MomentCannotJump.at_node(&mesh.nodes[node].id));
        }
    }
    Ok(())
}

/// Refuses a load on an idle DOF.
pub fn check_loads(
    mesh: &Mesh,
    constraints: &Constraints,
    cases: &IndexMap<String, LoadCase>,
) -> Result<(), Diagnostic> {
    if constraints.idle.is_empty() {
        return Ok(());
    }
    for case in cases.values() {
        let loads = constraints.substitution.transposed_times(&case.nodal);
        let is_loaded = |&&dof: &&usize| {
            let parts = constraints.axes.row(dof).map(|(other, _)| case.nodal[other].abs());
            loads[dof].abs() > NEGLIGIBLE * parts.sum::<f64>()
        };
        if let Some(&dof) = constraints.idle.iter().find(is_loaded) {
            let is_moment = mesh.numbering.dofs[dof].1.is_rotation();
            return Err(if is_moment { Cause::MomentOnHinge } else { Cause::ForceOnRelease }
                .at_node(&mesh.nodes[mesh.numbering.dofs[dof].0].id));
        }
    }
    Ok(())
}
