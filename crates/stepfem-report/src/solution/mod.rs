//! The worked solution of one load case, in the order of the lecture. It only arranges the
//! solver's values.

mod canvas;
mod drawings;
mod given;
mod results;
mod surfaces;
mod system;

use stepfem::teaching::Dof;
use stepfem::{Language, Model, Walkthrough};

use crate::document::{Block, Document, DocumentFormat, Line, Span, Symbol, prose, text};
use crate::number::{Number, pick};
use crate::spreadsheet::unit_of;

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
    sheet.supports();
    sheet.displacements();
    sheet.reactions();
    sheet.section_forces();
    sheet.surface_stresses();
    sheet.probes();
    sheet.cuts();
    let title = model.title().filter(|title| !title.trim().is_empty());
    let title = title.unwrap_or(pick(language, "Worked solution", "Musterlösung")).to_owned();
    Document { title, language, blocks: sheet.blocks }.write(format)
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
            let rows = rows.into_iter().map(used).collect();
            self.blocks.push(Block::Table { heads: used(heads), rows });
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
        vec![self.number(self.cleaned(key, value))]
    }

    /// A column's head, with the unit of the quantity that has this key.
    fn with_unit(&self, mut head: Line, key: &str) -> Line {
        let unit = unit_of(key, self.model);
        head.extend((!unit.is_empty()).then(|| text(format!(" [{unit}]"))));
        head
    }

    /// Such as u₂, with a prime if it follows the axes of a turned support.
    fn dof(&self, number: usize, in_support_axes: bool) -> Span {
        let details = &self.steps.details;
        let (node, dof) = details.dofs[number];
        let is_turned = details.supports.turns.iter().any(|(pair, _)| pair.contains(&number));
        Span::Math(vec![Symbol {
            letter: letter(dof),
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

fn letter(dof: Dof) -> &'static str {
    match dof {
        Dof::Ux => "u",
        Dof::Uy => "v",
        Dof::Uz => "w",
        Dof::Rx => "φx",
        Dof::Ry => "φy",
        Dof::Rz => "φ",
        Dof::Twist => "ψ",
        Dof::Wxx => "κx",
        Dof::Wyy => "κy",
        Dof::Moment => "M",
        Dof::Slope => "φn",
    }
}

/// The symbol for a key of the model file or of the results.
fn symbol(key: &'static str) -> Span {
    let (letter, index) = match key {
        "ux" => ("u", ""),
        "uy" | "deflection" => ("v", ""),
        "uz" => ("w", ""),
        "rz" => ("φ", ""),
        "fx" | "fy" | "fz" => ("F", &key[1..]),
        "mx" | "my" | "mz" => ("M", &key[1..]),
        "qx" | "qy" | "qz" | "px" | "py" | "pz" | "gx" | "gy" | "gz" => key.split_at(1),
        "stress" => ("σ", ""),
        "sxx" | "syy" | "s1" | "s2" => ("σ", &key[key.len() - 1..]),
        "sxy" => ("τ", "xy"),
        "mxx" | "myy" | "m1" | "m2" => ("m", &key[key.len() - 1..]),
        "mxy" | "vx" | "vy" => key.split_at(1),
        "rx" | "ry" => ("φ", &key[1..]),
        "twist" => ("ψ", ""),
        "bimoment" => ("M", "ψ"),
        "mn" => ("M", "n"),
        "kink" => ("Δφ", ""),
        "width" => ("b", "eff"),
        "wxx" | "wyy" => ("κ", &key[2..]),
        "bxx" | "byy" => ("B", &key[2..]),
        "slope" => ("φ", "n"),
        "pressure" => ("p", ""),
        "area" => ("A", ""),
        "dT" => ("ΔT", ""),
        "dT_diff" => ("ΔT", "diff"),
        "distance" => ("x", ""),
        "from" => ("x", "1"),
        "to" => ("x", "2"),
        "length" => ("ℓ", ""),
        "angle" => ("α", ""),
        "alpha" => ("α", "T"),
        "rho" => ("ρ", ""),
        "nu" => ("ν", ""),
        "GAs" => ("GA", "s"),
        "bedding" => ("c", ""),
        "V_wall" | "M_wall" => (&key[..1], "W"),
        "V_plate" | "M_plate" => (&key[..1], "P"),
        "torque" => ("M", "T"),
        "tension" => ("S", ""),
        "endArea" => ("A", "2"),
        "radius" => ("r", "1"),
        "endRadius" => ("r", "2"),
        "stiffness" => ("k", ""),
        _ => (key, ""),
    };
    Span::Math(vec![Symbol { letter, index: index.to_owned(), ..Symbol::default() }])
}

/// The parts with a separator between them.
fn listed(parts: impl IntoIterator<Item = Line>, separator: &str) -> Line {
    parts.into_iter().collect::<Vec<_>>().join(&text(separator))
}
