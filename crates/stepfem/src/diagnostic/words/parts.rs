//! Faults of single nodes, elements, supports and loads.

use stepfem_catalogue::{Message, message};

use super::{figure, listed, place, suggesting};
use crate::basics::Point;
use crate::diagnostic::{Cause, Diagnostic, Item};

pub fn message(diagnostic: &Diagnostic) -> Option<Message> {
    let [nodes, elements] = [listed(&diagnostic.nodes), listed(&diagnostic.elements)];
    Some(match &*diagnostic.cause {
        Cause::NoElements => message!("parts.noElements"),
        Cause::DuplicateId { item: Item::Node } => message!("parts.duplicateNode", nodes),
        Cause::DuplicateId { .. } => message!("parts.duplicateElement", elements),
        Cause::Unknown { item, name, path, nearest } => {
            let fault = match item {
                Item::Node => message!("parts.unknownNode", path = place(path), name),
                Item::Element => message!("parts.unknownElement", path = place(path), name),
                Item::Section => message!("parts.unknownSection", path = place(path), name),
                Item::Case => message!("parts.unknownCase", path = place(path), name),
            };
            suggesting(fault, nearest)
        }
        Cause::NodeCount { kind, needed, given } => {
            message!("parts.nodeCount", elements, given, kind, needed)
        }
        Cause::SameNodeTwice => message!("parts.sameNodeTwice", elements, nodes),
        Cause::MissingProperty { section, key } => {
            message!("parts.missingProperty", elements, key, section)
        }
        Cause::NotPositive { section, key, value } => {
            let value = figure(*value);
            message!("parts.notPositive", section, key, value)
        }
        Cause::PropertyOutOfRange { section, key } => {
            message!("parts.propertyOutOfRange", section, key)
        }
        Cause::ZeroLength => message!("parts.zeroLength", elements, nodes),
        Cause::OutOfPlane => message!("parts.outOfPlane", elements),

        Cause::NotAlongX => message!("parts.notAlongX", elements),
        Cause::NodesOutOfOrder => message!("parts.nodesOutOfOrder", elements),
        Cause::NegativeRadius => message!("parts.negativeRadius", elements),
        Cause::CannotTaper { section, key } if *key != "A" => {
            message!("parts.cannotHaunch", elements, key, section)
        }
        Cause::CannotTaper { section, .. } => message!("parts.cannotTaper", elements, section),
        Cause::CannotHinge { kind } => message!("parts.cannotHinge", elements, kind),

        Cause::NoNodeAt { path, point } => {
            let point = coordinates(point);
            message!("parts.noNodeAt", path = place(path), point)
        }
        Cause::SeveralNodesAt { path } => {
            message!("parts.severalNodesAt", path = place(path), nodes)
        }
        Cause::NothingOnLine { path } => message!("parts.nothingOnLine", path = place(path)),
        Cause::NoNodeOnLine { path } => message!("parts.noNodeOnLine", path = place(path)),
        Cause::ConflictingSupports { dof } => {
            message!("parts.conflictingSupports", nodes, dof)
        }
        Cause::LoadOnMissingDof { path, dof } => {
            let (force, dof) = (dof.force_name(), dof.name());
            message!("parts.loadOnMissingDof", force, path = place(path), dof)
        }
        Cause::UnsupportedLoad => message!("parts.unsupportedLoad", elements),
        Cause::CannotStretch => message!("parts.cannotStretch", elements),
        Cause::CannotBend => message!("parts.cannotBend", elements),
        Cause::MomentOnHinge => message!("parts.momentOnHinge", nodes),
        Cause::NothingAt { path, point } => {
            let point = coordinates(point);
            message!("parts.nothingAt", path = place(path), point)
        }
        Cause::SeveralMembersAt { path } => {
            message!("parts.severalMembersAt", path = place(path), elements)
        }
        Cause::PastTheEnd { path, distance, length } => {
            let [distance, length] = [distance, length].map(|value| figure(*value));
            message!("parts.pastTheEnd", path = place(path), distance, elements, length)
        }
        Cause::EmptyRange { path } => message!("parts.emptyRange", path = place(path)),
        Cause::NoAreaToLoad { path } => message!("parts.noAreaToLoad", path = place(path)),
        Cause::NoMass { path } => message!("parts.noMass", path = place(path)),
        Cause::CombinationNamedAsCase { name } => message!("parts.combinationNamedAsCase", name),

        _ => return None,
    })
}

fn coordinates(point: &Point) -> Message {
    let [x, y, z] = [point.x, point.y, point.z].map(figure);
    match point.z == 0.0 {
        true => message!("common.point", x, y),
        false => message!("common.pointInSpace", x, y, z),
    }
}
