//! From the mass matrices to the modes.

use stepfem::teaching::RoundOff;

use super::Sheet;
use crate::document::{Block, prose, text};
use crate::number::cleaned_matrix;
use crate::vibration::Vibration;

impl Sheet<'_> {
    pub(super) fn masses(&mut self, vibration: &Vibration) {
        self.section("Mass matrices", "Massenmatrizen");
        if vibration.is_lumped {
            self.paragraph(
                "The mass is lumped: each element puts half of it on each of its nodes. The matrices $*m$ hold \
                 in global axes, and add up to $*M$ as the stiffness matrices do to $*K$.",
                "Die Masse ist konzentriert: Jedes Element legt die Hälfte auf jeden seiner Knoten. Die Matrizen \
                 $*m$ gelten in globalen Achsen und werden zu $*M$ aufaddiert wie die Steifigkeitsmatrizen zu $*K$.",
            );
        } else {
            self.paragraph(
                "The mass is consistent: it moves with the element’s shape functions. The matrices $*m$ hold \
                 in global axes, and add up to $*M$ as the stiffness matrices do to $*K$.",
                "Die Masse ist konsistent: Sie bewegt sich mit den Formfunktionen des Elements. Die Matrizen \
                 $*m$ gelten in globalen Achsen und werden zu $*M$ aufaddiert wie die Steifigkeitsmatrizen zu $*K$.",
            );
        }
        for (element, mass) in self.steps.elements.iter().zip(&vibration.study.elements) {
            self.blocks.push(Block::Subsection(format!("Element {}", element.id)));
            let heads = self.heads(element.dofs.iter().copied(), false);
            self.matrix("*m", [&heads, &heads], &cleaned_matrix(&mass.matrix));
        }
        self.blocks.push(Block::Subsection(
            self.say("System mass matrix", "Systemmassenmatrix").to_owned(),
        ));
        let heads = self.heads(0..self.steps.dofs.len(), false);
        self.matrix("*M", [&heads, &heads], &cleaned_matrix(&vibration.study.mass));
    }

    pub(super) fn eigenproblem(&mut self, vibration: &Vibration) {
        self.struck_out();
        self.paragraph(
            "The free DOFs are left, with the eigenproblem $*K_ff *u_f = ω^2 *M_ff *u_f$.",
            "Es bleiben die freien Freiheitsgrade mit dem Eigenwertproblem $*K_ff *u_f = ω^2 *M_ff *u_f$.",
        );
        let steps = self.steps;
        let heads = self.heads(steps.free.iter().copied(), true);
        self.matrix("*K_ff", [&heads, &heads], &steps.reduced_stiffness);
        self.matrix("*M_ff", [&heads, &heads], &cleaned_matrix(&vibration.reduced_mass()));
    }

    pub(super) fn modes(&mut self, vibration: &Vibration) {
        let modes = &vibration.study.modes;
        self.section("Natural frequencies and modes", "Eigenfrequenzen und Eigenformen");
        let rows = modes.iter().zip(1..).map(|(mode, number)| {
            let values = [f64::from(number), mode.circular, mode.frequency, mode.period];
            values.map(|value| vec![self.number(value)]).into()
        });
        let heads = vec![
            self.words("Mode", "Eigenform"),
            prose("$ω$ [1/s]"),
            prose("$f$ [Hz]"),
            prose("$T$ [s]"),
        ];
        self.table(heads, rows.collect());

        self.paragraph(
            "A mode has no size of its own. Here the largest shift of any point is 1.",
            "Eine Eigenform hat keine eigene Größe. Hier ist die größte Verschiebung eines Punkts 1.",
        );
        let round_offs: Vec<_> =
            modes.iter().map(|mode| RoundOff::of_shape(&mode.displacements)).collect();
        let rows = vibration.shapes().into_iter().enumerate().map(|(dof, values)| {
            let key = self.steps.details.dofs[dof].1.name();
            let cells = values
                .into_iter()
                .zip(&round_offs)
                .map(|(value, own)| vec![self.number(own.cleaned(key, value))]);
            std::iter::once(vec![self.dof(dof, false)]).chain(cells).collect()
        });
        let names = (1..=modes.len())
            .map(|number| vec![text(format!("{} {number}", self.say("Mode", "Eigenform")))]);
        let heads = std::iter::once(self.words("DOF", "Freiheitsgrad")).chain(names);
        self.table(heads.collect(), rows.collect());
    }
}
