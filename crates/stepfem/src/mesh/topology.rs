//! A model's nodes and elements, with those of its regions, for writing to other formats.

#![allow(missing_docs)]

use super::Mesh;
use crate::diagnostic::Diagnostic;
use crate::model::Model;

pub struct Topology {
    /// Each with its id and its place.
    pub nodes: Vec<(String, [f64; 3])>,
    pub elements: Vec<Incidence>,
}

pub struct Incidence {
    pub has_area: bool,
    pub section: String,
    /// Positions among the nodes.
    pub nodes: Vec<usize>,
}

pub fn topology(model: &Model) -> Result<Topology, Diagnostic> {
    let Mesh { nodes, elements, section_names, .. } = Mesh::new(model)?;
    let elements = elements.into_iter().map(|element| Incidence {
        has_area: element.kind.cell.is_some(),
        section: section_names[element.section].clone(),
        nodes: element.nodes,
    });
    Ok(Topology {
        nodes: nodes.iter().map(|node| (node.id.to_string(), node.position.into())).collect(),
        elements: elements.collect(),
    })
}
