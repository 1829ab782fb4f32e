//! Plates in the x-y plane. The types differ only in their shape functions.
//!
//! ```text
//!     κ = (w,xx  w,yy  2·w,xy)        m = D·κ        k = ∫ Bᵀ D B dA + ∫ B_sᵀ S B_s dA + ∫ Nᵀ c N dA
//! ```
//!
//! Moments are positive where they stretch the −z face, and v_x = m_xx,x + m_xy,y as in a beam.

pub mod bfs;
pub mod hybrid;
pub mod mindlin;
pub mod quintic;

use std::sync::Arc;

use nalgebra::{DMatrix, DVector, Matrix3, Vector2, Vector3};

use super::Theory;
use super::cell::{Cell, Natural};
use super::elasticity::Elasticity;
use super::element_type::Build;
use super::isoparametric::{IsoparametricMap, edge_normal};
use super::{
    Element, ElementData, ElementLoad, ElementResults, ElementType, Member, Section, Surface,
    surface,
};
use crate::basics::Dof;
use crate::diagnostic::Cause;

const SHEAR_FACTOR: f64 = 5.0 / 6.0;

/// What a unit value of one DOF causes at one place: its entry of N, and its columns of B and B_s.
#[derive(Clone, Copy, Default)]
pub struct ShapeValues {
    pub deflection: f64,
    /// Of the cross-sections, as ∂w/∂x and ∂w/∂y would be without shear.
    pub slopes: Vector2<f64>,
    pub curvatures: Vector3<f64>,
    /// With shear strains, those. Without, the gradient of w,xx + w,yy.
    pub shear: Vector2<f64>,
}

pub trait ShapeFunctions {
    /// Those of one node.
    const DOFS: &'static [Dof];
    const EDGE_DOFS: &'static [Dof] = &[];
    const HAS_SHEAR_STRAIN: bool;
    /// Points in each direction for the curvatures, and for the product of two deflections.
    const GAUSS_ORDER: usize;
    const PRODUCT_ORDER: usize = Self::GAUSS_ORDER;

    fn new(geometry: &IsoparametricMap, poisson: f64) -> Self;

    /// One for each DOF of the element.
    fn at(&self, geometry: &IsoparametricMap, at: Natural) -> Vec<ShapeValues>;
}

pub struct Plate<Shapes> {
    geometry: IsoparametricMap,
    material: Elasticity,
    thickness: f64,

    /// The Winkler modulus, or zero.
    bedding: f64,
    /// For ρ and α, which few models need.
    section: Arc<Section>,
    shapes: Shapes,
}

impl<Shapes: ShapeFunctions + 'static> Plate<Shapes> {
    const fn kind(name: &'static str, cell: Cell) -> ElementType {
        let theory =
            if Shapes::HAS_SHEAR_STRAIN { Theory::MindlinPlate } else { Theory::KirchhoffPlate };
        let build: Build = |data| {
            let cell = if data.points.len() == 3 { Cell::Tri3 } else { Cell::Quad4 };
            Ok(Box::new(Self::new(cell, data)?))
        };
        ElementType {
            edge_dofs: Shapes::EDGE_DOFS,
            ..ElementType::new(name, theory, Shapes::DOFS, build).on(cell)
        }
    }
}

impl<Shapes: ShapeFunctions> Plate<Shapes> {
    pub fn new(cell: Cell, data: &ElementData) -> Result<Self, Cause> {
        let section = data.section;
        let (geometry, material) =
            (IsoparametricMap::new(cell, data)?, Elasticity::plane_stress(section)?);
        let thickness = section.positive("t")?;
        section.not_negative("rho")?;
        Ok(Self {
            shapes: Shapes::new(&geometry, material.poisson),
            geometry,
            material,
            thickness,
            bedding: section.not_negative("bedding")?.unwrap_or(0.0),
            section: section.clone(),
        })
    }

    fn size(&self) -> usize {
        (Shapes::DOFS.len() + Shapes::EDGE_DOFS.len()) * self.geometry.points.len()
    }

    /// The matrix D. Its first entry is the plate's rigidity Et³/(12(1 − ν²)).
    pub fn rigidities(&self) -> Matrix3<f64> {
        self.material.matrix() * (self.thickness.powi(3) / 12.0)
    }

    /// S.
    fn shear_rigidity(&self) -> f64 {
        SHEAR_FACTOR * self.thickness * self.material.matrix().m33
    }

    /// ∫ of a symmetric product of two DOFs' shapes, for each pair.
    fn integral<Left>(
        &self,
        left: impl Fn(&ShapeValues) -> Left,
        product: impl Fn(&Left, &ShapeValues) -> f64,
    ) -> DMatrix<f64> {
        let mut sum = DMatrix::zeros(self.size(), self.size());
        let order = if self.bedding > 0.0 { Shapes::PRODUCT_ORDER } else { Shapes::GAUSS_ORDER };
        for (at, area) in self.geometry.integration_points(order) {
            let shapes = self.shapes.at(&self.geometry, at);
            for (j, mut column) in sum.column_iter_mut().enumerate() {
                let own = left(&shapes[j]);
                column
                    .iter_mut()
                    .zip(&shapes[..=j])
                    .for_each(|(entry, other)| *entry += area * product(&own, other));
            }
        }
        sum.fill_lower_triangle_with_upper_triangle();
        sum
    }

    /// κ₀, with which it would curve if nothing held it.
    fn free_curvatures(&self, difference: f64) -> Result<Vector3<f64>, Cause> {
        Ok(Vector3::new(1.0, 1.0, 0.0)
            * (self.section.required("alpha")? * difference / self.thickness))
    }

    /// A row that takes the given multiples of some nodes' DOFs.
    fn row(&self, terms: &[(usize, Dof, f64)]) -> DVector<f64> {
        let mut row = DVector::zeros(self.size());
        for &(node, dof, factor) in terms {
            let position = Shapes::DOFS.iter().position(|&own| own == dof);
            position
                .into_iter()
                .for_each(|position| row[node * Shapes::DOFS.len() + position] += factor);
        }
        row
    }
}

impl<Shapes: ShapeFunctions> Element for Plate<Shapes> {
    /// kᵢⱼ = ∫ Bᵢᵀ D Bⱼ + S·B_sᵢᵀ B_sⱼ + c·Nᵢ Nⱼ dA.
    fn local_stiffness(&self) -> DMatrix<f64> {
        let (d, s) =
            (self.rigidities(), f64::from(Shapes::HAS_SHEAR_STRAIN) * self.shear_rigidity());
        self.integral(
            |shape| (d * shape.curvatures, s * shape.shear, self.bedding * shape.deflection),
            |(m, v, p), shape| {
                m.dot(&shape.curvatures) + v.dot(&shape.shear) + p * shape.deflection
            },
        )
    }

    fn transformation(&self) -> DMatrix<f64> {
        DMatrix::identity(self.size(), self.size())
    }

    fn stiffness(&self) -> DMatrix<f64> {
        self.local_stiffness()
    }

    fn flexure(&self) -> Option<[f64; 2]> {
        Some([self.rigidities().m11, self.bedding])
    }

    fn bedding_stiffness(&self) -> Option<DMatrix<f64>> {
        (self.bedding > 0.0).then(|| {
            self.integral(|shape| self.bedding * shape.deflection, |p, shape| p * shape.deflection)
        })
    }

    /// Each edge deforms like a beam that can also be twisted.
    fn deformations(&self, size: f64) -> Vec<DVector<f64>> {
        let mut rows = Vec::new();
        for [i, j] in self.geometry.cell.edges().map(|edge| edge.ends) {
            let half = (self.geometry.points[j] - self.geometry.points[i]) / 2.0;
            let rise = |node| [(node, Dof::Rx, half.y), (node, Dof::Ry, -half.x)];
            rows.push(
                self.row(&[rise(i), rise(j), [(i, Dof::Uz, 1.0), (j, Dof::Uz, -1.0)]].concat()),
            );
            rows.extend([Dof::Rx, Dof::Ry].map(|dof| self.row(&[(i, dof, size), (j, dof, -size)])));
            let curvatures = Shapes::DOFS.iter().filter(|dof| dof.is_curvature());
            rows.extend(curvatures.map(|&dof| self.row(&[(i, dof, size * half.norm())])));
            if !Shapes::EDGE_DOFS.is_empty() {
                let across = edge_normal(self.geometry.points[i], self.geometry.points[j]) * size;
                rows.push(self.row(&[(i, Dof::Rx, -across.y), (i, Dof::Ry, across.x)]));
                let last = rows.len() - 1;
                rows[last][Shapes::DOFS.len() * self.geometry.points.len() + i] = size;
            }
            rows.extend((self.bedding > 0.0).then(|| self.row(&[(i, Dof::Uz, 1.0)])));
        }
        rows
    }

    fn gradient_forces(&self, difference: f64) -> Result<DVector<f64>, Cause> {
        let moments = self.rigidities() * self.free_curvatures(difference)?;
        let mut forces = DVector::zeros(self.size());
        for (at, area) in self.geometry.integration_points(Shapes::GAUSS_ORDER) {
            let shapes = self.shapes.at(&self.geometry, at);
            forces
                .iter_mut()
                .zip(shapes)
                .for_each(|(force, shape)| *force += area * moments.dot(&shape.curvatures));
        }
        Ok(forces)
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
        let rigidity = self.rigidities().m11;
        let own =
            [("D", rigidity), ("stiffness", rigidity), ("shearRigidity", self.shear_rigidity())];
        surface::properties(self, self.material).into_iter().chain(own).collect()
    }
}

impl<Shapes: ShapeFunctions> Surface for Plate<Shapes> {
    fn geometry(&self) -> &IsoparametricMap {
        &self.geometry
    }

    fn thickness(&self) -> f64 {
        self.thickness
    }

    fn shape(&self, at: Natural, dof: Dof) -> Option<DVector<f64>> {
        let part: fn(&ShapeValues) -> f64 = match dof {
            Dof::Uz => |shape| shape.deflection,
            Dof::Rx => |shape| shape.slopes.y,
            Dof::Ry => |shape| -shape.slopes.x,
            _ => return None,
        };
        Some(DVector::from_iterator(
            self.size(),
            self.shapes.at(&self.geometry, at).iter().map(part),
        ))
    }

    fn mass_per_area(&self) -> Option<f64> {
        self.section.optional("rho").map(|density| density * self.thickness)
    }

    fn stress_names(&self) -> &'static [&'static str] {
        &["mxx", "myy", "mxy", "vx", "vy", "pressure"][..5 + usize::from(self.bedding > 0.0)]
    }

    fn principal_names(&self) -> [&'static str; 2] {
        surface::PRINCIPAL_MOMENTS
    }

    fn stresses(
        &self,
        places: &[Natural],
        u: &DVector<f64>,
        loads: &[ElementLoad],
    ) -> DMatrix<f64> {
        let d = self.rigidities();
        let to_shear_force = if Shapes::HAS_SHEAR_STRAIN { -self.shear_rigidity() } else { d.m11 };
        let free = match ElementLoad::temperatures(loads).1 {
            0.0 => Vector3::zeros(),
            difference => self.free_curvatures(difference).unwrap_or_default(),
        };
        let mut stresses = DMatrix::zeros(self.stress_names().len(), places.len());
        for (mut column, &at) in stresses.column_iter_mut().zip(places) {
            let (mut curvatures, mut shear, mut deflection) = (-free, Vector2::zeros(), 0.0);
            for (shape, &value) in self.shapes.at(&self.geometry, at).iter().zip(u) {
                curvatures += shape.curvatures * value;
                shear += shape.shear * value;
                deflection += shape.deflection * value;
            }
            let (m, v) = (d * curvatures, shear * to_shear_force);
            let values = [m.x, m.y, m.z, v.x, v.y, -self.bedding * deflection];
            column.iter_mut().zip(values).for_each(|(entry, value)| *entry = value);
        }
        stresses
    }

    fn has_edge_forces(&self) -> bool {
        !Shapes::HAS_SHEAR_STRAIN
    }

    fn energy(&self, moments: &[f64]) -> f64 {
        self.material.energy(moments) * 12.0 / self.thickness.powi(3)
    }

    fn gauss_order(&self) -> usize {
        Shapes::GAUSS_ORDER
    }

    fn product_order(&self) -> usize {
        Shapes::PRODUCT_ORDER
    }
}
