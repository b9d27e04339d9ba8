//! `cargo xtask docs`: draws the manual's pictures by running the examples, and copies its examples
//! for rustdoc.

mod examples;

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, bail, ensure};
use lexopt::prelude::Long;

use crate::tools;
use examples::Example;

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
    let examples = examples::find()?;
    let messages = build(&pictures)?;

    let drawn = draw_all(&pictures, &examples, &messages, &scratch)?;
    let mut files = BTreeMap::new();
    for example in &examples {
        let png = example.picture().and_then(|file| drawn.get(&file));
        files.insert(example.path(), example.copy(png.map(Vec::as_slice)).into_bytes());
    }
    files.extend(drawn.into_iter().map(|(file, bytes)| (format!("{FOLDER}/{file}"), bytes)));
    store(&files, check)?;
    println!("{} pictures and examples are up to date", files.len());
    Ok(())
}

/// Builds the pictures' examples, and returns Cargo's messages.
fn build(pictures: &[Picture<'_>]) -> Result<String> {
    let examples: Vec<_> =
        pictures.iter().filter(|one| !one.is_of_a_crate()).map(|one| one.example).collect();
    let mut cargo = Command::new(env!("CARGO"));
    cargo.current_dir(tools::root()).args(["build", "--workspace"]);
    tools::build_as_tested(&mut cargo, &examples)
}

/// The manifest's pictures, and those of the examples that it does not list, by their files' names.
fn draw_all(
    pictures: &[Picture<'_>],
    examples: &[Example],
    messages: &str,
    scratch: &Path,
) -> Result<BTreeMap<String, Vec<u8>>> {
    let programs: Vec<_> =
        messages.lines().filter_map(|line| tools::path_in("executable", line)).collect();
    let mut drawn = BTreeMap::new();
    for picture in pictures {
        drawn.insert(picture.file.into(), picture.draw(&programs, scratch)?);
    }

    let is_undrawn = |one: &&Example| one.picture().is_some_and(|file| !drawn.contains_key(&file));
    let undrawn: Vec<_> = examples.iter().filter(is_undrawn).collect();
    let is_library = |text: &&str| text.contains("libmonopage-") && text.ends_with(".rlib");
    let library = messages.split('"').find(is_library).context("Cargo built no monopage")?;
    let program = examples::compile(&undrawn, Path::new(library), scratch)?;
    for file in undrawn.iter().filter_map(|example| example.picture()) {
        let path = scratch.join(&file);
        tools::run(Command::new(&program).env("EXAMPLE", &file).arg("--png").arg(&path))?;
        drawn.insert(file, fs::read(path)?);
    }
    Ok(drawn)
}

/// Writes the `files` that differ, or with `check` fails if any does.
fn store(files: &BTreeMap<String, Vec<u8>>, check: bool) -> Result<()> {
    let mut stale = Vec::new();
    for (file, content) in files {
        let path = tools::root().join(file);
        if !fs::read(&path).is_ok_and(|stored| stored == *content) {
            stale.push(file.as_str());
            if !check {
                fs::write(&path, content).with_context(|| format!("cannot write {file}"))?;
                println!("made {file}");
            }
        }
    }
    ensure!(!check || stale.is_empty(), "stale: {}. Run `cargo xtask docs`", stale.join(", "));
    for folder in
        examples::CRATES.map(|name| format!("{name}/doc")).into_iter().chain([FOLDER.into()])
    {
        for entry in fs::read_dir(tools::root().join(&folder))? {
            let name = entry?.file_name().to_string_lossy().into_owned();
            let is_made = flag_for(&name).is_some() || name.ends_with(".md");
            let file = format!("{folder}/{name}");
            ensure!(
                !is_made || files.contains_key(&file),
                "{file} is neither in {MANIFEST} nor an example's"
            );
        }
    }
    Ok(())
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

    fn draw(&self, programs: &[&Path], scratch: &Path) -> Result<Vec<u8>> {
        let is_named =
            |program: &&&Path| program.file_stem().is_some_and(|name| name == self.example);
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
