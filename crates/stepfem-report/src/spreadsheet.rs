//! CSV that a spreadsheet reads as data and never as a formula.

use serde::Deserialize;
use stepfem::teaching::Dimension;
use stepfem::{CaseResults, ElementResults, Language, Model, Results};

use crate::number::{in_full, pick};

#[derive(Deserialize)]
#[serde(untagged)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum Cell {
    Text(String),
    Number(f64),
}

pub fn csv(rows: impl IntoIterator<Item = Vec<Cell>>, language: Language) -> String {
    let mut builder = csv::WriterBuilder::new();
    builder.delimiter(pick(language, b',', b';')).flexible(true);
    let mut writer = builder.from_writer(Vec::new());
    for row in rows {
        let fields = row.into_iter().map(|cell| match cell {
            Cell::Text(text) => neutralised(&text),
            Cell::Number(value) => in_full(value).replace('.', pick(language, ".", ",")),
        });
        writer.write_record(fields).expect("writing to memory succeeds");
    }
    String::from_utf8_lossy(&writer.into_inner().expect("writing to memory succeeds")).into_owned()
}

/// Puts an apostrophe wherever a formula could start. That includes the places after a separator,
/// because a spreadsheet set to the other language splits the line there.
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
    id: &'a str,
    quantity: &'static str,
    place: String,
    value: f64,
}

/// One row per number, for all load cases. `is_wanted` takes a part's key in the JSON.
pub fn results_csv(
    model: &Model,
    results: &Results,
    is_wanted: impl Fn(&str) -> bool,
    language: Language,
) -> String {
    let text = |text: &str| Cell::Text(text.to_owned());
    let rows = results.cases.iter().flat_map(|(name, case)| {
        let asked_as = |part| if part == "constraint_forces" { "reactions" } else { part };
        let is_wanted = &is_wanted;
        let wanted = readings(case, language)
            .into_iter()
            .filter(move |reading| is_wanted(asked_as(reading.part)));
        wanted.map(move |Reading { part, id, quantity, place, value }| {
            let is_distance = part == "elements" && place.ends_with(" x");
            let part = pick(language, part, german(part));
            let unit = unit_of(if is_distance { "x" } else { quantity }, model);
            let labels = [name, part, id, quantity, &place].map(text);
            labels.into_iter().chain([Cell::Number(value), Cell::Text(unit)]).collect()
        })
    });
    csv(std::iter::once(heads(language)).chain(rows), language)
}

pub fn heads(language: Language) -> Vec<Cell> {
    let heads = pick(
        language,
        ["case", "part", "id", "quantity", "place", "value", "unit"],
        ["Lastfall", "Teil", "Name", "Größe", "Stelle", "Wert", "Einheit"],
    );
    heads.map(|head| Cell::Text(head.to_owned())).into()
}

fn german(part: &str) -> &str {
    match part {
        "displacements" => "Verschiebungen",
        "reactions" => "Auflagerkräfte",
        "constraint_forces" => "Zwangskräfte",
        "elements" => "Elemente",
        "stresses" => "Spannungen",
        "probes" => "Messpunkte",
        "cuts" => "Schnitte",
        "estimate" => "Fehlerschätzung",
        _ => "Gleichgewicht",
    }
}

/// By the key of a quantity. Empty where the model names no units.
pub fn unit_of(quantity: &str, model: &Model) -> String {
    Dimension::of(quantity).and_then(|own| own.unit(model.units())).unwrap_or_default()
}

fn readings(case: &CaseResults, language: Language) -> Vec<Reading<'_>> {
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
            let reading = |(&quantity, &value)| Reading {
                part,
                id,
                quantity,
                place: place.to_owned(),
                value,
            };
            all.extend(components.iter().map(reading));
        }
    }
    for (id, element) in &case.elements {
        let reading =
            |(quantity, place, value)| Reading { part: "elements", id, quantity, place, value };
        all.extend(along(element, language).into_iter().map(reading));
    }
    let estimate = |value| Reading {
        part: "estimate",
        id: "",
        quantity: "error",
        place: String::new(),
        value,
    };
    all.extend(case.estimate.iter().map(|own| estimate(own.error)));
    for (quantity, sums) in &case.equilibrium {
        let ids = pick(language, ["loads", "reactions"], ["Lasten", "Auflagerkräfte"]);
        for (id, value) in ids.into_iter().zip([sums.loads, sums.reactions]) {
            all.push(Reading { part: "equilibrium", id, quantity, place: String::new(), value });
        }
    }
    all
}

fn along(element: &ElementResults, language: Language) -> Vec<(&'static str, String, f64)> {
    let mut all = Vec::new();
    let ends = pick(language, ["start", "end"], ["Anfang", "Ende"]);
    for (name, pair) in element.end_forces() {
        let values = ends.iter().zip(pair);
        all.extend(values.map(|(end, value)| (name, (*end).to_owned(), value)));
    }
    for (index, &stress) in element.stress.iter().enumerate() {
        all.push(("stress", format!("{} {}", pick(language, "node", "Knoten"), index + 1), stress));
    }
    let places = pick(language, ["node", "Gauss point"], ["Knoten", "Gauß-Punkt"]);
    for (place, table) in places.into_iter().zip([&element.nodal, &element.gauss]) {
        for (&name, values) in table {
            all.extend(
                values
                    .iter()
                    .zip(1..)
                    .map(|(&value, i): (_, usize)| (name, format!("{place} {i}"), value)),
            );
        }
    }
    for (name, extremes) in element.all_extremes() {
        for (bound, extreme) in [("max", extremes.max), ("min", extremes.min)] {
            all.push((name, bound.to_owned(), extreme.value));
            all.push((name, format!("{bound} x"), extreme.distance));
        }
    }
    all
}
