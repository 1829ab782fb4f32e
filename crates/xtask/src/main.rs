//! `cargo xtask`: each task first fetches whatever it needs.

mod archive;
mod debian;
mod exports;
mod installs;
mod peers;
mod shell;
mod suites;
mod toolchain;
mod wasm;
mod web;

use std::process::ExitCode;

use anyhow::Result;

use shell::{cargo, run};
use wasm::Profile;

const USAGE: &str = "usage: cargo xtask TASK

  serve [--port N]  build the page and serve it on this machine
  check             run the linters, the type checker and the Rust tests
  test              run those, and the browser tests
  soak [ROUNDS]     run the long tests: more random models, and every screen in every way
  dist              write the optimised site, and stepfem.html, to dist/
  bench             measure the page, and the solver beside CHOLMOD
  fuzz ROUNDS       feed damaged input to each reader and the solver
  exports           run every export in pdflatex, NumPy, Octave, VTK and meshio
  installs          install the site and the command outside the checkout, and use them
  pictures          take the manual's pictures anew
  wasm              rebuild the solver for a running `serve`";

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let outcome = match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["serve"] => serve(&[]),
        ["serve", "--port", port] => serve(&["--port", port, "--strictPort"]),
        ["check"] => suites::check(),
        ["test"] => suites::test(),
        ["soak"] => suites::soak("10"),
        ["soak", rounds] if rounds.parse::<u32>().is_ok() => suites::soak(rounds),
        ["dist"] => dist(),
        ["bench"] => bench(),
        ["fuzz", rounds] if rounds.parse::<u64>().is_ok() => fuzz(rounds),
        ["exports"] => dist().and_then(|()| exports::check()),
        ["installs"] => dist().and_then(|()| installs::check()),
        ["pictures"] => pictures(),
        ["wasm"] => wasm::build(Profile::Quick),
        _ => {
            eprintln!("{USAGE}");
            return ExitCode::from(2);
        }
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn serve(options: &[&str]) -> Result<()> {
    web::install_packages()?;
    wasm::build(Profile::Quick)?;
    run(web::tool("vite").args(["--host", "127.0.0.1"]).args(options))
}

fn dist() -> Result<()> {
    web::install_packages()?;
    wasm::build(Profile::Optimised)?;
    run(web::tool("vite").arg("build"))?;
    run(web::tool("vite").args(["build", "--mode", "single"]))?;
    archive::write()
}

fn pictures() -> Result<()> {
    dist()?;
    let options = ["test", "--project=pictures"];
    run(web::tool("playwright").args(options).env("CHROMIUM", web::quick_chromium()?))
}

fn fuzz(rounds: &str) -> Result<()> {
    let test = ["test", "--locked", "--profile=fuzz", "--package=stepfem-report", "--test=fuzz"];
    run(cargo().args(test).env("FUZZ_ROUNDS", rounds))
}

fn bench() -> Result<()> {
    dist()?;
    run(cargo().args(["build", "--release", "--locked", "--package", "stepfem-cli"]))?;
    let options = ["test", "--project=bench", "--workers=1"];
    let programs = [("CHROMIUM", web::chromium()?), ("PYTHON", peers::python()?)];
    run(web::tool("playwright").args(options).envs(programs))
}
