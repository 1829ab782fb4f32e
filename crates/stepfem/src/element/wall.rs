//! The isoparametric wall elements, in plane stress or plane strain.
//!
//! ```text
//!     ε = B·u        σ = C·ε        k = ∫ Bᵀ C B t dA ≈ Σ Bᵀ C B t · |det J| · weight
//! ```

use std::sync::Arc;

use nalgebra::{DMatrix, DVector, Matrix3x2, Vector3, matrix};

use super::Theory;
use super::cell::{Cell, Natural};
use super::elasticity::Elasticity;
use super::element_type::Build;
use super::hybrid::AssumedStresses;
use super::isoparametric::IsoparametricMap;
use super::{
    Element, ElementData, ElementLoad, ElementResults, ElementType, Member, Section, Surface,
    surface,
};
use crate::basics::Dof;
use crate::diagnostic::Cause;

pub const TRI3: ElementType = kind("tri3", Cell::Tri3, |data| build(data, Cell::Tri3, false));
pub const TRI6: ElementType = kind("tri6", Cell::Tri6, |data| build(data, Cell::Tri6, false));
pub const QUAD4: ElementType = kind("quad4", Cell::Quad4, |data| build(data, Cell::Quad4, false));
pub const QUAD8: ElementType = kind("quad8", Cell::Quad8, |data| build(data, Cell::Quad8, false));
pub const HYBRID: ElementType = ElementType {
    is_hybrid: true,
    ..kind("quad4-hybrid", Cell::Quad4, |data| build(data, Cell::Quad4, true))
};

pub const TYPES: [ElementType; 5] = [TRI3, TRI6, QUAD4, HYBRID, QUAD8];

const fn kind(name: &'static str, cell: Cell, build: Build) -> ElementType {
    ElementType::new(name, Theory::PlaneElasticity, &[Dof::Ux, Dof::Uy], build).on(cell)
}

pub struct Wall {
    pub geometry: IsoparametricMap,
    pub material: Elasticity,
    pub thickness: f64,
    /// For ρ and α, which few models need.
    section: Arc<Section>,
    is_hybrid: bool,
    is_reduced: bool,
}

fn build(data: &ElementData, cell: Cell, is_hybrid: bool) -> Result<Box<dyn Element>, Cause> {
    Ok(Box::new(Wall::new(IsoparametricMap::new(cell, data)?, data.section, is_hybrid)?))
}

fn is_plane_strain(section: &Section) -> bool {
    section.word("plane") == Some("strain")
}

/// The two columns of B that belong to a node, from its N, ∂N/∂x and ∂N/∂y.
pub fn strain_block([_, d_x, d_y]: [f64; 3]) -> Matrix3x2<f64> {
    matrix![d_x, 0.0; 0.0, d_y; d_y, d_x]
}

impl Wall {
    pub fn new(
        geometry: IsoparametricMap,
        section: &Arc<Section>,
        is_hybrid: bool,
    ) -> Result<Self, Cause> {
        let material = if is_plane_strain(section) {
            Elasticity::plane_strain(section)?
        } else {
            Elasticity::plane_stress(section)?
        };

        let can_reduce = !is_hybrid && !geometry.cell.is_triangle();
        let thickness = section.positive("t")?;
        section.not_negative("rho")?;
        Ok(Self {
            material,
            thickness,
            section: section.clone(),
            is_hybrid,
            is_reduced: can_reduce && section.word("integration") == Some("reduced"),
            geometry,
        })
    }

    fn size(&self) -> usize {
        2 * self.geometry.points.len()
    }

    /// B.
    pub fn strain_matrix(&self, at: Natural) -> DMatrix<f64> {
        let shapes = self.geometry.at(at).shapes;
        DMatrix::from_fn(3, self.size(), |row, dof| strain_block(shapes[dof / 2])[(row, dof % 2)])
    }

    /// Adds one Gauss point's contribution Bᵀ·C·B · t · |det J| · weight. For speed, the product is
    /// written out in a block of 2 × 2 for each pair of nodes.
    pub fn add_contribution(&self, k: &mut DMatrix<f64>, at: Natural, weight: f64) {
        let map = self.geometry.at(at);
        let c = self.material.matrix() * (self.thickness * map.area * weight);
        let shapes = &map.shapes[..self.geometry.points.len()];
        let columns = k.as_mut_slice().chunks_exact_mut(4 * shapes.len());
        for (columns, &shape) in columns.zip(shapes) {
            let (stresses, (along_x, along_y)) =
                (c * strain_block(shape), columns.split_at_mut(2 * shapes.len()));
            for (column, stress) in [along_x, along_y].into_iter().zip(stresses.column_iter()) {
                // Bᵀ·σ, without the zeros of B.
                for (forces, [_, d_x, d_y]) in column.chunks_exact_mut(2).zip(shapes) {
                    forces[0] += d_x * stress[0] + d_y * stress[2];
                    forces[1] += d_y * stress[1] + d_x * stress[2];
                }
            }
        }
    }

    /// The displacements with which it would expand, if nothing held it.
    fn free_expansion(&self, rise: f64) -> Result<DVector<f64>, Cause> {
        // What cannot expand along z does so in the plane.
        let gain =
            if is_plane_strain(&self.section) { 1.0 + self.section.required("nu")? } else { 1.0 };
        let strain = rise * (gain * self.section.required("alpha")?);
        let points = &self.geometry.points;
        Ok(DVector::from_fn(self.size(), |dof, _| strain * (points[dof / 2] - points[0])[dof % 2]))
    }
}

impl Element for Wall {
    fn local_stiffness(&self) -> DMatrix<f64> {
        if self.is_hybrid {
            return AssumedStresses::new(self).stiffness();
        }
        let mut k = DMatrix::zeros(self.size(), self.size());
        for (at, weight) in self.geometry.cell.gauss_points(self.gauss_order()) {
            self.add_contribution(&mut k, at, weight);
        }
        k
    }

    fn transformation(&self) -> DMatrix<f64> {
        DMatrix::identity(self.size(), self.size())
    }

    fn stiffness(&self) -> DMatrix<f64> {
        self.local_stiffness()
    }

    /// How far each corner moves away from each later node. With reduced integration only the
    /// strains at the Gauss points count, so that an hourglass mode is found as a mechanism.
    fn deformations(&self, _size: f64) -> Vec<DVector<f64>> {
        let (cell, points) = (self.geometry.cell, &self.geometry.points);
        if self.is_reduced {
            let strains = cell.gauss_points(self.gauss_order()).into_iter();
            let strains = strains.map(|(at, _)| self.strain_matrix(at) * self.geometry.extent());
            return strains.flat_map(|b| (0..3).map(move |row| b.row(row).transpose())).collect();
        }
        let pairs =
            (0..cell.corner_count()).flat_map(|i| (i + 1..points.len()).map(move |j| (i, j)));
        let lengthening = |(i, j): (usize, usize)| {
            let direction = (points[j] - points[i]).normalize();
            let sign = |node: usize| f64::from(node == j) - f64::from(node == i);
            DVector::from_fn(self.size(), |dof, _| sign(dof / 2) * direction[dof % 2])
        };
        pairs.map(lengthening).collect()
    }

    fn thermal_forces(&self, rise: f64) -> Result<DVector<f64>, Cause> {
        Ok(self.stiffness() * self.free_expansion(rise)?)
    }

    fn section_force_matrix(&self) -> DMatrix<f64> {
        surface::central_stress_matrix(self, self.size())
    }

    fn fixed_end_forces(&self, loads: &[ElementLoad]) -> DVector<f64> {
        surface::central_stresses(self, &DVector::zeros(self.size()), loads)
    }

    fn results(&self, u: &DVector<f64>, loads: &[ElementLoad]) -> ElementResults {
        ElementResults::of_surface(self, u, loads)
    }

    fn member(&self) -> Option<&dyn Member> {
        None
    }

    fn surface(&self) -> Option<&dyn Surface> {
        Some(self)
    }

    fn properties(&self) -> Vec<(&'static str, f64)> {
        let stiffness = ("stiffness", self.material.modulus * self.thickness);
        surface::properties(self, self.material).into_iter().chain([stiffness]).collect()
    }
}

impl Surface for Wall {
    fn geometry(&self) -> &IsoparametricMap {
        &self.geometry
    }

    fn thickness(&self) -> f64 {
        self.thickness
    }

    fn shape(&self, at: Natural, dof: Dof) -> Option<DVector<f64>> {
        let shapes = self.geometry.cell.shapes(at);
        let entry = |i: usize, _| if i % 2 == dof.axis() { shapes[i / 2][0] } else { 0.0 };
        matches!(dof, Dof::Ux | Dof::Uy).then(|| DVector::from_fn(self.size(), entry))
    }

    fn mass_per_area(&self) -> Option<f64> {
        self.section.optional("rho").map(|density| density * self.thickness)
    }

    fn stress_names(&self) -> &'static [&'static str] {
        &["sxx", "syy", "sxy"]
    }

    fn principal_names(&self) -> [&'static str; 2] {
        surface::PRINCIPAL_STRESSES
    }

    fn stresses(
        &self,
        places: &[Natural],
        u: &DVector<f64>,
        loads: &[ElementLoad],
    ) -> DMatrix<f64> {
        let elastic = match ElementLoad::temperatures(loads).0 {
            0.0 => None,
            rise => self.free_expansion(rise).ok().map(|free| u - free),
        };
        let u = elastic.as_ref().unwrap_or(u);
        let assumed = self.is_hybrid.then(|| AssumedStresses::new(self));
        let from_strains = |at: Natural| {
            let nodes = self
                .geometry
                .at(at)
                .shapes
                .into_iter()
                .take(self.geometry.points.len())
                .enumerate();
            let strains = nodes.map(|(i, shape)| strain_block(shape) * u.fixed_rows::<2>(2 * i));
            self.material.matrix() * strains.sum::<Vector3<f64>>()
        };
        let mut stresses = DMatrix::zeros(3, places.len());
        for (column, &at) in places.iter().enumerate() {
            let own =
                assumed.as_ref().map_or_else(|| from_strains(at), |assumed| assumed.at(at, u));
            stresses.set_column(column, &own);
        }
        stresses
    }

    fn energy(&self, stresses: &[f64]) -> f64 {
        self.thickness * self.material.energy(stresses)
    }

    fn gauss_order(&self) -> usize {
        let cell = self.geometry.cell;
        cell.degree() + usize::from(!cell.is_triangle()) - usize::from(self.is_reduced)
    }
}
