//! Where the factor has entries, which is known before any of them is computed.
//!
//! The unknowns of one node have the same neighbours. So faer analyses the graph of the nodes, which is
//! several times smaller than that of the unknowns.

use std::ops::Range;

use faer::Side;
use faer::perm::PermRef;
use faer::sparse::SymbolicSparseColMatRef;
use faer::sparse::linalg::cholesky::{
    CholeskySymbolicParams, SymbolicCholeskyRaw, SymmetricOrdering, factorize_symbolic_cholesky,
};
use faer::sparse::linalg::{SupernodalThreshold, SymbolicSupernodalParams};

/// Two supernodes of so many nodes together are merged, if less than this fraction of them is zeros.
const MERGING: [(usize, f64); 3] = [(4, 0.5), (16, 0.05), (usize::MAX, 0.01)];

/// A supernode of more nodes is divided, so that its front fits into the memory that others have left.
const WIDEST: usize = 64;

/// Columns and rows count in the order of elimination.
pub(crate) struct Supernode {
    pub columns: Range<usize>,
    /// Those below its own columns, ascending.
    pub rows: Box<[u32]>,
    pub children: Vec<usize>,
    /// The multiplications in it and in all its descendants.
    pub work: f64,
}

pub struct SupernodalPattern {
    /// The column of each unknown.
    pub(crate) positions: Vec<u32>,
    /// Children come before their parent.
    pub(crate) supernodes: Vec<Supernode>,
    pub(crate) roots: Vec<usize>,
}

impl SupernodalPattern {
    /// `graph` is the upper triangle that joins the nodes, and `starts` holds the first unknown of each
    /// node, and then their number. The nodes go in the given order, or else by approximate minimum
    /// degree. None if the factor would have more than `most_entries`.
    pub fn new(
        graph: SymbolicSparseColMatRef<'_, u32>,
        starts: &[u32],
        order: Option<&[u32]>,
        most_entries: f64,
    ) -> Option<Self> {
        let mut ranks = vec![0; graph.ncols()];
        let ordering = order.map_or(SymmetricOrdering::Amd, |order| {
            (0..).zip(order).for_each(|(rank, &node)| ranks[node as usize] = rank);
            SymmetricOrdering::Custom(PermRef::new_checked(order, &ranks, order.len()))
        });
        let parameters = CholeskySymbolicParams {
            supernodal_flop_ratio_threshold: SupernodalThreshold::FORCE_SUPERNODAL,
            supernodal_params: SymbolicSupernodalParams { relax: Some(&MERGING) },
            ..Default::default()
        };
        let analysed =
            factorize_symbolic_cholesky(graph, Side::Upper, ordering, parameters).ok()?;
        let order = analysed.perm()?.arrays().0;

        // From here on, nodes count in their order.
        let (mut positions, mut firsts) = (vec![0; starts[order.len()] as usize], vec![0]);
        for &node in order {
            let unknowns = starts[node as usize] as usize..starts[node as usize + 1] as usize;
            let first = firsts[firsts.len() - 1];
            firsts.push(first + unknowns.len() as u32);
            positions[unknowns].iter_mut().zip(first..).for_each(|(position, own)| *position = own);
        }
        let mut pattern = Self { positions, supernodes: Vec::new(), roots: Vec::new() };
        let mut entries = 0.0;
        let mut push = |nodes: Range<usize>, below: &[u32]| {
            let unknowns = |&node: &u32| firsts[node as usize]..firsts[node as usize + 1];
            let mut rows = Vec::with_capacity(below.iter().map(|node| unknowns(node).len()).sum());
            below.iter().for_each(|node| rows.extend(unknowns(node)));
            let columns = firsts[nodes.start] as usize..firsts[nodes.end] as usize;
            let [width, height] = [columns.len(), columns.len() + rows.len()].map(|own| own as f64);
            entries += width * (height - (width - 1.0) / 2.0);
            let work = width * height * height;
            pattern.supernodes.push(Supernode {
                columns,
                rows: rows.into(),
                children: Vec::new(),
                work,
            });
            (entries <= most_entries).then_some(())
        };
        match analysed.raw() {
            SymbolicCholeskyRaw::Supernodal(own) => {
                for (index, &end) in own.supernode_end().iter().enumerate() {
                    let (start, below) =
                        (own.supernode(index).start(), own.supernode(index).pattern());
                    for first in (start..end as usize).step_by(WIDEST) {
                        let next = end.min((first + WIDEST) as u32);
                        push(
                            first..next as usize,
                            &Vec::from_iter((next..end).chain(below.iter().copied())),
                        )?;
                    }
                }
            }
            // faer chooses this if nothing joins the nodes.
            SymbolicCholeskyRaw::Simplicial(own) => {
                for node in 0..own.ncols() {
                    push(node..node + 1, &own.factor().row_idx_of_col_raw(node)[1..])?;
                }
            }
        }
        pattern.link();
        Some(pattern)
    }

    /// The parent of a supernode is the one that has its first row as a column.
    fn link(&mut self) {
        for index in 0..self.supernodes.len() {
            let Some(&row) = self.supernodes[index].rows.first() else {
                self.roots.push(index);
                continue;
            };
            let parent = self.supernodes.partition_point(|own| own.columns.end <= row as usize);
            self.supernodes[parent].work += self.supernodes[index].work;
            self.supernodes[parent].children.push(index);
        }
    }
}
