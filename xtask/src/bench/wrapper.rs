//! Keeps a checkout's path out of its images.
//!
//! Cargo hashes the path into every symbol's name, and the names decide the order and the merging
//! of functions. So the same source gives other figures in another folder, unless this program
//! stands between Cargo and the compiler.

use std::env;
use std::ffi::OsString;
use std::path::Path;
use std::process::{Command, ExitCode};

use anyhow::Result;

const CHECKOUT: &str = "MONOPAGE_BENCH_CHECKOUT";

/// Makes `cargo` compile through `wrap_rustc`.
pub fn install(cargo: &mut Command, checkout: &Path) -> Result<()> {
    cargo.env("RUSTC_WRAPPER", env::current_exe()?).env(CHECKOUT, checkout);
    Ok(())
}

/// Runs the compiler, if Cargo has started this program to do that.
pub fn wrap_rustc() -> Option<ExitCode> {
    let checkout = env::var(CHECKOUT).ok()?;
    let mut arguments: Vec<_> = env::args_os().skip(1).collect();
    let folder = env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default();
    if Path::new(&folder).starts_with(&checkout) && arguments.contains(&"--target".into()) {
        let is_hash = |argument: &OsString| argument.to_string_lossy().starts_with("metadata=");
        if let Some(hash) = arguments.iter_mut().find(|argument| is_hash(argument)) {
            *hash = "metadata=monopage".into();
        }
        arguments.push(format!("--remap-path-prefix={checkout}=").into());
    }
    let (rustc, flags) = arguments.split_first()?;
    let compiled = Command::new(rustc).args(flags).status().is_ok_and(|status| status.success());
    Some(if compiled { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
