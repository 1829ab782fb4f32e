//! Round slabs drawn as polygons, against Kirchhoff's circular plate.

use serde_json::{Value, json};

use super::{assert_within, rigidity, square};
use crate::{concrete, default_case, turned, with};

const RADIUS: f64 = 3.0;
const NU: f64 = 0.2;

/// A quarter of a polygon with this many sides, under a pressure of 10. `mirrors` hold its two radii.
fn quarter(kind: &str, sides: u32, size: f64, edge: &str, mirrors: [Value; 2]) -> Value {
    let corner = |i: u32| turned([RADIUS, 0.0], 360.0 * f64::from(i) / f64::from(sides));
    let rim: Vec<[f64; 2]> = (0..sides / 4).map(corner).chain([[0.0, RADIUS]]).collect();
    let walls = rim.windows(2).map(|side| json!({ "on": side, "edge": edge }));
    let radii = [rim[0], rim[rim.len() - 1]].into_iter().zip(mirrors);
    let supports = walls.chain(radii.map(|(end, held)| with(held, "/on", json!([[0, 0], end]))));
    let outline = [&[[0.0, 0.0]], &rim[..]].concat();
    let region = json!({ "type": kind, "section": "s", "outline": outline, "size": size });
    let model = concrete(json!([region]), supports.collect(), json!([{ "pz": -10 }]));
    with(
        model,
        "/probes",
        json!([{ "name": "centre", "at": [0, 0] }, { "name": "rim", "at": rim[2] }]),
    )
}

fn symmetry() -> [Value; 2] {
    [(); 2].map(|()| json!({ "edge": "symmetry" }))
}

fn clamped_deflection() -> f64 {
    -10.0 * RADIUS.powi(4) / (64.0 * rigidity(NU, 0.2))
}

#[test]
fn a_round_slab_on_a_wall_turns_on_it() {
    let named = [json!({ "rx": 0 }), json!({ "ry": 0 })];
    for (kind, sides, size, mirrors) in [
        ("plate-argyris", 32, 0.7, symmetry()),
        ("plate-bell", 32, 0.6, symmetry()),
        ("plate-bell", 12, 0.7, symmetry()),
        ("shell4", 32, 0.2, symmetry()),
        ("plate-hybrid", 48, 0.4, symmetry()),
        ("plate-mitc4", 32, 0.2, named),
    ] {
        let centre = &default_case(&quarter(kind, sides, size, "simple", mirrors)).probes["centre"];
        assert_within(centre["uz"], clamped_deflection() * (5.0 + NU) / (1.0 + NU), 0.05);
        assert_within(centre["mxx"], 10.0 * RADIUS.powi(2) * (3.0 + NU) / 16.0, 0.05);
    }
}

/// A true polygon with flat corners would sink by 3/64·p·R⁴/D, which is 31 % less.
#[test]
fn a_finer_mesh_stays_with_the_circle() {
    for size in [1.2, 0.6, 0.3] {
        let model = quarter("plate-bell", 16, size, "simple", symmetry());
        let case = default_case(&model);
        assert_within(
            case.probes["centre"]["uz"],
            clamped_deflection() * (5.0 + NU) / (1.0 + NU),
            0.02,
        );
        assert_eq!(Vec::from_iter(case.singular.keys()), ["rim"]);
        assert_within(case.equilibrium["mx"].reactions, -case.equilibrium["mx"].loads, 1e-9);
    }
}

#[test]
fn a_straight_wall_between_rounded_corners_stays_straight() {
    let arc = |centre: f64, from: f64| {
        (0..=8)
            .map(move |i| turned([1.0, 0.0], from + 22.5 * f64::from(i)))
            .map(move |[x, y]| [centre + x, y])
    };
    let outline: Vec<[f64; 2]> = arc(2.0, -90.0).chain(arc(-2.0, 90.0)).collect();
    let wall = |i: usize| json!({ "on": [outline[i], outline[(i + 1) % 18]], "edge": "simple" });
    let region = json!({ "type": "plate-bell", "section": "s", "outline": outline, "size": 0.5 });
    let model = concrete(json!([region]), (0..18).map(wall).collect(), json!([{ "pz": -10 }]));
    let probes = json!([{ "name": "wall", "at": [0.3, 1] }, { "name": "centre", "at": [0, 0] }]);
    let probes = default_case(&with(model, "/probes", probes)).probes;
    assert!(probes["wall"]["uz"].abs() < 1e-9 * probes["centre"]["uz"].abs());
}

#[test]
fn a_load_on_the_wall_under_a_round_slab_goes_straight_into_it() {
    for (kind, size) in [("plate-bell", 1.2), ("plate-bell", 0.5), ("plate-mitc4", 0.5)] {
        let model = quarter(kind, 16, size, "simple", symmetry());
        let loads = (0..4).map(|side| json!({ "on": model["supports"][side]["on"], "qz": -100 }));
        let case = default_case(&with(model.clone(), "/loads", loads.collect()));
        assert!(case.probes["centre"]["mxx"].abs() < 1e-9, "{kind}");
        assert_within(
            case.equilibrium["fz"].reactions,
            800.0 * RADIUS * 11.25f64.to_radians().sin(),
            1e-9,
        );
    }
}

#[test]
fn a_settlement_case_leaves_the_other_cases_of_a_round_slab_alone() {
    let model = quarter("plate-bell", 16, 0.5, "simple", symmetry());
    let settling = (0..4).fold(model.clone(), |all, side| {
        with(
            all,
            "/supports/-",
            json!({ "on": model["supports"][side]["on"], "uz": -0.01, "case": "s" }),
        )
    });
    let cases = crate::solve(&settling).unwrap().cases;
    let [dead, settled] = ["default", "s"].map(|name| cases[name].probes["centre"]["uz"]);
    assert_within(dead, clamped_deflection() * (5.0 + NU) / (1.0 + NU), 0.02);
    assert_within(settled, -0.01, 1e-9);
}

#[test]
fn a_clamped_round_slab_keeps_its_moment_at_the_corners() {
    let probes = default_case(&quarter("plate-argyris", 72, 0.5, "clamped", symmetry())).probes;
    assert_within(probes["centre"]["uz"], clamped_deflection(), 0.02);
    assert_within(probes["rim"]["m2"], -10.0 * RADIUS.powi(2) / 8.0, 0.05);
}

#[test]
fn a_wall_in_two_pieces_with_a_kink_holds_like_a_straight_one() {
    for kind in ["plate-argyris", "plate-mitc4"] {
        let straight = square(kind, 6, "simple", 0.2);
        let piece = |line: Value| json!({ "on": line, "edge": "simple" });
        let kinked = with(straight.clone(), "/supports/0", piece(json!([[0, 0], [2, -0.001]])));
        let kinked = with(kinked, "/supports/-", piece(json!([[2, -0.001], [4, 0]])));
        let [got, want] =
            [kinked, straight].map(|model| default_case(&model).probes["centre"]["uz"]);
        assert_within(got, want, 1e-3);
    }
}
