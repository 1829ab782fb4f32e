//! N, V, M and the deflection along a member, by integrating its differential equations:
//!
//! ```text
//!   N′ = −q_x     V′ = q_y     M′ = V     φ′ = M/EI + κ     v′ = φ − V/GA_s     u′ = N/EA + ε
//! ```
//!
//! Between the places where a load starts, ends or acts, each is a polynomial.

use nalgebra::Vector6;

use super::polynomial::Polynomial;
use super::{Axis, Displacement, ElementLoad, Member};
use crate::dof::Dof;
use crate::results::{Extreme, Extremes};

/// Of the member's length: places closer than this are one.
pub const SAME_PLACE: f64 = 1e-9;

/// The inverses of EA, EI and GA_s, and what temperature adds to strain and curvature.
#[derive(Default)]
pub struct Elasticity {
    pub axial: f64,
    pub bending: f64,
    pub shear: f64,
    pub free_strain: f64,
    pub free_curvature: f64,
}

#[derive(Clone, Copy)]
pub enum Quantity {
    NormalForce,
    ShearForce,
    Moment,
    AxialShift,
    Deflection,
    Rotation,
}

/// Its polynomials take the distance from its own start.
pub struct Stretch {
    pub range: [f64; 2],
    polynomials: [Polynomial; 6],
}

impl Stretch {
    pub fn of(&self, quantity: Quantity) -> &Polynomial {
        &self.polynomials[quantity as usize]
    }

    pub fn at(&self, quantity: Quantity, x: f64) -> f64 {
        self.of(quantity).at(x - self.range[0])
    }
}

pub struct Diagram {
    pub stretches: Vec<Stretch>,
    /// N, V and M just inside the start and the end.
    pub ends: [[f64; 3]; 2],
}

impl Diagram {
    /// `u` and `end_forces` are in local axes. `soil` is the pressure of a bedding along the member.
    pub fn new(
        axis: &Axis,
        elasticity: &Elasticity,
        u: &Vector6<f64>,
        end_forces: &Vector6<f64>,
        loads: &[ElementLoad],
        soil: &Polynomial,
    ) -> Self {
        let places = breaks(axis.length, loads);
        let jumps = jumps(axis, &places, loads);
        let f = end_forces;
        let mut state = [-f[0], f[1], -f[2], u[0], u[1], 0.0];
        let mut stretches = Vec::new();
        let spread = line_loads(axis, &places, loads);
        for ((ends, jump), [qx, qy, couples]) in places.windows(2).zip(&jumps).zip(spread) {
            let range = [ends[0], ends[1]];
            (0..3).for_each(|i| state[i] += jump[i]);
            let qy = qy.plus(&soil.shifted(range[0]), 1.0);
            let polynomials = integrate(elasticity, state, [qx, qy, couples]);
            state = polynomials.each_ref().map(|polynomial| polynomial.at(range[1] - range[0]));
            stretches.push(Stretch { range, polynomials });
        }

        // A hinged end does not turn with its node, so the far end's deflection fixes the rotation.
        let turn = (u[4] - state[Quantity::Deflection as usize]) / axis.length;
        for Stretch { range, polynomials: [.., deflection, rotation] } in &mut stretches {
            deflection.0[0] += turn * range[0];
            deflection.0[1] += turn;
            rotation.0[0] += turn;
        }
        let (first, last) = (jumps[0], jumps[places.len() - 1]);
        let ends = [
            [first[0] - f[0], first[1] + f[1], first[2] - f[2]],
            [f[3] - last[0], -f[4] - last[1], f[5] - last[2]],
        ];
        Self { stretches, ends }
    }

    /// For N alone, from the forces of the two end nodes along the axis.
    pub fn axial(axis: &Axis, [start, end]: [f64; 2], loads: &[ElementLoad]) -> Self {
        let (end_forces, rigid) =
            (Vector6::new(start, 0.0, 0.0, end, 0.0, 0.0), Default::default());
        Self::new(axis, &rigid, &Vector6::zeros(), &end_forces, loads, &Polynomial::default())
    }

    pub fn at(&self, quantity: Quantity, x: f64) -> f64 {
        let passed = self.stretches.partition_point(|stretch| stretch.range[1] < x);
        self.stretches[passed.min(self.stretches.len() - 1)].at(quantity, x)
    }

    /// ux, uy and rz, in global axes.
    pub fn displacement(&self, axis: &Axis, x: f64) -> [f64; 3] {
        let (u, v) = (self.at(Quantity::AxialShift, x), self.at(Quantity::Deflection, x));
        [axis.cos * u - axis.sin * v, axis.sin * u + axis.cos * v, self.at(Quantity::Rotation, x)]
    }

    /// The same at some places, as far as the member has those DOFs.
    pub fn displacements(&self, member: &dyn Member, places: &[f64]) -> Vec<Displacement> {
        let has = Dof::ALL.map(|dof| member.shape(0.0, dof).is_some());
        let at = |&x: &f64| {
            let values = self.displacement(member.line(), x);
            Dof::ALL.map(|dof| has[dof as usize].then_some(values[dof.axis()]))
        };
        places.iter().map(at).collect()
    }

    /// Both sides of every break, and where the slope is zero. In order along the member.
    pub fn turning_points(&self, quantity: Quantity) -> Vec<Extreme> {
        let stretches = self.stretches.iter();
        stretches.flat_map(|own| turning_points(own.range, own.of(quantity))).collect()
    }

    pub fn extremes(&self, quantity: Quantity) -> Extremes {
        let points = self.turning_points(quantity);
        let [max, min] = [1.0, -1.0].map(|sign| extreme(&points, sign));
        Extremes { max, min }
    }
}

/// The places where the polynomial of a stretch can be greatest or least, ascending.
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

/// From the values at the start of a stretch, in the order of [`Quantity`].
fn integrate(
    elasticity: &Elasticity,
    start: [f64; 6],
    [qx, qy, couples]: [Polynomial; 3],
) -> [Polynomial; 6] {
    let constant = |value: f64| Polynomial(vec![value]);
    let from = |quantity: Quantity, slope: Polynomial| {
        constant(start[quantity as usize]).plus(&slope.integral(), 1.0)
    };
    let normal = from(Quantity::NormalForce, Polynomial::default().plus(&qx, -1.0));
    let shear = from(Quantity::ShearForce, qy);
    let moment = from(Quantity::Moment, shear.clone().plus(&couples, -1.0));
    let curvature = constant(elasticity.free_curvature).plus(&moment, elasticity.bending);
    let rotation = from(Quantity::Rotation, curvature);
    let deflection = from(Quantity::Deflection, rotation.clone().plus(&shear, -elasticity.shear));
    let strain = constant(elasticity.free_strain).plus(&normal, elasticity.axial);
    [normal, shear, moment, from(Quantity::AxialShift, strain), deflection, rotation]
}

/// The ends of the stretches, ascending.
fn breaks(length: f64, loads: &[ElementLoad]) -> Vec<f64> {
    let gap = SAME_PLACE * length;
    let mut places: Vec<f64> = loads.iter().filter_map(ElementLoad::range).flatten().collect();
    places.retain(|&x| x > gap && x < length - gap);
    places.extend([0.0, length]);
    places.sort_unstable_by(f64::total_cmp);
    places.dedup_by(|next, kept| *next - *kept <= gap);
    places
}

/// What single forces and couples add to N, V and M at each break.
fn jumps(axis: &Axis, places: &[f64], loads: &[ElementLoad]) -> Vec<[f64; 3]> {
    let mut jumps = vec![[0.0; 3]; places.len()];
    for load in loads {
        let ElementLoad::Point { dof, distance, force } = *load else { continue };
        let place = places.partition_point(|x| *x < distance - SAME_PLACE * axis.length);
        let [fx, fy, mz] = axis.local_parts(dof).map(|share| share * force);
        let jump = &mut jumps[place.min(places.len() - 1)];
        *jump = [jump[0] - fx, jump[1] + fy, jump[2] - mz];
    }
    jumps
}

/// q_x, q_y and the couples per length on each stretch.
fn line_loads(axis: &Axis, places: &[f64], loads: &[ElementLoad]) -> Vec<[Polynomial; 3]> {
    let spread: Vec<_> = loads.iter().filter_map(|load| Some((load, load.range()?))).collect();
    let mut stretches = Vec::with_capacity(places.len() - 1);
    sum_by_halves(axis, places, spread, Default::default(), &mut stretches);
    stretches
}

/// A load that covers all these stretches is added once, and the others are passed on to the two
/// halves. So n overlapping loads cost n·log n, and not n². `sums` are those from further up.
fn sum_by_halves(
    axis: &Axis,
    places: &[f64],
    loads: Vec<(&ElementLoad, [f64; 2])>,
    mut sums: [Polynomial; 3],
    stretches: &mut Vec<[Polynomial; 3]>,
) {
    let [first, last] = [0, places.len() - 2].map(|i| (places[i] + places[i + 1]) / 2.0);
    let mut partial = Vec::new();
    for (load, [start, end]) in loads {
        if start > first || end <= last {
            partial.extend(
                (start < end && start <= last && end > first).then_some((load, [start, end])),
            );
        } else if let Some((dof, per_length)) = load.per_length(places[0]) {
            for (sum, share) in
                sums.iter_mut().zip(axis.local_parts(dof)).filter(|own| own.1 != 0.0)
            {
                *sum = std::mem::take(sum).plus(&per_length, share);
            }
        }
    }
    if places.len() == 2 {
        return stretches.push(sums);
    }
    let middle = places.len() / 2;
    let later = sums.each_ref().map(|sum| sum.shifted(places[middle] - places[0]));
    sum_by_halves(axis, &places[..=middle], partial.clone(), sums, stretches);
    sum_by_halves(axis, &places[middle..], partial, later, stretches);
}
