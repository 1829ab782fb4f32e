//! Neither a translation nor a value in it becomes markup.

use stepfem::teaching::DecimalMark;
use stepfem::{Language, Model};
use stepfem_report::DocumentFormat::{self, Html, Latex, Markdown};
use stepfem_report::{
    MatrixFormat, MatrixRows, NamedMatrix, Wording, matrix_text, results_csv, worked_solution,
};

/// Its loose node brings a warning, and its first node is the centre of moments.
fn model() -> Model {
    let file = r#"{
      "sections": { "s": { "E": 1, "A": 1, "I": 1 } },
      "nodes": [{ "id": "$a${node}", "x": 0 }, { "id": 2, "x": 1 }, { "id": 3, "x": 9 }],
      "elements": [{ "id": 1, "type": "frame", "nodes": ["$a${node}", 2], "section": "s" }],
      "supports": [{ "node": "$a${node}", "ux": 0, "uy": 0, "rz": 0 }],
      "loads": [{ "node": 2, "fy": -1 }]
    }"#;
    Model::from_json(file).unwrap()
}

/// A language in which every text is this one.
fn saying(text: &str) -> Wording<'_> {
    Wording {
        language: text.to_owned(),
        decimal_mark: DecimalMark::Point,
        report: Box::new(|_| text.to_owned()),
        solver: Box::new(|_| text.to_owned()),
    }
}

fn document(format: DocumentFormat, wording: Wording) -> String {
    let model = model();
    worked_solution(&model, &stepfem::walkthrough(&model, None).unwrap(), format, wording)
}

#[test]
fn a_translation_stays_text_in_every_document() {
    for (format, text, escaped) in [
        (Latex, "\\emph{mine}", "\\textbackslash{}emph\\{mine\\}"),
        (Latex, "$\\mine$", "\\textbackslash{}mine"),
        (Latex, "$a^^^5c$", "\\textasciicircum{}5c"),
        (Html, "\"><em>mine", "&quot;&gt;&lt;em&gt;mine"),
        (Html, "$<em>$", "&lt;em&gt;"),
        (Markdown, "[mine](there)", "\\[mine\\](there)"),
        (Markdown, "$<em>$", "&lt;em&gt;"),
    ] {
        let written = document(format, saying(text));
        assert!(written.contains(escaped), "{text}");
        assert!(!written.contains(text.trim_matches('$')), "{text}");
    }
}

#[test]
fn a_translation_starts_no_block_in_markdown() {
    for (text, escaped) in [
        ("- mine", "\\- mine"),
        ("+ mine", "\\+ mine"),
        ("1. mine", "1\\. mine"),
        ("    mine", "mine"),
    ] {
        let written = document(Markdown, saying(text));
        assert!(written.lines().any(|line| line == escaped), "{text}");
        assert!(!written.lines().any(|line| line.starts_with(text)), "{text}");
    }
}

#[test]
fn a_translation_is_neither_a_spreadsheets_formula_nor_code() {
    let model = model();
    let sheet = results_csv(&model, &stepfem::solve(&model).unwrap(), |_| true, saying("=1+1"));
    assert!(sheet.starts_with("'=1+1,'=1+1,"));
    assert_eq!(sheet.matches('=').count(), sheet.matches("'=").count());

    let rows = MatrixRows::Texts(vec![vec!["k".into()]]);
    let matrix =
        NamedMatrix { label: String::new(), symbol: "K".into(), factor: String::new(), rows };
    for (format, line) in
        [(MatrixFormat::Numpy, "# one two\n"), (MatrixFormat::Matlab, "% one two\n")]
    {
        assert!(matrix_text(&matrix, format, saying("one\ntwo")).contains(line));
    }
}

#[test]
fn a_value_holds_neither_a_formula_nor_a_placeholder() {
    let written = document(Html, Language::English.into());
    assert!(written.contains("Moments are taken about node $a${node}."));
    assert!(written.contains("<b>K</b><sub>ff</sub>"));
}

#[test]
fn a_language_without_texts_gets_the_english_ones() {
    let english = document(Markdown, Language::English.into());
    assert!(english.contains("No element joins node 3,"));
    assert_eq!(document(Markdown, Wording::built_in("qaa")), english);
}
