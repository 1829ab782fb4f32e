//! The curves along a beam or frame member, sampled for drawing.

use std::collections::BTreeMap;

use nalgebra::DVector;
use serde::Serialize;

use crate::dof::Dof;
use crate::element::diagram::{Diagram, Quantity};
use crate::element::{ElementLoad, Member};
use crate::mesh::MeshElement;
use crate::results::{DRAWN, Extreme, Extremes};
use crate::study::Curve;

const INTERVALS: usize = 24;

/// ux and uy at evenly spaced points, from the start of a member to its end.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Shifts(pub Vec<[f64; 2]>);

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(hashmap_as_object))]
pub struct BendingDetails {
    pub hinges: [bool; 2],
    /// For each of its DOFs, when that is 1 and the others are 0.
    pub unit_shapes: Vec<Shifts>,
    pub deflected: Shifts,
    /// By `N`, `V`, `M` and `deflection`.
    pub courses: BTreeMap<&'static str, Course>,
}

/// One quantity against the distance from the start. At a jump, a distance occurs twice.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Course {
    pub exact: Curve,
    /// From the shape functions alone.
    pub raw: Curve,
    /// The ends, both sides of each break, and the peaks between them.
    pub landmarks: Vec<Extreme>,
    pub extremes: Extremes,
}

impl BendingDetails {
    pub(super) fn new(
        element: &MeshElement,
        u: &DVector<f64>,
        loads: &[ElementLoad],
    ) -> Option<Self> {
        // The page's first download has no member that bends, and should not carry this code.
        let member = element.mechanics.member().filter(|_| crate::IS_WHOLE)?;
        let [exact, raw] = member.diagrams(u, loads)?;
        let unit = |dof: usize| DVector::from_fn(u.len(), |i, _| f64::from(i == dof));
        let course = |quantity| Course {
            exact: sampled(&exact, quantity),
            raw: sampled(&raw, quantity),
            landmarks: exact.turning_points(quantity),
            extremes: exact.extremes(quantity),
        };
        Some(Self {
            hinges: member.hinges(),
            unit_shapes: (0..u.len()).map(|dof| bent_shape(member, &unit(dof))).collect(),
            deflected: shifts(member, |x| {
                let [ux, uy, _] = exact.displacement(member.line(), x);
                [ux, uy]
            }),
            courses: DRAWN.iter().map(|&(name, quantity)| (name, course(quantity))).collect(),
        })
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

fn sampled(diagram: &Diagram, quantity: Quantity) -> Curve {
    let parts = diagram.stretches.iter().map(|stretch| {
        let is_straight = stretch.of(quantity).0.iter().skip(2).all(|&c| c == 0.0);
        let intervals = if is_straight { 1 } else { INTERVALS };
        Curve::sample(stretch.range, intervals, |x| stretch.at(quantity, x))
    });
    parts.flat_map(|part| part.x.into_iter().zip(part.y)).collect()
}
