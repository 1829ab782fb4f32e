//! Solves a wall on finer and finer meshes: `cargo run -p stepfem --example solve`.

use serde_json::json;
use stepfem::{Diagnostic, Model};

/// Cook's membrane, whose tip deflects by 23.96.
fn membrane(divisions: u32) -> Result<Model, Diagnostic> {
    let file = json!({
        "sections": { "sheet": { "E": 1, "nu": 1.0 / 3.0, "t": 1 } },
        "regions": [{
            "type": "quad8",
            "section": "sheet",
            "corners": [[0, 0], [48, 44], [48, 60], [0, 44]],
            "divisions": [divisions, divisions],
        }],
        "supports": [{ "on": [[0, 0], [0, 44]], "ux": 0, "uy": 0 }],
        "loads": [{ "on": [[48, 44], [48, 60]], "qy": 1.0 / 16.0 }],
        "probes": [{ "name": "tip", "at": [48, 52] }],
    });
    Model::from_json(&file.to_string())
}

fn main() -> Result<(), Diagnostic> {
    for divisions in [2, 4, 8, 16] {
        let results = stepfem::solve(&membrane(divisions)?)?;
        let tip = results.cases["default"].probes["tip"]["uy"];
        println!("{:5} unknowns: {tip:.3}", results.dofs.free);
    }
    Ok(())
}
