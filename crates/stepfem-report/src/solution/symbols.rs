//! The letters of DOFs and of other quantities.

use stepfem::teaching::Dof;

use crate::document::{Span, Symbol};

pub fn letter(dof: Dof) -> &'static str {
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
pub fn symbol(key: &'static str) -> Span {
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
        "Jx" | "Jy" | "Jz" => key.split_at(1),
        "dL" => ("Δℓ", ""),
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
    Span::Math(vec![Symbol::new(letter, index)])
}
