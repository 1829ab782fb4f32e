//! A member in the x-y plane that bends across it and twists, such as a beam under a slab.
//!
//! Its equations are those of a frame member, with the angle of twist in place of the axial
//! displacement and GJ in place of EA. So it is a frame member, behind another T.

use nalgebra::{DMatrix, DVector};

use super::Joint;
use super::Theory;
use super::frame::{Axial, Frame, with_identity};
use super::taper::Taper;
use super::{
    Axis, Displacement, Element, ElementData, ElementLoad, ElementResults, ElementType, Member,
};
use crate::basics::{Dof, Point};
use crate::diagnostic::Cause;

pub const TYPE: ElementType = ElementType {
    title: Some("type.grillageMember"),
    listed_properties: &["length", "angle", "EI", "GJ"],
    joint_dofs: &LOCAL_DOFS,
    ..ElementType::new("grillage", Theory::Grillage, &DOFS, build)
};

const DOFS: [Dof; 3] = [Dof::Uz, Dof::Rx, Dof::Ry];
/// The twist, the deflection and the rotation by bending, in the member's own axes.
const LOCAL_DOFS: [Dof; 3] = [Dof::Rx, Dof::Uz, Dof::Ry];
/// The frame's DOFs that stand for those.
const STAND_INS: [Dof; 3] = [Dof::Ux, Dof::Uy, Dof::Rz];

struct Grillage {
    axis: Axis,
    frame: Frame,
    /// How many follow the six of its nodes.
    inner_dofs: usize,
}

fn build(data: &ElementData) -> Result<Box<dyn Element>, Cause> {
    let (axis, section) = (Axis::in_plane(data)?, data.section);
    let along_x = Axis { start: Point::zeros(), cos: 1.0, sin: 0.0, ..axis };
    section.positive("E")?;
    // GJ would have to change with a haunch.
    section.positive("I")?;
    let torsion = Taper::constant(section.not_negative("GJ")?.unwrap_or(0.0), axis.length);
    Ok(Box::new(Grillage {
        frame: Frame::new(data, along_x, Axial::Twisting(torsion), LOCAL_DOFS)?,
        axis,
        inner_dofs: 0,
    }))
}

impl Grillage {
    /// What a unit of a global DOF is in twist, deflection and slope.
    fn parts(&self, dof: Dof) -> Option<[f64; 3]> {
        let (c, s) = (self.axis.cos, self.axis.sin);
        match dof {
            Dof::Uz => Some([0.0, 1.0, 0.0]),
            Dof::Rx => Some([c, 0.0, s]),
            Dof::Ry => Some([s, 0.0, -c]),
            _ => None,
        }
    }

    /// The same loads on the frame member.
    fn rotated(&self, loads: &[ElementLoad]) -> Vec<ElementLoad> {
        let mut rotated = Vec::new();
        for load in loads {
            let Some(parts) = load.dof().and_then(|dof| self.parts(dof)) else {
                rotated.push(*load);
                continue;
            };
            let parts = STAND_INS.into_iter().zip(parts).filter(|part| part.1 != 0.0);
            rotated.extend(parts.map(|(dof, coefficient)| load.scaled(coefficient).on(dof)));
        }
        rotated
    }
}

impl Element for Grillage {
    fn local_stiffness(&self) -> DMatrix<f64> {
        self.frame.local_stiffness()
    }

    fn transformation(&self) -> DMatrix<f64> {
        let parts = DOFS.map(|dof| self.parts(dof).unwrap_or_default());
        let entry = |i: usize, j: usize| if i / 3 == j / 3 { parts[j % 3][i % 3] } else { 0.0 };
        with_identity(DMatrix::from_fn(6, 6, entry), self.inner_dofs)
    }

    fn flexure(&self) -> Option<[f64; 2]> {
        self.frame.flexure()
    }

    fn bedding_stiffness(&self) -> Option<DMatrix<f64>> {
        let t = self.transformation();
        Some(t.tr_mul(&self.frame.bedding_stiffness()?) * t)
    }

    fn deformations(&self, size: f64) -> Vec<DVector<f64>> {
        let t = self.transformation();
        self.frame.deformations(size).iter().map(|row| t.tr_mul(row)).collect()
    }

    fn force_count(&self) -> usize {
        self.frame.force_count()
    }

    fn gradient_forces(&self, difference: f64) -> Result<DVector<f64>, Cause> {
        Ok(self.transformation().tr_mul(&self.frame.gradient_forces(difference)?))
    }

    /// T, V and M at the start and the end.
    fn section_force_matrix(&self) -> DMatrix<f64> {
        self.frame.section_force_matrix() * self.transformation()
    }

    fn fixed_end_forces(&self, loads: &[ElementLoad]) -> DVector<f64> {
        self.frame.fixed_end_forces(&self.rotated(loads))
    }

    fn section_force_names(&self) -> &'static [&'static str] {
        &["T", "V", "M"]
    }

    fn results(&self, u: &DVector<f64>, loads: &[ElementLoad]) -> ElementResults {
        self.frame.results(&(self.transformation() * u), &self.rotated(loads)).twisted()
    }

    fn member(&self) -> Option<&dyn Member> {
        Some(self)
    }

    fn keep_inner_dofs(&mut self) -> Vec<(usize, Dof)> {
        let inner = self.frame.keep_inner_dofs();
        self.inner_dofs = inner.len();
        inner
    }

    fn properties(&self) -> Vec<(&'static str, f64)> {
        let renamed = self.frame.properties().into_iter().filter_map(|(name, value)| match name {
            "EA" => Some(("GJ", value)),
            "angle" => Some((name, self.axis.degrees())),
            "axialStiffness" => None,
            _ => Some((name, value)),
        });
        renamed.collect()
    }
}

impl Member for Grillage {
    fn line(&self) -> &Axis {
        &self.axis
    }

    fn shape(&self, x: f64, dof: Dof) -> Option<DVector<f64>> {
        let parts = STAND_INS.into_iter().zip(self.parts(dof)?);
        let local =
            parts.filter_map(|(own, coefficient)| Some(self.frame.shape(x, own)? * coefficient));
        Some(self.transformation().tr_mul(&local.reduce(|sum, part| sum + part)?))
    }

    fn joints(&self) -> &[Joint] {
        self.frame.joints()
    }

    fn end_masses(&self, per_length: [f64; 2]) -> Option<Vec<(f64, f64)>> {
        self.frame.end_masses(per_length)
    }

    fn deforms_in_shear(&self) -> bool {
        self.frame.deforms_in_shear()
    }

    fn mass_per_length(&self) -> Result<Option<[f64; 2]>, Cause> {
        self.frame.mass_per_length()
    }

    /// A section does not give its polar moment, so twisting has no inertia.
    fn rotary_mass(&self, is_lumped: bool) -> Option<DMatrix<f64>> {
        let t = self.transformation();
        Some(t.tr_mul(&self.frame.rotary_mass(is_lumped)?) * t)
    }

    fn displacements(
        &self,
        places: &[f64],
        u: &DVector<f64>,
        loads: &[ElementLoad],
    ) -> Vec<Displacement> {
        let (u, has_torsion) = (self.transformation() * u, self.frame.axial_rigidity().is_some());
        let local = self.frame.displacements(places, &u, &self.rotated(loads));
        let rotated = |(&x, local): (&f64, Displacement)| {
            // Without GJ, the twist just runs from one node's to the other's.
            let value = |own: Dof| match own {
                Dof::Ux if !has_torsion => Some(self.frame.shape(x, own)?.dot(&u)),
                _ => local[own as usize],
            };
            Dof::SPATIAL.map(|dof| {
                let parts =
                    STAND_INS.into_iter().zip(self.parts(dof)?).filter(|part| part.1 != 0.0);
                parts.map(|(own, coefficient)| Some(value(own)? * coefficient)).sum()
            })
        };
        places.iter().zip(local).map(rotated).collect()
    }
}
