//! The four-node element of Pian and Sumihara (1984). It assumes the stresses inside, σ = P·β, and
//! bilinear displacements. Three of the five β are constant stresses and two are pure bending.
//!
//! ```text
//!     H = ∫ Pᵀ C⁻¹ P dA        G = ∫ Pᵀ B dA        β = H⁻¹ G·u        k = t · Gᵀ H⁻¹ G
//! ```

use nalgebra::{DMatrix, DVector, Matrix2, Matrix3x5, Matrix5, SMatrix, Vector3, matrix};

use super::cell::Natural;
use super::wall::{Wall, strain_block};

type Coupling = SMatrix<f64, 5, 8>;

pub struct AssumedStresses {
    /// The directions of ξ and of η at the centre, as rows.
    axes: Matrix2<f64>,
    /// t·G.
    forces: Coupling,
    /// H⁻¹ G.
    parameters: Coupling,
}

fn axes(wall: &Wall) -> Matrix2<f64> {
    let mut axes = wall.geometry.jacobian([0.0; 2]);
    axes.row_iter_mut().for_each(|mut row| row /= row.norm());
    axes
}

/// P. Each bending stress acts along one natural axis and grows along the other.
fn modes(axes: &Matrix2<f64>, [xi, eta]: Natural) -> Matrix3x5<f64> {
    let (a, b, c, d) = (axes.m11, axes.m12, axes.m21, axes.m22);
    matrix![
        1.0, 0.0, 0.0, a * a * eta, c * c * xi;
        0.0, 1.0, 0.0, b * b * eta, d * d * xi;
        0.0, 0.0, 1.0, a * b * eta, c * d * xi
    ]
}

impl AssumedStresses {
    pub fn new(wall: &Wall) -> Self {
        let (h, g) = Self::integrals(wall);
        // H is positive definite unless its numbers overflow, which the analysis then refuses.
        let parameters = h.cholesky().map_or(g * f64::NAN, |factor| factor.solve(&g));
        Self { axes: axes(wall), forces: g * wall.thickness, parameters }
    }

    /// H and G.
    pub fn integrals(wall: &Wall) -> (Matrix5<f64>, Coupling) {
        let axes = axes(wall);
        let (mut h, mut g) = (Matrix5::zeros(), Coupling::zeros());
        for (at, weight) in wall.geometry.cell.gauss_points(2) {
            let (map, p) = (wall.geometry.at(at), modes(&axes, at));
            let weighted = p.transpose() * (map.area * weight);
            h += weighted * wall.material.compliance() * p;
            for node in 0..4 {
                let mut block = g.fixed_columns_mut::<2>(2 * node);
                block += weighted * strain_block(map.shapes[node]);
            }
        }
        (h, g)
    }

    pub fn stiffness(&self) -> DMatrix<f64> {
        DMatrix::from_column_slice(8, 8, self.forces.tr_mul(&self.parameters).as_slice())
    }

    pub fn at(&self, at: Natural, u: &DVector<f64>) -> Vector3<f64> {
        modes(&self.axes, at) * (self.parameters * u.fixed_rows::<8>(0))
    }
}
