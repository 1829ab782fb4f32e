//! Compiling the solver for the page.

use anyhow::Result;
use wasm_bindgen_cli_support::Bindgen;

use crate::shell::{root, run};
use crate::toolchain::{self, TARGET};
use crate::web;

#[derive(Clone, Copy, PartialEq)]
pub enum Profile {
    Quick,
    Small,
}

/// Two modules: a small one for the home page and the first lesson, and one with everything.
pub fn build(profile: Profile) -> Result<()> {
    build_module(profile, "first", &["--no-default-features"])?;
    build_module(profile, "course", &[])
}

fn build_module(profile: Profile, name: &str, features: &[&str]) -> Result<()> {
    let profile_name = match profile {
        Profile::Quick => "wasm-dev",
        Profile::Small => "wasm-dist",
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
        .remove_name_section(profile == Profile::Small)
        .remove_producers_section(true)
        .generate(&generated)?;

    if profile == Profile::Small {
        let module = generated.join(format!("{name}_bg.wasm"));
        run(web::tool("wasm-opt").arg("-Os").arg(&module).arg("--output").arg(&module))?;
    }
    Ok(())
}
