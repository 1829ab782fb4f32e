//! Members whose section changes along them.

use serde_json::{Value, json};
use stepfem::{MassOptions, teaching};

use super::{cantilever, circular_frequencies};
use crate::{assert_close, assert_refused, clamp, default_case, frame, line_of, read, solve, with};

/// By Simpson's rule, which has converged to 13 digits with so many intervals.
fn integral(to: f64, f: impl Fn(f64) -> f64) -> f64 {
    const COUNT: usize = 20_000;
    let weight = |i: usize| if i.is_multiple_of(COUNT) { 1.0 } else { 2.0 + 2.0 * (i % 2) as f64 };
    (0..=COUNT).map(|i| weight(i) * f(to * i as f64 / COUNT as f64)).sum::<f64>() * to
        / (3 * COUNT) as f64
}

/// A rectangle of width 2, whose depth runs from the first value to the second.
fn section([start, end]: [f64; 2]) -> Value {
    let pair = |f: fn(f64) -> f64| [f(start), f(end)];
    json!({ "E": 1000, "A": pair(|h| 2.0 * h), "I": pair(|h| h.powi(3) / 6.0), "h": [start, end], "GAs": 700, "alpha": 1e-3, "rho": 3 })
}

/// A cantilever is statically determinate, so the unit-load method gives its displacements.
#[test]
fn one_element_gives_the_integrals_of_the_unit_load_method() {
    let (l, loads) = (
        4.0,
        json!([{ "node": 2, "fx": 7, "fy": -5 }, { "element": 1, "qy": -2, "dT": 3, "dT_diff": 4 }]),
    );
    for depths in [[1.0, 0.5], [0.4, 1.2], [1.0, 0.1], [1.0, 1.0 + 1e-9]] {
        let case =
            default_case(&with(cantilever(l, loads.clone()), "/sections/s", section(depths)));
        let h = |x: f64| depths[0] + (depths[1] - depths[0]) * x / l;
        let curvature = |x: f64| {
            (-5.0 * (l - x) - (l - x).powi(2)) * 6.0 / (1000.0 * h(x).powi(3)) + 4e-3 / h(x)
        };
        for (to, moved) in [(l, &case.displacements["2"]), (1.0, &case.probes["p"])] {
            let deflection =
                integral(to, |x| curvature(x) * (to - x) - (5.0 + 2.0 * (l - x)) / 700.0);
            assert_close(&[moved["uy"], moved["rz"]], &[deflection, integral(to, curvature)]);
            assert_close(&[moved["ux"]], &[integral(to, |x| 7.0 / (2000.0 * h(x)) + 3e-3)]);
        }
        let member = &case.elements["1"];
        assert_close(&[member.extremes["deflection"].min.value], &[case.displacements["2"]["uy"]]);
        assert_eq!(member.pieces.len(), 1);
        assert!(json!(member)["pieces"][0].get("deflection").is_none());
    }
}

fn propped(count: usize, extra: Value) -> Value {
    let supports =
        json!([{ "at": [0, 0], "ux": 0, "uy": 0, "rz": 0 }, { "at": [4, 0], "ux": 0, "uy": 0 }]);
    let loads = json!([{ "gravity": [2, -9] }, { "at": [1.3, 0], "fx": 3, "fy": -8, "mz": 2 }, { "dT": 5, "dT_diff": -2 }]);
    let mut model =
        with(line_of("frame", 4.0, count, supports, loads), "/sections/s", section([0.9, 0.3]));
    extra
        .as_object()
        .unwrap()
        .iter()
        .for_each(|(key, value)| model["sections"]["s"][key] = value.clone());
    with(model, "/probes", json!([{ "name": "p", "at": [2.9, 0] }]))
}

fn summary(model: &Value) -> Vec<f64> {
    let case = default_case(model);
    case.reactions["1"]
        .values()
        .copied()
        .chain(["ux", "uy", "rz"].map(|name| 1e3 * case.probes["p"][name]))
        .collect()
}

#[test]
fn a_region_runs_the_haunch_over_its_whole_line_and_changes_nothing() {
    let (whole, divided) = (propped(1, json!({})), propped(7, json!({})));
    assert_close(&summary(&divided), &summary(&whole));
    let listed = teaching::explicit(&read(&divided).unwrap()).unwrap().to_json();
    assert_close(&summary(&serde_json::from_str(&listed).unwrap()), &summary(&whole));
}

#[test]
fn a_bedded_haunch_is_in_equilibrium_along_each_element() {
    let case = default_case(&propped(2, json!({ "bedding": 40 })));
    for member in case.elements.values() {
        let last = member.pieces.last().unwrap();
        let at_end =
            |own: &[f64]| own.iter().rev().fold(0.0, |sum, c| sum * (last.to - last.from) + c);
        let ends = [member.shear_force.unwrap()[1], member.moment.unwrap()[1]];
        assert_close(&[at_end(&last.shear_force), at_end(&last.moment)], &ends);
    }
}

#[test]
fn an_envelope_bounds_the_deflection_of_a_haunch() {
    let loads =
        json!([{ "node": 2, "fy": -5, "case": "down" }, { "node": 2, "fy": 2, "case": "up" }]);
    let mut model = with(cantilever(4.0, loads), "/sections/s", section([1.0, 0.5]));
    model["envelopes"] = json!({ "all": { "any_of": { "down": 1, "up": 1 } } });
    let results = solve(&model).unwrap();
    let tip = results.cases["down"].displacements["2"]["uy"];
    let bounds = [&results.envelopes["all"].min, &results.envelopes["all"].max];
    assert_close(&bounds.map(|own| own.extremes["1"]["deflection"].value), &[tip, -0.4 * tip]);
}

/// Kirchhoff's wedge: ω = 5.3151·√(EI₀/(ρA₀ℓ⁴)). Cutting off a thousandth of it adds 0.2 % at most.
#[test]
fn a_wedge_has_kirchhoffs_frequency() {
    let model = line_of("beam", 1.0, 24, json!([clamp(1)]), json!([]));
    let model =
        with(model, "/sections/s", json!({ "E": 1, "rho": 1, "A": [1, 1e-3], "I": [1, 1e-9] }));
    let ratio = circular_frequencies(&model, 1, MassOptions::default())[0] / 5.3151;
    assert!((0.997..1.002).contains(&ratio), "{ratio}");
}

#[test]
fn only_beams_and_frames_are_haunched() {
    for kind in ["grillage", "beam-mixed"] {
        let model = with(cantilever(2.0, json!([])), "/elements/0/type", json!(kind));
        assert_refused(&with(model, "/sections/s/I", json!([1, 2])), "needs a constant I");
    }
    assert_refused(&with(cantilever(2.0, json!([])), "/sections/s/I", json!([1, 0])), "I = 0");
    assert_refused(
        &with(cantilever(2.0, json!([])), "/sections/s/I", json!([1, 1e-20])),
        "changes too much",
    );
}

/// With a tip force P and a depth that halves, v = P·ℓ³/EI₀ · 8·(ln 2 − 5/8).
#[test]
fn a_haunch_is_exact_at_any_length_that_it_may_have() {
    let haunch = |length: f64| {
        let model = frame(
            &[[0.0, 0.0], [length, 0.0]],
            &[[1, 2]],
            json!([clamp(1)]),
            json!([{ "node": 2, "fy": 1 }]),
        );
        with(model, "/sections/s", json!({ "E": 1, "A": length.powi(-2), "I": [8, 1] }))
    };
    for length in [1e-8, 1.0, 1e12] {
        let case = default_case(&haunch(length));
        let tip = case.elements["1"].extremes["deflection"].max.value;
        assert_close(&[tip / length.powi(3)], &[2_f64.ln() - 0.625]);
    }
    assert_eq!(solve(&haunch(1e-12)).unwrap_err().code(), "invalid");
}
