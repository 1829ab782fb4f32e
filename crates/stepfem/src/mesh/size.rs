//! How large a mesh will be, without making it.

use foldhash::{HashMap, HashMapExt};

use crate::basics::Limit;
use crate::diagnostic::Cause;
use crate::model::{Action, Layout, Load, Model, Region};

/// A node that several regions share counts in each, and a free mesh is only estimated.
#[derive(Clone, Copy, Default)]
#[doc(hidden)]
pub struct Size {
    pub nodes: f64,
    pub elements: f64,
    /// Before the supports.
    pub unknowns: f64,
}

#[doc(hidden)]
pub fn rough_size(model: &Model) -> Size {
    let mut dofs = HashMap::new();
    for element in &model.elements {
        for node in &element.nodes {
            let most = dofs.entry(node.clone()).or_insert(0);
            *most = element.kind.dofs.len().max(*most);
        }
    }
    let mut size = Size {
        nodes: model.nodes.len() as f64,
        elements: model.elements.len() as f64,
        unknowns: dofs.values().sum::<usize>() as f64,
    };
    for own in model.regions.iter().map(of_region) {
        size.nodes += own.nodes;
        size.elements += own.elements;
        size.unknowns += own.unknowns;
    }
    size
}

fn of_region(Region { kind, layout, .. }: &Region) -> Size {
    let (cells, rim) = match layout {
        Layout::Following(_) => return Size::default(),
        Layout::Line { spacing, .. } => {
            let elements = spacing.count() as f64;
            let nodes = elements * (kind.node_count - 1) as f64 + 1.0;
            return Size { nodes, elements, unknowns: nodes * kind.dofs.len() as f64 };
        }
        Layout::Grid { spacings, .. } => {
            let [along, across] = spacings.each_ref().map(|spacing| spacing.count() as f64);
            (along * across, along + across)
        }
        Layout::Free(polygon) => (polygon.cell_estimate(), 0.0),
    };
    let cuts = f64::from(kind.cell.is_some_and(|cell| cell.is_triangle()));
    let edges = (2.0 + cuts) * cells + rim;
    let has_middles = kind.cell.is_some_and(|cell| cell.degree() == 2);
    let nodes = cells + rim + 1.0 + if has_middles { edges } else { 0.0 };
    let unknowns = nodes * kind.dofs.len() as f64 + edges * kind.edge_dofs.len() as f64;
    Size { nodes, elements: (1.0 + cuts) * cells, unknowns }
}

/// Refuses a model before memory is taken for its mesh.
pub fn check_size(model: &Model) -> Result<(), Cause> {
    let size = rough_size(model);
    Limit::Unknowns.check(size.unknowns)?;
    Limit::Elements.check(size.elements)?;
    let cases = model.case_names().len() + model.combinations.len() + 2 * model.envelopes.len();
    Limit::Results.check((size.unknowns + model.probes.len() as f64) * cases as f64)?;
    Limit::Searches.check(size.elements * model.cuts.len() as f64 * cases as f64)?;

    let is_everywhere = |load: &&Load| {
        use Action::{Gravity, Heat, Pressure};
        matches!(
            load.action,
            Gravity(_) | Pressure { within: None, .. } | Heat { within: None, .. }
        )
    };
    Limit::Pieces.check(size.elements * model.loads.iter().filter(is_everywhere).count() as f64)
}
