//! The exact solution of (R·u′)′ + q = 0 along a line of bars or rings.
//!
//! Once the force N = R·u′ is known at one place, equilibrium gives it everywhere, and
//! u = ∫ N/R dx. For a bar, exact elements supply that force; in a disc it is zero at the centre.

use serde::Serialize;

use super::solved_line::{Piece, SolvedLine};
use crate::basics::{Curve, Polynomial, between, gauss};
use crate::element::line_element::{GENTLE_POINTS, gentle_parts};

/// A stretch without a jump in the load, over which R changes little.
pub struct Panel {
    pub range: [f64; 2],
    /// N, by the distance from the panel's start.
    force: Polynomial,
    rigidity: [f64; 2],
    start_value: f64,
}

impl Panel {
    pub fn rigidity(&self, x: f64) -> f64 {
        between(self.rigidity, (x - self.range[0]) / (self.range[1] - self.range[0]))
    }

    pub fn force(&self, x: f64) -> f64 {
        self.force.at(x - self.range[0])
    }

    /// u′ = N/R. At the centre of a disc both vanish, and the limit is N′/R′.
    pub fn slope(&self, x: f64) -> f64 {
        if self.rigidity(x) == 0.0 {
            self.force.derivative().at(0.0) * self.range[1] / self.rigidity[1]
        } else {
            self.force(x) / self.rigidity(x)
        }
    }

    pub fn value(&self, x: f64) -> f64 {
        let points = gauss::rule_on(GENTLE_POINTS, self.range[0], x);
        self.start_value + points.map(|(x, weight)| weight * self.slope(x)).sum::<f64>()
    }
}

pub struct Exact {
    panels: Vec<Panel>,
    /// About the largest |u′|.
    pub steepest: f64,
}

impl Exact {
    /// `line` has exact values at its nodes, and `start_force` gives N at the start of a piece,
    /// or nothing where a support along it takes all its loads.
    pub fn new(line: &SolvedLine, start_force: impl Fn(&Piece) -> Option<f64>) -> Self {
        let mut panels: Vec<Panel> = Vec::new();
        for piece in line.pieces() {
            let Some(mut force) = start_force(&piece) else {
                panels.push(Panel {
                    range: piece.range,
                    force: Polynomial::default(),
                    rigidity: piece.range.map(|x| piece.rigidity(x)),
                    start_value: piece.u[0],
                });
                continue;
            };
            let (first, mut value) = (panels.len(), 0.0);
            for stretch in piece.breaks().windows(2) {
                force -= piece.point_load(stretch[0]);
                let stretch = [stretch[0], stretch[1]];
                for part in gentle_parts(stretch, stretch.map(|x| piece.rigidity(x))).windows(2) {
                    let range = [part[0], part[1]];
                    if range[1] <= range[0] {
                        continue;
                    }
                    let panel = Panel {
                        range,
                        force: Polynomial(vec![force])
                            .plus(&piece.line_load(range).integral(), -1.0),
                        rigidity: range.map(|x| piece.rigidity(x)),
                        start_value: value,
                    };
                    (force, value) = (panel.force(range[1]), panel.value(range[1]));
                    panels.push(panel);
                }
            }
            // The end node is the one whose value is exact for a disc too.
            let shift = piece.value(piece.range[1]) - value;
            panels[first..].iter_mut().for_each(|panel| panel.start_value += shift);
        }
        let slopes = panels.iter().map(|panel| panel.slope(panel.range[0]).abs());
        Self { steepest: slopes.fold(0.0, f64::max), panels }
    }

    pub fn length(&self) -> f64 {
        self.panels[self.panels.len() - 1].range[1]
    }

    pub fn panel(&self, x: f64) -> &Panel {
        let index = self.panels.partition_point(|panel| panel.range[1] < x);
        &self.panels[index.min(self.panels.len() - 1)]
    }

    pub fn panels_over(&self, [from, to]: [f64; 2]) -> impl Iterator<Item = &Panel> {
        let first = self.panels.partition_point(|panel| panel.range[1] <= from);
        self.panels[first..].iter().take_while(move |panel| panel.range[0] < to)
    }

    pub fn value(&self, x: f64) -> f64 {
        self.panel(x).value(x)
    }

    pub fn slope(&self, x: f64) -> f64 {
        self.panel(x).slope(x)
    }

    /// The end that moves more: a bar's tip or a disc's centre.
    pub fn tip(&self) -> f64 {
        if self.value(0.0).abs() > self.value(self.length()).abs() { 0.0 } else { self.length() }
    }

    /// `modulus` turns a slope into a stress.
    pub fn sampled(&self, modulus: f64) -> ExactSolution {
        let curve = |f: &dyn Fn(f64) -> f64| Curve::sample([0.0, self.length()], 60, f);
        ExactSolution {
            displacement: curve(&|x| self.value(x)),
            stress: curve(&|x| modulus * self.slope(x)),
            force: curve(&|x| self.panel(x).force(x)),
            tip: self.value(self.tip()),
            tip_stress: modulus * self.slope(self.tip()),
        }
    }
}

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct ExactSolution {
    pub displacement: Curve,
    pub stress: Curve,
    pub force: Curve,
    pub tip: f64,
    pub tip_stress: f64,
}
