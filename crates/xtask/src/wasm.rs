//! Compiling the solver for the page.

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
        let file = generated.join(format!("{name}_bg.wasm"));
        run(web::tool("wasm-opt")
            .args(module.wasm_opt_passes)
            .arg(&file)
            .arg("--output")
            .arg(&file))?;
    }
    Ok(())
}
