//! A spring along x. Its nodes may coincide.
//!
//! ```text
//!       1 ──/\/\/\/── 2
//!       → u₁          → u₂
//! ```

use nalgebra::{DMatrix, DVector, dmatrix};

use super::{Blueprint, Element, ElementLoad, ElementType, Member};
use crate::diagnosis::Cause;
use crate::dof::Dof;
use crate::results::ElementResults;

pub const TYPE: ElementType = ElementType {
    name: "spring",
    node_count: 2,
    cell: None,
    dofs: &[Dof::Ux],
    edge_dofs: &[],
    build,
};

struct Spring {
    stiffness: f64,
    /// −1 if the end node lies left of the start node, so that tension is still positive.
    direction: f64,
}

fn build(blueprint: &Blueprint) -> Result<Box<dyn Element>, Cause> {
    let runs_left = blueprint.points[1].x < blueprint.points[0].x - blueprint.tolerance;
    Ok(Box::new(Spring {
        stiffness: blueprint.section.positive("k")?,
        direction: if runs_left { -1.0 } else { 1.0 },
    }))
}

impl Element for Spring {
    fn local_stiffness(&self) -> DMatrix<f64> {
        self.stiffness * dmatrix![1.0, -1.0; -1.0, 1.0]
    }

    fn transformation(&self) -> DMatrix<f64> {
        self.direction * DMatrix::identity(2, 2)
    }

    fn section_force_matrix(&self) -> DMatrix<f64> {
        self.stiffness * dmatrix![-1.0, 1.0] * self.transformation()
    }

    fn results(&self, u: &DVector<f64>, loads: &[ElementLoad]) -> ElementResults {
        ElementResults::axial([self.section_forces(u, loads)[0]; 2], &[])
    }

    fn member(&self) -> Option<&dyn Member> {
        None
    }

    fn figures(&self) -> Vec<(&'static str, f64)> {
        vec![("stiffness", self.stiffness)]
    }
}
