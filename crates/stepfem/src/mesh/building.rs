//! Building each element from its type, its nodes and its section.

use super::regions::RegionMesh;
use super::{Mesh, MeshElement, unknown};
use crate::basics::{Id, Point};
use crate::diagnostic::{Cause, Diagnostic, Item, nearest};
use crate::element::{ElementData, ElementType, Joint};
use crate::model::{Layout, ListedElement, Model};

/// The part of a region's length that an element covers. All of it is [0, 1].
type Span = [f64; 2];

/// An element whose references are resolved.
struct Resolved<'a> {
    id: &'a Id,
    kind: &'static ElementType,
    nodes: Vec<usize>,
    section: usize,
    joints: &'a [Joint],
    region: Option<usize>,
    span: Span,
}

impl Mesh {
    /// The listed ones, and then those of the regions.
    pub(super) fn build_elements(
        &mut self,
        model: &Model,
        regions: Vec<RegionMesh>,
    ) -> Result<(), Diagnostic> {
        let generated =
            regions.iter().map(|own| own.nodes.len() / model.regions[own.region].kind.node_count);
        self.elements.reserve_exact(model.elements.len() + generated.sum::<usize>());
        for (position, listed) in model.elements.iter().enumerate() {
            let element = self.listed_element(model, listed, &format!("elements[{position}]"));
            self.elements.push(element.map_err(|fault| fault.at_elements([&listed.id]))?);
        }
        for RegionMesh { region, nodes, spans } in
            regions.into_iter().filter(|_| model.has_regions())
        {
            let (stated, path) = (&model.regions[region], format!("regions[{region}]"));
            let (kind, region, section) =
                (stated.kind, Some(region), section_index(model, &stated.section, &path));
            for (index, nodes) in nodes.chunks(kind.node_count).enumerate() {
                let (id, span) = (
                    &self.element_ids.generated(self.elements.len()),
                    *spans.get(index).unwrap_or(&[0.0, 1.0]),
                );
                let element = section.clone().map_err(Diagnostic::from).and_then(|section| {
                    self.build(
                        model,
                        Resolved {
                            id,
                            kind,
                            nodes: nodes.to_vec(),
                            section,
                            joints: &[],
                            region,
                            span,
                        },
                    )
                });
                self.elements.push(element.map_err(|fault| fault.at_elements([id]))?);
            }
        }
        Ok(())
    }

    fn listed_element(
        &self,
        model: &Model,
        listed: &ListedElement,
        path: &str,
    ) -> Result<MeshElement, Diagnostic> {
        let (id, kind) = (&listed.id, listed.kind);
        let (needed, given) = (kind.node_count, listed.nodes.len());
        if needed != given {
            return Err(Cause::NodeCount { kind: kind.name, needed, given }.into());
        }
        let nodes =
            listed.nodes.iter().map(|id| self.node_index(id, path)).collect::<Result<_, _>>()?;
        let (section, joints) = (section_index(model, &listed.section, path)?, &listed.joints()?);
        self.build(
            model,
            Resolved { id, kind, nodes, section, joints, region: None, span: [0.0, 1.0] },
        )
    }

    fn build(&self, model: &Model, element: Resolved) -> Result<MeshElement, Diagnostic> {
        let Resolved { id, kind, nodes, section, joints, region, span } = element;
        // In a surface, that shows as a det J of zero.
        if let Some(twice) =
            (1..nodes.len()).find(|&i| kind.cell.is_none() && nodes[..i].contains(&nodes[i]))
        {
            return Err(Cause::SameNodeTwice.at_node(&self.nodes[nodes[twice]].id));
        }
        let points: Vec<Point> = nodes.iter().map(|&node| self.nodes[node].position).collect();
        let tolerance = self.tolerance();
        let data = ElementData {
            points: &points,
            section: &model.sections[section],
            span,
            joints,
            tolerance,
        };
        let mechanics = (kind.build)(&data).map_err(|cause| match cause {
            Cause::ZeroLength => Diagnostic::from(cause).at_nodes(self.node_ids(&nodes)),
            _ => cause.into(),
        })?;
        let is_free_meshed =
            region.is_some_and(|own| matches!(model.regions[own].layout, Layout::Free(_)));
        Ok(MeshElement {
            id: id.clone(),
            kind,
            nodes,
            dofs: Vec::new(),
            section,
            region,
            is_free_meshed,
            original: 0,
            mechanics,
        })
    }

    /// Its elements as a file would list them. One of a region comes with the part of that region's
    /// length that it covers.
    pub fn listed_elements(
        &self,
        model: &Model,
    ) -> Result<Vec<(ListedElement, Option<Span>)>, Cause> {
        let (_, regions) =
            super::regions::generate(model, &self.node_ids, &self.outlines, self.tolerances)?;
        let spans =
            regions.into_iter().flat_map(|own| own.spans).map(Some).chain(std::iter::repeat(None));
        let generated = self.elements[model.elements.len()..].iter().map(|element| ListedElement {
            id: element.id.clone(),
            kind: element.kind,
            nodes: self.node_ids(&element.nodes).cloned().collect(),
            section: self.section_names[element.section].clone(),
            ends: Default::default(),
        });
        Ok(model
            .elements
            .iter()
            .map(|own| (own.clone(), None))
            .chain(generated.zip(spans))
            .collect())
    }
}

fn section_index(model: &Model, name: &str, path: &str) -> Result<usize, Cause> {
    model.sections.get_index_of(name).ok_or_else(|| {
        unknown(Item::Section, name, path, nearest(name, model.sections.keys().map(String::as_str)))
    })
}
