//! Free vibration: (K − ω²M)·φ = 0.

use std::f64::consts::TAU;

use nalgebra::{DMatrix, DVector};

use super::Analysis;
use crate::basics::Dof;
use crate::diagnostic::{Cause, Diagnostic};
use crate::element::MassOptions;
use crate::linalg::{SymmetricMatrix, add_scaled, difference, eigen, pick};
use crate::mesh::Mesh;
use crate::model::Model;
use crate::stability::{self, HOPELESS_CONDITION};
use crate::system::Discretisation;
use crate::system::assembly::assemble;
use crate::system::constraints::Constraints;

const MOST_MODES: usize = 500;
/// Modes times DOFs.
const MOST_NUMBERS: usize = 20_000_000;

pub struct Vibration {
    pub analysis: Analysis,
    /// M, in global axes and before the supports.
    pub mass: SymmetricMatrix,
    pub frequencies: Vec<f64>,
    /// In global axes.
    pub shapes: Vec<Vec<f64>>,
    /// A bound on the eigenvalues' relative error, if the iteration had to stop early.
    pub doubt: f64,
    /// Whether rotary inertia was asked of elements that all have none.
    pub lacks_rotary_inertia: bool,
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
        let mut system = Discretisation::new(model, Mesh::with_inner_dofs(model)?)?;
        if may_move {
            stability::anchor(&mut system)?;
        }
        let analysis = Analysis::factorise(system)?;
        if analysis.condition >= HOPELESS_CONDITION {
            return Err(Cause::NoDigitsLeft.into());
        }
        let (system, mesh) = (&analysis.system, &analysis.system.mesh);
        // Anchors hold the structure only while K is solved. Its mass moves at them too.
        let (size, unanchored) = (mesh.numbering.count(), system.constraints.without_anchors());
        let limit = MOST_MODES.min(MOST_NUMBERS / size);
        if count.min(unanchored.free.len()) > limit {
            return Err(Cause::TooManyModes { limit }.into());
        }

        let (mass, bends) = mass_matrix(system, options)?;
        let reduced_mass = unanchored.reduce_matrix(&mass);
        let rigid = rigid_modes(&analysis, &unanchored, &reduced_mass);
        let problem = eigen::Problem {
            stiffness: &system.reduced_stiffness(),
            mass: &reduced_mass,
            weights: &unanchored.reduce_weights(&mesh.nodal_sums(&mass.diagonal())),
            rigid: &rigid,
        };
        let (elastic, factorise) =
            (count.saturating_sub(rigid.ncols()), |own| system.factorise(own).ok()?);
        let found = eigen::lowest(&problem, elastic, &analysis.factor, factorise)
            .ok_or(Cause::OutOfRange)?;
        if found.pairs.is_empty() && rigid.is_empty() && count > 0 {
            return Err(Cause::NothingVibrates.into());
        }

        let still = rigid.column_iter().take(count).map(|mode| (0.0, mode.as_slice().to_vec()));
        let pairs: Vec<_> = still.chain(found.pairs).collect();
        let shape = |q: &[f64]| upright(mesh, unanchored.expand(q, &vec![0.0; size]));
        Ok(Self {
            frequencies: pairs.iter().map(|pair| pair.0.sqrt() / TAU).collect(),
            shapes: pairs.iter().map(|pair| shape(&pair.1)).collect(),
            doubt: found.doubt,
            lacks_rotary_inertia: options.rotary_inertia && !bends && system.masses.is_empty(),
            mass,
            analysis,
        })
    }
}

/// M, and whether any element with mass has rotations.
fn mass_matrix(
    system: &Discretisation,
    options: MassOptions,
) -> Result<(SymmetricMatrix, bool), Diagnostic> {
    let (mut parts, mut bends) = (Vec::new(), false);
    for element in &system.mesh.elements {
        let mass = element.mass(options).map_err(|cause| cause.at_element(&element.id))?;
        bends |= mass.is_some() && element.kind.dofs.iter().any(|dof| dof.is_rotation());
        parts.extend(mass.map(|mass| (&element.dofs[..], mass)));
    }
    let of_nodes = system.masses.iter().flat_map(|own| own.entries(&system.mesh));
    let mass = assemble(system.stiffness.pattern(), parts).plus(of_nodes);
    if !mass.is_finite() {
        return Err(Cause::OutOfRange.into());
    }
    // Inertia is a load like any other, and an idle DOF can take none.
    for own in &system.masses {
        if own
            .entries(&system.mesh)
            .any(|(dof, _, inertia)| inertia > 0.0 && system.constraints.has_idle_part(dof))
        {
            return Err(Cause::MassOnRelease.at_node(&system.mesh.nodes[own.node].id));
        }
    }
    Ok((mass, bends))
}

/// The motions that strain nothing and have mass, as M-orthonormal vectors q of the `unanchored`
/// structure. Translations come first, so the rotations after them are about the centre of mass.
fn rigid_modes(
    analysis: &Analysis,
    unanchored: &Constraints,
    mass: &SymmetricMatrix,
) -> DMatrix<f64> {
    let Discretisation { mesh, constraints, stiffness, .. } = &analysis.system;
    let (dofs, moving) = (&mesh.numbering.dofs, &unanchored.free);
    let zeros = vec![0.0; dofs.len()];
    // With the anchors moved, the rest follows without force: K_ff·q_f = −K_fa·q_a.
    let following = |at_anchors: &[f64]| {
        let mut q = [&zeros[..constraints.free.len()], at_anchors].concat();
        let forces = constraints.reduce(&stiffness.times(&unanchored.expand(&q, &zeros)));
        add_scaled(&mut q, &analysis.factor.substitute(&forces), -1.0);
        q
    };
    let translations = [Dof::Ux, Dof::Uy, Dof::Uz].into_iter().filter_map(|axis| {
        let moved: Vec<f64> = dofs.iter().map(|&(_, dof)| f64::from(dof == axis)).collect();
        let at_anchors = pick(&constraints.to_local_axes(&moved), &constraints.anchors);
        let q = at_anchors.iter().any(|&value| value != 0.0).then(|| following(&at_anchors))?;
        let misfit = difference(&unanchored.expand(&q, &zeros), &moved)
            [..mesh.numbering.nodal_count()]
            .to_vec();
        (mesh.extent(&misfit) < 1e-3).then_some(q)
    });
    let anchors = 0..constraints.anchors.len();
    let unit = |anchor| anchors.clone().map(|own| f64::from(own == anchor)).collect::<Vec<_>>();
    let of_anchors = anchors.clone().map(|anchor| following(&unit(anchor)));
    let motions: Vec<DVector<f64>> =
        translations.chain(of_anchors).map(DVector::from_vec).collect();
    let block = DMatrix::from_fn(moving.len(), motions.len(), |i, j| motions[j][i]);

    let of_translations =
        moving.iter().zip(mass.diagonal()).filter(|(dof, _)| dofs[**dof].1.is_translation());
    let heaviest = of_translations.fold(0.0, |most: f64, (_, own)| most.max(own));
    // Rounded coordinates put the nodes of a skew beam beside its axis, and so give its spin a little mass.
    let rounding = if mesh.has_surfaces() { 0.0 } else { mesh.tolerances.typed / mesh.size };
    let negligible = heaviest * (rounding.powi(2) / eigen::NO_MASS).max(1.0);
    let weights: Vec<f64> =
        moving.iter().map(|&dof| negligible * mesh.length_scale(dof).powi(2)).collect();
    eigen::orthonormal(block, mass, &weights).0
}

/// A mode has no sign of its own. Its first large translation is made positive, so that it keeps one.
fn upright(mesh: &Mesh, shape: Vec<f64>) -> Vec<f64> {
    let half = mesh.extent(&shape) / 2.0;
    let mut lengths = shape.iter().enumerate().map(|(dof, value)| value * mesh.length_scale(dof));
    let sign = lengths.find(|length| length.abs() > half).map_or(1.0, f64::signum);
    shape.iter().map(|value| sign * value).collect()
}
