//! Tables as the page writes them, turned into text for other programs.

use serde_json::json;
use stepfem::teaching::DecimalMark::{self, Comma, Point};
use stepfem_report::TableFormat::{self, Csv, Latex};
use stepfem_report::table_text;

fn column(head: &str, cells: &[&str], format: TableFormat, mark: DecimalMark) -> String {
    let rows: Vec<_> = cells.iter().map(|cell| [cell]).collect();
    let table = serde_json::from_value(json!({ "heads": [head], "rows": rows })).unwrap();
    table_text(&table, format, mark)
}

#[test]
fn numbers_on_screen_become_numbers() {
    let cells = ["−2,5·10⁻³", "10⁵", "−10²", "12\u{202f}500", "+7", "110"];
    assert_eq!(column("R_{x}", &cells, Csv, Comma), "R_x\n-0,0025\n100000\n-100\n12500\n7\n110\n");
}

#[test]
fn a_shared_unit_moves_into_the_head() {
    assert_eq!(column("u", &["1.5\u{a0}mm", "0", "–"], Csv, Point), "u [mm]\n1.5\n0\n–\n");
    assert_eq!(column("u", &["1 mm", "2 kN"], Csv, Point), "u\n1 mm\n2 kN\n");
    assert_eq!(column("a", &["45°", "1 : 2"], Csv, Point), "a\n45°\n1 : 2\n");
}

#[test]
fn what_only_starts_like_a_number_stays_text() {
    for cell in ["2.00 (2)", "4 × 4", "1/2", "6ℓ", "1 → 2", "2·3"] {
        assert_eq!(column("a", &[cell], Csv, Point), format!("a\n{cell}\n"));
    }
    assert_eq!(column("a", &["1,2", "=1"], Csv, Point), "a\n\"1,2\"\n'=1\n");
}

#[test]
fn latex_lowers_an_index_and_escapes_the_rest() {
    let latex = column("σ_{x}^(2)", &["5 % \\def"], Latex, Point);
    assert!(latex.contains("\\ensuremath{\\sigma}\\textsubscript{x}\\textsuperscript{2} \\\\"));
    assert!(latex.contains("5 \\% \\textbackslash{}def \\\\"), "{latex}");
}

#[test]
fn latex_sets_a_letter_however_it_was_typed() {
    for (typed, set) in [
        ("Tra\u{308}ger", "Träger"),
        ("ș", "\\textcommabelow{s}"),
        ("ệ", "\\d{\\^{e}}"),
        ("cm⁴", "cm\\textsuperscript{4}"),
        ("ά", "\\ensuremath{\\acute{\\alpha}}"),
        ("Α\u{2126}", "A\\ensuremath{\\Omega}"),
        ("ﬁ\u{200b}x", "fix"),
        ("中", "{[}U+4E2D{]}"),
    ] {
        let latex = column("a", &[typed], Latex, Point);
        assert!(latex.contains(&format!("  {set} \\\\")), "{set} in {latex}");
    }
}
