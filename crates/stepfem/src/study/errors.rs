//! How far an approximation is from the exact solution, and how fast it closes in.

use serde::Serialize;

use super::exact::Exact;
use super::solved_line::SolvedLine;
use super::{LineProblem, MeshChoice};
use crate::basics::gauss;
use crate::diagnostic::Diagnostic;
use crate::element::line_element::GENTLE_POINTS;

/// One value per way of measuring. It is missing where there is only round-off to measure.
#[derive(Clone, Copy, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Errors {
    /// (u_h − u)/u at the tip: negative if the mesh is too stiff.
    pub tip: Option<f64>,
    /// √∫(u_h − u)² dx, not divided by anything.
    pub l2: Option<f64>,
    /// √(∫R(u_h′ − u′)² dx / ∫R u′² dx).
    pub energy: Option<f64>,
    /// The largest error of the element stresses, over the largest stress.
    pub stress: Option<f64>,
}

#[derive(Clone, Copy, Debug)]
pub enum Measure {
    Tip,
    L2,
    Energy,
    Stress,
}

impl Measure {
    pub const ALL: [Self; 4] = [Self::Tip, Self::L2, Self::Energy, Self::Stress];

    pub fn name(self) -> &'static str {
        ["tip", "L2", "energy", "stress"][self as usize]
    }

    pub fn of(self, errors: &Errors) -> Option<f64> {
        [errors.tip, errors.l2, errors.energy, errors.stress][self as usize]
    }
}

impl Errors {
    fn from_fn(value: impl Fn(Measure) -> Option<f64>) -> Self {
        let [tip, l2, energy, stress] = Measure::ALL.map(value);
        Self { tip, l2, energy, stress }
    }

    /// The powers of the element size with which the errors fall, for a smooth solution.
    pub fn theoretical_slopes(degree: usize) -> Self {
        let p = degree as f64;
        Self { tip: Some(2.0 * p), l2: Some(p + 1.0), energy: Some(p), stress: Some(p) }
    }

    pub(super) fn between(line: &SolvedLine, exact: &Exact) -> Self {
        // Each pair is the error's measure and then the solution's.
        let (mut squares, mut energies, mut peaks) = ([0.0; 2], [0.0; 2], [0.0f64; 2]);
        let pieces = line.pieces();
        for piece in &pieces {
            for panel in exact.panels_over(piece.range) {
                let (from, to) =
                    (piece.range[0].max(panel.range[0]), piece.range[1].min(panel.range[1]));
                if to - from <= 1e-12 * exact.length() {
                    continue;
                }
                for (x, weight) in
                    gauss::rule_on(GENTLE_POINTS, from, to).chain([(from, 0.0), (to, 0.0)])
                {
                    let (value, slope) = (panel.value(x), panel.slope(x));
                    let pairs = [(piece.value(x) - value, piece.slope(x) - slope), (value, slope)];
                    for (i, (value, slope)) in pairs.into_iter().enumerate() {
                        squares[i] += weight * value * value;
                        energies[i] += weight * panel.rigidity(x) * slope * slope;
                        peaks[i] = peaks[i].max(slope.abs());
                    }
                }
            }
        }
        let tip = exact.tip();
        let end = if tip == 0.0 { &pieces[0] } else { &pieces[pieces.len() - 1] };
        let typical = (squares[1] / exact.length()).sqrt();

        let round_off = f64::EPSILON * (line.analysis.condition + 100.0);
        let real =
            |error: f64, size: f64, floor: f64| (error.abs() > floor * size).then_some(error);
        let tip_error = real(end.value(tip) - exact.value(tip), typical, 2.0 * round_off);
        let errors = Self {
            tip: tip_error.map(|error| error / exact.value(tip)),
            l2: real(squares[0].sqrt(), squares[1].sqrt(), 2.0 * round_off),
            energy: real((energies[0] / energies[1]).sqrt(), 1.0, 4.0 * round_off),
            stress: real(peaks[0] / peaks[1], 1.0, 10.0 * round_off),
        };
        Self::from_fn(|measure| measure.of(&errors).filter(|error| error.is_finite()))
    }

    /// The observed slopes from a coarser mesh, whose elements are `ratio` times as long.
    pub(super) fn slopes_from(&self, coarser: &Self, ratio: f64) -> Self {
        Self::from_fn(|measure| {
            let slope = (measure.of(coarser)? / measure.of(self)?).abs().ln() / ratio.ln();
            slope.is_finite().then_some(slope)
        })
    }

    /// For each measure, the last of the values that is there.
    pub fn latest(values: &[Self]) -> Self {
        Self::from_fn(|measure| values.iter().rev().find_map(|errors| measure.of(errors)))
    }
}

/// The errors of a sequence of meshes.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Series {
    pub unknowns: Vec<usize>,
    /// The mean length of an element.
    pub sizes: Vec<f64>,
    pub errors: Vec<Errors>,
    /// Up to each mesh: between the last two whose errors are above round-off.
    pub slopes: Vec<Errors>,
    pub theory: Errors,
}

impl LineProblem {
    pub fn series(&self, meshes: &[MeshChoice]) -> Result<Series, Diagnostic> {
        let theory = Errors::theoretical_slopes(meshes.first().map_or(1, |mesh| mesh.degree));
        let mut series =
            Series { unknowns: vec![], sizes: vec![], errors: vec![], slopes: vec![], theory };
        for mesh in meshes {
            let line = self.solve(mesh)?;
            let size = self.exact.length() / (mesh.cuts.len() + 1) as f64;
            let errors = Errors::between(&line, &self.exact);
            let coarser = series.errors.last().zip(series.sizes.last());
            let slopes =
                coarser.map(|(coarser, length)| errors.slopes_from(coarser, length / size));
            let known = [series.slopes.last().copied(), slopes].map(Option::unwrap_or_default);
            series.slopes.push(Errors::latest(&known));
            series.unknowns.push(line.analysis.system.constraints.free.len());
            series.sizes.push(size);
            series.errors.push(errors);
        }
        Ok(series)
    }
}
