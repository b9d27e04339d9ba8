//! Optional uses for arrows and digits outside an edit. Each is behind a pointer, so that only a
//! menu that asks for it links it.

use monopage_core::{Context, Key};

use super::Navigator;
use crate::menu::{Edit, Item, Kind, Reaction, Rows, Status};

/// Digits that come this close together make one number.
const DIGIT_GAP_MS: u32 = 1_000;

/// The selected item and its kind, if it is enabled and on the glass.
type Marked<S> = Option<(&'static dyn Item<S>, Kind)>;

/// Returns whether it used the key.
pub type Shortcut<S> = fn(&mut Navigator<S>, Key, Marked<S>, &mut S, &mut Context) -> bool;

pub struct Shortcuts<S: 'static> {
    pub on_arrow: Option<Shortcut<S>>,
    pub on_digit: Option<Shortcut<S>>,
    /// The row number that is being typed, or 0, and the time of its last digit.
    typed: u16,
    typed_at: u32,
}

impl<S> Shortcuts<S> {
    pub const NONE: Self = Self { on_arrow: None, on_digit: None, typed: 0, typed_at: 0 };
}

impl<S> Navigator<S> {
    pub(super) fn try_shortcuts(
        &mut self,
        key: Key,
        marked: Marked<S>,
        state: &mut S,
        cx: &mut Context,
    ) -> bool {
        let shortcut = match key {
            Key::Left | Key::Right => self.shortcuts.on_arrow,
            _ => self.shortcuts.on_digit,
        };
        shortcut.is_some_and(|shortcut| shortcut(self, key, marked, state, cx))
    }
}

/// Left and Right make a whole edit of one step.
pub fn adjust<S>(
    navigator: &mut Navigator<S>,
    key: Key,
    marked: Marked<S>,
    state: &mut S,
    cx: &mut Context,
) -> bool {
    let is_up = key == Key::Right;
    let item = match marked {
        Some((_, Kind::SwitchOn)) if is_up => return true,
        Some((_, Kind::SwitchOff)) if !is_up => return true,
        Some((item, Kind::SwitchOn | Kind::SwitchOff | Kind::Options | Kind::Number)) => item,
        _ => return false,
    };
    navigator.has_news = true;
    match navigator.start(item, state, cx) {
        Reaction::Edit => {
            for key in [if is_up { Key::Next } else { Key::Previous }, Key::Select] {
                if item.edit(key, state, &mut navigator.edit, cx) != Reaction::Edit {
                    break;
                }
            }
        }
        Reaction::Open(index) => {
            if let Some(Rows::Repeat(option, count)) = item.rows(state) {
                let next = if is_up { index.saturating_add(1) } else { index.saturating_sub(1) };
                if let Some(last) = count.checked_sub(1) {
                    option.select(state, &mut Edit::new(next.min(last)), cx);
                }
            }
        }
        _ => {}
    }
    true
}

/// Digits select the item whose index is one less than the number that they make.
pub fn jump<S>(
    navigator: &mut Navigator<S>,
    key: Key,
    _: Marked<S>,
    state: &mut S,
    cx: &mut Context,
) -> bool {
    let Navigator { shortcuts, level, .. } = navigator;
    let typed = core::mem::take(&mut shortcuts.typed);
    let Some(digit @ '0'..='9') = key.character() else { return false };
    let digit = digit as u8 - b'0';
    let row_of = |number: u16| Some(level.row(usize::from(number).checked_sub(1)?));
    let longer = typed.saturating_mul(10).saturating_add(digit.into());
    let goes_on = cx.now().wrapping_sub(shortcuts.typed_at) <= DIGIT_GAP_MS
        && row_of(longer).is_some_and(|row| row < level.len());
    let number = if goes_on { longer } else { digit.into() };
    (shortcuts.typed, shortcuts.typed_at) = (number, cx.now());
    let status = row_of(number).map(|row| level.status(row, state));
    if matches!(status, Some(Status::Enabled | Status::Disabled)) {
        navigator.select(usize::from(number) - 1);
    }
    true
}

/// A digit, a point or a minus starts an edit and is its first key.
pub fn type_at_once<S>(
    navigator: &mut Navigator<S>,
    key: Key,
    marked: Marked<S>,
    state: &mut S,
    cx: &mut Context,
) -> bool {
    let (Some(_), Some((item, Kind::Number | Kind::Parts))) = (key.character(), marked) else {
        return false;
    };
    navigator.has_news = true;
    navigator.is_editing = navigator.start(item, state, cx) == Reaction::Edit
        && item.edit(key, state, &mut navigator.edit, cx) == Reaction::Edit;
    true
}
