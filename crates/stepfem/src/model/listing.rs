//! The sections, springs and loads of a model as its file states them, for a report to list.

use super::{Action, Axes, MemberLoad, Model, Place};
use crate::basics::{Dof, Point};
use crate::element::Section;

/// A key of the model file with its value at the start and the end, which are mostly the same.
pub type Stated = (&'static str, [f64; 2]);

pub enum Site {
    Node(String),
    Element(String),
    Point([f64; 3]),
    /// A segment, or two corners of a rectangle.
    Line([[f64; 3]; 2]),
    Everywhere,
}

pub struct StatedLoad {
    pub case: String,
    /// Of its case within a combination.
    pub factor: f64,
    pub site: Site,
    /// The points at which a linear pressure has its two values.
    pub between: Option<[[f64; 3]; 2]>,
    pub axes: Axes,
    pub values: Vec<Stated>,
}

pub fn stated_sections(model: &Model) -> Vec<(&str, Vec<Stated>)> {
    let stated =
        |section: &Section| section.numbers.iter().map(|&(own, ends)| (own.key, ends)).collect();
    model.sections.iter().map(|(name, section)| (name.as_str(), stated(section))).collect()
}

#[non_exhaustive]
pub struct StatedSpring {
    pub site: Site,
    /// Along a line they are per length.
    pub stiffnesses: Vec<(Dof, f64)>,
    /// Of its axes: anticlockwise, in degrees.
    pub angle: f64,
}

/// The springs to the ground.
pub fn stated_springs(model: &Model) -> Vec<StatedSpring> {
    let springs = model.springs.iter().map(|spring| {
        let site = match &spring.place {
            Place::Node(id) => Site::Node(id.to_string()),
            Place::At(point) => Site::Point((*point).into()),
            Place::On(line) => Site::Line(line.map(Into::into)),
        };
        StatedSpring { site, stiffnesses: spring.values.clone(), angle: spring.angle }
    });
    springs.collect()
}

/// The loads that make up one load case or combination.
pub fn stated_loads(model: &Model, case: &str) -> Vec<StatedLoad> {
    let alone = vec![(case.to_owned(), 1.0)];
    let parts = model.combinations.get(case).unwrap_or(&alone);
    let loads = model.loads.iter().filter_map(|load| {
        let &(_, factor) = parts.iter().find(|part| part.0 == load.case)?;
        let (site, values) = describe(&load.action);
        let axes =
            if let Action::OnMember { axes, .. } = load.action { axes } else { Axes::Global };
        let between = match &load.action {
            Action::Pressure { pressure, .. } => {
                pressure.between().map(|ends| ends.map(Into::into))
            }
            _ => None,
        };
        Some(StatedLoad { case: load.case.clone(), factor, site, between, axes, values })
    });
    loads.collect()
}

fn describe(action: &Action) -> (Site, Vec<Stated>) {
    let area = |within: &Option<[Point; 2]>| {
        within.map_or(Site::Everywhere, |corners| Site::Line(corners.map(Into::into)))
    };
    match action {
        Action::AtNode { node, forces } => (Site::Node(node.to_string()), named(forces)),
        Action::AtPoint { point, forces } => (Site::Point((*point).into()), named(forces)),
        Action::OnMember { element, loads, .. } => {
            (Site::Element(element.to_string()), loads.iter().flat_map(on_member).collect())
        }
        Action::OnLine { line, values } => {
            (Site::Line(line.map(Into::into)), by_axis(["qx", "qy", "qz"], *values))
        }
        Action::Pressure { pressure, within } => {
            (area(within), by_axis(["px", "py", "pz"], pressure.values()))
        }
        Action::Heat { loads, within } => {
            (area(within), loads.iter().flat_map(on_member).collect())
        }
        Action::Gravity(gravity) => (Site::Everywhere, by_axis(["gx", "gy", "gz"], [*gravity; 2])),
    }
}

fn on_member(load: &MemberLoad) -> Vec<Stated> {
    match load {
        MemberLoad::Line { from, to, values } => {
            let limits = [from.map(|x| ("from", [x; 2])), to.map(|x| ("to", [x; 2]))];
            let values = by_axis(["qx", "qy", "qz"], *values);
            values.into_iter().chain(limits.into_iter().flatten()).collect()
        }
        MemberLoad::Point { distance, forces } => {
            [named(forces), vec![("distance", [*distance; 2])]].concat()
        }
        MemberLoad::Temperature { rise } => vec![("dT", [*rise; 2])],
        MemberLoad::Misfit { excess } => vec![("dL", [*excess; 2])],
        MemberLoad::Gradient { difference } => vec![("dT_diff", [*difference; 2])],
    }
}

fn named(forces: &[(Dof, f64)]) -> Vec<Stated> {
    forces.iter().map(|&(dof, value)| (dof.force_name(), [value; 2])).collect()
}

fn by_axis(names: [&'static str; 3], ends: [Point; 2]) -> Vec<Stated> {
    let all = (0..3).map(|axis| (names[axis], ends.map(|end| end[axis])));
    all.filter(|(_, values)| *values != [0.0; 2]).collect()
}
