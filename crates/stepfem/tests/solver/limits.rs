//! What is too large is refused before it is built. Building any of these would take gigabytes.

use serde_json::{Value, json};
use stepfem::{Language, Model, teaching};

use crate::{example, read, solve, with};

fn wall(divisions: [f64; 2]) -> Value {
    with(example("cook"), "/regions/0/divisions", json!(divisions))
}

#[track_caller]
fn assert_too_large<T>(result: Result<T, stepfem::Diagnostic>, words: &str) {
    let refusal = result.err().unwrap();
    assert_eq!(refusal.code(), "too-large");
    assert!(refusal.message(Language::English).contains(words), "{refusal}");
}

#[test]
fn counts_that_overflow_are_refused() {
    for divisions in [[3e3, 3e3], [65536.0; 2], [4294967296.0; 2], [1.0, 1e19], [1e300; 2]] {
        let model = read(&wall(divisions)).unwrap();
        assert_too_large(stepfem::solve(&model), "4000000 unknowns");
        assert_too_large(stepfem::walkthrough(&model, None), "unknowns");
        assert_too_large(stepfem::modes(&model, 1, Default::default()), "unknowns");
        assert_too_large(teaching::converge(&model, None, None), "unknowns");
    }
}

#[test]
fn the_size_of_a_mapped_region_is_known_beforehand() {
    for (kind, nodes) in
        [("quad4", 4 * 6), ("tri3", 4 * 6), ("tri6", 7 * 11), ("quad8", 7 * 11 - 15)]
    {
        let model = with(wall([3.0, 5.0]), "/regions/0/type", json!(kind));
        assert_eq!(teaching::rough_size(&read(&model).unwrap()).unknowns, f64::from(2 * nodes));
    }
}

#[test]
fn steps_refuses_a_large_model_without_meshing_it() {
    // The section is missing, which meshing would find.
    let model = with(wall([999.0; 2]), "/sections", json!({}));
    assert_too_large(stepfem::walkthrough(&read(&model).unwrap(), None), "2000000 degrees");
}

#[test]
fn what_multiplies_with_the_mesh_is_limited_too() {
    let many =
        |count: usize, entry: &dyn Fn(usize) -> Value| Value::from_iter((0..count).map(entry));
    let large = || with(wall([999.0; 2]), "/regions/0/type", json!("quad4"));
    let cases = many(11, &|i| json!({ "at": [48, 60], "fy": 1, "case": i.to_string() }));
    assert_too_large(solve(&with(large(), "/loads", cases)), "load cases");
    let cuts = many(5000, &|i| json!({ "name": i.to_string(), "on": [[9, 0], [9, 60]] }));
    assert_too_large(solve(&with(large(), "/cuts", cuts)), "fewer cuts");
    let pressures = many(50, &|_| json!({ "py": 1 }));
    assert_too_large(solve(&with(large(), "/loads", pressures)), "pieces");
}

#[test]
fn a_polygon_on_top_of_a_fine_mesh_is_refused() {
    let outline = json!([[0, 0], [48, 44], [48, 60], [0, 44]]);
    let mut model = wall([80.0; 2]);
    let section = &model["regions"][0]["section"];
    let polygon = json!({ "type": "tri3", "section": section, "outline": outline, "size": 9 });
    model = with(model, "/regions/-", polygon);
    assert_too_large(solve(&model), "overlap");
}

#[test]
fn nesting_and_file_size_are_limited() {
    let nested = |depth: usize| Model::from_json(&("[".repeat(depth) + &"]".repeat(depth)));
    assert_eq!(nested(127).unwrap_err().code(), "invalid");
    assert_too_large(nested(128), "127 brackets");
    assert_too_large(Model::from_json(&"{\"a\":".repeat(100_000)), "127 brackets");
    let huge = vec![0; 256_000_001];
    assert_too_large(Model::from_bytes(&huge), "256 MB");
    assert_too_large(
        teaching::with_table(&read(&example("portal")).unwrap(), &huge, teaching::Omitted::Reset),
        "256 MB",
    );
}
