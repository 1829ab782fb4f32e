//! Stresses along a straight cut, and their integrals.
//!
//! The cut is the cross-section of a member whose local y runs from the first point to the second.
//! N, V and M then have that member's signs. In a plate, M and V are those of a strip along that member's axis.

use indexmap::IndexMap;
use nalgebra::{Vector4, matrix, vector};

use super::Components;
use super::stresses::{Averaged, Stressed, are_moments};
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

    /// The normal stress, and the shear stress in the direction of V. Of a plate: the bending
    /// moment, the shear force, the twisting moment, and in a shell the normal force.
    pub fn tractions(&self, crossing: &Crossing, along: f64) -> Option<[f64; 4]> {
        let (mesh, element) = (self.stressed.mesh, crossing.element);
        let (surface, at) =
            (mesh.elements[element].surface()?, mesh.place_on(&self.line, crossing, along)?);
        let stresses = match self.averaged {
            Some(averaged) => averaged.at(element, surface, &[at]),
            None => self.stressed.own(element, surface, &[at]),
        };
        let direction =
            (surface.flatten(&self.line[1]) - surface.flatten(&self.line[0])).normalize();
        let normal = vector![direction.y, -direction.x];
        let resolved = |first: usize| {
            let [xx, yy, xy] = [0, 1, 2].map(|part| stresses[first + part]);
            [normal, direction].map(|way| way.dot(&(matrix![xx, xy; xy, yy] * normal)))
        };
        let ([across, along], names) = (resolved(0), surface.stress_names());
        if !are_moments(names) {
            return Some([across, -along, 0.0, 0.0]);
        }
        let in_plane = names.iter().position(|&name| name == "sxx");
        let force = in_plane.map_or(0.0, |first| resolved(first)[0] * surface.thickness());
        Some([across, normal.dot(&vector![stresses[3], stresses[4]]), along, force])
    }

    /// The ends of parts over which the normal stress keeps its sign.
    fn parts(&self, crossing: &Crossing) -> Vec<f64> {
        let is_tense =
            |along| self.tractions(crossing, along).is_some_and(|[normal, ..]| normal > 0.0);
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

    /// How wide a strip would be that carried the force at the cut's largest force per length.
    fn effective_width(&self, force: f64) -> f64 {
        let ends =
            self.crossings.iter().flat_map(|own| own.range.map(|along| self.tractions(own, along)));
        force.abs() / ends.flatten().fold(f64::MIN_POSITIVE, |peak, [.., own]| own.abs().max(peak))
    }

    /// Of a wall: N, V, M about the centroid of what is cut, and the sum of the tensile stresses.
    /// Of a plate: M, V and the sum T of the twisting moments. A shell adds N and its width.
    pub fn integrals(&self) -> Components {
        let length = (self.line[1] - self.line[0]).norm();
        let [mut area, mut area_moment, mut n, mut v, mut moment, mut tension] = [0.0; 6];
        let mut of_plates = Vector4::zeros();
        for crossing in &self.crossings {
            let Some(surface) = self.stressed.mesh.elements[crossing.element].surface() else {
                continue;
            };
            let is_plate = are_moments(surface.stress_names());
            let parts = if is_plate { crossing.range.into() } else { self.parts(crossing) };
            for (along, weight) in
                parts.windows(2).flat_map(|part| gauss::rule_on(POINTS, part[0], part[1]))
            {
                let Some(tractions @ [normal, shear, ..]) = self.tractions(crossing, along) else {
                    continue;
                };
                let (y, width) = (along * length, weight * length * crossing.share);
                if is_plate {
                    of_plates += Vector4::from(tractions) * width;
                    continue;
                }
                let own_area = width * surface.thickness();
                area += own_area;
                area_moment += y * own_area;
                n += normal * own_area;
                v += shear * own_area;
                moment -= y * normal * own_area;
                tension += normal.max(0.0) * own_area;
            }
        }
        if area == 0.0 {
            let has_plane = |own: &Crossing| {
                self.stressed.mesh.elements[own.element]
                    .surface()
                    .is_some_and(|surface| surface.plane().is_some())
            };
            let [m, v, t, n] = of_plates.into();
            let of_shells = self
                .crossings
                .iter()
                .any(has_plane)
                .then(|| [("N", n), ("width", self.effective_width(n))]);
            return [("M", m), ("V", v), ("T", t)]
                .into_iter()
                .chain(of_shells.into_iter().flatten())
                .collect();
        }
        [("N", n), ("V", v), ("M", moment + n * area_moment / area), ("tension", tension)].into()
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
