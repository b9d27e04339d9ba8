mod flush;
mod idling;
mod input;
mod keys;
mod no_theme;
#[cfg(feature = "encoders")]
mod spins;

use core::fmt;

use crate::context::NEVER;
use crate::geometry::Edges;
use crate::{Context, Event, Focus, Frame, Shadow, Size, Theme, Widget};

pub use idling::Idling;
use keys::KeyTiming;

/// A widget may change size on learning its bounds, but must settle, and each container that
/// scrolls to the focus takes a layout more. What is left waits a frame.
const MAX_LAYOUTS: usize = 16;

/// A widget tree `R` bound to the application state `S`, and what it knows of the glass.
///
/// A `Runner` drives it from the main loop. A loop with an order of its own makes three calls:
/// [`press`](Self::press) for each press, [`update`](Self::update), and [`flush`](Self::flush).
// The small fields come first, where short load instructions reach them. Behind a large tree, the
// frame would be cleared on the stack and copied, and not cleared in place.
#[repr(C)]
pub struct Ui<S, R, F = Shadow> {
    pub(crate) keys: KeyTiming,
    pub(crate) theme: fn(&S) -> &'static Theme,
    pub(crate) cx: Context,
    frame: F,
    pub(crate) root: R,
}

impl<S, R: Widget<S>> Ui<S, R> {
    /// A UI for a 128x64 panel.
    #[inline(always)]
    pub const fn new(root: R) -> Self {
        Self::with_frame(root, Shadow::new(128, 64))
    }
}

impl<S, R: Widget<S>, F: Frame> Ui<S, R, F> {
    /// A UI for a panel of another size, with `shadow!(132, 32)`, or with no frame buffer, with
    /// `LowRam::new(128, 64)`.
    pub const fn with_frame(root: R, frame: F) -> Self {
        Self { keys: KeyTiming::NEW, theme: |_| &Theme::DEFAULT, cx: Context::new(), root, frame }
    }

    /// Runs `make` in a stack frame of its own. Rust builds a tree on the stack and then moves it, so
    /// a UI that is made in `main` leaves copies of itself there for as long as the program runs.
    ///
    /// ```
    /// # use monopage_core::{Theme, Ui, Widget};
    /// # fn with<W: Widget<u8>>(view: fn() -> W) {
    /// let mut ui = Ui::build(|| Ui::new(view()).theme(|_| &Theme::CRISP).idle_after(60_000));
    /// # }
    /// ```
    #[inline(never)]
    pub fn build(make: impl FnOnce() -> Self) -> Self {
        make()
    }

    /// Chooses the theme, and with it the language, from the state: `|_| &Theme::COMPACT`.
    #[must_use]
    pub const fn theme(mut self, theme: fn(&S) -> &'static Theme) -> Self {
        (self.theme, self.cx.theme) = (theme, &no_theme::NO_THEME);
        self
    }

    /// Reports [`Event::Idle`] once no key has come for this long. The key that ends the idle time
    /// reports [`Event::Woke`] and does nothing else. Nor do an encoder's further steps, until it rests.
    #[must_use]
    pub const fn idle_after(mut self, milliseconds: u32) -> Self {
        self.keys.idle_after = milliseconds;
        self
    }

    /// Brings the widgets up to date with `state`. `now` is any millisecond count that wraps.
    ///
    /// It returns [`Event::Idle`], or [`Event::Committed`] when the state took away an item whose
    /// live edit had changed a value. Call it again until it returns `None`.
    pub fn update(&mut self, state: &S, now: u32) -> Option<Event> {
        if let Some(milliseconds) = self.root.idle_time_for_ui(state) {
            self.keys.idle_after = milliseconds;
        }
        self.keys.set_clock(now, &mut self.cx);
        self.cx.wake_in = NEVER;
        self.sync(state);
        let event = self.take_commit();
        if self.keys.tick(event.is_none(), &mut self.cx) { Some(Event::Idle) } else { event }
    }

    /// The milliseconds from the last update until the UI needs another, for a blink, a marquee,
    /// a toast or the idle timeout. With `None`, firmware may sleep until a key or a state change.
    pub fn wake_in(&self) -> Option<u32> {
        match self.cx.wake_in {
            _ if self.cx.out_of_sync => Some(0),
            NEVER => None,
            milliseconds => Some(milliseconds),
        }
    }

    /// The size of the picture.
    pub fn size(&self) -> Size {
        self.frame.size()
    }

    /// The widget tree.
    pub const fn root(&self) -> &R {
        &self.root
    }

    /// The widget tree, to steer or replace a widget from code. The next update lays out and paints
    /// all of it again.
    pub fn root_mut(&mut self) -> &mut R {
        self.relayout_all();
        self.cx.out_of_sync = true;
        &mut self.root
    }

    fn sync(&mut self, state: &S) {
        self.cx.out_of_sync = false;
        #[cfg(feature = "remote")]
        (self.cx.guard = crate::guard::Guard::Open);
        let theme = (self.theme)(state);
        if !core::ptr::eq(theme, self.cx.theme) {
            self.cx.theme = theme;
            self.relayout_all();
        }
        let mut layouts = 0;
        while layouts < MAX_LAYOUTS {
            if !self.sync_tree(state) {
                return;
            }
            self.lay_out();
            layouts += 1;
        }
        self.cx.out_of_sync = true;
    }

    /// Returns whether a layout is needed. This and the layout are functions of their own so that
    /// they do not take stack at the same time.
    #[inline(never)]
    fn sync_tree(&mut self, state: &S) -> bool {
        let gap = if R::is_passive() { 0 } else { core::mem::take(&mut self.cx.gap.row) };
        self.root.sync(state, &mut self.cx);
        // No widget that asks for a gap or a cover is passive.
        if !R::is_passive() {
            if self.cx.gap.row != gap {
                self.cx.repaint();
            }
            if let Some(cover) = &self.cx.cover {
                (cover.code.follow)(&mut self.cx, &|canvas| self.root.paint(canvas));
            }
        }
        self.cx.edges.needs_layout
    }

    #[inline(never)]
    fn lay_out(&mut self) {
        self.cx.edges = Edges::of(self.frame.size());
        if self.cx.moved {
            self.cx.repaint();
        }
        self.root.layout(&mut self.cx);
        self.cx.moved = false;
        (self.cx.routing.in_view, self.cx.routing.is_scrolling) = ([None; 2], false);
        let has_focus = self.root.focus(Focus::Keep, &mut self.cx);
        if has_focus && !self.cx.has_focus {
            self.cx.end_repeats();
        }
        self.cx.has_focus = has_focus;
    }

    pub(crate) fn relayout_all(&mut self) {
        self.cx.moved = true;
        self.cx.relayout();
    }
}

impl<S, R, F: Frame> fmt::Debug for Ui<S, R, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Ui").field("size", &self.frame.size()).finish_non_exhaustive()
    }
}
