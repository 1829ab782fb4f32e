//! Assembly: each entry of an element matrix is added to the cell that its two DOFs name.

use std::sync::Arc;

use nalgebra::DMatrix;

use crate::linalg::Pattern;
use crate::linalg::{Entry, SymmetricMatrix};
use crate::mesh::Mesh;

/// Sums matrices, each with its row of the connectivity table. The pattern must have their cells.
pub fn assemble<'a>(
    pattern: &Arc<Pattern>,
    parts: impl IntoIterator<Item = (&'a [usize], DMatrix<f64>)>,
) -> SymmetricMatrix {
    let mut sum = SymmetricMatrix::zeros(pattern.clone());
    for (dofs, matrix) in parts {
        sum.add(dofs, &matrix);
    }
    sum
}

/// Of the elements alone: Σ Tᵀ k T.
pub fn element_stiffness(mesh: &Mesh) -> SymmetricMatrix {
    let connectivity: Vec<_> = mesh.connectivity().collect();
    let pattern = Pattern::new(mesh.numbering.count(), &connectivity).into();
    assemble(&pattern, connectivity.into_iter().zip(mesh.stiffnesses()))
}

/// The part of that which comes from beddings, if there are any.
pub fn bedding_stiffness(mesh: &Mesh, pattern: &Arc<Pattern>) -> Option<SymmetricMatrix> {
    let elements = mesh.elements.iter();
    let mut beds = elements
        .filter_map(|own| Some((&own.dofs[..], own.mechanics.bedding_stiffness()?)))
        .peekable();
    beds.peek().is_some().then(|| assemble(pattern, beds))
}

/// The entries of the expanded element matrix, without its zeros.
pub fn expand(dofs: &[usize], matrix: DMatrix<f64>) -> impl Iterator<Item = Entry> {
    let cells = (0..dofs.len()).flat_map(|i| (0..dofs.len()).map(move |j| (i, j)));
    cells.map(move |(i, j)| (dofs[i], dofs[j], matrix[(i, j)]))
}
