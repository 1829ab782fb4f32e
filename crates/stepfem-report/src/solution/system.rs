//! From the element matrices to the displacements.

use super::{Sheet, listed};
use crate::document::{Block, Matrix, Span, math, prose, text};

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
        self.blocks.extend(matrix.tiles(self.language));
    }

    pub(super) fn vector(&mut self, name: &'static str, heads: &[Span], values: &[f64]) {
        let rows: Vec<_> = values.iter().map(|&value| vec![value]).collect();
        self.matrix(name, [heads, &[]], &rows);
    }

    pub(super) fn elements(&mut self) {
        let steps = self.steps;
        self.section("Element matrices", "Elementsteifigkeitsmatrizen");
        self.paragraph(
            "The stiffness matrix $*k$ holds in the element’s own axes. $*T$ turns the global displacements \
             into these axes, so in global axes the matrix is $*T^T *k *T$. The nodal forces $*f$, in global \
             axes, stand for any loads inside the element.",
            "Die Steifigkeitsmatrix $*k$ gilt in den lokalen Achsen des Elements. $*T$ dreht die globalen \
             Verschiebungen in diese Achsen, global lautet die Matrix also $*T^T *k *T$. Die Ersatzknotenlasten \
             $*f$, in globalen Achsen, vertreten etwaige Lasten im Element.",
        );
        for (element, details) in steps.elements.iter().zip(&steps.details.elements) {
            self.blocks.push(Block::Subsection(format!("Element {}", element.id)));
            let heads = self.heads(element.dofs.iter().copied(), false);
            if details.hinges.contains(&true) {
                self.paragraph(
                    "A hinge is condensed out, which leaves a row and a column of zeros.",
                    "Ein Gelenk wird herauskondensiert; seine Zeile und seine Spalte sind null.",
                );
            }
            if details.joints.iter().any(|joint| joint.stiffness == 0.0) {
                self.paragraph("A release is condensed out, which leaves a row and a column of zeros in $*k$.", "Eine Freigabe wird herauskondensiert; ihre Zeile und ihre Spalte in $*k$ sind null.");
            }
            if details.joints.iter().any(|joint| joint.stiffness > 0.0) {
                self.paragraph("The spring of a semi-rigid end acts in series with the member, and is condensed into $*k$.", "Die Anschlussfeder liegt in Reihe mit dem Stab und ist in $*k$ hineinkondensiert.");
            }
            if ["endEI", "endEA"].iter().any(|key| details.figures.contains_key(key)) {
                self.paragraph("Its section changes along it, so $*k$ comes from integrating its flexibility. It is exact.", "Sein Querschnitt ist veränderlich, daher folgt $*k$ aus dem Integral seiner Nachgiebigkeit. Sie ist exakt.");
            }
            if is_identity(&element.transformation) {
                self.paragraph(
                    "Its axes are the global ones, so $*T = *I$.",
                    "Die lokalen Achsen sind die globalen, also ist $*T = *I$.",
                );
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
        self.section("System stiffness matrix", "Systemsteifigkeitsmatrix");
        self.paragraph(
            "Each element adds its $*T^T *k *T$ at the rows and columns that the incidence table gives.",
            "Jedes Element addiert sein $*T^T *k *T$ in den Zeilen und Spalten, die die Inzidenztafel nennt.",
        );
        self.matrix("*K", [&heads, &heads], &steps.stiffness);
    }

    pub(super) fn load_vector(&mut self) {
        let (steps, details) = (self.steps, &self.steps.details);
        let heads = self.heads(0..steps.dofs.len(), false);
        self.section("Load vector", "Lastvektor");
        if has_any(&details.equivalent_loads) {
            self.paragraph(
                "$*F = *F_n + *F_e$ adds the loads on the nodes and the assembled $*f$ of the elements.",
                "$*F = *F_n + *F_e$ addiert die Knotenlasten und die Ersatzknotenlasten $*f$ der Elemente.",
            );
            self.vector("*F_n", &heads, &details.nodal_loads);
            self.vector("*F_e", &heads, &details.equivalent_loads);
        }
        self.vector("*F", &heads, &steps.loads);
    }

    pub(super) fn struck_out(&mut self) {
        let supports = &self.steps.details.supports;
        self.section("Supports and reduced system", "Auflager und reduziertes System");
        if !supports.turns.is_empty() {
            self.paragraph(
                "At a turned support, the rows and columns are first turned into its axes. A prime marks those DOFs.",
                "An einem gedrehten Auflager werden Zeilen und Spalten zuerst in dessen Achsen gedreht. Ein Strich \
                 kennzeichnet diese Freiheitsgrade.",
            );
        }
        self.springs();
        let details = &self.steps.details;
        let is_hinged = |&dof: &usize| details.dofs[dof].1.is_rotation();
        let (hinged, released): (Vec<usize>, Vec<usize>) =
            supports.idle.iter().copied().partition(is_hinged);
        let struck = [
            (&supports.held, self.words("Held, and struck out: ", "Gehalten und gestrichen: ")),
            (
                &hinged,
                self.words(
                    "Struck out, because every member is hinged there: ",
                    "Gestrichen, weil dort alle Stäbe gelenkig anschließen: ",
                ),
            ),
            (
                &released,
                self.words(
                    "Struck out, because every member is released there: ",
                    "Gestrichen, weil dort alle Stäbe freigegeben sind: ",
                ),
            ),
        ];
        for (dofs, words) in struck.into_iter().filter(|(dofs, _)| !dofs.is_empty()) {
            let dofs = listed(dofs.iter().map(|&dof| vec![self.dof(dof, true)]), ", ");
            self.blocks.push(Block::Paragraph([words, dofs, prose(".")].concat()));
        }
    }

    pub(super) fn supports(&mut self) {
        let (steps, supports) = (self.steps, &self.steps.details.supports);
        self.struck_out();
        if !steps.details.constraints.is_empty() {
            return self.constrained_system();
        }
        if steps.free.is_empty() {
            return self
                .paragraph("No equation is left to solve.", "Es bleibt keine Gleichung zu lösen.");
        }
        let heads = self.heads(steps.free.iter().copied(), true);
        let has_settled = has_any(&supports.prescribed);
        if has_settled {
            self.paragraph(
                "The prescribed displacements $*u_h$ move to the right-hand side: $*K_ff *u_f = *F_f − *K_fh *u_h$.",
                "Die vorgegebenen Verschiebungen $*u_h$ kommen auf die rechte Seite: $*K_ff *u_f = *F_f − *K_fh *u_h$.",
            );
        } else {
            self.paragraph(
                "The free DOFs are left, with $*K_ff *u_f = *F_f$.",
                "Es bleiben die freien Freiheitsgrade mit $*K_ff *u_f = *F_f$.",
            );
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
        self.paragraph(
            "The springs to the ground add these entries to $*K$, in global axes.",
            "Die Auflagerfedern addieren diese Einträge zu $*K$, in globalen Achsen.",
        );
        let mut sums = std::collections::BTreeMap::new();
        for &(i, j, value) in details.supports.springs.iter().flat_map(|spring| &spring.entries) {
            *sums.entry((i, j)).or_insert(0.0) += value;
        }
        let filled = sums.iter().filter(|(_, value)| **value != 0.0);
        let rows = filled.map(|(&(i, j), &value)| {
            vec![vec![self.dof(i, false)], vec![self.dof(j, false)], vec![self.number(value)]]
        });
        let heads = [("Row", "Zeile"), ("Column", "Spalte"), ("Stiffness", "Steifigkeit")];
        self.table(heads.map(|(en, de)| vec![text(self.say(en, de))]).into(), rows.collect());
    }

    pub(super) fn displacements(&mut self) {
        let steps = self.steps;
        self.section("Displacements", "Verschiebungen");
        let solved: Vec<f64> =
            steps.free.iter().map(|&dof| steps.details.supports.displacements[dof]).collect();
        let heads = self.heads(steps.free.iter().copied(), true);
        self.vector(
            if steps.details.constraints.is_empty() { "*u_f" } else { "*q" },
            &heads,
            &solved,
        );
        self.paragraph("All nodes, in global axes:", "Alle Knoten, in globalen Achsen:");
        self.components(self.words("Node", "Knoten"), steps.results.displacements.iter());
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
