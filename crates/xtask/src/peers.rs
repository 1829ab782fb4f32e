//! The programs that the benchmark runs beside stepfem.

use std::path::PathBuf;

use anyhow::Result;

use crate::shell::{command, root, run};

/// A Python of its own, with those programs installed.
pub fn python() -> Result<PathBuf> {
    python_with("peers", "tests/bench/requirements.txt")
}

/// A Python in that folder of `target`, with the packages that a file lists.
pub fn python_with(folder: &str, requirements: &str) -> Result<PathBuf> {
    let folder = root().join("target").join(folder);
    let python = folder.join(if cfg!(windows) { "Scripts/python.exe" } else { "bin/python" });
    if !python.is_file() {
        run(command("python3").args(["-m", "venv"]).arg(&folder))?;
    }
    run(command(&python).args(["-m", "pip", "install", "--quiet", "-r", requirements]))?;
    Ok(python)
}
