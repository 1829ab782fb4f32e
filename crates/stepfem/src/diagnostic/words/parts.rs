//! Faults of single nodes, elements, supports and loads.

use super::{listed, suggest};
use crate::basics::{Language, Point};
use crate::diagnostic::{Cause, Diagnostic, Item};

pub fn message(diagnostic: &Diagnostic, language: Language) -> Option<String> {
    speaking!(language);
    let [nodes, elements] =
        [&diagnostic.nodes, &diagnostic.elements].map(|ids| listed(ids, language));
    Some(match &*diagnostic.cause {
        Cause::NoElements => say!(
            "The model has no elements. Add at least one.",
            "Das Modell hat keine Elemente. Fügen Sie mindestens eines hinzu.",
        ),
        Cause::DuplicateId { item } => {
            let item = noun(*item, language);
            say!(
                "There is more than one {item} {nodes}{elements}. Give each its own id.",
                "{item} {nodes}{elements} kommt mehrfach vor. Vergeben Sie jede id nur einmal.",
            )
        }
        Cause::Unknown { item, name, path, nearest } => {
            let (item, hint) = (noun(*item, language), suggest(nearest, language));
            say!(
                "{path} names {item} \"{name}\", which does not exist. \
                 Add it or correct the name.{hint}",
                "{path} nennt {item} \"{name}\", doch im Modell fehlt dieser Name. \
                 Ergänzen oder korrigieren Sie ihn.{hint}",
            )
        }
        Cause::NodeCount { kind, needed, given } => say!(
            "Element {elements} lists {given} nodes. Give a \"{kind}\" exactly {needed}.",
            "Element {elements} nennt {given} Knoten. Geben Sie für \"{kind}\" genau {needed} an.",
        ),
        Cause::SameNodeTwice => say!(
            "Element {elements} lists node {nodes} twice. Join different nodes.",
            "Element {elements} nennt Knoten {nodes} zweimal. Verbinden Sie verschiedene Knoten.",
        ),
        Cause::MissingProperty { section, key } => say!(
            "Element {elements} needs \"{key}\". Add it to section \"{section}\".",
            "Element {elements} braucht \"{key}\". Ergänzen Sie es im Querschnitt \"{section}\".",
        ),
        Cause::NotPositive { section, key, value } => {
            let value = language.figure(*value);
            say!(
                "Section \"{section}\" has {key} = {value}. Give a value greater than zero.",
                "Der Querschnitt \"{section}\" hat {key} = {value}. \
                 Geben Sie einen Wert größer als null an.",
            )
        }
        Cause::PropertyOutOfRange { section, key } => say!(
            "In section \"{section}\", {key} is too large or too small to compute with. Check its exponent.",
            "Im Querschnitt \"{section}\" ist {key} zum Rechnen zu groß oder zu klein. Prüfen Sie den Exponenten.",
        ),
        Cause::ZeroLength => say!(
            "Element {elements} has no length: nodes {nodes} lie in one place. Move them apart.",
            "Element {elements} hat keine Länge: Die Knoten {nodes} liegen aufeinander. \
             Rücken Sie sie auseinander.",
        ),
        Cause::OutOfPlane => say!(
            "Element {elements} leaves the x-y plane. Give its nodes the same z.",
            "Element {elements} verlässt die x-y-Ebene. Geben Sie seinen Knoten dasselbe z.",
        ),

        Cause::NotAlongX => say!(
            "Element {elements} must lie along x. Give its nodes the same y, or use a \"truss\" \
             or \"frame\".",
            "Element {elements} muss in x-Richtung liegen. \
             Geben Sie seinen Knoten dasselbe y oder verwenden Sie \"truss\" oder \"frame\".",
        ),
        Cause::NodesOutOfOrder => say!(
            "The nodes of element {elements} do not follow each other. \
             List them from its start to its end, with none in the same place.",
            "Die Knoten von Element {elements} folgen nicht aufeinander. \
             Nennen Sie sie vom Anfang zum Ende, jeden an einer eigenen Stelle.",
        ),
        Cause::NegativeRadius => say!(
            "Element {elements} is a ring, whose x is its radius. Give its nodes an x of 0 or more.",
            "Element {elements} ist ein Ring, sein x ist der Radius. \
             Geben Sie seinen Knoten ein x von mindestens 0.",
        ),
        Cause::CannotTaper { section, key } if *key != "A" => say!(
            "Element {elements} needs a constant {key}. Give section \"{section}\" a single {key}, \
             or use a \"beam\" or \"frame\", which can be haunched.",
            "Element {elements} braucht ein konstantes {key}. Geben Sie im Querschnitt \
             \"{section}\" nur ein {key} an oder verwenden Sie \"beam\" oder \"frame\" für eine Voute.",
        ),
        Cause::CannotTaper { section, .. } => say!(
            "Element {elements} needs a constant area. Give section \"{section}\" a single A, \
             or use one of the bar types.",
            "Element {elements} braucht eine konstante Fläche. Geben Sie im Querschnitt \
             \"{section}\" nur ein A an oder verwenden Sie einen der bar-Typen.",
        ),
        Cause::CannotHinge { kind } => say!(
            "Element {elements} is a \"{kind}\", which has no moment to release. \
             Remove \"hinges\", or use a \"beam\" or \"frame\".",
            "Element {elements} ist vom Typ \"{kind}\" und überträgt ohnehin kein Moment. \
             Entfernen Sie \"hinges\" oder verwenden Sie \"beam\" oder \"frame\".",
        ),

        Cause::NoNodeAt { path, point } => {
            let point = coordinates(point, language);
            say!(
                "{path} acts at {point}, where there is no node. Move it, or put a node there.",
                "{path} wirkt bei {point}, wo kein Knoten liegt. \
                 Ändern Sie die Stelle oder setzen Sie dort einen Knoten.",
            )
        }
        Cause::SeveralNodesAt { path } => say!(
            "{path} acts where nodes {nodes} all lie. Name the one you mean with \"node\".",
            "{path} wirkt dort, wo die Knoten {nodes} zugleich liegen. \
             Nennen Sie den gemeinten mit \"node\".",
        ),
        Cause::NothingOnLine { path } => say!(
            "The line of {path} leaves the structure. Check its two points.",
            "Die Linie von {path} verlässt das Tragwerk. Prüfen Sie ihre beiden Punkte.",
        ),
        Cause::NoNodeOnLine { path } => say!(
            "The line of {path} meets no node, so it would hold nothing. Check its two points, or \
             divide the mesh along it.",
            "Die Linie von {path} trifft keinen Knoten und hielte daher nichts. Prüfen Sie ihre \
             beiden Punkte oder teilen Sie das Netz entlang der Linie.",
        ),
        Cause::ConflictingSupports { dof } => {
            let dof = dof.name();
            say!(
                "The supports of node {nodes} ask for different values of {dof} in one load case. \
                 Remove one, or give it a case of its own.",
                "Die Auflager von Knoten {nodes} verlangen im selben Lastfall verschiedene Werte \
                 für {dof}. Entfernen Sie eines oder geben Sie ihm einen eigenen Lastfall.",
            )
        }
        Cause::LoadOnMissingDof { path, dof } => {
            let (force, dof) = (dof.force_name(), dof.name());
            say!(
                "Nothing can carry {force} of {path}: the elements there have no {dof}. \
                 Remove that component, or use an element type that has it.",
                "Nichts kann {force} von {path} aufnehmen: Die Elemente dort haben kein {dof}. \
                 Entfernen Sie diese Komponente oder wählen Sie einen passenden Elementtyp.",
            )
        }
        Cause::UnsupportedLoad => say!(
            "Element {elements} is of a type that cannot carry this kind of load. \
             Load its nodes instead.",
            "Der Typ von Element {elements} kann diese Lastart nicht aufnehmen. \
             Belasten Sie stattdessen seine Knoten.",
        ),
        Cause::CannotStretch => say!(
            "Element {elements} is a \"beam\", which has no ux, so \"dT\" would do nothing. \
             Remove it, or use a \"frame\".",
            "Element {elements} ist vom Typ \"beam\" und hat kein ux, \"dT\" bliebe also ohne \
             Wirkung. Entfernen Sie es oder verwenden Sie \"frame\".",
        ),
        Cause::CannotBend => say!(
            "Element {elements} does not bend, so \"dT_diff\" would do nothing. \
             Remove it, or use a \"beam\" or \"frame\".",
            "Element {elements} kennt keine Biegung, \"dT_diff\" bliebe also ohne Wirkung. \
             Entfernen Sie es oder verwenden Sie \"beam\" oder \"frame\".",
        ),
        Cause::MomentOnHinge => say!(
            "Nothing can carry the moment on node {nodes}: every member there is hinged. \
             Put it on the end of a member with \"element\" and \"distance\", or remove a hinge.",
            "Nichts kann das Moment an Knoten {nodes} aufnehmen: Alle Stäbe sind dort gelenkig \
             angeschlossen. Setzen Sie es mit \"element\" und \"distance\" auf ein Stabende oder \
             entfernen Sie ein Gelenk.",
        ),
        Cause::NothingAt { path, point } => {
            let point = coordinates(point, language);
            say!(
                "{path} lies at {point}, which is not on the structure. Correct the point.",
                "{path} liegt bei {point} und damit nicht auf dem Tragwerk. \
                 Korrigieren Sie den Punkt.",
            )
        }
        Cause::SeveralMembersAt { path } => say!(
            "{path} acts where elements {elements} overlap. Name one with \"element\".",
            "{path} wirkt dort, wo sich die Elemente {elements} überlagern. \
             Nennen Sie eines mit \"element\".",
        ),
        Cause::PastTheEnd { path, distance, length } => {
            let [distance, length] = [distance, length].map(|value| language.figure(*value));
            say!(
                "{path} acts at the distance {distance}, outside element {elements}. \
                 Give a distance from 0 to {length}.",
                "{path} wirkt im Abstand {distance} und damit außerhalb von Element {elements}. \
                 Geben Sie einen Abstand von 0 bis {length} an.",
            )
        }
        Cause::EmptyRange { path } => say!(
            "{path} starts where it ends, so it loads nothing. Correct \"from\" or \"to\".",
            "{path} endet, wo es beginnt, und belastet daher nichts. \
             Korrigieren Sie \"from\" oder \"to\".",
        ),
        Cause::NoAreaToLoad { path } => say!(
            "{path} is a load per area, and no element offers an area there. \
             Use a load per length, or correct \"within\".",
            "{path} ist eine Flächenlast, doch dort hat kein Element eine Fläche. \
             Verwenden Sie eine Streckenlast oder korrigieren Sie \"within\".",
        ),
        Cause::NoMass { path } => say!(
            "{path} asks for self-weight, but no element has mass. Add \"rho\" to a section, or \"masses\".",
            "{path} verlangt Eigengewicht, doch kein Element hat Masse. \
             Ergänzen Sie \"rho\" in einem Querschnitt oder \"masses\".",
        ),
        Cause::CombinationNamedAsCase { name } => say!(
            "\"{name}\" names both a load case and a combination. Rename one.",
            "\"{name}\" bezeichnet einen Lastfall und eine Kombination. Benennen Sie eines um.",
        ),

        _ => return None,
    })
}

fn coordinates(point: &Point, language: Language) -> String {
    let given = point.iter().take(2 + usize::from(point.z != 0.0));
    let figures: Vec<String> = given.map(|&value| language.figure(value)).collect();
    format!("({})", figures.join(language.pick(", ", "; ")))
}

fn noun(item: Item, language: Language) -> &'static str {
    match item {
        Item::Node => language.pick("node", "Knoten"),
        Item::Element => language.pick("element", "Element"),
        Item::Section => language.pick("section", "Querschnitt"),
        Item::Case => language.pick("load case", "Lastfall"),
    }
}
