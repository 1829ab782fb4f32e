//! The dimension of each reported quantity, from which its unit follows.

use super::Quantity;
use super::Units;

/// What a value measures.
#[derive(Clone, Copy, Debug, PartialEq)]
#[doc(hidden)]
pub enum Dimension {
    /// Force times this power of length: 1 for a moment, −1 for a force per length.
    Force(i32),
    /// A force by its dimension, but written as what it is.
    MomentPerLength,
    Stress,
    /// A displacement, differentiated this often: 1 for a rotation, 2 for a curvature.
    Displacement(i32),
    /// A coordinate or a distance.
    Place,
    Degrees,
}

#[doc(hidden)]
impl Dimension {
    /// By the key that the quantity has in the results.
    pub fn of(key: &str) -> Option<Self> {
        Quantity::of(key).map(|quantity| quantity.dimension)
    }

    /// Such as kN·m. None where the model does not name the units that it takes.
    pub fn unit(self, units: &Units) -> Option<String> {
        let length = |power: i32| {
            let raised = ["", "", "²"][power.unsigned_abs() as usize];
            Some(format!("{}{raised}", units.length.as_ref()?))
        };
        let force = units.force.as_ref();
        Some(match self {
            Self::Force(0) => force?.clone(),
            Self::Force(power @ 1..) => format!("{}·{}", force?, length(power)?),
            Self::Force(power) => format!("{}/{}", force?, length(power)?),
            Self::MomentPerLength => format!("{}/{}", Self::Force(1).unit(units)?, length(1)?),
            Self::Stress => Self::Force(-2).unit(units)?,
            Self::Displacement(0) | Self::Place => length(1)?,
            Self::Displacement(1) => "rad".to_owned(),
            Self::Displacement(order) => format!("rad/{}", length(order - 1)?),
            Self::Degrees => "°".to_owned(),
        })
    }
}
