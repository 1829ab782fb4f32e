//! A solved model with surfaces, prepared for drawing and for questions about any place in it.

#![allow(missing_docs)]

mod marks;
mod picture;
mod trajectories;

use indexmap::IndexMap;
use nalgebra::DMatrix;
use serde::Serialize;

use crate::analysis::{Analysis, Phase};
use crate::diagnosis::{Cause, Diagnostic};
use crate::element::between;
use crate::mesh::{Mesh, node_estimate};
use crate::model::{Model, Point, Units};
use crate::results::cuts::Cut;
use crate::results::stresses::{Averaged, Stressed};
use crate::results::{self, Balance, CaseResults, Components, Parts, probes};
use crate::system::loads::{Loaded, find_case, load_cases};

use marks::{Bearing, LoadMark, MemberLine};
pub use picture::Picture;

/// Beyond this, a browser runs out of memory.
const NODE_LIMIT: usize = 300_000;

pub struct Field {
    mesh: Mesh,
    u: Vec<f64>,
    inside: Loaded,
    averaged: Averaged,
    /// The estimated error of each element. A restored field has none.
    errors: Vec<f64>,
}

/// What is known of a solved model without asking for a place.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct FieldSummary {
    pub case: String,
    pub cases: Vec<String>,
    pub units: Units,
    pub elements: usize,
    pub unknowns: usize,
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, Record<string, number>>"))]
    pub probes: IndexMap<String, Components>,
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, Record<string, number>>"))]
    pub cuts: IndexMap<String, Components>,
    /// The relative error in the energy norm that the jumps of the stresses suggest.
    pub estimate: f64,
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, Balance>"))]
    pub equilibrium: IndexMap<&'static str, Balance>,
    pub force_scale: f64,
    pub moves_far: bool,
    /// The model's supports, and then its springs.
    pub bearings: Vec<Bearing>,
    pub loads: Vec<LoadMark>,
    pub members: Vec<MemberLine>,
    #[serde(skip)]
    pub warnings: Vec<Diagnostic>,
}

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
    pub normal: Vec<f64>,
    pub shear: Vec<f64>,
}

/// About how many nodes a model has, without meshing it.
pub fn rough_size(model: &Model) -> usize {
    node_estimate(model).saturating_add(model.nodes.len())
}

impl Field {
    /// For the named load case, or else the first.
    pub fn solve(
        model: &Model,
        case: Option<&str>,
        announce: &dyn Fn(Phase),
    ) -> Result<(Self, FieldSummary), Diagnostic> {
        if rough_size(model) > NODE_LIMIT {
            return Err(Cause::TooManyNodes { limit: NODE_LIMIT }.into());
        }
        announce(Phase::Meshing);
        let analysis = Analysis::watched(model, Mesh::new(model)?, announce)?;
        let index = case.map_or(Ok(0), |name| {
            find_case(&analysis.cases, name, "The call").map(|found| found.0)
        })?;
        let case = &analysis.cases[index];
        let solution = analysis.solve(case);

        announce(Phase::Evaluating);
        let results = CaseResults::with_parts(&analysis, case, &solution, Parts::default())?;
        let stressed = solution.stressed(&analysis.mesh);
        let averaged = stressed.averaged();
        let estimate = stressed.estimate(&averaged, results.force_scale);
        let summary = FieldSummary {
            case: analysis.cases.keys()[index].clone(),
            cases: analysis.cases.keys().cloned().collect(),
            units: model.units.clone(),
            elements: analysis.mesh.elements.len(),
            unknowns: analysis.reduction.free.len(),
            estimate: estimate.error,
            force_scale: results.force_scale,
            moves_far: results.moves_far,
            bearings: marks::bearings(model, &analysis, &solution),
            loads: marks::loads(model, &analysis.mesh, case),
            members: marks::members(&analysis.mesh, &solution),
            warnings: results::warnings(&analysis, results.error()),
            probes: results.probes,
            cuts: results.cuts,
            equilibrium: results.equilibrium,
        };
        let (inside, u) = (case.inside.clone(), solution.u_global);
        Ok((
            Self { mesh: analysis.mesh, u, inside, averaged, errors: estimate.by_element },
            summary,
        ))
    }

    /// All that takes long to compute, as numbers that can pass from one thread to another.
    pub fn state(&self) -> Vec<f64> {
        self.u.iter().chain(self.averaged.0.iter().flatten()).copied().collect()
    }

    /// None unless the state comes from the same model.
    pub fn restored(model: &Model, case: &str, mut state: &[f64]) -> Option<Self> {
        let mesh = Mesh::new(model).ok()?;
        let inside = load_cases(model, &mesh).ok()?.swap_remove(case)?.inside;
        let u = state.split_off(..mesh.numbering.count())?.to_vec();
        let mut averaged = Vec::new();
        for element in &mesh.elements {
            let rows = element.surface().map_or(0, |surface| surface.stress_names().len());
            let values = state.split_off(..rows * element.nodes.len())?;
            averaged.push(DMatrix::from_column_slice(rows, element.nodes.len(), values));
        }
        Some(Self { mesh, u, inside, averaged: Averaged(averaged), errors: Vec::new() })
    }

    fn stressed(&self) -> Stressed<'_> {
        Stressed { mesh: &self.mesh, u: &self.u, deformed: None, inside: &self.inside }
    }

    /// The displacements and stresses at a point. Empty outside the surfaces.
    pub fn at(&self, [x, y]: [f64; 2], is_smooth: bool) -> Components {
        probes::in_surfaces(
            self.stressed(),
            is_smooth.then_some(&self.averaged),
            &Point::new(x, y, 0.0),
        )
    }

    /// On an edge between two elements, the course is the mean of theirs.
    pub fn cut(&self, ends: [[f64; 2]; 2], is_smooth: bool) -> CutCourse {
        let line = ends.map(|[x, y]| Point::new(x, y, 0.0));
        let cut = Cut::new(self.stressed(), is_smooth.then_some(&self.averaged), line);
        let steps = if cut.crossings.len() > 60 { 1 } else { 6 };
        let pieces = cut.crossings.chunk_by(|a, b| a.range == b.range).map(|sides| {
            let mut piece = CutPiece::default();
            for along in
                (0..=steps).map(|i| between(sides[0].range, f64::from(i) / f64::from(steps)))
            {
                let values: Vec<_> =
                    sides.iter().filter_map(|side| cut.tractions(side, along)).collect();
                let mean = |part: usize| {
                    values.iter().map(|own| own[part]).sum::<f64>() / values.len() as f64
                };
                if !values.is_empty() {
                    piece.along.push(along);
                    piece.normal.push(mean(0));
                    piece.shear.push(mean(1));
                }
            }
            piece
        });
        CutCourse { pieces: pieces.collect(), integrals: cut.integrals() }
    }
}
