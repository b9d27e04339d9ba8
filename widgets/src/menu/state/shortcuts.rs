//! Optional uses for arrows and digits outside an edit. Each is behind a pointer, so that only a
//! menu that asks for it links it.

use core::mem;

use monopage_core::{Context, Key};

use super::Navigator;
use crate::menu::{Adjustment, Item, Kind, Reaction, lone_step};

/// Digits that come this close together make one number, and steps one change.
const GAP_MS: u32 = 1_000;

/// A key outside an edit.
pub struct Stroke<S: 'static> {
    pub key: Key,
    /// The key before it, if that began something for the next one to go on with.
    pub follows: Option<Key>,
    /// The item that it may act on.
    pub item: Option<&'static dyn Item<S>>,
}

/// Returns whether it used the key.
pub type Shortcut<S> = fn(&mut Navigator<S>, &Stroke<S>, &mut S, &mut Context) -> bool;

pub struct Shortcuts<S: 'static> {
    pub on_arrow: Option<Shortcut<S>>,
    pub on_digit: Option<Shortcut<S>>,
    /// The latest key, if the next may go on from it, and its time.
    run: Option<Key>,
    run_at: u32,
    /// The row number that a run of digits has made.
    typed: u16,
}

impl<S> Shortcuts<S> {
    pub const NONE: Self = Self { on_arrow: None, on_digit: None, run: None, run_at: 0, typed: 0 };

    /// Keeps later keys from going on with a run, and returns its last key.
    pub const fn end_run(&mut self) -> Option<Key> {
        self.run.take()
    }

    /// How much longer the report of a step that has had no effect waits, since the next step may
    /// give it one.
    pub fn wait_for_step(&self, now: u32) -> Option<u32> {
        let waited = now.wrapping_sub(self.run_at);
        (matches!(self.run, Some(Key::Left | Key::Right)) && waited < GAP_MS)
            .then(|| GAP_MS - waited)
    }
}

#[cfg(feature = "records")]
impl<S> Shortcuts<S> {
    /// Has those that a menu asked for, in a table with another type of state.
    pub fn ask_as<V>(&mut self, menu: &Shortcuts<V>) {
        self.on_arrow = menu.on_arrow.and(Some(adjust));
        self.on_digit = menu.on_digit.and(Some(jump));
    }

    pub const fn take_run<V>(&mut self, other: &Shortcuts<V>) {
        (self.run, self.run_at, self.typed) = (other.run, other.run_at, other.typed);
    }
}

impl<S> Navigator<S> {
    pub(super) fn try_shortcuts(
        &mut self,
        stroke: &Stroke<S>,
        state: &mut S,
        cx: &mut Context,
    ) -> bool {
        let shortcut = match stroke.key {
            Key::Left | Key::Right => self.shortcuts.on_arrow,
            _ => self.shortcuts.on_digit,
        };
        shortcut.is_some_and(|shortcut| shortcut(self, stroke, state, cx))
    }

    /// Makes a whole edit of one step, from the value that is stored or else `from` another.
    fn step(
        &mut self,
        item: &'static dyn Item<S>,
        from: Option<i64>,
        direction: i8,
        state: &mut S,
        cx: &mut Context,
    ) {
        let reaction = self.start(item, state, cx);
        self.keep_editing(Reaction::Done);
        lone_step(item, (reaction, &mut self.edit), from, direction, state, cx);
    }
}

/// Left and Right change a value by one step. Steps that its setter swallows add up, as in an edit.
pub fn adjust<S>(
    navigator: &mut Navigator<S>,
    &Stroke { key, follows, item }: &Stroke<S>,
    state: &mut S,
    cx: &mut Context,
) -> bool {
    let Some(item) = item else {
        // Left, held on a value that has gone, is not meant to leave the level.
        return key == Key::Left && cx.is_repeat() && navigator.depth() > 0;
    };
    let direction = if key == Key::Right { 1 } else { -1 };
    match (navigator.kind_of(item, state, cx), key) {
        (Kind::SwitchOn, Key::Right) | (Kind::SwitchOff, Key::Left) => return true,
        (Kind::SwitchOn | Kind::SwitchOff | Kind::Options | Kind::Number, _) => {}
        _ => return false,
    }
    let mut earlier = mem::replace(&mut navigator.edit.adjustment, Adjustment::NONE);
    // A plain step comes first, or presses against a limit would leap on once that has gone.
    navigator.step(item, None, direction, state, cx);
    let goes_on = follows == Some(key) && earlier.is_swallowed_with(&navigator.edit.adjustment);
    if goes_on {
        let from = earlier.value();
        earlier = mem::replace(&mut navigator.edit.adjustment, Adjustment::NONE);
        navigator.step(item, Some(from), direction, state, cx);
    }
    // Only a step that waits to be reported can stand for those before it.
    if !(goes_on && navigator.edit.adjustment.is_swallowed()) {
        earlier.report(cx);
    }
    if navigator.edit.adjustment.is_swallowed() {
        (navigator.shortcuts.run, navigator.shortcuts.run_at) = (Some(key), cx.now());
    }
    true
}

/// Digits select the item whose index is one less than the number that they make.
pub fn jump<S>(
    navigator: &mut Navigator<S>,
    stroke: &Stroke<S>,
    state: &mut S,
    cx: &mut Context,
) -> bool {
    let Some(digit @ '0'..='9') = stroke.key.character() else { return false };
    let (digit, Navigator { shortcuts, level, .. }) = (digit as u8 - b'0', &*navigator);
    let row_of = |number: u16| Some(level.row(usize::from(number).checked_sub(1)?));
    let longer = shortcuts.typed.saturating_mul(10).saturating_add(digit.into());
    let goes_on = stroke.follows.and_then(Key::character).is_some()
        && cx.now().wrapping_sub(shortcuts.run_at) <= GAP_MS
        && row_of(longer).is_some_and(|row| row < level.len());
    let number = if goes_on { longer } else { digit.into() };
    if row_of(number).is_some_and(|row| level.status(row, state).is_selectable()) {
        navigator.select(usize::from(number) - 1);
    }
    let shortcuts = &mut navigator.shortcuts;
    (shortcuts.run, shortcuts.run_at, shortcuts.typed) = (Some(stroke.key), cx.now(), number);
    true
}

/// A digit, a point or a minus starts an edit and is its first key.
pub fn type_at_once<S>(
    navigator: &mut Navigator<S>,
    &Stroke { key, item, .. }: &Stroke<S>,
    state: &mut S,
    cx: &mut Context,
) -> bool {
    let Some(item) = key.character().and(item) else { return false };
    if !matches!(navigator.kind_of(item, state, cx), Kind::Number | Kind::Parts) {
        return false;
    }
    let mut reaction = navigator.start(item, state, cx);
    if reaction == Reaction::Edit {
        reaction = item.edit(key, state, &mut navigator.edit, cx);
    }
    navigator.keep_editing(reaction);
    true
}
