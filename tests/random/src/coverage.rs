//! Holds the generator against the public API, as rustdoc lists it.

#[path = "../../api/rustdoc.rs"]
mod rustdoc;

use std::collections::BTreeSet;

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
    let mut names = BTreeSet::new();
    for page in ["core", "widgets"].into_iter().flat_map(rustdoc::pages) {
        let owner = short_name(&page.path, &page.name);
        if page.is_part() || OTHER_TYPES.contains(&&*page.name) {
            names.extend(builders(&page).map(|method| format!("{owner}::{method}")));
            names.extend(page.is_part().then_some(owner));
        }
    }
    names
}

/// The methods on a page that borrow no `self`: those that make a value, or make one of another.
fn builders(page: &rustdoc::Page) -> impl Iterator<Item = &str> {
    page.methods()
        .filter(|(_, header)| !header.contains("&amp;self") && !header.contains("&amp;mut self"))
        .map(|(name, _)| name)
}
