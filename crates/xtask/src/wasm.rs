//! Compiling the solver for the page.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;
use std::process::Command;

use anyhow::Result;
use wasm_bindgen_cli_support::{Bindgen, Output};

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

/// The lowest addresses are the far end of the stack. Functions that stay whole and stand beside their
/// like compress better.
const FOR_SIZE: &[&str] = &[
    "--low-memory-unused",
    "--one-caller-inline-max-function-size=0",
    "--flatten",
    "--rereloop",
    "-Oz",
    "-Oz",
    "--reorder-functions-by-name",
];

/// What a failed check calls, each without the name of its crate. None of them returns.
const FAILED_CHECKS: [&str; 10] = [
    "panicking::panic_bounds_check",
    "panicking::panic_const::",
    "panicking::assert_failed",
    "slice::index::slice_index_fail",
    "str::slice_error_fail",
    "option::unwrap_failed",
    "result::unwrap_failed",
    "raw_vec::handle_error",
    "alloc::handle_alloc_error",
    "do_panic_impl",
];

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
    let is_small = profile_name == "wasm-small";
    let mut build = toolchain::wasm_build()?;
    if is_small {
        without_panic_locations(&mut build);
    }
    run(build
        .args(["--locked", "--package", "stepfem-wasm", "--target", TARGET])
        .args(["--no-default-features", "--features", name])
        .args(["--profile", profile_name, "--target-dir"])
        .arg(&target_folder))?;

    let generated = root().join("web/src/engine/generated");
    let mut output = Bindgen::new()
        .input_path(target_folder.join(TARGET).join(profile_name).join("stepfem-wasm.wasm"))
        .out_name(name)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .remove_producers_section(true)
        .generate_output()?;
    if is_small {
        trap_failed_checks(&mut output);
    }
    output.emit(&generated)?;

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

/// A failed check of an index or the like then stops the module with `unreachable`, and no call prepares
/// its message. `cargo xtask serve` shows that message.
fn trap_failed_checks(output: &mut Output) {
    for function in output.wasm_mut().funcs.iter_mut() {
        let name = function.name.as_deref().unwrap_or_default();
        let Some((owner, path)) = name.split_once("::") else { continue };
        // The name of a method starts with "<" and its type.
        if !owner.starts_with('<') && FAILED_CHECKS.iter().any(|check| path.starts_with(check)) {
            function.kind.unwrap_local_mut().builder_mut().func_body().unreachable_at(0);
        }
    }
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
