//! Holds the generator against the public API, as rustdoc lists it.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::firmware::Firmware;
use crate::generate::Case;

/// What random UIs do without, and why.
const EXCEPTIONS: [(&str, &str); 1] = [(
    "Theme::with_language",
    "only generated code makes a language, which is a translation and two fonts",
)];

/// What has builder methods, and is no widget, item or face.
const OTHER_TYPES: [&str; 4] = ["Modifiers", "SoftKey", "Theme", "Ui"];

#[test]
fn every_widget_item_face_and_builder_method_is_generated_or_excepted() {
    let (public, generated) = (public_api(), generated());
    for name in
        ["Label", "Label::bound", "Number::live", "faces::Grid::with_cell", "Modifiers::border"]
    {
        assert!(public.contains(name), "rustdoc's pages are misread: {name} is not found");
    }
    let missing: Vec<_> = public.difference(&generated).map(String::as_str).collect();
    assert_eq!(
        missing,
        EXCEPTIONS.map(|(name, _)| name),
        "add it to tests/random/src/build, or except it"
    );
}

/// Types such as `Label`, and methods such as `Label::bound`.
fn generated() -> BTreeSet<String> {
    let mut seen = BTreeSet::new();
    for case in (0..2_000).map(Case::new) {
        Firmware::start(&case, 0);
        for node in case.root.all().into_iter().chain(case.setting.all()) {
            let built = node.built();
            let paths =
                built.types.iter().flat_map(|name| name.split(|c: char| "<>(),[; &".contains(c)));
            for path in paths.filter(|path| path.starts_with("monopage")) {
                let methods =
                    built.options.iter().map(|taken| taken.name).chain([node.kind, "new"]);
                seen.extend(methods.map(|method| (path, method)));
            }
        }
    }
    let names = |(path, method): (&str, &str)| {
        let name = short_name(path, path.rsplit("::").next().unwrap());
        let owner = if matches!(&*name, "Covered" | "Modified" | "WrappedWidget") {
            "Modifiers"
        } else {
            &name
        };
        [format!("{owner}::{method}"), name]
    };
    seen.into_iter().flat_map(names).collect()
}

/// A face and an item may have the same name.
fn short_name(path: &str, name: &str) -> String {
    let is_face = path.contains("faces") || path.contains("::face::");
    if is_face { format!("faces::{name}") } else { name.into() }
}

fn public_api() -> BTreeSet<String> {
    let (docs, mut names) = (document(), BTreeSet::new());
    for folder in ["monopage_core", "monopage_widgets"].map(|name| docs.join(name)) {
        let index = fs::read_to_string(folder.join("all.html")).unwrap();
        for link in between(&index, "<li><a href=\"", "\"") {
            let Some(name) = link
                .rsplit('.')
                .nth(1)
                .filter(|_| link.contains("struct.") || link.contains("trait."))
            else {
                continue;
            };
            let page = fs::read_to_string(folder.join(link)).unwrap();
            let page = page.split("id=\"synthetic-implementations\"").next().unwrap();
            let (own, traits) =
                page.split_once("id=\"trait-implementations\"").unwrap_or((page, ""));
            let is_part = link.contains("struct.")
                && ["Widget%3C", "Item%3C", "Face-"]
                    .iter()
                    .any(|name| traits.contains(&format!("id=\"impl-{name}")));
            let owner = short_name(link, name);
            if is_part || OTHER_TYPES.contains(&name) {
                let own = own.split("id=\"deref-methods").next().unwrap();
                names.extend(builders(own).map(|method| format!("{owner}::{method}")));
                names.extend(is_part.then_some(owner));
            }
        }
    }
    names
}

/// The methods on a page that borrow no `self`: those that make a value, or make one of another.
fn builders(page: &str) -> impl Iterator<Item = &str> {
    between(page, "<section id=\"method.", "</h4>")
        .filter(|header| !header.contains("&amp;self") && !header.contains("&amp;mut self"))
        .filter_map(|header| header.split(['"', '-']).next())
}

fn between<'a>(text: &'a str, start: &'a str, end: &'a str) -> impl Iterator<Item = &'a str> {
    text.split(start).skip(1).filter_map(move |rest| rest.split(end).next())
}

/// Runs rustdoc, which sees what macros define too, and returns its folder.
fn document() -> PathBuf {
    let workspace = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let target = workspace.join("target/public-api");
    let output = Command::new(env!("CARGO"))
        .args(["doc", "--offline", "--no-deps", "-p", "monopage-core", "-p", "monopage-widgets"])
        .args([
            "--features",
            "monopage-widgets/encoders,monopage-widgets/qr,monopage-widgets/remote",
            "--target-dir",
        ])
        .arg(&target)
        .current_dir(&workspace)
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    target.join("doc")
}
