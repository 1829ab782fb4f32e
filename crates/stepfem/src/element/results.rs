//! What one element reports.

use indexmap::IndexMap;
use nalgebra::DVector;
use serde::Serialize;

use super::REGISTERED;
use super::cell::Natural;
use super::diagram::{Diagram, Interval, Quantity};
use super::surface::named;
use super::{Axis, ElementLoad, Surface};
use crate::basics::{Polynomial, RoundOff};

/// The internal forces of one element. Each pair holds the values just inside its start and end.
#[derive(Clone, Debug, Default, Serialize)]
#[non_exhaustive]
pub struct ElementResults {
    /// N, positive in tension.
    #[serde(rename = "N", skip_serializing_if = "Option::is_none")]
    pub normal_force: Option<[f64; 2]>,
    /// V = dM/dx.
    #[serde(rename = "V", skip_serializing_if = "Option::is_none")]
    pub shear_force: Option<[f64; 2]>,
    /// M, positive where it stretches the local −y face.
    #[serde(rename = "M", skip_serializing_if = "Option::is_none")]
    pub moment: Option<[f64; 2]>,
    /// The torsional moment of a grillage member, positive like N.
    #[serde(rename = "T", skip_serializing_if = "Option::is_none")]
    pub torsion: Option<[f64; 2]>,
    /// The normal stress at each node of a bar or truss.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub stress: Vec<f64>,
    /// The bounds of N along a bar or truss member whose load makes it vary.
    #[serde(rename = "N_extremes", skip_serializing_if = "Option::is_none")]
    pub normal_force_extremes: Option<Extremes>,
    /// Of `N`, `V`, `M` and `deflection` along a beam or frame.
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    pub extremes: IndexMap<&'static str, Extremes>,
    /// The same four as polynomials, from the start to the end.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub pieces: Vec<Piece>,
    /// `N`, `V` and `M` from the shape functions alone, without the fixed-end forces of loads.
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    pub raw: IndexMap<&'static str, [f64; 2]>,
    /// Of a surface: by name, its own stresses at each of its nodes.
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    pub nodal: IndexMap<&'static str, Vec<f64>>,
    /// The same at its Gauss points, with their `x` and `y`, and in space `z`.
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    pub gauss: IndexMap<&'static str, Vec<f64>>,
    /// Where `pieces` lack it: the curve of a bar's N or a grillage member's T, as `normal_force`.
    #[serde(skip)]
    axial_pieces: Vec<Piece>,
    /// Likewise the deflection of a haunch.
    #[serde(skip)]
    deflection_series: Vec<Interval>,
    #[serde(skip)]
    pub(crate) is_tapered: bool,
}

/// The signed bounds of a quantity along a member.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Extremes {
    /// The greatest value.
    pub max: Extreme,
    /// The least value.
    pub min: Extreme,
}

/// A value and the first place where it occurs.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Extreme {
    /// Signed.
    pub value: f64,
    /// From the member's start node.
    pub distance: f64,
}

/// A stretch of a member on which nothing jumps. Each list holds the coefficients of
/// 1, t, t², …, where t is the distance from `from`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Piece {
    /// Where it starts, as a distance from the member's start node.
    pub from: f64,
    /// Where it ends.
    pub to: f64,
    /// N.
    #[serde(rename = "N")]
    pub normal_force: Vec<f64>,
    /// V.
    #[serde(rename = "V")]
    pub shear_force: Vec<f64>,
    /// M.
    #[serde(rename = "M")]
    pub moment: Vec<f64>,
    /// Along local y, including the movement of the ends. It is empty in a haunch, whose
    /// deflection is no polynomial.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub deflection: Vec<f64>,
}

const DRAWN: [(&str, Quantity); 4] = [
    ("N", Quantity::NormalForce),
    ("V", Quantity::ShearForce),
    ("M", Quantity::Moment),
    ("deflection", Quantity::Deflection),
];

// Throughout, adding zero turns −0 into 0.
impl ElementResults {
    pub(crate) fn axial(normal_force: [f64; 2], stress: &[f64]) -> Self {
        Self {
            normal_force: Some(normal_force.map(|force| force + 0.0)),
            stress: stress.iter().map(|stress| stress + 0.0).collect(),
            ..Self::default()
        }
    }

    /// Of a bar or truss member. `ends` are the forces of its end nodes on it, along its axis.
    pub(crate) fn bar(axis: &Axis, ends: [f64; 2], loads: &[ElementLoad], stress: &[f64]) -> Self {
        // Diagrams come with the members that bend.
        if !REGISTERED.has_bending || loads.iter().all(ElementLoad::is_initial_strain) {
            return Self::axial([-ends[0], ends[1]], stress);
        }
        let diagram = Diagram::axial(axis, ends, loads);
        let Extremes { max, min } = diagram.extremes(Quantity::NormalForce);
        let varies = RoundOff::cleaned_sum(max.value - min.value, max.value.abs()) != 0.0;
        Self {
            normal_force_extremes: varies.then_some(Extremes { max, min }),
            axial_pieces: Piece::all(&diagram),
            ..Self::axial(diagram.ends.map(|forces| forces[0]), stress)
        }
    }

    pub(crate) fn bent(exact: &Diagram, raw: &Diagram) -> Self {
        let pair = |diagram: &Diagram, force: usize| diagram.ends.map(|end| end[force] + 0.0);
        Self {
            normal_force: Some(pair(exact, 0)),
            shear_force: Some(pair(exact, 1)),
            moment: Some(pair(exact, 2)),
            extremes: DRAWN.iter().map(|&(name, of)| (name, exact.extremes(of))).collect(),
            pieces: Piece::all(exact),
            deflection_series: match exact.has_polynomial_deflection {
                true => Vec::new(),
                false => exact.of(Quantity::Deflection).to_vec(),
            },
            raw: (0..3).map(|force| (DRAWN[force].0, pair(raw, force))).collect(),
            ..Self::default()
        }
    }

    pub(crate) fn of_surface(
        surface: &dyn Surface,
        u: &DVector<f64>,
        loads: &[ElementLoad],
    ) -> Self {
        let table = |places: &[Natural]| {
            let mut table: IndexMap<_, Vec<f64>> = IndexMap::new();
            for column in surface.stresses(places, u, loads).column_iter() {
                for (name, value) in
                    named(surface.stress_names(), surface.principal_names(), column.as_slice())
                {
                    table.entry(name).or_default().push(value);
                }
            }
            table
        };
        let geometry = surface.geometry();
        let places: Vec<_> =
            geometry.cell.gauss_points(surface.gauss_order()).iter().map(|point| point.0).collect();
        let coordinate =
            |axis: usize| places.iter().map(|&at| surface.position(at)[axis]).collect();
        let axes = ["x", "y", "z"].into_iter().take(2 + usize::from(surface.plane().is_some()));
        let gauss = axes.zip((0..).map(coordinate)).chain(table(&places));
        Self { nodal: table(geometry.cell.nodes()), gauss: gauss.collect(), ..Self::default() }
    }

    /// Of a member whose "normal force" is its torsion.
    pub(crate) fn twisted(mut self) -> Self {
        self.torsion = self.normal_force.replace([0.0; 2]);
        self.extremes.replace_index(0, "T").ok();
        self.raw.replace_index(0, "T").ok();
        self.axial_pieces = self.pieces.clone();
        self.pieces.iter_mut().for_each(|piece| piece.normal_force = vec![0.0]);
        self
    }

    /// The stretches of a key of `extremes`, each with its polynomial in the distance from its
    /// own start. There are none for a bar without a load.
    pub(crate) fn stretches(&self, key: &str) -> Vec<([f64; 2], Polynomial)> {
        if key == "deflection" && !self.deflection_series.is_empty() {
            return self.deflection_series.clone();
        }
        let is_apart = key == if self.torsion.is_some() { "T" } else { "N" };
        let has_own = is_apart && !self.axial_pieces.is_empty();
        let stretch = |piece: &Piece| {
            let coefficients = match key {
                "V" => &piece.shear_force,
                "M" => &piece.moment,
                "deflection" => &piece.deflection,
                _ => &piece.normal_force,
            };
            ([piece.from, piece.to], Polynomial(coefficients.clone()))
        };
        if has_own { &self.axial_pieces } else { &self.pieces }.iter().map(stretch).collect()
    }

    /// One of those at a distance from the start. At a jump, it is the value behind it.
    pub(crate) fn at(&self, key: &str, x: f64) -> Option<f64> {
        let ([from, _], curve) = self.stretches(key).into_iter().rfind(|own| own.0[0] <= x)?;
        Some(curve.at(x - from))
    }

    /// Of those that it has, the means over its length.
    #[doc(hidden)]
    pub fn mean_forces(&self) -> impl Iterator<Item = (&'static str, f64)> {
        let integral = |([from, to], curve): &([f64; 2], Polynomial)| {
            let term =
                |(factor, power): (&f64, i32)| factor * (to - from).powi(power) / f64::from(power);
            curve.0.iter().zip(1..).map(term).sum::<f64>()
        };
        self.end_forces().map(move |(key, [start, end])| {
            let stretches = self.stretches(key);
            match stretches.last() {
                Some(([_, length], _)) => {
                    (key, stretches.iter().map(integral).sum::<f64>() / length)
                }
                None => (key, (start + end) / 2.0),
            }
        })
    }

    /// Those of `extremes`, and a loaded bar's of N.
    #[doc(hidden)]
    pub fn all_extremes(&self) -> impl Iterator<Item = (&'static str, Extremes)> {
        let of_bar = self.normal_force_extremes.map(|extremes| ("N", extremes));
        self.extremes.iter().map(|(&key, &extremes)| (key, extremes)).chain(of_bar)
    }

    #[doc(hidden)]
    pub fn extremes_of(&self, key: &str) -> Option<Extremes> {
        self.all_extremes().find(|own| own.0 == key).map(|own| own.1)
    }

    /// Whether `stress` may differ from N/A.
    #[doc(hidden)]
    pub fn has_approximate_stress(&self) -> bool {
        self.is_tapered || self.normal_force_extremes.is_some()
    }

    /// `stress` with round-off as 0. A bar without a force has none, however thin it is.
    #[doc(hidden)]
    pub fn cleaned_stress(&self, round_off: &RoundOff) -> Vec<f64> {
        let inside = self.normal_force_extremes.map(|own| [own.max.value, own.min.value]);
        let mut forces = inside.or(self.normal_force).into_iter().flatten();
        let is_slack = forces.all(|force| round_off.cleaned("N", force) == 0.0);
        let cleaned = |&stress| if is_slack { 0.0 } else { round_off.cleaned("stress", stress) };
        self.stress.iter().map(cleaned).collect()
    }

    /// Those of `N`, `V`, `M` and `T` that it has.
    #[doc(hidden)]
    pub fn end_forces(&self) -> impl Iterator<Item = (&'static str, [f64; 2])> {
        let all = [
            ("N", self.normal_force),
            ("V", self.shear_force),
            ("M", self.moment),
            ("T", self.torsion),
        ];
        all.into_iter().filter_map(|(name, ends)| Some((name, ends?)))
    }

    pub(crate) fn with_deflection_of(mut self, other: Self) -> Self {
        self.extremes.extend(other.extremes.into_iter().filter(|(name, _)| *name == "deflection"));
        self.pieces
            .iter_mut()
            .zip(other.pieces)
            .for_each(|(own, of)| own.deflection = of.deflection);
        self.deflection_series = other.deflection_series;
        self
    }

    pub(crate) fn is_finite(&self) -> bool {
        let pairs = [&self.normal_force, &self.shear_force, &self.moment, &self.torsion]
            .into_iter()
            .flatten();
        let bounds = self.extremes.values().flat_map(|of| [&of.max.value, &of.min.value]);
        let curves =
            self.pieces.iter().map(|piece| &piece.deflection).chain(self.nodal.values()).flatten();
        pairs.flatten().chain(&self.stress).chain(bounds).chain(curves).all(|v| v.is_finite())
    }
}

impl Piece {
    fn all(diagram: &Diagram) -> Vec<Self> {
        let piece = |(i, &([from, to], _)): (usize, &Interval)| {
            let of = |quantity| diagram.of(quantity)[i].1.trimmed();
            Self {
                from,
                to,
                normal_force: of(Quantity::NormalForce),
                shear_force: of(Quantity::ShearForce),
                moment: of(Quantity::Moment),
                deflection: if diagram.has_polynomial_deflection {
                    of(Quantity::Deflection)
                } else {
                    Vec::new()
                },
            }
        };
        diagram.of(Quantity::Moment).iter().enumerate().map(piece).collect()
    }
}
