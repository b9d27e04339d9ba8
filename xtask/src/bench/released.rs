//! The latest release's side of the comparison: its crates, its examples and its own scenes.
//!
//! A scene that it did not have yet is taken from today's benches/.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::scenes::Scene;
use super::{emulator, images};
use crate::release::{self, LATEST};
use crate::tools;

const MANIFEST: &str = "benches/Cargo.toml";
const LIBRARY: &str = "src/lib.rs";
const LOCK: &str = "benches/Cargo.lock";

/// Each scene's image, with the record of its run. Only those that are not kept yet are built.
pub fn images(scenes: &[&Scene], compiler: &str) -> Result<Vec<Option<PathBuf>>> {
    let own = release::files(LATEST)?;
    let mut added = release::todays_files("benches")?;
    added.retain(|file| !own.contains(file) && !file.ends_with(".txt"));
    let (mut all, mut missing) = (Vec::new(), Vec::new());
    for &scene in scenes {
        let elf = scene.has_release.then(|| kept_at(scene, compiler, &added)).transpose()?;
        missing.extend(elf.clone().filter(|elf| !emulator::is_recorded(elf)).map(|e| (scene, e)));
        all.push(elf);
    }
    if !missing.is_empty() {
        eprintln!("Building the scenes of {LATEST}, which are then kept");
        let checkout = images::folder().join("checkout");
        prepare(&checkout, &added)?;
        images::build_and_run(&checkout, &missing).with_context(|| {
            format!("with {LATEST}; a scene that needs later API is marked `unreleased`")
        })?;
    }
    Ok(all)
}

/// A path that changes with everything that the image and its run depend on.
fn kept_at(scene: &Scene, compiler: &str, added: &[String]) -> Result<PathBuf> {
    let (mut hasher, program) = (DefaultHasher::new(), scene.file());
    compiler.hash(&mut hasher);
    let mut inputs = vec![emulator::PROGRAM, LOCK];
    if added.contains(&program) {
        let shared = added.iter().filter(|file| !file.contains("/bin/"));
        inputs.extend(shared.chain([&program]).map(String::as_str));
    }
    for file in inputs {
        fs::read(tools::root().join(file))?.hash(&mut hasher);
    }
    let name = format!("{}-{:016x}.elf", scene.name, hasher.finish());
    Ok(images::folder().join("kept").join(LATEST).join(name))
}

fn prepare(checkout: &Path, added: &[String]) -> Result<()> {
    release::unpack(LATEST, checkout)?;
    // With today's lock file, both sides have the same versions of other people's crates.
    for file in added.iter().map(String::as_str).chain([LOCK]) {
        let copy = checkout.join(file);
        fs::create_dir_all(copy.parent().context("a file has no folder")?)?;
        fs::copy(tools::root().join(file), copy)?;
    }
    // benches/desktop names the full prelude.
    let library = fs::read_to_string(checkout.join(LIBRARY))?;
    if !library.contains("pub mod all;") {
        fs::write(checkout.join(LIBRARY), library + "pub use prelude as all;\n")?;
    }
    // The added scenes may use packages of the repository that the release's did not.
    let mut manifest = fs::read_to_string(checkout.join(MANIFEST))?;
    for line in fs::read_to_string(tools::root().join(MANIFEST))?.lines() {
        if let Some((name, rest)) = line.split_once(" = { path = \"")
            && let Some((path, _)) = rest.split_once('"')
            && checkout.join("benches").join(path).is_dir()
            && !manifest.contains(&format!("\n{name} = "))
        {
            manifest = manifest.replacen("[dependencies]", &format!("[dependencies]\n{line}"), 1);
        }
    }
    Ok(fs::write(checkout.join(MANIFEST), manifest)?)
}
