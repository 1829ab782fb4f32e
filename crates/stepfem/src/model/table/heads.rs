//! What the head of a column means, in English or German, and the unit that it names.

use super::Kind;
use crate::model::units::{Dimension, FORCES, LENGTHS};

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

/// "F_x [kN]" gives "fx" and "kN".
pub fn split(head: &str) -> (String, &str) {
    let start = head.find(['[', '(', '/']).or_else(|| head.find(" in ")).unwrap_or(head.len());
    let (name, unit) = head.split_at(start);
    let name = name.to_lowercase().chars().filter(|c| c.is_alphanumeric() || *c == '#').collect();
    (name, unit.trim_start_matches(" in ").trim_matches(['[', ']', '(', ')', '/', ' ']))
}

pub fn key(kind: Kind, head: &str) -> Option<&'static str> {
    let (name, _) = split(head);
    let mut all = names(kind).iter().chain(&[(REMARK, REMARKS)]);
    all.find(|(_, spellings)| spellings.split(' ').any(|own| own == name)).map(|entry| entry.0)
}

pub fn keys(kind: Kind) -> Vec<&'static str> {
    let mut keys: Vec<_> = names(kind).iter().map(|entry| entry.0).collect();
    keys.dedup();
    keys
}

/// A unit such as "kN/m" in metres and newtons, if it has that dimension.
pub fn unit_size(unit: &str, dimension: Dimension) -> Option<f64> {
    let unit = unit.replace(['·', '*', ' '], "").to_lowercase();
    let lengths = LENGTHS.iter().map(|&(name, size)| (name.to_lowercase(), size));
    let forces = FORCES.iter().map(|&(name, size)| (name.to_lowercase(), size));
    let mut pairs =
        forces.flat_map(|force| lengths.clone().map(move |length| (force.clone(), length)));
    pairs.find_map(|((force, newtons), (length, metres))| {
        let name = match dimension {
            (1, 0) => length,
            (0, 1) => force,
            (1, 1) => force + &length,
            _ => format!("{force}/{length}"),
        };
        (name == unit).then(|| metres.powi(dimension.0) * newtons.powi(dimension.1))
    })
}

/// The file's word for a value that may be given in German.
pub fn english(word: &str) -> String {
    let word = word.trim().to_lowercase();
    let known = match word.as_str() {
        "fachwerk" | "fachwerkstab" => "truss",
        "rahmen" | "rahmenstab" | "biegestab" => "frame",
        "balken" => "beam",
        "feder" => "spring",
        "anfang" => "start",
        "ende" => "end",
        "beide" | "both" => "start end",
        "lokal" => "local",
        "projiziert" => "projected",
        other => other,
    };
    known.to_owned()
}
