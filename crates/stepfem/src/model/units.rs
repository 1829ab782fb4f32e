//! Converting a model's numbers to other units of length and force.

use super::json::Json;
use super::{Model, Units, read, write};
use crate::diagnosis::{Cause, Diagnostic};

/// In metres and newtons.
pub const LENGTHS: [(&str, f64); 6] =
    [("m", 1.0), ("dm", 0.1), ("cm", 0.01), ("mm", 0.001), ("ft", 0.3048), ("in", 0.0254)];
pub const FORCES: [(&str, f64); 5] =
    [("N", 1.0), ("kN", 1e3), ("MN", 1e6), ("lbf", 4.4482216152605), ("kip", 4448.2216152605)];

/// The powers of length and force.
pub type Dimension = (i32, i32);

/// Time stays in seconds, so a mass is a force per acceleration.
pub fn dimension(key: &str) -> Dimension {
    match key {
        "x" | "y" | "z" | "at" | "on" | "corners" | "within" | "from" | "to" | "distance" => (1, 0),
        "ux" | "uy" | "uz" | "t" | "h" | "gravity" => (1, 0),
        "outline" | "openings" | "size" | "refine" => (1, 0),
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

fn size(name: Option<&str>, known: &[(&str, f64)]) -> Option<f64> {
    known.iter().find(|unit| Some(unit.0) == name).map(|unit| unit.1)
}

impl Units {
    /// The unit of that dimension in metres and newtons, if the names that it needs are known.
    pub(super) fn size(&self, (lengths, forces): Dimension) -> Option<f64> {
        let part = |name: &Option<String>, known, power: i32| match power {
            0 => Some(1.0),
            _ => Some(size(name.as_deref(), known)?.powi(power)),
        };
        Some(part(&self.length, &LENGTHS[..], lengths)? * part(&self.force, &FORCES[..], forces)?)
    }
}

/// Converting leaves round-off that nobody typed.
pub fn times(value: f64, factor: f64) -> f64 {
    if factor == 1.0 { value } else { format!("{:.13e}", value * factor).parse().unwrap_or(value) }
}

/// A unit that the model does not name, or whose name is unknown, is only relabelled.
pub fn converted(model: &Model, length: &str, force: &str) -> Result<Model, Diagnostic> {
    let ratio = |old: &Option<String>, new, known| {
        Some(size(old.as_deref(), known)? / size(Some(new), known)?)
    };
    let ratios = [
        ratio(&model.units.length, length, &LENGTHS[..]).unwrap_or(1.0),
        ratio(&model.units.force, force, &FORCES[..]).unwrap_or(1.0),
    ];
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
                    _ => dimension(key),
                };
                scale(value, ratios[0].powi(lengths) * ratios[1].powi(forces))?;
            }
        }
    }
    let mut model = read::model(&tree)?;
    let mass = match (force, length) {
        ("N", "m") => Some("kg"),
        ("kN", "m") | ("N", "mm") => Some("t"),
        _ => None,
    };
    model.units.mass = model.units.mass.and(mass.map(str::to_owned));
    (model.units.length, model.units.force) = (Some(length.to_owned()), Some(force.to_owned()));
    Ok(model)
}

fn scale(value: &mut Json, factor: f64) -> Result<(), Cause> {
    if let Json::Number(number) = value {
        *number =
            Some(times(*number, factor)).filter(|n| n.is_finite()).ok_or(Cause::OutOfRange)?;
    }
    value.children_mut().try_for_each(|child| scale(child, factor))
}
