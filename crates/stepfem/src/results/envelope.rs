//! The greatest and the least value of each result over several load cases.

use indexmap::{IndexMap, IndexSet};
use serde::Serialize;

use super::CaseResults;
use super::piecewise::{BoundPiece, PiecewisePolynomial};
use crate::basics::Components;
use crate::basics::Quantity;
use crate::diagnostic::Cause;
use crate::element::diagram::extreme;
use crate::element::{ElementResults, Extreme};
use crate::model::Envelope as Stated;
use crate::system::loads::find_case;

type Named = IndexMap<String, Components>;

/// The upper and the lower bound of the results. Their values need not occur together.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Envelope {
    /// The greatest values.
    pub max: Bound,
    /// The least values.
    pub min: Bound,
}

/// The parts of [`CaseResults`] that add up from case to case. Principal values do not.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Bound {
    /// By node id.
    pub displacements: Named,
    /// By node id.
    pub reactions: Named,
    /// By node id.
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    pub constraint_forces: Named,
    /// The section forces of members at their start and end, by element id.
    pub elements: IndexMap<String, IndexMap<&'static str, [f64; 2]>>,
    /// The bound of each internal force and of the deflection over a whole member, by element id.
    /// A bar or truss member is listed if a load makes its N vary.
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    pub extremes: IndexMap<String, IndexMap<&'static str, Extreme>>,
    /// The same at every point of those members, from the start to the end.
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    pub pieces: IndexMap<String, IndexMap<&'static str, Vec<BoundPiece>>>,
    /// By section, and then by node id.
    pub stresses: IndexMap<String, Named>,
    /// By name.
    pub probes: Named,
    /// By name.
    pub cuts: Named,
}

/// How one value follows from its values in the cases.
#[derive(Clone)]
pub struct Rule {
    /// Positions among the cases. The first `choices` of them exclude each other.
    pub cases: Vec<usize>,
    choices: usize,
    /// Of the others, which count where they make the value more extreme.
    factors: Vec<f64>,
    /// 1 for the greatest value, −1 for the least.
    sign: f64,
}

impl Rule {
    pub fn single(case: usize) -> Self {
        Self { cases: vec![case], choices: 1, factors: Vec::new(), sign: 1.0 }
    }

    /// For the greatest and the least value.
    pub fn both<T>(
        name: &str,
        stated: &Stated,
        cases: &IndexMap<String, T>,
    ) -> Result<[Self; 2], Cause> {
        let names = stated.one_of.iter().chain(stated.any_of.iter().map(|part| &part.0));
        let find = |case: &String| {
            find_case(cases, case, &format!("envelopes.{name}")).map(|found| found.0)
        };
        let cases: Vec<usize> = names.map(find).collect::<Result<_, _>>()?;
        let factors: Vec<f64> = stated.any_of.iter().map(|part| part.1).collect();
        Ok([1.0, -1.0].map(|sign| Self {
            cases: cases.clone(),
            choices: stated.one_of.len(),
            factors: factors.clone(),
            sign,
        }))
    }

    pub fn is_single(&self) -> bool {
        self.choices == 1 && self.factors.is_empty()
    }

    /// `value` takes a position in `cases`.
    pub fn bound(&self, value: impl Fn(usize) -> f64) -> f64 {
        let chosen = (0..self.choices).map(|i| self.sign * value(i)).reduce(f64::max);
        let added = self
            .factors
            .iter()
            .enumerate()
            .map(|(i, factor)| (self.sign * factor * value(self.choices + i)).max(0.0));
        self.sign * (chosen.unwrap_or(0.0) + added.sum::<f64>()) + 0.0
    }

    /// The same at every point of a member, from one curve for each of `cases`.
    fn bound_along(&self, curves: Vec<PiecewisePolynomial>) -> PiecewisePolynomial {
        let zero = PiecewisePolynomial::constant(0.0, curves[0].length());
        let mut signed = curves.into_iter().map(|curve| curve.times(self.sign));
        let choices: Vec<PiecewisePolynomial> = signed.by_ref().take(self.choices).collect();
        let added = signed.zip(&self.factors).map(|(own, &factor)| zero.max(&own.times(factor)));
        let terms: Vec<PiecewisePolynomial> =
            PiecewisePolynomial::reduce(&choices, PiecewisePolynomial::max)
                .into_iter()
                .chain(added)
                .collect();
        PiecewisePolynomial::reduce(&terms, PiecewisePolynomial::plus)
            .unwrap_or(zero)
            .times(self.sign)
    }

    /// The bounds along one member, from its results in each of `cases`.
    fn along_member(&self, cases: &[&ElementResults]) -> Vec<(&'static str, PiecewisePolynomial)> {
        let all_keys = cases.iter().flat_map(|case| case.all_extremes().map(|(key, _)| key));
        let bounded = |key: &'static str| {
            let curves: Vec<_> =
                cases.iter().map(|case| PiecewisePolynomial(case.stretches(key))).collect();
            let length = curves.iter().map(PiecewisePolynomial::length).fold(0.0, f64::max);
            // A bar has no pieces in a case that does not load it, and N is then constant.
            let filled = curves.into_iter().zip(cases).map(|(curve, case)| {
                let [force, _] = case.normal_force.unwrap_or_default();
                if curve.0.is_empty() {
                    PiecewisePolynomial::constant(force, length)
                } else {
                    curve
                }
            });
            (key, self.bound_along(filled.collect()))
        };
        all_keys.collect::<IndexSet<_>>().into_iter().map(bounded).collect()
    }

    /// Whether a value of this name can be bounded.
    pub fn keeps(&self, name: &str) -> bool {
        self.is_single() || Quantity::of(name).is_some_and(|quantity| quantity.superposes)
    }

    pub fn components<'a>(&self, of: impl Fn(usize) -> &'a Components) -> Components {
        let names = of(0).keys().filter(|name| self.keeps(name));
        names.map(|&name| (name, self.bound(|i| of(i)[name]))).collect()
    }

    pub fn named<'a>(&self, of: impl Fn(usize) -> &'a Named) -> Named {
        let bounded = |(position, name): (usize, &String)| {
            (name.clone(), self.components(|i| &of(i)[position]))
        };
        of(0).keys().enumerate().map(bounded).collect()
    }
}

impl Envelope {
    pub(super) fn new(
        name: &str,
        stated: &Stated,
        all: &IndexMap<String, CaseResults>,
    ) -> Result<Self, Cause> {
        let [max, min] = Rule::both(name, stated, all)?.map(|rule| Bound::new(&rule, all));
        Ok(Self { max, min })
    }
}

impl Bound {
    fn new(rule: &Rule, all: &IndexMap<String, CaseResults>) -> Self {
        let case = |i: usize| &all[rule.cases[i]];
        let member = |(position, id): (usize, &String)| {
            let forces: Vec<Vec<_>> = (0..rule.cases.len())
                .map(|i| case(i).elements[position].end_forces().collect())
                .collect();
            let bounded = |(which, &(name, _)): (usize, &(&'static str, _))| {
                (name, [0, 1].map(|end| rule.bound(|i| forces[i][which].1[end])))
            };
            (!forces[0].is_empty())
                .then(|| (id.clone(), forces[0].iter().enumerate().map(bounded).collect()))
        };
        let (mut extremes, mut pieces) = (IndexMap::new(), IndexMap::new());
        for (position, id) in case(0).elements.keys().enumerate() {
            let own: Vec<_> = (0..rule.cases.len()).map(|i| &case(i).elements[position]).collect();
            for (key, curve) in rule.along_member(&own) {
                let peak = extreme(&curve.turning_points(), rule.sign);
                extremes.entry(id.clone()).or_insert_with(IndexMap::new).insert(key, peak);
                let curves = pieces.entry(id.clone()).or_insert_with(IndexMap::new);
                curves.insert(key, curve.into_pieces());
            }
        }
        let sections = case(0).stresses.keys();
        Self {
            extremes,
            pieces,
            displacements: rule.named(|i| &case(i).displacements),
            reactions: rule.named(|i| &case(i).reactions),
            constraint_forces: rule.named(|i| &case(i).constraint_forces),
            elements: case(0).elements.keys().enumerate().filter_map(member).collect(),
            stresses: sections
                .map(|name| (name.clone(), rule.named(|i| &case(i).stresses[name])))
                .collect(),
            probes: rule.named(|i| &case(i).probes),
            cuts: rule.named(|i| &case(i).cuts),
        }
    }
}
