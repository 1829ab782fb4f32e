//! What an element type says about itself.

use super::cell::Cell;
use super::section::Property;
use super::{ELEMENT_TYPES, Element, ElementData, truss};
use crate::basics::{Dof, DofKind};
use crate::diagnostic::Cause;

/// The type of an element that a table lists without one.
pub const USUAL_TYPE: &ElementType = &truss::TYPE;

/// Start from [`ElementType::new`], and change the fields that differ.
#[derive(Clone, Copy, Debug)]
pub struct ElementType {
    /// As a model file writes it.
    pub name: &'static str,
    pub theory: Theory,
    /// The DOFs that it needs at each of its nodes.
    pub dofs: &'static [Dof],
    pub build: Build,
    pub node_count: usize,
    /// The parent element, if it has an area.
    pub cell: Option<Cell>,
    /// The DOFs that it needs once on each of its edges. They come after all others.
    pub edge_dofs: &'static [Dof],
    /// The DOFs in its own axes that an end can release. The last is the rotation that a hinge releases.
    pub joint_dofs: &'static [Dof],
    /// The id in `texts` of what a worked solution calls it, if not by its name.
    pub title: Option<&'static str>,
    /// Those of its [`Element::properties`] that a worked solution lists.
    pub listed_properties: &'static [&'static str],
    /// German words that a table may have for its name.
    pub aliases: &'static [&'static str],
    /// The keys of a section that no other type reads.
    pub own_section_keys: &'static [Property],
    /// Whether its shape functions are polynomials, which have a known rate of convergence.
    pub is_polynomial: bool,
    /// Whether it assumes its stresses, where most types derive them from the displacements.
    pub is_hybrid: bool,
}

pub type Build = fn(&ElementData) -> Result<Box<dyn Element>, Cause>;

/// The equations that a type approximates. An exact solution belongs to a theory, and holds for all
/// of its types.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[doc(hidden)]
pub enum Theory {
    /// A spring has no length, so there is nothing to approximate or to refine.
    Spring,
    Truss,
    /// Along x.
    Bar,
    /// Round, and under tension.
    Membrane,
    /// Euler-Bernoulli's or Timoshenko's, along x.
    Beam,
    MixedBeam,
    Frame,
    Grillage,
    /// Plane stress or plane strain.
    PlaneElasticity,
    KirchhoffPlate,
    MindlinPlate,
    Shell,
}

impl ElementType {
    /// With two nodes.
    pub const fn new(
        name: &'static str,
        theory: Theory,
        dofs: &'static [Dof],
        build: Build,
    ) -> Self {
        Self {
            name,
            theory,
            dofs,
            build,
            node_count: 2,
            cell: None,
            edge_dofs: &[],
            joint_dofs: &[],
            title: None,
            listed_properties: &["length"],
            aliases: &[],
            own_section_keys: &[],
            is_polynomial: true,
            is_hybrid: false,
        }
    }

    /// The same type with an area.
    pub const fn on(self, cell: Cell) -> Self {
        let listed_properties = &["area", "t"];
        Self { node_count: cell.node_count(), cell: Some(cell), listed_properties, ..self }
    }
}

/// What any of the registered types has. It is known while compiling, so the code for what none of
/// them has is left out of the build.
pub struct Capabilities {
    pub has_surfaces: bool,
    pub has_bending: bool,
    pub has_force_unknowns: bool,
}

pub const REGISTERED: Capabilities = {
    let mut all =
        Capabilities { has_surfaces: false, has_bending: false, has_force_unknowns: false };
    let mut types = ELEMENT_TYPES;
    while let [kind, other_types @ ..] = types {
        all.has_surfaces |= kind.cell.is_some();
        let mut dofs = kind.dofs;
        while let [dof, other_dofs @ ..] = dofs {
            all.has_bending |= matches!(dof.kind(), DofKind::Rotation);
            all.has_force_unknowns |= matches!(dof.kind(), DofKind::Force);
            dofs = other_dofs;
        }
        types = other_types;
    }
    all
};
