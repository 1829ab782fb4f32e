//! In a regular mesh, most elements are shifted copies of the one before, and share its integrals.

use nalgebra::DMatrix;

use super::Mesh;
use crate::element::REGISTERED;

/// Of the element's size: no more than the rounding of its coordinates.
const SAME: f64 = 1e-12;

/// The last two answers, since triangles take turns.
pub struct Recent<Key, Value>([Option<(Key, Value)>; 2]);

impl<Key: PartialEq, Value: Clone> Recent<Key, Value> {
    pub fn new() -> Self {
        Self([None, None])
    }

    pub fn get(&mut self, key: Key, work_out: impl FnOnce() -> Value) -> Value {
        // Only surfaces have copies.
        if !REGISTERED.has_surfaces {
            return work_out();
        }
        if let Some((_, value)) = self.0.iter().flatten().find(|known| known.0 == key) {
            return value.clone();
        }
        self.0.swap(0, 1);
        self.0[0].insert((key, work_out())).1.clone()
    }
}

impl Mesh {
    /// In global axes, element by element.
    pub fn stiffnesses(&self) -> impl Iterator<Item = DMatrix<f64>> {
        let mut recent = Recent::new();
        self.elements.iter().map(move |own| recent.get(own.original, || own.mechanics.stiffness()))
    }

    pub(super) fn find_originals(&mut self) {
        for index in 0..self.elements.len() {
            let earlier = self.elements[..index].iter().rev().take(2).map(|own| own.original);
            let original = earlier.into_iter().find(|&other| self.is_copy(index, other));
            self.elements[index].original = original.unwrap_or(index);
        }
    }

    fn is_copy(&self, index: usize, other: usize) -> bool {
        let (own, other) = (&self.elements[index], &self.elements[other]);

        let arm = |nodes: &[usize], i: usize| {
            self.nodes[nodes[i]].position - self.nodes[nodes[0]].position
        };
        let size = || own.surface().map_or(0.0, |surface| surface.geometry().extent());
        let misses = |i: usize| (arm(&own.nodes, i) - arm(&other.nodes, i)).amax();
        // Rounding decides which way the slope on an upright edge counts.
        own.surface().is_some()
            && own.kind.edge_dofs.is_empty()
            && (own.kind.name, own.section) == (other.kind.name, other.section)
            && misses(2) <= SAME * self.size
            && (1..own.nodes.len()).map(misses).fold(0.0, f64::max) <= SAME * size()
    }
}
