//! A line of bars or rings, solved on one mesh. Here x runs from the line's first corner, and
//! displacements and loads count along that direction.

use nalgebra::DVector;

use crate::analysis::{Analysis, Solution};
use crate::basics::{Dof, Polynomial};
use crate::diagnostic::{Cause, Diagnostic};
use crate::element::{Element, ElementLoad, LineElement};
use crate::model::Model;

pub struct SolvedLine {
    pub analysis: Analysis,
    pub solution: Solution,
    /// The loads that act directly on nodes.
    nodal_loads: Vec<f64>,
}

impl SolvedLine {
    pub fn new(model: &Model, case: usize) -> Result<Self, Diagnostic> {
        let analysis = Analysis::new(model)?;
        let solution = analysis.solve(&analysis.system.cases[case]);
        if !solution.u.iter().all(|value| value.is_finite()) {
            return Err(Cause::OutOfRange.into());
        }
        Ok(Self { nodal_loads: analysis.system.cases[case].nodal.clone(), analysis, solution })
    }

    /// Whether rings start at the centre, and no single force acts there.
    pub fn is_disc(&self) -> bool {
        let element = &self.analysis.system.mesh.elements[0];
        self.analysis.system.mesh.nodes[element.nodes[0]].position.x == 0.0
            && self.nodal_loads[element.dofs[0]] == 0.0
    }

    pub fn pieces(&self) -> Vec<Piece<'_>> {
        let mesh = &self.analysis.system.mesh;
        let origin = mesh.nodes[mesh.elements[0].nodes[0]].position.x;
        let piece = |index: usize| {
            let element = &mesh.elements[index];
            let line_element = element.mechanics.member()?.line_element()?;
            let sense = if element.kind.dofs == [Dof::Ux] { line_element.axis.cos } else { 1.0 };
            let ends = [element.nodes[0], element.nodes[element.nodes.len() - 1]];
            Some(Piece {
                mechanics: &*element.mechanics,
                line_element,
                range: ends.map(|node| (mesh.nodes[node].position.x - origin).abs()),
                sense,
                u: element.gather(&self.solution.u) * sense,
                nodal_loads: element.gather(&self.nodal_loads) * sense,
                is_held: element
                    .dofs
                    .iter()
                    .map(|dof| self.analysis.system.supports.restrained.contains(dof))
                    .collect(),
                loads: self.solution.inside(index),
            })
        };
        (0..mesh.elements.len()).filter_map(piece).collect()
    }
}

/// One solved element of the line.
pub struct Piece<'a> {
    mechanics: &'a dyn Element,
    pub line_element: &'a LineElement,
    pub range: [f64; 2],
    /// −1 if the global direction is against the line's.
    sense: f64,
    /// Node by node.
    pub u: DVector<f64>,
    pub nodal_loads: DVector<f64>,
    pub is_held: Vec<bool>,
    loads: &'a [ElementLoad],
}

impl Piece<'_> {
    pub fn length(&self) -> f64 {
        self.line_element.axis.length
    }

    pub fn nodes(&self) -> impl Iterator<Item = f64> {
        self.line_element.stations.iter().map(|station| self.range[0] + station)
    }

    pub fn shapes(&self, x: f64) -> DVector<f64> {
        self.line_element.shapes(x - self.range[0])
    }

    pub fn value(&self, x: f64) -> f64 {
        self.line_element.value(x - self.range[0], &self.u)
    }

    pub fn slope(&self, x: f64) -> f64 {
        self.line_element.slope(x - self.range[0], &self.u)
    }

    pub fn rigidity(&self, x: f64) -> f64 {
        self.line_element.rigidity_at(x - self.range[0])
    }

    /// N at the start and the end, from the equilibrium of the element.
    pub fn end_forces(&self) -> [f64; 2] {
        let forces = self.mechanics.end_forces(&(&self.u * self.sense), self.loads);
        [-forces[0], forces[forces.len() - 1]]
    }

    /// Its ends, and every place between them where a load begins, ends or acts.
    pub fn breaks(&self) -> Vec<f64> {
        let mut places = self.range.to_vec();
        let ends = self.loads.iter().filter_map(ElementLoad::range).flatten();
        places.extend(ends.map(|end| self.range[0] + end));
        places.iter_mut().for_each(|x| *x = x.min(self.range[1]));
        places.sort_unstable_by(f64::total_cmp);
        places.dedup();
        places
    }

    /// The force that acts at one of the breaks.
    pub fn point_load(&self, x: f64) -> f64 {
        let force = |load: &ElementLoad| match *load {
            ElementLoad::Point { distance, force, .. } if self.range[0] + distance == x => force,
            _ => 0.0,
        };
        self.sense * self.loads.iter().map(force).sum::<f64>()
    }

    /// q on a stretch without a break, by the distance from that stretch's start.
    pub fn line_load(&self, stretch: [f64; 2]) -> Polynomial {
        let [start, end] = stretch.map(|x| x - self.range[0]);
        self.loads.iter().fold(Polynomial::default(), |sum, load| match *load {
            ElementLoad::Line { range: [from, to], values, .. }
                if (from..to).contains(&((start + end) / 2.0)) =>
            {
                let rate = (values[1] - values[0]) / (to - from);
                sum.plus(&Polynomial(vec![values[0] + rate * (start - from), rate]), self.sense)
            }
            _ => sum,
        })
    }
}
