//! What a field keeps of one solved load case, and how that passes from one thread to another.

use nalgebra::{DMatrix, DVector};

use crate::element::ElementLoad;
use crate::mesh::Mesh;
use crate::results::stresses::{Averaged, StressField};
use crate::system::loads::{ElementLoads, LoadCase};

pub struct Layer {
    pub u: Vec<f64>,
    /// As in [`StressField`].
    deformed: Option<Vec<DVector<f64>>>,
    inside: ElementLoads,
    pub averaged: Averaged,
    /// The estimated error of each element. A restored field has none.
    pub errors: Vec<f64>,
}

impl Layer {
    pub fn new(stressed: StressField, averaged: Averaged, errors: Vec<f64>) -> Self {
        let (u, deformed) = (stressed.u.to_vec(), stressed.deformed.map(<[_]>::to_vec));
        Self { u, deformed, inside: stressed.inside.clone(), averaged, errors }
    }

    pub fn stressed<'a>(&'a self, mesh: &'a Mesh) -> StressField<'a> {
        StressField { mesh, u: &self.u, deformed: self.deformed.as_deref(), inside: &self.inside }
    }

    pub fn write(&self, state: &mut Vec<f64>) {
        state.extend(self.u.iter().chain(self.averaged.0.iter().flatten()));
        state.push(f64::from(self.deformed.is_some()));
        for (element, deformed) in self.deformed.iter().flatten().enumerate() {
            state.push(f64::from(
                self.inside.of(element).iter().any(ElementLoad::is_initial_strain),
            ));
            state.extend(deformed);
        }
    }

    /// Takes its numbers from the front of the state. None if there are too few.
    pub fn read(mesh: &Mesh, case: &LoadCase, state: &mut &[f64]) -> Option<Self> {
        let u = state.split_off(..mesh.numbering.count())?.to_vec();
        let mut averaged = Vec::new();
        for element in &mesh.elements {
            let rows = element.surface().map_or(0, |surface| surface.stress_names().len());
            let values = state.split_off(..rows * element.nodes.len())?;
            averaged.push(DMatrix::from_column_slice(rows, element.nodes.len(), values));
        }
        let (averaged, errors) = (Averaged(averaged), Vec::new());
        let is_refined = *state.split_off_first()? == 1.0;
        if !is_refined {
            return Some(Self { u, deformed: None, inside: case.inside.clone(), averaged, errors });
        }
        let (mut deformed, mut inside) = (Vec::new(), ElementLoads::default());
        for (index, element) in mesh.elements.iter().enumerate() {
            // Otherwise its deformation already lacks the free expansion.
            let keeps_heat = *state.split_off_first()? == 1.0;
            let loads =
                case.inside.of(index).iter().filter(|own| keeps_heat || !own.is_initial_strain());
            loads.for_each(|&load| inside.add(index, load));
            deformed.push(DVector::from_column_slice(state.split_off(..element.dofs.len())?));
        }
        Some(Self { u, deformed: Some(deformed), inside, averaged, errors })
    }
}
