//! Puts the manual into rustdoc, as the module `manual`. Only `cargo doc` reads what this writes.
//!
//! rustdoc copies no files and has its own paths, so the pictures are embedded and the links changed.

use std::fmt::Write;
use std::path::Path;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=docs");
    println!("cargo::rerun-if-changed=README.md");
    // A copy of the crate without its manual still builds.
    let source = manual().unwrap_or_default();
    fs::write(Path::new(&env::var_os("OUT_DIR").unwrap_or_default()).join("manual.rs"), source)
}

/// A module with the README's table of contents, and one in it for each page.
fn manual() -> io::Result<String> {
    let readme = fs::read_to_string("README.md")?;
    let contents = readme.lines().skip_while(|line| *line != "## Manual");
    let rows: Vec<_> = contents.filter(|line| line.starts_with('|')).collect();
    let contents = relink(&rows.join("\n").replace("(docs/", "("), "")?;
    let mut source = format!("/// The manual.\n///\n#[doc = {contents:?}]\npub mod manual {{\n");
    for entry in fs::read_dir("docs")? {
        let path = entry?.path();
        if let Some(name) = path.file_name().and_then(|name| name.to_str()?.strip_suffix(".md")) {
            let text = relink(&fs::read_to_string(&path)?, "../")?;
            let _ = writeln!(source, "#[doc = {text:?}]\npub mod {} {{}}", module(name));
        }
    }
    Ok(source + "}\n")
}

fn module(page: &str) -> String {
    let prefix = if page.starts_with(char::is_numeric) { "lcd_" } else { "" };
    format!("{prefix}{}", page.replace('-', "_"))
}

/// `up` leads from the text's page to the table of contents.
fn relink(text: &str, up: &str) -> io::Result<String> {
    let mut pieces = text.split("](");
    let mut out = String::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        let (target, rest) = piece.split_once(')').unwrap_or_default();
        if target.starts_with("../") {
            // A file of the repository, which only keeps its name.
            out.rfind('[').map(|start| out.remove(start));
            out += rest;
        } else if let Some((_, format @ ("png" | "gif"))) = target.rsplit_once('.') {
            let bytes = fs::read(Path::new("docs").join(target))?;
            let data: String = bytes.iter().map(|byte| format!("%{byte:02x}")).collect();
            out += &format!("](data:image/{format},{data}){rest}");
        } else if let Some((page, section)) =
            target.split_once(".md").filter(|_| !target.contains('/'))
        {
            out += &format!("]({up}{}/index.html{section}){rest}", module(page));
        } else {
            out += &format!("]({piece}");
        }
    }
    Ok(out)
}
