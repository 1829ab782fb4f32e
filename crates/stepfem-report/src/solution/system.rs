//! From the element matrices to the displacements.

use stepfem_catalogue::message;

use super::{Sheet, listed};
use crate::document::{Line, Matrix, Span, math};

impl Sheet<'_> {
    pub(super) fn heads(
        &self,
        dofs: impl IntoIterator<Item = usize>,
        in_support_axes: bool,
    ) -> Vec<Span> {
        dofs.into_iter().map(|dof| self.dof(dof, in_support_axes)).collect()
    }

    pub(super) fn matrix(
        &mut self,
        name: &'static str,
        [down, across]: [&[Span]; 2],
        rows: &[Vec<f64>],
    ) {
        let (row_heads, column_heads) = (down.to_vec(), across.to_vec());
        let matrix = Matrix { name: math(name), row_heads, column_heads, rows: rows.to_vec() };
        self.blocks.extend(matrix.tiles(self.wording));
    }

    pub(super) fn vector(&mut self, name: &'static str, heads: &[Span], values: &[f64]) {
        let rows: Vec<_> = values.iter().map(|&value| vec![value]).collect();
        self.matrix(name, [heads, &[]], &rows);
    }

    pub(super) fn elements(&mut self) {
        let steps = self.steps;
        self.section("elements.title");
        self.paragraph("elements.matrices");
        for (element, details) in steps.elements.iter().zip(&steps.details.elements) {
            self.subsection(message!("label.elementWithId", id = &element.id));
            let heads = self.heads(element.dofs.iter().copied(), false);
            if details.hinges.contains(&true) {
                self.paragraph("elements.hinge");
            }
            if details.joints.iter().any(|joint| joint.stiffness == 0.0) {
                self.paragraph("elements.release");
            }
            if details.joints.iter().any(|joint| joint.stiffness > 0.0) {
                self.paragraph("elements.semiRigid");
            }
            if ["endEI", "endEA"].iter().any(|key| details.figures.contains_key(key)) {
                self.paragraph("elements.haunch");
            }
            if is_identity(&element.transformation) {
                self.paragraph("elements.globalAxes");
                self.matrix("*T^T *k *T = *k", [&heads, &heads], &element.stiffness);
            } else {
                self.matrix("*k", [&[], &[]], &element.local_stiffness);
                self.matrix("*T", [&[], &heads], &element.transformation);
                self.matrix("*T^T *k *T", [&heads, &heads], &element.stiffness);
            }
            if has_any(&details.load_vector) {
                self.vector("*f", &heads, &details.load_vector);
            }
        }
    }

    pub(super) fn assembly(&mut self) {
        let steps = self.steps;
        let heads = self.heads(0..steps.dofs.len(), false);
        self.section("system.stiffnessTitle");
        self.paragraph("system.assembly");
        self.matrix("*K", [&heads, &heads], &steps.stiffness);
    }

    pub(super) fn load_vector(&mut self) {
        let (steps, details) = (self.steps, &self.steps.details);
        let heads = self.heads(0..steps.dofs.len(), false);
        self.section("system.loadsTitle");
        if has_any(&details.equivalent_loads) {
            self.paragraph("system.loads");
            self.vector("*F_n", &heads, &details.nodal_loads);
            self.vector("*F_e", &heads, &details.equivalent_loads);
        }
        self.vector("*F", &heads, &steps.loads);
    }

    pub(super) fn struck_out(&mut self) {
        let supports = &self.steps.details.supports;
        self.section("supports.title");
        if !supports.turns.is_empty() {
            self.paragraph("supports.turned");
        }
        self.springs();
        let details = &self.steps.details;
        let is_hinged = |&dof: &usize| details.dofs[dof].1.is_rotation();
        let (hinged, released): (Vec<usize>, Vec<usize>) =
            supports.idle.iter().copied().partition(is_hinged);
        if !supports.held.is_empty() {
            self.paragraph(message!("supports.held", dofs = self.dofs(&supports.held)));
        }
        if !hinged.is_empty() {
            self.paragraph(message!("supports.hinged", dofs = self.dofs(&hinged)));
        }
        if !released.is_empty() {
            self.paragraph(message!("supports.released", dofs = self.dofs(&released)));
        }
    }

    /// A list of them, in the axes of the supports.
    pub(super) fn dofs(&self, dofs: &[usize]) -> Line {
        listed(dofs.iter().map(|&dof| vec![self.dof(dof, true)]), ", ")
    }

    pub(super) fn supports(&mut self) {
        let (steps, supports) = (self.steps, &self.steps.details.supports);
        self.struck_out();
        if !steps.details.constraints.is_empty() {
            return self.constrained_system();
        }
        if steps.free.is_empty() {
            return self.paragraph("supports.nothingLeft");
        }
        let heads = self.heads(steps.free.iter().copied(), true);
        let has_settled = has_any(&supports.prescribed);
        if has_settled {
            self.paragraph("supports.prescribed");
        } else {
            self.paragraph("supports.reduced");
        }
        self.matrix("*K_ff", [&heads, &heads], &steps.reduced_stiffness);
        if has_settled {
            self.vector("*K_fh *u_h", &heads, &supports.holding_forces);
        }
        self.vector(
            if has_settled { "*F_f − *K_fh *u_h" } else { "*F_f" },
            &heads,
            &steps.reduced_loads,
        );
    }

    fn springs(&mut self) {
        let details = &self.steps.details;
        if details.supports.springs.is_empty() {
            return;
        }
        self.paragraph("supports.springs");
        let mut sums = std::collections::BTreeMap::new();
        for &(i, j, value) in details.supports.springs.iter().flat_map(|spring| &spring.entries) {
            *sums.entry((i, j)).or_insert(0.0) += value;
        }
        let filled = sums.iter().filter(|(_, value)| **value != 0.0);
        let rows = filled.map(|(&(i, j), &value)| {
            vec![vec![self.dof(i, false)], vec![self.dof(j, false)], vec![self.number(value)]]
        });
        let heads = ["label.row", "label.column", "label.stiffness"];
        self.table(heads.map(|id| self.words(id)).into(), rows.collect());
    }

    pub(super) fn displacements(&mut self) {
        let steps = self.steps;
        self.section("displacements.title");
        let solved: Vec<f64> =
            steps.free.iter().map(|&dof| steps.details.supports.displacements[dof]).collect();
        let heads = self.heads(steps.free.iter().copied(), true);
        self.vector(
            if steps.details.constraints.is_empty() { "*u_f" } else { "*q" },
            &heads,
            &solved,
        );
        self.paragraph("displacements.allNodes");
        self.components(self.words("label.node"), steps.results.displacements.iter());
    }
}

fn has_any(values: &[f64]) -> bool {
    values.iter().any(|&value| value != 0.0)
}

fn is_identity(rows: &[Vec<f64>]) -> bool {
    let is_unit = |(i, row): (usize, &Vec<f64>)| {
        row.len() == rows.len()
            && row.iter().enumerate().all(|(j, &value)| value == f64::from(i == j))
    };
    rows.iter().enumerate().all(is_unit)
}
