//! Supports on the three curvatures of a node. A skew edge holds a mix of them.

use nalgebra::{Matrix3, Vector3, vector};

use super::supports::turned_axes;
use crate::dof::Dof;

/// What is left of a row, relative to its length, when it only repeats others.
const DEPENDENT: f64 = 1e-9;

/// The node's twist, wxx and wyy times `row` are `value`.
pub struct Condition<'a> {
    pub dof: Dof,
    pub row: Vector3<f64>,
    pub value: f64,
    pub case: &'a str,
}

/// A curvature along turned axes, in terms of the global three.
pub fn turned_row(dof: Dof, degrees: f64) -> Vector3<f64> {
    let axes = turned_axes(degrees);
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
/// curvature that it resembles, so an edge along x or y turns nothing.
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

/// The prescribed curvatures. What has no value in this case is held at zero. Fails with the DOF
/// whose conditions contradict.
pub fn in_case(conditions: &[Condition], case: &str) -> Result<Vector3<f64>, Dof> {
    let (stated, others): (Vec<_>, Vec<_>) = conditions.iter().partition(|own| own.case == case);
    let (mut basis, mut curvatures) = (Vec::new(), Vector3::zeros());
    for condition in stated.into_iter().chain(others) {
        let is_stated = condition.case == case;
        let missing = f64::from(is_stated) * condition.value - condition.row.dot(&curvatures);
        if let Some(direction) = new_direction(&basis, condition.row) {
            curvatures += direction * (missing / condition.row.dot(&direction));
            basis.push(direction);
        } else if is_stated && missing.abs() > DEPENDENT * curvatures.amax() {
            return Err(condition.dof);
        }
    }
    Ok(curvatures)
}
