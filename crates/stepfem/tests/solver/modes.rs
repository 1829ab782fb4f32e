//! Natural frequencies against closed forms. Throughout, EA = 1000, EI = 200 and ρA = 3.

use std::f64::consts::{PI, TAU};

use approx::assert_relative_eq;
use serde_json::{Value, json};
use stepfem::{MassOptions, Modes, teaching};

use crate::{assert_close, clamp, frame, line_of, pin, read, truss, with};

/// The roots of cos x · cosh x = −1, from Blevins.
const CANTILEVER: [f64; 4] = [1.87510407, 4.69409113, 7.85475744, 10.99554073];

pub fn options(lumped: bool, rotary_inertia: bool) -> MassOptions {
    let mut options = MassOptions::default();
    (options.lumped, options.rotary_inertia) = (lumped, rotary_inertia);
    options
}

pub fn modes(model: &Value, count: usize, options: MassOptions) -> Modes {
    stepfem::modes(&read(model).unwrap(), count, options).unwrap()
}

pub fn frequencies(model: &Value, count: usize) -> Vec<f64> {
    modes(model, count, MassOptions::default()).frequencies
}

/// Of a beam with this many radians of wave per length.
pub fn bending_frequency(wave_number: f64) -> f64 {
    wave_number.powi(2) * (200.0f64 / 3.0).sqrt() / TAU
}

fn cantilever(count: usize) -> Value {
    line_of("beam", 2.0, count, json!([clamp(1)]), json!([]))
}

#[test]
fn one_element_by_hand() {
    // det(k − ω²m) = 0 gives ω²·ρAL⁴/EI = 612 ∓ 96√39.
    let exact = [-1.0, 1.0].map(|sign| (612.0 + sign * 96.0 * 39f64.sqrt()).powf(0.25) / 2.0);
    assert_close(&frequencies(&cantilever(1), 6), &exact.map(bending_frequency));
    // Half the mass on a spring of 3EI/L³, and no second mode.
    let lumped = modes(&cantilever(1), 6, options(true, false));
    assert_close(&lumped.frequencies, &[(75.0f64 / 3.0).sqrt() / TAU]);
    let tip = &lumped.shapes[0]["2"];
    assert_close(&[tip["uy"], tip["rz"]], &[1.0, 0.75].map(|value| value / 3f64.sqrt()));
}

#[test]
fn consistent_mass_converges_from_above_and_lumped_from_below() {
    let model = read(&cantilever(1)).unwrap();
    for (is_lumped, sign, slope) in [(false, 1.0, 4.0), (true, -1.0, 2.0)] {
        let series = teaching::cantilever_series(&model, &[16, 32], 4, options(is_lumped, false));
        let series = series.unwrap();
        for (mode, root) in CANTILEVER.into_iter().enumerate() {
            let exact = bending_frequency(root / 2.0);
            assert_relative_eq!(series.exact[mode], exact, max_relative = 1e-8);
            let [coarse, fine] = [0, 1].map(|mesh| series.meshes[mesh].errors[mode]);
            assert_eq!(fine.signum(), sign);
            assert_relative_eq!((coarse / fine).log2(), slope, epsilon = 0.1);
        }
    }
}

#[test]
fn all_modes_of_a_chain_of_bars() {
    let model = line_of("bar2", 30.0, 30, json!([clamp(1)]), json!([]));
    let exact = |mode: usize| {
        let cos = ((2 * mode + 1) as f64 * PI / 60.0).cos();
        (1000.0 / 3.0 * 6.0 * (1.0 - cos) / (2.0 + cos)).sqrt() / TAU
    };
    assert_close(&frequencies(&model, 99), &(0..30).map(exact).collect::<Vec<_>>());
}

#[test]
fn rotary_inertia_gives_rayleighs_beam() {
    let model = line_of("beam", 2.0, 200, json!([pin(1), pin(201)]), json!([]));
    for (is_lumped, tolerance) in [(false, 1e-7), (true, 1e-4)] {
        let found = modes(&model, 2, options(is_lumped, true)).frequencies;
        for (frequency, wave) in found.into_iter().zip([PI / 2.0, PI]) {
            let exact = bending_frequency(wave) / (1.0 + 0.2 * wave * wave).sqrt();
            assert_relative_eq!(frequency, exact, max_relative = tolerance);
        }
    }
}

#[test]
fn repeated_frequencies_are_all_found() {
    let points = [[0.0, 0.0], [2.0, 0.0], [0.0, 2.0], [-2.0, 0.0], [0.0, -2.0]];
    let star = frame(&points, &[[1, 2], [1, 3], [1, 4], [1, 5]], json!([clamp(1)]), json!([]));
    let found = frequencies(&with(star, "/sections/s/rho", json!(3)), 4);
    assert_close(&found, &[bending_frequency((612.0 - 96.0 * 39f64.sqrt()).powf(0.25) / 2.0); 4]);
}

#[test]
fn the_crowded_frequencies_of_three_hundred_spans() {
    let supports: Vec<Value> = (0..=300).map(|span| pin(4 * span + 1)).collect();
    let found =
        modes(&line_of("beam", 300.0, 1200, json!(supports), json!([])), 3, options(false, false));
    // In the lowest mode, every span swings as if it were alone.
    let alone = frequencies(&line_of("beam", 1.0, 4, json!([pin(1), pin(5)]), json!([])), 1);
    assert_close(&found.frequencies[..1], &alone);
    assert_relative_eq!(alone[0], bending_frequency(PI), max_relative = 3e-4);
    assert!(found.frequencies.is_sorted() && found.frequencies[2] < 1.001 * alone[0]);
    assert!(found.warnings.is_empty());
}

#[test]
fn it_does_not_matter_which_member_has_the_hinge() {
    let points = [[0.0, 0.0], [2.0, 1.0], [5.0, 0.0]];
    let model = frame(&points, &[[1, 2], [2, 3]], json!([clamp(1), pin(3)]), json!([]));
    let model = with(model, "/sections/s/rho", json!(3));
    let first = with(model.clone(), "/elements/0/hinges", json!(["end"]));
    let [second, both] =
        [model, first.clone()].map(|m| with(m, "/elements/1/hinges", json!(["start"])));
    assert_close(&frequencies(&second, 9), &frequencies(&first, 9));
    assert_close(&frequencies(&both, 9), &frequencies(&first, 9));
}

#[test]
fn a_truss_bar_has_mass_across_its_axis_too() {
    let model = truss(&[[0.0, 0.0], [2.0, 0.0]], &[[1, 2]], json!([pin(1)]), json!([]));
    let model = with(model, "/springs", json!([{ "node": 2, "uy": 8 }]));
    // A third of ρAL = 6 swings on the spring, and on EA/L.
    let exact = [8.0f64, 500.0].map(|stiffness| (stiffness / 2.0).sqrt() / TAU);
    assert_close(&frequencies(&with(model, "/sections/s/rho", json!(3)), 2), &exact);
}

#[test]
fn what_cannot_vibrate_is_refused() {
    let refusal = |model: Value, count| {
        stepfem::modes(&read(&model).unwrap(), count, MassOptions::default()).unwrap_err()
    };
    let massless = refusal(with(cantilever(2), "/sections/s/rho", json!(0)), 1);
    assert!(massless.to_string().contains("\"rho\""), "{massless}");
    let flat = refusal(with(cantilever(2), "/sections/s", json!({ "E": 1, "I": 1, "rho": 1 })), 1);
    assert!(flat.to_string().contains("needs \"A\""), "{flat}");
    assert_eq!(refusal(with(cantilever(2), "/supports", json!([])), 1).code(), "mechanism");
    assert_eq!(refusal(cantilever(400), 700).code(), "too-large");
}
