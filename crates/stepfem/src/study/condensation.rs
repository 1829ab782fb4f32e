//! How the hybrid wall element loses its stress parameters, one after the other.

use nalgebra::DMatrix;

use super::mapping::first_wall;
use crate::diagnostic::Diagnostic;
use crate::element::hybrid::AssumedStresses;
use crate::model::Model;
use crate::walkthrough::rows;

/// The matrix [−H G; Gᵀ 0] of the model's first element, and the same after each of the five β has
/// been eliminated from the rows below its own. The last has k in place of the zeros.
pub fn condensation(model: &Model) -> Result<Vec<Vec<Vec<f64>>>, Diagnostic> {
    let wall = first_wall(model)?;
    let (h, g) = AssumedStresses::integrals(&wall);
    let count = h.nrows();
    let mut matrix = DMatrix::zeros(count + 8, count + 8);
    matrix.view_mut((0, 0), h.shape()).copy_from(&(-h * wall.thickness));
    matrix.view_mut((0, count), g.shape()).copy_from(&(g * wall.thickness));
    matrix.fill_lower_triangle_with_upper_triangle();

    let mut states = vec![rows(&matrix)];
    for k in 0..count {
        let pivot_row = matrix.row(k).into_owned();
        for mut row in matrix.row_iter_mut().skip(k + 1) {
            row -= &pivot_row * (row[k] / pivot_row[k]);
            row[k] = 0.0;
        }
        states.push(rows(&matrix));
    }
    Ok(states)
}
