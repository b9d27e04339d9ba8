//! The manual's code blocks that rustdoc shows too.
//!
//! `<!-- rustdoc: widgets/toggle -->` above a block copies it to `widgets/doc/toggle.md`, since a
//! packaged crate cannot reach the manual. If the page shows `pictures/toggle.png`, the copy holds
//! that picture as well.

use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};

use crate::tools;

const MARK: &str = "<!-- rustdoc: ";

/// The crates that have a folder of copies.
pub const CRATES: [&str; 2] = ["backends", "widgets"];

#[derive(Debug, PartialEq)]
pub struct Example {
    folder: String,
    name: String,
    code: String,
    /// What the page says of its picture, if it has one.
    caption: Option<String>,
}

/// The examples of all pages.
pub fn find() -> Result<Vec<Example>> {
    let mut examples: Vec<Example> = Vec::new();
    for entry in fs::read_dir(tools::root().join("docs"))? {
        let path = entry?.path();
        if path.extension().is_some_and(|extension| extension == "md") {
            let page = fs::read_to_string(&path)?.replace("\r\n", "\n");
            for example in parse(&page).with_context(|| format!("in {}", path.display()))? {
                let is_new = examples.iter().all(|other| other.name != example.name);
                ensure!(is_new, "two examples are named {}", example.name);
                examples.push(example);
            }
        }
    }
    Ok(examples)
}

fn parse(page: &str) -> Result<Vec<Example>> {
    let example = |marked: &str| {
        let (label, rest) = marked.split_once(" -->\n").context("a mark has no end")?;
        let (folder, name) = label
            .split_once('/')
            .filter(|(folder, _)| CRATES.contains(folder))
            .with_context(|| format!("{label} is not CRATE/NAME, with one of {CRATES:?}"))?;
        let (code, _) = rest
            .strip_prefix("```rust\n")
            .and_then(|block| block.split_once("```"))
            .with_context(|| format!("no Rust block follows the mark of {label}"))?;
        let before_picture = page.split_once(&format!("](pictures/{name}.png)"));
        let caption = before_picture.and_then(|(before, _)| before.rsplit("![").next());
        Ok(Example {
            folder: folder.into(),
            name: name.into(),
            code: code.into(),
            caption: caption.map(Into::into),
        })
    };
    page.split(&format!("\n{MARK}")).skip(1).map(example).collect()
}

impl Example {
    /// The name of its picture's file.
    pub fn picture(&self) -> Option<String> {
        self.caption.as_ref().map(|_| format!("{}.png", self.name))
    }

    /// Where its copy goes, from the workspace's folder.
    pub fn path(&self) -> String {
        format!("{}/doc/{}.md", self.folder, self.name)
    }

    /// Its copy, with this picture.
    pub fn copy(&self, png: Option<&[u8]>) -> String {
        let picture = self.caption.as_ref().zip(png).map(|(caption, png)| {
            format!("![{caption}](data:image/png;base64,{})\n\n", BASE64_STANDARD.encode(png))
        });
        format!("# Example\n\n{}```rust\n{}```\n", picture.unwrap_or_default(), self.code)
    }
}

/// Makes a program that runs the example that `EXAMPLE` names, and then the simulator that this has
/// left in `screen`. `library` is monopage's.
pub fn compile(examples: &[&Example], library: &Path, scratch: &Path) -> Result<PathBuf> {
    let mut source = String::from(
        "fn main() -> std::process::ExitCode {\nmatch &*std::env::var(\"EXAMPLE\").unwrap() {\n",
    );
    for example in examples {
        let picture = example.picture().unwrap_or_default();
        writeln!(source, "{picture:?} => {{\n{}screen.run()\n}}", example.code)?;
    }
    let (file, program) = (scratch.join("examples.rs"), scratch.join("examples"));
    fs::write(&file, source + "_ => unreachable!(),\n}\n}\n")?;
    let mut rustc = Command::new("rustc");
    rustc.args(["--edition=2024", "--cap-lints=allow", "-o"]).args([&program, &file]);
    rustc.arg(format!("--extern=monopage={}", library.display()));
    tools::run(rustc.arg("-L").arg(library.parent().context("the library has no folder")?))
        .context(
            "an example whose picture is not in the manifest needs a `Simulator` named `screen`",
        )?;
    Ok(program)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_copy_has_the_block_and_the_picture_of_its_name() {
        let page = "![B](pictures/b.png) ![A knob](pictures/a.png)\n\n\
            <!-- rustdoc: widgets/a -->\n```rust\none();\n```\n\n```rust\nother();\n```\n";
        let [example] = &parse(page).unwrap()[..] else { panic!("not one example") };
        assert_eq!(example.path(), "widgets/doc/a.md");
        assert_eq!(
            example.copy(Some(b"png")),
            "# Example\n\n![A knob](data:image/png;base64,cG5n)\n\n```rust\none();\n```\n"
        );
    }

    #[test]
    fn a_mark_needs_a_crate_and_a_block() {
        for (marked, fault) in [
            ("a -->\n```rust\n```", "CRATE/NAME"),
            ("widgets/a -->\nText\n```rust\n```", "no Rust"),
        ] {
            let error = parse(&format!("\n{MARK}{marked}")).unwrap_err().to_string();
            assert!(error.contains(fault), "{error}");
        }
    }
}
