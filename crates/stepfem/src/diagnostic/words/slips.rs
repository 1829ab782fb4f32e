//! Input that is easily typed and seldom meant.

use super::listed;
use crate::basics::Language;
use crate::basics::number::rounded;
use crate::diagnostic::{Cause, Diagnostic, Slip};

pub fn message(diagnostic: &Diagnostic, language: Language) -> Option<String> {
    speaking!(language);
    let Cause::Slip(slip) = &*diagnostic.cause else { return None };
    let [nodes, elements] =
        [&diagnostic.nodes, &diagnostic.elements].map(|ids| listed(ids, language));
    let [node_s, s] =
        [&diagnostic.nodes, &diagnostic.elements].map(|ids| if ids.len() == 1 { "" } else { "s" });
    Some(match slip {
        Slip::DoubledMembers => say!(
            "Elements {elements} are the same member between nodes {nodes}, so its stiffness and its \
             weight count more than once. Remove the copies, unless you mean them.",
            "Die Elemente {elements} sind derselbe Stab zwischen den Knoten {nodes}, Steifigkeit und \
             Gewicht zählen also mehrfach. Entfernen Sie die Kopien, falls sie nicht gewollt sind.",
        ),
        Slip::OverlappingSurfaces => say!(
            "Elements {elements} cover each other, so stiffness, weight and pressure count twice \
             there. Give one region an opening for the other, or let the two only touch.",
            "Die Elemente {elements} überdecken einander, Steifigkeit, Gewicht und Flächenlast zählen \
             dort also doppelt. Geben Sie einem Bereich eine Öffnung für den anderen oder lassen \
             Sie beide nur aneinanderstoßen.",
        ),
        Slip::NodesMiss { gap } => {
            let gap = language.figure(rounded(*gap, 2));
            say!(
                "Nodes {nodes} miss each other by {gap}, so they are not joined. Use one node for both, \
                 or give a region's corner exactly the coordinates of the other node.",
                "Die Knoten {nodes} verfehlen sich um {gap} und sind daher nicht verbunden. Verwenden Sie \
                 einen Knoten für beide oder geben Sie der Ecke eines Bereichs genau die Koordinaten des \
                 anderen Knotens.",
            )
        }
        Slip::ProbeOnSeveralNodes { path } => say!(
            "Nodes {nodes} share the place of {path}, so it gives the mean of their displacements. \
             Read each node's own under the displacements.",
            "Die Knoten {nodes} liegen alle am Ort von {path}, dort steht also der Mittelwert ihrer \
             Verschiebungen. Die Werte jedes Knotens stehen bei den Verschiebungen.",
        ),
        Slip::SupportOffMesh { path } => say!(
            "The line of {path} runs through or past element{s} {elements}, but holds only the nodes that it \
             meets. Divide the mesh along it, or mesh the area by an \"outline\", which follows it.",
            "Die Linie von {path} läuft durch oder neben Element {elements}, hält aber nur die Knoten, die sie \
             trifft. Teilen Sie das Netz entlang der Linie oder vernetzen Sie die Fläche mit \
             \"outline\", das ihr folgt.",
        ),
        Slip::SupportEndsEarly { path } => say!(
            "The line of {path} ends between the nodes of element{s} {elements}. It holds only nodes, so it \
             acts as a shorter support. Divide the mesh so that a node lies at its end.",
            "Die Linie von {path} endet zwischen den Knoten von Element {elements}. Sie hält nur Knoten und \
             wirkt daher als kürzeres Auflager. Teilen Sie das Netz so, dass an ihrem Ende ein Knoten liegt.",
        ),
        Slip::LongBeddedElements { length, characteristic } => {
            let [length, characteristic] =
                [length, characteristic].map(|&value| language.figure(rounded(value, 3)));
            say!(
                "The mesh is too coarse for the bedding of element{s} {elements}: a length of {length} \
                 stands against a characteristic length of {characteristic}, so the deflection comes \
                 out too small. Use elements shorter than {characteristic}.",
                "Das Netz ist für die Bettung von Element {elements} zu grob: Einer Länge von {length} \
                 steht eine elastische Länge von {characteristic} gegenüber, die Durchbiegung fällt \
                 also zu klein aus. Wählen Sie Elemente unter {characteristic}.",
            )
        }
        Slip::SettlementOnMissingDof { path, dof } => {
            let dof = dof.name();
            say!(
                "The displacement of {path} has no effect: the elements there have no {dof}. \
                 Prescribe another degree of freedom, or use an element type that has this one.",
                "Die Verschiebung von {path} bleibt ohne Wirkung: Die Elemente dort haben kein {dof}. \
                 Geben Sie einen anderen Freiheitsgrad vor oder wählen Sie einen passenden Elementtyp.",
            )
        }
        Slip::SpringOnMissingDof { path, dof } => {
            let dof = dof.name();
            say!(
                "{path} has no effect: the elements there have no {dof}. Put the spring on another \
                 degree of freedom, or use an element type that has this one.",
                "{path} bleibt ohne Wirkung: Die Elemente dort haben kein {dof}. Setzen Sie die Feder \
                 auf einen anderen Freiheitsgrad oder wählen Sie einen passenden Elementtyp.",
            )
        }
        Slip::SupportOnMissingDof { path, dof } => {
            let dof = dof.name();
            say!(
                "{path} holds nothing: the elements there have no {dof}. Beams, frames and walls lie in \
                 the x-y plane and rest on uy, while plates and grillages rest on uz.",
                "{path} hält nichts: Die Elemente dort haben kein {dof}. Balken, Rahmen und Scheiben liegen \
                 in der x-y-Ebene und lagern auf uy, Platten und Trägerroste auf uz.",
            )
        }
        Slip::SpringOnSettlement { path, dof } => {
            let dof = dof.name();
            say!(
                "{path} has no effect, because a support prescribes {dof} at node {nodes}. To let the foot \
                 of the spring settle, replace that support by a load of stiffness times settlement.",
                "{path} bleibt ohne Wirkung, weil ein Auflager {dof} an Knoten {nodes} vorgibt. Soll sich der \
                 Fußpunkt der Feder senken, ersetzen Sie das Auflager durch die Last Steifigkeit mal Senkung.",
            )
        }
        Slip::SpringAcrossX => say!(
            "Element {elements} is a \"spring\", which acts only along x, but its nodes {nodes} lie \
             at different heights. To act along their line, use an entry in \"springs\" or a \"truss\".",
            "Element {elements} ist vom Typ \"spring\" und wirkt nur in x-Richtung, doch seine Knoten \
             {nodes} liegen verschieden hoch. Verwenden Sie einen Eintrag in \"springs\" oder \"truss\".",
        ),
        Slip::BeamAsStrut => say!(
            "A beam only bends, so no normal force passes through element{s} {elements}, and the parts \
             at the two ends move along x independently. Use the type \"frame\" to tie them together.",
            "Ein Balken biegt sich nur, durch Element {elements} geht also keine Normalkraft, und die Teile \
             an beiden Enden verschieben sich unabhängig in x-Richtung. Der Typ \"frame\" koppelt sie.",
        ),
        Slip::MemberBesideSurface => say!(
            "The surface gets no stiffness from element{s} {elements}, because the two share no degree of \
             freedom. A beam under a plate needs the type \"grillage\", and one in a wall \"frame\".",
            "Die Fläche erhält keine Steifigkeit aus Element {elements}, denn beide teilen keinen \
             Freiheitsgrad. Ein Unterzug braucht den Typ \"grillage\", ein Stab in einer Scheibe \"frame\".",
        ),
        Slip::MemberOnDrillingSpring => say!(
            "A shell takes no moment about its normal at a single node, so only its artificial drilling \
             spring clamps element{s} {elements}. Let the member run on into the shell, or hinge it there.",
            "Eine Schale nimmt an einem einzelnen Knoten kein Moment um ihre Normale auf, nur ihre künstliche \
             Drehfeder spannt also Element {elements} ein. Führen Sie den Stab in die Schale hinein oder \
             schließen Sie ihn gelenkig an.",
        ),
        Slip::ShearUnderThinPlate => say!(
            "A thin plate has no shear strain, so it keeps element{s} {elements} from deforming in shear, \
             and the beam's shear force comes out too small. Remove \"GAs\", or use \"plate-mitc4\".",
            "Eine dünne Platte ist schubstarr, sie hindert also Element {elements} an der Schubverformung, \
             und die Querkraft des Balkens fällt zu klein aus. Entfernen Sie \"GAs\" oder verwenden Sie \
             \"plate-mitc4\".",
        ),
        Slip::MassDoesNotFit { units: [mass, force, length], kilograms } => {
            let kilograms = language.figure(rounded(*kilograms, 6));
            say!(
                "The model's unit of mass is {mass}, but with {force}, {length} and seconds it has to be \
                 {kilograms} kg. Nothing is converted, so give \"rho\" in that unit, or weights and \
                 frequencies are wrong.",
                "Die Masseneinheit des Modells ist {mass}, doch zu {force}, {length} und Sekunden gehören \
                 {kilograms} kg. Nichts wird umgerechnet: Geben Sie \"rho\" in dieser Einheit an, sonst sind \
                 Gewichte und Frequenzen falsch.",
            )
        }
        Slip::NearMechanism { is_twist: false } => say!(
            "The structure is almost a mechanism: only a slight kink holds node{node_s} {nodes}, so the \
             results depend on the last digits of the coordinates. Add a member or a support there.",
            "Das Tragwerk ist fast kinematisch: Nur ein kleiner Knick hält Knoten {nodes}, die \
             Ergebnisse hängen also an den letzten Stellen der Koordinaten. Ergänzen Sie dort einen Stab \
             oder ein Auflager.",
        ),
        Slip::NearMechanism { is_twist: true } => say!(
            "Only a slight kink keeps node{node_s} {nodes} from twisting about the beam, and that kink acts \
             as a hinge. Give the section a \"GJ\", and hold the twist at one support.",
            "Nur ein kleiner Knick hindert Knoten {nodes} am Verdrillen um den Balken, und dieser Knick \
             wirkt als Gelenk. Geben Sie dem Querschnitt ein \"GJ\" und halten Sie die Verdrillung an \
             einem Auflager.",
        ),
        Slip::RigidBodyTiesNothing { path } => say!(
            "The rigid body of {path} has no effect: it can follow every movement of nodes {nodes} by \
             rotating. To make them move alike, use a constraint with \"terms\".",
            "Der starre Körper von {path} bleibt ohne Wirkung: Er kann jeder Bewegung der Knoten {nodes} \
             durch Drehen folgen. Sollen sie sich gleich bewegen, verwenden Sie eine Bedingung mit \"terms\".",
        ),
        Slip::RigidBodyNotClamped { path } => say!(
            "{path} does not keep the rigid body from rotating, because node {nodes} has no rz. \
             To clamp the body, support a second of its nodes.",
            "{path} hindert den starren Körper nicht am Drehen, denn Knoten {nodes} hat kein rz. \
             Lagern Sie einen zweiten seiner Knoten, um ihn einzuspannen.",
        ),
        Slip::ReactionsLeftOpen { path } => say!(
            "The rigid body of {path} has more supports than it needs. Since it does not deform, only the \
             resultant of their reactions is determined, and not how they share it. Remove a support, or \
             replace it by a spring.",
            "Der starre Körper von {path} hat mehr Auflager als nötig. Da er sich nicht verformt, ist nur \
             die Resultierende ihrer Reaktionen bestimmt, nicht deren Aufteilung. Entfernen Sie ein Auflager \
             oder ersetzen Sie es durch eine Feder.",
        ),
        Slip::InertiaOnMissingDof { path, dof } => {
            let dof = dof.name();
            say!(
                "The rotary inertia of {path} has no effect, because node {nodes} has no {dof}. \
                 Remove it, or use an element type that has that rotation.",
                "Die Drehträgheit von {path} bleibt ohne Wirkung, denn Knoten {nodes} hat kein {dof}. \
                 Entfernen Sie sie oder wählen Sie einen Elementtyp mit dieser Verdrehung.",
            )
        }
        Slip::HeatsWholeMember { path } => say!(
            "The temperature of {path} acts on the whole length of element{s} {elements}, and not \
             only on the part that it names. To heat a part, split the member there.",
            "Die Temperatur von {path} wirkt auf der ganzen Länge von Element {elements} und nicht \
             nur im genannten Abschnitt. Teilen Sie den Stab dort, um einen Abschnitt zu erwärmen.",
        ),
        Slip::NoProjection { path } => say!(
            "{path} is projected, but points along element {elements}, which so has no length to \
             carry it. To load the element's own length, choose global axes.",
            "{path} ist projiziert, zeigt aber längs Element {elements}, das dafür also keine Länge \
             bietet. Wählen Sie globale Achsen, um die Länge des Elements selbst zu belasten.",
        ),
        Slip::NotHeated { path, section, key } => say!(
            "{path} does not heat element{s} {elements}. Add \"{key}\" to section \"{section}\", or \
             limit the load by \"within\".",
            "{path} erwärmt Element {elements} nicht. Ergänzen Sie \"{key}\" im Querschnitt \
             \"{section}\" oder begrenzen Sie die Last mit \"within\".",
        ),
    })
}
