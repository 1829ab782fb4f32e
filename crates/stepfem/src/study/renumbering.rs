//! One mesh under different numberings of its nodes, and what each costs the elimination.
//!
//! Cells are those of K in blocks, one per pair of nodes. Counts are of single DOFs, before the
//! supports, and of one triangle of the matrix with its diagonal.

use std::collections::BTreeSet;

use serde::Serialize;

use crate::basics::SortByNumber;
use crate::diagnostic::{Cause, Diagnostic};
use crate::linalg::dissection::nested_dissection;
use crate::linalg::{Pattern, pseudo_random};
use crate::mesh::Mesh;
use crate::model::Model;

const DOF_LIMIT: usize = 3000;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Renumbering {
    pub nodes: Vec<[f64; 2]>,
    /// The nodes of each element.
    pub elements: Vec<Vec<usize>>,
    pub dofs: usize,
    pub rows: NodeOrder,
    pub columns: NodeOrder,
    pub random: NodeOrder,
    pub cuthill_mckee: NodeOrder,
    pub reversed: NodeOrder,
    /// The solver's own.
    pub dissection: NodeOrder,
    /// How Cuthill-McKee reaches the nodes, in its order.
    pub visits: Vec<Visit>,
    /// For a matrix without any zeros.
    pub full: Cost,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct NodeOrder {
    /// The nodes, from the first number to the last.
    pub order: Vec<usize>,
    /// Row and column of the blocks on and below the diagonal that elements fill.
    pub cells: Vec<[usize; 2]>,
    /// Row and column of the blocks that elimination fills in, and the node number that does it.
    pub fill: Vec<[usize; 3]>,
    /// The largest difference between two node numbers of one element.
    pub node_distance: usize,
    /// Half the band's width, with the diagonal.
    pub bandwidth: usize,
    /// Of K itself, and those that elimination adds.
    pub entries: usize,
    pub fill_entries: usize,
    /// For a solver that works on the whole band, and one that works on no zero.
    pub band: Cost,
    pub sparse: Cost,
}

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Cost {
    pub entries: usize,
    /// Multiplications and divisions.
    pub operations: f64,
}

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Visit {
    pub node: usize,
    pub from: Option<usize>,
    /// In steps from the start.
    pub level: usize,
    pub neighbours: usize,
}

struct Graph {
    neighbours: Vec<BTreeSet<usize>>,
    dofs_per_node: usize,
}

impl Cost {
    /// From the number of entries below each pivot.
    fn of(below: impl Iterator<Item = usize>) -> Self {
        below.fold(Self { entries: 0, operations: 0.0 }, |sum, count| Self {
            entries: sum.entries + count + 1,
            operations: sum.operations + (count * (count + 3) / 2) as f64,
        })
    }
}

impl Graph {
    /// Outwards from a node, taking those with fewer neighbours first.
    fn visits_from(&self, start: usize) -> Vec<Visit> {
        let visit = |node: usize, from, level| Visit {
            node,
            from,
            level,
            neighbours: self.neighbours[node].len(),
        };
        let mut is_seen = vec![false; self.neighbours.len()];
        let mut visits = Vec::new();
        for start in std::iter::once(start).chain(0..is_seen.len()) {
            let mut next = visits.len();
            visits.extend(
                (!std::mem::replace(&mut is_seen[start], true)).then(|| visit(start, None, 0)),
            );
            while let Some(&Visit { node, level, .. }) = visits.get(next) {
                let mut fresh: Vec<usize> = self.neighbours[node].iter().copied().collect();
                fresh.retain(|&other| !std::mem::replace(&mut is_seen[other], true));
                fresh.sort_by_number(|&other| self.neighbours[other].len() as f64);
                visits.extend(fresh.into_iter().map(|other| visit(other, Some(node), level + 1)));
                next += 1;
            }
        }
        visits
    }

    /// It starts at one end of the mesh: as far as possible from a node that is itself far out.
    fn cuthill_mckee(&self) -> Vec<Visit> {
        let farthest = |start: usize| {
            let visits = self.visits_from(start);
            visits
                .iter()
                .min_by_key(|visit| (usize::MAX - visit.level, visit.neighbours))
                .map_or(0, |visit| visit.node)
        };
        self.visits_from(farthest(farthest(0)))
    }

    fn numbered(&self, order: Vec<usize>) -> NodeOrder {
        let (count, block) = (order.len(), self.dofs_per_node);
        let mut numbers = vec![0; count];
        order.iter().enumerate().for_each(|(number, &node)| numbers[node] = number);
        let later = |own: usize| {
            self.neighbours[order[own]]
                .iter()
                .map(|&node| numbers[node])
                .filter(|&row| row > own)
                .collect()
        };
        let mut below: Vec<BTreeSet<usize>> = (0..count).map(later).collect();
        let of_column = |column: usize| {
            below[column].iter().copied().chain([column]).map(move |row| [row, column])
        };
        let cells: Vec<[usize; 2]> = (0..count).flat_map(of_column).collect();
        let node_distance = cells.iter().map(|[row, column]| row - column).max().unwrap_or(0);

        // Eliminating a node joins all its later neighbours to each other.
        let mut fill = Vec::new();
        let mut is_filled = vec![false; count * count];
        cells.iter().for_each(|[row, column]| is_filled[row * count + column] = true);
        for pivot in 0..count {
            let rows: Vec<usize> = below[pivot].iter().copied().collect();
            for (i, &row) in rows.iter().enumerate() {
                for &column in &rows[..i] {
                    if !std::mem::replace(&mut is_filled[row * count + column], true) {
                        below[column].insert(row);
                        fill.push([row, column, pivot]);
                    }
                }
            }
        }
        let (size, bandwidth) = (count * block, (node_distance + 1) * block);
        let sparse = Cost::of(
            below.iter().flat_map(|rows| (0..block).map(move |own| own + rows.len() * block)),
        );
        let fill_entries = fill.len() * block * block;
        let band = Cost::of((0..size).map(|rest| rest.min(bandwidth - 1)));
        NodeOrder {
            order,
            cells,
            fill,
            node_distance,
            bandwidth,
            entries: sparse.entries - fill_entries,
            fill_entries,
            band,
            sparse,
        }
    }
}

/// For a mesh whose nodes all have the same DOFs.
pub fn renumbering(model: &Model) -> Result<Renumbering, Diagnostic> {
    let mesh = Mesh::new(model)?;
    let (count, dofs) = (mesh.nodes.len(), mesh.numbering.count());
    if dofs > DOF_LIMIT {
        return Err(Cause::WalkthroughTooLarge { dofs, limit: DOF_LIMIT }.into());
    }
    let elements: Vec<&[usize]> = mesh.elements.iter().map(|element| &element.nodes[..]).collect();
    let pattern = Pattern::new(count, &elements);
    let mut graph =
        Graph { neighbours: vec![BTreeSet::new(); count], dofs_per_node: dofs.div_ceil(count) };
    for column in 0..count {
        for row in pattern.rows_of(column).filter(|&row| row != column) {
            graph.neighbours[row].insert(column);
            graph.neighbours[column].insert(row);
        }
    }
    let places: Vec<_> = mesh.nodes.iter().map(|node| node.position).collect();
    let sorted = |key: &dyn Fn(usize) -> [f64; 2]| {
        let mut order: Vec<usize> = (0..count).collect();
        let rounded = |node: usize| key(node).map(|value| (value / mesh.size * 1e6).round() as i64);
        order.sort_by_key(|&node| rounded(node));
        graph.numbered(order)
    };
    let visits = graph.cuthill_mckee();
    let reached = || visits.iter().map(|visit| visit.node);
    Ok(Renumbering {
        nodes: places.iter().map(|place| [place.x, place.y]).collect(),
        elements: elements.iter().map(|nodes| nodes.to_vec()).collect(),
        dofs,
        rows: sorted(&|node| [places[node].y, places[node].x]),
        columns: sorted(&|node| [places[node].x, places[node].y]),
        random: sorted(&|node| [pseudo_random(node) * mesh.size, 0.0]),
        cuthill_mckee: graph.numbered(reached().collect()),
        reversed: graph.numbered(reached().rev().collect()),
        dissection: graph.numbered(
            nested_dissection(&pattern, &places).into_iter().map(|node| node as usize).collect(),
        ),
        full: Cost::of(0..dofs),
        visits,
    })
}
