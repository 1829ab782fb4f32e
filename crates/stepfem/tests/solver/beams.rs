//! Beams and frames against closed forms. Throughout, EA = 1000 and EI = 200.

use serde_json::{Value, json};
use stepfem::{ElementResults, teaching};

use crate::{assert_close, clamp, default_case, frame, line_of, pin, read, with};

const EI: f64 = 200.0;

fn span(loads: Value) -> Value {
    line_of("frame", 4.0, 1, json!([pin(1), { "node": 2, "uy": 0 }]), loads)
}

fn only_member(model: &Value) -> ElementResults {
    default_case(model).elements["1"].clone()
}

fn least(member: &ElementResults, name: &str) -> [f64; 2] {
    [member.extremes[name].min.value, member.extremes[name].min.distance]
}

fn greatest(member: &ElementResults, name: &str) -> [f64; 2] {
    [member.extremes[name].max.value, member.extremes[name].max.distance]
}

#[test]
fn one_element_gives_the_cantilevers_quartic() {
    let model = line_of("beam", 2.0, 1, json!([clamp(1)]), json!([{ "element": 1, "qy": -6 }]));
    let member = only_member(&model);
    let [piece] = &member.pieces[..] else { panic!("{:?}", member.pieces) };
    // q·(6L²x² − 4Lx³ + x⁴)/24EI
    assert_close(&piece.deflection, &[0.0, 0.0, 24.0, -8.0, 1.0].map(|c| -6.0 * c / (24.0 * EI)));
    assert_close(&piece.moment, &[-12.0, 12.0, -3.0]);
    assert_close(&piece.shear_force, &[12.0, -6.0]);
    // Without the fixed-end forces qL/2 and qL²/12.
    assert_close(&member.raw["V"], &[6.0, 6.0]);
    assert_close(&member.raw["M"], &[-10.0, 2.0]);
}

#[test]
fn the_shape_functions_forces_converge_like_h_and_h_squared() {
    for count in [1, 2, 4, 8] {
        let load = json!([{ "on": [[0, 0], [2, 0]], "qy": -6 }]);
        let model = read(&line_of("beam", 2.0, count, json!([clamp(1)]), load)).unwrap();
        let errors = teaching::raw_errors(&model).unwrap();
        let n = count as f64;
        assert_close(&[errors.shear, errors.moment], &[1.0 / (2.0 * n), 1.0 / (6.0 * n * n)]);
    }
}

#[test]
fn extremes_under_a_triangular_load() {
    let member = only_member(&span(json!([{ "element": 1, "qy": [0, -9] }])));
    assert_close(&greatest(&member, "M"), &[16.0 / 3f64.sqrt(), 4.0 / 3f64.sqrt()]);
    let share = (1.0 - (8.0f64 / 15.0).sqrt()).sqrt();
    let shape = 7.0 * share - 10.0 * share.powi(3) + 3.0 * share.powi(5);
    let [deflection, place] = least(&member, "deflection");
    assert_close(&[deflection * EI, place], &[-9.0 * 256.0 * shape / 360.0, 4.0 * share]);
}

#[test]
fn a_force_and_a_couple_make_jumps() {
    let member =
        only_member(&span(json!([{ "element": 1, "distance": 1, "fx": 5, "fy": -8, "mz": 4 }])));
    let [left, right] = &member.pieces[..] else { panic!("{:?}", member.pieces) };
    assert_close(&[left.normal_force[0], right.normal_force[0]], &[5.0, 0.0]);
    assert_close(&[left.shear_force[0], right.shear_force[0]], &[7.0, -1.0]);
    assert_close(&[left.to, right.moment[0]], &[1.0, 3.0]);
    assert_close(&greatest(&member, "M"), &[7.0, 1.0]);
}

#[test]
fn a_couple_at_a_hinged_end_acts_on_the_member() {
    for (distance, moments) in [(0.0, [-6.0, 0.0]), (4.0, [0.0, 6.0])] {
        let model = frame(
            &[[0.0, 0.0], [4.0, 0.0]],
            &[[1, 2]],
            json!([clamp(1), clamp(2)]),
            json!([{ "element": 1, "distance": distance, "mz": 6 }]),
        );
        let results = default_case(&with(model, "/elements/0/hinges", json!(["start", "end"])));
        assert_close(&results.elements["1"].moment.unwrap(), &moments);
        assert_close(&[results.reactions["1"]["fy"], results.reactions["1"]["mz"]], &[1.5, 0.0]);
    }
}

#[test]
fn a_hinge_with_shear_flexibility() {
    let supports = json!([clamp(1), clamp(2)]);
    let model =
        frame(&[[0.0, 0.0], [4.0, 0.0]], &[[1, 2]], supports, json!([{ "element": 1, "qy": -3 }]));
    let model =
        with(with(model, "/elements/0/hinges", json!(["end"])), "/sections/s/GAs", json!(50));
    // The prop undoes the cantilever's deflection, in bending and in shear.
    let prop = (3.0 * 256.0 / (8.0 * EI) + 3.0 * 16.0 / 100.0) / (64.0 / (3.0 * EI) + 4.0 / 50.0);
    assert_close(&only_member(&model).moment.unwrap(), &[4.0 * prop - 24.0, 0.0]);
}

#[test]
fn a_probe_reads_the_exact_deflection_with_shear() {
    let model = with(span(json!([{ "element": 1, "qy": -3 }])), "/sections/s/GAs", json!(50));
    let model = with(model, "/probes", json!([{ "name": "middle", "at": [2, 0] }]));
    let probe = &default_case(&model).probes["middle"];
    let exact = 5.0 * 3.0 * 256.0 / (384.0 * EI) + 3.0 * 16.0 / (8.0 * 50.0);
    assert_close(&[probe["uy"], probe["rz"]], &[-exact, 0.0]);
}

#[test]
fn uneven_heating_bends_a_free_span_and_stresses_a_clamped_one() {
    let model = span(json!([{ "element": 1, "dT": 30, "dT_diff": 20 }]));
    let model = with(with(model, "/sections/s/alpha", json!(1e-3)), "/sections/s/h", json!(0.5));
    assert_close(&least(&only_member(&model), "deflection"), &[-0.04 * 16.0 / 8.0, 2.0]);
    let clamped = only_member(&with(model, "/supports", json!([clamp(1), clamp(2)])));
    assert_close(&clamped.moment.unwrap(), &[-0.04 * EI; 2]);
    assert_close(&clamped.normal_force.unwrap(), &[-30.0; 2]);
    assert_close(&clamped.raw["M"], &[-0.04 * EI; 2]);
}

#[test]
fn a_bedding_and_a_line_of_springs_match_the_infinite_beam() {
    let free = line_of("beam", 60.0, 240, json!([]), json!([{ "at": [30, 0], "fy": -10 }]));
    let bedded = with(free.clone(), "/sections/s/bedding", json!(50));
    let sprung = with(free, "/springs", json!([{ "on": [[0, 0], [60, 0]], "uy": 50 }]));
    // λ = (c/4EI)^¼
    let decay = 0.5;
    for results in [default_case(&bedded), default_case(&sprung)] {
        let deflection = results.displacements["121"]["uy"];
        approx::assert_relative_eq!(deflection, -10.0 * decay / 100.0, max_relative = 1e-5);
        let left = &results.elements["120"];
        approx::assert_relative_eq!(greatest(left, "M")[0], 2.5 / decay, max_relative = 1e-5);
        // The soil's pressure is smooth, so the shear force reaches its end value without a jump.
        assert_eq!(left.pieces.len(), 1);
        assert_close(&[greatest(left, "V")[0], left.shear_force.unwrap()[1]], &[5.0; 2]);
        assert_close(&[results.equilibrium["fy"].reactions], &[10.0]);
    }
}

#[test]
fn beams_springs_and_trusses_mix() {
    let supports = json!([clamp(1), pin(3), { "node": 4, "ux": 0 }]);
    let points = [[0.0, 0.0], [2.0, 0.0], [2.0, 40.0], [3.0, 0.0]];
    let loads = json!([{ "node": 2, "fx": 6, "fy": -10 }]);
    let mut model = frame(&points, &[[2, 1], [2, 3], [2, 4]], supports, loads);
    model["sections"]["s"]["k"] = json!(30);
    for (index, kind) in ["beam", "truss", "spring"].into_iter().enumerate() {
        model["elements"][index]["type"] = json!(kind);
    }
    let results = default_case(&model);
    // 3EI/L³ = 75 beside EA/L = 25. The beam runs to the left, so its −y face is on top.
    assert_close(
        &[results.displacements["2"]["ux"], results.displacements["2"]["uy"]],
        &[0.2, -0.1],
    );
    assert_close(&results.elements["1"].moment.unwrap(), &[0.0, 15.0]);
}

#[test]
fn the_hermite_functions_give_k_and_the_load_vector() {
    let model = line_of("beam", 2.0, 1, json!([clamp(1)]), json!([{ "element": 1, "qy": -6 }]));
    let model = read(&model).unwrap();
    let simpson = |curve: &teaching::Curve| {
        let thirds = curve.y.windows(3).step_by(2).map(|y| y[0] + 4.0 * y[1] + y[2]);
        thirds.sum::<f64>() * curve.x[1] / 3.0
    };
    for (is_z_down, s) in [(false, 1.0), (true, -1.0)] {
        let study = teaching::beam_element(&model, [1.0, 0.0, 0.0, 0.0], is_z_down).unwrap();
        assert_close(&study.coefficients, &[1.0, 0.0, -0.75, 0.25]);
        for (i, row) in study.g.iter().enumerate() {
            let product = |j: usize| (0..4).map(|k| row[k] * study.g_inverse[k][j]).sum::<f64>();
            assert_close(&[0, 1, 2, 3].map(product), &[0, 1, 2, 3].map(|j| f64::from(i == j)));
        }
        let first_row = [12.0, 12.0 * s, -12.0, 12.0 * s].map(|entry| entry * EI / 8.0);
        assert_close(&study.integrands[0].iter().map(simpson).collect::<Vec<_>>(), &first_row);
        for (curve, exact) in study.load_integrands.iter().zip([-6.0 * s, -2.0, -6.0 * s, 2.0]) {
            approx::assert_relative_eq!(simpson(curve), exact, max_relative = 1e-6);
        }

        let steps = stepfem::walkthrough(&model, None).unwrap();
        let steps = if is_z_down { steps.with_z_down() } else { steps };
        assert_close(&steps.stiffness[0], &first_row);
        assert_close(&steps.loads, &[-6.0 * s, -2.0, -6.0 * s, 2.0]);
        assert_close(&steps.displacements, &[0.0, 0.0, -0.06 * s, -0.04]);
    }
}
