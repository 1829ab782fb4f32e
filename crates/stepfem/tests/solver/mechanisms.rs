use serde_json::{Value, json};

use crate::{assert_close, default_case, example, ids, solve, truss, turned, with};

fn pins(nodes: [usize; 2]) -> Value {
    nodes.map(|node| json!({ "node": node, "ux": 0, "uy": 0 })).into()
}

/// A cantilever of square bays with a unit load at the tip. One bay may lack its diagonal.
fn cantilever(bays: usize, unbraced: Option<usize>) -> Value {
    let points: Vec<_> = (0..=bays).flat_map(|i| [[i as f64, 0.0], [i as f64, 1.0]]).collect();
    let mut bars = Vec::new();
    for bay in 0..bays {
        let low = 2 * bay + 1;
        bars.extend([[low, low + 2], [low + 1, low + 3], [low + 2, low + 3]]);
        bars.extend((unbraced != Some(bay)).then_some([low + 1, low + 2]));
    }
    truss(&points, &bars, pins([1, 2]), json!([{ "node": 2 * bays + 1, "fy": -1 }]))
}

#[test]
fn collinear_bars_are_found_at_any_angle_size_and_stiffness() {
    for degrees in [0.0, 17.3, 45.0, 90.0, 211.0] {
        for (size, modulus) in [(1e-3, 1e12), (1.0, 1e-6), (1e4, 2.1e5)] {
            let points = [0.0, 2.0, 5.0].map(|x| turned([x * size, size], degrees));
            let model = truss(&points, &[[1, 2], [2, 3]], pins([1, 3]), json!([]));
            let refusal = solve(&with(model, "/sections/s/E", json!(modulus))).unwrap_err();
            assert_eq!((refusal.code(), ids(refusal.nodes())), ("mechanism", vec!["2"]));
        }
    }
}

#[test]
fn a_shallow_truss_is_no_mechanism() {
    let (rise, length) = (1e-3, 1e-3f64.hypot(1.0));
    let points = [[0.0, 0.0], [1.0, rise], [2.0, 0.0]];
    let model = truss(&points, &[[1, 2], [2, 3]], pins([1, 3]), json!([{ "node": 2, "fy": -1 }]));
    let force = default_case(&model).elements["1"].normal_force.unwrap()[0];
    assert_close(&[force], &[-length / (2.0 * rise)]);
}

#[test]
fn missing_supports_are_told_from_missing_bars() {
    let sliding = with(example("braced-square"), "/supports/1", json!({ "node": 4, "uy": 0 }));
    let refusal = solve(&sliding).unwrap_err();
    assert_eq!(ids(refusal.nodes()), ["1", "2", "3", "4"]);
    assert!(refusal.to_string().contains("rigid body"), "{refusal}");
    let refusal = solve(&cantilever(2, Some(1))).unwrap_err();
    assert!(refusal.to_string().contains("nodes 5 and 6 can move"), "{refusal}");
}

#[test]
fn an_open_joint_is_blamed_only_if_the_motion_opens_it() {
    let is_blamed = |model: &Value| {
        let refusal = solve(model).unwrap_err();
        assert_eq!(refusal.code(), "mechanism");
        refusal.to_string().contains("likely reason")
    };
    // The roller stands above the pin, so all turns about that, and node 3 stays on bar 4.
    let turning = with(example("braced-square"), "/nodes/2", json!({ "id": 3, "x": 0, "y": 1.5 }));
    assert!(!is_blamed(&turning));
    let points = [[0.0, 0.0], [4.0, 0.0], [0.0, 3.0], [1.0, 0.0], [0.0, 3.0], [-2.0, 5.0]];
    let braced = |bars: &[[usize; 2]]| {
        let bars = [&[[1, 2], [2, 3], [3, 1]], bars].concat();
        truss(&points, &bars, pins([1, 2]), json!([]))
    };
    // Node 4 swings off bar 1, and node 5 off node 3.
    assert!(is_blamed(&braced(&[[3, 4], [5, 1], [5, 2], [6, 1], [6, 2]])));
    assert!(is_blamed(&braced(&[[3, 4], [1, 4], [5, 1], [6, 1], [6, 2]])));
    // Both joints are as open, but the whole slides.
    let sliding = braced(&[[3, 4], [1, 4], [5, 1], [5, 2], [6, 1], [6, 2]]);
    let rollers = json!([{ "node": 1, "uy": 0 }, { "node": 2, "uy": 0 }]);
    assert!(!is_blamed(&with(sliding, "/supports", rollers)));
}

#[test]
fn all_of_several_mechanisms_are_listed() {
    let points = [[0.0, 0.0], [1.0, 0.0], [-1.0, 1.0], [2.0, 3.0]];
    let refusal = solve(&truss(&points, &[[1, 3], [2, 4]], pins([1, 2]), json!([]))).unwrap_err();
    assert_eq!(ids(refusal.nodes()), ["3", "4"]);
}

#[test]
fn a_long_slender_truss_is_solved_and_one_missing_bar_is_found() {
    // By virtual work: Σ N²ℓ/EA over the chords, the diagonals and the loaded posts.
    let n = 500;
    let chords: usize = (1..=n).map(|i| i * i + (i - 1) * (i - 1)).sum();
    let exact = (chords as f64 + n as f64 * 8f64.sqrt() + (n - 1) as f64) / 1000.0;
    let tip = default_case(&cantilever(n, None)).displacements["1001"]["uy"];
    approx::assert_relative_eq!(tip, -exact, max_relative = 1e-5);

    let refusal = solve(&cantilever(n, Some(498))).unwrap_err();
    assert_eq!(ids(refusal.nodes()), ["999", "1000", "1001", "1002"]);
}

#[test]
fn extreme_stiffness_contrast_is_reported_but_not_as_a_mechanism() {
    let softly_braced = |modulus: f64| {
        let model = with(cantilever(1, None), "/sections/soft", json!({ "E": modulus, "A": 1 }));
        solve(&with(model, "/elements/3/section", json!("soft")))
    };
    assert!(softly_braced(1e-3).unwrap().warnings.is_empty());
    assert_eq!(softly_braced(1e-9).unwrap().warnings[0].code(), "ill-conditioned");
    let extreme = softly_braced(1e-17).unwrap();
    assert_eq!(extreme.warnings[0].code(), "ill-conditioned");
    // The diagonal alone gives way, by N²·L/EA.
    crate::assert_close(
        &[extreme.cases["default"].displacements["3"]["uy"]],
        &[-8f64.sqrt() / 1e-17],
    );
}
