//! From a load as the file states it to loads on nodes and inside elements, in global axes.

use super::areas::AreaPlacer;
use super::heat::Heating;
use crate::basics::build::{READS_ANY_MODEL, READS_MASS_AND_BEDDING, READS_PLACES, READS_REGIONS};
use crate::basics::geometry::{PlanePoint, Zone};
use crate::basics::{Dof, Point, between};
use crate::diagnostic::{Cause, Diagnostic};
use crate::element::{Axis, ElementLoad, Member};
use crate::mesh::Mesh;
use crate::model::{Action, Axes, MemberLoad, Pressure};
use crate::system::masses::PointMass;

/// Of a member's length: a distance this far past its end is round-off in the file.
const OVERSHOOT: f64 = 1e-6;
/// The most that rounded coordinates may add to that.
const ROUNDED_LENGTH: f64 = 2e-4;

pub enum Placed {
    OnDof(usize, f64),
    Inside(usize, ElementLoad),
}

/// `path` is the load's place in the file.
pub fn place(
    mesh: &Mesh,
    masses: &[PointMass],
    action: &Action,
    path: &str,
) -> Result<Vec<Placed>, Diagnostic> {
    let mut placer = Placer { mesh, path, placed: Vec::new() };
    match action {
        Action::AtNode { node, forces } => placer.on_node(mesh.node_index(node, path)?, forces)?,
        Action::OnMember { element, axes, loads } => {
            let element = mesh.element_index(element, path)?;
            loads.iter().try_for_each(|load| placer.on_member(element, *axes, load))?;
        }
        _ if !READS_PLACES => unreachable!("the reader refuses it"),
        Action::AtPoint { point, forces } => placer.at_point(point, forces)?,
        Action::OnLine { line, values } => placer.on_line(line, values)?,
        Action::Pressure { .. } if !READS_REGIONS => {
            return Err(Cause::NoAreaToLoad { path: path.to_owned() }.into());
        }
        Action::Heat { .. } if !READS_ANY_MODEL => {
            return Err(Cause::NoAreaToLoad { path: path.to_owned() }.into());
        }
        Action::Pressure { pressure, within } => {
            placer.pressure(pressure, within.as_ref())?;
        }
        Action::Heat { loads, within } => {
            for load in loads.iter().filter_map(MemberLoad::initial_strain) {
                let heated = Heating::new(mesh, load, within.as_ref(), path)?.heated;
                placer.placed.extend(heated.into_iter().map(|own| Placed::Inside(own, load)));
            }
        }

        Action::Gravity(_) if !READS_MASS_AND_BEDDING => {
            return Err(Cause::NoMass { path: path.to_owned() }.into());
        }
        Action::Gravity(acceleration) => placer.gravity(acceleration, masses)?,
    }
    Ok(placer.placed)
}

struct Placer<'a> {
    mesh: &'a Mesh,
    path: &'a str,
    placed: Vec<Placed>,
}

type Done = Result<(), Diagnostic>;

impl<'a> Placer<'a> {
    fn path(&self) -> String {
        self.path.to_owned()
    }

    fn areas(&mut self) -> Option<AreaPlacer<'_>> {
        let Self { mesh, path, placed } = self;
        mesh.has_surfaces().then_some(AreaPlacer { mesh, path, placed })
    }

    fn member(&self, index: usize) -> Result<&'a dyn Member, Diagnostic> {
        let element = &self.mesh.elements[index];
        element.mechanics.member().ok_or_else(|| Cause::UnsupportedLoad.at_element(&element.id))
    }

    fn members(&self) -> impl Iterator<Item = (usize, &'a dyn Member)> + use<'a> {
        let elements = self.mesh.elements.iter().enumerate();
        elements.filter_map(|(index, element)| Some((index, element.mechanics.member()?)))
    }

    fn on_node(&mut self, node: usize, forces: &[(Dof, f64)]) -> Done {
        let (numbering, id) = (&self.mesh.numbering, &self.mesh.nodes[node].id);
        for &(dof, force) in forces.iter().filter(|component| component.1 != 0.0) {
            match numbering.number(node, dof) {
                Some(number) => self.placed.push(Placed::OnDof(number, force)),
                None if numbering.is_connected(node) => {
                    return Err(Cause::LoadOnMissingDof { path: self.path(), dof }.at_node(id));
                }
                None => return Err(Cause::LoadedLooseNode.at_node(id)),
            }
        }
        Ok(())
    }

    fn inside(&mut self, element: usize, dof: Dof, load: ElementLoad) -> Done {
        if self.member(element)?.shape(0.0, dof).is_none() {
            let id = &self.mesh.elements[element].id;
            return Err(Cause::LoadOnMissingDof { path: self.path(), dof }.at_element(id));
        }
        self.placed.push(Placed::Inside(element, load));
        Ok(())
    }

    /// A force at the very end acts on the node, so that it is no part of the forces inside. At a
    /// hinge or another joint, it stays on the member's side.
    fn at_distance(&mut self, element: usize, distance: f64, forces: &[(Dof, f64)]) -> Done {
        let nodes = &self.mesh.elements[element].nodes;
        let member = self.member(element)?;
        let length = member.line().length;
        let end = usize::from(distance > length / 2.0);
        let is_at_end = distance.min(length - distance) <= self.mesh.tolerance();
        let distance = if is_at_end { length * end as f64 } else { distance };
        for &(dof, force) in forces.iter().filter(|component| component.1 != 0.0) {
            let is_parted =
                member.joints().iter().any(|own| own.end == end && own.dof.kind() == dof.kind());
            if is_at_end && !is_parted {
                self.on_node(nodes[end * (nodes.len() - 1)], &[(dof, force)])?;
            } else {
                self.inside(element, dof, ElementLoad::Point { dof, distance, force })?;
            }
        }
        Ok(())
    }

    fn along(&mut self, element: usize, range: [f64; 2], [start, end]: [Point; 2]) -> Done {
        for dof in [Dof::Ux, Dof::Uy, Dof::Uz] {
            let values = [start[dof.axis()], end[dof.axis()]];
            if values != [0.0; 2] {
                self.inside(element, dof, ElementLoad::Line { dof, range, values })?;
            }
        }
        Ok(())
    }

    fn at_point(&mut self, typed: &Point, forces: &[(Dof, f64)]) -> Done {
        let point = &self.mesh.node_point_meant(typed, self.path)?;
        if let Some(node) = self.mesh.joint_at(point, self.path)? {
            return self.on_node(node, forces);
        }
        if self.areas().map_or(Ok(false), |mut areas| areas.at_point(point, forces))? {
            return Ok(());
        }
        match self.mesh.members_at(point)[..] {
            [] => Err(Cause::NothingAt { path: self.path(), point: *typed }.into()),
            [(element, distance)] => self.at_distance(element, distance, forces),
            ref several => Err(self.overlap(several.iter().map(|member| member.0))),
        }
    }

    fn overlap(&self, elements: impl Iterator<Item = usize>) -> Diagnostic {
        let ids = elements.map(|index| &self.mesh.elements[index].id);
        Diagnostic::from(Cause::SeveralMembersAt { path: self.path() }).at_elements(ids)
    }

    /// Surfaces take what lies on them, and members the rest.
    fn on_line(&mut self, typed: &[Point; 2], values: &[Point; 2]) -> Done {
        let line = &self.mesh.line_meant(typed, self.path)?;
        let Some(mut areas) = self.areas() else { return self.on_members(line, values) };
        let part = |[start, end]: &[Point; 2], fractions: [f64; 2]| {
            fractions.map(|fraction| start.lerp(end, fraction))
        };
        let gaps = areas.on_line(line, values)?;
        gaps.into_iter().try_for_each(|gap| self.on_members(&part(line, gap), &part(values, gap)))
    }

    fn on_members(&mut self, line: &[Point; 2], [start, end]: &[Point; 2]) -> Done {
        let members = self.mesh.members_on(line);
        let length = (line[1] - line[0]).norm();
        let covered: f64 = members.iter().map(|(_, [from, to])| to - from).sum();
        let excess = (OVERSHOOT * length).max(4.0 * self.mesh.tolerance());
        if covered < length - excess {
            let is_tied = || {
                let are_tied = self.mesh.are_tied();
                line.iter().all(|end| self.mesh.nodes_at(end).iter().any(|&node| are_tied[node]))
            };
            let path = self.path();
            return Err(if is_tied() {
                Cause::LineBetweenTiedNodes { path }
            } else {
                Cause::NothingOnLine { path }
            }
            .into());
        }
        if covered > length + excess.max(self.mesh.tolerances.typed) {
            return Err(self.overlap(members.iter().map(|member| member.0)));
        }
        for (element, range) in members {
            let axis = self.member(element)?.line();
            let fractions =
                range.map(|distance| (axis.point_at(distance) - line[0]).norm() / length);
            self.along(element, range, fractions.map(|fraction| start.lerp(end, fraction)))?;
        }
        Ok(())
    }

    fn on_member(&mut self, element: usize, axes: Axes, load: &MemberLoad) -> Done {
        match *load {
            MemberLoad::Temperature { .. }
            | MemberLoad::Gradient { .. }
            | MemberLoad::Misfit { .. } => {
                self.placed.extend(load.initial_strain().map(|load| Placed::Inside(element, load)));
                Ok(())
            }
            _ if !READS_PLACES => unreachable!("the reader refuses it"),
            MemberLoad::Point { distance, ref forces } => {
                let axis = self.member(element)?.line();
                let mut vectors = [Point::zeros(); 2];
                for &(dof, force) in forces {
                    vectors[usize::from(!dof.is_translation())][dof.axis()] = force;
                }
                // A single force has no length to project.
                let axes = if axes == Axes::Local { axes } else { Axes::Global };
                let vectors = vectors.map(|vector| to_global(axis, axes, vector));
                let forces = Dof::SPATIAL
                    .map(|dof| (dof, vectors[usize::from(!dof.is_translation())][dof.axis()]));
                self.at_distance(element, self.on_length(element, distance)?, &forces)
            }
            MemberLoad::Line { from, to, values } => {
                let axis = self.member(element)?.line();
                let from = self.on_length(element, from.unwrap_or(0.0))?;
                let to = self.on_length(element, to.unwrap_or(axis.length))?;
                let [start, end] = values.map(|value| to_global(axis, axes, value));
                if from == to {
                    let id = &self.mesh.elements[element].id;
                    return Err(Cause::EmptyRange { path: self.path() }.at_element(id));
                }
                let (range, values) =
                    if from < to { ([from, to], [start, end]) } else { ([to, from], [end, start]) };
                self.along(element, range, values)
            }
        }
    }

    fn on_length(&self, element: usize, distance: f64) -> Result<f64, Diagnostic> {
        let length = self.member(element)?.line().length;
        // The length of a skew member is as rounded as its coordinates are.
        let overshoot = (self.mesh.tolerances.typed / length).clamp(OVERSHOOT, ROUNDED_LENGTH);
        if !(-OVERSHOOT..=1.0 + overshoot).contains(&(distance / length)) {
            let cause = Cause::PastTheEnd { path: self.path(), distance, length };
            return Err(cause.at_element(&self.mesh.elements[element].id));
        }
        Ok(distance.clamp(0.0, length))
    }

    fn pressure(&mut self, pressure: &Pressure, within: Option<&[Point; 2]>) -> Done {
        let mut is_carried =
            self.areas().map_or(Ok(false), |mut areas| areas.pressure(pressure, within))?;
        // A ring lies along x, and that is its radius.
        let mut radii = [f64::MIN, f64::MAX];
        for [a, b] in within.into_iter().chain(pressure.between()) {
            radii = [radii[0].max(a.x.min(b.x)), radii[1].min(a.x.max(b.x))];
        }
        let strip = [PlanePoint::new(radii[0], f64::MIN), PlanePoint::new(radii[1], f64::MAX)];
        for element in self.mesh.elements_in(Zone::around(strip, 0.0)) {
            is_carried |= self.on_ring(element, pressure, radii)?;
        }
        if is_carried { Ok(()) } else { Err(Cause::NoAreaToLoad { path: self.path() }.into()) }
    }

    /// Says whether the element is a ring with a part between the radii.
    fn on_ring(
        &mut self,
        element: usize,
        pressure: &Pressure,
        radii: [f64; 2],
    ) -> Result<bool, Diagnostic> {
        let Some(member) = self.mesh.elements[element].mechanics.member() else { return Ok(false) };
        let (Some(widths), axis) = (member.loaded_width(), member.line()) else { return Ok(false) };
        let [a, b] = radii.map(|r| ((r - axis.start.x) * axis.cos).clamp(0.0, axis.length));
        if a == b || radii[0] > radii[1] {
            return Ok(false);
        }
        let range = [a.min(b), a.max(b)];
        let per_length = |x| pressure.at(&axis.point_at(x)) * between(widths, x / axis.length);
        // A linear pressure makes a parabola. The line through its two Gauss points does the same
        // work on linear shape functions, and lies two thirds of the parabola's rise above the chord.
        let [start, end] = range.map(per_length);
        let rise = pressure.between().map(|_| per_length((a + b) / 2.0) - (start + end) / 2.0);
        let lift = rise.unwrap_or_default() * (2.0 / 3.0);
        self.along(element, range, [start + lift, end + lift]).map(|()| true)
    }

    fn gravity(&mut self, acceleration: &Point, masses: &[PointMass]) -> Done {
        let mut is_carried =
            self.areas().map_or(Ok(false), |mut areas| areas.gravity(acceleration))?;
        for own in masses.iter().filter(|own| own.mass > 0.0) {
            self.on_node(
                own.node,
                &[Dof::Ux, Dof::Uy, Dof::Uz].map(|dof| (dof, own.mass * acceleration[dof.axis()])),
            )?;
            is_carried = true;
        }
        for (element, member) in self.members() {
            let masses = member.mass_per_length();
            let masses =
                masses.map_err(|cause| cause.at_element(&self.mesh.elements[element].id))?;
            let Some(masses) = masses else { continue };
            self.along(
                element,
                [0.0, member.line().length],
                masses.map(|mass| acceleration * mass),
            )?;
            is_carried = true;
        }
        if is_carried { Ok(()) } else { Err(Cause::NoMass { path: self.path() }.into()) }
    }
}

fn to_global(axis: &Axis, axes: Axes, load: Point) -> Point {
    let (c, s) = (axis.cos, axis.sin);
    match axes {
        Axes::Global => load,
        Axes::Local => Point::new(c * load.x - s * load.y, s * load.x + c * load.y, load.z),
        Axes::Projected => Point::new(load.x * s.abs(), load.y * c.abs(), load.z),
    }
}
