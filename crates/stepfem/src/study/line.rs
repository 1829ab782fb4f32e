//! A model that is one line of bars or rings: its exact solution, and any mesh for it.

use serde::Deserialize;

use super::exact::{Exact, ExactSolution};
use super::scope::Scope;
use super::solved_line::{Piece, SolvedLine};
use crate::basics::{Dof, Id, geometric};
use crate::diagnostic::{Cause, Diagnostic};
use crate::element::{Theory, bar};
use crate::mesh::Mesh;
use crate::model::{Action, Model, Place, Spacing, Support};
use crate::system::explicit::explicit;
use crate::system::supports::rotation_matrix;

/// Of the line's length: places closer than this are one.
const SAME_PLACE: f64 = 1e-9;

const BARS: Scope = Scope {
    theories: &[Theory::Bar],
    section: "E A rho  I k nu t tension GJ alpha h GAs bedding drilling plane integration",
    supports: "node at on ux uy uz rx ry rz angle edge case",
    springs: "node at ux uy uz rx ry rz angle",
    loads: "node at on fx fy fz mx my mz qx qy qz gravity case",
};

const DISC: Scope = Scope {
    theories: &[Theory::Membrane],
    loads: "node at on fx fy fz mx my mz qz pz within case",
    ..BARS
};

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct MeshChoice {
    /// From 1 to 4. Rings are always linear.
    pub degree: usize,
    /// Where elements meet, as ascending fractions of the length.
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
        Self::for_case(model, model.case_names()[0])
    }

    pub(super) fn for_case(model: &Model, case: &str) -> Result<Self, Diagnostic> {
        let is_bar = BARS.covers_case(model, case);
        if !is_bar && !DISC.covers_case(model, case) {
            return Err(Cause::NoExactSolution.into());
        }
        let model = placed_by_points(model)?;
        let exact = if is_bar { exact_bar(&model, case)? } else { exact_disc(&model, case)? };
        let section = &model.sections[&model.regions[0].section];
        let modulus = section.positive(if is_bar { "E" } else { "tension" })?;
        Ok(Self { model, exact, modulus })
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

    /// The mesh as a model that a file can hold.
    pub fn model(&self, mesh: &MeshChoice) -> Result<Model, Diagnostic> {
        explicit(&self.meshed(mesh))
    }

    pub(super) fn solve(&self, mesh: &MeshChoice) -> Result<SolvedLine, Diagnostic> {
        SolvedLine::new(&self.meshed(mesh), 0)
    }

    fn meshed(&self, mesh: &MeshChoice) -> Model {
        let mut model = self.model.clone();
        model.probes.clear();
        let region = &mut model.regions[0];
        region.layout.spacings().fill(Spacing::Cuts(mesh.cuts.clone()));
        if region.kind.theory == Theory::Bar {
            region.kind = bar::of_degree(mesh.degree);
        }
        model
    }
}

/// The same model without the ids of nodes, which differ from mesh to mesh.
fn placed_by_points(model: &Model) -> Result<Model, Diagnostic> {
    let mesh = Mesh::new(model)?;
    let position = |id: &Id| {
        let node = mesh.node_index(id, "").ok().filter(|&node| mesh.numbering.is_connected(node));
        node.map(|node| mesh.nodes[node].position).ok_or(Cause::NoExactSolution)
    };
    let mut placed = Model { nodes: Vec::new(), ..model.clone() };
    for support in placed.supports.iter_mut().chain(&mut placed.springs) {
        if let Place::Node(id) = &support.place {
            support.place = Place::At(position(id)?);
        }
    }
    for load in &mut placed.loads {
        if let Action::AtNode { node, forces } = &load.action {
            load.action = Action::AtPoint { point: position(node)?, forces: forces.clone() };
        }
    }
    Ok(placed)
}

/// The stretch of the line on which a support or a spring lies, as fractions of its length.
fn stretch_of(model: &Model, support: &Support) -> Option<[f64; 2]> {
    let ends = match support.place {
        Place::Node(_) => return None,
        Place::At(point) => [point; 2],
        Place::On(ends) => ends,
    };
    let corners = model.regions[0].layout.corners();
    let (start, length) = (corners[0], corners[1].x - corners[0].x);
    let [a, b] = ends.map(|end| (end - start) / length);
    // A segment that leaves the line meets it in one point, where it comes closest.
    let across = (b - a).yz();
    let [a, b] = if across.norm() > SAME_PLACE {
        [a.lerp(&b, -a.yz().dot(&across) / across.norm_squared()); 2]
    } else {
        [a, b]
    };
    Some([a.x.min(b.x), a.x.max(b.x)].map(|fraction| fraction.clamp(0.0, 1.0)))
}

fn holds_ux(support: &Support) -> bool {
    let along_x = rotation_matrix(support.angle).row(0).transpose();
    let holds = |dof: Dof| matches!(dof, Dof::Ux | Dof::Uy) && along_x[dof.axis()].abs() > 1e-9;
    support.values.iter().any(|value| holds(value.0))
}

/// The line solved with other cuts.
fn solved_with(model: &Model, cuts: Vec<f64>, case: &str) -> Result<SolvedLine, Diagnostic> {
    let mut model = model.clone();
    model.regions[0].layout.spacings().fill(Spacing::Cuts(cuts));
    let mut names = model.case_names();
    names.extend(model.combinations.keys().map(String::as_str));
    let index = names.iter().position(|&name| name == case).ok_or(Cause::NoExactSolution)?;
    SolvedLine::new(&model, index)
}

/// Exact elements run from each support or spring to the next. A support along a stretch holds all
/// of it, although a mesh is held only at the nodes that it has there.
fn exact_bar(model: &Model, case: &str) -> Result<Exact, Diagnostic> {
    let all = model.supports.iter().chain(&model.springs);
    let mut cuts: Vec<f64> = all.filter_map(|own| stretch_of(model, own)).flatten().collect();
    cuts.retain(|&fraction| fraction > SAME_PLACE && fraction < 1.0 - SAME_PLACE);
    cuts.sort_unstable_by(f64::total_cmp);
    cuts.dedup_by(|next, kept| *next - *kept <= SAME_PLACE);

    let mut reference = model.clone();
    reference.regions[0].kind = bar::exact();
    let line = solved_with(&reference, cuts, case)?;

    let holding = model.supports.iter().filter(|support| holds_ux(support));
    let held: Vec<[f64; 2]> = holding.filter_map(|support| stretch_of(model, support)).collect();
    let length: f64 = line.pieces().iter().map(Piece::length).sum();
    Ok(Exact::new(&line, |piece| {
        let middle = (piece.range[0] + piece.range[1]) / 2.0 / length;
        let is_held = held.iter().any(|&[from, to]| (from..to).contains(&middle));
        (!is_held).then(|| piece.end_forces()[0])
    }))
}

/// A disc that rests on its rim alone is statically determinate, so one ring moves the rim exactly.
fn exact_disc(model: &Model, case: &str) -> Result<Exact, Diagnostic> {
    let is_at_rim = |own| stretch_of(model, own).is_some_and(|[from, _]| from >= 1.0 - SAME_PLACE);
    let rests_on_rim = model.supports.iter().chain(&model.springs).all(is_at_rim);
    let line = solved_with(model, Vec::new(), case).ok();
    let line = line.filter(|line| rests_on_rim && line.is_disc()).ok_or(Cause::NoExactSolution)?;
    Ok(Exact::new(&line, |_| Some(0.0)))
}
