//! An axis: its range, and round ticks with their text.

use std::ops::Range;

use plotters::coord::ranged1d::{DefaultFormatting, KeyPointHint, Ranged};

use super::{PlotAxis, ScaleKind};

/// Works on positions: the values themselves, or their logarithms.
#[derive(Clone)]
pub struct Scale {
    kind: ScaleKind,
    /// −1 if reversed.
    sense: f64,
    pub ends: [f64; 2],
    ticks: Vec<f64>,
    step: f64,
    has_decimal_comma: bool,
}

fn position(kind: ScaleKind, value: f64) -> f64 {
    match kind {
        ScaleKind::Linear => value,
        ScaleKind::Decades => value.abs().log10(),
        ScaleKind::Doublings => value.abs().log2(),
    }
}

impl Scale {
    /// `room` is the number of ticks that fit.
    pub fn new(
        axis: &PlotAxis,
        values: impl Iterator<Item = f64>,
        room: f64,
        has_round_ends: bool,
        has_decimal_comma: bool,
    ) -> Self {
        let (kind, sense) = (axis.scale, if axis.is_reversed { -1.0 } else { 1.0 });
        let positions =
            values.chain(axis.include.iter().copied()).map(|value| position(kind, sense * value));
        let bounds = positions.filter(|p| p.is_finite()).map(|p| (p, p));
        let (mut low, mut high) =
            bounds.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))).unwrap_or((0.0, 1.0));
        if high - low <= 1e-9 * high.abs() {
            let spread =
                if kind == ScaleKind::Linear && high != 0.0 { high.abs() / 2.0 } else { 1.0 };
            (low, high) = (low - spread, high + spread);
        }
        if kind != ScaleKind::Linear {
            let pad = 0.05 * (high - low);
            (low, high) = (low - pad, high + pad);
        }

        let least = (high - low) / room.max(2.5);
        let step = if kind == ScaleKind::Linear {
            let power = 10f64.powf(least.log10().floor());
            [1.0, 2.0, 5.0]
                .map(|m| m * power)
                .into_iter()
                .find(|&s| s >= least)
                .unwrap_or(10.0 * power)
        } else {
            if high - low < 2.0 {
                (low, high) = (low.floor(), high.ceil());
            }
            least.ceil()
        };
        if kind == ScaleKind::Linear && has_round_ends {
            // The axis then holds still while a slider moves the curves.
            (low, high) = (
                (2.0 * low / step + 1e-6).floor() * step / 2.0,
                (2.0 * high / step - 1e-6).ceil() * step / 2.0,
            );
        }
        let (first, last) = ((low / step - 1e-9).ceil(), (high / step + 1e-9).floor());
        let ticks =
            (0..=(last - first).min(50.0) as i32).map(|i| (first + f64::from(i)) * step).collect();
        Self { kind, sense, ends: [low, high], ticks, step, has_decimal_comma }
    }

    pub fn position(&self, value: f64) -> f64 {
        position(self.kind, self.sense * value)
    }

    pub fn value(&self, position: f64) -> f64 {
        match self.kind {
            ScaleKind::Linear => self.sense * position,
            ScaleKind::Decades => 10f64.powf(position),
            ScaleKind::Doublings => position.exp2(),
        }
    }

    pub fn has_zero(&self) -> bool {
        self.kind == ScaleKind::Linear && self.ends[0] <= 0.0 && self.ends[1] >= 0.0
    }

    pub fn label(&self, position: f64) -> String {
        let text = match self.kind {
            ScaleKind::Decades if !(0.0..=3.0).contains(&position) => power_of_ten(position as i32),
            ScaleKind::Decades | ScaleKind::Doublings => self.value(position).to_string(),
            ScaleKind::Linear => {
                let position = self.value(position);
                let exponent = (self.step.log10() + 1e-9).floor() as i32;
                let digits = (position / 10f64.powi(exponent)).round();
                if digits == 0.0 {
                    "0".to_owned()
                } else if (-4..6).contains(&exponent) {
                    format!("{position:.*}", (-exponent).max(0) as usize)
                } else {
                    format!("{digits}·{}", power_of_ten(exponent))
                }
            }
        };
        text.replace('-', "−").replace('.', if self.has_decimal_comma { "," } else { "." })
    }

    /// In characters.
    pub fn widest_label(&self) -> usize {
        self.ticks.iter().map(|&tick| self.label(tick).chars().count()).max().unwrap_or(1)
    }
}

fn power_of_ten(exponent: i32) -> String {
    let raised = |digit: char| {
        digit.to_digit(10).and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize)).unwrap_or('⁻')
    };
    format!("10{}", exponent.to_string().chars().map(raised).collect::<String>())
}

impl Ranged for Scale {
    type FormatOption = DefaultFormatting;
    type ValueType = f64;

    fn map(&self, position: &f64, (from, to): (i32, i32)) -> i32 {
        let share = (position - self.ends[0]) / (self.ends[1] - self.ends[0]);
        from + (share * f64::from(to - from)).round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        if hint.weight().allow_light_points() { Vec::new() } else { self.ticks.clone() }
    }

    fn range(&self) -> Range<f64> {
        self.ends[0]..self.ends[1]
    }
}
