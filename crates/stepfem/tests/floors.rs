//! The solver's modules stand in floors, and each uses only those below it.

use std::path::{Path, PathBuf};

/// From the ground up. Modules on one floor do not use each other.
const FLOORS: [&[&str]; 12] = [
    &["basics"],
    &["diagnostic"],
    &["linalg"],
    &["element"],
    &["model"],
    &["mesh"],
    &["system"],
    &["stability"],
    &["analysis"],
    &["results"],
    &["walkthrough"],
    &["field", "study", "practice"],
];

struct Source {
    /// Below `src`.
    path: String,
    /// Without comments.
    code: String,
}

impl Source {
    fn module(&self) -> &str {
        self.path.split(['/', '.']).next().unwrap()
    }
}

fn files_in(folder: &Path) -> Vec<PathBuf> {
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files_in(&path) } else { vec![path] }).collect()
}

fn sources() -> Vec<Source> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let source = |file: PathBuf| {
        let text = std::fs::read_to_string(&file).unwrap();
        let code = text.lines().filter(|line| !line.trim_start().starts_with("//"));
        let path = file.strip_prefix(&root).unwrap().to_string_lossy().replace('\\', "/");
        Source { path, code: code.collect::<Vec<_>>().join("\n") }
    };
    files_in(&root).into_iter().map(source).filter(|own| own.path != "lib.rs").collect()
}

/// The first name of each path from the crate's root, however it gets there. A brace gives "".
fn used_by(source: &Source) -> Vec<&str> {
    let depth = source.path.trim_end_matches("/mod.rs").split('/').count();
    let roots = ["crate::".to_owned(), "super::".repeat(depth)];
    // Tests inside a file stand one level deeper.
    let code = source.code.split("mod tests {").next().unwrap();
    let paths = roots.iter().flat_map(|root| code.split(root.as_str()).skip(1).collect::<Vec<_>>());
    paths
        .map(|path| path.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap())
        .collect()
}

fn floor_of(module: &str) -> Option<usize> {
    FLOORS.iter().position(|floor| floor.contains(&module))
}

fn faults_of(source: &Source) -> Vec<&str> {
    let own = floor_of(source.module()).unwrap_or_else(|| panic!("give {} a floor", source.path));
    let is_allowed =
        |used: &&str| *used == source.module() || floor_of(used).is_some_and(|floor| floor < own);
    used_by(source).into_iter().filter(|used| !is_allowed(used)).collect()
}

#[test]
fn each_module_uses_only_the_floors_below_it() {
    for source in sources() {
        assert_eq!(faults_of(&source), [""; 0], "{}", source.path);
    }
}

#[test]
fn every_way_up_is_noticed() {
    for (path, code, fault) in [
        ("mesh/edges.rs", "use crate::system::loads::LoadCase;", "system"),
        ("mesh/edges.rs", "let x = super::super::results::by_node();", "results"),
        ("mesh/mod.rs", "use super::results;", "results"),
        ("analysis.rs", "use crate::Results;", "Results"),
        ("study/beam.rs", "use crate::field::Field;", "field"),
        ("model/read.rs", "use crate::{basics, mesh};", ""),
    ] {
        assert_eq!(faults_of(&Source { path: path.into(), code: code.into() }), [fault]);
    }
}

/// The generator of exercises writes model files, as a user does.
#[test]
fn only_the_elements_know_a_type_by_its_name() {
    let is_exempt = |own: &Source| {
        own.module() == "element"
            || own.path == "practice/generator.rs"
            || own.path.ends_with("tests.rs")
    };
    for source in sources().iter().filter(|own| !is_exempt(own)) {
        for (name, _) in stepfem::teaching::element_types() {
            assert!(!source.code.contains(&format!("\"{name}\"")), "{name} in {}", source.path);
        }
    }
}

#[test]
fn the_numerics_do_not_ask_which_features_are_built() {
    let numerics = ["linalg", "mesh", "system", "stability", "analysis", "results"];
    for source in sources().iter().filter(|own| numerics.contains(&own.module())) {
        assert!(!source.code.contains("cfg!("), "{}", source.path);
    }
}
