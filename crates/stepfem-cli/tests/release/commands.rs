//! The command's flags, exit codes and JSON.

use std::io::Write;
use std::process::{Command, Output, Stdio};

use serde_json::{Value, json};

use crate::record::{assert_as_recorded, folder};

/// Runs among the recorded models. `OUT` in the call stands for an empty folder.
fn run(call: &str, input: &str, out: &str) -> Output {
    let mut child = Command::new(env!("CARGO_BIN_EXE_stepfem"))
        .args(call.split_whitespace().map(|word| word.replace("OUT", out)))
        .current_dir(folder().join("models"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    child.wait_with_output().unwrap()
}

fn answer(call: &str, input: &str) -> Value {
    let output = run(call, input, "");
    let mut printed = serde_json::from_slice(&output.stdout)
        .unwrap_or_else(|_| panic!("{call}: {}", String::from_utf8_lossy(&output.stderr)));
    loosen(&mut printed);
    json!({ "status": output.status.code(), "json": printed })
}

/// Takes out what is no promise: wording, the sign of a mode, and the release's values of cuts,
/// which miss equilibrium.
fn loosen(value: &mut Value) {
    for (key, inner) in value.as_object_mut().into_iter().flatten() {
        match key.as_str() {
            "message" if inner.is_string() => *inner = json!("any text"),
            "cuts" => for_each_number(inner, &mut |number| *number = json!("any number")),
            "shapes" => inner.as_array_mut().into_iter().flatten().for_each(turn_positive),
            _ => loosen(inner),
        }
    }
    value.as_array_mut().into_iter().flatten().for_each(loosen);
}

fn turn_positive(shape: &mut Value) {
    let mut sum = 0.0;
    for_each_number(shape, &mut |number| sum += number.as_f64().unwrap());
    for_each_number(shape, &mut |number| {
        *number = json!(sum.signum() * number.as_f64().unwrap() + 0.0);
    });
}

fn for_each_number(value: &mut Value, change: &mut impl FnMut(&mut Value)) {
    match value {
        Value::Object(entries) => entries.values_mut().for_each(|of| for_each_number(of, change)),
        Value::Number(_) => change(value),
        _ => {}
    }
}

#[test]
fn every_subcommand_keeps_its_json() {
    let calls = [
        "solve truss.json",
        "solve frame.json",
        "solve wall.json",
        "solve slab.json",
        "solve bar.json --only displacements,elements",
        "solve frame.json --only reactions --only equilibrium",
        "solve wall.json --only probes,cuts,estimate",
        "solve truss.json --only reactions --table loads.csv --table more-loads.csv",
        "steps truss.json",
        "steps bar.json --case line",
        "steps frame.json",
        "modes frame.json",
        "modes frame.json --count 1 --shapes",
        "modes frame.json --count 2 --lumped",
        "modes frame.json --count 2 --rotary-inertia",
        "modes truss.json --table loads.csv",
        "converge bar.json --levels 3",
        "converge bar.json --levels 2 --case line",
        "converge wall.json --levels 2",
        "converge simple-slab.json --levels 2",
        "steps truss.json --case unknown",
        "modes bar.json",
    ];
    let entries = calls.map(|call| (call.to_owned(), answer(&format!("{call} --json"), "")));
    assert_as_recorded("commands", entries);
}

#[test]
fn only_leaves_out_the_other_parts() {
    for (part, absent) in [
        ("displacements", "reactions"),
        ("reactions", "elements"),
        ("elements", "stresses"),
        ("stresses", "probes"),
        ("probes", "cuts"),
        ("cuts", "estimate"),
        ("estimate", "equilibrium"),
        ("equilibrium", "displacements"),
    ] {
        let printed = answer(&format!("solve wall.json --json --only {part}"), "");
        let case = &printed["json"]["cases"]["default"];
        assert!(case[part].is_object() && case.get(absent).is_none(), "{part}: {case}");
    }
}

/// A cantilever of the type, loaded at its far end.
fn cantilever(kind: &str, is_surface: bool, force: &str) -> Value {
    let held = json!({ "ux": 0, "uy": 0, "uz": 0, "rx": 0, "ry": 0, "rz": 0 });
    let (corners, divisions, mut support, probe) = if is_surface {
        let edge = if kind.starts_with("plate") { json!({ "edge": "clamped" }) } else { held };
        (json!([[1, 0], [4, 0], [4, 2], [1, 2]]), json!([3, 2]), edge, [2.3, 0.6])
    } else {
        (json!([[1, 0], [4, 0]]), json!([2]), held, [2.3, 0.0])
    };
    match is_surface {
        true => support["on"] = json!([[1, 0], [1, 2]]),
        false => support["at"] = json!([1, 0]),
    }
    let mut supports = vec![support];
    if kind == "truss" {
        supports.push(json!({ "on": [[1, 0], [4, 0]], "uy": 0 }));
    }
    let probe = if kind == "spring" { [2.5, 0.0] } else { probe };
    json!({
        "sections": {
            "s": { "E": 1e4, "nu": 0.2, "t": 0.3, "A": 0.1, "I": 0.02, "GJ": 50, "k": 70, "tension": 9 },
        },
        "regions": [{ "type": kind, "section": "s", "corners": corners, "divisions": divisions }],
        "supports": supports,
        "loads": [{ "at": [4, 0], force: -2 }],
        "probes": [{ "name": "inside", "at": probe }],
    })
}

#[test]
fn every_element_type_keeps_its_name_and_its_results() {
    let families = [
        ("spring truss bar2 bar3 bar4 bar5 bar-exact", false, "fx"),
        ("beam beam-mixed frame", false, "fy"),
        ("grillage membrane-ring", false, "fz"),
        ("tri3 tri6 quad4 quad4-hybrid quad8", true, "fy"),
        ("plate-bfs plate-mindlin plate-mitc4 plate-hybrid", true, "fz"),
        ("plate-argyris plate-bell shell4", true, "fz"),
    ];
    let entries = families.into_iter().flat_map(|(kinds, is_surface, force)| {
        kinds.split(' ').map(move |kind| {
            let model = cantilever(kind, is_surface, force).to_string();
            (kind.to_owned(), answer("solve - --json --only probes", &model))
        })
    });
    assert_as_recorded("element-types", entries);
}

#[test]
fn refusals_and_warnings_keep_their_codes_and_culprits() {
    let changed = |name: &str, from: &str, to: &str| {
        let model = std::fs::read_to_string(folder().join("models").join(name)).unwrap();
        assert!(model.contains(from), "{from}");
        model.replacen(from, to, 1)
    };
    let with_node = |node: &str| changed("frame.json", "[{", &format!("[{node}, {{"));
    let models = [
        ("no JSON", changed("frame.json", ":", "")),
        ("unknown key", changed("frame.json", "supports", "bearings")),
        ("unknown node", changed("frame.json", "[2, 3]", "[2, 9]")),
        ("zero length", changed("frame.json", r#"1, "y": 3"#, "0")),
        ("mechanism", changed("bar.json", r#"{ "at": [0, 0], "ux": 0 }"#, "")),
        ("crossed element", changed("wall.json", "[4, 1], [4, 3]", "[4, 3], [4, -3]")),
        ("too large", changed("wall.json", "[2, 1]", "[9000, 9000]")),
        ("slender element", changed("wall.json", "[2, 1]", "[1, 9]")),
        ("unconnected node", with_node(r#"{ "id": "lost", "x": 9 }"#)),
    ];
    let call = "solve - --json --only estimate";
    let entries = models.map(|(name, model)| (name.to_owned(), answer(call, &model)));
    assert_as_recorded("refusals", entries);
}

#[test]
fn other_calls_keep_their_flags_and_their_exit_codes() {
    // Each with its status, and a text that it prints or else writes.
    for (call, status, text) in [
        ("--help", 0, "converge"),
        ("--version", 0, "stepfem "),
        ("help solve", 0, "--only"),
        ("example", 0, "braced-square"),
        ("solve truss.json", 0, "tie"),
        ("solve truss.json --format csv", 0, "case,part,id,quantity,place,value,unit"),
        ("solve truss.json --format csv --lang en --only reactions", 0, "default,reactions,1,fx"),
        ("solve truss.json --format csv --lang de", 0, "Lastfall;"),
        ("solve wall.json --vtk OUT/wall.vtk", 0, "# vtk DataFile"),
        ("solve wall.json --json --vtk OUT/wall.vtu", 0, "<VTKFile"),
        ("steps truss.json --table loads.csv", 0, "top.uy"),
        ("steps truss.json --format latex", 0, "\\end{document}"),
        ("steps truss.json --format markdown --lang en", 0, "$$"),
        ("steps truss.json --format html --lang de", 0, "lang=\"de\""),
        ("modes frame.json --shapes", 0, "rz"),
        ("converge bar.json --levels 2 --plot OUT/errors.svg", 0, "<svg"),
        ("solve loads.csv", 1, ""),
        ("steps truss.json --case unknown", 1, ""),
        ("", 2, ""),
        ("solve", 2, ""),
        ("solve missing.json --json", 2, ""),
        ("solve truss.json --table missing.csv", 2, ""),
        ("solve truss.json --only nothing", 2, ""),
        ("solve truss.json --json --format csv", 2, ""),
        ("solve truss.json --vtk OUT/missing/truss.vtk", 2, ""),
        ("modes frame.json --count 0", 2, ""),
        ("converge bar.json --levels 0", 2, ""),
        ("example unknown", 2, ""),
    ] {
        let out = tempfile::tempdir().unwrap();
        let output = run(call, "", out.path().to_str().unwrap());
        assert_eq!(output.status.code(), Some(status), "{call}");
        assert_eq!(output.stderr.is_empty(), status == 0, "{call}");
        let written = std::fs::read_dir(&out).unwrap().next();
        let content =
            written.map_or(output.stdout, |file| std::fs::read(file.unwrap().path()).unwrap());
        assert!(String::from_utf8_lossy(&content).contains(text), "{call} lacks {text}");
    }
}

#[test]
fn every_example_keeps_its_name() {
    let names = "braced-square bridge cantilever continuous-beam cook deep-beam floor-slab \
        heated-brace heated-frame inclined-roller membrane portal settlement spring-support \
        strutted-beam t-beam tapered-bar three-hinged-frame two-bars wall-with-openings";
    for name in names.split(' ') {
        let output = run(&format!("example {name}"), "", "");
        assert!(
            output.status.success() && stepfem::Model::from_bytes(&output.stdout).is_ok(),
            "{name}"
        );
    }
}
