//! Random walls, plates and shells: a panel of about 4 by 3 m, as a grid or as a polygon.

use fastrand::Rng;
use serde_json::{Value, json};

use super::specimen::{Specimen, Vector, between, point, segment, typed, with_run, with_vector};

const DENSITY: f64 = 2.5;

struct Panel([Vector; 4]);

impl Panel {
    fn at(&self, s: f64, t: f64) -> Vector {
        let [a, b, c, d] = &self.0;
        a.lerp(b, s).lerp(&d.lerp(c, s), t)
    }

    /// Within the shares `low` and `high` of both sides.
    fn somewhere(&self, rng: &mut Rng, low: f64, high: f64) -> Vector {
        self.at(between(rng, low, high), between(rng, low, high))
    }

    fn side(&self, first: usize) -> [Vector; 2] {
        [self.0[first], self.0[(first + 1) % 4]]
    }

    fn corners(&self) -> Value {
        self.0.map(point).into_iter().collect()
    }

    /// A linear pressure on its two triangles. The middles of their sides integrate its moment exactly.
    fn count(&self, specimen: &mut Specimen, pressure: impl Fn(Vector) -> Vector) {
        let [a, b, c, d] = self.0;
        for [b, c] in [[b, c], [c, d]] {
            let area = (b - a).cross(&(c - a)).norm() / 2.0;
            for middle in [a + b, b + c, c + a].map(|sum| sum / 2.0) {
                specimen.count(middle, pressure(middle) * area / 3.0, Vector::zeros());
            }
        }
    }
}

pub fn build(specimen: &mut Specimen, rng: &mut Rng) {
    let kind = specimen.kind;
    let shape = if kind == "plate-bfs" { 0 } else { rng.u8(..3) };
    let mut skew = |least: u8| if shape < least { 0.0 } else { typed(rng, -0.4, 0.4) };
    let [shear, rise, taper] = [skew(1), skew(1), skew(2)];
    let (a, b) = (typed(rng, 3.5, 4.5), typed(rng, 2.8, 3.4));
    let corners = [[0.0, 0.0], [a, rise], [a + shear, b + rise + taper], [shear, b]];
    let panel = Panel(corners.map(|[x, y]| Vector::new(x, y, 0.0)));
    if kind == "plate-bfs" {
        specimen.turning_step = Some(90.0);
    }
    specimen.is_polygon = rng.u8(..3) == 0;
    specimen.has_exact_loads = shape < 2 && !specimen.is_polygon
        || specimen.is(&["tri", "plate-bfs", "plate-argyris", "plate-bell"]);

    let thickness = typed(rng, 0.15, 0.3);
    let mut section = json!({ "E": 3e7, "nu": 0.2, "t": thickness, "rho": DENSITY, "alpha": 1e-5 });
    if specimen.is(&["plate"]) && rng.u8(..4) == 0 {
        (section["bedding"], specimen.is_bedded) = (json!(between(rng, 500.0, 5000.0)), true);
    }
    if specimen.is(&["tri", "quad"]) && rng.bool() {
        section["plane"] = json!("strain");
    }
    specimen.model["sections"][kind] = section;

    let [first, second, gravity] = [(); 3].map(|()| specimen.force(rng));
    let [start, end] = [[-2.0, -2.0, -1.0], [7.0, 6.0, 2.0]].map(Vector::from);
    specimen
        .push("loads", with_run(json!({ "between": segment([start, end]) }), "p", [first, second]));
    specimen.push("loads", json!({ "gravity": point(gravity) }));
    let load = |at: Vector| {
        let pressure =
            first.lerp(&second, (at - start).dot(&(end - start)) / (end - start).norm_squared());
        pressure + gravity * DENSITY * thickness
    };
    add_regions(specimen, &panel, load, rng);
    add_supports(specimen, &panel, rng);
    add_loads(specimen, &panel, rng);
    for name in ["a", "b"] {
        let at = point(panel.somewhere(rng, 0.05, 0.5));
        specimen.push("probes", json!({ "name": name, "at": at }));
    }
}

/// `load` acts on all of their area.
fn add_regions(
    specimen: &mut Specimen,
    panel: &Panel,
    load: impl Fn(Vector) -> Vector + Copy,
    rng: &mut Rng,
) {
    let kind = specimen.kind;
    let grid = |panel: &Panel, divisions: [u8; 2], ratio: f64| {
        json!({
            "type": kind, "section": kind, "corners": panel.corners(),
            "divisions": divisions, "grading": [1, ratio],
        })
    };
    panel.count(specimen, load);
    if specimen.is_polygon {
        let size = typed(rng, 1.6, 2.2);
        let mut region =
            json!({ "type": kind, "section": kind, "outline": panel.corners(), "size": size });
        if rng.bool() {
            let shares = [[0.6, 0.3], [0.8, 0.3], [0.8, 0.7], [0.6, 0.7]];
            let opening = Panel(shares.map(|[s, t]| panel.at(s, t)));
            region["openings"] = json!([opening.corners()]);
            opening.count(specimen, |at| -load(at));
        }
        specimen.push("regions", region);
    } else {
        specimen.push("regions", grid(panel, [2, 2], typed(rng, 0.5, 2.0)));
    }
    let [start, end] = panel.side(2);
    if kind == "shell4" && !specimen.is_polygon {
        let up = Vector::new(0.0, typed(rng, 0.3, 1.5), typed(rng, 1.0, 2.0));
        let fold = Panel([end, start, start + up, end + up]);
        // On a fold, the stresses are listed for one face per section.
        specimen.model["sections"]["shell4 fold"] = specimen.model["sections"][kind].clone();
        let mut region = grid(&fold, [2, 1], 1.0);
        region["section"] = json!("shell4 fold");
        specimen.push("regions", region);
        fold.count(specimen, load);
    } else if rng.u8(..3) == 0 {
        let beam = if specimen.is(&["plate"]) { "grillage" } else { "frame" };
        specimen.model["sections"][beam] = json!({ "E": 3e7, "A": 0.1, "I": 2e-3, "GJ": 9e3 });
        let corners = segment([start, end]);
        let region =
            json!({ "type": beam, "section": beam, "corners": corners, "divisions": "mesh" });
        specimen.push("regions", region);
    }
}

fn add_supports(specimen: &mut Specimen, panel: &Panel, rng: &mut Rng) {
    let [near, far, left] = [0, 1, 3].map(|side| segment(panel.side(side)));
    let is_wall = specimen.is(&["tri", "quad"]);
    let fixed = match is_wall {
        true => specimen.settling(json!({ "on": left }), rng),
        false => json!({ "on": left, "edge": "clamped", "uz": -0.001 }),
    };
    specimen.push("supports", fixed);
    if rng.u8(..3) == 0 {
        specimen.push("springs", specimen.springs(json!({ "on": far }), rng));
    } else if is_wall {
        specimen.push("supports", json!({ "on": far, "uy": 0, "angle": typed(rng, -30.0, 30.0) }));
    } else {
        specimen.push("supports", json!({ "on": far, "edge": "simple" }));
    }
    if !is_wall && rng.u8(..3) == 0 {
        specimen.push("supports", json!({ "on": near, "edge": "symmetry" }));
    }
    specimen.push("springs", specimen.springs(json!({ "at": point(panel.0[2]) }), rng));
}

/// They keep clear of the opening.
fn add_loads(specimen: &mut Specimen, panel: &Panel, rng: &mut Rng) {
    let at = panel.somewhere(rng, 0.25, 0.45);
    let actions = [specimen.force(rng), specimen.couple(rng)];
    specimen.add_point_load(json!({ "at": point(at) }), at, actions);
    specimen.add_line_load([panel.at(between(rng, 0.0, 0.4), 1.0), panel.0[2]], rng);
    let across = [panel.somewhere(rng, 0.05, 0.2), panel.at(0.55, between(rng, 0.6, 0.9))];
    specimen.add_line_load(across, rng);

    if specimen.turning_step.is_some() {
        let (low, high) = (panel.at(0.25, 0.25), panel.at(0.25, 0.25) + Vector::new(1.0, 1.2, 0.0));
        let pressure = specimen.force(rng);
        let load = json!({ "within": segment([low, high]) });
        specimen.push("loads", with_vector(load, "p", pressure));
        let [right, top] = [[high.x, low.y], [low.x, high.y]].map(|[x, y]| Vector::new(x, y, 0.0));
        Panel([low, right, high, top]).count(specimen, |_| pressure);
    }
    let key = if specimen.is(&["plate"]) { "dT_diff" } else { "dT" };
    if specimen.model["regions"].as_array().unwrap().len() == 1 {
        specimen.push("loads", json!({ key: typed(rng, -10.0, 10.0) }));
    }
    if !specimen.is_polygon {
        specimen.push("loads", json!({ "element": 1, key: typed(rng, -10.0, 10.0) }));
    }
}
