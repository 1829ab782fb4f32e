//! A member in the x-y plane that bends across it and twists, such as a beam under a slab.
//!
//! Its equations are those of a frame member, with the angle of twist in place of the axial
//! displacement and GJ in place of EA. So it is a frame member, behind another T.

use nalgebra::{DMatrix, DVector};

use super::frame::Frame;
use super::{Axis, Blueprint, Displacement, Element, ElementLoad, ElementType, Member};
use crate::diagnosis::Cause;
use crate::dof::Dof;
use crate::model::Point;
use crate::results::ElementResults;

pub const TYPE: ElementType =
    ElementType { name: "grillage", node_count: 2, cell: None, dofs: &DOFS, edge_dofs: &[], build };

const DOFS: [Dof; 3] = [Dof::Uz, Dof::Rx, Dof::Ry];
/// The frame's DOFs that stand for the twist, the deflection and the slope.
const STAND_INS: [Dof; 3] = [Dof::Ux, Dof::Uy, Dof::Rz];

struct Grillage {
    axis: Axis,
    frame: Frame,
    /// The ends whose slope is a DOF of the member's own. Those follow the six of its nodes.
    own_slopes: Vec<usize>,
}

fn build(blueprint: &Blueprint) -> Result<Box<dyn Element>, Cause> {
    let (axis, section) = (Axis::in_plane(blueprint)?, blueprint.section);
    let along_x = Axis { start: Point::zeros(), cos: 1.0, sin: 0.0, ..axis };
    let torsion = section.not_negative("GJ")?.unwrap_or(0.0) / section.positive("E")?;
    let frame = Frame::new(blueprint, along_x, Some(torsion))?;
    Ok(Box::new(Grillage { frame, axis, own_slopes: Vec::new() }))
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
    fn turned(&self, loads: &[ElementLoad]) -> Vec<ElementLoad> {
        let mut turned = Vec::new();
        for load in loads {
            let Some(parts) = load.dof().and_then(|dof| self.parts(dof)) else {
                turned.push(*load);
                continue;
            };
            let parts = STAND_INS.into_iter().zip(parts).filter(|part| part.1 != 0.0);
            turned.extend(parts.map(|(dof, share)| load.scaled(share).on(dof)));
        }
        turned
    }
}

impl Element for Grillage {
    fn local_stiffness(&self) -> DMatrix<f64> {
        self.frame.local_stiffness()
    }

    fn transformation(&self) -> DMatrix<f64> {
        let parts = DOFS.map(|dof| self.parts(dof).unwrap_or_default());
        let entry = |i: usize, j: usize| if i / 3 == j / 3 { parts[j % 3][i % 3] } else { 0.0 };
        let mut t = DMatrix::from_fn(6, 6 + self.own_slopes.len(), entry);
        for (own, end) in self.own_slopes.iter().enumerate() {
            t.row_mut(3 * end + 2).fill(0.0);
            t[(3 * end + 2, 6 + own)] = 1.0;
        }
        t
    }

    fn flexure(&self) -> Option<[f64; 2]> {
        self.frame.flexure()
    }

    fn bedding_stiffness(&self) -> Option<DMatrix<f64>> {
        let t = self.transformation();
        Some(t.tr_mul(&self.frame.bedding_stiffness()?) * t)
    }

    fn deformations(&self, size: f64) -> Vec<DVector<f64>> {
        let (t, has_torsion) = (self.transformation(), self.local_stiffness()[0] > 0.0);
        let is_twist = |row: &DVector<f64>| row[0] != 0.0;
        let rows =
            self.frame.deformations(size).into_iter().filter(|row| has_torsion || !is_twist(row));
        rows.map(|row| t.tr_mul(&row) * if is_twist(&row) { size } else { 1.0 }).collect()
    }

    fn force_count(&self) -> usize {
        self.frame.force_count() - usize::from(self.local_stiffness()[0] == 0.0)
    }

    fn gradient_forces(&self, difference: f64) -> Result<DVector<f64>, Cause> {
        Ok(self.transformation().tr_mul(&self.frame.gradient_forces(difference)?))
    }

    /// T, V and M at the start and the end.
    fn section_force_matrix(&self) -> DMatrix<f64> {
        self.frame.section_force_matrix() * self.transformation()
    }

    fn held_section_forces(&self, loads: &[ElementLoad]) -> DVector<f64> {
        self.frame.held_section_forces(&self.turned(loads))
    }

    fn results(&self, u: &DVector<f64>, loads: &[ElementLoad]) -> ElementResults {
        self.frame.results(&(self.transformation() * u), &self.turned(loads)).twisted()
    }

    fn member(&self) -> Option<&dyn Member> {
        Some(self)
    }

    /// A hinged end still twists with its node.
    fn keep_inner_rotations(&mut self) -> Vec<(usize, usize)> {
        self.own_slopes = self.frame.bending.restore_hinged_rotations();
        self.own_slopes.iter().copied().zip(6..).collect()
    }

    fn figures(&self) -> Vec<(&'static str, f64)> {
        let renamed = self.frame.figures().into_iter().filter_map(|(name, value)| match name {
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
        let local = parts.filter_map(|(own, share)| Some(self.frame.shape(x, own)? * share));
        Some(self.transformation().tr_mul(&local.reduce(|sum, part| sum + part)?))
    }

    fn hinges(&self) -> [bool; 2] {
        self.frame.hinges()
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
        let (u, has_torsion) = (self.transformation() * u, self.local_stiffness()[0] > 0.0);
        let local = self.frame.displacements(places, &u, &self.turned(loads));
        let turned = |(&x, local): (&f64, Displacement)| {
            // Without GJ, the twist just runs from one node's to the other's.
            let value = |own: Dof| match own {
                Dof::Ux if !has_torsion => Some(self.frame.shape(x, own)?.dot(&u)),
                _ => local[own as usize],
            };
            Dof::ALL.map(|dof| {
                let parts =
                    STAND_INS.into_iter().zip(self.parts(dof)?).filter(|part| part.1 != 0.0);
                parts.map(|(own, share)| Some(value(own)? * share)).sum()
            })
        };
        places.iter().zip(local).map(turned).collect()
    }
}
