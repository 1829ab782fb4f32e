//! Polygons whose sides all follow the axes get one common grid of rectangles. Its lines pass
//! through every corner, support and load, so the polygons match each other.

use super::Generated;
use super::free::completed;
use super::triangles::Sizing;
use crate::element::cell::Cell;
use crate::element::patch::Spot;
use crate::model::{Action, Layout, Model, Place, Point, Polygon};

/// The coordinates of the grid's lines along x and along y.
pub struct Lines([Vec<f64>; 2]);

impl Lines {
    /// None if anything runs askew, or if other surfaces have a mesh that this one would not match.
    pub fn of(model: &Model, tolerance: f64) -> Option<Self> {
        let (mut polygons, mut lines, mut points): (Vec<&Polygon>, Vec<[Point; 2]>, Vec<Point>) =
            Default::default();
        for region in &model.regions {
            match &region.layout {
                Layout::Free(polygon)
                    if region.kind.cell.is_some_and(|cell| !cell.is_triangle()) =>
                {
                    polygons.push(polygon);
                }
                Layout::Following(ends) => lines.push(*ends),
                _ => return None,
            }
        }
        for ring in polygons.iter().flat_map(|polygon| polygon.rings()) {
            lines.extend((0..ring.len()).map(|i| [ring[i], ring[(i + 1) % ring.len()]]));
        }
        for support in model.supports.iter().chain(&model.springs) {
            match support.place {
                Place::On(line) => lines.push(line),
                Place::At(point) => points.push(point),
                Place::Node(_) => {}
            }
        }
        for load in &model.loads {
            if let Action::AtPoint { point, .. } = load.action {
                points.push(point);
            }
        }
        let is_skew = |[a, b]: &[Point; 2]| (b - a).xy().amin() > tolerance;
        if !model.elements.is_empty() || lines.iter().any(is_skew) {
            return None;
        }
        points
            .extend(lines.concat().into_iter().chain(model.nodes.iter().map(|node| node.position)));
        Some(Self([0, 1].map(|axis| divided(&polygons, &points, axis, tolerance))))
    }

    pub fn cell_count(&self) -> usize {
        self.0[0].len().saturating_mul(self.0[1].len())
    }

    /// None if the polygon has no area.
    pub fn mesh(&self, polygon: &Polygon, cell: Cell) -> Option<Generated> {
        let [xs, ys] = [0, 1].map(|axis| {
            let [low, high] = polygon.range(axis);
            let is_near = |pair: &&[f64]| pair[1] > low && pair[0] < high;
            self.0[axis].windows(2).filter(is_near).collect::<Vec<_>>()
        });
        let ends = |pairs: &[&[f64]]| {
            pairs
                .iter()
                .map(|pair| pair[0])
                .chain(pairs.last().map(|pair| pair[1]))
                .collect::<Vec<_>>()
        };
        let columns = ends(&xs);
        let points: Vec<Spot> = ends(&ys)
            .into_iter()
            .flat_map(|y| columns.iter().map(move |&x| Spot::new(x, y)))
            .collect();
        let firsts = (0..ys.len())
            .flat_map(|j| (0..xs.len()).map(move |i| (i, j)))
            .map(|(i, j)| i + j * columns.len());
        let mut elements: Vec<Vec<usize>> = firsts
            .map(|first| vec![first, first + 1, first + 1 + columns.len(), first + columns.len()])
            .collect();
        elements
            .retain(|corners| polygon.contains(&points[corners[0]].lerp(&points[corners[2]], 0.5)));
        (!elements.is_empty()).then(|| completed(points, elements, cell, polygon.outline[0].z))
    }
}

impl Polygon {
    fn range(&self, axis: usize) -> [f64; 2] {
        self.outline.iter().fold([f64::MAX, f64::MIN], |[low, high], corner| {
            [low.min(corner[axis]), high.max(corner[axis])]
        })
    }
}

/// Between two of the points, the finest polygon there sets the size.
fn divided(polygons: &[&Polygon], points: &[Point], axis: usize, tolerance: f64) -> Vec<f64> {
    let mut fixed: Vec<f64> = points.iter().map(|point| point[axis]).collect();
    let [low, high] = polygons
        .iter()
        .map(|polygon| polygon.range(axis))
        .fold([f64::MAX, f64::MIN], |all, own| [all[0].min(own[0]), all[1].max(own[1])]);
    fixed.retain(|coordinate| (low..=high).contains(coordinate));
    fixed.sort_by(f64::total_cmp);
    fixed.dedup_by(|next, kept| *next - *kept <= tolerance);
    let on_axis = |coordinate: f64| Spot::new(coordinate, 0.0);
    let sources = polygons.iter().flat_map(|polygon| {
        polygon
            .refinements
            .iter()
            .map(|(at, size)| (on_axis(at[axis]), size.max(1e3 * tolerance), polygon.growth))
    });
    let mut sizing = Sizing { largest: 0.0, sources: sources.collect() };
    let mut lines: Vec<f64> = fixed.first().copied().into_iter().collect();
    for pair in fixed.windows(2) {
        let middle = (pair[0] + pair[1]) / 2.0;
        let here = polygons
            .iter()
            .filter(|polygon| polygon.range(axis)[0] < middle && middle < polygon.range(axis)[1]);
        sizing.largest = here.map(|polygon| polygon.size).fold(pair[1] - pair[0], f64::min);
        lines.extend(
            sizing.divide([on_axis(pair[0]), on_axis(pair[1])]).iter().skip(1).map(|point| point.x),
        );
    }
    lines
}
