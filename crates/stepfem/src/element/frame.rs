//! A member of a plane frame: a bar and a beam in one, turned into place by T.
//!
//! ```text
//!                 v₂
//!                 ↑
//!              φ₂ ↺ 2 → u₂      locally, u₁ and u₂ belong to the bar
//!       v₁      ╱               and v₁ φ₁ v₂ φ₂ to the beam
//!       ↑     ╱  α
//!    φ₁ ↺ 1 ─────→ u₁
//! ```
//!
//! A `beam` is the same without the bar, so it keeps only the beam's four rows and columns.

use nalgebra::{DMatrix, DVector, Matrix4, Matrix6, Vector4, Vector6, matrix, vector};

use super::bending::Bending;
use super::diagram::{Diagram, Elasticity};
use super::{Axis, Blueprint, Displacement, Element, ElementLoad, ElementType, Member};
use crate::diagnosis::Cause;
use crate::dof::Dof;
use crate::results::ElementResults;

pub const FRAME: ElementType = ElementType {
    name: "frame",
    node_count: 2,
    cell: None,
    dofs: &[Dof::Ux, Dof::Uy, Dof::Rz],
    edge_dofs: &[],
    build: |plan| build(plan, Axis::in_plane(plan)?, Some(plan.section.positive("A")?)),
};

pub const BEAM: ElementType = ElementType {
    name: "beam",
    node_count: 2,
    cell: None,
    dofs: &[Dof::Uy, Dof::Rz],
    edge_dofs: &[],
    build: |plan| build(plan, Axis::along_x(plan)?, None),
};

/// Places among u₁ v₁ φ₁ u₂ v₂ φ₂.
const BEAM_DOFS: [usize; 4] = [1, 2, 4, 5];
const ALL_DOFS: [usize; 6] = [0, 1, 2, 3, 4, 5];

pub struct Frame {
    axis: Axis,
    pub bending: Bending,
    modulus: f64,
    /// Of the bar, which a beam lacks.
    bar_area: Option<f64>,
    density: Option<f64>,
    // Only some loads need these, so their absence is a fault only then.
    area: Result<f64, Cause>,
    expansion: Result<f64, Cause>,
    depth: Result<f64, Cause>,
}

fn build(plan: &Blueprint, axis: Axis, bar_area: Option<f64>) -> Result<Box<dyn Element>, Cause> {
    Ok(Box::new(Frame::new(plan, axis, bar_area)?))
}

impl Frame {
    pub fn new(plan: &Blueprint, axis: Axis, bar_area: Option<f64>) -> Result<Self, Cause> {
        Ok(Self {
            bending: Bending::new(plan, axis.length)?,
            axis,
            modulus: plan.section.positive("E")?,
            bar_area,
            density: plan.section.not_negative("rho")?,
            area: plan.section.positive("A"),
            expansion: plan.section.required("alpha"),
            depth: plan.section.positive("h"),
        })
    }

    /// EA.
    fn axial_rigidity(&self) -> f64 {
        self.modulus * self.bar_area.unwrap_or(0.0)
    }

    fn bar_stiffness(&self) -> Matrix6<f64> {
        let stretch = along([-1.0, 1.0]);
        self.axial_rigidity() / self.axis.length * stretch * stretch.transpose()
    }

    fn turning(&self) -> Matrix6<f64> {
        let (c, s) = (self.axis.cos, self.axis.sin);
        matrix![
             c,   s,   0.0,  0.0, 0.0, 0.0;
            -s,   c,   0.0,  0.0, 0.0, 0.0;
             0.0, 0.0, 1.0,  0.0, 0.0, 0.0;
             0.0, 0.0, 0.0,  c,   s,   0.0;
             0.0, 0.0, 0.0, -s,   c,   0.0;
             0.0, 0.0, 0.0,  0.0, 0.0, 1.0
        ]
    }

    fn own_dofs(&self) -> &'static [usize] {
        if self.bar_area.is_some() { &ALL_DOFS } else { &BEAM_DOFS }
    }

    fn own_matrix(&self, matrix: &Matrix6<f64>) -> DMatrix<f64> {
        let own = self.own_dofs();
        DMatrix::from_fn(own.len(), own.len(), |i, j| matrix[(own[i], own[j])])
    }

    /// Tᵀ times a local vector.
    fn to_global(&self, local: Vector6<f64>) -> DVector<f64> {
        let (global, own) = (self.turning().transpose() * local, self.own_dofs());
        DVector::from_fn(own.len(), |i, _| global[own[i]])
    }

    /// T times a global vector.
    fn to_local(&self, global: &DVector<f64>) -> Vector6<f64> {
        let mut all = Vector6::zeros();
        self.own_dofs().iter().zip(global).for_each(|(&dof, value)| all[dof] = *value);
        self.turning() * all
    }

    /// ρI.
    pub fn rotary_inertia(&self) -> f64 {
        self.density.unwrap_or(0.0) * self.bending.rigidity / self.modulus
    }

    /// κ = α_T·ΔT/h.
    pub fn thermal_curvature(&self, difference: f64) -> Result<f64, Cause> {
        Ok(self.expansion.clone()? * difference / self.depth.clone()?)
    }

    /// Starts from the end forces k·u − f, and follows the loads along the member.
    fn follow(&self, u: &DVector<f64>, loads: &[ElementLoad], is_bedded: bool) -> Diagram {
        let u = self.to_local(u);
        let mut k = self.bar_stiffness() + as_frame(&self.bending.stiffness());
        let mut soil = Default::default();
        if is_bedded && self.bending.bedding > 0.0 {
            k += as_frame(&self.bending.bedding_stiffness());
            let across = Vector4::from(BEAM_DOFS.map(|dof| u[dof]));
            soil = self.bending.deflection(&(-self.bending.bedding * across));
        }
        let load_vectors = loads.iter().flat_map(|load| self.load_vector(load));
        let end_forces = load_vectors.fold(k * u, |sum, f| sum - self.to_local(&f));
        let (rise, difference) = ElementLoad::temperatures(loads);
        let elasticity = Elasticity {
            axial: if self.axial_rigidity() > 0.0 { self.axial_rigidity().recip() } else { 0.0 },
            bending: self.bending.rigidity.recip(),
            shear: self.bending.shear_flexibility,
            free_strain: self.expansion.as_ref().unwrap_or(&0.0) * rise,
            free_curvature: self.thermal_curvature(difference).unwrap_or(0.0),
        };
        Diagram::new(&self.axis, &elasticity, &u, &end_forces, loads, &soil)
    }

    /// The shape functions know nothing of the forces between the nodes.
    fn exact_and_raw(&self, u: &DVector<f64>, loads: &[ElementLoad]) -> [Diagram; 2] {
        let thermal: Vec<_> = loads.iter().copied().filter(ElementLoad::is_thermal).collect();
        [self.follow(u, loads, true), self.follow(u, &thermal, false)]
    }
}

/// The bar's two entries, or the beam's four, in their places among the six.
fn along([start, end]: [f64; 2]) -> Vector6<f64> {
    vector![start, 0.0, 0.0, end, 0.0, 0.0]
}

fn across(beam: Vector4<f64>) -> Vector6<f64> {
    vector![0.0, beam[0], beam[1], 0.0, beam[2], beam[3]]
}

fn as_frame(beam: &Matrix4<f64>) -> Matrix6<f64> {
    let mut frame = Matrix6::zeros();
    for (j, &column) in BEAM_DOFS.iter().enumerate() {
        frame.set_column(column, &across(beam.column(j).into()));
    }
    frame
}

impl Element for Frame {
    fn local_stiffness(&self) -> DMatrix<f64> {
        let beam = self.bending.stiffness() + self.bending.bedding_stiffness();
        self.own_matrix(&(self.bar_stiffness() + as_frame(&beam)))
    }

    fn transformation(&self) -> DMatrix<f64> {
        self.own_matrix(&self.turning())
    }

    fn flexure(&self) -> Option<[f64; 2]> {
        Some([self.bending.rigidity, self.bending.bedding])
    }

    fn bedding_stiffness(&self) -> Option<DMatrix<f64>> {
        (self.bending.bedding > 0.0).then(|| {
            let (t, k) = (self.turning(), as_frame(&self.bending.bedding_stiffness()));
            self.own_matrix(&(t.transpose() * k * t))
        })
    }

    fn deformations(&self, size: f64) -> Vec<DVector<f64>> {
        let mut rows: Vec<_> = self.bending.deformations(size).into_iter().map(across).collect();
        rows.extend(self.bar_area.map(|_| along([-1.0, 1.0])));
        if self.bending.bedding > 0.0 {
            rows.extend([0.0, self.axis.length].map(|x| across(self.bending.deflections(x))));
        }
        rows.into_iter().map(|row| self.to_global(row)).collect()
    }

    fn force_count(&self) -> usize {
        self.bending.deformations(1.0).len() + usize::from(self.bar_area.is_some())
    }

    fn thermal_forces(&self, rise: f64) -> Result<DVector<f64>, Cause> {
        self.bar_area.ok_or(Cause::CannotStretch)?;
        let force = self.axial_rigidity() * self.expansion.clone()? * rise;
        Ok(self.to_global(along([-force, force])))
    }

    fn gradient_forces(&self, difference: f64) -> Result<DVector<f64>, Cause> {
        let curvature = self.thermal_curvature(difference)?;
        Ok(self.to_global(across(self.bending.curving_forces(curvature))))
    }

    /// N, V and M at the start and the end: the end forces, with the signs of section forces.
    fn section_force_matrix(&self) -> DMatrix<f64> {
        let signs = Matrix6::from_diagonal(&vector![-1.0, 1.0, -1.0, 1.0, -1.0, 1.0]);
        self.own_matrix(&signs) * self.local_stiffness() * self.transformation()
    }

    /// The fixed-end forces.
    fn held_section_forces(&self, loads: &[ElementLoad]) -> DVector<f64> {
        let own = self.own_dofs();
        let ends = self.follow(&DVector::zeros(own.len()), loads, true).ends;
        DVector::from_fn(own.len(), |i, _| ends[own[i] / 3][own[i] % 3])
    }

    fn results(&self, u: &DVector<f64>, loads: &[ElementLoad]) -> ElementResults {
        let [exact, raw] = self.exact_and_raw(u, loads);
        ElementResults::bent(&exact, &raw)
    }

    fn member(&self) -> Option<&dyn Member> {
        Some(self)
    }

    /// A hinged end's rotation takes the place of its node's.
    fn keep_inner_rotations(&mut self) -> Vec<(usize, usize)> {
        let per_node = self.own_dofs().len() / 2;
        let ends = self.bending.restore_hinged_rotations();
        ends.into_iter().map(|end| (end, (end + 1) * per_node - 1)).collect()
    }

    fn figures(&self) -> Vec<(&'static str, f64)> {
        let (length, rigidity) = (self.axis.length, self.bending.rigidity);
        vec![
            ("E", self.modulus),
            ("EA", self.axial_rigidity()),
            ("EI", rigidity),
            ("bedding", self.bending.bedding),
            ("length", length),
            ("stiffness", rigidity / length.powi(3)),
            ("axialStiffness", self.axial_rigidity() / length),
            ("angle", self.axis.degrees()),
        ]
    }
}

impl Member for Frame {
    fn line(&self) -> &Axis {
        &self.axis
    }

    fn shape(&self, x: f64, dof: Dof) -> Option<DVector<f64>> {
        let (c, s, share) = (self.axis.cos, self.axis.sin, x / self.axis.length);
        let (u, v) = (along([1.0 - share, share]), across(self.bending.deflections(x)));
        let local = match dof {
            Dof::Ux if self.bar_area.is_some() => c * u - s * v,
            Dof::Uy => s * u + c * v,
            Dof::Rz => across(self.bending.rotations(x)),
            _ => return None,
        };
        Some(self.to_global(local))
    }

    fn hinges(&self) -> [bool; 2] {
        self.bending.hinges
    }

    fn deforms_in_shear(&self) -> bool {
        self.bending.shear_flexibility > 0.0
    }

    fn mass_per_length(&self) -> Result<Option<[f64; 2]>, Cause> {
        self.density.map(|density| Ok([density * self.area.clone()?; 2])).transpose()
    }

    fn rotary_mass(&self, is_lumped: bool) -> Option<DMatrix<f64>> {
        let length = self.axis.length;
        let points = match is_lumped {
            true => vec![(0.0, length / 2.0), (length, length / 2.0)],
            false => self.integration_points(0.0, length),
        };
        let term = |(x, weight): (f64, f64)| {
            let rotation = self.to_global(across(self.bending.rotations(x)));
            &rotation * rotation.transpose() * (self.rotary_inertia() * weight)
        };
        points.into_iter().map(term).reduce(|sum, term| sum + term)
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
}
