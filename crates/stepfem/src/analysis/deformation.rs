//! An element's natural deformations, after Argyris: independent measures of how far it deforms,
//! whatever it does as a rigid body.

use nalgebra::{DMatrix, DVector};

use crate::basics::largest;
use crate::element::ElementLoad;
use crate::linalg::pseudo_random;
use crate::mesh::MeshElement;

/// Of a value: what is left of it when it is zero but for round-off.
const ROUND_OFF: f64 = 1e-9;

/// What must be left of a row beside the others to be taken at once. Rounded coordinates leave a little
/// of one that only repeats them, as along the straight side of a quadratic element.
const CLEARLY_NEW: f64 = 1e-4;

pub struct NaturalDeformations {
    /// Times the element's displacements, each gives one independent measure of deformation.
    rows: Vec<DVector<f64>>,
    /// For each measure, the displacements that make it 1 and the others 0.
    units: Vec<DVector<f64>>,
    pub stiffness: DMatrix<f64>,
}

impl NaturalDeformations {
    pub fn new(element: &MeshElement) -> Self {
        let extent = element.surface().map_or(1.0, |surface| surface.geometry().extent());
        let length = element.mechanics.axis().map_or(extent, |axis| axis.length);
        let (mut rows, mut units, mut bases) = (Vec::new(), Vec::new(), Vec::new());
        let all = element.mechanics.deformations(length);
        for (least, row) in [CLEARLY_NEW, ROUND_OFF]
            .into_iter()
            .flat_map(|least| all.iter().map(move |row| (least, row)))
        {
            let rest = bases
                .iter()
                .fold(row.clone(), |rest, basis: &DVector<f64>| &rest - basis * basis.dot(&rest));
            if rest.norm() > least * row.norm() && !rows.contains(row) {
                let unit = &rest / row.dot(&rest);
                units.iter_mut().for_each(|own: &mut DVector<f64>| *own -= &unit * row.dot(own));
                units.push(unit);
                rows.push(row.clone());
                bases.push(rest.normalize());
            }
        }
        Self { rows, units, stiffness: element.mechanics.stiffness() }
    }

    pub fn measure(&self, u: &DVector<f64>) -> Vec<f64> {
        self.rows.iter().map(|row| exact_dot(row, u)).collect()
    }

    /// The displacements that have these measures and no rigid motion.
    pub fn displacements(&self, measures: &[f64]) -> DVector<f64> {
        let zeros = DVector::zeros(self.stiffness.nrows());
        self.units.iter().zip(measures).fold(zeros, |sum, (unit, &measure)| sum + unit * measure)
    }

    /// Measures as large as those that the last digit of `u` leaves open. `seed` sets their signs.
    pub fn round_off(&self, u: &DVector<f64>, seed: usize) -> Vec<f64> {
        let open = |(i, row): (usize, &DVector<f64>)| {
            let terms: f64 = row.iter().zip(u).map(|(a, b)| (a * b).abs()).sum();
            (f64::EPSILON * terms).copysign(pseudo_random(seed * self.rows.len() + i))
        };
        self.rows.iter().enumerate().map(open).collect()
    }

    /// The measures with which the element follows its temperature and stays free of stress. None
    /// if its shape functions or a bedding do not let it.
    pub fn free_expansion(&self, element: &MeshElement, heat: &[ElementLoad]) -> Option<Vec<f64>> {
        let mechanics = &element.mechanics;
        let pushed: DVector<f64> =
            heat.iter().flat_map(|load| mechanics.load_vector(load)).reduce(|sum, f| sum + f)?;
        // In local axes, the round-off of a large EA stays out of the bending terms.
        let (t, k) = (mechanics.transformation(), mechanics.local_stiffness());
        let local: Vec<_> = self.units.iter().map(|unit| &t * unit).collect();
        let rows = local.iter().zip(&self.units).map(|(own, unit)| {
            let forces = &k * own;
            local.iter().map(|other| other.dot(&forces)).chain([unit.dot(&pushed)]).collect()
        });
        let measures = solve_small(rows.collect());
        let held = largest(&mechanics.fixed_end_forces(heat));
        let left = mechanics.section_forces(&self.displacements(&measures), heat);
        let is_free = left.iter().all(|force| force.abs() <= ROUND_OFF * held);
        (is_free && mechanics.bedding_stiffness().is_none()).then_some(measures)
    }
}

/// Gauss-Jordan elimination of a definite system. Each row ends with its right-hand side.
fn solve_small(mut rows: Vec<Vec<f64>>) -> Vec<f64> {
    let size = rows.len();
    for pivot in 0..size {
        let own = rows[pivot].clone();
        for (_, row) in rows.iter_mut().enumerate().filter(|(i, _)| *i != pivot) {
            let factor = row[pivot] / own[pivot];
            row.iter_mut().zip(&own).for_each(|(entry, value)| *entry -= factor * value);
        }
    }
    rows.iter().enumerate().map(|(i, row)| row[size] / row[i]).collect()
}

/// The compensated dot product of Ogita, Rump and Oishi. It carries the round-off of each product and sum along, as if with twice the digits.
fn exact_dot(a: &DVector<f64>, b: &DVector<f64>) -> f64 {
    let (mut sum, mut lost) = (0.0, 0.0);
    for (a, b) in a.iter().zip(b) {
        let product = a * b;
        let next: f64 = sum + product;
        let added = next - sum;
        lost += a.mul_add(*b, -product) + (sum - (next - added)) + (product - added);
        sum = next;
    }
    sum + lost
}
