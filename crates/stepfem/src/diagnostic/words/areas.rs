//! Faults of surfaces and their meshes.

use stepfem_catalogue::{Message, message};

use super::{figure, listed, place};
use crate::diagnostic::{Cause, Diagnostic};

pub fn message(diagnostic: &Diagnostic) -> Option<Message> {
    let [nodes, elements] = [listed(&diagnostic.nodes), listed(&diagnostic.elements)];
    Some(match &*diagnostic.cause {
        Cause::FoldedElement => message!("areas.foldedElement", elements),
        Cause::NotARectangle => message!("areas.notARectangle", elements),
        Cause::PoorShape { ratio, angle } => {
            let [ratio, angle] = [ratio, angle].map(|value| figure(*value));
            message!(
                "areas.poorShape",
                elementCount = diagnostic.elements.len(),
                elements,
                ratio,
                angle
            )
        }
        Cause::HangingNodes => message!(
            "areas.hangingNodes",
            elementCount = diagnostic.elements.len(),
            elements,
            nodeCount = diagnostic.nodes.len(),
            nodes
        ),
        Cause::NodeOnSurface => message!(
            "areas.nodeOnSurface",
            nodeCount = diagnostic.nodes.len(),
            nodes,
            elementCount = diagnostic.elements.len(),
            elements
        ),
        Cause::PoissonOutOfRange { section, value } => {
            let value = figure(*value);
            message!("areas.poissonOutOfRange", section, value)
        }
        Cause::RegionMisfit { path, kind, has_area: true } => {
            message!("areas.regionIsLine", path = place(path), kind)
        }
        Cause::RegionMisfit { path, kind, .. } => {
            message!("areas.regionIsArea", path = place(path), kind)
        }
        Cause::BadOutline { path } => message!("areas.badOutline", path = place(path)),
        Cause::SlopingOutline { path } => message!("areas.slopingOutline", path = place(path)),
        Cause::WarpedElement { fraction } => {
            let percent = figure((1e3 * fraction).ceil() / 10.0);
            message!("areas.warpedElement", elements, percent)
        }
        Cause::EdgesDiffer([first, second]) => {
            message!("areas.edgesDiffer", first, second, elements, nodes)
        }
        Cause::RingJoined([first, second]) => message!("areas.ringJoined", first, second, nodes),
        Cause::MomentCannotJump => message!("areas.momentCannotJump", nodes),
        Cause::SeveralHeights { path, heights } => {
            let [lower, upper] = heights.map(figure);
            message!("areas.severalHeights", path = place(path), lower, upper)
        }
        Cause::NothingToHeat { path } => message!("areas.nothingToHeat", path = place(path)),
        Cause::NothingToCut { path } => message!("areas.nothingToCut", path = place(path)),
        _ => return None,
    })
}
