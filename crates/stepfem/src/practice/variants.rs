//! An element as it comes out when a mistake is made. The solver's own element types compute it,
//! from falsified data.

use nalgebra::DMatrix;

use super::{Exercise, LengthSource, Mistake};
use crate::basics::{Dof, Point};
use crate::element::{Element, ElementData};

/// The two matrices that turn global displacements into forces.
pub struct Variant {
    /// Tᵀ k T.
    pub global: DMatrix<f64>,
    /// k T, for the end forces in the element's own axes.
    pub local: DMatrix<f64>,
}

impl Exercise {
    pub(super) fn variant(&self, index: usize, mistake: Option<&Mistake>) -> Variant {
        let element = &self.mesh().elements[index];
        let rebuilt = mistake.and_then(|mistake| self.rebuilt(index, mistake));
        let mechanics = rebuilt.as_ref().unwrap_or(&element.mechanics);
        let factor = match mistake {
            Some(&Mistake::MissingElement { element }) if element == index => 0.0,
            Some(&Mistake::DoubledElement { element }) if element == index => 2.0,
            Some(&Mistake::ForgottenFactor { element }) => self.common_factor(element).recip(),
            _ => 1.0,
        };
        let mut global = factor * mechanics.stiffness();
        let mut local = factor * mechanics.local_stiffness() * mechanics.transformation();
        if mistake == Some(&Mistake::ReversedNodes { element: index }) {
            let order = self.reversed_order(index);
            global = global.select_rows(&order).select_columns(&order);
            local = local.select_columns(&order);
        }
        Variant { global, local }
    }

    /// The positions of an element's DOFs when its nodes are listed backwards.
    pub(super) fn reversed_order(&self, index: usize) -> Vec<usize> {
        let element = &self.mesh().elements[index];
        let positions: Vec<usize> = (0..element.dofs.len()).collect();
        positions.rchunks(element.kind.dofs.len()).flatten().copied().collect()
    }

    fn common_factor(&self, index: usize) -> f64 {
        let figures = self.mesh().elements[index].mechanics.properties();
        figures.into_iter().find(|figure| figure.0 == "stiffness").map_or(1.0, |figure| figure.1)
    }

    /// None where the mistake does not concern this element, or cannot be made with it.
    fn rebuilt(&self, index: usize, mistake: &Mistake) -> Option<Box<dyn Element>> {
        let element = &self.mesh().elements[index];
        let (listed, axis) = (self.model.elements.get(index)?, element.mechanics.axis()?);
        let (mut length, mut cos, mut sin) = (axis.length, axis.cos, axis.sin);
        let mut joints = element.joints();
        let is_meant = |scope: Option<usize>| scope.is_none_or(|element| element == index);
        let turns = [Dof::Ux, Dof::Uy].iter().all(|dof| element.kind.dofs.contains(dof));
        match *mistake {
            Mistake::SwappedSineCosine { element } if turns && is_meant(element) => {
                (cos, sin) = (sin, cos);
            }
            Mistake::SignOfSine { element } if turns && is_meant(element) => sin = -sin,
            Mistake::NotTurned { element } if turns && is_meant(element) => (cos, sin) = (1.0, 0.0),
            Mistake::IgnoredHinge { element } if element == index => joints = &[],
            Mistake::WrongLength { element, source } if is_meant(element) => {
                length = match source {
                    LengthSource::Width => length * cos.abs(),
                    LengthSource::Height => length * sin.abs(),
                    LengthSource::Square => length * length,
                    LengthSource::One => 1.0,
                    LengthSource::Other { element } => {
                        self.mesh().elements[element].mechanics.axis()?.length
                    }
                };
            }
            _ => return None,
        }
        let step = length / (element.nodes.len() - 1) as f64 * Point::new(cos, sin, 0.0);
        let points: Vec<_> =
            (0..element.nodes.len()).map(|i| axis.start + step * i as f64).collect();
        let section = self.model.sections.get(&listed.section)?;
        let tolerance = self.mesh().tolerance();
        let data = ElementData { points: &points, section, span: [0.0, 1.0], joints, tolerance };
        (element.kind.build)(&data).ok()
    }
}
