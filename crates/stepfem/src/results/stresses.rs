//! The stresses in surfaces: each element's own, and those averaged at the nodes.

use indexmap::IndexMap;
use nalgebra::{DMatrix, DVector};
use serde::Serialize;

use crate::analysis::Solution;
use crate::basics::Components;
use crate::element::Surface;
use crate::element::cell::Natural;
use crate::element::surface::{PRINCIPAL_MOMENTS, PRINCIPAL_STRESSES, named};
use crate::mesh::Mesh;
use crate::system::loads::ElementLoads;

/// A solved mesh, which can be asked for its stresses anywhere.
#[derive(Clone, Copy)]
pub struct StressField<'a> {
    pub mesh: &'a Mesh,
    /// In global axes.
    pub u: &'a [f64],
    /// After refinement: each element's displacements less a rigid motion.
    pub deformed: Option<&'a [DVector<f64>]>,
    pub inside: &'a ElementLoads,
}

/// For each element, the averaged stresses at its nodes as columns. Empty for a member.
pub struct Averaged(pub Vec<DMatrix<f64>>);

/// How far the elements' own stresses lie from the averaged ones, after Zienkiewicz and Zhu.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Estimate {
    /// The estimated error in the energy norm, relative to that norm of the solution.
    pub error: f64,
    /// The same for each element, over the mean norm per area. Zero for a member.
    #[serde(skip)]
    pub(crate) by_element: Vec<f64>,
}

impl<'a> StressField<'a> {
    pub fn new(mesh: &'a Mesh, solution: &'a Solution) -> Self {
        let (deformed, inside) = match &solution.elastic {
            Some((deformed, inside)) => (Some(&deformed[..]), inside),
            None => (None, solution.all_inside()),
        };
        Self { mesh, u: &solution.u, deformed, inside }
    }

    /// The displacements from which, with the loads `inside`, an element's forces follow.
    pub fn straining(&self, element: usize) -> DVector<f64> {
        match self.deformed {
            Some(deformed) => deformed[element].clone(),
            None => self.mesh.elements[element].gather(self.u),
        }
    }

    /// A column for each place.
    pub fn own(&self, element: usize, surface: &dyn Surface, places: &[Natural]) -> DMatrix<f64> {
        surface.stresses(places, &self.straining(element), self.inside.of(element))
    }

    /// Stresses truly jump where the section changes, so each section has its own means.
    pub fn averaged(&self) -> Averaged {
        let mesh = self.mesh;
        let mut all = vec![DMatrix::zeros(0, 0); mesh.elements.len()];
        let mut surfaces: Vec<_> = mesh.surfaces().collect();
        let group = |&(index, surface): &(usize, &dyn Surface)| {
            (mesh.elements[index].section, surface.stress_names())
        };
        surfaces.sort_by_key(group);
        let mut counts = vec![0.0; mesh.nodes.len()];
        let most_names = surfaces.iter().map(|part| part.1.stress_names().len()).max().unwrap_or(0);
        let mut sums = DMatrix::<f64>::zeros(most_names, mesh.nodes.len());
        for alike in surfaces.chunk_by(|a, b| group(a) == group(b)) {
            let rows = alike[0].1.stress_names().len();
            if alike[0].1.plane().is_some() {
                self.average_within_faces(alike, &mut all);
                continue;
            }
            for &(index, surface) in alike {
                let own = self.own(index, surface, surface.geometry().cell.nodes());
                for (&node, values) in mesh.elements[index].nodes.iter().zip(own.column_iter()) {
                    values.iter().enumerate().for_each(|(row, value)| sums[(row, node)] += value);
                    counts[node] += 1.0;
                }
            }
            for &(index, _) in alike {
                let nodes = &mesh.elements[index].nodes;
                all[index] = DMatrix::from_fn(rows, nodes.len(), |row, i| {
                    sums[(row, nodes[i])] / counts[nodes[i]]
                });
            }
            for &node in alike.iter().flat_map(|&(index, _)| &mesh.elements[index].nodes) {
                counts[node] = 0.0;
                sums.column_mut(node).fill(0.0);
            }
        }
        Averaged(all)
    }

    /// No mean crosses a fold, where the elements' axes differ.
    fn average_within_faces(&self, surfaces: &[(usize, &dyn Surface)], all: &mut [DMatrix<f64>]) {
        let mut corners = Vec::new();
        for &(index, surface) in surfaces {
            all[index] = self.own(index, surface, surface.geometry().cell.nodes());
            let nodes = self.mesh.elements[index].nodes.iter().enumerate();
            corners.extend(nodes.filter_map(|(i, &node)| Some((node, index, i, surface.plane()?))));
        }
        corners.sort_by_key(|corner| corner.0);
        for around in corners.chunk_by(|a, b| a.0 == b.0) {
            let own: Vec<_> = around
                .iter()
                .map(|&(_, index, i, plane)| (plane, all[index].column(i).into_owned()))
                .collect();
            for &(_, index, i, plane) in around {
                let face = || own.iter().filter(|other| plane.continues(other.0));
                all[index].set_column(
                    i,
                    &(face().map(|other| &other.1).sum::<DVector<f64>>() / face().count() as f64),
                );
            }
        }
    }

    pub fn estimate(&self, averaged: &Averaged, force_scale: f64) -> Estimate {
        let (mut energy, mut missed, mut whole_area) = (0.0, 0.0, 0.0);
        let mut by_element = vec![0.0; self.mesh.elements.len()];
        for (index, surface) in self.mesh.surfaces() {
            let geometry = surface.geometry();
            let order = surface.gauss_order().max(geometry.cell.degree() + 1);
            let (places, areas): (Vec<_>, Vec<_>) =
                geometry.integration_points(order).into_iter().unzip();
            let own = self.own(index, surface, &places);
            let norm = |stresses: &DMatrix<f64>| -> f64 {
                let columns = stresses.as_slice().chunks(stresses.nrows());
                columns.zip(&areas).map(|(column, area)| surface.energy(column) * area).sum()
            };
            let (error, area) =
                (norm(&(averaged.at(index, surface, &places) - &own)), areas.iter().sum::<f64>());
            (energy, missed, whole_area) = (energy + norm(&own), missed + error, whole_area + area);
            by_element[index] = error / area;
        }
        // In a body that only moves or expands freely, both are round-off.
        let least = 1e-12 * force_scale * self.mesh.extent(self.u);
        let whole = (energy + missed).max(least).max(f64::MIN_POSITIVE);
        by_element.iter_mut().for_each(|error| *error = (*error * whole_area / whole).sqrt());
        Estimate { error: (missed / whole).sqrt(), by_element }
    }
}

impl Averaged {
    /// Between the nodes, by the shape functions. A column for each place.
    pub fn at(&self, element: usize, surface: &dyn Surface, places: &[Natural]) -> DMatrix<f64> {
        let nodal = &self.0[element];
        let mut values = DMatrix::zeros(nodal.nrows(), places.len());
        for (mut column, &at) in values.column_iter_mut().zip(places) {
            for (of_node, [shape, ..]) in
                nodal.column_iter().zip(surface.geometry().cell.shapes(at))
            {
                column.axpy(shape, &of_node, 1.0);
            }
        }
        values
    }

    /// By section, and then by node id.
    pub fn by_section(&self, mesh: &Mesh) -> IndexMap<String, IndexMap<String, Components>> {
        let mut places = Vec::new();
        for (index, surface) in mesh.surfaces() {
            let element = &mesh.elements[index];
            places.extend(
                element
                    .nodes
                    .iter()
                    .enumerate()
                    .map(|(i, &node)| (element.section, node, index, i, surface)),
            );
        }
        places.sort_by_key(|place| (place.0, place.1));
        // A wall and a plate may share both the section and the node.
        let at_node = |around: &[(usize, usize, usize, usize, &dyn Surface)]| {
            let mut values = Components::new();
            for &(.., index, i, surface) in around {
                let names = surface.stress_names();
                if !values.contains_key(names[0]) {
                    add_named(&mut values, surface, self.0[index].column(i).as_slice());
                }
            }
            (mesh.nodes[around[0].1].id.to_string(), values)
        };
        let of_section = |places: &[(usize, usize, usize, usize, &dyn Surface)]| {
            let nodes = places.chunk_by(|a, b| a.1 == b.1).map(at_node);
            (mesh.section_names[places[0].0].clone(), nodes.collect())
        };
        places.chunk_by(|a, b| a.0 == b.0).map(of_section).collect()
    }
}

/// Adds the stresses of one surface with their principal values. Where a wall and a plate share a
/// place, `angle` is that of the wall.
pub fn add_named(all: &mut Components, surface: &dyn Surface, values: &[f64]) {
    let keeps_angle =
        surface.principal_names() != PRINCIPAL_STRESSES && all.contains_key(PRINCIPAL_STRESSES[0]);
    if !keeps_angle && all.contains_key(PRINCIPAL_MOMENTS[0]) {
        all.shift_remove("angle");
    }
    all.extend(
        named(surface.stress_names(), surface.principal_names(), values)
            .filter(|own| !(keeps_angle && own.0 == "angle")),
    );
}
