//! Reads the public API from rustdoc's pages, since rustdoc sees what macros define too.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

/// The folders of the libraries that `monopage` re-exports.
pub const CRATES: [&str; 7] =
    ["backends", "core", "protocol", "runner", "simulator", "store", "widgets"];

/// The page of a type, a trait, a function or a constant.
pub struct Page {
    /// From its crate's folder, as in `menu/struct.Toggle.html`.
    pub path: String,
    pub name: String,
    /// Without the traits that every type has.
    pub html: String,
}

impl Page {
    pub fn implements(&self, name: &str) -> bool {
        let has = |after| self.html.contains(&format!("id=\"impl-{name}{after}"));
        self.path.contains("struct.") && (has("%3C") || has("-for-"))
    }

    /// Whether it is a widget, an item or a face.
    pub fn is_part(&self) -> bool {
        ["Widget", "Item", "Face"].iter().any(|name| self.implements(name))
    }

    /// The names and signatures of its own methods.
    pub fn methods(&self) -> impl Iterator<Item = (&str, &str)> {
        let own = self.html.split("id=\"trait-implementations\"").next().unwrap();
        let own = own.split("id=\"deref-methods").next().unwrap();
        between(own, "<section id=\"method.", "</h4>")
            .map(|header| (header.split(['"', '-']).next().unwrap(), header))
    }
}

/// The pages of one of the [`CRATES`].
pub fn pages(folder: &str) -> Vec<Page> {
    static DOCS: OnceLock<PathBuf> = OnceLock::new();
    let folder = DOCS.get_or_init(document).join(format!("monopage_{folder}"));
    let index = fs::read_to_string(folder.join("all.html")).unwrap();
    let page = |path: &str| {
        let name = path.rsplit('.').nth(1)?.into();
        let html = fs::read_to_string(folder.join(path)).unwrap();
        let html = html.split("id=\"synthetic-implementations\"").next()?.into();
        Some(Page { path: path.into(), name, html })
    };
    between(&index, "<li><a href=\"", "\"").filter_map(page).collect()
}

pub fn between<'a>(text: &'a str, start: &'a str, end: &'a str) -> impl Iterator<Item = &'a str> {
    text.split(start).skip(1).filter_map(move |rest| rest.split(end).next())
}

pub fn workspace() -> &'static Path {
    let mut folders = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors();
    folders.find(|folder| folder.join("Cargo.lock").exists()).unwrap()
}

/// Runs Cargo on `monopage` with every feature that adds to its API, and returns what it printed.
pub fn cargo(arguments: &[&str]) -> String {
    let output = Command::new(env!("CARGO"))
        .args(arguments)
        .args(["--offline", "--package=monopage", "--target-dir=target/public-api", "--features"])
        .arg("simulator-store,remote,qr,display-interface")
        .current_dir(workspace())
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn document() -> PathBuf {
    let packages = CRATES.map(|folder| format!("--package=monopage-{folder}"));
    cargo(&[&["doc", "--no-deps"], &packages.each_ref().map(String::as_str)[..]].concat());
    workspace().join("target/public-api/doc")
}
