//! Requests that are too large.

use crate::basics::{Language, Limit};
use crate::diagnostic::{Cause, Diagnostic};

pub fn message(diagnostic: &Diagnostic, language: Language) -> Option<String> {
    speaking!(language);
    let Cause::TooLarge(limit) = *diagnostic.cause else { return None };
    let (most, millions) = (limit.most(), limit.most() / 1e6);
    Some(match limit {
        Limit::Bytes => say!(
            "The file is larger than {millions} MB. Describe a fine mesh by \"regions\".",
            "Die Datei ist größer als {millions} MB. Beschreiben Sie ein feines Netz mit \"regions\".",
        ),
        Limit::Nesting => say!(
            "The file nests more than {most} brackets, and a model needs six. Check that it is a model file.",
            "Die Datei schachtelt mehr als {most} Klammern, ein Modell braucht sechs. Prüfen Sie, ob es eine Modelldatei ist.",
        ),
        Limit::Unknowns => say!(
            "The model would have more than {most} unknowns. Use fewer divisions or larger elements.",
            "Das Modell hätte mehr als {most} Unbekannte. Wählen Sie weniger Teilungen oder größere Elemente.",
        ),
        Limit::Elements => say!(
            "The model would have more than {most} elements. Use fewer divisions or larger elements.",
            "Das Modell hätte mehr als {most} Elemente. Wählen Sie weniger Teilungen oder größere Elemente.",
        ),
        Limit::Results => say!(
            "Unknowns times load cases would pass {millions} million. Solve fewer cases and combinations at once.",
            "Unbekannte mal Lastfälle ergäben mehr als {millions} Millionen. Lösen Sie weniger Lastfälle und Kombinationen auf einmal.",
        ),
        Limit::Searches => say!(
            "Elements times cuts times load cases would pass {millions} million. Use fewer cuts.",
            "Elemente mal Schnitte mal Lastfälle ergäben mehr als {millions} Millionen. Verwenden Sie weniger Schnitte.",
        ),
        Limit::Pieces => say!(
            "The loads or springs would fall into more than {millions} million pieces. \
             Merge those that cover the same elements, or use fewer combinations.",
            "Die Lasten oder Federn zerfielen in mehr als {millions} Millionen Teile. Fassen Sie \
             zusammen, was dieselben Elemente trifft, oder verwenden Sie weniger Kombinationen.",
        ),
        Limit::Junctions => say!(
            "A polygon would have to follow more than {most} given points. Check that it does not overlap another mesh.",
            "Ein Polygon müsste mehr als {most} vorgegebenen Punkten folgen. Prüfen Sie, ob es ein anderes Netz überlappt.",
        ),
        Limit::Coupling => say!(
            "The constraints would tie so many DOFs to each other that eliminating them takes more than \
             {millions} million products. Use constraints with fewer terms.",
            "Die Zwangsbedingungen koppelten so viele Freiheitsgrade, dass ihre Elimination mehr als \
             {millions} Millionen Produkte bräuchte. Verwenden Sie Bedingungen mit weniger Termen.",
        ),
        Limit::Factor => say!(
            "The factor of K would have more than {millions} million entries. Use a coarser mesh.",
            "Der Faktor von K hätte mehr als {millions} Millionen Einträge. Vergröbern Sie das Netz.",
        ),
    })
}
