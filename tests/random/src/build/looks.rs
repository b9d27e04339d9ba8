//! Themes, fonts and faces.

use monopage::prelude::*;
use monopage::widgets::menu::{Face, faces};
use monopage::{Skin, Typeface};

use super::leak;
use crate::plan::{Node, named, options};
use crate::texts;

type Font = &'static dyn Typeface;

pub fn font(node: &Node, name: &'static str) -> Font {
    node.pick_named(name, named![Font: &fonts::SMALL, &fonts::BOLD, &fonts::CAPTION, &fonts::LARGE])
}

pub fn value_font(node: &Node, name: &'static str) -> Font {
    node.pick_named(
        name,
        named![Font: &fonts::BOLD, &fonts::NUMERALS_16, &fonts::NUMERALS_24, &fonts::LARGE],
    )
}

pub fn theme(node: &Node) -> &'static Theme {
    let themes = [
        ("DEFAULT", Theme::DEFAULT),
        ("CRISP", Theme::CRISP),
        ("COMPACT", Theme::COMPACT),
        ("CRISP_COMPACT", Theme::CRISP_COMPACT),
    ];
    let mut theme = node.pick_named("from", &themes);
    if node.seldom("with_font") {
        theme = theme.with_font(font(node, "with_font"));
    }
    if node.seldom("with_title_font") {
        theme = theme.with_title_font(font(node, "with_title_font"));
    }
    if node.seldom("with_skin") {
        let mut skin =
            node.pick_named("with_skin", &[("CLASSIC", Skin::CLASSIC), ("CRISP", Skin::CRISP)]);
        skin.toast_is_banner ^= node.has("other_toast");
        skin.dialog_clears_screen ^= node.has("other_dialog");
        skin.arrows = skin.arrows.filter(|_| !node.has("without_arrows"));
        theme = theme.with_skin(skin);
    }
    if node.seldom("with_spacing") {
        theme = theme.with_spacing(node.pick("with_spacing", &[0, 4, 255]));
    }
    let selections = [Selection::Cursor, Selection::Inverted, Selection::Rounded];
    leak(node.made(options!(
        node,
        theme,
        with_selection(node.pick("with_selection", &selections)),
        with_motion(160),
        with_inverse(true),
        with_translation(texts::translate),
    )))
}

/// The face that a node gives to its method `name`.
pub fn face(node: &Node, name: &'static str) -> &'static dyn Face {
    const LEVELS: [&str; 5] = ["LIST", "PAGES", "SPLIT", "CAROUSEL", "GRID"];
    const ANY: [&str; 8] =
        ["LIST", "PAGES", "PAGES", "EDITOR", "EDITOR", "SPLIT", "CAROUSEL", "GRID"];
    let (text, value) = (|| font(node, "with_font"), || value_font(node, "with_value_font"));
    match node.pick(name, if node.kind == "Menu" && name != "editor" { &LEVELS[..] } else { &ANY })
    {
        "LIST" => {
            leak(node.made(options!(node, faces::LIST, with_font(text()), without_scrollbar())))
        }
        "PAGES" => leak(node.made(options!(
            node,
            faces::PAGES,
            with_font(text()),
            with_value_font(value())
        ))),
        "SPLIT" => leak(node.made(options!(
            node,
            faces::SPLIT,
            with_font(text()),
            with_value_font(value()),
            with_names_width(node.pick("with_names_width", &[40, 60])),
        ))),
        "CAROUSEL" => {
            leak(node.made(options!(node, faces::CAROUSEL, with_font(text()), with_cell(20))))
        }
        "GRID" => {
            leak(node.made(options!(node, faces::GRID, with_font(text()), with_cell(40, 22))))
        }
        _ => leak(node.made(options!(node, faces::EDITOR, with_value_font(value())))),
    }
}
