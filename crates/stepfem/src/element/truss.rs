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

use std::sync::Arc;

use nalgebra::{DMatrix, DVector, dmatrix, dvector};

use super::Theory;
use super::{
    Axis, Element, ElementData, ElementLoad, ElementResults, ElementType, Member, Section,
};
use crate::basics::Dof;
use crate::diagnostic::Cause;

pub const TYPE: ElementType = ElementType {
    title: Some("type.trussBar"),
    listed_properties: &["length", "angle", "E", "A"],
    aliases: &["fachwerk", "fachwerkstab"],
    ..ElementType::new("truss", Theory::Truss, &[Dof::Ux, Dof::Uy], build)
};

struct Truss {
    axis: Axis,
    modulus: f64,
    area: f64,
    density: Option<f64>,
    /// For α_T. Only a heated bar needs it, so its absence is a fault only then.
    section: Arc<Section>,
}

fn build(data: &ElementData) -> Result<Box<dyn Element>, Cause> {
    Ok(Box::new(Truss {
        axis: Axis::in_plane(data)?,
        modulus: data.section.positive("E")?,
        area: data.section.positive("A")?,
        density: data.section.not_negative("rho")?,
        section: data.section.clone(),
    }))
}

impl Truss {
    /// EA/ℓ: the force that stretches the bar by 1.
    fn axial_stiffness(&self) -> f64 {
        self.modulus * self.area / self.axis.length
    }

    fn expansion(&self) -> f64 {
        self.section.optional("alpha").unwrap_or(0.0)
    }

    fn stress(&self, u: &DVector<f64>, loads: &[ElementLoad]) -> f64 {
        self.section_forces(u, loads)[0] / self.area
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

    /// EA·α_T·ΔT, along the bar and outwards.
    fn thermal_forces(&self, rise: f64) -> Result<DVector<f64>, Cause> {
        let force = self.modulus * self.area * self.section.required("alpha")? * rise;
        Ok(self.transformation().tr_mul(&dvector![-force, force]))
    }

    /// EA/ℓ·Δℓ, likewise.
    fn misfit_forces(&self, excess: f64) -> Result<DVector<f64>, Cause> {
        let force = self.axial_stiffness() * excess;
        Ok(self.transformation().tr_mul(&dvector![-force, force]))
    }

    fn section_force_matrix(&self) -> DMatrix<f64> {
        let (c, s) = (self.axis.cos, self.axis.sin);
        self.axial_stiffness() * dmatrix![-c, -s, c, s]
    }

    fn fixed_end_forces(&self, loads: &[ElementLoad]) -> DVector<f64> {
        let strain = self.expansion() * ElementLoad::temperatures(loads).0;
        dvector![
            -self.modulus * self.area * (strain + ElementLoad::misfit(loads) / self.axis.length)
        ]
    }

    fn results(&self, u: &DVector<f64>, loads: &[ElementLoad]) -> ElementResults {
        let forces = self.end_forces(u, loads);
        ElementResults::bar(&self.axis, [forces[0], forces[1]], loads, &[self.stress(u, loads); 2])
    }

    fn member(&self) -> Option<&dyn Member> {
        Some(self)
    }

    fn properties(&self) -> Vec<(&'static str, f64)> {
        vec![
            ("E", self.modulus),
            ("A", self.area),
            ("EA", self.modulus * self.area),
            ("length", self.axis.length),
            ("stiffness", self.axial_stiffness()),
            ("angle", self.axis.degrees()),
            ("alpha", self.expansion()),
        ]
    }
}

impl Member for Truss {
    fn line(&self) -> &Axis {
        &self.axis
    }

    /// The bar stays straight, so a load across it reaches the nodes by the lever rule.
    fn shape(&self, distance: f64, dof: Dof) -> Option<DVector<f64>> {
        let (start, end) = (1.0 - distance / self.axis.length, distance / self.axis.length);
        match dof {
            Dof::Ux => Some(dvector![start, 0.0, end, 0.0]),
            Dof::Uy => Some(dvector![0.0, start, 0.0, end]),
            _ => None,
        }
    }

    fn mass_per_length(&self) -> Result<Option<[f64; 2]>, Cause> {
        Ok(self.density.map(|density| [density * self.area; 2]))
    }

    fn stresses(
        &self,
        places: &[f64],
        u: &DVector<f64>,
        loads: &[ElementLoad],
    ) -> Option<(&'static str, Vec<f64>)> {
        Some(("sxx", vec![self.stress(u, loads); places.len()]))
    }
}
