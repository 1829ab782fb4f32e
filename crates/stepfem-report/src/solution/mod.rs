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
use stepfem::{Language, Model, Walkthrough};

use crate::document::{Block, Document, DocumentFormat, Line, Span, Symbol, prose, tables, text};
use crate::number::{Number, pick};
use crate::spreadsheet::unit_of;
use crate::vibration::Vibration;
use symbols::{letter, symbol};

/// In digits. With a wider id, symbols and drawings use running numbers instead.
const WIDEST_INDEX: f64 = 9.0;

pub fn worked_solution(
    model: &Model,
    steps: &Walkthrough,
    format: DocumentFormat,
    language: Language,
) -> String {
    let steps = steps.clone().without_round_off();
    let mut sheet = Sheet::new(model, &steps, language);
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
    language: Language,
) -> String {
    let steps = vibration.steps.clone().without_round_off();
    let mut sheet = Sheet::new(model, &steps, language);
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
    language: Language,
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
    fn new(model: &'a Model, steps: &'a Walkthrough, language: Language) -> Self {
        Self {
            model,
            steps,
            language,
            blocks: Vec::new(),
            node_marks: Marks::new(steps.details.nodes.iter().map(|node| &node.id)),
            element_marks: Marks::new(steps.elements.iter().map(|element| &element.id)),
        }
    }

    fn write(self, format: DocumentFormat) -> String {
        let title = self.model.title().filter(|title| !title.trim().is_empty());
        let title = title.unwrap_or(self.say("Worked solution", "Musterlösung")).to_owned();
        Document { title, language: self.language, blocks: self.blocks }.write(format)
    }

    fn say(&self, english: &'static str, german: &'static str) -> &'static str {
        pick(self.language, english, german)
    }

    fn words(&self, english: &'static str, german: &'static str) -> Line {
        prose(self.say(english, german))
    }

    fn section(&mut self, english: &'static str, german: &'static str) {
        self.blocks.push(Block::Section(self.say(english, german).to_owned()));
    }

    fn paragraph(&mut self, english: &'static str, german: &'static str) {
        self.blocks.push(Block::Paragraph(self.words(english, german)));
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
        Span::Number(Number::new(value, self.language))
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
            letter: self.dof_letter(dof),
            index: self.node_marks.texts[node].clone(),
            is_primed: in_support_axes && is_turned,
            ..Symbol::default()
        }])
    }

    fn introduction(&mut self) {
        let steps = self.steps;
        let (total, free) = (steps.dofs.len(), steps.free.len());
        let mut summary = pick(
            self.language,
            format!(
                "Worked solution by the displacement method. Degrees of freedom (DOFs): {total}, of which free: {free}."
            ),
            format!(
                "Lösung mit dem Weggrößenverfahren. Freiheitsgrade: {total}, davon frei: {free}."
            ),
        );
        if steps.details.cases != ["default"] {
            summary += &format!(" {}: {}.", self.say("Load case", "Lastfall"), steps.case);
        }
        let units = &steps.details.units;
        let units = [&units.force, &units.length, &units.temperature].into_iter().flatten();
        let units = units.cloned().collect::<Vec<_>>().join(", ");
        if !units.is_empty() {
            summary += &format!(" {}: {units}.", self.say("Units", "Einheiten"));
        }
        self.blocks.push(Block::Paragraph(vec![text(summary)]));

        if !steps.warnings.is_empty() || steps.results.moves_far {
            self.blocks.push(Block::Subsection(self.say("Warnings", "Warnungen").to_owned()));
        }
        for warning in &steps.warnings {
            self.blocks.push(Block::Paragraph(vec![text(warning.message(self.language))]));
        }
        if steps.results.moves_far {
            self.paragraph(
                "A node moves by more than a tenth of the model’s size, too much for linear theory.",
                "Ein Knoten verschiebt sich um mehr als ein Zehntel der Modellgröße, zu viel für die lineare Theorie.",
            );
        }
    }
}

/// The parts with a separator between them.
fn listed(parts: impl IntoIterator<Item = Line>, separator: &str) -> Line {
    parts.into_iter().collect::<Vec<_>>().join(&text(separator))
}
