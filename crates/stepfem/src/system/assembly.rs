//! Assembly: each entry of an element matrix is added to the cell that its two DOFs name.

use nalgebra::DMatrix;

use super::sparse::{Entry, SymmetricMatrix};

/// Sums element matrices, each with its row of the incidence table.
pub fn assemble<'a>(
    size: usize,
    incidences: impl Iterator<Item = &'a [usize]>,
    matrices: impl Iterator<Item = DMatrix<f64>>,
) -> SymmetricMatrix {
    let incidences: Vec<_> = incidences.collect();
    let mut sum = SymmetricMatrix::zeros(size, &incidences);
    for (dofs, matrix) in incidences.iter().zip(matrices) {
        sum.add(dofs, &matrix);
    }
    sum
}

/// The entries of the expanded element matrix, without its zeros.
pub fn expand(dofs: &[usize], matrix: DMatrix<f64>) -> impl Iterator<Item = Entry> {
    let cells = (0..dofs.len()).flat_map(|i| (0..dofs.len()).map(move |j| (i, j)));
    cells.map(move |(i, j)| (dofs[i], dofs[j], matrix[(i, j)]))
}
