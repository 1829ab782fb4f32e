//! The page's tools: npm packages and a browser.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result, bail, ensure};

use crate::debian;
use crate::shell::{command, find_on_path, output, root, run};

/// A program from one of the npm packages.
pub fn tool(name: &str) -> Command {
    command(root().join("node_modules/.bin").join(script(name)))
}

fn script(name: &str) -> String {
    if cfg!(windows) { format!("{name}.cmd") } else { name.to_owned() }
}

/// Installs the locked packages, unless exactly those are there.
pub fn install_packages() -> Result<()> {
    let lock = fs::read(root().join("package-lock.json")).context("reading package-lock.json")?;
    let installed_lock = root().join("node_modules/.installed-lock.json");
    if fs::read(&installed_lock).is_ok_and(|installed| installed == lock) {
        return Ok(());
    }
    ensure!(
        output(command(script("npm")).arg("--version")).is_some(),
        "npm was not found. Install Node.js 20.19 or newer"
    );
    run(command(script("npm")).args(["ci", "--include=dev", "--no-audit", "--no-fund"]))?;
    Ok(fs::write(installed_lock, lock)?)
}

/// The browser for the tests. Chromium's headless shell opens a page in half the time.
pub fn quick_chromium() -> Result<PathBuf> {
    const SHELL: &str = "chromium-headless-shell";
    if std::env::var_os("CHROMIUM").is_some() {
        return chromium();
    }
    if find_on_path(SHELL).is_none()
        && debian::has_apt()
        && debian::is_root()
        && let Err(error) = debian::install(&[SHELL])
    {
        eprintln!("{error:#}, so the tests use the whole browser");
    }
    find_on_path(SHELL).map_or_else(chromium, Ok)
}

/// `$CHROMIUM`, one on the path, Debian's, or else Playwright's own.
pub fn chromium() -> Result<PathBuf> {
    let installed =
        || ["chromium", "chromium-browser", "google-chrome"].into_iter().find_map(find_on_path);
    if let Some(browser) = std::env::var_os("CHROMIUM").map(PathBuf::from).or_else(installed) {
        return Ok(browser);
    }
    let can_use_apt = debian::has_apt() && debian::is_root();
    if !can_use_apt && let Some(browser) = download_chromium() {
        return Ok(browser);
    }
    if debian::has_apt() {
        debian::install(&["chromium"])?;
    }
    installed().context("no Chromium was found. Install it, or set CHROMIUM to its path")
}

fn download_chromium() -> Option<PathBuf> {
    run(tool("playwright").args(["install", "chromium", "--no-shell"])).ok()?;
    let locate = "require('@playwright/test').chromium.executablePath()";
    output(command("node").args(["--print", locate])).map(PathBuf::from)
}

/// `$FIREFOX`, one on the path, or else Debian's.
pub fn firefox() -> Result<PathBuf> {
    let installed = || ["firefox-esr", "firefox"].into_iter().find_map(find_on_path);
    if let Some(browser) = std::env::var_os("FIREFOX").map(PathBuf::from).or_else(installed) {
        return Ok(browser);
    }
    if debian::has_apt() {
        debian::install(&["firefox-esr"])?;
    }
    installed().context("no Firefox was found. Install it, or set FIREFOX to its path")
}

/// Provides WebKitGTK's driver, with a screen and a message bus. False where there is none to have.
pub fn provide_webkit() -> Result<bool> {
    const PROGRAMS: [&str; 4] = ["WebKitWebDriver", "xvfb-run", "xauth", "dbus-run-session"];
    if !cfg!(target_os = "linux") {
        eprintln!("WebKitGTK runs only on Linux, so its tests are left out");
        return Ok(false);
    }
    let missing = || PROGRAMS.into_iter().find(|program| find_on_path(program).is_none());
    if missing().is_some() && debian::has_apt() {
        debian::install(&["webkit2gtk-driver", "xvfb", "xauth", "dbus-x11"])?;
    }
    if let Some(program) = missing() {
        bail!("{program} was not found. The tests in WebKit need it on the path");
    }
    Ok(true)
}
