//! Computing the factor, branch by branch, and solving with it.

use std::sync::{Arc, Mutex};

use crate::front::{Dense, Entry, Workspace};
use crate::symbolic::SupernodalPattern;

/// With fewer multiplications, starting a thread costs more than it gains.
const WORTH_A_THREAD: f64 = 2e7;

pub struct Supernodal {
    pattern: Arc<SupernodalPattern>,
    /// Of each supernode: its columns of L, from the diagonal down.
    panels: Vec<Dense>,
}

/// What belongs to one supernode. Only one thread ever waits for it.
#[derive(Default)]
struct Slot {
    entries: Vec<Entry>,
    panel: Dense,
    /// Until its parent takes it.
    update: Option<Dense>,
}

struct Factorisation<'a> {
    pattern: &'a SupernodalPattern,
    slots: Vec<Mutex<Slot>>,
}

/// The entries of K, sorted by the supernodes that they belong to.
pub struct SortedEntries(Vec<Vec<Entry>>);

impl SupernodalPattern {
    /// `entries` gives the row, the column and the value of each cell in one triangle.
    pub fn sort<Entries>(&self, entries: impl Fn() -> Entries) -> SortedEntries
    where
        Entries: Iterator<Item = (usize, usize, f64)>,
    {
        let mut owners = Vec::with_capacity(self.positions.len());
        (0_u32..)
            .zip(&self.supernodes)
            .for_each(|(index, own)| owners.resize(own.columns.end, index));
        let reordered = |(i, j, value): (usize, usize, f64)| {
            let (i, j) = (self.positions[i], self.positions[j]);
            (owners[i.min(j) as usize] as usize, (i.max(j), i.min(j), value))
        };
        let mut counts = vec![0; self.supernodes.len()];
        entries().map(reordered).for_each(|(owner, _)| counts[owner] += 1);
        let mut sorted: Vec<_> = counts.into_iter().map(Vec::with_capacity).collect();
        entries().map(reordered).for_each(|(owner, entry)| sorted[owner].push(entry));
        SortedEntries(sorted)
    }

    /// None unless every pivot is positive. The factor does not depend on the number of threads.
    pub fn factorise(
        self: &Arc<Self>,
        entries: SortedEntries,
        threads: usize,
    ) -> Option<Supernodal> {
        let slots =
            entries.0.into_iter().map(|entries| Mutex::new(Slot { entries, ..Slot::default() }));
        let all = Factorisation { pattern: self, slots: slots.collect() };
        all.side_by_side(self.branches(threads), threads)?;
        all.eliminate(&self.roots, &mut Workspace::new(self))?;
        let panels = all.slots.into_iter().map(|slot| Some(slot.into_inner().ok()?.panel));
        Some(Supernodal { pattern: self.clone(), panels: panels.collect::<Option<_>>()? })
    }

    /// Branches that are each small enough for one thread, the largest last. Empty if threads do not pay.
    fn branches(&self, threads: usize) -> Vec<usize> {
        let work = |index: usize| self.supernodes[index].work;
        let whole: f64 = self.roots.iter().map(|&root| work(root)).sum();
        let (mut open, mut branches) = (self.roots.clone(), Vec::new());
        while let Some(index) = open.pop().filter(|_| threads > 1 && whole > WORTH_A_THREAD) {
            match work(index) <= 1.1 * whole / threads as f64 {
                true => branches.push(index),
                false => open.extend(&self.supernodes[index].children),
            }
        }
        branches.sort_by(|&a, &b| work(a).total_cmp(&work(b)));
        branches
    }
}

impl Factorisation<'_> {
    fn side_by_side(&self, branches: Vec<usize>, threads: usize) -> Option<()> {
        if branches.len() < 2 {
            return Some(());
        }
        let (helpers, branches) = (threads.min(branches.len()) - 1, Mutex::new(branches));
        let work = || {
            let (mut workspace, next) =
                (Workspace::new(self.pattern), || branches.lock().ok()?.pop());
            std::iter::from_fn(next)
                .try_for_each(|branch| self.eliminate(&[branch], &mut workspace))
        };
        std::thread::scope(|scope| {
            // Where no thread can be started, this one does it all.
            let start = |_| std::thread::Builder::new().spawn_scoped(scope, work).ok();
            let helpers: Vec<_> = (0..helpers).filter_map(start).collect();
            helpers.into_iter().fold(work(), |all, helper| helper.join().ok()?.and(all))
        })
    }

    /// Depth first, so that few updates wait at a time. A branch that is done already is passed over.
    fn eliminate(&self, roots: &[usize], workspace: &mut Workspace) -> Option<()> {
        let supernodes = &self.pattern.supernodes;
        let mut path: Vec<_> = roots.iter().map(|&root| (root, false)).collect();
        while let Some((index, has_children_done)) = path.pop() {
            let (own, mut slot) = (&supernodes[index], self.slots[index].lock().ok()?);
            if has_children_done {
                let update_of = |&child: &usize| {
                    Some((
                        &supernodes[child].rows[..],
                        self.slots[child].lock().ok()?.update.take()?,
                    ))
                };
                let children = own.children.iter().map(update_of).collect::<Option<_>>()?;
                let (panel, update) =
                    workspace.eliminate(own, std::mem::take(&mut slot.entries), children)?;
                (slot.panel, slot.update) = (panel, Some(update));
            } else if slot.update.is_none() {
                path.push((index, true));
                path.extend(own.children.iter().map(|&child| (child, false)));
            }
        }
        Some(())
    }
}

impl Supernodal {
    /// Forward substitution with L, and back substitution with Lᵀ.
    pub fn solve(&self, rhs: &[f64]) -> Vec<f64> {
        let (positions, supernodes) = (&self.pattern.positions, &self.pattern.supernodes);
        let (mut x, mut front) = (vec![0.0; rhs.len()], Vec::new());
        positions.iter().zip(rhs).for_each(|(&position, &value)| x[position as usize] = value);
        let gather = |front: &mut Vec<f64>, x: &[f64], index: usize| {
            front.clear();
            front.extend_from_slice(&x[supernodes[index].columns.clone()]);
            front.extend(supernodes[index].rows.iter().map(|&row| x[row as usize]));
        };
        for (index, (own, panel)) in supernodes.iter().zip(&self.panels).enumerate() {
            gather(&mut front, &x, index);
            let mut rest = &panel[..];
            for j in 0..own.columns.len() {
                let column;
                (column, rest) = rest.split_at(front.len() - j);
                let value = front[j] / column[0];
                x[own.columns.start + j] = value;
                front[j + 1..].iter_mut().zip(&column[1..]).for_each(|(sum, l)| *sum -= l * value);
            }
            own.rows
                .iter()
                .zip(&front[own.columns.len()..])
                .for_each(|(&row, &value)| x[row as usize] = value);
        }
        for (index, (own, panel)) in supernodes.iter().zip(&self.panels).enumerate().rev() {
            gather(&mut front, &x, index);
            let mut rest = &panel[..];
            for j in (0..own.columns.len()).rev() {
                let column;
                (rest, column) = rest.split_at(rest.len() - (front.len() - j));
                front[j] = (front[j] - dot(&column[1..], &front[j + 1..])) / column[0];
                x[own.columns.start + j] = front[j];
            }
        }
        positions.iter().map(|&position| x[position as usize]).collect()
    }
}

/// In four sums that do not wait for each other.
fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<4>(), b.as_chunks::<4>());
    let sums = a
        .iter()
        .zip(b)
        .fold([0.0; 4], |sums, (a, b)| std::array::from_fn(|i| sums[i] + a[i] * b[i]));
    sums.into_iter().chain(a_rest.iter().zip(b_rest).map(|(a, b)| a * b)).sum()
}
