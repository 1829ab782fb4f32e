//! What free vibration reports.

use indexmap::IndexMap;
use serde::Serialize;

use super::{by_node, warnings};
use crate::analysis::vibration::Vibration;
use crate::basics::{Components, Dof};
use crate::diagnostic::{Cause, Diagnostic};

/// Natural frequencies and modes. Serialised, this is the output of `stepfem modes --json`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Modes {
    /// Of the output format.
    pub version: u32,
    /// Ascending, in cycles per unit of time. Those of rigid-body modes are 0.
    pub frequencies: Vec<f64>,
    /// For each frequency, the displacements by node id. They are scaled to φᵀMφ = 1.
    pub shapes: Vec<IndexMap<String, Components>>,
    /// What looks like a mistake but could be solved.
    pub warnings: Vec<Diagnostic>,
}

impl Modes {
    pub(crate) fn new(vibration: Vibration) -> Self {
        let Vibration { analysis, frequencies, shapes, doubt, lacks_rotary_inertia, .. } =
            vibration;
        let (mesh, dofs) = (&analysis.system.mesh, analysis.system.reported_dofs());
        let mut warnings = warnings(&analysis, doubt.max(analysis.condition * f64::EPSILON));
        warnings.extend(lacks_rotary_inertia.then(|| Cause::NoRotaryInertia.into()));
        let shapes = shapes.iter().map(|shape| by_node(mesh, &dofs, Dof::name, shape)).collect();
        Self { version: 1, frequencies, shapes, warnings }
    }
}
