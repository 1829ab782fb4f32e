use serde::{Deserialize, Serialize};

use super::between;

/// Points to plot.
#[allow(missing_docs)]
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Curve {
    pub x: Vec<f64>,
    pub y: Vec<f64>,
}

impl Curve {
    /// A function at the ends of `intervals` equal parts of a range.
    pub(crate) fn sample(range: [f64; 2], intervals: usize, f: impl Fn(f64) -> f64) -> Self {
        (0..=intervals)
            .map(|i| between(range, i as f64 / intervals as f64))
            .map(|x| (x, f(x)))
            .collect()
    }

    /// Each part starts where the one before it ends.
    pub(crate) fn joined(parts: impl Iterator<Item = Self>) -> Self {
        parts
            .enumerate()
            .flat_map(|(i, part)| part.x.into_iter().zip(part.y).skip(i.min(1)))
            .collect()
    }
}

impl FromIterator<(f64, f64)> for Curve {
    fn from_iter<Points: IntoIterator<Item = (f64, f64)>>(points: Points) -> Self {
        let (x, y) = points.into_iter().unzip();
        Self { x, y }
    }
}
