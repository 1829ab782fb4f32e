//! Worked solutions as documents, and results as CSV.

use serde_json::json;

use crate::{repository, stepfem, stepfem_on};

const FORMATS: [&str; 3] = ["latex", "markdown", "html"];

fn document(model: &str, format: &str, language: &str) -> String {
    let run = stepfem(&["steps", model, "--format", format, "--lang", language]);
    assert_eq!(run.status, 0, "{model}: {}", run.stderr);
    run.stdout
}

fn records(text: &str, delimiter: u8) -> Vec<csv::StringRecord> {
    let mut reader = csv::ReaderBuilder::new().delimiter(delimiter).from_reader(text.as_bytes());
    reader.records().map(Result::unwrap).collect()
}

/// A spring of stiffness 200 under a force of 50, with the same text wherever a model can have one.
fn spring_named(name: &str) -> String {
    let model = json!({
        "title": name,
        "units": { "length": name, "force": name },
        "sections": { name: { "k": 200 } },
        "nodes": [{ "id": 1, "x": 0 }, { "id": name, "x": 10 }],
        "elements": [{ "id": name, "type": "spring", "nodes": [1, name], "section": name }],
        "supports": [{ "node": 1, "ux": 0 }],
        "loads": [{ "node": name, "fx": 50, "case": name }]
    });
    model.to_string()
}

#[test]
fn the_two_bars_are_worked_through_as_by_hand() {
    // A 3-4-5 triangle under 30 kN: N = −40 and 50, and EA/ℓ = 420000/4 and 420000/5.
    let markdown = document("examples/two-bars.json", "markdown", "en");
    for line in ["| 1 | −40 | −40 |", "| 2 | 50 | 50 |", "| 84000 | −84000 |", "| 3 | −40 | 30 |"]
    {
        assert!(markdown.contains(line), "{line} in {markdown}");
    }
    // K_ff = 10³·[105 + 84·0.64, −84·0.48; −84·0.48, 84·0.36].
    let german = document("examples/two-bars.json", "latex", "de");
    assert!(german.contains("{158{,}76 & -40{,}32 \\\\\n-40{,}32 & 30{,}24}"), "{german}");
    assert!(german.contains("\\section{Inzidenztafel}") && !german.contains("Load"));
}

#[test]
fn every_example_is_written_without_round_off() {
    for file in std::fs::read_dir(repository().join("examples")).unwrap() {
        let path = file.unwrap().path();
        // Meshed polygons have too many unknowns for a worked solution.
        if path.extension().is_none_or(|extension| extension != "json")
            || std::fs::read_to_string(&path).unwrap().contains("outline")
        {
            continue;
        }
        let latex = document(path.to_str().unwrap(), "latex", "en");
        assert!(latex.ends_with("\\end{document}\n"));
        let tiny = (13..25).map(|power| format!("10^{{-{power}}}"));
        for fault in tiny.chain(["NaN", "$-0$", " -0 "].map(String::from)) {
            assert!(!latex.contains(&fault), "{fault} in {}", path.display());
        }
    }
}

#[test]
fn a_large_matrix_is_cut_into_blocks() {
    let model = r#"{ "sections": { "s": { "E": 7, "A": 1 } }, "supports": [{ "node": 1, "ux": 0 }],
      "regions": [{ "type": "bar2", "section": "s", "corners": [[0, 0], [99, 0]], "divisions": [99] }] }"#;
    let markdown = stepfem_on(model, &["steps", "--format", "markdown"]).stdout;
    let stiffness = markdown.split("\n## ").find(|part| part.contains("System stiffness")).unwrap();
    // 98 inner nodes have 2·EA/ℓ, and each element couples its two nodes both ways.
    assert_eq!((stiffness.matches(" 14 ").count(), stiffness.matches(" −7 ").count()), (98, 198));
    assert!(stiffness.contains("Rows 81–100") && stiffness.contains("All other entries are zero."));
    assert!(stiffness.lines().all(|line| line.matches('|').count() < 30));
}

#[test]
fn titles_and_ids_stay_text() {
    let long = "\\input{x} $a$ <script> [b](c) **d** |e| 中\n# f";
    for name in [long, "\\def", "<b>$"] {
        let [latex, markdown, html] = FORMATS
            .map(|format| stepfem_on(spring_named(name), &["steps", "--format", format]).stdout);
        for markup in ["\\input", "\\def", "$a$", "中", "<b>"] {
            assert!(!latex.contains(markup), "{markup} in {latex}");
        }
        for markup in ["<", "[b](", "**", " |e| ", "\n# f", " \\def", "{\\def"] {
            assert!(!markdown.contains(markup), "{markup} in {markdown}");
        }
        assert!(!html.contains("<script") && !html.contains("<b>$"));
        if name == long {
            assert!(
                latex.contains("\\textbackslash{}input\\{x\\} \\$a\\$") && latex.contains("U+4E2D")
            );
            assert!(
                html.contains("<h1>\\input{x} $a$ &lt;script&gt; [b](c) **d** |e| 中 # f</h1>")
            );
        }
    }
}

#[test]
fn csv_holds_numbers_but_no_formulas() {
    for name in ["=1+1", "+A1", "-A1", "@SUM(A1)", "\t=1", "\r=1", "a;=1", "a,\"=1"] {
        for (language, delimiter, shift) in [("en", b',', "0.25"), ("de", b';', "0,25")] {
            let run =
                stepfem_on(spring_named(name), &["solve", "--format", "csv", "--lang", language]);
            let rows = records(&run.stdout, delimiter);
            let has =
                |quantity, value| rows.iter().any(|row| &row[3] == quantity && &row[5] == value);
            assert!(has("ux", shift) && has("fx", "-50") && has("N", "50"), "{}", run.stdout);
            // Whichever separator the spreadsheet expects.
            for cell in run.stdout.split([',', ';', '\t', '\r', '\n']).filter(|&cell| cell != "-50")
            {
                let start = cell.trim_start_matches([' ', '"']);
                assert!(!start.starts_with(['=', '+', '-', '@']), "{cell} in {}", run.stdout);
            }
        }
    }
}

#[test]
fn csv_keeps_only_the_wanted_parts() {
    let run =
        stepfem(&["solve", "examples/two-bars.json", "--format", "csv", "--only", "reactions"]);
    let rows = records(&run.stdout, b',');
    assert_eq!(rows.len(), 4);
    assert!(rows.iter().all(|row| &row[1] == "reactions" && &row[6] == "kN"));
}

#[test]
fn flags_that_do_not_go_together_are_a_wrong_call() {
    for flags in [&["--format", "latex", "--json"][..], &["--lang", "de"], &["--format", "csv"]] {
        assert_eq!(stepfem(&[&["steps", "examples/two-bars.json"], flags].concat()).status, 2);
    }
}

#[test]
fn tables_and_documents_keep_the_forces_of_a_stiff_member_that_settles() {
    // A rigid arm of length 2 turns the tip of a cantilever with EI = 1000 and ℓ = 1. Its far end
    // sinks by δ = 0.026 = F·(3³ − 2³)/(3EI), so F = 78/19 and the clamp's moment is 3F.
    let model = json!({
        "sections": { "soft": { "E": 1000, "I": 1 }, "rigid": { "E": 1e15, "I": 1 } },
        "nodes": [{ "id": 1, "x": 0 }, { "id": 2, "x": 1 }, { "id": 3, "x": 3 }],
        "elements": [
            { "id": 1, "type": "beam", "nodes": [1, 2], "section": "soft" },
            { "id": 2, "type": "beam", "nodes": [2, 3], "section": "rigid" }
        ],
        "supports": [{ "node": 1, "uy": 0, "rz": 0 }, { "node": 3, "uy": -0.026 }]
    });
    let markdown = stepfem_on(model.to_string(), &["steps", "--format", "markdown"]).stdout;
    for line in ["| 1 | 4.1053 | 12.316 |", "| 2 | 0 | 0 | 4.1053 | 4.1053 | −8.2105 | 0 |"] {
        assert!(markdown.contains(line), "{line} in {markdown}");
    }
    let tables = stepfem_on(model.to_string(), &["solve"]).stdout;
    let words = tables.split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(words.contains("2 0 0 4.10526 4.10526 -8.21053 0"), "{tables}");
}

#[test]
fn csv_has_a_byte_order_mark_only_when_asked() {
    let call = ["solve", "examples/two-bars.json", "--format", "csv", "--lang", "de"];
    let plain = stepfem(&call).stdout;
    assert!(plain.starts_with("Lastfall;"));
    assert_eq!(stepfem(&[&call[..], &["--bom"]].concat()).stdout, format!("\u{feff}{plain}"));
    assert_eq!(stepfem(&["solve", "examples/two-bars.json", "--bom"]).status, 2);
}

/// One clamped element of the type, at a height that rises along y.
fn one_element(kind: &str, rise: f64) -> String {
    let model = json!({
        "sections": { "s": { "E": 1, "nu": 0, "t": 1 } },
        "regions": [{
            "type": kind, "section": "s", "divisions": [1, 1],
            "corners": [[0, 0, 0], [1, 0, 0], [1, 1, rise], [0, 1, rise]]
        }],
        "supports": [{ "on": [[0, 0, 0], [1, 0, 0]], "edge": "clamped" }]
    });
    stepfem_on(model.to_string(), &["steps", "--format", "markdown"]).stdout
}

#[test]
fn a_wide_table_goes_on_below_itself() {
    let markdown = one_element("plate-bfs", 0.0);
    let incidence = markdown.split("\n## ").find(|part| part.contains("Incidence")).unwrap();
    let heads: Vec<_> = incidence.lines().filter(|line| line.starts_with("| Element |")).collect();
    let places =
        heads.iter().flat_map(|line| line.split('|').filter_map(|cell| cell.trim().parse().ok()));
    assert_eq!(places.collect::<Vec<u8>>(), (1..=16).collect::<Vec<_>>());
    assert!(heads.iter().all(|line| line.matches('|').count() <= 10), "{incidence}");
}

#[test]
fn nodes_in_space_keep_their_height() {
    let markdown = one_element("shell4", 0.75);
    assert!(
        markdown.contains("| $x$ | $y$ | $z$ |") && markdown.contains("| 1 | 1 | 0.75 |"),
        "{markdown}"
    );
}

#[test]
fn survey_coordinates_keep_their_millimetres() {
    let model = serde_json::json!({
        "sections": { "s": { "E": 1, "A": 1 } },
        "nodes": [{ "id": 1, "x": 4512345.125 }, { "id": 2, "x": 4512349.5 }],
        "elements": [{ "id": 1, "type": "bar2", "nodes": [1, 2], "section": "s" }],
        "supports": [{ "node": 1, "ux": 0 }],
        "loads": [{ "at": [4512347.25, 0], "fx": 1 }],
    });
    let text = crate::stepfem_on(model.to_string(), &["steps", "--format", "markdown"]).stdout;
    for place in ["| 4512345.125 |", "| 4512349.5 |", "(4512347.25; 0)"] {
        assert!(text.contains(place), "{place} in {text}");
    }
}

/// A simple beam of 6 m, with 40 kN and a clockwise couple of 4 kNm at midspan.
fn beam_with(springs: &serde_json::Value) -> String {
    let model = json!({
        "sections": { "s": { "E": 2e8, "I": 1e-4 } },
        "nodes": [{ "id": 1, "x": 0 }, { "id": 2, "x": 6 }],
        "elements": [{ "id": 1, "type": "beam", "nodes": [1, 2], "section": "s" }],
        "supports": [{ "node": 1, "uy": 0 }, { "node": 2, "uy": 0 }],
        "springs": springs,
        "loads": [{ "element": 1, "distance": 3, "fy": -40, "mz": -4 }]
    });
    model.to_string()
}

#[test]
fn a_diagram_gives_both_sides_of_a_small_jump() {
    // M = Fℓ/4 ∓ 4/2.
    let html = stepfem_on(beam_with(&json!([])), &["steps", "--format", "html"]).stdout;
    let moments = html.rsplit("<svg").next().unwrap().split("</svg>").next().unwrap();
    assert!(moments.contains(">58<") && moments.contains(">62<"), "{moments}");
}

#[test]
fn the_model_is_listed_with_its_springs() {
    let springs = json!([{ "node": 1, "rz": 777 }, { "on": [[2, 0], [5, 0]], "uy": 333 }]);
    let markdown = stepfem_on(beam_with(&springs), &["steps", "--format", "markdown"]).stdout;
    let table = markdown.split("Spring at").nth(1).unwrap().split("Load on").next().unwrap();
    for words in ["| Node 1 |", "777 |", "(2; 0) – (5; 0)", "333, per length"] {
        assert!(table.contains(words), "{words} in {table}");
    }
}
