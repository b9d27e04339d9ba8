use monopage_core::{Context, Field, Focus, Key};

use super::Modifier;

/// See [`Modifiers::modal`](super::Modifiers::modal).
#[derive(Debug)]
#[non_exhaustive]
pub struct Modal {
    pub(super) focused: bool,
}

impl<S> Modifier<S> for Modal {
    const USES_SLOT: bool = false;
    const TAKES_KEYS: bool = true;

    fn laid_out(&self, cx: &mut Context) {
        cx.claim_focus();
    }

    fn input(
        &mut self,
        _: Key,
        state: &mut S,
        cx: &mut Context,
        ask_child: impl FnOnce(&mut S, &mut Context) -> bool,
    ) -> bool {
        if !ask_child(state, cx) {
            cx.routing().swallowed = true;
        }
        true
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        if self.focused != change.is_offer() {
            self.focused = !self.focused;
            cx.end_repeats();
        }
        self.focused
    }
}

/// See [`Modifiers::on_key`](super::Modifiers::on_key).
pub struct OnKey<S> {
    pub(super) key: Key,
    pub(super) action: fn(&mut S),
    /// The key went down on this, and so its repeats belong here.
    pub(super) held: bool,
}

impl<S> OnKey<S> {
    #[inline(never)] // Shared by every widget that it wraps.
    fn after_child(&mut self, taken: bool, key: Key, state: &mut S, cx: &mut Context) -> bool {
        if key != self.key || taken && !cx.routing().swallowed || cx.is_repeat() && !self.held {
            return taken;
        }
        (self.held, cx.routing().swallowed) = (true, false);
        (self.action)(state);
        true
    }
}

impl<S> Modifier<S> for OnKey<S> {
    const USES_SLOT: bool = false;
    const TAKES_KEYS: bool = true;

    fn input(
        &mut self,
        key: Key,
        state: &mut S,
        cx: &mut Context,
        ask_child: impl FnOnce(&mut S, &mut Context) -> bool,
    ) -> bool {
        let taken = ask_child(state, cx);
        self.after_child(taken, key, state, cx)
    }

    #[inline(never)]
    fn key_released(&mut self, key: Key, _: &mut S) {
        self.held &= key != self.key;
    }
}

/// See [`Modifiers::while_held`](super::Modifiers::while_held).
pub struct WhileHeld<S> {
    pub(super) key: Key,
    pub(super) flag: Field<S, bool>,
    pub(super) held: bool,
}

impl<S> Modifier<S> for WhileHeld<S> {
    const USES_SLOT: bool = false;
    const TAKES_KEYS: bool = true;

    fn input(
        &mut self,
        key: Key,
        state: &mut S,
        cx: &mut Context,
        ask_child: impl FnOnce(&mut S, &mut Context) -> bool,
    ) -> bool {
        if key != self.key {
            return ask_child(state, cx);
        }
        // A repeat must not set a flag again that the application has cleared, as on a time limit.
        if !cx.is_repeat() {
            self.held = true;
            self.flag.set(state, true);
        }
        true
    }

    fn key_released(&mut self, key: Key, state: &mut S) {
        if key == self.key && core::mem::take(&mut self.held) {
            self.flag.set(state, false);
        }
    }
}
