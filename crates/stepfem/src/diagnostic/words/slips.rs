//! Input that is easily typed and seldom meant.

use stepfem_catalogue::{Message, message};

use super::{figure, listed, place};
use crate::basics::number::rounded;
use crate::diagnostic::{Cause, Diagnostic, Slip};

pub fn message(diagnostic: &Diagnostic) -> Option<Message> {
    let Cause::Slip(slip) = &*diagnostic.cause else { return None };
    let [nodes, elements] = [listed(&diagnostic.nodes), listed(&diagnostic.elements)];
    Some(match slip {
        Slip::DoubledMembers => message!("slips.doubledMembers", elements, nodes),
        Slip::OverlappingSurfaces => message!("slips.overlappingSurfaces", elements),
        Slip::NodesMiss { gap } => {
            let gap = figure(rounded(*gap, 2));
            message!("slips.nodesMiss", nodes, gap)
        }
        Slip::ProbeOnSeveralNodes { path } => {
            message!("slips.probeOnSeveralNodes", nodes, path = place(path))
        }
        Slip::SupportOffMesh { path } => message!(
            "slips.supportOffMesh",
            path = place(path),
            elementCount = diagnostic.elements.len(),
            elements
        ),
        Slip::SupportEndsEarly { path } => message!(
            "slips.supportEndsEarly",
            path = place(path),
            elementCount = diagnostic.elements.len(),
            elements
        ),
        Slip::LongBeddedElements { length, characteristic } => {
            let [length, characteristic] =
                [length, characteristic].map(|&value| figure(rounded(value, 3)));
            message!(
                "slips.longBeddedElements",
                elementCount = diagnostic.elements.len(),
                elements,
                length,
                characteristic
            )
        }
        Slip::SettlementOnMissingDof { path, dof } => {
            message!("slips.settlementOnMissingDof", path = place(path), dof)
        }
        Slip::SpringOnMissingDof { path, dof } => {
            message!("slips.springOnMissingDof", path = place(path), dof)
        }
        Slip::SupportOnMissingDof { path, dof } => {
            message!("slips.supportOnMissingDof", path = place(path), dof)
        }
        Slip::SpringOnSettlement { path, dof } => {
            message!("slips.springOnSettlement", path = place(path), dof, nodes)
        }
        Slip::SpringAcrossX => message!("slips.springAcrossX", elements, nodes),
        Slip::BeamAsStrut => {
            message!("slips.beamAsStrut", elementCount = diagnostic.elements.len(), elements)
        }
        Slip::MemberBesideSurface => message!(
            "slips.memberBesideSurface",
            elementCount = diagnostic.elements.len(),
            elements
        ),
        Slip::MemberOnDrillingSpring => message!(
            "slips.memberOnDrillingSpring",
            elementCount = diagnostic.elements.len(),
            elements
        ),
        Slip::ShearUnderThinPlate => message!(
            "slips.shearUnderThinPlate",
            elementCount = diagnostic.elements.len(),
            elements
        ),
        Slip::MassDoesNotFit { units: [mass, force, length], kilograms } => {
            let kilograms = figure(rounded(*kilograms, 6));
            message!("slips.massDoesNotFit", mass, force, length, kilograms)
        }
        Slip::NearMechanism { is_twist: false } => {
            message!("slips.nearMechanism", nodeCount = diagnostic.nodes.len(), nodes)
        }
        Slip::NearMechanism { is_twist: true } => {
            message!("slips.nearTwist", nodeCount = diagnostic.nodes.len(), nodes)
        }
        Slip::RigidBodyTiesNothing { path } => {
            message!("slips.rigidBodyTiesNothing", path = place(path), nodes)
        }
        Slip::RigidBodyNotClamped { path } => {
            message!("slips.rigidBodyNotClamped", path = place(path), nodes)
        }
        Slip::ReactionsLeftOpen { path } => message!("slips.reactionsLeftOpen", path = place(path)),
        Slip::InertiaOnMissingDof { path, dof } => {
            message!("slips.inertiaOnMissingDof", path = place(path), nodes, dof)
        }
        Slip::HeatsWholeMember { path } => message!(
            "slips.heatsWholeMember",
            path = place(path),
            elementCount = diagnostic.elements.len(),
            elements
        ),
        Slip::NoProjection { path } => message!("slips.noProjection", path = place(path), elements),
        Slip::NotHeated { path, section, key } => message!(
            "slips.notHeated",
            path = place(path),
            elementCount = diagnostic.elements.len(),
            elements,
            key,
            section
        ),
    })
}
