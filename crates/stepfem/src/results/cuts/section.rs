//! What a cut meets of the walls or of the plates, and the stresses along it.

use nalgebra::{DMatrix, Matrix3, matrix, vector};

use super::free_body::{Resultant, acting_at};
use super::side::{Axes, Side};
use crate::basics::geometry::PlanePoint;
use crate::basics::{Dof, Point, between, gauss};
use crate::element::Surface;
use crate::element::cell::Natural;
use crate::element::plane::{are_alike, flatness};
use crate::mesh::areas::Crossing;
use crate::mesh::{Mesh, MeshElement};
use crate::results::stresses::{Averaged, StressField};

/// Each crossing is searched for changes of sign in this many parts.
const PARTS: usize = 4;
const POINTS: usize = 4;

/// The two ways in which a surface carries loads.
#[derive(Clone, Copy, PartialEq)]
pub enum Action {
    InPlane,
    Bending,
}

impl Action {
    fn is_of(self, element: &MeshElement) -> bool {
        element.kind.dofs.contains(if self == Self::InPlane { &Dof::Ux } else { &Dof::Uz })
    }
}

pub struct Section<'a> {
    mesh: &'a Mesh,
    line: [Point; 2],
    action: Action,
    pub crossings: Vec<Crossing>,
    pub(super) axes: Axes,
    sides: [Side; 2],
}

/// Of the stresses over a section.
#[derive(Clone, Copy, Default)]
pub struct Integrals {
    pub resultant: Resultant,
    /// Of the tensile stresses alone.
    pub tension: f64,
    /// Of the twisting moments alone.
    pub twisting: f64,
    /// How wide a strip would be that carried the axial force at the largest force per length.
    pub width: f64,
}

/// Local x, y and z as rows.
pub fn axes_of(surface: &dyn Surface) -> Matrix3<f64> {
    surface.plane().map_or_else(Matrix3::identity, |plane| plane.axes)
}

/// The components of a tensor's traction on a line: to the right of the line, and along it.
fn resolved(tensor: &[f64], direction: PlanePoint) -> [f64; 2] {
    let normal = vector![direction.y, -direction.x];
    let traction = matrix![tensor[0], tensor[2]; tensor[2], tensor[1]] * normal;
    [traction.dot(&normal), traction.dot(&direction)]
}

impl<'a> Section<'a> {
    /// Of the crossings it takes those with that action. On a fold, it takes the flattest face.
    pub(super) fn new(
        mesh: &'a Mesh,
        line: [Point; 2],
        action: Action,
        all: &[Crossing],
    ) -> Option<Self> {
        let surface_of = |index: usize| {
            let element = &mesh.elements[index];
            element.surface().filter(|_| action.is_of(element))
        };
        let crossed = all.iter().rev().filter_map(|own| surface_of(own.element));
        let face = crossed.max_by_key(|surface| flatness(&axes_of(*surface)))?;
        let is_on_face = |index: usize| {
            surface_of(index).is_some_and(|own| are_alike(&axes_of(own), &axes_of(face)))
        };
        let mut crossings = Vec::new();
        for piece in all.chunk_by(|a, b| a.range == b.range) {
            let own = || piece.iter().filter(|own| is_on_face(own.element));
            let portion = 1.0 / own().count() as f64;
            crossings.extend(own().map(|own| Crossing { portion, ..*own }));
        }
        let axes = Axes::new(mesh, &line, &crossings)?;
        let sides = Side::both(mesh, &axes, &crossings, is_on_face);
        Some(Self { mesh, line, action, crossings, axes, sides })
    }

    fn surfaces(&self) -> impl Iterator<Item = (&Crossing, &'a dyn Surface)> {
        self.crossings
            .iter()
            .filter_map(|own| Some((own, self.mesh.elements[own.element].surface()?)))
    }

    pub(super) fn is_of_shells(&self) -> bool {
        self.surfaces().all(|(_, surface)| surface.plane().is_some())
    }

    /// The distance from the first point to the centroid of the area that is cut.
    pub(super) fn centroid(&self) -> f64 {
        let (mut area, mut moment) = (0.0, 0.0);
        for (&Crossing { range: [from, to], portion, .. }, surface) in self.surfaces() {
            let own = (to - from) * portion * surface.thickness();
            (area, moment) = (area + own, moment + own * (from + to) / 2.0);
        }
        self.axes.length * moment / area
    }

    /// The sides on which the cut runs from edge to edge. Where it follows an edge of the surface,
    /// one of them cuts more than the other, and only that one counts.
    pub(super) fn free_sides(&self) -> impl Iterator<Item = &Side> {
        let free = || self.sides.iter().filter(|side| side.is_edge_to_edge && side.has_length());
        free().filter(move |side| !free().any(|other| other.is_longer_than(side)))
    }

    fn stresses(
        stressed: StressField,
        averaged: Option<&Averaged>,
        element: usize,
        at: Natural,
    ) -> Option<DMatrix<f64>> {
        let surface = stressed.mesh.elements[element].surface()?;
        Some(match averaged {
            Some(averaged) => averaged.at(element, surface, &[at]),
            None => stressed.own(element, surface, &[at]),
        })
    }

    /// In the plane: the normal stress, and the shear stress in the direction of V. In bending: the
    /// bending moment, the shear force and the twisting moment.
    pub fn tractions(
        &self,
        stressed: StressField,
        averaged: Option<&Averaged>,
        crossing: &Crossing,
        along: f64,
    ) -> Option<[f64; 3]> {
        let surface = self.mesh.elements[crossing.element].surface()?;
        let at = self.mesh.place_on(&self.line, crossing, along)?;
        let stresses = Self::stresses(stressed, averaged, crossing.element, at)?;
        let direction = (axes_of(surface) * self.axes.direction()).xy().normalize();
        if self.action == Action::InPlane {
            let first = surface.stress_names().iter().position(|&name| name == "sxx")?;
            let [normal, shear] = resolved(&stresses.as_slice()[first..], direction);
            return Some([normal, -shear, 0.0]);
        }
        let [bending, twisting] = resolved(stresses.as_slice(), direction);
        Some([bending, vector![stresses[3], stresses[4]].perp(&direction), twisting])
    }

    pub(super) fn integrals(
        &self,
        stressed: StressField,
        averaged: Option<&Averaged>,
    ) -> Integrals {
        let mut sums = Integrals::default();
        for (crossing, surface) in self.surfaces() {
            let tractions =
                |along| self.tractions(stressed, averaged, crossing, along).unwrap_or_default();
            let (thickness, mut parts) = (surface.thickness(), crossing.range.to_vec());
            if self.action == Action::InPlane {
                parts = parts_of_one_sign(crossing.range, |along| tractions(along)[0] > 0.0);
            }
            let points = parts.windows(2).flat_map(|ends| gauss::rule_on(POINTS, ends[0], ends[1]));
            for (along, weight) in points {
                let width = weight * self.axes.length * crossing.portion;
                let [normal, shear, twisting] = tractions(along).map(|value| value * width);
                let own = match self.action {
                    Action::InPlane => vector![normal, -shear, 0.0, 0.0, 0.0, 0.0] * thickness,
                    Action::Bending => vector![0.0, 0.0, -shear, twisting, -normal, 0.0],
                };
                sums.resultant += acting_at(own, &Point::new(0.0, along * self.axes.length, 0.0));
                sums.tension += own[0].max(0.0);
                sums.twisting += twisting;
            }
        }
        Integrals { width: sums.resultant[0].abs() / self.peak(stressed, averaged), ..sums }
    }

    /// The largest axial force per length. Between two elements it is their mean, as in the integrals.
    fn peak(&self, stressed: StressField, averaged: Option<&Averaged>) -> f64 {
        if !self.is_of_shells() || self.action != Action::InPlane {
            return f64::INFINITY;
        }
        let force = |crossing: &Crossing, end: usize| {
            let thickness = self.mesh.elements[crossing.element].surface()?.thickness();
            let [normal, ..] = self.tractions(stressed, averaged, crossing, crossing.range[end])?;
            Some(normal * thickness * crossing.portion)
        };
        let at_ends = self.crossings.chunk_by(|a, b| a.range == b.range).flat_map(|piece| {
            [0, 1].map(|end| piece.iter().filter_map(|own| force(own, end)).sum::<f64>().abs())
        });
        at_ends.fold(f64::MIN_POSITIVE, f64::max)
    }

    /// In Kirchhoff's theory, a shear force as large as the twisting moment runs along each edge of a
    /// plate. It is no part of vx and vy.
    pub(super) fn edge_forces(
        &self,
        stressed: StressField,
        averaged: Option<&Averaged>,
    ) -> Resultant {
        let sides: Vec<&Side> = self.sides.iter().filter(|side| side.has_length()).collect();
        let forces = sides.iter().flat_map(|side| &side.on_outline).filter_map(|end| {
            let surface = self.mesh.elements[end.element].surface()?;
            let geometry = surface.has_edge_forces().then(|| surface.geometry())?;
            let [from, to] = end.edge.ends;
            let [start, finish] =
                [from, to].map(|node| PlanePoint::from(geometry.cell.nodes()[node]));
            let at = start.lerp(&finish, (1.0 + end.s) / 2.0).into();
            let moments = Self::stresses(stressed, averaged, end.element, at)?;
            let direction = (geometry.points[to] - geometry.points[from]).normalize();
            let shear = end.sign * resolved(moments.as_slice(), direction)[1];
            Some(acting_at(Resultant::z() * -shear, &Point::new(0.0, end.y, 0.0)))
        });
        forces.map(|force| force / sides.len() as f64).sum()
    }
}

/// The ends of the parts of a range over which the normal stress keeps its sign.
fn parts_of_one_sign(range: [f64; 2], is_tense: impl Fn(f64) -> bool) -> Vec<f64> {
    let mut ends = vec![range[0]];
    for i in 1..=PARTS {
        let end = between(range, i as f64 / PARTS as f64);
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
