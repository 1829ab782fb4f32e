//! Navier's series: the exact solution of a rectangular plate with simply supported edges.
//!
//! The sines along one side are summed term by term. For each of them the sum across is known in
//! closed form, as the response of an endless strip to the load and its mirror images in the edges.

use std::f64::consts::PI;

use super::scope::{Scope, factor_in};
use crate::basics::{Components, Dof, Point};
use crate::diagnostic::{Cause, Diagnostic};
use crate::element::Theory;
use crate::element::elasticity::Elasticity;
use crate::element::surface::PRINCIPAL_MOMENTS;
use crate::element::surface::named;
use crate::model::{Action, Edge, Layout, Model, Place, Pressure};

const TERMS: usize = 4000;
/// Past this exponent, a mirror image is too far away to count.
const FADED: f64 = 36.0;
/// Of the longer side: this near a point load, the terms do not fade before the series ends.
const NEAR: f64 = 1e-3;

const PLATES: Scope = Scope {
    theories: &[Theory::KirchhoffPlate, Theory::MindlinPlate],
    section: "E nu t bedding  A I k tension GJ rho alpha h GAs drilling plane integration",
    supports: "on edge case",
    springs: "",
    loads: "at fz pz within case",
};

/// The ranges in x and y, which are empty for a point load, and the whole force.
type Patch = ([[f64; 2]; 2], f64);

/// The whole plate, with its corner at the origin.
pub struct Navier {
    origin: [f64; 2],
    sides: [f64; 2],
    rigidity: f64,
    poisson: f64,
    /// Infinite for a Kirchhoff plate.
    shear_rigidity: f64,
    loads: Vec<Patch>,
}

/// ∫G, G and three derivatives of the G with (α² − d²/dr²)²·G = δ(r).
fn strip(alpha: f64, r: f64) -> [f64; 5] {
    let (t, sign) = (alpha * r.abs(), if r == 0.0 { 0.0 } else { r.signum() });
    let fade = if t > FADED { 0.0 } else { (-t).exp() };
    let parts = [
        sign * (2.0 - (2.0 + t) * fade),
        (1.0 + t) * fade,
        -sign * t * fade,
        (t - 1.0) * fade,
        sign * (2.0 - t) * fade,
    ];
    let mut scale = 0.25 / alpha.powi(5);
    parts.map(|part| {
        scale *= alpha;
        part * scale
    })
}

impl Navier {
    /// For one rectangular region along the axes whose edges are simple, or symmetric on one side.
    pub fn new(model: &Model, case: Option<&str>) -> Result<Self, Diagnostic> {
        Ok(Self::of(model, case).ok_or(Cause::NoExactSolution)?)
    }

    fn of(model: &Model, case: Option<&str>) -> Option<Self> {
        let case = case.unwrap_or(model.case_names()[0]);
        let region = model.regions.first().filter(|_| PLATES.covers_case(model, case))?;
        let Layout::Grid { corners, .. } = &region.layout else { return None };
        let (low, high) = (corners[0].inf(&corners[2]), corners[0].sup(&corners[2]));
        let section = model.sections.get(&region.section)?;
        let is_rectangle = (0..4).all(|i| (corners[(i + 1) % 4] - corners[i]).xy().amin() == 0.0);
        if !is_rectangle
            || model.supports.len() != 4
            || section.optional("bedding").is_some_and(|modulus| modulus != 0.0)
        {
            return None;
        }
        let edge_at = |axis: usize, level: f64| {
            let covers = |[a, b]: [Point; 2]| {
                a[axis] == level
                    && b[axis] == level
                    && a.inf(&b)[1 - axis] <= low[1 - axis]
                    && a.sup(&b)[1 - axis] >= high[1 - axis]
            };
            let support = model
                .supports
                .iter()
                .find(|support| matches!(support.place, Place::On(line) if covers(line)))?;
            support.edge
        };

        let mut loads = Self::loads_of(model, case, [low, high])?;
        let (mut origin, mut sides) = ([low.x, low.y], [high.x - low.x, high.y - low.y]);
        for axis in 0..2 {
            let mirror = match [low, high].map(|end| edge_at(axis, end[axis])) {
                [Some(Edge::Simple), Some(Edge::Simple)] => continue,
                [Some(Edge::Simple), Some(Edge::Symmetry)] => high[axis],
                [Some(Edge::Symmetry), Some(Edge::Simple)] => low[axis],
                _ => return None,
            };
            for (mut ranges, force) in loads.clone() {
                ranges[axis] = [1, 0].map(|end| 2.0 * mirror - ranges[axis][end]);
                loads.push((ranges, force));
            }
            (origin[axis], sides[axis]) = (mirror - sides[axis], 2.0 * sides[axis]);
        }
        loads.iter_mut().for_each(|(ranges, _)| {
            *ranges = [0, 1].map(|axis| ranges[axis].map(|end| end - origin[axis]));
        });

        let (material, t) = (Elasticity::plane_stress(section).ok()?, section.positive("t").ok()?);
        let has_shear = region.kind.theory == Theory::MindlinPlate;
        Some(Self {
            origin,
            sides,
            rigidity: material.matrix().m11 * t.powi(3) / 12.0,
            poisson: material.poisson,
            shear_rigidity: if has_shear {
                5.0 / 6.0 * t * material.matrix().m33
            } else {
                f64::INFINITY
            },
            loads,
        })
    }

    fn loads_of(model: &Model, case: &str, [low, high]: [Point; 2]) -> Option<Vec<Patch>> {
        let mut loads = Vec::new();
        for load in &model.loads {
            let Some(factor) = factor_in(model, case, &load.case) else { continue };
            let (from, to, force) = match &load.action {
                Action::Pressure { pressure: Pressure::Constant(pressure), within } => {
                    let [a, b] =
                        within.unwrap_or([low, high]).map(|corner| corner.sup(&low).inf(&high));
                    (a.inf(&b), a.sup(&b), pressure.z * (b - a).xy().product().abs())
                }
                Action::AtPoint { point, forces } => match forces[..] {
                    [(Dof::Uz, force)] => (*point, *point, force),
                    _ => return None,
                },
                _ => return None,
            };
            loads.push(([0, 1].map(|axis| [from[axis], to[axis]]), factor * force));
        }
        Some(loads)
    }

    /// The deflection across the strip and its three derivatives, under a unit force.
    fn across(alpha: f64, width: f64, y: f64, [from, to]: [f64; 2]) -> [f64; 4] {
        let reach = (FADED / (2.0 * alpha * width)).floor() as i32 + 1;
        let mut sum = [0.0; 4];
        for own in (-reach..=reach).map(|image| 2.0 * width * f64::from(image)) {
            for (start, sign) in [(own + from, 1.0), (own - to, -1.0)] {
                let (near, far) = (strip(alpha, y - start), strip(alpha, y - start - (to - from)));
                for (n, total) in sum.iter_mut().enumerate() {
                    *total += sign
                        * if to > from { (near[n] - far[n]) / (to - from) } else { near[n + 1] };
                }
            }
        }
        sum
    }

    /// D·w, then its derivatives x, y, xx, yy, xy, and the gradient of xx + yy, under one load.
    /// The sines run along the axis `along`.
    fn sums(&self, point: [f64; 2], (ranges, force): Patch, along: usize) -> [f64; 8] {
        let [(x, length, [from, to]), (y, width, across)] =
            [along, 1 - along].map(|axis| (point[axis], self.sides[axis], ranges[axis]));
        let mut sums = [0.0; 8];
        for alpha in (1..=TERMS).map(|m| m as f64 * PI / length) {
            let half = alpha * (to - from) / 2.0;
            let mean = (alpha * (from + to) / 2.0).sin()
                * if half > 0.0 { half.sin() / half } else { 1.0 };
            if mean.abs() < 1e-13 {
                continue;
            }
            let [w, w1, w2, w3] = Self::across(alpha, width, y, across)
                .map(|part| part * 2.0 * force * mean / length);
            let (squared, (sin, cos)) = (alpha * alpha, (alpha * x).sin_cos());
            let terms = [
                w * sin,
                alpha * w * cos,
                w1 * sin,
                -squared * w * sin,
                w2 * sin,
                alpha * w1 * cos,
                alpha * (w2 - squared * w) * cos,
                (w3 - squared * w1) * sin,
            ];
            sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum += term);
        }
        if along == 0 { sums } else { [0, 2, 1, 4, 3, 5, 7, 6].map(|i| sums[i]) }
    }

    /// What a probe reports, and `kirchhoff`: the deflection without shear. At a point load the
    /// true moments are infinite, and so these mean nothing there. With shear, so is `uz`, which is
    /// then left out.
    pub fn at(&self, point: [f64; 2]) -> Components {
        let point = [0, 1].map(|axis| point[axis] - self.origin[axis]);
        let (mut sums, mut is_under_force) = ([0.0; 8], false);
        for &load @ (ranges, force) in &self.loads {
            let is_point = force != 0.0 && ranges.iter().all(|[from, to]| from == to);
            let [dx, dy] = [0, 1].map(|axis| (point[axis] - ranges[axis][0]).abs());
            is_under_force |= is_point && dx.max(dy) < NEAR * self.sides[0].max(self.sides[1]);
            // The terms of a point load fade only with the distance across the sines.
            let own = self.sums(point, load, usize::from(is_point && dx > dy));
            sums.iter_mut().zip(own).for_each(|(sum, term)| *sum += term);
        }
        let ([w, w_x, w_y, xx, yy, xy, vx, vy], nu, d) = (sums, self.poisson, self.rigidity);
        // With such edges, shear adds a deflection in proportion to the sum of the curvatures.
        let displacements = [
            ("uz", w / d - (xx + yy) / self.shear_rigidity),
            ("rx", w_y / d),
            ("ry", -w_x / d),
            ("kirchhoff", w / d),
        ];
        let forces = [xx + nu * yy, yy + nu * xx, (1.0 - nu) * xy, vx, vy];
        let is_infinite = |name| name == "uz" && is_under_force && self.shear_rigidity.is_finite();
        displacements
            .into_iter()
            .filter(|own| !is_infinite(own.0))
            .chain(named(&["mxx", "myy", "mxy", "vx", "vy"], PRINCIPAL_MOMENTS, &forces))
            .collect()
    }
}
