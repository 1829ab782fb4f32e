//! Faults of the structure as a whole, and of what is asked of it.

use stepfem_catalogue::{Message, message};

use super::{followed, listed, place};
use crate::diagnostic::{Cause, Diagnostic, Mechanism};

pub fn message(diagnostic: &Diagnostic) -> Option<Message> {
    let [nodes, elements] = [listed(&diagnostic.nodes), listed(&diagnostic.elements)];
    Some(match &*diagnostic.cause {
        Cause::LoadedLooseNode => message!("whole.loadedLooseNode", nodes),
        Cause::LooseNodes => {
            message!("whole.looseNodes", nodeCount = diagnostic.nodes.len(), nodes)
        }
        Cause::NodeOnMember => message!("whole.nodeOnMember", nodes, elements),
        Cause::DuplicateNodes => message!("whole.duplicateNodes", nodes),
        Cause::Mechanism(mechanism, suspect) => {
            let cause = match mechanism.is_rigid {
                true => {
                    message!("whole.rigidBodyMotion", nodeCount = diagnostic.nodes.len(), nodes)
                }
                false => message!("whole.mechanism", nodeCount = diagnostic.nodes.len(), nodes),
            };
            match suspect {
                Some(suspect) => {
                    followed(cause, message!("whole.likelyReason", reason = suspect.words()))
                }
                None => followed(cause, remedy(mechanism)),
            }
        }
        Cause::IllConditioned { digits } => message!("whole.illConditioned", digits),
        Cause::NoDigitsLeft => message!("whole.noDigitsLeft"),
        Cause::NothingVibrates => message!("whole.nothingVibrates"),
        Cause::TooManyModes { limit } => message!("whole.tooManyModes", limit),
        Cause::NothingToRefine => message!("whole.nothingToRefine"),
        Cause::NamesGeneratedElement { path } => {
            message!("whole.namesGeneratedElement", path = place(path), elements)
        }
        Cause::NodeLostInRefining => message!("whole.nodeLostInRefining", nodes),
        Cause::NoExactSolution => message!("whole.noExactSolution"),
        Cause::OutOfRange => message!("whole.outOfRange"),
        Cause::WalkthroughTooLarge { dofs, limit } => {
            message!("whole.walkthroughTooLarge", dofs, limit)
        }
        _ => return None,
    })
}

fn remedy(mechanism: &Mechanism) -> Message {
    let (node, dof) = (&mechanism.hold.node, mechanism.hold.dof);
    let remedy = match (&mechanism.hinge, mechanism.release) {
        (Some([element, end]), Some(released)) => {
            message!("whole.supportOrRemoveRelease", dof, node, released, element, end)
        }
        (Some([element, end]), None) => {
            message!("whole.supportOrRemoveHinge", dof, node, element, end)
        }
        (None, _) if mechanism.is_rigid => message!("whole.support", dof, node),
        (None, _) => message!("whole.supportOrAddMember", dof, node),
    };
    match mechanism.counting.map_or(0, |counting| -counting.degree) {
        missing @ 2.. => {
            followed(message!("whole.restraintsMissing", missing = missing.unsigned_abs()), remedy)
        }
        _ => remedy,
    }
}
