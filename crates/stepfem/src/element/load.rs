//! Loads that act inside an element.

use nalgebra::DVector;

use super::{Member, between};
use crate::dof::Dof;

/// Forces are in global axes, one component each. Places are distances from the start node.
#[derive(Clone, Copy, Debug)]
pub enum ElementLoad {
    Temperature {
        rise: f64,
    },
    Point {
        dof: Dof,
        distance: f64,
        force: f64,
    },
    /// Per length, running linearly between two places, the smaller first.
    Line {
        dof: Dof,
        range: [f64; 2],
        values: [f64; 2],
    },
}

impl ElementLoad {
    pub fn scaled(mut self, factor: f64) -> Self {
        match &mut self {
            Self::Temperature { rise: value } | Self::Point { force: value, .. } => {
                *value *= factor
            }
            Self::Line { values, .. } => *values = values.map(|value| factor * value),
        }
        self
    }

    pub fn temperature_rise(loads: &[Self]) -> f64 {
        let rise = |load: &Self| if let Self::Temperature { rise } = load { *rise } else { 0.0 };
        loads.iter().map(rise).sum()
    }

    /// f = ∫ Nᵀ q dx, or Nᵀ F for a single force.
    pub(super) fn work_equivalent(&self, member: &dyn Member) -> Option<DVector<f64>> {
        match *self {
            Self::Temperature { .. } => None,
            Self::Point { dof, distance, force } => Some(member.shape(distance, dof)? * force),
            Self::Line { dof, range: [from, to], values } => {
                let mut sum = member.shape(from, dof)? * 0.0;
                for (x, weight) in member.integration_points(from, to) {
                    sum +=
                        member.shape(x, dof)? * between(values, (x - from) / (to - from)) * weight;
                }
                Some(sum)
            }
        }
    }
}
