//! Comparing a value with its record. New keys, new warnings and other last digits are no difference.

use std::path::{Path, PathBuf};

use serde_json::Value;

const TOLERANCE: f64 = 1e-9;
/// A number that is this small beside the largest of its entry is round-off.
const ROUND_OFF: f64 = 1e-12;
const LINE_WIDTH: usize = 160;

pub fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/compatibility/0.1.0")
}

/// Compares named entries with the file `name`. On the release itself, a missing file is written.
pub fn assert_as_recorded(name: &str, entries: impl IntoIterator<Item = (String, Value)>) {
    let present = Value::Object(entries.into_iter().collect());
    let path = folder().join(format!("{name}.json"));
    if std::env::var_os("RECORD_RELEASE").is_some() && !path.exists() {
        std::fs::write(&path, written(&shortened(&present), 0) + "\n").unwrap();
    }
    let recorded: Value = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
    let entries = recorded.as_object().unwrap().iter();
    let found: Vec<_> = entries
        .flat_map(|(key, old)| differences(key, old, &present[key], ROUND_OFF * largest(old)))
        .collect();
    let first = found[..found.len().min(30)].join("\n");
    assert!(found.is_empty(), "{} differences from {name}.json:\n{first}", found.len());
}

fn differences(place: &str, old: &Value, new: &Value, round_off: f64) -> Vec<String> {
    let inner = |key: &str, old, new| differences(&format!("{place} / {key}"), old, new, round_off);
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => old
            .iter()
            .flat_map(|(key, old)| match new.get(key) {
                Some(new) => inner(key, old, new),
                None => vec![format!("{place} lacks {key}")],
            })
            .collect(),
        (Value::Array(old), Value::Array(new)) if place.ends_with("/ warnings") => old
            .iter()
            .filter(|old| !new.iter().any(|new| inner("warning", old, new).is_empty()))
            .map(|old| format!("{place} lacks {old}"))
            .collect(),
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            (0..old.len()).flat_map(|i| inner(&i.to_string(), &old[i], &new[i])).collect()
        }
        _ if old == new || is_close(old, new, round_off) => Vec::new(),
        _ => vec![format!("{place} was {old}, and is {new}")],
    }
}

fn is_close(old: &Value, new: &Value, round_off: f64) -> bool {
    let pair = old.as_f64().zip(new.as_f64()).filter(|_| old.is_f64() && new.is_f64());
    pair.is_some_and(|(old, new)| (new - old).abs() <= TOLERANCE * old.abs() + round_off)
}

/// Among the numbers that are not counts or ids.
fn largest(value: &Value) -> f64 {
    match value {
        Value::Object(entries) => entries.values().map(largest).fold(0.0, f64::max),
        Value::Array(items) => items.iter().map(largest).fold(0.0, f64::max),
        _ => value.as_f64().filter(|_| value.is_f64()).map_or(0.0, f64::abs),
    }
}

fn shortened(value: &Value) -> Value {
    match value {
        Value::Object(entries) => entries.iter().map(|(key, of)| (key, shortened(of))).collect(),
        Value::Array(items) => items.iter().map(shortened).collect(),
        _ if value.is_f64() => {
            format!("{:.11e}", value.as_f64().unwrap()).parse::<f64>().unwrap().into()
        }
        _ => value.clone(),
    }
}

/// Whatever fits on a line stays on one.
fn written(value: &Value, depth: usize) -> String {
    let compact = value.to_string();
    let block = |open, lines: Vec<String>, close| {
        let (outer, inner) = (" ".repeat(depth), " ".repeat(depth + 1));
        format!("{open}\n{inner}{}\n{outer}{close}", lines.join(&format!(",\n{inner}")))
    };
    match value {
        _ if compact.len() <= LINE_WIDTH => compact,
        Value::Object(entries) => {
            let line = |(key, of): (&String, _)| {
                format!("{}: {}", Value::from(key.as_str()), written(of, depth + 1))
            };
            block('{', entries.iter().map(line).collect(), '}')
        }
        Value::Array(items) if !items[0].is_number() => {
            block('[', items.iter().map(|item| written(item, depth + 1)).collect(), ']')
        }
        _ => compact,
    }
}

/// One number for a long list, which changes with any value and with their order.
pub fn weighted_sum(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().zip(2..).map(|(value, place)| value * f64::from(place).sqrt()).sum()
}

/// Eight hexadecimal digits for a long text, by FNV-1a.
pub fn fingerprint(text: &str) -> String {
    let step = |hash: u32, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    format!("{:08x}", text.bytes().fold(0x811c_9dc5, step))
}

#[test]
fn additions_and_last_digits_pass_and_everything_else_differs() {
    let old = r#"{"n": 2, "u": [1.5, 0.0], "gone": null, "warnings": [{"code": "a"}]}"#;
    let count = |from: &str, to: &str| {
        let [old, new] = [old, &old.replace(from, to)].map(|text| text.parse::<Value>().unwrap());
        differences("call", &old, &new, 1e-12).len()
    };
    for (from, to) in [
        ("1.5", "1.5000000001"),
        ("0.0", "-1e-15"),
        (r#""n""#, r#""new": 1, "n""#),
        (r#"[{"code": "a"}"#, r#"[{"code": "b"}, {"code": "a", "more": 1}"#),
    ] {
        assert_eq!(count(from, to), 0, "{to}");
    }
    for (from, to) in [
        ("1.5", "1.50000001"),
        ("1.5", r#""1.5""#),
        ("0.0", "1e-11"),
        ("0.0", "0.0, 0.0"),
        ("2", "2.0"),
        ("gone", "renamed"),
        (r#""a""#, r#""b""#),
    ] {
        assert_eq!(count(from, to), 1, "{to}");
    }
}
