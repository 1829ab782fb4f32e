//! A sheet for line drawings, in points, which keeps labels clear of what is drawn.

use crate::document::{Drawing, Shape, Span};

pub type Point = [f64; 2];

pub const THIN: f64 = 0.5;

#[derive(Default)]
pub struct Canvas {
    shapes: Vec<Shape>,
    /// Points along every line, and across every label.
    ink: Vec<Point>,
}

/// The point at a distance from another, in a direction given in degrees.
pub fn towards([x, y]: Point, degrees: f64, distance: f64) -> Point {
    let (sin, cos) = degrees.to_radians().sin_cos();
    [x + distance * cos, y + distance * sin]
}

pub fn between(from: Point, to: Point, share: f64) -> Point {
    [0, 1].map(|axis| from[axis] + share * (to[axis] - from[axis]))
}

pub fn direction(from: Point, to: Point) -> f64 {
    (to[1] - from[1]).atan2(to[0] - from[0]).to_degrees()
}

pub fn zigzag(from: Point, to: Point) -> Vec<Point> {
    let across = direction(from, to) + 90.0;
    let corner = |i: i32| {
        let swing = if i == 0 || i == 7 { 0.0 } else { f64::from(i % 2) * 8.0 - 4.0 };
        towards(between(from, to, 0.22 + 0.08 * f64::from(i)), across, swing)
    };
    [vec![from], (0..8).map(corner).collect(), vec![to]].concat()
}

pub fn bounds(points: impl Iterator<Item = Point> + Clone) -> [Point; 2] {
    [f64::min, f64::max].map(|outer| {
        [0, 1].map(|axis| points.clone().map(|p| p[axis]).reduce(outer).unwrap_or(0.0))
    })
}

impl Canvas {
    pub fn path(&mut self, points: &[Point], width: f64) {
        for pair in points.windows(2) {
            let (from, to) = (pair[0], pair[1]);
            let count = ((to[0] - from[0]).hypot(to[1] - from[1]) / 3.0).ceil().max(1.0);
            self.ink.extend((0..=count as usize).map(|i| between(from, to, i as f64 / count)));
            self.shapes.push(Shape::Stroke { ends: [from, to], width });
        }
    }

    /// A line with a head at its last point.
    pub fn arrow(&mut self, points: &[Point]) {
        if let [.., before, tip] = *points {
            let back = direction(tip, before);
            self.path(points, 0.8);
            self.path(&[towards(tip, back - 20.0, 6.0), tip, towards(tip, back + 20.0, 6.0)], 0.8);
        }
    }

    pub fn dot(&mut self, at: Point, is_hollow: bool) {
        self.shapes.push(Shape::Dot { at, is_hollow });
    }

    /// Beside a point: in the preferred direction, or else in the nearest one that is free.
    pub fn label(&mut self, near: Point, preferred: f64, text: Span) {
        let half = [2.1 * text.width() + 1.5, 5.5];
        let turns = [0.0, 45.0, -45.0, 90.0, -90.0, 135.0, -135.0, 180.0];
        let places = [2.0, 8.0].into_iter().flat_map(|gap| {
            turns.map(|turn: f64| {
                let (sin, cos) = (preferred + turn).to_radians().sin_cos();
                towards(near, preferred + turn, gap + half[0] * cos.abs() + half[1] * sin.abs())
            })
        });
        let covered = |at: &Point| {
            self.ink
                .iter()
                .filter(|ink| (0..2).all(|axis| (ink[axis] - at[axis]).abs() < half[axis]))
                .count()
        };
        let at = places.min_by_key(covered).unwrap_or(near);
        for x in [-1.0, -0.5, 0.0, 0.5, 1.0] {
            self.ink.extend([-0.8, 0.0, 0.8].map(|y| [at[0] + x * half[0], at[1] + y * half[1]]));
        }
        self.shapes.push(Shape::Label { at, text });
    }

    /// Cuts the sheet to what is on it.
    pub fn finish(mut self, caption: String) -> Drawing {
        const MARGIN: f64 = 5.0;
        let [low, high] = bounds(self.ink.iter().copied());
        for shape in &mut self.shapes {
            let points = match shape {
                Shape::Stroke { ends, .. } => &mut ends[..],
                Shape::Dot { at, .. } | Shape::Label { at, .. } => std::slice::from_mut(at),
            };
            points.iter_mut().for_each(|at| *at = [0, 1].map(|axis| at[axis] - low[axis] + MARGIN));
        }
        let size = [0, 1].map(|axis| high[axis] - low[axis] + 2.0 * MARGIN);
        Drawing { caption, size, shapes: self.shapes }
    }
}
