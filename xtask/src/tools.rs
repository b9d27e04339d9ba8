//! Running other programs.

use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};

use anyhow::{Context, Result, ensure};

/// The folder of the workspace.
pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask is inside the workspace").into()
}

/// Runs `command` to its end with its output shown.
pub fn run(command: &mut Command) -> Result<()> {
    output(command.stdout(Stdio::inherit())).map(drop)
}

/// Runs `command` and returns what it printed. Its errors are shown.
pub fn output(command: &mut Command) -> Result<String> {
    let output = command
        .stderr(Stdio::inherit())
        .output()
        .with_context(|| format!("cannot start {:?}", command.get_program()))?;
    ensure!(output.status.success(), "{command:?} failed: {}", output.status);
    Ok(String::from_utf8(output.stdout)?)
}

/// Whether `command` runs and succeeds. It shows nothing.
pub fn works(command: &mut Command) -> bool {
    command.output().is_ok_and(|output| output.status.success())
}

/// Fails with the command that installs `program`, unless it is there.
pub fn require(program: &str, install: &str) -> Result<()> {
    ensure!(
        works(Command::new(program).arg("--version")),
        "{program} is missing. Install it with: {install}"
    );
    Ok(())
}

/// Has a `cargo build --workspace` make the binaries and these `examples`, and returns its messages,
/// which are lines of JSON. With an example, the features are those of `cargo test`, whose builds
/// then serve.
pub fn build_as_tested(cargo: &mut Command, examples: &[&str]) -> Result<String> {
    cargo.args(["--quiet", "--bins", "--message-format=json-render-diagnostics"]);
    output(cargo.args(examples.iter().flat_map(|example| ["--example", example])))
}

/// The path under `key` in one of Cargo's messages.
pub fn path_in<'a>(key: &str, message: &'a str) -> Option<&'a Path> {
    message.split_once(&format!("\"{key}\":\""))?.1.split('"').next().map(Path::new)
}

/// A program that runs until this is dropped.
pub struct Running(pub Child);

impl Running {
    pub fn start(command: &mut Command) -> Result<Self> {
        let child = command.spawn();
        Ok(Self(child.with_context(|| format!("cannot start {:?}", command.get_program()))?))
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        // It may have ended by itself.
        self.0.kill().and_then(|()| self.0.wait()).ok();
    }
}
