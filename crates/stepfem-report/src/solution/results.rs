//! Reactions, equilibrium, section forces and probes.

use indexmap::IndexSet;
use stepfem::Components;
use stepfem::teaching::{Dof, Theory};
use stepfem_catalogue::message;

use super::{Sheet, listed};
use crate::document::{Block, Line, Span, Symbol, math, text};

impl Sheet<'_> {
    /// A row for each owner, and a column for each component that any of them has.
    pub(super) fn components<'b>(
        &mut self,
        owner: Line,
        entries: impl Iterator<Item = (&'b String, &'b Components)> + Clone,
    ) {
        let mut keys: IndexSet<&'static str> =
            entries.clone().flat_map(|entry| entry.1.keys().copied()).collect();
        // Translations before rotations, and forces before moments. Stresses and the rest keep their order.
        let rank = |key: &str| {
            Dof::SPATIAL.iter().position(|dof| [dof.name(), dof.force_name()].contains(&key))
        };
        keys.sort_by_key(|key| rank(key).unwrap_or(usize::MAX));
        let rows = entries.map(|(id, values)| {
            let cell =
                |key: &&str| values.get(key).map_or(Vec::new(), |&value| self.cell(key, value));
            std::iter::once(vec![text(id)]).chain(keys.iter().map(cell)).collect()
        });
        let heads = keys.iter().map(|key| self.with_unit(vec![self.symbol(key)], key));
        self.table(std::iter::once(owner).chain(heads).collect(), rows.collect());
    }

    pub(super) fn reactions(&mut self) {
        let (results, details) = (&self.steps.results, &self.steps.details);
        self.section("reactions.title");
        self.paragraph("reactions.origin");
        self.components(self.words("label.node"), results.reactions.iter());

        self.constraint_forces();
        let mut check = self.words("reactions.check");
        if results.equilibrium.contains_key("mz") {
            let node = vec![text(&details.nodes[details.moment_centre].id)];
            check.push(text(" "));
            check.extend(self.words(message!("reactions.momentCentre", node)));
        }
        self.blocks.push(Block::Paragraph(check));
        let rows = results.equilibrium.iter().map(|(&key, sums)| {
            let values = [sums.loads, sums.reactions, sums.loads + sums.reactions];
            let head = self.with_unit(vec![math("Σ"), self.symbol(key)], key);
            std::iter::once(head).chain(values.map(|value| self.cell(key, value))).collect()
        });
        let heads = ["label.loads", "label.reactions", "label.sum"];
        self.table(
            std::iter::once(Vec::new()).chain(heads.map(|id| self.words(id))).collect(),
            rows.collect(),
        );
    }

    pub(super) fn section_forces(&mut self) {
        let elements = &self.steps.results.elements;
        if self.steps.details.elements.iter().all(|element| !element.outline.is_empty()) {
            return;
        }
        self.section("forces.title");
        if self.steps.details.is_z_down {
            self.paragraph("forces.signsWithZDown");
        } else if elements.values().any(|element| element.moment.is_some()) {
            self.paragraph("forces.signs");
        } else if elements.values().any(|element| element.normal_force.is_some()) {
            self.paragraph("forces.signOfNormalForce");
        }
        self.end_forces();
        self.stresses();
        self.ring_forces();
        self.extremes();
        self.draw_section_forces();
    }

    fn end_forces(&mut self) {
        let members = self.steps.results.elements.iter().filter(|(_, e)| e.normal_force.is_some());
        let rows = members.map(|(id, element)| {
            let pairs =
                [element.normal_force, element.shear_force, element.moment, element.torsion]
                    .into_iter();
            let cells = pairs.zip(["N", "V", "M", "T"]).flat_map(|(pair, key)| {
                pair.map_or_else(Default::default, |ends| ends.map(|force| self.cell(key, force)))
            });
            std::iter::once(vec![text(id)]).chain(cells).collect()
        });
        let heads = ["N", "V", "M", "T"].into_iter().flat_map(|letter| {
            ["1", "2"].map(|end| {
                let symbol = Symbol::new(letter, end);
                self.with_unit(vec![Span::Math(vec![symbol])], letter)
            })
        });
        self.table(
            std::iter::once(self.words("label.element")).chain(heads).collect(),
            rows.collect(),
        );
    }

    fn stresses(&mut self) {
        let bars =
            self.steps.results.elements.iter().filter(|(_, element)| !element.stress.is_empty());
        let rows = bars.map(|(id, element)| {
            let stresses = element.cleaned_stress(&self.steps.results.round_off).into_iter();
            vec![vec![text(id)], listed(stresses.map(|stress| vec![self.number(stress)]), "; ")]
        });
        let head = self.words("forces.stressAtNodes");
        self.table(
            vec![self.words("label.element"), self.with_unit(head, "stress")],
            rows.collect(),
        );
        if self.steps.results.elements.values().any(|bar| bar.has_approximate_stress()) {
            self.paragraph("forces.approximateStress");
        }
    }

    fn ring_forces(&mut self) {
        let all = self.steps.elements.iter().zip(&self.steps.details.elements);
        let rings = all.filter(|(_, details)| details.theory == Theory::Membrane);
        let rows = rings.map(|(ring, details)| {
            vec![vec![text(&ring.id)], self.cell("vx", details.section_forces[0])]
        });
        let head = self.words("forces.ringTension");
        self.table(vec![self.words("label.element"), self.with_unit(head, "vx")], rows.collect());
    }

    fn extremes(&mut self) {
        let results = &self.steps.results;
        let mut rows = Vec::new();
        for (id, element) in &results.elements {
            for (key, of) in element.all_extremes() {
                // A constant has no extreme, and the table of end forces has its value.
                if self.cleaned(key, of.max.value - of.min.value) == 0.0 {
                    continue;
                }
                let bounds = if self.sign(key) < 0.0 { [of.min, of.max] } else { [of.max, of.min] };
                let bounds =
                    bounds.map(|at| [self.cell(key, at.value), self.cell("distance", at.distance)]);
                let labels = [vec![text(id)], self.with_unit(vec![self.symbol(key)], key)];
                rows.push(labels.into_iter().chain(bounds.into_iter().flatten()).collect());
            }
        }
        if self.steps.details.is_z_down && !rows.is_empty() {
            self.paragraph("forces.extremesWithZDown");
        } else if !rows.is_empty() {
            self.paragraph("forces.extremes");
        }
        let at = self.with_unit(self.words("forces.placeOfExtreme"), "x");
        self.table(
            vec![
                self.words("label.element"),
                Vec::new(),
                self.words("label.max"),
                at.clone(),
                self.words("label.min"),
                at,
            ],
            rows,
        );
    }

    pub(super) fn probes(&mut self) {
        let probes = &self.steps.results.probes;
        if !probes.is_empty() {
            self.section("forces.probesTitle");
            self.components(self.words("label.name"), probes.iter());
        }
    }
}
