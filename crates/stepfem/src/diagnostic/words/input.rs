//! What cannot be read: files, fields, tables and links.

use super::{series, suggest};
use crate::basics::Language;
use crate::diagnostic::{Cause, Diagnostic, Expected};

pub fn message(diagnostic: &Diagnostic, language: Language) -> Option<String> {
    speaking!(language);
    let within = |path: &str| match path {
        "" => say!("the model", "dem Modell"),
        _ => path.to_owned(),
    };
    Some(match &*diagnostic.cause {
        Cause::Syntax { line, column, detail } => say!(
            "The file is not valid JSON at line {line}, column {column}: {detail}. \
             Check the commas, quotes and brackets there.",
            "Die Datei ist in Zeile {line}, Spalte {column} kein gültiges JSON ({detail}). \
             Prüfen Sie dort Kommas, Anführungszeichen und Klammern.",
        ),
        Cause::SecondBlock { line } => say!(
            "A second fenced block starts at line {line}. Keep only the one that is meant.",
            "In Zeile {line} beginnt ein zweiter Codeblock. Behalten Sie nur den, der gemeint ist.",
        ),
        Cause::UnknownVersion { version } => say!(
            "The file has format version {version}, and this stepfem reads version 1. \
             Correct the version, or use a newer stepfem.",
            "Die Datei hat die Formatversion {version}, dieses stepfem liest Version 1. \
             Korrigieren Sie die Version oder verwenden Sie ein neueres stepfem.",
        ),
        Cause::UnknownKey { path, key, nearest, known } => {
            let (place, hint, known) = (within(path), suggest(nearest, language), known.join(", "));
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

        Cause::NoDimension { key } => say!(
            "The dimension of \"{key}\" is not known, so the units cannot be converted. Convert the numbers by hand.",
            "Die Dimension von \"{key}\" ist unbekannt, die Einheiten lassen sich also nicht umrechnen. \
             Rechnen Sie die Zahlen von Hand um.",
        ),
        Cause::PartlyHeated { path } => say!(
            "In {path}, \"from\" and \"to\" cannot limit a temperature: it acts on the whole member. \
             Split the member instead.",
            "In {path} können \"from\" und \"to\" keine Temperatur begrenzen: Sie wirkt auf den \
             ganzen Stab. Teilen Sie stattdessen den Stab.",
        ),
        Cause::AmbiguousNumber { path, text } => {
            let text = text.trim();
            let [whole, fraction] = [text.replace(['.', ','], ""), text.replace(',', ".")];
            let place = if path.is_empty() { String::new() } else { format!(" in {path}") };
            say!(
                "\"{text}\"{place} is ambiguous: its mark may be decimal or may group thousands. \
                 Write {whole}, or {fraction}0.",
                "\"{text}\"{place} ist mehrdeutig: Das Zeichen kann Dezimalstellen oder Tausender \
                 abtrennen. Schreiben Sie {whole} oder {fraction}0.",
            )
        }

        Cause::NoValue { text } => say!(
            "\"{text}\" gives no number. Type one such as 2.5, 2.1e8 or 3*sqrt(2).",
            "\"{text}\" ergibt keine Zahl. Schreiben Sie etwa 2,5 oder 2,1e8 oder 3*sqrt(2).",
        ),
        Cause::NeedsBrackets { text } => say!(
            "\"{text}\" can be read in two ways. Add brackets, as in 1/(2√2), (1/2)√2 or cos(π/4).",
            "\"{text}\" lässt sich auf zwei Arten lesen. Setzen Sie Klammern, wie in 1/(2√2), (1/2)√2 oder cos(π/4).",
        ),
        Cause::MixedAngles { text } => say!(
            "\"{text}\" mixes degrees and π in one angle. Use one of them.",
            "\"{text}\" mischt Grad und π in einem Winkel. Verwenden Sie eines von beiden.",
        ),
        Cause::NoTable => say!(
            "No table was found. Give it a line of heads, such as \"node x y\", \
             \"element start end\", \"node fx fy\" or \"element qy\", and at least one row.",
            "Keine Tabelle gefunden. Geben Sie ihr eine Kopfzeile wie \"Knoten x y\", \
             \"Stab Anfang Ende\", \"Knoten Fx Fy\" oder \"Stab qy\" und mindestens eine Zeile.",
        ),
        Cause::UnknownColumn { head, nearest, known } => {
            let (hint, known) = (suggest(nearest, language), known.join(", "));
            say!(
                "This table cannot have a column \"{head}\".{hint} Known columns: {known}.",
                "Diese Tabelle kann keine Spalte \"{head}\" haben.{hint} Bekannt sind: {known}.",
            )
        }
        Cause::ColumnWithDirection { head } => say!(
            "The head \"{head}\" has a sign, an arrow or a prime, which a table cannot follow. Remove \
             it and give the values along the axes, or use a column \"axes\" for local ones.",
            "Der Kopf \"{head}\" hat ein Vorzeichen, einen Pfeil oder einen Strich, dem die Tabelle nicht \
             folgen kann. Entfernen Sie das Zeichen und geben Sie die Werte in Achsrichtung an, für \
             lokale Achsen mit einer Spalte \"Achsen\".",
        ),
        Cause::UnknownUnit { head } => say!(
            "The unit of the column \"{head}\" is unknown or does not fit. Correct or remove it.",
            "Die Einheit der Spalte \"{head}\" ist unbekannt oder passt nicht. \
             Korrigieren oder entfernen Sie sie.",
        ),
        Cause::UnknownModelUnit { head, unit } => say!(
            "The column \"{head}\" cannot be converted, because the model's unit \"{unit}\" is \
             unknown. Give the model a unit such as m, mm, ft, kN, N, kip or K, or write the column \
             in \"{unit}\".",
            "Die Spalte \"{head}\" lässt sich nicht umrechnen, weil die Einheit \"{unit}\" des \
             Modells unbekannt ist. Geben Sie dem Modell eine Einheit wie m, mm, kN, N oder K, oder \
             schreiben Sie die Spalte in \"{unit}\".",
        ),
        Cause::NoTemperatureUnit { head } => say!(
            "The column \"{head}\" cannot be converted, because the model does not say per which \
             degree \"alpha\" is given. Add \"temperature\" to its \"units\", as \"K\" or \"°F\".",
            "Die Spalte \"{head}\" lässt sich nicht umrechnen, weil das Modell nicht sagt, auf \
             welches Grad sich \"alpha\" bezieht. Ergänzen Sie unter \"units\" \"temperature\" \
             als \"K\" oder \"°F\".",
        ),
        Cause::AssumedUnit { head, unit } => say!(
            "The model names no unit for the column \"{head}\", so all its numbers are taken to be \
             in {unit} too. Name its \"units\" to have the column converted.",
            "Das Modell nennt keine Einheit für die Spalte \"{head}\", daher gelten auch alle seine \
             Zahlen in {unit}. Geben Sie \"units\" an, damit die Spalte umgerechnet wird.",
        ),
        Cause::ColumnWithoutUnit { head, unit } => say!(
            "The column \"{head}\" names no unit, so it is read in the model's units, although the \
             table uses {unit} elsewhere. Name the unit in its head.",
            "Die Spalte \"{head}\" nennt keine Einheit und gilt daher in denen des Modells, obwohl die \
             Tabelle sonst {unit} verwendet. Nennen Sie die Einheit in ihrer Überschrift.",
        ),
        Cause::RowAboveHeads { line } => say!(
            "Line {line} looks like a row of data, but stands above the heads. Move it below them, or \
             remove it.",
            "Zeile {line} sieht nach Daten aus, steht aber über den Überschriften. Verschieben Sie sie \
             darunter oder entfernen Sie sie.",
        ),
        Cause::NoRotaryInertia => say!(
            "Rotary inertia changes nothing here, because no element with mass bends. Only beams, \
             frames, grillages, plates and shells have it.",
            "Die Drehträgheit ändert hier nichts, weil sich kein Element mit Masse biegt. Nur Balken, \
             Rahmen, Trägerroste, Platten und Schalen haben sie.",
        ),
        Cause::OpenQuote { line } => say!(
            "A quote in line {line} is not closed in its cell, and would swallow the cells or rows \
             after it. Close or remove it.",
            "Ein Anführungszeichen in Zeile {line} wird in seiner Zelle nicht geschlossen und würde \
             die folgenden Zellen oder Zeilen verschlucken. Schließen oder entfernen Sie es.",
        ),
        Cause::CellWithoutHead { path } => say!(
            "Cell {path} lies in a column without a head. Name the column, or check for a decimal \
             comma between commas.",
            "Die Zelle {path} liegt in einer Spalte ohne Überschrift. Benennen Sie die Spalte oder \
             suchen Sie ein Dezimalkomma zwischen trennenden Kommas.",
        ),
        Cause::DamagedLink => say!(
            "The model in this link is damaged, perhaps cut short on its way. \
             Copy the whole link again, or ask for the model as a file.",
            "Das Modell in diesem Link ist beschädigt, vielleicht unterwegs abgeschnitten. \
             Kopieren Sie den ganzen Link erneut oder bitten Sie um das Modell als Datei.",
        ),
        Cause::NewerLink => say!(
            "This link comes from a newer stepfem. Reload the page, or use a newer copy.",
            "Dieser Link stammt aus einem neueren stepfem. \
             Laden Sie die Seite neu oder verwenden Sie eine neuere Kopie.",
        ),
        Cause::LinkTooLong => say!(
            "The model is too large for a link. Pass it on as a file.",
            "Das Modell ist für einen Link zu groß. Geben Sie es als Datei weiter.",
        ),
        _ => return None,
    })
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
        Expected::Pair => {
            ("a list of two numbers, such as [4, 2]", "eine Liste mit zwei Zahlen wie [4, 2]")
        }
        Expected::Corners => {
            ("a list of two or four points [x, y]", "eine Liste mit zwei oder vier Punkten [x, y]")
        }
        Expected::Ring => (
            "a list of three or more points [x, y]",
            "eine Liste mit mindestens drei Punkten [x, y]",
        ),
        Expected::TwoNodes => (
            "a list of at least two different nodes",
            "eine Liste von mindestens zwei verschiedenen Knoten",
        ),
        Expected::Terms => (
            "a list of terms with a coefficient that is not zero",
            "eine Liste von Termen mit einem Koeffizienten ungleich null",
        ),
        Expected::NotUpright => (
            "a line that is not upright, or the held DOFs in place of \"edge\"",
            "eine nicht lotrechte Linie oder die gehaltenen Freiheitsgrade statt \"edge\"",
        ),
        Expected::AtMost(limit) => {
            return format!(
                "{} {limit} {}",
                language.pick("at most", "höchstens"),
                language.pick("points", "Punkte")
            );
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
