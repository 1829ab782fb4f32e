//! Reactions, equilibrium, section forces and probes.

use indexmap::IndexSet;
use stepfem::Components;
use stepfem::teaching::{Dof, Theory};

use super::{Sheet, listed};
use crate::document::{Block, Line, Span, Symbol, math, prose, text};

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
        self.section("Reactions and equilibrium", "Auflagerkräfte und Gleichgewicht");
        self.paragraph(
            "The struck rows of $*K *u − *F$ give the forces of the supports on the structure. They are listed in \
             global axes, with those of any springs.",
            "Die gestrichenen Zeilen von $*K *u − *F$ liefern die Kräfte der Auflager auf das Tragwerk. Sie stehen \
             hier in globalen Achsen, zusammen mit etwaigen Federkräften.",
        );
        self.components(self.words("Node", "Knoten"), results.reactions.iter());

        self.constraint_forces();
        let mut check = self.words(
            "Loads and reactions, with the pressure of any bedding, must cancel.",
            "Lasten und Auflagerkräfte, samt etwaiger Bettung, müssen sich aufheben.",
        );
        if results.equilibrium.contains_key("mz") {
            check.extend(
                self.words(" Moments are taken about node ", " Momentenbezugspunkt ist Knoten "),
            );
            check.push(text(format!("{}.", details.nodes[details.moment_centre].id)));
        }
        self.blocks.push(Block::Paragraph(check));
        let rows = results.equilibrium.iter().map(|(&key, sums)| {
            let values = [sums.loads, sums.reactions, sums.loads + sums.reactions];
            let head = self.with_unit(vec![math("Σ"), self.symbol(key)], key);
            std::iter::once(head).chain(values.map(|value| self.cell(key, value))).collect()
        });
        let heads =
            [("", ""), ("Loads", "Lasten"), ("Reactions", "Auflagerkräfte"), ("Sum", "Summe")];
        self.table(heads.map(|(en, de)| self.words(en, de)).into(), rows.collect());
    }

    pub(super) fn section_forces(&mut self) {
        let elements = &self.steps.results.elements;
        if self.steps.details.elements.iter().all(|element| !element.outline.is_empty()) {
            return;
        }
        self.section("Section forces", "Schnittgrößen");
        if self.steps.details.is_z_down {
            self.paragraph(
                "Index 1 is an element’s start and 2 its end. $M$ is positive where it stretches the lower face, \
                 and $V$ is the slope of $M$.",
                "Index 1 ist der Anfang eines Elements, 2 sein Ende. Das Biegemoment $M$ ist bei Zug auf der \
                 Unterseite positiv; die Querkraft $V$ ist die Steigung von $M$.",
            );
        } else if elements.values().any(|element| element.moment.is_some()) {
            self.paragraph(
                "Index 1 is an element’s start and 2 its end. $N$ is positive in tension, $M$ where it stretches the \
                 local $− y$ face, and $V$ is the slope of $M$.",
                "Index 1 ist der Anfang eines Elements, 2 sein Ende. Die Normalkraft $N$ ist als Zug positiv, das \
                 Biegemoment $M$ bei Zug auf der lokalen Seite $− y$; die Querkraft $V$ ist die Steigung von $M$.",
            );
        } else if elements.values().any(|element| element.normal_force.is_some()) {
            self.paragraph(
                "Index 1 is an element’s start and 2 its end. $N$ is positive in tension.",
                "Index 1 ist der Anfang eines Elements, 2 sein Ende. Die Normalkraft $N$ ist als Zug positiv.",
            );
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
                let symbol = Symbol { letter, index: end.to_owned(), ..Symbol::default() };
                self.with_unit(vec![Span::Math(vec![symbol])], letter)
            })
        });
        self.table(std::iter::once(prose("Element")).chain(heads).collect(), rows.collect());
    }

    fn stresses(&mut self) {
        let bars =
            self.steps.results.elements.iter().filter(|(_, element)| !element.stress.is_empty());
        let rows = bars.map(|(id, element)| {
            let stresses = element.cleaned_stress(&self.steps.results.round_off).into_iter();
            vec![vec![text(id)], listed(stresses.map(|stress| vec![self.number(stress)]), "; ")]
        });
        let head = self.words("Stress $σ$ at its nodes", "Spannung $σ$ an seinen Knoten");
        self.table(vec![prose("Element"), self.with_unit(head, "stress")], rows.collect());
        if self.steps.results.elements.values().any(|bar| bar.has_approximate_stress()) {
            self.paragraph(
                "These stresses come from the displacements alone. Where a bar tapers or a load acts along it, \
                 they may differ from $N / A$, since $N$ comes from equilibrium. A truss bar has its mean stress here.",
                "Diese Spannungen folgen allein aus den Verschiebungen. Wo sich ein Stab verjüngt oder eine Last längs \
                 wirkt, können sie von $N / A$ abweichen, denn $N$ folgt aus dem Gleichgewicht. Ein Fachwerkstab hat \
                 hier seine mittlere Spannung.",
            );
        }
    }

    fn ring_forces(&mut self) {
        let all = self.steps.elements.iter().zip(&self.steps.details.elements);
        let rings = all.filter(|(_, details)| details.theory == Theory::Membrane);
        let rows = rings.map(|(ring, details)| {
            vec![vec![text(&ring.id)], self.cell("vx", details.section_forces[0])]
        });
        let head = self.words(
            "Tension along $z$, per length: $S w'$",
            "Vorspannkraft in Richtung $z$, je Länge: $S w'$",
        );
        self.table(vec![prose("Element"), self.with_unit(head, "vx")], rows.collect());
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
            self.paragraph(
                "The extremes of what varies along a member, with $x$ from its start:",
                "Die Extremwerte der veränderlichen Größen, mit $x$ ab Stabanfang:",
            );
        } else if !rows.is_empty() {
            self.paragraph(
                "The extremes of what varies along a member, with $x$ from its start and the deflection $v$ along its local $y$:",
                "Die Extremwerte der veränderlichen Größen, mit $x$ ab Stabanfang und der Durchbiegung $v$ in lokaler Richtung $y$:",
            );
        }
        let at = self.with_unit(self.words("at $x$", "bei $x$"), "x");
        self.table(
            vec![prose("Element"), prose(""), prose("max"), at.clone(), prose("min"), at],
            rows,
        );
    }

    pub(super) fn probes(&mut self) {
        let probes = &self.steps.results.probes;
        if !probes.is_empty() {
            self.section("Probes", "Messpunkte");
            self.components(prose("Name"), probes.iter());
        }
    }
}
