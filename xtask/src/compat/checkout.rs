//! A copy of a release, or today's tree, with its packages.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::{release, tools};

pub struct Checkout {
    pub commit: &'static str,
    pub folder: PathBuf,
    pub packages: Vec<Package>,
    /// Where `build_programs` leaves them.
    programs: PathBuf,
}

pub struct Package {
    pub name: String,
    /// From the top of the checkout.
    pub folder: PathBuf,
    is_published: bool,
}

pub fn scratch() -> PathBuf {
    tools::root().join("target/compat")
}

impl Checkout {
    pub fn today() -> Result<Self> {
        Self::at("today", tools::root(), &release::todays_files(".")?, scratch().join("today"))
    }

    /// A fresh copy, in a folder of its own for each `purpose`.
    pub fn unpack(commit: &'static str, purpose: &str) -> Result<Self> {
        let folder = scratch().join(commit).join(purpose);
        release::unpack(commit, &folder)?;
        let programs = folder.with_extension("programs");
        Self::at(commit, folder.canonicalize()?, &release::files(commit)?, programs)
    }

    fn at(
        commit: &'static str,
        folder: PathBuf,
        files: &[String],
        programs: PathBuf,
    ) -> Result<Self> {
        let mut packages = Vec::new();
        for own in files.iter().filter_map(|file| file.strip_suffix("Cargo.toml")) {
            let manifest = fs::read_to_string(folder.join(own).join("Cargo.toml"))?;
            let name = value_of("name", &manifest).context("a manifest has no name")?.to_owned();
            let is_published = !manifest.contains("\npublish = false");
            packages.push(Package { name, folder: own.into(), is_published });
        }
        Ok(Self { commit, folder, packages, programs })
    }

    pub fn published(&self) -> impl Iterator<Item = &Package> {
        self.packages.iter().filter(|package| package.is_published)
    }

    pub fn path(&self, package: &Package, file: &str) -> PathBuf {
        self.folder.join(&package.folder).join(file)
    }

    pub fn has(&self, package: &Package, file: &str) -> bool {
        self.path(package, file).exists()
    }

    pub fn has_test(&self, name: &str) -> bool {
        let files = [format!("tests/{name}.rs"), format!("tests/{name}/main.rs")];
        self.packages.iter().any(|package| files.iter().any(|file| self.has(package, file)))
    }

    /// Readies a copy for `cargo`, which builds in today's target folder to share other people's
    /// crates. Cargo knows a package by its version and its place in the workspace, so it would
    /// take one copy's build for another's if their versions did not differ.
    pub fn set_apart(&self) -> Result<()> {
        let purpose = self.folder.file_name().unwrap_or_default().display();
        for package in &self.packages {
            edit(&self.path(package, "Cargo.toml"), |text| {
                let mark = format!("+{}.{purpose}\"", self.commit);
                match value_of("version", text) {
                    Some(old) => text.replacen(
                        &format!("\nversion = \"{old}\""),
                        &format!("\nversion = \"{old}{mark}"),
                        1,
                    ),
                    None if text.contains("\nversion.workspace") => text.to_owned(),
                    None => text.replacen(
                        "[package]",
                        &format!("[package]\nversion = \"0.0.0{mark}"),
                        1,
                    ),
                }
            })?;
        }
        edit(&self.folder.join("Cargo.toml"), |text| text.replacen(", \"xtask\"]", "]", 1))
    }

    /// `cargo JOB` on the whole workspace, so that every job has the same features.
    pub fn cargo(&self, job: &str) -> Command {
        let mut cargo = Command::new("cargo");
        cargo.current_dir(&self.folder).args([job, "--workspace"]);
        cargo.env("CARGO_TARGET_DIR", tools::root().join("target"));
        cargo
    }

    /// Builds its binaries for `program`, and returns Cargo's messages, which are lines of JSON.
    pub fn build_programs(&self) -> Result<String> {
        let messages = tools::build_as_tested(self.cargo("build").arg("--lib"), &["hello"])?;
        fs::create_dir_all(&self.programs)?;
        // The next checkout's binaries have the same paths.
        for built in messages.lines().filter_map(|line| tools::path_in("executable", line)) {
            fs::copy(built, self.programs.join(built.file_name().unwrap_or_default()))?;
        }
        Ok(messages)
    }

    pub fn program(&self, name: &str) -> PathBuf {
        self.programs.join(name)
    }
}

/// The text that a line of a manifest first gives to `key`.
pub fn value_of<'a>(key: &str, manifest: &'a str) -> Option<&'a str> {
    manifest.split_once(&format!("\n{key} = \""))?.1.split('"').next()
}

/// Changes a file but not its date, since Cargo would build everything again for a newer one.
pub fn edit(file: &Path, change: impl FnOnce(&str) -> String) -> Result<()> {
    let old =
        fs::read_to_string(file).with_context(|| format!("cannot read {}", file.display()))?;
    let modified = fs::metadata(file)?.modified()?;
    fs::write(file, change(&old))?;
    Ok(fs::File::options().write(true).open(file)?.set_modified(modified)?)
}
