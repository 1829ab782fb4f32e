//! Loads on surfaces. Each element takes the part that lies in it.

use super::placing::Placed;
use crate::basics::geometry::PlanePoint;
use crate::basics::{Dof, Point};
use crate::diagnostic::{Cause, Diagnostic};
use crate::element::{ElementLoad, Surface};
use crate::mesh::Mesh;
use crate::mesh::areas::{Crossing, gaps};
use crate::mesh::cover::{Cover, HalfSpace};
use crate::model::Pressure;

pub struct AreaPlacer<'a> {
    pub mesh: &'a Mesh,
    pub path: &'a str,
    pub placed: &'a mut Vec<Placed>,
}

fn components(vector: Point) -> [(Dof, f64); 3] {
    [Dof::Ux, Dof::Uy, Dof::Uz].map(|dof| (dof, vector[dof.axis()]))
}

fn uniform(dof: Dof, value: f64) -> ElementLoad {
    ElementLoad::Area { dof, value, gradient: PlanePoint::zeros() }
}

impl AreaPlacer<'_> {
    fn has(&self, element: usize, dof: Dof) -> bool {
        self.mesh.elements[element].kind.dofs.contains(&dof)
    }

    /// `load` makes a load of each of the forces that is not zero. One that the element cannot carry is
    /// left to another surface at the `offset` from its first node, as from a wall to a plate.
    fn put(
        &mut self,
        (element, offset): (usize, PlanePoint),
        forces: &[(Dof, f64)],
        load: impl Fn(Dof, f64) -> ElementLoad,
    ) -> Result<(), Diagnostic> {
        for &(dof, force) in forces.iter().filter(|component| component.1 != 0.0) {
            let others = || self.mesh.surfaces_at(&self.mesh.point_of(element, &offset));
            if self.has(element, dof) {
                self.placed.push(Placed::Inside(element, load(dof, force)));
            } else if !others().iter().any(|other| self.has(other.0, dof)) {
                return Err(self.missing(element, dof));
            }
        }
        Ok(())
    }

    fn missing(&self, element: usize, dof: Dof) -> Diagnostic {
        let cause = Cause::LoadOnMissingDof { path: self.path.to_owned(), dof };
        cause.at_element(&self.mesh.elements[element].id)
    }

    /// The element, with the offset of its centre.
    fn centre_of(&self, element: usize) -> (usize, PlanePoint) {
        let geometry = self.mesh.elements[element].surface().map(Surface::geometry);
        let centre =
            geometry.map(|geometry| geometry.point(geometry.cell.centre()) - geometry.points[0]);
        (element, centre.unwrap_or_default())
    }

    /// Says whether surfaces took it. One that they cannot take is left to a member there.
    pub fn at_point(&mut self, point: &Point, forces: &[(Dof, f64)]) -> Result<bool, Diagnostic> {
        let (surfaces, mut placed) = (self.mesh.surfaces_at(point), Vec::new());
        let Some(&(first, _)) = surfaces.first() else { return Ok(false) };
        for &(dof, force) in forces.iter().filter(|component| component.1 != 0.0) {
            match surfaces.iter().find(|surface| self.has(surface.0, dof)) {
                Some(&(element, at)) => {
                    placed.push(Placed::Inside(
                        element,
                        ElementLoad::PointOnSurface { dof, at, force },
                    ));
                }
                None if self.mesh.members_at(point).is_empty() => {
                    return Err(self.missing(first, dof));
                }
                None => return Ok(false),
            }
        }
        self.placed.extend(placed);
        Ok(true)
    }

    /// Gives the parts of the line that lie on no surface, as fractions of its length.
    pub fn on_line(
        &mut self,
        line: &[Point; 2],
        [start, end]: &[Point; 2],
    ) -> Result<Vec<[f64; 2]>, Diagnostic> {
        let crossings = self.mesh.crossings(line);
        for &Crossing { element, range, portion } in &crossings {
            let Some(surface) = self.mesh.elements[element].surface() else { continue };
            let [from, to] =
                line.map(|point| surface.flatten(&point) - surface.geometry().points[0]);
            let ends = range.map(|along| from.lerp(&to, along));
            let values = range.map(|along| start.lerp(end, along) * portion);
            let sizes = components(values[0].abs() + values[1].abs());
            self.put((element, ends[0].lerp(&ends[1], 0.5)), &sizes, |dof, _| {
                ElementLoad::Strip { dof, ends, values: values.map(|value| value[dof.axis()]) }
            })?;
        }
        Ok(gaps(&crossings))
    }

    /// Says whether any surface lies where it acts.
    pub fn pressure(
        &mut self,
        pressure: &Pressure,
        within: Option<&[Point; 2]>,
    ) -> Result<bool, Diagnostic> {
        let (mesh, mut is_carried) = (self.mesh, false);
        let mut scope = mesh.scope(within, self.path)?;
        scope.bounds.extend(pressure.between().into_iter().flat_map(HalfSpace::between));
        let [start, end] = pressure.values();
        let sizes = components(start.abs() + end.abs());
        for element in scope.elements {
            let at = |offset: PlanePoint, dof: Dof| {
                pressure.at(&mesh.point_of(element, &offset))[dof.axis()]
            };
            let Cover::Part(triangles) = mesh.cover(element, &scope.bounds) else {
                let step =
                    mesh.elements[element].surface().map_or(1.0, |own| own.geometry().extent());
                self.put(self.centre_of(element), &sizes, |dof, _| {
                    let value = at(PlanePoint::zeros(), dof);
                    let slope = |axis, _| (at(PlanePoint::ith(axis, step), dof) - value) / step;
                    ElementLoad::Area { dof, value, gradient: PlanePoint::from_fn(slope) }
                })?;
                is_carried = true;
                continue;
            };
            for corners in triangles {
                let values = |dof| corners.map(|corner| at(corner, dof));
                let load = |dof, _| ElementLoad::Triangle { dof, corners, values: values(dof) };
                self.put((element, corners.iter().sum::<PlanePoint>() / 3.0), &sizes, load)?;
                is_carried = true;
            }
        }
        Ok(is_carried)
    }

    /// Says whether any surface has mass.
    pub fn gravity(&mut self, acceleration: &Point) -> Result<bool, Diagnostic> {
        let mut is_carried = false;
        for (element, surface) in self.mesh.surfaces() {
            let Some(mass) = surface.mass_per_area() else { continue };
            self.put(self.centre_of(element), &components(acceleration * mass), uniform)?;
            is_carried = true;
        }
        Ok(is_carried)
    }
}
