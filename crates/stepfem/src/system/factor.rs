//! The factor of K, by the method that suits the structure.

use stepfem_blocks::Blocks;

use super::cholesky::{Cholesky, NATURAL_ORDER_LIMIT};
use super::dissection::elimination_order;
use super::sparse::SymmetricMatrix;
use crate::mesh::Mesh;

pub enum Factor {
    /// One unknown after the other, as by hand.
    Columns(Cholesky),
    /// A meshed area fills in whole blocks of the factor, which dense kernels work through faster.
    Blocks(Box<Blocks>),
}

impl Factor {
    /// `matrix` belongs to the `free` DOFs of the mesh. Fails unless every pivot is positive.
    pub fn new(matrix: &SymmetricMatrix, mesh: &Mesh, free: &[usize]) -> Option<Self> {
        if matrix.size() <= NATURAL_ORDER_LIMIT || !mesh.has_surfaces() {
            return Cholesky::new(matrix).map(Self::Columns);
        }
        let places = free.iter().map(|&dof| mesh.nodes[mesh.numbering.dofs[dof].0].position);
        let order = elimination_order(matrix, &places.collect::<Vec<_>>());
        Blocks::new(matrix.upper(), &order).map(|factor| Self::Blocks(Box::new(factor)))
    }

    pub fn solve(&self, rhs: &[f64]) -> Vec<f64> {
        match self {
            Self::Columns(factor) => factor.solve(rhs),
            Self::Blocks(factor) if crate::IS_WHOLE => factor.solve(rhs),
            Self::Blocks(_) => unreachable!("without the feature there are no surfaces"),
        }
    }
}
