//! Menu items, and the methods that all of them have.

use monopage::all::Columns;
use monopage::prelude::*;
use monopage::widgets::menu::{ASCII, Decorated, Item, Picker};
use monopage::widgets::settings::Array;
use monopage::{Bitmap, TextWriter};

use super::looks::{face, font};
use super::numbers::number;
use super::records::records;
use super::{action, condition, help, label, leak};
use crate::plan::{Node, named, options};
use crate::probe::{Spy, Unchanged};
use crate::state::{State, access};

pub type Erased = &'static dyn Item<State>;

pub fn table(node: &Node) -> Items<State> {
    node.children.iter().map(|child| annotated(child, item(child))).collect::<Vec<_>>().leak()
}

pub fn erase(node: &Node, item: impl Item<State> + 'static) -> Erased {
    leak(node.made(item))
}

/// Erases an item that can be saved.
macro_rules! setting {
    ($node:ident, $item:expr) => {{
        let item = $item;
        if $node.has("saved") {
            erase($node, item.saved($crate::texts::label($node.id, 0)))
        } else {
            erase($node, item)
        }
    }};
}

pub(super) use setting;

fn item(node: &Node) -> Erased {
    let (label, to) = (label(node), access(node.id));
    match node.kind {
        "Number" => number(node, label),
        "Toggle" => {
            setting!(node, options!(node, Toggle::new(label, to.flag), names("Log", "Linear")))
        }
        "Choice" => {
            let named = super::options(node);
            setting!(node, options!(node, Choice::new(label, to.option, named), popup(), live()))
        }
        "Picker" => setting!(node, Picker::new(label, to.option, |s| s.rows, to.write_option)),
        "Time" => setting!(node, options!(node, Time::new(label, to.time), without_seconds())),
        "Date" => setting!(node, Date::new(label, to.date)),
        "Ipv4" => setting!(node, Ipv4::new(label, to.address)),
        "TextEntry" if node.has("long") => {
            text_entry(node, TextEntry::long(label, to.secret, to.draft))
        }
        "TextEntry" => text_entry(node, TextEntry::new(label, to.name)),
        "Value" => {
            let value = if node.has("format") {
                Value::format(label, |s: &State, out| {
                    const TEXTS: [&str; 6] =
                        ["", "°", "µ", "1°", "1µ", "1µ is what it says, if you ask"];
                    out.push_str(TEXTS[s.reading as usize % 6]);
                })
            } else {
                Value::new(label, |s: &State| s.reading)
            };
            erase(node, options!(node, value, decimals(2), unit("kg")))
        }
        "Action" if node.has("confirm") => {
            erase(node, node.made(Action::new(label, action(node))).confirm())
        }
        "Action" => erase(node, Action::new(label, action(node))),
        "Array" => setting!(node, Array::new(to.address)),
        "Heading" => erase(node, Heading::new(label)),
        "Submenu" if node.has("pin") => {
            let submenu = node.made(Submenu::new(label, table(node)));
            erase(node, submenu.pin(node.pick("pin", &[1, 2]), |_| 0))
        }
        "Submenu" => erase(node, Submenu::new(label, table(node))),
        "List" => list(node, label),
        "Columns" => erase(node, Columns::new(label, table(node))),
        "Records" => records(node, label),
        kind => unreachable!("{kind} is no item"),
    }
}

fn text_entry<const N: usize>(node: &Node, entry: TextEntry<State, N>) -> Erased {
    // Without "~", which tells whose value a text is.
    let letters = || node.pick_named("alphabet", named![&str: "X°µ 1", &ASCII[..ASCII.len() - 2]]);
    let entry = node.made(options!(node, entry, alphabet(letters()), masked()));
    if node.has("keyboard") {
        setting!(node, options!(node, entry.keyboard(), font(font(node, "font"))))
    } else {
        setting!(node, entry)
    }
}

fn list(node: &Node, label: &'static str) -> Erased {
    fn write_row(state: &State, row: usize, out: &mut TextWriter<'_>) {
        assert!(row < state.rows, "a list was asked for row {row} of {}", state.rows);
        write!(out, "#{row}{}", if row % 4 == 3 { " has a name that goes on" } else { "" });
    }
    let mut list = options!(
        node,
        List::new(label, |s: &State| s.rows, write_row),
        values(|s, _, out| out.number(s.reading, 0)),
        icons(|s, row| if row % 2 == s.face { &icons::small::FILE } else { &icons::small::CARD }),
        on_select(|s, row| s.spied.borrow_mut().row = Some(row)),
        rows_as_titles(),
    );
    if !node.children.is_empty() {
        node.calls("opens");
        list = list.opens(table(node));
    }
    if node.has("folders") {
        let to = access(node.id);
        erase(
            node,
            node.made(list).folders(|_, row| row % 3 == 0, to.enter_folder, to.leave_folder),
        )
    } else {
        erase(node, list)
    }
}

/// Each method wraps the item in another type, so the item is erased again after each.
fn annotated(node: &Node, item: Erased) -> Erased {
    let (to, wrap) = (access(node.id), |item| Decorated::new(Spy { id: None, item }));
    let mut item: Erased = leak(Spy { id: Some(node.id), item });
    if node.has("label_from") {
        item = erase(node, wrap(item).label_from(to.write_label));
    }
    if node.has("help") {
        item = erase(node, wrap(item).help(help(node)));
    }
    if node.has("face") {
        item = erase(node, wrap(item).face(face(node, "face")));
    }
    if node.seldom("title_from") {
        item = erase(node, wrap(item).title_from(to.write_label));
    }
    if node.seldom("on_leave") {
        item = erase(node, wrap(item).on_leave(to.on_leave));
    }
    if node.seldom("wrapped_in") {
        item = erase(node, wrap(item).wrapped_in(Unchanged));
    }
    let icon =
        || node.pick_named("icon", named![&Bitmap: &icons::small::BELL, &icons::large::GEAR]);
    let mut item =
        options!(node, wrap(item), visible_if(condition(node, "visible_if")), icon(icon()));
    if node.seldom("enabled_if") {
        item = item.enabled_if(condition(node, "enabled_if"));
    }
    erase(node, item)
}
