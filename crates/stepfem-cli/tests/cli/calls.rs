//! Options, exit statuses and tables.

use serde_json::json;

use crate::{repository, stepfem, stepfem_on};

const SQUARE: &str = "examples/braced-square.json";

fn square() -> String {
    std::fs::read_to_string(repository().join(SQUARE)).unwrap()
}

fn has_row(table: &str, cells: &str) -> bool {
    table.lines().any(|line| line.split_whitespace().eq(cells.split(' ')))
}

#[test]
fn every_example_solves_without_a_warning() {
    for file in repository().join("examples").read_dir().unwrap() {
        let path = file.unwrap().path();
        let run = stepfem(&["solve", path.to_str().unwrap(), "--json"]);
        assert_eq!(run.json()["warnings"], json!([]), "{}", path.display());
    }
}

#[test]
fn solve_prints_tables() {
    let tables = stepfem(&["solve", SQUARE]).stdout;
    assert!(has_row(&tables, "1 8.62219e-5 1.78571e-5"), "{tables}");
    assert!(has_row(&tables, "4 -10 -10"), "{tables}");
    assert!(has_row(&tables, "2 -15 -15 -3750 -3750"), "{tables}");
    assert!(has_row(&tables, "mz -60 60 0"), "{tables}");
}

#[test]
fn steps_prints_the_reduced_system() {
    let tables = stepfem(&["steps", SQUARE]).stdout;
    assert!(has_row(&tables, "1.ux 378995 -98994.9 -280000 0 -98994.9"), "{tables}");
}

#[test]
fn only_keeps_the_named_parts() {
    let output = stepfem(&["solve", SQUARE, "--json", "--only", "probes,reactions"]).json();
    let keys: Vec<_> = output["cases"]["default"].as_object().unwrap().keys().collect();
    assert_eq!(keys, ["probes", "reactions"]);
}

#[test]
fn steps_takes_a_load_case() {
    let model = "examples/heated-brace.json";
    let wind = stepfem(&["steps", model, "--json", "--case", "W"]).json();
    assert_eq!(wind["F"], json!([0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 40.0, 0.0]));
    let unknown = stepfem(&["steps", model, "--case", "w"]);
    assert_eq!(unknown.status, 1);
    assert!(unknown.stderr.contains("Did you mean \"W\"?"), "{}", unknown.stderr);
}

#[test]
fn wrong_calls_exit_with_2() {
    for call in [&[][..], &["solve"], &["solve", "none.json"], &["solve", SQUARE, "--only", "x"]] {
        assert_eq!(stepfem(call).status, 2, "{call:?}");
    }
}

#[test]
fn a_syntax_error_gives_line_and_column() {
    let run = stepfem_on("{\n  \"title\": \"Stäbe\" \"nodes\": []\n}", &["solve", "--json"]);
    let error = &run.json()["error"];
    assert_eq!((run.status, &error["code"]), (1, &json!("syntax")));
    assert!(error["message"].as_str().unwrap().contains("line 2, column 20"), "{error}");
}

#[test]
fn files_in_windows_encodings_read_the_same() {
    let text = square().replace("Braced square", "Stäbe").replace('\n', "\r\n");
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
    let marked = format!("\u{feff}{text}");
    let latin: Vec<u8> = text.chars().map(|letter| letter as u8).collect();
    for bytes in [marked.clone().into_bytes(), utf16(&marked), utf16(&text), latin] {
        let tables = stepfem_on(bytes, &["solve"]).stdout;
        assert!(tables.starts_with("Stäbe\n") && has_row(&tables, "4 -10 -10"), "{tables}");
    }
}

#[test]
fn a_title_cannot_steer_the_terminal() {
    let tables = stepfem_on(square().replace("Braced", "\\u001b[2J"), &["solve"]).stdout;
    assert!(tables.starts_with("\u{fffd}[2J square"), "{tables}");
}

#[test]
fn a_slip_in_the_units_gets_a_note() {
    assert!(
        stepfem_on(square().replace("2.1e8", "210"), &["solve"]).stdout.contains("Check the units")
    );
    assert!(!stepfem(&["solve", SQUARE]).stdout.contains("Check the units"));
}

#[test]
fn tables_add_to_the_model() {
    let folder = tempfile::tempdir().unwrap();
    let file = |name: &str, content: &str| {
        let path = folder.path().join(name);
        std::fs::write(&path, content).unwrap();
        path.to_str().unwrap().to_owned()
    };
    let model = file(
        "model.json",
        r#"{ "sections": { "s": { "k": 200 } }, "supports": [{ "node": 1, "ux": 0 }],
             "elements": [{ "id": 1, "type": "spring", "nodes": [1, 2], "section": "s" }] }"#,
    );
    let nodes = file("nodes.csv", "Knoten;x;y\n1;0;0\n2;2,5;0\n");
    let loads = file("loads.csv", "node,Fx\n2,50\n");
    let run = stepfem(&["solve", &model, "--table", &nodes, "--table", &loads, "--json"]);
    assert_eq!(run.json()["cases"]["default"]["displacements"]["2"]["ux"], 50.0 / 200.0);

    let unknown = file("unknown.csv", "node,Fx,colour\n2,50,red\n");
    let run = stepfem(&["solve", &model, "--table", &unknown]);
    assert_eq!(run.status, 1);
    assert!(run.stderr.contains("colour"), "{}", run.stderr);
}

#[test]
fn an_option_that_can_do_nothing_says_so() {
    let folder = tempfile::tempdir().unwrap();
    let [table, plot] = ["t.csv", "p.png"].map(|name| folder.path().join(name));
    std::fs::write(&table, "node,Fx\n2,1\n").unwrap();
    let bar = json!({
        "sections": { "s": { "E": 1, "A": 1, "rho": 1 } },
        "regions": [{ "type": "bar2", "section": "s", "corners": [[0, 0], [1, 0]], "divisions": [2] }],
        "supports": [{ "node": 1, "ux": 0 }],
    });
    for (call, words) in [
        (&["solve", "--only", "reactions,stresses"][..], "--only stresses gives nothing"),
        (&["solve", "--json", "--only", "cuts"], "has no \"cuts\""),
        (&["modes", "--count", "3"], "this mesh has 2"),
        (&["modes", "--table", table.to_str().unwrap()], "do not change natural frequencies"),
        (&["converge", "--levels", "2", "--plot", plot.to_str().unwrap()], "--plot writes SVG"),
    ] {
        let run = stepfem_on(bar.to_string(), call);
        assert!(run.status == 0 && run.stderr.contains(words), "{call:?}: {}", run.stderr);
    }
    assert_eq!(stepfem_on(bar.to_string(), &["modes"]).stderr, "");
}

#[test]
fn a_free_body_needs_its_option() {
    let bar = json!({
        "sections": { "s": { "E": 1, "A": 1, "rho": 1 } },
        "regions": [{ "type": "bar2", "section": "s", "corners": [[0, 0], [1, 0]], "divisions": [1] }],
    });
    assert!(stepfem_on(bar.to_string(), &["modes"]).stderr.contains("add --free"));
    // Two masses of 1/2 on a spring of 1 have ω = 2.
    let table = stepfem_on(bar.to_string(), &["modes", "--free", "--lumped"]).stdout;
    assert!(has_row(&table, "1 0 0 -") && has_row(&table, "2 0.31831 2 3.14159"), "{table}");
}

#[test]
fn warnings_and_refusals_follow_the_language() {
    let table = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&table, "node,Fx [N]\n2,1\n").unwrap();
    let mut bare: serde_json::Value = serde_json::from_str(&square()).unwrap();
    bare["units"] = json!(null);
    let call =
        ["solve", "--table", table.path().to_str().unwrap(), "--format", "csv", "--lang", "de"];
    let warned = stepfem_on(bare.to_string(), &call).stderr;
    assert!(warned.contains("(assumed-unit): Das Modell nennt keine Einheit"), "{warned}");
    assert!(stepfem_on("{", &call).stderr.contains("kein gültiges JSON"));
}

#[test]
fn every_built_in_example_is_listed_and_solves() {
    let list = stepfem(&["example"]).stdout;
    assert_eq!(
        list.lines().count(),
        crate::repository().join("examples").read_dir().unwrap().count()
    );
    for name in list.lines().map(|line| line.split(' ').next().unwrap()) {
        let solved = stepfem_on(stepfem(&["example", name]).stdout, &["solve", "--only", "probes"]);
        assert_eq!(solved.status, 0, "{name}: {}", solved.stderr);
    }
    let mistyped = stepfem(&["example", "portl"]);
    assert_eq!(mistyped.status, 2);
    assert!(mistyped.stderr.contains("'portal'"), "{}", mistyped.stderr);
}

#[test]
fn a_file_past_the_limit_is_refused() {
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(256_000_001).unwrap();
    let run = stepfem(&["solve", file.path().to_str().unwrap()]);
    assert_eq!(run.status, 1);
    assert!(run.stderr.contains("larger than 256 MB"), "{}", run.stderr);
}
