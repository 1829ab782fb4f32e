//! Generated nodes and elements keep their numbers, since files and scripts name them.

use serde_json::{Map, Value, json};
use stepfem::Model;
use stepfem::teaching::{self, Parts};

use crate::record::{assert_as_recorded, fingerprint, folder, weighted_sum};

/// So many nodes and elements are spelt out, to show where a numbering departs. Sums cover the rest.
const SAMPLES: usize = 6;

fn numbering(model: &Value) -> Value {
    let model = Model::from_json(&model.to_string()).unwrap();
    let mesh = teaching::topology(&model).unwrap();
    let parts = Parts { elements: true, ..Parts::default() };
    let results = teaching::solve_parts(&model, parts).unwrap();
    let node_ids =
        |nodes: &[usize]| nodes.iter().map(|&node| &*mesh.nodes[node].0).collect::<Vec<_>>();
    let elements: Vec<_> = (results.cases[0].elements.keys().zip(&mesh.elements))
        .map(|(id, element)| (id.clone(), json!(node_ids(&element.nodes).join(" "))))
        .collect();
    assert_eq!(elements.len(), mesh.elements.len());
    let nodes: Vec<_> = mesh.nodes.iter().map(|(id, place)| (id.clone(), json!(place))).collect();
    let sample = |all: &[(String, Value)]| -> Value {
        all.iter().rev().step_by(all.len().div_ceil(SAMPLES)).cloned().collect()
    };
    let ids: Vec<_> = nodes.iter().map(|node| &node.0).collect();
    let sums = [0, 1, 2].map(|axis| weighted_sum(mesh.nodes.iter().map(|node| node.1[axis])));
    json!({
        "counts": [nodes.len(), elements.len()],
        "some nodes": sample(&nodes),
        "some elements": sample(&elements),
        "all ids and connections": fingerprint(&json!([ids, elements]).to_string()),
        "all coordinates": sums,
    })
}

#[test]
fn regions_and_polygons_keep_the_numbers_of_their_nodes_and_elements() {
    let file = std::fs::read(folder().join("models/regions.json")).unwrap();
    let models: Map<String, Value> = serde_json::from_slice(&file).unwrap();
    let entries = models.into_iter().map(|(name, mut model)| {
        model["sections"] = json!({ "s": { "E": 3e7, "nu": 0.2, "t": 0.2, "A": 0.1, "I": 0.01 } });
        (name, numbering(&model))
    });
    assert_as_recorded("meshes", entries);
}
