//! A model that is one line of bars or rings: its exact solution, and any mesh for it.

use serde::Deserialize;

use super::exact::{Exact, ExactSolution};
use super::solved_line::SolvedLine;
use crate::diagnosis::{Cause, Diagnostic};
use crate::element::strand::geometric;
use crate::element::{ELEMENT_TYPES, ElementType, bar, between};
use crate::model::{Layout, Model, Place, Spacing};

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct MeshChoice {
    /// From 1 to 4. Rings are always linear.
    pub degree: usize,
    /// Where elements meet, as ascending shares of the length.
    pub cuts: Vec<f64>,
}

pub struct LineProblem {
    model: Model,
    pub(super) exact: Exact,
    /// E for a bar, and the tension for a membrane.
    pub(super) modulus: f64,
}

impl LineProblem {
    /// For the model's first load case.
    pub fn new(model: &Model) -> Result<Self, Diagnostic> {
        Self::for_case(model, 0)
    }

    pub(super) fn for_case(model: &Model, case: usize) -> Result<Self, Diagnostic> {
        let has_bedding = model.springs.iter().any(|spring| matches!(spring.place, Place::On(_)));
        let ([region], [], false) = (&model.regions[..], &model.elements[..], has_bedding) else {
            return Err(Cause::NoExactSolution.into());
        };
        let Layout::Line { spacing, .. } = &region.layout else {
            return Err(Cause::NoExactSolution.into());
        };
        let is_bar = region.kind.name.starts_with("bar");
        let mut reference = model.clone();
        if is_bar {
            // A node for each of the mesh's own, since a support may sit at any of them.
            let intervals = region.kind.node_count - 1;
            let shares = |part: &[f64]| {
                let span = [part[0], part[1]];
                (0..intervals).map(move |i| between(span, i as f64 / intervals as f64))
            };
            let cuts = spacing.boundaries().windows(2).flat_map(shares).skip(1).collect();
            reference.regions[0].layout.spacings().fill(Spacing::Cuts(cuts));
            let exact_type = ELEMENT_TYPES.iter().find(|kind| kind.name == "bar-exact");
            reference.regions[0].kind = exact_type.ok_or(Cause::NoExactSolution)?;
        } else {
            reference.regions[0].layout.spacings().fill(Spacing::Cuts(Vec::new()));
        }

        let line = SolvedLine::new(&reference, case)
            .map_err(|fault| if is_bar { fault } else { Cause::NoExactSolution.into() })?;
        if !is_bar && !line.is_disc() {
            return Err(Cause::NoExactSolution.into());
        }
        let exact = Exact::new(&line, |piece| if is_bar { piece.end_forces()[0] } else { 0.0 });
        let modulus =
            model.sections[&region.section].positive(if is_bar { "E" } else { "tension" })?;
        Ok(Self { model: model.clone(), exact, modulus })
    }

    pub fn exact_solution(&self) -> ExactSolution {
        self.exact.sampled(self.modulus)
    }

    /// Equal elements, or graded ones over each of which the rigidity changes by the same ratio.
    pub fn cuts(&self, count: usize, is_graded: bool) -> Vec<f64> {
        let [start, end] = [0.0, self.exact.length()].map(|x| self.exact.panel(x).rigidity(x));
        let ratio = if is_graded && start > 0.0 { end / start } else { 1.0 };
        (1..count).map(|i| geometric(i as f64 / count as f64, ratio)).collect()
    }

    pub(super) fn solve(&self, mesh: &MeshChoice) -> Result<SolvedLine, Diagnostic> {
        let mut model = self.model.clone();
        model.probes.clear();
        let region = &mut model.regions[0];
        region.layout.spacings().fill(Spacing::Cuts(mesh.cuts.clone()));
        if region.kind.name.starts_with("bar") {
            region.kind = &BAR_TYPES[mesh.degree.clamp(1, BAR_TYPES.len()) - 1];
        }
        SolvedLine::new(&model, 0)
    }
}

static BAR_TYPES: [ElementType; 4] = bar::TYPES;
