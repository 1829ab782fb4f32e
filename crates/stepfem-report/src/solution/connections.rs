//! The ends of members, point masses and constraints.

use stepfem::teaching::Joint;

use super::{Sheet, listed};
use crate::document::{Block, Line, Span, Symbol, math, text};

impl Sheet<'_> {
    fn end(&self, end: usize) -> Line {
        if end == 0 { self.words("start", "Anfang") } else { self.words("end", "Ende") }
    }

    pub(super) fn hinges(&self, hinges: [bool; 2]) -> Line {
        listed((0..2).filter(|&end| hinges[end]).map(|end| self.end(end)), ", ")
    }

    /// Such as "start: u released; end: k_φ = 5000".
    pub(super) fn joints(&self, joints: &[Joint]) -> Line {
        let joint = |&Joint { end, dof, stiffness }: &Joint| {
            let letter = self.dof_letter(dof);
            let state = if stiffness == 0.0 {
                vec![math(letter), text(self.say("\u{a0}released", "\u{a0}frei"))]
            } else {
                let symbol = Symbol { letter: "k", index: letter.to_owned(), ..Symbol::default() };
                vec![Span::Math(vec![symbol]), text("\u{a0}=\u{a0}"), self.number(stiffness)]
            };
            [self.end(end), vec![text(": ")], state].concat()
        };
        listed(joints.iter().map(joint), "; ")
    }

    pub(super) fn point_masses(&mut self) {
        let details = &self.steps.details;
        let rows = details.masses.iter().map(|own| {
            let values = [("m", own.mass)]
                .into_iter()
                .chain(["Jx", "Jy", "Jz"].into_iter().zip(own.rotary_inertia));
            let values: Vec<_> =
                values.filter(|own| own.1 != 0.0).map(|(key, value)| (key, [value; 2])).collect();
            vec![vec![text(&details.nodes[own.node].id)], self.stated(&values)]
        });
        let heads =
            vec![self.words("Mass on node", "Masse an Knoten"), self.words("Values", "Werte")];
        self.table(heads, rows.collect());
    }

    pub(super) fn stated_constraints(&mut self) {
        let details = &self.steps.details;
        let rows = details.constraints.iter().zip(1..).map(|(own, number): (_, usize)| {
            let nodes = own.nodes.iter().map(|&node| vec![text(&details.nodes[node].id)]);
            let statement = match own.is_rigid {
                true => [
                    self.words("Rigid body of the nodes ", "Starrer Körper aus den Knoten "),
                    listed(nodes, ", "),
                ]
                .concat(),
                false => {
                    [self.sum(&own.terms), vec![text("\u{a0}=\u{a0}"), self.number(own.value)]]
                        .concat()
                }
            };
            vec![vec![text(number.to_string())], statement]
        });
        self.table(
            vec![self.words("No.", "Nr."), self.words("Constraint", "Zwangsbedingung")],
            rows.collect(),
        );
    }

    /// Such as "u₂ − 2 u₅".
    fn sum(&self, terms: &[(usize, f64)]) -> Line {
        let mut line = Vec::new();
        for (position, &(dof, coefficient)) in terms.iter().enumerate() {
            match (position, coefficient < 0.0) {
                (0, false) => {}
                (0, true) => line.push(text("−")),
                (_, is_negative) => line.push(text(if is_negative { " − " } else { " + " })),
            }
            if coefficient.abs() != 1.0 {
                line.extend([self.number(coefficient.abs()), text("\u{a0}")]);
            }
            line.push(self.dof(dof, false));
        }
        line
    }

    /// The reduced system of a model with constraints.
    pub(super) fn constrained_system(&mut self) {
        let (steps, supports) = (self.steps, &self.steps.details.supports);
        if !supports.dependent.is_empty() {
            let words = self.words(
                "Dependent, through the constraints: ",
                "Abhängig, wegen der Zwangsbedingungen: ",
            );
            let dofs =
                listed(supports.dependent.iter().map(|&dof| vec![self.dof(dof, true)]), ", ");
            self.blocks.push(Block::Paragraph([words, dofs, vec![text(".")]].concat()));
        }
        self.paragraph(
            "All DOFs follow from the free ones $*q$ as $*u = *C *q + *u_0$, which meets the supports and the \
             constraints exactly. The reduced system is $*C^T *K *C *q = *C^T ( *F − *K *u_0 )$.",
            "Alle Freiheitsgrade folgen aus den freien $*q$ als $*u = *C *q + *u_0$; das erfüllt Auflager und \
             Zwangsbedingungen exakt. Das reduzierte System lautet $*C^T *K *C *q = *C^T ( *F − *K *u_0 )$.",
        );
        let all = self.heads(0..steps.dofs.len(), false);
        let free = self.heads(steps.free.iter().copied(), true);
        let is_moved = steps.prescribed.iter().any(|&value| value != 0.0);
        if !free.is_empty() {
            self.matrix("*C", [&all, &free], &steps.constraint_matrix);
        }
        if is_moved {
            self.vector("*u_0", &all, &steps.prescribed);
        } else {
            self.paragraph(
                "Nothing is prescribed, so $*u_0$ is zero.",
                "Nichts ist vorgegeben, also ist $*u_0$ null.",
            );
        }
        if free.is_empty() {
            return self
                .paragraph("No equation is left to solve.", "Es bleibt keine Gleichung zu lösen.");
        }
        self.matrix("*C^T *K *C", [&free, &free], &steps.reduced_stiffness);
        self.vector(
            if is_moved { "*C^T ( *F − *K *u_0 )" } else { "*C^T *F" },
            &free,
            &steps.reduced_loads,
        );
    }

    pub(super) fn constraint_forces(&mut self) {
        let forces = &self.steps.results.constraint_forces;
        if !forces.is_empty() {
            self.paragraph(
                "The rest of $*K *u − *F$ are the forces of the constraints on the nodes. Those of a rigid body \
                 cancel each other. The check below counts them with the reactions.",
                "Der Rest von $*K *u − *F$ sind die Zwangskräfte auf die Knoten. Die eines starren Körpers \
                 heben einander auf. Die Probe unten zählt sie zu den Auflagerkräften.",
            );
            self.components(self.words("Node", "Knoten"), forces.iter());
        }
    }
}
