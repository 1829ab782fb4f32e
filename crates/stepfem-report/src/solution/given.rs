//! What is given: the tables of the model, and its DOFs.

use stepfem::teaching::{
    Axes, Dof, Site, Stated, stated_loads, stated_sections, stated_springs, topology,
};

use super::{Marks, Sheet, listed};
use crate::document::{Line, Span, Symbol, prose, text};
use crate::number::Number;

/// Empty where the id itself is the mark.
fn running_number(marks: &Marks, index: usize) -> Line {
    if marks.are_ids { Vec::new() } else { vec![text(&marks.texts[index])] }
}

impl Sheet<'_> {
    pub(super) fn given(&mut self) {
        self.section("Model", "Modell");
        self.draw_structure();
        self.nodes();
        let sections = stated_sections(self.model).into_iter();
        let rows = sections.map(|(name, values)| vec![vec![text(name)], self.stated(&values)]);
        let heads =
            vec![self.words("Section", "Querschnitt"), self.words("Properties", "Kennwerte")];
        self.table(heads, rows.collect());
        self.members();
        self.ground_springs();
        self.point_masses();
        self.stated_constraints();
        self.loads();
    }

    /// Such as "E = 1000; A = 500 … 100".
    pub(super) fn stated(&self, values: &[Stated]) -> Line {
        let equation = |&(key, [start, end]): &Stated| {
            let [start, end] = [start, end].map(|value| self.sign(key) * value);
            let mut line = vec![self.symbol(key), text("\u{a0}=\u{a0}"), self.number(start)];
            if start != end {
                line.extend([text(" … "), self.number(end)]);
            }
            if key == "angle" {
                line.push(text("°"));
            }
            line
        };
        listed(values.iter().map(equation), "; ")
    }

    fn coordinate(&self, value: f64) -> Line {
        vec![Span::Number(Number::coordinate(self.cleaned("x", value), self.language))]
    }

    fn nodes(&mut self) {
        let details = &self.steps.details;
        let places = topology(self.model).map(|own| own.nodes).unwrap_or_default();
        let is_level = places.iter().all(|node| node.1[2] == 0.0);
        let rows = details.nodes.iter().enumerate().map(|(index, node)| {
            let held = details.supports.held.iter().filter(|&&dof| details.dofs[dof].0 == index);
            let conditions = held.map(|&dof| {
                let value = vec![self.number(details.supports.prescribed[dof])];
                [vec![self.dof(dof, true), text("\u{a0}=\u{a0}")], value].concat()
            });
            let turns =
                details.supports.turns.iter().filter(|turn| details.dofs[turn.0[0]].0 == index);
            let turns = turns.map(|&(_, degrees)| self.stated(&[("angle", [degrees; 2])]));
            vec![
                running_number(&self.node_marks, index),
                vec![text(&node.id)],
                self.coordinate(node.x),
                if details.is_z_down { Vec::new() } else { self.coordinate(node.y) },
                if is_level { Vec::new() } else { self.coordinate(places[index].1[2]) },
                listed(conditions.chain(turns), "; "),
            ]
        });
        let heads = vec![
            self.words("No.", "Nr."),
            self.words("Node", "Knoten"),
            self.with_unit(prose("$x$"), "x"),
            self.with_unit(prose("$y$"), "x"),
            self.with_unit(prose("$z$"), "x"),
            self.words("Support", "Auflager"),
        ];
        self.table(heads, rows.collect());
    }

    fn members(&mut self) {
        let steps = self.steps;
        let rows = steps.details.elements.iter().enumerate().map(|(index, element)| {
            let (kind, keys) =
                (self.say(element.title[0], element.title[1]), element.listed_figures);
            let figure = |&key: &&'static str| {
                let start = *element.figures.get(key)?;
                let end = match key {
                    "A" => element.figures.get("endArea"),
                    _ => element.figures.get(&*format!("end{key}")),
                };
                Some((key, [start, *end.unwrap_or(&start)]))
            };
            vec![
                running_number(&self.element_marks, index),
                vec![text(&steps.elements[index].id)],
                vec![text(kind)],
                listed(
                    element.nodes.iter().map(|&node| vec![text(&self.node_marks.texts[node])]),
                    " – ",
                ),
                self.stated(&keys.iter().filter_map(figure).collect::<Vec<_>>()),
                self.hinges(element.hinges),
                self.joints(&element.joints),
            ]
        });
        let heads = vec![
            self.words("No.", "Nr."),
            prose("Element"),
            self.words("Type", "Typ"),
            self.words("Nodes", "Knoten"),
            self.words("Properties", "Kennwerte"),
            self.words("Hinges", "Gelenke"),
            self.words("Releases and joints", "Freigaben und Anschlussfedern"),
        ];
        self.table(heads, rows.collect());
    }

    fn point(&self, place: [f64; 3]) -> Line {
        let given = place.into_iter().take(2 + usize::from(place[2] != 0.0));
        let coordinates = listed(given.map(|value| self.coordinate(value)), "; ");
        [vec![text("(")], coordinates, vec![text(")")]].concat()
    }

    fn site(&self, site: &Site) -> Line {
        match site {
            Site::Node(id) => vec![text(format!("{} {id}", self.say("Node", "Knoten")))],
            Site::Element(id) => vec![text(format!("Element {id}"))],
            Site::Point(at) => self.point(*at),
            Site::Line(ends) => listed(ends.map(|end| self.point(end)), " – "),
            Site::Everywhere => self.words("Everywhere", "Überall"),
        }
    }

    fn ground_springs(&mut self) {
        let springs = stated_springs(self.model);
        if springs.is_empty() {
            return;
        }
        let rows = springs.iter().map(|spring| {
            let stiffnesses = spring.stiffnesses.iter().map(|&(dof, value)| {
                let index = self.dof_letter(dof).to_owned();
                let symbol = Span::Math(vec![Symbol { letter: "k", index, ..Symbol::default() }]);
                vec![symbol, text("\u{a0}=\u{a0}"), self.number(value)]
            });
            let turn = (spring.angle != 0.0).then(|| self.stated(&[("angle", [spring.angle; 2])]));
            let mut values = listed(stiffnesses.chain(turn), "; ");
            if matches!(spring.site, Site::Line(_)) {
                values.push(text(self.say(", per length", ", je Länge")));
            }
            vec![self.site(&spring.site), values]
        });
        let heads =
            vec![self.words("Spring at", "Feder an"), self.words("Stiffness", "Steifigkeit")];
        self.table(heads, rows.collect());
    }

    fn loads(&mut self) {
        let rows = stated_loads(self.model, &self.steps.case).into_iter().map(|load| {
            let axes = match load.axes {
                Axes::Global => Vec::new(),
                Axes::Local => self.words("local", "lokal"),
                Axes::Projected => self.words("projected", "projiziert"),
            };
            let [case, factor] = if load.case == self.steps.case {
                Default::default()
            } else {
                [vec![text(load.case)], vec![self.number(load.factor)]]
            };
            let mut values = self.stated(&load.values);
            if let Some(ends) = load.between {
                values.push(text(self.say(", between ", ", zwischen ")));
                values.extend(listed(ends.map(|end| self.point(end)), self.say(" and ", " und ")));
            }
            vec![self.site(&load.site), values, axes, case, factor]
        });
        let heads = vec![
            self.words("Load on", "Last auf"),
            self.words("Values", "Werte"),
            self.words("Axes", "Achsen"),
            self.words("Load case", "Lastfall"),
            self.words("Factor", "Faktor"),
        ];
        self.table(heads, rows.collect());
    }

    pub(super) fn incidence(&mut self) {
        self.section("Incidence table", "Inzidenztafel");
        if self.steps.details.is_z_down {
            self.paragraph(
                "The DOFs are numbered node by node: the deflection $w$ along $z$, which points down, and the \
                 anticlockwise rotation $β$. Each row gives the DOFs of one element.",
                "Die Freiheitsgrade werden knotenweise nummeriert: die Durchbiegung $w$ in Richtung $z$, also nach \
                 unten, und die Verdrehung $β$ gegen den Uhrzeigersinn. Jede Zeile nennt die Freiheitsgrade eines Elements.",
            );
        } else {
            self.paragraph(
            "The DOFs are numbered node by node: the shifts $u$, $v$ and $w$ along $x$, $y$ and $z$, and the \
             anticlockwise rotation $φ$, as far as the node has them. Each row gives the DOFs of one element.",
            "Die Freiheitsgrade werden knotenweise nummeriert: die Verschiebungen $u$, $v$ und $w$ in Richtung \
             $x$, $y$ und $z$ und die Verdrehung $φ$ gegen den Uhrzeigersinn, soweit der Knoten sie hat. Jede \
             Zeile nennt die Freiheitsgrade eines Elements.",
        );
        }
        if self.steps.details.dofs.iter().any(|dof| dof.1 == Dof::Rx) {
            self.paragraph(
                "$φx$ and $φy$ turn about $x$ and $y$, and $ψ$ is a plate’s twist, the mixed second derivative of $w$.",
                "$φx$ und $φy$ drehen um $x$ und $y$, und $ψ$ ist die Verwindung einer Platte, die gemischte zweite Ableitung von $w$.",
            );
        }
        let elements = &self.steps.elements;
        let count = elements.iter().map(|element| element.dofs.len()).max().unwrap_or(0);
        let rows = elements.iter().map(|element| {
            let entry = |&dof: &usize| {
                vec![text(format!("{} (", dof + 1)), self.dof(dof, false), text(")")]
            };
            let entries = (0..count).map(|i| element.dofs.get(i).map_or(Vec::new(), entry));
            std::iter::once(vec![text(&element.id)]).chain(entries).collect()
        });
        let places = (1..=count).map(|i| vec![text(i.to_string())]);
        self.table(std::iter::once(prose("Element")).chain(places).collect(), rows.collect());
    }
}
