//! Compiling the solver for the page.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;
use std::process::Command;

use anyhow::Result;
use wasm_bindgen_cli_support::Bindgen;

use crate::shell::{root, run};
use crate::toolchain::{self, TARGET};
use crate::web;

#[derive(Clone, Copy, PartialEq)]
pub enum Profile {
    Quick,
    Optimised,
}

/// One build of the solver, named like its feature of `stepfem-wasm`.
struct Part {
    name: &'static str,
    optimised_profile: &'static str,
    wasm_opt_passes: &'static [&'static str],
}

/// Functions that stay whole and stand beside their like compress better.
const FOR_SIZE: &[&str] =
    &["-Oz", "--one-caller-inline-max-function-size=0", "--reorder-functions-by-name"];

/// What the lessons download.
const SMALL_PARTS: [Part; 3] = [
    Part { name: "truss", optimised_profile: "wasm-small", wasm_opt_passes: FOR_SIZE },
    Part { name: "members", optimised_profile: "wasm-small", wasm_opt_passes: FOR_SIZE },
    Part { name: "surfaces", optimised_profile: "wasm-small", wasm_opt_passes: FOR_SIZE },
];

const WHOLE: Part =
    Part { name: "whole", optimised_profile: "wasm-fast", wasm_opt_passes: &["-O3"] };

/// The page uses only the whole solver while it is served.
pub fn build(profile: Profile) -> Result<()> {
    let small_parts = SMALL_PARTS.iter().filter(|_| profile == Profile::Optimised);
    small_parts.chain([&WHOLE]).try_for_each(|part| build_part(part, profile))
}

fn build_part(part: &Part, profile: Profile) -> Result<()> {
    let name = part.name;
    let profile_name = match profile {
        Profile::Quick => "wasm-dev",
        Profile::Optimised => part.optimised_profile,
    };
    // A folder of its own, so that two compilers never rebuild each other's work.
    let target_folder = root().join("target/wasm");
    let mut build = toolchain::wasm_build()?;
    if profile_name == "wasm-small" {
        without_panic_locations(&mut build);
    }
    run(build
        .args(["--locked", "--package", "stepfem-wasm", "--target", TARGET])
        .args(["--no-default-features", "--features", name])
        .args(["--profile", profile_name, "--target-dir"])
        .arg(&target_folder))?;

    let generated = root().join("web/src/engine/generated");
    Bindgen::new()
        .input_path(target_folder.join(TARGET).join(profile_name).join("stepfem-wasm.wasm"))
        .out_name(name)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .remove_producers_section(true)
        .generate(&generated)?;

    if profile == Profile::Optimised {
        optimise(&generated.join(format!("{name}_bg.wasm")), part, &target_folder)?;
    }
    Ok(())
}

/// The file and line of every possible panic make up a twentieth of a small part. The panics and their
/// messages stay. The option is not stable yet, so the compiler needs leave to take it.
fn without_panic_locations(build: &mut Command) {
    let flags = format!(r#"target.{TARGET}.rustflags = ["-Zlocation-detail=none"]"#);
    build.args(["--config", &flags]).env("RUSTC_BOOTSTRAP", "1");
}

/// wasm-opt takes minutes, so its result is kept until its input, passes or version change.
fn optimise(file: &Path, part: &Part, kept_in: &Path) -> Result<()> {
    let tool = fs::read(root().join("node_modules/binaryen/package.json"))?;
    let mut hasher = DefaultHasher::new();
    (fs::read(file)?, part.wasm_opt_passes, tool).hash(&mut hasher);
    let key = hasher.finish().to_string();

    let result = kept_in.join(format!("{}.wasm", part.name));
    let key_file = result.with_extension("key");
    if !fs::read_to_string(&key_file).is_ok_and(|kept| kept == key) {
        // An interrupted run must not leave its result under the old key.
        fs::write(&key_file, "")?;
        let mut wasm_opt = web::tool("wasm-opt");
        run(wasm_opt
            .args(part.wasm_opt_passes)
            .arg(file)
            .args(["--strip-debug", "--output"])
            .arg(&result))?;
        fs::write(key_file, key)?;
    }
    fs::copy(result, file)?;
    Ok(())
}
