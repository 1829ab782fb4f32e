//! CSV that a spreadsheet reads as data and never as a formula.

use std::collections::HashMap;

use serde::Deserialize;
use stepfem::teaching::{DecimalMark, Dimension};
use stepfem::{CaseResults, ElementResults, Model, Results};
use stepfem_catalogue::message;

use crate::number::in_full;
use crate::wording::Wording;

#[derive(Deserialize)]
#[serde(untagged)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum Cell {
    Text(String),
    Number(f64),
}

pub fn csv(rows: impl IntoIterator<Item = Vec<Cell>>, mark: DecimalMark) -> String {
    let mut builder = csv::WriterBuilder::new();
    builder.delimiter(if mark == DecimalMark::Comma { b';' } else { b',' }).flexible(true);
    let mut writer = builder.from_writer(Vec::new());
    for row in rows {
        let fields = row.into_iter().map(|cell| match cell {
            Cell::Text(text) => neutralised(&text),
            Cell::Number(value) => mark.written(&in_full(value)),
        });
        writer.write_record(fields).expect("writing to memory succeeds");
    }
    String::from_utf8_lossy(&writer.into_inner().expect("writing to memory succeeds")).into_owned()
}

/// Puts an apostrophe wherever a formula could start. That includes the places after a separator,
/// because a spreadsheet set to another language splits the line there.
fn neutralised(text: &str) -> String {
    let mut safe = String::new();
    let mut could_start = true;
    for letter in text.chars() {
        if could_start && "=+-@＝＋－＠".contains(letter) {
            safe.push('\'');
        }
        safe.push(if letter.is_control() { ' ' } else { letter });
        let is_skipped = letter.is_whitespace() || letter.is_control() || letter == '"';
        could_start = matches!(letter, ',' | ';') || (could_start && is_skipped);
    }
    safe
}

/// One number of the results.
struct Reading<'a> {
    part: &'static str,
    id: Label<'a>,
    quantity: &'static str,
    place: Label<'a>,
    value: f64,
    /// Whether the value tells where along a member the quantity is extreme.
    is_distance: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Label<'a> {
    /// From the model.
    Name(&'a str),
    /// An id of the catalogue.
    Words(&'static str),
    Node(usize),
    GaussPoint(usize),
}

impl Label<'_> {
    fn worded(self, wording: &Wording) -> String {
        match self {
            Self::Name(name) => name.to_owned(),
            Self::Words(id) => wording.plain(id),
            Self::Node(number) => wording.plain(message!("csv.node", number)),
            Self::GaussPoint(number) => wording.plain(message!("csv.gaussPoint", number)),
        }
    }
}

impl<'a> Reading<'a> {
    fn new(
        part: &'static str,
        id: Label<'a>,
        quantity: &'static str,
        place: Label<'a>,
        value: f64,
    ) -> Self {
        Self { part, id, quantity, place, value, is_distance: false }
    }
}

/// One row per number, for all load cases. `is_wanted` takes a part's key in the JSON.
pub fn results_csv<'a>(
    model: &Model,
    results: &Results,
    is_wanted: impl Fn(&str) -> bool,
    wording: impl Into<Wording<'a>>,
) -> String {
    let wording = wording.into();
    // Millions of rows may share a few labels.
    let mut known = HashMap::new();
    let mut cell = |label| {
        Cell::Text(match label {
            Label::Name(name) => name.to_owned(),
            _ => known.entry(label).or_insert_with(|| label.worded(&wording)).clone(),
        })
    };
    let asked_as = |part| if part == "constraint_forces" { "reactions" } else { part };
    let all = results
        .cases
        .iter()
        .flat_map(|(name, case)| readings(case).into_iter().map(move |reading| (name, reading)));
    let rows =
        all.filter(|(_, reading)| is_wanted(asked_as(reading.part))).map(|(name, reading)| {
            let Reading { part, id, quantity, place, value, is_distance } = reading;
            let unit = unit_of(if is_distance { "x" } else { quantity }, model);
            let labels =
                [Label::Name(name), Label::Words(title(part)), id, Label::Name(quantity), place];
            labels
                .into_iter()
                .map(&mut cell)
                .chain([Cell::Number(value), Cell::Text(unit)])
                .collect()
        });
    csv(std::iter::once(heads(&wording)).chain(rows), wording.decimal_mark)
}

pub fn heads(wording: &Wording) -> Vec<Cell> {
    let heads = [
        "csv.caseHead",
        "csv.partHead",
        "csv.idHead",
        "csv.quantityHead",
        "csv.placeHead",
        "csv.valueHead",
        "csv.unitHead",
    ];
    heads.map(|head| Cell::Text(wording.plain(head))).into()
}

fn title(part: &str) -> &'static str {
    match part {
        "displacements" => "csv.displacements",
        "reactions" => "csv.reactions",
        "constraint_forces" => "csv.constraintForces",
        "elements" => "csv.elements",
        "stresses" => "csv.stresses",
        "probes" => "csv.probes",
        "cuts" => "csv.cuts",
        "estimate" => "csv.estimate",
        _ => "csv.equilibrium",
    }
}

/// By the key of a quantity. Empty where the model names no units.
pub fn unit_of(quantity: &str, model: &Model) -> String {
    Dimension::of(quantity).and_then(|own| own.unit(model.units())).unwrap_or_default()
}

fn readings(case: &CaseResults) -> Vec<Reading<'_>> {
    let mut all = Vec::new();
    let by_place = [
        ("displacements", &case.displacements),
        ("reactions", &case.reactions),
        ("constraint_forces", &case.constraint_forces),
        ("probes", &case.probes),
        ("cuts", &case.cuts),
    ];
    let averaged =
        case.stresses.iter().map(|(section, nodes)| ("stresses", nodes, section.as_str()));
    for (part, owners, place) in
        by_place.map(|(part, owners)| (part, owners, "")).into_iter().chain(averaged)
    {
        for (id, components) in owners {
            let reading = |(&quantity, &value)| {
                Reading::new(part, Label::Name(id), quantity, Label::Name(place), value)
            };
            all.extend(components.iter().map(reading));
        }
    }
    all.extend(case.elements.iter().flat_map(|(id, element)| along(id, element)));
    let none = Label::Name("");
    all.extend(
        case.estimate.iter().map(|own| Reading::new("estimate", none, "error", none, own.error)),
    );
    for (quantity, sums) in &case.equilibrium {
        for (id, value) in [("csv.sumOfLoads", sums.loads), ("csv.sumOfReactions", sums.reactions)]
        {
            all.push(Reading::new("equilibrium", Label::Words(id), quantity, none, value));
        }
    }
    all
}

fn along<'a>(id: &'a str, element: &ElementResults) -> Vec<Reading<'a>> {
    let reading =
        |quantity, place, value| Reading::new("elements", Label::Name(id), quantity, place, value);
    let mut all = Vec::new();
    for (name, pair) in element.end_forces() {
        let values = ["csv.start", "csv.end"].into_iter().zip(pair);
        all.extend(values.map(|(end, value)| reading(name, Label::Words(end), value)));
    }
    for (&stress, number) in element.stress.iter().zip(1..) {
        all.push(reading("stress", Label::Node(number), stress));
    }
    for (place, table) in
        [Label::Node, Label::GaussPoint].into_iter().zip([&element.nodal, &element.gauss])
    {
        for (&name, values) in table {
            all.extend(values.iter().zip(1..).map(|(&value, i)| reading(name, place(i), value)));
        }
    }
    for (name, extremes) in element.all_extremes() {
        for (bound, place, extreme) in [
            ("csv.max", "csv.placeOfMax", extremes.max),
            ("csv.min", "csv.placeOfMin", extremes.min),
        ] {
            all.push(reading(name, Label::Words(bound), extreme.value));
            all.push(Reading {
                is_distance: true,
                ..reading(name, Label::Words(place), extreme.distance)
            });
        }
    }
    all
}
