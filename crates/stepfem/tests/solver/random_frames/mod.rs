//! What must hold for every frame, however it is described.

mod ring;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value, json};
use stepfem::{CaseResults, ElementResults};

use crate::{default_case, solve, turned};
use ring::{Ring, WEIGHT, rings};

#[track_caller]
fn assert_same(a: &[f64], b: &[f64]) {
    let is_same = |(a, b): (&f64, &f64)| (a - b).abs() <= 1e-8;
    assert!(a.len() == b.len() && a.iter().zip(b).all(is_same), "{a:?} != {b:?}");
}

/// The shifts and reactions of the first `count` nodes, in the original axes and units.
fn at_nodes(ring: &Ring, results: &CaseResults, count: usize) -> Vec<f64> {
    let [m, n] = ring.units;
    let mut values = Vec::new();
    for id in (0..count).map(|node| node.to_string()) {
        let shift = &results.displacements[&id];
        let reaction = |name| *results.reactions.get(&id).and_then(|r| r.get(name)).unwrap_or(&0.0);
        values.extend(turned([shift["ux"] / m, shift["uy"] / m], -ring.degrees));
        values.extend(turned([reaction("fx") / n, reaction("fy") / n], -ring.degrees));
        values.push(reaction("mz") / (n * m));
    }
    values
}

/// N, V and M at the start, then at the end.
fn ends(member: &ElementResults) -> [[f64; 3]; 2] {
    let pairs = [member.normal_force, member.shear_force, member.moment];
    [0, 1].map(|end| pairs.map(|pair| pair.map_or(0.0, |pair| pair[end])))
}

/// The greatest and least N, V, M and deflection.
fn bounds(member: &ElementResults) -> Vec<[f64; 2]> {
    member.extremes.values().map(|of| [of.max.value, of.min.value]).collect()
}

fn everything(ring: &Ring, model: &Value) -> Vec<f64> {
    let results = default_case(model);
    let [m, n] = ring.units;
    let units = [n, n, n * m, m];
    let mut values = at_nodes(ring, &results, ring.points.len());
    for member in (0..ring.members.len()).map(|id| &results.elements[&id.to_string()]) {
        values.extend(ends(member).iter().flat_map(|end| [0, 1, 2].map(|i| end[i] / units[i])));
        values.extend(
            bounds(member).iter().zip(units).flat_map(|(pair, unit)| pair.map(|v| v / unit)),
        );
    }
    values
}

#[track_caller]
fn assert_alike(a: &Ring, b: &Ring) {
    assert_same(&everything(a, &a.model()), &everything(b, &b.model()));
}

/// fx, fy and the moment about the origin, of the loads as stated.
fn resultant(ring: &Ring) -> [f64; 3] {
    let mut sums = [0.0; 3];
    let mut add = |[x, y]: [f64; 2], [fx, fy]: [f64; 2], mz: f64| {
        sums = [sums[0] + fx, sums[1] + fy, sums[2] + mz + x * fy - y * fx];
    };
    ring.points.iter().zip(&ring.nodal).for_each(|(&point, f)| add(point, [f[0], f[1]], f[2]));
    for member in &ring.members {
        let ([length, c, s], [x, y]) = (ring.axis(member), ring.points[member.nodes[0]]);
        let point = |share: f64| [x + c * share * length, y + s * share * length];
        add(point(0.5), [0.0, -WEIGHT * length], 0.0);
        for load in &member.points {
            let axes = if load.is_local { "local" } else { "global" };
            let [fx, fy, mz] = load.forces;
            add(point(load.place), ring.global(member, axes, [fx, fy]), mz);
        }
        // A trapezoid is two triangles.
        for (line, end) in member.lines.iter().flat_map(|line| [(line, 0), (line, 1)]) {
            let (own, other) = (line.range[end], line.range[1 - end]);
            let q = ring.global(member, line.axes, line.values[end]);
            add(
                point((2.0 * own + other) / 3.0),
                q.map(|q| q * (own - other).abs() * length / 2.0),
                0.0,
            );
        }
    }
    sums
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(4), failure_persistence: None, cases: 48, max_shrink_iters: 0, ..Config::default() })]

    #[test]
    fn reversing_a_member_changes_only_its_signs(ring in rings(), pick in any::<prop::sample::Index>()) {
        let index = pick.index(ring.members.len());
        let mut other = ring.clone();
        other.members[index] = ring.members[index].clone().reversed();
        let (a, b) = (default_case(&ring.model()), default_case(&other.model()));
        let count = ring.points.len();
        assert_same(&at_nodes(&ring, &a, count), &at_nodes(&other, &b, count));

        let (a, b) = (&a.elements[index], &b.elements[index]);
        let [end, start] = ends(b).map(|[n, v, m]| [n, v, -m]);
        assert_same(ends(a).as_flattened(), [start, end].as_flattened());
        let mut mirrored = bounds(b);
        mirrored.iter_mut().skip(2).for_each(|pair| *pair = [-pair[1], -pair[0]]);
        assert_same(bounds(a).as_flattened(), mirrored.as_flattened());
    }

    #[test]
    fn subdividing_a_member_changes_nothing(ring in rings(), pick in any::<prop::sample::Index>(), share in 0.1..0.9) {
        let frames: Vec<usize> = (0..ring.members.len()).filter(|&i| !ring.members[i].is_truss).collect();
        let index = *pick.get(&frames);
        let (member, count) = (&ring.members[index], ring.points.len());
        let [start, end] = member.nodes.map(|node| ring.points[node]);
        let mut split = ring.clone();
        split.points.push([0, 1].map(|i| start[i] + share * (end[i] - start[i])));
        split.members[index] = member.part([0.0, share], [member.nodes[0], count]);
        split.members.push(member.part([share, 1.0], [count, member.nodes[1]]));
        let (a, b) = (default_case(&ring.model()), default_case(&split.model()));
        assert_same(&at_nodes(&ring, &a, count), &at_nodes(&split, &b, count));

        let (whole, first, second) = (&a.elements[index], &b.elements[index], &b.elements[ring.members.len()]);
        assert_same(ends(whole).as_flattened(), [ends(first)[0], ends(second)[1]].as_flattened());
        let joined = bounds(first).into_iter().zip(bounds(second)).flat_map(|(a, b)| [a[0].max(b[0]), a[1].min(b[1])]);
        assert_same(bounds(whole).as_flattened(), &joined.collect::<Vec<_>>());
        // The polynomials give at the cut what the new node shows.
        let x = share * ring.axis(member)[0];
        let piece = whole.pieces.iter().find(|piece| x <= piece.to).unwrap();
        let value = |of: &[f64]| of.iter().rev().fold(0.0, |sum, c| sum * (x - piece.from) + c);
        let at_cut = [&piece.normal_force, &piece.shear_force, &piece.moment].map(|of| value(of));
        assert_same(&at_cut, &ends(first)[1]);
        assert_same(&[value(&piece.deflection)], &second.pieces[0].deflection[..1]);
    }

    #[test]
    fn turning_the_model_changes_nothing(ring in rings(), degrees in 0.0..360.0) {
        assert_alike(&ring, &Ring { degrees, ..ring.clone() });
    }

    #[test]
    fn other_units_change_nothing(ring in rings(), powers in [-3..4, -6..7]) {
        assert_alike(&ring, &Ring { units: powers.map(|power| 10f64.powi(power)), ..ring.clone() });
    }

    #[test]
    fn renumbering_changes_nothing(ring in rings(), start in 1..4usize) {
        let mut model = ring.model();
        for list in ["nodes", "elements", "loads"] {
            model[list].as_array_mut().unwrap().rotate_left(start);
            model[list].as_array_mut().unwrap().reverse();
        }
        assert_same(&everything(&ring, &ring.model()), &everything(&ring, &model));
    }

    #[test]
    fn a_hinge_may_sit_on_either_member_or_on_both(ring in rings(), stays in any::<bool>()) {
        let mut moved = ring.clone();
        (moved.members[0].hinges[1], moved.members[1].hinges[0]) = (stays, true);
        assert_alike(&ring, &moved);
    }

    #[test]
    fn reactions_balance_the_loads(ring in rings()) {
        let mut sums = resultant(&ring);
        for (id, reaction) in &default_case(&ring.model()).reactions {
            let [x, y] = ring.points[id.parse::<usize>().unwrap()];
            let (fx, fy, mz) = (reaction["fx"], reaction["fy"], reaction.get("mz").unwrap_or(&0.0));
            sums = [sums[0] + fx, sums[1] + fy, sums[2] + mz + x * fy - y * fx];
        }
        assert_same(&sums, &[0.0; 3]);
    }

    #[test]
    fn loads_add_up_and_each_has_an_effect(ring in rings()) {
        let ring = Ring { settlement: 0.0, ..ring };
        let mut model = ring.model();
        let count = model["loads"].as_array().unwrap().len();
        for load in 0..count {
            model["loads"][load]["case"] = json!(load.to_string());
            model["combinations"]["all"][load.to_string()] = json!(1);
        }
        let cases = solve(&model).unwrap().cases;
        let linear = |case: &CaseResults| {
            let forces = case.elements.values().flat_map(ends).flatten();
            at_nodes(&ring, case, ring.points.len()).into_iter().chain(forces).collect::<Vec<_>>()
        };
        let mut sum = linear(&default_case(&ring.model()));
        assert_same(&sum, &linear(&cases["all"]));
        for part in cases.values().take(count).map(linear) {
            prop_assert!(part.iter().any(|value| value.abs() > 1e-9));
            sum.iter_mut().zip(part).for_each(|(sum, value)| *sum -= value);
        }
        assert_same(&sum, &vec![0.0; sum.len()]);
    }

    #[test]
    fn held_by_one_pin_it_turns_about_it(ring in rings(), degrees in 0.0..360.0, powers in [-3..4, -6..7]) {
        let mut model = Ring { degrees, units: powers.map(|power| 10f64.powi(power)), ..ring.clone() }.model();
        (model["supports"], model["springs"]) = (json!([crate::pin(0)]), json!([]));
        let refusal = solve(&model).unwrap_err();
        prop_assert!(refusal.mechanism().is_some_and(|mechanism| mechanism.is_rigid), "{refusal}");
        prop_assert_eq!(refusal.nodes().len(), ring.points.len() - 1);
    }
}
