//! The element types. Each is one file and one line in [`ELEMENT_TYPES`].
//!
//! The floors above know an element only as an [`Element`], which may be a [`Member`] or a [`Surface`].
//! Only `study` takes particular elements apart, since they are its subject.

mod axis;
pub mod bar;
mod bending;
pub mod cell;
pub mod diagram;
pub mod elasticity;
mod exact_bar;
mod frame;

mod element_type;
mod grillage;
mod haunch;
pub mod hybrid;
pub mod isoparametric;
mod joints;
pub mod line_element;
mod load;
mod load_intervals;
pub mod mass;
mod membrane_ring;
mod mixed_beam;
mod natural_deformation;
pub mod plane;
mod plate;
mod results;
pub mod section;
mod shell;
mod spring;
pub mod surface;
mod taper;
mod truss;
pub mod wall;

use nalgebra::{DMatrix, DVector};

use crate::basics::build::{IS_SLIM, READS_PLACES};
use crate::basics::gauss;
use crate::basics::{Dof, Point};
use crate::diagnostic::Cause;

pub use axis::Axis;
use diagram::Diagram;
pub use element_type::{ElementType, REGISTERED, Theory, USUAL_TYPE};
pub use joints::Joint;
pub use line_element::LineElement;
pub use load::ElementLoad;
pub use mass::MassOptions;
pub use results::{ElementResults, Extreme, Extremes, Piece};
pub use section::Section;
use std::sync::Arc;
pub use surface::Surface;

/// A new type goes into the first list. The others are for the page's small downloads.
pub const ELEMENT_TYPES: &[&ElementType] = if cfg!(feature = "surface-elements") {
    &[
        &spring::TYPE,
        &truss::TYPE,
        bar::TYPES[0],
        bar::TYPES[1],
        bar::TYPES[2],
        bar::TYPES[3],
        &exact_bar::TYPE,
        &membrane_ring::TYPE,
        &frame::BEAM,
        &frame::FRAME,
        &mixed_beam::TYPE,
        &wall::TRI3,
        &wall::TRI6,
        &wall::QUAD4,
        &wall::HYBRID,
        &wall::QUAD8,
        &plate::bfs::TYPE,
        &plate::mindlin::FULL,
        &plate::mindlin::MITC4,
        &plate::hybrid::TYPE,
        &plate::quintic::ARGYRIS,
        &plate::quintic::BELL,
        &grillage::TYPE,
        &shell::TYPE,
    ]
} else if cfg!(feature = "member-elements") {
    &[
        &spring::TYPE,
        &truss::TYPE,
        bar::TYPES[0],
        bar::TYPES[1],
        bar::TYPES[2],
        bar::TYPES[3],
        &exact_bar::TYPE,
        &membrane_ring::TYPE,
        &frame::BEAM,
        &frame::FRAME,
    ]
} else if IS_SLIM {
    &[&truss::TYPE]
} else {
    &[&spring::TYPE, &truss::TYPE]
};

const MEMBER_POINTS: usize = 5;

/// What an element is built from.
pub struct ElementData<'a> {
    pub points: &'a [Point],
    pub section: &'a Arc<Section>,
    /// The part of a tapered section's run that this element covers; all of it is [0, 1].
    pub span: [f64; 2],
    /// Only in the type's `joint_dofs`, and at most one for each DOF of an end.
    pub joints: &'a [Joint],
    /// Points closer than this count as one.
    pub tolerance: f64,
}

/// Vectors in global axes run node by node, in the order of the type's `dofs`.
pub trait Element {
    /// k, in the element's own axes.
    fn local_stiffness(&self) -> DMatrix<f64>;

    /// T, with u_local = T·u_global.
    fn transformation(&self) -> DMatrix<f64>;

    /// Tᵀ k T.
    fn stiffness(&self) -> DMatrix<f64> {
        let t = self.transformation();
        t.tr_mul(&self.local_stiffness()) * t
    }

    /// The part of that which joins it to the ground, not its nodes to each other.
    fn bedding_stiffness(&self) -> Option<DMatrix<f64>> {
        None
    }

    /// If it bends: its rigidity EI or D, and the modulus of its bedding, which may be zero.
    fn flexure(&self) -> Option<[f64; 2]> {
        None
    }

    /// Rows that, times u_global, measure as lengths how far it deforms, whatever its stiffness.
    /// They vanish for the rigid motions alone. `size` is the length that a rotation is multiplied by.
    /// The default takes the columns of k, which will do unless k mixes very different stiffnesses.
    fn deformations(&self, _size: f64) -> Vec<DVector<f64>> {
        let stiffness = self.stiffness();
        stiffness.column_iter().map(|column| column / stiffness.trace()).collect()
    }

    /// Its independent internal forces, for the degree of indeterminacy: 1 in a truss bar, 3 in a frame
    /// member. The default suits only members that carry nothing but a normal force.
    fn force_count(&self) -> usize {
        self.local_stiffness().nrows() - 1
    }

    /// The forces, in global axes, with which the element pushes on fixed nodes when it is heated.
    fn thermal_forces(&self, _rise: f64) -> Result<DVector<f64>, Cause> {
        Err(Cause::UnsupportedLoad)
    }

    /// The same when it is longer by so much than the distance between its nodes.
    fn misfit_forces(&self, _excess: f64) -> Result<DVector<f64>, Cause> {
        Err(Cause::CannotMisfit)
    }

    /// The same when its local −y face is warmer than the other.
    fn gradient_forces(&self, _difference: f64) -> Result<DVector<f64>, Cause> {
        Err(Cause::CannotBend)
    }

    /// The nodal forces, in global axes, that do the same work as the load.
    fn load_vector(&self, load: &ElementLoad) -> Result<DVector<f64>, Cause> {
        match *load {
            ElementLoad::Temperature { rise } => self.thermal_forces(rise),
            ElementLoad::Misfit { excess } => self.misfit_forces(excess),
            ElementLoad::Gradient { difference } => self.gradient_forces(difference),
            ElementLoad::PointOnSurface { .. }
            | ElementLoad::Strip { .. }
            | ElementLoad::Triangle { .. }
            | ElementLoad::Area { .. }
                if REGISTERED.has_surfaces =>
            {
                let forces = self.surface().and_then(|own| surface::work_equivalent(own, load));
                forces.ok_or(Cause::UnsupportedLoad)
            }
            _ if !READS_PLACES => Err(Cause::UnsupportedLoad),
            _ => self.member().and_then(|m| load.work_equivalent(m)).ok_or(Cause::UnsupportedLoad),
        }
    }

    /// k·u − f: the forces of the nodes on the element, in its own axes.
    fn end_forces(&self, u: &DVector<f64>, loads: &[ElementLoad]) -> DVector<f64> {
        let t = self.transformation();
        let elastic = self.local_stiffness() * (&t * u);
        loads.iter().flat_map(|load| self.load_vector(load)).fold(elastic, |sum, f| sum - &t * f)
    }

    /// S. The element's own strain gives its section forces, or a bar's stresses, as S·u + S₀.
    fn section_force_matrix(&self) -> DMatrix<f64>;

    /// What the rows of S are, by their keys in the results. The keys repeat for each end or node.
    fn section_force_names(&self) -> &'static [&'static str] {
        self.surface().map_or(&["N"], Surface::stress_names)
    }

    /// S₀: what the loads cause while the nodes are fixed.
    fn fixed_end_forces(&self, _loads: &[ElementLoad]) -> DVector<f64> {
        DVector::zeros(self.section_force_matrix().nrows())
    }

    fn section_forces(&self, u: &DVector<f64>, loads: &[ElementLoad]) -> DVector<f64> {
        self.section_force_matrix() * u + self.fixed_end_forces(loads)
    }

    fn results(&self, u: &DVector<f64>, loads: &[ElementLoad]) -> ElementResults;

    /// The element as a line, if it has a length. A spring has none.
    fn member(&self) -> Option<&dyn Member>;

    /// The element as an area, if it has one.
    fn surface(&self) -> Option<&dyn Surface> {
        None
    }

    fn axis(&self) -> Option<&Axis> {
        self.member().map(Member::line)
    }

    /// Condensing a DOF out is exact for loads, but not for inertia. This gives the element each such
    /// DOF as its own, after those of its nodes. Each comes with its end and its kind.
    fn keep_inner_dofs(&mut self) -> Vec<(usize, Dof)> {
        Vec::new()
    }

    /// The properties that a hand calculation starts from, by name. Some names have a meaning elsewhere:
    /// `length`, `A`, `stiffness` for the factor before k, and a name such as `endEI` for a taper.
    fn properties(&self) -> Vec<(&'static str, f64)>;
}

/// In the order of [`Dof::SPATIAL`].
pub type Displacement = [Option<f64>; 6];

/// An element along a line. Places on it are distances from its start node.
pub trait Member {
    fn line(&self) -> &Axis;

    /// N: times u_global, it gives that DOF's value at the place. None if it lacks the DOF.
    fn shape(&self, distance: f64, dof: Dof) -> Option<DVector<f64>>;

    /// Parts of a range, each with the Gauss points that a product of two shape functions needs.
    fn integration_parts(&self, from: f64, to: f64) -> Vec<([f64; 2], usize)> {
        vec![([from, to], MEMBER_POINTS)]
    }

    /// The places and weights of those.
    fn integration_points(&self, from: f64, to: f64) -> Vec<(f64, f64)> {
        let parts = self.integration_parts(from, to).into_iter();
        parts.flat_map(|([from, to], points)| gauss::rule_on(points, from, to)).collect()
    }

    /// At the start and the end, if the section has a density.
    fn mass_per_length(&self) -> Result<Option<[f64; 2]>, Cause> {
        Ok(None)
    }

    /// ∫ N_φᵀ ρI N_φ dx in global axes, where φ is the rotation of its sections as it bends.
    fn rotary_mass(&self, _is_lumped: bool) -> Option<DMatrix<f64>> {
        None
    }

    /// For lumping, if its ends may part from its nodes: the place and the mass of each end.
    fn end_masses(&self, _per_length: [f64; 2]) -> Option<Vec<(f64, f64)>> {
        None
    }

    /// Its releases and semi-rigid ends.
    fn joints(&self) -> &[Joint] {
        &[]
    }

    /// Whether it is Timoshenko's beam, whose sections need not stay normal to its axis.
    fn deforms_in_shear(&self) -> bool {
        false
    }

    /// If it bends: the exact forces along it, and those from the shape functions alone.
    fn diagrams(&self, _u: &DVector<f64>, _loads: &[ElementLoad]) -> Option<[Diagram; 2]> {
        None
    }

    /// At each of some places, the value of each translation and rotation that it has.
    fn displacements(
        &self,
        places: &[f64],
        u: &DVector<f64>,
        _loads: &[ElementLoad],
    ) -> Vec<Displacement> {
        places.iter().map(|&x| Dof::SPATIAL.map(|dof| Some(self.shape(x, dof)?.dot(u)))).collect()
    }

    /// The area per length on which a pressure acts, at the start and the end.
    fn loaded_width(&self) -> Option<[f64; 2]> {
        None
    }

    /// What a probe reports beside the DOFs: its name, and its value at each of some places.
    fn stresses(
        &self,
        _places: &[f64],
        _u: &DVector<f64>,
        _loads: &[ElementLoad],
    ) -> Option<(&'static str, Vec<f64>)> {
        None
    }

    fn line_element(&self) -> Option<&LineElement> {
        None
    }
}
