//! The points and lines that a model names, in plan. The meshes of its polygons must contain them.

use super::Outlines;
use crate::basics::Point;
use crate::basics::geometry::{BoxTree, PlanePoint, Segment, Zone};
use crate::model::{Action, Layout, Model, Place};

/// A point that a mesh must have.
#[derive(Clone, Copy)]
pub struct Site {
    pub at: PlanePoint,
    /// Whether elements join there, so that a point close by cannot stand for it.
    pub is_fixed: bool,
}

pub struct Given {
    pub points: Vec<Site>,
    pub lines: Vec<Segment>,
    trees: [BoxTree; 2],
}

impl Given {
    /// The listed nodes, the places of supports, masses and forces, and the corners of regions, which may
    /// meet a polygon.
    pub fn of(model: &Model, outlines: &Outlines) -> Self {
        let fixed = |point: &Point| Site { at: point.xy(), is_fixed: true };
        let loose = |point| Site { at: outlines.snapped(point).xy(), is_fixed: false };
        let mut points: Vec<Site> = model.nodes.iter().map(|node| fixed(&node.position)).collect();
        let mut lines = Vec::new();
        let in_plan = |line| outlines.snapped_line(line).map(|end| end.xy());
        for support in model.supports.iter().chain(&model.springs) {
            match &support.place {
                Place::At(point) => points.push(loose(point)),
                Place::On(line) => lines.push(in_plan(line)),
                Place::Node(_) => {}
            }
        }
        for mass in &model.masses {
            if let Place::At(point) = &mass.place {
                points.push(loose(point));
            }
        }
        for load in &model.loads {
            if let Action::AtPoint { point, .. } = &load.action {
                points.push(loose(point));
            }
        }
        for region in &model.regions {
            match &region.layout {
                Layout::Free(polygon) => points.extend(polygon.outline.iter().map(fixed)),
                Layout::Line { ends, .. } => points.extend(ends.iter().map(fixed)),
                Layout::Following(ends) => lines.push(in_plan(ends)),
                Layout::Grid { .. } => {}
            }
        }
        Self {
            trees: [
                BoxTree::of_points(points.iter().map(|own| &own.at)),
                BoxTree::of_segments(&lines),
            ],
            points,
            lines,
        }
    }

    /// In the model's order.
    pub fn within(&self, zone: Zone) -> (Vec<Site>, Vec<Segment>) {
        let [points, lines] = self.trees.each_ref().map(|tree| tree.sorted(zone).into_iter());
        (points.map(|i| self.points[i]).collect(), lines.map(|i| self.lines[i]).collect())
    }
}
