//! What the head of a column means, in English or German, and the unit that it names.

use super::Kind;
use super::columns::is_unit_of;
use super::rows::is_blank;
use crate::element::ELEMENT_TYPES;
use crate::model::units::dimension;

type Names = &'static [(&'static str, &'static str)];

const NUMBER: &str = "id nr no number nummer name #";
/// A column that holds no data.
pub const REMARK: &str = "remark";
const REMARKS: &str = "remark remarks comment comments note notes bemerkung kommentar notiz";

/// Each key with its spellings, which are lower case and without spaces or punctuation.
fn names(kind: Kind) -> Names {
    match kind {
        Kind::Nodes => &[
            ("id", NUMBER),
            (
                "id",
                "node nodeid nodeno nodenumber point knoten knotennr knotennummer knotenid punkt",
            ),
            ("x", "x xcoord xcoordinate xkoordinate"),
            ("y", "y ycoord ycoordinate ykoordinate"),
            ("z", "z zcoord zcoordinate zkoordinate"),
        ],
        Kind::Elements => &[
            ("id", NUMBER),
            ("id", "element elementid elementno elementnr member bar stab stabnr stabnummer"),
            ("start", "start startnode from fromnode node1 nodei nodea n1 i"),
            ("start", "anfang anfangsknoten startknoten von vonknoten knoten1 knoteni knotena"),
            ("end", "end endnode to tonode node2 nodej nodeb n2 j k"),
            (
                "end",
                "ende endknoten bis nach bisknoten nachknoten knoten2 knotenj knotenk knotenb knotene",
            ),
            ("nodes", "nodes knoten"),
            ("type", "type kind typ art elementtyp stabtyp"),
            ("section", "section crosssection querschnitt profil qs"),
            ("hinges", "hinges hinge gelenke gelenk"),
        ],
        Kind::Loads => &[
            ("node", "node nodeid nodeno knoten knotennr knotennummer"),
            ("element", "element member bar stab stabnr"),
            ("fx", "fx forcex kraftx"),
            ("fy", "fy forcey krafty"),
            ("mz", "mz m moment"),
            ("qx", "qx qx1 qxstart qxanfang"),
            ("qy", "qy qy1 qystart qyanfang"),
            ("qx2", "qx2 qxend qxende"),
            ("qy2", "qy2 qyend qyende"),
            ("from", "from von"),
            ("to", "to bis"),
            ("distance", "distance abstand"),
            ("axes", "axes achsen"),
            ("dT", "dt δt temperature temperatur"),
            ("dT_diff", "dtdiff δtdiff"),
            ("case", "case loadcase lastfall lf"),
            (REMARK, "nr no number nummer #"),
        ],
    }
}

/// "F_x [kN]", "Fx in kN" and "fx_kN" all give "fx" and "kN".
pub fn split(head: &str) -> (String, &str) {
    let plain = |name: &str| -> String {
        name.to_lowercase().chars().filter(|c| c.is_alphanumeric() || *c == '#').collect()
    };
    let is_followed_by_its_unit = |&start: &usize| {
        let name = plain(&head[..start]);
        let keys = [Kind::Nodes, Kind::Loads].into_iter().filter_map(|kind| named(kind, &name));
        keys.filter(|key| is_number(key)).any(|key| is_unit_of(key, bare_unit(&head[start + 1..])))
    };
    let mut gaps = head.match_indices([' ', '_', ',']).take(4).map(|(start, _)| start);
    let start = gaps.find(is_followed_by_its_unit);
    let marked = [head.find(['[', '(', '{', '/']), head.find(" in ")].into_iter().flatten().min();
    let (name, unit) = head.split_at(start.or(marked).unwrap_or(head.len()));
    (plain(name), bare_unit(unit))
}

/// Without the brackets or the "in" around it. Empty for a dash.
pub fn bare_unit(text: &str) -> &str {
    let unit = text.trim_matches(['[', ']', '(', ')', '{', '}', '/', '_', ',', ' ']);
    // In "in lb", it may be an inch. That is no unit of a moment without it, and is refused.
    let unit = unit.strip_prefix("in ").unwrap_or(unit).trim_start_matches(['[', '(', ' ']);
    if is_blank(unit) { "" } else { unit }
}

/// Whether a head such as "Fy ↓", "-Fy", "Fy [-kN]" or "qy′" means another direction than its key.
pub fn names_a_direction(head: &str) -> bool {
    let is_negated = |text: &str| text.starts_with(['-', '−', '–']);
    let has_prime = head.contains('′') || head.matches(['\'', '’']).count() == 1;
    let has_arrow = head.contains(['↓', '⇓', '⇩', '⬇', '▼', '←', '⇐', '⇦', '⬅', '↻', '⟳', '↷']);
    is_negated(head) || is_negated(split(head).1) || has_prime || has_arrow
}

/// Whether a column holds numbers, as against ids, names and words.
pub fn is_number(key: &str) -> bool {
    dimension(key.trim_end_matches('2')).is_some()
}

pub fn is_id(key: &str) -> bool {
    matches!(key, "id" | "node" | "element" | "start" | "end")
}

pub fn key(kind: Kind, head: &str) -> Option<&'static str> {
    named(kind, &split(head).0)
}

fn named(kind: Kind, name: &str) -> Option<&'static str> {
    let mut all = names(kind).iter().chain(&[(REMARK, REMARKS)]);
    all.find(|(_, spellings)| spellings.split(' ').any(|own| own == name)).map(|entry| entry.0)
}

pub fn keys(kind: Kind) -> Vec<&'static str> {
    let mut keys: Vec<_> = names(kind).iter().map(|entry| entry.0).collect();
    keys.dedup();
    keys
}

/// The file's word for a value that may be given in German.
pub fn english(word: &str) -> String {
    let word = word.trim().to_lowercase();
    if let Some(kind) = ELEMENT_TYPES.iter().find(|kind| kind.aliases.contains(&word.as_str())) {
        return kind.name.to_owned();
    }
    let known = match word.as_str() {
        "anfang" => "start",
        "ende" => "end",
        "beide" | "both" => "start end",
        "lokal" => "local",
        "projiziert" => "projected",
        other => other,
    };
    known.to_owned()
}
