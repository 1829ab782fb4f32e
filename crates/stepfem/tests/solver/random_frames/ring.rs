//! Random frames with every kind of load and support, and ways to restate one.

use std::f64::consts::TAU;

use proptest::prelude::*;
use serde_json::{Value, json};

use crate::turned;

/// A closed ring of members with a hinge at its second node, braced by chords from the first.
#[derive(Clone, Debug)]
pub struct Ring {
    pub points: Vec<[f64; 2]>,
    pub members: Vec<Member>,
    /// fx, fy and mz on every node, supported ones too.
    pub nodal: Vec<[f64; 3]>,
    pub settlement: f64,
    /// Of the roller at the third node and the spring at the fourth.
    pub slope: f64,
    /// Of the whole model, with its loads and supports.
    pub degrees: f64,
    /// How many of the units of length and force make one of the original's.
    pub units: [f64; 2],
}

#[derive(Clone, Debug)]
pub struct Member {
    pub nodes: [usize; 2],
    pub hinges: [bool; 2],
    pub is_truss: bool,
    pub has_shear: bool,
    pub lines: Vec<LineLoad>,
    pub points: Vec<PointLoad>,
    /// dT and dT_diff.
    pub heat: [f64; 2],
}

/// Places are shares of the length.
#[derive(Clone, Debug)]
pub struct LineLoad {
    pub axes: &'static str,
    pub range: [f64; 2],
    pub values: [[f64; 2]; 2],
}

#[derive(Clone, Debug)]
pub struct PointLoad {
    pub is_local: bool,
    pub place: f64,
    pub forces: [f64; 3],
}

pub const WEIGHT: f64 = 0.7;

fn place() -> impl Strategy<Value = f64> {
    prop_oneof![Just(0.0), Just(1.0), 0.05..0.95, 0.05..0.95]
}

fn member() -> impl Strategy<Value = Member> {
    let force = || -9.0..9.0;
    let axes = prop::sample::select(&["global", "local", "projected"][..]);
    let range = [place(), place()].prop_filter("not empty", |[a, b]| (a - b).abs() > 0.01);
    let line = (axes, range, [[force(), force()], [force(), force()]])
        .prop_map(|(axes, range, values)| LineLoad { axes, range, values });
    let point = (any::<bool>(), place(), [force(), force(), force()])
        .prop_map(|(is_local, place, forces)| PointLoad { is_local, place, forces });
    let loads = (prop::collection::vec(line, 0..3), prop::collection::vec(point, 0..3));
    (any::<[bool; 4]>(), loads, [force(), force()]).prop_map(|(flags, (lines, points), heat)| {
        let [start, end, is_truss, has_shear] = flags;
        Member { nodes: [0; 2], hinges: [start, end], is_truss, has_shear, lines, points, heat }
    })
}

pub fn rings() -> impl Strategy<Value = Ring> {
    let node = (3.0..5.0, [-9.0..9.0, -9.0..9.0, -9.0..9.0], member(), member());
    (prop::collection::vec(node, 4..8), -0.05..0.05, -180.0..180.0).prop_map(
        |(nodes, settlement, slope)| {
            let count = nodes.len();
            let mut ring = Ring {
                points: Vec::new(),
                members: nodes.iter().map(|node| node.2.clone()).collect(),
                nodal: nodes.iter().map(|node| node.1).collect(),
                settlement,
                slope,
                degrees: 0.0,
                units: [1.0; 2],
            };
            for (i, (radius, _, _, chord)) in nodes.into_iter().enumerate() {
                ring.points
                    .push(turned([radius, 0.0], (TAU * i as f64 / count as f64).to_degrees()));
                let side = &mut ring.members[i];
                (side.nodes, side.hinges, side.is_truss) =
                    ([i, (i + 1) % count], [false, i == 0], false);
                if i < 2 {
                    // A couple at the hinge would have to stay on its side when the hinge is moved.
                    side.points.retain(|load| load.place != [1.0, 0.0][i]);
                } else if i < count - 1 {
                    ring.members.push(Member { nodes: [0, i], ..chord }.fitting_its_type());
                }
            }
            ring.nodal[1][2] = 0.0;
            ring
        },
    )
}

impl Member {
    fn fitting_its_type(mut self) -> Self {
        if self.is_truss {
            (self.hinges, self.heat[1]) = ([false; 2], 0.0);
            self.points.iter_mut().for_each(|load| load.forces[2] = 0.0);
        }
        self
    }

    pub fn reversed(mut self) -> Self {
        self.nodes.reverse();
        self.hinges.reverse();
        self.heat[1] *= -1.0;
        for line in &mut self.lines {
            line.range = line.range.map(|share| 1.0 - share);
            if line.axes == "local" {
                line.values = line.values.map(|pair| pair.map(|q| -q));
            }
        }
        for load in &mut self.points {
            load.place = 1.0 - load.place;
            if load.is_local {
                load.forces = [-load.forces[0], -load.forces[1], load.forces[2]];
            }
        }
        self
    }

    /// Its part between two shares of its length, with the loads there.
    pub fn part(&self, [from, to]: [f64; 2], nodes: [usize; 2]) -> Self {
        let own = |share: f64| (share - from) / (to - from);
        let lines = self.lines.iter().filter_map(|line| {
            let [a, b] = line.range;
            let value = |share: f64| {
                let [start, end] = line.values;
                [0, 1].map(|i| start[i] + (end[i] - start[i]) * (share - a) / (b - a))
            };
            let kept = line.range.map(|share| share.clamp(from, to));
            let part = LineLoad { axes: line.axes, range: kept.map(own), values: kept.map(value) };
            (kept[0] != kept[1]).then_some(part)
        });
        let points = self.points.iter().filter(|load| (from..=to).contains(&load.place));
        Self {
            nodes,
            hinges: [self.hinges[0] && from == 0.0, self.hinges[1] && to == 1.0],
            lines: lines.collect(),
            points: points.map(|load| PointLoad { place: own(load.place), ..*load }).collect(),
            ..*self
        }
    }
}

impl Ring {
    /// Its length, cosine and sine, before the model is turned or scaled.
    pub fn axis(&self, member: &Member) -> [f64; 3] {
        let [[x1, y1], [x2, y2]] = member.nodes.map(|node| self.points[node]);
        let length = (x2 - x1).hypot(y2 - y1);
        [length, (x2 - x1) / length, (y2 - y1) / length]
    }

    /// A line load's value in global axes, per length of member.
    pub fn global(&self, member: &Member, axes: &str, [x, y]: [f64; 2]) -> [f64; 2] {
        let [_, c, s] = self.axis(member);
        match axes {
            "local" => [c * x - s * y, s * x + c * y],
            "projected" => [x * s.abs(), y * c.abs()],
            _ => [x, y],
        }
    }

    pub fn model(&self) -> Value {
        let [m, n] = self.units;
        let vector = |pair: [f64; 2], unit: f64| turned(pair, self.degrees).map(|v| v * unit);
        let section = json!({
            "E": 5e3 * n / (m * m), "A": m * m, "I": 0.2 * m.powi(4), "h": 0.4 * m,
            "alpha": 1e-4, "rho": WEIGHT * n / m.powi(4),
        });
        let mut deep = section.clone();
        deep["GAs"] = json!(900.0 * n);

        let nodes = self.points.iter().map(|&point| vector(point, m)).enumerate();
        let elements = self.members.iter().enumerate().map(|(id, member)| {
            let hinges = ["start", "end"].into_iter().zip(member.hinges).filter(|end| end.1);
            json!({
                "id": id,
                "type": if member.is_truss { "truss" } else { "frame" },
                "nodes": member.nodes,
                "section": if member.has_shear { "deep" } else { "slender" },
                "hinges": hinges.map(|end| end.0).collect::<Vec<_>>(),
            })
        });
        let mut loads = vec![json!({ "gravity": vector([0.0, -1.0], m) })];
        for (node, &[fx, fy, mz]) in self.nodal.iter().enumerate() {
            let [fx, fy] = vector([fx, fy], n);
            loads.push(json!({ "node": node, "fx": fx, "fy": fy, "mz": mz * n * m }));
        }
        for (id, member) in self.members.iter().enumerate() {
            loads.extend(self.loads_on(id, member));
        }
        let angle = self.slope + self.degrees;
        json!({
            "sections": { "slender": section, "deep": deep },
            "nodes": nodes.map(|(id, [x, y])| json!({ "id": id, "x": x, "y": y })).collect::<Vec<_>>(),
            "elements": elements.collect::<Vec<_>>(),
            "supports": [
                { "node": 0, "ux": 0, "uy": 0, "rz": self.settlement / 10.0 },
                { "node": 2, "uy": self.settlement * m, "angle": angle },
            ],
            "springs": [{ "node": 3, "ux": 80.0 * n / m, "rz": 300.0 * n * m, "angle": angle }],
            "loads": loads,
        })
    }

    fn loads_on(&self, id: usize, member: &Member) -> Vec<Value> {
        let [m, n] = self.units;
        let length = self.axis(member)[0] * m;
        let mut loads =
            vec![json!({ "element": id, "dT": member.heat[0], "dT_diff": member.heat[1] })];
        for line in &member.lines {
            // Snow does not turn with the model, so it is restated.
            let is_restated = line.axes != "local" && self.degrees != 0.0;
            let [start, end] = line.values.map(|value| match is_restated {
                true => turned(self.global(member, line.axes, value), self.degrees),
                false => value,
            });
            let [qx, qy] = [0, 1].map(|i| [start[i] * n / m, end[i] * n / m]);
            let [from, to] = line.range.map(|share| share * length);
            let axes = if is_restated { "global" } else { line.axes };
            loads.push(
                json!({ "element": id, "qx": qx, "qy": qy, "from": from, "to": to, "axes": axes }),
            );
        }
        for &PointLoad { is_local, place, forces: [fx, fy, mz] } in &member.points {
            let [fx, fy] = turned([fx * n, fy * n], if is_local { 0.0 } else { self.degrees });
            loads.push(json!({
                "element": id, "distance": place * length, "fx": fx, "fy": fy, "mz": mz * n * m,
                "axes": if is_local { "local" } else { "global" },
            }));
        }
        loads
    }
}
