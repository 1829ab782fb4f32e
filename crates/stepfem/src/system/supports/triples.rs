//! Supports that hold a mix of three DOFs. A skew edge mixes the curvatures of a node, and a curved
//! one its deflection and its two rotations.

use nalgebra::{Matrix3, Vector3, vector};

use super::rotation_matrix;
use crate::basics::Dof;

/// What is left of a row, relative to its length, when it only repeats others.
const DEPENDENT: f64 = 1e-9;

/// The three DOFs times `row` are `value`.
pub struct Condition<'a> {
    pub dof: Dof,
    pub row: Vector3<f64>,
    pub value: f64,
    pub case: &'a str,
}

/// A curvature along turned axes, in terms of the global three.
pub fn rotated_curvature(dof: Dof, degrees: f64) -> Vector3<f64> {
    let axes = rotation_matrix(degrees);
    let [a, b] = [dof == Dof::Wyy, dof != Dof::Wxx].map(|is_y| axes.column(usize::from(is_y)));
    vector![a[0] * b[1] + a[1] * b[0], a[0] * b[0], a[1] * b[1]]
}

/// The part of a row at right angles to a basis, of length 1, if there is one.
fn new_direction(basis: &[Vector3<f64>], row: Vector3<f64>) -> Option<Vector3<f64>> {
    let rest =
        |row| basis.iter().fold(row, |rest: Vector3<f64>, known| rest - known * known.dot(&rest));
    // The second pass removes what round-off left of the first.
    rest(rest(row)).try_normalize(DEPENDENT * row.norm())
}

/// Axes at right angles as columns, and which of them are held. Each takes the place of the global
/// DOF that it resembles, so an edge along x or y turns nothing.
pub fn axes(conditions: &[Condition]) -> (Matrix3<f64>, Vec<usize>) {
    let mut basis = Vec::new();
    conditions.iter().for_each(|condition| basis.extend(new_direction(&basis, condition.row)));
    let held = basis.len();
    (0..3).for_each(|axis| basis.extend(new_direction(&basis, Vector3::ith(axis, 1.0))));

    let (mut axes, mut places) = (Matrix3::zeros(), Vec::new());
    for direction in basis {
        let open =
            Vector3::from_fn(|i, _| if places.contains(&i) { -1.0 } else { direction[i].abs() });
        let place = open.imax();
        axes.set_column(place, &(direction * direction[place].signum()));
        places.push(place);
    }
    places.truncate(held);
    (axes, places)
}

/// The prescribed values, from the conditions that one case states. What is left of `all` is held
/// at zero. Fails with the DOF whose conditions contradict.
pub fn in_case(stated: &[&Condition], all: &[&Condition]) -> Result<Vector3<f64>, Dof> {
    let (mut basis, mut values) = (Vec::new(), Vector3::zeros());
    for (position, condition) in stated.iter().chain(all).enumerate() {
        let is_stated = position < stated.len();
        let missing = f64::from(is_stated) * condition.value - condition.row.dot(&values);
        if let Some(direction) = new_direction(&basis, condition.row) {
            values += direction * (missing / condition.row.dot(&direction));
            basis.push(direction);
        } else if is_stated && missing.abs() > DEPENDENT * values.amax() {
            return Err(condition.dof);
        }
    }
    Ok(values)
}
