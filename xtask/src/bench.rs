//! `cargo xtask bench`: what the scenes in benches/ cost on a Cortex-M0.

mod checks;
mod emulator;
mod figures;
mod reference;
mod scenes;

use std::cmp::Reverse;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use lexopt::prelude::{Long, Value, ValueExt};

use crate::cross::{self, CORTEX_M0};
use crate::{release, tools};
use emulator::Run;
use scenes::{Pictures, SCENES, Scene};

pub fn run(mut arguments: lexopt::Parser) -> Result<()> {
    let (mut scenes, mut elf_dir) = (Vec::new(), None);
    let (mut profile, mut bless, mut record) = (false, false, false);
    while let Some(argument) = arguments.next()? {
        match argument {
            Value(name) => scenes.push(Scene::named(&name.string()?)?),
            Long("profile") => {
                scenes.push(Scene::named(&arguments.value()?.string()?)?);
                profile = true;
            }
            Long("elf-dir") => elf_dir = Some(PathBuf::from(arguments.value()?)),
            Long("bless") => bless = true,
            Long("record") => record = true,
            _ => bail!(
                "{}; the flags are --profile SCENE, --elf-dir DIR, --bless and --record",
                argument.unexpected()
            ),
        }
    }
    if scenes.is_empty() {
        scenes.extend(SCENES);
    }
    let python = emulator::python()?;
    if record {
        return record_release(&python);
    }
    build(&tools::root(), &scenes)?;
    let mut rows = Vec::new();
    for scene in scenes {
        let elf = cross::elf(CORTEX_M0, scene.name);
        if let Some(folder) = &elf_dir {
            fs::create_dir_all(folder)?;
            fs::copy(&elf, folder.join(scene.name).with_extension("elf"))?;
        }
        let run = emulator::run(&python, &elf)?;
        if profile {
            print_profile(scene, &run);
        }
        checks::all(scene, &run)?;
        rows.extend(figures::rows(scene, &run)?);
    }
    print!("{}", figures::table(&rows));
    if bless { figures::bless(&rows) } else { figures::check(&rows) }
}

fn build(checkout: &Path, scenes: &[&Scene]) -> Result<()> {
    let (alone, together): (Vec<&Scene>, Vec<_>) =
        scenes.iter().partition(|scene| scene.has_feature);
    for Scene { name, .. } in alone {
        let mut cargo = cross::cargo("build", &checkout.join("benches/settings"), CORTEX_M0)?;
        tools::run(cargo.args(["--bin", name, "--features", name]))?;
    }
    if together.is_empty() {
        return Ok(());
    }
    let mut cargo = cross::cargo("build", &checkout.join("benches"), CORTEX_M0)?;
    tools::run(cargo.args(together.iter().flat_map(|scene| ["--bin", scene.name])))
}

/// Builds today's scenes against the released crates, and stores the digests of their frames.
fn record_release(python: &Path) -> Result<()> {
    let checkout = release::unpack("released-scenes")?;
    release::copy_sources(&tools::root().join("benches"), &checkout.join("benches"))?;
    let scenes: Vec<_> =
        SCENES.iter().filter(|scene| matches!(scene.pictures, Pictures::Released)).collect();
    build(&checkout, &scenes)?;
    let mut runs = Vec::new();
    for scene in scenes {
        let elf = cross::elf(CORTEX_M0, scene.name);
        runs.push((scene.name, emulator::run(python, &elf)?));
        // The next build must not take the release's image for today's.
        fs::remove_file(elf)?;
    }
    checks::store_digests(&runs)
}

fn print_profile(scene: &Scene, run: &Run) {
    for (name, part, kind) in scene.rows(run) {
        let frames = run.frames_of(part, kind).len().max(1) as u64;
        let mut functions: Vec<_> =
            run.profile.iter().filter(|(at, _)| (at.0, at.1) == (part, kind)).collect();
        functions.sort_by_key(|(_, count)| Reverse(**count));
        println!("{name}");
        for ((_, _, name), count) in functions {
            println!("{:>8} {name}", count / frames);
        }
        println!();
    }
}
