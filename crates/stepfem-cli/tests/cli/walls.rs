//! Walls on the command line.

use crate::{stepfem, stepfem_on};

/// Two squares of thickness 1 and 2, pulled with a force of 6.
const STEPPED: &str = r#"{
  "sections": { "thin": { "E": 100, "nu": 0, "t": 1 }, "thick": { "E": 100, "nu": 0, "t": 2 } },
  "regions": [
    { "type": "quad4", "section": "thin", "corners": [[0, 0], [1, 0], [1, 1], [0, 1]], "divisions": [1, 1] },
    { "type": "quad4", "section": "thick", "corners": [[1, 0], [2, 0], [2, 1], [1, 1]], "divisions": [1, 1] }
  ],
  "supports": [{ "on": [[0, 0], [0, 1]], "ux": 0, "uy": 0 }],
  "loads": [{ "on": [[2, 0], [2, 1]], "qx": 6 }],
  "cuts": [{ "name": "joint", "on": [[1, 0], [1, 1]] }]
}"#;

fn written(name: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    assert_eq!(
        stepfem_on(STEPPED, &["solve", "--only", "cuts", "--vtk", path.to_str().unwrap()]).status,
        0
    );
    std::fs::read_to_string(path).unwrap()
}

fn rounded(numbers: &str) -> Vec<f64> {
    numbers.split(' ').map(|number| (number.parse::<f64>().unwrap() * 1e9).round() / 1e9).collect()
}

#[test]
fn a_vtk_file_keeps_the_jump_between_sections() {
    let file = written("wall.vtk");
    let after =
        |heading: &str| file.lines().skip_while(|line| *line != heading).nth(1).expect(heading);
    assert_eq!((after("CELLS 2 10"), after("CELL_TYPES 2")), ("4 0 1 2 3", "9 9"));
    assert_eq!(rounded(after("sxx 1 8 double")), [6.0, 6.0, 6.0, 6.0, 3.0, 3.0, 3.0, 3.0]);
    assert_eq!(rounded(after("displacement 3 8 double"))[15..18], [0.09, 0.0, 0.0]);

    let file = written("wall.vtu");
    let line = file.lines().find(|line| line.contains(r#"Name="element_sxx""#)).unwrap();
    assert_eq!(rounded(line.split(['<', '>']).nth(2).unwrap()), [6.0, 3.0]);
}

#[test]
fn only_keeps_the_parts_of_a_wall_that_are_named() {
    let output = stepfem_on(STEPPED, &["solve", "--json", "--only", "cuts,estimate"]).json();
    let case = output["cases"]["default"].as_object().unwrap();
    assert_eq!(case.keys().collect::<Vec<_>>(), ["cuts", "estimate"]);
    assert_eq!(rounded(&case["cuts"]["joint"]["N"].to_string()), [6.0]);
}

#[test]
fn tables_and_documents_hold_the_stresses() {
    for (call, words) in [
        (&["solve"][..], "Averaged stresses in section thick"),
        (&["solve", "--format", "csv"], "default,cuts,joint,tension,,"),
        (&["steps", "--format", "markdown"], "Averaged at the nodes, in section thick"),
        (&["steps", "--format", "latex", "--lang", "de"], "\\section{Spannungen}"),
    ] {
        let run = stepfem_on(STEPPED, call);
        assert!(run.stdout.contains(words), "{}{}", run.stdout, run.stderr);
    }
}

#[test]
fn converge_refines_an_area_in_both_directions() {
    let study = stepfem(&["converge", "examples/cook.json", "--levels", "2", "--json"]).json();
    assert_eq!(study["levels"][1]["elements"], 16);
    // The classic value for 4 × 4 bilinear elements.
    assert!((study["levels"][1]["probes"]["tip"]["uy"].as_f64().unwrap() - 18.30).abs() < 0.005);
}
