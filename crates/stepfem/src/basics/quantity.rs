//! Every quantity that is reported, by its key in the results.

use super::Dimension::{Degrees, Displacement, Force, MomentPerLength, Place, Stress};
use super::{Dimension, Dof};

#[derive(Clone, Copy, Debug, PartialEq)]
#[doc(hidden)]
pub struct Quantity {
    pub dimension: Dimension,
    /// Whether its value under two load cases together is the sum of its values under each. Only such
    /// a quantity has an envelope. A principal stress has none.
    pub superposes: bool,
}

const fn linear(dimension: Dimension) -> Quantity {
    Quantity { dimension, superposes: true }
}

const fn nonlinear(dimension: Dimension) -> Quantity {
    Quantity { dimension, superposes: false }
}

#[doc(hidden)]
impl Quantity {
    pub fn of(key: &str) -> Option<Self> {
        Some(match key {
            "deflection" => linear(Displacement(0)),
            "N" | "V" | "Z" | "V_wall" | "V_plate" => linear(Force(0)),
            "M" | "T" | "M_wall" | "M_plate" | "torque" => linear(Force(1)),
            "vx" | "vy" => linear(Force(-1)),
            "pressure" => linear(Force(-2)),
            "mxx" | "myy" | "mxy" => linear(MomentPerLength),
            "stress" | "sxx" | "syy" | "sxy" => linear(Stress),

            "m1" | "m2" => nonlinear(MomentPerLength),
            "s1" | "s2" => nonlinear(Stress),
            "angle" => nonlinear(Degrees),
            "tension" => nonlinear(Force(0)),
            "x" | "y" | "z" | "distance" | "width" => nonlinear(Place),
            _ => return Self::of_dof(key),
        })
    }

    /// The DOFs and their forces describe themselves.
    fn of_dof(key: &str) -> Option<Self> {
        Dof::ALL.iter().find_map(|dof| {
            let which = [dof.name(), dof.force_name()].iter().position(|&name| name == key)?;
            Some(linear(dof.dimensions()[which]))
        })
    }
}
