//! The results of a structure do not depend on how its model describes it, and its reactions balance
//! its loads. Each round tries a random model of every element type; `SOAK_ROUNDS` sets their number.

mod changes;
mod members;
mod readings;
mod specimen;
mod surfaces;

use fastrand::Rng;
use serde_json::Value;
use stepfem::teaching::Theory;
use stepfem::{Diagnostic, Model};

use changes::Frame;
use readings::Readings;
use specimen::{Specimen, Vector, typed};

/// Of the largest value of a kind.
const ROUND_OFF: f64 = 1e-8;
/// At survey coordinates, a coordinate keeps nine digits of a specimen's size.
const FAR_AWAY: f64 = 1e-6;
/// A rigid member raises the condition number. Up to 10⁹ the solution is not refined.
const UNREFINED: f64 = 1e-6;
/// Gauss's rule is not exact for a load on a part of a distorted element.
const QUADRATURE: f64 = 1e-4;

fn read(model: &Value) -> Result<Model, Diagnostic> {
    Model::from_json(&model.to_string())
}

/// Rings cannot be moved or turned, and springs have neither a shape nor loads of their own.
fn types() -> impl Iterator<Item = &'static str> {
    let names = stepfem::teaching::element_types().map(|kind| kind.0);
    names.filter(|name| {
        !matches!(
            stepfem::teaching::describe_type(name),
            Some((Theory::Membrane | Theory::Spring, _))
        )
    })
}

/// Another description of a specimen.
struct Variant {
    model: Value,
    frame: Frame,
    /// Otherwise its results are only in equilibrium.
    has_same_mesh: bool,
}

impl Variant {
    fn in_place(model: Value) -> Self {
        Self { model, frame: Frame::default(), has_same_mesh: true }
    }

    fn in_frame(specimen: &Specimen, frame: Frame) -> Self {
        Self { model: frame.model(&specimen.model), frame, has_same_mesh: true }
    }

    fn check(&self, specimen: &Specimen, tolerance: f64) -> Result<(), String> {
        let tolerance = if specimen.has_rigid_member { UNREFINED } else { tolerance };
        let readings = Readings::of(&self.model, &self.frame)?;
        readings.balance(specimen, tolerance)?;
        if self.has_same_mesh {
            let tolerance = if specimen.has_exact_loads { tolerance } else { QUADRATURE };
            Readings::of(&specimen.model, &Frame::default())?.agree_with(&readings, tolerance)?;
        }
        Ok(())
    }
}

/// Each property has its own `stream` of specimens.
fn holds(stream: u64, tolerance: f64, vary: impl Fn(&Specimen, &mut Rng) -> Variant) {
    let rounds = std::env::var("SOAK_ROUNDS").map_or(1, |rounds| rounds.parse().unwrap());
    let mut failures = Vec::new();
    for round in 0..rounds {
        for (kind, number) in types().zip(0..) {
            let mut rng = Rng::with_seed(stream << 48 | round << 8 | number);
            let specimen = Specimen::random(kind, &mut rng);
            let variant = vary(&specimen, &mut rng);
            if let Err(fault) = variant.check(&specimen, tolerance) {
                let (original, changed) = (&specimen.model, &variant.model);
                failures.push(format!("{kind}, round {round}: {fault}\n{original}\n{changed}"));
            }
        }
    }
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

#[test]
fn moving_far_away_changes_nothing() {
    holds(1, FAR_AWAY, |specimen, rng| {
        let height = if specimen.is(&["bar", "beam"]) { 0.0 } else { 400.0 };
        let origin = Vector::new(5e5, 5.4e6, height).map(|most| typed(rng, -most, most));
        let moved = Variant::in_frame(specimen, Frame { origin, ..Frame::default() });
        // Round-off decides between the equally good triangles of a free mesh.
        Variant { has_same_mesh: !specimen.is_polygon, ..moved }
    });
}

#[test]
fn turning_changes_nothing() {
    holds(2, ROUND_OFF, |specimen, rng| {
        let degrees = match specimen.turning_step {
            Some(step) => step * f64::from(rng.u8(1..(360.0 / step) as u8)),
            None => 360.0 * rng.f64(),
        };
        let turned = Variant::in_frame(specimen, Frame { degrees, ..Frame::default() });
        // A free mesh is laid out along the axes.
        Variant { has_same_mesh: !specimen.is_polygon, ..turned }
    });
}

#[test]
fn other_units_change_nothing() {
    holds(3, ROUND_OFF, |specimen, rng| {
        let length = rng.choice([1e-3, 1.0 / 0.3048, 1.0 / 0.0254, 100.0, 1e3, 1e6]).unwrap();
        let force = rng.choice([1e-6, 1e-3, 0.2248, 1e3, 1e9]).unwrap();
        Variant::in_frame(specimen, Frame { length, force, ..Frame::default() })
    });
}

#[test]
fn listing_and_renumbering_change_nothing() {
    holds(4, ROUND_OFF, |specimen, rng| {
        Variant::in_place(changes::renumbered(changes::listed(specimen), rng))
    });
}

#[test]
fn splitting_loads_regions_and_members_changes_nothing() {
    holds(5, ROUND_OFF, |specimen, rng| Variant::in_place(changes::split(specimen, rng)));
}
