//! Finding the elements near a place.

use std::cell::{Cell, OnceCell};

use super::{Mesh, MeshElement};
use crate::basics::Point;
use crate::basics::geometry::{Bounds, BoxTree, Zone, bounds};
use crate::element::REGISTERED;

/// Building the tree costs about as much as looking through all elements this often.
const SCANS: usize = 24;
/// Of its extent: how far a point of a warped shell may lie from its corners' box.
const WARP: f64 = 0.02;

/// Most models search only a few times, so the tree is built when it begins to pay.
#[derive(Default)]
pub struct ElementSearch {
    boxes: OnceCell<Vec<Bounds>>,
    scans: Cell<usize>,
    tree: OnceCell<BoxTree>,
}

impl Mesh {
    /// Those whose box meets the zone in plan, ascending.
    pub fn elements_in(&self, zone: Zone) -> Vec<usize> {
        let (ElementSearch { scans, tree, .. }, boxes) = (&self.search, self.element_boxes());
        scans.set(scans.get().saturating_add(1));
        if REGISTERED.has_surfaces && scans.get() > SCANS {
            return tree.get_or_init(|| BoxTree::new(boxes.iter().copied())).sorted(zone);
        }
        (0..boxes.len()).filter(|&index| zone.meets(&boxes[index])).collect()
    }

    /// Those that may come within reach of a segment, at any height.
    pub fn elements_along(&self, line: &[Point; 2], reach: f64) -> Vec<usize> {
        self.elements_in(Zone::along(line.map(|point| point.xy()), reach))
    }

    pub fn element_boxes(&self) -> &[Bounds] {
        self.search.boxes.get_or_init(|| self.elements.iter().map(|own| self.box_of(own)).collect())
    }

    fn box_of(&self, element: &MeshElement) -> Bounds {
        let margin = match element.surface() {
            Some(surface) if surface.plane().is_none() => return surface.geometry().bounds(),
            Some(shell) => WARP * shell.geometry().extent(),
            None => 0.0,
        };
        let [low, high] = bounds(self.positions(element).map(|point| point.xy()));
        [low.add_scalar(-margin), high.add_scalar(margin)]
    }
}
