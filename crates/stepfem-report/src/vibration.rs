//! Free vibration step by step, and its matrices and results for other programs.

use stepfem::teaching::{ModeStudy, mode_study};
use stepfem::{Diagnostic, MassOptions, Model, Walkthrough};
use stepfem_catalogue::message;

use crate::matrix_text::{NamedMatrix, numbers, stiffness_matrices};
use crate::spreadsheet::{Cell, csv, heads};
use crate::wording::Wording;

pub struct Vibration {
    pub(crate) steps: Walkthrough,
    pub(crate) study: ModeStudy,
    pub(crate) is_lumped: bool,
}

impl Vibration {
    /// None where M has other DOFs than K, as it has with hinges or turned supports.
    pub fn new(model: &Model, count: usize, is_lumped: bool) -> Result<Option<Self>, Diagnostic> {
        let mut options = MassOptions::default();
        options.lumped = is_lumped;
        let study = mode_study(model, count, options)?;
        let mut steps = stepfem::walkthrough(model, None)?;
        for (element, own) in steps.elements.iter_mut().zip(&study.elements) {
            element.mass = Some(own.matrix.clone());
        }
        let fits = study.mass.len() == steps.dofs.len() && steps.details.supports.turns.is_empty();
        Ok(fits.then_some(Self { steps, study, is_lumped }))
    }

    /// M_ff.
    pub(crate) fn reduced_mass(&self) -> Vec<Vec<f64>> {
        let free = &self.steps.free;
        free.iter().map(|&i| free.iter().map(|&j| self.study.mass[i][j]).collect()).collect()
    }

    /// A row for each DOF and a column for each mode.
    pub(crate) fn shapes(&self) -> Vec<Vec<f64>> {
        let row = |dof| self.study.modes.iter().map(|mode| mode.displacements[dof]).collect();
        (0..self.steps.dofs.len()).map(row).collect()
    }

    pub fn matrices(&self, wording: &Wording) -> Vec<NamedMatrix> {
        let circular = self.study.modes.iter().map(|mode| vec![mode.circular]).collect();
        let own = [
            numbers(wording.plain("matrices.modes"), "Φ", self.shapes()),
            numbers(wording.plain("matrices.circularFrequencies"), "ω", circular),
            numbers(wording.plain("matrices.mass"), "M", self.study.mass.clone()),
            numbers(wording.plain("matrices.reducedMass"), "M_{red}", self.reduced_mass()),
        ];
        own.into_iter().chain(stiffness_matrices(&self.steps, wording)).collect()
    }

    /// With the columns of a static result, and a mode in place of each load case.
    pub fn csv(&self, wording: &Wording) -> String {
        let details = &self.steps.details;
        let mut rows = vec![heads(wording)];
        for (mode, number) in self.study.modes.iter().zip(1usize..) {
            let name = wording.plain(message!("csv.mode", number));
            let row = |part: &str, id: &str, quantity: &str, value, unit: &str| {
                let labels =
                    [&name, part, id, quantity, ""].map(|text| Cell::Text(text.to_owned()));
                labels
                    .into_iter()
                    .chain([Cell::Number(value), Cell::Text(unit.to_owned())])
                    .collect()
            };
            let times = [
                ("f", mode.frequency, "Hz"),
                ("omega", mode.circular, "1/s"),
                ("T", mode.period, "s"),
            ];
            let part = &wording.plain("csv.frequencies");
            rows.extend(times.map(|(quantity, value, unit)| row(part, "", quantity, value, unit)));
            let part = &wording.plain("csv.shapes");
            let amplitudes = details.dofs.iter().zip(&mode.displacements);
            rows.extend(amplitudes.map(|(&(node, dof), &value)| {
                row(part, &details.nodes[node].id, dof.name(), value, "")
            }));
        }
        csv(rows, wording.decimal_mark)
    }
}
