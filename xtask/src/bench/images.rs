//! Builds a checkout's scenes and runs them in the emulator.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{fs, thread};

use anyhow::{Context, Result};

use super::scenes::{GROWTH, Scene, Source};
use super::{emulator, wrapper};
use crate::cross::{self, CORTEX_M0};
use crate::tools;

/// Where everything of the benchmark's goes.
pub fn folder() -> PathBuf {
    tools::root().join("target/bench")
}

/// Leaves each scene's image at its path, with the record of its run.
pub fn build_and_run(checkout: &Path, scenes: &[(&Scene, PathBuf)]) -> Result<()> {
    let python = emulator::python()?;
    let plain = scenes.iter().filter(|(scene, _)| scene.source == Source::Plain);
    let together: Vec<_> = plain.flat_map(|(scene, _)| ["--bin", scene.name]).collect();
    if !together.is_empty() {
        tools::run(cargo("build", checkout, "benches")?.args(together))?;
    }
    thread::scope(|scope| {
        let mut runs = Vec::new();
        // The scenes are in the list's order, where `growth` comes before those that replace it.
        for (scene, elf) in scenes {
            let built = build_alone(checkout, scene)?;
            fs::create_dir_all(elf.parent().context("an image has no folder")?)?;
            fs::copy(folder().join("build").join(CORTEX_M0).join("release").join(built), elf)?;
            runs.push((scene.name, scope.spawn(|| emulator::record(&python, elf))));
        }
        runs.into_iter().try_for_each(|(name, run)| {
            let result = run.join().expect("running a program does not panic");
            result.with_context(|| format!("in the scene `{name}`"))
        })
    })
}

/// Builds a scene if it needs flags of its own, and returns the name of its binary.
fn build_alone(checkout: &Path, scene: &Scene) -> Result<&'static str> {
    match scene.source {
        Source::Plain => Ok(scene.name),
        Source::WithFeature => {
            let mut cargo = cargo("build", checkout, "benches/settings")?;
            tools::run(cargo.args(["--bin", scene.name, "--features", scene.name]))?;
            Ok(scene.name)
        }
        Source::OneMore(_) => {
            let more = format!("--cfg=more=\"{}\"", &scene.name[GROWTH.len() + 1..]);
            tools::run(cargo("rustc", checkout, "benches")?.args(["--bin", GROWTH, "--", &more]))?;
            Ok(GROWTH)
        }
    }
}

fn cargo(job: &str, checkout: &Path, package: &str) -> Result<Command> {
    let mut cargo = cross::cargo(job, &checkout.join(package), CORTEX_M0)?;
    // Nothing that was built without the wrapper may be taken for built with it.
    cargo.arg("--quiet").env("CARGO_TARGET_DIR", folder().join("build"));
    wrapper::install(&mut cargo, checkout)?;
    Ok(cargo)
}
