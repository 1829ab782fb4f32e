//! Loads that act inside an element.

use nalgebra::DVector;

use super::Member;
use super::cell::Natural;
use crate::basics::geometry::PlanePoint;
use crate::basics::{Dof, Polynomial, between, gauss};

/// Forces are in global axes, one component each. Places on a member are distances from its start
/// node. A [`PlanePoint`] is an offset from a surface's first node, in the axes of its geometry.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ElementLoad {
    Temperature {
        rise: f64,
    },
    /// The temperature of the local −y face less that of the other.
    Gradient {
        difference: f64,
    },
    /// Lack of fit: unstressed, the member is so much longer than the distance between its nodes.
    Misfit {
        excess: f64,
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
    /// A force at a place on a surface.
    PointOnSurface {
        dof: Dof,
        at: Natural,
        force: f64,
    },
    /// Per length, running linearly along a straight line on a surface.
    Strip {
        dof: Dof,
        ends: [PlanePoint; 2],
        values: [f64; 2],
    },
    /// Per area, running linearly over a part of a surface. Clockwise corners reverse its sign.
    Triangle {
        dof: Dof,
        corners: [PlanePoint; 3],
        values: [f64; 3],
    },
    /// Per area, over a whole surface. The value is that at its first node.
    Area {
        dof: Dof,
        value: f64,
        gradient: PlanePoint,
    },
    /// One integration point's contribution of the pressure from a line of springs. The range has so
    /// many Gauss `points`.
    Spring {
        dof: Dof,
        range: [f64; 2],
        points: usize,
        distance: f64,
        force: f64,
    },
}

impl ElementLoad {
    pub fn scaled(mut self, factor: f64) -> Self {
        match &mut self {
            Self::Temperature { rise: value }
            | Self::Gradient { difference: value }
            | Self::Misfit { excess: value }
            | Self::Point { force: value, .. }
            | Self::PointOnSurface { force: value, .. }
            | Self::Spring { force: value, .. } => *value *= factor,
            Self::Line { values, .. } | Self::Strip { values, .. } => {
                *values = values.map(|value| factor * value);
            }
            Self::Triangle { values, .. } => *values = values.map(|value| factor * value),
            Self::Area { value, gradient, .. } => {
                (*value, *gradient) = (factor * *value, factor * *gradient);
            }
        }
        self
    }

    /// None for an initial strain.
    pub fn dof(mut self) -> Option<Dof> {
        self.dof_mut().copied()
    }

    /// The same force on another DOF.
    pub fn on(mut self, other: Dof) -> Self {
        self.dof_mut().into_iter().for_each(|dof| *dof = other);
        self
    }

    fn dof_mut(&mut self) -> Option<&mut Dof> {
        match self {
            Self::Temperature { .. } | Self::Gradient { .. } | Self::Misfit { .. } => None,
            Self::Point { dof, .. }
            | Self::Line { dof, .. }
            | Self::PointOnSurface { dof, .. }
            | Self::Strip { dof, .. }
            | Self::Triangle { dof, .. }
            | Self::Area { dof, .. }
            | Self::Spring { dof, .. } => Some(dof),
        }
    }

    /// A temperature or a lack of fit, as against a force.
    pub fn is_initial_strain(&self) -> bool {
        matches!(self, Self::Temperature { .. } | Self::Gradient { .. } | Self::Misfit { .. })
    }

    /// The sum of the rises, and of the differences.
    pub fn temperatures(loads: &[Self]) -> (f64, f64) {
        loads.iter().fold((0.0, 0.0), |sums, load| match *load {
            Self::Temperature { rise } => (sums.0 + rise, sums.1),
            Self::Gradient { difference } => (sums.0, sums.1 + difference),
            _ => sums,
        })
    }

    /// The sum of the lacks of fit.
    pub fn misfit(loads: &[Self]) -> f64 {
        loads.iter().fold(
            0.0,
            |sum, load| if let Self::Misfit { excess } = load { sum + excess } else { sum },
        )
    }

    /// Where a force on a member starts and ends.
    pub fn range(&self) -> Option<[f64; 2]> {
        match *self {
            Self::Point { distance, .. } => Some([distance; 2]),
            Self::Line { range, .. } | Self::Spring { range, .. } => Some(range),
            _ => None,
        }
    }

    /// A spread load as a polynomial in the distance from `origin`.
    pub fn per_length(&self, origin: f64) -> Option<(Dof, Polynomial)> {
        let [from, to] = self.range()?.map(|x| x - origin);
        match *self {
            Self::Line { dof, values, .. } => {
                let slope = (values[1] - values[0]) / (to - from);
                Some((dof, Polynomial(vec![values[0] - slope * from, slope])))
            }
            // The polynomials of all points together give the pressure between them too.
            Self::Spring { dof, points, distance, force, .. } => {
                let is_own = |x: f64| (x + origin - distance).abs() < 0.01 * (to - from);
                let (places, pressures): (Vec<f64>, Vec<f64>) = gauss::rule_on(points, from, to)
                    .map(|(x, weight)| (x, if is_own(x) { force / weight } else { 0.0 }))
                    .unzip();
                Some((dof, Polynomial::through(&places, &pressures)))
            }
            _ => None,
        }
    }

    /// f = ∫ Nᵀ q dx, or Nᵀ F for a single force.
    pub(super) fn work_equivalent(&self, member: &dyn Member) -> Option<DVector<f64>> {
        match *self {
            Self::Point { dof, distance, force } | Self::Spring { dof, distance, force, .. } => {
                Some(member.shape(distance, dof)? * force)
            }
            Self::Line { dof, range: [from, to], values } => {
                let mut sum = member.shape(from, dof)? * 0.0;
                for (x, weight) in member.integration_points(from, to) {
                    sum +=
                        member.shape(x, dof)? * between(values, (x - from) / (to - from)) * weight;
                }
                Some(sum)
            }
            _ => None,
        }
    }
}
