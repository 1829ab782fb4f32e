//! A solved model with surfaces, prepared for drawing and for questions about any place in it.

#![allow(missing_docs)]

mod attachments;
mod cut;
mod layer;
mod marks;
mod picture;
mod summary;
mod trajectories;

use indexmap::IndexMap;

use crate::analysis::Analysis;
use crate::basics::{Components, Dof, Id, Point};
use crate::diagnostic::{Cause, Diagnostic};
use crate::mesh::Mesh;
use crate::model::Model;
use crate::results::cuts::LineReactions;
use crate::results::envelope::Rule;
use crate::results::singular::singularities;
use crate::results::stresses::StressField;
use crate::results::{self, CaseResults, Parts, probes, totals};
use crate::system::Discretisation;
use crate::system::loads::{ElementLoads, LoadCase, find_case, load_cases};
use crate::system::masses::point_masses;
use crate::system::springs::ground_springs;
use crate::system::supports::Supports;
use layer::Layer;

pub use picture::Picture;
pub use summary::FieldSummary;

/// Pictures are in single precision.
const LARGEST_DRAWN: f64 = 1e34;

/// What takes the time in a large model, in order.
#[derive(Clone, Copy)]
pub enum Phase {
    Meshing,
    Assembling,
    Factorising,
    Evaluating,
}

pub struct Field {
    mesh: Mesh,
    /// One for each of the rule's cases. Only an envelope has several.
    layers: Vec<Layer>,
    rule: Rule,
    line_reactions: LineReactions,
}

/// All that can be shown, by name.
fn rules(
    model: &Model,
    cases: &IndexMap<String, LoadCase>,
) -> Result<IndexMap<String, Rule>, Cause> {
    let mut rules: IndexMap<_, _> = cases.keys().cloned().zip((0..).map(Rule::single)).collect();
    for (name, stated) in &model.envelopes {
        for (bound, rule) in ["max", "min"].into_iter().zip(Rule::both(name, stated, cases)?) {
            rules.entry(format!("{name} {bound}")).or_insert(rule);
        }
    }
    Ok(rules)
}

/// What can be said of a model before it is solved.
fn unsolved(model: &Model, mesh: &Mesh, parts: &[(String, f64)]) -> FieldSummary {
    FieldSummary {
        units: model.units.clone(),
        elements: mesh.elements.len(),
        has_plates: mesh
            .surfaces()
            .any(|(index, _)| mesh.elements[index].kind.dofs.contains(&Dof::Uz)),
        is_spatial: mesh.needs_depth(),
        loads: marks::loads(model, mesh, parts),

        ..FieldSummary::default()
    }
}

fn solve_layer(
    model: &Model,
    analysis: &Analysis,
    case: &LoadCase,
) -> Result<(Layer, FieldSummary), Diagnostic> {
    let (mesh, solution) = (&analysis.system.mesh, analysis.solve(case));
    let results = CaseResults::with_parts(analysis, case, &solution, Parts::default())?;
    let stressed = StressField::new(mesh, &solution);
    let averaged = stressed.averaged();
    let estimate = stressed.estimate(&averaged, solution.force_scale);
    let drawn = solution.u.iter().chain(averaged.0.iter().flatten());
    if !drawn.chain([&estimate.error]).all(|value| value.abs() <= LARGEST_DRAWN) {
        return Err(Cause::OutOfRange.into());
    }
    let forces =
        [totals::of_supports(analysis, &solution), totals::of_springs(analysis, &solution)];
    let summary = FieldSummary {
        unknowns: analysis.system.constraints.free.len(),
        estimate: estimate.error,
        is_loaded: results.force_scale > 0.0,
        round_off: results.round_off,
        moves_far: results.moves_far,
        bearings: marks::bearings(model, mesh, &forces.concat()),
        singularities: singularities(analysis, case, &solution),
        members: marks::members(stressed, solution.all_inside()),
        attachments: attachments::marks(model, mesh, &solution.u),
        warnings: results::warnings(analysis, results.error()),
        singular: results.singular.into_keys().collect(),
        probes: results.probes,
        cuts: results.cuts,
        equilibrium: results.equilibrium,
        bedding: totals::of_beddings(analysis, &solution),
        ..unsolved(model, mesh, &case.parts)
    };
    Ok((Layer::new(stressed, averaged, estimate.by_element), summary))
}

impl Field {
    /// For one of the summary's `cases`, or else the first.
    pub fn solve(
        model: &Model,
        case: Option<&str>,
        announce: &dyn Fn(Phase),
    ) -> Result<(Self, FieldSummary), Diagnostic> {
        announce(Phase::Meshing);
        let mesh = Mesh::new(model)?;
        announce(Phase::Assembling);
        let system = Discretisation::new(model, mesh)?;
        announce(Phase::Factorising);
        let analysis = Analysis::factorise(system)?;
        let rules = rules(model, &analysis.system.cases)?;
        let index =
            case.map_or(Ok(0), |name| find_case(&rules, name, "The call").map(|found| found.0))?;
        let rule = rules[index].clone();

        announce(Phase::Evaluating);
        let solved = rule
            .cases
            .iter()
            .map(|&case| solve_layer(model, &analysis, &analysis.system.cases[case]));
        let (layers, summaries) = solved.collect::<Result<_, _>>()?;
        let summary = FieldSummary {
            case: rules.keys()[index].clone(),
            cases: rules.into_keys().collect(),
            ..FieldSummary::bounded(&rule, summaries)
        };
        let line_reactions =
            LineReactions::new(&analysis.system.mesh, &model.supports, &analysis.system.springs);
        Ok((Self { mesh: analysis.system.mesh, layers, rule, line_reactions }, summary))
    }

    /// The mesh of a refused model, if it has one. A mechanism's displacements are its motion.
    pub fn refused(model: &Model, refusal: &Diagnostic) -> Option<(Self, FieldSummary)> {
        let mesh = (refusal.code() != "too-large").then(|| Mesh::new(model).ok())??;
        let mut u = vec![0.0; mesh.numbering.count()];
        for part in refusal.mechanism().iter().flat_map(|mechanism| &mechanism.motion) {
            u[mesh
                .numbering
                .number(mesh.node_index(&Id::text(&part.node), "").ok()?, part.dof)?] = part.value;
        }
        let inside = ElementLoads::default();
        let stressed = StressField { mesh: &mesh, u: &u, deformed: None, inside: &inside };
        let summary = FieldSummary {
            bearings: marks::bearings(model, &mesh, &[]),
            members: marks::members(stressed, &inside),
            attachments: attachments::marks(model, &mesh, &u),
            ..unsolved(
                model,
                &mesh,
                &Vec::from_iter(model.loads.first().map(|load| (load.case.clone(), 1.0))),
            )
        };
        let layers = vec![Layer::new(stressed, stressed.averaged(), Vec::new())];
        let line_reactions = LineReactions::default();
        Some((Self { mesh, layers, rule: Rule::single(0), line_reactions }, summary))
    }

    /// All that takes long to compute, as numbers that can pass from one thread to another.
    pub fn state(&self) -> Vec<f64> {
        let mut state = Vec::new();
        self.layers.iter().for_each(|layer| layer.write(&mut state));
        state
    }

    /// None unless the state comes from the same model.
    pub fn restored(model: &Model, case: &str, mut state: &[f64]) -> Option<Self> {
        let mesh = Mesh::new(model).ok()?;
        let cases = load_cases(
            model,
            &mesh,
            &Supports::new(model, &mesh).ok()?,
            &point_masses(model, &mesh).ok()?,
        )
        .ok()?;
        let rule = rules(model, &cases).ok()?.swap_remove(case)?;
        let layers = rule.cases.iter().map(|&case| Layer::read(&mesh, &cases[case], &mut state));
        let layers = layers.collect::<Option<_>>()?;
        let springs = ground_springs(model, &mesh).ok()?;
        let line_reactions = LineReactions::new(&mesh, &model.supports, &springs);
        Some(Self { mesh, layers, rule, line_reactions })
    }

    fn stressed<'a>(&'a self, layer: &'a Layer) -> StressField<'a> {
        layer.stressed(&self.mesh)
    }

    /// A plan is drawn only of a model with one level.
    fn in_plan(&self, [x, y]: [f64; 2]) -> Point {
        Point::new(x, y, self.mesh.levels.first().copied().unwrap_or(0.0))
    }

    /// The displacements and stresses at a point. Empty outside the surfaces.
    pub fn at(&self, [x, y]: [f64; 2], is_smooth: bool) -> Components {
        let read = |layer: &Layer| {
            probes::in_surfaces(
                self.stressed(layer),
                is_smooth.then_some(&layer.averaged),
                &self.in_plan([x, y]),
            )
        };
        let readings: Vec<Components> = self.layers.iter().map(read).collect();
        self.rule.components(|i| &readings[i])
    }
}
