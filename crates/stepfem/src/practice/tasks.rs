//! What is asked. Each task picks the part of the model on which there is most to learn.

use serde::Serialize;

use super::Exercise;
use super::working::Sum;
use crate::basics::Dof;

/// Of a value: less than this does not change the digits that a solution shows.
const SHOWN_DIGITS: f64 = 1e-5;

/// Elements and DOFs are positions, from 0. Matrices are answered row by row.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum Task {
    /// The numbers, from 1, of every element's DOFs.
    Incidence,
    /// Its matrix in global axes.
    Element { element: usize },
    /// Some cells of K.
    Cells { cells: Vec<[usize; 2]> },
    /// Which DOFs to strike, then K_ff, then the right-hand side.
    Reduced { free: Vec<usize> },
    /// In the support's axes.
    Reaction { dof: usize },
    /// The normal force at the element's last node, positive in tension.
    Force { element: usize },
    /// The moment of the node on one end of the element, positive anticlockwise.
    Moment { element: usize, end: usize },
    /// All of K.
    Matrix,
}

impl Exercise {
    /// Those of [`Self::tasks`], without working them.
    pub fn choose_tasks(&self) -> Vec<Task> {
        let free = &self.analysis.system.constraints.free;
        let reactions =
            self.analysis.system.supports.restrained.iter().map(|&dof| Task::Reaction { dof });
        let tasks = [
            Some(Task::Incidence),
            Some(Task::Element { element: self.most_turned_element() }),
            Some(Task::Cells { cells: self.telling_cells() }),
            (!free.is_empty()).then(|| Task::Reduced { free: free.clone() }),
            self.most_telling(reactions),
            self.end_force(),
            Some(Task::Matrix),
        ];
        tasks.into_iter().flatten().collect()
    }

    /// The cells of K that a task's values are, if they are any.
    pub(super) fn cells_of(&self, task: &Task) -> Vec<[usize; 2]> {
        match task {
            Task::Cells { cells } => cells.clone(),
            Task::Matrix => square(&(0..self.dof_count()).collect::<Vec<_>>()),
            _ => Vec::new(),
        }
    }

    fn most_turned_element(&self) -> usize {
        let elements = &self.mesh().elements;
        let interest = |&index: &usize| {
            let (element, axis) = (&elements[index], elements[index].mechanics.axis());
            let (cos, sin) = axis.map_or((1.0, 0.0), |axis| (axis.cos.abs(), axis.sin.abs()));
            (element.dofs.len(), cos.min(sin) > 1e-6, sin > 1e-6, (cos - sin).abs() > 1e-6)
        };
        (0..elements.len()).max_by_key(interest).unwrap_or(0)
    }

    /// Two on the diagonal, one that couples the DOFs of a node, one between nodes, and a zero.
    fn telling_cells(&self) -> Vec<[usize; 2]> {
        let node = |dof: usize| self.mesh().numbering.dofs[dof].0;
        let mut upper = self.cells_of(&Task::Matrix);
        upper.retain(|[i, j]| i <= j);
        upper.sort_by_cached_key(|&cell| std::cmp::Reverse(self.contributions(cell).len()));
        let (filled, empty): (Vec<_>, Vec<_>) =
            upper.into_iter().partition(|&cell| !self.contributions(cell).is_empty());
        let diagonal = filled.iter().filter(|[i, j]| i == j).take(2);
        let within = filled.iter().find(|&&[i, j]| i != j && node(i) == node(j));
        let between = filled.iter().rfind(|&&[i, j]| node(i) != node(j));
        let zero = empty.iter().max_by_key(|&&[i, j]| j - i);
        let mut cells: Vec<_> =
            diagonal.chain(within).chain(between).chain(zero).copied().collect();
        cells.sort_unstable();
        cells
    }

    fn end_force(&self) -> Option<Task> {
        let elements = self.mesh().elements.iter().enumerate();
        let bent = elements.filter(|(_, element)| element.kind.dofs.contains(&Dof::Rz));
        let moments = bent.flat_map(|(element, _)| [0, 1].map(|end| Task::Moment { element, end }));
        let results = self.results.elements.values().enumerate();
        let bars = results.filter(|(_, of)| of.normal_force.is_some() && of.moment.is_none());
        let forces = bars.map(|(element, _)| Task::Force { element });
        self.most_telling(moments.chain(forces))
    }

    /// The size of the solver's value for a reaction or an end force, with round-off as 0.
    fn solved(&self, task: &Task) -> f64 {
        let elements = &self.results.elements;
        let value = match *task {
            Task::Reaction { dof } => Some(self.local.reactions[dof]),
            Task::Force { element } => elements[element].normal_force.map(|ends| ends[1]),
            Task::Moment { element, end } => elements[element].moment.map(|ends| ends[end]),
            _ => None,
        };
        self.results.round_off.cleaned(self.key_of(task), value.unwrap_or(0.0)).abs()
    }

    /// The key in the results of the force that a task asks for, if it asks for one.
    pub(super) fn key_of(&self, task: &Task) -> &'static str {
        match *task {
            Task::Reaction { dof } => self.mesh().numbering.dofs[dof].1.force_name(),
            Task::Force { .. } => "N",
            Task::Moment { .. } => "M",
            _ => "",
        }
    }

    /// In a very stiff member, the products of a hand calculation cancel to their last digit.
    fn can_be_summed(&self, task: &Task) -> bool {
        let (sum, solved) = (self.work(task, None)[0].cleaned().abs(), self.solved(task));
        let difference = self.results.round_off.cleaned(self.key_of(task), sum - solved);
        difference.abs() <= SHOWN_DIGITS * solved
    }

    /// Above all one that is no small difference of large terms, which three figures cannot give.
    fn most_telling(&self, tasks: impl Iterator<Item = Task>) -> Option<Task> {
        tasks.filter(|task| self.can_be_summed(task)).max_by_key(|task| {
            let Sum { value, size } = self.work(task, None)[0];
            let (products, load) = self.products(task);
            let is_there = self.solved(task) != 0.0;
            // These fractions are no round numbers, so that round-off cannot tip a round model.
            let clarity =
                [0.0513, 0.1537].map(|fraction| is_there && value.abs() > fraction * size);
            let is_moment = matches!(task, Task::Moment { .. });
            // At the last node, the end moment has the same sign as the diagram.
            let is_last_end = matches!(task, Task::Moment { end: 1, .. });
            (clarity, is_moment, load != 0.0, is_last_end, products.len())
        })
    }
}

/// The cells in these rows and columns, row by row.
pub fn square(dofs: &[usize]) -> Vec<[usize; 2]> {
    dofs.iter().flat_map(|&i| dofs.iter().map(move |&j| [i, j])).collect()
}
