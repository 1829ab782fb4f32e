//! The worked solution of one load case, in the order of the lecture. It only arranges the
//! solver's values.

mod canvas;
mod connection_marks;
mod connections;
mod drawings;
mod given;
mod results;
mod surfaces;
mod symbols;
mod system;
mod vibration;

use stepfem::teaching::Dof;
use stepfem::{Model, Walkthrough};
use stepfem_catalogue::{Message, message};

use crate::document::{Block, Document, DocumentFormat, Line, Span, Symbol, tables, text};
use crate::number::Number;
use crate::spreadsheet::unit_of;
use crate::vibration::Vibration;
use crate::wording::Wording;
use symbols::{letter, symbol};

/// In digits. With a wider id, symbols and drawings use running numbers instead.
const WIDEST_INDEX: f64 = 9.0;

pub fn worked_solution<'a>(
    model: &Model,
    steps: &Walkthrough,
    format: DocumentFormat,
    wording: impl Into<Wording<'a>>,
) -> String {
    let wording = &wording.into();
    let steps = steps.clone().without_round_off();
    let mut sheet = Sheet::new(model, &steps, wording);
    sheet.introduction();
    sheet.given();
    sheet.incidence();
    sheet.elements();
    sheet.assembly();
    sheet.load_vector();
    sheet.supports();
    sheet.displacements();
    sheet.reactions();
    sheet.section_forces();
    sheet.surface_stresses();
    sheet.probes();
    sheet.cuts();
    sheet.write(format)
}

/// The same for free vibration, as far as the modes.
pub fn worked_vibration(
    model: &Model,
    vibration: &Vibration,
    format: DocumentFormat,
    wording: &Wording,
) -> String {
    let steps = vibration.steps.clone().without_round_off();
    let mut sheet = Sheet::new(model, &steps, wording);
    sheet.introduction();
    sheet.given();
    sheet.incidence();
    sheet.elements();
    sheet.assembly();
    sheet.masses(vibration);
    sheet.eigenproblem(vibration);
    sheet.modes(vibration);
    sheet.write(format)
}

/// The document while it is written. Each file of this module adds some of its sections.
struct Sheet<'a> {
    model: &'a Model,
    steps: &'a Walkthrough,
    wording: &'a Wording<'a>,
    blocks: Vec<Block>,
    node_marks: Marks,
    element_marks: Marks,
}

/// What stands for each node or element where there is little room.
struct Marks {
    texts: Vec<String>,
    are_ids: bool,
}

impl Marks {
    fn new<'a>(ids: impl Iterator<Item = &'a String> + Clone) -> Self {
        let are_ids = ids.clone().all(|id| text(id).width() <= WIDEST_INDEX);
        let mark =
            |(i, id): (usize, &String)| if are_ids { id.clone() } else { (i + 1).to_string() };
        Self { texts: ids.enumerate().map(mark).collect(), are_ids }
    }
}

impl<'a> Sheet<'a> {
    fn new(model: &'a Model, steps: &'a Walkthrough, wording: &'a Wording<'a>) -> Self {
        Self {
            model,
            steps,
            wording,
            blocks: Vec::new(),
            node_marks: Marks::new(steps.details.nodes.iter().map(|node| &node.id)),
            element_marks: Marks::new(steps.elements.iter().map(|element| &element.id)),
        }
    }

    fn write(self, format: DocumentFormat) -> String {
        let title = self.model.title().filter(|title| !title.trim().is_empty());
        let title = title.map_or_else(|| self.plain("introduction.title"), str::to_owned);
        Document { title, language: self.wording.language.clone(), blocks: self.blocks }
            .write(format)
    }

    fn plain(&self, message: impl Into<Message>) -> String {
        self.wording.plain(message)
    }

    fn words(&self, message: impl Into<Message<Line>>) -> Line {
        self.wording.line(message.into())
    }

    fn section(&mut self, id: &'static str) {
        self.blocks.push(Block::Section(self.plain(id)));
    }

    fn subsection(&mut self, message: impl Into<Message>) {
        self.blocks.push(Block::Subsection(self.plain(message)));
    }

    fn paragraph(&mut self, message: impl Into<Message<Line>>) {
        self.blocks.push(Block::Paragraph(self.words(message)));
    }

    /// Leaves out empty columns, and the whole table if it has no rows.
    fn table(&mut self, heads: Vec<Line>, rows: Vec<Vec<Line>>) {
        let is_used: Vec<bool> =
            (0..heads.len()).map(|j| rows.iter().any(|row| !row[j].is_empty())).collect();
        let used = |cells: Vec<Line>| -> Vec<Line> {
            cells.into_iter().zip(&is_used).filter(|pair| *pair.1).map(|pair| pair.0).collect()
        };
        if !rows.is_empty() {
            let rows: Vec<_> = rows.into_iter().map(used).collect();
            self.blocks.extend(tables(&used(heads), &rows));
        }
    }

    fn number(&self, value: f64) -> Span {
        Span::Number(Number::new(value, self.wording.decimal_mark))
    }

    fn cleaned(&self, key: &str, value: f64) -> f64 {
        self.steps.results.round_off.cleaned(key, value)
    }

    /// A value of the quantity that has this key.
    fn cell(&self, key: &str, value: f64) -> Line {
        vec![self.number(self.sign(key) * self.cleaned(key, value))]
    }

    /// With z downwards, matrices and vectors arrive turned. The model and the results keep y upwards.
    fn sign(&self, key: &str) -> f64 {
        let is_upwards = matches!(key, "uy" | "deflection" | "fy" | "qy");
        if self.steps.details.is_z_down && is_upwards { -1.0 } else { 1.0 }
    }

    fn symbol(&self, key: &'static str) -> Span {
        symbol(match key {
            _ if !self.steps.details.is_z_down => key,
            "uy" | "deflection" => "uz",
            "fy" => "fz",
            "qy" => "qz",
            "rz" => "β",
            "mz" => "my",
            _ => key,
        })
    }

    /// A column's head, with the unit of the quantity that has this key.
    fn with_unit(&self, mut head: Line, key: &str) -> Line {
        let unit = unit_of(key, self.model);
        head.extend((!unit.is_empty()).then(|| text(format!(" [{unit}]"))));
        head
    }

    fn dof_letter(&self, dof: Dof) -> &'static str {
        match dof {
            Dof::Uy if self.steps.details.is_z_down => "w",
            Dof::Rz if self.steps.details.is_z_down => "β",
            _ => letter(dof),
        }
    }

    /// Such as u₂, with a prime if it follows the axes of a turned support.
    fn dof(&self, number: usize, in_support_axes: bool) -> Span {
        let details = &self.steps.details;
        let (node, dof) = details.dofs[number];
        let is_turned = details.supports.turns.iter().any(|(pair, _)| pair.contains(&number));
        Span::Math(vec![Symbol {
            is_primed: in_support_axes && is_turned,
            ..Symbol::new(self.dof_letter(dof), &self.node_marks.texts[node])
        }])
    }

    fn introduction(&mut self) {
        let steps = self.steps;
        let (total, free) = (steps.dofs.len(), steps.free.len());
        let mut summary = vec![message!("introduction.method", total, free)];
        if steps.details.cases != ["default"] {
            summary.push(message!("introduction.loadCase", name = &steps.case));
        }
        let units = &steps.details.units;
        let units = [&units.force, &units.length, &units.temperature].into_iter().flatten();
        let units = units.cloned().collect::<Vec<_>>().join(", ");
        if !units.is_empty() {
            summary.push(message!("introduction.units", units));
        }
        let summary: Vec<String> = summary.into_iter().map(|own| self.plain(own)).collect();
        self.blocks.push(Block::Paragraph(vec![text(summary.join(" "))]));

        if !steps.warnings.is_empty() || steps.results.moves_far {
            self.subsection("introduction.warnings");
        }
        for warning in &steps.warnings {
            self.blocks.push(Block::Paragraph(vec![text((self.wording.solver)(&warning.words()))]));
        }
        if steps.results.moves_far {
            self.paragraph("introduction.movesFar");
        }
    }
}

/// The parts with a separator between them.
fn listed(parts: impl IntoIterator<Item = Line>, separator: &str) -> Line {
    parts.into_iter().collect::<Vec<_>>().join(&text(separator))
}
