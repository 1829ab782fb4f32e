//! What the command writes, and what it must leave alone.

use std::fs::{self, File};
use std::path::Path;
use std::process::{Command, Output};

use serde_json::{Value, json};
use tempfile::TempDir;

const STEPFEM: &str = env!("CARGO_BIN_EXE_stepfem");

/// Two spans of 4 that meet in a hinge over the middle support. Each is a simple beam.
fn spans() -> Value {
    let beam = |id: usize, section, hinges: &[&str]| json!({ "id": id, "type": "beam", "nodes": [id, id + 1], "section": section, "hinges": hinges });
    json!({
        "sections": { "a": { "E": 1, "I": 1 }, "b": { "E": 1, "I": 2 } },
        "nodes": [{ "id": 1, "x": 0 }, { "id": 2, "x": 4 }, { "id": 3, "x": 8 }],
        "elements": [beam(1, "a", &["end"]), beam(2, "b", &[])],
        "supports": [{ "node": 1, "uy": 0 }, { "node": 2, "uy": 0 }, { "node": 3, "uy": 0 }],
        "loads": [{ "element": 1, "qy": -3 }, { "element": 2, "fy": -8, "distance": 1 }],
    })
}

fn folder_with(model: &Value) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("q.json"), model.to_string()).unwrap();
    folder
}

fn command(folder: &TempDir, call: &str) -> Command {
    let mut command = Command::new(STEPFEM);
    command.args(call.split(' ')).current_dir(folder);
    command
}

fn content(folder: &TempDir, name: impl AsRef<Path>) -> String {
    fs::read_to_string(folder.path().join(name)).unwrap()
}

#[track_caller]
fn assert_wrong_call(output: &Output, words: &str) {
    let stderr = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.code() == Some(2) && stderr.contains(words), "{stderr}");
}

#[test]
fn no_input_is_overwritten() {
    let (folder, table) = (folder_with(&spans()), "node,Fy\n2,-1\n");
    let model = folder.path().join("q.json");
    fs::write(folder.path().join("t.csv"), table).unwrap();
    fs::hard_link(&model, folder.path().join("twin.vtk")).unwrap();
    for call in [
        "solve q.json --vtk q.json",
        "solve q.json --vtk ./q.json",
        "solve q.json --vtk twin.vtk",
        "solve - --vtk q.json",
        "solve q.json --table t.csv --vtk t.csv",
        "converge q.json --plot q.json",
    ] {
        let output = command(&folder, call).stdin(File::open(&model).unwrap()).output().unwrap();
        assert_wrong_call(&output, "is also an input");
    }
    assert_eq!(content(&folder, "q.json"), spans().to_string());
    assert_eq!(content(&folder, "t.csv"), table);

    let both = File::create(folder.path().join("out")).unwrap();
    let output = command(&folder, "solve q.json --vtk out").stdout(both).output().unwrap();
    assert_wrong_call(&output, "standard output");
    assert_wrong_call(&command(&folder, "solve - --table -").output().unwrap(), "only one");
}

#[test]
#[cfg(unix)]
fn a_failed_write_leaves_the_old_file() {
    let folder = folder_with(&spans());
    fs::write(folder.path().join("old.vtu"), "old").unwrap();
    // No file may grow past 512 bytes, as on a full disk.
    let script = "trap '' XFSZ; ulimit -f 1; exec \"$0\" solve q.json --vtk old.vtu";
    let output = Command::new("sh").args(["-c", script, STEPFEM]).current_dir(&folder).output();
    assert_wrong_call(&output.unwrap(), "cannot write old.vtu");
    assert_eq!(content(&folder, "old.vtu"), "old");
    assert_eq!(folder.path().read_dir().unwrap().count(), 2);
}

#[test]
#[cfg(unix)]
fn a_replaced_file_keeps_its_links_and_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = folder_with(&spans());
    let [file, link] = ["file.vtk", "link.vtk"].map(|name| folder.path().join(name));
    fs::write(&file, "old").unwrap();
    fs::set_permissions(&file, fs::Permissions::from_mode(0o640)).unwrap();
    symlink(&file, &link).unwrap();
    assert!(command(&folder, "solve q.json --vtk link.vtk").output().unwrap().status.success());
    assert!(link.is_symlink() && content(&folder, "file.vtk").starts_with("# vtk"));
    assert_eq!(file.metadata().unwrap().permissions().mode() & 0o777, 0o640);
}

#[test]
fn closed_streams_leave_the_exit_status_as_it_is() {
    let mut loose = spans();
    loose["nodes"].as_array_mut().unwrap().push(json!({ "id": 9, "x": 9 }));
    let folder = folder_with(&loose);
    for (call, status) in [
        ("solve q.json --format csv", 0),
        ("example", 0),
        ("--help", 0),
        ("modes q.json", 1),
        ("modes q.json --json", 1),
        ("solve none.json", 2),
        ("solve q.json --vtk none/q.vtk", 2),
        ("solve --none", 2),
    ] {
        let closed = || std::io::pipe().unwrap().1;
        let ended = command(&folder, call).stdout(closed()).stderr(closed()).status().unwrap();
        assert_eq!(ended.code(), Some(status), "{call}");
    }
}

fn vtk_of(model: &Value, name: &str) -> String {
    let folder = folder_with(model);
    let output = command(&folder, &format!("solve q.json --vtk {name}")).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    content(&folder, name)
}

fn array(file: &str, name: &str) -> Vec<f64> {
    let line = file.lines().skip_while(|line| line.split(' ').next() != Some(name)).nth(1);
    let rounded = |number: &str| (number.parse::<f64>().unwrap() * 1e9).round() / 1e9;
    line.expect(name).split(' ').map(rounded).collect()
}

#[test]
fn vtk_gives_the_forces_of_statics() {
    let file = vtk_of(&spans(), "q.vtk");
    let upward: Vec<f64> = array(&file, "reaction").into_iter().skip(1).step_by(3).collect();
    assert_eq!(upward, [6.0, 12.0, 0.0, 2.0]);
    // A parabola of qℓ²/8, and a triangle of Fab/ℓ.
    assert_eq!(array(&file, "element_max_M"), [6.0, 6.0]);
    assert_eq!(array(&file, "element_M"), [4.0, 3.0]);
    assert_eq!(array(&file, "element_min_V"), [-6.0, -2.0]);
    assert_eq!(array(&file, "element_V"), [0.0, 0.0]);
}

#[test]
fn vtk_gives_a_fixed_end_moment_and_the_mean_torque() {
    let cantilever = json!({
        "sections": { "s": { "E": 1, "I": 1, "GJ": 1 } },
        "regions": [{ "type": "grillage", "section": "s", "corners": [[0, 0], [4, 0]], "divisions": [1] }],
        "supports": [{ "node": 1, "uz": 0, "rx": 0, "ry": 0 }],
        "loads": [{ "element": 1, "mx": 8, "distance": 1 }],
    });
    let file = vtk_of(&cantilever, "q.vtk");
    assert_eq!(array(&file, "reaction_moment")[..3], [-8.0, 0.0, 0.0]);
    assert_eq!([array(&file, "element_T"), array(&file, "element_max_T")], [[2.0], [8.0]]);
}

#[test]
fn vtk_follows_the_axial_force_inside_a_bar() {
    let bar = json!({
        "sections": { "s": { "E": 1, "A": 1 } },
        "regions": [{ "type": "bar2", "section": "s", "corners": [[0, 0], [4, 0]], "divisions": [1] }],
        "supports": [{ "node": 1, "ux": 0 }],
        "loads": [{ "element": 1, "fx": -8, "distance": 1 }, { "element": 1, "fx": 8, "distance": 2 }],
    });
    let file = vtk_of(&bar, "q.vtk");
    assert_eq!([array(&file, "element_N"), array(&file, "element_max_N")], [[2.0], [8.0]]);
}

#[test]
fn vtk_keeps_the_letters_of_a_case() {
    let mut model = spans();
    model["loads"][0]["case"] = json!("Stütze <1>");
    model["loads"][1]["case"] = json!("雪".repeat(100));
    let file = vtk_of(&model, "q.vtk");
    assert_eq!(array(&file, "Stütze__1_.element_M"), [4.0, 0.0]);
    assert!(
        file.contains("雪雪.element_M") && file.split([' ', '\n']).all(|word| word.len() < 256)
    );
    assert!(vtk_of(&model, "q.vtu").contains("Name=\"Stütze__1_.element_M\""));
}

#[test]
fn vtk_has_curved_cells_for_bars_with_inner_nodes() {
    // VTK lists the ends of such a cell first.
    for (kind, cells) in [
        ("bar3", "3 0 2 1\nCELL_TYPES 1\n21\n"),
        ("bar4", "4 0 3 1 2\nCELL_TYPES 1\n35\n"),
        ("bar5", "3 0 2 1\n3 2 4 3\nCELL_TYPES 2\n21 21\n"),
    ] {
        let bar = json!({
            "sections": { "s": { "E": 1, "A": 1 } },
            "regions": [{ "type": kind, "section": "s", "corners": [[0, 0], [1, 0]], "divisions": [1] }],
            "supports": [{ "at": [0, 0], "ux": 0 }]
        });
        let file = vtk_of(&bar, "q.vtk");
        assert!(file.contains(cells), "{file}");
    }
}
