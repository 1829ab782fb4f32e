//! What must hold for every truss.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value, json};

use crate::{default_case, solve, truss, turned, with};

/// A strip of triangles, which is statically determinate, with a load on every node.
#[derive(Clone, Debug)]
struct Strip {
    points: Vec<[f64; 2]>,
    loads: Vec<[f64; 2]>,
    slope: f64,
}

fn strips() -> impl Strategy<Value = Strip> {
    let node = ([-0.3..0.3, -0.3..0.3], [-9.0..9.0, -9.0..9.0]);
    (prop::collection::vec(node, 3..12), -25.0..25.0).prop_map(|(nodes, slope)| {
        let place = |(i, ([dx, dy], _)): (usize, &([f64; 2], _))| {
            [2.0 * i as f64 + dx, 1.5 * (i % 2) as f64 + dy]
        };
        Strip {
            points: nodes.iter().enumerate().map(place).collect(),
            loads: nodes.iter().map(|node| node.1).collect(),
            slope,
        }
    })
}

impl Strip {
    fn model(&self, degrees: f64, size: f64) -> Value {
        let count = self.points.len();
        let points: Vec<_> =
            self.points.iter().map(|&p| turned(p, degrees).map(|v| v * size)).collect();
        let bars: Vec<_> = (1..count)
            .flat_map(|i| [[i, i + 1], [i, i + 2]])
            .filter(|bar| bar[1] <= count)
            .collect();
        let supports = json!([
            { "node": 1, "ux": 0, "uy": 0 },
            { "node": count, "uy": 0, "angle": self.slope + degrees },
        ]);
        let loads = self.loads.iter().map(|&load| turned(load, degrees)).zip(1..);
        let loads = loads.map(|([fx, fy], node)| json!({ "node": node, "fx": fx, "fy": fy }));
        truss(&points, &bars, supports, loads.collect())
    }
}

fn same_forces(a: &Value, b: &Value) -> bool {
    let (a, b) = (default_case(a), default_case(b));
    a.elements.iter().all(|(id, element)| {
        (element.normal_force.unwrap()[0] - b.elements[id].normal_force.unwrap()[0]).abs() < 1e-8
    })
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 64, ..Config::default() })]

    #[test]
    fn forces_do_not_depend_on_orientation_or_size(strip in strips(), degrees in 0.0..360.0, power in -3..4) {
        prop_assert!(same_forces(&strip.model(0.0, 1.0), &strip.model(degrees, 10f64.powi(power))));
    }

    #[test]
    fn forces_do_not_depend_on_numbering_or_direction(strip in strips()) {
        let mut reversed = strip.model(0.0, 1.0);
        reversed["nodes"].as_array_mut().unwrap().reverse();
        for element in reversed["elements"].as_array_mut().unwrap() {
            element["nodes"].as_array_mut().unwrap().reverse();
        }
        prop_assert!(same_forces(&strip.model(0.0, 1.0), &reversed));
    }

    #[test]
    fn reactions_balance_the_loads(strip in strips()) {
        let model = with(strip.model(0.0, 1.0), "/springs", json!([{ "node": 2, "ux": 70, "angle": 20 }]));
        let reactions = default_case(&model).reactions;
        let mut sums = [0.0; 3];
        for (node, ([x, y], [fx, fy])) in strip.points.iter().zip(&strip.loads).enumerate() {
            let reaction = |name| reactions.get(&(node + 1).to_string()).map_or(0.0, |r| r[name]);
            let (fx, fy) = (fx + reaction("fx"), fy + reaction("fy"));
            sums = [sums[0] + fx, sums[1] + fy, sums[2] + x * fy - y * fx];
        }
        prop_assert!(sums.iter().all(|sum| sum.abs() < 1e-8), "{sums:?}");
    }

    #[test]
    fn without_any_one_bar_it_is_a_mechanism(strip in strips(), degrees in 0.0..360.0, bar in any::<prop::sample::Index>()) {
        let mut model = strip.model(degrees, 1.0);
        let bars = model["elements"].as_array_mut().unwrap();
        bars.remove(bar.index(bars.len()));
        prop_assert_eq!(solve(&model).unwrap_err().code(), "mechanism");
    }
}
