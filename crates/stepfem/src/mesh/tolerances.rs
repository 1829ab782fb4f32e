//! How close two points must be to count as one.

use crate::basics::Point;
use crate::basics::geometry::bounds;
use crate::diagnostic::Cause;

/// Of the model's size.
const RELATIVE: f64 = 1e-9;
/// Of the largest coordinate: the round-off in a point that is computed from others.
const ROUND_OFF: f64 = 16.0 * f64::EPSILON;
/// Of the model's size: the most that such round-off may blur.
const MOST_BLUR: f64 = 1e-5;
/// Of the geometric mean of its length and width. That is 2.4 mm for a slab of 6 by 4 m.
const TYPING: f64 = 5e-4;

/// Of the size of a model of members that is all but straight.
const TYPING_OF_MEMBERS: f64 = 2e-4;

#[derive(Clone, Copy)]
pub struct Tolerances {
    /// The longest side of the box around the points, or 1 if they all coincide.
    pub size: f64,
    /// Points closer than this are one.
    pub same: f64,
    /// A typed place may miss what it means by this much. A point of a skew line seldom has
    /// coordinates that can be typed in full.
    pub typed: f64,
}

impl Tolerances {
    pub fn of(points: impl IntoIterator<Item = Point>) -> Result<Self, Cause> {
        let [low, high] = bounds(points);
        let (sides, farthest) = (high - low, low.amax().max(high.amax()));
        let size = match sides.max() {
            ..=0.0 => return Ok(Self { size: 1.0, same: RELATIVE, typed: RELATIVE }),
            size if crate::basics::limits::MAGNITUDES.contains(&size) => size,
            _ => return Err(Cause::OutOfRange),
        };
        let same = (ROUND_OFF * farthest).clamp(RELATIVE * size, MOST_BLUR * size);
        let width = Some(sides.sum() - size - sides.min()).filter(|&own| own > same).unwrap_or(0.0);
        Ok(Self { size, same, typed: (TYPING * (size * width).sqrt()).max(same) })
    }

    /// A gently sloping beam has hardly any width, and yet its nodes are rounded like any others.
    pub fn without_surfaces(self) -> Self {
        let is_straight = self.typed == self.same;
        if is_straight {
            self
        } else {
            Self { typed: self.typed.max(TYPING_OF_MEMBERS * self.size), ..self }
        }
    }
}
