//! A bar along x with 2 to 5 nodes, whose area may run linearly from start to end.
//!
//! ```text
//!       ┌───────────────────────────┐
//!   A₁  1 ─────────── 2 ─────────── 3  A₂       u(x) = Σ Nᵢ(x)·uᵢ
//!       └───────────────────────────┘
//!       → u₁          → u₂          → u₃        σ(x) = E·Σ Nᵢ′(x)·uᵢ
//! ```

use nalgebra::{DMatrix, DVector};

use super::{Axis, Blueprint, Element, ElementLoad, ElementType, Member, Strand, between};
use crate::diagnosis::Cause;
use crate::dof::Dof;
use crate::results::ElementResults;

/// Of degree 1 to 4.
pub const TYPES: [ElementType; 4] =
    [kind("bar2", 2), kind("bar3", 3), kind("bar4", 4), kind("bar5", 5)];

const fn kind(name: &'static str, node_count: usize) -> ElementType {
    ElementType {
        name,
        node_count,
        cell: None,
        dofs: &[Dof::Ux],
        edge_dofs: &[],
        build: |plan| build(plan, Strand::polynomial),
    }
}

/// Of an element's largest nodal force: less than this on an inner node is round-off.
const NO_JUMP: f64 = 1e-8;

struct Bar {
    strand: Strand,
    modulus: f64,
    areas: [f64; 2],
    density: Option<f64>,
    expansion: Result<f64, Cause>,
}

pub(super) fn build(
    blueprint: &Blueprint,
    with_shapes: fn(&Blueprint, [f64; 2]) -> Result<Strand, Cause>,
) -> Result<Box<dyn Element>, Cause> {
    let section = blueprint.section;
    let (modulus, whole_run) = (section.positive("E")?, section.areas()?);
    let areas = blueprint.span.map(|share| between(whole_run, share));
    Ok(Box::new(Bar {
        strand: with_shapes(blueprint, areas.map(|area| modulus * area))?,
        modulus,
        areas,
        density: section.not_negative("rho")?,
        expansion: section.required("alpha"),
    }))
}

impl Bar {
    /// −E·α_T·ΔT.
    fn held_stress(&self, loads: &[ElementLoad]) -> f64 {
        let expansion = self.expansion.as_ref().unwrap_or(&0.0);
        -self.modulus * expansion * ElementLoad::temperatures(loads).0
    }

    /// E·B, for displacements in global axes.
    fn stress_row(&self, x: f64) -> DVector<f64> {
        self.strand.slopes(x) * self.modulus * self.strand.axis.cos
    }
}

impl Element for Bar {
    fn local_stiffness(&self) -> DMatrix<f64> {
        self.strand.stiffness()
    }

    /// The identity, or its negative for a bar that runs to the left.
    fn transformation(&self) -> DMatrix<f64> {
        let size = self.strand.stations.len();
        DMatrix::identity(size, size) * self.strand.axis.cos
    }

    /// T only changes signs, and twice.
    fn stiffness(&self) -> DMatrix<f64> {
        self.strand.stiffness()
    }

    /// k times the free expansion, which the shape functions would have to undo.
    fn thermal_forces(&self, rise: f64) -> Result<DVector<f64>, Cause> {
        let strain = self.expansion.clone()? * rise;
        let free_expansion = DVector::from_column_slice(&self.strand.stations) * strain;
        Ok(self.strand.stiffness() * free_expansion * self.strand.axis.cos)
    }

    /// The stress at each node.
    fn section_force_matrix(&self) -> DMatrix<f64> {
        let rows: Vec<_> = self.strand.stations.iter().map(|&x| self.stress_row(x)).collect();
        DMatrix::from_fn(rows.len(), rows.len(), |i, j| rows[i][j])
    }

    fn held_section_forces(&self, loads: &[ElementLoad]) -> DVector<f64> {
        DVector::from_element(self.strand.stations.len(), self.held_stress(loads))
    }

    fn results(&self, u: &DVector<f64>, loads: &[ElementLoad]) -> ElementResults {
        let forces = self.end_forces(u, loads);
        let stress = self.section_forces(u, loads);
        let (axis, last) = (&self.strand.axis, forces.len() - 1);
        // A load or a support on an inner node makes N jump there, as a single load would.
        let inner = (1..last).filter(|&node| forces[node].abs() > NO_JUMP * forces.amax());
        let jumps = inner.map(|node| ElementLoad::Point {
            dof: Dof::Ux,
            distance: self.strand.stations[node],
            force: forces[node] * axis.cos,
        });
        let loads: Vec<_> = loads.iter().copied().chain(jumps).collect();
        let ends = [forces[0], forces[last]];
        let mut results = ElementResults::bar(axis, ends, &loads, stress.as_slice());
        results.is_tapered = self.areas[0] != self.areas[1];
        results
    }

    fn member(&self) -> Option<&dyn Member> {
        Some(self)
    }

    fn figures(&self) -> Vec<(&'static str, f64)> {
        let length = self.strand.axis.length;
        vec![
            ("E", self.modulus),
            ("A", self.areas[0]),
            ("endArea", self.areas[1]),
            ("taper", self.strand.taper()),
            ("length", length),
            ("stiffness", self.strand.rigidity[0] / length),
        ]
    }
}

impl Member for Bar {
    fn line(&self) -> &Axis {
        &self.strand.axis
    }

    fn shape(&self, distance: f64, dof: Dof) -> Option<DVector<f64>> {
        (dof == Dof::Ux).then(|| self.strand.shapes(distance))
    }

    fn integration_parts(&self, from: f64, to: f64) -> Vec<([f64; 2], usize)> {
        self.strand.integration_parts(from, to)
    }

    fn mass_per_length(&self) -> Result<Option<[f64; 2]>, Cause> {
        Ok(self.density.map(|density| self.areas.map(|area| density * area)))
    }

    fn stresses(
        &self,
        places: &[f64],
        u: &DVector<f64>,
        loads: &[ElementLoad],
    ) -> Option<(&'static str, Vec<f64>)> {
        let held = self.held_stress(loads);
        Some(("sxx", places.iter().map(|&x| self.stress_row(x).dot(u) + held).collect()))
    }

    fn strand(&self) -> Option<&Strand> {
        Some(&self.strand)
    }
}
