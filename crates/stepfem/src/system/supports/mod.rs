//! Which DOFs are restrained, along which axes, and at what displacement.

mod corners;
mod triples;

use std::collections::BTreeMap;

use nalgebra::{Matrix2, Matrix3, Vector2, Vector3};

use super::supports::corners::Corners;
use crate::basics::geometry::PlanePoint;
use crate::basics::{Dof, SortByNumber};
use crate::diagnostic::{Cause, Diagnostic};
use crate::linalg::Transformation;
use crate::mesh::Mesh;
use crate::model::{DEFAULT_CASE, Model, Place, Support};

/// Directions that differ by less than this many radians are parallel.
const PARALLEL: f64 = 1e-9;

/// Numbers and values of DOFs refer to the supports' axes.
#[derive(Default)]
pub struct Supports {
    /// Ascending.
    pub restrained: Vec<usize>,
    pub skew_axes: Vec<SkewAxes>,
    /// Where a skew or a curved edge mixes three DOFs of a node: the first of them, and their axes.
    pub mixes: Vec<(usize, Matrix3<f64>)>,
    /// The nodes of each of the model's supports.
    pub nodes: Vec<Vec<usize>>,
    /// The nodes on curved simple edges, which are not restrained between those nodes. Each has its offset to
    /// the curve.
    pub on_curves: BTreeMap<usize, PlanePoint>,
    /// By load case: DOFs with their displacements.
    prescribed: BTreeMap<String, Vec<(usize, f64)>>,
}

/// Two DOFs of one node that are measured along turned axes.
#[derive(Clone, Copy)]
pub struct SkewAxes {
    pub dofs: [usize; 2],
    pub degrees: f64,
}

impl SkewAxes {
    /// Its two rows of R.
    pub fn write_to(&self, axes: &mut Transformation) {
        let rotation = rotation_matrix(self.degrees);
        for i in 0..2 {
            axes.set_row(self.dofs[i], (0..2).map(|j| (self.dofs[j], rotation[(i, j)])).collect());
        }
    }
}

/// One value of one support: the node moves by `value` along `direction`.
struct Condition<'a> {
    dof: Dof,
    degrees: f64,
    direction: Vector2<f64>,
    value: f64,
    case: &'a str,
}

/// The axes turned by an angle, as columns. Right angles come out exact.
pub fn rotation_matrix(degrees: f64) -> Matrix2<f64> {
    let (sin, cos) = (degrees % 360.0).to_radians().sin_cos();
    let (sin, cos) = if degrees % 90.0 == 0.0 { (sin.round(), cos.round()) } else { (sin, cos) };
    Matrix2::new(cos, -sin, sin, cos)
}

/// The numbers of the DOFs that `dof` mixes with when turned, and its direction among them. None if
/// the node cannot move in that direction.
pub fn direction_at(
    mesh: &Mesh,
    node: usize,
    dof: Dof,
    degrees: f64,
) -> Option<([Option<usize>; 2], Vector2<f64>)> {
    let Some(pair) = dof.plane_pair() else {
        return Some(([Some(mesh.numbering.number(node, dof)?), None], Vector2::x()));
    };
    let numbers = pair.map(|dof| mesh.numbering.number(node, dof));
    let turned = rotation_matrix(degrees);
    let direction = Vector2::from_fn(|i, _| numbers[i].map_or(0.0, |_| turned[(i, dof.axis())]));
    (direction.norm() > PARALLEL).then_some((numbers, direction))
}

/// The edges' own DOFs between the nodes on a line, each with +1 if it rises to the line's left.
pub fn slopes_along(mesh: &Mesh, place: &Place, mut nodes: Vec<usize>) -> Vec<(usize, f64)> {
    let Place::On([start, end]) = place else { return Vec::new() };
    let distance = |node: &usize| (mesh.nodes[*node].position - start).norm();
    nodes.sort_by_number(distance);
    let signed = |ends: &[usize]| {
        let number = mesh.numbering.on_edge([ends[0], ends[1]])?;
        Some((number, (end - start).xy().perp(&mesh.slope_direction(number)?).signum()))
    };
    nodes.windows(2).filter_map(signed).collect()
}

/// What the supports ask of each DOF, or of each set of DOFs that mix when their axes turn.
#[derive(Default)]
struct Conditions<'a> {
    pairs: BTreeMap<[Option<usize>; 2], Vec<Condition<'a>>>,
    /// By the first of three DOFs: a node's curvatures, or its uz, rx and ry.
    triples: BTreeMap<usize, Vec<triples::Condition<'a>>>,
    on_curves: BTreeMap<usize, PlanePoint>,
}

impl<'a> Conditions<'a> {
    fn at_node(
        &mut self,
        mesh: &Mesh,
        node: usize,
        (dof, value): (Dof, f64),
        degrees: f64,
        case: &'a str,
    ) {
        if mesh.has_surfaces()
            && dof.is_curvature()
            && mesh.numbering.number(node, Dof::Wxx).is_some()
            && let Some(first) = mesh.numbering.number(node, Dof::Twist)
        {
            let row = triples::rotated_curvature(dof, degrees);
            let condition = triples::Condition { dof, row, value, case };
            return self.triples.entry(first).or_default().push(condition);
        }
        if let Some((numbers, direction)) = direction_at(mesh, node, dof, degrees) {
            let condition = Condition { dof, degrees, direction, value, case };
            self.pairs.entry(numbers).or_default().push(condition);
        }
    }

    /// Holds the deflection at an offset from the node: uz + d_y·rx − d_x·ry.
    fn beside_node(
        &mut self,
        mesh: &Mesh,
        node: usize,
        offset: &PlanePoint,
        support: &Support,
        case: &'a str,
    ) {
        let restrained = support.values.iter().find(|own| own.0 == Dof::Uz);
        if let Some((first, &(dof, value))) = mesh.numbering.number(node, Dof::Uz).zip(restrained) {
            let row = Vector3::new(1.0, offset.y, -offset.x);
            self.triples.entry(first).or_default().push(triples::Condition {
                dof,
                row,
                value,
                case,
            });
        }
    }

    fn of(model: &'a Model, mesh: &Mesh, nodes: &[Vec<usize>]) -> Self {
        let mut all = Self::default();
        let corners = mesh.has_surfaces().then(|| Corners::new(mesh, &model.supports, nodes));
        // A face in space may stand on the edge, and an offset would bend it.
        let is_level = || mesh.surfaces().all(|(index, _)| mesh.level_of(index).is_some());
        let of_plates = corners.as_ref().filter(|_| !mesh.is_spatial || is_level());
        let offsets = of_plates.map(|own| own.offsets(&model.supports, nodes)).unwrap_or_default();
        for (position, (support, nodes)) in model.supports.iter().zip(nodes).enumerate() {
            let (case, degrees) = (support.case.as_deref().unwrap_or(DEFAULT_CASE), support.angle);
            for (index, &node) in nodes.iter().enumerate() {
                if let Some(offset) = offsets.get(&node).filter(|_| mesh.has_surfaces()) {
                    all.beside_node(mesh, node, offset, support, case);
                    all.on_curves.insert(node, *offset);
                    continue;
                }
                let in_corner = corners
                    .as_ref()
                    .and_then(|corners| corners.restraints(support, [position, index], node));
                let is_bent =
                    in_corner.as_ref().is_some_and(|own| own.0.len() < support.values.len());
                all.on_curves.extend(is_bent.then_some((node, PlanePoint::zeros())));
                let (values, degrees) =
                    in_corner.as_ref().map_or((&support.values, degrees), |own| (&own.0, own.1));
                values
                    .iter()
                    .for_each(|&restrained| all.at_node(mesh, node, restrained, degrees, case));
            }
            let slopes =
                support.values.iter().filter(|own| mesh.has_surfaces() && own.0 == Dof::Slope);
            for &(dof, value) in slopes {
                for (number, sign) in slopes_along(mesh, &support.place, nodes.clone()) {
                    let direction = Vector2::x() * sign;
                    let condition = Condition { dof, degrees, direction, value, case };
                    all.pairs.entry([Some(number), None]).or_default().push(condition);
                }
            }
        }
        all
    }
}

impl Supports {
    pub fn new(model: &Model, mesh: &Mesh) -> Result<Self, Diagnostic> {
        let mut supports = Self::default();
        for (position, support) in model.supports.iter().enumerate() {
            supports.nodes.push(mesh.nodes_of(&support.place, &format!("supports[{position}]"))?);
        }
        let Conditions { pairs, triples, on_curves } = Conditions::of(model, mesh, &supports.nodes);
        supports.on_curves = on_curves;
        for (numbers, conditions) in &pairs {
            supports.restrain(*numbers, conditions).map_err(|dof| {
                let number = numbers.iter().flatten().next().copied().unwrap_or_default();
                let node = &mesh.nodes[mesh.numbering.dofs[number].0];
                Cause::ConflictingSupports { dof }.at_node(&node.id)
            })?;
        }
        for (&first, conditions) in triples.iter().filter(|_| mesh.has_surfaces()) {
            let (restrained, node) =
                (supports.restrain_triple(first, conditions), mesh.numbering.dofs[first].0);
            restrained
                .map_err(|dof| Cause::ConflictingSupports { dof }.at_node(&mesh.nodes[node].id))?;
        }
        supports.restrained.sort_unstable();
        Ok(supports)
    }

    /// R in u = R·ū, where ū is measured along the supports' axes.
    pub fn axes(&self) -> Transformation {
        let mut axes = Transformation::default();
        self.skew_axes.iter().for_each(|own| own.write_to(&mut axes));
        for (first, mix) in &self.mixes {
            for i in 0..3 {
                axes.set_row(first + i, (0..3).map(|j| (first + j, mix[(i, j)])).collect());
            }
        }
        axes
    }

    /// The settlements, with zeros at the free DOFs, for a factored sum of load cases.
    pub fn displacements(&self, size: usize, parts: &[(String, f64)]) -> Vec<f64> {
        let mut u = vec![0.0; size];
        for (part, factor) in parts {
            for (dof, value) in self.prescribed.get(part).into_iter().flatten() {
                u[*dof] += factor * value;
            }
        }
        u
    }

    fn restrain_triple(
        &mut self,
        first: usize,
        conditions: &[triples::Condition],
    ) -> Result<(), Dof> {
        let (axes, restrained) = triples::axes(conditions);
        let distinct = distinct(conditions, |a, b| a.row == b.row);
        self.mixes.extend((axes != Matrix3::identity()).then_some((first, axes)));
        self.restrained.extend(restrained.iter().map(|place| first + place));
        for (case, stated) in by_case(conditions, |own| own.case) {
            let values = axes.tr_mul(&triples::in_case(&stated, &distinct)?);
            self.prescribe(case, restrained.iter().map(|&place| (first + place, values[place])));
        }
        Ok(())
    }

    /// Holds one or both DOFs of a pair. Fails with the DOF whose conditions contradict.
    fn restrain(
        &mut self,
        numbers: [Option<usize>; 2],
        conditions: &[Condition],
    ) -> Result<(), Dof> {
        let first = &conditions[0];
        let across = conditions.iter().find(|other| !is_parallel(first, other));

        // Turned axes are needed only where the node still moves, along the slope.
        let mut axes = Matrix2::identity();
        if let ([Some(x), Some(y)], None) = (numbers, across)
            && first.degrees % 360.0 != 0.0
        {
            self.skew_axes.push(SkewAxes { dofs: [x, y], degrees: first.degrees });
            axes = rotation_matrix(first.degrees);
        }
        let restrained_axis = (axes.transpose() * first.direction).iamax();
        let restrained = (0..2).filter(|&axis| across.is_some() || axis == restrained_axis);
        let restrained: Vec<_> =
            restrained.filter_map(|axis| Some((axis, numbers[axis]?))).collect();
        self.restrained.extend(restrained.iter().map(|&(_, number)| number));

        let lines = distinct(conditions, is_parallel);
        for (case, stated) in by_case(conditions, |own| own.case) {
            let displacement = axes.transpose() * displacement_in_case(&stated, &lines)?;
            self.prescribe(
                case,
                restrained.iter().map(|&(axis, number)| (number, displacement[axis])),
            );
        }
        Ok(())
    }

    fn prescribe(&mut self, case: &str, values: impl Iterator<Item = (usize, f64)>) {
        let moving: Vec<_> = values.filter(|value| value.1 != 0.0).collect();
        if !moving.is_empty() {
            self.prescribed.entry(case.to_owned()).or_default().extend(moving);
        }
    }
}

fn by_case<'a, T>(all: &'a [T], case: fn(&'a T) -> &'a str) -> BTreeMap<&'a str, Vec<&'a T>> {
    let mut cases: BTreeMap<_, Vec<_>> = BTreeMap::new();
    all.iter().for_each(|own| cases.entry(case(own)).or_default().push(own));
    cases
}

/// The first condition of each direction. Many load cases repeat the same few.
fn distinct<T>(all: &[T], is_same: fn(&T, &T) -> bool) -> Vec<&T> {
    let mut kept: Vec<&T> = Vec::new();
    for own in all {
        kept.extend((!kept.iter().any(|other| is_same(own, other))).then_some(own));
    }
    kept
}

fn is_parallel(a: &Condition, b: &Condition) -> bool {
    a.direction.perp(&b.direction).abs() <= PARALLEL
}

/// The node's prescribed displacement in global axes, from the conditions that one case states. Each
/// of the `lines` that has no value in it is restrained at zero.
fn displacement_in_case(stated: &[&Condition], lines: &[&Condition]) -> Result<Vector2<f64>, Dof> {
    let along = |line: &Condition| match stated.iter().find(|other| is_parallel(line, other)) {
        Some(other) => (other.direction, other.value),
        None => (line.direction, 0.0),
    };
    let (a, value_a) = along(lines[0]);
    let (b, value_b) = lines.get(1).map_or((Vector2::new(-a.y, a.x), 0.0), |line| along(line));
    // Cramer's rule for a·displacement = value_a and b·displacement = value_b.
    let displacement =
        Vector2::new(value_a * b.y - value_b * a.y, value_b * a.x - value_a * b.x) / a.perp(&b);

    let is_met = |(direction, value): (Vector2<f64>, f64)| {
        (direction.dot(&displacement) - value).abs() <= PARALLEL * displacement.amax()
    };
    let broken = stated
        .iter()
        .find(|condition| !is_met((condition.direction, condition.value)))
        .or_else(|| lines.iter().find(|line| !is_met(along(line))));
    broken.map_or(Ok(displacement), |condition| Err(condition.dof))
}
