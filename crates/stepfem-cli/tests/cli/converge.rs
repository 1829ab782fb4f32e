//! `stepfem converge`.

use serde_json::{Value, json};

use crate::{repository, stepfem, stepfem_on};

const BAR: &str = "examples/tapered-bar.json";

fn bar() -> Value {
    serde_json::from_slice(&std::fs::read(repository().join(BAR)).unwrap()).unwrap()
}

fn plot_of(model: &Value) -> String {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("plot.svg");
    assert_eq!(
        stepfem_on(model.to_string(), &["converge", "--plot", file.to_str().unwrap()]).status,
        0
    );
    std::fs::read_to_string(file).unwrap()
}

#[test]
fn prints_errors_with_their_slopes() {
    let tables = stepfem(&["converge", BAR]).stdout;
    // ln(1.5362e-3 / 3.8724e-4) / ln 2 = 1.99
    let row = ["32", "32", "-3.8724e-4", "1.99", "7.3920e-4", "1.98"];
    assert!(tables.lines().any(|line| line.split_whitespace().take(6).eq(row)), "{tables}");
}

#[test]
fn a_load_on_a_generated_node_stays_in_its_place() {
    let mut model = bar();
    model["loads"] = json!([{ "node": 2, "fx": 100 }]);
    let levels =
        &stepfem_on(model.to_string(), &["converge", "--json", "--levels", "2"]).json()["levels"];
    assert_eq!(levels.as_array().unwrap().len(), 2);
    assert!((levels[1]["probes"]["tip"]["ux"].as_f64().unwrap() - 0.1875).abs() < 1e-14);
}

#[test]
fn writes_a_plot_with_labelled_curves() {
    let svg = plot_of(&bar());
    assert!(svg.starts_with("<svg") && svg.contains("tip: slope 2.00"), "{svg}");
}

#[test]
fn an_exact_mesh_says_so_in_its_plot() {
    let mut model = bar();
    model["sections"]["bar"]["A"] = json!(500);
    assert!(plot_of(&model).contains("none above round-off"));
}

#[test]
fn without_an_exact_solution_the_probes_are_plotted_and_their_names_stay_text() {
    let mut model = bar();
    model["springs"] = json!([{ "on": [[0, 0], [500, 0]], "ux": 2 }]);
    model["probes"][0]["name"] = json!("<script>");
    let svg = plot_of(&model);
    assert!(svg.contains("&lt;script&gt; ux") && !svg.contains("<script"), "{svg}");
}

#[test]
fn refuses_what_it_cannot_refine() {
    let code = |call: &[&str]| stepfem(call).json()["error"]["code"].clone();
    assert_eq!(code(&["converge", "examples/bridge.json", "--json"]), "invalid");
    assert_eq!(code(&["converge", BAR, "--json", "--levels", "99"]), "too-large");
    assert_eq!(stepfem(&["converge", BAR, "--plot", "no/such/folder.svg"]).status, 2);
}
