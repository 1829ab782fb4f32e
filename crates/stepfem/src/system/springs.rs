//! Springs between a node and the ground.

use super::sparse::Entry;
use super::supports::direction_at;
use crate::diagnosis::{Cause, Diagnostic};
use crate::dof::Dof;
use crate::mesh::Mesh;
use crate::model::{Model, Place};

pub struct GroundSpring {
    pub node: usize,
    pub dof: Dof,
    pub degrees: f64,
    pub stiffness: f64,
    /// The system's DOFs that stretch it, each with the stretch per unit of displacement.
    pub stretch: Vec<(usize, f64)>,
}

impl GroundSpring {
    /// What a spring of this direction and the given stiffness adds to K.
    pub fn entries(&self, stiffness: f64) -> impl Iterator<Item = Entry> {
        self.stretch.iter().flat_map(move |&(row, a)| {
            self.stretch.iter().map(move |&(column, b)| (row, column, stiffness * a * b))
        })
    }

    pub fn extension(&self, u: &[f64]) -> f64 {
        self.stretch.iter().map(|&(dof, share)| share * u[dof]).sum()
    }

    /// Its force on the structure, along its own direction.
    pub fn force(&self, u: &[f64]) -> f64 {
        -self.stiffness * self.extension(u)
    }
}

pub fn ground_springs(model: &Model, mesh: &Mesh) -> Result<Vec<GroundSpring>, Diagnostic> {
    let mut springs = Vec::new();
    for (position, spring) in model.springs.iter().enumerate() {
        for (node, share) in shares(mesh, &spring.place, &format!("springs[{position}]"))? {
            for &(dof, value) in &spring.values {
                let (numbers, direction) = direction_at(mesh, node, dof, spring.angle);
                let stretch: Vec<_> = (0..2)
                    .filter(|&axis| direction[axis] != 0.0)
                    .filter_map(|axis| Some((numbers[axis]?, direction[axis])))
                    .collect();
                let stiffness = value * share;
                if stiffness > 0.0 && !stretch.is_empty() {
                    springs.push(GroundSpring {
                        node,
                        dof,
                        degrees: spring.angle,
                        stiffness,
                        stretch,
                    });
                }
            }
        }
    }
    Ok(springs)
}

/// The nodes of a place. On a line, each takes the length that the lever rule gives it.
fn shares(mesh: &Mesh, place: &Place, path: &str) -> Result<Vec<(usize, f64)>, Diagnostic> {
    let Place::On(segment) = place else {
        return Ok(mesh.nodes_of(place, path)?.into_iter().map(|node| (node, 1.0)).collect());
    };
    let mut shares = Vec::new();
    for (index, [from, to]) in mesh.members_on(segment) {
        let element = &mesh.elements[index];
        let length = element.mechanics.axis().map_or(1.0, |axis| axis.length);
        let towards_end = (from + to) / (2.0 * length);
        shares.push((element.nodes[0], (to - from) * (1.0 - towards_end)));
        shares.push((element.nodes[1], (to - from) * towards_end));
    }
    if shares.is_empty() {
        return Err(Cause::NothingOnLine { path: path.to_owned() }.into());
    }
    Ok(shares)
}
