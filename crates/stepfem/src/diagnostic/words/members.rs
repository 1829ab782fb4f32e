//! Faults of releases, haunches, point masses and constraints.

use stepfem_catalogue::{Message, Value, message};

use super::{alternatives, listed, place, places};
use crate::diagnostic::{Cause, Diagnostic};

pub fn message(diagnostic: &Diagnostic) -> Option<Message> {
    let [nodes, elements] = [listed(&diagnostic.nodes), listed(&diagnostic.elements)];
    Some(match &*diagnostic.cause {
        Cause::CannotRelease { kind, possible: [], .. } => {
            message!("members.cannotRelease", elements, kind)
        }
        Cause::CannotRelease { kind, dof, possible } => {
            let names = alternatives(possible.iter().map(Value::from).collect());
            message!("members.cannotReleaseDof", elements, kind, dof, names)
        }
        Cause::ReleasedAndSprung { is_start: true, dof } => {
            message!("members.releasedAndSprungAtStart", elements, dof)
        }
        Cause::ReleasedAndSprung { is_start: false, dof } => {
            message!("members.releasedAndSprungAtEnd", elements, dof)
        }
        Cause::MemberMovesByItself => message!("members.memberMovesByItself", elements),
        Cause::TaperTooSteep { section, key } => {
            message!("members.taperTooSteep", section, key, elements)
        }
        Cause::CannotMisfit => message!("members.cannotMisfit", elements),
        Cause::NoExercise { key: key @ ("I" | "A" | "h") } => {
            message!("members.exerciseWithHaunch", key)
        }
        Cause::NoExercise { key: "constraints" } => message!("members.exerciseWithConstraints"),
        Cause::NoExercise { key } => message!("members.exerciseWithKey", key),
        Cause::ForceOnRelease => message!("members.forceOnRelease", nodes),
        Cause::MassOnRelease => message!("members.massOnRelease", nodes),
        Cause::OnLooseNode { path } => message!("members.onLooseNode", path = place(path), nodes),
        Cause::LooseRigidBody { path } => {
            message!("members.looseRigidBody", path = place(path), nodes)
        }
        Cause::LineBetweenTiedNodes { path } => {
            message!("members.lineBetweenTiedNodes", path = place(path))
        }
        Cause::ConstraintOnMissingDof { path, dof } => {
            message!("members.constraintOnMissingDof", path = place(path), dof, nodes)
        }
        Cause::ContradictingConstraints { paths, case } => match (&paths[..], case) {
            ([path], None) => message!("members.termsCancel", path = place(path)),
            ([path], Some(case)) => message!("members.termsCancelInCase", path = place(path), case),
            (_, None) => message!("members.contradiction", paths = places(paths)),
            (_, Some(case)) => message!("members.contradictionInCase", paths = places(paths), case),
        },
        _ => return None,
    })
}
