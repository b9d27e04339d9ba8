//! Building for Cortex-M and WebAssembly, and reading what comes out.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use object::elf::{SHF_ALLOC, SHF_WRITE};
use object::read::elf::{ElfFile32, ProgramHeader};
use object::{Endianness, Object, ObjectSection, SectionFlags};

use crate::tools;

pub const CORTEX_M0: &str = "thumbv6m-none-eabi";
pub const CORTEX_M4F: &str = "thumbv7em-none-eabihf";
pub const WEBASSEMBLY: &str = "wasm32-unknown-unknown";

/// Where Debian's `rust-web-src` puts the source of `core`.
const DEBIAN_CORE: &str = "/usr/lib/rustlib/src/rust/library/core";
const DEBIAN_RUSTC: &str = "/usr/bin/rustc";
const DEBIAN_CARGO: &str = "/usr/bin/cargo";
const DEBIAN_CLIPPY: &str = "/usr/bin/cargo-clippy";

/// Where cross builds go, shared so that they share their dependencies.
pub fn target_dir() -> PathBuf {
    tools::root().join("target/cross")
}

/// A `cargo JOB` for `target`, run in `folder`.
///
/// It uses the target from rustup if that is installed. If not, or with `MONOPAGE_BUILD_STD=1`, it
/// builds `core` from source with Debian's Rust.
pub fn cargo(job: &str, folder: &Path, target: &str) -> Result<Command> {
    let mut command = if uses_rustup(target)? {
        let mut command = Command::new("cargo");
        command.arg(job);
        command
    } else {
        debian_cargo(job, target)?
    };
    command
        .current_dir(folder)
        .args(["--release", "--target", target])
        .env("CARGO_TARGET_DIR", target_dir());
    Ok(command)
}

/// Runs this build of `monopage-web` with the Rust that [`cargo`] would choose.
pub fn monopage_web(program: &Path) -> Result<Command> {
    let mut command = Command::new(program);
    if !uses_rustup(WEBASSEMBLY)? {
        require_debian(DEBIAN_CARGO, WEBASSEMBLY)?;
        use_debian_rust(&mut command)?;
        command.arg(build_std(WEBASSEMBLY));
    }
    Ok(command)
}

fn uses_rustup(target: &str) -> Result<bool> {
    let forced = env::var_os("MONOPAGE_BUILD_STD").is_some_and(|value| value == "1");
    Ok(!forced && libraries(&["--target", target])?.is_dir())
}

/// Names the compiler that `cargo` uses for `target`.
pub fn compiler(target: &str) -> Result<String> {
    let (rustc, core) = if uses_rustup(target)? {
        ("rustc", "")
    } else {
        require_debian(DEBIAN_RUSTC, target)?;
        (DEBIAN_RUSTC, ", with `core` built from source")
    };
    let version = tools::output(Command::new(rustc).arg("--version"))?;
    Ok(format!("Rust {}{core}", version.split(' ').nth(1).context("rustc has no version")?))
}

fn require_debian(program: &str, target: &str) -> Result<()> {
    ensure!(
        Path::new(DEBIAN_CORE).is_dir() && Path::new(program).is_file(),
        "the {target} target is missing. Install it with: rustup target add {target}\n\
         Without rustup's servers, on Debian: apt-get install rustc-web cargo-web rust-web-src rust-web-clippy"
    );
    Ok(())
}

fn debian_cargo(job: &str, target: &str) -> Result<Command> {
    // Cargo would find rustup's clippy first, which belongs to another compiler.
    let program = if job == "clippy" { DEBIAN_CLIPPY } else { DEBIAN_CARGO };
    require_debian(program, target)?;
    let mut command = Command::new(program);
    use_debian_rust(command.args([job, build_std(target)]))?;
    Ok(command)
}

fn build_std(target: &str) -> &'static str {
    if target == WEBASSEMBLY { "-Zbuild-std=std,panic_abort" } else { "-Zbuild-std=core" }
}

fn use_debian_rust(command: &mut Command) -> Result<()> {
    // Debian ships no rust-lld, so the linker is the host toolchain's.
    let linker = libraries(&[])?.with_file_name("bin");
    let inherited = env::var_os("PATH").unwrap_or_default();
    let path = ["/usr/bin".into()].into_iter().chain(env::split_paths(&inherited)).chain([linker]);
    command
        .env("PATH", env::join_paths(path)?)
        .env("RUSTC_BOOTSTRAP", "1")
        .env("CARGO", DEBIAN_CARGO)
        .env_remove("LD_LIBRARY_PATH");
    Ok(())
}

/// Where the standard library is, or would be, when `rustc` has these flags.
fn libraries(flags: &[&str]) -> Result<PathBuf> {
    let mut rustc = Command::new("rustc");
    Ok(tools::output(rustc.args(["--print", "target-libdir"]).args(flags))?.trim().into())
}

/// Builds the one program in `folder`, and returns its image.
pub fn build(folder: &Path, target: &str, flags: &[&str]) -> Result<PathBuf> {
    let mut cargo = cargo("build", folder, target)?;
    let messages =
        tools::output(cargo.args(flags).arg("--message-format=json-render-diagnostics"))?;
    let elf = messages.lines().rev().find_map(|line| tools::path_in("executable", line));
    Ok(elf.with_context(|| format!("{} has no program", folder.display()))?.into())
}

/// What an image takes, in bytes.
pub struct Sizes {
    pub flash: u64,
    /// Without the stack.
    pub statics: u64,
}

pub fn sizes(elf: &Path) -> Result<Sizes> {
    let bytes = fs::read(elf).with_context(|| format!("cannot read {}", elf.display()))?;
    let file = ElfFile32::<Endianness>::parse(bytes.as_slice())?;
    let loaded = file
        .elf_program_headers()
        .iter()
        .filter(|header| header.p_type(file.endian()) == object::elf::PT_LOAD);
    let writable = u64::from(SHF_ALLOC | SHF_WRITE);
    let in_ram =
        |flags| matches!(flags, SectionFlags::Elf { sh_flags } if sh_flags & writable == writable);
    Ok(Sizes {
        flash: loaded.map(|header| u64::from(header.p_filesz(file.endian()))).sum(),
        statics: file
            .sections()
            .filter(|section| in_ram(section.flags()))
            .map(|section| section.size())
            .sum(),
    })
}

/// What a programmer would write to the flash.
pub struct FlashImage {
    pub start: u32,
    pub bytes: Vec<u8>,
}

pub fn flash_image(elf: &Path) -> Result<FlashImage> {
    let bytes = fs::read(elf).with_context(|| format!("cannot read {}", elf.display()))?;
    let file = ElfFile32::<Endianness>::parse(bytes.as_slice())?;
    let endian = file.endian();
    let mut segments = BTreeMap::new();
    for header in file.elf_program_headers() {
        if header.p_type(endian) == object::elf::PT_LOAD && header.p_filesz(endian) > 0 {
            let data = header.data(endian, bytes.as_slice()).ok();
            segments.insert(header.p_paddr(endian), data.context("a segment is cut short")?);
        }
    }
    let start = *segments.keys().next().context("the image is empty")?;
    let mut image = FlashImage { start, bytes: Vec::new() };
    for (address, data) in segments {
        image.bytes.resize((address - start) as usize, 0xff);
        image.bytes.extend(data);
    }
    Ok(image)
}
