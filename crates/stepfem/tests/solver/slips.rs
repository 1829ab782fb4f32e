//! Input that is seldom meant gets a warning, and its tidy neighbour gets none.

use serde_json::{Value, json};
use stepfem::Language;

use crate::{
    assert_refused, clamp, concrete, frame, ids, line_of, panel, pin, solve, truss, warning_codes,
    with,
};

#[track_caller]
fn assert_warns(model: &Value, code: &str, words: &str) {
    let warnings = solve(model).unwrap().warnings;
    let warning = warnings.iter().find(|own| own.code() == code);
    let warning = warning.unwrap_or_else(|| panic!("{warnings:?}"));
    assert!(warning.to_string().contains(words), "{warning}");
    assert_ne!(warning.message(Language::German), warning.to_string());
}

#[track_caller]
fn assert_quiet(model: &Value) {
    assert_eq!(warning_codes(model), [""; 0]);
}

fn cantilever(members: &[[usize; 2]]) -> Value {
    let mut model = frame(&[[0.0, 0.0], [4.0, 0.0]], members, json!([clamp(1)]), json!([]));
    model["sections"]["s"]["alpha"] = json!(1e-5);
    model["sections"]["other"] = json!({ "E": 1, "A": 1, "I": 1, "k": 1 });
    model
}

fn slab(regions: Value) -> Value {
    concrete(regions, json!([{ "on": [[0, 0], [0, 2]], "edge": "clamped" }]), json!([]))
}

const WHOLE: [f64; 4] = [0.0, 0.0, 4.0, 2.0];

#[test]
fn a_member_entered_twice() {
    let doubled = cantilever(&[[1, 2], [2, 1]]);
    assert_warns(&doubled, "overlapping-elements", "Elements 1 and 2");
    assert_eq!(ids(solve(&doubled).unwrap().warnings[0].nodes()), ["1", "2"]);
    assert_quiet(&with(doubled.clone(), "/elements/1/section", json!("other")));
    assert_quiet(&with(doubled.clone(), "/elements/1/type", json!("truss")));

    let spring = |id| json!({ "id": id, "type": "spring", "nodes": [1, 2], "section": "other" });
    assert_quiet(&with(doubled, "/elements", json!([spring(1), spring(2)])));

    let beam = line_of("beam", 4.0, 2, json!([clamp(1)]), json!([]));
    let twice = with(beam.clone(), "/regions/-", beam["regions"][0].clone());
    assert_warns(&twice, "overlapping-elements", "same member");
}

#[test]
fn surfaces_that_cover_each_other() {
    let base = panel("plate-mitc4", WHOLE, 0.0, false);
    for other in [
        base.clone(),
        panel("plate-mitc4", [3.0, 0.0, 7.0, 2.0], 0.0, false),
        panel("shell4", WHOLE, 0.0, false),
    ] {
        assert_warns(&slab(json!([base, other])), "overlapping-elements", "cover each other");
    }
    assert_quiet(&slab(json!([base, panel("plate-mitc4", [4.0, 0.0, 8.0, 2.0], 0.0, false)])));
    assert_quiet(&slab(json!([base, panel("quad4", WHOLE, 0.0, false)])));

    let listed = json!({ "id": 99, "type": "plate-mitc4", "section": "s", "nodes": [1, 2, 7, 6] });
    let model = with(slab(json!([base])), "/elements", json!([listed]));
    assert_eq!(ids(solve(&model).unwrap().warnings[0].elements()), ["99", "100"]);
}

#[test]
fn a_line_of_supports_through_elements() {
    let with_wall = |line: Value| {
        let model = slab(json!([panel("plate-mitc4", WHOLE, 0.0, false)]));
        with(model, "/supports/-", json!({ "on": line, "uz": 0 }))
    };
    for line in [json!([[2, 0], [3, 2]]), json!([[2, 0], [4, 2]]), json!([[2, 0], [2.4, 1.7]])] {
        assert_warns(&with_wall(line), "support-off-mesh", "supports[1]");
    }
    assert_quiet(&with_wall(json!([[3, -1], [3, 5]])));
    assert_refused(&with_wall(json!([[2.5, 0], [2.5, 2]])), "meets no node");

    let points = [[0.0, 0.0], [4.0, 0.0], [0.0, 1.0], [2.0, 1.0], [4.0, 1.0]];
    let supports = json!([clamp(1), clamp(3), { "on": [[2, -1], [2, 2]], "uy": 0 }]);
    let beams = frame(&points, &[[1, 2], [3, 4], [4, 5]], supports, json!([]));
    assert_warns(&beams, "support-off-mesh", "past element 1,");
}

#[test]
fn a_line_of_supports_that_ends_between_nodes() {
    let model = slab(json!([panel("plate-mitc4", WHOLE, 0.0, false)]));
    let with_wall = |model: &Value, [from, to]: [f64; 2]| {
        with(model.clone(), "/supports/-", json!({ "on": [[4, from], [4, to]], "uz": 0 }))
    };
    let short = with_wall(&model, [0.0, 1.6]);
    assert_warns(&short, "support-off-mesh", "supports[1] ends between the nodes of element 8.");
    assert_quiet(&with_wall(&short, [1.6, 2.0]));
    assert_quiet(&with_wall(&model, [0.0, 1.05]));
    assert_quiet(&with_wall(&model, [-1.0, 3.0]));

    let bar = |end: f64| {
        line_of("bar2", 4.0, 2, json!([{ "on": [[0, 0], [end, 0]], "ux": 0 }]), json!([]))
    };
    assert_warns(&bar(1.0), "support-off-mesh", "ends between the nodes of element 1.");
    assert_quiet(&bar(2.0));
}

#[test]
fn bedded_elements_beyond_twice_the_characteristic_length() {
    // With EI = 200, a modulus of 50 makes that length 2.
    for kind in ["beam", "frame", "beam-mixed"] {
        let beam = |length| line_of(kind, length, 2, json!([{ "node": 1, "ux": 0 }]), json!([]));
        let bedded = |length| with(beam(length), "/sections/s/bedding", json!(50));
        let sprung = |length: f64| {
            with(beam(length), "/springs", json!([{ "on": [[0, 0], [length, 0]], "uy": 50 }]))
        };
        for model in [bedded(8.2), sprung(8.2)] {
            assert_warns(
                &model,
                "coarse-mesh",
                "length of 4.1 stands against a characteristic length of 2,",
            );
        }
        assert_quiet(&bedded(7.8));
        assert_quiet(&sprung(7.8));
    }
    let raft = |modulus: f64| {
        let model = slab(json!([panel("plate-bfs", WHOLE, 0.0, false)]));
        with(model, "/sections/s/bedding", json!(modulus))
    };
    assert_warns(&raft(2e6), "coarse-mesh", "bedding");
    assert_quiet(&raft(1e6));
}

#[test]
fn settlements_and_springs_on_missing_dofs() {
    let points = [[0.0, 0.0], [4.0, 0.0], [0.0, 3.0]];
    let model = truss(&points, &[[1, 2], [3, 2]], json!([pin(1), clamp(3)]), json!([]));
    assert_quiet(&model);
    assert_warns(&with(model.clone(), "/supports/1/rz", json!(0.01)), "no-effect", "no rz");
    let sprung = |spring| with(model.clone(), "/springs", json!([spring]));
    assert_warns(&sprung(json!({ "node": 2, "uz": 50, "uy": 0 })), "no-effect", "springs[0]");
    assert_warns(&sprung(json!({ "on": [[0, 0], [4, 0]], "uz": 50 })), "no-effect", "no uz");
    assert_quiet(&sprung(json!({ "node": 2, "uy": 50, "rz": 50 })));
    assert_quiet(&sprung(json!({ "node": 2, "rz": 0 })));
}

#[test]
fn a_probe_on_both_ends_of_a_spring() {
    let model = with(cantilever(&[[1, 2]]), "/nodes/-", json!({ "id": 3, "x": 4, "y": 0 }));
    let spring = json!({ "id": 2, "type": "spring", "nodes": [2, 3], "section": "other" });
    let model = with(with(model, "/elements/-", spring), "/supports/-", pin(3));
    let probed = |x: f64| with(model.clone(), "/probes", json!([{ "name": "p", "at": [x, 0] }]));
    assert_warns(&probed(4.0), "duplicate-nodes", "Nodes 2 and 3 share the place of probes[0]");
    assert_quiet(&probed(3.0));
}

#[test]
fn a_spring_element_between_nodes_above_each_other() {
    let with_spring_to = |x: f64, y: f64| {
        let model = with(cantilever(&[[1, 2]]), "/nodes/-", json!({ "id": 3, "x": x, "y": y }));
        let spring = json!({ "id": 2, "type": "spring", "nodes": [2, 3], "section": "other" });
        with(with(model, "/elements/-", spring), "/supports/-", pin(3))
    };
    assert_warns(&with_spring_to(4.0, -1.0), "no-effect", "only along x");
    assert_quiet(&with_spring_to(4.0, 0.0));
    assert_quiet(&with_spring_to(5.0, 0.0));
}

#[test]
fn a_temperature_on_part_of_a_member() {
    let loaded = |load| with(cantilever(&[[1, 2]]), "/loads", json!([load]));
    let partly = json!({ "element": 1, "qy": -1, "from": 1, "to": 2, "dT": 20 });
    assert_warns(&loaded(partly), "no-effect", "whole length of element 1");
    let within = json!({ "dT": 20, "within": [[0, -1], [3, 1]] });
    assert_warns(&loaded(within), "no-effect", "whole length of element 1");
    assert_quiet(&loaded(json!({ "element": 1, "qy": -1, "dT": 20 })));
}

#[test]
fn heat_on_a_section_without_alpha() {
    let model = with(cantilever(&[[1, 2], [1, 2]]), "/elements/1/section", json!("other"));
    let heated = with(model, "/loads", json!([{ "dT": 20 }]));
    assert_warns(&heated, "no-effect", "Add \"alpha\" to section \"other\"");
}

#[test]
fn a_mechanism_behind_a_kink_of_rounding() {
    let (points, members) = ([[0.0, 0.0], [1.0, 0.667], [3.0, 2.0]], [[1, 2], [2, 3]]);
    let pins = json!([pin(1), pin(3)]);
    let beam = frame(&points, &members, pins.clone(), json!([]));
    assert_quiet(&beam);
    let hinged = with(beam.clone(), "/elements/0/hinges", json!(["end"]));
    for model in [truss(&points, &members, pins, json!([])), hinged] {
        assert_warns(&model, "mechanism", "almost a mechanism");
    }

    let held = |node| json!({ "node": node, "uz": 0, "rx": 0, "ry": 0 });
    let mut grillage = with(beam, "/supports", json!([held(1), held(3)]));
    (0..2).for_each(|i| grillage["elements"][i]["type"] = json!("grillage"));
    assert_warns(&grillage, "mechanism", "GJ");
    let grillage = with(grillage, "/sections/s/GJ", json!(100));
    assert_quiet(&grillage);
    let columns = [1, 2, 3].map(|node| json!({ "node": node, "uz": 0 }));
    assert_warns(&with(grillage, "/supports", json!(columns)), "mechanism", "hold the twist");
}

#[test]
fn a_slender_structure_is_no_mechanism() {
    assert_quiet(&line_of("frame", 100.0, 40, json!([clamp(1)]), json!([])));
    let shallow = [[0.0, 0.0], [2.0, 0.02], [4.0, 0.0]];
    assert_quiet(&truss(&shallow, &[[1, 2], [2, 3]], json!([pin(1), pin(3)]), json!([])));
}

#[test]
fn a_line_of_supports_that_drifts_off_an_edge() {
    let model = slab(json!([panel("plate-mitc4", WHOLE, 0.0, false)]));
    let with_wall = |line| with(model.clone(), "/supports/-", json!({ "on": line, "uz": 0 }));
    assert_warns(&with_wall(json!([[4, 0], [4.02, 2]])), "support-off-mesh", "supports[1]");
    assert_warns(&with_wall(json!([[4, 0], [4, 1.97]])), "support-off-mesh", "ends between");
    assert_quiet(&with_wall(json!([[4, 0], [4, 1.999]])));
}

#[test]
fn a_member_or_a_wall_that_meets_a_surface_between_its_nodes() {
    let base = panel("shell4", WHOLE, 0.0, false);
    let beam = |y: f64| json!({ "type": "grillage", "section": "s", "corners": [[0, y], [4, y]], "divisions": "mesh" });
    let mut between = slab(json!([base, beam(0.5)]));
    between["sections"]["s"]["GJ"] = json!(1);
    assert_warns(&between, "nonconforming-mesh", "no force passes");
    assert_quiet(&with(between, "/regions/1", beam(1.0)));

    let wall = |divisions: u8| {
        let corners = json!([[2, 0, -2], [2, 2, -2], [2, 2, 0], [2, 0, 0]]);
        json!({ "type": "shell4", "section": "s", "corners": corners, "divisions": [divisions, 2] })
    };
    assert_warns(&slab(json!([base, wall(3)])), "nonconforming-mesh", "no force passes");
    assert_quiet(&slab(json!([base, wall(2)])));
}

#[test]
fn the_ends_of_two_members_that_just_miss_each_other() {
    for gap in [[0.0003, 0.0], [0.0, 0.001]] {
        let points = [[0.0, 0.0], [3.0, 0.0], [3.0 + gap[0], gap[1]], [6.0, gap[1]]];
        let apart = frame(&points, &[[1, 2], [3, 4]], json!([clamp(1), clamp(4)]), json!([]));
        assert_warns(&apart, "duplicate-nodes", "Nodes 2 and 3 miss each other");
        let linked =
            frame(&points, &[[1, 2], [2, 3], [3, 4]], json!([clamp(1), clamp(4)]), json!([]));
        assert!(!warning_codes(&linked).contains(&"duplicate-nodes"));
    }
}

#[test]
fn a_support_that_holds_nothing() {
    let propped = |prop: Value| with(cantilever(&[[1, 2]]), "/supports/-", prop);
    assert_warns(&propped(json!({ "node": 2, "uz": 0 })), "no-effect", "supports[1] holds nothing");
    assert_quiet(&propped(json!({ "node": 2, "uy": 0, "uz": 0 })));
    assert_quiet(&propped(json!({ "node": 1, "uz": 0 })));

    let edge = json!({ "on": [[4, 0], [4, 2]], "edge": "simple" });
    let wall = with(slab(json!([panel("quad4", WHOLE, 0.0, false)])), "/supports/-", edge);
    assert_warns(&wall, "no-effect", "have no uz");
}

#[test]
fn a_spring_on_a_support_that_settles() {
    let model = with(cantilever(&[[1, 2]]), "/supports/-", json!({ "node": 2, "uy": -0.01 }));
    let sprung = |dof: &str| with(model.clone(), "/springs", json!([{ "node": 2, dof: 50 }]));
    assert_warns(&sprung("uy"), "no-effect", "a support prescribes uy at node 2");
    assert_quiet(&sprung("rz"));
}

#[test]
fn a_beam_that_is_meant_to_pass_a_normal_force() {
    let portal = |supports: Value, members: &[[usize; 2]]| {
        let points = [[0.0, 3.0], [2.0, 3.0], [4.0, 3.0], [0.0, 0.0], [4.0, 0.0]];
        let mut model = frame(&points[..members.len() + 1], members, supports, json!([]));
        (0..2).for_each(|girder| model["elements"][girder]["type"] = json!("beam"));
        model
    };
    let members = [[1, 2], [2, 3], [4, 1], [5, 3]];
    assert_warns(&portal(json!([clamp(4), clamp(5)]), &members), "no-effect", "elements 1 and 2,");
    assert_warns(&portal(json!([clamp(4), pin(3)]), &members[..3]), "no-effect", "only bends");
    assert_quiet(&portal(json!([clamp(4), { "node": 3, "uy": 0 }]), &members[..3]));

    let beside_a_bar = with(cantilever(&[[1, 2], [1, 2]]), "/elements/0/type", json!("beam"));
    assert_quiet(&with(beside_a_bar, "/elements/1/type", json!("bar2")));
}

#[test]
fn a_member_that_shares_nodes_with_a_surface_but_no_dof() {
    let with_beam = |surface: &str, kind: &str| {
        let corners = json!([[0, 1], [4, 1]]);
        let beam = json!({ "type": kind, "section": "s", "corners": corners, "divisions": "mesh" });
        slab(json!([panel(surface, WHOLE, 0.0, false), beam]))
    };
    assert_warns(&with_beam("plate-mitc4", "beam"), "no-effect", "needs the type \"grillage\"");
    assert_warns(&with_beam("plate-mitc4", "frame"), "no-effect", "elements 9, 10, 11 and 12,");
    assert_quiet(&with_beam("plate-mitc4", "grillage"));
    assert_quiet(&with_beam("quad4", "frame"));
}

#[test]
fn a_beam_that_deforms_in_shear_under_a_thin_plate() {
    let under = |plate: &str| {
        let corners = json!([[0, 1], [4, 1]]);
        let beam =
            json!({ "type": "grillage", "section": "s", "corners": corners, "divisions": "mesh" });
        slab(json!([panel(plate, WHOLE, 0.0, false), beam]))
    };
    let sheared = |plate| with(under(plate), "/sections/s/GAs", json!(1e5));
    for plate in ["plate-bfs", "plate-hybrid"] {
        assert_warns(&sheared(plate), "nonconforming-mesh", "shear force comes out too small");
        assert_quiet(&under(plate));
    }
    assert_quiet(&sheared("plate-mitc4"));
}

#[test]
fn a_member_that_hangs_on_the_drilling_spring_of_a_shell() {
    let member = |kind: &str, [from, to]: [u8; 2]| {
        let corners = json!([[from, 1], [to, 1]]);
        json!({ "type": kind, "section": "s", "corners": corners, "divisions": [to - from] })
    };
    let with_member = |member| {
        let model = slab(json!([panel("shell4", WHOLE, 0.0, false), member]));
        with(model, "/sections/s/GJ", json!(1000))
    };
    assert_warns(&with_member(member("frame", [4, 6])), "nonconforming-mesh", "clamps element 9.");
    assert_quiet(&with_member(member("frame", [3, 6])));
    assert_quiet(&with_member(member("grillage", [4, 6])));
}

#[test]
fn a_spring_as_the_diagonal_of_a_truss() {
    let points = [[0.0, 0.0], [0.0, 3.0], [4.0, 3.0], [4.0, 0.0]];
    let model =
        truss(&points, &[[1, 3], [2, 3], [4, 3]], json!([pin(1), pin(2), pin(4)]), json!([]));
    let model = with(model, "/sections/s/k", json!(100));
    let with_spring = |at: &str| with(model.clone(), at, json!("spring"));
    assert_warns(&with_spring("/elements/0/type"), "no-effect", "acts only along x");
    assert_quiet(&with_spring("/elements/1/type"));
}

#[test]
fn a_unit_of_mass_that_does_not_fit_the_others() {
    let beam = line_of("beam", 4.0, 2, json!([clamp(1)]), json!([]));
    let in_units = |[length, force, mass]: [&str; 3]| {
        with(beam.clone(), "/units", json!({ "length": length, "force": force, "mass": mass }))
    };
    assert_warns(&in_units(["m", "kN", "kg"]), "assumed-unit", "has to be 1000 kg");
    assert_warns(&in_units(["ft", "lbf", "lb"]), "assumed-unit", "has to be 14.5939 kg");
    for units in [["m", "N", "kg"], ["m", "kN", "t"], ["mm", "N", "tonnes"], ["ft", "lb", "slug"]] {
        assert_quiet(&in_units(units));
    }
}

#[test]
fn a_projected_load_along_its_member() {
    let loaded = |key: &str| {
        let load = json!([{ "element": 1, key: -5, "axes": "projected" }]);
        with(cantilever(&[[1, 2]]), "/loads", load)
    };
    assert_warns(&loaded("qx"), "no-effect", "points along element 1,");
    assert_quiet(&loaded("qy"));
}
