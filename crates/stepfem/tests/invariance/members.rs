//! Random bars, trusses, beams, frames and grillages: four joints, and the spans between them.

use fastrand::Rng;
use nalgebra::Matrix3;
use serde_json::{Value, json};

use super::specimen::{Specimen, Vector, between, point, segment, typed, with_run, with_vector};

const DENSITY: f64 = 7.85;

pub fn build(specimen: &mut Specimen, rng: &mut Rng) {
    let is_straight = specimen.is(&["bar", "beam"]);
    let outline = match is_straight {
        true => [[0.0, 0.0], [3.0, 0.0], [7.0, 0.0], [10.0, 0.0]],
        false => [[0.0, 0.0], [0.5, 3.0], [5.0, 4.0], [7.0, 0.0]],
    };
    let joints = outline.map(|[x, y]| {
        let y = if is_straight { y } else { typed(rng, y - 0.5, y + 0.5) };
        Vector::new(typed(rng, x - 0.5, x + 0.5), y, 0.0)
    });
    if is_straight {
        specimen.turning_step = Some(180.0);
    }
    specimen.has_exact_members = matches!(specimen.kind, "beam" | "frame" | "grillage");
    let gravity = specimen.force(rng);
    specimen.push("loads", json!({ "gravity": point(gravity) }));
    for (id, joint) in joints.iter().enumerate() {
        specimen.push("nodes", json!({ "id": id, "x": joint.x, "y": joint.y }));
    }
    let spans = [[0, 1], [1, 2], [2, 3], [0, 2], [1, 3]];
    let count = if specimen.is(&["truss"]) { 5 } else { 3 };
    for (id, mut nodes) in spans.into_iter().enumerate().take(count) {
        rng.shuffle(&mut nodes);
        add_span(specimen, id, nodes, nodes.map(|node| joints[node]), gravity, rng);
    }

    specimen.push("supports", specimen.settling(json!({ "node": 0 }), rng));
    let (far, angle) = (point(joints[3]), typed(rng, -30.0, 30.0));
    let roller = match specimen.kind {
        _ if specimen.is(&["truss", "frame"]) => json!({ "at": far, "uy": -0.002, "angle": angle }),
        _ if specimen.is(&["grillage"]) => {
            json!({ "at": far, "uz": -0.002, "rx": 0, "angle": angle })
        }
        _ => with_vector(json!({ "at": far }), "u", specimen.force(rng) * 1e-4),
    };
    specimen.push("supports", roller);
    specimen.push("springs", specimen.springs(json!({ "node": 2 }), rng));
    if rng.u8(..4) == 0 {
        let line = [joints[0].lerp(&joints[1], 0.3), joints[1]];
        specimen.push("springs", specimen.springs(json!({ "on": segment(line) }), rng));
        specimen.has_exact_members = false;
    }
    // The node between two mixed beams takes no couple.
    let couple = specimen.couple(rng) * f64::from(specimen.kind != "beam-mixed");
    specimen.add_point_load(json!({ "node": 1 }), joints[1], [specimen.force(rng), couple]);
}

fn section(specimen: &mut Specimen, id: usize, areas: [f64; 2], rng: &mut Rng) -> Value {
    let is_rigid = id == 1 && rng.u8(..3) == 0;
    specimen.has_rigid_member |= is_rigid;
    let mut section = json!({
        "E": if is_rigid { 2.1e14 } else { 2.1e8 },
        "A": areas, "I": between(rng, 2e-5, 2e-4), "GJ": between(rng, 2e3, 2e4),
        "rho": DENSITY, "alpha": 1.2e-5, "h": 0.3,
    });
    if rng.u8(..3) == 0 {
        section["GAs"] = json!(between(rng, 5e4, 5e5));
    }
    if specimen.dofs()[1] != Vector::zeros() && rng.u8(..8) == 0 {
        section["bedding"] = json!(between(rng, 50.0, 200.0));
        (specimen.is_bedded, specimen.has_exact_members) = (true, false);
    }
    section
}

/// A listed element or a region, with loads and a probe.
fn add_span(
    specimen: &mut Specimen,
    id: usize,
    nodes: [usize; 2],
    ends: [Vector; 2],
    gravity: Vector,
    rng: &mut Rng,
) {
    let (kind, name) = (specimen.kind, format!("{} {id}", specimen.kind));
    let area = between(rng, 2e-3, 9e-3);
    let areas = [area, if specimen.is(&["bar"]) { between(rng, 2e-3, 9e-3) } else { area }];
    specimen.model["sections"][&name] = section(specimen, id, areas, rng);
    specimen.count_line(ends, areas.map(|area| gravity * DENSITY * area));

    if stepfem::teaching::element_types().any(|own| own == (kind, 2)) && rng.u8(..3) > 0 {
        let mut element = json!({ "id": id, "type": kind, "nodes": nodes, "section": name });
        if matches!(kind, "beam" | "frame" | "grillage") && id == 1 && rng.bool() {
            element["hinges"] = json!([if nodes[0] == 2 { "start" } else { "end" }]);
        }
        specimen.push("elements", element);
        add_member_loads(specimen, id, ends, rng);
    } else {
        let (count, ratio) =
            (if specimen.is(&["truss"]) { 1 } else { rng.u8(1..4) }, typed(rng, 0.4, 2.5));
        let mut region = json!({ "type": kind, "section": name, "corners": segment(ends) });
        (region["divisions"], region["grading"]) = (json!([count]), json!([ratio]));
        specimen.push("regions", region);
    }
    let mut along = |low, high| ends[0].lerp(&ends[1], between(rng, low, high));
    let (line, at, probe) = ([along(0.0, 0.4), along(0.6, 1.0)], along(0.1, 0.9), along(0.1, 0.9));
    specimen.add_line_load(line, rng);
    let actions = [specimen.force(rng), specimen.couple(rng)];
    specimen.add_point_load(json!({ "at": point(at) }), at, actions);
    specimen.push("probes", json!({ "name": name, "at": point(probe) }));
}

fn add_member_loads(specimen: &mut Specimen, id: usize, [start, end]: [Vector; 2], rng: &mut Rng) {
    let (length, x) = ((end - start).norm(), (end - start).normalize());
    let choices = if specimen.turning_step == Some(90.0) { 3 } else { 2 };
    let axes = ["global", "local", "projected"][rng.usize(..choices)];
    let to_global = match axes {
        "local" => Matrix3::from_columns(&[x, Vector::z().cross(&x), Vector::z()]),
        "projected" => Matrix3::from_diagonal(&Vector::new(x.y.abs(), x.x.abs(), 1.0)),
        _ => Matrix3::identity(),
    };
    let [from, to] = [typed(rng, 0.0, 0.4 * length), typed(rng, 0.6 * length, 0.99 * length)];
    let values = [specimen.force(rng), specimen.force(rng)];
    let load = json!({ "element": id, "axes": axes, "from": from, "to": to });
    specimen.push("loads", with_run(load, "q", values));
    specimen.count_line([start + x * from, start + x * to], values.map(|q| to_global * q));

    let distance = typed(rng, 0.1 * length, 0.9 * length);
    let actions = [specimen.force(rng), specimen.couple(rng)];
    let place = json!({ "element": id, "distance": distance });
    specimen.add_point_load(place, start + x * distance, actions);

    if specimen.is(&["bar", "truss", "frame"]) {
        specimen.push("loads", json!({ "element": id, "dT": typed(rng, -30.0, 30.0) }));
    }
    if specimen.is(&["beam", "frame", "grillage"]) {
        specimen.push("loads", json!({ "element": id, "dT_diff": typed(rng, -30.0, 30.0) }));
    }
}
