//! Finding a Rust compiler that can build for WebAssembly.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::debian;
use crate::shell::{cargo, command, output, run};

pub const TARGET: &str = "wasm32-unknown-unknown";

/// A `cargo build` for wasm32, by the first route that works.
pub fn wasm_build() -> Result<Command> {
    if target_is_installed() {
        eprintln!("wasm toolchain: the installed {TARGET} target");
    } else if output(command("rustup").args(["target", "add", TARGET])).is_some()
        && target_is_installed()
    {
        eprintln!("wasm toolchain: {TARGET}, added by rustup");
    } else {
        ensure!(debian::has_apt(), "no {TARGET} target. Add it with `rustup target add {TARGET}`");
        eprintln!("wasm toolchain: Debian's compiler, with the standard library built from source");
        return debian_build();
    }
    let mut build = cargo();
    build.arg("build");
    Ok(build)
}

pub fn install_linters() -> Result<()> {
    for (subcommand, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if output(cargo().args([subcommand, "--version"])).is_none() {
            run(command("rustup").args(["component", "add", component]))?;
        }
    }
    Ok(())
}

fn target_is_installed() -> bool {
    output(command("rustc").args(["--print", "target-libdir", "--target", TARGET]))
        .is_some_and(|folder| Path::new(&folder).is_dir())
}

fn debian_build() -> Result<Command> {
    debian::install(&["rustc-web", "cargo-web", "rust-web-src"])?;
    let rustc = debian::program_of("rustc-web", "rustc")?;
    let llvm = llvm_major_version(&rustc).context("Debian's rustc names no LLVM version")?;
    debian::install(&[&format!("lld-{llvm}")])?;

    let mut build = command(debian::program_of("cargo-web", "cargo")?);
    build
        .args(["build", "-Zbuild-std=std,panic_abort"])
        .env("RUSTC", rustc)
        .env("RUSTC_BOOTSTRAP", "1")
        .env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", format!("wasm-ld-{llvm}"))
        // `cargo run` points this at the libraries of the other compiler.
        .env_remove("LD_LIBRARY_PATH");
    Ok(build)
}

fn llvm_major_version(rustc: &Path) -> Option<String> {
    let versions = output(command(rustc).arg("-vV").env_remove("LD_LIBRARY_PATH"))?;
    let version = versions.lines().find_map(|line| line.strip_prefix("LLVM version: "))?;
    version.split('.').next().map(str::to_owned)
}
