//! The widgets that show items.

use std::cell::Cell;

use monopage::all::Popup;
use monopage::prelude::*;
use monopage::widgets::menu::{Face, InPlace, Item, faces};

use super::items::table;
use super::looks::{face, value_font};
use crate::plan::{Node, options};
use crate::probe::Part;
use crate::state::{SLOTS, State};

type Table = Vec<&'static dyn Item<State>>;
type ChooseFace = fn(&State, usize) -> &'static dyn Face;

thread_local! {
    /// The two faces of each menu, which its function cannot capture.
    static FACES: [Cell<[&'static dyn Face; 2]>; SLOTS] =
        const { [const { Cell::new([&faces::LIST as &dyn Face; 2]) }; SLOTS] };
}

fn choose_face<const ID: usize>(state: &State, depth: usize) -> &'static dyn Face {
    FACES.with(|faces| faces[ID].get()[(state.face + depth) % 2])
}

pub fn menu(node: &Node, all: &mut Table) -> Box<dyn Part> {
    macro_rules! choosers {
        ($($id:literal)*) => { [$(choose_face::<$id>),*] };
    }
    const CHOOSERS: [ChooseFace; SLOTS] =
        choosers!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19);
    let items = table(node);
    all.extend(items);
    let opens_level = node
        .children
        .first()
        .is_some_and(|first| matches!(first.kind, "Submenu" | "List" | "Records"));
    let menu = if opens_level && node.seldom("inside") {
        Menu::inside(items[0])
    } else {
        Menu::new(items)
    };
    let faces = || {
        FACES.with(|faces| faces[node.id].set([face(node, "face"), face(node, "second_face")]));
        CHOOSERS[node.id]
    };
    let menu = options!(
        node,
        menu,
        title("TOP"),
        without_scrollbar(),
        face(faces()),
        editor(face(node, "editor")),
        wrap_around(),
        back_row(),
        adjust_sideways(),
        numbered(),
    );
    if node.has("capacity") {
        with_help(node, menu.capacity::<16, 48>())
    } else {
        with_help(node, menu)
    }
}

fn with_help<const ROWS: usize, const TEXT: usize>(
    node: &Node,
    menu: Menu<State, ROWS, TEXT>,
) -> Box<dyn Part> {
    let pause = || node.pick("help_after", &[3_000, 900]);
    match (node.has("help_after"), node.has("help_on")) {
        (false, false) => Box::new(node.made(menu)),
        (true, false) => Box::new(node.made(node.made(menu).help_after(pause()))),
        (false, true) => Box::new(node.made(node.made(menu).help_on(Key::Function(1)))),
        (true, true) => Box::new(node.made(menu.help_on(Key::Function(1)).help_after(pause()))),
    }
}

pub fn popup(node: &Node, all: &mut Table) -> Box<dyn Part> {
    let items = table(node);
    all.extend(items);
    let field = [field!(State.is_choosing[0]), field!(State.is_choosing[1])][chooser(node)];
    Box::new(node.made(options!(node, Popup::new(field, items), title("TOP"), back_row())))
}

/// Which of the state's flags opens a pop-up menu.
pub fn chooser(node: &Node) -> usize {
    node.pick("chooser", &[0, 0, 1])
}

pub fn in_place(node: &Node, all: &mut Table) -> Box<dyn Part> {
    let items = table(node);
    all.extend(items);
    Box::new(node.made(options!(
        node,
        InPlace::new(items[0]),
        font(value_font(node, "font")),
        without_label(),
        adjust_sideways(),
        adjust_at_once(),
    )))
}
