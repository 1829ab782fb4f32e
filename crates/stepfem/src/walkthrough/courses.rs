//! The internal forces along a member, sampled for drawing from the results that a solve reports.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::basics::{Curve, Polynomial};
use crate::element::REGISTERED;
use crate::element::{ElementResults, Extreme, Extremes};

pub const INTERVALS: usize = 24;

/// One quantity against the distance from the start. At a jump, a distance occurs twice.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Course {
    pub exact: Curve,
    /// From the shape functions alone. A bar has its exact course here too.
    pub raw: Curve,
    /// The ends, both sides of each break, and the peaks between them.
    pub landmarks: Vec<Extreme>,
    pub extremes: Extremes,
}

impl Course {
    fn straight([start, end]: [f64; 2], length: f64) -> Self {
        let (first, last) =
            (Extreme { value: start, distance: 0.0 }, Extreme { value: end, distance: length });
        let line = Curve { x: vec![0.0, length], y: vec![start, end] };
        let [max, min] =
            [end > start, end < start].map(|is_last| if is_last { last } else { first });
        Self {
            raw: line.clone(),
            exact: line,
            landmarks: vec![first, last],
            extremes: Extremes { max, min },
        }
    }

    fn along(stretches: Vec<([f64; 2], Polynomial)>, extremes: Extremes) -> Self {
        let (mut points, mut landmarks) = (Vec::new(), Vec::new());
        for ([from, to], polynomial) in stretches {
            let at = |x: f64| polynomial.at(x - from) + 0.0;
            let intervals = if polynomial.0.len() <= 2 { 1 } else { INTERVALS };
            let part = Curve::sample([from, to], intervals, at);
            points.extend(part.x.into_iter().zip(part.y));
            let level = polynomial.derivative().roots(to - from).into_iter().map(|t| from + t);
            let places = [from].into_iter().chain(level).chain([to]);
            landmarks.extend(places.map(|distance| Extreme { value: at(distance), distance }));
        }
        let exact: Curve = points.into_iter().collect();
        Self { raw: exact.clone(), exact, landmarks, extremes }
    }

    pub(super) fn values_mut(&mut self) -> impl Iterator<Item = &mut f64> {
        let Extremes { max, min } = &mut self.extremes;
        let marks = self.landmarks.iter_mut().chain([max, min]).map(|mark| &mut mark.value);
        self.exact.y.iter_mut().chain(&mut self.raw.y).chain(marks)
    }
}

/// By `N`, `V`, `M` and `T`, as far as the element has them. A spring is drawn with the length 1.
pub fn of_forces(results: &ElementResults, length: f64) -> BTreeMap<&'static str, Course> {
    let mut courses = BTreeMap::new();
    for (key, ends) in results.end_forces() {
        // A grillage member reports N = 0, but has no such force.
        if key == "N" && results.torsion.is_some() {
            continue;
        }

        let mut course = match results.extremes_of(key).filter(|_| REGISTERED.has_bending) {
            None => Course::straight(ends, length),
            Some(extremes) => Course::along(results.stretches(key), extremes),
        };
        if let Some(&raw) = results.raw.get(key) {
            course.raw = Course::straight(raw, length).exact;
        }
        courses.insert(key, course);
    }
    courses
}
