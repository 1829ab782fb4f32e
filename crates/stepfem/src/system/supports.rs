//! Which DOFs are held, along which axes, and at what displacement.

use std::collections::{BTreeMap, BTreeSet};

use nalgebra::{Matrix2, Matrix3, Vector2};

use super::curvatures;
use crate::diagnosis::{Cause, Diagnostic};
use crate::dof::Dof;
use crate::mesh::Mesh;
use crate::model::{DEFAULT_CASE, Model, Place};

/// Directions that differ by less than this many radians are parallel.
const PARALLEL: f64 = 1e-9;

/// Numbers and values of DOFs refer to the supports' axes.
#[derive(Default)]
pub struct Supports {
    /// Ascending.
    pub held: Vec<usize>,
    pub turns: Vec<Turn>,
    /// Where a skew edge mixes the three curvatures of a node: the first of them, and their axes.
    pub mixes: Vec<(usize, Matrix3<f64>)>,
    /// The load case, the DOF and its displacement.
    prescribed: Vec<(String, usize, f64)>,
}

/// Two DOFs of one node that are measured along turned axes.
#[derive(Clone, Copy)]
pub struct Turn {
    pub dofs: [usize; 2],
    pub degrees: f64,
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
pub fn turned_axes(degrees: f64) -> Matrix2<f64> {
    let (sin, cos) = (degrees % 360.0).to_radians().sin_cos();
    let (sin, cos) = if degrees % 90.0 == 0.0 { (sin.round(), cos.round()) } else { (sin, cos) };
    Matrix2::new(cos, -sin, sin, cos)
}

/// The numbers of the DOFs that `dof` mixes with when turned, and its direction among them.
fn direction_at(
    mesh: &Mesh,
    node: usize,
    dof: Dof,
    degrees: f64,
) -> ([Option<usize>; 2], Vector2<f64>) {
    let Some(pair) = dof.plane_pair() else {
        return ([mesh.numbering.number(node, dof), None], Vector2::x());
    };
    let numbers = pair.map(|dof| mesh.numbering.number(node, dof));
    (numbers, turned_axes(degrees).column(dof.axis()).into())
}

/// The edges' own DOFs between the nodes on a line, each with +1 if it rises to the line's left.
pub fn slopes_along(mesh: &Mesh, place: &Place, mut nodes: Vec<usize>) -> Vec<(usize, f64)> {
    let Place::On([start, end]) = place else { return Vec::new() };
    let distance = |node: &usize| (mesh.nodes[*node].position - start).norm();
    nodes.sort_by(|a, b| distance(a).total_cmp(&distance(b)));
    let signed = |ends: &[usize]| {
        let number = mesh.numbering.on_edge([ends[0], ends[1]])?;
        Some((number, (end - start).xy().perp(&mesh.slope_direction(number)?).signum()))
    };
    nodes.windows(2).filter_map(signed).collect()
}

impl Supports {
    pub fn new(model: &Model, mesh: &Mesh) -> Result<Self, Diagnostic> {
        let mut groups: BTreeMap<[Option<usize>; 2], Vec<Condition>> = BTreeMap::new();
        let mut curved: BTreeMap<usize, Vec<curvatures::Condition>> = BTreeMap::new();
        for (position, support) in model.supports.iter().enumerate() {
            let (case, degrees) = (support.case.as_deref().unwrap_or(DEFAULT_CASE), support.angle);
            let nodes = mesh.nodes_of(&support.place, &format!("supports[{position}]"))?;
            for &(dof, value) in &support.values {
                let mut hold = |numbers, direction| {
                    groups.entry(numbers).or_default().push(Condition {
                        dof,
                        degrees,
                        direction,
                        value,
                        case,
                    });
                };
                if crate::IS_WHOLE && dof == Dof::Slope {
                    for (number, sign) in slopes_along(mesh, &support.place, nodes.clone()) {
                        hold([Some(number), None], Vector2::x() * sign);
                    }
                    continue;
                }
                for &node in &nodes {
                    if crate::IS_WHOLE
                        && dof.order() == 2
                        && mesh.numbering.number(node, Dof::Wxx).is_some()
                    {
                        let row = curvatures::turned_row(dof, degrees);
                        curved.entry(node).or_default().push(curvatures::Condition {
                            dof,
                            row,
                            value,
                            case,
                        });
                        continue;
                    }
                    let (numbers, mut direction) = direction_at(mesh, node, dof, degrees);
                    // A node cannot move along a DOF that it lacks.
                    (0..2).filter(|&i| numbers[i].is_none()).for_each(|i| direction[i] = 0.0);
                    if direction.norm() > PARALLEL {
                        hold(numbers, direction);
                    }
                }
            }
        }

        let mut supports = Self::default();
        for (numbers, conditions) in &groups {
            supports.hold(*numbers, conditions).map_err(|dof| {
                let number = numbers.iter().flatten().next().copied().unwrap_or_default();
                let node = &mesh.nodes[mesh.numbering.dofs[number].0];
                Cause::ConflictingSupports { dof }.at_node(&node.id)
            })?;
        }
        for (&node, conditions) in curved.iter().filter(|_| crate::IS_WHOLE) {
            let first = mesh.numbering.number(node, Dof::Twist).unwrap_or_default();
            let held = supports.hold_curvatures(first, conditions);
            held.map_err(|dof| Cause::ConflictingSupports { dof }.at_node(&mesh.nodes[node].id))?;
        }
        supports.held.sort_unstable();
        Ok(supports)
    }

    /// u_h, with zeros at the free DOFs, for a factored sum of load cases.
    pub fn displacements(&self, size: usize, parts: &[(String, f64)]) -> Vec<f64> {
        let mut u = vec![0.0; size];
        for (part, factor) in parts {
            for (_, dof, value) in self.prescribed.iter().filter(|entry| entry.0 == *part) {
                u[*dof] += factor * value;
            }
        }
        u
    }

    fn hold_curvatures(
        &mut self,
        first: usize,
        conditions: &[curvatures::Condition],
    ) -> Result<(), Dof> {
        let (axes, held) = curvatures::axes(conditions);
        self.mixes.extend((axes != Matrix3::identity()).then_some((first, axes)));
        self.held.extend(held.iter().map(|place| first + place));
        for case in conditions.iter().map(|own| own.case).collect::<BTreeSet<_>>() {
            let values = axes.tr_mul(&curvatures::in_case(conditions, case)?);
            self.prescribed
                .extend(held.iter().map(|&place| (case.to_owned(), first + place, values[place])));
        }
        Ok(())
    }

    /// Holds one or both DOFs of a pair. Fails with the DOF whose conditions contradict.
    fn hold(&mut self, numbers: [Option<usize>; 2], conditions: &[Condition]) -> Result<(), Dof> {
        let first = &conditions[0];
        let across = conditions.iter().find(|other| !is_parallel(first, other));

        // Turned axes are needed only where the node still moves, along the slope.
        let mut axes = Matrix2::identity();
        if let ([Some(x), Some(y)], None) = (numbers, across)
            && first.degrees % 360.0 != 0.0
        {
            self.turns.push(Turn { dofs: [x, y], degrees: first.degrees });
            axes = turned_axes(first.degrees);
        }
        let held_axis = (axes.transpose() * first.direction).iamax();
        let held = (0..2).filter(|&axis| across.is_some() || axis == held_axis);
        let held: Vec<_> = held.filter_map(|axis| Some((axis, numbers[axis]?))).collect();
        self.held.extend(held.iter().map(|&(_, number)| number));

        let mut cases: Vec<&str> = conditions.iter().map(|condition| condition.case).collect();
        cases.sort_unstable();
        cases.dedup();
        for case in cases {
            let shift = axes.transpose() * shift_in_case(conditions, across, case)?;
            let values = held.iter().map(|&(axis, number)| (case.to_owned(), number, shift[axis]));
            self.prescribed.extend(values);
        }
        Ok(())
    }
}

fn is_parallel(a: &Condition, b: &Condition) -> bool {
    a.direction.perp(&b.direction).abs() <= PARALLEL
}

/// The node's prescribed displacement in global axes. A direction that has no value in this case
/// is held at zero.
fn shift_in_case(
    conditions: &[Condition],
    across: Option<&Condition>,
    case: &str,
) -> Result<Vector2<f64>, Dof> {
    let stated = || conditions.iter().filter(|condition| condition.case == case);
    let along = |line: &Condition| match stated().find(|other| is_parallel(line, other)) {
        Some(other) => (other.direction, other.value),
        None => (line.direction, 0.0),
    };
    let (a, value_a) = along(&conditions[0]);
    let (b, value_b) = across.map_or((Vector2::new(-a.y, a.x), 0.0), along);
    // Cramer's rule for a·shift = value_a and b·shift = value_b.
    let shift =
        Vector2::new(value_a * b.y - value_b * a.y, value_b * a.x - value_a * b.x) / a.perp(&b);

    let is_met = |(direction, value): (Vector2<f64>, f64)| {
        (direction.dot(&shift) - value).abs() <= PARALLEL * shift.amax()
    };
    let broken = stated()
        .find(|condition| !is_met((condition.direction, condition.value)))
        .or_else(|| conditions.iter().find(|condition| !is_met(along(condition))));
    broken.map_or(Ok(shift), |condition| Err(condition.dof))
}
