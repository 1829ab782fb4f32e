//! N, V, M and the deflection along a member, by integrating its differential equations:
//!
//! ```text
//!   N′ = −q_x     V′ = q_y     M′ = V     φ′ = M/EI + κ     v′ = φ − V/GA_s     u′ = N/EA + ε
//! ```
//!
//! Between the places where a load starts, ends or acts, each is a polynomial. In a haunch only the
//! forces are, and the displacements are series on shorter intervals.

use nalgebra::Vector6;

use super::load_intervals::{breaks, jumps, line_loads};
use super::taper::{Taper, common_parts};
use super::{Axis, Displacement, ElementLoad, Extreme, Extremes, Member};
use crate::basics::{Dof, Polynomial};

/// Of the member's length: places closer than this are one.
pub const SAME_PLACE: f64 = 1e-9;

/// How a member deforms. Without a rigidity, it does not.
#[derive(Default)]
pub struct Elasticity {
    /// EA and EI.
    pub axial: Option<Taper>,
    pub bending: Option<Taper>,
    /// 1/GA_s.
    pub shear_flexibility: f64,
    /// ε, from heat or a lack of fit.
    pub free_strain: f64,
    /// α_T·ΔT between its faces, and their distance h. The quotient is κ.
    pub strain_difference: f64,
    pub depth: Option<Taper>,
}

#[derive(Clone, Copy)]
pub enum Quantity {
    NormalForce,
    ShearForce,
    Moment,
    AxialDisplacement,
    Deflection,
    Rotation,
}

/// A range of the member, with a polynomial in the distance from the range's start.
pub type Interval = ([f64; 2], Polynomial);

pub struct Diagram {
    /// In the order of [`Quantity`], each from the start to the end.
    curves: [Vec<Interval>; 6],
    /// N, V and M just inside the start and the end.
    pub ends: [[f64; 3]; 2],
    /// Whether the deflection is a polynomial wherever the forces are.
    pub has_polynomial_deflection: bool,
}

impl Diagram {
    /// `u` and `end_forces` are in local axes, and `u` lacks what a release leaves open. `soil` is the
    /// pressure of a bedding along the member.
    pub fn new(
        axis: &Axis,
        elasticity: &Elasticity,
        u: [Option<f64>; 6],
        end_forces: &Vector6<f64>,
        loads: &[ElementLoad],
        soil: &Polynomial,
    ) -> Self {
        let places = breaks(axis.length, loads);
        let jumps = jumps(axis, &places, loads);
        let f = end_forces;
        let mut forces = [-f[0], f[1], -f[2]];
        let mut curves: [Vec<Interval>; 6] = Default::default();
        let spread = line_loads(axis, &places, loads);
        for ((ends, jump), [qx, qy, couples]) in places.windows(2).zip(&jumps).zip(spread) {
            let range = [ends[0], ends[1]];
            (0..3).for_each(|i| forces[i] += jump[i]);
            let normal = integral(forces[0], Polynomial::default().plus(&qx, -1.0));
            let shear = integral(forces[1], qy.plus(&soil.shifted(range[0]), 1.0));
            let moment = integral(forces[2], shear.clone().plus(&couples, -1.0));
            for (i, own) in [normal, shear, moment].into_iter().enumerate() {
                forces[i] = own.at(range[1] - range[0]);
                curves[i].push((range, own));
            }
        }
        let [normal, shear, moment, axial, deflection, rotation] = &mut curves;
        *axial = elasticity.stretched(normal, u[0], u[3]);
        (*deflection, *rotation) = elasticity.bent(shear, moment, [u[1], u[2], u[4], u[5]]);

        let (first, last) = (jumps[0], jumps[places.len() - 1]);
        let ends = [
            [first[0] - f[0], first[1] + f[1], first[2] - f[2]],
            [f[3] - last[0], -f[4] - last[1], f[5] - last[2]],
        ];
        let has_polynomial_deflection =
            [elasticity.bending, elasticity.depth].iter().flatten().all(Taper::is_constant);
        Self { curves, ends, has_polynomial_deflection }
    }

    pub fn of(&self, quantity: Quantity) -> &[Interval] {
        &self.curves[quantity as usize]
    }

    /// For N alone, from the forces of the two end nodes along the axis.
    pub fn axial(axis: &Axis, [start, end]: [f64; 2], loads: &[ElementLoad]) -> Self {
        let (end_forces, rigid) =
            (Vector6::new(start, 0.0, 0.0, end, 0.0, 0.0), Default::default());
        Self::new(axis, &rigid, [Some(0.0); 6], &end_forces, loads, &Polynomial::default())
    }

    pub fn at(&self, quantity: Quantity, x: f64) -> f64 {
        let curve = self.of(quantity);
        let ([from, _], own) =
            &curve[curve.partition_point(|own| own.0[1] < x).min(curve.len() - 1)];
        own.at(x - from)
    }

    /// ux, uy and rz, in global axes.
    pub fn displacement(&self, axis: &Axis, x: f64) -> [f64; 3] {
        let (u, v) = (self.at(Quantity::AxialDisplacement, x), self.at(Quantity::Deflection, x));
        [axis.cos * u - axis.sin * v, axis.sin * u + axis.cos * v, self.at(Quantity::Rotation, x)]
    }

    /// The same at some places, as far as the member has those DOFs.
    pub fn displacements(&self, member: &dyn Member, places: &[f64]) -> Vec<Displacement> {
        let has = Dof::SPATIAL.map(|dof| member.shape(0.0, dof).is_some());
        let at = |&x: &f64| {
            let values = self.displacement(member.line(), x);
            Dof::SPATIAL.map(|dof| has[dof as usize].then_some(values[dof.axis()]))
        };
        places.iter().map(at).collect()
    }

    /// Both sides of every break, and where the slope is zero. In order along the member.
    pub fn turning_points(&self, quantity: Quantity) -> Vec<Extreme> {
        self.of(quantity).iter().flat_map(|(range, own)| turning_points(*range, own)).collect()
    }

    pub fn extremes(&self, quantity: Quantity) -> Extremes {
        let points = self.turning_points(quantity);
        let [max, min] = [1.0, -1.0].map(|sign| extreme(&points, sign));
        Extremes { max, min }
    }
}

/// The places where the polynomial of an interval can be greatest or least, ascending.
pub fn turning_points([from, to]: [f64; 2], polynomial: &Polynomial) -> Vec<Extreme> {
    let level = polynomial.derivative().roots(to - from);
    let places = [from].into_iter().chain(level.into_iter().map(|t| from + t)).chain([to]);
    let point = |distance| Extreme { value: polynomial.at(distance - from) + 0.0, distance };
    places.map(point).collect()
}

/// The greatest for a `sign` of 1, and the least for −1. Of values that are equal but for
/// round-off, the first counts.
pub fn extreme(points: &[Extreme], sign: f64) -> Extreme {
    let noise = 1e-12 * points.iter().fold(0.0, |most: f64, point| most.max(point.value.abs()));
    points.iter().fold(points[0], |best, &point| {
        if sign * (point.value - best.value) > noise { point } else { best }
    })
}

/// The polynomial that has this value at 0, and this derivative.
fn integral(start: f64, derivative: Polynomial) -> Polynomial {
    Polynomial(vec![start]).plus(&derivative.integral(), 1.0)
}

/// The value at the end of the last interval.
fn last(curve: &[Interval]) -> Option<f64> {
    curve.last().map(|([from, to], own)| own.at(to - from))
}

/// A force over its rigidity, on the part of the force's interval that starts at x.
fn over(([from, _], force): &Interval, rigidity: &Option<Taper>, x: f64) -> Polynomial {
    let Some(rigidity) = rigidity else { return Polynomial::default() };
    let reciprocal = rigidity.reciprocal_from(x);
    if x == *from { force.times(&reciprocal) } else { force.shifted(x - from).times(&reciprocal) }
}

impl Elasticity {
    /// u, from N and from its value at the start or else at the end.
    fn stretched(
        &self,
        normal: &[Interval],
        start: Option<f64>,
        end: Option<f64>,
    ) -> Vec<Interval> {
        let mut curve = Vec::new();
        for own in normal {
            for part in common_parts(&self.axial, own.0).windows(2) {
                let strain =
                    Polynomial(vec![self.free_strain]).plus(&over(own, &self.axial, part[0]), 1.0);
                curve.push((
                    [part[0], part[1]],
                    integral(last(&curve).or(start).unwrap_or(0.0), strain),
                ));
            }
        }
        if let (None, Some(end), Some(reached)) = (start, end, last(&curve)) {
            curve.iter_mut().for_each(|(_, own)| own.0[0] += end - reached);
        }
        curve
    }

    /// v and φ, from V and M and from those of v₁ φ₁ v₂ φ₂ that are known.
    fn bent(
        &self,
        shear: &[Interval],
        moment: &[Interval],
        [v1, phi1, v2, phi2]: [Option<f64>; 4],
    ) -> (Vec<Interval>, Vec<Interval>) {
        let (mut deflections, mut rotations, mut length) = (Vec::new(), Vec::new(), 0.0);
        for ((range, shear), moment) in shear.iter().zip(moment) {
            for part in common_parts(self.bending.iter().chain(&self.depth), *range).windows(2) {
                let by_heat = over(
                    &([part[0]; 2], Polynomial(vec![self.strain_difference])),
                    &self.depth,
                    part[0],
                );
                let rotation = integral(
                    last(&rotations).unwrap_or(0.0),
                    by_heat.plus(&over(moment, &self.bending, part[0]), 1.0),
                );
                let slope = rotation
                    .clone()
                    .plus(&shear.shifted(part[0] - range[0]), -self.shear_flexibility);
                deflections.push((
                    [part[0], part[1]],
                    integral(last(&deflections).or(v1).unwrap_or(0.0), slope),
                ));
                rotations.push(([part[0], part[1]], rotation));
            }
            length = range[1];
        }
        // What is still missing is a rigid motion.
        let [v, phi] = [&deflections, &rotations].map(|curve| last(curve).unwrap_or(0.0));
        let rotation =
            v1.and(v2).map(|v2| (v2 - v) / length).or(phi1).unwrap_or(phi2.unwrap_or(phi) - phi);
        let translation = if v1.is_some() { 0.0 } else { v2.unwrap_or(v) - v - rotation * length };
        for ([from, _], own) in &mut deflections {
            *own = std::mem::take(own)
                .plus(&Polynomial(vec![translation + rotation * *from, rotation]), 1.0);
        }
        rotations.iter_mut().for_each(|(_, own)| own.0[0] += rotation);
        (deflections, rotations)
    }
}
