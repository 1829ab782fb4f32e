//! Telling a mechanism from a structure that is only soft.
//!
//! A small pivot proves nothing: round-off hides true zeros, and a soft member gives small pivots
//! too. So when K is suspect, every element is given the same stiffness, which leaves geometry
//! alone to decide. If the softest motion of that structure strains no element, it is a mechanism.

use nalgebra::{DMatrix, DVector};

use super::{Cause, Diagnostic, Slip};
use crate::dof::Dof;
use crate::mesh::{Mesh, MeshElement};
use crate::system::assembly::assemble;
use crate::system::factor::Factor;
use crate::system::reduced::Reduction;
use crate::system::sparse::{SymmetricMatrix, dot, scatter};
use crate::system::springs::GroundSpring;

/// Far below every condition number that changes what is done.
const HARMLESS_CONDITION: f64 = 1e7;
/// A condition number below this rules a mechanism out.
const SUSPECT_CONDITION: f64 = 1e10;
/// Past this, the round-off of a plain solve is as large as its result.
pub const HOPELESS_CONDITION: f64 = 1e15;
/// A motion of size 1 that stretches no element by more than this is free.
const NO_STRAIN: f64 = 1e-7;
/// One that stretches all elements together by less is held only by the rounding of coordinates.
const HARDLY_ANY_STRAIN: f64 = 2e-3;
/// Such a motion brings at least this condition number.
const WEAK_CONDITION: f64 = 1e5;
/// Looking for one costs a second factorisation, so larger models go without.
const MOST_SEARCHED: usize = 3000;
/// Each free motion costs a factorisation. With more, the structure is refused as a mechanism.
const MOST_ANCHORS: usize = 100;

/// Holds one DOF for each motion that strains nothing, as statically determinate supports would.
pub fn anchor(
    mesh: &Mesh,
    springs: &[GroundSpring],
    reduction: &mut Reduction,
) -> Result<(), Diagnostic> {
    while reduction.anchors.len() < MOST_ANCHORS {
        let Some(motion) = (Structure { mesh, springs, reduction }).free_motion()? else { break };
        let motion = reduction.to_support_axes(&motion);
        // The largest translation holds best. A rotation is for a motion that has none.
        let grip = |dof: usize| {
            let is_shift = mesh.numbering.dofs[dof].1.is_shift();
            motion[dof].abs() * if is_shift { 1.0 } else { 1e-3 * mesh.lever(dof) }
        };
        let free = reduction.free.iter().map(|&dof| grip(dof)).enumerate();
        let Some((best, _)) = free.max_by(|a, b| a.1.total_cmp(&b.1)) else { break };
        reduction.anchors.push(reduction.free.remove(best));
    }
    Ok(())
}

pub struct Structure<'a> {
    pub mesh: &'a Mesh,
    pub springs: &'a [GroundSpring],
    pub reduction: &'a Reduction,
}

impl Structure<'_> {
    /// The factor of the reduced matrix and its condition number, unless this is a mechanism.
    pub fn factorise(
        &self,
        supported: &SymmetricMatrix,
        reduced: &SymmetricMatrix,
    ) -> Result<(Factor, f64), Diagnostic> {
        let weights = self.node_stiffnesses(supported, &self.reduction.free);
        let factor = Factor::new(reduced, self.mesh, &self.reduction.free)?;
        let estimate = |weights: &[f64]| {
            factor.as_ref().map_or(f64::INFINITY, |factor| condition_of(factor, weights))
        };
        let mut condition = estimate(&weights);
        if !(..SUSPECT_CONDITION).contains(&condition) {
            if let Some(motion) = self.free_motion()? {
                return Err(self.describe(&motion, reduced));
            }
            if self.mesh.is_mixed() {
                // Refinement needs a definite system, so the plain solve must do.
                let factor = factor.filter(|_| condition < HOPELESS_CONDITION);
                return Ok((factor.ok_or(Cause::NoDigitsLeft)?, condition));
            }
            // A member that is all but rigid along its axis costs no digits across it, if the two
            // are different DOFs. Only the sharper estimate sees that.
            let own = reduced.diagonal().into_iter().zip(&self.reduction.free).zip(&weights);
            let sharper = |((diagonal, &dof), &sum)| {
                if self.reduction.is_turned(dof) { sum } else { diagonal }
            };
            condition = estimate(&own.map(sharper).collect::<Vec<_>>());
        }
        match factor.filter(|_| condition < HOPELESS_CONDITION) {
            Some(factor) => Ok((factor, condition)),
            None => Ok((
                self.softened(reduced, &reduced.diagonal(), &self.reduction.free)?,
                HOPELESS_CONDITION,
            )),
        }
    }

    /// For each free DOF, the sum of the diagonal over its node's DOFs of the same kind. Unlike a
    /// single entry, this does not depend on how the model is turned.
    fn node_stiffnesses(&self, matrix: &SymmetricMatrix, free: &[usize]) -> Vec<f64> {
        let (mesh, dofs) = (self.mesh, &self.mesh.numbering.dofs);
        let slot = |dof: usize| 3 * dofs[dof].0 + dofs[dof].1.order();
        let (mut sums, diagonal) = (vec![0.0; 3 * mesh.nodes.len()], matrix.diagonal());
        diagonal.iter().enumerate().for_each(|(dof, value)| sums[slot(dof)] += value);
        if mesh.is_mixed() {
            // A displacement gets its stiffness when the forces beside it are eliminated.
            for (row, column, value) in
                matrix.entries().filter(|&(i, j, _)| diagonal[j] < 0.0 && !mesh.is_force(i))
            {
                sums[slot(row)] -= value * value / diagonal[column];
            }
        }
        let weight = |&dof: &usize| match sums[slot(dof)] {
            _ if mesh.is_force(dof) => 0.0,
            sum if sum > 0.0 => sum,
            // Between two hinges, a beam leaves its nodes without any stiffness.
            _ => 1.0,
        };
        free.iter().map(weight).collect()
    }

    /// A motion that strains nothing, in global axes. It mixes all such motions.
    fn free_motion(&self) -> Result<Option<Vec<f64>>, Diagnostic> {
        let (motion, strains) = self.least_straining()?;
        let limit = NO_STRAIN * self.mesh.extent(&motion);
        Ok(strains.iter().all(|&strain| strain <= limit).then_some(motion))
    }

    /// A warning if members would be a mechanism but for a slight kink, as three hinges are whose
    /// skew line is typed to the millimetre.
    pub fn near_mechanism(&self, condition: f64) -> Option<Diagnostic> {
        let mesh = self.mesh;
        if condition < WEAK_CONDITION
            || mesh.has_surfaces()
            || self.reduction.free.len() > MOST_SEARCHED
        {
            return None;
        }
        let (motion, strains) = self.least_straining().ok()?;
        let extent = mesh.extent(&motion);
        let moving =
            (0..motion.len()).filter(|&dof| motion[dof].abs() * mesh.lever(dof) > 0.1 * extent);
        let (mut nodes, kinds): (Vec<usize>, Vec<Dof>) =
            moving.map(|dof| mesh.numbering.dofs[dof]).unzip();
        nodes.dedup();
        let is_twist = kinds.iter().all(|dof| matches!(dof, Dof::Rx | Dof::Ry));
        let warning = Diagnostic::from(Cause::Slip(Slip::NearMechanism { is_twist }));
        (strains.iter().sum::<f64>() < HARDLY_ANY_STRAIN * extent)
            .then(|| warning.at_nodes(mesh.node_ids(&nodes)))
    }

    /// The softest motion if all elements were equally stiff, and how far it strains each element and
    /// each spring.
    fn least_straining(&self) -> Result<(Vec<f64>, Vec<f64>), Diagnostic> {
        let (mesh, size) = (self.mesh, self.mesh.numbering.count());
        let measures = mesh.elements.iter().map(|element| deformations(element, mesh.size));
        let measures: Vec<_> = measures.collect::<Result<_, _>>()?;
        let lever = |spring: &GroundSpring| if spring.dof.is_shift() { 1.0 } else { mesh.size };
        let matrices = mesh.elements.iter().zip(&measures).map(|(element, rows)| {
            let zeros = DMatrix::zeros(element.dofs.len(), element.dofs.len());
            rows.iter().fold(zeros, |sum, row| sum + row * row.transpose())
        });
        let springs = self.springs.iter().flat_map(|spring| spring.entries(lever(spring).powi(2)));
        let even = assemble(size, mesh.incidences(), matrices).plus(springs);
        let mut even = self.reduction.turn_matrix(&even);
        // Mixed beams are judged as ordinary ones: with a rotation at every node, and no forces.
        let diagonal = even.diagonal();
        let reduction = &self.reduction.freeing(|dof| diagonal[dof] > 0.0);
        if mesh.is_mixed() {
            even =
                even.plus((0..size).filter(|&dof| mesh.is_force(dof)).map(|dof| (dof, dof, 1.0)));
        }
        let weights = self.node_stiffnesses(&even, &reduction.free);
        let factor = self.softened(&even.select(&reduction.free), &weights, &reduction.free)?;

        let (free_values, _) = softest_motion(&factor, &weights, 12);
        let motion = reduction.to_global_axes(&reduction.complete(vec![0.0; size], &free_values));

        let of_element = |(element, rows): (&MeshElement, &Vec<DVector<f64>>)| {
            let u = element.gather(&motion);
            rows.iter().map(|row| row.dot(&u).abs()).max_by(f64::total_cmp).unwrap_or(0.0)
        };
        let of_spring = |spring: &GroundSpring| spring.extension(&motion).abs() * lever(spring);
        let of_elements = mesh.elements.iter().zip(&measures).map(of_element);
        let strains = of_elements.chain(self.springs.iter().map(of_spring)).collect();
        Ok((motion, strains))
    }

    /// The factor of a singular matrix, with the weakest springs that let it have one.
    fn softened(
        &self,
        matrix: &SymmetricMatrix,
        weights: &[f64],
        free: &[usize],
    ) -> Result<Factor, Cause> {
        for softness in [1e-14, 1e-12, 1e-9] {
            let springs = weights.iter().enumerate().map(|(i, weight)| (i, i, softness * weight));
            if let Some(factor) = Factor::new(&matrix.plus(springs), self.mesh, free)? {
                return Ok(factor);
            }
        }
        Err(Cause::NoDigitsLeft)
    }
}

fn deformations(element: &MeshElement, size: f64) -> Result<Vec<DVector<f64>>, Diagnostic> {
    let rows = element.mechanics.deformations(size);
    if !rows.iter().flatten().all(|value| value.is_finite()) {
        return Err(Cause::OutOfRange.at_element(&element.id));
    }
    Ok(rows)
}

fn condition_of(factor: &Factor, weights: &[f64]) -> f64 {
    if let Factor::Blocks(..) = factor {
        // One round finds about 1/√n of it, which mostly settles the matter.
        let rough = softest_motion(factor, weights, 1).1 * (weights.len() as f64).sqrt();
        if rough < HARMLESS_CONDITION {
            return rough;
        }
    }
    softest_motion(factor, weights, 3).1
}

/// Inverse iteration for K·v = λ·W·v with the diagonal W of `weights`. Gives v and 1/λ.
fn softest_motion(factor: &Factor, weights: &[f64], rounds: usize) -> (Vec<f64>, f64) {
    let roots: Vec<f64> = weights.iter().map(|weight| weight.sqrt()).collect();
    let weigh =
        |x: &[f64]| -> Vec<f64> { x.iter().zip(&roots).map(|(x, root)| x * root).collect() };
    let mut weighted: Vec<f64> = (0..weights.len()).map(scatter).collect();
    let (mut motion, mut growth) = (Vec::new(), 1.0);
    for _ in 0..rounds {
        let length = dot(&weighted, &weighted).sqrt().max(f64::MIN_POSITIVE);
        weighted.iter_mut().for_each(|value| *value /= length);
        motion = factor.solve(&weigh(&weighted));
        weighted = weigh(&motion);
        growth = dot(&weighted, &weighted).sqrt();
    }
    (motion, growth)
}
