//! Exercises on a small model: the tasks, their solutions, and the checking of answers.
//!
//! A mistake is recognised by making it: the task is worked again with that mistake, and the
//! result is compared with the answer.

#![allow(missing_docs)]

mod check;
mod evidence;
mod generator;
mod givens;
mod mistakes;
mod tasks;
mod variants;
mod working;

use self::givens::unstated_key;
use serde::Serialize;

use crate::analysis::solution::LocalSolution;
use crate::analysis::{Analysis, Solution};
use crate::diagnostic::{Cause, Diagnostic};
use crate::mesh::Mesh;
use crate::model::Model;
use crate::results::CaseResults;
use crate::system::Discretisation;
use crate::system::loads::{LoadCase, find_case};

pub use check::{Answer, Finding, Misfit, Scheme, Verdict};
pub use generator::{StructureKind, generate};
pub use givens::{GivenKind, GivenLoad, Givens, LineSpring};
pub use mistakes::{LengthSource, Mistake};
pub use tasks::Task;
pub use working::Product;

/// The largest model whose matrices anyone would type.
const MOST: ModelSize = ModelSize { dofs: 18, elements: 16 };

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct ModelSize {
    pub dofs: usize,
    pub elements: usize,
}

/// Why a model gives no exercise.
#[derive(Debug)]
pub enum Unfit {
    Refused(Diagnostic),
    TooLarge { size: ModelSize, most: ModelSize },
}

impl From<Diagnostic> for Unfit {
    fn from(diagnostic: Diagnostic) -> Self {
        Self::Refused(diagnostic)
    }
}

/// A model, solved for one load case or combination.
pub struct Exercise {
    model: Model,
    analysis: Analysis,
    case: usize,
    solution: Solution,
    local: LocalSolution,
    results: CaseResults,
}

/// A task with all that its hints and its solution show.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct WorkedTask {
    pub task: Task,
    /// In the order of [`Answer::values`].
    pub values: Vec<f64>,
    /// For each value that is a cell of K: the elements that add to it, and what they add.
    pub shares: Vec<Vec<(usize, f64)>>,
    /// For a reaction or an end force: it is the sum of these, less `load`.
    pub products: Vec<Product>,
    pub load: f64,
    /// The significant figures with which a right calculation passes, rounded at every step.
    pub digits: u8,
    /// The fraction by which an answer may be off.
    pub tolerance: f64,
}

impl Exercise {
    /// Without a name, the first case is taken.
    pub fn new(model: &Model, case: Option<&str>) -> Result<Self, Unfit> {
        let mesh = Mesh::new(model)?;
        let size = ModelSize { dofs: mesh.numbering.count(), elements: mesh.elements.len() };
        if size.dofs > MOST.dofs || size.elements > MOST.elements {
            return Err(Unfit::TooLarge { size, most: MOST });
        }
        if let Some(key) = unstated_key(model, &mesh) {
            return Err(Diagnostic::from(Cause::NoExercise { key }).into());
        }
        let analysis = Analysis::factorise(Discretisation::new(model, mesh)?)?;
        let find = |name| find_case(&analysis.system.cases, name, "The call").map(|found| found.0);
        let case = case.map_or(Ok(0), find).map_err(Diagnostic::from)?;
        let solution = analysis.solve(&analysis.system.cases[case]);
        let results = CaseResults::new(&analysis, &analysis.system.cases[case], &solution)?;
        let local = solution.in_local_axes(&analysis.system, &analysis.system.cases[case]);
        Ok(Self { model: model.clone(), analysis, case, solution, local, results })
    }

    /// In the order of the method. A task that the model gives no ground for is left out.
    pub fn tasks(&self) -> Vec<WorkedTask> {
        self.choose_tasks().into_iter().map(|task| self.worked(task)).collect()
    }

    fn worked(&self, task: Task) -> WorkedTask {
        let scheme = self.scheme(&task);
        let values = scheme.right.iter().map(|sum| sum.value).collect();
        let cells = self.cells_of(&task);
        let shares = cells.into_iter().map(|cell| self.contributions(cell)).collect();
        let (products, load) = self.products(&task);
        let load = self.results.round_off.cleaned(self.key_of(&task), load);
        let (digits, tolerance) = (scheme.digits, check::TOLERANCE);
        WorkedTask { task, values, shares, products, load, digits, tolerance }
    }

    fn mesh(&self) -> &Mesh {
        &self.analysis.system.mesh
    }

    fn case(&self) -> &LoadCase {
        &self.analysis.system.cases[self.case]
    }

    fn dof_count(&self) -> usize {
        self.mesh().numbering.count()
    }
}
