//! Exact solutions, errors and slopes.

use serde_json::{Value, json};
use stepfem::teaching::{LineProblem, Measure, MeshChoice, Series, converge, exactness, integrate};

use crate::bars::assert_rounds_to;
use crate::{assert_close, example, read, with};

fn problem(model: &Value) -> LineProblem {
    LineProblem::new(&read(model).unwrap()).unwrap()
}

fn bar() -> LineProblem {
    problem(&example("tapered-bar"))
}

fn with_line_load() -> Value {
    with(example("tapered-bar"), "/loads/-", json!({ "on": [[0, 0], [500, 0]], "qx": 0.2 }))
}

fn even(degree: usize, count: usize) -> MeshChoice {
    MeshChoice { degree, cuts: (1..count).map(|i| i as f64 / count as f64).collect() }
}

fn series(problem: &LineProblem, degree: usize, counts: &[usize], is_graded: bool) -> Series {
    let mesh = |&count| MeshChoice { degree, cuts: problem.cuts(count, is_graded) };
    problem.series(&counts.iter().map(mesh).collect::<Vec<_>>()).unwrap()
}

#[test]
fn the_exact_solution_is_the_logarithm() {
    let exact = bar().exact_solution();
    let at = |f: fn(f64) -> f64| exact.stress.x.iter().map(|&x| f(x)).collect::<Vec<_>>();
    assert_close(&exact.displacement.y, &at(|x| -0.125 * (1.0 - 0.0016 * x).ln()));
    assert_close(&exact.stress.y, &at(|x| 100.0 / (500.0 - 0.8 * x)));
    assert_rounds_to(&[exact.tip, exact.tip_stress], &[0.201179739, 1.0], 1e-9);

    // N = 200 − 0.2x = 75 + A/4
    let loaded = problem(&with_line_load()).exact_solution();
    assert_close(&loaded.displacement.y, &at(|x| x / 4000.0 - 0.09375 * (1.0 - 0.0016 * x).ln()));
}

#[test]
fn errors_match_the_table() {
    let tables = [
        (
            1,
            [2.1644e-2, 5.9608e-3, 1.5362e-3, 3.8724e-4],
            [3.9769e-2, 1.1204e-2, 2.9214e-3, 7.3920e-4],
        ),
        (
            2,
            [5.6733e-4, 4.6990e-5, 3.2402e-6, 2.0829e-7],
            [5.2065e-3, 8.0688e-4, 1.0894e-4, 1.3927e-5],
        ),
    ];
    for (degree, tips, norms) in tables {
        for (i, errors) in series(&bar(), degree, &[4, 8, 16, 32], false).errors.iter().enumerate()
        {
            let tip = -errors.tip.unwrap();
            for (got, printed) in [(tip, tips[i]), (errors.l2.unwrap(), norms[i])] {
                assert_rounds_to(&[got], &[printed], 10f64.powf(f64::log10(printed).floor() - 4.0));
            }
            approx::assert_relative_eq!(errors.energy.unwrap(), tip.sqrt(), max_relative = 1e-6);
        }
    }
}

#[test]
fn slopes_agree_with_theory() {
    for degree in 1..=4 {
        let p = degree as f64;
        let last =
            |is_graded| series(&bar(), degree, &[1, 2, 4, 8, 16, 32, 64], is_graded).slopes[6];
        let (graded, even) = (last(true), last(false));
        for (measure, theory) in Measure::ALL.into_iter().zip([2.0 * p, p + 1.0, p, p]) {
            let slope = measure.of(&graded).unwrap();
            assert!((slope - theory).abs() < 0.1, "degree {degree}, graded, {measure:?}: {slope}");
        }
        // On an even mesh, higher degrees reach round-off at the tip before their slope settles.
        let settled = [(even.l2, p + 1.0), (even.energy, p), (even.tip, 2.0 * p)];
        for (slope, theory) in settled.into_iter().take(if degree <= 2 { 3 } else { 2 }) {
            assert!((slope.unwrap() - theory).abs() < 0.1, "degree {degree}, even: {slope:?}");
        }
    }
}

#[test]
fn a_constant_section_leaves_only_round_off() {
    let counts: Vec<usize> = (1..=64).collect();
    for (model, degrees) in [(example("tapered-bar"), 1..=4), (with_line_load(), 2..=4)] {
        let problem = problem(&with(model, "/sections/bar/A", json!(370)));
        for errors in degrees.flat_map(|degree| series(&problem, degree, &counts, false).errors) {
            assert!(Measure::ALL.iter().all(|measure| measure.of(&errors).is_none()), "{errors:?}");
        }
    }
}

#[test]
fn the_element_matrices_have_their_closed_forms() {
    assert_close(&bar().element(1).unwrap().stiffness[0], &[600.0, -600.0]);
    let quadratic = bar().element(2).unwrap();
    assert_close(&[quadratic.taper, quadratic.factor], &[-0.8, 1000.0]);
    let thirds = [7.0, -8.0, 1.0, -8.0, 16.0, -8.0, 1.0, -8.0, 7.0];
    assert_close(&quadratic.constant.concat(), &thirds.map(|value| value / 3.0));
    let sixths = [3.0, -4.0, 1.0, -4.0, 16.0, -12.0, 1.0, -12.0, 11.0];
    assert_close(&quadratic.linear.concat(), &sixths.map(|value| value / 6.0));
    // One point sees only the mean slope, which the middle node does not change.
    let one_point = &quadratic.by_gauss[0];
    assert_close(
        &one_point.stiffness.concat(),
        &[600.0, 0.0, -600.0, 0.0, 0.0, 0.0, -600.0, 0.0, 600.0],
    );
    assert_eq!((one_point.zero_energy_modes, quadratic.by_gauss[1].zero_energy_modes), (2, 1));
}

#[test]
fn stresses_are_best_inside_elements_and_when_averaged() {
    let mesh = bar().readings(&even(1, 4)).unwrap();
    // A linear element's stress is F over its mean area.
    assert!(mesh.gauss_points.iter().all(|point| point.error.unwrap().abs() < 1e-12));
    assert_close(
        &[mesh.joints[3].jump.unwrap(), mesh.joints[3].mean.stress],
        &[4.0 / 15.0, 8.0 / 15.0],
    );
    for joint in &mesh.joints[1..4] {
        let [before, after] =
            [&joint.before, &joint.after].map(|side| side.as_ref().unwrap().error.unwrap());
        assert!(joint.mean.error.unwrap().abs() < before.abs().min(after.abs()));
    }
    assert!(mesh.estimates.is_sorted());
}

#[test]
fn adaptive_meshes_beat_even_ones() {
    let problem = bar();
    for degree in 1..=4 {
        for count in [4, 8, 16, 32, 64] {
            let mut cuts = problem.adaptive_cuts(degree, count).unwrap();
            assert_eq!(cuts, problem.adaptive_cuts(degree, 64).unwrap()[..count - 1]);
            cuts.sort_by(f64::total_cmp);
            let errors =
                problem.series(&[MeshChoice { degree, cuts }, even(degree, count)]).unwrap().errors;
            let [adaptive, even] = [0, 1].map(|i| errors[i].energy.unwrap_or(0.0));
            assert!(
                adaptive < even,
                "degree {degree}, {count} elements: {adaptive} against {even}"
            );
        }
    }
}

#[test]
fn the_residual_is_orthogonal_to_every_shape_function() {
    let problem = problem(&with_line_load());
    for (degree, count) in [(1, 1), (1, 4), (2, 3), (4, 1)] {
        let residual = problem.residual(&even(degree, count)).unwrap();
        assert_eq!(residual.weights.len(), degree * count);
        assert!(residual.weights.iter().all(|weighted| weighted.sum.abs() < 1e-10));
        assert!(residual.weights.iter().any(|weighted| weighted.integral.abs() > 0.01));
    }
}

#[test]
fn the_membrane_converges_to_the_parabola() {
    let model = example("membrane");
    let exact = problem(&model).exact_solution().displacement;
    assert_close(
        &exact.y,
        &exact.x.iter().map(|r| -0.5 * (9.0 - r * r) / 16.0).collect::<Vec<_>>(),
    );
    let slopes = converge(&read(&model).unwrap(), None, None).unwrap().levels[6].slopes.unwrap();
    assert_rounds_to(&[slopes.l2.unwrap(), slopes.energy.unwrap()], &[2.0, 1.0], 0.2);
}

#[test]
fn a_rule_is_exact_up_to_degree_2n_minus_1() {
    for (points, row) in (1..).zip(exactness(&[1.0; 13], 6, [-1.0, 1.0])) {
        assert!(
            row.iter().enumerate().all(|(degree, &is_exact)| is_exact == (degree < 2 * points))
        );
    }
    let cubic = integrate(&[0.0, 0.0, 0.0, 1.0], 2, [1.0, 3.0]);
    assert_close(&[cubic.sum, cubic.terms[0].x], &[20.0, 2.0 - 1.0 / 3f64.sqrt()]);
}
