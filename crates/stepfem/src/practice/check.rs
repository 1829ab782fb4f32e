//! Comparing an answer with the solution, and explaining the difference.

use serde::{Deserialize, Serialize};

use super::working::Sum;
use super::{Exercise, Mistake, Task};

/// Of a value's terms. Rounding to three figures costs up to 0.5 %, and a term goes through that
/// about three times: in ℓ, in c and s, and in the product.
const ROUNDING: f64 = 0.015;

/// Of a task's smallest value: what still counts as zero. The largest value would not do as the
/// scale, since a frame's bending entries vanish beside its axial ones.
const ZERO: f64 = 0.005;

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
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Finding {
    /// None if the values are wrong in no known way.
    pub mistake: Option<Mistake>,
    /// Their positions in the answer. Empty if the wrong rows were kept, which ends the check.
    pub places: Vec<usize>,
}

/// The answer has another number of values than the task.
#[derive(Debug, PartialEq)]
pub struct Misfit {
    pub expected: usize,
}

impl Exercise {
    pub fn check(&self, task: &Task, answer: &Answer) -> Result<Verdict, Misfit> {
        let right = self.work(task, None);
        let mut stiffnesses = right.len();
        if let Task::Reduced { free } = task {
            stiffnesses -= free.len();
            let (kept, struck) = (without(&answer.kept, free), without(free, &answer.kept));
            if !kept.is_empty() || !struck.is_empty() {
                let mistake = Some(Mistake::WrongRows { kept, struck });
                return Ok(Verdict { findings: vec![Finding { mistake, places: Vec::new() }] });
            }
        }
        if answer.values.len() != right.len() {
            return Err(Misfit { expected: right.len() });
        }
        let mut values = answer.values.clone();
        values[..stiffnesses].iter_mut().for_each(|value| *value *= answer.factor);

        // Stiffnesses and loads have different units, and so each their own zero.
        let (matrix, loads) = right.split_at(stiffnesses);
        let least = self.results.round_off.limit(self.key_of(task));
        let zeros = [zero_of(matrix).max(least), zero_of(loads)];
        let zero = (0..right.len()).map(|place| zeros[usize::from(place >= stiffnesses)]).collect();
        let comparison = Comparison { values, right, zero };
        Ok(Verdict { findings: self.explain(task, &comparison) })
    }

    /// Names the mistake that accounts best for the wrong values, and so on for those left.
    fn explain(&self, task: &Task, comparison: &Comparison) -> Vec<Finding> {
        let mut open = comparison.wrong_places();
        if open.is_empty() {
            return Vec::new();
        }
        let suspect = |mistake| comparison.suspect(&self.work(task, Some(&mistake)), mistake);
        let suspects: Vec<_> = self.likely_mistakes(task).into_iter().map(suspect).collect();
        let mut findings = Vec::new();
        loop {
            let scored = suspects.iter().filter_map(|one| Some((one.score(&open)?, one)));
            let Some((_, best)) = scored.rev().max_by_key(|scored| scored.0) else { break };
            let places;
            (places, open) = open.into_iter().partition(|place| best.hits.contains(place));
            findings.push(Finding { mistake: Some(best.mistake.clone()), places });
        }
        findings.extend((!open.is_empty()).then_some(Finding { mistake: None, places: open }));
        findings
    }
}

fn without(these: &[usize], those: &[usize]) -> Vec<usize> {
    these.iter().copied().filter(|dof| !those.contains(dof)).collect()
}

fn zero_of(sums: &[Sum]) -> f64 {
    let sizes = sums.iter().map(|sum| sum.size).filter(|&size| size > 0.0);
    ZERO * sizes.reduce(f64::min).unwrap_or(0.0)
}

struct Comparison {
    values: Vec<f64>,
    right: Vec<Sum>,
    zero: Vec<f64>,
}

impl Comparison {
    fn agrees(&self, place: usize, value: f64, sum: Sum) -> bool {
        (value - sum.value).abs() <= self.zero[place].max(ROUNDING * sum.size)
    }

    fn wrong_places(&self) -> Vec<usize> {
        let is_wrong = |&place: &usize| !self.agrees(place, self.values[place], self.right[place]);
        (0..self.values.len()).filter(is_wrong).collect()
    }

    /// `worked` is the solution with the mistake made.
    fn suspect(&self, worked: &[Sum], mistake: Mistake) -> Suspect {
        let is_changed =
            |&place: &usize| !self.agrees(place, worked[place].value, self.right[place]);
        let fits = |&place: &usize| match (self.values[place], worked[place]) {
            // A tiny number is no blank, and a blank is no tiny number.
            (value, sum) if sum.size == 0.0 => value == sum.value,
            (value, sum) => (value - sum.value).abs() <= ROUNDING * sum.size,
        };
        let all = 0..worked.len();
        let misses = all.clone().filter(is_changed).filter(|place| !fits(place)).count();
        Suspect { mistake, hits: all.filter(fits).collect(), misses }
    }
}

struct Suspect {
    mistake: Mistake,
    /// Where the answer is what the mistake gives.
    hits: Vec<usize>,
    /// How many values the mistake would have changed to something else.
    misses: usize,
}

impl Suspect {
    /// None if it explains nothing, or so little that it may be chance.
    fn score(&self, open: &[usize]) -> Option<(usize, std::cmp::Reverse<usize>)> {
        let explained = open.iter().filter(|place| self.hits.contains(place)).count();
        let misses = if self.mistake.can_be_local() { self.misses.min(1) } else { self.misses };
        (explained > 0 && explained >= misses).then_some((explained, std::cmp::Reverse(misses)))
    }
}
