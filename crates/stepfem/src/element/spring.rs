//! A spring along x. Its nodes may coincide.
//!
//! ```text
//!       1 ──/\/\/\/── 2
//!       → u₁          → u₂
//! ```

use nalgebra::{DMatrix, DVector, dmatrix, dvector};

use super::Theory;
use super::{Element, ElementData, ElementLoad, ElementResults, ElementType, Member};
use crate::basics::Dof;
use crate::diagnostic::Cause;

pub const TYPE: ElementType = ElementType {
    title: Some("type.spring"),
    listed_properties: &["stiffness"],
    aliases: &["feder"],
    ..ElementType::new("spring", Theory::Spring, &[Dof::Ux], build)
};

struct Spring {
    stiffness: f64,
    /// −1 if the end node lies left of the start node, so that tension is still positive.
    direction: f64,
}

fn build(data: &ElementData) -> Result<Box<dyn Element>, Cause> {
    let runs_left = data.points[1].x < data.points[0].x - data.tolerance;
    Ok(Box::new(Spring {
        stiffness: data.section.positive("k")?,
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

    fn misfit_forces(&self, excess: f64) -> Result<DVector<f64>, Cause> {
        Ok(self.direction * self.stiffness * dvector![-excess, excess])
    }

    fn fixed_end_forces(&self, loads: &[ElementLoad]) -> DVector<f64> {
        dvector![-self.stiffness * ElementLoad::misfit(loads)]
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

    fn properties(&self) -> Vec<(&'static str, f64)> {
        vec![("stiffness", self.stiffness)]
    }
}
