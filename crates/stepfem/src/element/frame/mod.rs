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

mod dofs;
mod member;

use nalgebra::{DMatrix, DVector, Matrix4, Matrix6, Vector4, Vector6, vector};

use super::bending::Bending;
use super::diagram::{Diagram, Elasticity};
use super::joints::{Condensation, Joint};
use super::natural_deformation::NaturalDeformation;
use super::taper::Taper;
use super::{Axis, Element, ElementData, ElementLoad, ElementResults, ElementType, Member, Theory};
use crate::basics::Dof;
use crate::diagnostic::Cause;

pub const FRAME: ElementType = ElementType {
    title: Some("type.frame"),
    listed_properties: &["length", "angle", "EA", "EI"],
    aliases: &["rahmen", "rahmenstab", "biegestab"],
    joint_dofs: &PLANE_DOFS,
    ..ElementType::new("frame", Theory::Frame, &PLANE_DOFS, |data| {
        let axis = Axis::in_plane(data)?;
        let rigidity = Taper::of(data, "A", axis.length)?.times(data.section.positive("E")?);
        Ok(Box::new(Frame::new(data, axis, Axial::Stretching(rigidity), PLANE_DOFS)?))
    })
};

pub const BEAM: ElementType = ElementType {
    title: Some("type.beam"),
    listed_properties: &["length", "EI"],
    aliases: &["balken"],
    joint_dofs: &[Dof::Uy, Dof::Rz],
    ..ElementType::new("beam", Theory::Beam, &[Dof::Uy, Dof::Rz], |data| {
        Ok(Box::new(Frame::new(data, Axis::along_x(data)?, Axial::Absent, PLANE_DOFS)?))
    })
};

pub const PLANE_DOFS: [Dof; 3] = [Dof::Ux, Dof::Uy, Dof::Rz];
/// Places among u₁ v₁ φ₁ u₂ v₂ φ₂.
const BEAM_DOFS: [usize; 4] = [1, 2, 4, 5];

/// What the bar in a member does.
pub enum Axial {
    Absent,
    /// With EA.
    Stretching(Taper),
    /// With GJ, which may be zero. Its u is then the angle of twist.
    Twisting(Taper),
}

pub struct Frame {
    axis: Axis,
    axial: Axial,
    pub bending: Bending,
    joints: Vec<Joint>,
    /// What a joint calls u, v and φ.
    local_dofs: [Dof; 3],
    condensation: Option<Box<Condensation>>,
    /// For vibration: the joints that are DOFs and not condensed, by their places.
    inner: Vec<(usize, f64)>,
    modulus: f64,
    density: Option<f64>,
    // Only some loads need these, so their absence is a fault only then.
    areas: Result<[f64; 2], Cause>,
    expansion: Result<f64, Cause>,
    depth: Result<Taper, Cause>,
}

impl Frame {
    pub fn new(
        data: &ElementData,
        axis: Axis,
        axial: Axial,
        local_dofs: [Dof; 3],
    ) -> Result<Self, Cause> {
        let mut frame = Self {
            bending: Bending::new(data, axis.length)?,
            depth: Taper::of(data, "h", axis.length),
            axis,
            axial,
            joints: data.joints.to_vec(),
            local_dofs,
            condensation: None,
            inner: Vec::new(),
            modulus: data.section.positive("E")?,
            density: data.section.not_negative("rho")?,
            areas: data.section.along("A", data.span),
            expansion: data.section.required("alpha"),
        };
        let place = |joint: &Joint| {
            let own = local_dofs.iter().position(|&dof| dof == joint.dof)?;
            (own > 0 || frame.axial_rigidity().is_some())
                .then_some((3 * joint.end + own, joint.stiffness))
        };
        let springs: Vec<_> = data.joints.iter().filter_map(place).collect();
        if !springs.is_empty() {
            let condensation = Condensation::new(
                &frame.plain_stiffness(),
                &frame.natural_deformations(),
                springs,
            )?;
            frame.condensation = Some(condensation.into());
        }
        Ok(frame)
    }

    /// EA or GJ, if it has any.
    pub fn axial_rigidity(&self) -> Option<&Taper> {
        match &self.axial {
            Axial::Stretching(own) | Axial::Twisting(own) => (own.ends[0] > 0.0).then_some(own),
            Axial::Absent => None,
        }
    }

    /// EA/ℓ, or 1/∫ dx/EA if the area changes.
    fn axial_stiffness(&self) -> f64 {
        self.axial_rigidity().map_or(0.0, |rigidity| match rigidity.is_constant() {
            true => rigidity.ends[0] / self.axis.length,
            false => rigidity.integral_over(self.axis.length, |_| 1.0).recip(),
        })
    }

    /// k without joints and bedding.
    fn plain_stiffness(&self) -> Matrix6<f64> {
        let stretch = along([-1.0, 1.0]);
        self.axial_stiffness() * stretch * stretch.transpose() + as_frame(&self.bending.stiffness())
    }

    fn natural_deformations(&self) -> Vec<NaturalDeformation<Vector6<f64>>> {
        let bent = self.bending.flexibility().modes.into_iter();
        let bent = bent
            .map(|own| NaturalDeformation { row: across(own.row), flexibility: own.flexibility });
        let stretched = NaturalDeformation {
            row: along([-1.0, 1.0]),
            flexibility: self.axial_stiffness().recip(),
        };
        bent.chain(self.axial_rigidity().map(|_| stretched)).collect()
    }

    /// k with the joints that are condensed, and with or without the bedding.
    fn condensed_stiffness(&self, is_bedded: bool) -> Matrix6<f64> {
        let k =
            self.condensation.as_ref().map_or_else(|| self.plain_stiffness(), |own| own.stiffness);
        if is_bedded && self.bending.is_bedded() { k + self.condensed_bedding() } else { k }
    }

    fn condensed_bedding(&self) -> Matrix6<f64> {
        let (k, c) = (as_frame(&self.bending.bedding_stiffness()), self.condensation_matrix());
        c.tr_mul(&k) * c
    }

    /// The forces on fixed nodes from a member that wants to be longer by so much.
    fn lengthening_forces(&self, excess: f64) -> DVector<f64> {
        self.to_global(along([-1.0, 1.0]) * self.axial_stiffness() * excess)
    }

    /// Starts from the end forces k·u − f, and follows the loads along the member.
    fn follow(&self, u: &DVector<f64>, loads: &[ElementLoad], is_bedded: bool) -> Diagram {
        let u = self.to_local(u);
        let load_vectors = loads.iter().flat_map(|load| self.load_vector(load));
        let elastic = self.condensed_stiffness(is_bedded) * u;
        let end_forces = load_vectors.fold(elastic, |sum, f| sum - self.to_local(&f));
        let ends = match &self.condensation {
            Some(own) => own.known_ends(&u, &end_forces),
            None => u.map(Some).into(),
        };
        let mut soil = Default::default();
        if is_bedded && self.bending.is_bedded() {
            let own = self.condensation_matrix() * u;
            soil = self.bending.deflection(
                &(-self.bending.bedding * Vector4::from(BEAM_DOFS.map(|dof| own[dof]))),
            );
        }
        Diagram::new(&self.axis, &self.elasticity(loads), ends, &end_forces, loads, &soil)
    }

    pub fn elasticity(&self, loads: &[ElementLoad]) -> Elasticity {
        let (expansion, (rise, difference)) =
            (self.expansion.as_ref().unwrap_or(&0.0), ElementLoad::temperatures(loads));
        Elasticity {
            axial: self.axial_rigidity().copied(),
            bending: Some(self.bending.rigidity),
            shear_flexibility: self.bending.shear_flexibility,
            free_strain: expansion * rise + ElementLoad::misfit(loads) / self.axis.length,
            strain_difference: expansion * difference,
            depth: self.depth.as_ref().ok().copied().filter(|_| difference != 0.0),
        }
    }

    /// The shape functions know nothing of the forces between the nodes.
    fn exact_and_raw(&self, u: &DVector<f64>, loads: &[ElementLoad]) -> [Diagram; 2] {
        let strains: Vec<_> =
            loads.iter().copied().filter(ElementLoad::is_initial_strain).collect();
        [self.follow(u, loads, true), self.follow(u, &strains, false)]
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
        if self.inner.is_empty() {
            return self.own_matrix(&self.condensed_stiffness(true));
        }
        let mut k = self.of_member_ends(
            &(self.plain_stiffness() + as_frame(&self.bending.bedding_stiffness())),
        );
        for (dof, &(_, stiffness)) in (self.own_dofs().len()..).zip(&self.inner) {
            k[(dof, dof)] += stiffness;
        }
        k
    }

    fn transformation(&self) -> DMatrix<f64> {
        with_identity(self.own_matrix(&self.rotation()), self.inner.len())
    }

    fn flexure(&self) -> Option<[f64; 2]> {
        let [start, end] = self.bending.rigidity.ends;
        Some([start.min(end), self.bending.bedding])
    }

    fn bedding_stiffness(&self) -> Option<DMatrix<f64>> {
        (self.bending.is_bedded()).then(|| {
            let t = self.transformation();
            t.tr_mul(&self.of_member_ends(&as_frame(&self.bending.bedding_stiffness()))) * t
        })
    }

    /// Rotations count times the `size` of the model and not the member's own length, so that a chain
    /// of many short members does not look slack.
    fn deformations(&self, size: f64) -> Vec<DVector<f64>> {
        let is_rotation = |place: usize| self.local_dofs[place % 3].is_rotation();
        let as_length = |row: Vector6<f64>| match (0..6).all(|i| row[i] == 0.0 || is_rotation(i)) {
            true => row * size,
            false => row,
        };
        let mut rows: Vec<_> = match &self.condensation {
            Some(own) => own.rows.iter().map(|&row| self.nodal_to_global(as_length(row))).collect(),
            None => self
                .natural_deformations()
                .iter()
                .map(|mode| self.to_global(as_length(mode.row)))
                .collect(),
        };
        let first = self.own_dofs().len();
        for (dof, &(place, _)) in (first..).zip(&self.inner).filter(|(_, joint)| joint.1 > 0.0) {
            let length = if is_rotation(place) { size } else { 1.0 };
            rows.push(DVector::from_fn(first + self.inner.len(), |i, _| {
                f64::from(i == dof) * length
            }));
        }
        if self.bending.is_bedded() {
            rows.extend(
                [0.0, self.axis.length]
                    .map(|x| self.to_global(across(self.bending.deflections(x)))),
            );
        }
        rows
    }

    fn force_count(&self) -> usize {
        self.condensation
            .as_ref()
            .map_or_else(|| self.natural_deformations().len(), |own| own.rows.len())
    }

    fn thermal_forces(&self, rise: f64) -> Result<DVector<f64>, Cause> {
        let Axial::Stretching(_) = self.axial else { return Err(Cause::CannotStretch) };
        Ok(self.lengthening_forces(self.expansion.clone()? * rise * self.axis.length))
    }

    fn misfit_forces(&self, excess: f64) -> Result<DVector<f64>, Cause> {
        let Axial::Stretching(_) = self.axial else { return Err(Cause::CannotMisfit) };
        Ok(self.lengthening_forces(excess))
    }

    /// For the curvature κ = α_T·ΔT/h.
    fn gradient_forces(&self, difference: f64) -> Result<DVector<f64>, Cause> {
        let strain = self.expansion.clone()? * difference;
        Ok(self.to_global(across(self.bending.curving_forces(&self.depth.clone()?) * strain)))
    }

    /// N, V and M at the start and the end: the end forces, with the signs of internal forces.
    fn section_force_matrix(&self) -> DMatrix<f64> {
        let signs = Matrix6::from_diagonal(&vector![-1.0, 1.0, -1.0, 1.0, -1.0, 1.0]);
        self.own_matrix(&(signs * self.condensed_stiffness(true) * self.rotation()))
    }

    fn section_force_names(&self) -> &'static [&'static str] {
        if let Axial::Absent = self.axial { &["V", "M"] } else { &["N", "V", "M"] }
    }

    fn fixed_end_forces(&self, loads: &[ElementLoad]) -> DVector<f64> {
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

    fn keep_inner_dofs(&mut self) -> Vec<(usize, Dof)> {
        self.inner = self.condensation.take().map(|own| own.springs).unwrap_or_default();
        self.inner.iter().map(|&(place, _)| (place / 3, self.local_dofs[place % 3])).collect()
    }

    fn properties(&self) -> Vec<(&'static str, f64)> {
        let (length, rigidity) = (self.axis.length, self.bending.rigidity.ends);
        let axial = self.axial_rigidity().map_or([0.0; 2], |own| own.ends);
        let mut properties = vec![
            ("E", self.modulus),
            ("EA", axial[0]),
            ("EI", rigidity[0]),
            ("bedding", self.bending.bedding),
            ("length", length),
            ("stiffness", rigidity[0] / length.powi(3)),
            ("axialStiffness", self.axial_stiffness()),
            ("angle", self.axis.degrees()),
        ];
        let tapers = [("endEA", axial), ("endEI", rigidity)]
            .into_iter()
            .filter(|(_, [start, end])| start != end);
        properties.extend(tapers.map(|(name, [_, end])| (name, end)));
        properties
    }
}

/// Extends a matrix by DOFs that it leaves as they are.
pub fn with_identity(matrix: DMatrix<f64>, count: usize) -> DMatrix<f64> {
    let size = matrix.nrows();
    let mut extended = matrix.resize(size + count, size + count, 0.0);
    (size..size + count).for_each(|i| extended[(i, i)] = 1.0);
    extended
}
