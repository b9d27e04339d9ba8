//! What the pop-up menu of a record offers.

use heapless::Vec;
use monopage_core::{Context, TextWriter};

use crate::menu::faces::LIST;
use crate::menu::item::stock::{AnyRecords, MOST_ACTIONS};
use crate::menu::rendering::Heading;
use crate::menu::{Edit, Item, Reaction, Rows, ValueWriter};

#[derive(Clone, Copy, PartialEq)]
pub enum Command {
    Edit,
    /// One of the application's actions.
    Run(u8),
    Insert,
    Duplicate,
    Move,
    AskToDelete,
    Keep,
    Delete,
}

/// The state that the pop-up menu shows. It is made anew for each key and update.
pub struct Commands {
    title: Heading,
    /// There is no room for the title, so each answer has the question in its row.
    asks_in_rows: bool,
    offered: Vec<(&'static str, Command), { MOST_ACTIONS + 5 }>,
    pub picked: Option<Command>,
}

impl Commands {
    /// For the record at `index`, or for the question whether to delete it.
    pub fn new<S: 'static>(
        (list, index): (&dyn AnyRecords<S>, usize),
        is_question: bool,
        state: &S,
        cx: &Context,
    ) -> Self {
        let theme = cx.theme();
        let (mut title, mut offered) = (Heading::new(), Vec::new());
        let mut out = ValueWriter::new(TextWriter::new(&mut title), theme, None);
        let mut offer = |label, command, is_allowed: bool| {
            if is_allowed {
                let _ = offered.push((label, command));
            }
        };
        if is_question {
            out.push_translated("Delete");
            out.push(' ');
            list.write_label(state, index, &mut out);
            out.push('?');
            offer("No", Command::Keep, true);
            offer("Yes", Command::Delete, true);
        } else {
            offer("Edit", Command::Edit, list.has_fields());
            for (number, &(label, _)) in (0..).zip(list.actions()) {
                offer(label, Command::Run(number), true);
            }
            let allows = list.allows(state);
            offer("Insert", Command::Insert, allows.add);
            offer("Duplicate", Command::Duplicate, allows.duplicate);
            offer("Move", Command::Move, allows.shift);
            offer("Delete", Command::AskToDelete, allows.delete);
        }
        let asks_in_rows = is_question && !LIST.has_room_for_title(cx);
        Self { title, asks_in_rows, offered, picked: None }
    }

    fn write_name(&self, index: usize, out: &mut ValueWriter<'_>) {
        self.offered.get(index).inspect(|(name, _)| out.push_translated(name));
    }

    pub fn is_empty(&self) -> bool {
        self.offered.is_empty()
    }

    /// Whether there is nothing to choose between.
    pub fn are_only_edit(&self) -> bool {
        self.offered.iter().all(|&(_, command)| command == Command::Edit)
    }
}

/// The pop-up menu's level, and each of its rows.
pub struct CommandRows;

impl Item<Commands> for CommandRows {
    fn label(&self) -> &'static str {
        ""
    }

    fn write_label(&self, commands: &Commands, index: usize, out: &mut ValueWriter<'_>) {
        if commands.asks_in_rows {
            out.push_str(&commands.title);
        } else {
            commands.write_name(index, out);
        }
    }

    fn write_value(&self, commands: &Commands, index: usize, out: &mut ValueWriter<'_>) {
        if commands.asks_in_rows {
            commands.write_name(index, out);
        }
    }

    fn write_title(&self, commands: &Commands, _: usize, out: &mut ValueWriter<'_>) {
        out.push_str(&commands.title);
    }

    fn select(&self, commands: &mut Commands, edit: &mut Edit, _: &mut Context) -> Reaction {
        commands.picked = commands.offered.get(edit.index()).map(|&(_, command)| command);
        Reaction::Done
    }

    fn rows(&self, commands: &Commands) -> Option<Rows<'_, Commands>> {
        Some(Rows::Repeat(self, commands.offered.len()))
    }
}
