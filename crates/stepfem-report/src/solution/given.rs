//! What is given: the tables of the model, and its DOFs.

use stepfem::teaching::{
    Axes, Dof, Site, Stated, stated_loads, stated_sections, stated_springs, topology,
};
use stepfem_catalogue::message;

use super::{Marks, Sheet, listed};
use crate::document::{Line, Span, Symbol, prose, text};
use crate::number::Number;

/// Empty where the id itself is the mark.
fn running_number(marks: &Marks, index: usize) -> Line {
    if marks.are_ids { Vec::new() } else { vec![text(&marks.texts[index])] }
}

impl Sheet<'_> {
    pub(super) fn given(&mut self) {
        self.section("model.title");
        self.draw_structure();
        self.nodes();
        let sections = stated_sections(self.model).into_iter();
        let rows = sections.map(|(name, values)| vec![vec![text(name)], self.stated(&values)]);
        let heads = vec![self.words("label.section"), self.words("label.properties")];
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
        vec![Span::Number(Number::coordinate(self.cleaned("x", value), self.wording.decimal_mark))]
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
            self.words("label.number"),
            self.words("label.node"),
            self.with_unit(prose("$x$"), "x"),
            self.with_unit(prose("$y$"), "x"),
            self.with_unit(prose("$z$"), "x"),
            self.words("label.support"),
        ];
        self.table(heads, rows.collect());
    }

    fn members(&mut self) {
        let steps = self.steps;
        let rows = steps.details.elements.iter().enumerate().map(|(index, element)| {
            let kind = element
                .title
                .map_or(element.kind.to_owned(), |id| (self.wording.solver)(&id.into()));
            let keys = element.listed_figures;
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
            self.words("label.number"),
            self.words("label.element"),
            self.words("label.type"),
            self.words("label.nodes"),
            self.words("label.properties"),
            self.words("label.hinges"),
            self.words("label.releasesAndJoints"),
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
            Site::Node(id) => vec![text(self.plain(message!("label.nodeWithId", id)))],
            Site::Element(id) => vec![text(self.plain(message!("label.elementWithId", id)))],
            Site::Point(at) => self.point(*at),
            Site::Line(ends) => listed(ends.map(|end| self.point(end)), " – "),
            Site::Everywhere => self.words("label.everywhere"),
        }
    }

    fn ground_springs(&mut self) {
        let springs = stated_springs(self.model);
        if springs.is_empty() {
            return;
        }
        let rows = springs.iter().map(|spring| {
            let stiffnesses = spring.stiffnesses.iter().map(|&(dof, value)| {
                let symbol = Span::Math(vec![Symbol::new("k", self.dof_letter(dof))]);
                vec![symbol, text("\u{a0}=\u{a0}"), self.number(value)]
            });
            let turn = (spring.angle != 0.0).then(|| self.stated(&[("angle", [spring.angle; 2])]));
            let mut values = listed(stiffnesses.chain(turn), "; ");
            if matches!(spring.site, Site::Line(_)) {
                values = self.words(message!("model.perLength", values));
            }
            vec![self.site(&spring.site), values]
        });
        let heads = vec![self.words("label.springAt"), self.words("label.stiffness")];
        self.table(heads, rows.collect());
    }

    fn loads(&mut self) {
        let rows = stated_loads(self.model, &self.steps.case).into_iter().map(|load| {
            let axes = match load.axes {
                Axes::Global => Vec::new(),
                Axes::Local => self.words("label.local"),
                Axes::Projected => self.words("label.projected"),
            };
            let [case, factor] = if load.case == self.steps.case {
                Default::default()
            } else {
                [vec![text(load.case)], vec![self.number(load.factor)]]
            };
            let mut values = self.stated(&load.values);
            if let Some(ends) = load.between {
                let [start, end] = ends.map(|end| self.point(end));
                values = self.words(message!("model.between", values, start, end));
            }
            vec![self.site(&load.site), values, axes, case, factor]
        });
        let heads = vec![
            self.words("label.loadOn"),
            self.words("label.values"),
            self.words("label.axes"),
            self.words("label.loadCase"),
            self.words("label.factor"),
        ];
        self.table(heads, rows.collect());
    }

    pub(super) fn incidence(&mut self) {
        self.section("incidence.title");
        if self.steps.details.is_z_down {
            self.paragraph("incidence.numberingWithZDown");
        } else {
            self.paragraph("incidence.numbering");
        }
        if self.steps.details.dofs.iter().any(|dof| dof.1 == Dof::Rx) {
            self.paragraph("incidence.rotations");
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
        self.table(
            std::iter::once(self.words("label.element")).chain(places).collect(),
            rows.collect(),
        );
    }
}
