#[cfg(feature = "remote")]
use monopage_core::__private::{Guard, guard_mut};
use monopage_core::{Canvas, Context, Focus, Key, Measure, Size, Slot, Theme, Widget};

/// The widget `W`, or the screen `C` in its place; see
/// [`Modifiers::covered_if`](super::Modifiers::covered_if).
///
#[doc = example!("covered")]
#[must_use]
pub struct Covered<S, W, C> {
    condition: fn(&S) -> bool,
    is_covered: bool,
    /// The latest sync changed what is shown.
    switched: bool,
    /// Something in the screen has the focus.
    is_taken: bool,
    /// What guarded the child when it was last shown, and so guards the screen that it led to.
    #[cfg(feature = "remote")]
    guard: Guard,
    slot: Slot,
    child: W,
    screen: C,
}

impl<S, W, C> Covered<S, W, C> {
    pub(super) const fn new(child: W, condition: fn(&S) -> bool, screen: C) -> Self {
        Self {
            condition,
            is_covered: false,
            switched: false,
            is_taken: false,
            #[cfg(feature = "remote")]
            guard: Guard::Open,
            slot: Slot::EMPTY,
            child,
            screen,
        }
    }

    /// The widget that is covered.
    pub const fn child(&self) -> &W {
        &self.child
    }

    /// The widget that is covered, to steer it from code.
    pub const fn child_mut(&mut self) -> &mut W {
        &mut self.child
    }
}

impl<S, W: Widget<S>, C: Widget<S>> Covered<S, W, C> {
    fn sync_child(&mut self, state: &S, cx: &mut Context) {
        #[cfg(feature = "remote")]
        let outer = core::mem::replace(guard_mut(cx), Guard::Open);
        self.slot.sync(&mut self.child, state, cx);
        #[cfg(feature = "remote")]
        (self.guard = core::mem::replace(guard_mut(cx), outer));
    }
}

impl<S, W: Widget<S>, C: Widget<S>> Widget<S> for Covered<S, W, C> {
    fn sync(&mut self, state: &S, cx: &mut Context) {
        self.switched = self.is_covered != (self.condition)(state);
        if self.switched {
            // The child only lends the focus, as it does to a dialog, and so keeps its place.
            match self.is_covered {
                true => self.slot.focus(&mut self.screen, Focus::Hide, cx),
                false => self.slot.focus(&mut self.child, Focus::Leave, cx),
            };
            self.is_covered = !self.is_covered;
            self.slot.vacate(cx);
        }
        if self.is_covered {
            self.child.sync_hidden(state, cx);
            self.slot.sync(&mut self.screen, state, cx);
        } else {
            self.screen.sync_hidden(state, cx);
            self.sync_child(state, cx);
        }
        #[cfg(feature = "remote")]
        guard_mut(cx).add(self.guard);
    }

    fn measure(&mut self, theme: &Theme, room: Size) -> Measure {
        match self.is_covered {
            true => self.screen.measure(theme, room).grow(1, 1),
            false => self.child.measure(theme, room),
        }
    }

    fn layout(&mut self, cx: &mut Context) {
        match self.is_covered {
            true => {
                self.slot.place_part(&mut self.screen, &cx.bounds(), cx);
                // Or the focus could wander off, and not be the child's to get back.
                cx.claim_focus();
            }
            false => self.slot.place_part(&mut self.child, &cx.bounds(), cx),
        }
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        match self.is_covered {
            true => self.slot.paint(&self.screen, canvas),
            false => self.slot.paint(&self.child, canvas),
        }
    }

    fn input(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        match self.is_covered {
            true => self.slot.input(&mut self.screen, key, state, cx),
            false => self.slot.input(&mut self.child, key, state, cx),
        }
    }

    fn key_released(&mut self, key: Key, state: &mut S) {
        self.child.key_released(key, state);
        self.screen.key_released(key, state);
    }

    fn sync_hidden(&mut self, state: &S, cx: &Context) {
        self.child.sync_hidden(state, cx);
        self.screen.sync_hidden(state, cx);
    }

    fn start_afresh(&mut self) {
        self.child.start_afresh();
        self.screen.start_afresh();
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        if self.switched && change.is_offer() {
            cx.end_repeats();
        }
        if !self.is_covered {
            return self.slot.focus(&mut self.child, change, cx);
        }
        if change == Focus::Hide {
            // There is no coming back from here, so what a PIN had opened is locked.
            self.slot.focus(&mut self.child, change, cx);
        }
        let is_taken = self.slot.focus(&mut self.screen, change, cx);
        if core::mem::replace(&mut self.is_taken, is_taken) != is_taken && change == Focus::Keep {
            cx.end_repeats();
        }
        is_taken || change.is_offer()
    }
}
