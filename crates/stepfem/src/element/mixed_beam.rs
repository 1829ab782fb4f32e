//! The mixed beam after Herrmann. The deflection v and the moment M are both linear, and both are
//! unknowns. Equilibrium M″ = q and the law v″ = M/EI each hold only on average:
//!
//! ```text
//!     ⎡ 0   G ⎤ ⎡v⎤   ⎡f⎤           1 ⎡−1   1⎤           ℓ  ⎡2  1⎤
//!     ⎣ G  −H ⎦ ⎣M⎦ = ⎣0⎦       G = ─ ⎣ 1  −1⎦       H = ─── ⎣1  2⎦
//!                                   ℓ                    6EI
//! ```
//!
//! The zeros and the minus sign make the system indefinite. Integrating by parts also leaves the term
//! [M·φ] at both ends. Between two elements it cancels, so that φ is no unknown there. At the end of
//! the beam it is how a clamp, a couple or another member acts.
//!
//! The sections turn by ψ = v′ + M′/GA_s + δ. Under loads δ is zero. Their inertia needs it as a
//! seventh DOF, with the stiffness GA_s·ℓ.

use nalgebra::{DMatrix, DVector, Matrix2, Vector6, matrix, vector};

use super::Theory;
use super::diagram::{Diagram, Quantity};
use super::frame::{Axial, Frame, PLANE_DOFS};
use super::{
    Axis, Displacement, Element, ElementData, ElementLoad, ElementResults, ElementType, Member,
};
use crate::basics::{Dof, Polynomial};
use crate::diagnostic::Cause;

pub const TYPE: ElementType = ElementType {
    title: Some("type.mixedBeam"),
    listed_properties: &["length", "EI"],
    ..ElementType::new("beam-mixed", Theory::MixedBeam, &[Dof::Uy, Dof::Rz, Dof::Moment], build)
};

/// Places among v₁ φ₁ M₁ v₂ φ₂ M₂.
const V: [usize; 2] = [0, 3];
const PHI: [usize; 2] = [1, 4];
const M: [usize; 2] = [2, 5];
const DELTA: usize = 6;
const PRODUCTS: Matrix2<f64> = matrix![2.0, 1.0; 1.0, 2.0];
const DIFFERENCES: Matrix2<f64> = matrix![1.0, -1.0; -1.0, 1.0];

struct MixedBeam {
    /// It has the section, the mass and the mechanisms of an ordinary beam.
    beam: Frame,
    /// EI.
    rigidity: f64,
    /// α_T/h. Only a heated beam needs it.
    curvature: Result<f64, Cause>,
    /// The number of DOFs: 6, or 7 with δ.
    size: usize,
}

fn build(data: &ElementData) -> Result<Box<dyn Element>, Cause> {
    let (section, beam) =
        (data.section, Frame::new(data, Axis::along_x(data)?, Axial::Absent, PLANE_DOFS)?);
    Ok(Box::new(MixedBeam {
        beam,
        rigidity: section.positive("E")? * section.positive("I")?,
        curvature: section.required("alpha").and_then(|alpha| Ok(alpha / section.positive("h")?)),
        size: 6,
    }))
}

impl MixedBeam {
    fn block(&self, rows: [usize; 2], columns: [usize; 2], values: Matrix2<f64>) -> DMatrix<f64> {
        let position = |places: [usize; 2], dof| places.iter().position(|&own| own == dof);
        DMatrix::from_fn(self.size, self.size, |i, j| {
            position(rows, i).zip(position(columns, j)).map_or(0.0, |at| values[at])
        })
    }

    /// The first entries of a vector over its DOFs.
    fn vector(&self, entries: &[f64]) -> DVector<f64> {
        DVector::from_fn(self.size, |i, _| entries.get(i).copied().unwrap_or(0.0))
    }

    fn soil(&self) -> DMatrix<f64> {
        self.block(V, V, PRODUCTS * (self.beam.bending.bedding * self.line().length / 6.0))
    }

    fn exact_and_raw(&self, u: &DVector<f64>, loads: &[ElementLoad]) -> [Diagram; 2] {
        [self.follow(u, loads, true), self.follow(u, &[], false)]
    }

    /// Starts from the end forces k·u − f, and follows the loads along the member.
    fn follow(&self, u: &DVector<f64>, loads: &[ElementLoad], is_bedded: bool) -> Diagram {
        let (bending, local) = (&self.beam.bending, self.transformation() * u);
        let mut forces = self.end_forces(u, loads);
        let mut soil =
            Polynomial::through(&[0.0, bending.length], &V.map(|v| -bending.bedding * local[v]));
        if !is_bedded {
            forces -= self.soil() * &local;
            soil = Polynomial::default();
        }
        let as_frame = |own: &DVector<f64>| -> Vector6<f64> {
            vector![0.0, own[0], own[1], 0.0, own[3], own[4]]
        };
        Diagram::new(
            self.line(),
            &self.beam.elasticity(loads),
            as_frame(&local).map(Some).into(),
            &as_frame(&forces),
            loads,
            &soil,
        )
    }
}

impl Element for MixedBeam {
    fn local_stiffness(&self) -> DMatrix<f64> {
        let (bending, length) = (&self.beam.bending, self.line().length);
        let g = self.block(V, M, -DIFFERENCES / length)
            + self.block(PHI, M, matrix![-1.0, 0.0; 0.0, 1.0]);
        let h = PRODUCTS * (length / (6.0 * self.rigidity))
            + DIFFERENCES * (bending.shear_flexibility / length);
        let mut k = &g + g.transpose() - self.block(M, M, h) + self.soil();
        if let Some(own) = k.get_mut((DELTA, DELTA)) {
            *own = length / bending.shear_flexibility;
        }
        k
    }

    /// A node's M is positive where it stretches the −y face, whichever way the element runs.
    fn transformation(&self) -> DMatrix<f64> {
        DMatrix::from_diagonal(&DVector::from_fn(self.size, |i, _| {
            if PHI.contains(&i) { 1.0 } else { self.line().cos }
        }))
    }

    fn flexure(&self) -> Option<[f64; 2]> {
        self.beam.flexure()
    }

    fn bedding_stiffness(&self) -> Option<DMatrix<f64>> {
        (self.beam.bending.bedding > 0.0).then(|| self.soil())
    }

    fn deformations(&self, size: f64) -> Vec<DVector<f64>> {
        let widened = |row: DVector<f64>| self.vector(&[row[0], row[1], 0.0, row[2], row[3]]);
        let delta = (self.size > DELTA).then(|| self.vector(&[0.0, 0.0, 0.0, 0.0, 0.0, 0.0, size]));
        self.beam.deformations(size).into_iter().map(widened).chain(delta).collect()
    }

    fn thermal_forces(&self, _rise: f64) -> Result<DVector<f64>, Cause> {
        Err(Cause::CannotStretch)
    }

    fn gradient_forces(&self, difference: f64) -> Result<DVector<f64>, Cause> {
        let rotation = self.curvature.clone()? * difference * self.line().length / 2.0;
        Ok(DVector::from_fn(self.size, |i, _| {
            f64::from(M.contains(&i)) * rotation * self.line().cos
        }))
    }

    /// V and M at the start and the end.
    fn section_force_matrix(&self) -> DMatrix<f64> {
        let ends = (self.local_stiffness() * self.transformation()).select_rows(&[0, 1, 3, 4]);
        DMatrix::from_fn(4, self.size, |i, j| [1.0, -1.0, -1.0, 1.0][i] * ends[(i, j)])
    }

    fn fixed_end_forces(&self, loads: &[ElementLoad]) -> DVector<f64> {
        let ends = self.follow(&DVector::zeros(self.size), loads, true).ends;
        DVector::from_fn(4, |i, _| ends[i / 2][1 + i % 2])
    }

    fn section_force_names(&self) -> &'static [&'static str] {
        &["V", "M"]
    }

    fn results(&self, u: &DVector<f64>, loads: &[ElementLoad]) -> ElementResults {
        let [exact, raw] = self.exact_and_raw(u, loads);
        ElementResults::bent(&exact, &raw)
    }

    fn member(&self) -> Option<&dyn Member> {
        Some(self)
    }

    fn keep_inner_dofs(&mut self) -> Vec<(usize, Dof)> {
        self.size = 6 + usize::from(self.beam.bending.shear_flexibility > 0.0);
        (DELTA..self.size).map(|_| (0, Dof::Rz)).collect()
    }

    fn properties(&self) -> Vec<(&'static str, f64)> {
        self.beam.properties()
    }
}

impl Member for MixedBeam {
    fn line(&self) -> &Axis {
        self.beam.line()
    }

    fn shape(&self, x: f64, dof: Dof) -> Option<DVector<f64>> {
        let Axis { length, cos, .. } = *self.line();
        let [start, end] = match dof {
            Dof::Uy => [1.0 - x / length, x / length],
            Dof::Rz => [-cos / length, cos / length],
            _ => return None,
        };
        Some(self.vector(&[start, 0.0, 0.0, end]))
    }

    fn mass_per_length(&self) -> Result<Option<[f64; 2]>, Cause> {
        self.beam.mass_per_length()
    }

    /// ψ is constant, so there is nothing to lump.
    fn rotary_mass(&self, _is_lumped: bool) -> Option<DMatrix<f64>> {
        let length = self.line().length;
        let [v, m] = [1.0 / length, self.beam.bending.shear_flexibility / length];
        let rotation = self.transformation() * self.vector(&[-v, 0.0, -m, v, 0.0, m, 1.0]);
        Some(&rotation * rotation.transpose() * (self.beam.rotary_inertia(0.0) * length))
    }

    fn diagrams(&self, u: &DVector<f64>, loads: &[ElementLoad]) -> Option<[Diagram; 2]> {
        Some(self.exact_and_raw(u, loads))
    }

    fn displacements(
        &self,
        places: &[f64],
        u: &DVector<f64>,
        loads: &[ElementLoad],
    ) -> Vec<Displacement> {
        self.follow(u, loads, true).displacements(self, places)
    }

    fn stresses(
        &self,
        places: &[f64],
        u: &DVector<f64>,
        loads: &[ElementLoad],
    ) -> Option<(&'static str, Vec<f64>)> {
        let diagram = self.follow(u, loads, true);
        let moment = |&x: &f64| self.line().cos * diagram.at(Quantity::Moment, x);
        Some(("M", places.iter().map(moment).collect()))
    }
}
