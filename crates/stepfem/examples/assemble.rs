//! Adds up K by hand from the element matrices: `cargo run -p stepfem --example assemble`.

use stepfem::{Diagnostic, Model};

const TWO_BARS: &str = r#"{
  "sections": { "steel": { "E": 2.1e8, "A": 0.002 } },
  "nodes": [{ "id": 1, "x": 0 }, { "id": 2, "x": 4 }, { "id": 3, "x": 0, "y": 3 }],
  "elements": [
    { "id": 1, "type": "truss", "nodes": [1, 2], "section": "steel" },
    { "id": 2, "type": "truss", "nodes": [3, 2], "section": "steel" }
  ],
  "supports": [{ "node": 1, "ux": 0, "uy": 0 }, { "node": 3, "ux": 0, "uy": 0 }],
  "loads": [{ "node": 2, "fy": -30 }]
}"#;

fn main() -> Result<(), Diagnostic> {
    let steps = stepfem::walkthrough(&Model::from_json(TWO_BARS)?, None)?;
    let mut sum = vec![vec![0.0; steps.dofs.len()]; steps.dofs.len()];
    for element in &steps.elements {
        for (i, &row) in element.dofs.iter().enumerate() {
            for (j, &column) in element.dofs.iter().enumerate() {
                sum[row][column] += element.stiffness[i][j];
            }
        }
    }
    for (label, row) in steps.dofs.iter().zip(&sum) {
        println!("{label} {row:8.0?}");
    }
    Ok(())
}
