//! The walkthrough as people read it, with round-off as 0.

use super::Walkthrough;
use crate::basics::{Dof, RoundOff, largest};
use crate::element::Extremes;

fn diagonal(rows: &[Vec<f64>]) -> Vec<f64> {
    rows.iter().enumerate().map(|(i, row)| row[i]).collect()
}

pub fn clean_square(rows: &mut [Vec<f64>]) {
    let diagonal = diagonal(rows);
    for (row, &own) in rows.iter_mut().zip(&diagonal) {
        for (value, &other) in row.iter_mut().zip(&diagonal) {
            *value = RoundOff::cleaned_entry(*value, [own, other]);
        }
    }
}

impl Walkthrough {
    /// Cleans all but `results`, whose `round_off` does that value by value.
    #[doc(hidden)]
    pub fn without_round_off(mut self) -> Self {
        let round_off = self.results.round_off;
        let clean = |values: &mut [f64], keys: &[&str]| {
            values.iter_mut().zip(keys).for_each(|(v, key)| *v = round_off.cleaned(key, *v));
        };
        let details = &mut self.details;
        let names = |name: fn(Dof) -> &'static str| -> Vec<_> {
            details.dofs.iter().map(|&(_, dof)| name(dof)).collect()
        };
        let (displacements, forces) = (names(Dof::name), names(Dof::force_name));
        let forces_at = |dofs: &[usize]| dofs.iter().map(|&dof| forces[dof]).collect::<Vec<_>>();
        let (free, supports) = (forces_at(&self.free), &mut details.supports);

        for vector in [
            &mut self.loads,
            &mut details.nodal_loads,
            &mut details.equivalent_loads,
            &mut details.reactions,
            &mut details.constraint_forces,
            &mut supports.loads,
            &mut supports.reactions,
        ] {
            clean(vector, &forces);
        }
        clean(&mut self.displacements, &displacements);
        clean(&mut self.prescribed, &displacements);
        clean(&mut supports.displacements, &displacements);
        clean(&mut self.reduced_loads, &free);
        clean(&mut supports.holding_forces, &free);
        for (&dof, &load) in self.free.iter().zip(&self.reduced_loads) {
            supports.loads_with_ones[dof] = load;
        }
        for spring in &mut supports.springs {
            spring.force = round_off.cleaned(spring.dof.force_name(), spring.force);
            // A very stiff spring carries its force with an extension that is tiny, but no round-off.
            spring.extension *= f64::from(spring.force != 0.0);
            for (.., value) in &mut spring.entries {
                *value = RoundOff::cleaned_sum(*value, spring.stiffness);
            }
        }
        for row in &mut self.constraint_matrix {
            let size = largest(row.iter());
            row.iter_mut().for_each(|value| *value = RoundOff::cleaned_sum(*value, size));
        }
        let pivots = diagonal(&self.reduced_stiffness);
        for step in &mut details.elimination {
            for (i, load) in &mut step.loads {
                *load = round_off.cleaned(free[*i], *load);
            }
            for (i, j, value) in step.entries.iter_mut().filter(|(i, j, _)| i != j) {
                *value = RoundOff::cleaned_entry(*value, [pivots[*i], pivots[*j]]);
            }
        }
        for motion in &mut details.rigid_motions {
            clean(&mut motion.balance, &[motion.dof.force_name(); 3]);
            for (force, row) in motion.forces.iter_mut().zip(&self.stiffness) {
                let terms = row.iter().zip(&motion.displacements).map(|(k, u)| (k * u).abs());
                *force = RoundOff::cleaned_sum(*force, terms.sum());
            }
        }
        for matrix in [
            &mut self.stiffness,
            &mut self.reduced_stiffness,
            &mut supports.unturned_stiffness,
            &mut supports.stiffness,
            &mut supports.stiffness_with_ones,
        ] {
            clean_square(matrix);
        }

        let elements = self.elements.iter_mut().zip(&mut details.elements);
        for ((steps, details), results) in elements.zip(self.results.elements.values()) {
            let matrices =
                [&mut steps.local_stiffness, &mut steps.stiffness, &mut details.running_sums];
            matrices.into_iter().chain(&mut steps.mass).for_each(|matrix| clean_square(matrix));
            for row in steps.transformation.iter_mut().chain(&mut details.section_force_matrix) {
                let size = largest(row.iter());
                row.iter_mut().for_each(|value| *value = RoundOff::cleaned_sum(*value, size));
            }
            clean(&mut details.load_vector, &forces_at(&steps.dofs));
            clean(&mut details.section_forces, &details.section_force_keys);
            clean(&mut details.held_section_forces, &details.section_force_keys);
            details.stress = results.cleaned_stress(&round_off);
            if details.section_force_keys.first() == Some(&"stress") {
                details.section_forces.clone_from(&details.stress);
            }
            for (key, course) in &mut details.courses {
                course.values_mut().for_each(|value| *value = round_off.cleaned(key, *value));
                let Extremes { max, min } = &mut course.extremes;
                if round_off.cleaned(key, max.value - min.value) == 0.0 {
                    *min = *max;
                }
            }
        }
        self
    }
}
