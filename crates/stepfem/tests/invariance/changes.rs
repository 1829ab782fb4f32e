//! Other descriptions of the same structure, made from the text of its model.

use std::collections::HashMap;

use fastrand::Rng;
use nalgebra::Matrix3;
use serde_json::{Value, json};
use stepfem::teaching;

use super::specimen::{AXES, Specimen, Vector, between, point, segment, vector};
use crate::read;

/// A place, an orientation and units for a model.
pub struct Frame {
    pub origin: Vector,
    /// About z.
    pub degrees: f64,
    /// What 1 m and 1 kN become.
    pub length: f64,
    pub force: f64,
}

impl Default for Frame {
    fn default() -> Self {
        Self { origin: Vector::zeros(), degrees: 0.0, length: 1.0, force: 1.0 }
    }
}

/// The powers of length and of force in the unit of a key. `owner` is a section's name, or a list.
fn dimension(owner: &str, entry: &Value, key: &str) -> [i32; 2] {
    let per_length = i32::from(entry.get("on").is_some());
    match key {
        "ux" | "uy" | "uz" if owner == "springs" => [-1 - per_length, 1],
        "ux" | "uy" | "uz" | "t" | "h" | "size" | "from" | "to" | "distance" | "gravity" => [1, 0],
        "A" => [2, 0],
        "I" => [4, 0],
        "fx" | "fy" | "fz" | "GAs" => [0, 1],
        "mx" | "my" | "mz" => [1, 1],
        "GJ" => [2, 1],
        "qx" | "qy" | "qz" => [-1, 1],
        "bedding" if owner.starts_with("plate") => [-3, 1],
        "E" | "px" | "py" | "pz" | "bedding" => [-2, 1],
        "rho" => [-4, 1],
        _ => [0, 0],
    }
}

fn scale(value: &mut Value, factor: f64) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(|item| scale(item, factor)),
        _ => *value = json!(value.as_f64().unwrap() * factor),
    }
}

fn entries<'a>(model: &'a mut Value, list: &str) -> impl Iterator<Item = &'a mut Value> + use<'a> {
    model.get_mut(list).and_then(Value::as_array_mut).into_iter().flatten()
}

impl Frame {
    /// Right angles come out exact.
    pub fn rotation(&self) -> Matrix3<f64> {
        let (sin, cos) = self.degrees.to_radians().sin_cos();
        let rotation = Matrix3::new(cos, -sin, 0.0, sin, cos, 0.0, 0.0, 0.0, 1.0);
        if self.degrees % 90.0 == 0.0 { rotation.map(f64::round) } else { rotation }
    }

    pub fn unit(&self, [length, force]: [i32; 2]) -> f64 {
        self.length.powi(length) * self.force.powi(force)
    }

    /// Where a point was in the original model.
    pub fn original(&self, place: Vector) -> Vector {
        self.rotation().tr_mul(&(place - self.origin)) / self.length
    }

    fn place(&self, original: Vector) -> Vector {
        self.rotation() * original * self.length + self.origin
    }

    /// A point, or lists of them.
    fn move_points(&self, value: &mut Value) {
        if value[0].is_number() {
            *value = point(self.place(vector(value)));
        } else {
            value.as_array_mut().unwrap().iter_mut().for_each(|item| self.move_points(item));
        }
    }

    fn convert(&self, owner: &str, entry: &mut Value) {
        let original = entry.clone();
        for (key, value) in entry.as_object_mut().unwrap() {
            let places = ["at", "on", "within", "between", "corners", "outline", "openings"];
            match dimension(owner, &original, key) {
                _ if places.contains(&key.as_str()) => self.move_points(value),
                [0, 0] => {}
                powers => scale(value, self.unit(powers)),
            }
        }
    }

    fn turn_load(&self, load: &mut Value) {
        if let Some(gravity) = load.get_mut("gravity") {
            *gravity = point(self.rotation() * vector(gravity));
        }
        for letter in ["f", "m", "q", "p"] {
            let keys = [format!("{letter}x"), format!("{letter}y")];
            let Some(given) = keys.iter().find_map(|key| load.get(key)) else { continue };
            let is_run = given.is_array();
            let [start, end] = [0, 1].map(|end| {
                let [x, y] = keys.each_ref().map(|key| load[key].get(end).unwrap_or(&load[key]));
                self.rotation() * vector(&json!([x, y]))
            });
            for (axis, key) in keys.iter().enumerate() {
                load[key] = if is_run { json!([start[axis], end[axis]]) } else { json!(end[axis]) };
            }
        }
    }

    pub fn model(&self, original: &Value) -> Value {
        let mut model = original.clone();
        for (name, section) in model["sections"].as_object_mut().unwrap() {
            self.convert(name, section);
        }
        for node in entries(&mut model, "nodes") {
            let place = self.place(vector(&json!([node["x"], node["y"], node["z"]])));
            (0..3).for_each(|axis| node[AXES[axis]] = json!(place[axis]));
        }
        for list in ["regions", "supports", "springs", "loads", "probes"] {
            for entry in entries(&mut model, list) {
                self.convert(list, entry);
                if list == "loads" && entry["axes"] != "local" {
                    self.turn_load(entry);
                }
                if matches!(list, "supports" | "springs") && entry["edge"].is_null() {
                    entry["angle"] = json!(entry["angle"].as_f64().unwrap_or(0.0) + self.degrees);
                }
            }
        }
        model
    }
}

/// With the nodes and elements that its regions generate in their place.
pub fn listed(specimen: &Specimen) -> Value {
    let explicit = teaching::explicit(&read(&specimen.model).unwrap()).unwrap();
    let mut model: Value = serde_json::from_str(&explicit.to_json()).unwrap();
    if model.as_object_mut().unwrap().remove("regions").is_some() {
        let teaching::Topology { nodes, elements } = teaching::topology(&explicit).unwrap();
        let node =
            |(id, [x, y, z]): &(String, [f64; 3])| json!({ "id": id, "x": x, "y": y, "z": z });
        let elements = elements.iter().zip(1..).map(|(element, id)| {
            let ids: Vec<_> = element.nodes.iter().map(|&node| &nodes[node].0).collect();
            let kind = element.section.split(' ').next();
            json!({ "id": id, "type": kind, "section": element.section, "nodes": ids })
        });
        model["elements"] = elements.collect();
        model["nodes"] = nodes.iter().map(node).collect();
    }
    model
}

/// With other ids, every list in another order, and surfaces numbered from any corner, either way.
pub fn renumbered(mut model: Value, rng: &mut Rng) -> Value {
    let text = |id: &Value| id.as_str().map_or_else(|| id.to_string(), str::to_owned);
    for list in ["nodes", "elements", "supports", "springs", "loads"] {
        rng.shuffle(model[list].as_array_mut().unwrap());
    }
    let [nodes, elements] = ["nodes", "elements"].map(|list| {
        let renamed = entries(&mut model, list).zip(1..).map(|(entry, position): (_, i32)| {
            let id = json!(9000 - 7 * position);
            (text(&std::mem::replace(&mut entry["id"], id.clone())), id)
        });
        renamed.collect::<HashMap<_, _>>()
    });
    for list in ["supports", "springs", "loads"] {
        for entry in entries(&mut model, list) {
            for (key, ids) in [("node", &nodes), ("element", &elements)] {
                entry.get_mut(key).into_iter().for_each(|id| *id = ids[&text(id)].clone());
            }
        }
    }
    for element in entries(&mut model, "elements") {
        let is_bar = element["type"].as_str().unwrap().starts_with("bar");
        let own = element["nodes"].as_array_mut().unwrap();
        own.iter_mut().for_each(|id| *id = nodes[&text(id)].clone());
        if own.len() > 2 && !is_bar {
            let count = if own.len() % 3 == 0 { 3 } else { 4 };
            let (first, is_reversed) = (rng.usize(..count), rng.bool());
            // The corners, and then the mid-side nodes.
            for (part, ring) in own.chunks_mut(count).enumerate() {
                ring.rotate_left(first);
                if is_reversed {
                    ring[1 - part..].reverse();
                }
            }
        }
    }
    model
}

/// With its loads, its grid and its members each in two parts, where that is exact in theory.
pub fn split(specimen: &Specimen, rng: &mut Rng) -> Value {
    let mut model = specimen.model.clone();
    model["loads"] = entries(&mut model, "loads").flat_map(|load| split_load(load, rng)).collect();
    if model["regions"][0]["divisions"] == json!([2, 2]) {
        let mut halves = [0, 1].map(|_| model["regions"][0].clone());
        let [a, b, c, d] = [0, 1, 2, 3].map(|i| vector(&halves[0]["corners"][i]));
        let (bottom, top) = ((a + b) / 2.0, (c + d) / 2.0);
        for (half, corners) in halves.iter_mut().zip([[a, bottom, top, d], [bottom, b, c, top]]) {
            (half["corners"], half["divisions"]) = (json!(corners.map(point)), json!([1, 2]));
        }
        model["regions"].as_array_mut().unwrap().splice(..1, halves);
    }
    if specimen.has_exact_members {
        for index in 0..entries(&mut model, "elements").count() {
            split_member(&mut model, index, between(rng, 0.42, 0.58));
        }
        let counts = entries(&mut model, "regions").map(|region| &mut region["divisions"]);
        counts.for_each(|count| scale(count, 2.0));
    }
    model
}

/// Two copies of a load, whose runs meet at a share of its length.
fn parts(load: &Value, share: f64) -> [Value; 2] {
    let mut parts = [load.clone(), load.clone()];
    for key in ["qx", "qy", "qz"].into_iter().filter(|key| load[key].is_array()) {
        let run = vector(&load[key]);
        let middle = json!(run[0] + share * (run[1] - run[0]));
        (parts[0][key][1], parts[1][key][0]) = (middle.clone(), middle);
    }
    parts
}

fn split_load(load: &Value, rng: &mut Rng) -> Vec<Value> {
    let Some(key) = ["on", "within"].into_iter().find(|key| load[key].is_array()) else {
        return vec![load.clone()];
    };
    let (share, [start, end]) = (between(rng, 0.2, 0.8), [0, 1].map(|i| vector(&load[key][i])));
    let (mut first_end, mut second_start) = (start.lerp(&end, share), start.lerp(&end, share));
    if key == "within" {
        (first_end.y, second_start.y) = (end.y, start.y);
    }
    let [mut first, mut second] = parts(load, share);
    (first[key], second[key]) = (segment([start, first_end]), segment([second_start, end]));
    vec![first, second]
}

/// The share must lie within the ranges of its line loads.
fn split_member(model: &mut Value, index: usize, share: f64) {
    let whole = model["elements"][index].clone();
    let [start, end] = [0, 1].map(|end| {
        let node = &model["nodes"][whole["nodes"][end].as_u64().unwrap() as usize];
        vector(&json!([node["x"], node["y"]]))
    });
    let (id, at) = (json!(format!("split {index}")), start.lerp(&end, share));
    model["nodes"].as_array_mut().unwrap().push(json!({ "id": id, "x": at.x, "y": at.y }));
    let [mut first, mut second] = [whole.clone(), whole.clone()];
    (first["nodes"][1], second["nodes"][0], second["id"]) = (id.clone(), id.clone(), id.clone());
    for (part, end) in [(&mut first, "end"), (&mut second, "start")] {
        if part["hinges"][0] == end {
            part["hinges"] = json!([]);
        }
    }
    model["elements"][index] = first;
    model["elements"].as_array_mut().unwrap().push(second);

    let cut = (at - start).norm();
    let divided = |load: &mut Value| {
        let [distance, from, to] = ["distance", "from", "to"].map(|key| load[key].as_f64());
        if load["element"] != whole["id"] || distance.is_some_and(|distance| distance < cut) {
            return vec![load.clone()];
        }
        let [mut first, mut second] =
            parts(load, from.zip(to).map_or(0.0, |(from, to)| (cut - from) / (to - from)));
        second["element"] = id.clone();
        if let Some(distance) = distance {
            second["distance"] = json!(distance - cut);
            return vec![second];
        }
        if let Some(to) = to {
            (first["to"], second["from"], second["to"]) = (json!(cut), json!(0), json!(to - cut));
        }
        vec![first, second]
    };
    model["loads"] = entries(model, "loads").flat_map(divided).collect();
}
