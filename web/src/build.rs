//! Has Cargo build the program.

use std::ffi::OsString;
use std::process::{Command, Stdio};
use std::{env, fs};

use serde_json::Value;

const TARGET: &str = "wasm32-unknown-unknown";

/// A profile of its own, since a firmware crate's release profile is made for a chip.
const PROFILE: [&str; 5] =
    ["inherits='release'", "opt-level='s'", "lto='off'", "debug=false", "strip=true"];

/// The page calls the program through its table of functions.
const EXPORT_TABLE: &str = "-Clink-arg=--export-table";

pub struct Program {
    pub name: String,
    pub wasm: Vec<u8>,
}

pub fn program(flags: &[OsString]) -> Result<Program, String> {
    let output = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()))
        .args(["build", "--target", TARGET, "--profile", "monopage-web"])
        .args(PROFILE.map(|setting| format!("--config=profile.monopage-web.{setting}")))
        .arg("--message-format=json-render-diagnostics")
        .args(flags)
        .env("RUSTFLAGS", format!("{} {EXPORT_TABLE}", env::var("RUSTFLAGS").unwrap_or_default()))
        .env_remove("CARGO_ENCODED_RUSTFLAGS")
        .stderr(Stdio::inherit())
        .output()
        .map_err(|error| format!("cannot start cargo: {error}"))?;
    if !output.status.success() {
        return Err(format!("the program could not be built for {TARGET}"));
    }
    let (name, path) = only_executable(&String::from_utf8_lossy(&output.stdout))?;
    let wasm = fs::read(&path).map_err(|error| format!("cannot read {path}: {error}"))?;
    Ok(Program { name, wasm })
}

/// The name and the file, from Cargo's messages.
fn only_executable(messages: &str) -> Result<(String, String), String> {
    let executable = |line| {
        let message: Value = serde_json::from_str(line).ok()?;
        Some((message["target"]["name"].as_str()?.into(), message["executable"].as_str()?.into()))
    };
    let mut found: Vec<(String, String)> = messages.lines().filter_map(executable).collect();
    found.sort();
    let there_is = match &found[..] {
        [only] => return Ok(only.clone()),
        [] => "no program here".into(),
        several => {
            let names: Vec<_> = several.iter().map(|(name, _)| name.as_str()).collect();
            format!("more than one program ({})", names.join(", "))
        }
    };
    Err(format!("there is {there_is}; choose one with --bin NAME, --example NAME or -p PACKAGE"))
}

#[cfg(test)]
mod tests {
    use super::*;

    const LIBRARY: &str = r#"{"target":{"name":"ui"},"executable":null}"#;
    const DESK: &str = r#"{"target":{"name":"desk"},"executable":"C:\\t\\desk.wasm"}"#;
    const TOOL: &str = r#"{"target":{"name":"tool"},"executable":"tool.wasm"}"#;

    #[test]
    fn exactly_one_program_is_taken() {
        let of = |messages: &[&str]| only_executable(&messages.join("\n"));
        assert_eq!(of(&[LIBRARY, "noise", DESK]), Ok(("desk".into(), r"C:\t\desk.wasm".into())));
        assert!(of(&[LIBRARY]).unwrap_err().contains("no program"));
        assert!(of(&[TOOL, DESK]).unwrap_err().contains("(desk, tool)"));
    }
}
