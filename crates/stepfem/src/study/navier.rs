//! Navier's series: the exact solution of a rectangular plate with simply supported edges.
//!
//! The sines along x are summed term by term. For each of them the sum along y is known in closed
//! form, as the response of an endless strip to the load and its mirror images in the edges.

use std::f64::consts::PI;

use crate::diagnosis::{Cause, Diagnostic};
use crate::dof::Dof;
use crate::element::elasticity::Elasticity;
use crate::model::{Action, Edge, Layout, Model, Place, Point};
use crate::results::Components;
use crate::results::stresses::named;

const TERMS: usize = 4000;
/// Past this exponent, a mirror image is too far away to count.
const FADED: f64 = 36.0;

/// The whole plate, with its corner at the origin.
pub struct Navier {
    origin: [f64; 2],
    sides: [f64; 2],
    rigidity: f64,
    poisson: f64,
    /// Infinite for a Kirchhoff plate.
    shear_rigidity: f64,
    /// The ranges in x and y, which are empty for a point load, and the whole force.
    loads: Vec<([[f64; 2]; 2], f64)>,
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
        let ([region], [], []) = (&model.regions[..], &model.elements[..], &model.springs[..])
        else {
            return None;
        };
        let Layout::Grid { corners, .. } = &region.layout else { return None };
        let (low, high) = (corners[0].inf(&corners[2]), corners[0].sup(&corners[2]));
        let section = model.sections.get(&region.section)?;
        let is_rectangle = (0..4).all(|i| (corners[(i + 1) % 4] - corners[i]).xy().amin() == 0.0);
        if !is_rectangle
            || !region.kind.name.starts_with("plate")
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
            support.edge.filter(|_| support.values.iter().all(|value| value.1 == 0.0))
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
        let has_shear = region.kind.name.starts_with("plate-mi");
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

    fn loads_of(
        model: &Model,
        case: Option<&str>,
        [low, high]: [Point; 2],
    ) -> Option<Vec<([[f64; 2]; 2], f64)>> {
        let case = case.or(model.loads.first().map(|load| load.case.as_str()))?;
        let alone = vec![(case.to_owned(), 1.0)];
        let parts = model.combinations.get(case).unwrap_or(&alone);
        let mut loads = Vec::new();
        for load in &model.loads {
            let Some(&(_, factor)) = parts.iter().find(|part| part.0 == load.case) else {
                continue;
            };
            let (from, to, force) = match &load.action {
                Action::Pressure { pressure, within } => {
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
    fn across(&self, alpha: f64, y: f64, [from, to]: [f64; 2]) -> [f64; 4] {
        let width = self.sides[1];
        let reach = (FADED / (2.0 * alpha * width)).floor() as i32 + 1;
        let mut sum = [0.0; 4];
        for shift in (-reach..=reach).map(|image| 2.0 * width * f64::from(image)) {
            for (start, sign) in [(shift + from, 1.0), (shift - to, -1.0)] {
                let (near, far) = (strip(alpha, y - start), strip(alpha, y - start - (to - from)));
                for (n, total) in sum.iter_mut().enumerate() {
                    *total += sign
                        * if to > from { (near[n] - far[n]) / (to - from) } else { near[n + 1] };
                }
            }
        }
        sum
    }

    /// What a probe reports, and `kirchhoff`: the deflection without shear. At a point load the
    /// true moments are infinite, and so these mean nothing there.
    pub fn at(&self, point: [f64; 2]) -> Components {
        let [x, y] = [0, 1].map(|axis| point[axis] - self.origin[axis]);
        // D·w, then its derivatives x, y, xx, yy, xy, and the gradient of xx + yy.
        let mut sums = [0.0; 8];
        for alpha in (1..=TERMS).map(|m| m as f64 * PI / self.sides[0]) {
            let (sin, cos) = (alpha * x).sin_cos();
            for &([[from, to], across], force) in &self.loads {
                let half = alpha * (to - from) / 2.0;
                let mean = (alpha * (from + to) / 2.0).sin()
                    * if half > 0.0 { half.sin() / half } else { 1.0 };
                if mean.abs() < 1e-13 {
                    continue;
                }
                let [w, w1, w2, w3] = self
                    .across(alpha, y, across)
                    .map(|part| part * 2.0 * force * mean / self.sides[0]);
                let squared = alpha * alpha;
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
        }
        let ([w, w_x, w_y, xx, yy, xy, vx, vy], nu, d) = (sums, self.poisson, self.rigidity);
        // With such edges, shear adds a deflection in proportion to the sum of the curvatures.
        let shifts = [
            ("uz", w / d - (xx + yy) / self.shear_rigidity),
            ("rx", w_y / d),
            ("ry", -w_x / d),
            ("kirchhoff", w / d),
        ];
        let forces = [xx + nu * yy, yy + nu * xx, (1.0 - nu) * xy, vx, vy];
        shifts.into_iter().chain(named(&["mxx", "myy", "mxy", "vx", "vy"], &forces)).collect()
    }
}
