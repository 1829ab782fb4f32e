//! Springs between the structure and the ground.

use super::constraints::Constraints;
use super::supports::rotation_matrix;
use crate::basics::build::READS_MASS_AND_BEDDING;
use crate::basics::{Dof, Limit, Point, gauss};
use crate::diagnostic::{Cause, Diagnostic};
use crate::element::ElementLoad;
use crate::element::cell::Natural;
use crate::linalg::Entry;
use crate::mesh::Mesh;
use crate::mesh::areas::gaps;
use crate::model::{Model, Place};

#[derive(Clone)]
pub struct GroundSpring {
    /// Its position among the model's springs.
    pub entry: usize,
    pub attachment: Attachment,
    pub dof: Dof,
    pub degrees: f64,
    pub stiffness: f64,
    /// The system's DOFs that stretch it, each with the stretch per unit of displacement.
    pub stretch: Vec<(usize, f64)>,
}

#[derive(Clone, Copy)]
pub enum Attachment {
    Node(usize),
    /// A line of springs is integrated like a load: each Gauss point is one spring.
    Inside {
        element: usize,
        range: [f64; 2],
        points: usize,
        distance: f64,
    },
    OnSurface {
        element: usize,
        at: Natural,
        /// The part of the line whose Gauss point it is.
        piece: [Point; 2],
    },
}

impl GroundSpring {
    /// What a spring of this direction and the given stiffness adds to K.
    pub fn entries(&self, stiffness: f64) -> impl Iterator<Item = Entry> {
        self.stretch.iter().flat_map(move |&(row, a)| {
            self.stretch.iter().map(move |&(column, b)| (row, column, stiffness * a * b))
        })
    }

    pub fn is_spread(&self) -> bool {
        !matches!(self.attachment, Attachment::Node(_))
    }

    /// Its force goes straight into a support, so the structure feels nothing of it, however large.
    pub fn is_bypassed(&self, constraints: &Constraints) -> bool {
        !self.is_spread() && constraints.supports_prescribe(&self.stretch)
    }

    pub fn extension(&self, u: &[f64]) -> f64 {
        self.stretch.iter().map(|&(dof, coefficient)| coefficient * u[dof]).sum()
    }

    /// Its force on the structure, along its own direction.
    pub fn force(&self, u: &[f64]) -> f64 {
        -self.stiffness * self.extension(u)
    }

    /// Its force as loads on the element in which it sits.
    pub fn loads_inside(&self, force: f64) -> Vec<(usize, ElementLoad)> {
        let (Attachment::Inside { element, range, points, distance }, true) =
            (self.attachment, READS_MASS_AND_BEDDING)
        else {
            return Vec::new();
        };
        let load = |(dof, coefficient)| ElementLoad::Spring {
            dof,
            range,
            points,
            distance,
            force: coefficient * force,
        };
        direction(self.dof, self.degrees).into_iter().map(|part| (element, load(part))).collect()
    }
}

/// A turned DOF in terms of the global ones.
pub fn direction(dof: Dof, degrees: f64) -> Vec<(Dof, f64)> {
    let Some(pair) = dof.plane_pair() else { return vec![(dof, 1.0)] };
    let parts = [0, 1].map(|axis| (pair[axis], rotation_matrix(degrees)[(axis, dof.axis())]));
    parts.into_iter().filter(|part| part.1 != 0.0).collect()
}

pub fn ground_springs(model: &Model, mesh: &Mesh) -> Result<Vec<GroundSpring>, Diagnostic> {
    let mut springs = Vec::new();
    for (position, spring) in model.springs.iter().enumerate() {
        for (attachment, length) in
            attachments(mesh, &spring.place, &format!("springs[{position}]"))?
        {
            for &(dof, value) in &spring.values {
                let mut stretch = Vec::new();
                for (part, coefficient) in direction(dof, spring.angle) {
                    stretch.extend(
                        shape(mesh, attachment, part).iter().map(|&(i, n)| (i, n * coefficient)),
                    );
                }
                let stiffness = value * length;
                if stiffness > 0.0 && !stretch.is_empty() {
                    springs.push(GroundSpring {
                        entry: position,
                        attachment,
                        dof,
                        degrees: spring.angle,
                        stiffness,
                        stretch,
                    });
                }
            }
        }
        Limit::Pieces.check(springs.len() as f64)?;
    }
    Ok(springs)
}

/// How a DOF's value at a attachment follows from the system's DOFs.
fn shape(mesh: &Mesh, attachment: Attachment, dof: Dof) -> Vec<(usize, f64)> {
    match attachment {
        Attachment::Node(node) => {
            mesh.numbering.number(node, dof).map(|i| (i, 1.0)).into_iter().collect()
        }
        _ if !READS_MASS_AND_BEDDING => unreachable!("the reader refuses it"),
        Attachment::Inside { element, distance, .. } => {
            let element = &mesh.elements[element];
            let shape = element.mechanics.member().and_then(|member| member.shape(distance, dof));
            let coefficients = element.dofs.iter().copied().zip(shape.iter().flatten().copied());
            coefficients.filter(|coefficient| coefficient.1 != 0.0).collect()
        }
        Attachment::OnSurface { element, at, .. } => {
            let element = &mesh.elements[element];
            let shape = element.surface().and_then(|surface| surface.shape(at, dof));
            let coefficients = element.dofs.iter().copied().zip(shape.iter().flatten().copied());
            // Round-off must not give a reaction to the nodes off an edge.
            coefficients
                .filter(|&(number, coefficient)| {
                    coefficient.abs() > 1e-14 * mesh.length_scale(number)
                })
                .collect()
        }
    }
}

/// Each with the length that it stands for, or 1 for a single spring.
fn attachments(
    mesh: &Mesh,
    place: &Place,
    path: &str,
) -> Result<Vec<(Attachment, f64)>, Diagnostic> {
    let (Place::On(typed), true) = (place, READS_MASS_AND_BEDDING) else {
        return Ok(mesh
            .nodes_of(place, path)?
            .into_iter()
            .map(|n| (Attachment::Node(n), 1.0))
            .collect());
    };
    let segment = &mesh.line_meant(&mesh.support_line(typed, path)?, path)?;
    let mut attachments = Vec::new();
    let mut uncovered = vec![*segment];
    if mesh.has_surfaces() {
        let crossings = mesh.crossings(segment);
        let part =
            |range: [f64; 2]| range.map(|coefficient| segment[0].lerp(&segment[1], coefficient));
        for crossing in &crossings {
            let piece = part(crossing.range);
            let points = mesh.line_points(segment, std::slice::from_ref(crossing)).into_iter();
            attachments.extend(points.map(|own| {
                (Attachment::OnSurface { element: own.element, at: own.at, piece }, own.length)
            }));
        }
        uncovered = gaps(&crossings).into_iter().map(part).collect();
    }
    for (element, [from, to]) in uncovered.iter().flat_map(|part| mesh.members_on(part)) {
        let member = mesh.elements[element].mechanics.member();
        for (range, points) in member.into_iter().flat_map(|own| own.integration_parts(from, to)) {
            attachments.extend(gauss::rule_on(points, range[0], range[1]).map(
                |(distance, weight)| {
                    (Attachment::Inside { element, range, points, distance }, weight)
                },
            ));
        }
    }
    if attachments.is_empty() {
        return Err(Cause::NothingOnLine { path: path.to_owned() }.into());
    }
    Ok(attachments)
}
