//! The results of a field that belong to no particular place.

use indexmap::IndexMap;
use serde::Serialize;

use super::attachments::AttachmentMark;
use super::marks::{Bearing, LoadMark, MemberLine};
use crate::basics::{Components, RoundOff, Units};
use crate::diagnostic::Diagnostic;
use crate::results::Balance;
use crate::results::envelope::Rule;
use crate::results::singular::Singularity;

/// What is known of a solved model without asking for a place.
#[derive(Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct FieldSummary {
    pub case: String,
    /// The load cases, the combinations, and each envelope as "NAME max" and "NAME min".
    pub cases: Vec<String>,
    pub is_envelope: bool,
    pub has_plates: bool,
    pub is_spatial: bool,
    pub units: Units,
    pub elements: usize,
    pub unknowns: usize,
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, Record<string, number>>"))]
    pub probes: IndexMap<String, Components>,
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, Record<string, number>>"))]
    pub cuts: IndexMap<String, Components>,
    /// The relative error in the energy norm that the jumps of the stresses suggest.
    pub estimate: f64,
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, Balance>"))]
    pub equilibrium: IndexMap<&'static str, Balance>,
    /// The sum of the beddings' pressures on the structure. Empty without any.
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, number>"))]
    pub bedding: Components,
    pub is_loaded: bool,
    #[serde(skip)]
    pub round_off: RoundOff,
    pub moves_far: bool,
    /// The model's supports, and then its springs.
    pub bearings: Vec<Bearing>,
    pub singularities: Vec<Singularity>,
    /// The probes that lie at one of those.
    pub singular: Vec<String>,
    pub loads: Vec<LoadMark>,
    pub attachments: Vec<AttachmentMark>,
    pub members: Vec<MemberLine>,
    #[serde(skip)]
    pub warnings: Vec<Diagnostic>,
}

impl FieldSummary {
    pub fn without_round_off(mut self) -> Self {
        let round_off = self.round_off;
        self.probes.values_mut().chain(self.cuts.values_mut()).for_each(|own| round_off.clean(own));
        round_off.clean(&mut self.bedding);
        for bearing in &mut self.bearings {
            round_off.clean(&mut bearing.total);
            bearing.nodes.iter_mut().for_each(|node| round_off.clean(&mut node.forces));
        }
        for (key, sums) in &mut self.equilibrium {
            [sums.loads, sums.reactions] =
                [sums.loads, sums.reactions].map(|sum| round_off.cleaned(key, sum));
        }
        for MemberLine { forces, limits, .. } in &mut self.members {
            for ((key, values), limits) in forces.iter_mut().zip(limits.values_mut()) {
                let values = values.iter_mut().chain(limits);
                values.for_each(|value| *value = round_off.cleaned(key, *value));
            }
        }
        self
    }

    /// From one summary for each of the rule's cases. An envelope is in no equilibrium.
    pub(super) fn bounded(rule: &Rule, mut all: Vec<Self>) -> Self {
        if rule.is_single() {
            return all.swap_remove(0);
        }
        let (mut bearings, mut members) = (all[0].bearings.clone(), all[0].members.clone());
        for (which, bearing) in bearings.iter_mut().enumerate() {
            bearing.total = rule.components(|i| &all[i].bearings[which].total);
            for (node, own) in bearing.nodes.iter_mut().enumerate() {
                own.forces = rule.components(|i| &all[i].bearings[which].nodes[node].forces);
            }
        }
        for (which, member) in members.iter_mut().enumerate() {
            for (point, shift) in member.shifts.iter_mut().enumerate() {
                *shift =
                    [0, 1, 2].map(|axis| rule.bound(|i| all[i].members[which].shifts[point][axis]));
            }
            for (name, values) in &mut member.forces {
                *values = (0..values.len())
                    .map(|point| rule.bound(|i| all[i].members[which].forces[name][point]))
                    .collect();
                // The cases peak in different places, so their limits do not add up.
                let limits =
                    [f64::min, f64::max].map(|of| values.iter().copied().fold(values[0], of));
                member.limits.insert(name, limits);
            }
        }
        let mut attachments = all[0].attachments.clone();
        for (which, own) in attachments.iter_mut().enumerate() {
            for (node, shift) in own.shifts.iter_mut().enumerate() {
                *shift = [0, 1, 2]
                    .map(|axis| rule.bound(|i| all[i].attachments[which].shifts[node][axis]));
            }
        }
        let largest = |value: fn(&Self) -> f64| all.iter().map(value).fold(0.0, f64::max);
        Self {
            is_envelope: true,
            probes: rule.named(|i| &all[i].probes),
            cuts: rule.named(|i| &all[i].cuts),
            bedding: rule.components(|i| &all[i].bedding),
            estimate: largest(|own| own.estimate),
            is_loaded: all.iter().any(|own| own.is_loaded),
            round_off: RoundOff::of_all(all.iter().map(|own| own.round_off)),
            moves_far: all.iter().any(|own| own.moves_far),
            singularities: all.iter().flat_map(|own| own.singularities.clone()).collect(),
            singular: all.iter().flat_map(|own| own.singular.clone()).collect(),
            equilibrium: IndexMap::new(),
            loads: Vec::new(),
            bearings,
            members,
            attachments,
            ..all.swap_remove(0)
        }
    }
}
