//! Installs stepfem in each way that the manual names, outside the checkout, and uses it there.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::shell::{cargo, command, output, root, run};
use crate::{archive, web};

const VERSION: &str = env!("CARGO_PKG_VERSION");
const LIBRARIES: [&str; 4] =
    ["stepfem-catalogue", "stepfem-supernodal", "stepfem", "stepfem-report"];
const COMMAND: &str = "stepfem-cli";

pub fn check() -> Result<()> {
    let outside = tempfile::tempdir()?;
    site(&outside.path().join("site"))?;
    from_git(&outside.path().join("git"))?;
    from_packages(&outside.path().join("packages"))?;
    eprintln!("The archive, stepfem.html, the git URL and the packaged crates all work.");
    Ok(())
}

fn site(folder: &Path) -> Result<()> {
    archive::unpack(folder)?;
    run(web::tool("playwright")
        .args(["test", "--project=install"])
        .env("SITE", folder)
        .env("CHROMIUM", web::chromium()?))
}

/// Run from `folder`, so that no setting of the checkout applies. Only built dependencies are shared.
fn cargo_in(folder: &Path) -> Result<Command> {
    fs::create_dir_all(folder)?;
    let mut cargo = cargo();
    cargo.current_dir(folder).env("CARGO_TARGET_DIR", root().join("target/installs"));
    Ok(cargo)
}

/// This installs the last commit.
fn from_git(folder: &Path) -> Result<()> {
    let url = format!("file://{}", root().display());
    run(cargo_in(folder)?.args(["install", "--locked", "--root", ".", "--git", &url, COMMAND]))?;
    use_command(folder)
}

fn from_packages(folder: &Path) -> Result<()> {
    let names = || LIBRARIES.into_iter().chain([COMMAND]);
    let chosen = names().flat_map(|name| ["--package", name]);
    run(cargo()
        .args(["package", "--no-verify", "--allow-dirty", "--exclude-lockfile"])
        .args(chosen))?;

    // Patches stand in for the registry, which the packages have not reached yet.
    fs::create_dir_all(folder.join(".cargo"))?;
    let patches = LIBRARIES.map(|name| format!("{name}.path = \"{name}-{VERSION}\"\n")).concat();
    fs::write(folder.join(".cargo/config.toml"), format!("[patch.crates-io]\n{patches}"))?;
    for name in names() {
        let package = root().join(format!("target/package/{name}-{VERSION}.crate"));
        run(command("tar").current_dir(folder).arg("-xzf").arg(package))?;
    }
    let source = format!("{COMMAND}-{VERSION}");
    run(cargo_in(folder)?.args(["install", "--root", ".", "--path", &source]))?;
    use_command(folder)?;

    let library = folder.join(format!("stepfem-{VERSION}"));
    let example = |name| {
        Ok::<_, anyhow::Error>(output(cargo_in(&library)?.args([
            "run",
            "--release",
            "--example",
            name,
        ])))
    };
    // Cook's membrane deflects by 23.96, and the first bar has EA/ℓ = 105000.
    expect(example("solve")?, ": 23.9")?;
    expect(example("assemble")?, "105000")
}

fn use_command(folder: &Path) -> Result<()> {
    let stepfem = |arguments: &[&str]| {
        output(command(folder.join("bin/stepfem")).current_dir(folder).args(arguments))
    };
    let model = stepfem(&["example", "braced-square"]).context("the example is missing")?;
    fs::write(folder.join("model.json"), model)?;
    // By the method of joints, a diagonal carries 5·√2.
    expect(stepfem(&["solve", "model.json", "--json"]), "7.07106781")?;
    expect(stepfem(&["solve", "model.json", "--format", "csv"]), "7.07106781")?;
    expect(stepfem(&["steps", "model.json", "--format", "latex"]), "\\end{document}")
}

fn expect(printed: Option<String>, wanted: &str) -> Result<()> {
    let printed = printed.context("the installed program failed")?;
    ensure!(printed.contains(wanted), "`{wanted}` is missing from:\n{printed}");
    Ok(())
}
