//! Builds the example models into the command.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let package = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").expect("cargo sets it"));
    // `models` is a link, which packaging turns into a copy. A checkout on Windows may lack it.
    let linked = package.join("models");
    let folder = if linked.is_dir() { linked } else { package.join("../../examples") };
    println!("cargo::rerun-if-changed={}", folder.display());

    let mut files =
        fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    files.retain(|file| file.extension().is_some_and(|end| end == "json"));
    files.sort();
    let entry = |file: &PathBuf| {
        let name = file.file_stem().unwrap_or_default();
        format!("Example {{ name: {name:?}, file: include_str!({file:?}) }},")
    };
    let list = format!("&[{}]", files.iter().map(entry).collect::<String>());
    fs::write(Path::new(&env::var_os("OUT_DIR").expect("cargo sets it")).join("examples.rs"), list)
}
