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

use super::Theory;
use super::{
    Axis, Element, ElementData, ElementLoad, ElementResults, ElementType, LineElement, Member,
};
use crate::basics::Dof;
use crate::diagnostic::Cause;

pub const TYPE: ElementType = ElementType {
    title: Some("type.ring"),
    listed_properties: &["radius", "endRadius", "tension"],
    ..ElementType::new("membrane-ring", Theory::Membrane, &[Dof::Uz], build)
};

struct Ring {
    line_element: LineElement,
    tension: f64,
    radii: [f64; 2],
}

fn build(data: &ElementData) -> Result<Box<dyn Element>, Cause> {
    let tension = data.section.positive("tension")?;
    let radii = [data.points[0].x, data.points[1].x];
    if radii.iter().any(|&radius| radius < -data.tolerance) {
        return Err(Cause::NegativeRadius);
    }
    let line_element = LineElement::polynomial(data, radii.map(|radius| TAU * radius * tension))?;
    Ok(Box::new(Ring { line_element, tension, radii }))
}

impl Element for Ring {
    fn local_stiffness(&self) -> DMatrix<f64> {
        self.line_element.stiffness()
    }

    fn transformation(&self) -> DMatrix<f64> {
        DMatrix::identity(2, 2)
    }

    /// S·dw/dr: the part of the tension that acts along z.
    fn section_force_matrix(&self) -> DMatrix<f64> {
        let slopes = self.line_element.slopes(0.0) * self.tension * self.line_element.axis.cos;
        DMatrix::from_row_slice(1, 2, slopes.as_slice())
    }

    fn section_force_names(&self) -> &'static [&'static str] {
        &["vx"]
    }

    fn results(&self, _: &DVector<f64>, _: &[ElementLoad]) -> ElementResults {
        ElementResults::default()
    }

    fn member(&self) -> Option<&dyn Member> {
        Some(self)
    }

    fn properties(&self) -> Vec<(&'static str, f64)> {
        vec![
            ("tension", self.tension),
            ("radius", self.radii[0]),
            ("endRadius", self.radii[1]),
            ("length", self.line_element.axis.length),
            ("stiffness", TAU * self.tension),
        ]
    }
}

impl Member for Ring {
    fn line(&self) -> &Axis {
        &self.line_element.axis
    }

    fn shape(&self, distance: f64, dof: Dof) -> Option<DVector<f64>> {
        (dof == Dof::Uz).then(|| self.line_element.shapes(distance))
    }

    fn loaded_width(&self) -> Option<[f64; 2]> {
        Some(self.radii.map(|radius| TAU * radius))
    }

    fn line_element(&self) -> Option<&LineElement> {
        Some(&self.line_element)
    }
}
