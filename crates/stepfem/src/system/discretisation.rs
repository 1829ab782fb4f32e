//! A model as equations. Statics and vibration both start from here.

use std::cell::OnceCell;

use indexmap::IndexMap;

use super::assembly::{bedding_stiffness, element_stiffness};
use super::constraints::Constraints;
use super::loads::{LoadCase, load_cases};
use super::masses::{PointMass, point_masses};
use super::slips;
use super::springs::{GroundSpring, ground_springs};
use super::supports::Supports;
use crate::diagnostic::{Cause, Diagnostic};
use crate::element::REGISTERED;
use crate::linalg::ordering::{NATURAL_ORDER_LIMIT, minimum_degree, negative_pivots_first};
use crate::linalg::{Factor, Symbolic, SymmetricMatrix};
use crate::mesh::{Mesh, Stated};
use crate::model::Model;

/// Members that form a lattice fill in like an area, once there are this many unknowns.
const LATTICE: usize = 10_000;

pub struct Discretisation {
    pub mesh: Mesh,
    pub stated: Stated,
    pub supports: Supports,
    pub springs: Vec<GroundSpring>,
    pub masses: Vec<PointMass>,
    pub cases: IndexMap<String, LoadCase>,
    /// K of the elements and the springs, in global axes. Other matrices are assembled in its pattern.
    pub stiffness: SymmetricMatrix,
    /// The part of K that comes from beddings.
    pub bedding: Option<SymmetricMatrix>,
    pub constraints: Constraints,
    /// Warnings about input that is seldom meant.
    pub slips: Vec<Diagnostic>,
    /// Of Cᵀ K C. The first factorisation leaves it for the others.
    symbolic: OnceCell<Symbolic>,
}

impl Discretisation {
    pub fn new(model: &Model, mesh: Mesh) -> Result<Self, Diagnostic> {
        let supports = Supports::new(model, &mesh)?;
        let masses = point_masses(model, &mesh)?;
        let cases = load_cases(model, &mesh, &supports, &masses)?;
        let springs = ground_springs(model, &mesh)?;
        let stated = Stated::of(model, &mesh)?;

        let of_springs = springs.iter().flat_map(|spring| spring.entries(spring.stiffness));
        let stiffness = element_stiffness(&mesh).plus(of_springs);
        let bedding = bedding_stiffness(&mesh, stiffness.pattern());
        let constraints = Constraints::new(model, &mesh, &supports, &springs, &stiffness, &cases)?;
        let mut system = Self {
            mesh,
            stated,
            supports,
            springs,
            masses,
            cases,
            stiffness,
            bedding,
            constraints,
            slips: Vec::new(),
            symbolic: OnceCell::new(),
        };
        system.slips = slips::warnings(model, &system);
        Ok(system)
    }

    /// Cᵀ K C, which is K_ff if there are only supports.
    pub fn reduced_stiffness(&self) -> SymmetricMatrix {
        self.constraints.reduce_matrix(&self.stiffness)
    }

    /// The factor of Cᵀ A C, for any matrix A with the pattern of K. None unless it resists every motion.
    pub fn factorise(&self, reduced: SymmetricMatrix) -> Result<Option<Factor>, Cause> {
        if !reduced.is_finite() {
            return Err(Cause::OutOfRange);
        }
        if self.symbolic.get().is_none() {
            _ = self.symbolic.set(symbolic_factorisation(
                &self.mesh,
                &self.constraints.free,
                &reduced,
            )?);
        }
        Ok(self.symbolic.get().and_then(|symbolic| symbolic.factorise(reduced)))
    }

    /// Holds the free DOF at this position in q, only to keep an unsupported structure in its place.
    pub fn anchor(&mut self, position: usize) {
        self.constraints.anchors.push(self.constraints.free.remove(position));
        self.symbolic.take();
    }

    /// The largest entry of a reduced vector of forces, with moments divided by the model's size.
    pub fn largest_free_force(&self, forces: &[f64]) -> f64 {
        let free = self.constraints.free.iter().zip(forces);
        free.fold(0.0, |most, (&dof, &force)| self.mesh.as_force(dof, force).max(most))
    }

    /// The DOFs of the nodes, but for those that have no value.
    pub fn reported_dofs(&self) -> Vec<usize> {
        (0..self.mesh.numbering.nodal_count())
            .filter(|&dof| !self.constraints.is_idle(dof))
            .collect()
    }
}

/// By the method that suits the structure. `reduced` belongs to the `free` DOFs of the mesh.
pub fn symbolic_factorisation(
    mesh: &Mesh,
    free: &[usize],
    reduced: &SymmetricMatrix,
) -> Result<Symbolic, Cause> {
    let (pattern, size) = (reduced.pattern(), free.len());
    // Reordering and dense kernels come with the surfaces. Members use them too, where they are.
    let is_large = REGISTERED.has_surfaces && size > NATURAL_ORDER_LIMIT;
    if is_large && !mesh.has_force_unknowns() && (mesh.has_surfaces() || size > LATTICE) {
        let (mut starts, mut places) = (vec![0], Vec::new());
        for at_node in free.chunk_by(|&a, &b| mesh.place_of(a) == mesh.place_of(b)) {
            starts.push(starts[starts.len() - 1] + at_node.len() as u32);
            places.push(mesh.place_of(at_node[0]));
        }
        return Symbolic::supernodal(pattern, &starts, mesh.has_surfaces().then_some(&places));
    }
    let mut order = if is_large { minimum_degree(pattern) } else { (0..size).collect() };
    let mut is_negative = Vec::new();
    if mesh.has_force_unknowns() {
        is_negative.extend(
            free.iter().zip(reduced.diagonal()).map(|(&dof, own)| mesh.is_force(dof) && own < 0.0),
        );
        negative_pivots_first(pattern, &is_negative, &mut order);
    }
    Symbolic::simplicial(pattern, order, is_negative)
}
