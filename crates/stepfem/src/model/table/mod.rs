//! Nodes, elements or loads from a spreadsheet. Each row becomes an entry of a model file, and is
//! read like one.

mod bare;
mod columns;
mod heads;
mod rows;
mod sheet;

use super::fields::Field;
use super::json::Json;
use super::names::Spellings;
use super::units::{dimension, times};
use super::write::{object, run};
use super::{ListedElement, Model, Node, encoding, read, read_loads};
use crate::basics::number::{Unreadable, decimal};
use crate::basics::{DecimalMark, Id, Limit};
use crate::diagnostic::{Cause, Diagnostic, Expected, Item};
use crate::element::USUAL_TYPE;
pub use bare::{BareCell, bare_cells};
use columns::{Column, columns};
use heads::REMARK;
use rows::{Row, is_blank, without_decimals};
use sheet::Sheet;

/// What a table lists.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// By id and coordinates.
    Nodes,
    /// With two nodes each.
    Elements,
    /// On nodes or members.
    Loads,
}

type Entries = Vec<(&'static str, Json)>;

/// A model with a table's rows in it.
pub struct Merged {
    /// Nodes and elements have replaced those with the same id, and loads are added.
    pub model: Model,
    /// What the table listed.
    pub kind: Kind,
    /// The units that had to be assumed, for the model or for a column.
    pub warnings: Vec<Diagnostic>,
}

/// What becomes of a value that the table has no column for, where a row replaces a node or an element.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Omitted {
    /// It is what a new node or element would have.
    Reset,
    /// It stays.
    Kept,
}

/// Only the model of [`merged`].
pub fn with_table(model: &Model, bytes: &[u8], omitted: Omitted) -> Result<Model, Diagnostic> {
    Ok(merged(model, bytes, omitted, DecimalMark::Point)?.model)
}

/// The table's heads say what it lists. `usual_mark` tells its decimal mark where nothing else does.
pub fn merged(
    model: &Model,
    bytes: &[u8],
    omitted: Omitted,
    usual_mark: DecimalMark,
) -> Result<Merged, Diagnostic> {
    Limit::Bytes.check(bytes.len() as f64)?;
    let sheet = Sheet::read(&encoding::decode(bytes), usual_mark)?;
    if sheet.rows.is_empty() {
        return Err(Cause::NoTable.into());
    }
    let spellings = Spellings::in_table(model, sheet.rows.iter().flat_map(|row| &row.cells));
    let (mut model, mut warnings) = (model.clone(), Vec::new());
    let columns = columns(&sheet, &mut model.units, &mut warnings)?;
    let mut next_id = match sheet.kind {
        Kind::Nodes => last_number(model.nodes.iter().map(|node| &node.id)),
        _ => last_number(model.elements.iter().map(|element| &element.id)),
    };
    let (mut nodes, mut elements) = (Vec::new(), Vec::new());
    for row in &sheet.rows {
        let mut entries = entries(&sheet, &columns, &spellings, row)?;
        if sheet.kind != Kind::Loads && !columns.iter().flatten().any(|column| column.0 == "id") {
            next_id = next_id.saturating_add(1);
            entries.push(("id", Json::Integer(next_id)));
        }
        let tree = object(match sheet.kind {
            Kind::Nodes => entries,
            Kind::Elements => as_element(entries, &model),
            Kind::Loads => as_load(entries),
        });
        let field =
            Field::named(&tree, format!("{}:{}", cell(0, row), cell(row.cells.len() - 1, row)));
        match sheet.kind {
            Kind::Nodes => nodes.push(read::node(&field)?),
            Kind::Elements => elements.push(read::element(&field)?),
            Kind::Loads => model.loads.push(read_loads::load(&field)?),
        }
    }
    let keeps =
        |key| omitted == Omitted::Kept && !columns.iter().flatten().any(|column| column.0 == key);
    let replace_node = |old: &mut Node, mut new: Node| {
        for (axis, key) in ["x", "y", "z"].into_iter().enumerate() {
            if keeps(key) {
                new.position[axis] = old.position[axis];
            }
        }
        *old = new;
    };
    let replace_element = |old: &mut ListedElement, new: ListedElement| {
        old.nodes = new.nodes;
        if !keeps("type") {
            old.kind = new.kind;
        }
        if !keeps("section") {
            old.section = new.section;
        }
        if !keeps("hinges") {
            old.ends.hinges = new.ends.hinges;
        }
    };
    merge(&mut model.nodes, nodes, |node| &node.id, replace_node)
        .map_err(|id| Cause::DuplicateId { item: Item::Node }.at_node(&id))?;
    merge(&mut model.elements, elements, |element| &element.id, replace_element)
        .map_err(|id| Cause::DuplicateId { item: Item::Element }.at_element(&id))?;
    Ok(Merged { model, kind: sheet.kind, warnings })
}

fn last_number<'a>(ids: impl Iterator<Item = &'a Id>) -> i64 {
    ids.filter_map(|id| id.as_str().parse().ok()).max().unwrap_or(0)
}

/// Fails with an id that the table itself repeats.
fn merge<T>(
    items: &mut Vec<T>,
    new: Vec<T>,
    id: fn(&T) -> &Id,
    replace: impl Fn(&mut T, T),
) -> Result<(), Id> {
    let mut by_id = indexmap::IndexMap::new();
    for item in new {
        if let Some(twice) = by_id.insert(id(&item).clone(), Some(item)) {
            return twice.map_or(Ok(()), |twice| Err(id(&twice).clone()));
        }
    }
    for item in items.iter_mut() {
        if let Some(replacement) = by_id.get_mut(id(item)).and_then(Option::take) {
            replace(item, replacement);
        }
    }
    items.extend(by_id.into_values().flatten());
    Ok(())
}

/// As a spreadsheet names it, such as C5.
fn cell(column: usize, row: &Row) -> String {
    let letter = |index: usize| char::from(b'A' + (index % 26) as u8);
    let first = (column >= 26).then(|| letter(column / 26 - 1));
    format!("{}{}", first.into_iter().chain([letter(column)]).collect::<String>(), row.line)
}

fn entries<'a>(
    sheet: &Sheet,
    columns: &[Column],
    spellings: &Spellings<'a>,
    row: &'a Row,
) -> Result<Entries, Cause> {
    let mut entries = Vec::new();
    for (index, text) in row.cells.iter().enumerate().filter(|(_, text)| !text.is_empty()) {
        let path = || cell(index, row);
        let column = columns.get(index).copied().flatten();
        let (key, factor) = column.ok_or_else(|| Cause::CellWithoutHead { path: path() })?;
        let words = |text: &str| -> Vec<String> {
            let words =
                text.split([' ', ',', ';', '-', '–', '→', '+']).filter(|word| !word.is_empty());
            words.map(str::to_owned).collect()
        };
        let value = match key {
            REMARK => continue,
            _ if is_blank(text) && !matches!(key, "id" | "section" | "case") => continue,
            _ if heads::is_id(key) => id(spellings.usual(text)),
            "section" | "case" => Json::Text(spellings.usual(text).to_owned()),
            "type" | "axes" => Json::Text(heads::english(text)),
            "nodes" => {
                Json::List(words(text).iter().map(|word| id(spellings.usual(word))).collect())
            }
            "hinges" => {
                let ends = words(text).into_iter().flat_map(|word| words(&heads::english(&word)));
                Json::List(ends.map(Json::Text).collect())
            }
            _ => Json::Number(match decimal(text, sheet.trusted) {
                Ok(number) => Some(times(number, factor))
                    .filter(|n| n.is_finite())
                    .ok_or(Cause::OutOfRange)?,
                Err(Unreadable::Ambiguous) => {
                    return Err(Cause::AmbiguousNumber { path: path(), text: text.clone() });
                }
                Err(Unreadable::NoNumber) => {
                    let found = format!("\"{}\"", text.chars().take(40).collect::<String>());
                    return Err(Cause::WrongValue {
                        path: path(),
                        expected: Expected::Number,
                        found,
                    });
                }
            }),
        };
        // Zeros are dropped later, and would hide the repetition.
        if entries.iter().any(|entry: &(&str, Json)| entry.0 == key) {
            return Err(Cause::RepeatedColumn { key, path: path() });
        }
        entries.push((key, value));
    }
    Ok(entries)
}

fn take(entries: &mut Entries, key: &str) -> Option<Json> {
    entries.iter().position(|entry| entry.0 == key).map(|index| entries.remove(index).1)
}

/// Type and section default to those of the model's last element, or to a truss of its first section.
fn as_element(mut entries: Entries, model: &Model) -> Entries {
    let ends: Vec<Json> =
        ["start", "end"].iter().filter_map(|key| take(&mut entries, key)).collect();
    entries.extend((!ends.is_empty()).then_some(("nodes", Json::List(ends))));
    let last = model.elements.last();
    let section = last.map(|element| &element.section).or(model.sections.keys().next());
    let kind = last.map_or(USUAL_TYPE, |element| element.kind).name;
    for (key, usual) in [("type", Some(kind)), ("section", section.map(String::as_str))] {
        let value = take(&mut entries, key).or(usual.map(|text| Json::Text(text.to_owned())));
        entries.extend(value.map(|value| (key, value)));
    }
    entries
}

/// A sheet that lists several kinds of load side by side fills the unused cells with zeros.
fn as_load(mut entries: Entries) -> Entries {
    for (key, end_key) in [("qx", "qx2"), ("qy", "qy2")] {
        if let Some(Json::Number(end)) = take(&mut entries, end_key) {
            let start =
                if let Some(Json::Number(start)) = take(&mut entries, key) { start } else { 0.0 };
            entries.push((key, run([start, end])));
        }
    }
    let is_amount = |key: &str| {
        dimension(key).is_some_and(|own| own.1 == 1) || key.starts_with("dT") || key == "dL"
    };
    let is_idle =
        |(key, value): &(&str, Json)| is_amount(key) && matches!(value, Json::Number(0.0));
    if entries.iter().any(|entry| is_amount(entry.0) && !is_idle(entry)) {
        entries.retain(|entry| !is_idle(entry));
    }
    entries
}

fn id(text: &str) -> Json {
    let whole = without_decimals(text).or(text.parse().ok());
    whole.map_or_else(|| Json::Text(text.to_owned()), Json::Integer)
}
