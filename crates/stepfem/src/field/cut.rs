//! The course of the stresses along a cut.

use serde::Serialize;

use super::Field;
use crate::element::between;
use crate::model::Point;
use crate::results::Components;
use crate::results::cuts::Cut;

/// The stresses along a cut, element by element.
#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct CutCourse {
    pub pieces: Vec<CutPiece>,
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, number>"))]
    pub integrals: Components,
}

#[derive(Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct CutPiece {
    /// As shares of the cut's length.
    pub along: Vec<f64>,
    /// Of a plate: the bending moment and the shear force.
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
                        values[i].iter().map(|own| own[part]).sum::<f64>() / values[i].len() as f64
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
        CutCourse { pieces: pieces.collect(), integrals: self.rule.components(|i| &integrals[i]) }
    }
}
