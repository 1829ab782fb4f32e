//! Regions generate nodes and elements.

use super::NodeFinder;
use crate::diagnosis::Cause;
use crate::element::between;
use crate::element::strand::geometric;
use crate::model::{Id, ListedElement, Model, Node, Region, Spacing};

/// The most nodes that the regions of one model may generate.
const NODE_LIMIT: usize = 2_000_000;

impl Region {
    pub fn element_count(&self) -> usize {
        match &self.spacing {
            Spacing::Graded { count, .. } => *count,
            Spacing::Cuts(cuts) => cuts.len() + 1,
        }
    }

    /// The ends of its elements, as shares of its length from 0 to 1.
    pub fn boundaries(&self) -> Vec<f64> {
        match self.spacing {
            Spacing::Graded { count, ratio } => {
                (0..=count).map(|i| geometric(i as f64 / count as f64, ratio)).collect()
            }
            Spacing::Cuts(ref cuts) => [&[0.0], &cuts[..], &[1.0]].concat(),
        }
    }
}

/// Refuses a model before memory is taken for it.
pub fn check_size(model: &Model) -> Result<(), Cause> {
    let count = |region: &Region| region.element_count().saturating_mul(region.kind.node_count - 1);
    if model.regions.iter().map(count).fold(0, usize::saturating_add) > NODE_LIMIT {
        return Err(Cause::TooManyNodes { limit: NODE_LIMIT });
    }
    Ok(())
}

/// The model's own nodes and elements, followed by those of its regions.
pub fn generate(model: &Model, tolerance: f64) -> Result<(Vec<Node>, Vec<ListedElement>), Cause> {
    check_size(model)?;
    let (mut nodes, mut elements) = (model.nodes.clone(), model.elements.clone());
    let mut node_ids = ids_after(nodes.iter().map(|node| &node.id));
    let mut element_ids = ids_after(elements.iter().map(|element| &element.id));

    for (position, region) in model.regions.iter().enumerate() {
        let existing = NodeFinder::new(&nodes, tolerance);
        let [start, end] = region.corners;
        let mut node_at = |share: f64| {
            let position = if share == 1.0 { end } else { start + (end - start) * share };
            let index = existing.on_segment(&position, &position).first().copied();
            let index = index.unwrap_or_else(|| {
                nodes.push(Node { id: node_ids(), position });
                nodes.len() - 1
            });
            nodes[index].id.clone()
        };
        let intervals = region.kind.node_count - 1;
        let mut last = node_at(0.0);
        for part in region.boundaries().windows(2) {
            let span = [part[0], part[1]];
            let mut ids = vec![last];
            ids.extend(
                (1..=intervals).map(|i| node_at(between(span, i as f64 / intervals as f64))),
            );
            last = ids[intervals].clone();
            elements.push(ListedElement {
                id: element_ids(),
                kind: region.kind,
                nodes: ids,
                section: region.section.clone(),
                hinges: [false; 2],
                region: Some((position, span)),
            });
        }
    }
    Ok((nodes, elements))
}

/// Counts on from the largest integer among the ids, or from 1.
fn ids_after<'a>(ids: impl Iterator<Item = &'a Id>) -> impl FnMut() -> Id + 'static {
    let mut last: i64 = ids.filter_map(|id| id.as_str().parse().ok()).max().unwrap_or(0);
    move || {
        last = last.wrapping_add(1);
        Id::integer(last)
    }
}
