//! Each closed form against the finite element solver, or against a textbook's number.

use std::f64::consts::PI;

use approx::assert_relative_eq;
use serde_json::{Value, json};

use super::beams::{self, Cantilever, ProppedCantilever, SimpleBeam};
use super::member_parts::{self, Haunched, Stretch};
use super::plates::{Deflection, Plate};
use super::sections::{Rectangle, Tee};
use super::walls::{self, BeamCut, CornerSingularity};
use super::{springs, tributary};
use crate::analysis::Analysis;
use crate::model::Model;
use crate::results::{CaseResults, Parts, Results};

const E: f64 = 3e7;
const NU: f64 = 0.2;
const SECTION: Rectangle = Rectangle { width: 0.2, depth: 0.5 };

fn solved(model: Value) -> CaseResults {
    let model = Model::from_json(&model.to_string()).unwrap();
    let results = Results::new(&Analysis::new(&model).unwrap(), Parts::ALL).unwrap();
    results.cases[0].clone()
}

#[track_caller]
fn assert_within(got: f64, want: f64, fraction: f64) {
    assert_relative_eq!(got, want, max_relative = fraction, epsilon = 1e-12);
}

fn rectangle(width: f64, height: f64) -> [[f64; 2]; 4] {
    [[0.0, 0.0], [width, 0.0], [width, height], [0.0, height]]
}

/// Eight elements of 1 m, with the nodes 1 to 9.
fn beam(section: Value, supports: Value, loads: Value) -> CaseResults {
    solved(json!({
        "sections": { "s": section },
        "regions": [{ "type": "beam", "section": "s", "corners": [[0, 0], [8, 0]], "divisions": [8] }],
        "supports": supports,
        "loads": loads,
    }))
}

fn uniformly_loaded(supports: Value) -> CaseResults {
    beam(json!({ "E": 5e4, "I": 1 }), supports, json!([{ "on": [[0, 0], [8, 0]], "qy": -10 }]))
}

#[test]
fn a_simple_beam_has_the_solvers_forces() {
    let results = uniformly_loaded(json!([{ "node": 1, "uy": 0 }, { "node": 9, "uy": 0 }]));
    let theory = SimpleBeam { load: 10.0, span: 8.0 };
    for (x, element) in results.elements.values().enumerate() {
        assert_relative_eq!(theory.moment(x as f64), element.moment.unwrap()[0], epsilon = 1e-8);
        let shear_force = element.shear_force.unwrap()[0];
        assert_relative_eq!(theory.shear_force(x as f64), shear_force, epsilon = 1e-8);
    }
    assert_eq!(theory.moment(4.0), 80.0);
}

#[test]
fn a_propped_cantilever_has_the_solvers_moments_and_deflection() {
    let results =
        uniformly_loaded(json!([{ "node": 1, "uy": 0, "rz": 0 }, { "node": 9, "uy": 0 }]));
    let theory = ProppedCantilever { load: 10.0, span: 8.0 };
    for (x, element) in results.elements.values().enumerate() {
        assert_relative_eq!(theory.moment(x as f64), element.moment.unwrap()[0], epsilon = 1e-8);
    }
    assert_eq!((theory.fixed_end_moment(), theory.span_moment()), (-80.0, 45.0));
    let sags = results.elements.values().map(|own| -own.extremes["deflection"].min.value);
    assert_within(theory.deflection(5e4), sags.fold(0.0, f64::max), 0.0025);
}

#[test]
fn two_spans_load_their_middle_support_as_the_solver_finds() {
    let results = uniformly_loaded([1, 5, 9].map(|node| json!({ "node": node, "uy": 0 })).into());
    assert_within(beams::two_span_middle_reaction(10.0, 4.0), results.reactions["5"]["fy"], 1e-9);
}

#[test]
fn a_timoshenko_cantilever_deflects_as_the_solver_finds() {
    let section = json!({ "E": 5e4, "I": 1, "GAs": 2e3 });
    let fixed = json!([{ "node": 1, "uy": 0, "rz": 0 }]);
    let theory = Cantilever { length: 8.0 };
    let pushed = beam(section.clone(), fixed.clone(), json!([{ "node": 9, "fy": -20 }]));
    let deflection = theory.deflection_by_force(20.0, 5e4, 2e3);
    assert_within(deflection, -pushed.displacements["9"]["uy"], 1e-9);
    assert_within(theory.moment(20.0, 3.0), pushed.elements[3].moment.unwrap()[0], 1e-9);
    let bent = beam(section, fixed, json!([{ "node": 9, "mz": -50 }]));
    assert_within(theory.deflection_by_moment(50.0, 5e4), -bent.displacements["9"]["uy"], 1e-9);
}

#[test]
fn a_couple_bends_a_beam_as_its_moment_does() {
    let force = beams::couple_force(50.0, 2.0);
    let loads = json!([{ "node": 7, "fy": -force }, { "node": 9, "fy": force }]);
    let results = beam(json!({ "E": 1, "I": 1 }), json!([{ "node": 1, "uy": 0, "rz": 0 }]), loads);
    assert_within(results.elements[0].moment.unwrap()[0], 50.0, 1e-9);
}

/// A wall of 4 m with the `SECTION`, whose root may contract, under a load along x on its end.
fn end_loaded(load: Value) -> CaseResults {
    solved(json!({
        "sections": { "s": { "E": E, "nu": NU, "t": SECTION.width } },
        "regions": [{ "type": "quad8", "section": "s", "corners": rectangle(4.0, 0.5), "divisions": [4, 1] }],
        "supports": [{ "on": [[0, 0], [0, 0.5]], "ux": 0 }, { "at": [0, 0], "uy": 0 }],
        "loads": [{ "on": [[4, 0], [4, 0.5]], "qx": load }],
        "probes": [{ "name": "tip", "at": [4, 0] }, { "name": "top", "at": [2, 0.5] }],
        "cuts": [{ "name": "middle", "on": [[2, 0], [2, 0.5]] }],
    }))
}

#[test]
fn a_rectangle_in_pure_bending_or_tension_follows_plane_elasticity() {
    // This load has the moment q·h²/6 = 50.
    let bent = end_loaded(json!([-1200, 1200]));
    let (stress, sag) = (bent.probes["top"]["sxx"], -bent.probes["tip"]["uy"]);
    assert_within(bent.cuts["middle"]["M"].abs(), 50.0, 1e-6);
    assert_within(SECTION.bending_stress(50.0), stress, 1e-6);
    // The tensile stresses form a triangle over half of the depth.
    assert_within(SECTION.tensile_force(50.0), stress * 0.2 * 0.25 / 2.0, 1e-6);
    let theory = Cantilever { length: 4.0 };
    assert_within(theory.deflection_by_moment(50.0, E * SECTION.inertia()), sag, 1e-6);
    assert_within(theory.deflection_by_edge_stress(stress, E, 0.5), sag, 1e-6);
    assert_within(SECTION.axial_stress(100.0), end_loaded(json!(200)).probes["top"]["sxx"], 1e-6);
}

#[test]
fn a_rectangle_has_five_sixths_of_its_area_in_shear() {
    // G = 12.5e6 and A = 0.1.
    assert_within(SECTION.shear_rigidity(E, NU), 1.25e6 / 1.2, 1e-12);
}

#[test]
fn a_tee_has_the_inertia_of_its_integral() {
    // Of rectangles, each by its width and the depths of its top and bottom: I = ∫z²dA − (∫z·dA)²/A.
    let by_integration = |parts: [[f64; 3]; 2]| {
        let integral = |n: i32| -> f64 {
            parts.iter().map(|[b, top, end]| b * (end.powi(n) - top.powi(n)) / f64::from(n)).sum()
        };
        integral(3) - integral(2).powi(2) / integral(1)
    };
    let flange = Rectangle { width: 2.5, depth: 0.2 };
    for (tee, web) in [
        (Tee::new(flange, 0.3, 0.7), [0.3, 0.2, 0.7]),
        (Tee::of_middle_surfaces(flange, 0.3, 0.7), [0.3, 0.1, 0.8]),
    ] {
        assert_within(tee.whole, by_integration([[2.5, 0.0, 0.2], web]), 1e-12);
        assert_within(tee.slab, 0.02 / 12.0, 1e-12);
        assert_within(tee.slab + tee.member, tee.whole, 1e-12);
    }
}

#[test]
fn a_slender_wall_is_a_beam() {
    let results = solved(json!({
        "sections": { "s": { "E": E, "nu": NU, "t": SECTION.width, "rho": 2.5 } },
        "regions": [{ "type": "quad8", "section": "s", "corners": rectangle(10.0, 0.5), "divisions": [40, 2] }],
        "supports": [{ "at": [0, 0], "ux": 0, "uy": 0 }, { "at": [10, 0], "uy": 0 }],
        "loads": [{ "on": [[0, 0.5], [10, 0.5]], "qy": -10 }, { "gravity": [0, -10] }],
        "probes": [{ "name": "bottom", "at": [3, 0] }],
        "cuts": [{ "name": "cut", "on": [[3, 0], [3, 0.5]] }],
    }));
    let theory = BeamCut::new(SECTION, 10.0, 10.0, 5.0, 3.0);
    let cut = &results.cuts["cut"];
    assert_relative_eq!(theory.axial_force, cut["N"], epsilon = 1e-5);
    assert_within(theory.shear_force, cut["V"], 1e-6);
    assert_within(theory.moment, cut["M"], 1e-6);
    assert_within(theory.tensile_force, cut["tension"], 0.01);
    assert_within(theory.edge_stress, results.probes["bottom"]["sxx"], 0.01);
}

#[test]
fn flamants_stress_appears_below_a_force() {
    // Half of a block that is much larger than the depth of the probe.
    let corners = [[0, 0], [0, -4], [4, -4], [4, 0]];
    let results = solved(json!({
        "sections": { "s": { "E": E, "nu": NU, "t": 0.2 } },
        "regions": [{ "type": "quad8", "section": "s", "corners": corners, "divisions": [20, 20], "grading": [200, 200] }],
        "supports": [{ "on": [[0, 0], [0, -4]], "ux": 0 }, { "on": [[0, -4], [4, -4]], "uy": 0 }],
        "loads": [{ "at": [0, 0], "fy": -50 }],
        "probes": [{ "name": "below", "at": [0, -0.1] }],
    }));
    assert_within(walls::flamant_stress(100.0, 0.2, 0.1), -results.probes["below"]["syy"], 0.02);
}

#[test]
fn williams_powers_are_the_published_ones() {
    let corner = CornerSingularity::new(1.5 * PI).unwrap();
    assert_within(1.0 + corner.power, 0.5444837, 1e-6);
    // A crack's stresses go with 1/√r, so two halvings double them.
    let crack = CornerSingularity::new(2.0 * PI).unwrap();
    assert_within(crack.power, -0.5, 1e-12);
    assert_within(crack.growth(2.0), 2.0, 1e-12);
    for angle in [PI / 2.0, PI, 7.0, f64::NAN] {
        assert!(CornerSingularity::new(angle).is_none());
    }
}

#[test]
fn cooks_membrane_converges_to_the_published_deflection() {
    let corners = [[0, 0], [48, 44], [48, 60], [0, 44]];
    let results = solved(json!({
        "sections": { "s": { "E": 1, "nu": 1.0 / 3.0, "t": 1 } },
        "regions": [{ "type": "quad8", "section": "s", "corners": corners, "divisions": [32, 32] }],
        "supports": [{ "on": [[0, 0], [0, 44]], "ux": 0, "uy": 0 }],
        "loads": [{ "on": [[48, 44], [48, 60]], "qy": 0.0625 }],
        "probes": [{ "name": "tip", "at": [48, 52] }],
    }));
    assert_within(walls::COOK_DEFLECTION, results.probes["tip"]["uy"], 1e-3);
}

#[test]
fn supports_shorten_as_the_solver_finds() {
    // 3 m high, under a line load of 100.
    let settlement = |section: Value, width: f64, supports: Value| {
        let results = solved(json!({
            "sections": { "s": section },
            "regions": [{ "type": "quad4", "section": "s", "corners": rectangle(width, 3.0), "divisions": [1, 3] }],
            "supports": supports,
            "loads": [{ "on": [[0, 3], [width, 3]], "qy": -100 }],
            "probes": [{ "name": "top", "at": [0, 3] }],
        }));
        -results.probes["top"]["uy"]
    };
    let free = json!([{ "on": [[0, 0], [0.3, 0]], "uy": 0 }, { "at": [0, 0], "ux": 0 }]);
    let column = settlement(json!({ "E": E, "nu": NU, "t": 0.3 }), 0.3, free);
    assert_within(springs::shortening(30.0, springs::column_spring(E, 0.3, 3.0)), column, 1e-9);
    assert_within(100.0 / springs::wall_spring(E, 0.3, 3.0), column, 1e-9);
    assert_within(100.0 / 0.3 / springs::support_bedding(E, 3.0), column, 1e-9);

    let confined = json!([
        { "on": [[0, 0], [1, 0]], "uy": 0 },
        { "on": [[0, 0], [0, 3]], "ux": 0 },
        { "on": [[1, 0], [1, 3]], "ux": 0 },
    ]);
    let soil = settlement(json!({ "E": 3e4, "nu": 0.3, "t": 1, "plane": "strain" }), 1.0, confined);
    assert_within(100.0 / springs::layer_bedding(3e4, 0.3, 3.0), soil, 1e-9);
}

const PLATE: Plate = Plate { modulus: E, poisson: NU, thickness: 0.12, side: 4.0, pressure: 10.0 };

/// The `PLATE`, in any outline whose first and third corners lie opposite each other.
fn slab(mut region: Value, corners: [[f64; 2]; 4], edges: [&str; 4]) -> CaseResults {
    let side = |i: usize| json!({ "on": [corners[i], corners[(i + 1) % 4]], "edge": edges[i] });
    let middle = |i: usize| [0, 1].map(|axis| (corners[0][axis] + corners[i][axis]) / 2.0);
    region["section"] = json!("s");
    solved(json!({
        "sections": { "s": { "E": E, "nu": NU, "t": PLATE.thickness } },
        "regions": [region],
        "supports": ([0, 1, 2, 3].map(side)),
        "loads": [{ "pz": -PLATE.pressure }],
        "probes": [{ "name": "centre", "at": middle(2) }, { "name": "edge", "at": middle(3) }],
    }))
}

#[test]
fn a_clamped_square_converges_to_the_series() {
    let corners = rectangle(4.0, 4.0);
    let region = json!({ "type": "plate-argyris", "corners": corners, "divisions": [12, 12] });
    let probes = slab(region, corners, ["clamped"; 4]).probes;
    let theory = PLATE.clamped_square();
    assert_within(theory.deflection, -probes["centre"]["uz"], 1e-5);
    assert_within(theory.centre_moment, probes["centre"]["mxx"], 1e-4);
    assert_within(theory.edge_moment, probes["edge"]["mxx"], 1e-3);
}

#[test]
fn a_rhombus_converges_to_morleys_deflection() {
    let far = 12f64.sqrt();
    let corners = [[0.0, 0.0], [4.0, 0.0], [4.0 + far, 2.0], [far, 2.0]];
    let refine = [1, 3].map(|obtuse| json!({ "at": corners[obtuse], "size": 0.002 }));
    let region =
        json!({ "type": "plate-argyris", "outline": corners, "size": 0.5, "refine": refine });
    let probes = slab(region, corners, ["simple"; 4]).probes;
    assert_within(PLATE.morley_deflection(), -probes["centre"]["uz"], 0.02);
}

/// One bicubic element of 2 × 2 m with a prescribed deflection, and a probe in its middle.
fn prescribed(deflection: impl Fn([f64; 2]) -> Deflection) -> CaseResults {
    let supports = rectangle(2.0, 2.0).map(|at| {
        let [uz, rx, ry, twist] = deflection(at).dofs();
        json!({ "at": at, "uz": uz, "rx": rx, "ry": ry, "twist": twist })
    });
    solved(json!({
        "sections": { "s": { "E": E, "nu": NU, "t": PLATE.thickness } },
        "regions": [{ "type": "plate-bfs", "section": "s", "corners": rectangle(2.0, 2.0), "divisions": [1, 1] }],
        "supports": supports,
        "probes": [{ "name": "middle", "at": [1, 1] }],
    }))
}

#[test]
fn prescribed_curvatures_give_the_moments_of_plate_theory() {
    let rigidity = PLATE.rigidity();
    assert_within(rigidity, 4500.0, 1e-12);
    let curved = prescribed(|at| Deflection::of_constant_curvature([1e-3, 2e-3, 3e-3], at));
    let middle = &curved.probes["middle"];
    assert_within(middle["uz"], 3e-3, 1e-9);
    assert_within(middle["mxx"], rigidity * (1e-3 + NU * 2e-3), 1e-9);
    assert_within(middle["myy"], rigidity * (2e-3 + NU * 1e-3), 1e-9);
    assert_within(middle["mxy"], rigidity * (1.0 - NU) / 2.0 * 3e-3, 1e-9);

    let sheared = prescribed(|[x, _]| Deflection::of_linear_curvature(1e-3, x));
    assert_within(sheared.probes["middle"]["mxx"], rigidity * 1e-3, 1e-9);
    assert_within(sheared.probes["middle"]["vx"], rigidity * 1e-3, 1e-9);
}

#[test]
fn each_bicubic_is_a_product_of_hermite_cubics() {
    // In the middle of a length ℓ = 2, they are 1/2, ℓ/8, 1/2 and −ℓ/8.
    let hermite = [0.5, 0.25, 0.5, -0.25];
    for (i, j) in (0..16).map(|index| (index % 4, index / 4)) {
        let shape = prescribed(|at| Deflection::of_bicubic([i, j], at.map(|x| x > 0.0), -3.0));
        assert_within(shape.probes["middle"]["uz"], -3.0 * hermite[i] * hermite[j], 1e-9);
    }
}

#[test]
fn the_tributary_areas_of_walls_fill_the_slab_and_estimate_their_reactions() {
    let outlines = tributary::of_walls(6.0, 7.0).unwrap();
    assert_within(outlines.iter().map(|own| tributary::area(own)).sum(), 42.0, 1e-12);
    let [x, y] = outlines[0][1];
    assert_within(x.atan2(y).to_degrees(), 60.0, 1e-12);
    assert_within((6.0 - x).atan2(y).to_degrees(), 45.0, 1e-12);

    let corners = rectangle(6.0, 7.0);
    let region = json!({ "type": "plate-bfs", "corners": corners, "divisions": [12, 14] });
    let totals = slab(region, corners, ["simple", "simple", "simple", "clamped"]).totals.unwrap();
    // It is only an estimate.
    for (outline, side) in outlines.iter().zip([3, 1, 0, 2]) {
        assert_within(tributary::resultant(10.0, outline, &[]), totals.supports[side]["fz"], 0.2);
    }
    assert!(tributary::of_walls(6.0, 4.0).is_none());
}

#[test]
fn beams_and_columns_carry_the_slab_halfway_to_their_neighbours() {
    let strip = tributary::of_beam(10.0, 6.0, [0.0, 11.0]);
    assert_eq!([strip.from, strip.to, strip.width, strip.line_load], [3.0, 8.5, 5.5, 55.0]);
    // 3 × 4 m, less the 1 × 3 m that lie in the opening.
    let outline = tributary::of_column_at_opening([4.0, 2.0], [[0.0, 0.0], [6.0, 8.0]]);
    assert_eq!((outline[0], tributary::area(&outline)), ([2.0, 1.0], 9.0));
    assert_eq!(tributary::resultant(10.0, &rectangle(6.0, 8.0), &rectangle(2.0, 6.0)), 360.0);
}

#[test]
fn a_divided_member_behaves_as_the_whole_one() {
    let (range, values, lack_of_fit) = ([1.0, 5.0], [-4.0, -12.0], 1e-3);
    let tip = |cuts: &[f64]| {
        let mut model = json!({
            "sections": {}, "nodes": [], "elements": [], "loads": [],
            "supports": [{ "at": [0, 0], "ux": 0, "uy": 0, "rz": 0 }],
        });
        let mut add = |list: &str, entry| model[list].as_array_mut().unwrap().push(entry);
        let mut sections = json!({});
        cuts.iter().enumerate().for_each(|(id, x)| add("nodes", json!({ "id": id, "x": x })));
        for (id, (&start, &end)) in cuts.iter().zip(&cuts[1..]).enumerate() {
            let stretch = Stretch { start, end, member_length: 6.0 };
            let along =
                |key, ends| [start, end].map(|x| Haunched::new(key).unwrap().at(ends, x / 6.0));
            let name = id.to_string();
            sections[&name] =
                json!({ "E": E, "A": along("A", [0.2, 0.1]), "I": along("I", [0.016, 0.002]) });
            let nodes = [id, id + 1];
            add("elements", json!({ "id": id, "type": "frame", "nodes": nodes, "section": name }));
            add("loads", json!({ "element": id, "dL": stretch.lack_of_fit(lack_of_fit) }));
            if let Some([from, to]) = stretch.loaded(range) {
                let q = [from, to].map(|x| member_parts::line_load_at(range, values, x));
                let (from, to) = (from - start, to - start);
                add("loads", json!({ "element": id, "qx": q, "qy": q, "from": from, "to": to }));
            }
        }
        model["sections"] = sections;
        solved(model).displacements[cuts.len() - 1].clone()
    };
    let (whole, divided) = (tip(&[0.0, 6.0]), tip(&[0.0, 0.5, 2.0, 6.0]));
    for dof in ["ux", "uy", "rz"] {
        assert_within(divided[dof], whole[dof], 1e-8);
    }
}

#[test]
fn a_haunch_of_twice_the_depth_has_eight_times_the_inertia() {
    let doubled = |key| Haunched::new(key).map(|property| property.deepened(1.0, 2.0));
    assert_eq!(["A", "I", "E", "x"].map(doubled), [Some(2.0), Some(8.0), None, None]);
}
