//! The cases in tests/reference, whose expected values come from theory and other programs.

use serde_json::Value;

use crate::{repository, stepfem_on};

#[test]
fn truss() {
    check_folder("truss");
}

#[test]
fn bar() {
    check_folder("bar");
}

#[test]
fn frame() {
    check_folder("frame");
}

#[test]
fn wall() {
    check_folder("wall");
}

#[test]
fn plate() {
    check_folder("plate");
}

#[test]
fn advanced() {
    check_folder("advanced");
}

#[test]
fn faults() {
    check_folder("faults");
}

#[test]
fn slips() {
    check_folder("slips");
}

#[test]
fn members() {
    check_folder("members");
}

fn check_folder(name: &str) {
    let files: Vec<_> =
        repository().join("tests/reference").join(name).read_dir().unwrap().collect();
    assert!(!files.is_empty());
    let mut faults = Vec::new();
    for file in files {
        let path = file.unwrap().path();
        let case: Value = serde_json::from_slice(&std::fs::read(&path).unwrap()).unwrap();
        faults.extend(check(&case).iter().map(|fault| format!("{}: {fault}", path.display())));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

fn check(case: &Value) -> Vec<String> {
    let mut call: Vec<&str> = case["command"].as_str().unwrap().split(' ').collect();
    let table = tempfile::NamedTempFile::new().unwrap();
    if let Some(text) = case["table"].as_str() {
        std::fs::write(&table, text).unwrap();
        call.extend(["--table", table.path().to_str().unwrap()]);
    }
    let run = stepfem_on(case["model"].to_string(), &[&call[..], &["--json"]].concat());
    if run.status == 1 && case.get("may_refuse") == Some(&run.json()["error"]["code"]) {
        return Vec::new();
    }
    let expectations = case["expect"].as_array().unwrap();
    let path = |expect: &Value| expect["path"].as_str().unwrap().to_owned();
    let is_refusal = expectations.iter().any(|expect| path(expect).starts_with("error/"));
    if run.status != i32::from(is_refusal) {
        return vec![format!("exit status {}: {}{}", run.status, run.stdout, run.stderr)];
    }
    let output = run.json();
    let fault = |expect: &Value| {
        let got = lookup(&output, &path(expect).split('/').collect::<Vec<_>>());
        let is_met = match expect.get("contains") {
            Some(item) => got.as_array().is_some_and(|items| items.contains(item)),
            None => agrees(&got, &expect["value"], expect["tol"].as_f64().unwrap_or(0.0)),
        };
        (!is_met).then(|| format!("got {got} for {expect}"))
    };
    expectations.iter().filter_map(fault).collect()
}

/// Follows a path into JSON; `*` maps over a list.
fn lookup(data: &Value, keys: &[&str]) -> Value {
    match (keys, data) {
        ([], _) => data.clone(),
        (["*", rest @ ..], Value::Array(items)) => {
            items.iter().map(|item| lookup(item, rest)).collect()
        }
        ([key, rest @ ..], Value::Array(_)) => lookup(&data[key.parse::<usize>().unwrap()], rest),
        ([key, rest @ ..], _) => lookup(&data[key], rest),
    }
}

fn agrees(got: &Value, want: &Value, tolerance: f64) -> bool {
    match (got, want) {
        (Value::Array(got), Value::Array(want)) => {
            got.len() == want.len() && got.iter().zip(want).all(|(g, w)| agrees(g, w, tolerance))
        }
        (Value::Number(got), Value::Number(want)) => {
            (got.as_f64().unwrap() - want.as_f64().unwrap()).abs() <= tolerance
        }
        _ => got == want,
    }
}
