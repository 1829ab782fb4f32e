//! Faults of the structure as a whole, and of what is asked of it.

use super::listed;
use crate::basics::Language;
use crate::diagnostic::{Cause, Diagnostic};

pub fn message(diagnostic: &Diagnostic, language: Language) -> Option<String> {
    speaking!(language);
    let [nodes, elements] =
        [&diagnostic.nodes, &diagnostic.elements].map(|ids| listed(ids, language));
    let node_or_nodes = if diagnostic.nodes.len() == 1 { "node" } else { "nodes" };
    Some(match &*diagnostic.cause {
        Cause::LoadedLooseNode => say!(
            "Node {nodes} is loaded but belongs to no element, so the load reaches nothing. \
             Join it to an element; if it lies on a member, split the member there.",
            "Knoten {nodes} ist belastet, gehört aber zu keinem Element: Die Last kommt nirgends \
             an. Schließen Sie ihn an; liegt er auf einem Stab, teilen Sie den Stab dort.",
        ),
        Cause::LooseNodes => say!(
            "No element joins {node_or_nodes} {nodes}, which therefore has no effect. \
             Join or remove what is left over.",
            "An Knoten {nodes} schließt kein Element an, das bleibt ohne Wirkung. \
             Schließen Sie an oder entfernen Sie, was übrig ist.",
        ),
        Cause::NodeOnMember => say!(
            "Node {nodes} lies on element {elements} without joining it. \
             If they should be joined, split the element there.",
            "Knoten {nodes} liegt auf Element {elements}, ohne angeschlossen zu sein. \
             Sollen sie verbunden sein, teilen Sie das Element dort.",
        ),
        Cause::DuplicateNodes => say!(
            "Nodes {nodes} lie in one place but move independently. \
             If they should be joined, use one node for both.",
            "Die Knoten {nodes} liegen aufeinander, bewegen sich aber unabhängig. \
             Sollen sie verbunden sein, verwenden Sie einen gemeinsamen Knoten.",
        ),
        Cause::Mechanism(mechanism, suspect) => {
            let cause = match mechanism.is_rigid {
                true => say!(
                    "The supports let the structure move as a rigid body ({node_or_nodes} {nodes}).",
                    "Die Auflager lassen eine Starrkörperbewegung zu (Knoten {nodes}).",
                ),
                false => say!(
                    "The structure is a mechanism: {node_or_nodes} {nodes} can move without \
                     straining any element.",
                    "Das System ist kinematisch: An Knoten {nodes} ist eine Bewegung möglich, die \
                     kein Element verformt.",
                ),
            };
            if let Some(suspect) = suspect {
                let hint = suspect.message(language);
                return Some(say!(
                    "{cause} The likely reason: {hint}",
                    "{cause} Der wahrscheinliche Grund: {hint}"
                ));
            }
            let cause = match mechanism.counting.map_or(0, |counting| -counting.degree) {
                missing @ 2.. => say!(
                    "{cause} At least {missing} restraints are missing, so this is not the only motion.",
                    "{cause} Es fehlen mindestens {missing} Bindungen, dies ist also nicht die einzige Bewegung.",
                ),
                _ => cause,
            };
            let other_way = match &mechanism.hinge {
                Some([element, node]) if mechanism.release.is_some() => {
                    let dof = mechanism.release.map_or("", |dof| dof.name());
                    say!(
                        ", or remove the release of {dof} from element {element} at node {node}",
                        " oder entfernen Sie die Freigabe von {dof} an Element {element} bei Knoten {node}",
                    )
                }
                Some([element, node]) => say!(
                    ", or remove the hinge of element {element} at node {node}",
                    " oder entfernen Sie das Gelenk von Element {element} an Knoten {node}",
                ),
                None if mechanism.is_rigid => String::new(),
                None => say!(", or add a member", " oder ergänzen Sie einen Stab"),
            };
            let (node, dof) = (&mechanism.hold.node, mechanism.hold.dof.name());
            say!(
                "{cause} To stop this motion, add a support for {dof} at node {node}{other_way}.",
                "{cause} Halten Sie dagegen {dof} an Knoten {node} mit einem Auflager{other_way}.",
            )
        }
        Cause::IllConditioned { digits } => say!(
            "The equations are ill-conditioned: trust only about {digits} of the 16 digits. \
             Look for a near-mechanism, very short elements or extreme differences in stiffness.",
            "Das Gleichungssystem ist schlecht konditioniert: Verlassen Sie sich nur auf etwa \
             {digits} der 16 Stellen. Suchen Sie nach fast kinematischen Teilen, sehr kurzen \
             Elementen oder extremen \
             Steifigkeitsunterschieden.",
        ),
        Cause::NoDigitsLeft => say!(
            "The stiffnesses differ so much that round-off leaves 0 digits to trust. \
             Make the stiffest parts softer, or use fewer and longer elements.",
            "Die Steifigkeiten sind so verschieden, dass durch Rundung keine Stelle verlässlich \
             bleibt. Machen Sie die steifsten Teile weicher oder \
             verwenden Sie weniger und längere Elemente.",
        ),
        Cause::NothingVibrates => say!(
            "No mass is free to move, so nothing can vibrate. \
             Add \"rho\" to a section or \"masses\" to free nodes, or put nodes between the supports.",
            "Keine Masse kann sich bewegen, also schwingt nichts. Ergänzen Sie \"rho\" in einem \
             Querschnitt oder \"masses\" an freien Knoten, oder setzen Sie Knoten zwischen die Auflager.",
        ),
        Cause::TooManyModes { limit } => say!(
            "For this model at most {limit} modes are computed. Ask for fewer.",
            "Für dieses Modell werden höchstens {limit} Eigenformen berechnet. Fordern Sie weniger an.",
        ),
        Cause::NothingToRefine => say!(
            "The model has no regions that could be refined. \
             Describe the mesh under \"regions\".",
            "Das Modell hat keine Bereiche, die sich verfeinern lassen. \
             Beschreiben Sie das Netz unter \"regions\".",
        ),
        Cause::NamesGeneratedElement { path } => say!(
            "{path} names element {elements}, which a finer mesh replaces. \
             Place the load with \"at\" or \"on\".",
            "{path} nennt Element {elements}, das ein feineres Netz ersetzt. \
             Setzen Sie die Last mit \"at\" oder \"on\".",
        ),
        Cause::NodeLostInRefining => say!(
            "Node {nodes} carries a support or a joint, but a finer mesh has no node in its place. \
             Move it to the corner of an element.",
            "Knoten {nodes} trägt ein Lager oder einen Anschluss, aber ein feineres Netz hat dort \
             keinen Knoten. Verlegen Sie es an die Ecke eines Elements.",
        ),
        Cause::NoExactSolution => say!(
            "No exact solution is known for this model. Use a single line of bars or rings.",
            "Für dieses Modell ist keine exakte Lösung bekannt. \
             Verwenden Sie eine einzelne Linie aus Stäben oder Ringen.",
        ),
        Cause::OutOfRange => say!(
            "The model's numbers are too large or too small to compute with. \
             Check the exponents and the units.",
            "Die Zahlen des Modells sind zum Rechnen zu groß oder zu klein. \
             Prüfen Sie Exponenten und Einheiten.",
        ),
        Cause::WalkthroughTooLarge { dofs, limit } => say!(
            "The model has {dofs} degrees of freedom, and steps are kept for at most {limit}. \
             Use a coarser model, or solve it without the steps.",
            "Das Modell hat {dofs} Freiheitsgrade, Schritte gibt es für höchstens {limit}. \
             Vergröbern Sie das Modell oder lösen Sie es ohne die Schritte.",
        ),
        _ => return None,
    })
}
