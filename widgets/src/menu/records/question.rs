use monopage_core::{Context, TextWriter};

use crate::menu::item::stock::AnyRecords;
use crate::menu::rendering::Heading;
use crate::menu::{Item, Rows, ValueWriter};

/// The level that asks whether to delete a record, and each of its two rows.
pub enum Question {
    InTitle,
    /// There is no room for a title, so each answer has the question in its row.
    InRows,
}

impl Question {
    pub const YES: usize = 1;

    /// Its title, for the record at `index`.
    pub fn title<S>(list: &dyn AnyRecords<S>, index: usize, state: &S, cx: &Context) -> Heading {
        let mut title = Heading::new();
        let mut out = ValueWriter::new(TextWriter::new(&mut title), cx.theme(), None);
        out.push_translated("Delete");
        out.push(' ');
        list.write_label(state, index, &mut out);
        out.push('?');
        title
    }
}

fn write_answer(index: usize, out: &mut ValueWriter<'_>) {
    out.push_translated(if index == Question::YES { "Yes" } else { "No" });
}

impl<S> Item<S> for Question {
    fn label(&self) -> &'static str {
        ""
    }

    fn write_label(&self, _: &S, index: usize, out: &mut ValueWriter<'_>) {
        match self {
            Self::InTitle => write_answer(index, out),
            Self::InRows => {
                out.push_translated("Delete");
                out.push('?');
            }
        }
    }

    fn write_value(&self, _: &S, index: usize, out: &mut ValueWriter<'_>) {
        if let Self::InRows = self {
            write_answer(index, out);
        }
    }

    fn rows(&self, _: &S) -> Option<Rows<'_, S>> {
        Some(Rows::Repeat(self, 2))
    }
}
