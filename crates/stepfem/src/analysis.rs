//! The direct stiffness method, in the order of the lecture.

mod accuracy;
mod deformation;
mod refinement;
pub mod solution;
pub mod vibration;

use crate::diagnostic::Diagnostic;
use crate::linalg::{Factor, difference};
use crate::mesh::Mesh;
use crate::model::Model;
use crate::stability;
use crate::system::Discretisation;
use crate::system::loads::LoadCase;
pub use solution::Solution;

/// Everything that the load cases share.
pub struct Analysis {
    pub system: Discretisation,
    /// Of Cᵀ K C, with an estimate of its condition number.
    pub factor: Factor,
    pub condition: f64,
}

impl Analysis {
    pub fn new(model: &Model) -> Result<Self, Diagnostic> {
        // 1. Build the elements, and number the DOFs.
        let mesh = Mesh::new(model)?;
        // 2. Assemble K and F. Write the supports and constraints as u = C·q + u₀.
        Self::factorise(Discretisation::new(model, mesh)?)
    }

    pub fn factorise(system: Discretisation) -> Result<Self, Diagnostic> {
        // 3. Reduce K to the free DOFs, and factorise it. A mechanism is refused here.
        let factor = system.factorise(system.reduced_stiffness())?;
        let (factor, condition) = stability::verify(&system, factor)?;
        Ok(Self { system, factor, condition })
    }

    pub fn solve(&self, case: &LoadCase) -> Solution {
        let Discretisation { stiffness, constraints, supports, .. } = &self.system;
        // 4. Move what is prescribed to the right-hand side: Cᵀ (F − K·u₀).
        let (loads, prescribed) = (case.vector(), constraints.prescribed(supports, case));
        let reduced_loads = constraints.reduce(&difference(&loads, &stiffness.times(&prescribed)));
        // 5. Solve for the free DOFs q. All others follow from them.
        let q = self.factor.solve(&reduced_loads);
        let u = constraints.expand(&q, &prescribed);
        // 6. The reactions are R = K·u − F, shared among the supports and the constraints.
        let unbalanced = difference(&stiffness.times(&u), &loads);
        let forces = constraints.forces(&unbalanced);
        // 7. Win back the digits that round-off took, if it took many. The internal forces follow from u.
        Solution::new(self, case, u, forces, reduced_loads).refined(self, case, &loads, &prescribed)
    }
}
