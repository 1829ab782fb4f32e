//! A bar along x with 2 to 5 nodes, whose area may run linearly from start to end.
//!
//! ```text
//!       ┌───────────────────────────┐
//!   A₁  1 ─────────── 2 ─────────── 3  A₂       u(x) = Σ Nᵢ(x)·uᵢ
//!       └───────────────────────────┘
//!       → u₁          → u₂          → u₃        σ(x) = E·Σ Nᵢ′(x)·uᵢ
//! ```

use nalgebra::{DMatrix, DVector};

use super::Theory;
use super::{
    Axis, Element, ElementData, ElementLoad, ElementResults, ElementType, LineElement, Member,
};
use crate::basics::Dof;
use crate::diagnostic::Cause;

/// Of degree 1 to 4.
pub(super) const TYPES: [&ElementType; 4] =
    [&kind("bar2", 2), &kind("bar3", 3), &kind("bar4", 4), &kind("bar5", 5)];

const fn kind(name: &'static str, node_count: usize) -> ElementType {
    ElementType {
        node_count,
        title: Some("type.bar"),
        listed_properties: &["length", "E", "A"],
        ..ElementType::new(name, Theory::Bar, &[Dof::Ux], |data| {
            build(data, LineElement::polynomial)
        })
    }
}

/// The bar whose shape functions have this degree, or the nearest that there is.
pub fn of_degree(degree: usize) -> &'static ElementType {
    TYPES[degree.clamp(1, TYPES.len()) - 1]
}

/// The bar whose nodal displacements are exact.
pub fn exact() -> &'static ElementType {
    &super::exact_bar::TYPE
}

/// Of an element's largest nodal force: less than this on an inner node is round-off.
const NO_JUMP: f64 = 1e-8;

struct Bar {
    line_element: LineElement,
    modulus: f64,
    areas: [f64; 2],
    density: Option<f64>,
    expansion: Result<f64, Cause>,
}

pub(super) fn build(
    data: &ElementData,
    with_shapes: fn(&ElementData, [f64; 2]) -> Result<LineElement, Cause>,
) -> Result<Box<dyn Element>, Cause> {
    let section = data.section;
    let (modulus, areas) = (section.positive("E")?, section.along("A", data.span)?);
    Ok(Box::new(Bar {
        line_element: with_shapes(data, areas.map(|area| modulus * area))?,
        modulus,
        areas,
        density: section.not_negative("rho")?,
        expansion: section.required("alpha"),
    }))
}

impl Bar {
    /// −E·(α_T·ΔT + Δℓ/ℓ).
    fn initial_stress(&self, loads: &[ElementLoad]) -> f64 {
        let expansion = self.expansion.as_ref().unwrap_or(&0.0);
        let misfit = ElementLoad::misfit(loads) / self.line_element.axis.length;
        -self.modulus * expansion * ElementLoad::temperatures(loads).0 - self.modulus * misfit
    }

    /// k times the free expansion, which the shape functions would have to undo.
    fn straining_forces(&self, strain: f64) -> DVector<f64> {
        let free_expansion = DVector::from_column_slice(&self.line_element.stations) * strain;
        self.line_element.stiffness() * free_expansion * self.line_element.axis.cos
    }

    /// E·B, for displacements in global axes.
    fn stress_row(&self, x: f64) -> DVector<f64> {
        self.line_element.slopes(x) * self.modulus * self.line_element.axis.cos
    }
}

impl Element for Bar {
    fn local_stiffness(&self) -> DMatrix<f64> {
        self.line_element.stiffness()
    }

    /// The identity, or its negative for a bar that runs to the left.
    fn transformation(&self) -> DMatrix<f64> {
        let size = self.line_element.stations.len();
        DMatrix::identity(size, size) * self.line_element.axis.cos
    }

    /// T only changes signs, and twice.
    fn stiffness(&self) -> DMatrix<f64> {
        self.line_element.stiffness()
    }

    fn thermal_forces(&self, rise: f64) -> Result<DVector<f64>, Cause> {
        Ok(self.straining_forces(self.expansion.clone()? * rise))
    }

    fn misfit_forces(&self, excess: f64) -> Result<DVector<f64>, Cause> {
        Ok(self.straining_forces(excess / self.line_element.axis.length))
    }

    /// The stress at each node.
    fn section_force_matrix(&self) -> DMatrix<f64> {
        let rows: Vec<_> = self.line_element.stations.iter().map(|&x| self.stress_row(x)).collect();
        DMatrix::from_fn(rows.len(), rows.len(), |i, j| rows[i][j])
    }

    fn fixed_end_forces(&self, loads: &[ElementLoad]) -> DVector<f64> {
        DVector::from_element(self.line_element.stations.len(), self.initial_stress(loads))
    }

    fn section_force_names(&self) -> &'static [&'static str] {
        &["stress"]
    }

    fn results(&self, u: &DVector<f64>, loads: &[ElementLoad]) -> ElementResults {
        let forces = self.end_forces(u, loads);
        let stress = self.section_forces(u, loads);
        let (axis, last) = (&self.line_element.axis, forces.len() - 1);
        // A load or a support on an inner node makes N jump there, as a single load would.
        let inner = (1..last).filter(|&node| forces[node].abs() > NO_JUMP * forces.amax());
        let jumps = inner.map(|node| ElementLoad::Point {
            dof: Dof::Ux,
            distance: self.line_element.stations[node],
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

    fn properties(&self) -> Vec<(&'static str, f64)> {
        let length = self.line_element.axis.length;
        vec![
            ("E", self.modulus),
            ("A", self.areas[0]),
            ("endArea", self.areas[1]),
            ("taper", self.line_element.taper()),
            ("length", length),
            ("stiffness", self.line_element.rigidity[0] / length),
        ]
    }
}

impl Member for Bar {
    fn line(&self) -> &Axis {
        &self.line_element.axis
    }

    fn shape(&self, distance: f64, dof: Dof) -> Option<DVector<f64>> {
        (dof == Dof::Ux).then(|| self.line_element.shapes(distance))
    }

    fn integration_parts(&self, from: f64, to: f64) -> Vec<([f64; 2], usize)> {
        self.line_element.integration_parts(from, to)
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
        let initial = self.initial_stress(loads);
        Some(("sxx", places.iter().map(|&x| self.stress_row(x).dot(u) + initial).collect()))
    }

    fn line_element(&self) -> Option<&LineElement> {
        Some(&self.line_element)
    }
}
