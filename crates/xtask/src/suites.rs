//! The three runs of the tests, from the quickest to the longest.

use std::process::Command;

use anyhow::Result;

use crate::shell::{cargo, run};
use crate::wasm::{self, Profile};
use crate::{dist, toolchain, web};

pub fn check() -> Result<()> {
    lint()?;
    wasm::build(Profile::Quick)?;
    check_types()?;
    run(&mut rust_tests())
}

pub fn test() -> Result<()> {
    lint()?;
    let mut browser_tests = browser_tests()?;
    check_features()?;
    run(&mut rust_tests())?;
    dist()?;
    check_types()?;
    run(browser_tests.args(["--project=browser", "--project=firefox", "--project=install"]))
}

pub fn soak(rounds: &str) -> Result<()> {
    web::install_packages()?;
    let mut browser_tests = browser_tests()?;
    run(rust_tests().args(["--", "--include-ignored"]).env("SOAK_ROUNDS", rounds))?;
    dist()?;
    run(browser_tests.args(["--project=browser", "--grep=@soak"]).env("SOAK_ROUNDS", rounds))
}

fn lint() -> Result<()> {
    toolchain::install_linters()?;
    web::install_packages()?;
    run(cargo().args(["fmt", "--all", "--check"]))?;
    run(web::tool("biome").args(["ci", "--error-on-warnings"]))?;
    run(cargo().args(["clippy", "--workspace", "--all-targets", "--locked", "--", "-Dwarnings"]))
}

/// A build of the workspace has every feature on, but a user's program may have fewer.
fn check_features() -> Result<()> {
    ["", "default", "typescript"].into_iter().try_for_each(|features| {
        let program = ["check", "--locked", "--package=stepfem", "--test=release_api"];
        run(cargo()
            .args(program)
            .arg("--no-default-features")
            .arg(format!("--features={features}")))
    })
}

/// Needs the declarations that a wasm build writes.
fn check_types() -> Result<()> {
    run(web::tool("tsc").args(["--project", "web"]))
}

fn rust_tests() -> Command {
    let mut tests = cargo();
    tests.args(["test", "--workspace", "--locked"]);
    tests
}

fn browser_tests() -> Result<Command> {
    let mut tests = web::tool("playwright");
    tests.arg("test").envs([("CHROMIUM", web::quick_chromium()?), ("FIREFOX", web::firefox()?)]);
    if web::provide_webkit()? {
        tests.arg("--project=webkit");
    }
    Ok(tests)
}
