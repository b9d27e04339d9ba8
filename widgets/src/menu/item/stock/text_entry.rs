mod setting;

use heapless::String;
use monopage_core::{Context, Field, Key, TextWriter};

use super::{Keyboard, cycle, decorations};
use crate::menu::characters::Characters;
use crate::menu::item::edit::TEXT_CAPACITY;
use crate::menu::{Edit, Item, Kind, Reaction, ValueWriter};

const ALPHABET: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789 .-_+#/:@!?";

/// Every printable ASCII character, as an [`alphabet`](TextEntry::alphabet) for passwords.
pub const ASCII: &str = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 \
                         .-_+#/:@!?,;*=$%&'\"()<>[]{}\\|^~`";

/// The characters of a text that a row shows, so that its label keeps some room.
const WINDOW: usize = 10;

/// In the edit's `value`: the wheel has not been turned at this character.
const UNTURNED: i64 = -1;

/// A text, entered a character at a time.
///
/// Up and Down, or the encoder, turn a wheel of the alphabet followed by "DEL" and "OK". Select
/// takes what the wheel shows, and Left and Right move along the text. Digit keys type themselves.
///
#[doc = example!("text_entry")]
#[must_use]
pub struct TextEntry<S, const N: usize> {
    label: &'static str,
    pub(in crate::menu) field: Field<S, String<N>>,
    /// Where the text is kept during an edit, if that is not in the edit itself.
    draft: Option<Field<S, String<N>>>,
    pub(in crate::menu) alphabet: &'static str,
    pub(in crate::menu) is_masked: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Pick<'a> {
    Character(&'a str),
    Delete,
    Done,
}

impl<S, const N: usize> TextEntry<S, N> {
    /// Edits a `field` of up to 32 bytes, with letters, digits and common punctuation.
    pub const fn new(label: &'static str, field: Field<S, String<N>>) -> Self {
        const { assert!(N <= TEXT_CAPACITY, "a string of more than 32 bytes needs `TextEntry::long`") };
        Self { label, field, draft: None, alphabet: ALPHABET, is_masked: false }
    }

    /// Edits a `field` of up to 255 bytes. A menu has no room for that much, so the text is kept in
    /// `draft` until it is confirmed. Several items may share one draft. Of a [masked](Self::masked)
    /// text it gets only what is beyond 32 bytes.
    pub const fn long(
        label: &'static str,
        field: Field<S, String<N>>,
        draft: Field<S, String<N>>,
    ) -> Self {
        const { assert!(N <= u8::MAX as usize, "a `TextEntry` edits at most 255 bytes") };
        Self { label, field, draft: Some(draft), alphabet: ALPHABET, is_masked: false }
    }

    /// Offers these characters, in this order. Others that the text holds already can stay.
    pub const fn alphabet(mut self, alphabet: &'static str) -> Self {
        self.alphabet = alphabet;
        self
    }

    /// Shows stars in place of the text. Only the character that is being chosen can be read.
    pub const fn masked(mut self) -> Self {
        self.is_masked = true;
        self
    }

    /// Edits it on an on-screen keyboard, in place of the wheel.
    pub const fn keyboard(self) -> Keyboard<S, N> {
        Keyboard::new(self)
    }

    decorations!();
    super::saving!();

    /// The text so far: what the edit holds, and then what the draft's field does.
    #[inline(never)]
    pub(super) fn draft(&self, state: &S, edit: &Edit) -> String<N> {
        if self.is_masked && !edit.has_typed {
            return self.field.get(state);
        }
        let mut text = String::try_from(edit.text()).unwrap_or_default();
        if let Some(draft) = self.draft {
            let _ = text.push_str(&draft.get(state));
        }
        text
    }

    /// An update cannot clear the state if it cuts the edit short, so that gets as little of a masked
    /// text as can be.
    fn set_draft(&self, text: &str, state: &mut S, edit: &mut Edit) {
        edit.text_mut().clear();
        if self.draft.is_none() || self.is_masked {
            TextWriter::new(edit.text_mut()).push_str(text);
        }
        if let Some(draft) = self.draft {
            let rest = text.get(edit.text().len()..).unwrap_or_default();
            edit.drafted = rest.len() as u8;
            draft.set(state, String::try_from(rest).unwrap_or_default());
        }
    }

    /// Puts `new`, which may be empty, in place of the draft's character `at`. A text that would not
    /// fit stays as it is.
    #[inline(never)]
    pub(super) fn replace(&self, at: usize, new: &str, state: &mut S, edit: &mut Edit) {
        let (old, mut text) = (self.draft(state, edit), String::<N>::new());
        let (before, rest) = Characters(&old).split_at(at);
        let pieces = [before, new, Characters(rest).after(1)];
        if pieces.iter().all(|piece| text.push_str(piece).is_ok()) && text != old {
            self.set_draft(&text, state, edit);
            edit.has_typed = true;
        }
    }

    /// Ends the edit, and stores the draft if the user changed it and `is_confirmed`.
    pub(super) fn end(
        &self,
        is_confirmed: bool,
        state: &mut S,
        edit: &mut Edit,
        cx: &mut Context,
    ) -> Reaction {
        let text = self.draft(state, edit);
        if is_confirmed && edit.has_typed && text != self.field.get(state) {
            self.field.set(state, text);
            cx.commit();
        }
        self.set_draft("", state, edit);
        Reaction::Done
    }

    /// The character that a key of a keypad types, if the alphabet has it.
    pub(super) fn typed(&self, key: Key) -> Option<&'static str> {
        let typed = key.character()?;
        Characters(self.alphabet).find(|letter| letter.as_bytes() == [typed as u8])
    }

    /// Writes the value of a row that is not being edited.
    pub(super) fn write_stored(&self, state: &S, out: &mut ValueWriter<'_>) {
        tell!(|about| about.is_text(&self.field.get(state), N, self.alphabet, self.is_masked));
        out.set_kind(Kind::Parts);
        let text = self.field.get(state);
        if self.is_masked {
            out.push_str(if text.is_empty() { "" } else { "****" });
        } else if Characters(&text).after(WINDOW).is_empty() {
            out.push_str(&text);
        } else {
            out.push_str(Characters(&text).split_at(WINDOW - 2).0);
            out.push_str("..");
        }
    }

    /// Writes a part of the text, or its stars.
    pub(super) fn write_part(&self, part: &str, out: &mut TextWriter<'_>) {
        Characters(part).for_each(|letter| out.push_str(if self.is_masked { "*" } else { letter }));
    }

    fn letters(&self) -> i64 {
        Characters(self.alphabet).count() as i64
    }

    fn pick<'a>(&self, draft: &'a str, edit: &Edit) -> Pick<'a> {
        let character = match usize::try_from(edit.value()) {
            Ok(index) => Characters(self.alphabet).nth(index),
            Err(_) => Characters(draft).nth(edit.cursor().into()),
        };
        character.map_or(
            if edit.value() == self.letters() { Pick::Delete } else { Pick::Done },
            Pick::Character,
        )
    }

    fn turn(&self, from: Pick<'_>, step: i32, edit: &mut Edit) {
        let from = match from {
            // Where the wheel starts would give a masked character away.
            Pick::Character(shown) if edit.value() == UNTURNED && !self.is_masked => {
                Characters(self.alphabet).take_while(|&letter| letter != shown).count() as i64
            }
            Pick::Done => self.letters() + 1,
            _ => edit.value(),
        };
        edit.set_value(cycle(from, step, self.letters() + 2));
    }

    /// Takes the picked character, if it is one that fits, and moves the cursor by `step`.
    fn advance(&self, pick: Pick<'_>, step: i8, state: &mut S, edit: &mut Edit) {
        if let Pick::Character(character) = pick {
            self.replace(edit.cursor().into(), character, state, edit);
        }
        let length = Characters(&self.draft(state, edit)).count() as u8;
        edit.set_cursor(edit.cursor().saturating_add_signed(step).min(length));
        edit.set_value(UNTURNED);
    }
}

impl<S, const N: usize> Item<S> for TextEntry<S, N> {
    fn label(&self) -> &'static str {
        self.label
    }

    #[cfg(feature = "settings")]
    fn offer(&self, _: &S) -> crate::settings::Offer<'_, S> {
        if self.is_masked {
            crate::settings::Offer::MASKED
        } else {
            crate::settings::Offer::NOTHING
        }
    }

    fn write_value(&self, state: &S, _: usize, out: &mut ValueWriter<'_>) {
        let Some(edit) = out.edit() else { return self.write_stored(state, out) };
        out.set_kind(Kind::Parts);
        let (draft, cursor) = (self.draft(state, edit), usize::from(edit.cursor()));
        let first = cursor.saturating_sub(WINDOW - 3);
        let (window, _) = Characters(Characters(&draft).after(first)).split_at(WINDOW);
        let (before, rest) = Characters(window).split_at(cursor - first);
        self.write_part(before, out);
        let pick = self.pick(&draft, edit);
        out.mark(|out| match pick {
            Pick::Character(kept) if edit.value() == UNTURNED => self.write_part(kept, out),
            Pick::Character(character) => out.push_str(character),
            Pick::Delete => out.push_translated("DEL"),
            Pick::Done => out.push_translated("OK"),
        });
        self.write_part(Characters(rest).after(matches!(pick, Pick::Character(_)).into()), out);
    }

    fn select(&self, state: &mut S, edit: &mut Edit, _: &mut Context) -> Reaction {
        if !self.is_masked {
            self.set_draft(&self.field.get(state), state, edit);
        }
        edit.begin(UNTURNED)
    }

    fn abandon(&self, state: &mut S, edit: &Edit) {
        // Another edit may have taken the draft over with this very key.
        if let Some(draft) = self.draft.filter(|_| self.is_masked)
            && draft.get(state).len() == edit.drafted.into()
        {
            draft.set(state, String::new());
        }
    }

    fn edit(&self, key: Key, state: &mut S, edit: &mut Edit, cx: &mut Context) -> Reaction {
        let draft = self.draft(state, edit);
        match (key, self.pick(&draft, edit)) {
            (Key::Back, _) => return self.end(false, state, edit, cx),
            (Key::Select, Pick::Done) => return self.end(true, state, edit, cx),
            (Key::Select, Pick::Delete) => {
                // Past the end it deletes backwards.
                edit.set_cursor(
                    edit.cursor().min((Characters(&draft).count() as u8).saturating_sub(1)),
                );
                self.replace(edit.cursor().into(), "", state, edit);
            }
            (Key::Select | Key::Right, pick) => self.advance(pick, 1, state, edit),
            (Key::Left, pick) => self.advance(pick, -1, state, edit),
            (_, pick) if key.value_step() != 0 => self.turn(pick, key.value_step(), edit),
            _ => {
                if let Some(character) = self.typed(key) {
                    self.advance(Pick::Character(character), 1, state, edit);
                }
            }
        }
        Reaction::Edit
    }
}
