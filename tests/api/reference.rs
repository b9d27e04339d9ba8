//! What every public widget, item, face and driver has to have.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use crate::rustdoc::{CRATES, Page, between, pages, workspace};

/// The drivers that no trait tells from other types.
const OTHER_DRIVERS: [&str; 5] = ["Buttons", "Driver", "Encoder", "Keypad", "Ladder"];

/// The items and widgets that draw nothing of their own.
const UNSEEN: [&str; 2] = ["Array", "Idling"];

fn parts_and_drivers() -> Vec<Page> {
    let is_driver = |page: &Page| {
        ["Backend", "AsyncBackend", "Bus", "AsyncBus"].iter().any(|name| page.implements(name))
            || OTHER_DRIVERS.contains(&&*page.name)
    };
    let mut all: Vec<_> = ["backends", "core", "widgets"].into_iter().flat_map(pages).collect();
    all.retain(|page| page.is_part() || is_driver(page));
    for name in ["Label", "Toggle", "Carousel", "Panel", "Spi", "Ladder"] {
        assert!(all.iter().any(|page| page.name == name), "rustdoc is misread: no {name}");
    }
    all
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

fn code_of(file: &str) -> String {
    let text = fs::read_to_string(workspace().join(file)).unwrap();
    text.lines().filter(|line| !line.starts_with("//")).collect::<Vec<_>>().join("\n")
}

#[test]
fn each_has_an_example_and_its_picture_if_it_draws() {
    let mut missing = Vec::new();
    for page in parts_and_drivers() {
        let text = between(&page.html, "top-doc", "</details>").next().unwrap();
        let draws = page.is_part() && !UNSEEN.contains(&&*page.name);
        if !text.contains("rust-example-rendered") || draws && !text.contains("<img src=\"data:") {
            missing.push(page.name);
        }
    }
    assert!(missing.is_empty(), "{missing:?}: see \"Adding a widget\" in docs/architecture.md");
}

#[test]
fn each_is_in_the_full_prelude_or_in_a_module_that_is() {
    let library = code_of("src/lib.rs");
    let source = code_of("src/all.rs") + between(&library, "mod prelude", "\n}").next().unwrap();
    // A word before `::` is only the way to a name.
    let source = source.replace("::", "_ ");
    let names: BTreeSet<_> = words(&source).collect();
    let mut missing = parts_and_drivers();
    missing.retain(|page| {
        !names.contains(&*page.name) && !page.path.split('/').any(|module| names.contains(module))
    });
    let missing: Vec<_> = missing.iter().map(|page| &page.name).collect();
    assert!(missing.is_empty(), "add {missing:?} to src/all.rs");
}

#[test]
fn each_method_that_a_wrapper_hides_is_explained_or_passed_on() {
    let (all, source) = (pages("widgets"), code_of("widgets/src/common/misplaced.rs"));
    let chained = |page: &Page| -> Vec<String> {
        let takes_self = |header: &str| header.replace([' ', '\n'], "").contains("(self");
        page.methods()
            .filter(|(_, header)| takes_self(header))
            .map(|(name, _)| name.into())
            .collect()
    };
    let of = |name: &str| chained(all.iter().find(|page| page.name == name).unwrap());
    let (for_items, for_widgets) = source.split_once("MoveThisCallBeforeTheModifiers for").unwrap();
    let mut missing = BTreeSet::new();
    for (kind, list, shared) in
        [("Item", for_items, of("Decorated")), ("Widget", for_widgets, vec![])]
    {
        let own = all.iter().filter(|page| page.implements(kind)).flat_map(chained);
        let is_known =
            |name: &String| shared.contains(name) || words(list).any(|word| word == name);
        missing.extend(own.filter(|name| !is_known(name)).map(|name| (kind, name)));
    }
    assert!(missing.is_empty(), "add {missing:?} to widgets/src/common/misplaced.rs");

    let mut lost = of("Menu");
    assert!(lost.contains(&"wrap_around".into()), "rustdoc is misread");
    lost.retain(|name| !of("WithHelp").contains(name));
    assert!(lost.is_empty(), "add {lost:?} to `menu_options!` in widgets/src/menu/help.rs");
}

/// Adds the names of the `pub` types and traits in the files under `folder`.
fn declare(folder: &Path, names: &mut BTreeSet<String>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            declare(&path, names);
        } else if let Ok(text) = fs::read_to_string(path) {
            for start in ["pub struct ", "pub enum ", "pub trait ", "pub type "] {
                names.extend(
                    text.split(start).skip(1).filter_map(|rest| words(rest).next()).map(Into::into),
                );
            }
        }
    }
    names.retain(|name| name.starts_with(char::is_uppercase));
}

/// The words of a signature that are neither a link nor in a tag.
fn unlinked(html: &str) -> String {
    let pieces = html.split('<').filter(|piece| !piece.starts_with("a "));
    pieces
        .map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text))
        .collect::<Vec<_>>()
        .join(" ")
}

/// The parts of a page that show types.
fn signatures(page: &Page) -> impl Iterator<Item = &str> {
    // A trait's declaration may have a private supertrait, which is what seals it. An enum's is in its variants.
    let declaration = between(&page.html, "class=\"rust item-decl\">", "</pre>")
        .filter(|_| !page.path.contains("trait.") && !page.path.contains("enum."));
    let headers = between(&page.html, "<section id=\"", "</section>").filter_map(|section| {
        let start = if section.starts_with("variant.") { "(" } else { "class=\"code-header\">" };
        section.split("</h").next()?.split_once(start).map(|(_, types)| types)
    });
    declaration.chain(headers)
}

/// rustdoc links every type that has a page in the same crate, but those of others only if it finds them.
/// The lint `unnameable_types` cannot do this job: it also looks at hidden methods, and takes `__private` for a name.
#[test]
fn signatures_show_no_type_that_a_user_cannot_name() {
    /// Names of ours that these pages have from other people's crates.
    const FOREIGN: [(&str, &str); 1] = [("Graphic", "View")];

    let (crates, mut ours) = (CRATES.map(pages), BTreeSet::new());
    CRATES.iter().for_each(|folder| declare(&workspace().join(folder).join("src"), &mut ours));
    let mut found = BTreeSet::new();
    for (index, pages) in crates.iter().enumerate() {
        let others = crates[..index].iter().chain(&crates[index + 1..]).flatten();
        let elsewhere: BTreeSet<_> = others.map(|page| &*page.name).collect();
        for page in pages {
            for text in signatures(page).map(|html| unlinked(html).replace("Item = ", "")) {
                let is_hidden = |word: &&str| {
                    ours.contains(*word)
                        && *word != page.name
                        && !elsewhere.contains(word)
                        && !FOREIGN.contains(&(&page.name, word))
                };
                found.extend(
                    words(&text).filter(is_hidden).map(|word| format!("{word} in {}", page.name)),
                );
            }
        }
    }
    assert!(found.is_empty(), "export these, as in widgets/src/inferred.rs: {found:#?}");
}
