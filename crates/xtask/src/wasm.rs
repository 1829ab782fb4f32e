//! Compiling the solver for the page.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;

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

struct Module {
    name: &'static str,
    features: &'static [&'static str],
    optimised_profile: &'static str,
    wasm_opt_passes: &'static [&'static str],
}

/// A small module for the home page and the first lesson, and a fast one with everything.
const MODULES: [Module; 2] = [
    Module {
        name: "first",
        features: &["--no-default-features"],
        optimised_profile: "wasm-small",
        wasm_opt_passes: &["-Oz", "--converge"],
    },
    Module {
        name: "course",
        features: &[],
        optimised_profile: "wasm-fast",
        wasm_opt_passes: &["-O3"],
    },
];

pub fn build(profile: Profile) -> Result<()> {
    MODULES.iter().try_for_each(|module| build_module(module, profile))
}

fn build_module(module: &Module, profile: Profile) -> Result<()> {
    let Module { name, features, .. } = *module;
    let profile_name = match profile {
        Profile::Quick => "wasm-dev",
        Profile::Optimised => module.optimised_profile,
    };
    // A folder of its own, so that two compilers never rebuild each other's work.
    let target_folder = root().join("target/wasm");
    run(toolchain::wasm_build()?
        .args(["--locked", "--package", "stepfem-wasm", "--target", TARGET])
        .args(features)
        .args(["--profile", profile_name, "--target-dir"])
        .arg(&target_folder))?;

    let generated = root().join("web/src/engine/generated");
    Bindgen::new()
        .input_path(target_folder.join(TARGET).join(profile_name).join("stepfem_wasm.wasm"))
        .out_name(name)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .remove_name_section(profile == Profile::Optimised)
        .remove_producers_section(true)
        .generate(&generated)?;

    if profile == Profile::Optimised {
        optimise(&generated.join(format!("{name}_bg.wasm")), module, &target_folder)?;
    }
    Ok(())
}

/// wasm-opt takes minutes, so its result is kept until its input, passes or version change.
fn optimise(file: &Path, module: &Module, kept_in: &Path) -> Result<()> {
    let tool = fs::read(root().join("node_modules/binaryen/package.json"))?;
    let mut hasher = DefaultHasher::new();
    (fs::read(file)?, module.wasm_opt_passes, tool).hash(&mut hasher);
    let key = hasher.finish().to_string();

    let result = kept_in.join(format!("{}.wasm", module.name));
    let key_file = result.with_extension("key");
    if !fs::read_to_string(&key_file).is_ok_and(|kept| kept == key) {
        // An interrupted run must not leave its result under the old key.
        fs::write(&key_file, "")?;
        let mut wasm_opt = web::tool("wasm-opt");
        run(wasm_opt.args(module.wasm_opt_passes).arg(file).arg("--output").arg(&result))?;
        fs::write(key_file, key)?;
    }
    fs::copy(result, file)?;
    Ok(())
}
