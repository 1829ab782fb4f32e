//! Envelopes between the ends of members.

use serde_json::{Value, json};
use stepfem::{Bound, Envelope};

use crate::{assert_close, line_of, pin, solve, truss, with};

fn envelope(model: Value, stated: Value) -> Envelope {
    solve(&with(model, "/envelopes", json!({ "e": stated }))).unwrap().envelopes["e"].clone()
}

fn peak(bound: &Bound, key: &str) -> [f64; 2] {
    let extreme = bound.extremes["1"][key];
    [extreme.value, extreme.distance]
}

fn at(bound: &Bound, element: &str, key: &str, x: f64) -> f64 {
    let piece = bound.pieces[element][key].iter().rfind(|piece| piece.from <= x).unwrap();
    piece.coefficients.iter().rev().fold(0.0, |sum, c| sum * (x - piece.from) + c)
}

/// Two spans of 4 under a dead load of 6 and a live load of 1.5 · 4 on each. One loaded span has an
/// end reaction of 7/16 of its load, and gives the other end −1/16.
#[test]
fn the_span_moment_is_greatest_with_the_neighbour_empty() {
    let line = |case: &str, from: u8, to: u8, q: i8| json!({ "case": case, "on": [[from, 0], [to, 0]], "qy": q });
    let loads = json!([line("dead", 0, 8, -6), line("left", 0, 4, -4), line("right", 4, 8, -4)]);
    let supports = json!([pin(1), pin(2), pin(3)]);
    let stated = json!({ "one_of": ["dead"], "any_of": { "left": 1.5, "right": 1.5 } });
    let Envelope { max, min, .. } = envelope(line_of("beam", 8.0, 2, supports, loads), stated);
    let reaction = 24.0 * (6.0 + 7.0) / 16.0;
    assert_close(&peak(&max, "M"), &[reaction * reaction / 24.0, reaction / 12.0]);
    assert_close(&peak(&min, "M"), &[-12.0 * 16.0 / 8.0, 4.0]);
    assert_close(&peak(&max, "V"), &[reaction, 0.0]);
    // Beyond 7/8 of the span, its own live load hogs.
    let ends: Vec<f64> = max.pieces["1"]["M"].iter().map(|piece| piece.to).collect();
    assert_close(&ends, &[3.5, 4.0]);
    assert_close(&[at(&max, "1", "M", 3.75)], &[9.0 * 3.75 - 3.0 * 3.75 * 3.75]);
}

#[test]
fn a_moving_load_gives_the_parabola_at_its_stations() {
    let load = |x: u8| json!({ "case": x.to_string(), "at": [x, 0], "fy": -10 });
    let model = line_of("beam", 8.0, 1, json!([pin(1), pin(2)]), (1..8).map(load).collect());
    let names: Vec<String> = (1..8).map(|x| x.to_string()).collect();
    let Envelope { max, min, .. } = envelope(model, json!({ "one_of": names }));
    let stations = [1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0];
    assert_close(
        &stations.map(|x| at(&max, "1", "M", x)),
        &stations.map(|x| 10.0 * x * (8.0 - x) / 8.0),
    );
    assert_close(&peak(&max, "M"), &[20.0, 4.0]);
    assert_close(&peak(&min, "deflection"), &[-10.0 * 512.0 / (48.0 * 200.0), 4.0]);
}

#[test]
fn two_jumps_in_one_place_count_together() {
    let loads = json!([
        { "case": "down", "element": 1, "distance": 0.3, "mz": 10 },
        { "case": "up", "element": 1, "distance": 0.1 + 0.2, "mz": -10 },
    ]);
    let model = line_of("beam", 1.0, 1, json!([pin(1), pin(2)]), loads);
    let Envelope { max, min, .. } = envelope(model, json!({ "any_of": { "down": 1, "up": 1 } }));
    assert_close(&[peak(&max, "M")[0], peak(&min, "M")[0]], &[7.0, -7.0]);
}

#[test]
fn a_bar_has_an_envelope_where_a_load_acts_along_it() {
    let loads = json!([
        { "case": "swell", "element": 1, "qx": [6, -6] },
        { "case": "heat", "element": 1, "dT": 10 },
    ]);
    let points = [[0.0, 0.0], [4.0, 0.0], [8.0, 0.0]];
    let model = truss(&points, &[[1, 2], [2, 3]], json!([pin(1), pin(2), pin(3)]), loads);
    let model = with(model, "/sections/s/alpha", json!(1e-4));
    let Envelope { max, min, .. } = envelope(model, json!({ "any_of": { "swell": 1, "heat": 1 } }));
    // The load gives N = 4 − 6x + 1.5x², and the heat −1.
    assert_close(&peak(&min, "N"), &[-3.0, 2.0]);
    assert_close(&peak(&max, "N"), &[4.0, 0.0]);
    assert!(!min.extremes.contains_key("2"));
}

/// A selection of cases is a combination, so the envelope must bound all of those and touch one.
#[test]
fn at_every_point_it_is_the_worst_of_all_selections() {
    for (kind, [force, couple, q], keys) in [
        ("frame", ["fy", "mz", "qy"], ["N", "V", "M", "deflection"]),
        ("grillage", ["fz", "mx", "qz"], ["T", "V", "M", "deflection"]),
    ] {
        let held = |node| json!({ "node": node, "ux": 0, "uy": 0, "uz": 0, "rx": 0 });
        let loads = json!([
            { "case": "a", "element": 1, q: [-3, 5] },
            { "case": "b", "element": 2, "distance": 1.3, force: -7 },
            { "case": "c", "element": 1, "distance": 0.9, couple: 4 },
            { "case": "d", "element": 2, q: [2, -6], "from": 0.5, "to": 2.1 },
        ]);
        let mut model = line_of(kind, 0.0, 2, json!([held(1), held(3)]), loads);
        model["regions"][0]["corners"][1] = json!([4.8, 3.6]);
        model["sections"]["s"]["GJ"] = json!(90);
        model["envelopes"] =
            json!({ "e": { "one_of": ["a", "b"], "any_of": { "c": 2, "d": -1 } } });
        let mut singles = Vec::new();
        for i in 0..8 {
            let (name, one) = (format!("selection {i}"), ["a", "b"][i % 2]);
            let (c, d) = ([0, 2][i / 2 % 2], [0, -1][i / 4]);
            model["combinations"][&name] = json!({ one: 1, "c": c, "d": d });
            model["envelopes"][&name] = json!({ "one_of": [name] });
            singles.push(name);
        }
        let results = solve(&model).unwrap();
        let Envelope { max, min, .. } = &results.envelopes["e"];
        for (id, key) in ["1", "2"].into_iter().flat_map(|id| keys.map(|key| (id, key))) {
            let own = || singles.iter().map(|name| results.cases[name].elements[id].extremes[key]);
            let greatest = own().map(|own| own.max.value).fold(f64::MIN, f64::max);
            let least = own().map(|own| own.min.value).fold(f64::MAX, f64::min);
            let peaks = [max, min].map(|bound| bound.extremes[id][key].value);
            assert_close(&peaks, &[greatest, least]);
            for x in (0..30).map(|i| 0.05 + 0.1 * f64::from(i)) {
                let own =
                    || singles.iter().map(|name| at(&results.envelopes[name].max, id, key, x));
                let worst = [own().fold(f64::MIN, f64::max), own().fold(f64::MAX, f64::min)];
                assert_close(&[max, min].map(|bound| at(bound, id, key, x)), &worst);
            }
        }
    }
}
