//! From the DOFs of a frame member's nodes to the displacements of its own ends, and back.
//!
//! T rotates them into its axes, and G takes them through its joints. For vibration each joint is a DOF
//! after those of the nodes: the end's own displacement at a release, and the extension of a spring.

use nalgebra::{DMatrix, DVector, Matrix6, Vector6, matrix};

use super::{Axial, BEAM_DOFS, Frame};

impl Frame {
    /// T.
    pub(super) fn rotation(&self) -> Matrix6<f64> {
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

    /// G.
    pub(super) fn condensation_matrix(&self) -> Matrix6<f64> {
        let mut g = self.condensation.as_ref().map_or(Matrix6::identity(), |own| own.matrix);
        self.inner.iter().for_each(|&(i, stiffness)| g[(i, i)] = f64::from(stiffness > 0.0));
        g
    }

    /// The places among the six that its nodes have.
    pub(super) fn own_dofs(&self) -> &'static [usize] {
        if let Axial::Absent = self.axial { &BEAM_DOFS } else { &[0, 1, 2, 3, 4, 5] }
    }

    pub(super) fn own_matrix(&self, matrix: &Matrix6<f64>) -> DMatrix<f64> {
        let own = self.own_dofs();
        DMatrix::from_fn(own.len(), own.len(), |i, j| matrix[(own[i], own[j])])
    }

    /// Gᵀ A G in local axes, for a matrix A that belongs to the member's own ends.
    pub(super) fn of_member_ends(&self, matrix: &Matrix6<f64>) -> DMatrix<f64> {
        let g = self.condensation_matrix();
        let of_nodes = self.own_dofs().iter().map(|&dof| g.column(dof).into_owned());
        let columns: Vec<_> =
            of_nodes.chain(self.inner.iter().map(|own| Vector6::ith(own.0, 1.0))).collect();
        DMatrix::from_fn(columns.len(), columns.len(), |i, j| {
            columns[i].dot(&(matrix * columns[j]))
        })
    }

    /// Tᵀ Gᵀ times a vector that belongs to the member's own ends.
    pub(super) fn to_global(&self, own: Vector6<f64>) -> DVector<f64> {
        if self.joints.is_empty() {
            return self.nodal_to_global(own);
        }
        let mut global = self.nodal_to_global(self.condensation_matrix().tr_mul(&own));
        global.extend(self.inner.iter().map(|&(place, _)| own[place]));
        global
    }

    /// Tᵀ times a vector that belongs to its nodes.
    pub(super) fn nodal_to_global(&self, local: Vector6<f64>) -> DVector<f64> {
        let (global, own) = (self.rotation().transpose() * local, self.own_dofs());
        DVector::from_fn(own.len(), |i, _| global[own[i]])
    }

    /// T times a global vector.
    pub(super) fn to_local(&self, global: &DVector<f64>) -> Vector6<f64> {
        let mut all = Vector6::zeros();
        self.own_dofs().iter().zip(global).for_each(|(&dof, value)| all[dof] = *value);
        self.rotation() * all
    }
}
