//! The values of one analysis, kept stage by stage. Nothing is solved a second time here.

mod bending;
mod cleaning;
mod courses;
mod details;
mod elimination;
pub mod exact;
mod supports;
mod z_down;

use nalgebra::DMatrix;
use serde::Serialize;

use crate::analysis::Analysis;
use crate::basics::Dof;
use crate::basics::build::READS_ANY_MODEL;
use crate::diagnostic::{Cause, Diagnostic};
use crate::linalg::SymmetricMatrix;
use crate::mesh::{Mesh, MeshElement, rough_size};
use crate::model::Model;
use crate::results::{self, CaseResults};
use crate::system::Discretisation;
use crate::system::assembly::element_stiffness;
use crate::system::loads::find_case;

pub use bending::{Shifts, bent_shape};
pub(crate) use cleaning::clean_square;
use details::Details;

/// The most DOFs for which matrices are written out in full.
const DOF_LIMIT: usize = 1000;
/// The most for which results are sampled for drawing.
const OVERVIEW_LIMIT: usize = 3000;
/// An estimate of this many DOFs settles both.
const NOT_WORTH_MESHING: f64 = 1e5;

/// The intermediate results for one load case. Matrices are lists of rows.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Walkthrough {
    /// The name of the load case or combination.
    pub case: String,
    /// The labels of all DOFs in order, such as `1.ux`.
    pub dofs: Vec<String>,
    /// In the model's order.
    pub elements: Vec<ElementSteps>,
    /// K: the sum of the element matrices, before supports and springs.
    pub stiffness: Vec<Vec<f64>>,
    /// F.
    pub loads: Vec<f64>,
    /// The positions in `dofs` of the free DOFs. At a turned support they follow its axes.
    pub free: Vec<usize>,
    /// C in u = C·q + u₀, where q are the free DOFs and u is in global axes. Empty unless the model has
    /// `constraints`.
    pub constraint_matrix: Vec<Vec<f64>>,
    /// u₀. Likewise empty without `constraints`.
    pub prescribed: Vec<f64>,
    /// K_ff, with the springs. With constraints it is Cᵀ K C.
    pub reduced_stiffness: Vec<Vec<f64>>,
    /// F_f − K_fh·u_h, or Cᵀ (F − K·u₀).
    pub reduced_loads: Vec<f64>,
    /// u, in global axes.
    pub displacements: Vec<f64>,
    /// The same results that [`solve`](crate::solve) gives for this case.
    #[serde(skip)]
    pub results: CaseResults,
    /// What looks like a mistake but could be solved.
    #[serde(skip)]
    pub warnings: Vec<Diagnostic>,
    #[doc(hidden)]
    pub details: Details,
}

/// The matrices of one element.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ElementSteps {
    /// As text.
    pub id: String,
    /// Its row of the connectivity table: positions in [`Walkthrough::dofs`].
    pub dofs: Vec<usize>,
    /// k, in the element's own axes.
    pub local_stiffness: Vec<Vec<f64>>,
    /// T, with u_local = T·u_global.
    pub transformation: Vec<Vec<f64>>,
    /// Tᵀ k T.
    pub stiffness: Vec<Vec<f64>>,
    /// The consistent mass matrix in global axes, if the section has a density.
    pub mass: Option<Vec<Vec<f64>>>,
}

/// A walkthrough whose system matrices are left empty: enough to draw the results.
pub fn overview(model: &Model, case: Option<&str>) -> Result<Walkthrough, Diagnostic> {
    Walkthrough::new(model, case, false)
}

impl Walkthrough {
    pub(crate) fn new(
        model: &Model,
        case: Option<&str>,
        has_matrices: bool,
    ) -> Result<Self, Diagnostic> {
        let limit = if has_matrices { DOF_LIMIT } else { OVERVIEW_LIMIT };
        let rough = if READS_ANY_MODEL { rough_size(model) } else { Default::default() };
        if rough.unknowns > NOT_WORTH_MESHING {
            crate::mesh::check_size(model)?;
            return Err(Cause::WalkthroughTooLarge { dofs: rough.unknowns as usize, limit }.into());
        }
        let mesh = Mesh::new(model)?;
        let dofs = mesh.numbering.count();
        if dofs > limit {
            return Err(Cause::WalkthroughTooLarge { dofs, limit }.into());
        }
        let analysis = Analysis::factorise(Discretisation::new(model, mesh)?)?;
        let index = case.map_or(Ok(0), |name| {
            find_case(&analysis.system.cases, name, "The call").map(|c| c.0)
        })?;
        let case = &analysis.system.cases[index];
        let solution = analysis.solve(case);
        let results = CaseResults::new(&analysis, case, &solution)?;

        let mesh = &analysis.system.mesh;
        let label =
            |(number, &(node, dof)): (usize, &(usize, Dof))| match mesh.numbering.edge_of(number) {
                Some([a, b]) => format!("{}-{}.{}", mesh.nodes[a].id, mesh.nodes[b].id, dof.name()),
                None => format!("{}.{}", mesh.nodes[node].id, dof.name()),
            };
        let (system, stiffness) = (&analysis.system, element_stiffness(mesh));
        let has_constraints = model.has_constraints() && has_matrices;
        Ok(Self {
            case: analysis.system.cases.keys()[index].clone(),
            dofs: mesh.numbering.dofs.iter().enumerate().map(label).collect(),
            elements: mesh.elements.iter().map(ElementSteps::new).collect(),
            stiffness: dense(&stiffness, has_matrices),
            loads: case.vector(),
            free: analysis.system.constraints.free.clone(),
            constraint_matrix: if has_constraints {
                supports::constraint_matrix(system)
            } else {
                Vec::new()
            },
            prescribed: if has_constraints {
                system.constraints.prescribed(&system.supports, case)
            } else {
                Vec::new()
            },
            reduced_stiffness: dense(&system.reduced_stiffness(), has_matrices),
            details: Details::new(
                model,
                &analysis,
                &stiffness,
                case,
                &solution,
                &results,
                has_matrices,
            ),
            reduced_loads: solution.reduced_loads,
            displacements: solution.u,
            // The steps show the plain solve, which refinement does not improve.
            warnings: results::warnings(
                &analysis,
                results.error().max(analysis.condition * f64::EPSILON),
            ),
            results,
        })
    }
}

impl ElementSteps {
    fn new(element: &MeshElement) -> Self {
        Self {
            id: element.id.to_string(),
            dofs: element.dofs.clone(),
            local_stiffness: rows(&element.mechanics.local_stiffness()),
            transformation: rows(&element.mechanics.transformation()),
            stiffness: rows(&element.mechanics.stiffness()),
            mass: element.mass(Default::default()).ok().flatten().as_ref().map(rows),
        }
    }
}

fn dense(matrix: &SymmetricMatrix, is_wanted: bool) -> Vec<Vec<f64>> {
    if is_wanted { matrix.to_rows() } else { Vec::new() }
}

pub fn rows(matrix: &DMatrix<f64>) -> Vec<Vec<f64>> {
    // Adding zero turns −0 into 0.
    matrix.row_iter().map(|row| row.iter().map(|value| value + 0.0).collect()).collect()
}
