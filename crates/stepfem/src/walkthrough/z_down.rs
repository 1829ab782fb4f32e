//! The notation with z downwards, w = −v and β = −w′ = φ, for models of beams.
//!
//! Every value changes its sign once for each uy that it belongs to.

use super::Walkthrough;
use crate::basics::Dof;
use crate::linalg::pick;

fn flip(vector: &mut [f64], signs: &[f64]) {
    // Adding zero turns −0 into 0.
    vector.iter_mut().zip(signs).for_each(|(value, sign)| *value = *value * sign + 0.0);
}

fn flip_matrix(rows: &mut [Vec<f64>], signs: &[f64]) {
    for (row, own) in rows.iter_mut().zip(signs) {
        flip(row, &signs.iter().map(|sign| sign * own).collect::<Vec<_>>());
    }
}

impl Walkthrough {
    #[doc(hidden)]
    pub fn with_z_down(mut self) -> Self {
        let details = &mut self.details;
        let sign = |dof: Dof| if dof == Dof::Uy { -1.0 } else { 1.0 };
        let all: Vec<f64> = details.dofs.iter().map(|&(_, dof)| sign(dof)).collect();
        let free = pick(&all, &self.free);
        let supports = &mut details.supports;

        for matrix in [
            &mut self.stiffness,
            &mut supports.unturned_stiffness,
            &mut supports.stiffness,
            &mut supports.stiffness_with_ones,
        ] {
            flip_matrix(matrix, &all);
        }
        for vector in [
            &mut self.loads,
            &mut self.displacements,
            &mut details.nodal_loads,
            &mut details.equivalent_loads,
            &mut details.reactions,
            &mut details.constraint_forces,
            &mut self.prescribed,
            &mut supports.loads,
            &mut supports.prescribed,
            &mut supports.displacements,
            &mut supports.reactions,
            &mut supports.loads_with_ones,
        ] {
            flip(vector, &all);
        }
        flip_matrix(&mut self.reduced_stiffness, &free);
        for (row, own) in self.constraint_matrix.iter_mut().zip(&all) {
            flip(row, &free.iter().map(|sign| sign * own).collect::<Vec<_>>());
        }
        for (dof, coefficient) in details.constraints.iter_mut().flat_map(|own| &mut own.terms) {
            *coefficient *= all[*dof];
        }
        flip(&mut self.reduced_loads, &free);
        flip(&mut supports.holding_forces, &free);
        for spring in &mut supports.springs {
            spring.entries.iter_mut().for_each(|(i, j, value)| *value *= all[*i] * all[*j]);
            spring.extension *= sign(spring.dof);
            spring.force *= sign(spring.dof);
        }
        for (k, step) in details.elimination.iter_mut().enumerate() {
            step.multipliers.iter_mut().for_each(|(i, value)| *value *= free[*i] * free[k]);
            step.entries.iter_mut().for_each(|(i, j, value)| *value *= free[*i] * free[*j]);
            step.loads.iter_mut().for_each(|(i, value)| *value *= free[*i]);
        }
        for motion in &mut details.rigid_motions {
            // The unit shift now goes down, so its entries stay and its sums change sign.
            let signs: Vec<f64> = all.iter().map(|own| own * sign(motion.dof)).collect();
            flip(&mut motion.displacements, &signs);
            flip(&mut motion.forces, &signs);
            flip(&mut motion.balance, &[sign(motion.dof); 3]);
        }

        for (steps, details) in self.elements.iter_mut().zip(&mut details.elements) {
            let own = pick(&all, &steps.dofs);
            let matrices =
                [&mut steps.local_stiffness, &mut steps.stiffness, &mut details.running_sums];
            matrices
                .into_iter()
                .chain(&mut steps.mass)
                .for_each(|matrix| flip_matrix(matrix, &own));
            flip(&mut details.load_vector, &own);
            details.section_force_matrix.iter_mut().for_each(|row| flip(row, &own));
            let Some(bending) = &mut details.bending else { continue };
            for (shape, &sign) in bending.unit_shapes.iter_mut().zip(&own) {
                shape.0.iter_mut().for_each(|shift| flip(shift, &[sign; 2]));
            }
            if let Some(course) = details.courses.get_mut("deflection") {
                course.exact.y.iter_mut().chain(&mut course.raw.y).for_each(|w| *w = -*w);
            }
        }
        details.is_z_down = true;
        self
    }
}
