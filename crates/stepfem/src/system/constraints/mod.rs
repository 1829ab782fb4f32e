//! Everything that limits how the DOFs may move: the supports, and the model's own `constraints`. All of it
//! is met by the transformation method, also called the master-slave method:
//!
//! ```text
//!     u = C·q + u₀            Cᵀ K C · q = Cᵀ (F − K·u₀)
//! ```
//!
//! q holds the free DOFs, and u₀ the inhomogeneous boundary conditions of a load case. Each DOF has one row in C:
//!
//! | The DOF is                      | Its row of C                     | Its entry of u₀         |
//! |---------------------------------|----------------------------------|-------------------------|
//! | free                            | a single 1                       | 0                       |
//! | restrained by a support         | empty                            | the settlement          |
//! | idle, since nothing resists it  | empty                            | 0                       |
//! | an anchor of a free body        | empty                            | 0                       |
//! | at a skew support               | the direction in which it slides | the settlement, rotated |
//! | dependent, through a constraint | the free DOFs that it follows    | what the values add     |
//!
//! With plain supports alone, Cᵀ K C is K_ff: the rows and columns of the restrained DOFs are left out.

mod equations;
mod idle;
mod linear;
mod rigid_body;

use std::rc::Rc;

use indexmap::IndexMap;

use super::loads::LoadCase;
use super::springs::GroundSpring;
use super::supports::{SkewAxes, Supports};
use crate::basics::Limit;
use crate::basics::build::READS_ANY_MODEL;
use crate::diagnostic::Diagnostic;
use crate::element::REGISTERED;
use crate::linalg::{SymmetricMatrix, Transformation, add_scaled, pick};
use crate::mesh::Mesh;
use crate::model::Model;
pub use linear::LinearConstraints;

/// Lists hold numbers of DOFs, ascending. At a node with skew axes, a number means the DOF along those.
#[derive(Clone)]
pub struct Constraints {
    /// The DOFs in q.
    pub free: Vec<usize>,
    pub restrained: Vec<usize>,
    /// Those that nothing resists and nothing loads, such as the rotation of a node where every member
    /// is hinged. They have no value.
    pub idle: Vec<usize>,
    pub dependent: Vec<usize>,
    /// Those that are held only to keep an unsupported structure in its place, in any order.
    pub anchors: Vec<usize>,
    /// Of the supports, and of nodes with a skew idle direction.
    pub skew_axes: Vec<SkewAxes>,
    linear: Option<Rc<LinearConstraints>>,
    /// R in u = R·ū, where ū follows the skew axes.
    axes: Transformation,
    /// C is the `free` columns of this.
    substitution: Transformation,
}

/// What K·u − F is made of, in global axes.
pub struct ConstraintForces {
    pub of_supports: Vec<f64>,
    /// Of the model's `constraints`. Empty if it has none.
    pub of_equations: Vec<f64>,
}

impl Constraints {
    pub fn new(
        model: &Model,
        mesh: &Mesh,
        supports: &Supports,
        springs: &[GroundSpring],
        stiffness: &SymmetricMatrix,
        cases: &IndexMap<String, LoadCase>,
    ) -> Result<Self, Diagnostic> {
        let (mut axes, mut skew_axes) = (supports.axes(), supports.skew_axes.clone());
        let mut unresisted = Vec::new();
        if REGISTERED.has_bending {
            unresisted = idle::unresisted_rotations(mesh, stiffness);
            unresisted.extend(idle::align_released(
                mesh,
                supports,
                springs,
                &mut axes,
                &mut skew_axes,
            ));
            unresisted.sort_unstable();
            unresisted.dedup();
        }
        let mut constraints = Self {
            free: Vec::new(),
            restrained: supports.restrained.clone(),
            idle: unresisted,
            dependent: Vec::new(),
            anchors: Vec::new(),
            skew_axes,
            linear: None,
            substitution: axes.clone(),
            axes,
        };
        constraints.idle.retain(|dof| supports.restrained.binary_search(dof).is_err());
        if model.has_constraints() {
            let (linear, dependences) =
                LinearConstraints::new(model, mesh, supports, &constraints.axes)?;
            constraints.linear = Some(Rc::new(linear));
            constraints.dependent = dependences.keys().copied().collect();
            constraints.substitution = linear::substitution(&constraints.axes, &dependences);
            Limit::Coupling.check(constraints.substitution.congruence_cost(stiffness))?;
            idle::remove_tied(&mut constraints.idle, &dependences);
        }
        let bound = [&constraints.restrained, &constraints.idle, &constraints.dependent];
        let is_free = |dof: &usize| bound.iter().all(|dofs| dofs.binary_search(dof).is_err());
        constraints.free = (0..stiffness.size()).filter(is_free).collect();
        constraints.free.shrink_to_fit();
        if REGISTERED.has_bending {
            idle::check_mixed_beams(mesh, &constraints, stiffness, cases)?;
            idle::check_loads(mesh, &constraints, cases)?;
        }
        Ok(constraints)
    }

    /// If the model has `constraints`.
    #[inline(always)]
    pub fn linear(&self) -> Option<&LinearConstraints> {
        self.linear.as_deref().filter(|_| READS_ANY_MODEL)
    }

    /// u₀.
    pub fn prescribed(&self, supports: &Supports, case: &LoadCase) -> Vec<f64> {
        let mut u = supports.displacements(case.nodal.len(), &case.parts);
        if let Some(linear) = self.linear() {
            linear.prescribe(&case.parts, &mut u);
        }
        self.to_global_axes(&u)
    }

    /// Cᵀ A C.
    pub fn reduce_matrix(&self, matrix: &SymmetricMatrix) -> SymmetricMatrix {
        self.substitution.congruent(matrix, &self.free)
    }

    /// Cᵀ f.
    pub fn reduce(&self, forces: &[f64]) -> Vec<f64> {
        pick(&self.substitution.transposed_times(forces), &self.free)
    }

    /// The diagonal of Cᵀ W C, for a diagonal W.
    pub fn reduce_weights(&self, weights: &[f64]) -> Vec<f64> {
        let mut sums = vec![0.0; weights.len()];
        for (dof, weight) in weights.iter().enumerate() {
            self.substitution.row(dof).for_each(|(column, c)| sums[column] += c * c * weight);
        }
        pick(&sums, &self.free)
    }

    /// C·q + u₀.
    pub fn expand(&self, q: &[f64], prescribed: &[f64]) -> Vec<f64> {
        let mut spread = vec![0.0; prescribed.len()];
        self.free.iter().zip(q).for_each(|(&dof, &value)| spread[dof] = value);
        let mut u = self.substitution.times(&spread);
        add_scaled(&mut u, prescribed, 1.0);
        u
    }

    /// Splits K·u − F among the supports and the equations.
    pub fn forces(&self, unbalanced: &[f64]) -> ConstraintForces {
        let mut local = self.to_local_axes(unbalanced);
        let of_equations = self.linear().map(|linear| linear.forces(&local)).unwrap_or_default();
        add_scaled(&mut local, &of_equations, -1.0);
        let of_supports = pick(&local, &self.restrained);
        local.fill(0.0);
        self.restrained.iter().zip(of_supports).for_each(|(&dof, force)| local[dof] = force);
        ConstraintForces {
            of_supports: self.to_global_axes(&local),
            of_equations: self.to_global_axes(&of_equations),
        }
    }

    /// Rᵀ·v: forces or displacements along the skew axes.
    pub fn to_local_axes(&self, vector: &[f64]) -> Vec<f64> {
        self.axes.transposed_times(vector)
    }

    /// R·v.
    pub fn to_global_axes(&self, vector: &[f64]) -> Vec<f64> {
        self.axes.times(vector)
    }

    /// Rᵀ A R.
    pub fn matrix_in_local_axes(&self, matrix: &SymmetricMatrix) -> SymmetricMatrix {
        self.axes.congruent(matrix, &Vec::from_iter(0..matrix.size()))
    }

    /// The DOFs in global axes on which the equations act, ascending.
    pub fn tied_dofs(&self) -> Vec<usize> {
        // Skew axes mix the DOFs of one node, so a row and its column have the same entries filled.
        let Some(linear) = self.linear() else { return Vec::new() };
        let mut dofs: Vec<usize> =
            linear.dofs().flat_map(|dof| self.axes.row(dof)).map(|own| own.0).collect();
        dofs.sort_unstable();
        dofs.dedup();
        dofs
    }

    /// Whether a DOF in global axes has no value.
    pub fn is_idle(&self, dof: usize) -> bool {
        let columns = || self.substitution.row(dof).filter(|entry| entry.1 != 0.0);
        columns().next().is_some()
            && columns().all(|(column, _)| self.idle.binary_search(&column).is_ok())
    }

    /// Whether it has none in some direction, as at a node with a skew release.
    pub fn has_idle_part(&self, dof: usize) -> bool {
        self.substitution
            .row(dof)
            .any(|(column, c)| c != 0.0 && self.idle.binary_search(&column).is_ok())
    }

    /// For each entry of q, whether it moves more than one DOF in global axes.
    pub fn moves_several(&self) -> Vec<bool> {
        let mut moves_several = vec![false; self.free.len()];
        let entries = self.substitution.changed().flat_map(|dof| self.substitution.row(dof));
        for position in entries.filter_map(|(column, _)| self.free.binary_search(&column).ok()) {
            moves_several[position] = true;
        }
        moves_several
    }

    /// Whether the supports alone decide this sum of displacements in global axes.
    pub fn supports_prescribe(&self, sum: &[(usize, f64)]) -> bool {
        let terms =
            || sum.iter().flat_map(|&(dof, a)| self.axes.row(dof).map(move |(i, b)| (i, a * b)));
        let total = |dof| terms().filter(|term| term.0 == dof).map(|term| term.1).sum::<f64>();
        terms()
            .all(|(dof, _)| self.restrained.binary_search(&dof).is_ok() || total(dof).abs() < 1e-14)
    }

    /// The same, with some idle DOFs in q.
    pub fn freeing(&self, is_freed: impl Fn(usize) -> bool) -> Self {
        let mut other = self.clone();
        other.free.extend(other.idle.extract_if(.., |&mut dof| is_freed(dof)));
        other.free.sort_unstable();
        other
    }

    /// The same, with the anchors at the end of q.
    pub fn without_anchors(&self) -> Self {
        Self { free: [&self.free[..], &self.anchors].concat(), anchors: Vec::new(), ..self.clone() }
    }
}
