//! Vibration step by step, and a cantilever's frequencies against the exact ones.

use std::f64::consts::{PI, TAU};

use serde::Serialize;

use super::scope::Scope;
use crate::analysis::vibration::Vibration;
use crate::basics::{Dof, RoundOff, largest};
use crate::diagnostic::{Cause, Diagnostic};
use crate::element::{MassOptions, Theory};
use crate::mesh::Mesh;
use crate::model::{Model, Place, Spacing};
use crate::system::assembly::expand;
use crate::walkthrough::{Shifts, bent_shape, clean_square, rows};

type Matrix = Vec<Vec<f64>>;

/// The most DOFs for which M is written out.
const DOF_LIMIT: usize = 200;

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct ModeStudy {
    pub elements: Vec<ElementMass>,
    pub mass: Matrix,
    pub modes: Vec<Mode>,
}

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct ElementMass {
    pub matrix: Matrix,
    /// ρAℓ.
    pub total: f64,
    /// The entries of M at its DOFs, once it and all before it have been added.
    pub running_sums: Matrix,
}

/// Scaled so that the largest shift of any point is 1.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Mode {
    pub frequency: f64,
    pub circular: f64,
    pub period: f64,
    pub displacements: Vec<f64>,
    pub members: Vec<Shifts>,
}

/// For a model whose elements are all members with mass.
pub fn mode_study(
    model: &Model,
    count: usize,
    options: MassOptions,
) -> Result<ModeStudy, Diagnostic> {
    let vibration = Vibration::new(model, count, options)?;
    let mesh = &vibration.analysis.system.mesh;
    let dofs = mesh.numbering.count();
    if dofs > DOF_LIMIT {
        return Err(Cause::WalkthroughTooLarge { dofs, limit: DOF_LIMIT }.into());
    }
    let mut sums = vec![vec![0.0; dofs]; dofs];
    let mut elements = Vec::new();
    for element in &mesh.elements {
        let (Some(member), Some(mass)) = (element.mechanics.member(), element.mass(options)?)
        else {
            return Err(Cause::NothingVibrates.into());
        };
        let [start, end] = member.mass_per_length()?.unwrap_or_default();
        let mut matrix = rows(&mass);
        clean_square(&mut matrix);
        expand(&element.dofs, mass).for_each(|(i, j, value)| sums[i][j] += value);
        let sum =
            |i: usize, j: usize| RoundOff::cleaned_entry(sums[i][j], [sums[i][i], sums[j][j]]);
        let own = |&i: &usize| element.dofs.iter().map(|&j| sum(i, j)).collect();
        elements.push(ElementMass {
            matrix,
            total: (start + end) / 2.0 * member.line().length,
            running_sums: element.dofs.iter().map(own).collect(),
        });
    }
    let modes = vibration.frequencies.iter().zip(&vibration.shapes);
    let mut mass = vibration.mass.to_rows();
    clean_square(&mut mass);
    Ok(ModeStudy {
        elements,
        mass,
        modes: modes.map(|(&frequency, shape)| mode(mesh, frequency, shape)).collect(),
    })
}

fn mode(mesh: &Mesh, frequency: f64, shape: &[f64]) -> Mode {
    let members = |u: &[f64]| -> Vec<Shifts> {
        let elements = mesh.elements.iter();
        elements.filter_map(|e| Some(bent_shape(e.mechanics.member()?, &e.gather(u)))).collect()
    };
    let size = largest(members(shape).iter().flat_map(|shifts| shifts.0.as_flattened()));
    let displacements: Vec<f64> = shape.iter().map(|value| value / size).collect();
    Mode {
        frequency,
        circular: TAU * frequency,
        period: frequency.recip(),
        members: members(&displacements),
        displacements,
    }
}

/// Lists run over the modes.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct FrequencySeries {
    /// βℓ.
    pub roots: Vec<f64>,
    pub exact: Vec<f64>,
    pub meshes: Vec<MeshFrequencies>,
}

/// A coarse mesh has fewer modes.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct MeshFrequencies {
    pub elements: usize,
    pub frequencies: Vec<f64>,
    /// Relative and signed.
    pub errors: Vec<f64>,
}

/// For a cantilever that is one region of beams, with each of the numbers of elements.
pub fn cantilever_series(
    model: &Model,
    element_counts: &[usize],
    mode_count: usize,
    options: MassOptions,
) -> Result<FrequencySeries, Diagnostic> {
    if !is_cantilever(model) || options.rotary_inertia {
        return Err(Cause::NoExactSolution.into());
    }
    let region = &model.regions[0];
    let section = model.sections.get(&region.section).ok_or(Cause::NoExactSolution)?;
    let [e, i, rho, a] = ["E", "I", "rho", "A"].map(|key| section.positive(key));
    let length = (region.layout.corners()[1] - region.layout.corners()[0]).norm();
    let scale = (e? * i? / (rho? * a?)).sqrt() / (TAU * length * length);
    let roots: Vec<f64> = (0..mode_count).map(cantilever_root).collect();
    let exact: Vec<f64> = roots.iter().map(|root| root * root * scale).collect();

    let mut model = model.clone();
    let mut meshes = Vec::new();
    for &count in element_counts {
        model.regions[0].layout.spacings().fill(Spacing::Graded { count, ratio: 1.0 });
        let frequencies = Vibration::new(&model, mode_count, options)?.frequencies;
        let errors = frequencies.iter().zip(&exact).map(|(own, exact)| own / exact - 1.0).collect();
        meshes.push(MeshFrequencies { elements: count, frequencies, errors });
    }
    Ok(FrequencySeries { roots, exact, meshes })
}

/// An Euler-Bernoulli beam whose only support clamps one end.
fn is_cantilever(model: &Model) -> bool {
    const BEAMS: Scope = Scope {
        theories: &[Theory::Beam],
        section: "E I A rho  k nu t tension GJ alpha h drilling plane integration",
        supports: "node at ux uy rz",
        springs: "",
        loads: "node at on element distance from to fy mz qy gravity axes case",
    };
    let is_prismatic =
        || model.sections.values().all(|own| !own.tapers_in("I") && !own.tapers_in("A"));
    let ([support], true) = (&model.supports[..], BEAMS.covers(model) && is_prismatic()) else {
        return false;
    };
    // Of the generated nodes, only the first keeps its id in every mesh.
    let is_at_end = match &support.place {
        Place::Node(id) => model.nodes.is_empty() && id.as_str() == "1",
        Place::At(point) => model.regions[0].layout.corners().contains(point),
        Place::On(_) => false,
    };
    let holds = |dof| support.values.iter().any(|value| value.0 == dof);
    is_at_end && holds(Dof::Uy) && holds(Dof::Rz)
}

/// A root of cos x · cosh x = −1, by Newton's method. They approach the odd multiples of π/2.
fn cantilever_root(index: usize) -> f64 {
    (0..8).fold((index as f64 + 0.5) * PI, |x, _| {
        x + (x.cos() + x.cosh().recip()) / (x.sin() + x.tanh() / x.cosh())
    })
}
