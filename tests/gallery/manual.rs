//! The gallery example, and the manual's pages that are made from it.

#[path = "../../examples/gallery"]
mod example {
    pub mod feeds;
    pub mod gallery;
    pub mod pages;
}

use std::fs;

use example::gallery::{FIRST_PAGE_KEY, simulator};
use example::pages::PAGES;
use monopage::prelude::*;

fn read(path: &str) -> String {
    let path = format!("{}/{path}", env!("CARGO_MANIFEST_DIR"));
    fs::read_to_string(&path).expect(&path).replace("\r\n", "\n")
}

#[test]
fn the_manual_shows_each_page_above_its_code_or_a_link_to_that() {
    let manual = read("docs/widgets.md") + &read("docs/themes.md");
    let manifest = read("docs/pictures/manifest.txt");
    for (key, (name, _)) in (FIRST_PAGE_KEY..).zip(PAGES) {
        let code = read(&format!("examples/gallery/pages/{name}.rs"));
        let (before, _) = manual
            .split_once(&format!("```rust\n{code}```"))
            .or_else(|| manual.split_once(&format!("(../examples/gallery/pages/{name}.rs)")))
            .unwrap_or_else(|| panic!("paste pages/{name}.rs into the manual"));
        let section = before.rsplit("\n## ").next().unwrap();
        assert!(section.contains(&format!("(pictures/{name}.png)")), "no picture of {name}");
        let line = manifest.lines().find(|line| line.starts_with(&format!("{name}.png ")));
        assert!(line.unwrap().contains(&format!("| f{key}")), "{name} is on the page of f{key}");
    }
}

#[test]
fn the_custom_widget_is_under_40_lines() {
    assert!(read("examples/custom_widget.rs").lines().count() < 40);
}

#[test]
fn one_key_goes_through_all_pages_and_none_is_stale() {
    for theme in ["", "back", "back back", "back back back"] {
        let mut screen = simulator();
        screen.keys(theme);
        for _ in PAGES {
            screen.wait(300).assert_fresh().take_events();
            let turned = (0..120)
                .any(|_| screen.keys("next").take_events().contains(&Event::Unhandled(Key::Next)));
            assert!(turned, "stuck on {:?}", screen.text());
        }
    }
}
