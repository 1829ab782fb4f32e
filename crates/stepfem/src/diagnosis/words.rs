//! Each fault in English and German: first the cause, then a remedy.

use super::{Cause, Diagnostic, Expected, Item};
use crate::language::Language;
use crate::model::Id;

pub fn message(diagnostic: &Diagnostic, language: Language) -> String {
    macro_rules! say {
        ($english:literal, $german:literal $(,)?) => {
            match language {
                Language::English => format!($english),
                Language::German => format!($german),
            }
        };
    }
    let nodes = listed(&diagnostic.nodes, language);
    let elements = listed(&diagnostic.elements, language);
    let node_or_nodes = if diagnostic.nodes.len() == 1 { "node" } else { "nodes" };
    let within = |path: &str| match path {
        "" => say!("the model", "dem Modell"),
        _ => path.to_owned(),
    };
    let suggest = |nearest: &Option<String>| match nearest {
        Some(name) => say!(" Did you mean \"{name}\"?", " Ist \"{name}\" gemeint?"),
        None => String::new(),
    };

    match &*diagnostic.cause {
        Cause::Syntax { line, column, detail } => say!(
            "The file is not valid JSON at line {line}, column {column}: {detail}. \
             Check the commas, quotes and brackets there.",
            "Die Datei ist in Zeile {line}, Spalte {column} kein gültiges JSON ({detail}). \
             Prüfen Sie dort Kommas, Anführungszeichen und Klammern.",
        ),
        Cause::UnknownVersion { version } => say!(
            "The file has format version {version}, and this stepfem reads version 1. \
             Correct the version, or use a newer stepfem.",
            "Die Datei hat die Formatversion {version}, dieses stepfem liest Version 1. \
             Korrigieren Sie die Version oder verwenden Sie ein neueres stepfem.",
        ),
        Cause::UnknownKey { path, key, nearest, known } => {
            let (place, hint, known) = (within(path), suggest(nearest), known.join(", "));
            say!(
                "Unknown key \"{key}\" in {place}.{hint} Known keys: {known}.",
                "Unbekannter Schlüssel \"{key}\" in {place}.{hint} Bekannt sind: {known}.",
            )
        }
        Cause::RepeatedKey { path } => say!(
            "{path} is given twice. Remove or rename one.",
            "{path} ist doppelt angegeben. Entfernen Sie eine Angabe oder benennen Sie sie um.",
        ),
        Cause::MissingKey { path, keys } => {
            let keys = alternatives(keys, language);
            say!(
                "{path} is incomplete. Add {keys}.",
                "{path} ist unvollständig. Ergänzen Sie {keys}."
            )
        }
        Cause::KeysClash { path, keys: [first, second] } => say!(
            "In {path}, \"{second}\" does not go with \"{first}\". \
             Remove one, or write two entries.",
            "In {path} passt \"{second}\" nicht zu \"{first}\". \
             Entfernen Sie eines davon oder schreiben Sie zwei Einträge.",
        ),
        Cause::WrongValue { path, expected, found } => {
            let (place, expected) = (within(path), expectation(expected, language));
            say!(
                "Found {found} in {place}. Write {expected} instead.",
                "In {place} steht {found}. Schreiben Sie stattdessen {expected}.",
            )
        }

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
            let (item, hint) = (noun(*item, language), suggest(nearest));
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
        Cause::CannotTaper { section } => say!(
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
        Cause::TooManyNodes { limit } => say!(
            "The regions would generate more than {limit} nodes. Use fewer divisions.",
            "Die Bereiche würden mehr als {limit} Knoten erzeugen. Wählen Sie weniger Teilungen.",
        ),

        Cause::NoNodeAt { path, point } => {
            let [x, y] = [point.x, point.y].map(|value| language.figure(value));
            say!(
                "{path} acts at ({x}, {y}), where there is no node. Move it, or put a node there.",
                "{path} wirkt bei ({x}; {y}), wo kein Knoten liegt. \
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
            let [x, y] = [point.x, point.y].map(|value| language.figure(value));
            say!(
                "{path} lies at ({x}, {y}), which is not on the structure. Correct the point.",
                "{path} liegt bei ({x}; {y}) und damit nicht auf dem Tragwerk. \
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
            "{path} asks for self-weight, but no element has mass. Add \"rho\" to a section.",
            "{path} verlangt Eigengewicht, doch kein Element hat Masse. \
             Ergänzen Sie \"rho\" in einem Querschnitt.",
        ),
        Cause::CombinationNamedAsCase { name } => say!(
            "\"{name}\" names both a load case and a combination. Rename one.",
            "\"{name}\" bezeichnet einen Lastfall und eine Kombination. Benennen Sie eines um.",
        ),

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
        Cause::Mechanism(mechanism) => {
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
            let other_way = match &mechanism.hinge {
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
            "The equations are ill-conditioned: trust only about {digits} digits. \
             Look for a near-mechanism or for extreme differences in stiffness.",
            "Das Gleichungssystem ist schlecht konditioniert: Nur etwa {digits} Stellen sind \
             verlässlich. Suchen Sie nach fast kinematischen Teilen oder extremen \
             Steifigkeitsunterschieden.",
        ),
        Cause::NoDigitsLeft => say!(
            "The stiffnesses differ so much that round-off leaves 0 digits to trust. \
             Make the stiffest parts softer, or the softest ones stiffer.",
            "Die Steifigkeiten sind so verschieden, dass durch Rundung keine Stelle verlässlich \
             bleibt. Machen Sie die steifsten Teile weicher oder die weichsten steifer.",
        ),
        Cause::NothingVibrates => say!(
            "No mass is free to move, so nothing can vibrate. \
             Add \"rho\" to a section, or put nodes between the supports.",
            "Keine Masse kann sich bewegen, also schwingt nichts. Ergänzen Sie \"rho\" in einem \
             Querschnitt oder setzen Sie Knoten zwischen die Auflager.",
        ),
        Cause::TooManyModes { limit } => say!(
            "For this model at most {limit} modes are computed. Ask for fewer.",
            "Für dieses Modell werden höchstens {limit} Eigenformen berechnet. Fordern Sie weniger an.",
        ),
        Cause::NothingToRefine => say!(
            "The model has no regions, so there is nothing to refine. \
             Describe the mesh under \"regions\".",
            "Das Modell hat keine Bereiche, es gibt also nichts zu verfeinern. \
             Beschreiben Sie das Netz unter \"regions\".",
        ),
        Cause::NamesGeneratedElement { path } => say!(
            "{path} names element {elements}, which a finer mesh replaces. \
             Place the load with \"at\" or \"on\".",
            "{path} nennt Element {elements}, das ein feineres Netz ersetzt. \
             Setzen Sie die Last mit \"at\" oder \"on\".",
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
    }
}

fn noun(item: Item, language: Language) -> &'static str {
    match item {
        Item::Node => language.pick("node", "Knoten"),
        Item::Element => language.pick("element", "Element"),
        Item::Section => language.pick("section", "Querschnitt"),
        Item::Case => language.pick("load case", "Lastfall"),
    }
}

fn expectation(expected: &Expected, language: Language) -> String {
    let (english, german) = match expected {
        Expected::Number => ("a number such as 0 or 2.1e8", "eine Zahl wie 0 oder 2.1e8"),
        Expected::NotNegative => ("a number that is not negative", "eine nicht negative Zahl"),
        Expected::Positive => ("a number greater than zero", "eine Zahl größer als null"),
        Expected::Count => ("a whole number of at least 1", "eine ganze Zahl ab 1"),
        Expected::Run => ("a number or [start, end]", "eine Zahl oder [Anfang, Ende]"),
        Expected::Single => {
            ("a list of one number, such as [4]", "eine Liste mit einer Zahl wie [4]")
        }
        Expected::Text => ("a text in quotes", "einen Text in Anführungszeichen"),
        Expected::Id => ("an integer or a name in quotes", "eine ganze Zahl oder einen Namen"),
        Expected::List => ("a list […]", "eine Liste […]"),
        Expected::Object => ("an object {…}", "ein Objekt {…}"),
        Expected::Point => ("a pair of numbers [x, y]", "ein Zahlenpaar [x, y]"),
        Expected::Segment => (
            "two different points [[x1, y1], [x2, y2]]",
            "zwei verschiedene Punkte [[x1, y1], [x2, y2]]",
        ),
        Expected::OneOf(names) => return alternatives(names, language),
    };
    language.pick(english, german).to_owned()
}

fn alternatives(names: &[&str], language: Language) -> String {
    let quoted: Vec<String> = names.iter().map(|name| format!("\"{name}\"")).collect();
    series(&quoted, language.pick("or", "oder"))
}

/// "1, 2 and 3". A long list is cut short; the diagnostic still holds all of it.
fn listed(ids: &[Id], language: Language) -> String {
    const SHOWN: usize = 8;
    let mut names: Vec<String> = ids.iter().take(SHOWN).map(Id::to_string).collect();
    if ids.len() > SHOWN {
        names.push(format!("{} {}", ids.len() - SHOWN, language.pick("more", "weitere")));
    }
    series(&names, language.pick("and", "und"))
}

fn series(items: &[String], conjunction: &str) -> String {
    match items {
        [] => String::new(),
        [only] => only.clone(),
        [others @ .., last] => format!("{} {conjunction} {last}", others.join(", ")),
    }
}
