//! The factor of K, by the method that suits the structure.

use stepfem_blocks::{Blocks, Pattern};

use super::cholesky::{Cholesky, NATURAL_ORDER_LIMIT};
use super::dissection::elimination_order;
use super::sparse::SymmetricMatrix;
use crate::diagnosis::Cause;
use crate::limits::Limit;
use crate::mesh::Mesh;

/// Members that form a lattice fill in like an area, once there are this many unknowns.
const LATTICE: usize = 10_000;

pub enum Factor {
    /// One unknown after the other, as by hand.
    Columns(Cholesky),
    /// A meshed area fills in whole blocks of the factor, which dense kernels work through faster.
    Blocks(Box<Blocks>),
}

impl Factor {
    /// `matrix` belongs to the `free` DOFs of the mesh. None unless the structure resists every motion.
    pub fn new(
        matrix: &SymmetricMatrix,
        mesh: &Mesh,
        free: &[usize],
    ) -> Result<Option<Self>, Cause> {
        if mesh.is_mixed() {
            let is_force = free
                .iter()
                .zip(matrix.diagonal())
                .map(|(&dof, own)| mesh.is_force(dof) && own < 0.0);
            return Ok(
                Cholesky::indefinite(matrix, &is_force.collect::<Vec<_>>()).map(Self::Columns)
            );
        }
        let most_by_columns = if mesh.has_surfaces() { NATURAL_ORDER_LIMIT } else { LATTICE };
        if !crate::IS_WHOLE || matrix.size() <= most_by_columns {
            return Ok(Cholesky::new(matrix).map(Self::Columns));
        }
        let places = free.iter().map(|&dof| mesh.place_of(dof));
        let order =
            mesh.has_surfaces().then(|| elimination_order(matrix, &places.collect::<Vec<_>>()));
        let pattern = Pattern::new(matrix.upper(), order.as_deref());
        let pattern = pattern.ok_or(Cause::TooLarge(Limit::Factor))?;
        Limit::Factor.check(pattern.entries() as f64)?;
        Ok(pattern.factorise(matrix.upper()).map(|factor| Self::Blocks(Box::new(factor))))
    }

    pub fn solve(&self, rhs: &[f64]) -> Vec<f64> {
        match self {
            Self::Columns(factor) => factor.solve(rhs),
            Self::Blocks(factor) if crate::IS_WHOLE => factor.solve(rhs),
            Self::Blocks(_) => unreachable!("the first build factorises by columns only"),
        }
    }
}
