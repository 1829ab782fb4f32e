//! System packages on Debian and its relatives.

use std::path::PathBuf;

use anyhow::{Context, Result, bail};

use crate::shell::{command, find_on_path, output, run};

pub fn has_apt() -> bool {
    find_on_path("apt-get").is_some()
}

pub fn is_root() -> bool {
    output(command("id").arg("-u")).as_deref() == Some("0")
}

pub fn is_installed(package: &str) -> bool {
    output(command("dpkg-query").args(["--show", "--showformat=${db:Status-Status}", package]))
        .is_some_and(|status| status == "installed")
}

/// Installs the missing packages as root; for anyone else, stops with the command to run.
pub fn install(packages: &[&str]) -> Result<()> {
    let missing: Vec<&str> = packages.iter().copied().filter(|name| !is_installed(name)).collect();
    if missing.is_empty() {
        return Ok(());
    }
    if !is_root() {
        bail!(
            "system packages are missing. Run this, then try again:\n\n    \
             sudo apt-get update && sudo apt-get install --no-install-recommends {}",
            missing.join(" ")
        );
    }
    run(command("apt-get").arg("update"))?;
    run(command("apt-get")
        .args(["install", "--yes", "--no-install-recommends"])
        .args(missing)
        .env("DEBIAN_FRONTEND", "noninteractive"))
}

/// A package's own copy of a program, which rustup's may hide on the path.
pub fn program_of(package: &str, program: &str) -> Result<PathBuf> {
    let files = output(command("dpkg").args(["--listfiles", package])).unwrap_or_default();
    let ending = format!("bin/{program}");
    let file = files.lines().find(|file| file.ends_with(&ending));
    file.map(PathBuf::from).with_context(|| format!("the package {package} has no {program}"))
}
