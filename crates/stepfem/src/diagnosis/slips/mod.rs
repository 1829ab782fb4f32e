//! Input that is easily typed and seldom meant. The model is solved as it stands, with a warning.

mod along_x;
mod bedding;
mod ineffective;
mod on_surfaces;
mod overlaps;
mod probes;
mod support_lines;

use super::{Cause, Diagnostic, MOST_WARNINGS};
use crate::dof::Dof;
use crate::mesh::Mesh;
use crate::model::units::unfitting_mass;
use crate::model::{Model, Point, Units};
use crate::system::springs::GroundSpring;
use crate::system::supports::Supports;

/// A `path` is a place in the model file.
#[derive(Clone, Debug)]
pub enum Slip {
    DoubledMembers,
    OverlappingSurfaces,
    NodesMiss { gap: f64 },
    ProbeOnSeveralNodes { path: String },
    SupportOffMesh { path: String },
    SupportEndsEarly { path: String },
    LongBeddedElements { length: f64, characteristic: f64 },
    SettlementOnMissingDof { path: String, dof: Dof },
    SpringOnMissingDof { path: String, dof: Dof },
    SupportOnMissingDof { path: String, dof: Dof },
    SpringOnSettlement { path: String, dof: Dof },
    SpringAcrossX,
    BeamAsStrut,
    MemberBesideSurface,
    MemberOnDrillingSpring,
    ShearUnderThinPlate,
    MassDoesNotFit { units: [String; 3], kilograms: f64 },
    NearMechanism { is_twist: bool },
    HeatsWholeMember { path: String },
    NoProjection { path: String },
    NotHeated { path: String, section: String, key: &'static str },
}

impl Slip {
    pub fn code(&self) -> &'static str {
        match self {
            Self::DoubledMembers | Self::OverlappingSurfaces => "overlapping-elements",
            Self::NodesMiss { .. } | Self::ProbeOnSeveralNodes { .. } => "duplicate-nodes",
            Self::SupportOffMesh { .. } | Self::SupportEndsEarly { .. } => "support-off-mesh",
            Self::LongBeddedElements { .. } => "coarse-mesh",
            Self::NearMechanism { .. } => "mechanism",
            Self::MemberOnDrillingSpring | Self::ShearUnderThinPlate => "nonconforming-mesh",
            Self::MassDoesNotFit { .. } => "assumed-unit",
            _ => "no-effect",
        }
    }

    /// `elements` are positions in the mesh.
    fn at(self, mesh: &Mesh, elements: impl IntoIterator<Item = usize>) -> Diagnostic {
        let ids = elements.into_iter().map(|index| &mesh.elements[index].id);
        Diagnostic::from(Cause::Slip(self)).at_elements(ids)
    }
}

pub fn warnings(
    model: &Model,
    mesh: &Mesh,
    supports: &Supports,
    springs: &[GroundSpring],
    probe_points: &[Point],
) -> Vec<Diagnostic> {
    let overlaps = overlaps::of_surfaces(mesh).into_iter().chain(overlaps::of_members(mesh));
    let off_mesh = support_lines::off_mesh(model, mesh, supports);
    overlaps
        .take(MOST_WARNINGS)
        .chain(off_mesh.take(MOST_WARNINGS))
        .chain(bedding::long_elements(mesh, springs))
        .chain(ineffective::all(model, mesh, supports, springs).take(MOST_WARNINGS))
        .chain(along_x::springs(mesh).take(MOST_WARNINGS))
        .chain(along_x::beams(model, mesh, supports))
        .chain(on_surfaces::members(mesh))
        .chain(probes::on_several_nodes(mesh, probe_points).take(MOST_WARNINGS))
        .chain(unit_of_mass(model))
        .collect()
}

/// Force is mass times acceleration, so the units of force and length leave no choice of that of mass.
fn unit_of_mass(model: &Model) -> Option<Diagnostic> {
    let Units { mass, force, length, .. } = &model.units;
    let kilograms = unfitting_mass(&model.units)?;
    let has_mass = model.sections.values().any(|section| section.optional("rho").is_some());
    let units = [mass.clone()?, force.clone()?, length.clone()?];
    has_mass.then(|| Cause::Slip(Slip::MassDoesNotFit { units, kilograms }).into())
}
