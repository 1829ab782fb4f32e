//! The element types. Each is one file and one line in [`ELEMENT_TYPES`].

mod axis;
mod spring;
mod truss;

use nalgebra::{DMatrix, DVector};

use crate::diagnosis::Cause;
use crate::dof::Dof;
use crate::model::{Point, Section};
use crate::results::ElementResults;

pub use axis::Axis;

pub static ELEMENT_TYPES: &[ElementType] = &[spring::TYPE, truss::TYPE];

#[derive(Debug)]
pub struct ElementType {
    pub name: &'static str,
    pub node_count: usize,
    /// The DOFs that it needs at each of its nodes.
    pub dofs: &'static [Dof],
    pub build: fn(&Blueprint) -> Result<Box<dyn Element>, Cause>,
}

/// What an element is built from.
pub struct Blueprint<'a> {
    pub points: &'a [Point],
    pub section: &'a Section,
    /// Points closer than this count as one.
    pub tolerance: f64,
}

/// A load that acts inside an element.
#[derive(Clone, Debug)]
pub enum ElementLoad {
    Temperature { rise: f64 },
}

impl ElementLoad {
    pub fn scaled(&self, factor: f64) -> Self {
        match *self {
            Self::Temperature { rise } => Self::Temperature { rise: factor * rise },
        }
    }
}

/// Vectors in global axes run node by node, in the order of the type's `dofs`.
pub trait Element {
    /// k, in the element's own axes.
    fn local_stiffness(&self) -> DMatrix<f64>;

    /// T, with u_local = T·u_global.
    fn transformation(&self) -> DMatrix<f64>;

    /// Tᵀ k T.
    fn stiffness(&self) -> DMatrix<f64> {
        let t = self.transformation();
        t.transpose() * self.local_stiffness() * t
    }

    /// The nodal forces, in global axes, that do the same work as the load.
    fn load_vector(&self, load: &ElementLoad) -> Result<DVector<f64>, Cause>;

    /// S, whose rows give the section forces as S·u_global + S₀.
    fn section_force_matrix(&self) -> DMatrix<f64>;

    /// S₀: the section forces that the loads cause while the nodes are held.
    fn held_section_forces(&self, loads: &[ElementLoad]) -> DVector<f64>;

    fn section_forces(&self, u: &DVector<f64>, loads: &[ElementLoad]) -> DVector<f64> {
        self.section_force_matrix() * u + self.held_section_forces(loads)
    }

    fn results(&self, u: &DVector<f64>, loads: &[ElementLoad]) -> ElementResults;

    /// The line along which a member runs. A spring has none.
    fn axis(&self) -> Option<&Axis>;

    /// The figures that a hand calculation starts from, by their symbols.
    fn figures(&self) -> Vec<(&'static str, f64)>;
}
