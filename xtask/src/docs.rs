//! `cargo xtask docs`: draws the manual's pictures by running the examples.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, bail, ensure};
use lexopt::prelude::Long;

use crate::tools;

const FOLDER: &str = "docs/pictures";
const MANIFEST: &str = "manifest.txt";

/// A line of the manifest.
#[derive(Debug, PartialEq)]
struct Picture<'a> {
    file: &'a str,
    /// The flag that saves this kind of file.
    flag: &'static str,
    example: &'a str,
    /// More flags for the example, such as `--panel NAME`.
    options: Vec<&'a str>,
    keys: &'a str,
}

pub fn run(mut arguments: lexopt::Parser) -> Result<()> {
    let mut check = false;
    while let Some(argument) = arguments.next()? {
        match argument {
            Long("check") => check = true,
            other => return Err(other.unexpected().into()),
        }
    }
    let (folder, scratch) = (tools::root().join(FOLDER), tools::root().join("target/pictures"));
    let manifest = fs::read_to_string(folder.join(MANIFEST))
        .with_context(|| format!("cannot read {FOLDER}/{MANIFEST}"))?;
    let pictures = parse(&manifest)?;
    fs::create_dir_all(&scratch)?;
    let (programs, mut stale) = (build(&pictures)?, Vec::new());
    for picture in &pictures {
        let (drawn, path) = (picture.draw(&programs, &scratch)?, folder.join(picture.file));
        if !fs::read(&path).is_ok_and(|stored| stored == drawn) {
            stale.push(picture.file);
            if !check {
                fs::write(&path, drawn)
                    .with_context(|| format!("cannot write {}", path.display()))?;
                println!("drew {FOLDER}/{}", picture.file);
            }
        }
    }
    ensure!(!check || stale.is_empty(), "stale: {}. Run `cargo xtask docs`", stale.join(", "));
    for entry in fs::read_dir(&folder)? {
        let name = entry?.file_name().to_string_lossy().into_owned();
        let listed = pictures.iter().any(|picture| picture.file == name);
        ensure!(listed || flag_for(&name).is_none(), "{FOLDER}/{name} is not in {MANIFEST}");
    }
    println!("{} pictures are up to date", pictures.len());
    Ok(())
}

/// Builds the pictures' examples, and returns where the workspace's programs are.
fn build(pictures: &[Picture<'_>]) -> Result<Vec<PathBuf>> {
    let examples: Vec<_> =
        pictures.iter().filter(|one| !one.is_of_a_crate()).map(|one| one.example).collect();
    let mut cargo = Command::new(env!("CARGO"));
    cargo.current_dir(tools::root()).args(["build", "--workspace"]);
    let messages = tools::build_as_tested(&mut cargo, &examples)?;
    Ok(messages
        .lines()
        .filter_map(|line| Some(tools::path_in("executable", line)?.into()))
        .collect())
}

fn flag_for(file: &str) -> Option<&'static str> {
    match file.rsplit_once('.')?.1 {
        "png" => Some("--png"),
        "gif" => Some("--gif"),
        _ => None,
    }
}

fn parse(manifest: &str) -> Result<Vec<Picture<'_>>> {
    let (mut pictures, mut files) = (Vec::new(), BTreeSet::new());
    for (number, line) in (1..).zip(manifest.lines().map(str::trim)) {
        if !line.is_empty() && !line.starts_with('#') {
            let picture = Picture::parse(line).with_context(|| format!("{MANIFEST}:{number}"))?;
            ensure!(files.insert(picture.file), "{MANIFEST}:{number}: {} again", picture.file);
            pictures.push(picture);
        }
    }
    Ok(pictures)
}

impl<'a> Picture<'a> {
    fn parse(line: &'a str) -> Result<Self> {
        let [file, command, keys] = line.split('|').map(str::trim).collect::<Vec<_>>()[..] else {
            bail!("expected `file | example | keys`");
        };
        let flag = flag_for(file).filter(|_| !file.contains(['/', '\\']));
        let flag = flag.context("the file must be a .png or a .gif, with no folder")?;
        let mut words = command.split_whitespace();
        let example = words.next().context("the example is missing")?;
        Ok(Self { file, flag, example, options: words.collect(), keys })
    }

    fn is_of_a_crate(&self) -> bool {
        tools::root().join("examples").join(self.example).join("Cargo.toml").exists()
    }

    fn draw(&self, programs: &[PathBuf], scratch: &Path) -> Result<Vec<u8>> {
        let is_named =
            |program: &&PathBuf| program.file_stem().is_some_and(|name| name == self.example);
        let program = programs
            .iter()
            .find(is_named)
            .with_context(|| format!("{} is no program", self.example))?;
        let (mut command, path) = (Command::new(program), scratch.join(self.file));
        tools::run(command.args(&self.options).args(["--keys", self.keys, self.flag]).arg(&path))?;
        fs::read(&path).with_context(|| format!("{} drew no {}", self.example, self.file))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_manifest_has_comments_options_and_empty_scripts() {
        let pictures = parse("# Menus\r\n\r\na.gif | hello --panel x |\r\n").unwrap();
        let options = vec!["--panel", "x"];
        assert_eq!(
            pictures,
            [Picture { file: "a.gif", flag: "--gif", example: "hello", options, keys: "" }]
        );
    }

    #[test]
    fn a_bad_line_is_named() {
        for line in
            ["b.png | hello", "b.jpg | hello |", "../b.png | hello |", "b.png | |", "a.png | x |"]
        {
            let error = parse(&format!("a.png | hello |\n{line}")).unwrap_err();
            assert!(error.to_string().starts_with("manifest.txt:2"), "{line}: {error}");
        }
    }
}
