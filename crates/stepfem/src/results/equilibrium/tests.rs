//! The check must have the same conditions whatever K is, and must notice a wrong K.

use nalgebra::{DMatrix, DVector};
use serde_json::{Value, json};

use crate::analysis::Analysis;
use crate::element::{
    ELEMENT_TYPES, Element, ElementLoad, ElementResults, ElementType, Member, Surface, Theory,
};
use crate::mesh::Mesh;
use crate::model::Model;
use crate::results::{Parts, Results};
use crate::system::Discretisation;

/// An element whose diagonal entries are 0.1 % too large.
struct Wrong(Box<dyn Element>);

impl Element for Wrong {
    fn local_stiffness(&self) -> DMatrix<f64> {
        self.0.local_stiffness()
    }

    fn stiffness(&self) -> DMatrix<f64> {
        let k = self.0.stiffness();
        // The rows of a mixed beam's displacements have no diagonal entry.
        let added = k.diagonal().map(|entry| if entry == 0.0 { k.amax() } else { entry });
        k + DMatrix::from_diagonal(&added) * 1e-3
    }

    fn transformation(&self) -> DMatrix<f64> {
        self.0.transformation()
    }

    fn section_force_matrix(&self) -> DMatrix<f64> {
        self.0.section_force_matrix()
    }

    fn results(&self, u: &DVector<f64>, loads: &[ElementLoad]) -> ElementResults {
        self.0.results(u, loads)
    }

    fn member(&self) -> Option<&dyn Member> {
        self.0.member()
    }

    fn surface(&self) -> Option<&dyn Surface> {
        self.0.surface()
    }

    fn properties(&self) -> Vec<(&'static str, f64)> {
        Vec::new()
    }
}

fn section(kind: &ElementType) -> Value {
    let mut section = json!({ "E": 1000, "A": 1, "I": 0.2, "GJ": 90, "nu": 0.3, "t": 0.4, "k": 50, "tension": 7 });
    kind.own_section_keys.iter().for_each(|own| section[own.key] = json!(0.5));
    section
}

/// One cell of the type, which stands on springs and has a force on each translation of a corner.
fn specimen(kind: &ElementType, [x, y]: [f64; 2]) -> Value {
    let is_skew = matches!(kind.theory, Theory::Truss | Theory::Frame | Theory::Grillage);
    let (corners, divisions) = match kind.cell {
        Some(_) => (vec![[x, y], [x + 3.1, y], [x + 3.1, y + 1.7], [x, y + 1.7]], vec![1, 1]),
        None => (vec![[x, y], [x + 3.1, y + if is_skew { 1.7 } else { 0.0 }]], vec![1]),
    };
    let spring = |at| json!({ "at": at, "ux": 80, "uy": 70, "uz": 60, "rx": 50, "ry": 40 });
    let mut load = json!({ "at": corners[corners.len() / 2] });
    for dof in kind.dofs.iter().filter(|dof| dof.is_translation()) {
        load[dof.force_name()] = json!(2 + 3 * dof.axis());
    }
    json!({
        "sections": { "s": section(kind) },
        "regions": [{ "type": kind.name, "section": "s", "corners": corners, "divisions": divisions }],
        "springs": corners.iter().map(spring).collect::<Vec<_>>(),
        "loads": [load],
    })
}

fn solved(model: &Value, is_wrong: bool) -> Results {
    let model = Model::from_json(&model.to_string()).unwrap();
    let mut mesh = Mesh::new(&model).unwrap();
    if is_wrong {
        for mut element in std::mem::take(&mut mesh.elements) {
            element.mechanics = Box::new(Wrong(element.mechanics));
            mesh.elements.push(element);
        }
    }
    Results::new(
        &Analysis::factorise(Discretisation::new(&model, mesh).unwrap()).unwrap(),
        Parts::default(),
    )
    .unwrap()
}

fn conditions(results: &Results) -> String {
    results.cases[0].equilibrium.keys().copied().collect::<Vec<_>>().join(" ")
}

fn conditions_of(kind: &ElementType) -> &'static str {
    match kind.theory {
        Theory::Membrane => "fz",
        Theory::Shell => "fx fy fz mx my mz",
        Theory::Spring | Theory::Bar => "fx",
        Theory::Beam | Theory::MixedBeam => "fy mz",
        Theory::Grillage | Theory::KirchhoffPlate | Theory::MindlinPlate => "fz mx my",
        Theory::Truss | Theory::Frame | Theory::PlaneElasticity => "fx fy mz",
    }
}

#[test]
fn every_type_meets_all_its_conditions_anywhere() {
    for kind in ELEMENT_TYPES {
        for origin in [[0.0, 0.0], [4_500_000.3, 5_400_000.7]] {
            let results = solved(&specimen(kind, origin), false);
            assert_eq!(conditions(&results), conditions_of(kind), "{}", kind.name);
            for (name, balance) in &results.cases[0].equilibrium {
                assert!(balance.error() < 1e-8, "{} at {origin:?}, {name}: {balance:?}", kind.name);
            }
        }
    }
}

#[test]
fn a_wrong_stiffness_breaks_every_condition_and_brings_a_warning() {
    for kind in ELEMENT_TYPES {
        let results = solved(&specimen(kind, [0.0; 2]), true);
        assert_eq!(conditions(&results), conditions_of(kind), "{}", kind.name);
        for (name, balance) in &results.cases[0].equilibrium {
            assert!(balance.error() > 1e-6, "{}, {name}: {balance:?}", kind.name);
        }
        assert!(!results.warnings.is_empty(), "{}", kind.name);
    }
}

#[test]
fn a_mixed_model_has_the_conditions_that_all_its_elements_allow() {
    let model = |other: &str, [x, y]: [f64; 2]| {
        let mut bedded = section(ELEMENT_TYPES[0]);
        bedded["bedding"] = json!(30);
        json!({
            "sections": { "s": section(ELEMENT_TYPES[0]), "bedded": bedded },
            "nodes": [{ "id": 1, "x": 0 }, { "id": 2, "x": 2, "y": 1 }, { "id": 3, "x": x, "y": y }],
            "elements": [
                { "id": 1, "type": "frame", "nodes": [1, 2], "section": "bedded" },
                { "id": 2, "type": other, "nodes": [2, 3], "section": "s" },
            ],
            "supports": [{ "node": 3, "ux": 0, "uy": 0, "uz": 0, "rx": 0, "ry": 0 }],
            "loads": [{ "node": 2, "fx": 3, "fy": -4 }],
        })
    };
    for (other, end, expected) in [
        ("bar2", [4.0, 1.0], "fx fy mz"),
        ("spring", [4.0, 1.0], "fx fy mz"),
        // The spring's two forces form a couple, which nothing reports.
        ("spring", [4.0, 2.0], "fx fy"),
        ("truss", [4.0, 1.0], "fx fy mz"),
    ] {
        let results = solved(&model(other, end), false);
        assert_eq!(conditions(&results), expected, "{other}");
        assert!(results.cases[0].error() < 1e-12, "{other}");
    }
}
