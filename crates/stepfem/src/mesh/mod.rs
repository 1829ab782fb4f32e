//! Nodes and elements with their references resolved and their DOFs numbered.

pub mod areas;
mod building;
pub mod checks;
mod copies;
pub mod cover;
mod edges;
mod element;

mod ids;
mod meant;
mod numbering;
mod places;
mod regions;
mod search;
mod size;
mod stated;
mod ties;
mod tolerances;
pub mod topology;

use crate::basics::build::READS_REGIONS;
use crate::basics::{Dof, DofKind, Id, Point};
use crate::diagnostic::{Cause, Diagnostic, Item};
use crate::element::REGISTERED;
use crate::mesh::checks::compatibility;
use crate::model::{Model, Node};

pub use copies::Recent;
pub use element::{MeshElement, Release};
use ids::Ids;
pub use numbering::Numbering;
pub use places::{NEAR, NodeFinder};
use regions::Outlines;
use search::ElementSearch;
pub use size::{check_size, rough_size};
pub use stated::Stated;
use tolerances::Tolerances;

pub struct Mesh {
    pub nodes: Vec<Node>,
    pub elements: Vec<MeshElement>,
    pub numbering: Numbering,
    /// The longest side of the box around the nodes, or 1 if they all coincide.
    pub size: f64,
    pub tolerances: Tolerances,
    /// Whether any element has axes of its own in space.
    pub is_spatial: bool,
    /// The z of each level at which there are surfaces, ascending.
    pub levels: Vec<f64>,
    /// How many nodes the model lists. They come first.
    pub listed_nodes: usize,
    pub section_names: Vec<String>,
    /// For each of the model's constraints: the nodes of its rigid body, or the node of each term.
    pub tied_nodes: Vec<Vec<usize>>,
    /// The nodes that belong to a rigid body, but to no element. Ascending.
    rigid_only: Vec<usize>,
    node_ids: Ids,
    element_ids: Ids,
    finder: NodeFinder,
    search: ElementSearch,
    outlines: Outlines,
}

impl Mesh {
    pub fn new(model: &Model) -> Result<Self, Diagnostic> {
        if READS_REGIONS {
            check_size(model)?;
        }
        let corners = model.regions.iter().flat_map(|region| region.layout.corners()).copied();
        let tolerances =
            Tolerances::of(model.nodes.iter().map(|node| node.position).chain(corners))?;
        let kinds = model
            .elements
            .iter()
            .map(|own| own.kind)
            .chain(model.regions.iter().map(|own| own.kind));
        let has_surfaces = kinds.into_iter().any(|kind| kind.cell.is_some());
        let tolerances = if has_surfaces { tolerances } else { tolerances.without_surfaces() };
        let outlines = Outlines::of(model, tolerances.same);
        let node_ids = Ids::new(model.nodes.iter().map(|node| &node.id))
            .map_err(|id| Cause::DuplicateId { item: Item::Node }.at_node(id))?;
        let element_ids = Ids::new(model.elements.iter().map(|element| &element.id))
            .map_err(|id| Cause::DuplicateId { item: Item::Element }.at_element(id))?;
        let (nodes, regions) = regions::generate(model, &node_ids, &outlines, tolerances)?;
        let mut mesh = Self {
            node_ids,
            element_ids,
            finder: NodeFinder::new(&nodes),
            search: ElementSearch::default(),
            outlines,
            nodes,
            elements: Vec::new(),
            numbering: Numbering::default(),
            size: tolerances.size,
            tolerances,
            is_spatial: false,
            levels: Vec::new(),
            listed_nodes: model.nodes.len(),
            section_names: model.sections.keys().cloned().collect(),
            tied_nodes: Vec::new(),
            rigid_only: Vec::new(),
        };
        mesh.build_elements(model, regions)?;

        let mut needed = numbering::needed_dofs(mesh.nodes.len(), &mesh.elements);
        if model.has_constraints() {
            mesh.tie(model, &mut needed)?;
        }
        if mesh.elements.is_empty() {
            return Err(Cause::NoElements.into());
        }
        mesh.numbering = Numbering::new(&needed, &mesh.elements);
        for element in &mut mesh.elements {
            element.dofs = mesh.numbering.code_numbers(element);
        }
        mesh.find_originals();
        if REGISTERED.has_surfaces {
            let is_spatial = mesh.surfaces().any(|(_, surface)| surface.plane().is_some());
            (mesh.is_spatial, mesh.levels) = (is_spatial, mesh.find_levels());
        }
        compatibility::check(&mesh)?;
        Ok(mesh)
    }

    /// Each DOF that statics condenses out of its element, as at a hinge, gets a number after all others.
    pub fn with_inner_dofs(model: &Model) -> Result<Self, Diagnostic> {
        let mut mesh = Self::new(model)?;
        for element in &mut mesh.elements {
            for (end, dof) in element.mechanics.keep_inner_dofs() {
                element.dofs.push(mesh.numbering.count());
                mesh.numbering.dofs.push((element.nodes[end], dof));
            }
        }
        Ok(mesh)
    }

    #[inline(always)]
    pub fn has_surfaces(&self) -> bool {
        REGISTERED.has_surfaces && (self.is_spatial || !self.levels.is_empty())
    }

    /// Whether a plan would hide some of its surfaces.
    pub fn needs_depth(&self) -> bool {
        self.is_spatial || self.levels.len() > 1
    }

    /// The connectivity table.
    pub fn connectivity(&self) -> impl Iterator<Item = &[usize]> {
        self.elements.iter().map(|element| &element.dofs[..])
    }

    /// What makes a DOF's value a length: 1 for a translation, the model's size for a rotation, and so
    /// on. A force is no movement, and has none.
    pub fn length_scale(&self, dof: usize) -> f64 {
        self.length_scale_of(self.numbering.dofs[dof].1)
    }

    pub fn length_scale_of(&self, dof: Dof) -> f64 {
        match dof.kind() {
            DofKind::Translation => 1.0,
            DofKind::Rotation => self.size,
            DofKind::Curvature => self.size * self.size,
            DofKind::Force => 0.0,
        }
    }

    /// For each DOF, the sum of a diagonal over its node's DOFs of the same kind. Unlike a single entry,
    /// this does not depend on how the model is rotated.
    pub fn nodal_sums(&self, diagonal: &[f64]) -> Vec<f64> {
        let slots = || {
            self.numbering
                .dofs
                .iter()
                .map(|(node, dof)| DofKind::COUNT * node + dof.kind() as usize)
        };
        let mut sums = vec![0.0; DofKind::COUNT * self.nodes.len()];
        slots().zip(diagonal).for_each(|(slot, own)| sums[slot] += own);
        slots().map(|slot| sums[slot]).collect()
    }

    /// Whether an unknown is a force, as in a mixed element.
    #[inline]
    pub fn is_force(&self, dof: usize) -> bool {
        REGISTERED.has_force_unknowns && self.numbering.dofs[dof].1.kind() == DofKind::Force
    }

    #[inline(always)]
    pub fn has_force_unknowns(&self) -> bool {
        REGISTERED.has_force_unknowns && self.numbering.has_forces
    }

    /// The largest movement in a system vector, as a length.
    pub fn extent(&self, u: &[f64]) -> f64 {
        u.iter()
            .enumerate()
            .fold(0.0, |most, (dof, u)| (u * self.length_scale(dof)).abs().max(most))
    }

    /// The size of what acts on a DOF, as a force: a moment is divided by the model's size.
    pub fn as_force(&self, dof: usize, value: f64) -> f64 {
        if self.is_force(dof) { 0.0 } else { value.abs() / self.length_scale(dof) }
    }

    /// The largest of those in a system vector.
    pub fn largest_force(&self, forces: &[f64]) -> f64 {
        forces.iter().enumerate().fold(0.0, |most, (dof, &f)| self.as_force(dof, f).max(most))
    }

    pub fn tolerance(&self) -> f64 {
        self.tolerances.same
    }

    /// `path` is the place in the file that names the node.
    pub fn node_index(&self, id: &Id, path: &str) -> Result<usize, Diagnostic> {
        let index = self.node_ids.position(id, self.nodes.len());
        index.ok_or_else(|| unknown(Item::Node, id.as_str(), path, None).at_node(id))
    }

    pub fn element_index(&self, id: &Id, path: &str) -> Result<usize, Diagnostic> {
        let index = self.element_ids.position(id, self.elements.len());
        index.ok_or_else(|| unknown(Item::Element, id.as_str(), path, None).at_element(id))
    }

    pub fn node_ids<'a>(&'a self, nodes: &'a [usize]) -> impl Iterator<Item = &'a Id> {
        nodes.iter().map(|&node| &self.nodes[node].id)
    }

    pub fn positions(&self, element: &MeshElement) -> impl Iterator<Item = Point> {
        element.nodes.iter().map(|&node| self.nodes[node].position)
    }
}

fn unknown(item: Item, name: &str, path: &str, nearest: Option<String>) -> Cause {
    Cause::Unknown { item, name: name.to_owned(), path: path.to_owned(), nearest }
}
