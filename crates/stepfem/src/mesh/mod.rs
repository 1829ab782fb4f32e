//! Nodes and elements with their references resolved and their DOFs numbered.

pub mod areas;
mod copies;
pub mod cover;
mod edges;
pub mod explicit;
mod meant;
mod numbering;
mod places;
mod regions;
mod search;
mod size;
mod tolerances;
pub mod topology;

use foldhash::{HashMap, HashMapExt};
use nalgebra::{DMatrix, DVector};

use crate::diagnosis::{Cause, Diagnostic, Item, joints, nearest};
use crate::dof::Dof;
use crate::element::mass::mass_matrix;
use crate::element::{Blueprint, Element, ElementType, MassOptions, Surface, surface};
use crate::model::{Id, Layout, ListedElement, Model, Node, Point};

pub use copies::Recent;
pub use numbering::Numbering;
pub use places::{NEAR, NodeFinder};
use regions::Outlines;
use search::ElementSearch;
pub use size::rough_size;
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
    node_indices: HashMap<Id, usize>,
    element_indices: HashMap<Id, usize>,
    finder: NodeFinder,
    search: ElementSearch,
    outlines: Outlines,
}

pub struct MeshElement {
    pub id: Id,
    pub kind: &'static ElementType,
    pub nodes: Vec<usize>,
    /// Its row of the incidence table: the system's number for each of its DOFs.
    pub dofs: Vec<usize>,
    /// Its position among the model's sections.
    pub section: usize,
    /// Its position among the model's regions, unless it is listed.
    pub region: Option<usize>,
    /// Whether the mesher chose its shape, and not the user.
    pub is_free_meshed: bool,
    /// The position of an earlier element that it is a shifted copy of, or else its own.
    pub original: usize,
    pub mechanics: Box<dyn Element>,
}

impl MeshElement {
    /// Without the feature there are none, and the compiler can leave out all that handles them.
    #[inline(always)]
    pub fn surface(&self) -> Option<&dyn Surface> {
        if crate::IS_WHOLE { self.mechanics.surface() } else { None }
    }

    /// Whether the two can carry the same force. A wall and a plate cannot.
    pub fn shares_a_translation(&self, other: &Self) -> bool {
        self.kind.dofs.iter().any(|dof| dof.is_shift() && other.kind.dofs.contains(dof))
    }

    /// A spring has neither a length nor an area.
    pub fn is_spring(&self) -> bool {
        self.mechanics.axis().is_none() && self.surface().is_none()
    }

    /// The first and the last node of a member or a spring.
    pub fn ends(&self) -> [usize; 2] {
        [self.nodes[0], self.nodes[self.nodes.len() - 1]]
    }

    /// The two corner nodes of each side of a surface.
    pub fn edges(&self) -> impl Iterator<Item = [usize; 2]> {
        self.kind
            .cell
            .into_iter()
            .flat_map(|cell| cell.edges())
            .map(|edge| edge.ends.map(|end| self.nodes[end]))
    }

    /// The same, or the two ends of a member.
    pub fn lines(&self) -> impl Iterator<Item = [usize; 2]> {
        self.edges().chain(self.mechanics.axis().map(|_| self.ends()))
    }

    /// Its own entries of a system vector.
    pub fn gather(&self, vector: &[f64]) -> DVector<f64> {
        DVector::from_iterator(self.dofs.len(), self.dofs.iter().map(|&dof| vector[dof]))
    }

    /// In global axes. None without a density.
    pub fn mass(&self, options: MassOptions) -> Result<Option<DMatrix<f64>>, Cause> {
        if let Some(own) = self.surface() {
            return Ok(surface::mass_matrix(own, self.kind.dofs, options));
        }
        self.mechanics.member().map_or(Ok(None), |member| mass_matrix(member, self.kind, options))
    }
}

impl Mesh {
    pub fn new(model: &Model) -> Result<Self, Diagnostic> {
        if crate::IS_WHOLE {
            crate::limits::check(model)?;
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
        let (nodes, elements) = regions::generate(model, &outlines, tolerances)?;
        let mut mesh = Self {
            node_indices: index(nodes.iter().map(|node| &node.id))
                .map_err(|id| Cause::DuplicateId { item: Item::Node }.at_node(id))?,
            element_indices: index(elements.iter().map(|element| &element.id))
                .map_err(|id| Cause::DuplicateId { item: Item::Element }.at_element(id))?,
            finder: NodeFinder::new(&nodes, tolerances.same),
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
        };
        let region_paths: Vec<_> =
            (0..model.regions.len()).map(|i| format!("regions[{i}]")).collect();
        mesh.elements.reserve_exact(elements.len());
        for (position, listed) in elements.into_iter().enumerate() {
            let path = match listed.region {
                Some((region, _)) => &region_paths[region],
                None => &format!("elements[{position}]"),
            };
            let element = mesh.build(model, &listed, path);
            mesh.elements.push(element.map_err(|fault| fault.at_elements([&listed.id]))?);
        }
        if mesh.elements.is_empty() {
            return Err(Cause::NoElements.into());
        }
        mesh.numbering = Numbering::new(mesh.nodes.len(), &mesh.elements);
        for element in &mut mesh.elements {
            element.dofs = mesh.numbering.incidence(element);
        }
        mesh.find_originals();
        if crate::IS_WHOLE {
            let is_spatial = mesh.surfaces().any(|(_, surface)| surface.plane().is_some());
            (mesh.is_spatial, mesh.levels) = (is_spatial, mesh.find_levels());
            joints::check(&mesh)?;
        }
        Ok(mesh)
    }

    /// Each rotation that statics condenses out of its element, as at a hinge, gets a DOF. Those are
    /// numbered after all others.
    pub fn with_inner_rotations(model: &Model) -> Result<Self, Diagnostic> {
        let mut mesh = Self::new(model)?;
        for element in &mut mesh.elements {
            for (end, place) in element.mechanics.keep_inner_rotations() {
                element.dofs.resize(element.dofs.len().max(place + 1), 0);
                element.dofs[place] = mesh.numbering.count();
                mesh.numbering.dofs.push((element.nodes[end], Dof::Rz));
            }
        }
        Ok(mesh)
    }

    #[inline(always)]
    pub fn has_surfaces(&self) -> bool {
        crate::IS_WHOLE && (self.is_spatial || !self.levels.is_empty())
    }

    /// Whether a plan would hide some of its surfaces.
    pub fn needs_depth(&self) -> bool {
        self.is_spatial || self.levels.len() > 1
    }

    /// The incidence table.
    pub fn incidences(&self) -> impl Iterator<Item = &[usize]> {
        self.elements.iter().map(|element| &element.dofs[..])
    }

    /// What makes a DOF's value a length: 1 for a shift, the model's size for a turn, and so on. A
    /// force is no movement, and has none.
    pub fn lever(&self, dof: usize) -> f64 {
        let levers = [1.0, self.size, self.size * self.size];
        if self.is_force(dof) { 0.0 } else { levers[self.numbering.dofs[dof].1.order()] }
    }

    /// Whether an unknown is a force, as in a mixed element.
    #[inline]
    pub fn is_force(&self, dof: usize) -> bool {
        crate::IS_WHOLE && self.numbering.dofs[dof].1 == Dof::Moment
    }

    #[inline(always)]
    pub fn is_mixed(&self) -> bool {
        crate::IS_WHOLE && (0..self.numbering.count()).any(|dof| self.is_force(dof))
    }

    /// The largest movement in a system vector, as a length.
    pub fn extent(&self, u: &[f64]) -> f64 {
        u.iter().enumerate().fold(0.0, |most, (dof, u)| (u * self.lever(dof)).abs().max(most))
    }

    /// The size of what acts on a DOF, as a force: a moment is divided by the model's size.
    pub fn as_force(&self, dof: usize, value: f64) -> f64 {
        if self.is_force(dof) { 0.0 } else { value.abs() / self.lever(dof) }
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
        let index = self.node_indices.get(id).copied();
        index.ok_or_else(|| unknown(Item::Node, id.as_str(), path, None).at_node(id))
    }

    pub fn element_index(&self, id: &Id, path: &str) -> Result<usize, Diagnostic> {
        let index = self.element_indices.get(id).copied();
        index.ok_or_else(|| unknown(Item::Element, id.as_str(), path, None).at_element(id))
    }

    pub fn node_ids<'a>(&'a self, nodes: &'a [usize]) -> impl Iterator<Item = &'a Id> {
        nodes.iter().map(|&node| &self.nodes[node].id)
    }

    pub fn positions(&self, element: &MeshElement) -> impl Iterator<Item = Point> {
        element.nodes.iter().map(|&node| self.nodes[node].position)
    }

    fn build(
        &self,
        model: &Model,
        listed: &ListedElement,
        path: &str,
    ) -> Result<MeshElement, Diagnostic> {
        let kind = listed.kind;
        let (needed, given) = (kind.node_count, listed.nodes.len());
        if needed != given {
            return Err(Cause::NodeCount { kind: kind.name, needed, given }.into());
        }
        let nodes: Vec<usize> =
            listed.nodes.iter().map(|id| self.node_index(id, path)).collect::<Result<_, _>>()?;
        // In a surface, that shows as a det J of zero.
        if let Some(twice) =
            (1..given).find(|&i| kind.cell.is_none() && nodes[..i].contains(&nodes[i]))
        {
            return Err(Cause::SameNodeTwice.at_node(&listed.nodes[twice]));
        }
        let (section_index, _, section) =
            model.sections.get_full(&listed.section).ok_or_else(|| {
                let hint = nearest(&listed.section, model.sections.keys().map(String::as_str));
                unknown(Item::Section, &listed.section, path, hint)
            })?;

        let points: Vec<Point> = nodes.iter().map(|&node| self.nodes[node].position).collect();
        let span = listed.region.map_or([0.0, 1.0], |(_, span)| span);
        let blueprint = Blueprint {
            points: &points,
            section,
            span,
            hinges: listed.hinges,
            tolerance: self.tolerance(),
        };
        let mechanics = (kind.build)(&blueprint).map_err(|cause| match cause {
            Cause::ZeroLength => Diagnostic::from(cause).at_nodes(&listed.nodes),
            _ => cause.into(),
        })?;
        if mechanics.member().map_or([false; 2], |member| member.hinges()) != listed.hinges {
            return Err(Cause::CannotHinge { kind: kind.name }.into());
        }
        let layout = listed.region.map(|(region, _)| &model.regions[region].layout);
        Ok(MeshElement {
            id: listed.id.clone(),
            kind,
            nodes,
            dofs: Vec::new(),
            section: section_index,
            original: 0,
            region: listed.region.map(|(region, _)| region),
            is_free_meshed: matches!(layout, Some(Layout::Free(_))),
            mechanics,
        })
    }
}

fn unknown(item: Item, name: &str, path: &str, nearest: Option<String>) -> Cause {
    Cause::Unknown { item, name: name.to_owned(), path: path.to_owned(), nearest }
}

/// The position of each id, or else the first id that is repeated.
fn index<'a>(ids: impl ExactSizeIterator<Item = &'a Id>) -> Result<HashMap<Id, usize>, &'a Id> {
    let mut positions = HashMap::with_capacity(ids.len());
    for (position, id) in ids.enumerate() {
        if positions.insert(id.clone(), position).is_some() {
            return Err(id);
        }
    }
    Ok(positions)
}
