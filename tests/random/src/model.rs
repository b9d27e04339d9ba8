//! What should be so, going by the plan, the state and what a menu tells of itself.

use std::rc::Rc;

use crate::build::{chooser, flag, question};
use crate::generate::SQUEEZES;
use crate::plan::Node;
use crate::probe::{Leaf, Whereabouts};
use crate::state::{State, Values};

/// A leaf, and what is known of it.
pub struct Known<'a> {
    pub node: &'a Node,
    pub leaf: Rc<Leaf>,
    /// What it is inside of, the outermost first, and which child leads to it.
    ancestors: Vec<(&'a Node, usize)>,
    /// The open levels of a menu.
    trail: Vec<Level<'a>>,
    pub edit: Option<Editing>,
}

#[derive(Clone, Copy)]
enum Level<'a> {
    /// The node's children.
    Table(&'a Node),
    /// The rows of a list, or the options of a choice or a picker.
    Rows(&'a Node),
}

pub struct Editing {
    pub id: usize,
    /// What the state held at the start, unless the application has changed it since.
    pub original: Option<Values>,
    /// There have been other keys than Select.
    pub is_touched: bool,
    pub is_typed: bool,
}

pub struct Model<'a> {
    pub leaves: Vec<Known<'a>>,
    nodes: Vec<&'a Node>,
}

impl<'a> Model<'a> {
    pub fn new(root: &'a Node, leaves: &[Rc<Leaf>]) -> Self {
        let mut model = Self { leaves: vec![], nodes: root.all() };
        model.add(root, vec![], leaves);
        model
    }

    fn add(&mut self, node: &'a Node, ancestors: Vec<(&'a Node, usize)>, leaves: &[Rc<Leaf>]) {
        if let Some(leaf) = leaves.iter().find(|leaf| leaf.id == node.id) {
            let top =
                if node.took("inside") { Level::of(&node.children[0]) } else { Level::Table(node) };
            return self.leaves.push(Known {
                node,
                leaf: leaf.clone(),
                ancestors,
                trail: vec![top],
                edit: None,
            });
        }
        for (index, child) in node.children.iter().enumerate() {
            self.add(child, [&ancestors[..], &[(node, index)]].concat(), leaves);
        }
    }

    pub fn node(&self, id: usize) -> Option<&'a Node> {
        self.nodes.iter().copied().find(|node| node.id == id)
    }

    /// The `Records` that are not among another's fields.
    pub fn lists(&self) -> impl Iterator<Item = &'a Node> {
        let lists = self.nodes.iter().copied().filter(|node| node.kind == "Records");
        lists.filter(|list| self.list_of(list.id).is_none())
    }

    /// The outermost `Records` that has the item `id` among its fields.
    pub fn list_of(&self, id: usize) -> Option<&'a Node> {
        self.nodes.iter().copied().find(|node| node.kind == "Records" && holds_item(node, id))
    }

    /// Whether the item `id` may share its row with others.
    pub fn is_cell(&self, id: usize) -> bool {
        let mut rows = self.nodes.iter().filter(|node| matches!(node.kind, "Records" | "Columns"));
        rows.any(|row| row.children.iter().any(|cell| cell.id == id))
    }

    pub fn leaf(&self, id: usize) -> Option<&Known<'a>> {
        self.leaves.iter().find(|known| known.node.id == id)
    }

    pub fn focused(&self, state: &State) -> Vec<&Known<'a>> {
        // A dialog that has closed is not told that it lost the focus.
        let holds = |known: &&Known<'_>| {
            !matches!(known.node.kind, "Dialog" | "Popup") || known.is_open_dialog(state)
        };
        self.leaves.iter().filter(|known| known.leaf.is_focused.get()).filter(holds).collect()
    }

    /// Whether the focus has gone on from a leaf, and is not only lent to a layer above it.
    pub fn is_left(&self, known: &Known<'_>, state: &State) -> bool {
        !known.leaf.is_focused.get() && self.layer(state).is_none() && !known.is_overlaid()
    }

    /// The open dialog or the modal layer that is painted last.
    pub fn layer(&self, state: &State) -> Option<&'a Node> {
        let position =
            |layer: &&Node| self.nodes.iter().position(|node| std::ptr::eq(*node, *layer));
        self.leaves.iter().filter_map(|known| known.layer(state)).max_by_key(position)
    }
}

impl<'a> Level<'a> {
    fn of(item: &'a Node) -> Self {
        if matches!(item.kind, "Submenu" | "Columns") {
            Self::Table(item)
        } else {
            Self::Rows(item)
        }
    }
}

fn holds_item(node: &Node, id: usize) -> bool {
    node.children.iter().any(|child| child.id == id || holds_item(child, id))
}

/// Whether the condition of a node's method `name` holds, or it has none.
fn holds(node: &Node, name: &'static str, state: &State) -> bool {
    !node.took(name) || state.flags[flag(node, name)]
}

pub fn is_shown(item: &Node, state: &State) -> bool {
    holds(item, "visible_if", state) && item.kind != "Array"
}

pub fn is_usable(item: &Node, state: &State) -> bool {
    is_shown(item, state) && holds(item, "enabled_if", state) && item.kind != "Heading"
}

fn lets_through((node, child): (&Node, usize), state: &State) -> bool {
    match node.kind {
        "Screens" => child == state.screen,
        "covered_if" => child == usize::from(covers(node, state)),
        _ => is_usable(node, state),
    }
}

fn covers(node: &Node, state: &State) -> bool {
    node.kind == "covered_if" && !state.flags[flag(node, "covered_if")]
}

impl<'a> Known<'a> {
    pub fn whereabouts(&self) -> Whereabouts {
        self.leaf.part.borrow().whereabouts()
    }

    pub fn has_items(&self) -> bool {
        matches!(self.node.kind, "Menu" | "InPlace" | "Popup")
    }

    /// Whether it is shown and enabled.
    pub fn is_in_play(&self, state: &State) -> bool {
        !state.is_closed
            && (self.node.kind != "Popup" || self.is_open_dialog(state))
            && self.ancestors.iter().all(|&ancestor| lets_through(ancestor, state))
    }

    /// Whether it is a dialog or a pop-up menu, and open.
    pub fn is_open_dialog(&self, state: &State) -> bool {
        match self.node.kind {
            "Dialog" => state.asked(question(self.node)).is_some(),
            "Popup" => state.is_choosing[chooser(self.node)],
            _ => false,
        }
    }

    pub fn edits(&self, id: Option<usize>) -> bool {
        self.edit.as_ref().is_some_and(|edit| Some(edit.id) == id)
    }

    /// The innermost modal layer in play that it is, or is in.
    fn layer(&self, state: &State) -> Option<&'a Node> {
        if self.is_open_dialog(state) && self.is_in_play(state) {
            return Some(self.node);
        }
        self.ancestors_in_play(state)
            .filter(|node| node.kind == "modal" || covers(node, state))
            .last()
    }

    /// Those that are shown and enabled, whether or not they show the child that leads to it.
    pub fn ancestors_in_play(&self, state: &State) -> impl Iterator<Item = &'a Node> {
        let open = self.ancestors.iter().take_while(|&&ancestor| lets_through(ancestor, state));
        let reached = self.ancestors.iter().take(open.count() + 1);
        reached.map(|&(node, _)| node).filter(|_| !state.is_closed)
    }

    /// Whether another screen is in its place, under which it waits as it was.
    pub fn is_covered(&self, state: &State) -> bool {
        !self.is_in_play(state)
            && self.ancestors_in_play(state).last().is_some_and(|node| covers(node, state))
    }

    pub fn is_within(&self, layer: &Node) -> bool {
        self.ancestors
            .iter()
            .map(|&(node, _)| node)
            .chain([self.node])
            .any(|node| std::ptr::eq(node, layer))
    }

    pub fn is_inside(&self, kind: &str) -> bool {
        self.ancestors.iter().any(|(node, _)| node.kind == kind)
    }

    /// Whether the plan itself may have left it no room.
    pub fn is_squeezed(&self) -> bool {
        SQUEEZES.iter().any(|kind| self.is_inside(kind))
    }

    /// Whether the plan has it share its place with a widget, where neither is a toast or a dialog on top.
    pub fn is_overlaid(&self) -> bool {
        let is_overlay = |layer: &Node| match layer.widgets()[..] {
            [ref modifiers @ .., last] => {
                matches!(last.kind, "Toast" | "Dialog" | "Popup")
                    && modifiers.iter().all(|node| {
                        node.children.len() == 1
                            && !matches!(
                                node.kind,
                                "border" | "inverted" | "inverted_if" | "enabled_if"
                            )
                    })
            }
            [] => false,
        };
        self.ancestors.iter().filter(|(node, _)| node.kind == "Stack").any(|&(stack, child)| {
            stack.children.iter().enumerate().any(|(index, layer)| {
                (index > child || index < child && !is_overlay(self.node)) && !is_overlay(layer)
            })
        })
    }

    /// The items of the open level, if that is a table and it is known which.
    pub fn table(&self) -> Option<&'a [Node]> {
        match self.trail.last()? {
            _ if !self.has_items() => None,
            _ if self.node.kind == "InPlace"
                && self.whereabouts().is_editing
                && (self.node.children[0].opens_level()
                    || self.node.children[0].kind == "Choice") =>
            {
                None
            }
            Level::Table(node) => Some(&node.children),
            Level::Rows(_) => None,
        }
    }

    /// A list scrolls on to show such rows, which can take the selected one off the glass. That then
    /// takes no keys.
    pub fn has_heading(&self) -> bool {
        self.table().is_some_and(|items| items.iter().any(|item| item.kind == "Heading"))
    }

    pub fn selected(&self) -> Option<&'a Node> {
        self.table()?.get(self.whereabouts().selected?)
    }

    /// Whether the selected row or one of its cells has a help text.
    pub fn may_have_help(&self) -> bool {
        let row = self.selected().or(self.listed().filter(|item| item.kind == "Records"));
        row.is_some_and(|row| {
            let has_cells = row.kind == "Columns" || self.selected().is_none();
            row.took("help") || has_cells && row.children.iter().any(|cell| cell.took("help"))
        })
    }

    /// The submenu that is open.
    pub fn opener(&self) -> Option<&'a Node> {
        let (Level::Table(item) | Level::Rows(item)) = self.trail.last()?;
        Some(*item).filter(|item| item.kind == "Submenu")
    }

    /// The item whose rows or options a menu shows.
    pub fn listed(&self) -> Option<&'a Node> {
        if let Level::Rows(item) = self.trail.last()? { Some(item) } else { None }
    }

    /// Catches up with a step, in which `acted` may have taken a key.
    pub fn follow(&mut self, acted: Option<&'a Node>) {
        let Whereabouts { depth, is_editing, .. } = self.whereabouts();
        if depth >= self.trail.len() {
            let level = acted.map(Level::of).or(self.listed().map(Level::Table));
            self.trail.push(level.expect("a level opened without a key"));
        }
        self.trail.truncate(depth + 1);
        self.edit = self.edit.take().filter(|_| is_editing);
    }
}
