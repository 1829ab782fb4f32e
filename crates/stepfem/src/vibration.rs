//! Free vibration: (K − ω²M)·φ = 0.

use std::f64::consts::TAU;

use indexmap::IndexMap;
use nalgebra::{DMatrix, DVector};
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
use crate::system::sparse::{SymmetricMatrix, pick};

const MOST_MODES: usize = 500;
/// Modes times DOFs.
const MOST_NUMBERS: usize = 20_000_000;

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

pub struct Vibration {
    pub analysis: Analysis,
    /// M, in global axes and before the supports.
    pub mass: SymmetricMatrix,
    pub frequencies: Vec<f64>,
    /// In global axes.
    pub shapes: Vec<Vec<f64>>,
    doubt: f64,
    /// Whether rotary inertia was asked of elements that all have none.
    lacks_rotary_inertia: bool,
}

impl Vibration {
    pub fn new(model: &Model, count: usize, options: MassOptions) -> Result<Self, Diagnostic> {
        Self::solved(model, count, options, false)
    }

    /// The structure may lack supports.
    pub fn free(model: &Model, count: usize, options: MassOptions) -> Result<Self, Diagnostic> {
        Self::solved(model, count, options, true)
    }

    fn solved(
        model: &Model,
        count: usize,
        options: MassOptions,
        may_move: bool,
    ) -> Result<Self, Diagnostic> {
        let analysis = Analysis::new(model, Mesh::with_inner_rotations(model)?, may_move, &|_| {})?;
        if analysis.condition >= HOPELESS_CONDITION {
            return Err(Cause::NoDigitsLeft.into());
        }
        let (mesh, reduction) = (&analysis.mesh, &analysis.reduction);
        let size = mesh.numbering.count();
        let limit = MOST_MODES.min(MOST_NUMBERS / size);
        let moving = [&reduction.free[..], &reduction.anchors].concat();
        if count.min(moving.len()) > limit {
            return Err(Cause::TooManyModes { limit }.into());
        }

        let (mut incidences, mut matrices) = (Vec::new(), Vec::new());
        let mut bends = false;
        for element in &mesh.elements {
            let mass = element.mass(options).map_err(|cause| cause.at_element(&element.id))?;
            bends |= mass.is_some() && element.kind.dofs.iter().any(|dof| !dof.is_shift());
            incidences.extend(mass.is_some().then_some(&element.dofs[..]));
            matrices.extend(mass);
        }
        let mass = assemble(size, incidences.into_iter(), matrices.into_iter());
        if !mass.diagonal().iter().all(|mass| mass.is_finite()) {
            return Err(Cause::OutOfRange.into());
        }
        let reduced_mass = reduction.turn_matrix(&mass).select(&moving);
        let rigid = rigid_modes(&analysis, &moving, &reduced_mass);
        let problem = eigen::Problem {
            stiffness: &analysis.reduced,
            mass: &reduced_mass,
            weights: &pick(&node_masses(mesh, &mass), &moving),
            rigid: &rigid,
        };
        let factorise =
            |matrix: &SymmetricMatrix| Factor::new(matrix, mesh, &reduction.free).ok()?;
        let found = eigen::lowest(&problem, count.saturating_sub(rigid.ncols()), factorise);
        let found = found.ok_or(Cause::OutOfRange)?;
        if found.pairs.is_empty() && rigid.is_empty() && count > 0 {
            return Err(Cause::NothingVibrates.into());
        }

        let still = rigid.column_iter().take(count).map(|mode| (0.0, mode.as_slice().to_vec()));
        let pairs: Vec<_> = still.chain(found.pairs).collect();
        let shape = |values: &[f64]| {
            let mut all = vec![0.0; size];
            moving.iter().zip(values).for_each(|(&dof, &value)| all[dof] = value);
            upright(mesh, reduction.to_global_axes(&all))
        };
        Ok(Self {
            frequencies: pairs.iter().map(|pair| pair.0.sqrt() / TAU).collect(),
            shapes: pairs.iter().map(|pair| shape(&pair.1)).collect(),
            doubt: found.doubt,
            lacks_rotary_inertia: options.rotary_inertia && !bends,
            mass,
            analysis,
        })
    }

    pub fn modes(&self) -> Modes {
        let analysis = &self.analysis;
        let dofs = analysis.reported_dofs();
        let by_node = |shape: &Vec<f64>| results::by_node(&analysis.mesh, &dofs, Dof::name, shape);
        let mut warnings =
            results::warnings(analysis, self.doubt.max(analysis.condition * f64::EPSILON));
        warnings.extend(self.lacks_rotary_inertia.then(|| Cause::NoRotaryInertia.into()));
        Modes {
            version: 1,
            frequencies: self.frequencies.clone(),
            shapes: self.shapes.iter().map(by_node).collect(),
            warnings,
        }
    }
}

/// For each DOF, the sum of the diagonal of M over its node's DOFs of the same kind. Unlike a single
/// entry, this does not depend on how the model is turned.
fn node_masses(mesh: &Mesh, mass: &SymmetricMatrix) -> Vec<f64> {
    let slots = || mesh.numbering.dofs.iter().map(|(node, dof)| 3 * node + dof.order());
    let mut sums = vec![0.0; 3 * mesh.nodes.len()];
    slots().zip(mass.diagonal()).for_each(|(slot, own)| sums[slot] += own);
    slots().map(|slot| sums[slot]).collect()
}

/// The motions of the `moving` DOFs that strain nothing and have mass, M-orthonormal. Translations
/// come first, so the rotations after them are about the centre of mass.
fn rigid_modes(analysis: &Analysis, moving: &[usize], mass: &SymmetricMatrix) -> DMatrix<f64> {
    let (mesh, reduction) = (&analysis.mesh, &analysis.reduction);
    // With the anchors moved, the rest follows without force: K_ff·u_f = −K_fa·u_a.
    let following = |moved: &[f64]| {
        let mut u = vec![0.0; moved.len()];
        reduction.anchors.iter().for_each(|&anchor| u[anchor] = moved[anchor]);
        let forces = pick(&analysis.supported.times(&u), &reduction.free);
        let free_values: Vec<f64> = analysis.factor.solve(&forces).iter().map(|u| -u).collect();
        reduction.complete(u, &free_values)
    };
    let dofs = &mesh.numbering.dofs;
    let translations = [Dof::Ux, Dof::Uy, Dof::Uz].into_iter().filter_map(|axis| {
        let moved: Vec<f64> = dofs.iter().map(|&(_, dof)| f64::from(dof == axis)).collect();
        let moved = reduction.to_support_axes(&moved);
        let motion = (!reduction.anchors.is_empty()).then(|| following(&moved))?;
        let misfit: Vec<f64> = motion.iter().zip(moved).map(|(a, b)| a - b).collect();
        (mesh.extent(&motion) > 0.0 && mesh.extent(&misfit) < 1e-3).then_some(motion)
    });
    let of_anchors = reduction.anchors.iter().map(|&anchor| {
        following(&(0..dofs.len()).map(|dof| f64::from(dof == anchor)).collect::<Vec<_>>())
    });
    let motions: Vec<DVector<f64>> =
        translations.chain(of_anchors).map(|motion| pick(&motion, moving).into()).collect();
    let block = DMatrix::from_fn(moving.len(), motions.len(), |i, j| motions[j][i]);

    let of_shifts = moving.iter().zip(mass.diagonal()).filter(|(dof, _)| dofs[**dof].1.is_shift());
    let heaviest = of_shifts.fold(0.0, |most: f64, (_, own)| most.max(own));
    // Rounded coordinates put the nodes of a skew beam beside its axis, and so give its spin a little mass.
    let rounding = if mesh.has_surfaces() { 0.0 } else { mesh.tolerances.typed / mesh.size };
    let negligible = heaviest * (rounding.powi(2) / eigen::NO_MASS).max(1.0);
    let weights: Vec<f64> =
        moving.iter().map(|&dof| negligible * mesh.lever(dof).powi(2)).collect();
    eigen::orthonormal(block, mass, &weights).0
}

/// A mode has no sign of its own. Its first large shift is made positive, so that it keeps one.
fn upright(mesh: &Mesh, shape: Vec<f64>) -> Vec<f64> {
    let half = mesh.extent(&shape) / 2.0;
    let mut lengths = shape.iter().enumerate().map(|(dof, value)| value * mesh.lever(dof));
    let sign = lengths.find(|length| length.abs() > half).map_or(1.0, f64::signum);
    shape.iter().map(|value| sign * value).collect()
}
