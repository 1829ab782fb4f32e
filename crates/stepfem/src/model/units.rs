//! Converting a model's numbers to other units of length and force.

use super::json::Json;
use super::number::rounded;
use super::unit_names::{Quantity, mass_in_kilograms, size};
use super::{Model, Units, read, write};
use crate::diagnosis::{Cause, Diagnostic};

/// The powers of length and force.
pub type Dimension = (i32, i32);

/// Time keeps its unit, so a mass is a force per acceleration.
pub fn dimension(key: &str) -> Dimension {
    match key {
        "x" | "y" | "z" | "at" | "on" | "corners" | "within" | "from" | "to" | "distance" => (1, 0),
        "ux" | "uy" | "uz" | "t" | "h" | "gravity" => (1, 0),
        "outline" | "openings" | "size" | "refine" | "between" => (1, 0),
        "twist" | "wxx" | "wyy" => (-1, 0),
        "A" => (2, 0),
        "I" => (4, 0),
        "fx" | "fy" | "fz" | "GAs" => (0, 1),
        "mx" | "my" | "mz" => (1, 1),
        "GJ" => (2, 1),
        "qx" | "qy" | "qz" | "k" | "tension" => (-1, 1),
        "px" | "py" | "pz" | "E" | "bedding" => (-2, 1),
        "rho" => (-4, 1),
        _ => (0, 0),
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
        for entry in part.children_mut() {
            let is_spread = entry.entries_mut().any(|(key, _)| key == "on");
            // A plate's section has a thickness where a beam's has a second moment.
            let is_under_plate = entry.entries_mut().all(|(key, _)| key != "I");
            for (key, value) in entry.entries_mut() {
                let (lengths, forces) = match (name, key) {
                    ("springs", "ux" | "uy" | "uz") => (-1 - i32::from(is_spread), 1),
                    ("springs", "rx" | "ry" | "rz") => (1 - i32::from(is_spread), 1),
                    (_, "bedding") if is_under_plate => (-3, 1),
                    (_, "rho") if keeps_mass => (-3, 0),
                    _ => dimension(key),
                };
                scale(value, ratios[0].powi(lengths) * ratios[1].powi(forces))?;
            }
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

fn scale(value: &mut Json, factor: f64) -> Result<(), Cause> {
    if let Json::Number(number) = value {
        *number =
            Some(times(*number, factor)).filter(|n| n.is_finite()).ok_or(Cause::OutOfRange)?;
    }
    value.children_mut().try_for_each(|child| scale(child, factor))
}
