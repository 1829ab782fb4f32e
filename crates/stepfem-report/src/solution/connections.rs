//! The ends of members, point masses and constraints.

use stepfem::teaching::Joint;
use stepfem_catalogue::message;

use super::{Sheet, listed};
use crate::document::{Line, Span, Symbol, math, text};

impl Sheet<'_> {
    pub(super) fn hinges(&self, hinges: [bool; 2]) -> Line {
        match hinges {
            [false, false] => Vec::new(),
            [true, false] => self.words("model.hingeAtStart"),
            [false, true] => self.words("model.hingeAtEnd"),
            [true, true] => self.words("model.hingesAtBothEnds"),
        }
    }

    /// Such as "start: u released; end: k_φ = 5000".
    pub(super) fn joints(&self, joints: &[Joint]) -> Line {
        let joint = |&Joint { end, dof, stiffness }: &Joint| {
            let letter = self.dof_letter(dof);
            let dof = vec![math(letter)];
            let spring = vec![
                Span::Math(vec![Symbol::new("k", letter)]),
                text("\u{a0}=\u{a0}"),
                self.number(stiffness),
            ];
            self.words(match (end, stiffness == 0.0) {
                (0, true) => message!("model.releasedAtStart", dof),
                (0, false) => message!("model.springAtStart", spring),
                (_, true) => message!("model.releasedAtEnd", dof),
                (_, false) => message!("model.springAtEnd", spring),
            })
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
        let heads = vec![self.words("label.massOnNode"), self.words("label.values")];
        self.table(heads, rows.collect());
    }

    pub(super) fn stated_constraints(&mut self) {
        let details = &self.steps.details;
        let rows = details.constraints.iter().zip(1..).map(|(own, number): (_, usize)| {
            let nodes = own.nodes.iter().map(|&node| vec![text(&details.nodes[node].id)]);
            let statement = match own.is_rigid {
                true => self.words(message!("model.rigidBody", nodes = listed(nodes, ", "))),
                false => {
                    [self.sum(&own.terms), vec![text("\u{a0}=\u{a0}"), self.number(own.value)]]
                        .concat()
                }
            };
            vec![vec![text(number.to_string())], statement]
        });
        self.table(
            vec![self.words("label.number"), self.words("label.constraint")],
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
            self.paragraph(message!("supports.dependent", dofs = self.dofs(&supports.dependent)));
        }
        self.paragraph("supports.constrained");
        let all = self.heads(0..steps.dofs.len(), false);
        let free = self.heads(steps.free.iter().copied(), true);
        let is_moved = steps.prescribed.iter().any(|&value| value != 0.0);
        if !free.is_empty() {
            self.matrix("*C", [&all, &free], &steps.constraint_matrix);
        }
        if is_moved {
            self.vector("*u_0", &all, &steps.prescribed);
        } else {
            self.paragraph("supports.nothingPrescribed");
        }
        if free.is_empty() {
            return self.paragraph("supports.nothingLeft");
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
            self.paragraph("reactions.constraintForces");
            self.components(self.words("label.node"), forces.iter());
        }
    }
}
