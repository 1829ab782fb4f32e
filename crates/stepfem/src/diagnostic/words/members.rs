//! Faults of releases, haunches, point masses and constraints.

use super::{listed, series};
use crate::basics::Language;
use crate::diagnostic::{Cause, Diagnostic};

pub fn message(diagnostic: &Diagnostic, language: Language) -> Option<String> {
    speaking!(language);
    let [nodes, elements] =
        [&diagnostic.nodes, &diagnostic.elements].map(|ids| listed(ids, language));
    Some(match &*diagnostic.cause {
        Cause::CannotRelease { kind, possible: [], .. } => say!(
            "Element {elements} is a \"{kind}\", whose ends cannot be released or made semi-rigid. \
             Remove \"releases\" and \"joints\", or use a \"beam\", \"frame\" or \"grillage\".",
            "Element {elements} ist vom Typ \"{kind}\", dessen Enden sich weder freigeben noch nachgiebig \
             anschließen lassen. Entfernen Sie \"releases\" und \"joints\" oder verwenden Sie \"beam\", \
             \"frame\" oder \"grillage\".",
        ),
        Cause::CannotRelease { kind, dof, possible } => {
            let names: Vec<String> = possible.iter().map(|own| own.name().to_owned()).collect();
            let (dof, names) = (dof.name(), series(&names, language.pick("or", "oder")));
            say!(
                "Element {elements} is a \"{kind}\", whose ends have no {dof}. \
                 In \"releases\" and \"joints\", name {names}, which follow the member's own axes.",
                "Element {elements} ist vom Typ \"{kind}\", dessen Enden kein {dof} haben. \
                 Nennen Sie in \"releases\" und \"joints\" {names}, bezogen auf die Stabachsen.",
            )
        }
        Cause::ReleasedAndSprung { is_start, dof } => {
            let (dof, end) = match is_start {
                true => (dof.name(), language.pick("start", "Anfang")),
                false => (dof.name(), language.pick("end", "Ende")),
            };
            say!(
                "At the {end} of element {elements}, {dof} has both a hinge or release and a spring in \
                 \"joints\". Keep one of them.",
                "Am {end} von Element {elements} hat {dof} zugleich ein Gelenk oder eine Freigabe und eine \
                 Feder in \"joints\". Behalten Sie eines von beiden.",
            )
        }
        Cause::MemberMovesByItself => say!(
            "The releases or very soft joints of element {elements} let it move while its nodes stay in place. Remove one of \
             them: a member needs its axial force or torsion at one end, and either the shear force at \
             both ends or one shear force and one moment. If only a bedding is to hold it, divide it in two.",
            "Die Freigaben oder sehr weichen Anschlüsse von Element {elements} lassen es sich bewegen, während seine Knoten ruhen. \
             Entfernen Sie eine davon: Ein Stab braucht Normalkraft oder Torsion an einem Ende, dazu beide \
             Querkräfte oder eine Querkraft und ein Moment. Soll ihn nur eine Bettung halten, teilen Sie ihn.",
        ),
        Cause::TaperTooSteep { section, key } => say!(
            "In section \"{section}\", {key} changes too much along element {elements} to compute with. \
             Check its exponents, or model the thin end as a hinge.",
            "Im Querschnitt \"{section}\" ändert sich {key} längs Element {elements} zum Rechnen zu stark. \
             Prüfen Sie die Exponenten oder modellieren Sie das dünne Ende als Gelenk.",
        ),
        Cause::CannotMisfit => say!(
            "Element {elements} carries no axial force of its own, so \"dL\" would do nothing. \
             Remove it, or use a spring, a bar, a \"truss\" or a \"frame\".",
            "Element {elements} trägt keine eigene Normalkraft, \"dL\" bliebe also ohne Wirkung. \
             Entfernen Sie es oder verwenden Sie eine Feder, einen Stab, \"truss\" oder \"frame\".",
        ),
        Cause::NoExercise { key: key @ ("I" | "A" | "h") } => say!(
            "An exercise cannot have a haunch. Give each beam and frame member a single \"{key}\", or step \
             through the model instead.",
            "Eine Übungsaufgabe kann keine Voute enthalten. Geben Sie jedem Balken und Rahmenstab nur ein \
             \"{key}\" oder gehen Sie das Modell stattdessen Schritt für Schritt durch.",
        ),
        Cause::NoExercise { key: "constraints" } => say!(
            "An exercise cannot have constraints or rigid bodies. Remove them, or step through the model instead.",
            "Eine Übungsaufgabe kann keine Zwangsbedingungen oder starren Körper enthalten. Entfernen Sie \
             sie oder gehen Sie das Modell stattdessen Schritt für Schritt durch.",
        ),
        Cause::NoExercise { key } => say!(
            "An exercise cannot have \"{key}\". Remove that from the model, or step through it instead.",
            "Eine Übungsaufgabe kann \"{key}\" nicht enthalten. Entfernen Sie es aus dem Modell oder gehen \
             Sie dieses stattdessen Schritt für Schritt durch.",
        ),
        Cause::ForceOnRelease => say!(
            "Nothing can carry the force on node {nodes}: every member there is released in its direction. \
             Put it on the end of a member with \"element\" and \"distance\", or remove a release.",
            "Nichts kann die Kraft an Knoten {nodes} aufnehmen: Alle Stäbe sind dort in ihrer Richtung \
             freigegeben. Setzen Sie sie mit \"element\" und \"distance\" auf ein Stabende oder entfernen \
             Sie eine Freigabe.",
        ),
        Cause::MassOnRelease => say!(
            "Nothing holds the mass on node {nodes} in one of its directions: every member there has a \
             hinge or a release. Remove one of those, or that part of the mass.",
            "Nichts hält die Masse an Knoten {nodes} in einer ihrer Richtungen: Alle Stäbe haben dort ein \
             Gelenk oder eine Freigabe. Entfernen Sie eines davon oder diesen Anteil der Masse.",
        ),
        Cause::OnLooseNode { path } => say!(
            "{path} names node {nodes}, which belongs to no element and no rigid body. \
             Join the node to one, or correct the name.",
            "{path} nennt Knoten {nodes}, der zu keinem Element und keinem starren Körper gehört. \
             Schließen Sie den Knoten an oder korrigieren Sie den Namen.",
        ),
        Cause::LooseRigidBody { path } => say!(
            "The rigid body of {path} (nodes {nodes}) touches no element, so it has no degrees of freedom. \
             Add a node of an element to it. If only springs hold it, model one of them as a \"truss\" bar with \
                 EA/ℓ = k.",
            "Der starre Körper von {path} (Knoten {nodes}) berührt kein Element und hat daher keine \
             Freiheitsgrade. Nehmen Sie einen Knoten eines Elements hinzu. Halten ihn nur Federn, modellieren Sie eine \
             davon als Fachwerkstab mit EA/ℓ = k.",
        ),
        Cause::LineBetweenTiedNodes { path } => say!(
            "No element lies along the line of {path}. A rigid body or a constraint takes loads only on its \
             nodes, so put the resultant there.",
            "Längs der Linie von {path} liegt kein Element. Starre Körper und Zwangsbedingungen nehmen Lasten \
             nur an ihren Knoten auf. Setzen Sie die Resultierende dorthin.",
        ),
        Cause::ConstraintOnMissingDof { path, dof } => {
            let dof = dof.name();
            say!(
                "{path} names {dof} of node {nodes}, but the elements there have no {dof}. \
                 Remove that term, or use an element type that has it.",
                "{path} nennt {dof} von Knoten {nodes}, doch die Elemente dort haben kein {dof}. \
                 Entfernen Sie diesen Term oder wählen Sie einen passenden Elementtyp.",
            )
        }
        Cause::ContradictingConstraints { paths, case } => {
            let place = |case| say!(" in load case \"{case}\"", " im Lastfall \"{case}\"");
            let case: String = case.iter().map(place).collect();
            if let [path] = &paths[..] {
                return Some(say!(
                    "The terms of {path} cancel, so they cannot have its value{case}. Correct them.",
                    "Die Terme von {path} heben sich auf und können seinen Wert{case} nicht annehmen. \
                     Korrigieren Sie sie.",
                ));
            }
            let paths = listed(paths, language);
            say!(
                "{paths} contradict each other{case}: no displacement meets them all. \
                 Remove one, or correct its value.",
                "{paths} widersprechen einander{case}: Keine Verschiebung erfüllt sie zugleich. \
                 Entfernen Sie einen Eintrag oder korrigieren Sie seinen Wert.",
            )
        }
        _ => return None,
    })
}
