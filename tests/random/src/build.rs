//! From a plan to widgets. A new widget, item or method joins here, and its kind in `generate.rs`.

mod containers;
mod items;
mod leaves;
mod looks;
mod menus;
mod numbers;
mod records;

pub use containers::Knob;
pub use leaves::question;
pub use looks::{theme, value_font};
pub use menus::chooser;
pub use numbers::Steps;

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use monopage::prelude::*;
use monopage::widgets::menu::Item;

use crate::plan::Node;
use crate::probe::{Boxed, Leaf, Part};
use crate::state::{CONDITIONS, EFFECTS, State, access};
use crate::texts;

/// What is left over from building a tree.
pub struct Parts {
    /// In painting order.
    pub leaves: Vec<Rc<Leaf>>,
    /// The top level of every menu, for the store and the remote.
    pub items: Vec<&'static dyn Item<State>>,
    pub painter: Rc<Cell<usize>>,
}

impl Parts {
    pub fn build(node: &Node) -> (Boxed, Self) {
        let mut parts =
            Self { leaves: vec![], items: vec![], painter: Rc::new(Cell::new(usize::MAX)) };
        let root = parts.widget(node).visible_if(|state: &State| !state.is_closed);
        (Boxed::Plain(Box::new(root)), parts)
    }

    fn widget(&mut self, node: &Node) -> Boxed {
        let part: Box<dyn Part> = match node.kind {
            "Menu" => menus::menu(node, &mut self.items),
            "InPlace" => menus::in_place(node, &mut self.items),
            "Popup" => menus::popup(node, &mut self.items),
            _ if node.children.is_empty() => Box::new(leaves::leaf(node)),
            _ => {
                let children = node.children.iter().map(|child| self.widget(child)).collect();
                return containers::container(node, children);
            }
        };
        let leaf = Rc::new(Leaf {
            id: node.id,
            part: RefCell::new(part),
            is_focused: Cell::default(),
            size: Cell::default(),
            used_key: Cell::default(),
            painter: self.painter.clone(),
        });
        self.leaves.push(leaf.clone());
        Boxed::Probed(leaf)
    }
}

fn boxed(node: &Node, widget: impl Widget<State> + 'static) -> Boxed {
    Boxed::Plain(Box::new(node.made(widget)))
}

pub fn label(node: &Node) -> &'static str {
    texts::label(node.id, node.pick("label", &[0, 0, 0, 1, 1, 2, 3]))
}

pub fn help(node: &Node) -> &'static str {
    texts::HELP[node.pick("help", &[0, 1])]
}

/// Those of a choice or a radio group.
pub fn options(node: &Node) -> &'static [(u8, &'static str)] {
    &texts::options(node.id)[..node.pick("options", &[3, 3, 6, 6, 1])]
}

/// The flag that a node's method `name` depends on.
pub fn flag(node: &Node, name: &'static str) -> usize {
    node.pick(name, &[0, 1, 2])
}

fn condition(node: &Node, name: &'static str) -> fn(&State) -> bool {
    CONDITIONS[flag(node, name)]
}

fn action(node: &Node) -> fn(&mut State) {
    let effect = node.pick("effect", &EFFECTS);
    access(node.id).actions[EFFECTS.iter().position(|&known| known == effect).unwrap()]
}

fn align(node: &Node, name: &'static str) -> Align {
    node.pick(name, &[Align::Start, Align::Center, Align::End])
}

fn leak<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}
