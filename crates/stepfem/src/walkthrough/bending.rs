//! The shapes of a beam or frame member, sampled for drawing.

use nalgebra::DVector;
use serde::Serialize;

use super::courses::{Course, INTERVALS};
use crate::basics::{Curve, Dof};
use crate::element::REGISTERED;
use crate::element::diagram::{Diagram, Quantity};
use crate::element::{ElementLoad, Member};
use crate::mesh::MeshElement;

/// ux and uy at evenly spaced points, from the start of a member to its end.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Shifts(pub Vec<[f64; 2]>);

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct BendingDetails {
    pub hinges: [bool; 2],
    /// For each of its DOFs, when that is 1 and the others are 0.
    pub unit_shapes: Vec<Shifts>,
    pub deflected: Shifts,
}

impl BendingDetails {
    /// With the course of the deflection.
    pub(super) fn new(
        element: &MeshElement,
        u: &DVector<f64>,
        loads: &[ElementLoad],
    ) -> Option<(Self, Course)> {
        let member = element.mechanics.member().filter(|_| REGISTERED.has_bending)?;
        let [exact, raw] = member.diagrams(u, loads)?;
        let unit = |dof: usize| DVector::from_fn(u.len(), |i, _| f64::from(i == dof));
        let deflection = Course {
            exact: sampled(&exact),
            raw: sampled(&raw),
            landmarks: exact.turning_points(Quantity::Deflection),
            extremes: exact.extremes(Quantity::Deflection),
        };
        let details = Self {
            hinges: element.hinges(),
            unit_shapes: (0..u.len()).map(|dof| bent_shape(member, &unit(dof))).collect(),
            deflected: shifts(member, |x| {
                let [ux, uy, _] = exact.displacement(member.line(), x);
                [ux, uy]
            }),
        };
        Some((details, deflection))
    }
}

/// N·u along a member.
pub fn bent_shape(member: &dyn Member, u: &DVector<f64>) -> Shifts {
    shifts(member, |x| [Dof::Ux, Dof::Uy].map(|dof| member.shape(x, dof).map_or(0.0, |n| n.dot(u))))
}

fn shifts(member: &dyn Member, at: impl Fn(f64) -> [f64; 2]) -> Shifts {
    let step = member.line().length / INTERVALS as f64;
    Shifts((0..=INTERVALS).map(|i| at(step * i as f64)).collect())
}

fn sampled(diagram: &Diagram) -> Curve {
    let parts = diagram.of(Quantity::Moment).iter().map(|&(range, _)| {
        Curve::sample(range, INTERVALS, |x| diagram.at(Quantity::Deflection, x))
    });
    parts.flat_map(|part| part.x.into_iter().zip(part.y)).collect()
}
