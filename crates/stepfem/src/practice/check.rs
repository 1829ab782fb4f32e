//! Which answers are right, and how many digits it takes to get one.

use serde::{Deserialize, Serialize};

use super::working::Sum;
use super::{Exercise, Mistake, Task};

/// Of the solution: how far an answer may be off.
pub(super) const TOLERANCE: f64 = 0.01;

/// Of its terms: how far a zero may be off that is their difference.
const CANCELLED: f64 = 0.002;

/// Of the tolerance: a mistake that changes a value by less gives the same number as the solution.
const SAME: f64 = 1e-3;

/// How often a term is taken to be rounded, each time by the most that is possible: in a length
/// or an angle, a stiffness, a displacement and their product.
const ROUNDINGS: f64 = 4.0;

const FEWEST_DIGITS: u8 = 4;
const MOST_DIGITS: u8 = 15;

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Answer {
    /// Matrices run row by row. A blank is zero.
    pub values: Vec<f64>,
    /// Stands before the stiffnesses, not before a right-hand side.
    pub factor: f64,
    /// For the reduced system: the DOFs that were not struck.
    pub kept: Vec<usize>,
}

/// An answer is right if it has no findings.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Verdict {
    pub findings: Vec<Finding>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Finding {
    /// All that explain these values equally well. Only one that stands alone is established.
    pub mistakes: Vec<Mistake>,
    /// Their positions in the answer. Empty if the wrong rows were kept, which ends the check.
    pub places: Vec<usize>,
    /// They are within the tolerance, but fit a mistake better than the solution.
    pub is_close: bool,
}

/// The answer has another number of values than the task.
#[derive(Debug, PartialEq)]
pub struct Misfit {
    pub expected: usize,
}

/// All that is needed to mark answers to one task.
pub struct Scheme {
    /// For the reduced system: the DOFs that remain.
    free: Option<Vec<usize>>,
    pub(super) right: Vec<Sum>,
    /// How far each value may be off.
    pub(super) allowed: Vec<f64>,
    /// Each mistake that changes the solution, with the values that it gives.
    pub(super) mistaken: Vec<(Mistake, Vec<Sum>)>,
    rivals: Vec<Rival>,
    pub(super) digits: u8,
}

/// A mistake that the tolerance alone would let pass: the places that it changes, and by how much.
type Rival = Vec<(usize, f64)>;

impl Exercise {
    pub fn scheme(&self, task: &Task) -> Scheme {
        let free = if let Task::Reduced { free } = task { Some(free.clone()) } else { None };
        let right = self.cleaned_work(task, None);
        // Stiffnesses and loads have different units, and so each their own zero.
        let (matrix, loads) = right.split_at(right.len() - free.as_ref().map_or(0, Vec::len));
        let allowed = match task {
            Task::Incidence => vec![0.0; right.len()],
            _ => [allowances(matrix), allowances(loads)].concat(),
        };
        let (mistaken, rivals) = (Vec::new(), Vec::new());
        let mut scheme = Scheme { free, right, allowed, mistaken, rivals, digits: MOST_DIGITS };
        for mistake in self.likely_mistakes(task) {
            let values = match mistake.factor() {
                Some(factor) => scheme.right.iter().map(|sum| sum.times(factor)).collect(),
                None => self.cleaned_work(task, Some(&mistake)),
            };
            scheme.add(values, mistake);
        }
        let enough = (FEWEST_DIGITS..MOST_DIGITS).find(|&digits| scheme.forgives(digits));
        Scheme { digits: enough.unwrap_or(MOST_DIGITS), ..scheme }
    }
}

/// The smallest value sets the scale for a zero, since a frame's bending entries vanish beside its
/// axial ones.
fn allowances(sums: &[Sum]) -> Vec<f64> {
    let sizes = sums.iter().map(|sum| sum.value.abs()).filter(|&size| size > 0.0);
    let smallest = sizes.reduce(f64::min).unwrap_or(0.0);
    let allowance = |sum: &Sum| match sum.value {
        0.0 => (TOLERANCE * smallest).max(CANCELLED * sum.size),
        value => TOLERANCE * value.abs(),
    };
    sums.iter().map(allowance).collect()
}

/// The most that one rounding to so many significant figures changes, as a fraction of the value.
pub(super) fn rounding(digits: u8) -> f64 {
    5.0 * 0.1f64.powi(digits.into())
}

impl Scheme {
    fn add(&mut self, values: Vec<Sum>, mistake: Mistake) {
        let places = (0..values.len()).filter(|&place| self.is_changed(place, values[place]));
        let changes: Rival = places.map(|i| (i, values[i].value - self.right[i].value)).collect();
        if changes.is_empty() {
            return;
        }
        let is_near = |&(place, change): &(usize, f64)| change.abs() < 2.0 * self.allowed[place];
        if mistake.can_be_local() {
            self.rivals.extend(changes.into_iter().filter(is_near).map(|change| vec![change]));
        } else if changes.iter().all(is_near) {
            self.rivals.push(changes);
        }
        self.mistaken.push((mistake, values));
    }

    pub(super) fn is_changed(&self, place: usize, mistaken: Sum) -> bool {
        (mistaken.value - self.right[place].value).abs() > SAME * self.allowed[place]
    }

    /// Whether an answer with these errors lies nearer to the rival than to the solution.
    fn favours(&self, rival: &Rival, error: impl Fn(usize, f64) -> f64) -> bool {
        let lead = |&(place, change): &(usize, f64)| {
            (2.0 * error(place, change) - change) * change / self.allowed[place].powi(2)
        };
        rival.iter().map(lead).sum::<f64>() > 0.0
    }

    /// Whether the solution passes if every step of it is rounded to so many digits.
    fn forgives(&self, digits: u8) -> bool {
        let error = |place: usize| ROUNDINGS * rounding(digits) * self.right[place].size;
        let towards = |place, change: f64| error(place).copysign(change);
        (0..self.right.len()).all(|place| error(place) <= self.allowed[place] * (1.0 + 1e-9))
            && !self.rivals.iter().any(|rival| self.favours(rival, towards))
    }

    pub fn check(&self, answer: &Answer) -> Result<Verdict, Misfit> {
        let mut stiffnesses = self.right.len();
        if let Some(free) = &self.free {
            stiffnesses -= free.len();
            let (kept, struck) = (without(&answer.kept, free), without(free, &answer.kept));
            if !kept.is_empty() || !struck.is_empty() {
                let mistakes = vec![Mistake::WrongRows { kept, struck }];
                let finding = Finding { mistakes, places: Vec::new(), is_close: false };
                return Ok(Verdict { findings: vec![finding] });
            }
        }
        if answer.values.len() != self.right.len() {
            return Err(Misfit { expected: self.right.len() });
        }
        let factor = |place| if place < stiffnesses { answer.factor } else { 1.0 };
        let entries = answer.values.iter().enumerate();
        let entries: Vec<_> = entries.map(|(i, &typed)| Entry::new(typed, factor(i))).collect();

        let error = |place: usize| entries[place].value - self.right[place].value;
        let is_within = |place: usize| error(place).abs() <= self.allowed[place] * (1.0 + 1e-9);
        let wrong: Vec<_> = (0..entries.len()).filter(|&place| !is_within(place)).collect();
        let winners = self.rivals.iter().filter(|rival| {
            rival.iter().all(|change| is_within(change.0)) && self.favours(rival, |i, _| error(i))
        });
        let mut close: Vec<_> = winners.flatten().map(|change| change.0).collect();
        close.sort_unstable();
        close.dedup();
        Ok(Verdict { findings: self.explain(&entries, wrong, close) })
    }
}

/// One value of an answer.
pub(super) struct Entry {
    pub value: f64,
    /// Half a unit of its last digit, which is taken to be the third at least.
    pub blur: f64,
}

impl Entry {
    fn new(typed: f64, factor: f64) -> Self {
        let written = format!("{typed:e}");
        let (mantissa, exponent) = written.split_once('e').unwrap_or_default();
        let digits = mantissa.bytes().filter(u8::is_ascii_digit).count().max(3) as u8;
        let blur = rounding(digits) * 10f64.powi(exponent.parse().unwrap_or(0));
        Self { value: typed * factor, blur: if typed == 0.0 { 0.0 } else { blur * factor.abs() } }
    }
}

pub(super) fn without(these: &[usize], those: &[usize]) -> Vec<usize> {
    these.iter().copied().filter(|own| !those.contains(own)).collect()
}
