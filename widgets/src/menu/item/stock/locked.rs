use monopage_core::{Context, Key};

use super::{Submenu, cycle, decorations};
use crate::menu::item::edit::Refusal;
use crate::menu::{Edit, Item, Kind, Reaction, Rows, ValueWriter};

/// A [`Submenu`] behind a PIN; see [`Submenu::pin`].
///
/// Up and Down, or the encoder, turn a digit and Select takes it. Digit keys type it, and Select
/// then confirms the whole PIN. Left takes a typed digit back.
///
#[doc = example!("locked")]
#[must_use]
pub struct Locked<S: 'static> {
    pub(super) submenu: Submenu<S>,
    pub(super) digits: u8,
    pub(super) pin: fn(&S) -> u32,
}

impl<S> Locked<S> {
    decorations!();

    fn digits_left(&self, edit: &Edit) -> usize {
        usize::from(self.digits).saturating_sub(edit.text().len())
    }

    fn enter(&self, digit: u8, edit: &mut Edit) {
        // One digit too many is kept, which makes the PIN a wrong one.
        if edit.text().len() <= self.digits.into() {
            let _ = edit.text_mut().push(char::from(b'0' + digit % 16));
        }
        edit.set_value(0);
    }

    fn is_right(&self, entered: &str, state: &S) -> bool {
        entered.len() == self.digits.into()
            && entered.bytes().fold(0, |pin, digit| pin * 10 + u32::from(digit - b'0'))
                == (self.pin)(state)
    }
}

/// The edit's text holds the digits entered, and its value the one being turned.
impl<S> Item<S> for Locked<S> {
    fn label(&self) -> &'static str {
        self.submenu.label()
    }

    fn revision(&self, state: &S) -> Option<u32> {
        self.submenu.revision(state)
    }

    fn rows(&self, state: &S) -> Option<Rows<'_, S>> {
        // Here too, so that no wrapper can pass on the rows without the lock.
        tell!(|about| about.is_lock(self.digits, || (self.pin)(state)));
        self.submenu.rows(state)
    }

    #[cfg(feature = "settings")]
    fn offer(&self, state: &S) -> crate::settings::Offer<'_, S> {
        crate::settings::Offer::locked((self.pin)(state))
    }

    fn write_value(&self, _state: &S, _: usize, out: &mut ValueWriter<'_>) {
        tell!(|about| about.is("Submenu").is_lock(self.digits, || (self.pin)(_state)));
        match out.edit() {
            None => {
                out.set_kind(Kind::Level);
                out.push_translated("PIN >");
            }
            Some(edit) if edit.refusal.is_some() => out.push_translated("Wrong PIN"),
            Some(edit) => {
                edit.text().bytes().take(self.digits.into()).for_each(|_| out.push('*'));
                if self.digits_left(edit) > 0 {
                    out.mark(|out| out.number(edit.value() as u8, 0));
                }
                (1..self.digits_left(edit)).for_each(|_| out.push('_'));
            }
        }
    }

    fn select(&self, _: &mut S, edit: &mut Edit, _: &mut Context) -> Reaction {
        edit.begin(0)
    }

    fn edit(&self, key: Key, state: &mut S, edit: &mut Edit, _: &mut Context) -> Reaction {
        if let Some(digit @ '0'..='9') = key.character() {
            if edit.refusal.take().is_some() {
                edit.text_mut().clear();
            }
            self.enter(digit as u8 - b'0', edit);
            edit.has_typed = true;
            return Reaction::Edit;
        }
        match key {
            _ if edit.refusal.is_some() => return Reaction::Done,
            Key::Left if edit.has_typed && edit.text_mut().pop().is_some() => {}
            Key::Back | Key::Left => return Reaction::Done,
            Key::Select | Key::Right => {
                if self.digits_left(edit) > 0 {
                    self.enter(edit.value() as u8, edit);
                }
                if self.is_right(edit.text(), state) {
                    return Reaction::Open(0);
                }
                if self.digits_left(edit) == 0 {
                    edit.refusal = Some(Refusal::Wrong);
                }
            }
            _ => edit.set_value(cycle(edit.value(), key.value_step(), 10)),
        }
        Reaction::Edit
    }
}
