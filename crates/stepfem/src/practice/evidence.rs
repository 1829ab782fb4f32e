//! Which mistakes the wrong values of an answer point to.

use std::cmp::Reverse;

use super::Mistake;
use super::check::{Entry, Finding, Scheme, TOLERANCE, rounding, without};
use super::working::Sum;

/// A value and its mirror image are one slip. Only more than that make a pattern.
const LONE: usize = 2;

/// A mistake, held against one answer.
struct Suspect<'a> {
    mistake: &'a Mistake,
    /// Where the answer is about what the mistake gives.
    hits: Vec<usize>,
    /// Where it is so to its last digit.
    exact_hits: Vec<usize>,
    /// How many values the mistake would have made wrong in another way.
    misses: usize,
}

impl Scheme {
    /// Takes the mistakes that account best for the values, and so on for those left.
    pub(super) fn explain(
        &self,
        entries: &[Entry],
        wrong: Vec<usize>,
        close: Vec<usize>,
    ) -> Vec<Finding> {
        let mut open = [wrong, close.clone()].concat();
        if open.is_empty() {
            return Vec::new();
        }
        open.sort_unstable();
        let all = self.mistaken.iter();
        let suspects: Vec<_> =
            all.map(|(own, values)| self.suspect(entries, own, values)).collect();
        let mut findings = Vec::new();
        while let Some((mistakes, places)) = best_of(&suspects, &open) {
            open = without(&open, &places);
            let is_close = places.iter().all(|place| close.contains(place));
            findings.push(Finding { mistakes, places, is_close });
        }
        let (near, far) = open.into_iter().partition(|place| close.contains(place));
        let rest = [(far, false), (near, true)];
        let rest =
            rest.map(|(places, is_close)| Finding { mistakes: Vec::new(), places, is_close });
        findings.extend(rest.into_iter().filter(|finding| !finding.places.is_empty()));
        findings
    }

    fn suspect<'a>(&self, entries: &[Entry], mistake: &'a Mistake, values: &[Sum]) -> Suspect<'a> {
        let mut suspect = Suspect { mistake, hits: Vec::new(), exact_hits: Vec::new(), misses: 0 };
        for (place, (entry, &sum)) in entries.iter().zip(values).enumerate() {
            if !self.is_changed(place, sum) {
                continue;
            }
            let right = self.right[place].value;
            let (distance, rounded) = ((entry.value - sum.value).abs(), rounding(self.digits));
            // A tiny number is no blank, and the numbers of DOFs are exact.
            let [about, exactly] = match sum.size {
                0.0 => [0.0; 2],
                size => [
                    (TOLERANCE * sum.value.abs()).max(4.0 * rounded * size),
                    entry.blur + 2.0 * rounded * size,
                ],
            };
            if distance <= about && distance < (entry.value - right).abs() {
                suspect.hits.push(place);
                suspect.exact_hits.extend((distance <= exactly).then_some(place));
            } else if (sum.value - right).abs() > self.allowed[place] {
                suspect.misses += 1;
            }
        }
        suspect
    }
}

/// The mistakes that explain the most of the open places equally well, and those places.
fn best_of(suspects: &[Suspect], open: &[usize]) -> Option<(Vec<Mistake>, Vec<usize>)> {
    let scored = suspects.iter().filter_map(|suspect| {
        let places: Vec<_> = open.iter().copied().filter(|i| suspect.hits.contains(i)).collect();
        Some((suspect.score(places.len())?, places, suspect))
    });
    let scored: Vec<_> = scored.collect();
    let convincing = scored.iter().filter(|(_, places, suspect)| suspect.is_no_chance(places));
    let (score, places, _) = convincing.rev().max_by_key(|scored| scored.0)?;
    let tied = scored
        .iter()
        .filter(|(other, own, _)| other >= score && own.iter().any(|place| places.contains(place)));
    let tied: Vec<_> = tied.map(|scored| scored.2.mistake).collect();
    let distinct = tied.iter().filter(|mistake| !tied.iter().any(|other| mistake.widens(other)));
    Some((distinct.map(|&mistake| mistake.clone()).collect(), places.clone()))
}

impl Suspect<'_> {
    /// None if it explains nothing, or if the rest of the answer speaks against it.
    fn score(&self, explained: usize) -> Option<(usize, Reverse<usize>)> {
        let misses = match self.mistake.can_be_local() {
            true => usize::from(self.misses > 0 && explained > LONE),
            false => self.misses,
        };
        (explained > 0 && explained >= 2 * misses).then_some((explained, Reverse(misses)))
    }

    /// Of so many mistakes, one or another comes near almost any single number.
    fn is_no_chance(&self, places: &[usize]) -> bool {
        places.len() > LONE
            || self.mistake.factor().is_some()
            || places.iter().all(|place| self.exact_hits.contains(place))
    }
}
