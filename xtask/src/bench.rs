//! `cargo xtask bench`: what the scenes in benches/ cost on a Cortex-M0, today and in the latest
//! release.

mod checks;
mod comparison;
mod emulator;
mod figures;
mod images;
mod page;
mod reference;
mod released;
mod scenes;
mod wrapper;

use std::cmp::Reverse;
use std::fs;
use std::path::PathBuf;

use anyhow::{Result, bail, ensure};
use lexopt::prelude::{Long, Value, ValueExt};

use crate::cross::{self, CORTEX_M0};
use crate::release::LATEST;
use crate::tools;
use emulator::Run;
use scenes::{GROWTH, SCENES, Scene, Source};
pub use wrapper::wrap_rustc;

/// A scene with its runs.
struct Measured {
    scene: &'static Scene,
    today: Run,
    released: Option<Run>,
}

pub fn run(mut arguments: lexopt::Parser) -> Result<()> {
    let (mut named, mut elf_dir) = (Vec::new(), None);
    let (mut profile, mut bless) = (false, false);
    while let Some(argument) = arguments.next()? {
        match argument {
            Value(name) => named.push(Scene::named(&name.string()?)?),
            Long("profile") => {
                named.push(Scene::named(&arguments.value()?.string()?)?);
                profile = true;
            }
            Long("elf-dir") => elf_dir = Some(PathBuf::from(arguments.value()?)),
            Long("bless") => bless = true,
            _ => bail!(
                "{}; the flags are --profile SCENE, --elf-dir DIR and --bless",
                argument.unexpected()
            ),
        }
    }
    let scenes: Vec<_> = SCENES.iter().filter(|scene| is_wanted(scene, &named)).collect();
    let compiler = cross::compiler(CORTEX_M0)?;
    let today = |scene: &Scene| images::folder().join("today").join(format!("{}.elf", scene.name));
    let wanted: Vec<_> = scenes.iter().map(|&scene| (scene, today(scene))).collect();
    images::build_and_run(&tools::root(), &wanted)?;
    let released = released::images(&scenes, &compiler)?;

    let mut measured = Vec::new();
    for ((scene, today), released) in wanted.into_iter().zip(released) {
        if let Some(folder) = &elf_dir {
            fs::create_dir_all(folder)?;
            fs::copy(&today, folder.join(format!("{}.elf", scene.name)))?;
            if let Some(released) = &released {
                fs::copy(released, folder.join(format!("{}.{LATEST}.elf", scene.name)))?;
            }
        }
        let released = released.as_deref().map(emulator::replay).transpose()?;
        measured.push(Measured { scene, today: emulator::replay(&today)?, released });
    }
    if profile {
        measured.iter().for_each(print_profile);
    }
    println!("Today, and in brackets {LATEST}, both by {compiler}\n");
    print!("{}", comparison::report(&measured)?);
    let wrong = measured.iter().filter_map(|one| checks::all(one.scene, &one.today).err());
    let wrong: Vec<_> = wrong.map(|error| format!("{error:#}")).collect();
    ensure!(wrong.is_empty(), "{}", wrong.join("\n"));
    if bless {
        page::bless(&measured, &compiler)?;
    }
    comparison::check(&measured)
}

/// `growth` stands for its whole table, and a row of that table needs `growth` to subtract.
fn is_wanted(scene: &Scene, named: &[&Scene]) -> bool {
    let is_row = |scene: &Scene| matches!(scene.source, Source::OneMore(_));
    named.is_empty()
        || named.iter().any(|named| {
            named.name == scene.name
                || named.name == GROWTH && is_row(scene)
                || scene.name == GROWTH && is_row(named)
        })
}

fn print_profile(Measured { scene, today: run, .. }: &Measured) {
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
