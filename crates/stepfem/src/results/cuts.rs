//! Stresses along a straight cut, and their integrals.
//!
//! The cut is the cross-section of a member whose local y runs from the first point to the second.
//! N, V and M then have that member's signs.

use indexmap::IndexMap;
use nalgebra::{matrix, vector};

use super::Components;
use super::stresses::{Averaged, Stressed};
use crate::diagnosis::Cause;
use crate::element::{between, gauss};
use crate::mesh::areas::Crossing;
use crate::model::{NamedCut, Point};

/// Each crossing is searched for changes of sign in this many parts.
const PARTS: usize = 4;
const POINTS: usize = 4;

pub struct Cut<'a> {
    stressed: Stressed<'a>,
    /// Without them, the elements' own stresses count.
    averaged: Option<&'a Averaged>,
    line: [Point; 2],
    pub crossings: Vec<Crossing>,
}

impl<'a> Cut<'a> {
    pub fn new(stressed: Stressed<'a>, averaged: Option<&'a Averaged>, line: [Point; 2]) -> Self {
        Self { stressed, averaged, line, crossings: stressed.mesh.crossings(&line) }
    }

    /// The normal stress, and the shear stress in the direction of V.
    pub fn tractions(&self, crossing: &Crossing, along: f64) -> Option<[f64; 2]> {
        let (mesh, element) = (self.stressed.mesh, crossing.element);
        let (surface, at) =
            (mesh.elements[element].surface()?, mesh.place_on(&self.line, crossing, along)?);
        let stresses = match self.averaged {
            Some(averaged) => averaged.at(element, surface, &[at]),
            None => self.stressed.own(element, surface, &[at]),
        };
        let tensor = matrix![stresses[0], stresses[2]; stresses[2], stresses[1]];
        let direction = (self.line[1] - self.line[0]).xy().normalize();
        let normal = vector![direction.y, -direction.x];
        Some([normal.dot(&(tensor * normal)), -direction.dot(&(tensor * normal))])
    }

    /// The ends of parts over which the normal stress keeps its sign.
    fn parts(&self, crossing: &Crossing) -> Vec<f64> {
        let is_tense =
            |along| self.tractions(crossing, along).is_some_and(|[normal, _]| normal > 0.0);
        let mut ends = vec![crossing.range[0]];
        for i in 1..=PARTS {
            let end = between(crossing.range, i as f64 / PARTS as f64);
            let (mut low, mut high, at_end) = (ends[ends.len() - 1], end, is_tense(end));
            if is_tense(low) != at_end {
                for _ in 0..24 {
                    let middle = (low + high) / 2.0;
                    *(if is_tense(middle) == at_end { &mut high } else { &mut low }) = middle;
                }
                ends.push(low);
            }
            ends.push(end);
        }
        ends
    }

    /// N, V, M about the centroid of what is cut, and the sum of the tensile stresses.
    pub fn integrals(&self) -> Components {
        let length = (self.line[1] - self.line[0]).norm();
        let [mut area, mut area_moment, mut n, mut v, mut moment, mut tension] = [0.0; 6];
        for crossing in &self.crossings {
            let thickness = self.stressed.mesh.elements[crossing.element]
                .surface()
                .map_or(0.0, |surface| surface.thickness());
            for part in self.parts(crossing).windows(2) {
                for (along, weight) in gauss::rule_on(POINTS, part[0], part[1]) {
                    let Some([normal, shear]) = self.tractions(crossing, along) else { continue };
                    let (y, own_area) =
                        (along * length, weight * length * crossing.share * thickness);
                    area += own_area;
                    area_moment += y * own_area;
                    n += normal * own_area;
                    v += shear * own_area;
                    moment -= y * normal * own_area;
                    tension += normal.max(0.0) * own_area;
                }
            }
        }
        let centroid = area_moment / area.max(f64::MIN_POSITIVE);
        [("N", n), ("V", v), ("M", moment + n * centroid), ("tension", tension)].into()
    }
}

/// The integrals over the model's own cuts.
pub fn read_all(
    cuts: &[NamedCut],
    stressed: Stressed,
) -> Result<IndexMap<String, Components>, Cause> {
    let mut all = IndexMap::new();
    for (position, NamedCut { name, line }) in cuts.iter().enumerate() {
        let path = format!("cuts[{position}]");
        let cut = stressed.mesh.has_surfaces().then(|| Cut::new(stressed, None, *line));
        let Some(cut) = cut.filter(|cut| !cut.crossings.is_empty()) else {
            return Err(Cause::NothingToCut { path });
        };
        if all.insert(name.clone(), cut.integrals()).is_some() {
            return Err(Cause::RepeatedKey { path: format!("{path} \"{name}\"") });
        }
    }
    Ok(all)
}
