//! What an exercise says of the loads and springs between the nodes.

use serde_json::json;
use stepfem::teaching::{Dof, Exercise, GivenKind};

use crate::{assert_close, clamp, frame, line_of, read, with};

#[test]
fn loads_are_given_in_global_axes_with_their_places_and_factors() {
    let loads = json!([
        { "element": 1, "qy": [-5, -10], "from": 4, "to": 1, "axes": "local" },
        { "element": 1, "distance": 2, "mz": 3 },
        { "element": 1, "distance": 5, "fy": -7 },
        { "gravity": [0, -10], "case": "dead" },
        { "element": 1, "qx": 9, "case": "wind" },
    ]);
    let model = frame(&[[0.0, 0.0], [4.0, 3.0]], &[[1, 2]], json!([clamp(1)]), loads);
    let model = with(model, "/sections/s/rho", json!(2));
    let model = with(model, "/combinations", json!({ "all": { "default": 2, "dead": 1.5 } }));
    let givens = Exercise::new(&read(&model).unwrap(), Some("all")).unwrap().givens().unwrap();

    assert_eq!(givens.gravity, [0.0, -15.0, 0.0]);
    // The force at the very end stands among the loads of its node.
    let expected = [
        (GivenKind::Line, Dof::Ux, [1.0, 4.0, 12.0, 6.0]),
        (GivenKind::Line, Dof::Uy, [1.0, 4.0, -16.0, -8.0]),
        (GivenKind::Point, Dof::Rz, [2.0, 2.0, 6.0, 6.0]),
    ];
    assert_eq!(givens.loads.len(), expected.len());
    for (load, (kind, dof, numbers)) in givens.loads.iter().zip(expected) {
        assert_eq!((load.kind, load.dof), (kind, Some(dof)));
        assert_close(&[load.range.unwrap(), load.values].concat(), &numbers);
    }
}

#[test]
fn a_ring_is_given_its_pressure_and_a_line_of_springs_its_modulus() {
    let pressure =
        json!([{ "pz": [-8, 0], "between": [[0, 0], [4, 0]], "within": [[1, 0], [4, 0]] }]);
    let model = line_of("membrane-ring", 4.0, 2, json!([{ "at": [4, 0], "uz": 0 }]), pressure);
    let model = with(model, "/sections/s", json!({ "tension": 5 }));
    let model = with(model, "/springs", json!([{ "on": [[2.5, 0], [4, 0]], "uz": 30 }]));
    let givens = Exercise::new(&read(&model).unwrap(), None).unwrap().givens().unwrap();

    assert!(givens.loads.iter().all(|load| load.kind == GivenKind::Pressure));
    let numbers = givens.loads.iter().flat_map(|load| [load.range.unwrap(), load.values].concat());
    assert_close(&numbers.collect::<Vec<_>>(), &[1.0, 2.0, -6.0, -4.0, 0.0, 2.0, -4.0, 0.0]);
    let [line] = &givens.line_springs[..] else { panic!("{:?}", givens.line_springs) };
    assert_eq!((line.element, line.dof), (1, Dof::Uz));
    assert_close(&[line.range[0], line.range[1], line.stiffness], &[0.5, 2.0, 30.0]);
}
