//! The forces in a cut, from the equilibrium of the parts that it cuts off its elements.
//!
//! ```text
//!     force in the cut + Σ (k·u − f) at the part's nodes + loads on the part = 0
//! ```
//!
//! Every node is in equilibrium too. So the sum over all parts is what statics gives for the whole
//! structure on that side, however coarse the mesh is.

use std::cell::OnceCell;
use std::collections::BTreeMap;

use nalgebra::{DVector, Matrix3x2, Vector6};

use super::line_reactions::{LineReaction, LineReactions};
use super::section::{Section, axes_of};
use super::side::{Axes, Curve, Passage, Side, point_on};
use crate::basics::geometry::PlanePoint;
use crate::basics::{Dof, Point, between, gauss};
use crate::element::isoparametric::IsoparametricMap;
use crate::element::surface::LINE_POINTS;
use crate::element::{ElementLoad, Surface};
use crate::mesh::Mesh;
use crate::results::stresses::StressField;

/// Enough for the moment of a quintic pressure, or of a linear one on a curved element.
const AREA_POINTS: usize = 4;

/// A force and a moment. In a cut, they act on what lies to its left, and are in its [`Axes`].
pub type Resultant = Vector6<f64>;

fn joined(force: Point, moment: Point) -> Resultant {
    Resultant::new(force.x, force.y, force.z, moment.x, moment.y, moment.z)
}

/// The same forces, with the moment taken about a point.
pub fn about(mut resultant: Resultant, point: &Point) -> Resultant {
    let moment = resultant.fixed_rows::<3>(3) - point.cross(&resultant.xyz());
    resultant.fixed_rows_mut::<3>(3).copy_from(&moment);
    resultant
}

/// About the origin, of forces that act at a point.
pub fn acting_at(forces: Resultant, point: &Point) -> Resultant {
    about(forces, &-point)
}

/// A unit force or moment. Those on curvatures have no resultant.
pub fn unit(dof: Dof) -> Resultant {
    Resultant::from_fn(|i, _| f64::from(Dof::SPATIAL[i] == dof))
}

/// The forces of the nodes on the elements, each worked out once.
pub struct NodalForces<'a> {
    pub stressed: StressField<'a>,
    known: BTreeMap<usize, Vec<(usize, Resultant)>>,
}

impl<'a> NodalForces<'a> {
    pub fn new(stressed: StressField<'a>) -> Self {
        Self { stressed, known: BTreeMap::new() }
    }

    /// k·u − f, for each of its nodes.
    pub fn on(&mut self, element: usize) -> &[(usize, Resultant)] {
        let StressField { mesh, inside, .. } = self.stressed;
        self.known.entry(element).or_insert_with(|| {
            let mechanics = &mesh.elements[element].mechanics;
            let loads = inside.of(element).iter().flat_map(|load| mechanics.load_vector(load));
            let elastic = mechanics.stiffness() * self.stressed.straining(element);
            by_node(mesh, element, &loads.fold(elastic, |sum, f| sum - f))
        })
    }
}

/// Forces on an element's DOFs, as a force and a moment in global axes for each node.
pub fn by_node(mesh: &Mesh, element: usize, forces: &DVector<f64>) -> Vec<(usize, Resultant)> {
    let own = &mesh.elements[element];
    let mut all: Vec<_> = own.nodes.iter().map(|&node| (node, Resultant::zeros())).collect();
    let dofs = own.dofs.iter().zip(forces);
    for (number, force) in dofs.flat_map(|(&number, &force)| mesh.on_nodes(number, force)) {
        let (node, dof) = mesh.numbering.dofs[number];
        all.iter_mut().filter(|own| own.0 == node).for_each(|own| own.1 += unit(dof) * force);
    }
    all
}

/// The mean of the two sides, which differ by what acts right on the cut. None if the cut ends
/// inside a surface.
pub fn resultant(
    section: &Section,
    nodal: &mut NodalForces,
    reactions: &LineReactions,
) -> Option<Resultant> {
    let (stressed, mut sums) = (nodal.stressed, Vec::new());
    for side in section.free_sides() {
        let mut sum = Resultant::zeros();
        for passage @ &Passage { element, .. } in &side.divided {
            let part = Part::new(stressed, &section.axes, side, passage)?;
            sum += part.at_nodes(nodal.on(element)) + part.bedding();
            sum += stressed.inside.of(element).iter().map(|own| part.load(own)).sum::<Resultant>();
            for reaction in reactions.of(element) {
                sum += part.spreading(reaction) * reactions.force(reaction, nodal);
            }
        }
        sums.push(sum * side.sign);
    }
    (!sums.is_empty()).then(|| sums.iter().sum::<Resultant>() / sums.len() as f64)
}

/// What lies beyond the cut of one element. Each method sums some of the forces on it.
struct Part<'a> {
    stressed: StressField<'a>,
    axes: &'a Axes,
    side: &'a Side,
    element: usize,
    surface: &'a dyn Surface,
    /// About its first node, as the loads are.
    geometry: IsoparametricMap,
    /// That node and the patch's x and y, in the cut's axes.
    first: Point,
    directions: Matrix3x2<f64>,
    /// A point where the element is cut.
    apex: PlanePoint,
    /// Its integration points, each with its area.
    area: OnceCell<Vec<(PlanePoint, f64)>>,
}

impl<'a> Part<'a> {
    fn new(
        stressed: StressField<'a>,
        axes: &'a Axes,
        side: &'a Side,
        &Passage { element, edge, s, .. }: &Passage,
    ) -> Option<Self> {
        let own = &stressed.mesh.elements[element];
        let surface = own.surface()?;
        let first = axes.place(&match surface.plane() {
            Some(plane) => plane.to_global(&surface.geometry().points[0]),
            None => stressed.mesh.nodes[own.nodes[0]].position,
        });
        let directions = axes.directions * axes_of(surface).fixed_rows::<2>(0).transpose();
        let geometry = surface.geometry().about_first_node();
        let (near, across) = (point_on(&geometry.curve(edge), s), directions.row(0).transpose());
        let apex = near - across * ((first.x + across.dot(&near)) / across.norm_squared());
        let area = OnceCell::new();
        Some(Self {
            stressed,
            axes,
            side,
            element,
            surface,
            geometry,
            first,
            directions,
            apex,
            area,
        })
    }

    fn place(&self, spot: &PlanePoint) -> Point {
        self.first + self.directions * spot
    }

    fn curve(&self, [a, b, c]: &[PlanePoint; 3]) -> Curve {
        [self.place(a), self.directions * b, self.directions * c]
    }

    /// `forces` are in global axes.
    fn acting(&self, forces: Resultant, place: &Point) -> Resultant {
        let [force, moment] = [0, 3].map(|row| self.axes.directions * forces.fixed_rows::<3>(row));
        acting_at(joined(force, moment), place)
    }

    fn at_point(&self, forces: Resultant, place: &Point) -> Resultant {
        self.acting(forces, place) * f64::from(self.side.holds(place))
    }

    fn at_nodes(&self, forces: &[(usize, Resultant)]) -> Resultant {
        let place = |node: usize| self.axes.place(&self.stressed.mesh.nodes[node].position);
        forces.iter().map(|&(node, forces)| self.at_point(forces, &place(node))).sum()
    }

    /// Of parallel forces, each with its place and its size.
    fn parallel(
        &self,
        direction: Resultant,
        forces: impl Iterator<Item = (PlanePoint, f64)>,
    ) -> Resultant {
        let (mut whole, mut first_moment) = (0.0, PlanePoint::zeros());
        for (spot, force) in forces {
            (whole, first_moment) = (whole + force, first_moment + spot * force);
        }
        let unit = self.acting(direction, &self.first);
        let moment = (self.directions * first_moment).cross(&unit.xyz());
        unit * whole + joined(Point::zeros(), moment)
    }

    /// `density` gives the force per unit of s.
    fn along(
        &self,
        curve: &[PlanePoint; 3],
        direction: Resultant,
        density: impl Fn(f64) -> f64,
    ) -> Resultant {
        let (placed, shift) = (self.curve(curve), self.side.shift);
        let is_on_cut = [-1.0, 1.0].iter().all(|&s| point_on(&placed, s).x.abs() <= shift);
        let parts = self.side.parts(&placed, if is_on_cut { shift } else { 0.0 });
        let points = parts.into_iter().flat_map(|[from, to]| gauss::rule_on(LINE_POINTS, from, to));
        self.parallel(
            direction,
            points.map(|(s, weight)| (point_on(curve, s), density(s) * weight)),
        )
    }

    /// Integration points, each with its area, for what lies beyond the cut of an anticlockwise
    /// outline. They fill a fan of thin triangles from the apex, to which the cut itself adds none.
    fn fan(&self, outline: impl Iterator<Item = [PlanePoint; 3]>) -> Vec<(PlanePoint, f64)> {
        let mut points = Vec::new();
        for curve @ [_, b, c] in outline {
            let parts = self.side.parts(&self.curve(&curve), 0.0).into_iter();
            for (s, weight) in parts.flat_map(|[from, to]| gauss::rule_on(AREA_POINTS, from, to)) {
                let ray = point_on(&curve, s) - self.apex;
                let base = weight * ray.perp(&(b + c * (2.0 * s)));
                let radii = gauss::rule_on(AREA_POINTS, 0.0, 1.0);
                points.extend(radii.map(|(r, depth)| (self.apex + ray * r, r * depth * base)));
            }
        }
        points
    }

    fn area(&self) -> &[(PlanePoint, f64)] {
        self.area.get_or_init(|| {
            let geometry = &self.geometry;
            let turn = geometry.jacobian(geometry.cell.centre()).determinant().signum();
            let points =
                self.fan(geometry.cell.edges().map(|edge| geometry.curve(edge))).into_iter();
            points.map(|(spot, area)| (spot, area * turn)).collect()
        })
    }

    fn load(&self, load: &ElementLoad) -> Resultant {
        match *load {
            ElementLoad::PointOnSurface { dof, at, force } => {
                self.at_point(unit(dof) * force, &self.place(&self.geometry.point(at)))
            }
            ElementLoad::Strip { dof, ends: [start, end], values } => {
                let half = (end - start).norm() / 2.0;
                let density = |s| between(values, (1.0 + s) / 2.0) * half;
                self.along(&straight(start, end), unit(dof), density)
            }
            ElementLoad::Triangle { dof, corners, values: [p, q, r] } => {
                let (a, b) = (corners[1] - corners[0], corners[2] - corners[0]);
                if a.perp(&b).abs() <= 1e-12 * a.norm() * b.norm() {
                    return Resultant::zeros();
                }
                let rise = (b * (q - p) - a * (r - p)) / a.perp(&b);
                let points = self.fan((0..3).map(|i| straight(corners[i], corners[(i + 1) % 3])));
                let force = |&(spot, area): &(PlanePoint, f64)| {
                    (spot, area * (p + (spot - corners[0]).perp(&rise)))
                };
                self.parallel(unit(dof), points.iter().map(force))
            }
            ElementLoad::Area { dof, value, gradient } => {
                let force = |&(spot, area): &(PlanePoint, f64)| {
                    (spot, area * (value + gradient.dot(&spot)))
                };
                self.parallel(unit(dof), self.area().iter().map(force))
            }
            // A temperature is no force, and the others act on members.
            ElementLoad::Temperature { .. }
            | ElementLoad::Gradient { .. }
            | ElementLoad::Misfit { .. }
            | ElementLoad::Point { .. }
            | ElementLoad::Line { .. }
            | ElementLoad::Spring { .. } => Resultant::zeros(),
        }
    }

    fn bedding(&self) -> Resultant {
        let Some(row) = self.surface.stress_names().iter().position(|&name| name == "pressure")
        else {
            return Resultant::zeros();
        };
        let places: Vec<_> = self.area().iter().map(|own| self.geometry.natural(&own.0)).collect();
        let stresses = self.stressed.own(self.element, self.surface, &places);
        let points = self.area().iter().enumerate();
        let normal = joined(axes_of(self.surface).row(2).transpose(), Point::zeros());
        self.parallel(normal, points.map(|(i, &(spot, area))| (spot, area * stresses[(row, i)])))
    }

    /// What changes if a unit reaction acts along its line, and not on the nodes.
    fn spreading(&self, reaction: &LineReaction) -> Resultant {
        let shapes = Dof::SPATIAL.iter().zip(&reaction.direction).filter(|part| *part.1 != 0.0);
        let on_nodes = shapes
            .filter_map(|(&dof, &fraction)| Some(self.surface.shape(reaction.at, dof)? * fraction))
            .map(|forces| self.at_nodes(&by_node(self.stressed.mesh, self.element, &forces)));
        self.along(&reaction.curve, reaction.direction, |s| reaction.density(s))
            - on_nodes.sum::<Resultant>()
    }
}

pub fn straight(start: PlanePoint, end: PlanePoint) -> [PlanePoint; 3] {
    [(start + end) / 2.0, (end - start) / 2.0, PlanePoint::zeros()]
}
