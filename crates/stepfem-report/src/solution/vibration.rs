//! From the mass matrices to the modes.

use stepfem::teaching::RoundOff;
use stepfem_catalogue::message;

use super::Sheet;
use crate::document::{prose, text};
use crate::number::cleaned_matrix;
use crate::vibration::Vibration;

impl Sheet<'_> {
    pub(super) fn masses(&mut self, vibration: &Vibration) {
        self.section("vibration.massTitle");
        if vibration.is_lumped {
            self.paragraph("vibration.lumped");
        } else {
            self.paragraph("vibration.consistent");
        }
        for (element, mass) in self.steps.elements.iter().zip(&vibration.study.elements) {
            self.subsection(message!("label.elementWithId", id = &element.id));
            let heads = self.heads(element.dofs.iter().copied(), false);
            self.matrix("*m", [&heads, &heads], &cleaned_matrix(&mass.matrix));
        }
        self.subsection("vibration.systemMass");
        let heads = self.heads(0..self.steps.dofs.len(), false);
        self.matrix("*M", [&heads, &heads], &cleaned_matrix(&vibration.study.mass));
    }

    pub(super) fn eigenproblem(&mut self, vibration: &Vibration) {
        self.struck_out();
        self.paragraph("vibration.eigenproblem");
        let steps = self.steps;
        let heads = self.heads(steps.free.iter().copied(), true);
        self.matrix("*K_ff", [&heads, &heads], &steps.reduced_stiffness);
        self.matrix("*M_ff", [&heads, &heads], &cleaned_matrix(&vibration.reduced_mass()));
    }

    pub(super) fn modes(&mut self, vibration: &Vibration) {
        let modes = &vibration.study.modes;
        self.section("vibration.modesTitle");
        let rows = modes.iter().zip(1..).map(|(mode, number)| {
            let values = [f64::from(number), mode.circular, mode.frequency, mode.period];
            values.map(|value| vec![self.number(value)]).into()
        });
        let heads =
            vec![self.words("label.mode"), prose("$ω$ [1/s]"), prose("$f$ [Hz]"), prose("$T$ [s]")];
        self.table(heads, rows.collect());

        self.paragraph("vibration.scale");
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
            .map(|number| vec![text(self.plain(message!("vibration.modeWithNumber", number)))]);
        let heads = std::iter::once(self.words("label.dof")).chain(names);
        self.table(heads.collect(), rows.collect());
    }
}
