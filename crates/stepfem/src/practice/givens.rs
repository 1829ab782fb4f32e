//! What acts between the nodes in the exercise's load case, as the solver has placed it.

use indexmap::IndexMap;
use serde::Serialize;

use super::Exercise;
use crate::basics::{Dof, Point};
use crate::diagnostic::Diagnostic;
use crate::element::ElementLoad;
use crate::mesh::Mesh;
use crate::model::Action;
use crate::model::{Load, MemberLoad, Model};
use crate::system::loads::placing::{Placed, place};
use crate::system::springs::Attachment;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Givens {
    pub loads: Vec<GivenLoad>,
    /// Along x, y and z. It acts on every member that has a density.
    pub gravity: [f64; 3],
    pub line_springs: Vec<LineSpring>,
}

/// In global axes, and times the factor of its case in a combination.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct GivenLoad {
    pub element: usize,
    pub kind: GivenKind,
    /// None for a temperature, like `range`.
    pub dof: Option<Dof>,
    /// Distances from the element's first node. A single force has the same one twice.
    pub range: Option<[f64; 2]>,
    /// At both ends of the range.
    pub values: [f64; 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum GivenKind {
    Point,
    Line,
    Pressure,
    Temperature,
    Gradient,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct LineSpring {
    pub element: usize,
    pub dof: Dof,
    pub degrees: f64,
    pub range: [f64; 2],
    /// Per length.
    pub stiffness: f64,
}

impl Exercise {
    pub fn givens(&self) -> Result<Givens, Diagnostic> {
        let (mut loads, mut gravity) = (Vec::new(), Point::zeros());
        for (case, factor) in self.case().parts.iter().filter(|part| part.1 != 0.0) {
            for load in self.model.loads.iter().filter(|load| load.case == *case) {
                if let Action::Gravity(acceleration) = &load.action {
                    gravity += acceleration * *factor;
                    continue;
                }
                for placed in place(self.mesh(), &[], &load.action, "loads")? {
                    let Placed::Inside(element, part) = placed else { continue };
                    let given = self.given_load(element, part, &load.action);
                    let scaled = |own: GivenLoad| GivenLoad {
                        values: own.values.map(|v| factor * v),
                        ..own
                    };
                    loads.extend(given.map(scaled));
                }
            }
        }
        loads.sort_by_key(|load| load.element);
        Ok(Givens { loads, gravity: gravity.into(), line_springs: self.line_springs() })
    }

    fn given_load(&self, element: usize, load: ElementLoad, action: &Action) -> Option<GivenLoad> {
        let (kind, values) = match (load, action) {
            (ElementLoad::Line { dof, range, .. }, Action::Pressure { pressure, .. }) => {
                let axis = self.mesh().elements[element].mechanics.axis()?;
                (GivenKind::Pressure, range.map(|x| pressure.at(&axis.point_at(x))[dof.axis()]))
            }
            (ElementLoad::Line { values, .. }, _) => (GivenKind::Line, values),
            (ElementLoad::Point { force, .. }, _) => (GivenKind::Point, [force; 2]),
            (ElementLoad::Temperature { rise }, _) => (GivenKind::Temperature, [rise; 2]),
            (ElementLoad::Gradient { difference }, _) => (GivenKind::Gradient, [difference; 2]),
            _ => return None,
        };
        let given = GivenLoad { element, kind, dof: load.dof(), range: load.range(), values };
        (values != [0.0; 2]).then_some(given)
    }

    /// The solver holds one spring for each Gauss point of a line.
    fn line_springs(&self) -> Vec<LineSpring> {
        let mut lines = IndexMap::new();
        for spring in &self.analysis.system.springs {
            let Attachment::Inside { element, range, .. } = spring.attachment else { continue };
            let (dof, degrees) = (spring.dof, spring.degrees);
            let empty = LineSpring { element, dof, degrees, range, stiffness: 0.0 };
            let line = lines.entry((spring.entry, element, dof.name())).or_insert(empty);
            line.range = [line.range[0].min(range[0]), line.range[1].max(range[1])];
            line.stiffness += spring.stiffness;
        }
        let per_length = |line: LineSpring| LineSpring {
            stiffness: line.stiffness / (line.range[1] - line.range[0]),
            ..line
        };
        lines.into_values().map(per_length).collect()
    }
}

/// A key of the model that a worksheet has no way to state, so that nobody could solve it by hand.
pub(super) fn unstated_key(model: &Model, mesh: &Mesh) -> Option<&'static str> {
    let elements = || mesh.elements.iter();
    let is_misfit = |load: &Load| matches!(&load.action, Action::OnMember { loads, .. } if loads.iter().any(|own| matches!(own, MemberLoad::Misfit { .. })));
    let tapers = |key| {
        elements().any(|own| {
            !own.kind.joint_dofs.is_empty() && model.sections[own.section].tapers_in(key)
        })
    };
    let found = [
        ("constraints", model.has_constraints()),
        ("masses", !model.masses.is_empty()),
        ("releases", elements().flat_map(|own| own.releases()).any(|own| !own.1.is_hinge)),
        ("joints", elements().flat_map(|own| own.joints()).any(|own| own.stiffness > 0.0)),
        ("dL", model.loads.iter().any(is_misfit)),
    ];
    found
        .into_iter()
        .chain(["I", "A", "h"].map(|key| (key, tapers(key))))
        .find(|own| own.1)
        .map(|own| own.0)
}
