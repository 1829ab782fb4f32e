//! What a solved model reports.

pub mod cuts;

pub mod envelope;
mod equilibrium;
mod modes;
mod piecewise;
pub mod probes;
mod round_off;
pub mod singular;

pub mod stresses;
pub mod totals;

use indexmap::IndexMap;
use serde::Serialize;

use self::stresses::StressField;
use crate::analysis::{Analysis, Solution};
use crate::basics::Dof;
use crate::basics::build::{READS_ANY_MODEL, READS_PLACES, READS_REGIONS};
use crate::basics::limits::LARGEST_RESULT;
use crate::basics::{Components, RoundOff};
use crate::diagnostic::{Cause, Diagnostic};
use crate::element::ElementResults;
use crate::element::REGISTERED;
use crate::mesh::Mesh;
use crate::mesh::checks::connectivity;
use crate::stability;
use crate::system::loads::LoadCase;

pub use envelope::{Bound, Envelope};
pub use equilibrium::Balance;
pub use modes::Modes;
pub use piecewise::BoundPiece;
pub use stresses::Estimate;
pub use totals::Totals;

/// With no more trustworthy digits than this, a result comes with a warning.
const FEW_DIGITS: f64 = 5.0;

/// Which of the parts that grow with the mesh are wanted. The others stay empty.
#[derive(Clone, Copy, Default)]
#[doc(hidden)]
pub struct Parts {
    pub displacements: bool,
    pub elements: bool,
    pub stresses: bool,
    pub estimate: bool,
}

impl Parts {
    pub(crate) const ALL: Self =
        Self { displacements: true, elements: true, stresses: true, estimate: true };
}

/// The results of all load cases. Serialised, this is the output of `stepfem solve --json`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Results {
    /// Of the output format.
    pub version: u32,
    /// The size of the system.
    pub dofs: DofCounts,
    /// The load cases and then the combinations, by name.
    pub cases: IndexMap<String, CaseResults>,
    /// By name.
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    pub envelopes: IndexMap<String, Envelope>,
    /// What looks like a mistake but could be solved.
    pub warnings: Vec<Diagnostic>,
}

/// The number of degrees of freedom.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct DofCounts {
    /// Before the supports.
    pub total: usize,
    /// Neither restrained by a support nor tied to others by a constraint.
    pub free: usize,
}

/// The results of one load case or combination, in global axes.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct CaseResults {
    /// By node id.
    pub displacements: IndexMap<String, Components>,
    /// The forces of supports and springs on the structure, by node id.
    pub reactions: IndexMap<String, Components>,
    /// The forces of the model's `constraints` on the structure, by node id.
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    pub constraint_forces: IndexMap<String, Components>,
    /// Where there are surfaces: the reactions, summed for each support and spring.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub totals: Option<Totals>,
    /// By element id.
    pub elements: IndexMap<String, ElementResults>,
    /// The stresses in surfaces, averaged at the nodes: by section, and then by node id.
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    pub stresses: IndexMap<String, IndexMap<String, Components>>,
    /// By the probe's name.
    pub probes: IndexMap<String, Components>,
    /// The probes whose stresses depend on the mesh, each with the cause.
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    pub singular: IndexMap<String, &'static str>,
    /// The internal forces in each cut, by its name.
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    pub cuts: IndexMap<String, Components>,
    /// Where there are surfaces.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub estimate: Option<Estimate>,
    /// The sums of loads and of reactions, by component, such as `fx` or `mz`.
    pub equilibrium: IndexMap<&'static str, Balance>,
    /// The largest force at work, with moments divided by the size of the model.
    #[serde(skip)]
    #[doc(hidden)]
    pub force_scale: f64,
    #[serde(skip)]
    #[doc(hidden)]
    pub round_off: RoundOff,
    /// Whether a node moves by more than a tenth of the model's size, which linear theory cannot mean.
    #[serde(skip)]
    #[doc(hidden)]
    pub moves_far: bool,
    #[serde(skip)]
    solver_error: f64,
}

impl Results {
    pub(crate) fn new(analysis: &Analysis, parts: Parts) -> Result<Self, Diagnostic> {
        let mut cases = IndexMap::new();
        for (name, case) in &analysis.system.cases {
            cases.insert(
                name.clone(),
                CaseResults::with_parts(analysis, case, &analysis.solve(case), parts)?,
            );
        }
        let mut envelopes = IndexMap::new();
        for (name, stated) in &analysis.system.stated.envelopes {
            envelopes.insert(name.clone(), Envelope::new(name, stated, &cases)?);
        }
        Ok(Self {
            envelopes,
            version: 1,
            dofs: DofCounts {
                total: analysis.system.mesh.numbering.count(),
                free: analysis.system.constraints.free.len(),
            },
            warnings: warnings(
                analysis,
                cases.values().map(CaseResults::error).fold(0.0, f64::max),
            ),
            cases,
        })
    }
}

/// The model's own warnings, and one more if a relative `error` leaves few digits.
pub fn warnings(analysis: &Analysis, error: f64) -> Vec<Diagnostic> {
    let digits = (-error.log10()).floor().max(0.0);
    let mut warnings = connectivity::warnings(&analysis.system.mesh);
    if READS_REGIONS {
        warnings.extend(stability::near_mechanism(&analysis.system, analysis.condition));
    }
    if READS_ANY_MODEL {
        warnings.extend_from_slice(&analysis.system.slips);
    }
    if digits <= FEW_DIGITS {
        warnings.push(Cause::IllConditioned { digits: digits as u32 }.into());
    }
    warnings
}

impl CaseResults {
    pub(crate) fn new(
        analysis: &Analysis,
        case: &LoadCase,
        solution: &Solution,
    ) -> Result<Self, Diagnostic> {
        Self::with_parts(analysis, case, solution, Parts::ALL)
    }

    pub(crate) fn with_parts(
        analysis: &Analysis,
        case: &LoadCase,
        solution: &Solution,
        parts: Parts,
    ) -> Result<Self, Diagnostic> {
        let mesh = &analysis.system.mesh;
        let stressed = StressField::new(mesh, solution);
        let averaged = (mesh.has_surfaces() && (parts.stresses || parts.estimate))
            .then(|| stressed.averaged());
        let averaged_for =
            |is_wanted: bool| averaged.as_ref().filter(|_| mesh.has_surfaces() && is_wanted);
        let reported =
            if parts.displacements { analysis.system.reported_dofs() } else { Vec::new() };
        let elements =
            mesh.elements.iter().enumerate().filter(|_| parts.elements).map(|(index, element)| {
                let (deformed, loads) = solution.straining(mesh, index);
                let mut results = element.mechanics.results(&deformed, loads);
                if solution.is_refined() {
                    let u = element.gather(&solution.u);
                    let whole = element.mechanics.results(&u, solution.inside(index));
                    results = results.with_deflection_of(whole);
                }
                (element.id.to_string(), results)
            });
        let of_equations = &solution.constraint_forces.of_equations;
        let forces = [
            &case.nodal,
            &case.equivalent,
            &solution.reduced_loads,
            &solution.reactions,
            of_equations,
        ];
        let force_scale = solution.force_scale;
        let is_tame = |value: &f64| value.abs() <= LARGEST_RESULT;
        if !forces.into_iter().flatten().chain(&solution.u).all(is_tame) {
            return Err(Cause::OutOfRange.into());
        }
        if solution.error == f64::INFINITY {
            return Err(Cause::NoDigitsLeft.into());
        }
        let results = Self {
            displacements: by_node(mesh, &reported, Dof::name, &solution.u),
            reactions: by_node(
                mesh,
                &reacting_dofs(analysis),
                Dof::force_name,
                &mesh.forces_on_nodes(&solution.reactions),
            ),
            constraint_forces: by_node(
                mesh,
                &analysis.system.constraints.tied_dofs(),
                Dof::force_name,
                of_equations,
            ),
            elements: elements.collect(),
            probes: if READS_PLACES {
                probes::read_all(analysis, solution)?
            } else {
                IndexMap::new()
            },
            stresses: averaged_for(parts.stresses)
                .map(|all| all.by_section(mesh))
                .unwrap_or_default(),
            cuts: if REGISTERED.has_surfaces {
                cuts::read_all(analysis, solution)?
            } else {
                IndexMap::new()
            },
            totals: mesh.has_surfaces().then(|| Totals::new(analysis, solution)),
            singular: if mesh.has_surfaces() {
                singular::of_probes(analysis, case, solution)
            } else {
                IndexMap::new()
            },
            estimate: averaged_for(parts.estimate).map(|all| stressed.estimate(all, force_scale)),
            equilibrium: equilibrium::check(analysis, case, solution, force_scale),
            force_scale,
            round_off: round_off::of(analysis, solution),
            solver_error: solution.error,
            moves_far: mesh
                .numbering
                .dofs
                .iter()
                .zip(&solution.u)
                .any(|((_, dof), u)| dof.is_translation() && u.abs() > 0.1 * mesh.size),
        };
        if !results.is_finite() {
            return Err(Cause::OutOfRange.into());
        }
        Ok(results)
    }

    fn is_finite(&self) -> bool {
        let nodal = self.displacements.values().chain(self.reactions.values());
        let named = nodal.chain(self.probes.values()).chain(self.cuts.values());
        let values = named
            .chain(self.stresses.values().flat_map(IndexMap::values))
            .flat_map(IndexMap::values)
            .chain(self.estimate.iter().map(|estimate| &estimate.error));
        let sums = self.equilibrium.values().flat_map(|sums| [&sums.loads, &sums.reactions]);
        values.chain(sums).all(|value| value.is_finite())
            && self.elements.values().all(ElementResults::is_finite)
    }

    /// Relative: the solver's own estimate, or what the check of equilibrium leaves over.
    pub(crate) fn error(&self) -> f64 {
        self.equilibrium.values().map(Balance::error).fold(self.solver_error, f64::max)
    }
}

/// Some entries of a system vector, by node id and by the `name` of their DOF.
pub fn by_node(
    mesh: &Mesh,
    dofs: &[usize],
    name: fn(Dof) -> &'static str,
    values: &[f64],
) -> IndexMap<String, Components> {
    let mut nodes: IndexMap<String, Components> = IndexMap::new();
    for &number in dofs {
        let (node, dof) = mesh.numbering.dofs[number];
        let components = nodes.entry(mesh.nodes[node].id.to_string()).or_default();
        components.insert(name(dof), values[number] + 0.0);
    }
    nodes
}

/// The DOFs in global axes on which a support or a spring acts, ascending.
fn reacting_dofs(analysis: &Analysis) -> Vec<usize> {
    let supports = &analysis.system.supports;
    let mut dofs = supports.restrained.clone();
    dofs.extend(supports.skew_axes.iter().flat_map(|turn| turn.dofs));
    dofs.extend(analysis.system.springs.iter().flat_map(|s| s.stretch.iter().map(|&(dof, _)| dof)));
    if analysis.system.mesh.has_surfaces() {
        dofs.extend(supports.mixes.iter().flat_map(|&(first, _)| first..first + 3));
        let nodal = dofs.iter().flat_map(|&dof| analysis.system.mesh.on_nodes(dof, 0.0));
        dofs = nodal.map(|(dof, _)| dof).collect();
    }
    dofs.sort_unstable();
    dofs.dedup();
    dofs
}
