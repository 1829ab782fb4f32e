//! A quadrilateral, mapped bilinearly and numbered row by row along its edge 1-2.

use super::{Generated, point_between};
use crate::basics::Point;
use crate::element::cell::Cell;
use crate::model::Spacing;

pub fn mesh(corners: &[Point; 4], spacings: &[Spacing; 2], cell: Cell) -> Generated {
    let [along, across] = spacings.each_ref().map(Spacing::boundaries);
    let corner = |i: usize, j: usize| {
        let [bottom, top] = [[0, 1], [3, 2]]
            .map(|[from, to]| point_between(&corners[from], &corners[to], along[i]));
        point_between(&bottom, &top, across[j])
    };

    // A lattice with a place for every corner and mid-side node.
    let step = cell.degree();
    let [columns, rows] = [&along, &across].map(|fractions| step * (fractions.len() - 1) + 1);
    let mut points = Vec::new();
    let mut numbers = Vec::with_capacity(columns * rows);
    for (i, j) in (0..rows).flat_map(|j| (0..columns).map(move |i| (i, j))) {
        numbers.push(points.len());
        let is_centre = i % step == 1 && j % step == 1;
        if cell.is_triangle() || !is_centre {
            points.push(
                (corner(i / step, j / step) + corner(i.div_ceil(step), j.div_ceil(step))) / 2.0,
            );
        }
    }

    let outlines: &[&[[usize; 2]]] = match cell.is_triangle() {
        true => &[&[[0, 0], [1, 0], [1, 1]], &[[0, 0], [1, 1], [0, 1]]],
        false => &[&[[0, 0], [1, 0], [1, 1], [0, 1]]],
    };
    let mut nodes = Vec::new();
    for (i, j) in (0..across.len() - 1).flat_map(|j| (0..along.len() - 1).map(move |i| (i, j))) {
        for outline in outlines {
            let place = |corner: usize| {
                step * (i + outline[corner][0] + columns * (j + outline[corner][1]))
            };
            nodes.extend((0..outline.len()).map(|corner| numbers[place(corner)]));
            let halved = cell.edges().filter(|edge| edge.middle.is_some());
            nodes.extend(
                halved.map(|edge| numbers[(place(edge.ends[0]) + place(edge.ends[1])) / 2]),
            );
        }
    }
    Generated { points, nodes }
}
