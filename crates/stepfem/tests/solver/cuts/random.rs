//! Cuts equal statics: the loads and reactions to the right of a cut add up to its forces.

use nalgebra::{Rotation3, Vector2, Vector3};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value, json};
use stepfem::{CaseResults, teaching};

use super::{PLATES, SECTION, WALLS};
use crate::{default_case, read};

type Spot = Vector2<f64>;
type Vector = Vector3<f64>;

/// Its lowest and its highest corner.
const OPENING: [[f64; 2]; 2] = [[2.0, 2.5], [4.0, 3.5]];
const WEIGHT_PER_AREA: f64 = 2.5 * 0.25;

/// About 6 long and 4 wide in axes of its own, and clamped along its left edge. Most places are
/// multiples of ½, so that nodes, loads and cuts often meet.
#[derive(Clone, Debug)]
struct Sheet {
    /// A wall and a plate may share the place.
    kinds: Vec<&'static str>,
    /// Without them it is a polygon with an opening.
    divisions: Option<[usize; 2]>,
    /// How far its upper right corner juts out.
    slant: f64,
    turn: Rotation3<f64>,
    origin: Vector,
    /// In global axes, as all loads are.
    pressure: Vector,
    gravity: Vector,
    patch: ([Spot; 2], Vector),
    line: ([Spot; 2], [Vector; 2]),
    points: Vec<(Spot, Vector)>,
    heat: f64,
    settlement: f64,
    cuts: Vec<[Spot; 2]>,
}

fn coordinate(low: f64, high: f64) -> impl Strategy<Value = f64> {
    (low..=high, any::<bool>())
        .prop_map(|(value, is_round)| if is_round { (2.0 * value).round() / 2.0 } else { value })
}

/// Below the opening.
fn spot() -> impl Strategy<Value = Spot> {
    [coordinate(0.0, 6.0), coordinate(0.0, 2.0)].prop_map(Spot::from)
}

fn force() -> impl Strategy<Value = Vector> {
    [-9.0..9.0, -9.0..9.0, -9.0..9.0].prop_map(Vector::from)
}

fn cut() -> impl Strategy<Value = [Spot; 2]> {
    let ends = [coordinate(0.5, 5.5), coordinate(0.5, 5.5)];
    (ends, any::<[bool; 2]>()).prop_map(|([low, high], [is_square, overshoots])| {
        let (start, end) =
            (Spot::new(low, 0.0), Spot::new(if is_square { low } else { high }, 4.0));
        if overshoots { [start.lerp(&end, -0.3), start.lerp(&end, 1.1)] } else { [start, end] }
    })
}

fn sheets(kinds: Vec<&'static str>) -> impl Strategy<Value = Sheet> {
    let divisions = prop::sample::select(vec![Some([6, 4]), Some([3, 2]), Some([5, 3]), None]);
    let shape = (divisions, coordinate(0.0, 1.0), [0.0..6.3, -1.5..1.5], any::<[bool; 3]>());
    let points = prop::collection::vec((spot(), force()), 3);
    let loads =
        ([force(), force(), force()], [spot(), spot()], [spot(), spot()], [force(), force()]);
    let rest = (points, -20.0..20.0, -1e-3..1e-3, prop::collection::vec(cut(), 4));
    (shape, loads, rest).prop_map(move |(shape, loads, (points, heat, settlement, cuts))| {
        let (divisions, slant, [yaw, roll], [is_turned, is_tilted, is_far]) = shape;
        let ([pressure, gravity, on_patch], [corner, size], line, values) = loads;
        let is_rectangle = kinds == ["plate-bfs"];
        let is_tilted = is_tilted && kinds == ["shell4"] && divisions.is_some();
        let turn = Rotation3::from_euler_angles(
            f64::from(is_tilted) * roll,
            0.0,
            f64::from(is_turned && !is_rectangle) * yaw,
        );
        Sheet {
            divisions: divisions.or((kinds.len() > 1).then_some([4, 4])),
            kinds: kinds.clone(),
            slant: f64::from(!is_rectangle) * slant,
            origin: Vector::new(512_345.678, 5_412_345.678, 0.0) * f64::from(is_far),
            turn,
            pressure,
            gravity,
            patch: ([corner, corner + size + Spot::repeat(0.5)], on_patch),
            line: (line, values),
            points,
            heat,
            settlement,
            cuts,
        }
    })
}

/// The part of a convex polygon where a linear function is positive.
fn clipped(polygon: &[Spot], height: impl Fn(&Spot) -> f64) -> Vec<Spot> {
    let mut kept = Vec::new();
    for (i, own) in polygon.iter().enumerate() {
        let next = &polygon[(i + 1) % polygon.len()];
        kept.extend((height(own) >= 0.0).then_some(own));
        if height(own) * height(next) < 0.0 {
            kept.push(own.lerp(next, height(own) / (height(own) - height(next))));
        }
    }
    kept
}

fn rectangle([[left, bottom], [right, top]]: [[f64; 2]; 2]) -> Vec<Spot> {
    [[left, bottom], [right, bottom], [right, top], [left, top]].map(Spot::from).into()
}

impl Sheet {
    fn is_wall(&self) -> bool {
        !PLATES.contains(&self.kinds[0])
    }

    fn is_plate(&self) -> bool {
        !WALLS.contains(&self.kinds[self.kinds.len() - 1])
    }

    fn is_level(&self) -> bool {
        self.turn * Vector::z() == Vector::z()
    }

    /// Without the components that it cannot carry.
    fn carried(&self, force: &Vector) -> Vector {
        let [wall, plate] = [self.is_wall(), self.is_plate()].map(f64::from);
        force.component_mul(&Vector::new(wall, wall, plate))
    }

    fn outline(&self) -> Vec<Spot> {
        [[0.0, 0.0], [6.0, 0.0], [6.0 + self.slant, 4.0], [0.0, 4.0]].map(Spot::from).into()
    }

    fn global(&self, spot: &Spot) -> Vector {
        self.origin + self.turn * spot.push(0.0)
    }

    /// A rectangle along the global axes, from the origin, that holds a part of the sheet.
    fn patch_corners(&self) -> [Spot; 2] {
        let [corner, far] = self.patch.0;
        let middle = (self.turn * corner.push(0.0)).xy();
        [middle - Spot::repeat(0.5), middle + far - corner]
    }

    /// Where a wall and a plate share the place, single forces and lines would have to choose.
    fn has_local_loads(&self) -> bool {
        self.kinds.len() == 1
    }

    fn model(&self) -> Value {
        let places = |spots: &[Spot]| -> Vec<[f64; 3]> {
            spots.iter().map(|spot| self.global(spot).into()).collect()
        };
        let named = |letter: &str, force: &Vector, mut load: Value| {
            for (axis, value) in ["x", "y", "z"].iter().zip(&self.carried(force)) {
                load[format!("{letter}{axis}")] = json!(value);
            }
            load
        };
        let corners = places(&self.outline());
        let region = |kind| match self.divisions {
            Some(divisions) => {
                json!({ "type": kind, "section": "s", "corners": corners, "divisions": divisions })
            }
            None => {
                let openings = [places(&rectangle(OPENING))];
                json!({ "type": kind, "section": "s", "outline": corners, "openings": openings, "size": 1.5 })
            }
        };
        let heat = if self.is_wall() { "dT" } else { "dT_diff" };
        let mut loads =
            vec![json!({ "element": 2, heat: self.heat }), json!({ "element": 3, heat: 5 })];
        for (spot, force) in &self.points {
            // A corner is a node of every mesh.
            let corner = &self.outline()[2];
            let spot = if self.has_local_loads() { spot } else { corner };
            loads.push(named("f", force, json!({ "at": places(&[*spot])[0] })));
        }
        if self.has_local_loads() {
            loads.push(named("p", &self.pressure, json!({})));
            loads.push(json!({ "gravity": <[f64; 3]>::from(self.carried(&self.gravity)) }));
            let ([start, end], (line, _)) = (self.line.1.map(|own| self.carried(&own)), self.line);
            if (line[1] - line[0]).norm() > 0.01 {
                let [qx, qy, qz] = [0, 1, 2].map(|axis| [start[axis], end[axis]]);
                loads.push(json!({ "on": places(&line), "qx": qx, "qy": qy, "qz": qz }));
            }
            if self.is_level() {
                let within =
                    self.patch_corners().map(|own| <[f64; 2]>::from(self.origin.xy() + own));
                loads.push(named("p", &self.patch.1, json!({ "within": within })));
            }
        }
        let held = if self.is_plate() { "uz" } else { "uy" };
        let cuts = self.cuts.iter().enumerate();
        let cuts = cuts.map(|(i, cut)| json!({ "name": i.to_string(), "on": places(cut) }));
        json!({
            "sections": { "s": serde_json::from_str::<Value>(SECTION).unwrap() },
            "regions": self.kinds.iter().map(region).collect::<Vec<_>>(),
            "supports": [
                { "on": [corners[0], corners[3]], "edge": "clamped" },
                { "at": corners[1], held: self.settlement },
            ],
            "springs": [{ "on": [corners[1], corners[2]], held: 2e3 }],
            "loads": loads,
            "cuts": cuts.collect::<Vec<_>>(),
        })
    }

    /// The forces and moments to the right of a cut, each with its place. Those on it count half.
    fn beyond(&self, [start, end]: [Spot; 2], case: &CaseResults) -> Vec<(Spot, [Vector; 2])> {
        let distance = |spot: &Spot| (spot - start).perp(&(end - start).normalize());
        let share = |spot: &Spot| match distance(spot) {
            distance if distance.abs() < 1e-7 => 0.5,
            distance => f64::from(distance > 0.0),
        };
        let mut all = Vec::new();
        for (id, place) in teaching::topology(&read(&self.model()).unwrap()).unwrap().nodes {
            let Some(reaction) = case.reactions.get(&id) else { continue };
            let spot =
                self.turn.inverse_transform_vector(&(Vector::from(place) - self.origin)).xy();
            let vector =
                |names: [&str; 3]| names.map(|own| reaction.get(own).copied().unwrap_or(0.0));
            let both =
                [["fx", "fy", "fz"], ["mx", "my", "mz"]].map(|names| Vector::from(vector(names)));
            all.push((spot, both.map(|own| own * share(&spot))));
        }
        let mut add =
            |spot: Spot, force: Vector| all.push((spot, [self.carried(&force), Vector::zeros()]));
        if !self.has_local_loads() {
            self.points.iter().for_each(|(_, force)| add(self.outline()[2], *force));
            return all;
        }
        self.points.iter().for_each(|(spot, force)| add(*spot, force * share(spot)));

        // Simpson's rule, on either side of the cut.
        let ([from, to], values) = self.line;
        let meeting = distance(&from) / (distance(&from) - distance(&to));
        let meeting = if (0.0..1.0).contains(&meeting) { meeting } else { 0.0 };
        for [a, b] in
            [[0.0, meeting], [meeting, 1.0]].into_iter().filter(|_| (to - from).norm() > 0.01)
        {
            let length = (b - a) * (to - from).norm() * share(&from.lerp(&to, (a + b) / 2.0));
            for (t, weight) in [(a, 1.0), ((a + b) / 2.0, 4.0), (b, 1.0)] {
                add(from.lerp(&to, t), values[0].lerp(&values[1], t) * length * weight / 6.0);
            }
        }

        let opening = self.divisions.is_none().then(|| (rectangle(OPENING), -1.0));
        for (polygon, sign) in [(self.outline(), 1.0)].into_iter().chain(opening) {
            let whole = clipped(&polygon, distance);
            let ([low, high], mut patch) = (self.patch_corners(), whole.clone());
            for axis in 0..2 {
                patch = clipped(&patch, |spot| (self.turn * spot.push(0.0))[axis] - low[axis]);
                patch = clipped(&patch, |spot| high[axis] - (self.turn * spot.push(0.0))[axis]);
            }
            let all_over = self.pressure + self.gravity * WEIGHT_PER_AREA;
            for (part, pressure) in
                [(whole, all_over), (patch, self.patch.1 * f64::from(self.is_level()))]
            {
                for fan in part.windows(2).skip(1) {
                    let area = (fan[0] - part[0]).perp(&(fan[1] - part[0])) / 2.0;
                    add((part[0] + fan[0] + fan[1]) / 3.0, pressure * area * sign);
                }
            }
        }
        all
    }

    /// Of what is cut.
    fn centroid(&self, [start, end]: [Spot; 2]) -> Spot {
        let part = |[low, high]: [[f64; 2]; 2], margin: f64| {
            let mut part = vec![start, end];
            for axis in 0..2 {
                part = clipped(&part, |spot| spot[axis] - low[axis] - margin);
                part = clipped(&part, |spot| high[axis] - spot[axis] - margin);
            }
            part.sort_by(|a, b| a.y.total_cmp(&b.y));
            let ends = part.first().zip(part.last());
            ends.map_or((0.0, start), |(a, b)| ((b - a).norm(), (a + b) / 2.0))
        };
        let (length, middle) = part([[0.0, 0.0], [7.0, 4.0]], 0.0);
        let (gap, in_gap) = part(OPENING, if self.divisions.is_none() { 1e-10 } else { 9.0 });
        (middle * length - in_gap * gap) / (length - gap)
    }

    fn statics(&self, cut: [Spot; 2], case: &CaseResults) -> Vec<(&'static str, f64)> {
        let (centroid, mut force, mut moment) =
            (self.centroid(cut), Vector::zeros(), Vector::zeros());
        for (spot, [own, couple]) in self.beyond(cut, case) {
            force += own;
            moment += couple + (self.turn * (spot - centroid).push(0.0)).cross(&own);
        }
        let (along, up) =
            (self.turn * (cut[1] - cut[0]).normalize().push(0.0), self.turn * Vector::z());
        let across = along.cross(&up);
        let [wall, plate] = match self.kinds[..] {
            ["shell4"] => [["V_wall", "M_wall"], ["V", "M"]],
            [_, _] => [["V", "M"], ["V_plate", "M_plate"]],
            _ => [["V", "M"]; 2],
        };
        let in_plane =
            [("N", force.dot(&across)), (wall[0], -force.dot(&along)), (wall[1], moment.dot(&up))];
        let bending = [
            (plate[0], -force.dot(&up)),
            (plate[1], -moment.dot(&along)),
            ("torque", moment.dot(&across)),
        ];
        let parts = [(self.is_wall(), in_plane), (self.is_plate(), bending)];
        parts.into_iter().filter(|part| part.0).flat_map(|part| part.1).collect()
    }
}

fn check(kinds: Vec<&'static str>) {
    let cases = std::env::var("SOAK_ROUNDS").map_or(3, |rounds| rounds.parse().unwrap());
    let seed = RngSeed::Fixed(kinds.concat().bytes().map(u64::from).sum());
    let config = Config {
        rng_seed: seed,
        failure_persistence: None,
        cases,
        max_shrink_iters: 0,
        ..Config::default()
    };
    proptest!(config, |(sheet in sheets(kinds))| {
        let case = default_case(&sheet.model());
        for (&cut, found) in sheet.cuts.iter().zip(case.cuts.values()) {
            let statics = sheet.statics(cut, &case);
            let scale = statics.iter().fold(100.0, |most, own| own.1.abs().max(most));
            for (name, value) in statics {
                let is_equal = (found[name] - value).abs() < 1e-6 * scale;
                prop_assert!(is_equal, "{name} in {cut:?}: {} against {value}\n{}", found[name], sheet.model());
            }
        }
    });
}

#[test]
fn cuts_through_walls_equal_statics() {
    WALLS.into_iter().for_each(|kind| check(vec![kind]));
}

#[test]
fn cuts_through_plates_equal_statics() {
    PLATES.into_iter().for_each(|kind| check(vec![kind]));
}

#[test]
fn cuts_through_shells_equal_statics() {
    check(vec!["shell4"]);
}

#[test]
fn cuts_through_a_wall_and_a_plate_in_one_place_equal_statics() {
    check(vec!["quad4", "plate-mitc4"]);
    check(vec!["tri3", "plate-bell"]);
}
