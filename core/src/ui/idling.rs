//! An idle time that follows the state. It wraps the tree, so that other UIs keep no pointer for it.

use core::ops::{Deref, DerefMut};

use super::Ui;
use crate::context::NEVER;
use crate::{Canvas, Context, Focus, Frame, Key, Measure, Size, Theme, Widget};

/// The tree `R` of a UI with [`Ui::idle_after_from`]. It dereferences to that tree.
///
/// ```
/// # use monopage_core::{Event, Ui, Widget};
/// struct Meter { sleep_minutes: u8 }
/// # fn with(view: impl Widget<Meter>) {
/// let ui = Ui::new(view).idle_after_from(|meter| u32::from(meter.sleep_minutes) * 60_000);
/// # }
/// ```
pub struct Idling<S, R> {
    milliseconds: fn(&S) -> u32,
    root: R,
}

impl<S, R: Widget<S>, F: Frame> Ui<S, R, F> {
    /// Takes the time of [`idle_after`](Self::idle_after) from the state, where 0 is never. A new
    /// time counts from the last key.
    #[must_use]
    #[inline(always)] // As for `new`.
    pub fn idle_after_from(self, milliseconds: fn(&S) -> u32) -> Ui<S, Idling<S, R>, F> {
        let Self { keys, theme, cx, root, frame } = self;
        Ui { keys, theme, cx, root: Idling { milliseconds, root }, frame }
    }
}

impl<S, R: Widget<S>> Widget<S> for Idling<S, R> {
    fn is_passive() -> bool {
        R::is_passive()
    }

    fn idle_time_for_ui(&self, state: &S) -> Option<u32> {
        match (self.milliseconds)(state) {
            0 => Some(NEVER),
            milliseconds => Some(milliseconds),
        }
    }

    fn sync(&mut self, state: &S, cx: &mut Context) {
        self.root.sync(state, cx);
    }

    fn measure(&mut self, theme: &Theme, room: Size) -> Measure {
        self.root.measure(theme, room)
    }

    fn layout(&mut self, cx: &mut Context) {
        self.root.layout(cx);
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.root.paint(canvas);
    }

    fn input(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        self.root.input(key, state, cx)
    }

    fn key_released(&mut self, key: Key, state: &mut S) {
        self.root.key_released(key, state);
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        self.root.focus(change, cx)
    }
}

impl<S, R> Deref for Idling<S, R> {
    type Target = R;

    fn deref(&self) -> &R {
        &self.root
    }
}

impl<S, R> DerefMut for Idling<S, R> {
    fn deref_mut(&mut self) -> &mut R {
        &mut self.root
    }
}
