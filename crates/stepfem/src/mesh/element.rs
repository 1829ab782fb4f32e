//! An element in its place in the mesh.

use nalgebra::{DMatrix, DVector};

use crate::basics::build::READS_MASS_AND_BEDDING;
use crate::basics::{Dof, Id, Point};
use crate::diagnostic::Cause;
use crate::element::mass::mass_matrix;
use crate::element::{Element, ElementType, Joint, MassOptions, REGISTERED, Surface, surface};

/// A DOF in which the end of a member passes on no force.
pub struct Release {
    pub end: usize,
    /// In the member's axes.
    pub dof: Dof,
    /// Along or about which it acts, in global axes.
    pub direction: Point,
    pub is_hinge: bool,
}

pub struct MeshElement {
    pub id: Id,
    pub kind: &'static ElementType,
    pub nodes: Vec<usize>,
    /// Its row of the connectivity table: the system's number for each of its DOFs.
    pub dofs: Vec<usize>,
    /// Its position among the model's sections.
    pub section: usize,
    /// Its position among the model's regions, unless it is listed.
    pub region: Option<usize>,
    /// Whether the mesher chose its shape, and not the user.
    pub is_free_meshed: bool,
    /// The position of an earlier element that it is a shifted copy of, or else its own.
    pub original: usize,
    pub mechanics: Box<dyn Element>,
}

impl MeshElement {
    /// If no registered type has an area, the compiler leaves out all that handles one.
    #[inline(always)]
    pub fn surface(&self) -> Option<&dyn Surface> {
        if REGISTERED.has_surfaces { self.mechanics.surface() } else { None }
    }

    /// Whether the two can carry the same force. A wall and a plate cannot.
    pub fn shares_a_translation(&self, other: &Self) -> bool {
        self.kind.dofs.iter().any(|dof| dof.is_translation() && other.kind.dofs.contains(dof))
    }

    /// A spring has neither a length nor an area.
    pub fn is_spring(&self) -> bool {
        self.mechanics.axis().is_none() && self.surface().is_none()
    }

    /// The first and the last node of a member or a spring.
    pub fn ends(&self) -> [usize; 2] {
        [self.nodes[0], self.nodes[self.nodes.len() - 1]]
    }

    /// The two corner nodes of each side of a surface.
    pub fn edges(&self) -> impl Iterator<Item = [usize; 2]> {
        self.kind
            .cell
            .into_iter()
            .flat_map(|cell| cell.edges())
            .map(|edge| edge.ends.map(|end| self.nodes[end]))
    }

    /// The same, or the two ends of a member.
    pub fn lines(&self) -> impl Iterator<Item = [usize; 2]> {
        self.edges().chain(self.mechanics.axis().map(|_| self.ends()))
    }

    pub fn joints(&self) -> &[Joint] {
        match self.mechanics.member() {
            Some(member) if REGISTERED.has_bending => member.joints(),
            _ => &[],
        }
    }

    pub fn is_hinge(&self, joint: &Joint) -> bool {
        joint.stiffness == 0.0 && self.kind.joint_dofs.last() == Some(&joint.dof)
    }

    /// The joints without stiffness, each with its node.
    pub fn releases(&self) -> impl Iterator<Item = (usize, Release)> {
        self.joints().iter().filter(|joint| joint.stiffness == 0.0).filter_map(
            |joint @ &Joint { end, dof, .. }| {
                let (direction, is_hinge) =
                    (self.mechanics.axis()?.direction(dof.axis()), self.is_hinge(joint));
                Some((self.ends()[end], Release { end, dof, direction, is_hinge }))
            },
        )
    }

    /// At the start and the end.
    pub fn hinges(&self) -> [bool; 2] {
        [0, 1].map(|end| self.releases().any(|(_, own)| own.is_hinge && own.end == end))
    }

    /// Its own entries of a system vector.
    pub fn gather(&self, vector: &[f64]) -> DVector<f64> {
        DVector::from_iterator(self.dofs.len(), self.dofs.iter().map(|&dof| vector[dof]))
    }

    /// In global axes. None without a density.
    pub fn mass(&self, options: MassOptions) -> Result<Option<DMatrix<f64>>, Cause> {
        if !READS_MASS_AND_BEDDING {
            return Ok(None);
        }
        if let Some(own) = self.surface() {
            return Ok(surface::mass_matrix(own, self.kind.dofs, options));
        }
        self.mechanics.member().map_or(Ok(None), |member| mass_matrix(member, self.kind, options))
    }
}
