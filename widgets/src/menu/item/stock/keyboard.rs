use monopage_core::{Context, Key, Typeface};

use super::{TextEntry, cycle, decorations};
use crate::menu::characters::Characters;
use crate::menu::faces::{KEYBOARD_COLUMNS, Keys};
use crate::menu::state::layout::next_in_column;
use crate::menu::{Edit, Face, Item, Reaction, ValueWriter};

/// The bytes of a text's end that are shown while it is typed.
const WINDOW: usize = 20;

/// A [`TextEntry`] that is edited on an on-screen keyboard; see [`TextEntry::keyboard`].
///
/// The arrows, or the encoder, move over the keys of its alphabet, of which there can be 254. Select
/// adds the picked character at the end. The last two keys delete and confirm, and Back cancels.
///
#[doc = example!("keyboard")]
#[must_use]
pub struct Keyboard<S, const N: usize> {
    pub(in crate::menu) entry: TextEntry<S, N>,
    keys: Keys,
}

impl<S, const N: usize> Keyboard<S, N> {
    pub(super) const fn new(entry: TextEntry<S, N>) -> Self {
        Self { keys: Keys { alphabet: entry.alphabet, font: None }, entry }
    }

    /// Sets the font of the keys.
    pub const fn font(mut self, font: &'static dyn Typeface) -> Self {
        self.keys.font = Some(font);
        self
    }

    decorations!();
    super::saving!();
}

/// The edit's cursor is the number of the picked key.
impl<S, const N: usize> Item<S> for Keyboard<S, N> {
    fn label(&self) -> &'static str {
        self.entry.label()
    }

    fn select(&self, state: &mut S, edit: &mut Edit, cx: &mut Context) -> Reaction {
        self.entry.select(state, edit, cx)
    }

    fn abandon(&self, state: &mut S, edit: &Edit) {
        self.entry.abandon(state, edit);
    }

    #[cfg(feature = "settings")]
    fn offer(&self, state: &S) -> crate::settings::Offer<'_, S> {
        self.entry.offer(state)
    }

    fn write_value(&self, state: &S, _: usize, out: &mut ValueWriter<'_>) {
        let Some(edit) = out.edit() else { return self.entry.write_stored(state, out) };
        let draft = self.entry.draft(state, edit);
        let mut end = draft.as_str();
        while end.len() > WINDOW {
            end = Characters(end).after(1);
        }
        self.entry.write_part(end, out);
        out.mark(|out| out.push('_'));
    }

    fn edit(&self, key: Key, state: &mut S, edit: &mut Edit, cx: &mut Context) -> Reaction {
        let (picked, letters) = (usize::from(edit.cursor()), self.keys.characters().count());
        let length = Characters(&self.entry.draft(state, edit)).count();
        let along = |step| cycle(picked as i64, step, letters as i64 + 2) as u8;
        match key {
            Key::Back => return self.entry.end(false, state, edit, cx),
            Key::Select if picked > letters => return self.entry.end(true, state, edit, cx),
            Key::Select => match self.keys.characters().nth(picked) {
                None => self.entry.replace(length.saturating_sub(1), "", state, edit),
                Some(character) => self.entry.replace(length, character, state, edit),
            },
            Key::Right | Key::Next => edit.set_cursor(along(1)),
            Key::Left | Key::Previous => edit.set_cursor(along(-1)),
            Key::Up | Key::Down => {
                let step = key.list_step() as isize;
                let next = next_in_column(picked, letters + 2, KEYBOARD_COLUMNS, step, true);
                edit.set_cursor(next.unwrap_or(picked) as u8);
            }
            _ => self.entry.replace(length, self.entry.typed(key).unwrap_or_default(), state, edit),
        }
        Reaction::Edit
    }

    fn face(&self) -> Option<&dyn Face> {
        Some(&self.keys)
    }
}
