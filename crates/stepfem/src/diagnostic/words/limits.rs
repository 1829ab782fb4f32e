//! Requests that are too large.

use stepfem_catalogue::{Message, message};

use super::figure;
use crate::basics::Limit;
use crate::diagnostic::{Cause, Diagnostic};

pub fn message(diagnostic: &Diagnostic) -> Option<Message> {
    let Cause::TooLarge(limit) = *diagnostic.cause else { return None };
    let (most, millions) = (figure(limit.most()), figure(limit.most() / 1e6));
    Some(match limit {
        Limit::Bytes => message!("limits.bytes", millions),
        Limit::Nesting => message!("limits.nesting", most),
        Limit::Unknowns => message!("limits.unknowns", most),
        Limit::Elements => message!("limits.elements", most),
        Limit::Results => message!("limits.results", millions),
        Limit::Searches => message!("limits.searches", millions),
        Limit::Pieces => message!("limits.pieces", millions),
        Limit::Junctions => message!("limits.junctions", most),
        Limit::Coupling => message!("limits.coupling", millions),
        Limit::Factor => message!("limits.factor", millions),
    })
}
