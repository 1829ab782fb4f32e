//! Input that is easily typed and seldom meant.

use crate::basics::Dof;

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
    RigidBodyTiesNothing { path: String },
    RigidBodyNotClamped { path: String },
    ReactionsLeftOpen { path: String },
    InertiaOnMissingDof { path: String, dof: Dof },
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
            Self::ReactionsLeftOpen { .. } => "indeterminate-reactions",
            _ => "no-effect",
        }
    }
}
