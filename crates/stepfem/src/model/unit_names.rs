//! The names of units as people spell them.

/// What a unit measures.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Quantity {
    Length,
    Force,
    /// As a difference, so that a degree Celsius is a kelvin.
    Temperature,
}

const POUND: f64 = 4.4482216152605;

/// In metres, newtons and kelvins, each with its spellings in lower case. A plural in s is understood.
fn spellings(quantity: Quantity) -> &'static [(f64, &'static str)] {
    match quantity {
        Quantity::Length => &[
            (1.0, "m meter metre metern lfm"),
            (1e3, "km kilometer kilometre"),
            (0.1, "dm decimeter decimetre dezimeter"),
            (0.01, "cm centimeter centimetre zentimeter zentimetern"),
            (1e-3, "mm millimeter millimetre millimetern"),
            (1e-6, "µm μm um micrometer micrometre mikrometer"),
            (0.9144, "yd yard"),
            (0.3048, "ft foot feet fuß '"),
            (0.0254, "in inch inches zoll \""),
        ],
        Quantity::Force => &[
            (1.0, "n newton"),
            (1e-3, "millinewton"),
            (10.0, "dan decanewton dekanewton"),
            (1e3, "kn kilonewton"),
            (1e6, "meganewton"),
            (1e9, "gn giganewton"),
            (POUND, "lbf lb pound poundforce"),
            (1e3 * POUND, "kip klb klbf kilopound"),
            (9.80665, "kgf kilopond"),
        ],
        Quantity::Temperature => &[
            (1.0, "k °k kelvin c °c ℃ degc celsius °celsius gradc gradcelsius"),
            (5.0 / 9.0, "f °f ℉ degf fahrenheit °fahrenheit °r rankine"),
        ],
    }
}

/// The unit in metres, newtons or kelvins. None if the name is unknown or could mean two units.
pub fn size(quantity: Quantity, name: &str) -> Option<f64> {
    let name = name.replace([' ', '\u{a0}', '-', '.'], "").replace('º', "°");
    match (quantity, name.as_str()) {
        // Only the letter case tells milli from mega, so "mn" is neither.
        (Quantity::Force, "mN") => return Some(1e-3),
        (Quantity::Force, "MN" | "Mn") => return Some(1e6),
        _ => {}
    }
    let name = name.to_lowercase();
    // With an s, a symbol of one or two letters is another unit, such as ms or kNs.
    let singular = name.strip_suffix('s').filter(|stem| stem.len() > 2 || *stem == "lb");
    let is_meant = |own: &str| own == name || Some(own) == singular;
    spellings(quantity).iter().find(|unit| unit.1.split(' ').any(is_meant)).map(|unit| unit.0)
}

/// None if the name is unknown.
pub fn mass_in_kilograms(name: &str) -> Option<f64> {
    match name.trim().to_lowercase().trim_end_matches('s') {
        "g" | "gram" | "gramm" => Some(1e-3),
        "kg" | "kilogram" | "kilogramm" => Some(1.0),
        "t" | "tonne" | "tonnen" => Some(1e3),
        "lb" | "lbm" | "pound" => Some(POUND / 9.80665),
        "slug" => Some(POUND / 0.3048),
        _ => None,
    }
}
