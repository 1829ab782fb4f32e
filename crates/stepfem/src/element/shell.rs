//! A flat element in space, for folded plates: a wall and a plate in one, turned into place by T.
//!
//! ```text
//!     u v: wall (quad4-hybrid)        w φx φy: plate (plate-mitc4)        φz: neither
//! ```
//!
//! Where all elements at a node lie in one plane, nothing resists the drilling rotation φz. So a weak
//! spring ties it to the rotation ω = (v,x − u,y)/2 of the wall, which a rigid motion leaves unstrained.

use nalgebra::{DMatrix, DVector, Matrix3};

use super::Theory;
use super::cell::{Cell, Natural};
use super::isoparametric::IsoparametricMap;
use super::plane::Plane;
use super::plate::Plate;
use super::plate::mindlin::Bilinear;
use super::section::Property;
use super::wall::Wall;
use super::{
    Element, ElementData, ElementLoad, ElementResults, ElementType, Member, Surface, surface,
};
use crate::basics::Dof;
use crate::diagnostic::Cause;

pub const TYPE: ElementType = ElementType {
    own_section_keys: &[Property::new("drilling", 0, 0)],
    ..ElementType::new("shell4", Theory::Shell, &Dof::SPATIAL, build).on(Cell::Quad4)
};

/// The spring at each corner, as a fraction of the plate's rigidity D. Far less lets a faceted
/// shell kink, and far more stiffens its folds.
const USUAL_DRILLING: f64 = 0.1;

/// Places among the 24 local DOFs.
const OF_WALL: [usize; 8] = [0, 1, 6, 7, 12, 13, 18, 19];
const OF_PLATE: [usize; 12] = [2, 3, 4, 8, 9, 10, 14, 15, 16, 20, 21, 22];

struct Shell {
    plane: Plane,
    /// How far each node of a slightly warped element lies above the plane.
    heights: [f64; 4],
    wall: Wall,
    plate: Plate<Bilinear<true>>,
    drilling: f64,
}

fn build(data: &ElementData) -> Result<Box<dyn Element>, Cause> {
    let (plane, section) = (Plane::through(data.points)?, data.section);
    let local: [_; 4] = std::array::from_fn(|node| plane.to_local(&data.points[node]));
    let flat = ElementData { points: &local.map(|point| point.xy().push(0.0)), ..*data };
    let plate = Plate::new(Cell::Quad4, &flat)?;
    Ok(Box::new(Shell {
        wall: Wall::new(IsoparametricMap::new(Cell::Quad4, &flat)?, section, true)?,
        drilling: section.not_negative("drilling")?.unwrap_or(USUAL_DRILLING)
            * plate.rigidities().m11,
        heights: local.map(|point| point.z),
        plate,
        plane,
    }))
}

/// A vector of the wall or the plate, in its places among the 24.
fn placed(places: &[usize], part: &DVector<f64>) -> DVector<f64> {
    let mut whole = DVector::zeros(24);
    places.iter().zip(part).for_each(|(&place, value)| whole[place] = *value);
    whole
}

fn add_block(whole: &mut DMatrix<f64>, places: &[usize], part: &DMatrix<f64>) {
    for (i, j) in (0..places.len()).flat_map(|i| (0..places.len()).map(move |j| (i, j))) {
        whole[(places[i], places[j])] += part[(i, j)];
    }
}

impl Shell {
    /// A rigid arm leads from a node down to the plane.
    fn arm(&self, node: usize) -> Matrix3<f64> {
        Matrix3::new(0.0, -1.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0)
            * self.heights[node]
            * self.plane.axes
    }

    /// Tᵀ times a local vector.
    fn to_global(&self, mut vector: DVector<f64>) -> DVector<f64> {
        for node in 0..4 {
            let [force, moment] =
                [0, 3].map(|first| vector.fixed_rows::<3>(6 * node + first).into_owned());
            vector.fixed_rows_mut::<3>(6 * node).copy_from(&self.plane.axes.tr_mul(&force));
            let moment = self.plane.axes.tr_mul(&moment) + self.arm(node).tr_mul(&force);
            vector.fixed_rows_mut::<3>(6 * node + 3).copy_from(&moment);
        }
        vector
    }

    /// φz − ω at each corner.
    fn drills(&self) -> [DVector<f64>; 4] {
        let shapes = self.wall.geometry.at([0.0; 2]).shapes;
        let spin = DVector::from_fn(8, |i, _| [-shapes[i / 2][2], shapes[i / 2][1]][i % 2] / 2.0);
        std::array::from_fn(|node| {
            let mut row = -placed(&OF_WALL, &spin);
            row[6 * node + 5] = 1.0;
            row
        })
    }
}

impl Element for Shell {
    fn local_stiffness(&self) -> DMatrix<f64> {
        let mut k = DMatrix::zeros(24, 24);
        add_block(&mut k, &OF_WALL, &self.wall.stiffness());
        add_block(&mut k, &OF_PLATE, &self.plate.stiffness());
        self.drills().iter().for_each(|row| k.ger(self.drilling, row, row, 1.0));
        k
    }

    fn transformation(&self) -> DMatrix<f64> {
        let mut t = DMatrix::zeros(24, 24);
        (0..8).for_each(|i| t.fixed_view_mut::<3, 3>(3 * i, 3 * i).copy_from(&self.plane.axes));
        (0..4).for_each(|node| {
            t.fixed_view_mut::<3, 3>(6 * node, 6 * node + 3).copy_from(&self.arm(node));
        });
        t
    }

    fn flexure(&self) -> Option<[f64; 2]> {
        self.plate.flexure()
    }

    fn bedding_stiffness(&self) -> Option<DMatrix<f64>> {
        let bedding = self.plate.bedding_stiffness()?;
        let (mut k, t) = (DMatrix::zeros(24, 24), self.transformation());
        add_block(&mut k, &OF_PLATE, &bedding);
        Some(t.tr_mul(&k) * t)
    }

    fn deformations(&self, size: f64) -> Vec<DVector<f64>> {
        let stretched = self.wall.deformations(size).into_iter().map(|row| placed(&OF_WALL, &row));
        let bent = self.plate.deformations(size).into_iter().map(|row| placed(&OF_PLATE, &row));
        let drilled = self.drills().into_iter().filter(|_| self.drilling > 0.0);
        let rows =
            stretched.chain(bent).chain(drilled.map(|row| row * self.wall.geometry.extent()));
        rows.map(|row| self.to_global(row)).collect()
    }

    fn thermal_forces(&self, rise: f64) -> Result<DVector<f64>, Cause> {
        Ok(self.to_global(placed(&OF_WALL, &self.wall.thermal_forces(rise)?)))
    }

    fn gradient_forces(&self, difference: f64) -> Result<DVector<f64>, Cause> {
        Ok(self.to_global(placed(&OF_PLATE, &self.plate.gradient_forces(difference)?)))
    }

    fn section_force_matrix(&self) -> DMatrix<f64> {
        surface::central_stress_matrix(self, 24)
    }

    fn fixed_end_forces(&self, loads: &[ElementLoad]) -> DVector<f64> {
        surface::central_stresses(self, &DVector::zeros(24), loads)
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
        self.plate.properties()
    }
}

impl Surface for Shell {
    fn geometry(&self) -> &IsoparametricMap {
        &self.wall.geometry
    }

    fn plane(&self) -> Option<&Plane> {
        Some(&self.plane)
    }

    fn thickness(&self) -> f64 {
        self.wall.thickness
    }

    fn shape(&self, at: Natural, dof: Dof) -> Option<DVector<f64>> {
        let first = 3 * Dof::SPATIAL.contains(&dof).then_some(usize::from(dof.is_rotation()))?;
        let (mut local, direction) = (DVector::zeros(24), self.plane.axes.column(dof.axis()));
        for (node, [shape, ..]) in Cell::Quad4.shapes(at).into_iter().take(4).enumerate() {
            local.fixed_rows_mut::<3>(6 * node + first).copy_from(&(direction * shape));
        }
        Some(self.to_global(local))
    }

    fn mass_per_area(&self) -> Option<f64> {
        self.wall.mass_per_area()
    }

    fn stress_names(&self) -> &'static [&'static str] {
        let all = &["mxx", "myy", "mxy", "vx", "vy", "sxx", "syy", "sxy", "pressure"];
        &all[..3 + self.plate.stress_names().len()]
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
        let local = self.transformation() * u;
        let mut stresses = self
            .plate
            .stresses(places, &local.select_rows(&OF_PLATE), loads)
            .insert_rows(5, 3, 0.0);
        stresses.rows_mut(5, 3).copy_from(&self.wall.stresses(
            places,
            &local.select_rows(&OF_WALL),
            loads,
        ));
        stresses
    }

    fn energy(&self, stresses: &[f64]) -> f64 {
        self.plate.energy(stresses) + self.wall.energy(&stresses[5..])
    }

    fn gauss_order(&self) -> usize {
        2
    }
}
