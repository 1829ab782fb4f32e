//! The element types. Each is one file and one line in [`ELEMENT_TYPES`].

mod axis;
pub mod bar;
mod bending;
pub mod cell;
pub mod diagram;
pub mod elasticity;
mod exact_bar;
mod frame;
pub mod gauss;
mod grillage;
pub mod hybrid;
mod load;
pub mod mass;
mod membrane_ring;
mod mixed_beam;
pub mod patch;
pub mod plane;
mod plate;
pub mod polynomial;
mod shell;
mod spring;
pub mod strand;
pub mod surface;
mod truss;
pub mod wall;

use nalgebra::{DMatrix, DVector};

use crate::diagnosis::Cause;
use crate::dof::Dof;
use crate::model::{Point, Section};
use crate::results::ElementResults;

pub use axis::Axis;
use diagram::Diagram;
pub use load::ElementLoad;
pub use mass::MassOptions;
pub use strand::Strand;
pub use surface::Surface;

pub static ELEMENT_TYPES: &[ElementType] = if crate::IS_WHOLE {
    &[
        spring::TYPE,
        truss::TYPE,
        bar::TYPES[0],
        bar::TYPES[1],
        bar::TYPES[2],
        bar::TYPES[3],
        exact_bar::TYPE,
        membrane_ring::TYPE,
        frame::BEAM,
        frame::FRAME,
        mixed_beam::TYPE,
        wall::TRI3,
        wall::TRI6,
        wall::QUAD4,
        wall::HYBRID,
        wall::QUAD8,
        plate::bfs::TYPE,
        plate::mindlin::FULL,
        plate::mindlin::MITC4,
        plate::hybrid::TYPE,
        plate::quintic::ARGYRIS,
        plate::quintic::BELL,
        grillage::TYPE,
        shell::TYPE,
    ]
} else {
    &[spring::TYPE, truss::TYPE]
};

const MEMBER_POINTS: usize = 5;

#[derive(Clone, Copy, Debug)]
pub struct ElementType {
    pub name: &'static str,
    pub node_count: usize,
    /// The parent element, if it has an area.
    pub cell: Option<cell::Cell>,
    /// The DOFs that it needs at each of its nodes.
    pub dofs: &'static [Dof],
    /// Those that it needs once on each of its edges. They come after all others.
    pub edge_dofs: &'static [Dof],
    pub build: Build,
}

type Build = fn(&Blueprint) -> Result<Box<dyn Element>, Cause>;

/// What an element is built from.
pub struct Blueprint<'a> {
    pub points: &'a [Point],
    pub section: &'a Section,
    /// The part of a tapered section's run that this element covers; all of it is [0, 1].
    pub span: [f64; 2],
    /// At the start and the end.
    pub hinges: [bool; 2],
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
    /// `size` is that of the model.
    fn deformations(&self, _size: f64) -> Vec<DVector<f64>> {
        let stiffness = self.stiffness();
        stiffness.column_iter().map(|column| column / stiffness.trace()).collect()
    }

    /// How many of its end forces its own equilibrium leaves open.
    fn force_count(&self) -> usize {
        self.local_stiffness().nrows() - 1
    }

    /// The forces, in global axes, with which the element pushes on held nodes when it is heated.
    fn thermal_forces(&self, _rise: f64) -> Result<DVector<f64>, Cause> {
        Err(Cause::UnsupportedLoad)
    }

    /// The same when its local −y face is warmer than the other.
    fn gradient_forces(&self, _difference: f64) -> Result<DVector<f64>, Cause> {
        Err(Cause::CannotBend)
    }

    /// The nodal forces, in global axes, that do the same work as the load.
    fn load_vector(&self, load: &ElementLoad) -> Result<DVector<f64>, Cause> {
        match *load {
            ElementLoad::Temperature { rise } => self.thermal_forces(rise),
            ElementLoad::Gradient { difference } => self.gradient_forces(difference),
            ElementLoad::Spot { .. }
            | ElementLoad::Strip { .. }
            | ElementLoad::Triangle { .. }
            | ElementLoad::Area { .. }
                if crate::IS_WHOLE =>
            {
                let forces = self.surface().and_then(|own| surface::work_equivalent(own, load));
                forces.ok_or(Cause::UnsupportedLoad)
            }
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

    /// S₀: what the loads cause while the nodes are held.
    fn held_section_forces(&self, _loads: &[ElementLoad]) -> DVector<f64> {
        DVector::zeros(self.section_force_matrix().nrows())
    }

    fn section_forces(&self, u: &DVector<f64>, loads: &[ElementLoad]) -> DVector<f64> {
        self.section_force_matrix() * u + self.held_section_forces(loads)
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

    /// Condensing a rotation out is exact for loads, but not for inertia. This makes each such
    /// rotation a DOF of the element's own, and gives its end and its place among the DOFs.
    fn keep_inner_rotations(&mut self) -> Vec<(usize, usize)> {
        Vec::new()
    }

    /// The figures that a hand calculation starts from, by name.
    fn figures(&self) -> Vec<(&'static str, f64)>;
}

/// In the order of [`Dof::ALL`].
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

    /// Whether the start and the end turn freely of their nodes.
    fn hinges(&self) -> [bool; 2] {
        [false; 2]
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
        places.iter().map(|&x| Dof::ALL.map(|dof| Some(self.shape(x, dof)?.dot(u)))).collect()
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

    fn strand(&self) -> Option<&Strand> {
        None
    }
}

/// The value that lies a share of the way from the first to the second.
pub fn between([start, end]: [f64; 2], share: f64) -> f64 {
    if share == 1.0 { end } else { start + (end - start) * share }
}
