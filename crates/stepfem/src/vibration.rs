//! Free vibration: (K − ω²M)·φ = 0.

use std::f64::consts::TAU;

use indexmap::IndexMap;
use serde::Serialize;

use crate::analysis::Analysis;
use crate::diagnosis::mechanism::HOPELESS_CONDITION;
use crate::diagnosis::{Cause, Diagnostic};
use crate::dof::Dof;
use crate::element::MassOptions;
use crate::mesh::Mesh;
use crate::model::Model;
use crate::results::{self, Components};
use crate::system::assembly::assemble;
use crate::system::eigen;
use crate::system::factor::Factor;
use crate::system::sparse::SymmetricMatrix;

const MOST_MODES: usize = 500;
/// Modes times DOFs.
const MOST_NUMBERS: usize = 20_000_000;

/// Natural frequencies and modes. Serialised, this is the output of `stepfem modes --json`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Modes {
    /// Of the output format.
    pub version: u32,
    /// Ascending, in cycles per unit of time.
    pub frequencies: Vec<f64>,
    /// For each frequency, the displacements by node id. They are scaled to φᵀMφ = 1.
    pub shapes: Vec<IndexMap<String, Components>>,
    /// What looks like a mistake but could be solved.
    pub warnings: Vec<Diagnostic>,
}

pub struct Vibration {
    pub analysis: Analysis,
    /// M, in global axes and before the supports.
    pub mass: SymmetricMatrix,
    pub frequencies: Vec<f64>,
    /// In global axes.
    pub shapes: Vec<Vec<f64>>,
    doubt: f64,
}

impl Vibration {
    pub fn new(model: &Model, count: usize, options: MassOptions) -> Result<Self, Diagnostic> {
        // Condensing a hinge out is exact for loads, but not for inertia.
        let analysis = Analysis::of(model, Mesh::with_hinge_dofs(model)?)?;
        if analysis.condition >= HOPELESS_CONDITION {
            return Err(Cause::NoDigitsLeft.into());
        }
        let (mesh, reduction) = (&analysis.mesh, &analysis.reduction);
        let size = mesh.numbering.count();
        let limit = MOST_MODES.min(MOST_NUMBERS / size);
        if count.min(reduction.free.len()) > limit {
            return Err(Cause::TooManyModes { limit }.into());
        }

        let (mut incidences, mut matrices) = (Vec::new(), Vec::new());
        for element in &mesh.elements {
            let mass = element.mass(options).map_err(|cause| cause.at_element(&element.id))?;
            incidences.extend(mass.is_some().then_some(&element.dofs[..]));
            matrices.extend(mass);
        }
        let mass = assemble(size, incidences.into_iter(), matrices.into_iter());
        let reduced_mass = reduction.turn_matrix(&mass).select(&reduction.free);
        if !reduced_mass.diagonal().iter().any(|&mass| mass > 0.0) {
            return Err(Cause::NothingVibrates.into());
        }

        let factorise =
            |matrix: &SymmetricMatrix| Factor::new(matrix, mesh, &reduction.free).ok()?;
        let found = eigen::lowest(&analysis.reduced, &reduced_mass, count, factorise);
        let found = found.ok_or(Cause::OutOfRange)?;
        let shape = |free_values: &[f64]| {
            upright(
                mesh,
                reduction.to_global_axes(&reduction.complete(vec![0.0; size], free_values)),
            )
        };
        Ok(Self {
            frequencies: found.pairs.iter().map(|pair| pair.0.sqrt() / TAU).collect(),
            shapes: found.pairs.iter().map(|pair| shape(&pair.1)).collect(),
            doubt: found.doubt,
            mass,
            analysis,
        })
    }

    pub fn modes(&self) -> Modes {
        let analysis = &self.analysis;
        let dofs = analysis.reported_dofs();
        let by_node = |shape: &Vec<f64>| results::by_node(&analysis.mesh, &dofs, Dof::name, shape);
        Modes {
            version: 1,
            frequencies: self.frequencies.clone(),
            shapes: self.shapes.iter().map(by_node).collect(),
            warnings: results::warnings(
                analysis,
                self.doubt.max(analysis.condition * f64::EPSILON),
            ),
        }
    }
}

/// A mode has no sign of its own. Its first large shift is made positive, so that it keeps one.
fn upright(mesh: &Mesh, shape: Vec<f64>) -> Vec<f64> {
    let half = mesh.extent(&shape) / 2.0;
    let mut lengths = shape.iter().enumerate().map(|(dof, value)| value * mesh.lever(dof));
    let sign = lengths.find(|length| length.abs() > half).map_or(1.0, f64::signum);
    shape.iter().map(|value| sign * value).collect()
}
