//! The course of the stresses along a cut.

use serde::Serialize;

use super::{Field, Layer};
use crate::basics::{Components, RoundOff, between};
use crate::results::cuts::{Cut, CutForces, Section};

/// The stresses along a cut, element by element.
#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct CutCourse {
    pub pieces: Vec<CutPiece>,
    /// The forces in the cut, as a model's own cuts report them.
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, number>"))]
    pub integrals: Components,
    /// What the drawn stresses add up to.
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, number>"))]
    pub of_stresses: Components,
    /// Whether the cut runs from edge to edge, so that its forces are those of statics.
    pub is_from_statics: bool,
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
        round_off.clean(&mut self.of_stresses);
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
    /// As fractions of the cut's length.
    pub along: Vec<f64>,
    /// With the signs of the field. Of a plate: the bending moment and the shear force.
    pub normal: Vec<f64>,
    pub shear: Vec<f64>,
}

impl Field {
    /// On an edge between two elements, the course is the mean of theirs.
    pub fn cut(&self, ends: [[f64; 2]; 2], is_smooth: bool) -> CutCourse {
        let line = ends.map(|end| self.in_plan(end));
        let Some(cut) = Cut::new(&self.mesh, line) else { return CutCourse::default() };
        let of_layer = |layer: &Layer| {
            let averaged = is_smooth.then_some(&layer.averaged);
            cut.forces(self.stressed(layer), averaged, &self.line_reactions)
        };
        let all: Vec<CutForces> = self.layers.iter().map(of_layer).collect();
        let is_of_plate = cut.has_plate();
        let is_shear_opposed = is_shear_opposed(ends, is_of_plate);
        let signs = [1.0, if is_shear_opposed { -1.0 } else { 1.0 }];
        CutCourse {
            pieces: cut.drawn().map_or_else(Vec::new, |own| self.pieces(own, is_smooth, signs)),
            is_shear_opposed,
            is_of_plate,
            integrals: self.rule.components(|i| &all[i].forces),
            of_stresses: self.rule.components(|i| &all[i].of_stresses),
            is_from_statics: all[0].is_from_statics,
        }
    }

    fn pieces(&self, section: &Section, is_smooth: bool, signs: [f64; 2]) -> Vec<CutPiece> {
        let steps = if section.crossings.len() > 60 { 1 } else { 6 };
        let pieces = section.crossings.chunk_by(|a, b| a.range == b.range).map(|sides| {
            let mut piece = CutPiece::default();
            for along in
                (0..=steps).map(|i| between(sides[0].range, f64::from(i) / f64::from(steps)))
            {
                let of_sides = |layer: &Layer| {
                    let (stressed, averaged) =
                        (self.stressed(layer), is_smooth.then_some(&layer.averaged));
                    let tractions = |side| section.tractions(stressed, averaged, side, along);
                    sides.iter().filter_map(tractions).collect()
                };
                let values: Vec<Vec<_>> = self.layers.iter().map(of_sides).collect();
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
        pieces.collect()
    }
}
