//! The patch test, convergence, locking and Navier's series.

use serde_json::{Value, json};
use stepfem::teaching::{self, Navier};

use super::*;
use crate::{assert_close, default_case, read, with};

/// w = (2x² − 3xy − y²)/1000 is prescribed on the outline of an uneven mesh.
#[test]
fn every_type_passes_the_bending_patch_test() {
    for kind in TYPES {
        let corners = if kind == "plate-bfs" {
            SQUARE
        } else {
            [[0.0, 0.0], [4.0, 0.5], [3.2, 4.0], [-0.5, 3.0]]
        };
        // The fully integrated element bends without shear only in the limit of a very thick plate.
        let t = if kind == "plate-mindlin" { 1e6 } else { 0.2 };
        let mut model = with(
            plate(kind, corners, [3, 3], [""; 4], [0.3, t]),
            "/regions/0/grading",
            json!([3, 0.4]),
        );
        model["loads"] = json!([]);
        let nodes = teaching::topology(&read(&model).unwrap()).unwrap().nodes;
        let outer = nodes.iter().enumerate().filter(|(i, _)| ![5, 6, 9, 10].contains(i));
        let held = |(_, (id, [x, y, _])): (usize, &(String, [f64; 3]))| {
            let [uz, rx, ry] =
                [2.0 * x * x - 3.0 * x * y - y * y, -3.0 * x - 2.0 * y, 3.0 * y - 4.0 * x]
                    .map(|value| value / 1e3);
            json!({ "node": id, "uz": uz, "rx": rx, "ry": ry, "twist": -0.003, "wxx": 0.004, "wyy": -0.002 })
        };
        let rim = [0, 1, 2, 3, 7, 11, 15, 14, 13, 12, 8, 4, 0].map(|i| nodes[i].1);
        let slopes = rim.windows(2).map(|ends| {
            let [x, y] = [0, 1].map(|axis| (ends[0][axis] + ends[1][axis]) / 2.0);
            let [dx, dy] = [0, 1].map(|axis| ends[1][axis] - ends[0][axis]);
            let slope = (dx * (-3.0 * x - 2.0 * y) - dy * (4.0 * x - 3.0 * y)) / dx.hypot(dy);
            json!({ "on": ends, "slope": slope / 1e3 })
        });
        model["supports"] = outer.map(held).chain(slopes).collect();
        let want = [4.0 - 0.3 * 2.0, -2.0 + 0.3 * 4.0, -0.7 * 3.0]
            .map(|moment| moment * rigidity(0.3, t) / 1e3);
        for element in default_case(&model).elements.values() {
            (0..element.nodal["mxx"].len()).for_each(|node| {
                assert_close(&["mxx", "myy", "mxy"].map(|name| element.nodal[name][node]), &want);
            });
        }
    }
}

#[test]
fn naviers_series_gives_the_tabulated_values() {
    let series = Navier::new(&read(&square("plate-bfs", 1, "simple", 0.2)).unwrap(), None).unwrap();
    let (centre, edge) = (series.at([2.0, 2.0]), series.at([0.0, 2.0]));
    assert_within(centre["uz"], -0.00406235 * 10.0 * 256.0 / rigidity(0.3, 0.2), 2e-6);
    assert_within(centre["mxx"], 0.0478864 * 160.0, 2e-6);
    assert_within(centre["myy"], 0.0478864 * 160.0, 2e-6);
    assert_within(edge["vx"], 0.33766 * 40.0, 5e-4);
    assert_within(series.at([2.0, 0.0])["vy"], 0.33766 * 40.0, 5e-5);

    let point =
        with(square("plate-bfs", 1, "simple", 0.2), "/loads/0", json!({ "at": [2, 2], "fz": -1 }));
    let series = Navier::new(&read(&point).unwrap(), None).unwrap();
    assert_within(series.at([2.0, 2.0])["uz"], -0.0116008 * 16.0 / rigidity(0.3, 0.2), 1e-5);
}

#[test]
fn naviers_series_mirrors_a_quarter_model() {
    let quarter = plate(
        "plate-bfs",
        SQUARE,
        [1, 1],
        ["symmetry", "simple", "simple", "symmetry"],
        [0.2, 0.2],
    );
    let model =
        with(quarter, "/loads/0", json!({ "pz": -400, "within": [[-1, -1], [0.25, 0.25]] }));
    let series = Navier::new(&read(&model).unwrap(), None).unwrap();
    for (x, moment) in
        [(0.0, 30.71), (0.125, 30.0), (0.25, 27.94), (0.5, 23.1), (1.0, 16.76), (2.0, 9.51)]
    {
        assert!((series.at([x, 0.0])["myy"] - moment).abs() < 0.006, "{x}");
    }
    assert!(Navier::new(&read(&square("plate-bfs", 1, "clamped", 0.2)).unwrap(), None).is_err());
}

#[test]
fn deflection_moment_and_shear_converge_at_their_rates() {
    for (kind, t, rates) in
        [("plate-bfs", 0.2, [4.0, 2.0, 1.0]), ("plate-mitc4", 0.4, [2.0, 2.0, 1.0])]
    {
        let study =
            teaching::converge(&read(&square(kind, 8, "simple", t)).unwrap(), None, Some(2))
                .unwrap();
        for ((probe, name), rate) in
            [("centre", "uz"), ("centre", "mxx"), ("edge", "vx")].into_iter().zip(rates)
        {
            let [coarse, fine] =
                [0, 1].map(|i| study.levels[i].probes[probe][name] - study.exact[probe][name]);
            assert!(
                ((coarse / fine).log2() - rate).abs() < 0.15,
                "{kind} {name}: {}",
                (coarse / fine).log2()
            );
        }
    }
}

#[test]
fn a_clamped_square_has_the_tabulated_values() {
    let probes = default_case(&square("plate-bfs", 24, "clamped", 0.2)).probes;
    assert_within(probes["centre"]["uz"], -0.00126532 * 2560.0 / rigidity(0.3, 0.2), 1e-5);
    assert_within(probes["centre"]["mxx"], 0.022905 * 160.0, 0.005);
    assert_within(probes["edge"]["mxx"], -0.0513 * 160.0, 0.015);
}

#[test]
fn full_integration_locks_and_mitc4_does_not() {
    let share = |kind, t| {
        default_case(&square(kind, 8, "simple", t)).probes["centre"]["uz"]
            / (-0.00406235 * 2560.0 / rigidity(0.3, t))
    };
    assert!(share("plate-mindlin", 0.004) < 0.001);
    assert_within(share("plate-mitc4", 0.004), 1.0, 0.01);
}

/// 4 long and 1 wide, without contraction, so it is a beam.
fn strip(kind: &str, loads: Value) -> Value {
    let model = plate(
        kind,
        [[0.0, 0.0], [4.0, 0.0], [4.0, 1.0], [0.0, 1.0]],
        [8, 2],
        ["", "simple", "", "simple"],
        [0.0, 0.2],
    );
    with(model, "/loads", loads)
}

#[test]
fn a_cut_through_a_strip_gives_the_forces_of_a_beam() {
    for kind in ["plate-bfs", "plate-mitc4", "plate-hybrid", "plate-argyris", "plate-bell"] {
        let mut model = strip(kind, json!([{ "on": [[2, 0], [2, 1]], "qz": -12 }]));
        model["cuts"] = json!([{ "name": "c", "on": [[0.75, 0], [0.75, 1]] }]);
        let cut = &default_case(&model).cuts["c"];
        assert_close(&[cut["M"], cut["V"], cut["T"]], &[6.0 * 0.75, 6.0, 0.0]);
    }
}

#[test]
fn loads_that_cut_across_elements_keep_their_resultant() {
    for kind in TYPES {
        for (load, force, [x, y]) in [
            (json!({ "at": [1.3, 0.2], "fz": -5 }), -5.0, [1.3, 0.2]),
            (
                json!({ "on": [[0.3, 0.1], [1.1, 0.7]], "qz": [0, -6] }),
                -3.0,
                [0.3 + 1.6 / 3.0, 0.5],
            ),
            (json!({ "pz": -10, "within": [[0.7, 0.2], [2.1, 0.7]] }), -7.0, [1.4, 0.45]),
            (json!({ "gravity": [0, 0, -10] }), -20.0, [2.0, 0.5]),
        ] {
            let case = default_case(&strip(kind, json!([load])));
            let totals = case.totals.unwrap().supports;
            assert_close(
                &[totals[0]["fz"], totals[1]["fz"]],
                &[-force * x / 4.0, -force * (1.0 - x / 4.0)],
            );
            assert_close(&[case.equilibrium["mx"].loads], &[force * y]);
        }
    }
}

#[test]
fn a_warmer_underside_sags_freely_or_hogs_when_clamped() {
    for (kind, count) in
        [("plate-bfs", 16), ("plate-mitc4", 16), ("plate-hybrid", 16), ("plate-argyris", 32)]
    {
        let heat: Value = (1..=count).map(|id| json!({ "element": id, "dT_diff": 20 })).collect();
        let centre = &default_case(&with(square(kind, 4, "clamped", 0.2), "/loads", heat.clone()))
            .probes["centre"];
        assert_close(
            &[centre["mxx"], centre["myy"], centre["uz"]],
            &[-1.3e-3 * rigidity(0.3, 0.2), -1.3e-3 * rigidity(0.3, 0.2), 0.0],
        );
        let corners = [[0, 0], [4, 0], [0, 4]].map(|at| json!({ "at": at, "uz": 0 }));
        let free =
            with(with(square(kind, 4, "", 0.2), "/supports", json!(corners)), "/loads", heat);
        assert_close(&[default_case(&free).probes["centre"]["uz"]], &[-1e-3 * 8.0 / 2.0]);
    }
}

#[test]
fn a_square_vibrates_at_the_exact_frequency() {
    for (kind, divisions) in [("plate-bfs", 6), ("plate-argyris", 3), ("plate-bell", 6)] {
        let model = read(&square(kind, divisions, "simple", 0.2)).unwrap();
        let lowest = stepfem::modes(&model, 1, Default::default()).unwrap().frequencies[0];
        assert_within(
            lowest,
            std::f64::consts::PI / 16.0 * (rigidity(0.3, 0.2) / 0.5).sqrt(),
            1e-4,
        );
    }
}
