//! A ring of a round membrane under the tension S. Forces are those on the whole circle.
//!
//! ```text
//!     ¦          w₁         w₂
//!     ¦          ↑          ↑
//!     ¦──→ r     1 ──────── 2          k = 2π·S·(r₁ + r₂)/(2ℓ) · [1 −1; −1 1]
//!     ¦          r₁         r₂
//! ```

use std::f64::consts::TAU;

use nalgebra::{DMatrix, DVector};

use super::{Axis, Blueprint, Element, ElementLoad, ElementType, Member, Strand};
use crate::diagnosis::Cause;
use crate::dof::Dof;
use crate::results::ElementResults;

pub const TYPE: ElementType = ElementType {
    name: "membrane-ring",
    node_count: 2,
    cell: None,
    dofs: &[Dof::Uz],
    edge_dofs: &[],
    build,
};

struct Ring {
    strand: Strand,
    tension: f64,
    radii: [f64; 2],
}

fn build(blueprint: &Blueprint) -> Result<Box<dyn Element>, Cause> {
    let tension = blueprint.section.positive("tension")?;
    let radii = [blueprint.points[0].x, blueprint.points[1].x];
    if radii.iter().any(|&radius| radius < -blueprint.tolerance) {
        return Err(Cause::NegativeRadius);
    }
    let strand = Strand::polynomial(blueprint, radii.map(|radius| TAU * radius * tension))?;
    Ok(Box::new(Ring { strand, tension, radii }))
}

impl Element for Ring {
    fn local_stiffness(&self) -> DMatrix<f64> {
        self.strand.stiffness()
    }

    fn transformation(&self) -> DMatrix<f64> {
        DMatrix::identity(2, 2)
    }

    /// S·dw/dr: the part of the tension that acts along z.
    fn section_force_matrix(&self) -> DMatrix<f64> {
        let slopes = self.strand.slopes(0.0) * self.tension * self.strand.axis.cos;
        DMatrix::from_row_slice(1, 2, slopes.as_slice())
    }

    fn results(&self, _: &DVector<f64>, _: &[ElementLoad]) -> ElementResults {
        ElementResults::default()
    }

    fn member(&self) -> Option<&dyn Member> {
        Some(self)
    }

    fn figures(&self) -> Vec<(&'static str, f64)> {
        vec![
            ("tension", self.tension),
            ("radius", self.radii[0]),
            ("endRadius", self.radii[1]),
            ("length", self.strand.axis.length),
            ("stiffness", TAU * self.tension),
        ]
    }
}

impl Member for Ring {
    fn line(&self) -> &Axis {
        &self.strand.axis
    }

    fn shape(&self, distance: f64, dof: Dof) -> Option<DVector<f64>> {
        (dof == Dof::Uz).then(|| self.strand.shapes(distance))
    }

    fn loaded_width(&self) -> Option<[f64; 2]> {
        Some(self.radii.map(|radius| TAU * radius))
    }

    fn strand(&self) -> Option<&Strand> {
        Some(&self.strand)
    }
}
