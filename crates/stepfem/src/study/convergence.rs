//! Halving the elements of a model's regions again and again.

use indexmap::IndexMap;
use serde::Serialize;

use super::levels::{halve, independent_of_numbering, keep_inner_nodes};
use super::solved_line::SolvedLine;
use super::{Errors, LineProblem, Navier};
use crate::basics::Components;
use crate::diagnostic::Diagnostic;
use crate::mesh::rough_size;
use crate::model::Model;
use crate::results::{self, CaseResults, Parts};
use crate::system::loads::find_case;

/// Without a number of levels, refining stops at this many, or before this many DOFs.
const USUAL_LEVELS: usize = 7;
const USUAL_DOFS: f64 = 1e5;

#[derive(Clone, Debug, Serialize)]
pub struct Convergence {
    pub version: u32,
    pub case: String,
    pub levels: Vec<Level>,
    /// The slopes that theory gives for a smooth solution, where the errors are known.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub theory: Option<Errors>,
    /// What the probes should read, where Navier's series gives it.
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    pub exact: IndexMap<String, Components>,
    /// The probes whose stresses do not converge, each with the cause.
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    pub singular: IndexMap<String, &'static str>,
    /// Of the finest mesh.
    pub warnings: Vec<Diagnostic>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Level {
    pub elements: usize,
    pub unknowns: usize,
    pub probes: IndexMap<String, Components>,
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    pub cuts: IndexMap<String, Components>,
    /// The error that the jumps of the stresses in surfaces suggest.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub estimate: Option<f64>,
    /// Where the exact solution is known.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub errors: Option<Errors>,
    /// From the level before.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub slopes: Option<Errors>,
}

impl Level {
    /// The name of a probe or cut, a key and its value. Principal values only repeat the others.
    pub fn readings(&self) -> impl Iterator<Item = (&str, &'static str, f64)> {
        let all = self.probes.iter().chain(&self.cuts);
        let values = all.flat_map(|(name, own)| {
            own.iter().map(move |(&key, &value)| (name.as_str(), key, value))
        });
        values.filter(|(_, key, _)| {
            !matches!(*key, "s1" | "s2" | "m1" | "m2" | "angle" | "twist" | "wxx" | "wyy")
        })
    }
}

pub fn converge(
    model: &Model,
    case: Option<&str>,
    levels: Option<usize>,
) -> Result<Convergence, Diagnostic> {
    let mut model = independent_of_numbering(model)?;
    if let Some(levels) = levels {
        // Refused now, rather than after all the coarser meshes.
        let mut finest = model.clone();
        (1..levels.min(64)).for_each(|_| halve(&mut finest));
        crate::mesh::check_size(&finest)?;
    }
    if levels.map_or(rough_size(&model).unknowns <= USUAL_DOFS, |levels| levels > 1) {
        keep_inner_nodes(&mut model)?;
    }
    let cases = SolvedLine::new(&model, 0)?.analysis.system.cases;
    let index =
        case.map_or(Ok(0), |name| find_case(&cases, name, "The call").map(|found| found.0))?;
    let problem = LineProblem::for_case(&model, &cases.keys()[index]).ok();
    let is_polynomial = model.regions[0].kind.is_polynomial;
    let theory = Errors::theoretical_slopes(model.regions[0].kind.node_count - 1);

    let mut study = Convergence {
        version: 1,
        case: cases.keys()[index].clone(),
        levels: Vec::new(),
        exact: IndexMap::new(),
        singular: IndexMap::new(),
        theory: (problem.is_some() && is_polynomial).then_some(theory),
        warnings: Vec::new(),
    };
    for _ in 0..levels.unwrap_or(USUAL_LEVELS) {
        let line = SolvedLine::new(&model, index)?;
        let analysis = &line.analysis;
        let results = CaseResults::with_parts(
            analysis,
            &analysis.system.cases[index],
            &line.solution,
            Parts { estimate: true, ..Parts::default() },
        )?;
        let errors = problem.as_ref().map(|problem| Errors::between(&line, &problem.exact));
        let coarser = study.levels.last().and_then(|level| level.errors).unwrap_or_default();
        study.warnings = results::warnings(analysis, results.error());
        study.singular = results.singular;
        study.levels.push(Level {
            elements: analysis.system.mesh.elements.len(),
            unknowns: analysis.system.constraints.free.len(),
            probes: results.probes,
            cuts: results.cuts,
            estimate: results.estimate.map(|estimate| estimate.error),
            slopes: errors.map(|errors| errors.slopes_from(&coarser, 2.0)),
            errors,
        });
        halve(&mut model);
        if levels.is_none() && rough_size(&model).unknowns > USUAL_DOFS {
            break;
        }
    }
    if let Ok(series) = Navier::new(&model, Some(&study.case)) {
        for probe in &model.probes {
            let mut exact = series.at(probe.point.xy().into());
            let is_singular = study.singular.contains_key(&probe.name);
            exact.retain(|key, _| *key != "kirchhoff" && (!is_singular || *key == "uz"));
            study.exact.insert(probe.name.clone(), exact);
        }
    }
    Ok(study)
}
