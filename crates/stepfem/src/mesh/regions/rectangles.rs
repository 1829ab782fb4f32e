//! Polygons whose sides all follow the axes get one common grid of rectangles. Its lines pass
//! through every corner, support and load, so the polygons match each other.

use super::Generated;
use super::free::completed;
use super::given::Given;
use super::polygon::Interior;
use super::sizing::Sizing;
use crate::basics::geometry::{PlanePoint, Segment, bounds};
use crate::element::cell::Cell;
use crate::model::{Layout, Model, Polygon};

/// The coordinates of the grid's lines along x and along y.
pub struct Lines([Vec<f64>; 2]);

impl Lines {
    /// None if anything runs askew, or if other surfaces have a mesh that this one would not match.
    pub fn of(model: &Model, given: &Given, tolerance: f64) -> Option<Self> {
        let mut polygons = Vec::new();
        for region in &model.regions {
            match &region.layout {
                Layout::Free(polygon)
                    if region.kind.cell.is_some_and(|cell| !cell.is_triangle()) =>
                {
                    polygons.push(polygon);
                }
                Layout::Following(_) => {}
                _ => return None,
            }
        }
        let sides = polygons.iter().flat_map(|polygon| polygon.sides());
        let lines: Vec<Segment> = sides.chain(given.lines.iter().copied()).collect();
        let is_skew = |[a, b]: &Segment| (b - a).amin() > tolerance;
        if !model.elements.is_empty() || lines.iter().any(is_skew) {
            return None;
        }
        let points: Vec<PlanePoint> =
            given.points.iter().map(|own| own.at).chain(lines.concat()).collect();
        Some(Self([0, 1].map(|axis| divided(&polygons, &points, axis, tolerance))))
    }

    pub fn cell_count(&self) -> usize {
        self.0[0].len().saturating_mul(self.0[1].len())
    }

    /// None if the polygon has no area.
    pub fn mesh(&self, polygon: &Polygon, cell: Cell) -> Option<Generated> {
        let [xs, ys] = [0, 1].map(|axis| {
            let ([low, high], lines) = (polygon.bounds().map(|own| own[axis]), &self.0[axis]);
            let first = lines.partition_point(|&line| line <= low).saturating_sub(1);
            lines[first..].windows(2).take_while(|pair| pair[0] < high).collect::<Vec<_>>()
        });
        let ends = |pairs: &[&[f64]]| {
            pairs
                .iter()
                .map(|pair| pair[0])
                .chain(pairs.last().map(|pair| pair[1]))
                .collect::<Vec<_>>()
        };
        let columns = ends(&xs);
        let points: Vec<PlanePoint> = ends(&ys)
            .into_iter()
            .flat_map(|y| columns.iter().map(move |&x| PlanePoint::new(x, y)))
            .collect();
        let firsts = (0..ys.len())
            .flat_map(|j| (0..xs.len()).map(move |i| (i, j)))
            .map(|(i, j)| i + j * columns.len());
        let mut elements: Vec<Vec<usize>> = firsts
            .map(|first| vec![first, first + 1, first + 1 + columns.len(), first + columns.len()])
            .collect();
        let interior = Interior::of(polygon);
        elements.retain(|corners| {
            interior.contains(&points[corners[0]].lerp(&points[corners[2]], 0.5))
        });
        (!elements.is_empty()).then(|| completed(points, elements, cell, polygon.outline[0].z))
    }
}

/// Between two of the points, the finest polygon there sets the size.
fn divided(polygons: &[&Polygon], points: &[PlanePoint], axis: usize, tolerance: f64) -> Vec<f64> {
    let mut fixed: Vec<f64> = points.iter().map(|point| point[axis]).collect();
    let [low, high] = bounds(polygons.iter().flat_map(|polygon| polygon.bounds()));
    fixed.retain(|coordinate| (low[axis]..=high[axis]).contains(coordinate));
    fixed.sort_unstable_by(f64::total_cmp);
    fixed.dedup_by(|next, kept| *next - *kept <= tolerance);

    let on_axis = |coordinate: f64| PlanePoint::new(coordinate, 0.0);
    let middles: Vec<f64> = fixed.windows(2).map(|pair| (pair[0] + pair[1]) / 2.0).collect();
    let mut sizes: Vec<f64> = fixed.windows(2).map(|pair| pair[1] - pair[0]).collect();
    let mut sizing = Sizing::new(0.0);
    for polygon in polygons {
        let [first, end] = polygon.bounds().map(|own| middles.partition_point(|&x| x < own[axis]));
        sizes[first..end].iter_mut().for_each(|size| *size = size.min(polygon.size));
        for (at, size) in &polygon.refinements {
            sizing.add(on_axis(at[axis]), size.max(1e3 * tolerance), polygon.growth);
        }
    }
    let mut lines: Vec<f64> = fixed.first().copied().into_iter().collect();
    for (pair, size) in fixed.windows(2).zip(sizes) {
        sizing.largest = size;
        lines.extend(
            sizing.divide([on_axis(pair[0]), on_axis(pair[1])]).iter().skip(1).map(|point| point.x),
        );
    }
    lines
}
