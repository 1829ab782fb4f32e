//! What each column holds, and the factor from its unit to the model's.

use super::heads;
use super::sheet::Sheet;
use crate::basics::Units;
use crate::basics::number::decimal;
use crate::diagnostic::{Cause, Diagnostic, nearest};
use crate::model::unit_names::{Quantity, size};
use crate::model::units::dimension;

/// A column's key and factor. None without a head.
pub type Column = Option<(&'static str, f64)>;

/// The name of a unit, what it measures, and its power.
type Factor<'a> = (&'a str, Quantity, i32);

/// A model that names no unit of length or force takes that of the first column that does.
pub fn columns(
    sheet: &Sheet,
    units: &mut Units,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Vec<Column>, Cause> {
    let column = |(index, head): (usize, &String)| {
        if head.is_empty() {
            return Ok(None);
        }
        let known = heads::keys(sheet.kind);
        let key = heads::key(sheet.kind, head).ok_or_else(|| Cause::UnknownColumn {
            head: short(head),
            nearest: nearest(head, known.iter().copied()),
            known,
        })?;
        if !heads::is_number(key) {
            return Ok(Some((key, 1.0)));
        }
        if heads::names_a_direction(head) {
            return Err(Cause::ColumnWithDirection { head: short(head) });
        }
        let [beside, below] = stated_units(sheet, index);
        let stated = [beside, below].into_iter().filter(|unit| !unit.is_empty());
        let head =
            short(&if below.is_empty() { head.clone() } else { format!("{head} [{below}]") });
        let factors = stated.map(|unit| factor(&head, key, unit, units, warnings));
        match factors.collect::<Result<Vec<_>, _>>()?[..] {
            [first, second] if first != second => Err(Cause::UnknownUnit { head }),
            [factor, ..] => Ok(Some((key, factor))),
            [] => Ok(Some((key, 1.0))),
        }
    };
    let columns = sheet.heads.iter().enumerate().map(column).collect::<Result<Vec<_>, _>>()?;
    warnings.extend(left_without_unit(sheet, &columns, units));
    Ok(columns)
}

/// What a column's head and the cell below it say. Either may be empty.
fn stated_units(sheet: &Sheet, index: usize) -> [&str; 2] {
    let below = sheet.units.get(index).map_or("", |cell| heads::bare_unit(cell));
    [heads::split(&sheet.heads[index]).1, below]
}

/// Columns that may be meant in the unit of a title or of another column, which is not the model's.
fn left_without_unit(sheet: &Sheet, columns: &[Column], units: &Units) -> Vec<Diagnostic> {
    let keys = || columns.iter().enumerate().filter_map(|(index, own)| Some((index, (*own)?.0)));
    let keys = || keys().filter(|own| heads::is_number(own.1));
    let in_heads = keys().flat_map(|(index, key)| {
        stated_units(sheet, index)
            .into_iter()
            .filter_map(|unit| factors(key, unit, units))
            .flatten()
    });
    let titles = sheet.titles.iter().flat_map(|row| &row.cells);
    let words = titles.flat_map(|cell| cell.split(|letter: char| !letter.is_alphanumeric()));
    let words = words.filter(|word| !["in", "um"].contains(&word.to_lowercase().as_str()));
    let in_titles =
        words.flat_map(|word| [(word, Quantity::Length, 1), (word, Quantity::Force, 1)]);
    let is_foreign = |&(name, quantity, _): &Factor| {
        let own = name_in(units, quantity).and_then(|own| size(quantity, own));
        size(quantity, name).zip(own).is_some_and(|(named, own)| named != own)
    };
    let foreign: Vec<Factor> = in_heads.chain(in_titles).filter(is_foreign).collect();

    let warning = |(index, key): (usize, &str)| {
        let (lengths, forces) = dimension(key.trim_end_matches('2')).unwrap_or_default();
        let (unit, ..) = foreign.iter().find(|own| match own.1 {
            Quantity::Length => lengths != 0,
            Quantity::Force => forces != 0,
            Quantity::Temperature => key.starts_with("dT"),
        })?;
        // Zero is the same in every unit.
        let mut cells = sheet.rows.iter().filter_map(|row| row.cells.get(index));
        let is_used = cells.any(|cell| decimal(cell, sheet.trusted).is_ok_and(|own| own != 0.0));
        (is_used && stated_units(sheet, index) == [""; 2]).then(|| {
            Cause::ColumnWithoutUnit { head: short(&sheet.heads[index]), unit: short(unit) }.into()
        })
    };
    keys().filter_map(warning).collect()
}

/// Whether a column with this key could be in that unit.
pub fn is_unit_of(key: &str, unit: &str) -> bool {
    factors(key, unit, &Units::default()).is_some()
}

fn short(text: &str) -> String {
    text.chars().take(40).collect()
}

fn name_in(units: &Units, quantity: Quantity) -> Option<&str> {
    let name = match quantity {
        Quantity::Length => &units.length,
        Quantity::Force => &units.force,
        Quantity::Temperature => &units.temperature,
    };
    name.as_deref().map(str::trim).filter(|name| !name.is_empty())
}

fn factor(
    head: &str,
    key: &str,
    unit: &str,
    units: &mut Units,
    warnings: &mut Vec<Diagnostic>,
) -> Result<f64, Cause> {
    let head = || head.to_owned();
    let mut product = 1.0;
    for (name, quantity, power) in
        factors(key, unit, units).ok_or_else(|| Cause::UnknownUnit { head: head() })?
    {
        let ratio = match name_in(units, quantity) {
            Some(own) if own == name => 1.0,
            Some(own) => {
                let ratio = size(quantity, name).zip(size(quantity, own)).map(|(a, b)| a / b);
                ratio.ok_or_else(|| Cause::UnknownModelUnit { head: head(), unit: short(own) })?
            }
            // Few models name it, but their lengths tell which degree alpha is meant for.
            None if quantity == Quantity::Temperature => {
                let length = name_in(units, Quantity::Length);
                let length = length.and_then(|name| size(Quantity::Length, name));
                let is_american =
                    ["ft", "in"].iter().any(|us| size(Quantity::Length, us) == length);
                if size(quantity, name) != size(quantity, if is_american { "°F" } else { "K" }) {
                    return Err(Cause::NoTemperatureUnit { head: head() });
                }
                1.0
            }
            None => {
                let own =
                    if quantity == Quantity::Length { &mut units.length } else { &mut units.force };
                *own = Some(name.to_owned());
                warnings.push(Cause::AssumedUnit { head: head(), unit: name.to_owned() }.into());
                1.0
            }
        };
        product *= ratio.powi(power);
    }
    Ok(product)
}

/// Takes a unit such as "kN/m" apart, if it fits the key. The model's own names count as known.
fn factors<'a>(key: &str, unit: &'a str, units: &Units) -> Option<Vec<Factor<'a>>> {
    let named = |name: &'a str, quantity, power| {
        let name = name.trim_matches([' ', '·', '⋅', '*', '×', '-', '.']);
        let is_known = size(quantity, name).is_some() || name_in(units, quantity) == Some(name);
        is_known.then_some((name, quantity, power))
    };
    let pair = |force, length, power| {
        Some(vec![named(force, Quantity::Force, 1)?, named(length, Quantity::Length, power)?])
    };
    // No unit has a longer name, and the cuts of a long text would take long.
    let mut cuts = unit.char_indices().take(40).map(|(at, _)| unit.split_at(at));
    match dimension(key.trim_end_matches('2')).unwrap_or_default() {
        (1, 0) => Some(vec![named(unit, Quantity::Length, 1)?]),
        (0, 1) => Some(vec![named(unit, Quantity::Force, 1)?]),
        // "ft-kip" is a moment, but "mN" is not.
        (1, 1) => cuts.find_map(|(first, second)| {
            let is_apart = second.starts_with(|letter: char| !letter.is_alphabetic());
            pair(first, second, 1).or_else(|| pair(second, first, 1).filter(|_| is_apart))
        }),
        (-1, 1) => match unit.to_lowercase().as_str() {
            "klf" => pair("kip", "ft", -1),
            "plf" => pair("lbf", "ft", -1),
            _ => cuts.find_map(|(force, rest)| {
                let divided = ["/", " per ", " pro "].iter().find_map(|by| rest.strip_prefix(by));
                let inverse = ["^-1", "⁻¹", "-1"].iter().find_map(|by| rest.strip_suffix(by));
                pair(force, divided.or(inverse)?, -1)
            }),
        },
        // A bare degree is the model's.
        _ if ["°", "deg", "grad"].contains(&unit.to_lowercase().as_str()) => Some(Vec::new()),
        _ => Some(vec![named(unit, Quantity::Temperature, 1)?]),
    }
}
