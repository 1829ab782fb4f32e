//! The surfaces as small triangles, over each of which every value runs linearly.
//!
//! Elements share no vertex, so that a value can jump between them.

use indexmap::IndexMap;
use nalgebra::DMatrix;

use super::{Field, Layer};
use crate::basics::Dof;
use crate::element::Surface;
use crate::element::cell::{Cell, Natural};
use crate::element::surface::principal;

/// Of a larger mesh, the nodes are not listed.
const MOST_NODES: usize = 600;

#[derive(Default)]
pub struct Picture {
    /// x and y of each vertex.
    pub points: Vec<f64>,
    /// Three vertices each.
    pub triangles: Vec<u32>,
    /// Two vertices each: the edges of all elements, and those on the outline or between sections.
    pub edges: Vec<u32>,
    pub outline: Vec<u32>,
    /// The id of each node of a surface, with a vertex in its place.
    pub nodes: Vec<(String, u32)>,
    /// A value per vertex, by name: displacements, the elements' own stresses, `error`, and in space `z`.
    /// It is NaN where an element has no such value, as a wall has no moments.
    pub raw: IndexMap<&'static str, Vec<f32>>,
    /// The averaged stresses.
    pub smooth: IndexMap<&'static str, Vec<f32>>,
}

/// How one parent element is divided.
struct Lattice {
    places: Vec<Natural>,
    triangles: Vec<u32>,
    /// For each edge, pairs of vertices.
    edges: Vec<Vec<u32>>,
    nodes: Vec<u32>,
}

impl Lattice {
    fn new(cell: Cell, steps: usize) -> Self {
        let places = cell.lattice(steps);
        let nearest = |at: Natural| {
            let distance =
                |i: &usize| (places[*i][0] - at[0]).abs() + (places[*i][1] - at[1]).abs();
            (0..places.len()).min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(0) as u32
        };
        let edges = cell.edges().map(|edge| {
            let [a, b] = edge.ends.map(|node| cell.nodes()[node]);
            let vertex =
                |i: usize| nearest([0, 1].map(|k| a[k] + (b[k] - a[k]) * i as f64 / steps as f64));
            (0..steps).flat_map(|i| [vertex(i), vertex(i + 1)]).collect()
        });
        Self {
            triangles: cell
                .lattice_triangles(steps)
                .into_iter()
                .flatten()
                .map(|vertex| vertex as u32)
                .collect(),
            edges: edges.collect(),
            nodes: cell.nodes().iter().map(|&at| nearest(at)).collect(),
            places,
        }
    }
}

fn put(
    values: &mut IndexMap<&'static str, Vec<f32>>,
    name: &'static str,
    first: usize,
    own: impl Iterator<Item = f64>,
) {
    let all = values.entry(name).or_default();
    all.resize(first, f32::NAN);
    // A sketch is not checked, and the stresses of its motion mean nothing.
    all.extend(own.map(|value| (value as f32).clamp(f32::MIN, f32::MAX)));
}

fn put_stresses(
    values: &mut IndexMap<&'static str, Vec<f32>>,
    surface: &dyn Surface,
    first: usize,
    stresses: &DMatrix<f64>,
) {
    for (&name, row) in surface.stress_names().iter().zip(stresses.row_iter()) {
        put(values, name, first, row.iter().copied());
    }
    let extremes: Vec<_> =
        stresses.column_iter().map(|own| principal(own[0], own[1], own[2])).collect();
    for (which, name) in surface.principal_names().into_iter().enumerate() {
        put(values, name, first, extremes.iter().map(|own| own[which]));
    }
}

impl Field {
    pub fn picture(&self) -> Picture {
        let mut pictures: Vec<Picture> =
            self.layers.iter().map(|layer| self.picture_of(layer)).collect();
        if !self.rule.is_single() {
            let bounded = |part: fn(&Picture) -> &IndexMap<&'static str, Vec<f32>>| {
                let kept =
                    part(&pictures[0]).iter().filter(|own| *own.0 == "z" || self.rule.keeps(own.0));
                let each = kept.map(|(&name, first)| {
                    if name == "z" {
                        return (name, first.clone());
                    }
                    let all: Vec<&[f32]> =
                        pictures.iter().map(|picture| &part(picture)[name][..]).collect();
                    let bound = |vertex: usize| match first[vertex].is_nan() {
                        true => f32::NAN,
                        false => self.rule.bound(|i| all[i][vertex].into()) as f32,
                    };
                    (name, (0..first.len()).map(bound).collect())
                });
                each.collect()
            };
            (pictures[0].raw, pictures[0].smooth) =
                (bounded(|own| &own.raw), bounded(|own| &own.smooth));
        }
        pictures.swap_remove(0)
    }

    fn picture_of(&self, layer: &Layer) -> Picture {
        let (mesh, mut picture) = (&self.mesh, Picture::default());
        let steps = match mesh.elements.len() {
            0..=100 => 8,
            101..=700 => 4,
            701..=8000 => 2,
            _ => 1,
        };
        let cells = [Cell::Tri3, Cell::Tri6, Cell::Quad4, Cell::Quad8];
        let is_spatial = mesh.needs_depth();
        let is_plain = mesh
            .surfaces()
            .all(|(_, own)| own.geometry().cell != Cell::Tri3 || own.gauss_order() == 1);
        let lattices = cells.map(|cell| {
            Lattice::new(
                cell,
                if cell == Cell::Tri3 && is_plain { 1 } else { steps.max(cell.degree()) },
            )
        });
        let mut firsts = vec![0; mesh.elements.len()];
        let mut is_listed = vec![mesh.nodes.len() > MOST_NODES; mesh.nodes.len()];
        for (index, surface) in mesh.surfaces() {
            let (element, geometry) = (&mesh.elements[index], surface.geometry());
            let Lattice { places, triangles, edges, nodes } = &lattices[geometry.cell as usize];
            let first = picture.points.len() / 2;
            let shifted = |vertex: &u32| vertex + first as u32;
            firsts[index] = first as u32;
            picture
                .points
                .extend(places.iter().flat_map(|&at| <[f64; 2]>::from(surface.position(at).xy())));
            if is_spatial {
                let level = mesh.nodes[element.nodes[0]].position.z;
                let height =
                    |&at: &Natural| surface.plane().map_or(level, |_| surface.position(at).z);
                put(&mut picture.raw, "z", first, places.iter().map(height));
            }
            picture.triangles.extend(triangles.iter().map(shifted));
            picture.edges.extend(edges.iter().flatten().map(shifted));
            for (&node, vertex) in element.nodes.iter().zip(nodes) {
                if !std::mem::replace(&mut is_listed[node], true) {
                    picture.nodes.push((mesh.nodes[node].id.to_string(), shifted(vertex)));
                }
            }

            let u = element.gather(&layer.u);
            for dof in [Dof::Ux, Dof::Uy, Dof::Uz]
                .into_iter()
                .filter(|dof| element.kind.dofs.contains(dof))
            {
                let value =
                    |&at: &Natural| surface.shape(at, dof).map_or(0.0, |shape| shape.dot(&u));
                put(&mut picture.raw, dof.name(), first, places.iter().map(value));
            }

            put_stresses(
                &mut picture.raw,
                surface,
                first,
                &self.stressed(layer).own(index, surface, places),
            );
            put_stresses(
                &mut picture.smooth,
                surface,
                first,
                &layer.averaged.at(index, surface, places),
            );
            let error = layer.errors.get(index).copied().unwrap_or(0.0);
            put(&mut picture.raw, "error", first, places.iter().map(|_| error));
        }
        for edge in mesh.open_edges(true) {
            let Some(cell) = mesh.elements[edge.element].kind.cell else { continue };
            let vertices = &lattices[cell as usize].edges[edge.side];
            picture.outline.extend(vertices.iter().map(|vertex| vertex + firsts[edge.element]));
        }
        let count = picture.points.len() / 2;
        picture
            .raw
            .values_mut()
            .chain(picture.smooth.values_mut())
            .for_each(|all| all.resize(count, f32::NAN));
        picture
    }
}
