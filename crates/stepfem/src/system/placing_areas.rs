//! Loads on surfaces. What covers only part of an element is placed point by point.

use super::placing::Placed;
use crate::diagnosis::{Cause, Diagnostic};
use crate::dof::Dof;
use crate::element::ElementLoad;
use crate::element::cell::Natural;
use crate::mesh::Mesh;
use crate::mesh::areas::{Cover, cover, gaps};
use crate::model::Point;

pub struct AreaPlacer<'a> {
    pub mesh: &'a Mesh,
    pub path: &'a str,
    pub placed: &'a mut Vec<Placed>,
}

fn components(vector: Point) -> [(Dof, f64); 3] {
    [Dof::Ux, Dof::Uy, Dof::Uz].map(|dof| (dof, vector[dof.axis()]))
}

impl AreaPlacer<'_> {
    fn can_carry(&self, element: usize, forces: &[(Dof, f64)]) -> Result<(), Diagnostic> {
        let element = &self.mesh.elements[element];
        match forces.iter().find(|(dof, force)| *force != 0.0 && !element.kind.dofs.contains(dof)) {
            Some(&(dof, _)) => {
                Err(Cause::LoadOnMissingDof { path: self.path.to_owned(), dof }
                    .at_element(&element.id))
            }
            None => Ok(()),
        }
    }

    /// Over the whole element, unless it acts `at` one place.
    fn put(
        &mut self,
        element: usize,
        at: Option<Natural>,
        forces: &[(Dof, f64)],
    ) -> Result<(), Diagnostic> {
        self.can_carry(element, forces)?;
        for &(dof, force) in forces.iter().filter(|component| component.1 != 0.0) {
            let whole = ElementLoad::Area { dof, value: force };
            let load = at.map_or(whole, |at| ElementLoad::Spot { dof, at, force });
            self.placed.push(Placed::Inside(element, load));
        }
        Ok(())
    }

    /// Says whether a surface took it. One that it cannot take is left to a member there.
    pub fn at_point(&mut self, point: &Point, forces: &[(Dof, f64)]) -> Result<bool, Diagnostic> {
        let Some(&(element, at)) = self.mesh.surfaces_at(point).first() else { return Ok(false) };
        if self.can_carry(element, forces).is_err() && !self.mesh.members_at(point).is_empty() {
            return Ok(false);
        }
        self.put(element, Some(at), forces).map(|()| true)
    }

    /// Gives the parts of the line that lie on no surface, as shares of its length.
    pub fn on_line(
        &mut self,
        line: &[Point; 2],
        [start, end]: &[Point; 2],
    ) -> Result<Vec<[f64; 2]>, Diagnostic> {
        let crossings = self.mesh.crossings(line);
        for point in self.mesh.line_points(line, &crossings) {
            self.put(
                point.element,
                Some(point.at),
                &components(start.lerp(end, point.along) * point.length),
            )?;
        }
        Ok(gaps(&crossings))
    }

    /// Says whether any surface lies within the rectangle.
    pub fn pressure(
        &mut self,
        pressure: &Point,
        within: Option<&[Point; 2]>,
    ) -> Result<bool, Diagnostic> {
        let (mut is_carried, within) = (false, within.map(|corners| self.mesh.loaded_box(corners)));
        for (element, surface) in self.mesh.surfaces() {
            let covered = within.map(|corners| cover(surface, corners, self.mesh.tolerance()));
            let parts = match covered {
                None | Some(Cover::Whole) => vec![(None, 1.0)],
                Some(Cover::Part(points)) => {
                    points.into_iter().map(|(at, area)| (Some(at), area)).collect()
                }
            };
            for (at, area) in parts {
                self.put(element, at, &components(pressure * area))?;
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
            self.put(element, None, &components(acceleration * mass))?;
            is_carried = true;
        }
        Ok(is_carried)
    }
}
