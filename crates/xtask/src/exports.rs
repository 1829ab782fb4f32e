//! Running each export in the program that it is for.

use anyhow::Result;

use crate::shell::{cargo, run};
use crate::{debian, peers, web};

pub fn check() -> Result<()> {
    if debian::has_apt() {
        debian::install(&["texlive-latex-base", "lmodern", "poppler-utils", "octave"])?;
    }
    let python = peers::python_with("readers", "tests/exports/requirements.txt")?;
    run(cargo().args(["build", "--locked", "--package", "stepfem-cli"]))?;
    let programs = [("CHROMIUM", web::quick_chromium()?), ("PYTHON", python)];
    run(web::tool("playwright").args(["test", "--project=exports"]).envs(programs))
}
