//! Reactions, equilibrium, section forces and probes.

use indexmap::IndexSet;
use stepfem::Components;
use stepfem::teaching::Dof;

use super::{Sheet, listed, symbol};
use crate::document::{Block, Line, Span, Symbol, math, prose, text};
use crate::number::{cleaned, largest};

impl Sheet<'_> {
    /// A row for each owner, and a column for each component that any of them has.
    pub(super) fn components<'b>(
        &mut self,
        owner: Line,
        entries: impl Iterator<Item = (&'b String, &'b Components)> + Clone,
        scale: impl Fn(&str) -> f64,
    ) {
        let mut keys: IndexSet<&'static str> =
            entries.clone().flat_map(|entry| entry.1.keys().copied()).collect();
        // Shifts before turns, and forces before moments. Stresses and the rest keep their order.
        let rank = |key: &str| {
            Dof::ALL.iter().position(|dof| [dof.name(), dof.force_name()].contains(&key))
        };
        keys.sort_by_key(|key| rank(key).unwrap_or(usize::MAX));
        let rows = entries.map(|(id, values)| {
            let cell = |key: &&str| {
                values.get(key).map_or(Vec::new(), |&value| self.cell(value, scale(key)))
            };
            std::iter::once(vec![text(id)]).chain(keys.iter().map(cell)).collect()
        });
        let heads = keys.iter().map(|key| self.with_unit(vec![symbol(key)], key));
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
        self.components(self.words("Node", "Knoten"), results.reactions.iter(), |_| {
            results.force_scale
        });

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
            let scale = largest([&results.force_scale, &sums.loads]);
            let values = [sums.loads, sums.reactions, sums.loads + sums.reactions];
            let head = self.with_unit(vec![math("Σ"), symbol(key)], key);
            std::iter::once(head).chain(values.map(|value| self.cell(value, scale))).collect()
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
        if elements.values().any(|element| element.moment.is_some()) {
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
            let cells = pairs.flat_map(|pair| {
                pair.map_or_else(Default::default, |ends| ends.map(|f| self.force(f)))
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

    /// The stress that the forces at work would cause in the stoutest bar, or else the largest.
    pub(super) fn stress_scale(&self) -> f64 {
        let details = &self.steps.details;
        let area = largest(details.elements.iter().filter_map(|element| element.figures.get("A")));
        let least = if area > 0.0 { details.force_scale / area } else { 0.0 };
        let of_surfaces = details.elements.iter().filter(|element| !element.outline.is_empty());
        let of_bars = details.elements.iter().flat_map(|element| &element.stress);
        largest(of_bars.chain(of_surfaces.flat_map(|element| &element.section_forces))).max(least)
    }

    fn stresses(&mut self) {
        let scale = self.stress_scale();
        let bars =
            self.steps.results.elements.iter().filter(|(_, element)| !element.stress.is_empty());
        let rows = bars.map(|(id, element)| {
            vec![
                vec![text(id)],
                listed(element.stress.iter().map(|&stress| self.cell(stress, scale)), "; "),
            ]
        });
        let head = self.words("Stress $σ$ at its nodes", "Spannung $σ$ an seinen Knoten");
        self.table(vec![prose("Element"), self.with_unit(head, "stress")], rows.collect());
    }

    fn ring_forces(&mut self) {
        let all = self.steps.elements.iter().zip(&self.steps.details.elements);
        let rings = all.filter(|(_, details)| details.kind == "membrane-ring");
        let scale = largest(rings.clone().flat_map(|(_, details)| &details.section_forces));
        let rows = rings.map(|(ring, details)| {
            vec![vec![text(&ring.id)], self.cell(details.section_forces[0], scale)]
        });
        let head = self.words(
            "Tension along $z$, per length: $S w'$",
            "Vorspannkraft in Richtung $z$, je Länge: $S w'$",
        );
        self.table(vec![prose("Element"), head], rows.collect());
    }

    fn extremes(&mut self) {
        let results = &self.steps.results;
        let deflections = results.elements.values().filter_map(|e| e.extremes.get("deflection"));
        let deflection_scale = largest(deflections.flat_map(|of| [&of.max.value, &of.min.value]))
            .max(self.displacement_scale);
        let mut rows = Vec::new();
        for (id, element) in &results.elements {
            for (&key, of) in &element.extremes {
                let scale =
                    if key == "deflection" { deflection_scale } else { results.force_scale };
                // A constant has no extreme, and the table of end forces has its value.
                if cleaned(of.max.value - of.min.value, scale) == 0.0 {
                    continue;
                }
                let length = element.pieces.last().map_or(0.0, |piece| piece.to);
                let bounds = [of.max, of.min]
                    .map(|at| [self.cell(at.value, scale), self.cell(at.distance, length)]);
                let labels = [vec![text(id)], self.with_unit(vec![symbol(key)], key)];
                rows.push(labels.into_iter().chain(bounds.into_iter().flatten()).collect());
            }
        }
        if !rows.is_empty() {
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
            let (stress, movement) = (self.stress_scale(), self.displacement_scale);
            let scale = |key: &str| match key {
                "angle" => 90.0,
                _ if key.starts_with(['u', 'r', 't']) => movement,
                _ => stress,
            };
            self.components(prose("Name"), probes.iter(), scale);
        }
    }
}
