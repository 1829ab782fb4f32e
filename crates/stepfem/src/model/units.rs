//! Converting a model's numbers to other units of length and force.

use super::json::Json;
use super::unit_names::{Quantity, mass_in_kilograms, size};
use super::{Model, read, write};
use crate::basics::Units;
use crate::basics::number::rounded;
use crate::basics::{self, Dof};
use crate::diagnostic::{Cause, Diagnostic};
use crate::element::section::Property;

/// The powers of length and force.
pub type Dimension = (i32, i32);

/// Of the numbers under a key of an entry in one of the file's lists. None for a key that holds no
/// number, and for one that is unknown: converting refuses those, so none is passed over.
///
/// Time keeps its unit, so a mass is a force per acceleration.
pub fn dimension(key: &str) -> Option<Dimension> {
    Some(match key {
        "x" | "y" | "z" | "at" | "on" | "corners" | "within" | "from" | "to" | "distance" => (1, 0),
        "outline" | "openings" | "size" | "refine" | "between" | "gravity" | "dL" | "value" => {
            (1, 0)
        }
        "qx" | "qy" | "qz" => (-1, 1),
        "px" | "py" | "pz" => (-2, 1),
        "m" => (-1, 1),
        "Jx" | "Jy" | "Jz" => (1, 1),
        "angle" | "divisions" | "grading" | "dT" | "dT_diff" => (0, 0),
        _ => {
            return of_dof(key)
                .or_else(|| Some(Property::all().find(|own| own.key == key)?.dimension));
        }
    })
}

/// Of a displacement or a force on a node.
fn of_dof(key: &str) -> Option<Dimension> {
    Dof::ALL.iter().find(|dof| [dof.name(), dof.force_name()].contains(&key))?;
    match basics::Dimension::of(key)? {
        basics::Dimension::Displacement(order) => Some((1 - order, 0)),
        basics::Dimension::Force(lengths) => Some((lengths, 1)),
        _ => None,
    }
}

/// What a key means depends on where it stands.
#[derive(Clone, Copy)]
struct Context {
    within: Within,
    is_spread: bool,
    /// A plate's section has a thickness where a beam's has a second moment.
    is_under_plate: bool,
    /// Whether masses stay in the unit that the model names, which does not fit its force.
    keeps_mass: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Within {
    Stiffnesses,
    /// Each times its DOF is a length, as the constraint's value is taken to be.
    Coefficients,
    Other,
}

impl Context {
    fn dimension(self, key: &str) -> Option<Dimension> {
        let is_dof = Dof::SPATIAL.iter().any(|dof| dof.name() == key);
        let (lengths, forces) = dimension(key)?;
        Some(match key {
            _ if is_dof && self.within == Within::Stiffnesses => {
                (1 - 2 * lengths - i32::from(self.is_spread), 1)
            }
            _ if is_dof && self.within == Within::Coefficients => (1 - lengths, 0),
            "bedding" if self.is_under_plate => (-3, 1),
            "rho" | "m" | "Jx" | "Jy" | "Jz" if self.keeps_mass => (lengths + 1, 0),
            _ => (lengths, forces),
        })
    }
}

/// Converting leaves round-off that nobody typed, so a short number just beside the product is
/// taken for it. Any other product keeps all its digits, or the way back would miss its start.
pub fn times(value: f64, factor: f64) -> f64 {
    if factor == 1.0 {
        return value;
    }
    let product = value * factor;
    let shorter = [(8, 1e-13), (12, 4e-15)].into_iter().find_map(|(digits, gap)| {
        Some(rounded(product, digits)).filter(|own| (own - product).abs() <= gap * product.abs())
    });
    shorter.unwrap_or(product)
}

/// A unit that the model does not name, or whose name is unknown, is only relabelled.
pub fn converted(model: &Model, length: &str, force: &str) -> Result<Model, Diagnostic> {
    let ratio = |quantity, old: &Option<String>, new| {
        Some(size(quantity, old.as_deref()?)? / size(quantity, new)?)
    };
    let ratios = [
        ratio(Quantity::Length, &model.units.length, length).unwrap_or(1.0),
        ratio(Quantity::Force, &model.units.force, force).unwrap_or(1.0),
    ];
    // Such a density is per the mass that the model names, which stays. The next force may fit it.
    let keeps_mass = unfitting_mass(&model.units).is_some();
    let mut tree = write::model(model);
    for (name, part) in
        tree.entries_mut().filter(|(name, _)| !matches!(*name, "combinations" | "envelopes"))
    {
        let within = match name {
            "springs" => Within::Stiffnesses,
            "constraints" => Within::Coefficients,
            _ => Within::Other,
        };
        for entry in part.children_mut() {
            let is_spread = entry.entries_mut().any(|(key, _)| key == "on");
            let is_under_plate = entry.entries_mut().all(|(key, _)| key != "I");
            convert(
                entry,
                None,
                Context { within, is_spread, is_under_plate, keeps_mass },
                ratios,
            )?;
        }
    }
    let mut model = read::model(&tree)?;
    (model.units.length, model.units.force) = (Some(length.to_owned()), Some(force.to_owned()));
    if !keeps_mass {
        let kilograms = fitting_mass(&model.units).map(|own| rounded(own, 14));
        let mass = ["kg", "t"].into_iter().find(|name| mass_in_kilograms(name) == kilograms);
        model.units.mass = model.units.mass.and(mass.map(str::to_owned));
    }
    Ok(model)
}

/// The [`fitting_mass`], if another one is named.
pub fn unfitting_mass(units: &Units) -> Option<f64> {
    let named = mass_in_kilograms(units.mass.as_deref()?)?;
    fitting_mass(units).filter(|fitting| (named / fitting - 1.0).abs() > 1e-6)
}

/// In kilograms: the unit of mass that goes with these of force and length, if time is in seconds.
fn fitting_mass(units: &Units) -> Option<f64> {
    let is_second = |name: &str| name.trim().to_lowercase().starts_with('s');
    let force = size(Quantity::Force, units.force.as_deref()?)?;
    let length = size(Quantity::Length, units.length.as_deref()?)?;
    units.time.as_deref().is_none_or(is_second).then_some(force / length)
}

/// Scales each number by the dimension of the nearest key above it. Ids are integers, and stay.
fn convert(
    value: &mut Json,
    key: Option<&str>,
    context: Context,
    ratios: [f64; 2],
) -> Result<(), Cause> {
    match value {
        Json::Number(number) => {
            let key = key.unwrap_or_default();
            let (lengths, forces) =
                context.dimension(key).ok_or_else(|| Cause::NoDimension { key: key.to_owned() })?;
            let scaled = times(*number, ratios[0].powi(lengths) * ratios[1].powi(forces));
            *number = Some(scaled).filter(|own| own.is_finite()).ok_or(Cause::OutOfRange)?;
            Ok(())
        }
        Json::List(items) => {
            items.iter_mut().try_for_each(|item| convert(item, key, context, ratios))
        }
        _ => value.entries_mut().try_for_each(|(key, inner)| {
            let within = if key == "joints" { Within::Stiffnesses } else { context.within };
            convert(inner, Some(key), Context { within, ..context }, ratios)
        }),
    }
}
