//! Models that are still JSON, and mostly still readable, so that they reach the solver.

use std::path::{Path, PathBuf};

use fastrand::Rng;
use serde_json::{Value, json};

const ODD_NUMBERS: [f64; 16] = [
    0.0,
    -1.0,
    1.0,
    2.0,
    3.0,
    0.5,
    90.0,
    1e-9,
    1e9,
    1e-40,
    1e40,
    1e-160,
    1e160,
    5e-324,
    1.7e308,
    4294967296.0,
];
const FACTORS: [f64; 9] = [-1.0, 0.5, 1.000_000_001, 1e-6, 1e6, 1e-30, 1e30, 1e-90, 1e90];

pub struct Corpus {
    models: Vec<Value>,
    /// Every key in them, with the place of its object and its value.
    entries: Vec<(String, String, Value)>,
}

pub fn files_in(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
        .into_iter()
        .flat_map(|path| if path.is_dir() { files_in(&path) } else { vec![path] })
        .collect()
}

/// The JSON pointers of all that a value holds.
fn places(value: &Value, own: String) -> Vec<String> {
    let children: Vec<(String, &Value)> = match value {
        Value::Array(items) => items.iter().enumerate().map(|(i, v)| (i.to_string(), v)).collect(),
        Value::Object(map) => map.iter().map(|(key, value)| (key.clone(), value)).collect(),
        _ => Vec::new(),
    };
    let mut all: Vec<_> = children
        .into_iter()
        .flat_map(|(key, child)| places(child, format!("{own}/{key}")))
        .collect();
    all.push(own);
    all
}

/// Such as "loads" for "/loads/3".
fn part(place: &str) -> String {
    format!("{} {}", place.split('/').nth(1).unwrap_or_default(), place.matches('/').count())
}

fn scale(value: &mut Value, factor: f64) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(|item| scale(item, factor)),
        Value::Number(number) => *value = json!(number.as_f64().unwrap() * factor),
        _ => {}
    }
}

impl Corpus {
    /// The examples and the reference cases, with coarse meshes.
    pub fn read() -> Self {
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
        let (mut models, mut entries) = (Vec::new(), Vec::new());
        for file in
            ["examples", "tests/reference"].iter().flat_map(|name| files_in(&root.join(name)))
        {
            let Ok(case) = serde_json::from_slice::<Value>(&std::fs::read(file).unwrap()) else {
                continue;
            };
            let mut model = case.get("model").unwrap_or(&case).clone();
            for place in places(&model, String::new()) {
                let Some(value) = model.pointer_mut(&place) else { continue };
                if place.contains("/divisions/") {
                    *value = json!(value.as_u64().unwrap().min(2));
                } else if place.ends_with("/size") {
                    scale(value, 6.0);
                }
                let keys = value.as_object().into_iter().flatten();
                entries.extend(keys.map(|(key, value)| (part(&place), key.clone(), value.clone())));
            }
            if model.to_string().len() < 4000 {
                models.push(model);
            }
        }
        entries.sort_by_cached_key(|(part, key, value)| format!("{part}{key}{value}"));
        entries.dedup();
        Self { models, entries }
    }

    pub fn pick(&self, rng: &mut Rng) -> &Value {
        rng.choice(&self.models).unwrap()
    }

    pub fn mutant(&self, rng: &mut Rng) -> Value {
        let mut model = self.pick(rng).clone();
        (0..rng.usize(1..4)).for_each(|_| self.mutate(&mut model, rng));
        model
    }

    fn mutate(&self, model: &mut Value, rng: &mut Rng) {
        let all = places(model, String::new());
        let factor = rng.choice(FACTORS).unwrap();
        let keys: &[&str] = match rng.u8(..16) {
            0 => &["x", "y", "z", "at", "on", "corners", "outline", "openings", "within", "size"],
            1 => &["E", "k", "tension"],
            2 => &["fx", "fy", "fz", "mz", "qx", "qy", "pz", "gravity"],
            3 => &["t", "A", "rho"],
            4 => &["type"],
            _ => &[],
        };
        let kind = rng.choice(stepfem::teaching::element_types().collect::<Vec<_>>()).unwrap().0;
        for place in all.iter().filter(|place| keys.contains(&place.rsplit('/').next().unwrap())) {
            match model.pointer_mut(place) {
                Some(Value::String(name)) => *name = kind.to_owned(),
                Some(value) => scale(value, factor),
                None => {}
            }
        }
        if keys.is_empty() {
            self.change_one(model, rng.choice(&all).unwrap(), rng);
        }
    }

    fn change_one(&self, model: &mut Value, place: &str, rng: &mut Rng) {
        let Some(value) = model.pointer_mut(place) else { return };
        match value {
            Value::Number(_) if rng.bool() => scale(value, rng.choice(FACTORS).unwrap()),
            Value::Number(_) => *value = json!(rng.choice(ODD_NUMBERS)),
            Value::Array(items) if !items.is_empty() => {
                let [a, b] = [0; 2].map(|_| rng.usize(..items.len()));
                match rng.u8(..4) {
                    0 => drop(items.remove(a)),
                    1 => items.swap(a, b),
                    2 => items[a] = items[b].clone(),
                    _ => items.push(items[a].clone()),
                }
            }
            Value::Object(map) => {
                let fitting: Vec<_> = self.entries.iter().filter(|e| e.0 == part(place)).collect();
                let Some((_, key, stranger)) = rng.choice(fitting) else { return };
                match (map.get_mut(key), stranger) {
                    (Some(Value::Array(own)), Value::Array(other)) if place.is_empty() => {
                        own.extend(other.iter().cloned());
                    }
                    _ => drop(map.insert(key.clone(), stranger.clone())),
                }
            }
            _ if rng.u8(..4) == 0 => {
                *value = rng.choice([json!(""), json!("<ä$\\"), json!([]), json!(null)]).unwrap();
            }
            _ => {}
        }
    }
}
