//! A task, worked as by hand: term by term, and with one mistake or none.

use nalgebra::{DMatrix, DVector};
use serde::Serialize;

use super::tasks::square;
use super::{Exercise, Mistake, Task};
use crate::system::assembly::expand;

/// Below this fraction of what it was computed from, a value is round-off.
const ROUND_OFF: f64 = 1e-11;

/// A value with the sum of its terms' magnitudes, on which the effect of rounding them depends.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sum {
    pub value: f64,
    pub size: f64,
}

impl Sum {
    fn of(value: f64) -> Self {
        Self { value, size: value.abs() }
    }

    fn plus(self, other: Self) -> Self {
        Self { value: self.value + other.value, size: self.size + other.size }
    }

    pub fn times(self, factor: f64) -> Self {
        Self { value: self.value * factor, size: self.size * factor.abs() }
    }

    pub fn cleaned(self) -> f64 {
        if self.value.abs() <= ROUND_OFF * self.size { 0.0 } else { self.value }
    }
}

fn total(terms: impl Iterator<Item = Sum>) -> Sum {
    terms.fold(Sum::default(), Sum::plus)
}

/// A stiffness times the displacement of a DOF.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Product {
    pub dof: usize,
    pub stiffness: f64,
    pub displacement: f64,
}

/// One force as a row of stiffnesses times displacements, less a load.
struct Equation {
    terms: Vec<(usize, Sum, f64)>,
    load: Sum,
}

impl Exercise {
    /// The values that a task asks for.
    pub(super) fn work(&self, task: &Task, mistake: Option<&Mistake>) -> Vec<Sum> {
        match task {
            Task::Incidence => self.code_numbers(mistake),
            Task::Element { element } => {
                let matrix = without_round_off(self.variant(*element, mistake).global);
                matrix.transpose().iter().copied().map(Sum::of).collect()
            }
            Task::Cells { .. } | Task::Matrix => {
                let stiffness = self.stiffness(mistake);
                self.cells_of(task).into_iter().map(|[i, j]| stiffness[i][j]).collect()
            }
            Task::Reduced { free } => self.reduced(free, mistake),
            _ => Vec::from_iter(self.equation(task, mistake).map(|Equation { terms, load }| {
                total(terms.iter().map(|(_, k, u)| k.times(*u))).plus(load.times(-1.0))
            })),
        }
    }

    /// The same with round-off as 0.
    pub(super) fn cleaned_work(&self, task: &Task, mistake: Option<&Mistake>) -> Vec<Sum> {
        let mut sums = self.work(task, mistake);
        let mut keys = vec![self.key_of(task); sums.len()];
        if let Task::Reduced { free } = task {
            keys.truncate(free.len().pow(2));
            keys.extend(free.iter().map(|&dof| self.mesh().numbering.dofs[dof].1.force_name()));
        }
        for (sum, key) in sums.iter_mut().zip(keys) {
            sum.value = self.results.round_off.cleaned(key, sum.cleaned());
        }
        sums
    }

    /// What each element adds to a cell of K.
    pub(super) fn contributions(&self, cell: [usize; 2]) -> Vec<(usize, f64)> {
        let parts = self.mesh().elements.iter().enumerate().filter_map(|(index, element)| {
            let [i, j] = cell.map(|dof| element.dofs.iter().position(|&own| own == dof));
            let place = (i?, j?);
            Some((index, without_round_off(element.mechanics.stiffness())[place]))
        });
        parts.filter(|part| part.1 != 0.0).collect()
    }

    /// The terms of a reaction or an end force that do not vanish, and its load.
    pub(super) fn products(&self, task: &Task) -> (Vec<Product>, f64) {
        let Some(Equation { terms, load }) = self.equation(task, None) else {
            return (Vec::new(), 0.0);
        };
        let size = total(terms.iter().map(|(_, k, u)| k.times(*u))).size;
        let products = terms
            .into_iter()
            .map(|(dof, k, displacement)| Product { dof, stiffness: k.cleaned(), displacement })
            .filter(|term| (term.stiffness * term.displacement).abs() > ROUND_OFF * size);
        (products.collect(), load.cleaned())
    }

    fn code_numbers(&self, mistake: Option<&Mistake>) -> Vec<Sum> {
        let (kinds, free) = (&self.mesh().numbering.dofs, &self.analysis.system.constraints.free);
        let number = |dof: usize| match mistake {
            Some(Mistake::CountedFromZero) => dof,
            Some(Mistake::CountedOnlyFree) => free.binary_search(&dof).map_or(0, |place| place + 1),
            Some(Mistake::CountedByDirection) => {
                let (node, kind) = kinds[dof];
                kinds.iter().filter(|other| (other.1, other.0) <= (kind, node)).count()
            }
            _ => dof + 1,
        };
        let rows = self.mesh().elements.iter().enumerate().flat_map(|(index, element)| {
            if mistake == Some(&Mistake::ReversedNodes { element: index }) {
                self.reversed_order(index).into_iter().map(|i| element.dofs[i]).collect()
            } else {
                element.dofs.clone()
            }
        });
        // With no size, nothing is allowed for rounding.
        rows.map(|dof| Sum { value: number(dof) as f64, size: 0.0 }).collect()
    }

    fn stiffness(&self, mistake: Option<&Mistake>) -> Vec<Vec<Sum>> {
        let mut sums = vec![vec![Sum::default(); self.dof_count()]; self.dof_count()];
        for (index, element) in self.mesh().elements.iter().enumerate() {
            let matrix = without_round_off(self.variant(index, mistake).global);
            for (i, j, value) in expand(&element.dofs, matrix) {
                sums[i][j] = sums[i][j].plus(Sum::of(value));
            }
        }
        sums
    }

    /// K with the springs, and F, both in the supports' axes.
    fn system(&self, mistake: Option<&Mistake>) -> (Vec<Vec<Sum>>, Vec<Sum>) {
        let mut stiffness = self.stiffness(mistake);
        if mistake != Some(&Mistake::ForgottenSpring) {
            for (i, j, value) in
                self.analysis.system.springs.iter().flat_map(|s| s.entries(s.stiffness))
            {
                stiffness[i][j] = stiffness[i][j].plus(Sum::of(value));
            }
        }
        let nodal = f64::from(mistake != Some(&Mistake::ForgottenNodalLoad));
        let mut loads: Vec<_> = self.case().nodal.iter().map(|f| Sum::of(nodal * f)).collect();
        for (index, element) in self.mesh().elements.iter().enumerate() {
            for (&dof, &force) in element.dofs.iter().zip(&self.load_vector(index, mistake)) {
                loads[dof] = loads[dof].plus(Sum::of(force));
            }
        }

        let all = 0..self.dof_count();
        let unit = |dof| all.clone().map(|i| f64::from(i == dof)).collect::<Vec<_>>();
        let axes: Vec<_> = all
            .clone()
            .map(|dof| self.analysis.system.constraints.to_global_axes(&unit(dof)))
            .collect();
        let turned = |vector: &[Sum]| -> Vec<Sum> {
            let along = |axis: &Vec<f64>| total(vector.iter().zip(axis).map(|(v, &a)| v.times(a)));
            axes.iter().map(along).collect()
        };
        let half: Vec<_> = stiffness.iter().map(|row| turned(row)).collect();
        let column = |j: usize| turned(&half.iter().map(|row| row[j]).collect::<Vec<_>>());
        (all.clone().map(column).collect(), turned(&loads))
    }

    /// The nodal forces that stand for the loads inside an element.
    fn load_vector(&self, index: usize, mistake: Option<&Mistake>) -> DVector<f64> {
        let element = &self.mesh().elements[index];
        let factor = match mistake {
            Some(Mistake::ForgottenFixedEnd) => 0.0,
            Some(Mistake::SignOfFixedEnd) => -1.0,
            _ => 1.0,
        };
        let loads = self.case().inside.of(index).iter();
        let vectors = loads.flat_map(|load| element.mechanics.load_vector(load));
        factor * vectors.fold(DVector::zeros(element.dofs.len()), |sum, f| sum + f)
    }

    fn reduced(&self, free: &[usize], mistake: Option<&Mistake>) -> Vec<Sum> {
        let mut rows = free.to_vec();
        if let Some(Mistake::WrongRows { kept, struck }) = mistake {
            rows.retain(|dof| !struck.contains(dof));
            rows.extend(kept);
            rows.sort_unstable();
        }
        let (stiffness, loads) = self.system(mistake);
        let moved = f64::from(mistake != Some(&Mistake::ForgottenSettlement));
        let right = rows.iter().map(|&i| {
            let terms = stiffness[i].iter().zip(&self.local.prescribed);
            loads[i].plus(total(terms.map(|(k, u)| k.times(-moved * u))))
        });
        square(&rows).into_iter().map(|[i, j]| stiffness[i][j]).chain(right).collect()
    }

    /// The displacements are given, so they stay right whatever the mistake.
    fn equation(&self, task: &Task, mistake: Option<&Mistake>) -> Option<Equation> {
        let (index, end) = match *task {
            Task::Reaction { dof } => {
                let (stiffness, loads) = self.system(mistake);
                let terms = stiffness[dof].iter().zip(&self.local.u).enumerate();
                let terms = terms.map(|(dof, (&k, &u))| (dof, k, u)).collect();
                return Some(Equation { terms, load: loads[dof] });
            }
            Task::Force { element } => (element, 1),
            Task::Moment { element, end } => (element, end),
            _ => return None,
        };
        let element = &self.mesh().elements[index];
        let matrix = self.variant(index, mistake).local;
        // Either force is the last one of its node.
        let row = if end == 0 { element.kind.dofs.len() } else { matrix.nrows() } - 1;
        let term = |(i, &dof)| (dof, Sum::of(matrix[(row, i)]), self.solution.u[dof]);
        let mut loads = self.load_vector(index, mistake);
        // Springs that sit inside the element load it too.
        let given = self.case().inside.of(index).len();
        for spring in &self.solution.inside(index)[given..] {
            loads += element.mechanics.load_vector(spring).ok()?;
        }
        Some(Equation {
            terms: element.dofs.iter().enumerate().map(term).collect(),
            load: Sum::of((element.mechanics.transformation() * loads)[row]),
        })
    }
}

fn without_round_off(matrix: DMatrix<f64>) -> DMatrix<f64> {
    let limit = 1e-14 * matrix.amax();
    matrix.map(|value| if value.abs() <= limit { 0.0 } else { value })
}
