//! The course of the stresses along a cut.

use serde::Serialize;

use super::Field;
use crate::element::between;
use crate::model::Point;
use crate::results::cuts::Cut;
use crate::results::stresses::are_moments;
use crate::results::{Components, RoundOff};

/// The stresses along a cut, element by element.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct CutCourse {
    pub pieces: Vec<CutPiece>,
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, number>"))]
    pub integrals: Components,
    /// Whether V is positive where the pieces' `shear` is negative.
    pub is_shear_opposed: bool,
    #[serde(skip)]
    is_of_plate: bool,
}

impl CutCourse {
    pub fn without_round_off(mut self, round_off: &RoundOff) -> Self {
        let keys = if self.is_of_plate { ["mxx", "vx"] } else { ["sxx", "sxy"] };
        for piece in &mut self.pieces {
            for (values, key) in [&mut piece.normal, &mut piece.shear].into_iter().zip(keys) {
                values.iter_mut().for_each(|value| *value = round_off.cleaned(key, *value));
            }
        }
        round_off.clean(&mut self.integrals);
        self
    }
}

/// V has the sign of a member's, and the field that of the axes x and y. A slanting cut turns those
/// axes by at most 45°. So along x or y, the shear is the field's τ_xy, v_x or v_y, whichever way
/// the cut runs.
fn is_shear_opposed([from, to]: [[f64; 2]; 2], is_of_plate: bool) -> bool {
    let (dx, dy) = (to[0] - from[0], to[1] - from[1]);
    match (is_of_plate, dy.abs() >= dx.abs()) {
        (false, is_upright) => is_upright,
        (true, true) => dy < 0.0,
        (true, false) => dx > 0.0,
    }
}

#[derive(Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct CutPiece {
    /// As shares of the cut's length.
    pub along: Vec<f64>,
    /// With the signs of the field. Of a plate: the bending moment and the shear force.
    pub normal: Vec<f64>,
    pub shear: Vec<f64>,
}

impl Field {
    /// On an edge between two elements, the course is the mean of theirs.
    pub fn cut(&self, ends: [[f64; 2]; 2], is_smooth: bool) -> CutCourse {
        let line = ends.map(|[x, y]| Point::new(x, y, 0.0));
        let cuts: Vec<Cut> = self
            .layers
            .iter()
            .map(|layer| Cut::new(self.stressed(layer), is_smooth.then_some(&layer.averaged), line))
            .collect();
        let mut surfaces =
            cuts[0].crossings.iter().filter_map(|own| self.mesh.elements[own.element].surface());
        let is_of_plate = surfaces.any(|surface| are_moments(surface.stress_names()));
        let is_shear_opposed = is_shear_opposed(ends, is_of_plate);
        let signs = [1.0, if is_shear_opposed { -1.0 } else { 1.0 }];
        let steps = if cuts[0].crossings.len() > 60 { 1 } else { 6 };
        let pieces = cuts[0].crossings.chunk_by(|a, b| a.range == b.range).map(|sides| {
            let mut piece = CutPiece::default();
            for along in
                (0..=steps).map(|i| between(sides[0].range, f64::from(i) / f64::from(steps)))
            {
                let of_sides = |cut: &Cut| {
                    sides.iter().filter_map(|side| cut.tractions(side, along)).collect()
                };
                let values: Vec<Vec<_>> = cuts.iter().map(of_sides).collect();
                let mean = |part: usize| {
                    self.rule.bound(|i| {
                        values[i].iter().map(|own| signs[part] * own[part]).sum::<f64>()
                            / values[i].len() as f64
                    })
                };
                if !values[0].is_empty() {
                    piece.along.push(along);
                    piece.normal.push(mean(0));
                    piece.shear.push(mean(1));
                }
            }
            piece
        });
        let integrals: Vec<Components> = cuts.iter().map(Cut::integrals).collect();
        CutCourse {
            pieces: pieces.collect(),
            integrals: self.rule.components(|i| &integrals[i]),
            is_shear_opposed,
            is_of_plate,
        }
    }
}
