//! A pin-ended bar in the plane. It carries only a normal force N, positive in tension.
//!
//! ```text
//!                 v₂
//!                 ↑
//!                 2 → u₂        local x runs from node 1 to node 2
//!       v₁      ╱
//!       ↑     ╱                 c = cos α,  s = sin α
//!       │   ╱  α
//!       1 ─────→ u₁
//! ```

use nalgebra::{DMatrix, DVector, dmatrix, dvector};

use super::{Axis, Blueprint, Element, ElementLoad, ElementType};
use crate::diagnosis::Cause;
use crate::dof::Dof;
use crate::results::ElementResults;

pub const TYPE: ElementType =
    ElementType { name: "truss", node_count: 2, dofs: &[Dof::Ux, Dof::Uy], build };

struct Truss {
    axis: Axis,
    modulus: f64,
    area: f64,
    /// Only a heated bar needs it, so its absence is a fault only then.
    expansion: Result<f64, Cause>,
}

fn build(blueprint: &Blueprint) -> Result<Box<dyn Element>, Cause> {
    Ok(Box::new(Truss {
        axis: Axis::in_plane(blueprint)?,
        modulus: blueprint.section.positive("E")?,
        area: blueprint.section.positive("A")?,
        expansion: blueprint.section.required("alpha"),
    }))
}

impl Truss {
    /// EA/ℓ: the force that stretches the bar by 1.
    fn axial_stiffness(&self) -> f64 {
        self.modulus * self.area / self.axis.length
    }

    /// EA·α_T·ΔT: how hard a heated bar pushes on held nodes.
    fn thermal_force(&self, load: &ElementLoad) -> Result<f64, Cause> {
        let ElementLoad::Temperature { rise } = load;
        Ok(self.modulus * self.area * self.expansion.clone()? * rise)
    }
}

impl Element for Truss {
    fn local_stiffness(&self) -> DMatrix<f64> {
        self.axial_stiffness()
            * dmatrix![
                 1.0, -1.0;
                -1.0,  1.0
            ]
    }

    fn transformation(&self) -> DMatrix<f64> {
        let (c, s) = (self.axis.cos, self.axis.sin);
        dmatrix![
            c,   s,   0.0, 0.0;
            0.0, 0.0, c,   s
        ]
    }

    fn load_vector(&self, load: &ElementLoad) -> Result<DVector<f64>, Cause> {
        Ok(self.transformation().transpose() * dvector![-1.0, 1.0] * self.thermal_force(load)?)
    }

    fn section_force_matrix(&self) -> DMatrix<f64> {
        let (c, s) = (self.axis.cos, self.axis.sin);
        self.axial_stiffness() * dmatrix![-c, -s, c, s]
    }

    fn held_section_forces(&self, loads: &[ElementLoad]) -> DVector<f64> {
        dvector![-loads.iter().flat_map(|load| self.thermal_force(load)).sum::<f64>()]
    }

    fn results(&self, u: &DVector<f64>, loads: &[ElementLoad]) -> ElementResults {
        let normal_force = self.section_forces(u, loads)[0];
        ElementResults::axial([normal_force; 2], vec![normal_force / self.area; 2])
    }

    fn axis(&self) -> Option<&Axis> {
        Some(&self.axis)
    }

    fn figures(&self) -> Vec<(&'static str, f64)> {
        vec![
            ("E", self.modulus),
            ("A", self.area),
            ("length", self.axis.length),
            ("stiffness", self.axial_stiffness()),
            ("angle", self.axis.degrees()),
        ]
    }
}
