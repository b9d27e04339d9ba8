//! A list that the user edits.

use monopage::all::*;
use monopage::widgets::menu::{Edit, Face, Item, Reaction, Status, ValueWriter};
use monopage::{Context, TextWriter};

use super::items::{Erased, erase, setting, table};
use super::leak;
use crate::plan::{Node, options};
use crate::state::{State, access};

/// A record, and the application's reading.
type Pair = (State, i32);

pub fn records(node: &Node, label: &'static str) -> Erased {
    let (list, fields) = ((access(node.id).list)(), table(node));
    let is_simple = |field: &Node| {
        !field.opens_level() && !["saved", "masked"].iter().any(|option| field.took(option))
    };
    if node.children.iter().all(is_simple) && node.has("sharing") {
        let fields = fields.iter().zip(&node.children).map(|(&item, field)| {
            leak(Paired { item, is_reading: field.kind == "Value" }) as &dyn Item<Pair>
        });
        let fields = fields.collect::<Vec<_>>().leak();
        finish(node, Records::sharing(label, list, fields, |state| state.reading))
    } else {
        finish(node, Records::new(label, list, fields))
    }
}

fn finish<V, C: 'static>(node: &Node, mut records: Records<State, State, V, C>) -> Erased {
    fn write_label(_: &State, index: usize, out: &mut TextWriter<'_>) {
        write!(out, "#{index}{}", if index % 4 == 1 { " has a name that goes on" } else { "" });
    }
    let to = access(node.id);
    // These are what a list is for, so they are common.
    type Allow<V, C> = fn(Records<State, State, V, C>) -> Records<State, State, V, C>;
    let permissions: [(_, Allow<V, C>); 4] = [
        ("adding", Records::adding),
        ("duplicating", Records::duplicating),
        ("deleting", Records::deleting),
        ("moving", Records::moving),
    ];
    for (name, allow) in permissions {
        if node.one_in(2, name) {
            records = allow(records);
        }
    }
    let records = options!(
        node,
        records,
        actions(&to.record_actions[..node.pick("actions", &[1, 2])]),
        columns(node.pick("columns", &[1, 2, 0])),
        row_labels(write_label),
        marking(to.marked),
    );
    setting!(node, records)
}

/// An item that opens no level, as a field of `Records::sharing`.
struct Paired {
    item: Erased,
    /// It shows what is shared.
    is_reading: bool,
}

impl Item<Pair> for Paired {
    fn label(&self) -> &'static str {
        self.item.label()
    }

    fn help(&self) -> &'static str {
        self.item.help()
    }

    fn status(&self, pair: &Pair) -> Status {
        self.item.status(&pair.0)
    }

    fn write_label(&self, pair: &Pair, index: usize, out: &mut ValueWriter<'_>) {
        self.item.write_label(&pair.0, index, out);
    }

    fn write_value(&self, pair: &Pair, index: usize, out: &mut ValueWriter<'_>) {
        if self.is_reading {
            Value::new("", |pair: &Pair| pair.1).write_value(pair, index, out);
        } else {
            self.item.write_value(&pair.0, index, out);
        }
    }

    fn select(&self, pair: &mut Pair, edit: &mut Edit, cx: &mut Context) -> Reaction {
        self.item.select(&mut pair.0, edit, cx)
    }

    fn edit(&self, key: Key, pair: &mut Pair, edit: &mut Edit, cx: &mut Context) -> Reaction {
        self.item.edit(key, &mut pair.0, edit, cx)
    }

    fn abandon(&self, pair: &mut Pair, edit: &Edit) {
        self.item.abandon(&mut pair.0, edit);
    }

    fn face(&self) -> Option<&dyn Face> {
        self.item.face()
    }
}
