//! The points and lines that a model names, in plan. The meshes of its polygons must contain them.

use super::Outlines;
use crate::geometry::{BoxTree, Segment, Spot, Zone};
use crate::model::{Action, Layout, Model, Place, Point};

pub struct Given {
    pub points: Vec<Spot>,
    pub lines: Vec<Segment>,
    trees: [BoxTree; 2],
}

impl Given {
    /// The listed nodes, the places of supports and forces, and the corners of regions, which may
    /// meet a polygon.
    pub fn of(model: &Model, outlines: &Outlines) -> Self {
        let mut points: Vec<Spot> = model.nodes.iter().map(|node| node.position.xy()).collect();
        let mut lines = Vec::new();
        let in_plan = |line| outlines.snapped_line(line).map(|end| end.xy());
        for support in model.supports.iter().chain(&model.springs) {
            match &support.place {
                Place::At(point) => points.push(outlines.snapped(point).xy()),
                Place::On(line) => lines.push(in_plan(line)),
                Place::Node(_) => {}
            }
        }
        for load in &model.loads {
            if let Action::AtPoint { point, .. } = &load.action {
                points.push(outlines.snapped(point).xy());
            }
        }
        for region in &model.regions {
            match &region.layout {
                Layout::Free(polygon) => points.extend(polygon.outline.iter().map(Point::xy)),
                Layout::Line { ends, .. } => points.extend(ends.iter().map(Point::xy)),
                Layout::Following(ends) => lines.push(in_plan(ends)),
                Layout::Grid { .. } => {}
            }
        }
        Self { trees: [BoxTree::of_points(&points), BoxTree::of_segments(&lines)], points, lines }
    }

    /// In the model's order.
    pub fn within(&self, zone: Zone) -> (Vec<Spot>, Vec<Segment>) {
        let [points, lines] = self.trees.each_ref().map(|tree| tree.sorted(zone).into_iter());
        (points.map(|i| self.points[i]).collect(), lines.map(|i| self.lines[i]).collect())
    }
}
